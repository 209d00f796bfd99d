# Every clause of QX/T 2-2016, and what becomes of it. `limits` says what is not checked.
format: 1

clauses:
  - {clause: "1", state: no_requirement, summary: {zh: 范围, en: Scope}}
  - {clause: "2", state: no_requirement, summary: {zh: 引用文件, en: References}}
  - {clause: "3", state: no_requirement, summary: {zh: 术语和定义, en: Terms}}
  - clause: "4.1"
    state: computed
    summary: {zh: 外部防雷按第二类防雷建筑物设计, en: External protection as for a class II building}
    limits:
      zh: GB 50057 的数值取自不完整的文本；只核查屋面接闪器、屋面周边接闪带、引下线、接闪杆和接闪线的接地、滚球半径及防侧击措施，其余条文未核查
      en: "The figures of GB 50057 come from partial copies. Only the roof's air termination and edge tape, the down conductors, the earthing of rods and wires, the sphere's radius and side-flash protection are checked"
  - {clause: "4.2", state: realised, by: ["6", "7", "8", "9", "10", "11", "12"], summary: {zh: 内部系统的综合防护, en: Combined protection of internal systems}}
  - {clause: "4.3", state: attested, summary: {zh: 与台站建设同步, en: Built along with the station}}
  - {clause: "5.1", state: realised, by: "5.2", summary: {zh: 按 Nr 划分等级, en: Grade follows from Nr}}
  - {clause: "5.2", state: computed, summary: {zh: 防雷等级（表 1）, en: The grades (table 1)}}
  - {clause: "6.1", state: attested, summary: {zh: 设计前的调查, en: Survey before design}}
  - {clause: "6.2", state: computed, summary: {zh: 共用接地，柱筋作引下线, en: Common earth; column rebar as down conductor}}
  - clause: "6.3"
    state: computed
    summary: {zh: 总等电位连接, en: Main equipotential bonding}
    limits: {zh: 结构钢筋的多重连接属隐蔽工程，未核查；未填过渡电阻的连接按导通计, en: "Multiple joints within the rebar are concealed and not checked; a bond with no reading is taken to conduct"}
  - {clause: "6.4", state: computed, summary: {zh: 接闪杆的位置, en: Where the rods stand}}
  - clause: "6.5"
    state: computed
    summary: {zh: 天线平台的预留端子, en: Terminals on the platform}
    limits: {zh: “附近”按同一建筑物、机房和楼层核查，不核查距离；落地杆的端子可在任一建筑物的地面层, en: "“Beside” is checked by building, room and floor, not by distance; a ground mast's terminal may be on the ground floor of any building"}
  - {clause: "6.6", state: computed, summary: {zh: 机房外墙屏蔽, en: Screening of the room's walls}}
  - {clause: "6.7", state: computed, summary: {zh: 机房的预留端子, en: Terminals in the room}}
  - clause: "6.8"
    state: computed
    summary: {zh: 端子连接，导体材料和截面（表 2）, en: Joints of terminals; materials and sections (table 2)}
    limits: {zh: 表 2 未列的连接（如网格至连接带、机房外的连接）不设最小截面，仅对细得不可信的存疑；SPD 的连接导线见 11.13, en: "Bonds that table 2 has no row for, such as grid to bar and those outside the radar rooms, have no least size, and are doubted only if too thin to be believed; SPD leads are under 11.13"}
  - {clause: "6.9", state: computed, summary: {zh: 接地体和接地电阻, en: Electrodes and earth resistance}}
  - {clause: "6.10", state: computed, summary: {zh: 相邻建筑物的接地连接, en: Earths of neighbouring buildings}}
  - clause: "6.11"
    state: computed
    summary: {zh: 竖井线槽, en: Trunking in the shaft}
  - {clause: "7.1", state: attested, summary: {zh: 接闪杆与天线同步安装, en: Rods erected with the antenna}}
  - clause: "7.2"
    state: computed
    summary: {zh: 接闪杆数量和保护范围, en: Number of rods and the protected zone}
    limits: {zh: 地面按水平面计，不计接闪线的弧垂；连接导体未调查时，接闪杆和接闪线按已接地计, en: "The ground is taken as flat and wires as straight. While bonds are not surveyed, rods and wires are taken to be earthed"}
  - {clause: "7.3", state: computed, summary: {zh: 接闪杆顶部金属体, en: Tips of the rods}}
  - clause: "7.4"
    state: computed
    summary: {zh: 支撑杆, en: Supports of the rods}
    limits: {zh: 强度按填写的抗风、抗覆冰指标核查，不作结构计算, en: Strength is checked from the stated wind and ice ratings; there is no structural calculation}
  - {clause: "7.5", state: computed, summary: {zh: 杆内引下线和雷击计数器, en: Down conductors in the supports; strike counter}}
  - {clause: "7.6", state: computed, summary: {zh: 接闪杆的连接, en: Bonding of the rods}}
  - {clause: "7.7", state: computed, summary: {zh: 天线座和铁塔的连接, en: Bonding of pedestal and tower}}
  - clause: "7.8"
    state: computed
    summary: {zh: 高山站周边的接闪器, en: Perimeter protection on a high mountain}
    limits: {zh: 不核查数量和位置, en: Their number and placing are not checked}
  - {clause: "8.1", state: computed, summary: {zh: 天线线缆、线槽和波导管, en: "Antenna cables, trunking and waveguide"}}
  - {clause: "8.2", state: computed, summary: {zh: 入口屏蔽罩, en: Entry hood}}
  - {clause: "9.1", state: computed, summary: {zh: 机房和设备的位置, en: Placing of room and equipment}}
  - {clause: "9.2", state: computed, summary: {zh: 机房门窗, en: Doors and windows}}
  - clause: "9.3"
    state: computed
    summary: {zh: 机房等电位连接, en: Bonding in the room}
    limits: {zh: “最短距离”按直接连接核查，不核查导线长度；SPD 和线缆屏蔽层视为经其所在设备或线槽接地, en: "“Shortest” is checked as a direct bond, not by length; SPDs and cable screens count as earthed through their host or trunking"}
  - clause: "9.4"
    state: computed
    summary: {zh: 室内线缆敷设, en: Routing of indoor cables}
    limits: {zh: 只核查至少一端在雷达机房的线缆；间距见 C.1、C.2, en: Only cables with an end in a radar room are checked; separations are under C.1 and C.2}
  - {clause: "10.1", state: computed, summary: {zh: 含金属构件的光缆, en: Fibre cables with metal}}
  - {clause: "10.2", state: computed, summary: {zh: 无线传输, en: Wireless links}}
  - {clause: "10.3", state: computed, summary: {zh: 建筑物之间的双绞线, en: Twisted pair between buildings}}
  - {clause: "10.4", state: computed, summary: {zh: 电话线, en: Telephone lines}}
  - clause: "10.5"
    state: computed
    summary: {zh: 信号 SPD, en: Signal SPDs}
    limits: {zh: 接口、带宽和插入损耗是否适配未核查, en: "Connector, bandwidth and insertion loss are not checked"}
  - {clause: "11.1", state: computed, summary: {zh: 10 kV 线路的引入, en: Entry of a 10 kV line}}
  - {clause: "11.2", state: computed, summary: {zh: 低压线路的引入, en: Entry of a low-voltage line}}
  - {clause: "11.3", state: computed, summary: {zh: 接地型式, en: Earthing system}}
  - {clause: "11.4", state: computed, summary: {zh: 一等雷达站的电源 SPD, en: Power SPDs at grade 1}}
  - {clause: "11.5", state: computed, summary: {zh: 二等雷达站的电源 SPD, en: Power SPDs at grade 2}}
  - {clause: "11.6", state: computed, summary: {zh: 三等雷达站的电源 SPD, en: Power SPDs at grade 3}}
  - {clause: "11.7", state: computed, summary: {zh: 电源柜和设备处的 SPD, en: SPDs in the cabinet and at equipment}}
  - {clause: "11.8", state: computed, summary: {zh: 变压器低压柜的 SPD, en: SPD at the transformer}}
  - {clause: "11.9", state: computed, summary: {zh: 接线形式和 Uc, en: Modes and Uc}}
  - {clause: "11.10", state: computed, summary: {zh: 伺服控制电缆的 SPD, en: SPDs on the servo cable}}
  - {clause: "11.11", state: computed, summary: {zh: 海拔和能量配合, en: Altitude and energy coordination}}
  - clause: "11.12"
    state: attested
    summary: {zh: 劣化显示和后备保护, en: Degradation indicator and backup protection}
    limits: {zh: 仅接 N-PE 的 SPD 一律按间隙型对待，不要求后备保护, en: "An SPD on N-PE alone is taken for a gap, and needs no backup"}
  - clause: "11.13"
    state: computed
    summary: {zh: SPD 的连接导线, en: Leads of SPDs}
    limits: {zh: 导线是否平直未核查, en: Whether the leads run straight is not checked}
  - {clause: "11.14", state: attested, summary: {zh: 供电和保护的连续性, en: Continuity of supply and protection}}
  - {clause: "12.1", state: computed, summary: {zh: 灯具和空调室外机, en: Lights and outdoor units}}
  - {clause: "12.2", state: computed, summary: {zh: 外立面金属体和旗杆, en: Facade metal and flagpoles}}
  - clause: "12.3"
    state: computed
    summary: {zh: 门禁、消防和监控系统, en: "Access control, fire alarm and CCTV"}
    limits: {zh: 文字填写的其他措施按所填采信，不判断其是否有效, en: "Other measures that are stated in words are taken as given, and not judged"}
  - {clause: "13.1", state: attested, summary: {zh: 专人管理和资料归档, en: Responsibility and records}}
  - clause: "13.2"
    state: computed
    summary: {zh: 定期检测和维护, en: Yearly tests and upkeep}
    limits: {zh: 未填写工作状态的 SPD 按正常对待；未填结束日期时，雷雨季节按五个月计, en: "An SPD whose state is not recorded is taken as working; a season with no end date is taken as five months"}
  - {clause: A.1, state: realised, by: "5.2", summary: {zh: Nr 的计算, en: Formula for Nr}}
  - {clause: A.2, state: computed, summary: {zh: Ng 的确定, en: Finding Ng}}
  - {clause: A.3, state: realised, by: "5.2", summary: {zh: 修正系数 k, en: Correction factor k}}
  - clause: A.4
    state: realised
    by: "5.2"
    summary: {zh: 等级算例表（表 A.1）, en: Worked table of grades (table A.1)}
    limits: {zh: 表 A.1 的等级栏并非逐行成立，以表 1 为准, en: The grade column of table A.1 does not hold row by row; table 1 rules}
  - clause: B.1
    state: realised
    by: ["9.1", "10.2"]
    summary: {zh: 防雷区的划分, en: Lightning protection zones}
    limits: {zh: 机房所在的防雷区按填写值采用, en: The zone of a room is taken as stated}
  - {clause: B.2, state: no_requirement, summary: {zh: 防雷区示意图, en: Drawing of the zones}}
  - clause: C.1
    state: computed
    summary: {zh: 与配电线缆的间距, en: Separation from power cables}
    limits: &listed_only {zh: 只核查记录中列出的位置, en: Only the places listed in the inventory are checked}
  - {clause: C.2, state: computed, summary: {zh: 与其他管线的间距, en: Separation from other services}, limits: *listed_only}
  - {clause: D.1.1, state: realised, by: "11.9", summary: {zh: 接线形式和最小 Uc（表 D.1）, en: Modes and least Uc (table D.1)}}
  - {clause: D.1.2.1, state: no_requirement, summary: {zh: 多级 SPD 示意图, en: Drawing of the SPD stages}}
  - {clause: D.1.2.2, state: attested, summary: {zh: 末级 SPD 靠近设备, en: Last stage close to the equipment}}
  - {clause: D.1.3.1, state: realised, by: ["11.4", "11.5", "11.6", "11.7"], summary: {zh: Up/f 的取值, en: Working out Up/f}}
  - {clause: D.1.3.2, state: no_requirement, summary: {zh: Up/f 示意图, en: Drawing of Up/f}}
  - {clause: D.1.4.1, state: realised, by: ["9.3", "11.13"], summary: {zh: 凯文接线, en: Kelvin wiring}}
  - {clause: D.1.4.2, state: no_requirement, summary: {zh: 凯文接线示意图, en: Drawing of Kelvin wiring}}
  - {clause: D.1.5, state: realised, by: "11.14", summary: {zh: 供电连续和防雷连续, en: Continuity of supply and protection}}
  - {clause: D.2.1, state: realised, by: "10.5", summary: {zh: 信号 SPD 的类别（表 D.2）, en: Categories of signal SPDs (table D.2)}}
  - {clause: D.2.2, state: realised, by: "10.5", summary: {zh: 信号 SPD 的 Uc, en: Uc of signal SPDs}}
  - {clause: D.2.3, state: realised, by: "10.5", summary: {zh: 交直流电压的换算, en: Converting between AC and DC}}
