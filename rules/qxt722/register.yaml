# Every clause of QX/T 722-2024, and what becomes of it. `limits` says what is not checked.
format: 1

clauses:
  - {clause: "1", state: no_requirement, summary: {zh: 范围, en: Scope}}
  - {clause: "2", state: no_requirement, summary: {zh: 引用文件, en: References}}
  - {clause: "3", state: no_requirement, summary: {zh: 术语和定义, en: Terms}}
  - {clause: "4.1", state: attested, summary: {zh: 弥补低空盲区, en: Low-level gaps}}
  - {clause: "4.2", state: attested, summary: {zh: 服务需求, en: Service needs}}
  - {clause: "4.3", state: attested, summary: {zh: 避开自然灾害, en: Natural hazards}}
  - {clause: "4.4", state: attested, summary: {zh: 区域组网, en: Networking}}
  - {clause: "4.5", state: attested, summary: {zh: 地质条件, en: Ground}}
  - {clause: "4.6", state: attested, summary: {zh: 基础设施, en: Infrastructure}}
  - clause: "5.1"
    state: computed
    summary: {zh: 重点监测区域的净空, en: Clearance in the key sectors}
    limits:
      zh: 未指定高程文件时，只核查所列障碍物和逐度记录
      en: Without elevation tiles, only the listed obstacles and the bearing record are checked
  - {clause: "5.2.1", state: computed, summary: {zh: 中心频率附近无干扰, en: A clear band}}
  - clause: "5.2.2"
    state: computed
    summary: {zh: 与干扰源的安全距离（表 1）, en: Distance from sources of interference (table 1)}
    limits:
      zh: 110 kV 以下的线路和变电站及表 1 未列的干扰源不核查距离
      en: No distance is asked of lines and substations below 110 kV, nor of kinds that table 1 lacks
  - {clause: "5.2.3", state: computed, summary: {zh: 灵敏度损失, en: Loss of sensitivity}}
  - clause: "5.2.4"
    state: attested
    summary: {zh: 雷达的辐射水平, en: The radar's own radiation}
    limits: {zh: 不按 GB 8702 计算辐射水平, en: The levels of GB 8702 are not worked out}
  - {clause: "6.1", state: computed, summary: {zh: 确定拟选站址, en: Choosing candidates}}
  - {clause: "6.2.1", state: computed, summary: {zh: 净空环境的勘察, en: Survey of the clearance}}
  - {clause: "6.2.2", state: attested, summary: {zh: 电磁环境的勘察, en: Survey of the radio environment}}
  - {clause: "6.2.3", state: attested, summary: {zh: 基础设施的勘察, en: Survey of the infrastructure}}
  - {clause: "6.2.4", state: computed, summary: {zh: 地理信息, en: Position and altitude}}
  - {clause: "7", state: attested, summary: {zh: 选址报告, en: The siting report}}
  - {clause: "A", state: realised, by: "5.1", summary: {zh: 低空探测高度（公式 A.1）, en: Height of the beam's lower edge (formula A.1)}}
  - {clause: "B.1.1", state: realised, by: "6.2.1", summary: {zh: 自然障碍物的获取, en: Natural obstacles}}
  - {clause: "B.1.2", state: realised, by: "6.2.1", summary: {zh: 人工障碍物的测量, en: Built obstacles}}
  - {clause: "B.1.3", state: realised, by: "5.1", summary: {zh: 遮挡仰角的订正（公式 B.1）, en: Correction to the feed (formula B.1)}}
  - {clause: "B.2", state: realised, by: "6.2.1", summary: {zh: 遮挡角分布图, en: The blockage chart}}
  - {clause: "C.1", state: realised, by: "6.2.1", summary: {zh: 等射束高度最大探测距离（公式 C.1）, en: Range at a beam height (formula C.1)}}
  - {clause: "C.2", state: realised, by: "6.2.1", summary: {zh: 等射束高度图, en: The iso-beam-height chart}}
  - {clause: "D", state: realised, by: "6.2.3", summary: {zh: 勘察表样式, en: Survey forms}}
  - {clause: "E", state: realised, by: "7", summary: {zh: 比较表样式, en: Comparison form}}
