# Signal lines.
tables:
  cables:
    label: {zh: 信号线缆, en: signal cables}
    hint: {zh: 每条信号、控制或通信线缆一行。, en: "One row for each signal, control or communication cable."}
    stations: [cinrad]
    fields:
      use:
        label: {zh: 用途, en: use}
        classifies: true
        kind: choice
        broad_words:
          - {words: [信号线, 数据线, 通信线, 控制线, 控制电缆, RS485, RS232, RVVP], may_mean: [servo, twisted_pair, other]}
          - {words: [馈线, 天馈线], may_mean: [antenna, coax]}
        choices:
          servo: {zh: 伺服电缆, en: servo cable, also: [伺服, 伺服控制, 伺服控制线, 伺服控制电缆]}
          antenna: {zh: 天线电缆, en: antenna cable, also: [天线, 雷达天线电缆]}
          fibre: {zh: 光缆, en: optical fibre, also: [光纤, fiber, 单模光纤, 多模光纤, 单模光缆, 多模光缆, 通信光缆, GYTA, GYTS, GYXTW]}
          coax: {zh: 同轴电缆, en: coaxial cable, also: [同轴, 同轴线, 同轴馈线, coaxial, 射频电缆, 射频同轴电缆, 视频线, SYV, SYWV]}
          twisted_pair: {zh: 双绞线, en: twisted pair, also: [网线, 网络线, 屏蔽双绞线, 超五类, 超五类网线, 六类, 六类网线, 五类线, 超五类线, 六类线, 非屏蔽双绞线, UTP, STP, FTP, CAT5, CAT5e, CAT6]}
          phone: {zh: 电话线, en: telephone line, also: [电话, 电话电缆, 电话通信线, telephone, 市话电缆, HYA, HYV]}
          other: {zh: 其他, en: other, also: [其它]}
      from:
        label: {zh: 起点, en: first end}
        kind: reference
        targets: [equipment, panels, fixtures, parts, radome]
        none_word: offsite
        required: true
        hint: {zh: 设备等的编号；来自或通往站外的填“站外”。, en: The id of the equipment or part; “offsite” for a line that leaves the station.}
      to:
        label: {zh: 终点, en: second end}
        kind: reference
        targets: [equipment, panels, fixtures, parts, radome]
        none_word: offsite
        required: true
        hint: {zh: 设备等的编号；来自或通往站外的填“站外”。, en: The id of the equipment or part; “offsite” for a line that leaves the station.}
      containment: {label: {zh: 敷设方式, en: containment}, kind: containment, job: set}
      working_voltage: {label: {zh: 工作电压, en: working voltage}, kind: voltage, unit: V, range: [0, 2000]}
      shielded: {label: {zh: 有屏蔽层, en: shielded}, kind: boolean, job: set, yes_words: [屏蔽, 屏蔽层, 屏蔽线, 屏蔽电缆, STP, FTP], no_words: [UTP]}
      earthed: {label: {zh: 屏蔽层或金属管接地, en: shield earthing}, kind: earthed_ends, yearly: true, job: set}
      earthed_at_zone_boundaries:
        label: {zh: 在防雷区交界处接地, en: earthed at zone boundaries}
        kind: boolean
        yearly: true
        job: set
        notation: verdict
        yes_words: [接地, 可靠接地]
        no_words: [悬空]
        hint: {zh: 同轴电缆需填。, en: For coaxial cable.}
      has_metal:
        label: {zh: 含金属构件, en: contains metal}
        kind: boolean
        yes_words: [金属, 含金属, 金属加强芯, 金属构件, 铠装]
        no_words: [全介质]
        hint: {zh: 光缆需填：有无金属加强芯或铠装层。, en: "For fibre: a metal strength member or armour."}
      buried:
        label: {zh: 埋地引入, en: enters underground}
        kind: boolean
        job: set
        yes_words: [埋地, 地埋, 直埋, 埋地引入, 埋地敷设, 穿管埋地]
        no_words: [架空, 架空引入, 架空敷设]
        hint: {zh: 电话线需填。, en: For telephone lines.}
      spare_pairs_earthed:
        label: {zh: 空线对已接地, en: spare pairs earthed}
        kind: boolean
        yearly: true
        job: set
        notation: verdict
        yes_words: [接地, 可靠接地]
        no_words: [悬空]
        hint: {zh: 电话线需填。, en: For telephone lines.}

  signal_spds:
    label: {zh: 信号电涌保护器, en: signal SPDs}
    hint: {zh: 每个信号电涌保护器（SPD）一行。, en: One row for each signal SPD.}
    stations: [cinrad]
    addable: true
    fields:
      at:
        label: {zh: 安装位置, en: installed at}
        kind: reference
        targets: [panels, equipment, fixtures, parts, radome]
        required: true
        hint: {zh: 所在设备的编号。, en: The id of its equipment.}
      cable: {label: {zh: 所保护的线缆, en: cable}, kind: reference, targets: [cables], required: true}
      category:
        label: {zh: 试验类别, en: test category}
        kind: text
        many: true
        notation: code
        job: item
        usual: [[C2]]
        hint: {zh: 如 C2 或 C2/D1。, en: Such as C2 or C2/D1.}
      i_n:
        label: {zh: 标称放电电流 In, en: nominal discharge current In}
        kind: quantity
        unit: kA
        range: [0.01, 500]
        notation: 8/20
        job: item
        ordinary: [0.1, 100]
        hint: {zh: 8/20 μs 波形；不是 Imax。, en: 8/20 μs; not Imax.}
      i_imp:
        label: {zh: 冲击电流 Iimp, en: impulse current Iimp}
        kind: quantity
        unit: kA
        range: [0.01, 500]
        notation: 10/350
        job: item
        ordinary: [0.1, 50]
        hint: {zh: 10/350 μs 波形，每一保护模式的值。, en: "10/350 μs, for each mode."}
      u_c: {label: {zh: 最大持续运行电压 Uc, en: maximum continuous voltage Uc}, kind: voltage, unit: V, range: [0.5, 2000], job: item}
      lead_material: {label: {zh: 连接导线材料, en: lead material}, kind: material, job: conductor}
      lead_section:
        label: {zh: 连接导线规格, en: lead size}
        kind: section
        job: conductor
        hint: {zh: 如 16 mm²。, en: Such as 16 mm².}
      state: {kind: spd_state, job: item}
      rated_altitude: {kind: rated_altitude, job: item}

  clearances:
    label: {zh: 线缆间距, en: cable clearances}
    hint: {zh: 信号线缆与其他管线靠近处，每处一行。, en: One row for each place where a signal cable nears another service.}
    stations: [cinrad]
    fields:
      cable: {label: {zh: 信号线缆, en: signal cable}, kind: reference, targets: [cables]}
      other:
        label: {zh: 相邻管线, en: neighbouring service}
        kind: choice
        broad_words:
          - {words: [热力管, 暖气管], may_mean: [bare_heat_pipe, lagged_heat_pipe]}
        choices:
          power: {zh: 电力电缆, en: power cable, also: [电力线, 电源线, 电力, 电源电缆, 动力电缆, 配电线路, 强电]}
          down_conductor: {zh: 防雷引下线, en: down conductor, also: [引下线]}
          pe: {zh: 保护地线, en: protective earth conductor, also: [保护线, PE线, PE, 接地线, 地线]}
          water_pipe: {zh: 给水管, en: water pipe, also: [水管, 自来水管, 供水管]}
          bare_heat_pipe: {zh: 热力管（不包封）, en: bare heat pipe, also: [不包封热力管]}
          lagged_heat_pipe: {zh: 热力管（包封）, en: lagged heat pipe, also: [包封热力管, 保温热力管]}
      load:
        label: {zh: 电力电缆容量, en: power cable load}
        kind: quantity
        unit: kVA
        range: [0, 10000]
        hint: {zh: 仅相邻电力电缆时需填。, en: Only beside a power cable.}
      screened:
        label: {zh: 穿接地金属管或线槽, en: in earthed metal pipe or trunking}
        kind: choice
        hint: {zh: 仅相邻电力电缆时需填。, en: Only beside a power cable.}
        broad_words:
          - {words: [有, 是, 穿管], may_mean: [one, both]}
        choices:
          none: {zh: 双方均未穿, en: neither, also: [无, 否, 均无, "no", "false", 均未穿, 均未穿管, 未穿管, 无屏蔽]}
          one: {zh: 一方穿, en: one of them, also: [一方, 单方, 一方穿管, 一方屏蔽, 单方穿管]}
          both: {zh: 双方均穿, en: both of them, also: [双方, 两方, 双方穿管, 均穿管, 双方屏蔽, 均屏蔽]}
      run:
        label: {zh: 走向, en: run}
        kind: choice
        choices:
          parallel: {zh: 平行, en: parallel, also: [平行敷设, 并行, 并排]}
          crossing: {zh: 交叉, en: crossing, also: [交叉敷设, 垂直交叉, 垂直, 跨越, 交越]}
      parallel_length: {label: {zh: 平行长度, en: parallel length}, kind: quantity, unit: m, range: [0, 10000]}
      distance: {label: {zh: 净距, en: clear distance}, kind: quantity, unit: mm, range: [0, 100000], yearly: true, job: set, ordinary: [10, 100000]}
