# Electrodes, terminals and metal parts.
tables:
  electrodes:
    label: {zh: 接地体, en: earth electrodes}
    hint: {zh: 每个接地体一行。, en: One row for each earth electrode.}
    stations: [cinrad]
    addable: true
    fields:
      building:
        label: {zh: 所属建筑物, en: building}
        kind: building
        none_word: none
        hint: {zh: 建筑物的编号；不属于任何建筑物的（如旗杆下的）填“无”。, en: "The id of the building; “none” if it belongs to none, as under a flagpole."}
      also_serves:
        label: {zh: 共用此接地体的其他建筑物, en: other buildings that it serves}
        kind: reference
        many: true
        targets: [buildings]
        optional: true
        hint: {zh: 几座建筑物共用一个基础或地网时，填其余建筑物的编号。, en: "Where buildings share one foundation or earth grid, the ids of the others."}
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        broad_words:
          - {words: [人工接地网, 人工地网], may_mean: [ring, artificial]}
          - {words: [共用, 共用接地, 共用接地装置, 联合接地, 混合, 混合接地, 接地网, 地网], may_mean: [foundation, ring, artificial]}
        choices:
          foundation: {zh: 基础接地体, en: foundation electrode, also: [基础, 自然接地体, 基础接地, 基础钢筋, 自然, 自然接地, 自然接地极, 自然接地装置, 基础接地极, 基础接地网, 基础内钢筋, 建筑物基础, 桩基, 桩基础]}
          ring: {zh: 环形接地体, en: ring electrode, also: [环形, 环型, 环型接地体, 环型人工接地体, 环形接地, 环形人工接地体, 环形接地装置, 环形接地网, 环形地网, 环形接地极, 闭合环形, 环状, B型]}
          artificial: {zh: 人工接地体, en: artificial electrode, also: [人工, 人工接地, 人工接地极, 人工接地装置, 垂直接地体, 垂直接地极, 水平接地体, 接地模块, A型]}
      resistance:
        label: {zh: 接地电阻, en: earth resistance}
        kind: quantity
        unit: Ω
        range: [0, 10000000000]
        notation: resistance
        symbols: [R]
        yearly: true
        job: set
      links_evenly_spread:
        label: {zh: 与基础的连接点均匀分布, en: links to the foundation evenly spread}
        kind: boolean
        job: set
        notation: verdict
        yes_words: [均匀, 均匀分布]
        hint: {zh: 仅环形接地体需填。, en: For a ring electrode only.}

  terminals:
    label: {zh: 接地端子, en: terminals}
    hint: {zh: 每个预留的等电位连接端子一行。, en: One row for each reserved bonding terminal.}
    stations: [cinrad]
    addable: true
    fields:
      location: {kind: location}
      floor: {label: {zh: 所在楼层, en: floor}, kind: floor}
      material: {label: {zh: 材料, en: material}, kind: material, job: item, usual: [galvanised_steel]}
      section: {label: {zh: 规格, en: size}, kind: section, job: item}
      rebar_joint:
        label: {zh: 与主筋的连接方式, en: joint to the rebar}
        kind: choice
        job: set
        hint: {zh: 焊接或卡接即视为与本楼基础接地体连通。, en: A welded or clamped joint connects it to its building's foundation electrode.}
        broad_words:
          - {words: [压接, 机械连接], may_mean: [clamped, bolted, other]}
          - {words: [搭接], may_mean: [welded, tied]}
          - {words: [已连接, 有, 是], may_mean: [welded, clamped, bolted, tied, other]}
        choices:
          welded: {zh: 焊接, en: welded, also: [焊, 电焊, 搭接焊, 放热焊接, weld, 双面焊, 双面焊接, 单面焊, 搭接焊接, 电弧焊, 气焊, 热熔焊, 热熔焊接, 放热焊, 铜焊, 熔焊, 焊接良好, 焊接牢固]}
          clamped: {zh: 卡接, en: clamped, also: [夹接, 卡夹, 卡夹器连接, clamp, 卡夹器, 夹具, 线夹, 卡箍, 抱箍]}
          bolted: {zh: 螺栓连接, en: bolted, also: [螺栓, 螺接, 栓接, bolt, screwed, 螺丝, 螺钉, 螺栓紧固, 螺栓压接]}
          tied: {zh: 绑扎, en: tied, also: [绑扎连接, 绑接, wire tied, 绑扎法, 铁丝绑扎, 捆扎]}
          other: {zh: 其他, en: other, also: [其它, 铆接, 粘接, riveted, glued]}
          none: {zh: 未连接, en: not joined, also: [无, 否, "no", "false", 未接, 断开, 脱落]}
      near:
        label: {zh: 就近服务的对象, en: things it is reserved for}
        kind: reference
        many: true
        targets: [rods, parts, panels, equipment, fixtures, cables]
        hint: {zh: 对象的编号，多个用“、”隔开；没有填“无”。, en: "Their ids, separated by commas; “none” if there are none."}
      x: {kind: x, optional: true}
      y: {kind: y, optional: true}
      drawing: {kind: drawing}

  parts:
    label: {zh: 金属构件, en: metal parts}
    hint: {zh: 连接带、网格、天线座、线槽、门窗、管道等。, en: "Bars, grids, the pedestal, trunking, doors, windows, pipes and the like."}
    stations: [cinrad]
    fields:
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        broad_words:
          - {words: [桥架, 电缆桥架, 金属桥架], may_mean: [antenna_trunking, shaft_trunking, trunking]}
          - {words: [栏杆, 护栏, 金属栏杆, 爬梯, 金属爬梯], may_mean: [large_metal, facade_metal]}
        choices:
          bar: {zh: 等电位连接带, en: bonding bar, also: [连接带, 等电位连接排, 接地排, 汇流排, 接地汇流排, 等电位排, 等电位带, 等电位铜排, 接地铜排, 接地母排, 等电位汇流排, 均压带]}
          grid: {zh: 等电位连接网格, en: bonding grid, also: [网格, 等电位网格, 接地网格, 铜箔网格, M型网格]}
          pedestal: {zh: 天线座, en: antenna pedestal, also: [天线基座, 天线底座]}
          antenna_tower: {zh: 天线铁塔, en: antenna tower, also: [铁塔, 天线塔]}
          waveguide: {zh: 波导管, en: waveguide, also: [波导]}
          antenna_trunking: {zh: 天线线槽, en: antenna trunking, also: [天线电缆线槽, 金属屏蔽槽]}
          shaft_trunking: {zh: 竖井线槽, en: shaft trunking, also: [竖井, 电缆竖井, 竖井桥架]}
          entry_hood: {zh: 入口屏蔽罩, en: entry hood, also: [屏蔽罩, 金属屏蔽罩]}
          hanger: {zh: 线缆吊架, en: cable hanger, also: [吊架, 电缆吊架]}
          trunking: {zh: 机房线槽, en: room trunking, also: [线槽, 金属线槽]}
          floor_support: {zh: 防静电地板支架, en: raised-floor support, also: [地板支架, 静电地板支架, 防静电地板, 静电地板, 地板龙骨]}
          door_frame: {zh: 门框, en: door frame, also: [机房门框]}
          door: {zh: 门, en: door, also: [机房门, 金属板门, 防盗门, 屏蔽门, 金属门]}
          window: {zh: 窗, en: window, also: [外窗, 窗户, 机房外窗, 金属窗, 铝合金窗]}
          service_pipe: {zh: 入户金属管道, en: service pipe, also: [入户管道, 金属管道, 水管, 入户水管, 给水管, 消防管, 消防水管, 暖气管, 燃气管]}
          large_metal: {zh: 大型金属物, en: large metal object, also: [大尺寸金属件, 大型金属构件]}
          facade_metal: {zh: 外墙金属物, en: metal on the facade, also: [外墙金属构件]}
          flagpole: {zh: 旗杆, en: flagpole, also: [金属旗杆]}
          other: {zh: 其他, en: other, also: [其它]}
      location:
        kind: location
        none_word: none
        hint: {zh: 所在建筑物或机房的编号；室外独立的填“无”。, en: The id of its building or room; “none” if it stands alone outdoors.}
      floors:
        label: {zh: 经过的楼层, en: floors passed}
        kind: floor
        many: true
        hint: {zh: 波导管和线槽需填，如 4、5 或 1～5；机房外的连接带填所在楼层。, en: "For waveguides and trunking, such as 4, 5 or 1～5; for a bar outside a room, its floor."}
      material: {label: {zh: 材料, en: material}, kind: material, job: item, usual: [galvanised_steel]}
      section:
        label: {zh: 规格, en: size}
        kind: section
        job: item
        hint: {zh: 连接带和网格需填，如 30×3。, en: "For bars and grids, such as 30×3."}
      thickness:
        label: {zh: 厚度, en: thickness}
        kind: quantity
        unit: mm
        range: [0.02, 100]
        symbols: [δ, t, 厚度, 厚]
        job: item
        hint: {zh: 入口屏蔽罩需填。, en: For the entry hood.}
      mesh:
        label: {zh: 屏蔽网格, en: screening mesh}
        kind: mesh
        unit: mm
        range: [0.1, 10000]
        job: set
        ordinary: [2, 10000]
        hint: {zh: 外窗需填，如 150×150；没有填“无”。, en: "For windows, such as 150×150; “none” if there is none."}
      continuous:
        label: {zh: 全程电气连通, en: electrically continuous}
        kind: boolean
        yearly: true
        job: set
        notation: verdict
        yes_words: [连通, 贯通, 导通, 连续, 电气连通, 电气贯通, 跨接]
        no_words: [断开, 中断]
        hint: {zh: 天线线槽需填。, en: For the antenna trunking.}
      rustproof:
        label: {zh: 已作防锈处理, en: rustproofed}
        kind: boolean
        yearly: true
        job: set
        notation: verdict
        yes_words: [防锈, 防腐, 防锈处理, 防腐处理, 刷漆, 刷防锈漆, 镀锌, 热镀锌]
        hint: {zh: 入口屏蔽罩需填。, en: For the entry hood.}
      terminals_symmetric:
        label: {zh: 端子对称布置, en: terminals placed symmetrically}
        kind: boolean
        job: set
        notation: verdict
        yes_words: [对称, 对称布置]
        hint: {zh: 门框和外窗需填。, en: For door frames and windows.}
