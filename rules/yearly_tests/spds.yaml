# The poles of power SPDs. QX/T 2's own rules judge an SPD's working state and its backup protection.
format: 1

define:
  - name: listed_poles
    of: power_spds
    label: {zh: 已记录的极, en: recorded poles}
    value: "spd_poles(spd: this).pole"

  - name: lists_phase_poles
    of: power_spds
    value: L in listed_poles or (L1 in listed_poles and L2 in listed_poles and L3 in listed_poles)

  - name: needs_readings
    of: spd_poles
    value: asks_readings and spd.is_working

  - name: is_varistor
    of: spd_poles
    # The N-PE module of a 3+1 set is a spark gap, whatever its phase modules are.
    value: spd.component == varistor and not (pole == N and L-N in spd.modes)

  - name: needs_varistor_readings
    of: spd_poles
    value: needs_readings and is_varistor

  - name: leakage_limit
    of: spd_poles
    label: {zh: 泄漏电流限值, en: limit of leakage}
    cases:
      - {when: given(spd.max_leakage), then: spd.max_leakage}
      - {then: 20 μA}

rules:
  - id: yearly-13.2-poles-listed
    clause: "13.2"
    level: shall
    title: {zh: 尚未逐极测试的电源 SPD, en: Power SPDs not yet tested on every pole}
    requirement:
      zh: "年度检测应对电源 SPD 逐极测试"
      en: "The yearly test shall cover every pole of each power SPD"
    when: asks_readings
    for: power_spds
    where:
      - is_working
      - (has_phase_mode and not lists_phase_poles) or (N-PE in modes and N not in listed_poles)
    empty: not_applicable
    require: unknown
    undecided: &list-poles
      zh: 请在“电涌保护器分极测试”中补齐各极：三相为 L1、L2、L3，单相为 L，有 N-PE 保护的另加 N
      en: "Add every pole to the list of SPD poles: L1, L2 and L3, or L for a single phase, and N where it protects N-PE"
    fix: *list-poles
    examples:
      - {expect: not_applicable}
      - remove: [spd-main-L1, spd-radar-L2, spd-hvac-L3, spd-rda-L, spd-rpg-N]
        expect: unknown
        findings: {spd-main: unknown, spd-radar: unknown, spd-hvac: unknown, spd-rda: unknown, spd-rpg: unknown, spd-cctv: none}
      - {remove: [spd-rda-L], set: {spd-rda.modes: [N-PE]}, expect: not_applicable}
      - {remove: [spd-rda-L], set: {spd-rda.state: failed}, expect: not_applicable}
      - {unset: [spd_poles], expect: unknown}
      - {unset: [spd_poles], set: {station.stage: design}, expect: not_applicable}

  - id: yearly-13.2-leakage
    clause: "13.2"
    level: should
    title: {zh: 限压型 SPD 的泄漏电流（GB/T 21431 5.8.5.2）, en: Leakage of a varistor SPD (GB/T 21431 5.8.5.2)}
    requirement:
      zh: "限压型 SPD 的泄漏电流不宜大于{leakage_limit}"
      en: "The leakage of a varistor SPD should not exceed {leakage_limit}"
    breach:
      zh: "{spd}的{pole}极泄漏电流达{leakage}"
      en: "Pole {pole} of {spd} leaks {leakage}"
    when: given(spd_poles) or asks_readings
    for: spd_poles
    where: given(leakage) or needs_varistor_readings
    empty: not_applicable
    require: leakage <= leakage_limit
    about: spd
    fix: &replace {zh: 更换该极的模块, en: Replace the module of this pole}
    examples:
      - {set: {spd-radar-L1.leakage: 20 μA}, expect: pass, findings: {spd-main-L1: none}}
      - {set: {spd-radar-L1.leakage: 20.1 μA}, unset: [station.standards, conductors, test_points, earth-ring.depth], expect: warn}
      - {set: {spd-radar-L1.leakage: 30 μA, spd-radar.max_leakage: 30 μA}, expect: pass}
      - {set: {spd-radar-L1.leakage: 10.1 μA, spd-radar.max_leakage: 10 μA}, expect: warn}
      - {set: {spd-main-L1.leakage: 21 μA}, expect: warn}
      - {unset: [spd-radar-N.leakage], expect: unknown}
      - {unset: [spd-radar-N.leakage], set: {spd-radar.modes: [L-N, N-PE]}, expect: pass}
      - {unset: [spd-radar-L1.leakage], set: {spd-radar.modes: [L-N, N-PE]}, expect: unknown}
      - {unset: [spd-radar-L1.leakage], set: {spd-radar.state: failed}, expect: pass}
      - {unset: [spd-radar-L1.leakage, station.standards], expect: pass}
      - {unset: [spd-main.component], expect: unknown}
      - {unset: [spd_poles], expect: unknown}
      - {unset: [spd_poles, station.standards], expect: not_applicable}
      - {remove: [spd_poles], expect: not_applicable}

  - id: yearly-13.2-varistor-voltage
    clause: "13.2"
    level: should
    title: {zh: SPD 的压敏电压（按所填限值）, en: "Varistor voltage of an SPD, by the limits given"}
    requirement:
      zh: "SPD 的压敏电压宜在为其给定的限值范围内"
      en: "An SPD's varistor voltage should lie within the limits given for it"
    breach:
      - unmet: varistor_voltage >=
        zh: "压敏电压为{varistor_voltage}，低于下限{spd.min_varistor_voltage}"
        en: "has a varistor voltage of {varistor_voltage}, below the least of {spd.min_varistor_voltage}"
      - unmet: varistor_voltage <=
        zh: "压敏电压为{varistor_voltage}，高于上限{spd.max_varistor_voltage}"
        en: "has a varistor voltage of {varistor_voltage}, above the greatest of {spd.max_varistor_voltage}"
    when: given(spd_poles) or asks_readings
    for: spd_poles
    where:
      - given(spd.min_varistor_voltage) or given(spd.max_varistor_voltage)
      - given(varistor_voltage) or needs_varistor_readings
    empty: not_applicable
    require:
      - varistor_voltage >= spd.min_varistor_voltage or not given(spd.min_varistor_voltage)
      - varistor_voltage <= spd.max_varistor_voltage or not given(spd.max_varistor_voltage)
    about: spd
    fix: *replace
    examples:
      - {expect: not_applicable}
      - {set: {spd-rda.min_varistor_voltage: 387 V, spd-rda-L.varistor_voltage: 387 V}, expect: pass}
      - {set: {spd-rda.min_varistor_voltage: 387 V, spd-rda-L.varistor_voltage: 386 V}, unset: [station.standards], expect: warn}
      - {set: {spd-rda.max_varistor_voltage: 473 V, spd-rda-L.varistor_voltage: 473 V}, expect: pass}
      - {set: {spd-rda.max_varistor_voltage: 473 V, spd-rda-L.varistor_voltage: 474 V}, expect: warn}
      - {set: {spd-rda.min_varistor_voltage: 387 V}, unset: [spd-rda-L.varistor_voltage], expect: unknown}
      - {set: {spd-main.min_varistor_voltage: 387 V}, expect: not_applicable}
      - {unset: [spd_poles], expect: unknown}
      - {unset: [spd_poles, station.standards], expect: not_applicable}

  - id: yearly-13.2-insulation
    clause: "13.2"
    level: should
    title: {zh: SPD 的绝缘电阻（按所填限值）, en: "Insulation resistance of an SPD, by the limit given"}
    requirement:
      zh: "SPD 的绝缘电阻不宜低于为其给定的限值"
      en: "An SPD's insulation resistance should reach the limit given for it"
    breach:
      zh: "{spd}的{pole}极绝缘电阻仅{insulation}，低于限值{spd.min_insulation}"
      en: "Pole {pole} of {spd} has an insulation resistance of only {insulation}, against a limit of {spd.min_insulation}"
    when: given(spd_poles) or asks_readings
    for: spd_poles
    where:
      - given(spd.min_insulation)
      - given(insulation) or needs_readings
    empty: not_applicable
    require: insulation >= spd.min_insulation
    about: spd
    fix: *replace
    setup: {set: {spd-rda.min_insulation: 50 MΩ}}
    examples:
      - {set: {spd-rda-L.insulation: 50 MΩ}, expect: pass, findings: {spd-rpg-L: none}}
      - {set: {spd-rda-L.insulation: 49.9 MΩ}, unset: [station.standards], expect: warn}
      - {unset: [spd-rda-L.insulation], expect: unknown}
      - {unset: [spd-rda-L+spd-rda-N.insulation, station.standards], expect: not_applicable}
      - {unset: [spd_poles], expect: unknown}
      - {unset: [spd_poles, station.standards], expect: not_applicable}

equivalent_mutants:
  - {in: yearly-13.2-poles-listed, change: "level: shall → should", reason: The rule only asks; it has no breach.}
