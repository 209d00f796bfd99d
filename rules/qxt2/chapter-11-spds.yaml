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
  strip_reach:
    value: 2 m
    ours: true
    label: {zh: 插座排内的 SPD 视为装在设备处的最大线路长度, en: longest feeder over which the SPD of a power strip counts as at the equipment}

define:
  - name: t1_spds
    of: panels
    label: {zh: 有效的Ⅰ级试验 SPD, en: working T1 SPDs}
    value: "conforming(s in power_spds(at: this, test_class: [T1, T1+T2]): s.is_working)"

  - name: t2_spds
    of: panels
    label: {zh: 有效的Ⅱ级试验 SPD, en: working T2 SPDs}
    value: "conforming(s in power_spds(at: this, test_class: [T2, T1+T2, T2+T3]): s.is_working)"

  - name: feeding_rack
    of: equipment
    label: {zh: 为其供电的所在机柜, en: rack that holds it and alone feeds it}
    value: "select(rack in [mounted_in]: all(f in feeds: f.from == rack))"

  - name: feeding_strip
    of: equipment
    label: {zh: 就近为其供电的插座排或配电盘, en: power strip or panel beside it that alone feeds it}
    value: "select(p in feeds.from: p in panels(role: other) and all(f in feeds: f.from == p and f.length <= strip_reach))"

  - name: t3_spds
    of: equipment
    label: {zh: 有效的Ⅲ级试验 SPD, en: working T3 SPDs}
    value: "conforming(s in power_spds(at: [this, feeding_rack, feeding_strip], test_class: [T3, T2+T3]): s.is_working)"

  - name: t1_modes
    of: panels
    label: {zh: Ⅰ级试验 SPD 的保护模式, en: modes of the T1 SPDs}
    value: t1_spds.modes

  - name: t2_modes
    of: panels
    label: {zh: Ⅱ级试验 SPD 的保护模式, en: modes of the T2 SPDs}
    value: t2_spds.modes

  - name: t3_modes
    of: equipment
    label: {zh: Ⅲ级试验 SPD 的保护模式, en: modes of the T3 SPDs}
    value: t3_spds.modes

  - name: t1_protects_phases
    of: panels
    value: >-
      L-PE in t1_modes or (system != TN-S and L-PEN in t1_modes)
      or (L-N in t1_modes and N-PE in t1_modes and three_plus_one_accepted)

  - name: fitted_modes
    of: [panels, equipment]
    label: {zh: SPD 的保护模式, en: modes of the SPDs}
    value: spds.modes

  - name: protects_phases
    of: [panels, equipment]
    value: L-PE in fitted_modes or (L-N in fitted_modes and N-PE in fitted_modes and three_plus_one_accepted)

  - name: protects_both_poles
    of: panels
    value: protects_phases and N-PE in fitted_modes

  - name: protects_both_poles
    of: equipment
    value: (L-PE in t3_modes or (L-N in t3_modes and three_plus_one_accepted)) and N-PE in t3_modes

  - name: has_modes_to_check
    of: [panels, equipment]
    # A PEN here is a breach of 11.3 or 11.9, and is not told twice.
    value: exists(spds) and L-PEN not in fitted_modes

  - name: least_main_iimp
    label: {zh: 总配电柜 SPD 的最小 Iimp, en: least Iimp in the main panel}
    cases:
      - {when: grade == 1, then: 25 kA}
      - {when: grade == 2, then: 20 kA}
      - {then: 12.5 kA}

  - name: least_room_in
    label: {zh: 机房配电盘 SPD 的最小 In, en: least In in the room's panels}
    cases:
      - {when: grade == 1, then: 40 kA}
      - {then: 20 kA}

  - name: room_panels
    label: {zh: 机房的雷达设备配电盘和空调照明配电盘, en: radar and air-conditioning panels of the room}
    value: "panels(role: [radar, hvac_lighting])"

  - name: radar_cabinets
    label: {zh: 雷达电源柜, en: radar power cabinets}
    value: >-
      [panels(role: radar_cabinet), select(p in panels(role: other): p.stands_as_cabinet),
      select(x in [panels(role: radar), equipment(role: [radar, utility, other])]:
        x.stands_as_cabinet and exists(x.spds) and not exists(panels(role: radar_cabinet)))]

  - name: stands_as_cabinet
    of: [panels, equipment]
    value: "exists(upstream(this, panels(role: radar))) and exists(feeders(from: this, to: equipment(role: radar)))"

  - name: unnamed_loads
    label: {zh: 机房内用途为“其他”的用电设备, en: powered equipment of role “other” in the radar rooms}
    # A rack is not itself protected: the units in it are.
    value: "select(e in equipment(role: other): e.in_radar_room and exists(e.feeds) and not exists(equipment(mounted_in: e)))"

  - name: is_on_radar_panel
    of: equipment
    value: "exists(upstream(this, panels(role: radar)))"

  - name: is_wired_as_data_equipment
    of: equipment
    value: "exists(cables(ends: this)) or (is_on_radar_panel and exists(t3_spds))"

  - name: data_equipment
    label: {zh: 雷达控制、数据处理及传输设备, en: "control, processing and transmission equipment"}
    value: "[equipment(role: [control, processing, transmission]), select(e in unnamed_loads: e.is_wired_as_data_equipment)]"

  - name: powered_data_equipment
    label: {zh: 有电源端口的雷达控制、数据处理及传输设备, en: "control, processing and transmission equipment with a power inlet"}
    # What is powered over its signal cable is protected there, under 10.5.
    value: "select(e in data_equipment: not e.is_powered_by_line)"

  - name: remote_transformer_panels
    label: {zh: 与雷达机房不在同一建筑物的变压器低压柜, en: transformer panels in another building than the radar rooms}
    value: "select(p in panels_after_transformer: any(b in radar_rooms.building: b != p.building))"

  - name: estimated_lead_voltage
    of: power_spds
    label: {zh: 按 D.1.3 估算的 ΔU, en: ΔU as D.1.3 estimates it}
    cases:
      - when: high_voltage_entry
        then: high_voltage_drop_share * u_p
        note: {zh: 10 kV 进线, en: 10 kV entry}
      - when: at in main_panels
        then: 1 kV/m * lead_length
        note: {zh: 低压进线的总配电柜, en: main panel of a low-voltage entry}
      - then: 0.2 * u_p

  - name: lead_voltage
    of: power_spds
    label: {zh: 引线感应电压 ΔU, en: lead voltage ΔU}
    cases:
      - {when: given(lead_drop), then: lead_drop, note: {zh: 采用填写值, en: as given}}
      - {then: estimated_lead_voltage}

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
    requirement:
      zh: "总配电柜内应安装Ⅰ级试验的 SPD"
      en: "The main panel shall have a T1 SPD"
    breach:
      zh: "{name}内没有有效的Ⅰ级试验 SPD"
      en: "{name} has no working T1 SPD"
    absence:
      zh: "未见总配电柜及其Ⅰ级试验 SPD"
      en: "No main panel with a T1 SPD is recorded"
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
      - {set: {spd-main.state: failed}, expect: fail}
      - {set: {spd-main.backup_state: open}, expect: fail}
      - {unset: [spd-main.state, spd-main.backup_state], expect: pass}

  - id: qxt2-11.4-main-modes
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 总配电柜 SPD 的保护模式, en: Modes of the SPDs in the main panel}
    requirement:
      zh: "总配电柜的Ⅰ级试验 SPD 应保护各相线对地；中性线与 PE 线分开引入的，还应保护中性线对地"
      en: "The main panel's T1 SPDs shall protect the phases to earth, and the neutral too where it enters apart from the PE"
    breach:
      - unmet: t1_protects
        zh: "相线对地未受Ⅰ级试验 SPD 保护"
        en: "has no T1 protection from the phases to earth"
      - unmet: system
        zh: "中性线对地未受Ⅰ级试验 SPD 保护"
        en: "has no T1 protection from neutral to earth"
    for: main_panels
    where: exists(t1_spds)
    empty: not_applicable
    require:
      - t1_protects_phases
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
    requirement:
      zh: "总配电柜 SPD 的冲击电流 Iimp 不应小于{least_main_iimp}，电压保护水平 Up 不应大于{u_p <=}"
      en: "The main panel's SPD shall have an Iimp of at least {least_main_iimp} and a Up of at most {u_p <=}"
    breach:
      - unmet: i_imp
        zh: "冲击电流 Iimp 仅{i_imp}"
        en: "has an Iimp of only {i_imp}"
      - unmet: u_p
        zh: "电压保护水平 Up 达{u_p}"
        en: "has a Up as high as {u_p}"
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
      - {unset: [station.thunderstorm_days], expect: pass}
      - {unset: [station.thunderstorm_days], set: {spd-main.i_imp: 20 kA}, expect: unknown}
      # No clause limits Up/f here, but D.1.3 gives its ΔU: 1 kV/m on a low-voltage entry.
      - {set: {supply.voltage: 380 V}, expect: pass, holds: "all(s in main_panels.spds: s.lead_voltage == 0.45 kV)"}
      - {expect: pass, holds: "all(s in main_panels.spds: s.lead_voltage == 0.5 kV)"}
      - {remove: [spd-main], expect: not_applicable}

  - id: qxt2-11.4-imax-below-in
    clause: *by_grade
    clause_by: grade
    title: {zh: SPD 的 Imax 小于 In, en: An SPD's Imax is less than its In}
    for: power_spds
    doubt_if: i_max < i_n
    doubts: [{cell: i_n, or: i_max}]
    fix: {zh: 请按铭牌核对 In 和 Imax，两列可能填反, en: "Check In and Imax against the label; they may be swapped"}
    examples:
      - {set: {spd-radar.i_max: 20 kA}, expect: unknown, doubted: [spd-radar.i_n]}
      - {set: {spd-radar.i_max: 40 kA}, expect: not_applicable}

  - id: qxt2-11.4-itotal-below-iimp
    clause: *by_grade
    clause_by: grade
    title: {zh: SPD 的 Itotal 小于每一保护模式的 Iimp, en: An SPD's Itotal is less than the Iimp of one mode}
    for: power_spds
    doubt_if: i_total < i_imp
    doubts: [{cell: i_imp, or: i_total}]
    fix: {zh: 请按铭牌核对 Iimp 和 Itotal，两列可能填反, en: "Check Iimp and Itotal against the label; they may be swapped"}
    examples:
      - {set: {spd-main.i_total: 12.5 kA}, expect: unknown, doubted: [spd-main.i_imp]}
      - {set: {spd-main.i_total: 25 kA}, expect: not_applicable}

  - id: qxt2-11.4-radar-panel-spd
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 雷达设备配电盘安装Ⅱ级试验的 SPD, en: T2 SPD in the radar panel}
    requirement:
      zh: "雷达设备配电盘内应安装Ⅱ级试验的 SPD"
      en: "The radar panel shall have a T2 SPD"
    breach:
      zh: "{name}内没有有效的Ⅱ级试验 SPD"
      en: "{name} has no working T2 SPD"
    absence:
      zh: "未见雷达设备配电盘及其Ⅱ级试验 SPD"
      en: "No radar panel with a T2 SPD is recorded"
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
    requirement:
      zh: "空调及照明配电盘内应安装Ⅱ级试验的 SPD"
      en: "The air-conditioning and lighting panel shall have a T2 SPD"
    breach:
      zh: "{name}内没有有效的Ⅱ级试验 SPD"
      en: "{name} has no working T2 SPD"
    absence:
      zh: "未见空调及照明配电盘及其Ⅱ级试验 SPD"
      en: "No air-conditioning and lighting panel with a T2 SPD is recorded"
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
    title: {zh: 机房配电盘的相线对地受Ⅱ级试验 SPD 保护, en: Phases protected to earth by T2 SPDs in the room's panels}
    requirement:
      zh: "机房配电盘的Ⅱ级试验 SPD 应保护各相线对地"
      en: "The T2 SPDs in the room's panels shall protect the phases to earth"
    breach:
      zh: "{name}的Ⅱ级试验 SPD 仅有{t2_modes}保护模式，相线对地未受保护"
      en: "The T2 SPDs of {name} cover only {t2_modes}, which leaves the phases unprotected to earth"
    for: "[room_panels, first_t2_panels]"
    where: exists(t2_spds) and has_modes_to_check
    empty: not_applicable
    require: L-PE in t2_modes or (L-N in t2_modes and N-PE in t2_modes and three_plus_one_accepted)
    about: spds
    fix: {zh: 补装Ⅱ级试验（T2）的 SPD，使相线对 PE 排受保护, en: "Add T2 SPDs, so that the phases are protected to the PE bar"}
    examples:
      - {set: {spd-radar.modes: [L-PE], spd-hvac.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-radar.modes: [N-PE]}, expect: fail}
      - {set: {spd-hvac.modes: [L-N]}, expect: fail}
      - {set: {spd-radar.modes: [N-PE]}, add: {power_spds: [{like: spd-rda, id: weak, at: p-radar}]}, expect: fail}
      - {set: {f-cabinet.from: p-main, spd-cabinet.modes: [N-PE]}, expect: fail}
      - {overrides: {three_plus_one_accepted: false}, set: {spd-hvac.modes: [L-N, N-PE]}, expect: fail}
      - {remove: [feeders], unset: [spd-hvac.modes], expect: unknown}
      - {set: {spd-hvac.test_class: T3, spd-radar.modes: [L-PEN]}, expect: not_applicable}

  - id: qxt2-11.4-room-ratings
    clause: *by_grade
    clause_by: grade
    level: should
    title: {zh: 机房配电盘 SPD 的 In 和 Up/f, en: In and Up/f of the SPDs in the room's panels}
    requirement:
      zh: "机房配电盘 SPD 的标称放电电流 In 不宜小于{least_room_in}，有效电压保护水平 Up/f 不宜大于{effective_up <=}"
      en: "An SPD in the room's panels should have an In of at least {least_room_in} and a Up/f of at most {effective_up <=}"
    breach:
      - unmet: i_n
        zh: "标称放电电流 In 仅{i_n}"
        en: "has an In of only {i_n}"
      - unmet: effective_up
        zh: "有效电压保护水平 Up/f 达{effective_up}"
        en: "has a Up/f as high as {effective_up}"
    for: "[room_panels, first_t2_panels].t2_spds"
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
      - {set: {f-cabinet.from: p-main}, expect: warn, findings: {spd-cabinet: warn}}
      - {set: {f-cabinet.from: mdf}, add: {feeders: [{id: direct, from: p-main, to: mdf}, {id: second, from: p-radar, to: p-cabinet}]}, expect: warn}
      - {remove: [feeders], set: {spd-radar.i_n: 39.9 kA}, expect: warn}

  - id: qxt2-11.4-other-panels
    clause: *by_grade
    clause_by: grade
    level: should
    title: {zh: 其他动力、照明配电盘安装 SPD, en: SPDs in the other power and lighting panels}
    requirement:
      zh: "其他动力、照明配电盘内宜安装 SPD"
      en: "The other power and lighting panels should have SPDs"
    breach:
      zh: "{name}内没有有效的 SPD"
      en: "{name} has no working SPD"
    for: "panels(role: other)"
    # An inlet of the room that lacks its T2 SPD is a breach already, and is not told twice.
    where: (this not in room_inlets or not exists(unprotected_loads)) and this not in battery_switches
    empty: not_applicable
    require: exists(spds)
    fix: {zh: 在该配电盘内安装相应的 SPD, en: Fit a suitable SPD in this panel}
    examples:
      - {expect: pass}
      - {remove: [spd-stairs], expect: warn}
      - {unset: [power_spds], expect: unknown}
      - {remove: [p-stairs], expect: not_applicable}
      - {set: {spd-stairs.state: failed}, expect: warn}
      - {remove: [spd-stairs], set: {p-stairs.location: radar-room}, expect: not_applicable}
      - {remove: [spd-stairs], set: {p-stairs.location: radar-room, f-radar.from: p-stairs}, expect: warn}
      - {remove: [spd-stairs], set: {p-stairs.location: radar-room, f-stairs.from: p-hvac}, expect: warn}
      - {remove: [spd-stairs, f-stairs], set: {cctv.role: battery}, expect: not_applicable}

  - id: qxt2-11.7-cabinet-spd
    clause: "11.7"
    level: should
    title: {zh: 雷达电源柜安装 SPD, en: SPD in the radar power cabinet}
    requirement:
      zh: "雷达电源柜内宜安装标称放电电流 In 不小于{s.i_n >=}的 SPD"
      en: "The radar's power cabinet should have an SPD with an In of at least {s.i_n >=}"
    breach:
      - unmet: exists(
        zh: "内没有有效的 SPD"
        en: "has no working SPD"
      - unmet: all(
        zh: "内 SPD 的标称放电电流 In 仅{min(s in spds: s.i_n)}"
        en: "has an SPD with an In of only {min(s in spds: s.i_n)}"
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
      - {set: {p-cabinet.role: other, spd-cabinet.i_n: 9.9 kA}, expect: warn}
      - {set: {p-cabinet.role: other, f-transmitter.from: p-radar}, expect: not_applicable}
      - {set: {p-cabinet.role: other, f-cabinet.from: p-hvac}, expect: not_applicable}
      - {set: {f-transmitter.from: p-radar, spd-cabinet.i_n: 9.9 kA}, expect: warn}
      - {remove: [spd-cabinet], set: {p-cabinet.role: radar}, expect: not_applicable}
      - {set: {p-cabinet.role: radar, spd-cabinet.i_n: 9.9 kA}, expect: warn}
      - {set: {p-cabinet.role: hvac_lighting, spd-cabinet.i_n: 9.9 kA}, expect: not_applicable}
      - {remove: [p-cabinet], set: {rpg.role: ups}, add: {feeders: [{id: out, from: rpg, to: transmitter}]}, expect: not_applicable}
      - {remove: [p-cabinet], set: {rpg.role: radar}, add: {feeders: [{id: out, from: rpg, to: transmitter}]}, expect: warn}
      - {remove: [p-cabinet], set: {rpg.role: utility}, add: {feeders: [{id: out, from: rpg, to: transmitter}]}, expect: warn}
      - {remove: [p-cabinet], set: {rpg.role: other}, add: {feeders: [{id: out, from: rpg, to: transmitter}]}, expect: warn}
      - {set: {rpg.role: utility, f-transmitter.from: rpg}, expect: pass}

  - id: qxt2-11.7-equipment-spd
    clause: "11.7"
    level: shall
    title: {zh: 控制、处理及传输设备处安装Ⅲ级试验的 SPD, en: "T3 SPD at control, processing and transmission equipment"}
    requirement:
      zh: "雷达控制、数据处理及传输设备的电源入口应安装Ⅲ级试验的 SPD"
      en: "Control, processing and transmission equipment shall have a T3 SPD at its power inlet"
    breach:
      zh: "{name}的电源入口没有有效的Ⅲ级试验 SPD"
      en: "{name} has no working T3 SPD at its power inlet"
    for: powered_data_equipment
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
      - {remove: [rda, rpg, switch], expect: unknown}
      - {set: {spd-rpg.state: failed}, expect: fail}
      - {remove: [spd-rpg], set: {rpg.role: other}, expect: pass, findings: {rpg: none}}
      - {set: {rpg.role: other}, expect: pass, findings: {rpg: pass}}
      - {set: {rpg.role: other, f-rpg.from: p-hvac}, expect: pass, findings: {rpg: none}}
      - {remove: [spd-switch], set: {switch.role: other, f-switch.from: p-hvac}, expect: fail}
      - {set: {mdf.role: other}, expect: pass}
      - {remove: [spd-switch], set: {switch.mounted_in: rpg, f-switch.from: rpg}, expect: pass}
      - {remove: [spd-switch], set: {switch.mounted_in: rpg}, expect: fail}
      - {remove: [spd-switch], set: {switch.mounted_in: rpg}, add: {feeders: [{id: second, from: rpg, to: switch}]}, expect: fail}
      - {set: {spd-switch.at: p-stairs, f-switch.from: p-stairs, f-switch.length: 2 m}, expect: pass}
      - {set: {spd-switch.at: p-stairs, f-switch.from: p-stairs, f-switch.length: 2.01 m}, expect: fail}
      - {set: {spd-switch.at: p-radar, f-switch.from: p-radar, f-switch.length: 2 m}, expect: fail}
      - {set: {spd-switch.at: p-stairs, f-switch.length: 2 m}, add: {feeders: [{id: second, from: p-stairs, to: switch, length: 1 m}]}, expect: fail}
      - {remove: [f-switch, spd-switch], set: {switch.dc_supply: 12 V}, expect: pass, findings: {switch: none}}
      - {remove: [f-switch, spd-switch], set: {switch.dc_supply: 12.1 V}, expect: fail}
      - {remove: [spd-switch], set: {switch.dc_supply: 12 V}, expect: fail}
      - {remove: [f-switch], set: {switch.dc_supply: 12 V, spd-switch.test_class: T2}, expect: fail}

  - id: qxt2-11.7-role-unclear
    clause: "11.7"
    level: shall
    title: {zh: 由雷达设备配电盘供电的其他设备, en: Other equipment on the radar panel}
    requirement:
      zh: "由雷达设备配电盘供电的设备，如用于控制、处理或传输，应安装Ⅲ级试验的 SPD"
      en: "Equipment on the radar panel shall have a T3 SPD if it serves control, processing or transmission"
    for: unnamed_loads
    where: "is_on_radar_panel and not exists(cables(ends: this))"
    empty: not_applicable
    require: exists(t3_spds) or unknown
    fix: {zh: 填写该设备的实际用途，或在其电源入口安装Ⅲ级试验（T3）的 SPD, en: "Give its real role, or fit a T3 SPD at its power inlet"}
    undecided:
      zh: 该设备没有Ⅲ级试验的 SPD，是否需要取决于其用途。请填写实际用途：充气机、稳压器等填“动力设备”，电池柜填“蓄电池”
      en: "It has no T3 SPD, and its role decides whether it needs one. Give the real role: “utility equipment” for a dehydrator or stabiliser, “UPS battery” for a battery"
    setup: {set: {rpg.role: other}}
    examples:
      - {expect: pass}
      - {remove: [spd-rpg], expect: unknown}
      - {remove: [spd-rpg], set: {rpg.role: utility}, expect: not_applicable}
      - {set: {f-rpg.from: p-hvac}, expect: not_applicable}
      - {set: {rpg.location: office}, expect: not_applicable}
      - {set: {switch.mounted_in: rpg}, expect: not_applicable}
      - {set: {c-lan.to: rpg}, expect: not_applicable}

  - id: qxt2-11.7-equipment-in
    clause: "11.7"
    level: shall
    title: {zh: 设备处 SPD 的 In, en: In of the SPD at the equipment}
    requirement:
      zh: "设备处 SPD 的标称放电电流 In 不应小于{i_n >=}"
      en: "The SPD at the equipment shall have an In of at least {i_n >=}"
    breach:
      zh: "{name}的标称放电电流 In 仅{i_n}"
      en: "{name} has an In of only {i_n}"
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
    requirement:
      zh: "雷达电源柜和设备处的 SPD 应同时保护相线对地和中性线对地"
      en: "The SPDs in the power cabinet and at the equipment shall protect both phase and neutral to earth"
    breach:
      zh: "{name}处的 SPD 未能同时保护相线对地和中性线对地"
      en: "The SPDs at {name} do not protect both phase and neutral to earth"
    for: "[radar_cabinets, data_equipment]"
    where: (this in panels and has_modes_to_check) or (exists(t3_spds) and L-PEN not in t3_modes)
    empty: not_applicable
    require: protects_both_poles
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
      - {set: {spd-rda.modes: [N-PE]}, add: {power_spds: [{like: spd-radar, id: weak, at: rda}]}, expect: fail}
      - {set: {spd-cabinet.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-cabinet.modes: [N-PE]}, expect: fail}
      - {overrides: {three_plus_one_accepted: false}, set: {spd-cabinet.modes: [L-N, N-PE]}, expect: fail}
      - {set: {spd-rda.modes: [L-PEN], spd-rpg.test_class: T2}, expect: pass, findings: {rda: none, rpg: none}}
      - {set: {spd-cabinet.modes: [L-N]}, expect: fail, holds: "not any(p in radar_cabinets: p.protects_phases)"}

  - id: qxt2-11.7-effective-up
    clause: "11.7"
    level: shall
    title: {zh: 电源柜和设备处 SPD 的 Up/f, en: Up/f of the SPDs in the cabinet and at the equipment}
    requirement:
      zh: "雷达电源柜和设备处 SPD 的有效电压保护水平 Up/f 不应大于{effective_up <=}"
      en: "An SPD in the power cabinet or at the equipment shall have a Up/f of at most {effective_up <=}"
    breach:
      zh: "{name}的有效电压保护水平 Up/f 达{effective_up}"
      en: "{name} has a Up/f as high as {effective_up}"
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
    requirement:
      zh: "变压器与机房不在同一建筑物时，其低压柜内应安装Ⅰ级试验的 SPD"
      en: "A transformer in another building than the room shall have a T1 SPD in its low-voltage panel"
    breach:
      zh: "{name}内没有有效的Ⅰ级试验 SPD"
      en: "{name} has no working T1 SPD"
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
      - {set: {p-transformer.role: other}, remove: [spd-transformer], expect: fail, findings: {p-transformer: fail, p-stairs: none}}
      - {set: {p-transformer.role: other, f-main.from: between}, add: {panels: [{id: between, role: other, location: office}, {id: apart, role: other, location: office}], feeders: [{id: link, from: p-transformer, to: between}]}, expect: pass}
      - {remove: [f-main, spd-transformer], expect: fail}

  - id: qxt2-11.8-transformer-modes
    clause: "11.8"
    level: shall
    title: {zh: 变压器低压柜的相线对地受Ⅰ级试验 SPD 保护, en: Phases protected to earth by T1 SPDs in the transformer's panel}
    requirement:
      zh: "变压器低压柜的Ⅰ级试验 SPD 应保护各相线对地"
      en: "The T1 SPDs in the transformer's panel shall protect the phases to earth"
    breach:
      zh: "{name}的Ⅰ级试验 SPD 仅有{t1_modes}保护模式，相线对地未受保护"
      en: "The T1 SPDs of {name} cover only {t1_modes}, which leaves the phases unprotected to earth"
    for: remote_transformer_panels
    where: exists(t1_spds)
    empty: not_applicable
    require: t1_protects_phases
    about: spds
    fix: {zh: 补装Ⅰ级试验（T1）的 SPD，使相线对地受保护, en: "Add T1 SPDs, so that the phases are protected to earth"}
    examples:
      - {expect: pass}
      - {set: {p-transformer.system: TN-S, spd-transformer.modes: [N-PE]}, expect: fail}
      - {unset: [spd-transformer.modes], expect: unknown}
      - {remove: [spd-transformer], expect: not_applicable}

  - id: qxt2-11.8-transformer-ratings
    clause: "11.8"
    level: shall
    title: {zh: 变压器低压柜 SPD 的 Iimp 和 Up, en: Iimp and Up of the SPD in the transformer's panel}
    requirement:
      zh: "变压器低压柜 SPD 的冲击电流 Iimp 不应小于{i_imp >=}，电压保护水平 Up 不应大于{u_p <=}"
      en: "The SPD in the transformer's panel shall have an Iimp of at least {i_imp >=} and a Up of at most {u_p <=}"
    breach:
      - unmet: i_imp
        zh: "冲击电流 Iimp 仅{i_imp}"
        en: "has an Iimp of only {i_imp}"
      - unmet: u_p
        zh: "电压保护水平 Up 达{u_p}"
        en: "has a Up as high as {u_p}"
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
  - in: qxt2-11.7-role-unclear
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
