# Chapter 5 and annex A: the station's grade.
format: 1

parameters:
  density_reach:
    value: 1 km
    ours: true
    label: {zh: 地闪密度的统计中心距台站的最大距离, en: farthest from the station that a stored flash density may be centred}
  days_reach:
    value: 50 km
    ours: true
    label: {zh: 提供雷电日的气象站距台站的最大距离, en: farthest that the weather station giving the lightning days may be}

define:
  - name: uses_stored_density
    value: given(lightning_result) and lightning_basis == density

  - name: is_measured
    value: uses_stored_density or given(flash_density)

  - name: measured_density
    label: {zh: 实测的 Ng, en: measured Ng}
    cases:
      - {when: uses_stored_density, then: "stored_density(this, density_reach)"}
      - {then: flash_density}

  - name: density_radius
    label: {zh: 地闪密度统计半径, en: radius of the flash density}
    cases:
      - {when: uses_stored_density, then: stored_density_radius(this)}
      - {then: flash_density_radius}

  - name: storm_days
    label: {zh: 雷暴日数 Td, en: thunderstorm days Td}
    cases:
      - {when: given(lightning_result) and lightning_basis == days, then: "stored_days(this, days_reach)"}
      - {then: thunderstorm_days}

  - name: terrain_factor
    label: {zh: 修正系数 k, en: correction factor k}
    cases:  # A.3
      - {when: terrain == ordinary, then: 1}
      - {when: "terrain in [waterside, spring, very_damp, low_resistivity_slope, earth_hilltop, valley_gap]", then: 1.5}
      - {then: 2}  # a mountain top, or isolated in open country

  - name: estimated_density
    label: {zh: 由雷暴日推算的 Ng, en: Ng from thunderstorm days}
    value: 0.1 /km²/a/d * storm_days  # formula A.2

  - name: estimated_nr
    label: {zh: 由雷暴日推算的 Nr, en: Nr from thunderstorm days}
    value: terrain_factor * estimated_density  # formula A.1

  - name: unused_nr
    report: true
    label: {zh: 供对照的雷暴日推算值, en: "for comparison, Nr from thunderstorm days"}
    cases:
      - {when: is_measured, then: estimated_nr, note: {zh: 不用于定级, en: not used for the grade}}
      - {then: nothing}

  - name: nr
    report: true
    label: {zh: 雷击大地年平均密度修正值 Nr, en: corrected flash density Nr}
    cases:
      - when: is_measured
        then: measured_density
        note: {zh: 采用闪电监测资料，k 取 1, en: "measured, so k is 1"}
      - then: estimated_nr

  - name: grade
    report: true
    label: {zh: 防雷等级, en: grade}
    same_as: station.declared_grade
    cases:  # table 1
      - {when: nr > 8 /km²/a, then: 1}
      - {when: nr > 3 /km²/a, then: 2}
      - {then: 3}

rules:
  - id: qxt2-5.2-high-mountain-terrain
    clause: "5.2"
    title: {zh: 台站位于高山，地形却填为一般地区, en: "The station is on a high mountain, yet its terrain is ordinary"}
    for: station
    doubt_if: high_mountain and terrain == ordinary
    doubts: [{cell: terrain, or: mountain_top}, high_mountain]
    fix: {zh: 位于山顶的，地形请填“山顶”；否则请将“位于高山”改为“否”, en: "On a summit, give the terrain as a mountain top; otherwise answer no to the high mountain"}
    examples:
      - {set: {station.terrain: ordinary}, expect: unknown, doubted: [qingshan.terrain, qingshan.high_mountain]}
      - {set: {station.terrain: ordinary, station.high_mountain: false}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-5.2-grade
    clause: "5.2"
    level: shall
    title: {zh: 防雷等级的确定, en: The station's grade}
    requirement:
      zh: "应根据当地的雷击大地密度确定雷达站的防雷等级"
      en: "The station's grade shall be found from the local flash density"
    for: station
    require: grade in [1, 2, 3]
    fix: {zh: 补充年平均雷暴日数和地形，或实测地闪密度, en: "Give the thunderstorm days and the terrain, or a measured flash density"}
    examples:
      - {expect: pass}
      - {set: {station.flash_density: 8 /km²/a}, unset: [station.terrain, station.thunderstorm_days], expect: pass}
      - {set: {station.thunderstorm_days: ">30 d"}, expect: unknown}
      - {unset: [station.terrain], expect: unknown}
      - {unset: [station.thunderstorm_days], expect: unknown}
      # 52 thunderstorm days give an Ng of 5.2, which A.3 multiplies by 1, 1.5 or 2.
      - {set: {station.terrain: ordinary}, expect: pass, holds: nr == 5.2 /km²/a}
      - {set: {station.terrain: spring}, expect: pass, holds: nr == 7.8 /km²/a}
      - {set: {station.terrain: very_damp}, expect: pass, holds: nr == 7.8 /km²/a}
      - {set: {station.terrain: low_resistivity_slope}, expect: pass, holds: nr == 7.8 /km²/a}
      - {set: {station.terrain: earth_hilltop}, expect: pass, holds: nr == 7.8 /km²/a}
      - {set: {station.terrain: valley_gap}, expect: pass, holds: nr == 7.8 /km²/a}
      - {set: {station.terrain: isolated_open}, expect: pass, holds: nr == 10.4 /km²/a}
      - {set: {station.flash_density: 3 /km²/a}, expect: pass, holds: [grade == 3, unused_nr == 10.4 /km²/a]}
      - {expect: pass, holds: [grade == 1, not exists(unused_nr)]}
      # The stored result has 41.75 lightning days a year and a density of about 0.4, at 27.95° N.
      - {set: {station.lightning_result: lightning/lightning.json, station.latitude: 27.9589}, expect: pass, holds: [grade == 3, unused_nr == 10.4 /km²/a]}
      - {set: {station.lightning_result: lightning/lightning.json, station.lightning_basis: days, station.latitude: 28.399}, unset: [station.thunderstorm_days], expect: pass, holds: nr == 8.35 /km²/a}
      - {set: {station.lightning_basis: days}, expect: pass, holds: nr == 10.4 /km²/a}

  - id: qxt2-5.2-declared-grade
    clause: "5.2"
    level: shall
    title: {zh: 申报的防雷等级不低于计算结果, en: Declared grade no more lenient than the computed one}
    requirement:
      zh: "申报的防雷等级不应低于计算所得的等级"
      en: "The declared grade shall be no more lenient than the computed one"
    breach:
      zh: "申报的防雷等级为{declared_grade}，低于计算所得的等级（{grade}）"
      en: "The station is declared as {declared_grade}, which is more lenient than it works out ({grade})"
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
      # On any terrain, 52 days give grade 1 or 2.
      - {unset: [station.terrain], expect: pass}
      - {set: {station.declared_grade: 2}, unset: [station.terrain], expect: unknown}
      - {set: {station.declared_grade: 3}, unset: [station.terrain], expect: fail}

  - id: qxt2-A.2-density-radius
    clause: A.2
    level: should
    title: {zh: 地闪密度的统计半径, en: Radius of the measured flash density}
    requirement:
      zh: "地闪密度的统计半径宜在{density_radius >=}至{density_radius <=}之间"
      en: "The flash density should be measured over a radius of {density_radius >=} to {density_radius <=}"
    breach:
      - unmet: density_radius >=
        zh: "地闪密度的统计半径仅{density_radius}"
        en: "The flash density was measured over a radius of only {density_radius}"
      - unmet: density_radius <=
        zh: "地闪密度的统计半径达{density_radius}"
        en: "The flash density was measured over a radius as large as {density_radius}"
    when: is_measured
    for: station
    require:
      - density_radius >= 5 km
      - density_radius <= 8 km
    fix: {zh: "重新统计地闪密度，使{required}", en: "Work out the density again: {required}"}
    setup: {set: {station.flash_density: 9 /km²/a}}
    examples:
      - {set: {station.flash_density_radius: 5 km}, expect: pass}
      - {set: {station.flash_density_radius: 8 km}, expect: pass}
      - {set: {station.flash_density_radius: 4.99 km}, expect: warn}
      - {set: {station.flash_density_radius: 8.01 km}, expect: warn}
      - {expect: unknown}
      - {unset: [station.flash_density], expect: not_applicable}
      - {set: {station.lightning_result: lightning/lightning.json, station.latitude: 27.95}, unset: [station.flash_density], expect: pass}

equivalent_mutants:
  - in: qxt2-5.2-grade
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
  - in: density_reach
    change: "value: 1 km → 1.1 km"
    reason: &refusal Beyond it the inventory is refused, which is no status. tests/standards/lightning_days/test_facts.py covers the refusal.
  - {in: days_reach, change: "value: 50 km → 51 km", reason: *refusal}
