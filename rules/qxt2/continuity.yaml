# A bond that does not conduct, or conducts poorly, is reported under the clause that asks for it.
# The rules differ only in their clause and their bonds. In the radar rooms, 9.3's 0.03 Ω is the limit of a good joint.
format: 1

parameters:
  poor_bond_resistance:
    value: 0.2 Ω
    ours: true
    label: {zh: 机房外连接的过渡电阻限值, en: greatest joint resistance outside the radar rooms}

define:
  - name: shows_whether_it_conducts
    of: bonds
    value: given(resistance) or not may_be_metal

  - name: is_shown_to_conduct
    of: bonds
    value: may_be_metal and resistance <= open_bond_resistance

  - name: is_joint_outside_rooms
    of: bonds
    # A bond that does not conduct is a breach already, and is not told twice.
    value: given(resistance) and conducts and not reaches_radar_room

  - name: is_good_joint
    of: bonds
    value: resistance <= poor_bond_resistance

  - name: things_bonded
    of: bonds
    label: {zh: 被连接的对象, en: things that it bonds}
    value: "select(end in [from, to]: end not in earthing_points and end not in networks)"

  - name: own_bonds
    of: [rods, wires, parts, cables]
    label: {zh: 连接导体, en: bonds}
    value: "[bonds(from: this), bonds(to: this)]"

  - name: earthing_points
    label: {zh: 接地体、引下线和端子, en: "electrodes, down conductors and terminals"}
    value: "[electrodes, buildings, terminals]"

  - name: earth_links
    label: {zh: 接地装置各部分之间的连接导体, en: bonds within and between earthing systems}
    value: "bonds(from: earthing_points, to: earthing_points)"

  - name: links_between_buildings
    label: {zh: 建筑物之间的接地连接导体, en: bonds between the earths of two buildings}
    value: "select(b in earth_links: b.from.building != b.to.building and exists(b.from.building) and exists(b.to.building))"

  - name: links_of_rings
    label: {zh: 环形接地体的连接导体, en: bonds of ring electrodes}
    value: "select(b in earth_links: b not in links_between_buildings and any(e in electrodes(kind: ring): e in [b.from, b.to]))"

  - name: common_earth_links
    label: {zh: 共用接地系统的连接导体, en: bonds of the common earth}
    value: "select(b in earth_links: b not in links_between_buildings and b not in links_of_rings)"

  - name: shaft_bonds
    label: {zh: 竖井线槽的连接导体, en: bonds of the shaft trunking}
    value: "parts(kind: shaft_trunking).own_bonds"

  - name: perimeter_bonds
    label: {zh: 周边接闪杆和接闪线的连接导体, en: bonds of perimeter rods and wires}
    value: "[rods(purpose: perimeter), wires(purpose: perimeter)].own_bonds"

  - name: rod_bonds
    label: {zh: 接闪杆的连接导体, en: bonds of rods}
    value: "select(r in rods: r.purpose != perimeter).own_bonds"

  - name: opening_bonds
    label: {zh: 机房门窗的连接导体, en: bonds of the doors and windows of the radar rooms}
    value: openings.own_bonds

  - name: fibre_bonds
    label: {zh: 光缆金属构件的连接导体, en: bonds of the metal in fibre cables}
    value: "cables(use: fibre).own_bonds"

  - name: outdoor_metal_bonds
    label: {zh: 外立面金属体和旗杆的连接导体, en: bonds of facade metal and flagpoles}
    value: "parts(kind: [facade_metal, flagpole]).own_bonds"

  - name: bonds_with_own_clause
    label: {zh: 另有条款规定的连接导体, en: bonds that a clause of their own asks for}
    value: >-
      [earth_links, shaft_bonds, rod_bonds, antenna_mounts.own_bonds, perimeter_bonds, antenna_risers.own_bonds,
       entry_hoods.own_bonds, opening_bonds, fibre_bonds, outdoor_metal_bonds]

  - name: remaining_bonds
    label: {zh: 其余连接导体, en: all other bonds}
    value: "select(b in bonds: b not in bonds_with_own_clause)"

  - name: room_bonds
    label: {zh: 机房内的连接导体, en: bonds in the radar rooms}
    value: "select(b in remaining_bonds: b.reaches_radar_room)"

  - name: general_bonds
    label: {zh: 机房外的其余连接导体, en: all other bonds outside the radar rooms}
    value: "select(b in remaining_bonds: not b.reaches_radar_room)"

rules:
  - &conducts
    id: qxt2-6.3-bond-conducts
    clause: "6.3"
    level: shall
    title: {zh: 连接导体导通, en: Bond conducts}
    for: general_bonds
    where: shows_whether_it_conducts
    empty: not_applicable
    require: is_shown_to_conduct
    about: things_bonded
    fix:
      zh: 该连接不导通。查明断点，更换断裂、锈蚀或非金属的导体，重新焊接或紧固后复测
      en: "The bond does not conduct. Find the break, replace a conductor that is broken, rusted or not metal, weld or tighten it, and measure again"
    examples:
      - {set: {b-water.resistance: 1 Ω}, expect: pass}
      - {set: {b-water.resistance: 1.01 Ω}, expect: fail}
      - {set: {b-water.resistance: OL}, expect: fail}
      - {set: {b-water.resistance: ">0.5 Ω"}, expect: unknown}
      - {set: {b-water.material: plastic}, expect: fail}
      - {set: {b-water.material: plastic}, unset: [b-water.resistance], expect: fail}
      - {unset: [b-water.resistance, b-stair.material], expect: pass, findings: {b-water: none, b-stair: pass}}
      - expect: pass
        findings: {b-ring: none, b-shaft-2: none, b-rod-ne: none, b-pedestal: none, b-ridge-n: none, b-waveguide-5: none,
          b-hood: none, b-rda: none, b-ladder: none}
      # A finding names what the bond is for, and not the terminal or bar that it goes to.
      - set: {b-water.from: t-main, b-water.to: water-main}
        expect: pass
        holds:
          - "all(b in bonds(to: parts(kind: service_pipe)): count(b.things_bonded) == 1 and b.to in b.things_bonded)"
          - "all(b in bonds(from: equipment, to: networks): count(b.things_bonded) == 1 and b.from in b.things_bonded)"
      - {remove: [bonds], expect: not_applicable}

  - &good_joint
    id: qxt2-6.3-bond-resistance
    clause: "6.3"
    level: should
    title: {zh: 机房外连接的过渡电阻, en: Joint resistance of a bond outside the radar rooms}
    for: general_bonds
    where: is_joint_outside_rooms
    empty: not_applicable
    require: is_good_joint
    about: things_bonded
    fix: {zh: "清理接触面并重新紧固或焊接，使{required}", en: "Clean the joint and tighten or weld it again: {required}"}
    examples:
      - {set: {b-water.resistance: 0.2 Ω}, expect: pass}
      - {set: {b-water.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-water.resistance: <0.5 Ω}, expect: unknown}
      - {set: {b-water.resistance: 1 Ω}, expect: warn}
      - {set: {b-water.resistance: 1.01 Ω}, unset: [b-stair.resistance], expect: pass, findings: {b-water: none, b-stair: none}}
      - {remove: [bonds], expect: not_applicable}

  - <<: *conducts
    id: qxt2-6.2-bond-conducts
    clause: "6.2"
    for: common_earth_links
    setup: {set: {earth-ring.kind: artificial}}
    examples:
      - {expect: pass}
      - {set: {b-ring.resistance: OL}, expect: fail}
      - {set: {b-ring.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-ring.resistance], expect: not_applicable}
      - {set: {earth-ring.kind: artificial, earth-powerhouse.building: none}, expect: pass, findings: {b-buildings: pass, b-water: none, b-ridge-n: none}}
      - {set: {earth-ring.kind: ring}, expect: not_applicable}
      - {set: {earth-tower.building: none, b-ring.to: t-main}, expect: pass, findings: {b-buildings: pass, b-ring: pass}}
      - {set: {b-ring.to: tower}, expect: pass, findings: {b-ring: pass}}
      - {set: {b-water.from: t-main, b-water.to: water-main}, expect: pass, findings: {b-water: none}}
      - {add: {electrodes: [{id: ring, building: office, kind: ring}]}, expect: pass}

  - <<: *good_joint
    id: qxt2-6.2-bond-resistance
    clause: "6.2"
    for: common_earth_links
    setup: {set: {earth-ring.kind: artificial}}
    examples:
      - {expect: pass}
      - {set: {b-ring.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-ring.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-ring.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-6.9-bond-conducts
    clause: "6.9"
    for: links_of_rings
    examples:
      - {expect: pass}
      - {set: {b-ring.resistance: OL}, expect: fail}
      - {set: {b-ring.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-ring.resistance], expect: not_applicable}
      - {set: {b-ring.from: earth-tower, b-ring.to: earth-ring, b-buildings.from: earth-ring}, expect: pass, findings: {b-ring: pass, b-buildings: none}}

  - <<: *good_joint
    id: qxt2-6.9-bond-resistance
    clause: "6.9"
    for: links_of_rings
    examples:
      - {expect: pass}
      - {set: {b-ring.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-ring.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-ring.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-6.10-bond-conducts
    clause: "6.10"
    for: links_between_buildings
    examples:
      - {expect: pass}
      - {set: {b-buildings.resistance: OL}, expect: fail}
      - {set: {b-buildings.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-buildings.resistance], expect: not_applicable}

  - <<: *good_joint
    id: qxt2-6.10-bond-resistance
    clause: "6.10"
    for: links_between_buildings
    examples:
      - {expect: pass}
      - {set: {b-buildings.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-buildings.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-buildings.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-6.11-bond-conducts
    clause: "6.11"
    for: shaft_bonds
    examples:
      - {expect: pass}
      - {set: {b-shaft-2.resistance: OL}, expect: fail}
      - {set: {b-shaft-2.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-shaft-1+b-shaft-2+b-shaft-3+b-shaft-4+b-shaft-5.resistance], expect: not_applicable}

  - <<: *good_joint
    id: qxt2-6.11-bond-resistance
    clause: "6.11"
    for: shaft_bonds
    examples:
      - {expect: pass}
      - {set: {b-shaft-2.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-shaft-2.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-shaft-1+b-shaft-2+b-shaft-3+b-shaft-4+b-shaft-5.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-7.6-bond-conducts
    clause: "7.6"
    for: rod_bonds
    examples:
      - {expect: pass}
      - {set: {b-rod-ne.resistance: OL}, expect: fail}
      - {set: {b-rod-ne.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-rod-sw+b-rod-nw+b-rod-ne+b-rod-se.resistance], expect: not_applicable}
      - {set: {b-rod-ne.from: t-rod-ne, b-rod-ne.to: rod-ne}, expect: pass, findings: {b-rod-ne: pass, b-ridge-n: none}}

  - <<: *good_joint
    id: qxt2-7.6-bond-resistance
    clause: "7.6"
    for: rod_bonds
    examples:
      - {expect: pass}
      - {set: {b-rod-ne.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-rod-ne.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-rod-sw+b-rod-nw+b-rod-ne+b-rod-se.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-7.7-bond-conducts
    clause: "7.7"
    for: antenna_mounts.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-pedestal.resistance: OL}, expect: fail}
      - {set: {b-pedestal.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-pedestal.resistance], expect: not_applicable}

  - <<: *good_joint
    id: qxt2-7.7-bond-resistance
    clause: "7.7"
    for: antenna_mounts.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-pedestal.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-pedestal.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-pedestal.resistance], expect: not_applicable}

  # The clause is a should, so one rule does for both limits.
  - id: qxt2-7.8-bond-resistance
    clause: "7.8"
    level: should
    title: {zh: 周边接闪杆、接闪线的连接导体导通良好, en: Bond of a perimeter rod or wire conducts well}
    for: perimeter_bonds
    where: shows_whether_it_conducts
    empty: not_applicable
    require: [may_be_metal, is_good_joint]
    about: things_bonded
    fix: {zh: 重做该连接，并复测过渡电阻, en: Remake the bond and measure it again}
    examples:
      - {set: {b-ridge-n.resistance: 0.2 Ω}, expect: pass, findings: {b-rod-ne: none}}
      - {set: {b-ridge-n.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-ridge-n.resistance: <0.5 Ω}, expect: unknown}
      - {set: {b-ridge-n.material: plastic}, unset: [b-ridge-n.resistance], expect: warn}
      - {add: {wires: [{id: wire, purpose: perimeter}]}, set: {b-ridge-n.from: wire, b-ridge-n.resistance: OL}, expect: warn}
      - {add: {wires: [{id: wire, purpose: radar}]}, set: {b-ridge-n.from: wire}, unset: [b-ridge-s.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-8.1-bond-conducts
    clause: "8.1"
    for: antenna_risers.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-waveguide-5.resistance: OL}, expect: fail}
      - {set: {b-waveguide-5.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-waveguide-4+b-waveguide-5+b-trunking-4+b-trunking-5.resistance], expect: not_applicable}

  - <<: *good_joint
    id: qxt2-8.1-bond-resistance
    clause: "8.1"
    for: antenna_risers.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-waveguide-5.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-waveguide-5.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-waveguide-4+b-waveguide-5+b-trunking-4+b-trunking-5.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-8.2-bond-conducts
    clause: "8.2"
    for: entry_hoods.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-hood.resistance: OL}, expect: fail}
      - {set: {b-hood.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-hood.resistance], expect: not_applicable}

  - <<: *good_joint
    id: qxt2-8.2-bond-resistance
    clause: "8.2"
    for: entry_hoods.own_bonds
    examples:
      - {expect: pass}
      - {set: {b-hood.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-hood.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-hood.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-9.2-bond-conducts
    clause: "9.2"
    for: opening_bonds
    examples:
      - {expect: pass}
      - {set: {b-window.resistance: OL}, expect: fail}
      - {set: {b-window.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-door+b-door-frame+b-window.resistance], expect: not_applicable}

  - <<: *conducts
    id: qxt2-9.3-bond-conducts
    clause: "9.3"
    for: room_bonds
    examples:
      - {expect: pass}
      - {set: {b-rda.resistance: OL}, expect: fail}
      - {set: {b-rda.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-rda.resistance], expect: pass, findings: {b-rda: none}}
      - {remove: [bonds], expect: not_applicable}
      - {expect: pass, findings: {b-water: none, b-window: none, b-fibre: none}}

  - <<: *conducts
    id: qxt2-10.1-bond-conducts
    clause: "10.1"
    for: fibre_bonds
    setup: {set: {b-fibre.to: t-office}}
    examples:
      - {expect: pass}
      - {set: {b-fibre.resistance: OL}, expect: fail}
      - {set: {b-fibre.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-fibre.resistance], expect: not_applicable}
      - {set: {b-fibre.from: c-lan}, expect: not_applicable}

  - <<: *good_joint
    id: qxt2-10.1-bond-resistance
    clause: "10.1"
    for: fibre_bonds
    setup: {set: {b-fibre.to: t-office}}
    examples:
      - {expect: pass}
      - {set: {b-fibre.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-fibre.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-fibre.resistance], expect: not_applicable}
      # In a radar room, 9.3 has the stricter limit.
      - {set: {b-fibre.to: room-bar}, expect: not_applicable}

  - <<: *conducts
    id: qxt2-12.2-bond-conducts
    clause: "12.2"
    for: outdoor_metal_bonds
    examples:
      - {expect: pass}
      - {set: {b-ladder.resistance: OL}, expect: fail}
      - {set: {b-ladder.resistance: <2 Ω}, expect: unknown}
      - {unset: [b-ladder+b-flagpole.resistance], expect: not_applicable}
      - {set: {b-flagpole.resistance: OL}, expect: fail}

  - <<: *good_joint
    id: qxt2-12.2-bond-resistance
    clause: "12.2"
    for: outdoor_metal_bonds
    examples:
      - {expect: pass}
      - {set: {b-ladder.resistance: 0.21 Ω}, expect: warn}
      - {set: {b-ladder.resistance: <0.5 Ω}, expect: unknown}
      - {unset: [b-ladder+b-flagpole.resistance], expect: not_applicable}
