# Obstacles that a profiler's record holds where QX/T 675 does not read them.
format: 1

rules:
  - id: qxt675-4.2-x-band-data
    clause: "4.2"
    title:
      zh: 逐度遮挡记录和高程文件只用于 X 波段雷达，未计入遮蔽角
      en: A bearing record and tiles are for X-band radars, and do not count in the shielding angles
    when: type != x_band and qxt722 not in standards
    for: station
    doubt_if: exists(skyline) or exists(siting.tiles)
    doubts: [skyline, siting.tiles]
    fix: {zh: 将其中的遮挡物改填在“障碍物”中, en: List what they show under obstacles instead}
    examples:
      - {expect: not_applicable}
      - {add: &record {skyline: [{id: north, bearing: 0°, elevation: 50°}]}, expect: unknown, doubted: [north]}
      - {set: {siting.tiles: N39E116.hgt}, expect: unknown, doubted: [siting.tiles]}
      - {add: *record, set: {station.standards: qxt722}, expect: not_applicable}
      - {add: *record, set: {station.type: x_band, station.standards: qxt675}, expect: not_applicable}
