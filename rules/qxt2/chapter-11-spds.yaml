# Chapter 11, clauses 11.4 to 11.8, with D.1.3: which SPDs stand where, and their ratings.
format: 1

parameters:
  three_plus_one_accepted:
    value: true
    ours: true
    label: {zh: 认可 L-N 加 N-PE（“3+1”）接线, en: "L-N with N-PE (“3+1”) is accepted"}
  t3_adds_lead_drop:
    value: true
    ours: true
    label: {zh: Ⅲ级试验 SPD 的 Up/f 与Ⅱ级相同，取 Up 与 ΔU 之和, en: "Up/f of a T3 SPD is the sum of Up and ΔU, as for T2"}
  high_voltage_drop_share:
    value: 0.2
    ours: true
    label: {zh: 10 kV 进线时 ΔU 与 Up 之比, en: ΔU as a share of Up with a 10 kV entry}

define:
  - name: t1_spds
    of: panels
    label: {zh: Ⅰ级试验的 SPD, en: T1 SPDs}
    value: "power_spds(at: this, test_class: [T1, T1+T2])"

  - name: t2_spds
    of: panels
    label: {zh: Ⅱ级试验的 SPD, en: T2 SPDs}
    value: "power_spds(at: this, test_class: [T2, T1+T2, T2+T3])"

  - name: t3_spds
    of: equipment
    label: {zh: Ⅲ级试验的 SPD, en: T3 SPDs}
    value: "power_spds(at: this, test_class: [T3, T2+T3])"

  - name: t1_modes
    of: panels
    label: {zh: Ⅰ级试验 SPD 的保护模式, en: modes of the T1 SPDs}
    value: t1_spds.modes

  - name: fitted_modes
    of: [panels, equipment]
    label: {zh: SPD 的保护模式, en: modes of the SPDs}
    value: spds.modes

  - name: protects_phases
    of: [panels, equipment]
    value: L-PE in fitted_modes or (L-N in fitted_modes and N-PE in fitted_modes and three_plus_one_accepted)

  - name: has_modes_to_check
    of: [panels, equipment]
    # A PEN here is a breach of 11.3 or 11.9, and is not told twice.
    value: exists(spds) and L-PEN not in fitted_modes

  - name: least_main_iimp
    label: {zh: 总配电柜 SPD 的最小 Iimp, en: least Iimp in the main panel}
    cases:
      - {when: grade == 1, then: 25 kA}
      - {when: grade == 2, then: 20 kA}
      - {when: grade == 3, then: 12.5 kA}

  - name: least_room_in
    label: {zh: 机房配电盘 SPD 的最小 In, en: least In in the room's panels}
    cases:
      - {when: grade == 1, then: 40 kA}
      - {when: "grade in [2, 3]", then: 20 kA}

  - name: room_panels
    label: {zh: 机房的雷达设备配电盘和空调照明配电盘, en: radar and air-conditioning panels of the room}
    value: "panels(role: [radar, hvac_lighting])"

  - name: radar_cabinets
    label: {zh: 雷达电源柜, en: radar power cabinets}
    value: "panels(role: radar_cabinet)"

  - name: data_equipment
    label: {zh: 雷达控制、数据处理及传输设备, en: "control, processing and transmission equipment"}
    value: "equipment(role: [control, processing, transmission])"

  - name: remote_transformer_panels
    label: {zh: 与雷达机房不在同一建筑物的变压器低压柜, en: transformer panels in another building than the radar rooms}
    value: "select(p in panels_after_transformer: any(b in radar_rooms.building: b != p.building))"

  - name: lead_voltage
    of: power_spds
    label: {zh: 引线感应电压 ΔU, en: lead voltage ΔU}
    cases:
      - when: given(lead_drop)
        then: lead_drop
        note: {zh: 采用填写值, en: as given}
      - when: high_voltage_entry
        then: high_voltage_drop_share * u_p
        note: {zh: 10 kV 进线, en: 10 kV entry}
      - when: at in main_panels
        then: 1 kV/m * lead_length
        note: {zh: 低压进线的总配电柜, en: main panel of a low-voltage entry}
      - then: 0.2 * u_p

  - name: backup_voltage
    of: power_spds
    label: {zh: 后备保护压降, en: drop across the backup protection}
    cases:
      - {when: given(backup_drop), then: backup_drop, note: {zh: 采用填写值, en: as given}}
      - {then: 0 kV, note: {zh: 未填写, en: none given}}

  - name: effective_up
    of: power_spds
    label: {zh: 有效电压保护水平 Up/f, en: effective protection level Up/f}
    cases:
      - when: test_class == T1 or (test_class == T3 and not t3_adds_lead_drop)
        then: max(u_p, lead_voltage) + backup_voltage
      - then: u_p + lead_voltage + backup_voltage

rules:
  - id: qxt2-11.4-main-spd
    clause: &by_grade ["11.4", "11.5", "11.6"]
    clause_by: grade
    level: shall
    title: {zh: 总配电柜安装Ⅰ级试验的 SPD, en: T1 SPD in the main panel}
    for: main_panels
    empty: breach
    require: exists(t1_spds)
    about: spds
    fix: {zh: 在总配电柜内安装Ⅰ级试验（T1）的 SPD, en: Fit a T1 SPD in the main panel}
    examples:
      - {expect: pass, clause: "11.4"}
      - {set: {spd-main.test_class: T1+T2, station.thunderstorm_days: 40 d}, expect: pass, clause: "11.5"}
      - {set: {spd-main.test_class: T2, station.thunderstorm_days: 15 d}, expect: fail, clause: "11.6"}
      - {remove: [p-main], expect: fail}
      - {remove: [spd-main], unset: [station.thunderstorm_days], expect: fail}
      - {unset: [power_spds], expect: unknown}

  - id: qxt2-11.4-main-modes
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 总配电柜 SPD 的保护模式, en: Modes of the SPDs in the main panel}
    for: main_panels
    where: exists(t1_spds)
    empty: not_applicable
    require:
      - >-
        L-PE in t1_modes or (system != TN-S and L-PEN in t1_modes)
        or (L-N in t1_modes and N-PE in t1_modes and three_plus_one_accepted)
      # Where the PEN splits, N and PE are joined by a conductor.
      - system in [TN-C-S, TN-C] or N-PE in t1_modes
    about: t1_spds
    fix: {zh: 补装Ⅰ级试验的 SPD，使相线和中性线对 PE 排均受保护, en: "Add T1 SPDs, so that the phases and the neutral are each protected to the PE bar"}
    examples:
      - {expect: pass}
      - {set: {spd-main.modes: [L-PEN]}, expect: pass}
      - {set: {p-main.system: TN-S, spd-main.modes: [L-N, N-PE]}, expect: pass}
      - {set: {p-main.system: TN-S}, add: {power_spds: [{like: spd-main, id: neutral, modes: [N-PE]}]}, expect: pass}
      - {set: {p-main.system: TN-S}, expect: fail}
      - {set: {p-main.system: TN-S, spd-main.modes: [L-PEN, N-PE]}, expect: fail}
      - {set: {spd-main.modes: [L-N]}, expect: fail}
      - {set: {spd-main.modes: [N-PE]}, expect: fail}
      - {unset: [spd-main.modes], expect: unknown}
      - {remove: [spd-main], expect: not_applicable}
      - {set: {p-main.system: TN-C, spd-main.modes: [L-PEN]}, expect: pass}
      - {overrides: {three_plus_one_accepted: false}, set: {spd-main.modes: [L-N, N-PE]}, expect: fail}

  - id: qxt2-11.4-main-ratings
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 总配电柜 SPD 的 Iimp 和 Up, en: Iimp and Up of the SPD in the main panel}
    for: main_panels.t1_spds
    empty: not_applicable
    require:
      - i_imp >= least_main_iimp
      - u_p <= 2.5 kV
    fix: &replace_spd {zh: "更换该 SPD，使{required}", en: "Replace the SPD: {required}"}
    examples:
      - {expect: pass}
      - {set: {spd-main.i_imp: 24.9 kA}, expect: fail}
      - {set: {spd-main.i_imp: 20 kA, station.thunderstorm_days: 40 d}, expect: pass}
      - {set: {spd-main.i_imp: 19.9 kA, station.thunderstorm_days: 40 d}, expect: fail}
      - {set: {spd-main.i_imp: 12.5 kA, station.thunderstorm_days: 15 d}, expect: pass}
      - {set: {spd-main.i_imp: 12.4 kA, station.thunderstorm_days: 15 d}, expect: fail}
      - {set: {spd-main.u_p: 2.51 kV}, expect: fail}
      - {set: {spd-main.i_max: 100 kA, spd-main.i_total: 100 kA}, unset: [spd-main.i_imp], expect: unknown}
      - {unset: [station.thunderstorm_days], expect: unknown}
      # No clause limits Up/f here, but D.1.3 gives its ΔU: 1 kV/m on a low-voltage entry.
      - {set: {supply.voltage: 380 V}, expect: pass, holds: "all(s in main_panels.spds: s.lead_voltage == 0.45 kV)"}
      - {expect: pass, holds: "all(s in main_panels.spds: s.lead_voltage == 0.5 kV)"}
      - {remove: [spd-main], expect: not_applicable}

  - id: qxt2-11.4-radar-panel-spd
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 雷达设备配电盘安装Ⅱ级试验的 SPD, en: T2 SPD in the radar panel}
    for: "panels(role: radar)"
    empty: breach
    require: exists(t2_spds)
    about: spds
    fix: {zh: 在雷达设备配电盘内安装Ⅱ级试验（T2）的 SPD, en: Fit a T2 SPD in the radar panel}
    examples:
      - {expect: pass}
      - {set: {spd-radar.test_class: T1+T2}, expect: pass}
      - {set: {spd-radar.test_class: T2+T3}, expect: pass}
      - {set: {spd-radar.test_class: T3}, expect: fail}
      - {set: {p-radar.role: other}, expect: fail}
      - {unset: [spd-radar.test_class], expect: unknown}

  - id: qxt2-11.4-hvac-panel-spd
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 空调及照明配电盘安装Ⅱ级试验的 SPD, en: T2 SPD in the air-conditioning and lighting panel}
    for: "panels(role: hvac_lighting)"
    empty: breach
    require: exists(t2_spds)
    about: spds
    fix: {zh: 在空调及照明配电盘内安装Ⅱ级试验（T2）的 SPD, en: Fit a T2 SPD in the air-conditioning and lighting panel}
    examples:
      - {expect: pass}
      - {remove: [spd-hvac], expect: fail}
      - {set: {p-hvac.role: other}, expect: fail}
      - {unset: [power_spds], expect: unknown}

  - id: qxt2-11.4-room-modes
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房配电盘的相线对地受保护, en: Phases protected to earth in the room's panels}
    for: room_panels
    where: has_modes_to_check
    empty: not_applicable
    # The clause names no modes, so their lack is no breach; but such an SPD cannot be passed.
    require: protects_phases or unknown
    about: spds
    fix: {zh: 补装 SPD，使相线对 PE 排受保护, en: "Add SPDs, so that the phases are protected to the PE bar"}
    undecided: {zh: 所列 SPD 不保护相线对地，请核实保护模式并补录其余 SPD, en: The listed SPDs do not protect the phases to earth; check their modes and add any others}
    examples:
      - {set: {spd-radar.modes: [L-PE], spd-hvac.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-radar.modes: [N-PE]}, expect: unknown}
      - {set: {spd-hvac.modes: [L-N]}, expect: unknown}
      - {remove: [spd-hvac], set: {spd-radar.modes: [L-PEN]}, expect: not_applicable}

  - id: qxt2-11.4-room-ratings
    clause: *by_grade
    clause_by: grade
    level: should
    title: {zh: 机房配电盘 SPD 的 In 和 Up/f, en: In and Up/f of the SPDs in the room's panels}
    for: room_panels.t2_spds
    empty: not_applicable
    require:
      - i_n >= least_room_in
      - effective_up <= 2.0 kV
    fix: *replace_spd
    examples:
      - {set: {spd-radar.lead_drop: 0.4 kV, spd-hvac.backup_drop: 0.08 kV}, expect: pass}
      - {set: {spd-radar.lead_drop: 0.401 kV}, expect: warn}
      - {set: {spd-hvac.backup_drop: 0.081 kV}, expect: warn}
      - {set: {spd-hvac.backup_drop: 0.08 kV, supply.voltage: 380 V}, expect: pass}
      - {set: {spd-hvac.backup_drop: 0.081 kV, supply.voltage: 380 V}, expect: warn}
      - {set: {spd-radar.i_n: 39.9 kA}, expect: warn}
      - {set: {spd-radar.i_n: 20 kA, station.thunderstorm_days: 40 d}, expect: pass}
      - {set: {spd-radar.i_n: 19.9 kA, station.thunderstorm_days: 15 d}, expect: warn}
      - {unset: [spd-radar.u_p], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.4-other-panels
    clause: *by_grade
    clause_by: grade
    level: should
    title: {zh: 其他动力、照明配电盘安装 SPD, en: SPDs in the other power and lighting panels}
    for: "panels(role: other)"
    empty: not_applicable
    require: exists(spds)
    fix: {zh: 在该配电盘内安装相应的 SPD, en: Fit a suitable SPD in this panel}
    examples:
      - {expect: pass}
      - {remove: [spd-stairs], expect: warn}
      - {unset: [power_spds], expect: unknown}
      - {remove: [p-stairs], expect: not_applicable}

  - id: qxt2-11.7-cabinet-spd
    clause: "11.7"
    level: should
    title: {zh: 雷达电源柜安装 SPD, en: SPD in the radar power cabinet}
    for: radar_cabinets
    empty: not_applicable
    require:
      - exists(spds)
      - "all(s in spds: s.i_n >= 10 kA)"
    fix: {zh: "在雷达电源柜内安装或更换 SPD。要求：{required}", en: "Fit or replace the SPD in the radar power cabinet: {required}"}
    examples:
      - {expect: pass}
      - {set: {spd-cabinet.i_n: 9.9 kA}, expect: warn}
      - {remove: [spd-cabinet], expect: warn}
      - {unset: [spd-cabinet.i_n], expect: unknown}
      - {add: {power_spds: [{like: spd-cabinet, id: second, i_n: 5 kA}]}, expect: warn}
      - {remove: [p-cabinet], expect: not_applicable}

  - id: qxt2-11.7-equipment-spd
    clause: "11.7"
    level: shall
    title: {zh: 控制、处理及传输设备处安装Ⅲ级试验的 SPD, en: "T3 SPD at control, processing and transmission equipment"}
    for: data_equipment
    empty: unknown
    require: exists(t3_spds)
    about: spds
    fix: {zh: 在该设备的电源入口安装Ⅲ级试验（T3）的 SPD, en: Fit a T3 SPD at the power inlet of this equipment}
    undecided: {zh: 记录中没有雷达控制、数据处理或传输设备，请补录, en: "No control, processing or transmission equipment is listed; add it"}
    examples:
      - {expect: pass}
      - {set: {spd-rda.test_class: T2+T3}, expect: pass}
      - {set: {spd-rda.test_class: T2}, expect: fail}
      - {remove: [spd-rpg], expect: fail}
      - {remove: [spd-switch], expect: fail}
      - {set: {rda+rpg+switch.role: other}, expect: unknown}

  - id: qxt2-11.7-equipment-in
    clause: "11.7"
    level: shall
    title: {zh: 设备处 SPD 的 In, en: In of the SPD at the equipment}
    for: data_equipment.t3_spds
    empty: not_applicable
    require: i_n >= 5 kA
    fix: *replace_spd
    examples:
      - {expect: pass}
      - {set: {spd-rda.i_n: 4.9 kA}, expect: fail}
      - {unset: [spd-rda.i_n], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.7-modes
    clause: "11.7"
    level: shall
    title: {zh: 电源柜和设备处的 L、N 线对地均受保护, en: L and N each protected to earth in the cabinet and at the equipment}
    for: "[radar_cabinets, data_equipment]"
    where: has_modes_to_check
    empty: not_applicable
    require:
      - protects_phases
      - N-PE in fitted_modes
    about: spds
    fix: {zh: 补装或更换 SPD，使 L 线和 N 线对接地端均受保护, en: "Add or replace SPDs, so that L and N are each protected to earth"}
    examples:
      - {set: {spd-rda.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-rda.modes: [L-PE]}, add: {power_spds: [{like: spd-rda, id: neutral, modes: [N-PE]}]}, expect: pass}
      - {set: {spd-rda.modes: [L-N]}, expect: fail}
      - {set: {spd-rda.modes: [N-PE]}, expect: fail}
      - {set: {spd-cabinet.modes: [L-PE]}, expect: fail}
      - {overrides: {three_plus_one_accepted: false}, set: {spd-rda.modes: [L-N, N-PE]}, expect: fail}
      - {unset: [spd-rda.modes], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.7-effective-up
    clause: "11.7"
    level: shall
    title: {zh: 电源柜和设备处 SPD 的 Up/f, en: Up/f of the SPDs in the cabinet and at the equipment}
    for: "[radar_cabinets.spds, data_equipment.t3_spds]"
    empty: not_applicable
    require: effective_up <= 1.2 kV
    fix: {zh: "更换为 Up 更低的 SPD 或降低引线压降，使{required}", en: "Fit an SPD with a lower Up, or lower the drop in its leads: {required}"}
    examples:
      - {set: {spd-rpg.u_p: 1 kV}, expect: pass}
      - {set: {spd-rpg.u_p: 1.001 kV}, expect: fail}
      - {set: {spd-cabinet.u_p: 1.001 kV}, expect: fail}
      - {set: {spd-cabinet.test_class: T1, spd-cabinet.u_p: 1.2 kV}, expect: pass}
      - {set: {spd-cabinet.test_class: T1, spd-cabinet.lead_drop: 1.21 kV}, expect: fail}
      - {unset: [spd-rpg.u_p], expect: unknown}
      - {set: {spd-cabinet.test_class: T1, spd-cabinet.backup_drop: 0.21 kV}, expect: fail}
      - {overrides: {t3_adds_lead_drop: false}, set: {spd-rpg.u_p: 1.2 kV}, expect: pass}
      - {overrides: {t3_adds_lead_drop: false}, set: {spd-cabinet.u_p: 1.2 kV}, expect: fail}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.8-transformer-spd
    clause: "11.8"
    level: shall
    title: {zh: 变压器低压柜安装Ⅰ级试验的 SPD, en: T1 SPD in the transformer's low-voltage panel}
    for: remote_transformer_panels
    empty: not_applicable
    require: exists(t1_spds)
    about: spds
    fix: {zh: 在变压器低压侧配电柜内安装Ⅰ级试验（T1）的 SPD, en: Fit a T1 SPD in the transformer's low-voltage panel}
    examples:
      - {expect: pass}
      - {set: {spd-transformer.test_class: T2}, expect: fail}
      - {unset: [power_spds], expect: unknown}
      - {set: {p-transformer.location: tower}, expect: not_applicable}
      - {set: {spd-transformer.test_class: T2}, add: {rooms: [{id: control-room, kind: control, building: powerhouse}]}, expect: fail}

  - id: qxt2-11.8-transformer-ratings
    clause: "11.8"
    level: shall
    title: {zh: 变压器低压柜 SPD 的 Iimp 和 Up, en: Iimp and Up of the SPD in the transformer's panel}
    for: remote_transformer_panels.t1_spds
    empty: not_applicable
    require:
      - i_imp >= 25 kA
      - u_p <= 2.5 kV
    fix: *replace_spd
    examples:
      - {expect: pass}
      - {set: {spd-transformer.i_imp: 24.9 kA}, expect: fail}
      - {set: {spd-transformer.u_p: 2.51 kV}, expect: fail}
      - {unset: [spd-transformer.i_imp], expect: unknown}
      - {remove: [p-transformer], set: {p-main.location: powerhouse, spd-main.i_imp: 20 kA}, expect: fail}
      - {remove: [p-transformer], set: {p-main.location: powerhouse, supply.voltage: 380 V}, expect: not_applicable}

equivalent_mutants:
  - in: least_room_in
    change: "case 2 when: grade in [2, 3] → true"
    reason: The rows above leave only this case. The row keeps its condition, to be held against the printed table.
  - in: qxt2-11.4-room-modes
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
