# Electrodes and test points. A reading at a test point is held to all that an electrode's is.
format: 1

define:
  - name: own_test_points
    of: buildings
    label: {zh: 接地电阻测点, en: earth test points}
    value: "test_points(electrode: own_electrodes)"

  - name: is_to_judge
    of: test_points
    value: given(resistance) or asks_readings

  - name: points_to_judge
    of: equipment
    label: {zh: 所在建筑物的接地电阻测点, en: earth test points of its building}
    value: "select(p in building.own_test_points: p.is_to_judge)"

  - name: much_lower_readings
    of: test_points
    label: {zh: 读数低得多的所测接地体及其测点, en: "its electrode and that electrode's other points, where they read far lower"}
    value: >-
      select(other in [electrode, test_points(electrode: electrode)]:
        other.has_definite_reading and resistance > earth_reading_ratio * other.resistance)

rules:
  - id: yearly-4.1-electrode-depth
    clause: "4.1"
    level: shall
    title: {zh: 人工接地体的埋设深度（GB 50057 5.4）, en: Depth of an artificial electrode (GB 50057 5.4)}
    requirement:
      zh: "人工接地体的埋设深度不应小于{depth >=}"
      en: "An artificial electrode shall lie at least {depth >=} deep"
    breach:
      zh: "{name}的埋设深度仅{depth}"
      en: "{name} lies only {depth} deep"
    for: "electrodes(kind: [ring, artificial])"
    where: given(depth) or asks_particulars
    empty: not_applicable
    require: depth >= 0.5 m
    fix: {zh: "加深埋设或覆土，使{required}", en: "Bury it deeper: {required}"}
    examples:
      - {set: {earth-ring.depth: 0.5 m, earth-office.depth: 0.2 m}, expect: pass}
      - {set: {earth-ring.depth: 0.49 m}, remove: [earth-tower, earth-powerhouse, earth-office], unset: [station.standards, conductors, test_points, spd_poles], expect: fail}
      - {unset: [station.standards, conductors, test_points, spd_poles], expect: pass}
      - {set: {earth-office.kind: artificial}, expect: unknown}
      - {set: {earth-office.kind: artificial}, unset: [station.standards], expect: pass}
      - {remove: [earth-ring], expect: not_applicable}
      - {unset: [electrodes, bonds, conductors, spd_poles, station.standards], expect: not_applicable}

  - id: yearly-6.9-test-points-listed
    clause: "6.9"
    level: shall
    title: {zh: 尚无接地电阻测点的建筑物, en: Buildings with no earth test point yet}
    requirement:
      zh: "年度检测应在每座有接地体的建筑物测量接地电阻"
      en: "The yearly test shall measure the earth resistance at each building that has an electrode"
    when: asks_readings
    for: buildings
    where: exists(own_electrodes) and not exists(own_test_points)
    empty: not_applicable
    require: unknown
    undecided: &list-point {zh: 请在“接地电阻测点”中为其补录至少一个测点, en: Add at least one point for it to the list of earth test points}
    fix: *list-point
    examples:
      - {expect: not_applicable}
      - {remove: [earth-point-6], expect: unknown, findings: {office: unknown, tower: none}}
      - {remove: [earth-office], expect: not_applicable}
      - {unset: [test_points], expect: unknown}
      - {unset: [test_points], set: {station.stage: design}, expect: not_applicable}

  - id: yearly-6.9-resistance
    clause: "6.9"
    level: should
    title: {zh: 测点的接地电阻, en: Earth resistance at a test point}
    requirement:
      zh: "各测点的接地电阻不宜大于{greatest_resistance}"
      en: "The earth resistance at each test point should not exceed {greatest_resistance}"
    breach:
      zh: "{name}的接地电阻为{resistance}，超过限值"
      en: "The earth resistance at {name} is too high at {resistance}"
    when: given(test_points) or asks_readings
    for: test_points
    where: is_to_judge
    empty: not_applicable
    require: resistance <= greatest_resistance
    fix: &lower
      zh: "检查该点至接地体的连接；连接良好的，增设接地体或采取降阻措施，使{required}"
      en: "Check the path from the point to the electrode; if it is sound, add electrodes or treat the soil: {required}"
    examples:
      - {set: {earth-point-1.resistance: 5 Ω}, expect: pass}
      - {set: {earth-point-1.resistance: 5.01 Ω}, unset: [station.standards, conductors, spd_poles, earth-ring.depth], expect: warn}
      - {set: {station.soil_resistivity: 1000 Ω·m}, expect: warn, findings: {earth-point-1: pass, earth-point-6: warn}}
      - {unset: [earth-point-1.resistance], expect: unknown}
      - {unset: [earth-point-1.resistance, station.standards], expect: pass}
      - {unset: [test_points], expect: unknown}
      - {unset: [test_points, station.standards], expect: not_applicable}
      - {remove: [test_points], expect: not_applicable}

  - id: yearly-6.9-equipment-resistance
    clause: "6.9"
    level: shall
    title: {zh: 测点的接地电阻与设备的特殊要求, en: Earth resistance at the test points that equipment asks for}
    requirement:
      zh: "设备对接地电阻另有要求时，所在建筑物各测点的接地电阻均应满足该要求"
      en: "Where equipment asks for a certain earth resistance, every test point of its building shall meet it"
    breach:
      zh: "{name}要求接地电阻不大于{required_resistance}，所在建筑物的测点实测最大为{max(p in points_to_judge: p.resistance)}"
      en: "{name} asks for at most {required_resistance}, but the test points of its building read up to {max(p in points_to_judge: p.resistance)}"
    when: given(test_points) or asks_readings
    for: equipment
    where: given(required_resistance) and exists(points_to_judge)
    empty: not_applicable
    require: "all(p in points_to_judge: p.resistance <= required_resistance)"
    fix: *lower
    setup: {set: {transmitter.required_resistance: 3.6 Ω}}
    examples:
      - {expect: pass, findings: {rda: none}}
      - {set: {earth-point-2.resistance: 3.61 Ω}, expect: fail}
      - {set: {earth-point-2.resistance: 3.61 Ω}, unset: [earth-point-2.electrode], expect: unknown}
      - {unset: [earth-point-2.resistance], expect: unknown}
      - {unset: [earth-point-2.resistance, station.standards], expect: pass}
      - {remove: [test_points], expect: not_applicable}
      - {unset: [test_points], expect: unknown}
      - {unset: [test_points, station.standards], expect: not_applicable}

  - id: yearly-6.9-impossible-reading
    clause: "6.9"
    title: {zh: 测点的接地电阻为零或超出仪器量程, en: The earth resistance at a test point is zero or beyond the meter's range}
    for: test_points
    doubt_if: resistance == 0 Ω or open_ended(resistance)
    doubts: [resistance]
    fix: {zh: 检查测试线、辅助电极和该点至接地体的连接，重测并填写确切的读数, en: "Check the leads, the probes and the path to the electrode, measure again and give a definite reading"}
    examples:
      - {set: {earth-point-1.resistance: 0 Ω}, expect: unknown, doubted: [earth-point-1.resistance]}
      - {set: {earth-point-1.resistance: OL}, expect: unknown}
      - {set: {earth-point-1.resistance: 0.01 Ω}, expect: not_applicable}

  - id: yearly-6.9-point-cut-off
    clause: "6.9"
    title: {zh: 测点的接地电阻远大于所连的接地体，其间的连接可能已断开, en: "A test point reads far above its electrode, so the path between them may be broken"}
    for: test_points
    where: has_definite_reading
    doubt_if: exists(much_lower_readings)
    doubts: [resistance]
    fix: {zh: 核对该点所连的接地体；检查其间的引下线和连接，修复后重测, en: "Check which electrode the point leads to. Inspect the conductors and joints between them, mend them and measure again"}
    examples:
      - {set: {earth-point-6.resistance: 44 Ω}, expect: not_applicable}
      - {set: {earth-point-6.resistance: 44.1 Ω}, expect: unknown, doubted: [earth-point-6.resistance]}
      - {set: {earth-point-6+earth-office.resistance: 60 Ω}, expect: not_applicable}
      - {set: {earth-point-3.resistance: 1800 Ω}, unset: [earth-tower.resistance], expect: unknown}
      - {set: {earth-point-3.resistance: OL}, expect: not_applicable}
      - {set: {earth-point-3.resistance: 0 Ω}, expect: not_applicable}

equivalent_mutants:
  - {in: yearly-6.9-test-points-listed, change: "level: shall → should", reason: The rule only asks; it has no breach.}
