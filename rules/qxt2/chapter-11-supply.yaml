# Chapter 11, clauses 11.1 to 11.3: how power reaches the station, and its earthing system.
format: 1

define:
  - name: high_voltage_entry
    value: supply.voltage > 1 kV

  - name: has_sound_buried_run
    of: supply
    value: entry in [buried, overhead_then_buried] and cable in [armoured, in_metal_pipe] and sheath_earthed in [one_end, both_ends]

  - name: has_shield_wire
    of: supply
    value: entry in [overhead, overhead_then_buried] and shield_wire_poles >= 3

  - name: main_panels
    label: {zh: 总配电柜, en: main panel}
    value: "panels(role: main)"

  - name: transformer_panels
    label: {zh: 变压器低压侧配电柜, en: transformer's low-voltage panel}
    value: "panels(role: transformer_lv)"

  - name: incoming_panels
    label: {zh: 总配电柜之前的进线配电柜, en: incoming panels ahead of the main panel}
    value: "select(p in panels: p in main_panels.suppliers and not exists(p.feeds) and p.role not in [main, generator])"

  - name: panels_after_transformer
    label: {zh: 变压器低压侧的第一级配电柜, en: first panel after the transformer}
    cases:
      - {when: exists(transformer_panels), then: transformer_panels}
      - {when: not high_voltage_entry, then: nothing}
      - {when: exists(incoming_panels), then: incoming_panels}
      # A station's own transformer with no panel of its own feeds the main panel directly.
      - {then: main_panels}

  - name: with_radar_room
    of: panels
    label: {zh: 与雷达机房在同一建筑物, en: in the same building as a radar room}
    value: building in radar_rooms.building

  - name: transformer_indoors
    label: {zh: 变配电室与雷达机房在同一建筑物, en: transformer in the same building as a radar room}
    value: "any(p in panels_after_transformer: p.with_radar_room)"

  - name: is_before_main
    of: panels
    label: {zh: 位于 TN-C-S 系统的总配电柜之前, en: ahead of the main panel in a TN-C-S system}
    value: >-
      supply.system != TN-S and not exists(upstream(this, main_panels))
      and (this in power_sources or not with_radar_room)

  - name: follows_a_main_panel
    of: panels
    # N and PE are apart from there on, and may not be joined again.
    value: "any(p in upstream(this, main_panels): p.with_radar_room or p.system == TN-S)"

  - name: passes_pen_on
    of: panels
    value: "system == TN-C and not with_radar_room and this in main_panels.suppliers"

  - name: splitting_panels
    label: {zh: 应分开 N 线与 PE 线的总配电柜, en: main panels in which N and PE are to part}
    value: "select(p in main_panels: not p.follows_a_main_panel and not p.passes_pen_on)"

rules:
  - id: qxt2-11.1-low-voltage-with-transformer
    clause: "11.1"
    title: {zh: 进线电压填为低压，站内却有变压器, en: "The entry is low-voltage, yet the station has its own transformer"}
    for: supply
    doubt_if: not high_voltage_entry and exists(transformer_panels)
    doubts: [{cell: voltage, or: 10 kV}]
    about: transformer_panels
    fix:
      zh: 站内有变压器的，进线电压请填变压器高压侧的电压；变压器在站外的，请改正该配电柜的用途
      en: "Give the voltage on the transformer's high side; if the transformer is outside the station, correct the panel's role"
    examples:
      - {set: {supply.voltage: 380 V}, expect: unknown, doubted: [supply.voltage], holds: supply.voltage <= 10 kV and supply.voltage >= 380 V}
      - {set: {supply.voltage: 380 V, p-transformer.role: other}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.1-buried-for-no-length
    clause: "11.1"
    title: {zh: 进线填为埋地引入，埋地长度却为 0, en: "The line is said to be buried, but for no length"}
    for: supply
    doubt_if: entry != overhead and buried_length == 0 m
    doubts: [{cell: entry, or: overhead}, buried_length]
    fix: {zh: 请填写实际的埋地长度；没有埋地段的，进线方式请填“架空”, en: "Give the length that is really buried; if none is, the entry is overhead"}
    examples:
      - {set: {supply.entry: buried, supply.buried_length: 0 m}, expect: unknown, doubted: [supply.entry, supply.buried_length]}
      - {set: {supply.entry: overhead, supply.buried_length: 0 m}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.1-unstated-transition
    clause: "11.1"
    title: {zh: 记录显示进线既有架空段又有电缆段，转换处却没有避雷器, en: "The record shows both an overhead line and a cable, with no arrester where they meet"}
    when: high_voltage_entry
    for: supply
    where: not arrester_at_transition
    doubt_if: >-
      (entry == overhead and (buried_length > 0 m or cable in [armoured, in_metal_pipe]))
      or (entry == buried and shield_wire_poles > 0)
    fix:
      zh: 确有转换处的，进线方式请填“架空转埋地”；没有的，请将“架空转埋地处装有避雷器”留空
      en: "If the line changes to a cable, give the entry as overhead then buried; if not, leave the arrester at the transition blank"
    setup: {set: {supply.entry: overhead, supply.arrester_at_transition: false, supply.cable: plain, supply.buried_length: 0 m}}
    examples:
      - {expect: not_applicable}
      - {set: {supply.buried_length: 0.01 m}, expect: unknown}
      - {set: {supply.cable: armoured}, expect: unknown}
      - {set: {supply.cable: in_metal_pipe}, expect: unknown}
      - {set: {supply.cable: armoured, supply.arrester_at_transition: true}, expect: not_applicable}
      - {set: {supply.cable: armoured, supply.voltage: 380 V}, expect: not_applicable}
      - {set: {supply.entry: buried, supply.shield_wire_poles: 1}, expect: unknown}
      - {set: {supply.entry: buried, supply.buried_length: 80 m}, expect: not_applicable}
      - {set: {supply.shield_wire_poles: 3}, expect: not_applicable}

  - id: qxt2-11.1-full-burial
    clause: "11.1"
    level: should
    title: {zh: 10 kV 线路全程埋地引入, en: 10 kV line buried all the way}
    requirement:
      zh: "有条件时，高压供电线路宜采用铠装电缆全程埋地引入"
      en: "Where feasible, the high-voltage line should be armoured cable, buried all the way"
    breach:
      zh: "高压供电线路具备全程埋地的条件，但未采用铠装电缆全程埋地引入"
      en: "The high-voltage line could be armoured cable buried all the way, but is not"
    when: high_voltage_entry
    for: supply
    require: (entry == buried and cable == armoured) or not full_burial_feasible
    fix: {zh: 改用铠装电缆全程埋地引入；确无条件时，在记录中注明, en: "Bring the line in as armoured cable, buried all the way; if that cannot be done, say so in the inventory"}
    examples:
      - {expect: pass}
      - {set: {supply.entry: buried, supply.full_burial_feasible: true}, expect: pass}
      - {set: {supply.full_burial_feasible: true}, expect: warn}
      - {set: {supply.entry: buried, supply.cable: in_metal_pipe, supply.full_burial_feasible: true}, expect: warn}
      - {unset: [supply.full_burial_feasible], expect: unknown}
      - {set: {supply.voltage: 1 kV}, expect: not_applicable}

  - id: qxt2-11.1-entry
    clause: "11.1"
    level: shall
    title: {zh: 10 kV 线路的埋地段或避雷线, en: Buried run or shield wire on the 10 kV line}
    requirement:
      zh: "高压线路在变压器前应有一段铠装或穿金属管埋地且金属外层接地，或至少在{shield_wire_poles >=}基电杆上架设避雷线"
      en: "Before the transformer, the high-voltage line shall be buried in earthed armour or metal pipe, or have a shield wire over at least {shield_wire_poles >=} poles"
    breach:
      zh: "高压线路在变压器前既没有合格的埋地段，也没有足够长的避雷线"
      en: "The high-voltage line has neither a conforming buried run nor a long enough shield wire before the transformer"
    when: high_voltage_entry
    for: supply
    require: has_sound_buried_run or has_shield_wire
    fix:
      zh: 将变压器前的一段改为铠装电缆或穿金属管埋地并将金属外层接地，或在变压器前的架空线上方装设避雷线
      en: "Bury the run before the transformer as armoured cable or in metal pipe and earth its sheath, or put a shield wire over the last poles"
    examples:
      - {set: {supply.cable: in_metal_pipe, supply.sheath_earthed: one_end}, expect: pass}
      - {set: {supply.entry: overhead, supply.shield_wire_poles: 3}, expect: pass}
      - {set: {supply.entry: buried}, expect: pass}
      - {set: {supply.entry: overhead, supply.shield_wire_poles: 2}, expect: fail}
      - {set: {supply.cable: plain}, expect: fail}
      - {set: {supply.entry: buried, supply.sheath_earthed: none, supply.shield_wire_poles: 3}, expect: fail}
      - {unset: [supply.cable], expect: unknown}
      - {set: {supply.voltage: 380 V}, expect: not_applicable}

  - id: qxt2-11.1-buried-length
    clause: "11.1"
    level: should
    title: {zh: 架空线转埋地段的长度, en: Length of the buried run after an overhead line}
    requirement:
      zh: "高压架空线转为埋地引入时，埋地段不宜短于{buried_length >=}"
      en: "The buried run after an overhead high-voltage line should be at least {buried_length >=} long"
    breach:
      zh: "高压架空线转埋地后的长度仅{buried_length}"
      en: "The buried run after the overhead line is only {buried_length} long"
    when: high_voltage_entry
    for: supply
    where: entry == overhead_then_buried and has_sound_buried_run
    empty: not_applicable
    require: buried_length >= 50 m or has_shield_wire
    fix: {zh: "加长埋地段，使{required}", en: "Lengthen the buried run: {required}"}
    examples:
      - {set: {supply.buried_length: 50 m}, expect: pass}
      - {set: {supply.buried_length: 30 m, supply.shield_wire_poles: 3}, expect: pass}
      - {set: {supply.buried_length: 49.9 m}, expect: warn}
      - {unset: [supply.buried_length], expect: unknown}
      - {set: {supply.entry: buried}, expect: not_applicable}
      - {set: {supply.cable: plain}, expect: not_applicable}
      - {set: {supply.voltage: 380 V}, expect: not_applicable}

  - id: qxt2-11.1-arresters
    clause: "11.1"
    level: shall
    attested: true
    title: {zh: 10 kV 线路的避雷器, en: Arresters on the 10 kV line}
    requirement:
      zh: "变压器高压侧以及架空线与电缆的转换处应装设避雷器"
      en: "Arresters shall be fitted on the transformer's high-voltage side and where an overhead line turns to cable"
    breach:
      - unmet: arrester_at_transformer
        zh: "变压器高压侧未装设避雷器"
        en: "there is no arrester on the transformer's high-voltage side"
      - unmet: entry
        zh: "架空线与电缆的转换处未装设避雷器"
        en: "there is no arrester where the overhead line turns to cable"
    when: high_voltage_entry
    for: supply
    require:
      - arrester_at_transformer
      - entry != overhead_then_buried or arrester_at_transition
    fix: {zh: 在变压器高压侧以及架空线与电缆的转换处装设避雷器, en: "Fit arresters on the transformer's high-voltage side, and where the overhead line becomes a cable"}
    examples:
      - {expect: pass}
      - {set: {supply.entry: buried, supply.arrester_at_transition: false}, expect: pass}
      - {set: {supply.arrester_at_transition: false}, expect: fail}
      - {set: {supply.arrester_at_transformer: false}, expect: fail}
      - {unset: [supply.arrester_at_transformer], expect: unknown}
      - {set: {supply.voltage: 380 V}, expect: not_applicable}

  - id: qxt2-11.2-buried-yet-overhead
    clause: "11.2"
    title: {zh: 低压进线填为全程埋地，其他各项却显示有架空段, en: "The low-voltage line is said to be buried all the way, yet other answers show an overhead section"}
    when: not high_voltage_entry
    for: supply
    doubt_if: entry == buried and (shield_wire_poles > 0 or arrester_at_transition or not full_burial_feasible)
    doubts: [{cell: entry, or: overhead_then_buried}]
    fix:
      zh: 低压线路有架空段的，进线方式请填“架空转埋地”；没有的，请将电杆数、转换处的避雷器和是否具备全程埋地条件三项留空
      en: "If part of the low-voltage line is overhead, give the entry as overhead then buried; if not, leave the poles, the arrester at the transition and whether full burial is feasible blank"
    setup: {set: {supply.voltage: 380 V, supply.entry: buried, supply.shield_wire_poles: 1}, unset: [supply.arrester_at_transition, supply.full_burial_feasible]}
    examples:
      - {expect: unknown, doubted: [supply.entry]}
      - {set: {supply.shield_wire_poles: 0}, expect: not_applicable}
      - {set: {supply.entry: overhead}, expect: not_applicable}
      - {set: {supply.voltage: 10 kV}, expect: not_applicable}
      - {set: {supply.shield_wire_poles: 0, supply.arrester_at_transition: true}, expect: unknown}
      - {set: {supply.shield_wire_poles: 0, supply.full_burial_feasible: false}, expect: unknown}

  - id: qxt2-11.2-low-voltage-entry
    clause: "11.2"
    level: shall
    title: {zh: 低压线路全程埋地引入, en: Low-voltage line buried all the way}
    requirement:
      zh: "低压供电线路应采用铠装电缆或穿金属管全程埋地引入，金属外层应两端接地"
      en: "A low-voltage line shall be buried all the way in armour or metal pipe that is earthed at both ends"
    breach:
      - unmet: entry
        zh: "低压供电线路未全程埋地"
        en: "the low-voltage line is not buried all the way"
      - unmet: cable
        zh: "进线未采用铠装电缆，也未穿金属管"
        en: "the incoming cable is in neither armour nor metal pipe"
      - unmet: sheath
        zh: "进线的金属外层未做到两端接地"
        en: "the sheath of the incoming cable is not earthed at both ends"
    when: not high_voltage_entry
    for: supply
    require:
      - entry == buried
      - cable in [armoured, in_metal_pipe]
      - sheath_earthed == both_ends
    fix: {zh: 全程改用铠装电缆或穿金属管埋地敷设，并将金属外层两端接地, en: "Bury the whole line as armoured cable or in metal pipe, earthed at both ends"}
    setup: {set: {supply.voltage: 380 V, supply.entry: buried}}
    examples:
      - {expect: pass}
      - {set: {supply.cable: in_metal_pipe}, expect: pass}
      - {set: {supply.entry: overhead_then_buried}, expect: fail}
      - {set: {supply.cable: plain}, expect: fail}
      - {set: {supply.sheath_earthed: one_end}, expect: fail}
      - {unset: [supply.voltage], expect: unknown}
      - {set: {supply.voltage: 1.01 kV}, expect: not_applicable}

  - id: qxt2-11.3-main-supply-listed
    clause: "11.3"
    title: {zh: 记录中没有从变压器到总配电柜的配电线路, en: No feeder from the transformer to the main panel is listed}
    for: main_panels
    where: exists(transformer_panels)
    doubt_if: not exists(upstream(this, transformer_panels))
    about: transformer_panels
    fix: {zh: 请补录从变压器低压柜到总配电柜的配电线路, en: Add the feeder from the transformer's panel to the main panel}
    examples:
      - {remove: [f-main], expect: unknown}
      - {remove: [p-transformer], expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.3-transformer-listed
    clause: "11.3"
    title: {zh: 进线为高压，记录中却没有变压器低压柜, en: "The entry is high-voltage, but no transformer panel is listed"}
    for: main_panels
    # A main panel in another building is held to 11.8 itself, so nothing is hidden there.
    doubt_if: this in panels_after_transformer and with_radar_room
    fix:
      zh: 请补录变压器低压侧的配电柜或出线箱、它所在的建筑物，以及它到总配电柜的配电线路
      en: "Add the panel or outlet box on the transformer's low side, with its building and its feeder to the main panel"
    examples:
      - {remove: [p-transformer], expect: unknown}
      - {remove: [p-transformer], set: {p-main.location: powerhouse}, expect: not_applicable}
      - {remove: [p-transformer], set: {supply.voltage: 380 V}, expect: not_applicable}
      - {set: {p-transformer.role: generator}, expect: unknown}
      - {set: {p-transformer.role: main}, expect: unknown}
      - {set: {p-transformer.role: other}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.3-pen-without-bond
    clause: "11.3"
    title: {zh: PEN 线填为已重复接地，该配电柜却没有导通的接地导体, en: "The PEN is said to be re-earthed, but no bond earths the panel"}
    for: main_panels
    doubt_if: pen_re_earthed and not exists(bonded_to(this, [electrodes, terminals, networks, buildings]))
    doubts: [pen_re_earthed]
    fix: {zh: 请补录或修复该配电柜至接地端子的连接导体；没有重复接地的请填“否”, en: "List or mend the bond from the panel to earth; if there is none, answer no"}
    examples:
      - {remove: [b-main-panel], expect: unknown, doubted: [p-main.pen_re_earthed]}
      - {set: {b-main-panel.resistance: OL}, expect: unknown}
      - {remove: [b-main-panel], set: {p-main.pen_re_earthed: false}, expect: not_applicable}
      - {set: {b-main-panel.to: earth-tower}, expect: not_applicable}
      - {set: {b-main-panel.to: room-bar}, expect: not_applicable}
      - {set: {b-main-panel.to: tower}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.3-system
    clause: "11.3"
    level: shall
    title: {zh: 低压配电的接地型式, en: Earthing system of the low-voltage supply}
    requirement:
      zh: "低压配电应采用 TN-S 系统；变配电室与机房不在同一建筑物时，也可采用 TN-C-S 系统"
      en: "The low-voltage supply shall be TN-S, or TN-C-S if the transformer is in another building than the room"
    breach:
      - when: system == TN-C-S
        zh: "低压配电采用{system}系统，而变配电室与机房在同一建筑物内"
        en: "the low-voltage supply is {system} although the transformer is in the room's building"
      - when: system != TN-C-S
        zh: "低压配电采用{system}系统"
        en: "the low-voltage supply is {system}"
    for: supply
    require: system == TN-S or (system == TN-C-S and not transformer_indoors)
    about: transformer_panels
    fix: {zh: 改为 TN-S 系统；变配电室在另一座建筑物时也可采用 TN-C-S, en: Change to TN-S; TN-C-S will do where the transformer is in another building}
    examples:
      - {expect: pass}
      - {set: {supply.system: TN-S, p-transformer.location: tower}, expect: pass}
      - {remove: [p-transformer], set: {supply.voltage: 380 V}, expect: pass}
      - {set: {supply.system: TN-C}, expect: fail}
      - {set: {p-transformer.location: tower}, expect: fail}
      - {remove: [p-transformer], expect: fail}
      - {unset: [p-transformer.location], expect: unknown}
      - {remove: [p-transformer], set: {p-main.location: powerhouse}, expect: pass}
      - {add: {panels: [{like: p-transformer, id: second, location: tower}]}, expect: fail}

  - id: qxt2-11.3-main-panel
    clause: "11.3"
    level: shall
    title: {zh: 总配电柜的接地型式和 PEN 线重复接地, en: System of the main panel and re-earthing of its PEN}
    requirement:
      zh: "总配电柜应采用 TN-S 系统；以 TN-C-S 系统引入的，PEN 线应在此重复接地并分为 N 线和 PE 线"
      en: "The main panel shall be TN-S; on a TN-C-S supply, the PEN shall be earthed again and split there"
    breach:
      - unmet: system
        zh: "采用{system}系统，而供电电源为{supply.system}系统"
        en: "is {system} on a supply that is {supply.system}"
      - unmet: pen_re
        zh: "未将 PEN 线重复接地"
        en: "does not earth the PEN again"
    for: splitting_panels
    empty: not_applicable
    require:
      - system == TN-S or (system == TN-C-S and supply.system != TN-S)
      - pen_re_earthed or (system != TN-C-S and supply.system != TN-C-S)
    fix: {zh: 在总配电柜内将 PEN 线重复接地，并从此处起将 N 线与 PE 线分开, en: "Re-earth the PEN in the main panel, and keep N and PE apart from there on"}
    examples:
      - {expect: pass}
      - {set: {supply+p-main.system: TN-S}, unset: [p-main.pen_re_earthed], expect: pass}
      - {set: {p-main.pen_re_earthed: false}, expect: fail}
      - {set: {p-main.system: TN-S, p-main.pen_re_earthed: false}, expect: fail}
      - {set: {p-main.system: TN-C}, expect: fail}
      - {set: {supply.system: TN-S}, expect: fail}
      - {unset: [p-main.pen_re_earthed], expect: unknown}
      - {set: {supply.system: TN-C, p-main.pen_re_earthed: false}, expect: fail}
      - {remove: [p-main], expect: not_applicable}
      - {set: {p-transformer.role: main}, expect: pass, findings: {p-transformer: none}}
      - {set: {p-transformer.role: main, p-transformer.location: tower}, expect: fail}
      - {set: {p-main.system: TN-C, p-main.location: powerhouse}, expect: fail}
      - {set: {p-transformer.role: main, p-transformer.system: TN-C-S, p-transformer.pen_re_earthed: false}, expect: fail, findings: {p-main: pass}}

  - id: qxt2-11.3-branch-panels
    clause: "11.3"
    level: shall
    title: {zh: 总配电柜以后采用 TN-S, en: TN-S from the main panel on}
    requirement:
      zh: "总配电柜以后的配电应采用 TN-S 系统"
      en: "From the main panel on, the system shall be TN-S"
    breach:
      zh: "{name}采用{system}系统"
      en: "{name} is wired as {system}"
    for: panels
    where: this not in splitting_panels
    empty: not_applicable
    require: system == TN-S or (system in [TN-C, TN-C-S] and is_before_main)
    fix: {zh: 将该配电盘及其线路改为 TN-S，N 线与 PE 线分开, en: "Change this panel and its feeder to TN-S, with N and PE apart"}
    examples:
      - {expect: pass}
      - {set: {p-stairs.system: TN-C-S}, expect: fail}
      - {set: {p-stairs.system: TN-C}, remove: [f-stairs], expect: fail}
      - {set: {p-stairs.system: TN-C, p-stairs.location: office}, expect: fail}
      - {set: {p-stairs.system: TN-C-S, p-stairs.location: office, f-stairs.from: p-transformer}, expect: pass}
      - {set: {p-transformer.system: TT}, expect: fail}
      - {set: {supply.system: TN-S}, expect: fail}
      - {unset: [p-stairs.system], expect: unknown}
      - {set: {p-transformer.location: tower}, expect: pass}
      - {remove: [panels], expect: not_applicable}
      - {set: {p-stairs.system: TN-C, p-stairs.role: transformer_lv}, expect: fail}
      - {set: {p-stairs.role: main, p-stairs.system: TN-C-S, p-stairs.location: office}, expect: fail}
      - {set: {p-transformer.role: main}, expect: pass}
      - {set: {p-transformer.role: main, p-transformer.system: TN-S}, expect: fail, findings: {p-main: fail}}
