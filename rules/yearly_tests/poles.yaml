# What the poles show against the record of their SPD. No figure here is a limit: each marks a module that cannot be sound.
format: 1

parameters:
  least_varistor_voltage:
    value: 311 V
    ours: true
    label: {zh: 完好模块压敏电压的下限（220 V 的峰值）, en: lowest varistor voltage of a sound module (the peak of 220 V)}
  varistor_voltage_ratio:
    value: "2"
    ours: true
    label: {zh: 同一 SPD 各极压敏电压的最大倍数, en: greatest ratio between the varistor voltages of one SPD}
  shorted_leakage:
    value: 1000 μA
    ours: true
    label: {zh: 视为已击穿的泄漏电流（压敏电压的测试电流）, en: leakage of a broken-down module (the current that defines the varistor voltage)}
  shorted_insulation:
    value: 0.1 MΩ
    ours: true
    label: {zh: 视为短路的绝缘电阻, en: insulation resistance that counts as a short circuit}

define:
  - name: peak_voltage
    of: spd_poles
    label: {zh: 工作电压的峰值, en: peak of the working voltage}
    cases:
      - {when: spd.is_on_dc, then: spd.at.dc_supply}
      - {then: least_varistor_voltage}

  - name: reads_shorted
    of: spd_poles
    value: varistor_voltage < peak_voltage or leakage >= shorted_leakage or insulation <= shorted_insulation

  - name: reads_far_above_others
    of: spd_poles
    value: >-
      any(other in spd_poles(spd: spd):
        other.varistor_voltage >= peak_voltage and varistor_voltage > varistor_voltage_ratio * other.varistor_voltage)

  - name: reads_open
    of: spd_poles
    value: is_varistor and (open_ended(varistor_voltage) or reads_far_above_others)

  - name: supplying_panels
    of: power_spds
    label: {zh: 安装处及向其供电的配电盘, en: its place and the panels that feed it}
    value: "[at, upstream(at, panels)]"

  - name: three_phase_places
    label: {zh: 三相供电的配电盘和设备, en: panels and equipment on three phases}
    value: >-
      [select(p in panels(role: [transformer_lv, main]): supply.voltage >= 380 V),
       spd_poles(pole: [L2, L3]).spd.supplying_panels]

  - name: phase_poles_in_place
    of: power_spds
    label: {zh: 安装处同级 SPD 的相线各极, en: phase poles of its class in its place}
    # A T3 may serve one outgoing phase behind SPDs that protect all three.
    value: "select(p in spd_poles(spd: power_spds(at: at)): p.pole != N and (p.spd.test_class == test_class or test_class == T3))"

rules:
  - id: yearly-13.2-dead-pole
    clause: "13.2"
    title: {zh: SPD 未记为失效，分极读数却表明模块已短路或开路, en: "The SPD is not recorded as failed, but a pole reads as shorted or open"}
    for: spd_poles
    where: spd.is_working
    doubt_if: reads_shorted or reads_open
    doubts: ["[spd]"]  # the SPD as a whole, not the reference to it
    fix:
      zh: 拔下模块重测，并核对单位；读数属实的，工作状态填“失效”并更换模块。不适用的项目留空，不要填 0
      en: "Unplug the module, measure again and check the unit. If the reading stands, record the SPD as failed and replace the module. Leave blank what does not apply, rather than writing 0"
    examples:
      - {set: {spd-radar-L1.varistor_voltage: 311 V, spd-radar-L1.leakage: 999 μA, spd-radar-L1.insulation: 0.101 MΩ}, expect: not_applicable}
      - {set: {spd-radar-L1.varistor_voltage: 310 V}, expect: unknown, doubted: [spd-radar]}
      - {set: {spd-radar-L1.leakage: 1000 μA}, unset: [spd-radar.state], expect: unknown}
      - {set: {spd-main-L1.insulation: 0.1 MΩ}, expect: unknown}
      - {set: {spd-main-L1.insulation: 0 MΩ, spd-main.state: failed}, expect: not_applicable}
      - {set: {f-switch.from: rpg, switch.dc_supply: 48 V, spd-switch-L+spd-switch-N.varistor_voltage: 48 V}, expect: not_applicable}
      - {set: {f-switch.from: rpg, switch.dc_supply: 48 V, spd-switch-L+spd-switch-N.varistor_voltage: 47 V}, expect: unknown}
      - {set: {spd-rda-L.varistor_voltage: 0 V}, expect: unknown, findings: {spd-rda-N: none}}
      - {set: {spd-rda-L.varistor_voltage: 623 V, spd-rda-N.varistor_voltage: 311 V}, expect: unknown}
      # The other pole of this SPD reads 424 V.
      - {set: {spd-rda-L.varistor_voltage: 848 V, spd-rpg-L.varistor_voltage: 400 V}, expect: not_applicable}
      - {set: {spd-rda-L.varistor_voltage: 849 V}, expect: unknown}
      - {set: {spd-rda-L+spd-rda-N.varistor_voltage: ">1700 V"}, expect: unknown}
      - {set: {spd-rda-N.varistor_voltage: ">1700 V", spd-rda.modes: [L-N, N-PE]}, expect: not_applicable}

  - id: yearly-13.2-single-phase-spd
    clause: "13.2"
    title: {zh: 三相供电处的 SPD 只记录了单相的极, en: "The place has three phases, but the poles of its SPD show only one"}
    for: power_spds
    where: L in listed_poles and at in three_phase_places
    doubt_if: count(phase_poles_in_place) < 3
    doubts: [modes]
    fix:
      zh: 三相 SPD 请按 L1、L2、L3 分极记录；确实只保护一相的，为其余各相加装 SPD
      en: "List the poles of a three-phase SPD as L1, L2 and L3. If it does protect only one phase, fit SPDs on the others"
    examples:
      - {expect: not_applicable}
      - {remove: [spd-main-L2, spd-main-L3], set: {spd-main-L1.pole: L}, expect: unknown, doubted: [spd-main.modes]}
      - {remove: [spd-radar-L3], set: {spd-radar-L1+spd-radar-L2.pole: L}, expect: unknown, doubted: [spd-radar.modes]}
      - {remove: [spd-hvac-L2, spd-hvac-L3], set: {spd-hvac-L1.pole: L}, expect: not_applicable}
      - {remove: [spd-main-L2, spd-main-L3], expect: not_applicable}
      - {set: {spd-main-L1+spd-main-L2+spd-main-L3.pole: L}, expect: not_applicable}
      # An SPD of another class does not stand in, unless this one is a T3.
      - {set: {spd-stairs.at: p-main}, expect: unknown}
      - {set: {spd-stairs.at: p-hvac}, expect: not_applicable}
      - {set: {spd-rda.at: p-hvac}, expect: not_applicable}
      - {remove: [spd-hvac-L1, spd-hvac-L2], set: {spd-rda.at: p-hvac}, expect: unknown}
      - {remove: [spd-hvac-L1, spd-hvac-L3], set: {spd-rda.at: p-hvac}, expect: unknown}
      # With no other poles to go by, the entry voltage shows that there are three phases.
      - &alone
        remove: [spd_poles]
        add: {spd_poles: [{id: first, spd: spd-transformer, pole: L}, {id: second, spd: spd-main, pole: L}]}
        set: {supply.voltage: 380 V}
        expect: unknown
        doubted: [spd-transformer.modes, spd-main.modes]
      - {<<: *alone, set: {supply.voltage: 379 V}, expect: not_applicable, doubted: []}
