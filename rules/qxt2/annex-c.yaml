# Annex C: separation of data cables from other services, as 9.4 asks.
format: 1

parameters:
  long_run_separation:
    value: 70 mm
    ours: true
    label: {zh: 小容量电缆双方屏蔽、长距离平行时的建议净距, en: advised separation from a small screened power cable over a long parallel run}

define:
  - name: least_from_power
    of: clearances
    label: {zh: 表 C.1 的最小净距, en: least separation by table C.1}
    cases:
      - {when: [load < 2 kVA, screened == none], then: 130 mm}
      - {when: [load < 2 kVA, screened == one], then: 70 mm}
      - {when: [load < 2 kVA, screened == both], then: 10 mm}
      - {when: [load <= 5 kVA, screened == none], then: 300 mm}
      - {when: [load <= 5 kVA, screened == one], then: 150 mm}
      - {when: [load <= 5 kVA, screened == both], then: 80 mm}
      - {when: [load > 5 kVA, screened == none], then: 600 mm}
      - {when: [load > 5 kVA, screened == one], then: 300 mm}
      - {when: [load > 5 kVA, screened == both], then: 150 mm}

  - name: least_from_services
    of: clearances
    label: {zh: 表 C.2 的最小净距, en: least separation by table C.2}
    cases:
      - {when: [other == down_conductor, run == parallel], then: 1000 mm}
      - {when: [other == down_conductor, run == crossing], then: 300 mm}
      - {when: [other == pe, run == parallel], then: 50 mm}
      - {when: [other == pe, run == crossing], then: 20 mm}
      - {when: [other == water_pipe, run == parallel], then: 150 mm}
      - {when: [other == water_pipe, run == crossing], then: 20 mm}
      - {when: other == bare_heat_pipe, then: 500 mm}
      - {when: other == lagged_heat_pipe, then: 300 mm}

rules:
  - id: qxt2-C.1-power-separation
    clause: C.1
    level: shall
    title: {zh: 数据线缆与低压配电线缆的间距, en: Separation of data cables from power cables}
    for: clearances
    where: other == power
    empty: not_applicable
    require: distance >= least_from_power
    about: cable
    fix: {zh: "拉开两者的距离，使{required}；或将其分别敷设在接地的金属线槽内后重新判定", en: "Move them apart, for a {required}; or screen each in earthed trunking and check again"}
    examples:
      - {set: {gap-power.load: 1.99 kVA, gap-power.screened: none, gap-power.distance: 130 mm}, expect: pass}
      - {set: {gap-power.load: 1.99 kVA, gap-power.screened: none, gap-power.distance: 129.9 mm}, expect: fail}
      - {set: {gap-power.load: 1.99 kVA, gap-power.screened: one, gap-power.distance: 70 mm}, expect: pass}
      - {set: {gap-power.load: 1.99 kVA, gap-power.screened: one, gap-power.distance: 69.9 mm}, expect: fail}
      - {set: {gap-power.load: 1.99 kVA, gap-power.distance: 10 mm}, expect: pass}
      - {set: {gap-power.load: 1.99 kVA, gap-power.distance: 9.9 mm}, expect: fail}
      - {set: {gap-power.load: 5 kVA, gap-power.screened: none, gap-power.distance: 300 mm}, expect: pass}
      - {set: {gap-power.load: 2 kVA, gap-power.screened: none, gap-power.distance: 299.9 mm}, expect: fail}
      - {set: {gap-power.load: 5 kVA, gap-power.screened: one, gap-power.distance: 150 mm}, expect: pass}
      - {set: {gap-power.load: 2 kVA, gap-power.screened: one, gap-power.distance: 149.9 mm}, expect: fail}
      - {set: {gap-power.load: 5 kVA, gap-power.distance: 80 mm}, expect: pass}
      - {set: {gap-power.load: 2 kVA, gap-power.distance: 79.9 mm}, expect: fail}
      - {set: {gap-power.load: 5.01 kVA, gap-power.screened: none, gap-power.distance: 600 mm}, expect: pass}
      - {set: {gap-power.load: 5.01 kVA, gap-power.screened: none, gap-power.distance: 599.9 mm}, expect: fail}
      - {set: {gap-power.load: 5.01 kVA, gap-power.screened: one, gap-power.distance: 300 mm}, expect: pass}
      - {set: {gap-power.load: 5.01 kVA, gap-power.screened: one, gap-power.distance: 299.9 mm}, expect: fail}
      - {set: {gap-power.load: 5.01 kVA, gap-power.distance: 150 mm}, expect: pass}
      - {set: {gap-power.load: 5.01 kVA, gap-power.distance: 149.9 mm}, expect: fail}
      - {unset: [gap-power.load], expect: unknown}
      - {remove: [clearances], expect: not_applicable}

  - id: qxt2-C.1-long-parallel-run
    clause: C.1
    level: should
    title: {zh: 小容量电缆长距离平行敷设时的间距, en: Separation from a small power cable over a long parallel run}
    for: clearances
    where:
      - other == power and load < 2 kVA and screened == both
      - run == parallel and parallel_length > 10 m
      - distance >= least_from_power
    empty: not_applicable
    require: distance >= long_run_separation
    about: cable
    fix: {zh: "缩短平行段，或拉开两者的距离，使{required}", en: "Shorten the parallel run, or move them apart: {required}"}
    setup: {set: {gap-power.load: 1.99 kVA, gap-power.parallel_length: 10.01 m, gap-power.distance: 69.9 mm}}
    examples:
      - {set: {gap-power.distance: 70 mm}, expect: pass}
      - {expect: warn}
      - {set: {gap-power.distance: 10 mm}, expect: warn}
      - {unset: [gap-power.parallel_length], expect: unknown}
      - {set: {gap-power.parallel_length: 10 m}, expect: not_applicable}
      - {set: {gap-power.run: crossing}, expect: not_applicable}
      - {set: {gap-power.distance: 9.9 mm}, expect: not_applicable}
      - {set: {gap-power.load: 2 kVA, gap-power.distance: 80 mm}, expect: not_applicable}
      - {set: {gap-power.screened: one, gap-power.distance: 70 mm}, expect: not_applicable}

  - id: qxt2-C.2-service-separation
    clause: C.2
    level: shall
    title: {zh: 数据线缆与其他管线的间距, en: Separation of data cables from other services}
    for: clearances
    where: other != power
    empty: not_applicable
    require: distance >= least_from_services
    about: cable
    fix: {zh: "调整线缆路由，使{required}", en: "Reroute the cable: {required}"}
    examples:
      - {set: {gap-down.distance: 1000 mm, gap-water.distance: 20 mm}, expect: pass}
      - {set: {gap-down.distance: 999 mm}, expect: fail}
      - {set: {gap-water.distance: 19.9 mm}, expect: fail}
      - {set: {gap-down.run: crossing, gap-down.distance: 300 mm, gap-water.run: parallel, gap-water.distance: 150 mm}, expect: pass}
      - {set: {gap-down.run: crossing, gap-down.distance: 299.9 mm}, expect: fail}
      - {set: {gap-water.run: parallel, gap-water.distance: 149.9 mm}, expect: fail}
      - {set: {gap-down+gap-water.other: pe, gap-down.distance: 50 mm, gap-water.distance: 20 mm}, expect: pass}
      - {set: {gap-down.other: pe, gap-down.distance: 49.9 mm}, expect: fail}
      - {set: {gap-water.other: pe, gap-water.distance: 19.9 mm}, expect: fail}
      - {set: {gap-down.other: bare_heat_pipe, gap-down.distance: 500 mm, gap-water.other: lagged_heat_pipe, gap-water.distance: 300 mm}, expect: pass}
      - {set: {gap-water.other: bare_heat_pipe, gap-water.distance: 499.9 mm}, expect: fail}
      - {set: {gap-down.other: lagged_heat_pipe, gap-down.distance: 299.9 mm}, expect: fail}
      - {unset: [gap-down.run], expect: unknown}
      - {remove: [clearances], expect: not_applicable}

equivalent_mutants:
  - in: least_from_power
    change: "case 3 when: screened == both → true"
    reason: &remainder The rows above leave only this case. The row keeps its condition, to be held against the printed table.
  - {in: least_from_power, change: "case 6 when: screened == both → true", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: screened == both → true", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: load > 5 kVA → true", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: load > 5 kVA → true", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_services, change: "case 4 when: run == crossing → true", reason: *remainder}
  - {in: least_from_services, change: "case 6 when: run == crossing → true", reason: *remainder}
