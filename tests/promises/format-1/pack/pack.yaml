# An invented provincial supplement: one stricter rule, and one changed assumption.
format: 1

pack:
  id: province
  standard: DB00/T 0000-2026
  title: {zh: 某省补充要求（示例）, en: A provincial supplement (example)}
  applies: type == cinrad
  examples_from: compliant.yaml

overrides:
  storm_tolerance: 30°

rules:
  - id: province-4.1-earth-resistance
    clause: "4.1"
    level: shall
    title: {zh: 一等雷达站雷达楼的接地电阻, en: Earth resistance of the radar building at a grade 1 station}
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
