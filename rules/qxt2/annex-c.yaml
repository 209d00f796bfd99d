# Annex C: separation of data cables from other services, as 9.4 asks.
format: 1

parameters:
  long_run_separation:
    value: 70 mm
    ours: true
    label: {zh: 小容量电缆双方屏蔽、长距离平行时的建议净距, en: advised separation from a small screened power cable over a long parallel run}

define:
  - name: least_unscreened
    of: clearances
    label: {zh: 双方均无屏蔽时的最小净距, en: least separation with neither screened}
    cases:
      - {when: load < 2 kVA, then: 130 mm}
      - {when: load <= 5 kVA, then: 300 mm}
      - {then: 600 mm}

  - name: least_one_screened
    of: clearances
    label: {zh: 一方有屏蔽时的最小净距, en: least separation with one screened}
    cases:
      - {when: load < 2 kVA, then: 70 mm}
      - {when: load <= 5 kVA, then: 150 mm}
      - {then: 300 mm}

  - name: least_both_screened
    of: clearances
    label: {zh: 双方均有屏蔽时的最小净距, en: least separation with both screened}
    cases:
      - {when: load < 2 kVA, then: 10 mm}
      - {when: load <= 5 kVA, then: 80 mm}
      - {then: 150 mm}

  - name: least_from_power
    of: clearances
    label: {zh: 表 C.1 的最小净距, en: least separation by table C.1}
    cases:
      - {when: screened == none, then: least_unscreened}
      - {when: screened == one, then: least_one_screened}
      - {then: least_both_screened}

  - name: least_from_services
    of: clearances
    label: {zh: 表 C.2 的最小净距, en: least separation by table C.2}
    cases:
      - {when: [other == down_conductor, run == parallel], then: 1000 mm}
      - {when: other == down_conductor, then: 300 mm}
      - {when: [other == pe, run == parallel], then: 50 mm}
      - {when: other == pe, then: 20 mm}
      - {when: [other == water_pipe, run == parallel], then: 150 mm}
      - {when: other == water_pipe, then: 20 mm}
      - {when: other == bare_heat_pipe, then: 500 mm}
      - {when: other == lagged_heat_pipe, then: 300 mm}

rules:
  - id: qxt2-C.1-screen-missing
    clause: C.1
    title: {zh: 填为双方均在接地的金属线槽或钢管中，该信号线缆却不在其中, en: "Both are said to be in earthed metal, but the signal cable lies in no earthed trunking or pipe"}
    for: "clearances(other: power)"
    doubt_if:
      - screened == both
      # The table asks for trunking or pipe, so the cable's own screen does not do.
      - cable.earthed == none or cable.containment not in [metal_pipe, metal_trunking]
    doubts: [{cell: screened, or: one}]
    about: cable
    fix: {zh: 请核对该线缆的敷设方式和接地，以及此处双方是否都穿金属管或线槽, en: "Check how the cable is laid and earthed, and whether both are really screened here"}
    examples:
      - {set: {c-lan.containment: plastic_pipe, c-lan.shielded: false}, expect: unknown, doubted: [gap-power.screened]}
      - {set: {c-lan.containment: none}, unset: [c-lan.shielded], expect: unknown}
      - {set: {c-lan.earthed: none}, expect: unknown}
      - {set: {c-lan.earthed: none, gap-power.screened: one}, expect: not_applicable}
      - {set: {c-lan.earthed: none, gap-power.other: pe}, expect: not_applicable}
      - {set: {c-lan.containment: plastic_pipe}, expect: unknown}
      - {set: {c-lan.containment: metal_pipe, c-lan.shielded: false}, expect: not_applicable}
      - {set: {c-lan.shielded: false}, expect: not_applicable}

  - id: qxt2-C.1-power-separation
    clause: C.1
    level: shall
    title: {zh: 数据线缆与低压配电线缆的间距, en: Separation of data cables from power cables}
    requirement:
      zh: "数据线缆与低压配电线缆的净距不应小于{least_from_power}"
      en: "Data cables shall be at least {least_from_power} from low-voltage power cables"
    breach:
      zh: "{name}处数据线缆距配电线缆仅{distance}"
      en: "At {name}, the data cable is only {distance} from the power cable"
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
      - {unset: [gap-power.load], set: {gap-power.distance: 149 mm}, expect: unknown}
      - {unset: [gap-power.load], set: {gap-power.distance: 150 mm}, expect: pass}
      - {unset: [gap-power.screened], set: {gap-power.distance: 149 mm}, expect: fail}
      - {remove: [clearances], expect: not_applicable}

  - id: qxt2-C.1-long-parallel-run
    clause: C.1
    level: should
    title: {zh: 小容量电缆长距离平行敷设时的间距, en: Separation from a small power cable over a long parallel run}
    requirement:
      zh: "数据线缆与小容量配电线缆平行敷设超过{parallel_length >}时，净距不宜小于{long_run_separation}"
      en: "A data cable that runs beside a small power cable for more than {parallel_length >} should be at least {long_run_separation} from it"
    breach:
      zh: "{name}处数据线缆与配电线缆平行敷设{parallel_length}，净距仅{distance}"
      en: "At {name}, the cables run side by side for {parallel_length}, only {distance} apart"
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

  - id: qxt2-C.2-crossing-with-length
    clause: C.2
    title: {zh: 填为交叉敷设，却有平行长度, en: A crossing has a parallel length}
    for: clearances
    # Table C.1 tells the two apart only for a small power cable.
    where: other != power or load < 2 kVA
    doubt_if: run == crossing and parallel_length > 0 m
    doubts: [{cell: run, or: parallel}]
    about: cable
    fix: {zh: 只是交叉的，请将平行长度留空；有平行段的，请按平行敷设另列一行, en: "Leave the length of a crossing blank, and list a parallel run as a row of its own"}
    examples:
      - {set: {gap-water.parallel_length: 0.01 m}, expect: unknown, doubted: [gap-water.run]}
      - {set: {gap-water.parallel_length: 0 m, gap-down.parallel_length: 15 m}, expect: not_applicable}
      - {set: {gap-power.run: crossing, gap-power.load: 1.99 kVA}, expect: unknown}
      - {set: {gap-power.run: crossing, gap-power.load: 2 kVA}, expect: not_applicable}

  - id: qxt2-C.2-service-separation
    clause: C.2
    level: shall
    title: {zh: 数据线缆与其他管线的间距, en: Separation of data cables from other services}
    requirement:
      zh: "数据线缆与{other}的净距不应小于{least_from_services}"
      en: "Data cables shall be at least {least_from_services} from the other service"
    breach:
      zh: "{name}处数据线缆距{other}仅{distance}"
      en: "At {name}, the data cable is only {distance} from the {other}"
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
      - {unset: [gap-down.run], set: {gap-down.distance: 999 mm}, expect: unknown}
      - {unset: [gap-down.run], expect: pass}
      - {remove: [clearances], expect: not_applicable}

equivalent_mutants:
  - in: least_from_services
    change: "case 8 when: other == lagged_heat_pipe → true"
    reason: Only a power cable is left. The table is silent on it, and no rule asks.
