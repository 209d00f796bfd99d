# Chapter 8: antenna cables and the waveguide.
format: 1

define:
  - name: antenna_ends
    label: {zh: 天线罩、天线座或天线铁塔, en: "radome, antenna pedestal or tower"}
    cases:
      - {when: given(radome), then: "[radome, antenna_mounts]"}
      - {then: antenna_mounts}

  - name: antenna_cables
    label: {zh: 天线至机房的线缆, en: cables from the antenna to the room}
    value: "[cables(use: [antenna, servo]), cables(from: antenna_ends), cables(to: antenna_ends), feeders(to: antenna_mounts)]"

  - name: rooms_that_risers_leave
    label: {zh: 雷达主机房, en: rooms that hold the radar}
    cases:
      # A lattice tower has no floors to pass, unless the radar is in it.
      - {when: "exists(select(b in platforms: b.lattice_tower))", then: rooms_under_antenna}
      - {then: "rooms(holds_radar: true)"}

  - name: floors_above_radar
    label: {zh: 雷达主机房以上的楼层, en: floors above the room that holds the radar}
    value: "select(f in floors_up_to(max(b in platforms: b.floors)): any(r in rooms_that_risers_leave: r.floor < f))"

  - name: skipped_floors
    of: parts
    label: {zh: 机房至天线之间未列出的楼层, en: floors between room and antenna that are not listed}
    value: "select(f in floors_above_radar: not any(p in parts(kind: kind, building: platforms): f in p.floors))"

  - name: entered_buildings
    label: {zh: 天线线缆和波导管进入的建筑物, en: buildings that the antenna's cables and waveguide enter}
    value: "[rooms(holds_radar: true).building, select(b in platforms: not b.lattice_tower)]"

rules:
  - id: qxt2-8.1-cables-in-trunking
    clause: "8.1"
    level: shall
    title: {zh: 天线线缆敷设在金属线槽内, en: Antenna cables in metal trunking}
    requirement:
      zh: "天线至机房的线缆应敷设在金属线槽内"
      en: "Cables from the antenna to the room shall lie in metal trunking"
    breach:
      zh: "{name}未敷设在金属线槽内"
      en: "{name} does not lie in metal trunking"
    for: antenna_cables
    empty: unknown
    require: containment == metal_trunking
    fix: {zh: 将该线缆改敷在金属线槽内, en: Lay the cable in metal trunking}
    undecided: {zh: 记录中没有天线至机房的线缆，请补录, en: No cable from the antenna to the room is listed; add them}
    examples:
      - {expect: pass}
      - {set: {c-antenna.containment: metal_pipe}, expect: fail}
      - {set: {c-servo.containment: none}, expect: fail}
      - {add: {cables: [{id: extra, use: fibre, from: pedestal, to: rda, containment: none}]}, expect: fail}
      - {add: {cables: [{id: extra, use: fibre, from: rda, to: pedestal, containment: none}]}, expect: fail}
      - {add: {feeders: [{id: extra, from: p-cabinet, to: pedestal, containment: none}]}, expect: fail}
      - {remove: [c-servo, c-antenna], expect: unknown}
      - {add: {cables: [{id: extra, use: other, from: radome, to: rda, containment: none}]}, expect: fail}
      - {set: {c-antenna+c-servo.to: mdf, c-antenna+c-servo.containment: none}, expect: fail, findings: {c-antenna: fail, c-servo: fail}}
      - {remove: [radome], set: {c-antenna.use: other}, expect: pass, findings: {c-antenna: pass}}

  - id: qxt2-8.1-trunking
    clause: "8.1"
    level: shall
    title: {zh: 天线线槽为钢制且首尾连通, en: "Antenna trunking of steel, continuous from end to end"}
    requirement:
      zh: "天线线槽应为钢制，且首尾电气连通"
      en: "The antenna trunking shall be of steel, and continuous from end to end"
    breach:
      - unmet: is_steel
        zh: "材料为{material}，不是钢制"
        en: "is of {material}, not steel"
      - unmet: continuous
        zh: "首尾未电气连通"
        en: "is not continuous from end to end"
    absence:
      zh: "天线至机房之间未设置线槽"
      en: "There is no trunking between the antenna and the room"
    for: "parts(kind: antenna_trunking)"
    empty: breach
    require:
      - is_steel
      - continuous
    fix: {zh: 采用钢制线槽，并跨接各段使其首尾电气连通, en: "Use steel trunking, and bridge its joints from end to end"}
    examples:
      - {expect: pass}
      - {set: {antenna-trunking.material: aluminium}, expect: fail}
      - {set: {antenna-trunking.continuous: false}, expect: fail}
      - {remove: [antenna-trunking], expect: fail}
      - {unset: [antenna-trunking.continuous], expect: unknown}

  - id: qxt2-8.1-floors-passed
    clause: "8.1"
    level: shall
    title: {zh: 波导管和线槽经过机房以上的每一楼层, en: Waveguide and trunking on every floor above the room}
    requirement:
      zh: "波导管和天线线槽应在机房至天线之间的每一楼层作等电位连接"
      en: "The waveguide and the antenna trunking shall be bonded on every floor between the room and the antenna"
    breach:
      zh: "{name}在{skipped_floors}层没有敷设和连接的记录"
      en: "{name} is not recorded as passing or bonded on floor {skipped_floors}"
    for: antenna_risers
    empty: not_applicable
    require: not exists(skipped_floors)
    fix: {zh: 补录其经过的楼层，并在这些楼层将其就近连接到预留端子, en: "List the floors that it passes, and bond it to a terminal on each"}
    examples:
      - {set: {waveguide.floors: [5]}, expect: pass}
      - {set: {waveguide.floors: [4]}, expect: fail}
      - {set: {antenna-trunking.floors: []}, expect: fail}
      - {set: {waveguide.location: office}, expect: fail}
      - {set: {waveguide.floors: [4]}, add: {parts: [{like: waveguide, id: upper, floors: [5]}]}, expect: pass}
      - {set: {waveguide.floors: [], tower.floors: 4}, expect: pass}
      - {add: {rooms: [{id: control-room, kind: control, building: tower, floor: 2}]}, set: {rda.location: control-room}, expect: pass}
      - {add: {rooms: [{id: lower, kind: radar, building: tower, floor: 2}], equipment: [{id: spare, role: radar, location: lower}]}, expect: fail}
      # From a room in another building, they still climb the one that carries the antenna.
      - {set: {radar-room.building: office, radar-room.floor: 1}, expect: fail}
      - {set: {radar-room.building: office, radar-room.floor: 1, tower.lattice_tower: true}, expect: pass}
      - {set: {waveguide.floors: [4], tower.lattice_tower: true}, expect: fail}
      - {set: {radar-room.building: office, radar-room.floor: 1, waveguide+antenna-trunking.floors: [2, 3, 4, 5]}, expect: pass}
      - {unset: [waveguide.floors], expect: unknown}
      - {remove: [waveguide, antenna-trunking], expect: not_applicable}
      # With no building named, the radome here stands within two outlines, and the taller counts.
      - {unset: [radome.building], add: {buildings: [{id: core, floors: 6, height: 30 m, outline: [[-2, -2], [2, -2], [2, 2], [-2, 2]]}]}, expect: fail}

  - id: qxt2-8.1-floor-bonding
    clause: "8.1"
    level: shall
    title: {zh: 波导管和线槽穿楼层处的等电位连接, en: Waveguide and trunking bonded at each floor they pass}
    requirement:
      zh: "波导管和天线线槽穿过楼层处，应与该层的预留端子连接"
      en: "The waveguide and the antenna trunking shall be bonded to a terminal on each floor that they pass"
    breach:
      zh: "{name}穿过{unbonded_floors}层处未与该层的预留端子连接"
      en: "{name} is not bonded to a terminal where it passes floor {unbonded_floors}"
    for: antenna_risers
    where: exists(floors)
    empty: not_applicable
    require: not exists(unbonded_floors)
    fix: {zh: 在所列楼层将其就近连接到本层的预留端子, en: Bond it to a nearby terminal on each of these floors}
    examples:
      - {expect: pass}
      - {remove: [b-waveguide-5], expect: fail}
      - {set: {b-trunking-4.to: t-f5}, expect: fail}
      - {unset: [waveguide.floors], expect: unknown}
      - {set: {waveguide+antenna-trunking.floors: []}, expect: not_applicable}

  - id: qxt2-8.2-entry-hood
    clause: "8.2"
    level: shall
    title: {zh: 线缆和波导管入口处的屏蔽罩, en: Hood where cables and the waveguide enter}
    requirement:
      zh: "线缆和波导管入口处应装设防锈的金属屏蔽罩，板厚不应小于{thickness >=}"
      en: "Cables and the waveguide shall enter under a rustproof metal hood at least {thickness >=} thick"
    breach:
      - unmet: is_metal
        zh: "材料为{material}，不是金属"
        en: "is of {material}, not metal"
      - unmet: rustproof
        zh: "未作防锈处理"
        en: "is not rustproof"
      - unmet: thickness
        zh: "板厚仅{thickness}"
        en: "is only {thickness} thick"
    absence:
      zh: "线缆和波导管入口处未装设屏蔽罩"
      en: "There is no hood where the cables and the waveguide enter"
    for: entry_hoods
    empty: breach
    require:
      - is_metal
      - rustproof
      - thickness >= 1.5 mm
    fix: {zh: "在入口处装设防锈金属板罩。要求：{required}", en: "Fit a rustproof metal hood at the entry: {required}"}
    examples:
      - {set: {entry-hood.thickness: 1.5 mm}, expect: pass}
      - {set: {entry-hood.thickness: 1.49 mm}, expect: fail}
      - {set: {entry-hood.rustproof: false}, expect: fail}
      - {set: {entry-hood.material: frp}, expect: fail}
      - {remove: [entry-hood], expect: fail}
      - {unset: [entry-hood.thickness], expect: unknown}

  - id: qxt2-8.2-hood-at-entry
    clause: "8.2"
    level: shall
    title: {zh: 屏蔽罩设在线缆进入的建筑物上, en: Hood on the building that the cables enter}
    requirement:
      zh: "屏蔽罩应装在天线线缆和波导管进入建筑物之处"
      en: "The hood shall be where the antenna's cables and waveguide enter the building"
    breach:
      zh: "天线线缆和波导管进入{entered_buildings}处未装设屏蔽罩"
      en: "There is no hood where the antenna's cables and waveguide enter {entered_buildings}"
    when: exists(entry_hoods) and exists(entered_buildings)
    for: station
    require: "any(hood in entry_hoods: hood.building in entered_buildings)"
    about: "[entry_hoods, entered_buildings]"
    fix: {zh: 在天线线缆和波导管进入建筑物处装设屏蔽罩, en: "Fit a hood where the antenna's cables and waveguide enter the building"}
    examples:
      - {expect: pass}
      - {set: {entry-hood.location: office}, expect: fail}
      - {set: {radar-room.building: office}, expect: pass}
      - {set: {radar-room.building: office, tower.lattice_tower: true}, expect: fail}
      - {set: {tower.lattice_tower: true}, expect: pass}
      - {add: {parts: [{like: entry-hood, id: second, location: office}]}, expect: pass}
      - {unset: [entry-hood.location], expect: unknown}
      - {remove: [entry-hood], expect: not_applicable}
      - {remove: [transmitter], set: {tower.lattice_tower: true}, expect: not_applicable}

  - id: qxt2-8.2-hood-earthed
    clause: "8.2"
    level: shall
    title: {zh: 入口屏蔽罩接地, en: Entry hood earthed}
    requirement:
      zh: "入口屏蔽罩应接地"
      en: "The entry hood shall be earthed"
    breach:
      zh: "{name}未与接地体连通"
      en: "{name} has no path to an earth electrode"
    for: entry_hoods
    empty: not_applicable
    require: reaches_earth
    fix: {zh: 将屏蔽罩连接到入口处已接地的预留端子, en: Bond the hood to an earthed terminal at the entry}
    examples:
      - {expect: pass}
      - {remove: [b-hood], expect: fail}
      - {unset: [t-entry.rebar_joint], expect: unknown}
      - {remove: [entry-hood], expect: not_applicable}
