# What stands on the site.
tables:
  buildings:
    label: {zh: 建筑物, en: buildings}
    hint: {zh: 站内每座建筑物一行。, en: One row for each building.}
    stations: [cinrad]
    fields:
      floors:
        label: {zh: 层数, en: number of floors}
        kind: count
        range: [1, 200]
        hint: {zh: 地上层数。, en: Floors above the ground.}
      height:
        label: {zh: 高度, en: height}
        kind: exact
        unit: m
        range: [0.5, 700]
        hint: {zh: 屋面距地面的高度。, en: From the ground to the roof.}
      outline: {label: {zh: 平面轮廓, en: outline}, kind: outline}
      roof_mesh: {label: {zh: 屋面接闪网格, en: roof mesh}, kind: mesh, unit: m, range: [0.05, 200], job: set}
      metal_roof:
        label: {zh: 作接闪器的金属屋面, en: metal roof as air termination}
        kind: choice
        default: none
        hint: {zh: 以金属屋面代替接闪网时填写板间是否电气贯通；留空按“无”。, en: "Where a metal roof replaces the mesh, whether its sheets are joined electrically; blank means none."}
        broad_words:
          - {words: [有, 是, 金属屋面, 彩钢板, 彩钢瓦], may_mean: [continuous, discontinuous]}
        choices:
          none: {zh: 无, en: none, also: [否, "no", "false", 非金属屋面, 混凝土屋面]}
          continuous: {zh: 电气贯通, en: continuous, also: [贯通, 连续, 电气连通, 连通, 已贯通, 导通]}
          discontinuous: {zh: 未电气贯通, en: not continuous, also: [未贯通, 不贯通, 不连续, 未连通, 不连通, 未导通]}
      edge_tape:
        label: {zh: 沿屋面周边敷设接闪带, en: tape round the roof's edge}
        kind: boolean
        job: set
        notation: verdict
        yes_words: [敷设, 明敷]
        hint: {zh: 仅高度超过 45 m 的建筑物需填。, en: Only for buildings over 45 m.}
      down_conductors: {label: {zh: 引下线根数, en: number of down conductors}, kind: count, range: [0, 500], job: set}
      down_conductor_spacing:
        label: {zh: 引下线间距, en: down conductor spacing}
        kind: quantity
        unit: m
        range: [0.1, 500]
        job: set
        hint: {zh: 沿周长量得的最大间距。, en: The widest gap along the perimeter.}
      column_rebar_down_conductors: {label: {zh: 利用柱内主筋作引下线, en: column rebar used as down conductors}, kind: boolean, job: set, yes_words: [利用, 柱筋, 柱内主筋, 柱内钢筋, 结构柱主筋, 利用柱筋, 利用柱内主筋, 利用柱内钢筋, 利用结构柱主筋, 自然引下线], no_words: [专设, 专设引下线]}
      lattice_tower:
        label: {zh: 钢结构塔架, en: steel lattice tower}
        kind: claim
        yes_words: [铁塔, 钢塔]
        hint: {zh: 没有外墙和竖井的铁塔填“是”，塔腿算作引下线；留空按“否”。, en: "Yes for a steel tower with no walls or shaft, whose legs are its down conductors; blank means no."}
      side_flash_protection:
        label: {zh: 已采取防侧击措施, en: side-flash protection provided}
        kind: boolean
        notation: verdict
        yes_words: [采取, 均压环]
        hint: {zh: 仅高度超过 45 m 的建筑物需填：突出外墙的物体已有保护（或没有这类物体），超过 60 m 的还包括侧面，才填“是”。, en: "Only for buildings over 45 m. Yes if whatever projects from the walls is protected and, over 60 m, the sides too."}
      drawing: {kind: drawing}

  rooms:
    label: {zh: 机房, en: rooms}
    hint: {zh: 雷达主机房、控制机房等，每间一行。, en: One row for each radar room or control room.}
    stations: [cinrad]
    fields:
      building: {kind: building}
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        broad_words:
          - {words: [机房, 设备机房, 值班室], may_mean: [radar, control, other]}
        choices:
          radar: {zh: 雷达机房, en: radar room, also: [雷达, 主机房, 雷达主机房, 发射机房, 接收机房, 雷达设备机房]}
          control: {zh: 控制机房, en: control room, also: [控制, 控制室, 雷达控制室, 监控室, 终端室, 操作室]}
          other: {zh: 其他, en: other, also: [其它, 办公室, 配电室, 配电房, 库房, 发电机房]}
      floor: {label: {zh: 所在楼层, en: floor}, kind: floor}
      lpz:
        label: {zh: 防雷区, en: lightning protection zone}
        kind: choice
        broad_words:
          - {words: [LPZ0, LPZ0区, 0区], may_mean: [LPZ0A, LPZ0B]}
        choices:
          LPZ0A: {zh: LPZ0A, en: LPZ0A, also: [0A, LPZ0A区, 0A区]}
          LPZ0B: {zh: LPZ0B, en: LPZ0B, also: [0B, LPZ0B区, 0B区]}
          LPZ1: {zh: LPZ1, en: LPZ1, also: [1, LPZ1区, 1区]}
          LPZ2: {zh: LPZ2, en: LPZ2, also: [2, LPZ2区, 2区]}
          LPZ3: {zh: LPZ3, en: LPZ3, also: [3, LPZ3区, 3区]}
      wall_rebar: {label: {zh: 墙内有钢筋网, en: rebar in the walls}, kind: boolean, yes_words: [钢筋网, 钢筋混凝土, 剪力墙], no_words: [砖墙]}
      wall_mesh:
        label: {zh: 墙体屏蔽网格, en: wall mesh}
        kind: mesh
        unit: mm
        range: [1, 10000]
        job: set
        ordinary: [50, 10000]
        hint: {zh: 墙内钢筋网或增设金属网的网孔，如 150×150；没有填“无”。, en: "The opening of the rebar or of an added mesh, such as 150×150; “none” if there is none."}
      wall_mesh_welded:
        label: {zh: 增设的屏蔽网已焊接, en: added mesh welded}
        kind: boolean
        job: set
        notation: verdict
        yes_words: [焊接]
        no_words: [绑扎]
        hint: {zh: 仅墙内无钢筋网时需填。, en: Only for walls without rebar.}
      beam_terminal_spacing:
        label: {zh: 梁上预留端子间距, en: beam terminal spacing}
        kind: quantity
        unit: m
        range: [0.05, 100]
        none_word: none
        job: set
        hint: {zh: 仅墙内无钢筋网时需填；未预留填“无”。, en: Only for walls without rebar; “none” if there are no such terminals.}
      terminal_spacing: {label: {zh: 接地端子间距, en: terminal spacing}, kind: quantity, unit: m, range: [0.05, 100], job: set}
      network_type:
        label: {zh: 等电位连接网络形式, en: bonding network type}
        kind: choice
        choices:
          M: {zh: M型, en: M (mesh), also: [网格型, 网状, 网形, mesh, Mm, M型网格, M型网络, 网格, 网型, 网格形, M形, Mm型, M型等电位连接网络]}
          S: {zh: S型, en: S (star), also: [星型, 星形, star, Ss, 星状, S形, Ss型, S型星形, S型等电位连接网络]}
          SM: {zh: SM混合型, en: SM (combined), also: [SM型, 混合型, 组合型, S+M, M+S, MS, combined, 混合, 组合, S型+M型, M型+S型, S-M混合]}

  radome:
    label: {zh: 天线罩, en: radome}
    hint: {zh: 按球体计算保护范围。, en: Treated as a ball.}
    single: true
    stations: [cinrad]
    fields:
      id: {default: radome}
      building: {kind: standing}
      x: {kind: x}
      y: {kind: y}
      z: {label: {zh: 球心高度, en: centre height}, kind: level}
      diameter: {label: {zh: 直径, en: diameter}, kind: exact, unit: m, range: [0.2, 60], symbols: [Φ, D, 直径]}
      antenna_lower_edge: {label: {zh: 天线下沿高度, en: height of the antenna's lower edge}, kind: level}
      drawing: {kind: drawing}

  rods:
    label: {zh: 接闪杆, en: rods}
    hint: {zh: 每支接闪杆（避雷针）一行。, en: One row for each lightning rod.}
    stations: [cinrad]
    fields:
      purpose: {label: {zh: 用途, en: purpose}, kind: purpose}
      building: {kind: standing}
      x: {kind: x}
      y: {kind: y}
      base: {label: {zh: 杆底高度, en: base height}, kind: level}
      top: {label: {zh: 杆顶高度, en: top height}, kind: level, job: set}
      on_beam_or_column: {label: {zh: 固定在梁或柱上, en: fixed on a beam or column}, kind: boolean, job: set, notation: verdict, yes_words: [梁, 柱, 梁上, 柱上, 梁柱]}
      tip_length: {label: {zh: 顶部金属体长度, en: length of the metal tip}, kind: quantity, unit: m, range: [0.01, 30], job: set, ordinary: [0.1, 10]}
      tip_material: {label: {zh: 顶部金属体材料, en: tip material}, kind: material}
      tip_section:
        label: {zh: 顶部金属体规格, en: tip size}
        kind: section
        notation: marked
        job: set
        hint: {zh: 圆材请写 Φ，如 Φ16。, en: "Write Φ for a round bar, such as Φ16."}
      lower_support: {label: {zh: 下段支撑杆, en: lower support}, kind: support, job: set}
      upper_support: {label: {zh: 上段支撑杆, en: upper support}, kind: support, job: set}
      steel_top: {label: {zh: 钢管顶端高度, en: top of the steel pipe}, kind: level, job: set}
      wind_rating: {label: {zh: 设计抗风速度, en: rated wind speed}, kind: quantity, unit: m/s, range: [0, 200], job: set}
      ice_rating: {label: {zh: 设计覆冰厚度, en: rated ice thickness}, kind: quantity, unit: mm, range: [0, 1500], job: set}
      conductor_material: {label: {zh: 杆内引下线材料, en: rod conductor material}, kind: material, job: conductor}
      conductor_section: {label: {zh: 杆内引下线规格, en: rod conductor size}, kind: section, job: conductor}
      strike_counter: {label: {zh: 装有雷击计数器, en: strike counter fitted}, kind: boolean, yearly: true, job: set, notation: verdict, yes_words: [计数器, 雷击计数器]}
      drawing: {kind: drawing}

  wires:
    label: {zh: 接闪线, en: wires}
    hint: {zh: 每段架空接闪线一行。, en: One row for each span of overhead wire.}
    stations: [cinrad]
    fields:
      purpose: {label: {zh: 用途, en: purpose}, kind: purpose}
      start: {label: {zh: 起点, en: start}, kind: point}
      end: {label: {zh: 终点, en: end}, kind: point}
      drawing: {kind: drawing}

  fixtures:
    label: {zh: 室外设施, en: fixtures}
    hint: {zh: 屋面和室外的灯具、空调室外机、天线等。, en: "Lights, outdoor units and antennas on roofs and outdoors."}
    stations: [cinrad]
    fields:
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        choices:
          obstruction_light: {zh: 航空障碍灯, en: obstruction light, also: [障碍灯, 航标灯, 航空灯, 航空警示灯, 警示灯]}
          decorative_light: {zh: 装饰灯, en: decorative light, also: [彩灯, 景观灯, 节日彩灯, 轮廓灯, 霓虹灯, 亮化灯, 泛光灯]}
          ac_unit: {zh: 空调室外机, en: air-conditioner outdoor unit, also: [空调外机, 室外机, 空调, 空调机组]}
          wireless_antenna: {zh: 无线传输天线, en: wireless antenna, also: [无线天线, 通信天线, 微波天线, 4G天线, 5G天线, 网桥天线, 无线网桥]}
          other: {zh: 其他, en: other, also: [其它, 摄像头, 摄像机, 太阳能板, 风向风速仪, 水箱]}
      building: {kind: standing}
      x: {kind: x}
      y: {kind: y}
      z: {label: {zh: 最高点高度, en: height of the highest point}, kind: level}
      size: {label: {zh: 外形尺寸, en: size}, kind: size, optional: true}
      self_powered:
        label: {zh: 自带电源, en: self-powered}
        kind: claim
        yes_words: [太阳能, 太阳能供电, 自带, 电池供电]
        no_words: [市电, 市电供电]
        hint: {zh: 太阳能等不接配电线路的填“是”；留空按“否”。, en: "Yes if no feeder serves it, as with a solar light; blank means no."}
      drawing: {kind: drawing}
