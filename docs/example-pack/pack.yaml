# An invented provincial supplement: a stricter rule, a changed assumption, and a table of its own.
format: 1

pack:
  id: province
  standard: DB00/T 0000-2026
  title: {zh: 某省补充要求（示例）, en: A provincial supplement (example)}
  applies: type == cinrad
  examples_from: compliant.yaml

tables:
  test_wells:
    label: {zh: 接地测试井, en: test wells}
    hint: {zh: 每口测试井一行。, en: One row for each test well.}
    stations: [cinrad]
    after: electrodes
    fields:
      depth: {label: {zh: 井深, en: depth}, kind: quantity, unit: m, range: [0, 30], job: set}

overrides:
  storm_tolerance: 30°

rules:
  - id: province-4.1-earth-resistance
    clause: "4.1"
    level: shall
    title: {zh: 一等雷达站雷达楼的接地电阻, en: Earth resistance of the radar building at a grade 1 station}
    requirement:
      zh: "雷达楼的接地电阻不应大于{resistance <=}"
      en: "The radar building's earth resistance shall not exceed {resistance <=}"
    breach:
      zh: "{name}的接地电阻为{resistance}，超过限值"
      en: "The earth resistance of {name} is too high at {resistance}"
    absence:
      zh: "雷达楼没有接地体"
      en: "The radar building has no electrode"
    when: grade == 1
    for: "electrodes(building: radar_buildings)"
    empty: breach
    deferred: awaits_measurement
    require: resistance <= 4 Ω
    fix: {zh: "增设接地体，使{required}", en: "Add electrodes: {required}"}
    examples:
      - {set: {earth-tower.resistance: 4 Ω}, expect: pass}
      - {set: {earth-tower.resistance: 4.01 Ω}, expect: fail}
      - {unset: [earth-tower.resistance], expect: unknown}

  - id: province-4.2-test-well-depth
    clause: "4.2"
    level: shall
    title: {zh: 接地测试井的深度, en: Depth of a test well}
    requirement:
      zh: "接地测试井的深度不应小于{depth >=}"
      en: "A test well shall be at least {depth >=} deep"
    breach:
      zh: "{name}的深度仅{depth}"
      en: "{name} is only {depth} deep"
    # Only a station that names this pack is asked to survey its wells.
    when: province in standards or given(test_wells)
    for: test_wells
    empty: not_applicable
    require: depth >= 0.5 m
    fix: {zh: "加深测试井，使{required}", en: "Deepen the well: {required}"}
    examples:
      - {add: {test_wells: [{id: well-1, depth: 0.5 m}]}, expect: pass}
      - {add: {test_wells: [{id: well-1, depth: 0.49 m}]}, expect: fail}
      - {add: {test_wells: [{id: well-1}]}, expect: unknown}
      - {set: {station.standards: [province]}, expect: unknown}
      - {add: {test_wells: []}, expect: not_applicable}
      - {expect: not_applicable}
