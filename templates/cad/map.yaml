# The default CAD map. docs/cad.md explains how to add one of your own.
format: 1

things:
  # Other views of the same things, and what is merely named after them.
  - is: ignored
    layers: &other ["*保护范围*", "*剖面*", "*立面*", "*大样*", "*详图*", "*图例*", "*尺寸*", "*基础*", "*螺栓*", "*不符合项*",
      "*ZONE*", "*SECTION*", "*ELEVATION*", "*DETAIL*", "*LEGEND*", "*DIMENSIONS*", "*FOUNDATION*", "*BOLT*", "*BOLTS*", "*BREACHES*"]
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
  - is: fixtures
    layers: &others ["*卫星天线*", "*摄像*", "*风速仪*", "*风向标*", "*太阳能*", "*冷却塔*", "*SATELLITE DISH*", "*CAMERA*"]
    blocks: *others
    set: {kind: other}

  # 天正 exports its tape on WIRE-避雷 or LWIRE, and its earth conductors on WIRE-接地.
  - is: test_point
    layers: &tests ["*测试点*", "*测试卡*", "*测试板*", "*断接卡*", "*TEST POINT*", "*TEST POINTS*", "*TEST JOINT*"]
    blocks: *tests
  - is: down_conductor
    layers: &downs ["*引下线*", "*引下点*", "*DOWN CONDUCTOR*", "*DOWN CONDUCTORS*", "*DOWN LEAD*", "*LPS DOWN*"]
    blocks: *downs
  - is: roof_tape
    layers: ["*接闪带*", "*避雷带*", "*接闪网*", "*避雷网*", WIRE-避雷, WIRE-防雷, WIRE-接闪, LWIRE,
      "*ROOF TAPE*", "*ROOF MESH*", "*LPS TAPE*", "*LPS MESH*"]
  - is: ring_link
    layers: &links ["*接地连接*", "*接地*连接线*", "*RING LINK*", "*RING LINKS*", "*EARTH LINK*", "*EARTH LINKS*"]
    blocks: *links
  - is: earth_ring
    layers: ["*环形接地*", "*环型接地*", "*接地环*", "*接地体*", "*接地线*", "*接地网*", WIRE-接地, 接地,
      "*EARTH RING*", "*GROUND RING*", "*RING ELECTRODE*"]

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

  # Blocks that do not stand above a roof. Any other unknown block on one is a doubt.
  - is: background
    layers: &flat ["*轴线*", "*轴号*", "*轴网*", "*标高*", "*标注*", "*索引*", "*图框*", "*雨水*", "*落水*", "*地漏*", "*排水*", "*坡度*", "*箭头*",
      "*门窗*", "*楼梯*", "*家具*", "*洁具*", "*支持卡*", 柱, "*柱子*", "*结构柱*", "*AXIS*", "*DOTE*", "DIM *", "PUB *", "*WALL*", "*COLUMN*",
      "*DOOR*", "*WINDOW*", "*STAIR*", "*DRAIN*", "*TITLE*"]
    blocks: *flat

# Besides these, the name or label of any field is a tag. A bare 标高 is left out where it could be foot or top.
attributes:
  buildings:
    height: [屋面标高, 屋面, 平台标高, 屋顶标高, 建筑高度, H, ROOF LEVEL]
    roof_mesh: [接闪网格, 避雷网格, MESH]
  radome:
    z: [球心标高, 中心标高, 中心高度, CENTRE LEVEL, CENTER LEVEL]
    diameter: [D, DIA, 外径]
    radius: [半径, R, RADIUS]
    antenna_lower_edge: [天线下沿标高]
  rods:
    top: [杆顶标高, 杆顶, 针顶, 针尖, 杆顶高程, 顶端标高, TOP, TIP, 针尖标高, 针顶标高, 顶标高, 顶部标高, TOP LEVEL, TIP LEVEL]
    base: [杆底标高, 杆底, 杆底高程, 基座标高, 底标高, 底部标高, BASE LEVEL]
    length: [杆长, 针长, 长度, L, LENGTH]
    length_or_top: [杆高, 针高, 高度, H, HEIGHT]
    steel_top: [钢管顶标高, 钢管顶端标高]
  wires:
    level: [标高, 高度, LEVEL, HEIGHT]
  fixtures:
    z: [顶标高, 顶部标高, 顶高, 最高点标高, TOP, TOP LEVEL]
    size: [尺寸]
  terminals:
    floor: [楼层]
    near: [服务对象]
