# Chapter 5 and annex A: the station's grade.
format: 1

define:
  - name: terrain_factor
    label: {zh: 修正系数 k, en: correction factor k}
    cases:  # A.3
      - {when: terrain == ordinary, then: 1}
      - {when: "terrain in [waterside, spring, very_damp, low_resistivity_slope, earth_hilltop, valley_gap]", then: 1.5}
      - {when: "terrain in [mountain_top, isolated_open]", then: 2}

  - name: estimated_density
    label: {zh: 由雷暴日推算的 Ng, en: Ng from thunderstorm days}
    value: 0.1 /km²/a/d * thunderstorm_days  # formula A.2

  - name: estimated_nr
    label: {zh: 由雷暴日推算的 Nr, en: Nr from thunderstorm days}
    value: terrain_factor * estimated_density  # formula A.1

  - name: unused_nr
    report: true
    label: {zh: 供对照的雷暴日推算值, en: "for comparison, Nr from thunderstorm days"}
    cases:
      - {when: given(flash_density), then: estimated_nr, note: {zh: 不用于定级, en: not used for the grade}}
      - {then: nothing}

  - name: nr
    report: true
    label: {zh: 雷击大地年平均密度修正值 Nr, en: corrected flash density Nr}
    cases:
      - when: given(flash_density)
        then: flash_density
        note: {zh: 采用闪电监测资料，k 取 1, en: "measured, so k is 1"}
      - then: estimated_nr

  - name: grade
    report: true
    label: {zh: 防雷等级, en: grade}
    same_as: station.declared_grade
    cases:  # table 1
      - {when: nr > 8 /km²/a, then: 1}
      - {when: nr > 3 /km²/a, then: 2}
      - {when: nr <= 3 /km²/a, then: 3}

rules:
  - id: qxt2-5.2-grade
    clause: "5.2"
    level: shall
    title: {zh: 防雷等级的确定, en: The station's grade}
    for: station
    require: exists(grade)
    fix: {zh: 补充年平均雷暴日数和地形，或实测地闪密度, en: "Give the thunderstorm days and the terrain, or a measured flash density"}
    examples:
      - {expect: pass}
      - {set: {station.flash_density: 8 /km²/a}, unset: [station.terrain, station.thunderstorm_days], expect: pass}
      - {set: {station.thunderstorm_days: ">30 d"}, expect: unknown}
      - {unset: [station.terrain], expect: unknown}
      - {unset: [station.thunderstorm_days], expect: unknown}

  - id: qxt2-5.2-declared-grade
    clause: "5.2"
    level: shall
    title: {zh: 申报的防雷等级不低于计算结果, en: Declared grade no more lenient than the computed one}
    when: given(declared_grade)
    for: station
    require: declared_grade <= grade
    fix: {zh: 按计算所得的防雷等级更正申报，并按该等级配置 SPD, en: "Declare the computed grade, and fit the SPDs of that grade"}
    examples:
      - {expect: pass}
      - {set: {station.thunderstorm_days: 10 d}, expect: pass}
      - {unset: [station.declared_grade], expect: not_applicable}
      - {set: {station.thunderstorm_days: 40 d, station.declared_grade: 2}, expect: pass}
      - {set: {station.thunderstorm_days: 40.1 d, station.declared_grade: 2}, expect: fail}
      - {set: {station.thunderstorm_days: 30 d, station.terrain: ordinary, station.declared_grade: 3}, expect: pass}
      - {set: {station.thunderstorm_days: 30.1 d, station.terrain: ordinary, station.declared_grade: 3}, expect: fail}
      - {set: {station.thunderstorm_days: 20 d, station.terrain: waterside, station.declared_grade: 3}, expect: pass}
      - {set: {station.thunderstorm_days: 20.1 d, station.terrain: valley_gap, station.declared_grade: 3}, expect: fail}
      - {set: {station.flash_density: 8 /km²/a, station.declared_grade: 2}, expect: pass}
      - {set: {station.flash_density: 8.01 /km²/a, station.thunderstorm_days: 10 d, station.declared_grade: 2}, expect: fail}
      - {unset: [station.terrain], expect: unknown}

  - id: qxt2-A.2-density-radius
    clause: A.2
    level: should
    title: {zh: 地闪密度的统计半径, en: Radius of the measured flash density}
    when: given(flash_density)
    for: station
    require:
      - flash_density_radius >= 5 km
      - flash_density_radius <= 8 km
    fix: {zh: "重新统计地闪密度，使{required}", en: "Work out the density again: {required}"}
    setup: {set: {station.flash_density: 9 /km²/a}}
    examples:
      - {set: {station.flash_density_radius: 5 km}, expect: pass}
      - {set: {station.flash_density_radius: 8 km}, expect: pass}
      - {set: {station.flash_density_radius: 4.99 km}, expect: warn}
      - {set: {station.flash_density_radius: 8.01 km}, expect: warn}
      - {expect: unknown}
      - {unset: [station.flash_density], expect: not_applicable}
