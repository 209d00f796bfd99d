# A bond that does not conduct, or conducts poorly, is reported under the clause that asks for it.
format: 1

parameters:
  poor_bond_resistance:
    value: 0.2 Ω
    ours: true
    label: {zh: 机房外连接的过渡电阻限值, en: greatest joint resistance outside the radar rooms}

define:
  - name: earthing_points
    label: {zh: 接地体、引下线和端子, en: "electrodes, down conductors and terminals"}
    value: "[electrodes, buildings, terminals]"

  - name: things_bonded
    of: bonds
    label: {zh: 被连接的对象, en: things that it bonds}
    value: "select(end in [from, to]: end not in earthing_points and end not in networks)"

  - name: perimeter_air_terminations
    label: {zh: 高山站周边的落地接闪杆和接闪线, en: ground rods and wires round a station on a high mountain}
    value: >-
      select(a in [rods(stands_on_building: false), wires]: high_mountain and a.purpose == perimeter and a not in radar_rods)

  - name: is_perimeter_bond
    of: bonds
    value: from in perimeter_air_terminations or to in perimeter_air_terminations

  - name: shows_continuity
    of: bonds
    value: given(resistance) or not may_be_metal

  - name: asking_clause
    of: bonds
    label: {zh: 要求该连接的条款, en: clause that asks for the bond}
    cases:
      - {when: is_perimeter_bond, then: '"7.8"'}
      - {when: "any(end in things_bonded: end in rods)", then: '"7.6"'}
      - {when: "any(end in things_bonded: end in antenna_mounts)", then: '"7.7"'}
      - {when: "any(end in things_bonded: end in parts(kind: shaft_trunking))", then: '"6.11"'}
      - {when: "any(end in things_bonded: end in antenna_risers)", then: '"8.1"'}
      - {when: "any(end in things_bonded: end in entry_hoods)", then: '"8.2"'}
      - {when: "any(end in things_bonded: end in openings)", then: '"9.2"'}
      - {when: "any(end in things_bonded: end in cables(use: fibre))", then: '"10.1"'}
      - {when: "any(end in things_bonded: end in parts(kind: [facade_metal, flagpole]))", then: '"12.2"'}
      - {when: reaches_radar_room, then: '"9.3"'}
      - {when: "not joins(this, earthing_points, earthing_points)", then: '"6.3"'}
      - {when: "count([from.building, to.building]) > 1", then: '"6.10"'}
      - {when: "joins(this, electrodes(kind: ring), earthing_points)", then: '"6.9"'}
      - {then: '"6.2"'}

rules:
  - id: qxt2-bond-conducts
    clause: ["6.3", "6.2", "6.9", "6.10", "6.11", "7.6", "7.7", "8.1", "8.2", "9.2", "9.3", "10.1", "12.2"]
    clause_from: asking_clause
    level: shall
    title: {zh: 连接导体导通, en: Bond conducts}
    requirement:
      zh: "连接导体应为金属且电气导通，过渡电阻大于{open_bond_resistance}即视为不导通"
      en: "A bond shall be of metal and conduct; above {open_bond_resistance} it counts as open"
    breach:
      - unmet: may_be_metal
        zh: "材料为{material}，不能导电"
        en: "is of {material}, which does not conduct"
      - unmet: resistance
        zh: "过渡电阻为{resistance}，连接不导通"
        en: "reads {resistance}, so it is open"
    for: bonds
    # 7.8 is a should, so its bonds have a rule of their own.
    where: shows_continuity and not is_perimeter_bond
    empty: not_applicable
    require: may_be_metal and resistance <= open_bond_resistance
    about: things_bonded
    fix:
      zh: 该连接不导通。查明断点，更换断裂、锈蚀或非金属的导体，重新焊接或紧固后复测
      en: "The bond does not conduct. Find the break, replace a conductor that is broken, rusted or not metal, weld or tighten it, and measure again"
    examples:
      - {set: {b-water.resistance: 1 Ω}, expect: pass, findings: {b-ridge-n: none}}
      - {set: {b-water.resistance: 1.01 Ω}, expect: fail, clause: "6.3", holds: 'all(b in bonds(from: parts(kind: service_pipe)): b.asking_clause == "6.3")'}
      - {set: {b-water.resistance: ">0.5 Ω"}, expect: unknown}
      - {set: {b-water.material: plastic}, expect: fail}
      - {set: {b-water.material: plastic}, unset: [b-water.resistance], expect: fail}
      - {unset: [b-water.resistance, b-stair.material], expect: pass, findings: {b-water: none, b-stair: pass}}
      - {set: {b-ring.resistance: OL, earth-ring.kind: artificial}, expect: fail, clause: "6.2"}
      - {set: {b-ring.resistance: OL, b-ring.to: tower}, expect: fail, clause: "6.9"}
      - {set: {b-ring.resistance: OL, b-ring.to: t-main}, expect: fail, clause: "6.9"}
      - {set: {b-buildings.resistance: OL}, expect: fail, clause: "6.10"}
      - {set: {b-shaft-2.resistance: OL}, expect: fail, clause: "6.11"}
      - {set: {b-rod-ne.resistance: OL, rod-ne.purpose: perimeter}, expect: fail, clause: "7.6"}
      - {set: {b-ridge-n.resistance: OL, rod-ridge-n.purpose: other}, expect: fail, clause: "7.6"}
      - {set: {b-ridge-n.resistance: OL, station.high_mountain: false}, expect: fail, clause: "7.6"}
      - {set: {b-ridge-n.resistance: OL, rod-ridge-n.building: office}, expect: fail, clause: "7.6"}
      - add: {bonds: [{like: b-ridge-n, id: second, resistance: OL}]}
        set: {rod-ridge-n.y: 12, rod-ridge-n.top: 75 m, rod-sw+rod-nw+rod-ne+rod-se.top: 41 m}
        expect: fail
        clause: "7.6"
      - {set: {b-pedestal.resistance: OL, b-pedestal.from: t-pedestal, b-pedestal.to: pedestal}, expect: fail, clause: "7.7"}
      - {set: {b-waveguide-5.resistance: OL}, expect: fail, clause: "8.1"}
      - {set: {b-hood.resistance: OL}, expect: fail, clause: "8.2"}
      - {set: {b-door.resistance: OL}, expect: fail, clause: "9.2"}
      - {set: {b-bar-1.resistance: OL}, expect: fail, clause: "9.3", holds: "all(b in bonds(from: bars): not exists(b.things_bonded))"}
      - {set: {b-fibre.resistance: OL}, expect: fail, clause: "10.1"}
      - {set: {b-fibre.resistance: OL, b-fibre.from: c-lan}, expect: fail, clause: "9.3"}
      - {set: {b-ladder.resistance: OL}, expect: fail, clause: "12.2"}
      - {set: {b-flagpole.resistance: OL}, expect: fail, clause: "12.2"}
      - {remove: [bonds], expect: not_applicable}

  - id: qxt2-7.8-bond-conducts
    clause: "7.8"
    level: should
    title: {zh: 周边接闪杆或接闪线的连接导体导通, en: Bond of a perimeter rod or wire conducts}
    requirement:
      zh: "周边接闪杆、接闪线的连接导体宜保持导通，过渡电阻大于{open_bond_resistance}即视为不导通"
      en: "The bond of a perimeter rod or wire should conduct; above {open_bond_resistance} it counts as open"
    breach:
      - unmet: may_be_metal
        zh: "材料为{material}，不能导电"
        en: "is of {material}, which does not conduct"
      - unmet: resistance
        zh: "过渡电阻为{resistance}，连接不导通"
        en: "reads {resistance}, so it is open"
    for: bonds
    where: shows_continuity and is_perimeter_bond
    empty: not_applicable
    require: may_be_metal and resistance <= open_bond_resistance
    about: things_bonded
    fix:
      zh: 该连接不导通，接闪杆或接闪线未能经它接地。查明断点，修复后复测
      en: "The bond does not conduct, so it does not earth the rod or wire. Find the break, mend it and measure again"
    examples:
      - {set: {b-ridge-n.resistance: 1 Ω, b-water.resistance: OL}, unset: [b-ridge-s.resistance], expect: pass}
      - {set: {b-ridge-n.resistance: 1.01 Ω}, expect: warn}
      - {set: {b-ridge-n.material: plastic}, expect: warn}
      - {set: {b-ridge-n.resistance: ">0.5 Ω"}, expect: unknown}
      - add: {wires: [{id: wire, purpose: perimeter}], bonds: [{like: b-ridge-n, id: b-wire, from: earth-ring, to: wire, resistance: OL}]}
        expect: warn
      - {remove: [bonds], expect: not_applicable}

  - id: qxt2-bond-resistance
    clause: ["6.3", "6.2", "6.9", "6.10", "6.11", "7.6", "7.7", "7.8", "8.1", "8.2", "10.1", "12.2"]
    clause_from: asking_clause
    level: should
    title: {zh: 机房外连接的过渡电阻, en: Joint resistance of a bond outside the radar rooms}
    requirement:
      zh: "机房外等电位连接的过渡电阻不宜大于{poor_bond_resistance}"
      en: "The resistance of a bond outside the radar rooms should not exceed {poor_bond_resistance}"
    breach:
      zh: "{name}的过渡电阻为{resistance}，接触不良"
      en: "{name} makes poor contact, at {resistance}"
    for: bonds
    where:
      # In a radar room, 9.3 has the stricter limit.
      - given(resistance) and not reaches_radar_room
      # A bond that does not conduct is a breach already, and is not told twice.
      - conducts
    empty: not_applicable
    require: resistance <= poor_bond_resistance
    about: things_bonded
    fix: {zh: "清理接触面并重新紧固或焊接，使{required}", en: "Clean the joint and tighten or weld it again: {required}"}
    examples:
      - {set: {b-water.resistance: 0.2 Ω}, expect: pass, findings: {b-rda: none}}
      - {set: {b-water.resistance: 0.21 Ω}, expect: warn, clause: "6.3"}
      - {set: {b-water.resistance: <0.5 Ω}, expect: unknown}
      - {set: {b-water.resistance: 1 Ω}, expect: warn}
      - {set: {b-water.resistance: 1.01 Ω}, unset: [b-stair.resistance], expect: pass, findings: {b-water: none, b-stair: none}}
      - {set: {b-ridge-n.resistance: 0.21 Ω}, expect: warn, clause: "7.8"}
      - {remove: [bonds], expect: not_applicable}
