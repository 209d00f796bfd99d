# Geometry that cannot be true. What is doubted here shelters nothing and passes nothing.
format: 1

parameters:
  least_storey:
    value: 2 m
    ours: true
    label: {zh: 可信的最小平均层高, en: lowest believable storey}
  greatest_storey:
    value: 20 m
    ours: true
    label: {zh: 可信的最大平均层高, en: highest believable storey}
  greatest_mound:
    value: 5 m
    ours: true
    label: {zh: 地面架设的接闪杆，杆底高出地面的最大高度, en: highest that the base of a rod on the ground may be}
  tallest_roof_mount:
    value: 10 m
    ours: true
    label: {zh: 屋面天线或障碍灯高出屋面的最大高度, en: farthest that an antenna or an obstruction light stands above its roof}
  least_antenna_share:
    value: "0.2"
    ours: true
    label: {zh: 可信的天线直径与天线罩直径的最小比值, en: smallest believable antenna as a share of its radome's diameter}

define:
  - name: is_shaft
    of: buildings
    # A radar tower may have a hall at its foot, a room at its head and only stairs between.
    value: lattice_tower or (this in platforms and floors > 1)

  - name: is_tower_in_podium
    of: building_pairs
    value: >-
      any(tower in [first, second]: any(podium in [first, second]: tower.height > podium.height
        and encloses(podium, tower, plan_tolerance) and not encloses(tower, podium, plan_tolerance)))

  - name: surrounding_buildings
    of: [radome, rods, fixtures]
    label: {zh: 平面位置所在的建筑物, en: buildings whose outline it is within}
    value: "select(b in buildings: distance_outside(this, b) < 0 m)"

  - name: roofs_beneath
    of: [radome, rods]
    label: {zh: 其下的屋面, en: roofs beneath it}
    value: "[building, surrounding_buildings]"

  - name: floats_above_roof
    of: rods
    value: "base > max(b in roofs_beneath: b.height) + level_tolerance"

  - name: floats_above_ground
    of: rods
    # A far rod may stand on a rise, and the rods of a radome with no building on its own steel tower.
    value: base > greatest_mound and not exists([carrying_buildings, surrounding_buildings]) and exists(platforms) and this in radar_rods

  - name: depth_in_radome
    of: fixtures
    label: {zh: 深入天线罩的距离, en: depth within the radome}
    value: radome.diameter / 2 - hypot(horizontal_distance(this, radome), z - radome.z)

  - name: depth_in_radome
    of: rods
    label: {zh: 深入天线罩的距离, en: depth within the radome}
    value: radome.diameter / 2 - hypot(horizontal_distance(this, radome), min(max(base, radome.z), top) - radome.z)

  - name: room_for_glass_fibre
    of: rods
    label: {zh: 钢管顶端至顶部金属体的距离, en: length between the steel pipe and the metal tip}
    value: top - tip_length - steel_top

rules:
  - id: qxt2-4.1-storeys-against-height
    clause: "4.1"
    title: {zh: 建筑物的层数与高度不相称, en: The building's height does not fit its number of floors}
    for: buildings
    doubt_if: height < floors * least_storey or (height > floors * greatest_storey and not is_shaft)
    doubts: [height, floors]
    fix:
      zh: 请核对：高度是屋面距地面的高度，不是层高或海拔；层数只计地上各层；铁塔请将“钢结构塔架”填“是”
      en: "Check both. The height is from the ground to the roof, not of one storey or above the sea; count the floors above ground; mark a steel lattice tower as one"
    examples:
      - {set: {office.height: 4 m}, expect: not_applicable}
      - {set: {office.height: 3.99 m}, expect: unknown, doubted: [office.height, office.floors]}
      - {set: {office.height: 40 m}, expect: not_applicable}
      - {set: {office.height: 40.1 m}, expect: unknown}
      - {set: {tower.height: 80 m, tower.floors: 2}, expect: not_applicable}
      - {set: {tower.floors: 1}, expect: unknown}
      - {set: {tower.floors: 1, tower.lattice_tower: true}, expect: not_applicable}

  - id: qxt2-4.1-buildings-overlap
    clause: "4.1"
    title: {zh: 两座建筑物的平面轮廓相互重叠, en: The outlines of two buildings overlap}
    for: building_pairs
    doubt_if: overlap(first, second, plan_tolerance) and not is_tower_in_podium
    doubts: [first.outline, second.outline]
    fix:
      zh: 请核对各角点的坐标，全站使用同一原点；塔楼可以整个位于裙楼的轮廓之内，只有一部分在内的，裙楼的轮廓应扣除该部分
      en: "Check the corners, which share one origin. A tower may stand wholly within its podium's outline; if only a part does, leave that part out of the podium"
    examples:
      - {set: {powerhouse.outline: [[9.5, -4], [18, -4], [18, 4], [9.5, 4]]}, expect: not_applicable}
      - {set: {powerhouse.outline: [[9.49, -4], [18, -4], [18, 4], [9.49, 4]]}, expect: unknown, doubted: [powerhouse.outline, tower.outline]}
      # A tower may rise out of a lower and wider podium, whichever is named first.
      - {set: {powerhouse.outline: &podium [[-30, -15], [9.5, -15], [9.5, 15], [-30, 15]]}, expect: not_applicable}
      - {set: {powerhouse.outline: [[-30, -15], [9.49, -15], [9.49, 15], [-30, 15]]}, expect: unknown}
      - {set: {powerhouse.outline: *podium, powerhouse.height: 30 m}, expect: unknown}
      - {set: {powerhouse.outline: [[-10, -10], [10, -10], [10, 10], [-10, 10]]}, expect: unknown}
      - {set: {powerhouse.outline: &core [[-4, -4], [4, -4], [4, 4], [-4, 4]]}, expect: unknown}
      - {set: {powerhouse.outline: *core, powerhouse.height: 31 m}, expect: not_applicable}

  - id: qxt2-7.2-radome-off-building
    clause: "7.2"
    title: {zh: 天线罩不在所填建筑物的上方, en: The radome is not over the building that it names}
    for: radome
    doubt_if: distance_outside(this, building) > 0 m
    doubts: [x, y, building]
    fix: &off_building
      zh: 请核对其坐标、所在建筑物和该建筑物的平面轮廓；立于地面的，所在建筑物留空
      en: "Check its position, its building and that building's outline; leave the building blank if it stands on the ground"
    examples:
      - {set: {radome.x: 10}, expect: not_applicable}
      - {set: {radome.x: 10.01}, expect: unknown, doubted: [radome.x, radome.y, radome.building]}
      - {set: {radome.x: 60}, unset: [radome.building], expect: not_applicable}

  - id: qxt2-7.2-radome-inside-building
    clause: "7.2"
    title: {zh: 天线罩球心或天线下沿低于屋面或地面, en: The radome's centre or the antenna's lower edge is below the roof or the ground}
    for: radome
    doubt_if: "z <= 0 m or any(b in roofs_beneath: z < b.height or antenna_lower_edge < b.height)"
    doubts: [z, antenna_lower_edge]
    fix:
      zh: 各高度一律自地面起算，不是自屋面起算；请连同建筑物的高度一并核对
      en: "Give every height from the ground, not from the roof, and check the building's height too"
    examples:
      - {set: {radome.z: 30 m, radome.antenna_lower_edge: 30 m}, expect: not_applicable}
      - {set: {radome.z: 29.9 m}, expect: unknown, doubted: [radome.z, radome.antenna_lower_edge]}
      - {set: {radome.antenna_lower_edge: 29.9 m}, expect: unknown}
      - {set: {radome.z: 6.5 m}, unset: [radome.building], expect: unknown}
      - {set: {radome.z: 6.5 m}, unset: [tower.outline], expect: unknown}
      - {set: {radome.x: 60, radome.z: 0 m}, unset: [radome.building], expect: unknown}
      - {set: {radome.x: 60, radome.z: 0.1 m}, unset: [radome.building], expect: not_applicable}

  - id: qxt2-7.2-antenna-outside-radome
    clause: "7.2"
    title: {zh: 天线下沿不在天线罩的下半球之内, en: The antenna's lower edge is not within the lower half of the radome}
    for: radome
    doubt_if: antenna_lower_edge < z - diameter / 2 or antenna_lower_edge > z
    doubts: [z, diameter, antenna_lower_edge]
    fix:
      zh: 请核对：球心高度不是罩底或罩顶的高度，直径不是半径，各高度均自地面起算
      en: "Check all three: the height is that of the centre, the diameter is not the radius, and heights are from the ground"
    examples:
      - {set: {radome.antenna_lower_edge: 30.6 m}, expect: not_applicable}
      - {set: {radome.antenna_lower_edge: 30.59 m}, expect: unknown, doubted: [radome.z, radome.diameter, radome.antenna_lower_edge]}
      - {set: {radome.antenna_lower_edge: 36.5 m}, expect: not_applicable}
      - {set: {radome.antenna_lower_edge: 36.51 m}, expect: unknown}

  - id: qxt2-7.2-antenna-at-centre
    clause: "7.2"
    title: {zh: 天线下沿几乎与天线罩球心等高, en: The antenna's lower edge is almost level with the radome's centre}
    for: radome
    where: antenna_lower_edge <= z
    doubt_if: z - antenna_lower_edge < least_antenna_share * diameter / 2
    doubts: [z, antenna_lower_edge]
    fix:
      zh: 请核对：球心约与天线的中心等高，天线下沿是仰角为零时天线的最低点
      en: "Check both: the radome's centre is about level with that of the dish, and the lower edge is the dish's lowest point at zero elevation"
    examples:
      - {set: {radome.z: 33.38 m}, expect: not_applicable}
      - {set: {radome.z: 33.37 m}, expect: unknown, doubted: [radome.z, radome.antenna_lower_edge]}
      - {set: {radome.z: 32.2 m}, expect: unknown}
      - {set: {radome.z: 32.19 m}, expect: not_applicable}

  - id: qxt2-7.2-rod-through-radome
    clause: "7.2"
    title: {zh: 接闪杆穿过天线罩, en: The rod passes through the radome}
    for: rods
    doubt_if: depth_in_radome > plan_tolerance
    doubts: [x, y]
    fix: {zh: 请核对接闪杆和天线罩的坐标，以及天线罩的直径, en: "Check the positions of the rod and the radome, and the radome's diameter"}
    examples:
      - {set: {rod-ne.x: 5.4, rod-ne.y: 0}, expect: not_applicable}
      - {set: {rod-ne.x: 5.39, rod-ne.y: 0}, expect: unknown, doubted: [rod-ne.x, rod-ne.y]}
      # A short rod may stand under the radome's bulge, and one on its crown is clear of it.
      - {set: {rod-ne.x: 5, rod-ne.y: 0, rod-ne.top: 31 m}, expect: not_applicable}
      - {set: {rod-ne.x: 0, rod-ne.y: 0, rod-ne.base: 42.4 m}, expect: not_applicable}

  - id: qxt2-7.2-rod-off-roof
    clause: "7.2"
    title: {zh: 接闪杆不在所填建筑物的屋面范围内, en: The rod stands off the roof that it names}
    for: rods
    doubt_if: distance_outside(this, building) > plan_tolerance
    doubts: [x, y, building]
    fix: *off_building
    examples:
      - {set: {rod-ne.x: 10.5}, expect: not_applicable}
      - {set: {rod-ne.x: 10.51}, expect: unknown, doubted: [rod-ne.x, rod-ne.y, rod-ne.building]}

  - id: qxt2-7.2-rod-inside-building
    clause: "7.2"
    title: {zh: 接闪杆的杆底或杆顶低于所在的屋面, en: The rod's base or tip is below the roof that it stands on}
    for: rods
    doubt_if: "any(b in roofs_beneath: top <= b.height or base < b.height - level_tolerance)"
    doubts: [base, top, steel_top]
    fix:
      zh: 各高度一律自地面起算，不是自屋面起算；立于地面的，请核对其坐标，所在建筑物留空
      en: "Give every height from the ground, not from the roof. If it stands on the ground, check its position and leave its building blank"
    examples:
      - {set: {rod-ne.base: 28.5 m}, expect: not_applicable}
      - {set: {rod-ne.base: 28.49 m}, expect: unknown, doubted: [rod-ne.base, rod-ne.top, rod-ne.steel_top]}
      - {set: {rod-ne.base: 29 m, rod-ne.top: 30 m}, expect: unknown}
      - {set: {rod-ridge-n.y: 9.99}, expect: unknown}
      - {set: {rod-ridge-n.y: 10}, expect: not_applicable}

  - id: qxt2-7.2-rod-in-the-air
    clause: "7.2"
    title: {zh: 接闪杆的杆底悬空，高出其下的屋面或地面, en: The rod's base is in the air above the roof or the ground}
    for: rods
    doubt_if: floats_above_roof or floats_above_ground
    doubts: [base, top]
    fix:
      zh: 请核对杆底高度、坐标和所在建筑物；装在铁塔、支架或高地上的，杆底按其下的屋面或地面填写
      en: "Check its base, position and building. For a rod on a mast, a frame or a rise, give the roof or the ground beneath as its base"
    examples:
      - {set: {rod-ne.base: 31.5 m}, expect: not_applicable}
      - {set: {rod-ne.base: 31.51 m}, expect: unknown, doubted: [rod-ne.base, rod-ne.top]}
      - {set: {rod-ne.base: 31.51 m}, unset: [rod-ne.building], expect: unknown}
      - {set: {rod-ne.x: 12, rod-ne.base: 5 m}, unset: [rod-ne.building], expect: not_applicable}
      - {set: {rod-ne.x: 12, rod-ne.base: 5.01 m}, unset: [rod-ne.building], expect: unknown}
      - {set: {rod-ne.x: 10.3}, expect: not_applicable}
      - {set: {rod-ne.base: 20 m}, unset: [rod-ne.building], expect: not_applicable}
      - {set: {rod-ne.building: powerhouse}, expect: not_applicable}
      - {set: {rod-ridge-n.base: 6 m}, expect: not_applicable}
      # With no building under the radome, its rods may stand on its own steel tower.
      - {set: {rod-ne.x: 12, radome.x: 60}, unset: [rod-ne.building, radome.building], expect: not_applicable}

  - id: qxt2-7.2-fixture-off-building
    clause: "7.2"
    title: {zh: 室外设施远离所填的建筑物, en: The fixture is far from the building that it names}
    for: fixtures
    doubt_if: distance_outside(this, building) > bracket_reach
    doubts: [x, y, building]
    fix: *off_building
    examples:
      - {set: {ac-outdoor.x: 12}, expect: not_applicable}
      - {set: {ac-outdoor.x: 12.01}, expect: unknown, doubted: [ac-outdoor.x, ac-outdoor.y, ac-outdoor.building]}

  - id: qxt2-7.2-fixture-inside
    clause: "7.2"
    title: {zh: 室外设施位于建筑物或天线罩的内部, en: The fixture is inside a building or the radome}
    for: fixtures
    doubt_if: "any(b in surrounding_buildings: z < b.height) or depth_in_radome > plan_tolerance"
    doubts: [x, y, z]
    fix:
      zh: 高度一律自地面起算，不是自屋面起算；挂在外墙上的，坐标应在轮廓之外
      en: "Give its height from the ground, not from the roof. If it hangs on a wall, give a position outside the outline"
    examples:
      - {set: {ac-outdoor.z: 30 m}, expect: not_applicable}
      - {set: {ac-outdoor.z: 29.99 m}, expect: unknown, doubted: [ac-outdoor.x, ac-outdoor.y, ac-outdoor.z]}
      - {set: {ac-outdoor.x: 10, ac-outdoor.z: 12 m}, expect: not_applicable}
      - {set: {beacon.z: 41.9 m}, expect: not_applicable}
      - {set: {beacon.z: 41.89 m}, expect: unknown}

  - id: qxt2-7.2-fixture-height-from-roof
    clause: "7.2"
    title: {zh: 屋面边缘的天线或障碍灯低于屋面，高度可能是自屋面起算的, en: An antenna or an obstruction light at the roof's edge is below that roof}
    # Other fixtures often hang low on a wall. One that is within the outline is the matter of the rule above.
    for: "[wireless_antennas, fixtures(kind: obstruction_light)]"
    where: distance_outside(this, building) >= 0 m and distance_outside(this, building) <= plan_tolerance
    doubt_if: z < building.height and z <= tallest_roof_mount
    doubts: [z]
    fix:
      zh: 高度一律自地面起算，不是自屋面起算；确实挂在外墙上的，所在建筑物留空
      en: "Give its height from the ground, not from the roof. If it does hang on the wall, leave its building blank"
    setup: {set: {radio-antenna.y: 10, radio-antenna.z: 10 m}}
    examples:
      - {expect: unknown, doubted: [radio-antenna.z]}
      - {unset: [radio-antenna.building], expect: not_applicable}
      - {set: {radio-antenna.z: 10.01 m}, expect: not_applicable}
      - {set: {tower.height: 10 m}, expect: not_applicable}
      - {set: {radio-antenna.y: 9.99}, expect: not_applicable}
      - {set: {radio-antenna.y: 10.5}, expect: unknown}
      - {set: {radio-antenna.y: 10.51}, expect: not_applicable}
      - {set: {beacon+ac-outdoor.x: 10, beacon+ac-outdoor.z: 2 m}, expect: unknown, findings: {beacon: unknown, ac-outdoor: none}}

  - id: qxt2-7.3-tip-too-long
    clause: "7.3"
    title: {zh: 顶部金属体伸到了钢管，其间容不下玻璃钢管, en: "The metal tip reaches down to the steel pipe, and leaves no room for the glass fibre"}
    for: rods
    # A steel pipe that rises into the beam is a breach, whatever the tip's length.
    where: upper_support == frp_pipe and steel_top <= radome.antenna_lower_edge and not stays_below_beam
    doubt_if: room_for_glass_fibre <= 0 m
    doubts: [tip_length, upper_support]
    fix: {zh: 请核对：顶部金属体的长度不是全杆的长度；上段是金属管的请如实填写, en: "Check both: the tip's length is not that of the whole rod, and an upper support of metal must be listed as such"}
    examples:
      - {set: {rod-ne.tip_length: 12.99 m}, expect: not_applicable}
      - {set: {rod-ne.tip_length: 13 m}, expect: unknown, doubted: [rod-ne.tip_length, rod-ne.upper_support]}
      - {set: {rod-ne.tip_length: 25 m, rod-ne.steel_top: 32.2 m}, expect: unknown}
      - {set: {rod-ne.tip_length: 13 m, rod-ne.upper_support: steel_pipe}, expect: not_applicable}
      - {set: {rod-ne.steel_top: 44.5 m}, expect: not_applicable}
      - {set: {rod-ne.top: 32.2 m}, expect: not_applicable}

  - id: qxt2-7.4-steel-top-outside-rod
    clause: "7.4"
    title: {zh: 钢管顶端不在杆底与杆顶之间, en: The steel pipe does not end between the rod's base and its tip}
    for: rods
    doubt_if: steel_top < base or steel_top > top
    doubts: [steel_top]
    fix: {zh: 钢管顶端高度自地面起算，不是钢管的长度；请连同杆底、杆顶高度一并核对, en: "Give the top of the pipe from the ground, not its length, and check the base and the tip too"}
    examples:
      - {set: {rod-ne.steel_top: 30 m, rod-nw.steel_top: 45 m}, expect: not_applicable}
      - {set: {rod-ne.steel_top: 29.99 m}, expect: unknown, doubted: [rod-ne.steel_top]}
      - {set: {rod-ne.steel_top: 45.01 m}, expect: unknown}
