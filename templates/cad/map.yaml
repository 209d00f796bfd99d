# The default CAD map. docs/cad.md explains how to add one of your own.
format: 1

things:
  # Other views of the same things, and what is merely named after them.
  - is: ignored
    layers: &other ["*保护范围*", "*剖面*", "*立面*", "*大样*", "*详图*", "*图例*", "*尺寸*", "*基础*", "*不符合项*",
      "*ZONE*", "*SECTION*", "*ELEVATION*", "*DETAIL*", "*LEGEND*", "*DIMENSIONS*", "*FOUNDATION*", "*BREACHES*"]
    blocks: *other
  - {is: axis, blocks: ["*雷达轴线*", "*RADAR AXIS*"]}
  - {is: north, blocks: ["*指北针*", "*NORTH ARROW*", NORTH]}

  # Before rods and the radome, whose names these often hold.
  - is: terminals
    layers: &terminals ["*接地端子*", "*等电位*端子*", "*预留端子*", "*TERMINALS*", "*EARTH TERMINAL*", "*BONDING TERMINAL*"]
    blocks: *terminals
  - is: fixtures
    layers: &lights ["*障碍灯*", "*航标灯*", "*OBSTRUCTION LIGHT*", "*BEACON*"]
    blocks: *lights
    set: {kind: obstruction_light}
  - is: fixtures
    layers: &decoration ["*装饰灯*", "*景观灯*", "*彩灯*", "*DECORATIVE LIGHT*"]
    blocks: *decoration
    set: {kind: decorative_light}
  - is: fixtures
    layers: &units ["*室外机*", "*空调外机*", "*AC UNIT*", "*OUTDOOR UNIT*"]
    blocks: *units
    set: {kind: ac_unit}
  - is: fixtures
    layers: &antennas ["*无线*天线*", "*通信天线*", "*微波天线*", "*WIRELESS ANTENNA*"]
    blocks: *antennas
    set: {kind: wireless_antenna}
  - is: fixtures
    layers: &fixtures ["*室外设施*", "*屋面设备*", "*FIXTURE*", "*FIXTURES*"]
    blocks: *fixtures

  - is: rods
    layers: &perimeter ["*周边*接闪杆*", "*周边*避雷针*", "*PERIMETER ROD*", "*PERIMETER RODS*"]
    blocks: *perimeter
    set: {purpose: perimeter}
  - is: rods
    layers: &rods ["*接闪杆*", "*接闪针*", "*避雷针*", "*ROD*", "*RODS*", "*AIR TERMINAL*"]
    blocks: *rods
  - is: wires
    layers: &wires ["*接闪线*", "*避雷线*", "*LPS WIRE*", "*LPS WIRES*", "*SHIELD WIRE*", "*CATENARY*"]
    blocks: *wires
  - is: radome
    layers: &radome ["*天线罩*", "*雷达罩*", "*RADOME*"]
    blocks: *radome
  - is: buildings
    layers: &buildings [建筑, 雷达楼, "*建筑*轮廓*", "*屋面轮廓*", "*建筑物*", "*BUILDING*", "*BUILDINGS*", "*ROOF OUTLINE*"]
    blocks: *buildings

# Besides these, the name or label of any field is a tag. A bare 标高 is left out where it could be foot or top.
attributes:
  buildings:
    height: [屋面标高, 屋顶标高, 建筑高度, H, ROOF LEVEL]
    roof_mesh: [接闪网格, 避雷网格, MESH]
  radome:
    z: [球心标高, 中心标高, 中心高度, CENTRE LEVEL, CENTER LEVEL]
    diameter: [D, DIA, 外径]
    antenna_lower_edge: [天线下沿标高]
  rods:
    top: [杆顶标高, 针尖标高, 针顶标高, 顶标高, 顶部标高, TOP LEVEL, TIP LEVEL]
    base: [杆底标高, 基座标高, 底标高, 底部标高, BASE LEVEL]
    length: [杆长, 针长, 长度, L, LENGTH]
    length_or_top: [杆高, 针高, 高度, H, HEIGHT]
    steel_top: [钢管顶标高, 钢管顶端标高]
  wires:
    level: [标高, 高度, LEVEL, HEIGHT]
  fixtures:
    z: [顶标高, 顶部标高, 最高点标高, TOP, TOP LEVEL]
    size: [尺寸]
  terminals:
    floor: [楼层]
    near: [服务对象]
