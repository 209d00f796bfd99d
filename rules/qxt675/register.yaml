# Every clause of QX/T 675-2023, and what becomes of it. `limits` says what is not checked.
format: 1

clauses:
  - {clause: "1", state: no_requirement, summary: {zh: 范围, en: Scope}}
  - {clause: "2", state: no_requirement, summary: {zh: 引用文件, en: References}}
  - {clause: "3", state: no_requirement, summary: {zh: 术语和定义, en: Terms}}
  - clause: "4.1"
    state: computed
    summary: {zh: 通用要求，灵敏度损失, en: General; loss of sensitivity}
    limits: {zh: “不应有干扰”按 4.2 和 4.3 核查, en: Freedom from blockage and interference is checked by 4.2 and 4.3}
  - {clause: "4.2", state: computed, summary: {zh: 遮蔽角, en: Shielding angles}}
  - {clause: "4.3.1", state: computed, summary: {zh: 干扰信号场强, en: Field strength of interference}}
  - clause: "4.3.2"
    state: computed
    summary: {zh: 防护间距（表 1）, en: Protection distances (table 1)}
    limits:
      zh: 110 kV 以下的线路和变电站不核查；其他干扰源的防护间距取填报的计算值
      en: Lines and substations below 110 kV are not checked; for other sources the calculated distance is taken as stated
  - {clause: "5.1.1", state: computed, summary: {zh: 遮蔽角的测量设备（表 2）, en: Instruments for shielding angles (table 2)}}
  - {clause: "5.1.2", state: attested, summary: {zh: 遮蔽角的测量方法, en: Method for shielding angles}}
  - {clause: "5.2.1", state: attested, summary: {zh: 测试条件, en: Test conditions}}
  - {clause: "5.2.2", state: attested, summary: {zh: 测试设备, en: Test equipment}}
  - {clause: "5.2.3", state: computed, summary: {zh: 测试地点, en: Test point}}
  - {clause: "5.2.4", state: computed, summary: {zh: 测试步骤, en: Test procedure}}
  - {clause: "A.1", state: realised, by: "4.3.1", summary: {zh: 容许干扰场强的计算示例, en: Worked example of the field limit}}
  - {clause: "A.2", state: realised, by: "4.3.2", summary: {zh: 防护间距的计算示例, en: Worked examples of distances}}
  - {clause: "B.1", state: computed, summary: {zh: 全站仪的架设, en: Placing the total station}}
  - {clause: "B.2", state: realised, by: "4.2", summary: {zh: 读数换算到阵面中心, en: Reduction to the array's centre}}
  - clause: "B.3"
    state: computed
    summary: {zh: 障碍物高度与距离（表 B.1）, en: Height and distance (table B.1)}
    limits:
      zh: 只填仰角、未填距离的障碍物不对照此表
      en: An obstacle given by its elevation, with no distance, is not held against the table
