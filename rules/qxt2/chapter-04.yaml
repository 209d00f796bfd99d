# Chapter 4: principles. Of GB 50057, only the class II figures below are checked.
format: 1

parameters:
  sphere_radius:
    value: 45 m
    label: {zh: 滚球半径, en: sphere radius}
  spacing_shortfall:
    value: "0.2"
    ours: true
    label: {zh: 引下线间距之和可小于周长的比例, en: share by which the spacings of down conductors may fall short of the perimeter}

define:
  - name: roof_shelter
    of: buildings
    label: {zh: 屋面至接闪杆保护范围边界的距离, en: distance from the roof to the edge of the zone that rods protect}
    value: roof_margin(this, sphere_radius)

  - name: relies_on_metal_roof
    of: buildings
    value: metal_roof != none and not has_roof_mesh and roof_shelter < 0 m

  - name: down_conductors_for_perimeter
    of: buildings
    label: {zh: 所需根数（沿周长每 18 m 一根，至少两根）, en: "number needed (one for every 18 m of the perimeter, and at least two)"}
    value: max(2, round_up(perimeter(this), 18 m) / 18 m)

rules:
  - id: qxt2-4.1-roof-mesh
    clause: "4.1"
    level: shall
    title: {zh: 屋面接闪网格或接闪杆保护（第二类防雷建筑物）, en: "Roof of a class II building: a mesh, or rods that shelter it"}
    requirement:
      zh: "屋面应敷设网格不大于{roof_mesh <=}的接闪网，或全部处于接闪器的保护范围内"
      en: "A roof shall have a mesh no wider than {roof_mesh <=}, or lie wholly in the protected zone"
    breach:
      - when: exists(roof_mesh)
        zh: "屋面接闪网格为{roof_mesh}，网格过大"
        en: "has too wide a roof mesh, {roof_mesh}"
      - when: not exists(roof_mesh)
        zh: "屋面未敷设接闪网"
        en: "has no roof mesh"
      - unmet: roof_shelter
        zh: "且屋面未全部处于接闪器的保护范围内"
        en: "is not wholly in the protected zone"
    absence:
      zh: "台站记录中没有任何建筑物"
      en: "The station's record lists no building"
    for: buildings
    where: not relies_on_metal_roof
    empty: breach
    require: has_roof_mesh or roof_shelter >= 0 m
    fix: {zh: "敷设或加密屋面接闪网，或增设接地的接闪杆，使{required}", en: "Lay or tighten the roof mesh, or add earthed rods: {required}"}
    examples:
      - {set: {tower.roof_mesh: 10×10 m, office.roof_mesh: 8×12 m}, expect: pass}
      - {set: {tower.roof_mesh: 10.01×10 m}, expect: fail}
      - {set: {tower.roof_mesh: 12.01×8 m}, expect: fail}
      - {set: {tower.roof_mesh: 12×8.01 m}, expect: fail}
      - {set: {tower.roof_mesh: none}, expect: fail}
      - {unset: [tower.roof_mesh], expect: unknown}
      - {remove: [buildings], expect: fail}
      - {set: {office.roof_mesh: none, office.metal_roof: continuous}, expect: pass, findings: {office: none}}
      # A rod of 18 m shelters √(18·72) - √(9·81) = 9 m round it at a height of 9 m: just as far as these corners.
      - &sheltered
        set: &bare {office.roof_mesh: none, office.height: 9 m, office.outline: [[-205.4, -7.2], [-194.6, -7.2], [-194.6, 7.2], [-205.4, 7.2]]}
        add: {rods: [{id: mast, x: -200, y: 0, base: 0 m, top: 18 m}], bonds: [{like: b-ridge-n, id: b-mast, from: mast}]}
        expect: pass
      - {<<: *sheltered, set: {<<: *bare, office.metal_roof: discontinuous}, findings: {office: pass}}
      - {<<: *sheltered, set: {<<: *bare, office.height: 9.001 m}, expect: fail}
      - {<<: *sheltered, set: {<<: *bare, office.height: 9.001 m, office.metal_roof: continuous}, findings: {office: none}}
      - {<<: *sheltered, set: {<<: *bare, b-mast.resistance: OL}, expect: fail}

  - id: qxt2-4.1-metal-roof
    clause: "4.1"
    level: shall
    attested: true
    title: {zh: 作接闪器的金属屋面电气贯通, en: A metal roof in place of a mesh is continuous}
    requirement:
      zh: "用作接闪器的金属屋面，各板之间应电气贯通"
      en: "A metal roof that serves as the air termination shall be electrically continuous"
    breach:
      zh: "{name}以金属屋面作接闪器，但板间未电气贯通"
      en: "{name} relies on its metal roof, whose sheets are not electrically continuous"
    for: buildings
    where: relies_on_metal_roof
    empty: not_applicable
    require: metal_roof == continuous
    fix: {zh: 将金属屋面的板与板持久地电气连通，或敷设屋面接闪网, en: "Join the roof's sheets durably, or lay a mesh"}
    setup: {set: {office.roof_mesh: none}}
    examples:
      - {set: {office.metal_roof: continuous}, expect: pass}
      - {set: {office.metal_roof: discontinuous}, expect: fail}
      - {set: {office.metal_roof: discontinuous}, unset: [office.roof_mesh], expect: unknown}
      - {set: {tower.metal_roof: discontinuous}, expect: not_applicable}

  - id: qxt2-4.1-edge-tape
    clause: "4.1"
    level: shall
    attested: true
    title: {zh: 高度超过 45 m 的建筑物沿屋面周边敷设接闪带, en: Tape round the roof of a building over 45 m}
    requirement:
      zh: "高度超过{height >}的建筑物应沿屋面周边敷设接闪带"
      en: "A building over {height >} high shall have a tape round the edge of its roof"
    breach:
      zh: "{name}高{height}，屋面周边未敷设接闪带"
      en: "{name} is {height} high and has no tape round its roof"
    for: buildings
    where:
      - height > 45 m
      - given(edge_tape) or yearly_tests in station.standards
    empty: not_applicable
    require: edge_tape
    fix: {zh: 沿屋面周边敷设接闪带，并与引下线连接, en: "Lay a tape round the roof's edge, and join it to the down conductors"}
    setup: {set: {office.height: 45.01 m, station.standards: [qxt2]}}
    examples:
      - {set: {office.edge_tape: true}, expect: pass}
      - {set: {office.edge_tape: false}, expect: fail}
      - {set: {office.edge_tape: false, office.height: 45 m}, expect: not_applicable}
      - {expect: not_applicable}
      - {set: {station.standards: [qxt2, yearly_tests]}, expect: unknown}

  - id: qxt2-4.1-down-conductors
    clause: "4.1"
    level: shall
    title: {zh: 引下线的根数和间距, en: Number and spacing of down conductors}
    requirement:
      zh: "引下线的间距不应大于{down_conductor_spacing <=}，根数应满足按周长计算的要求"
      en: "Down conductors shall be at most {down_conductor_spacing <=} apart, and as many as the perimeter calls for"
    breach:
      - unmet: down_conductors
        when: down_conductors > 0
        zh: "仅有{down_conductors}根引下线，按周长需要{down_conductors_for_perimeter}根"
        en: "has only {down_conductors} of the {down_conductors_for_perimeter} down conductors that its perimeter calls for"
      - unmet: down_conductors
        when: down_conductors == 0
        zh: "未设引下线"
        en: "has no down conductor"
      - unmet: down_conductor_spacing
        when: exists(down_conductor_spacing)
        zh: "引下线间距达{down_conductor_spacing}"
        en: "has down conductors {down_conductor_spacing} apart"
    for: buildings
    empty: not_applicable
    require:
      - down_conductors >= down_conductors_for_perimeter
      - down_conductor_spacing <= 18 m
    fix: {zh: "增设引下线，使{required}", en: "Add down conductors: {required}"}
    examples:
      - {set: {powerhouse.down_conductors: 2, powerhouse.down_conductor_spacing: 18 m}, expect: pass,
         holds: "max(b in buildings: b.down_conductors_for_perimeter) == 5"}
      - {set: {powerhouse.down_conductors: 1, powerhouse.outline: [[30, 0], [34, 0], [34, 4], [30, 4]]}, expect: fail}
      - {set: {office.down_conductor_spacing: 18.01 m}, expect: fail}
      - {set: {tower.down_conductors: 4, tower.outline: [[-9, -9], [9, -9], [9, 9], [-9, 9]]}, expect: pass}
      - {set: {tower.down_conductors: 4, tower.outline: [[-9, -9], [9.01, -9], [9.01, 9], [-9, 9]]}, expect: fail}
      - {unset: [office.down_conductors], expect: unknown}
      - {unset: [office.outline], expect: unknown}
      - {set: {office.down_conductors: 1}, unset: [office.outline], expect: fail}
      - {set: {office.down_conductors: 2}, unset: [office.outline], expect: unknown}
      - {remove: [buildings], expect: not_applicable}

  - id: qxt2-4.1-spacing-against-perimeter
    clause: "4.1"
    title: {zh: 引下线的根数乘以最大间距远小于建筑物的周长, en: So few down conductors cannot be so close together round the building}
    for: buildings
    # Too few is a breach, whatever their spacing.
    where: down_conductors >= down_conductors_for_perimeter
    doubt_if: down_conductors * down_conductor_spacing < (1 - spacing_shortfall) * perimeter(this)
    doubts: [down_conductor_spacing]
    fix: {zh: 请核对引下线根数和平面轮廓；间距填沿周长量得的最大值, en: Check the number and the outline; the spacing is the widest gap along the perimeter}
    examples:
      # The tower's perimeter is 80 m.
      - {set: {tower.down_conductor_spacing: 8 m}, expect: not_applicable}
      - {set: {tower.down_conductor_spacing: 7.99 m}, expect: unknown, doubted: [tower.down_conductor_spacing]}
      - {set: {tower.down_conductors: 5}, expect: unknown}
      - {set: {tower.down_conductors: 4}, expect: not_applicable}

  - id: qxt2-4.1-air-termination-earthed
    clause: "4.1"
    level: shall
    title: {zh: 接闪杆、接闪线接地, en: Rods and wires earthed}
    requirement:
      zh: "接闪杆、接闪线均应可靠接地"
      en: "Every rod and wire shall be earthed"
    breach:
      zh: "{name}未与接地体连通"
      en: "{name} has no path to an earth electrode"
    for: "[rods, wires]"
    # 7.6 asks more of a radar rod.
    where: this not in radar_rods
    empty: not_applicable
    require: is_earthed
    fix:
      zh: 将其接地，或修复不导通的连接；若已接地，请补录其连接导体（焊在屋面接闪带上的，另一端填所在建筑物）
      en: "Earth it, or mend its open bond. If it is earthed, list its bond; one that is welded to the roof tape is bonded to the building"
    examples:
      - {remove: [b-rod-ne], expect: pass, findings: {rod-ne: none, rod-ridge-n: pass}}
      - {remove: [b-ridge-n], set: {station.high_mountain: false}, expect: fail}
      - {set: {b-ridge-n.resistance: OL}, expect: fail}
      - {add: {rods: [&finial {id: finial, purpose: other, building: tower, x: 0, y: -9.9, base: 30 m, top: 30.5 m}]}, expect: fail}
      - {add: {rods: [*finial], bonds: [{like: b-ridge-n, id: b-finial, from: finial, to: tower}]}, expect: pass, findings: {finial: pass}}
      - {add: {wires: [{id: span, purpose: other, start: [9, 70, 8], end: [40, 70, 8]}]}, expect: fail}
      - {add: {wires: [{id: span, purpose: other, start: [0, 70, 8], end: [40, 70, 8]}]}, expect: pass}
      - {unset: [bonds], expect: unknown}
      - {remove: [rod-ridge-n, rod-ridge-s], expect: not_applicable}

  - id: qxt2-4.1-side-flash
    clause: "4.1"
    level: shall
    attested: true
    title: {zh: 高层建筑物的防侧击措施（45 m 以上的突出物，60 m 以上的侧面）, en: "Side-flash protection: projections over 45 m, and the sides over 60 m"}
    requirement:
      zh: "高度超过{height >}的建筑物应采取防侧击措施"
      en: "A building over {height >} high shall be protected against side flashes"
    breach:
      zh: "{name}高{height}，未采取防侧击措施"
      en: "{name} is {height} high and has no protection against side flashes"
    for: buildings
    where: height > 45 m
    empty: not_applicable
    require: side_flash_protection
    fix: {zh: 按 GB 50057 第二类防雷建筑物的要求补做防侧击措施, en: Add side-flash protection as GB 50057 asks of a class II building}
    examples:
      - {set: {office.height: 45 m}, expect: not_applicable}
      - {set: {office.height: 45.01 m, office.side_flash_protection: true}, expect: pass}
      - {set: {office.height: 45.01 m, office.side_flash_protection: false}, expect: fail}
      - {set: {office.height: 45.01 m}, expect: unknown}

  - id: qxt2-4.3-built-with-station
    clause: "4.3"
    level: shall
    attested: true
    title: {zh: 防雷工程与台站建设同步, en: Protection designed and built along with the station}
    requirement:
      zh: "防雷工程应与台站建设同步设计、同步施工"
      en: "The protection shall be designed and built along with the station"
    breach:
      zh: "防雷工程未与台站建设同步进行"
      en: "The protection was not designed and built along with the station"
    for: station
    deferred: at_design and not given(management.built_with_station)
    require: management.built_with_station
    fix: {zh: 补做防雷专项设计和验收，并核查隐蔽工程, en: "Have the protection designed and accepted now, and check the concealed work"}
    examples:
      - {expect: pass}
      - {set: {management.built_with_station: false, station.stage: design}, expect: fail}
      - {unset: [management], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}
      - {set: {station.type: x_band}, expect: not_applicable}
      - {set: {station.type: x_band, station.standards: [qxt2]}, expect: pass}
