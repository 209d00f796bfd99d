# The power supply, from its entry to the equipment.
tables:
  supply:
    label: {zh: 供电, en: power supply}
    hint: {zh: 进站电源线路和低压系统。, en: The incoming line and the low-voltage system.}
    single: true
    stations: [cinrad]
    fields:
      voltage:
        label: {zh: 进线电压, en: entry voltage}
        kind: quantity
        unit: kV
        range: [0.1, 110]
        notation: line_voltage
        hint: {zh: 如 10 kV 或 380 V。, en: Such as 10 kV or 380 V.}
      entry:
        label: {zh: 进线方式, en: entry}
        kind: choice
        job: set
        usual: [overhead_then_buried]
        choices:
          buried: {zh: 全程埋地, en: buried, also: [埋地, 埋地引入, 直埋, 全线埋地, 全程地埋, 地埋, 电缆埋地, 埋地电缆, 地下电缆, 直埋电缆, 电缆直埋]}
          overhead_then_buried: {zh: 架空转埋地, en: "overhead, then buried", also: [先架空后埋地, 架空后埋地, 架空改埋地, 架空转地埋, 架空转电缆, 架空转电缆埋地, 架空+埋地, 架空/埋地, 架空后转埋地, 部分埋地]}
          overhead: {zh: 架空, en: overhead, also: [架空引入, 全程架空, 架空线, 架空线路, 架空电缆, 全线架空]}
      full_burial_feasible: {label: {zh: 具备全程埋地条件, en: full burial feasible}, kind: boolean, yes_words: [可行, 具备条件]}
      cable:
        label: {zh: 埋地电缆形式, en: buried cable type}
        kind: choice
        job: set
        broad_words:
          - {words: [YJV, YJLV, VV, VLV, 护套电缆, 穿管], may_mean: [in_metal_pipe, plain]}
        notation: cable
        choices:
          armoured: {zh: 铠装电缆, en: armoured, also: [铠装, 金属铠装, 金属铠装电缆, armored, 钢带铠装, 钢丝铠装, 钢带铠装电缆, YJV22, YJV23, YJV32, YJLV22, VV22, VLV22]}
          in_metal_pipe: {zh: 穿金属管, en: in a metal pipe, also: [穿钢管, 护套电缆穿钢管, 金属管, metal_pipe, 护套电缆穿金属管, 钢管, 镀锌钢管, 电缆穿钢管, 电缆穿金属管]}
          plain: {zh: 普通电缆, en: plain, also: [普通, 无铠装, 非铠装, unarmoured, unarmored, 非铠装电缆, 无铠装电缆, 穿PVC管, 穿塑料管]}
      buried_length: {label: {zh: 埋地长度, en: buried length}, kind: quantity, unit: m, range: [0, 100000], job: set}
      sheath_earthed: {label: {zh: 金属外皮或钢管接地, en: sheath earthing}, kind: earthed_ends, job: set, usual: [both_ends]}
      shield_wire_poles:
        label: {zh: 装设避雷线的杆数, en: poles under a shield wire}
        kind: count
        range: [0, 1000]
        job: set
        hint: {zh: 没有填 0。, en: 0 if there are none.}
      arrester_at_transition: {label: {zh: 架空转埋地处装有避雷器, en: arrester at the change to cable}, kind: boolean, yearly: true, job: set, notation: verdict, yes_words: [避雷器, 氧化锌避雷器]}
      arrester_at_transformer: {label: {zh: 变压器高压侧装有避雷器, en: arrester at the transformer}, kind: boolean, yearly: true, job: set, notation: verdict, yes_words: [避雷器, 氧化锌避雷器]}
      system: {label: {zh: 接地型式, en: earthing system}, kind: system}
      phase_voltage:
        label: {zh: 相电压 U0, en: phase voltage U0}
        kind: quantity
        unit: V
        range: [50, 1000]
        notation: phase_voltage
        hint: {zh: 通常为 220。, en: Usually 220.}
      max_voltage:
        label: {zh: 最高供电电压, en: highest supply voltage}
        kind: quantity
        unit: V
        range: [50, 1500]
        optional: true
        hint: {zh: 仅电网电压偏高时填写（相电压）。, en: Phase to neutral; only where the mains runs high.}

  panels:
    label: {zh: 配电柜, en: panels}
    hint: {zh: 每个配电柜、配电盘一行。, en: One row for each distribution panel.}
    stations: [cinrad]
    fields:
      role:
        label: {zh: 用途, en: role}
        classifies: true
        kind: choice
        broad_words:
          - {words: [分配电箱, 分配电柜, 楼层配电箱, 机房配电箱, 机房配电柜], may_mean: [radar, hvac_lighting, other]}
        choices:
          transformer_lv: {zh: 变压器低压柜, en: transformer low-voltage panel, also: [变压器低压侧, 低压柜, 低压配电柜, 低压出线柜]}
          main: {zh: 总配电柜, en: main panel, also: [总配电, 总配电箱, 总配电盘, 总配, 总柜, 主配电柜, 总电源柜, 总电源箱, 进线柜]}
          radar: {zh: 雷达设备配电盘, en: radar panel, also: [雷达配电盘, 雷达配电箱, 雷达设备配电箱, 雷达配电柜, 雷达设备配电柜]}
          hvac_lighting: {zh: 空调照明配电盘, en: air-conditioning and lighting panel, also: [空调照明, 空调及照明配电盘, 空调和照明配电盘, 空调照明配电箱, 空调配电箱, 照明配电箱, 空调配电柜, 照明配电柜]}
          radar_cabinet: {zh: 雷达电源柜, en: radar power cabinet, also: [电源柜, 雷达成套设备电源柜]}
          generator: {zh: 发电机配电柜, en: generator panel, also: [发电机, 发电机组, 柴油发电机, 油机, 油机配电柜]}
          other: {zh: 其他, en: other, also: [其它]}
      location: {kind: location}
      system:
        label: {zh: 接地型式, en: earthing system}
        kind: system
        hint: {zh: 本柜的型式；PEN 线在本柜分开的填 TN-C-S。, en: At this panel; TN-C-S where the PEN splits here.}
      pen_re_earthed:
        label: {zh: PEN 线已重复接地, en: PEN re-earthed}
        kind: boolean
        yearly: true
        job: set
        notation: verdict
        yes_words: [接地, 重复接地]
        hint: {zh: TN-C-S 系统的总配电柜需填。, en: For the main panel of a TN-C-S system.}
      continuity_provided: {label: {zh: 兼顾供电与防雷保护的连续性, en: continuity of supply and protection provided}, kind: boolean, yearly: true, notation: verdict, yes_words: [兼顾]}

  equipment:
    label: {zh: 设备, en: equipment}
    hint: {zh: 每台电子设备或机柜一行。, en: One row for each piece of electronic equipment.}
    stations: [cinrad]
    fields:
      role:
        label: {zh: 用途, en: role}
        classifies: true
        kind: choice
        choices:
          radar: {zh: 雷达设备, en: radar equipment, also: [雷达, 发射机, 接收机, 发射机柜, 接收机柜, 伺服机柜, RDA]}
          control: {zh: 控制设备, en: control equipment, also: [控制]}
          processing: {zh: 数据处理设备, en: data processing, also: [数据处理, 处理, 服务器, 工作站, RPG, PUP]}
          transmission: {zh: 传输设备, en: transmission equipment, also: [传输, 通信设备, 交换机, 路由器, 光端机, 光纤收发器, 网络设备]}
          distribution_frame: {zh: 配线架, en: distribution frame, also: [总配线架, MDF, ODF, 光纤配线架]}
          cctv: {zh: 视频监控, en: CCTV, also: [监控, 视频监控系统, 电视监控, 电视监控系统, 摄像机, 摄像头, 硬盘录像机]}
          access_control: {zh: 门禁, en: access control, also: [门禁系统]}
          fire_alarm: {zh: 火灾报警, en: fire alarm, also: [消防, 消防系统, 消防报警, 火灾自动报警]}
          ups: {zh: 不间断电源, en: UPS, also: [UPS电源, UPS主机]}
          battery: {zh: 蓄电池, en: UPS battery, also: [电池, 电池柜, 蓄电池组, 蓄电池柜]}
          generator: {zh: 发电机, en: generator, also: [发电机组, 柴油发电机, 油机]}
          utility: {zh: 动力设备, en: utility equipment, also: [稳压器, 充气机, 波导充气机, 除湿机, 空调室内机, 空调, 精密空调]}
          other: {zh: 其他, en: other, also: [其它]}
      location: {kind: location}
      mounted_in:
        label: {zh: 所在机柜, en: rack that it is mounted in}
        kind: reference
        targets: [equipment, parts]
        optional: true
        hint: {zh: 装在机柜内并经机柜接地的，填机柜的编号；否则留空。, en: The id of the rack through which it is earthed; otherwise blank.}
      wall_distance:
        label: {zh: 距外墙、柱、梁的距离, en: "distance from outer walls, columns and beams"}
        kind: quantity
        unit: m
        range: [0, 50]
        yearly: true
        job: set
        ordinary: [0.01, 15]
        hint: {zh: 取最近的一处。, en: To the nearest of them.}
      required_resistance:
        label: {zh: 设备要求的接地电阻, en: earth resistance it requires}
        kind: quantity
        unit: Ω
        range: [0.01, 1000]
        ceiling: true
        symbols: [R]
        optional: true
        hint: {zh: 仅设备另有要求时填写。, en: Only if the equipment asks for one.}
      dc_supply:
        label: {zh: 直流供电电压, en: DC supply voltage}
        kind: quantity
        unit: V
        range: [1, 1000]
        optional: true
        hint: {zh: 仅由整流器或经信号线（PoE）供电的设备填写。, en: Only for equipment that is powered by a rectifier or over its signal cable (PoE).}
      lemp_measures:
        label: {zh: 其他防雷击电磁脉冲措施, en: other LEMP measures}
        kind: text
        notation: list
        none_word: none
        optional: true
        hint: {zh: 未装电涌保护器而另有措施时写明。, en: "What protects it, if it has no SPD."}

  feeders:
    label: {zh: 配电线路, en: feeders}
    hint: {zh: 每条配电线路一行，由电源端到负载端。, en: "One row for each feeder, from source to load."}
    stations: [cinrad]
    fields:
      from: {label: {zh: 电源端, en: source end}, kind: reference, targets: [panels, equipment, fixtures], required: true}
      to: {label: {zh: 负载端, en: load end}, kind: reference, targets: [panels, equipment, fixtures, parts], required: true}
      length: {label: {zh: 长度, en: length}, kind: quantity, unit: m, range: [0, 10000], symbols: [L], job: set}
      containment: {label: {zh: 敷设方式, en: containment}, kind: containment, job: set}
      decoupled: {label: {zh: 装有退耦元件, en: decoupler fitted}, kind: claim, yes_words: [退耦, 退耦器, 退耦电感]}

  power_spds:
    label: {zh: 电源电涌保护器, en: power SPDs}
    hint: {zh: 每组电源电涌保护器（SPD）一行。, en: One row for each power SPD.}
    stations: [cinrad]
    addable: true
    fields:
      at:
        label: {zh: 安装位置, en: installed at}
        kind: reference
        targets: [panels, equipment, fixtures, parts]
        required: true
        hint: {zh: 所在配电柜或设备的编号。, en: The id of its panel or equipment.}
      test_class:
        label: {zh: 试验类别, en: test class}
        kind: choice
        job: item
        usual: [T2]
        hint: {zh: 铭牌上的试验类别，不是安装的第几级。, en: "The class on its label, not its stage in the installation."}
        broad_words:
          - {words: [B, B级, 一级, 第一级, 1级, B+C, B+C级], may_mean: [T1, T2]}
          - {words: [C, C级, 二级, 第二级, 2级, D, D级, 三级, 第三级, 3级], may_mean: [T2, T3]}
        choices:
          T1: {zh: T1, en: T1, also: [I级试验, I级, I类, I类试验, I, 1, 一级试验, class I, type 1, 1级试验, I级分类试验, T1级, class I test, class 1, type I, I级实验, 1类, I型, T1试验, T1类, T1型]}
          T2: {zh: T2, en: T2, also: [II级试验, II级, II类, II类试验, II, 2, 二级试验, class II, type 2, 2级试验, II级分类试验, T2级, class II test, class 2, type II, II级实验, 2类, II型, T2试验, T2类, T2型]}
          T3: {zh: T3, en: T3, also: [III级试验, III级, III类, III类试验, III, 3, 三级试验, class III, type 3, 3级试验, III级分类试验, T3级, class III test, class 3, type III, III级实验, 3类, III型, T3试验, T3类, T3型]}
          T1+T2: {zh: T1+T2, en: T1+T2, also: [T1/T2, T1+2, I+II, I+II级, I+II级试验, I级+II级, class I+II, type 1+2, I/II, I/II级, I+II类, T1T2, T1、T2]}
          T2+T3: {zh: T2+T3, en: T2+T3, also: [T2/T3, T2+3, II+III, II+III级, II+III级试验, II级+III级, class II+III, type 2+3, II/III, II/III级, II+III类, T2T3, T2、T3]}
      modes:
        label: {zh: 保护模式, en: modes of protection}
        kind: choice
        many: true
        job: set
        usual: [[L-PE, N-PE], [L-PEN]]
        hint: {zh: 多个用“、”隔开，如 L-PE、N-PE。, en: "Separated by commas, such as L-PE, N-PE."}
        choices:
          L-N: {zh: L-N, en: L-N, also: [相线-中性线, L/N, L对N, L→N, 相-零, 相线-零线, 相对零, 火线-零线, 差模, L1/L2/L3-N]}
          L-PE: {zh: L-PE, en: L-PE, also: [相线-保护线, 相线-地, L/PE, L对PE, L→PE, 相-地, 相对地, 相线-地线, 相线对地, 火线-地线, L-G, L-E, L1/L2/L3-PE]}
          N-PE: {zh: N-PE, en: N-PE, also: [中性线-保护线, 中性线-地, N/PE, N对PE, N→PE, 零-地, 零对地, 零线-地线, 中性线对地, N-G, N-E]}
          L-PEN: {zh: L-PEN, en: L-PEN, also: [L/PEN, L对PEN, L→PEN, 相线-PEN, L1/L2/L3-PEN]}
        broad_words:
          - {words: [4P, 2P, 3P+N, 1P+N, 四极, 两极], may_mean: [[L-PE, N-PE], [L-N, N-PE]]}
          - {words: [3P, 3+0, 3P+0, 三极], may_mean: [[L-PE], [L-PEN]]}
          - {words: [1P, 单极], may_mean: [[L-PE], [L-PEN], [L-N], [N-PE]]}
          - {words: [共模], may_mean: [[L-PE, N-PE], [L-PE], [L-PEN]]}
        sets:
          {3+1: &gap [L-N, N-PE], 1+1: *gap, 3+NPE: *gap, 1+NPE: *gap, 3P+NPE: *gap, 1P+NPE: *gap, 3P+1: *gap, 1P+1: *gap, CT2: *gap,
           4+0: &common [L-PE, N-PE], 2+0: *common, L/N-PE: *common, L1/L2/L3/N-PE: *common, 4P+0: *common,
           全模: &all [L-N, L-PE, N-PE], 全保护: *all}
      i_imp:
        label: {zh: 冲击电流 Iimp, en: impulse current Iimp}
        kind: quantity
        unit: kA
        range: [0.01, 500]
        notation: 10/350
        job: item
        hint: {zh: 10/350 μs 波形，每一保护模式的值。, en: "10/350 μs, for each mode."}
      i_n:
        label: {zh: 标称放电电流 In, en: nominal discharge current In}
        kind: quantity
        unit: kA
        range: [0.01, 500]
        notation: 8/20
        job: item
        hint: {zh: 8/20 μs 波形；不是 Imax。, en: 8/20 μs; not Imax.}
      i_max:
        label: {zh: 最大放电电流 Imax, en: maximum discharge current Imax}
        kind: quantity
        unit: kA
        range: [0.01, 500]
        notation: 8/20
        job: item
        hint: {zh: 仅作记录，不参与判定。, en: For the record only.}
      i_total:
        label: {zh: 总放电电流 Itotal, en: total discharge current Itotal}
        kind: quantity
        unit: kA
        range: [0.01, 1000]
        notation: any_waveform
        job: item
        hint: {zh: 仅作记录，不参与判定。, en: For the record only.}
      u_p:
        label: {zh: 电压保护水平 Up, en: voltage protection level Up}
        kind: quantity
        unit: kV
        range: [0.01, 50]
        notation: any_waveform
        job: item
        rating: true
        hint: {zh: 照铭牌填写，如 ≤2.5。, en: "As on the label, such as ≤2.5."}
      u_c:
        label: {zh: 最大持续运行电压 Uc, en: maximum continuous voltage Uc}
        kind: voltage
        unit: V
        range: [5, 20000]
        notation: ac
        job: item
        hint: {zh: 如 385；未注明按交流。, en: Such as 385; AC unless marked.}
      lead_length:
        label: {zh: 连接导线总长, en: total lead length}
        kind: quantity
        unit: m
        range: [0, 20]
        symbols: [L]
        yearly: true
        job: set
        ordinary: [0.01, 8]
        hint: {zh: 两端引线长度之和。, en: Both leads together.}
      lead_material: {label: {zh: 连接导线材料, en: lead material}, kind: material, job: conductor}
      lead_section:
        label: {zh: 连接导线规格, en: lead size}
        kind: section
        job: conductor
        hint: {zh: 如 16 mm²。, en: Such as 16 mm².}
      backup_protection: {label: {zh: 有后备过电流保护, en: backup overcurrent protection fitted}, kind: boolean, yearly: true, job: set, notation: verdict, yes_words: [熔断器, 断路器, 空开, 空气开关, 微型断路器, 保险丝, SCB, 后备保护器, 专用后备保护器, 内置, 内置熔断器]}
      degradation_indicator: {label: {zh: 有劣化指示, en: degradation indicator fitted}, kind: boolean, yearly: true, job: item, notation: verdict, yes_words: [指示, 指示窗, 指示窗口, 指示灯, 窗口指示, 状态指示, 劣化指示, 遥信, 绿色]}
      state: {kind: spd_state, job: item}
      backup_state:
        label: {zh: 后备保护状态, en: state of the backup protection}
        kind: choice
        yearly: true
        job: set
        choices:
          closed: {zh: 闭合, en: closed, also: [正常, 完好, 合闸, 接通, normal, ok, "on", 已合闸, 合, 良好, 未熔断, 未跳闸, 未动作, 导通]}
          open: {zh: 断开, en: open, also: [熔断, 已熔断, 跳闸, 已跳闸, 分闸, 脱扣, blown, tripped, "off", 断, 开路, 已断开, 烧断, 损坏, 未合闸, 已动作]}
      rated_altitude: {kind: rated_altitude, job: item}
      kelvin_wiring: {label: {zh: 采用凯文（V 形）接线, en: Kelvin (V) wiring used}, kind: claim, yes_words: [凯文, 凯文接线, V形, V型, V形接线, V型接线, 采用]}
      leads_enlarged: {label: {zh: 已加大连接导线截面, en: leads enlarged}, kind: claim, yes_words: [加大]}
      self_coordinating: {label: {zh: 具有能量自动配合功能, en: self-coordinating}, kind: claim, job: item}
      decoupled: {label: {zh: 装有退耦元件, en: decoupler fitted}, kind: claim, yes_words: [退耦, 退耦器, 退耦电感]}
      lead_drop:
        label: {zh: 引线压降 ΔU, en: lead voltage drop ΔU}
        kind: quantity
        unit: kV
        range: [0, 50]
        optional: true
        hint: {zh: 有计算值或实测值才填。, en: Only if calculated or measured.}
      backup_drop:
        label: {zh: 后备保护压降, en: backup device voltage drop}
        kind: quantity
        unit: kV
        range: [0, 50]
        optional: true
        hint: {zh: 有计算值或实测值才填。, en: Only if calculated or measured.}
