# What `kind` may say of a field. An entry with a `kind` of its own is that kind with some keys filled in.
kinds:
  text:
    hint: {zh: 任意文字。, en: Any text.}
  boolean:
    hint: {zh: 填“是”或“否”；未查留空。, en: Yes or no; blank if not checked.}
  claim:
    kind: boolean
    optional: true
    hint: {zh: 属实才填“是”；留空按“否”。, en: Yes only if it is so; blank means no.}
  quantity:
    hint: {zh: 填数值，可带单位或 ≤、≥；未测留空。, en: "A figure, with a unit or ≤, ≥ if you like; blank if not measured."}
  exact:
    kind: quantity
    exact: true
    hint: {zh: 填确定的数值，可带单位。, en: "A definite figure, with a unit if you like."}
  count:
    kind: exact
    unit: ""
    hint: {zh: 填整数。, en: A whole number.}
  bearing:
    kind: exact
    unit: °
    range: [0, 360]
    notation: bearing
    hint: {zh: 自正北顺时针，如 225° 或“西南”。, en: "Clockwise from north, such as 225° or SW."}
  coordinate: {kind: exact, unit: m, range: [-10000, 10000]}
  x:
    label: {zh: x 坐标, en: x coordinate}
    kind: coordinate
    hint: {zh: 以雷达轴线为原点，向东为正。, en: East of the radar axis.}
  y:
    label: {zh: y 坐标, en: y coordinate}
    kind: coordinate
    hint: {zh: 以雷达轴线为原点，向北为正。, en: North of the radar axis.}
  level:
    kind: exact
    unit: m
    range: [-200, 700]
    hint: {zh: 自地面起算，不是自屋面起算，也不是海拔。, en: "Above the ground, not above the roof or the sea."}
  floor:
    unit: ""
    range: [-10, 200]
    hint: {zh: 地面层为 1，地下为负数，屋面填“屋面”。, en: "The ground floor is 1, basements are negative, the roof is “roof”."}
  date:
    hint: {zh: 年在前，如 2026-03-18。, en: "Year first, such as 2026-03-18."}
  choice:
    hint: {zh: 从可选项中选一个。, en: One of the choices.}
  reference:
    hint: {zh: 填对方的编号。, en: The id of the other thing.}
  section:
    unit: mm²
    range: [0.01, 100000]
    hint: {zh: 扁材如 40×4，圆材如 Φ12，导线如 16 mm²。, en: "Flat as 40×4, round as Φ12, wire as 16 mm²."}
  mesh:
    none_word: none
    hint: {zh: 长×宽；没有填“无”。, en: Length × width; “none” if there is none.}
  voltage:
    unit: V
    hint: {zh: 请注明交直流，如 220 V AC、24 V DC。, en: "Say AC or DC, such as 220 V AC or 24 V DC."}
  point:
    unit: m
    range: [-10000, 10000]
    hint: {zh: "x, y, z，如 -20, 6, 14。", en: "x, y, z, such as -20, 6, 14."}
  size:
    unit: m
    range: [0, 100]
    hint: {zh: 东西×南北×高，如 1×0.4×0.8；留空按一个点计算。, en: "East × north × height, such as 1×0.4×0.8; blank for a point."}
  outline:
    unit: m
    range: [-10000, 10000]
    hint: {zh: "沿外墙依次写各角点，如 (0, 0); (8, 0); (8, 6); (0, 6)。", en: "The corners in order round the walls, such as (0, 0); (8, 0); (8, 6); (0, 6)."}
  sectors:
    unit: °
    range: [0, 360]
    notation: bearing
    hint: {zh: 顺时针的起止方位角，如 200～290; 340～15。, en: "From and to, clockwise, such as 200～290; 340～15."}
  location:
    label: {zh: 所在位置, en: location}
    kind: reference
    targets: [buildings, rooms]
    hint: {zh: 所在建筑物或机房的编号。, en: The id of its building or room.}
  building:
    label: {zh: 所在建筑物, en: building}
    kind: reference
    targets: [buildings]
    hint: {zh: 建筑物的编号。, en: The id of the building.}
  standing:
    kind: building
    optional: true
    hint: {zh: 建筑物的编号；立于地面的留空。, en: The id of the building; blank if it stands on the ground.}
  rated_altitude:
    label: {zh: 适用海拔, en: rated altitude}
    kind: quantity
    unit: m
    range: [100, 10000]
    ceiling: true
    notation: thousands
    symbols: [海拔]
    hint: {zh: 产品允许的最高海拔，如 2000。, en: "The highest altitude the product allows, such as 2000."}
  drawing:
    label: {zh: 图层与句柄, en: layer and handle}
    kind: text
    hint: {zh: 由 lpsaudit cad import 填写，指明图纸中的对象；可留空。, en: "Filled in by lpsaudit cad import, to point into the drawing; may be blank."}
  # `copper` and `steel` are general words. inventory/materials.py reads the phrases that are not listed here.
  material:
    kind: choice
    notation: material
    broad_words:
      - {words: [金属, 金属材料, 金属材质, metal], may_mean: [copper, steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium]}
      - {words: [黄绿线, 黄绿双色线, 绝缘导线, 导线], may_mean: [insulated_stranded_copper, solid_copper_wire, aluminium]}
      - {words: [非金属], may_mean: [wood, plastic, frp, glass]}
    choices:
      copper: {zh: 铜, en: copper, also: [Cu, 紫铜, 纯铜, 铜材, 铜质, 镀锡铜, solid copper, tinned copper]}
      copper_strip: {zh: 铜带, en: copper strip, also: [铜排, 扁铜, 紫铜排, 紫铜带, 扁铜带, 铜条, 铜母排, 镀锡铜排, TMY, copper bar, copper tape]}
      copper_foil: {zh: 铜箔, en: copper foil, also: [紫铜箔, 铜箔带]}
      copper_braid: {zh: 铜编织带, en: copper braid, also: [编织铜带, 铜编织线, 编织铜线, 软铜编织带, braided copper, 铜编织软线]}
      stranded_copper: {zh: 多股铜绞线, en: stranded copper, also: [多芯铜绞线, 铜绞线, 软铜绞线, TJ, TJR, bare stranded copper]}
      insulated_stranded_copper: {zh: 多股绝缘铜导线, en: insulated stranded copper, also: [多股铜芯绝缘导线, 绝缘多股铜线, 多股绝缘铜线, 多股铜芯绝缘线, 绝缘多股铜芯导线, 多股绝缘铜芯线, 多股铜芯电缆, BVR, RV, 多股绝缘铜芯导线, 多股铜芯绝缘软线, BVR线, BVR铜线, BVR软线, BVR多股铜线]}
      solid_copper_wire: {zh: 单股铜线, en: solid copper wire, also: [单芯铜线, 单股铜芯线]}
      steel: {zh: 钢, en: steel, also: [钢材, 钢质, 扁钢, 圆钢, 角钢, 钢板, 钢管, 钢筋, 碳钢, 铁, 扁铁, 铁板, iron, Fe, 冷轧钢板, 彩钢板, Q235, flat steel, round steel, mild steel, carbon steel, Q235B, Q345, HPB300, HRB400, 彩钢, 铸铁, 钢制, 铁质]}
      galvanised_steel: {zh: 热镀锌钢, en: hot-dip galvanised steel, also: [热镀锌, 热浸镀锌, 热浸锌, 热浸镀锌钢, 热镀锌钢材, 热镀锌扁钢, 热镀锌圆钢, 热镀锌角钢, 热镀锌钢板, 热镀锌钢管, 热镀锌扁铁, 镀锌, 镀锌钢, 镀锌扁钢, 镀锌圆钢, 镀锌角钢, 镀锌钢板, 镀锌钢管, 镀锌扁铁, galvanized_steel, galvanised, galvanized, hot-dip galvanized steel, 热镀锌钢带, 热浸镀锌扁钢, 热浸镀锌圆钢]}
      stainless_steel: {zh: 不锈钢, en: stainless steel, also: [不锈钢板, 不锈钢管, 不锈钢带, stainless, 304不锈钢, 316不锈钢, SUS304, SUS316]}
      copper_clad_steel: {zh: 铜包钢, en: copper-clad steel, also: [铜覆钢, 镀铜钢]}
      aluminium: {zh: 铝, en: aluminium, also: [铝合金, 铝材, 铝线, 铝排, 铝板, 铝芯线, BLV, aluminum, Al, aluminium alloy, aluminum alloy, 断桥铝, 铝合金窗, 铝合金门]}
      wood: {zh: 木, en: wood, also: [木材, 木质, 木制, 实木, timber, 木门, wooden, 木窗, 木框]}
      plastic: {zh: 塑料, en: plastic, also: [PVC, 塑钢, 聚氯乙烯, UPVC, PE, PPR, 塑钢窗, 尼龙]}
      frp: {zh: 玻璃钢, en: glass fibre, also: [玻璃纤维, GRP, fibreglass, fiberglass, 环氧树脂, 复合玻璃钢]}
      glass: {zh: 玻璃, en: glass, also: [钢化玻璃]}
      other: {zh: 其他, en: other, also: [其它]}
  support:
    kind: choice
    broad_words:
      - {words: [金属, 金属管, 金属杆], may_mean: [steel_pipe, aluminium_pipe]}
      - {words: [非金属, 非金属管, 绝缘杆, 绝缘管], may_mean: [frp_pipe, pvc_pipe]}
    choices:
      steel_pipe: {zh: 钢管, en: steel pipe, also: [钢, 镀锌钢管, 热镀锌钢管, 不锈钢管, steel, 无缝钢管, 焊接钢管, 热浸镀锌钢管, 不锈钢, 镀锌管, 钢杆, 铁管]}
      frp_pipe: {zh: 玻璃钢管, en: glass-fibre pipe, also: [玻璃钢, 高强度玻璃钢管, frp, 玻璃钢杆, 玻璃纤维, 玻璃纤维管, 高强度玻璃钢, FRP管, GRP]}
      aluminium_pipe: {zh: 铝管, en: aluminium pipe, also: [铝合金管, aluminum_pipe, aluminium, 铝, 铝合金]}
      pvc_pipe: {zh: 塑料管, en: PVC pipe, also: [PVC管, pvc, plastic_pipe, 塑料, UPVC管, PE管]}
      other: {zh: 其他, en: other, also: [其它]}
  containment:
    kind: choice
    notation: conduit
    broad_words:
      - {words: [桥架, 金属桥架, 电缆桥架, 镀锌桥架, 托盘, 托盘式桥架, CT], may_mean: [metal_trunking, open_tray]}
      - {words: [线槽, 槽盒, 槽], may_mean: [metal_trunking, plastic_trunking]}
      - {words: [管, 套管, 线管, 导管, 保护管, 波纹管, 软管], may_mean: [metal_pipe, plastic_pipe]}
      - {words: [金属软管, 金属波纹管, 蛇皮管, CP], may_mean: [metal_pipe, none]}
      - {words: [暗敷, 埋地, 电缆沟, 地沟, 竖井], may_mean: [metal_pipe, metal_trunking, plastic_pipe, plastic_trunking, open_tray, none]}
    choices:
      metal_pipe: {zh: 金属管, en: metal pipe, also: [穿金属管, 钢管, 穿钢管, 镀锌钢管, steel_pipe, metal conduit, KBG管, JDG管, SC管, steel conduit, SC, RC, MT, TC, KBG, JDG, 热镀锌钢管, 镀锌管, 焊接钢管, 不锈钢管, 铁管, 金属导管, 金属线管, 钢导管, 金属屏蔽管, 钢管埋地, 金属管埋地, 钢管屏蔽, 金属管屏蔽]}
      metal_trunking: {zh: 金属线槽, en: metal trunking, also: [金属槽, 金属屏蔽槽, 屏蔽槽, 金属槽盒, 封闭金属桥架, 钢制线槽, 镀锌线槽, 金属屏蔽线槽, steel trunking, MR, SR, 槽式桥架, 金属槽式桥架, 封闭式金属桥架, 封闭式桥架, 封闭桥架, 封闭金属线槽, 封闭式金属线槽, 金属槽道, 不锈钢线槽, 铝合金线槽, 铁线槽, 屏蔽线槽]}
      plastic_pipe: {zh: 塑料管, en: plastic pipe, also: [PVC管, 穿PVC管, 穿塑料管, pvc_pipe, pvc, plastic, plastic conduit, PVC conduit, PC, FPC, KPC, PE管, UPVC管, PVC线管, PVC套管, 塑料套管, 塑料波纹管, 硬塑料管, 阻燃塑料管, PPR管]}
      plastic_trunking: {zh: 塑料线槽, en: plastic trunking, also: [PVC线槽, pvc_trunking, PR, 塑料槽, PVC槽, 塑料槽板, PVC槽板]}
      open_tray: {zh: 敞开式桥架, en: open tray, also: [开放式桥架, 梯架, 网格桥架, tray, cable tray, CL, 梯式桥架, 梯级式桥架, 网格式桥架, 走线架, 无盖桥架, 敞开桥架]}
      none: {zh: 明敷, en: exposed, also: [无, 裸露, 直敷, 未穿管, open, 明线, bare, loose, unprotected, 直接敷设, 无保护, 无屏蔽, 未穿, 不穿管, 裸敷, 架空, 直埋, DB]}
  system:
    kind: choice
    broad_words:
      - {words: [TN], may_mean: [TN-S, TN-C, TN-C-S]}
      - {words: [三相五线, 单相三线], may_mean: [TN-S, TN-C-S]}
      - {words: [三相四线], may_mean: [TN-C, TN-C-S, TT]}
    choices:
      TN-S: {zh: TN-S, en: TN-S, also: [TN-S系统]}
      TN-C: {zh: TN-C, en: TN-C, also: [TN-C系统]}
      TN-C-S: {zh: TN-C-S, en: TN-C-S, also: [TN-C-S系统]}
      TT: {zh: TT, en: TT, also: [TT系统]}
      IT: {zh: IT, en: IT, also: [IT系统]}
  earthed_ends:
    kind: choice
    broad_words:
      - {words: [接地, 已接地, 是, 有, 可靠接地, 接地良好, 多点接地], may_mean: [one_end, both_ends]}
    choices:
      none: {zh: 未接地, en: not earthed, also: [无, 否, 不接地, "no", "false", neither, 均未接地, 两端未接地, 两端均未接地, 悬空, 没有接地, 未做]}
      one_end: {zh: 一端接地, en: at one end, also: [一端, 单端, 单端接地, 单点接地, one, 仅一端接地, 一端已接地, 首端接地, 末端接地, 单侧接地, 一点接地]}
      both_ends: {zh: 两端接地, en: at both ends, also: [两端, 双端, 双端接地, both, 两端均接地, 首尾接地, 首尾两端接地, 两端已接地, 两端均已接地, 两端可靠接地, 首末端接地, 首末两端接地, 两侧接地, 两头接地]}
  spd_state:
    label: {zh: 工作状态, en: working state}
    kind: choice
    yearly: true
    hint: {zh: 按状态指示窗或测试结果填写。, en: By its indicator or a test.}
    broad_words:
      - {words: [黄, 黄色, 老化, 告警, 指示灯不亮, 红灯], may_mean: [normal, failed]}
    choices:
      normal: {zh: 正常, en: normal, also: [良好, 完好, 绿, 绿色, ok, good, green, 工作正常, 运行正常, 状态正常, 指示正常, 显示正常, 未劣化, 无劣化, 未失效, 有效, 合格, 绿灯, 窗口绿色, 指示绿色, 显示绿色, √]}
      failed: {zh: 失效, en: failed, also: [损坏, 已损坏, 已失效, 劣化, 已劣化, 故障, 烧毁, 击穿, 脱扣, 红, 红色, 异常, 不正常, red, faulty, 已脱扣, 烧坏, 烧焦, 炸裂, 变红, 窗口变红, 窗口红色, 指示红色, 显示红色, 不合格, 已击穿, 模块损坏, 模块失效, 模块缺失, ×]}
  purpose:
    kind: choice
    classifies: true
    choices:
      radar: {zh: 保护雷达天线, en: radar protection, also: [雷达, 雷达天线, 天线, 保护雷达, 保护天线, 保护天线罩, 天线罩]}
      perimeter: {zh: 周边防护, en: perimeter protection, also: [周边, 外围, 周界, 周边保护]}
      other: {zh: 其他, en: other, also: [其它]}

# The fields that a table has without declaring them. A single record has no id.
common_fields:
  id:
    label: {zh: 编号, en: id}
    kind: text
    required: true
    hint: {zh: 自定，全站不重复，历年保持不变；其他表用它指代本行。, en: "Your choice: unique in the station and the same every year. Other rows refer to it."}
  name:
    label: {zh: 名称, en: name}
    kind: text
    hint: {zh: 报告中显示的名称。, en: What the report calls it.}
  note: {label: {zh: 备注, en: note}, kind: text}
