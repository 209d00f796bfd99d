# Chapter 6, clauses 6.1 to 6.3 and 6.5 to 6.7: the building and its reserved terminals.
format: 1

define:
  - name: buildings_bonded
    of: electrodes
    label: {zh: 与其直接连接的对象所在的建筑物, en: buildings whose things are bonded directly to it}
    value: >-
      [select(thing in bonded_to(this, building_metal): thing not in parts(kind: flagpole)).building,
      bonded_to(this, [power_spds, signal_spds]).at.building, bonded_to(this, cables).ends.building]

  - name: building_metal
    label: {zh: 建筑物及其基础、端子、金属体和设备, en: "buildings and their foundations, terminals, metal and equipment"}
    value: "[buildings, electrodes(kind: foundation), terminals, parts, rods, fixtures, panels, equipment]"

  - name: free_electrodes
    label: {zh: 不属于任何建筑物的接地体, en: electrodes that belong to no building}
    value: "select(e in electrodes: not exists(e.building))"

  - name: electrodes_in_use
    of: buildings
    label: {zh: 该建筑物使用的接地体, en: electrodes that the building uses}
    value: "[own_electrodes, select(e in free_electrodes: this in e.buildings_bonded)]"

  - name: separate_electrodes
    of: buildings
    label: {zh: 彼此未全部连通的接地体, en: electrodes that are not all connected}
    value: "select(e in electrodes_in_use: not all(other in electrodes_in_use: connected(e, other)))"

  - name: ground_terminals
    of: buildings
    label: {zh: 地面层或地下室的端子, en: terminals at or below the ground floor}
    value: "select(t in building_terminals: t.floor <= 1)"

  - name: is_at_ground
    of: parts
    cases:
      - {when: location in rooms, then: location.floor <= 1}
      - {then: "any(f in floors: f <= 1)"}

  - name: high_metal
    label: {zh: 不到达地面层的大型金属物, en: large metal that does not reach the ground floor}
    value: "select(p in parts(kind: large_metal, may_be_metal: true): p.has_listed_floors and all(f in p.floors: f > 1))"

  - name: ground_bars
    of: buildings
    label: {zh: 地面层或地下室的连接带, en: bonding bars at or below the ground floor}
    value: "parts(kind: bar, building: this, is_at_ground: true)"

  - name: ground_points
    of: [parts, panels]
    label: {zh: 在地面层或地下室直接连接的端子或接地体, en: terminals or electrodes bonded directly to it at or below the ground floor}
    value: "[bonded_to(this, building.structure.ground_terminals), bonded_to(this, building.structure.own_electrodes)]"

  - name: main_bonding_points
    of: [parts, panels]
    label: {zh: 在地面层或地下室直接或经连接带连接的端子或接地体, en: "terminals or electrodes bonded to it at or below the ground floor, directly or by a bar"}
    value: "[ground_points, bonded_to(this, building.structure.ground_bars).ground_points]"

  - name: is_earthed_by_pe
    of: panels
    value: "exists(feeders(to: this))"

  - name: earthed_points
    label: {zh: 接地体和经进线 PE 线接地的配电盘, en: "electrodes, and bonded panels that the PE of a feeder earths"}
    value: "[electrodes, select(end in [bonds.from, bonds.to]: end.is_earthed_by_pe)]"

  - name: bonds_between_things
    label: {zh: SPD 至其安装处以外的连接导体, en: bonds other than from an SPD to its host}
    value: "select(b in conducting_bonds: b.from.at != b.to and b.to.at != b.from)"

  - name: islanded
    label: {zh: 相互连接却未通向接地体的金属体, en: things bonded to each other but to no electrode}
    value: "select(thing in [bonds_between_things.from, bonds_between_things.to]: not connected(thing, earthed_points))"

  - name: floors_without_terminal
    of: parts
    label: {zh: 未预留端子的楼层, en: floors with no terminal reserved}
    value: "select(f in floors: not any(t in reserved_terminals: t.floor == f))"

  - name: is_window
    of: parts
    value: kind == window or (kind == other and given(mesh))

  - name: has_room_terminal
    of: parts
    value: "any(t in terminals(near: this): t.in_radar_room and t.building == location)"

  - name: room_windows
    label: {zh: 机房外窗, en: windows of the radar rooms}
    # One that is placed only by building belongs to the room whose terminal is reserved for it.
    value: "select(w in parts(is_window: true): w.in_radar_room or w.has_room_terminal)"

  - name: openings
    label: {zh: 机房门窗, en: doors and windows of the radar rooms}
    value: "[parts(kind: door_frame, location: radar_rooms), room_windows]"

  - name: fittings
    label: {zh: 门、窗和线缆吊架, en: "doors, windows and cable hangers"}
    value: "parts(kind: [door, door_frame, window, hanger])"

  - name: wall_terminals
    of: rooms
    label: {zh: 门窗和吊架处以外的沿墙端子, en: "terminals along the walls, besides those at doors, windows and hangers"}
    value: "select(t in room_terminals: not exists(t.near) or any(thing in t.near: thing not in fittings))"

  - name: bare_buildings
    label: {zh: 自身没有接闪器的建筑物, en: buildings with no air termination of their own}
    value: "select(b in buildings: b not in conducting_roofs and b not in rods.carrying_buildings)"

  - name: sheltered_buildings
    of: rods
    label: {zh: 靠其保护的建筑物, en: buildings that rely on it}
    value: "select(b in bare_buildings: top > b.height and distance_outside(this, b) <= sphere_radius)"

  - name: sheltered_buildings
    of: wires
    label: {zh: 靠其保护的建筑物, en: buildings that rely on it}
    value: >-
      select(b in radar_buildings: purpose == radar
      or (purpose == other and not exists(margin_rests_on(radome, sphere_radius, radar_rods))))

  - name: unjoined_buildings
    of: rods
    label: &unjoined {zh: 靠其保护却未与其共用接地的建筑物, en: buildings that rely on it but do not share its earth}
    value: "select(b in sheltered_buildings: not connected(this, b.own_electrodes))"

  - name: unjoined_buildings
    of: wires
    label: *unjoined
    value: >-
      select(b in sheltered_buildings: not connected(this, b.own_electrodes)
      and not hangs_from(this, select(c in earthed_conductors: connected(c, b.own_electrodes)), plan_tolerance))

  - name: may_be_bonded_at_ground
    of: [parts, panels]
    label: {zh: 接至引下线，连接处的楼层不详, en: "bonded to a down conductor, on a floor that is not known"}
    value: exists(bonded_to(this, building.structure)) and unknown

  - name: metal_fittings
    label: {zh: 机房门窗以外的金属门窗, en: metal doors and windows other than those of the radar rooms}
    value: "select(p in parts(kind: [door, door_frame, window]): p.is_metal and p not in room_windows)"

  - name: loose_trunking
    label: {zh: 无需逐层连接的天线线槽和竖井线槽, en: antenna and shaft trunking that is not bonded floor by floor}
    value: >-
      [select(p in parts(kind: antenna_trunking): not exists(p.floors)),
      select(p in parts(kind: shaft_trunking): p.building in radar_structure and p.building not in multi_storey_radar_buildings)]

  - name: enters_radar_structure
    of: cables
    value: "from.building != to.building and any(end in ends: end.building in radar_structure)"

rules:
  - id: qxt2-6.1-site-survey
    clause: "6.1"
    level: shall
    attested: true
    title: {zh: 设计前的站址调查, en: Survey of the site before design}
    requirement:
      zh: "防雷设计前应调查站址的地质、气象、环境和雷电活动情况"
      en: "The site's ground, weather, surroundings and lightning shall be surveyed before design"
    breach:
      zh: "防雷设计前未作站址调查"
      en: "The site was not surveyed before design"
    for: station
    deferred: at_design and not given(management.site_surveyed)
    require: management.site_surveyed
    fix: {zh: 补充调查地质、地形、气象、环境和雷电活动情况，据此复核防雷设计, en: "Survey the ground, terrain, weather, surroundings and lightning, and review the design against them"}
    examples:
      - {expect: pass}
      - {set: {management.site_surveyed: false, station.stage: design}, expect: fail}
      - {unset: [management.site_surveyed], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-6.2-common-earth
    clause: "6.2"
    level: shall
    title: {zh: 共用接地系统, en: Common earthing system}
    requirement:
      zh: "同一建筑物的各接地体应相互连通，组成共用接地系统"
      en: "The electrodes of a building shall be joined into one earthing system"
    breach:
      zh: "{name}未形成共用接地，{separate_electrodes}之间未全部连通"
      en: "{name} has no common earth: {separate_electrodes} are not all joined"
    for: buildings
    where: exists(own_electrodes)
    empty: not_applicable
    require: not exists(separate_electrodes)
    fix: {zh: 将该建筑物的各接地体相互连接，组成共用接地系统, en: Join all electrodes of this building into one earthing system}
    examples:
      - {expect: pass}
      - {remove: [b-ring], expect: fail}
      - {add: {electrodes: [{id: own, building: office, kind: artificial}]}, expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [earth-office], expect: pass, findings: {office: none}}
      - {remove: [electrodes], expect: not_applicable}
      - {set: {b-ring.resistance: OL}, expect: fail}
      - {remove: [b-buildings], set: {earth-tower.also_serves: [powerhouse], earth-powerhouse.kind: artificial}, expect: fail, findings: {powerhouse: fail, tower: pass}}
      # An electrode of no building is a separate earth as soon as a thing of a building uses it.
      - {add: &free {electrodes: [{id: own, building: none, kind: artificial}]}, set: {b-flagpole.to: own, flagpole.location: office}, expect: pass}
      - {add: *free, set: {b-hood.to: own}, expect: fail}
      - {add: *free, set: {b-office-pc.to: own}, expect: fail}
      - {add: *free, set: {b-transformer.to: own}, expect: fail}
      - {add: *free, set: {b-rod-ne.to: own}, expect: fail}
      - {add: *free, set: {b-flagpole.from: own, b-flagpole.to: office, earth-office.kind: ring}, expect: fail}
      - {add: *free, set: {b-flagpole.from: own, b-flagpole.to: t-office, t-office.rebar_joint: none}, expect: fail}
      - {set: {b-water.to: earth-office}, expect: pass}
      - {add: *free, set: {b-flagpole.from: spd-main, b-flagpole.to: own}, expect: fail}
      - {add: *free, set: {b-flagpole.from: spd-servo-room, b-flagpole.to: own}, expect: fail}
      - {add: *free, set: {b-flagpole.from: beacon, b-flagpole.to: own}, expect: fail}
      - {add: *free, set: {b-flagpole.from: c-phone, b-flagpole.to: own}, expect: fail}

  - id: qxt2-6.2-air-termination-earth
    clause: "6.2"
    level: shall
    title: {zh: 独立接闪杆和接闪线接入共用接地系统, en: Masts and wires joined to the common earth}
    requirement:
      zh: "独立接闪杆和接闪线的接地应与受其保护的建筑物的接地系统连通"
      en: "The earth of a mast or wire shall be joined to that of each building that it shelters"
    breach:
      zh: "{name}的接地未与{unjoined_buildings}的接地系统连通"
      en: "The earth of {name} is not joined to that of {unjoined_buildings}"
    # A radar rod is held to more by 7.6, and one that reaches no earth at all is told at 4.1.
    for: "[select(r in rods: not r.stands_on_building and r not in radar_rods), wires]"
    where: exists(sheltered_buildings) and is_earthed
    empty: not_applicable
    require: not exists(unjoined_buildings)
    fix: {zh: 将其接地体与受其保护的建筑物的接地装置连接, en: Join its electrode to the earth of the building that it shelters}
    setup:
      add:
        electrodes: [{id: own, building: none, kind: artificial}]
        wires: [{id: span, purpose: radar, start: [-30, 0, 50], end: [30, 0, 50]}]
        bonds: [{like: b-ridge-n, id: b-span, from: span}]
      set: {office.roof_mesh: none}
    examples:
      - {expect: pass, findings: {rod-ridge-n: none}}
      - {set: {b-span.to: own}, expect: fail}
      - {remove: [rod-sw, rod-nw, rod-ne, rod-se], set: {b-span.to: own, span.purpose: other}, expect: fail}
      - {remove: [rod-sw, rod-nw, rod-ne, rod-se], set: {b-span.to: own, span.purpose: perimeter}, expect: not_applicable}
      - {set: {b-span.to: own, span.purpose: other, span.start: [-30, 90, 8], span.end: [30, 90, 8]}, expect: not_applicable}
      - {set: {b-span.to: own, span.start: [-30, 90, 8], span.end: [30, 90, 8]}, expect: fail}
      - {remove: [b-span], expect: not_applicable}
      - {remove: [b-span], set: {span.start: [-6.5, -6.5, 45], span.end: [6.5, 6.5, 45]}, expect: pass}
      - {remove: [b-span], set: {span.start: [0, 70, 8], b-ridge-n.to: own}, expect: fail, findings: {span: fail}}
      - {unset: [bonds], expect: unknown}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, b-ridge-n.to: own}, expect: fail}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, b-ridge-n.to: earth-office}, expect: pass, findings: {rod-ridge-n: pass}}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50.1, b-ridge-n.to: own}, expect: pass}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, rod-ridge-n.top: 7 m, b-ridge-n.to: own}, expect: pass}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, rod-ridge-n.purpose: radar, b-ridge-n.to: own}, expect: pass}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, rod-ridge-s.building: office, b-ridge-n.to: own}, expect: pass}
      - {set: {rod-ridge-n.x: -80, rod-ridge-n.y: 50, rod-ridge-n.building: powerhouse, b-ridge-n.to: own}, expect: pass}
      - {set: {rod-ridge-n.x: 34, rod-ridge-n.y: 9, b-ridge-n.to: own}, expect: pass}

  - id: qxt2-6.2-idle-electrode
    clause: "6.2"
    title: {zh: 接地体不属于任何建筑物，也未与任何对象连接, en: An electrode belongs to no building and is joined to nothing}
    for: free_electrodes
    doubt_if: "not exists(also_serves) and not exists(bonds(from: this)) and not exists(bonds(to: this))"
    fix:
      zh: 请补录接至该接地体的连接导体，或填写其所属建筑物；已废弃的请删去该行
      en: "List the bonds that end on it, or give its building; if it is disused, delete the row"
    setup: {add: *free}
    examples:
      - {expect: unknown}
      - {set: {b-flagpole.to: own}, expect: not_applicable}
      - {set: {b-flagpole.from: own}, expect: not_applicable}
      - {set: {own.also_serves: [office]}, expect: not_applicable}

  - id: qxt2-6.2-column-rebar
    clause: "6.2"
    level: shall
    attested: true
    title: {zh: 利用外墙柱内主筋作引下线, en: Column rebar as down conductor}
    requirement:
      zh: "应利用建筑物外墙结构柱内的主筋作引下线"
      en: "The rebar of the outer columns shall serve as down conductors"
    breach:
      zh: "{name}未利用外墙柱内主筋作引下线"
      en: "{name} does not use its column rebar as down conductors"
    for: buildings
    where: not lattice_tower
    empty: not_applicable
    require: column_rebar_down_conductors
    fix: {zh: 将外墙结构柱的主筋上下电气贯通，用作引下线, en: "Make the main rebar of the outer columns continuous, and use it as down conductor"}
    examples:
      - {expect: pass}
      - {set: {office.column_rebar_down_conductors: false}, expect: fail}
      - {set: {office.column_rebar_down_conductors: false, office.lattice_tower: true}, expect: pass, findings: {office: none}}
      - {unset: [office.column_rebar_down_conductors], expect: unknown}
      - {remove: [buildings], expect: not_applicable}

  - id: qxt2-6.3-main-bonding
    clause: "6.3"
    level: shall
    title: {zh: 总等电位连接, en: Main equipotential bonding}
    requirement:
      zh: "入户金属管道、大型金属物和总配电柜应在地面层或地下室与接地系统作总等电位连接"
      en: "Service pipes, large metal and the main panel shall be bonded to the earthing system on the ground floor or below"
    breach:
      zh: "{name}未在地面层与接地系统作总等电位连接"
      en: "{name} is not bonded to the earthing system at ground level"
    for: "[parts(kind: [service_pipe, large_metal], may_be_metal: true), panels(role: main)]"
    where: building in radar_structure and this not in high_metal
    empty: not_applicable
    require: exists(main_bonding_points) or may_be_bonded_at_ground
    undecided:
      zh: 其连接导体只填到建筑物，看不出是否在地面层或地下室连接。请补录连接处的端子及其楼层，并将连接导体改接到该端子
      en: "Its bond ends on the building, which does not show the floor. List the terminal there with its floor, and end the bond on it"
    fix: {zh: 在地面层或地下室，将其直接或经总等电位连接带连接到本建筑物的接地端子或接地体, en: "Bond it to a terminal or electrode of its building on the ground floor or below, directly or by a bonding bar there"}
    examples:
      - {expect: pass}
      - {set: {b-water.to: earth-ring}, expect: pass}
      - {set: {b-water.to: t-f2}, expect: fail}
      - {set: {b-stair.to: t-office}, expect: fail}
      - {remove: [b-main-panel], expect: fail}
      - {unset: [t-main.floor], expect: unknown}
      - {set: {b-water.to: earth-office}, expect: fail}
      - {set: {stair.location: office}, expect: pass, findings: {stair: none}}
      - {remove: [water-main, stair, p-main], expect: not_applicable}
      - {remove: [b-water], set: {water-main.material: plastic}, expect: pass, findings: {water-main: none}}
      - {set: {b-water.to: earth-office, earth-office.also_serves: [tower]}, expect: pass}
      # Through a bonding bar, which must itself be on the ground floor of the building and bonded there.
      - add: &main_bar
          parts: [{id: meb, kind: bar, location: tower, floors: [1]}]
          bonds: [{like: b-main-panel, id: b-meb, from: meb}]
        set: {b-water.to: meb}
        expect: pass
      - {add: *main_bar, set: {b-water.to: meb, meb.floors: [2]}, expect: fail}
      - {add: *main_bar, set: {b-water.to: meb}, unset: [meb.floors], expect: unknown}
      - {add: *main_bar, set: {b-water.to: meb, b-meb.to: t-f2}, expect: fail}
      - {add: *main_bar, set: {b-water.to: meb, meb.location: office, b-meb.to: t-office}, expect: fail}
      - {add: *main_bar, set: {b-water.to: meb, meb.kind: other}, expect: fail}
      - {set: {b-water.to: room-bar, b-bar-1.to: t-main, radar-room.floor: 1}, expect: pass}
      - {set: {b-water.to: room-bar, b-bar-1.to: t-main, radar-room.floor: 2}, expect: fail}
      - {add: *main_bar, set: {b-water.to: meb, meb.floors: [1, 2]}, expect: pass}
      - {set: {b-water.material: plastic}, expect: fail}
      - {unset: [b-water.resistance], expect: pass}
      # A building that adjoins the radar building, or shares its electrode, is one structure with it.
      - {remove: [b-water], set: {water-main.location: office, earth-tower.also_serves: [office]}, expect: fail}
      - {remove: [b-water], set: {water-main.location: office, office.outline: [[-25, -5], [-10.5, -5], [-10.5, 5], [-25, 5]]}, expect: fail}
      - {remove: [b-water], set: {water-main.location: office, office.outline: [[-25, -5], [-10.51, -5], [-10.51, 5], [-25, 5]]}, expect: pass}
      - {remove: [b-water], add: {buildings: [{id: wing}]}, set: {water-main.location: wing, earth-tower.also_serves: [wing]}, expect: fail}
      - {add: {buildings: [{id: wing}]}, set: {stair.location: wing, earth-office.also_serves: [wing], wing.outline: [[-99, -5], [-90, -5], [-90, 5]]}, expect: pass, findings: {stair: none}}
      - {set: {b-water.to: t-office, earth-tower.also_serves: [office]}, expect: pass}
      - {set: {stair.location: office, earth-office.also_serves: [powerhouse]}, expect: pass, findings: {stair: none}}
      # Large metal that stays above the ground floor is left to the next rule. A pipe always comes from the ground.
      - {set: {stair.floors: [2, roof], b-stair.to: t-entry}, expect: pass, findings: {stair: none}}
      - {set: {stair.floors: [1, 2], b-stair.to: t-f2}, expect: fail}
      - {set: {stair.floors: [], b-stair.to: t-f2}, expect: fail}
      - {set: {water-main.floors: [2], b-water.to: t-f2}, expect: fail}
      - {set: {b-water.to: tower}, expect: unknown}
      - {set: {b-water.to: office}, expect: fail}

  - id: qxt2-6.3-other-metal
    clause: "6.3"
    level: shall
    title: {zh: 雷达楼内其他金属体的接地, en: Other metal in the radar building earthed}
    requirement:
      zh: "雷达楼内的其他金属体应与接地系统连通"
      en: "Other metal in the radar building shall be earthed"
    breach:
      zh: "{name}未与接地系统连通"
      en: "{name} has no path to the earthing system"
    for: "[parts(kind: [other, trunking, floor_support, bar, grid], may_be_metal: true), high_metal, metal_fittings]"
    # In a radar room, 9.3 asks for more.
    where: building in radar_structure and not in_radar_room
    empty: not_applicable
    require: reaches_earth
    fix: {zh: 将其就近连接到已接地的端子或连接带, en: Bond it to the nearest earthed terminal or bar}
    examples:
      - {set: {water-main.kind: other}, expect: pass, findings: {floor-frame: none}}
      - {remove: [b-water], set: {water-main.kind: other}, expect: fail}
      - {remove: [b-room-trunking], set: {room-trunking.location: tower}, expect: fail}
      - {remove: [b-floor], set: {floor-frame.location: tower}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: other, water-main.material: plastic}, expect: not_applicable}
      - {remove: [b-water], set: {water-main.kind: other, water-main.location: none}, expect: not_applicable}
      - {set: {water-main.kind: other}, unset: [water-main.location], expect: unknown}
      - {remove: [b-water], set: {water-main.kind: other, water-main.location: office, earth-tower.also_serves: [office]}, expect: fail}
      - {remove: [b-stair], set: {stair.floors: [roof]}, expect: fail}
      - {remove: [b-stair], set: {stair.floors: [roof], stair.material: frp}, expect: not_applicable}
      - {remove: [b-water], set: {water-main.kind: bar, water-main.material: aluminium}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: grid, water-main.material: aluminium}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: door, water-main.material: aluminium}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: door_frame, water-main.material: aluminium}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: window, water-main.material: aluminium}, expect: fail}
      - {remove: [b-water], set: {water-main.kind: door, water-main.material: wood}, expect: not_applicable}
      - {remove: [b-window], set: {window.location: tower, window.material: steel}, expect: not_applicable}

  - id: qxt2-6.3-trunking
    clause: "6.3"
    level: shall
    title: {zh: 不穿楼层的天线线槽和竖井线槽的接地, en: Antenna and shaft trunking that passes no floor earthed}
    requirement:
      zh: "天线线槽和竖井线槽即使不穿过楼层，也应接地"
      en: "Antenna and shaft trunking shall be earthed even where it passes no floor"
    breach:
      zh: "{name}未与接地系统连通"
      en: "{name} has no path to the earthing system"
    for: loose_trunking
    where: may_be_metal
    empty: not_applicable
    require: reaches_earth
    fix: {zh: 将线槽就近连接到已接地的端子或连接带, en: Bond the trunking to the nearest earthed terminal or bar}
    examples:
      - {expect: not_applicable}
      - {set: {antenna-trunking.floors: []}, expect: pass}
      - {remove: [b-trunking-4, b-trunking-5], set: {antenna-trunking.floors: []}, expect: fail}
      - {set: {antenna-trunking.floors: []}, unset: [bonds], expect: unknown}
      - {set: {antenna-trunking.floors: [], antenna-trunking.material: plastic}, expect: not_applicable}
      - {add: &second_shaft {parts: [{like: shaft, id: second, location: powerhouse}]}, expect: not_applicable}
      - {add: *second_shaft, set: {radar-room.building: powerhouse}, expect: fail}

  - id: qxt2-6.3-cable-pipe
    clause: "6.3"
    level: shall
    title: {zh: 进出雷达楼的线缆金属管的接地, en: Metal pipe of a cable that enters the radar building earthed}
    requirement:
      zh: "进出雷达楼的线缆所穿的金属管应接地"
      en: "The metal pipe of a cable that enters the radar building shall be earthed"
    breach:
      zh: "{name}所穿的金属管未接地"
      en: "The metal pipe of {name} is not earthed"
    for: "cables(containment: metal_pipe)"
    # Feeders of antennas and pairs between buildings are held to more by 10.2 and 10.3.
    where: given(earthed) and enters_radar_structure and this not in [coaxial_feeders, pairs_between_buildings]
    empty: not_applicable
    require: earthed != none or reaches_earth
    fix: {zh: 在入户处将金属管连接到已接地的端子或连接带, en: Bond the pipe to an earthed terminal or bar where it enters}
    examples:
      - {expect: not_applicable}
      - {set: {c-phone.earthed: one_end}, expect: pass}
      - {set: {c-phone.earthed: none}, expect: fail}
      - {set: {c-phone.earthed: none, c-phone.containment: none}, expect: not_applicable}
      - {set: {c-phone.earthed: none, c-phone.from: office-pc}, expect: fail}
      - {set: {c-phone.earthed: none, b-fibre.from: c-phone}, expect: pass}
      - {set: {c-phone.earthed: none}, unset: [bonds], expect: unknown}
      - {set: {c-phone.earthed: none, mdf.location: office}, expect: not_applicable}
      - {set: {c-phone.earthed: none, c-phone.from: rda}, expect: not_applicable}
      - {set: {c-lan.containment: metal_pipe, c-lan.earthed: none}, expect: not_applicable}
      - {set: {c-phone.earthed: none, c-phone.use: coax}, expect: not_applicable}

  - id: qxt2-6.3-broken-metal
    clause: "6.3"
    title: {zh: 金属构件未全程电气连通，所列连接未必使其各段都接地, en: "A metal part is not continuous, so its bonds may not earth every length of it"}
    for: "parts(may_be_metal: true)"
    # For these, 8.1 and 9.3 make it a breach.
    doubt_if: "not continuous and kind != antenna_trunking and this not in radar_rooms.network"
    fix: {zh: 请跨接各段后复测；各段分别接地的，请每段单列一行并补录其连接导体, en: "Bridge its joints and test again; if each length has its own bond, list each as a part with that bond"}
    examples:
      - {set: {shaft+waveguide.continuous: false}, expect: unknown, findings: {shaft: unknown, waveguide: unknown}}
      - {set: {antenna-trunking+room-bar.continuous: false, shaft.continuous: true}, expect: not_applicable}
      - {set: {water-main.continuous: false, water-main.material: plastic}, expect: not_applicable}

  - id: qxt2-6.3-islands
    clause: "6.3"
    level: shall
    title: {zh: 等电位连接网络通向接地体, en: All bonded metal reaches earth}
    requirement:
      zh: "相互连接的金属体应最终与接地体连通"
      en: "Metal that is bonded together shall also reach an earth electrode"
    breach:
      zh: "{islanded}虽有等电位连接，但未与接地体连通"
      en: "{islanded} are bonded, but have no path to an earth electrode"
    when: exists(bonds)
    for: station
    require: not exists(islanded)
    fix: {zh: 将这些金属体连接到已接地的端子或接地体, en: Bond these things to an earthed terminal or an electrode}
    examples:
      - {expect: pass}
      - {set: {t-office.rebar_joint: clamped}, expect: pass}
      - {set: {b-water.to: stair}, remove: [b-stair], expect: fail}
      - {set: {t-office.rebar_joint: bolted}, expect: fail}
      - {unset: [t-office.rebar_joint], expect: unknown}
      - {remove: [b-door-frame], expect: fail, holds: count(islanded) == 2}
      - {remove: [bonds], expect: not_applicable}
      - {set: {b-door-frame.resistance: OL}, expect: fail, holds: count(islanded) == 2}
      - {set: {b-ladder.to: tower}, expect: pass}
      # A lone thing is reported under its own clause, and a fed panel is earthed by its PE.
      - {set: {b-ladder.resistance: OL}, expect: pass}
      - {add: {bonds: [{like: b-rda, id: extra, from: cctv, to: p-stairs}]}, expect: pass}
      - {remove: [f-stairs], add: {bonds: [{like: b-rda, id: extra, from: cctv, to: p-stairs}]}, expect: fail}
      - {add: {bonds: [{like: b-rda, id: lead, from: spd-cctv, to: cctv}, {like: b-rda, id: back, from: cctv, to: spd-cctv}]}, expect: pass}
      - {add: {bonds: [{like: b-rda, id: extra, from: p-stairs, to: cctv}]}, expect: pass}

  - id: qxt2-6.5-reserved-terminals
    clause: "6.5"
    level: shall
    title: {zh: 接闪杆、天线座和线缆入口处的预留端子, en: "Terminals at rods, antenna mount and cable entry"}
    requirement:
      zh: "接闪杆、天线座和线缆入口附近应预留等电位连接端子"
      en: "A bonding terminal shall be provided beside each rod, the antenna mount and the cable entry"
    breach:
      zh: "{name}附近未预留等电位连接端子"
      en: "{name} has no bonding terminal beside it"
    for: "[radar_rods, antenna_mounts, entry_hoods]"
    where: not exists(foot_electrodes)
    empty: not_applicable
    require: exists(reserved_terminals)
    fix: {zh: 在其附近增设与结构主筋相连的等电位连接端子, en: "Add a terminal beside it, joined to the main rebar"}
    examples:
      - {expect: pass}
      - {remove: [t-rod-ne], expect: fail}
      - {remove: [t-pedestal], expect: fail}
      - {remove: [t-entry], expect: fail}
      - {unset: [t-entry.near], expect: unknown}
      - {remove: [t-pedestal], set: {pedestal.kind: antenna_tower}, expect: fail}
      - {remove: [rods, pedestal, entry-hood], expect: not_applicable}
      # The terminal must be where the thing is: on its roof, on the ground, or on the floor that is listed.
      - {set: {t-rod-ne+t-pedestal.floor: 5}, expect: fail, findings: {rod-ne: fail, pedestal: fail}}
      - {set: {t-rod-ne+t-pedestal+t-entry.location: office}, expect: fail, findings: {rod-ne: fail, pedestal: fail, entry-hood: fail}}
      - {set: {t-pedestal.location: office, pedestal.location: office}, expect: fail}
      - {unset: [t-rod-ne.floor], expect: unknown}
      - {unset: [rod-ne.building, pedestal.location], expect: pass}
      - {set: {rod-ne.building: office, t-rod-ne.location: office}, expect: pass}
      - {set: {t-pedestal.floor: 5, pedestal.floors: [5]}, expect: pass}
      - {set: {pedestal.floors: [5]}, expect: fail}
      - {set: {pedestal.floors: []}, expect: pass}
      - {set: {rod-ridge-n.purpose: radar, t-main.near: [rod-ridge-n]}, expect: pass}
      - {set: {rod-ridge-n.purpose: radar, t-f2.near: [rod-ridge-n]}, expect: fail}
      - {set: {radome.x: 20}, unset: [radome.building], expect: fail, findings: {pedestal: fail}}
      - {set: {radome.x: 20, t-pedestal.floor: 1}, unset: [radome.building], expect: pass}
      - {add: {rooms: [{id: store, kind: other, building: tower, floor: 5}]}, set: {t-entry.floor: 4}, expect: pass}
      - {set: {t-entry.floor: 3}, expect: fail}
      - {set: {t-entry.floor: 1, radar-room.building: office}, expect: pass}
      # A mast on the ground may have an electrode of its own instead, joined to the common earth.
      - add: &mast_foot
          electrodes: [{id: foot, building: none, kind: artificial}]
          bonds: [{like: b-buildings, id: b-foot, to: foot}]
        set: {rod-ridge-n.purpose: radar, b-ridge-n.to: foot}
        expect: pass
      - {add: *mast_foot, set: {rod-ridge-n.purpose: radar, b-ridge-n.to: foot, b-foot.resistance: OL}, expect: fail}
      - {add: *mast_foot, set: {rod-ridge-n.purpose: radar}, expect: fail}
      - {add: *mast_foot, set: {b-rod-ne.to: foot, t-rod-ne.near: []}, expect: fail}

  - id: qxt2-6.6-rebar-mesh
    clause: "6.6"
    level: should
    title: {zh: 机房外墙的钢筋网孔, en: Rebar mesh in the room's outer wall}
    requirement:
      zh: "机房外墙的钢筋网孔不宜大于{wall_mesh <=}"
      en: "The rebar mesh in the room's outer wall should be no wider than {wall_mesh <=}"
    breach:
      - unmet: wall_mesh
        when: exists(wall_mesh)
        zh: "外墙钢筋网孔达{wall_mesh}"
        en: "has a rebar mesh of {wall_mesh} in its outer wall"
      - unmet: wall_mesh
        when: not exists(wall_mesh)
        zh: "外墙钢筋未形成屏蔽网格"
        en: "has wall rebar that forms no mesh"
    for: radar_rooms
    where: wall_rebar
    empty: not_applicable
    require: wall_mesh <= 200×200 mm
    fix: {zh: "加密外墙钢筋或增设屏蔽网，使{required}", en: "Tighten the rebar or add a screen: {required}"}
    examples:
      - {set: {radar-room.wall_mesh: 200×200 mm}, expect: pass}
      - {set: {radar-room.wall_mesh: 201×200 mm}, expect: warn}
      - {unset: [radar-room.wall_rebar], expect: unknown}
      - {set: {radar-room.wall_rebar: false}, expect: not_applicable}

  - id: qxt2-6.6-added-mesh
    clause: "6.6"
    level: shall
    title: {zh: 无钢筋外墙增设的钢筋网, en: Mesh added to a wall without rebar}
    requirement:
      zh: "机房外墙无钢筋时，应增设网孔不大于{wall_mesh <=}的焊接钢筋网，并与梁上的预留端子连接"
      en: "An outer wall without rebar shall be given a welded mesh no wider than {wall_mesh <=}, joined to terminals on the beams"
    breach:
      - unmet: wall_mesh <=
        when: exists(wall_mesh)
        zh: "外墙增设的钢筋网网孔达{wall_mesh}"
        en: "has an added mesh as wide as {wall_mesh}"
      - unmet: wall_mesh <=
        when: not exists(wall_mesh)
        zh: "外墙既无钢筋，也未增设钢筋网"
        en: "has neither rebar nor an added mesh in its outer wall"
      - unmet: wall_mesh_welded
        zh: "钢筋网交点未焊接"
        en: "has no welds at the crossings of the mesh"
      - unmet: exists(beam
        zh: "上下结构梁未预留端子"
        en: "has no terminals on its beams"
    for: radar_rooms
    where: not wall_rebar
    empty: not_applicable
    require:
      - wall_mesh <= 200×200 mm
      - wall_mesh_welded
      - exists(beam_terminal_spacing)
    fix:
      zh: "沿外墙增设钢筋网，各交点焊接，上下边与梁上的预留端子焊接。要求：{required}"
      en: "Add a mesh to the wall, welded at its crossings and to terminals on the beams above and below: {required}"
    setup: &bare_wall {set: {radar-room.wall_rebar: false, radar-room.wall_mesh_welded: true, radar-room.beam_terminal_spacing: 5 m}}
    examples:
      - {set: {radar-room.wall_mesh: 200×200 mm}, expect: pass}
      - {set: {radar-room.wall_mesh: 201×200 mm}, expect: fail}
      - {set: {radar-room.wall_mesh_welded: false}, expect: fail}
      - {set: {radar-room.beam_terminal_spacing: none}, expect: fail}
      - {unset: [radar-room.wall_mesh_welded], expect: unknown}
      - {set: {radar-room.wall_rebar: true}, expect: not_applicable}

  - id: qxt2-6.6-beam-terminals
    clause: "6.6"
    level: should
    title: {zh: 无钢筋外墙上下梁的端子间距, en: Spacing of terminals on the beams of a wall without rebar}
    requirement:
      zh: "无钢筋外墙上下梁的预留端子，间距不宜大于{beam_terminal_spacing <=}"
      en: "Terminals on the beams of a wall without rebar should be at most {beam_terminal_spacing <=} apart"
    breach:
      zh: "{name}外墙上下梁的端子间距达{beam_terminal_spacing}"
      en: "The terminals on the beams of {name} are {beam_terminal_spacing} apart"
    for: radar_rooms
    where: not wall_rebar and exists(beam_terminal_spacing)
    empty: not_applicable
    require: beam_terminal_spacing <= 5 m
    fix: {zh: "在上、下结构梁增设端子，使{required}", en: "Add terminals on the beams: {required}"}
    setup: *bare_wall
    examples:
      - {expect: pass}
      - {set: {radar-room.beam_terminal_spacing: 5.01 m}, expect: warn}
      - {unset: [radar-room.beam_terminal_spacing], expect: unknown}
      - {set: {radar-room.beam_terminal_spacing: none}, expect: not_applicable}
      - {set: {radar-room.wall_rebar: true}, expect: not_applicable}

  - id: qxt2-6.7-wall-terminals
    clause: "6.7"
    level: shall
    title: {zh: 机房内墙的预留端子, en: Terminals on the room's walls}
    requirement:
      zh: "机房内应沿墙预留等电位连接端子"
      en: "A radar room shall have bonding terminals along its walls"
    breach:
      zh: "{name}内未沿墙预留等电位连接端子"
      en: "{name} has no bonding terminals along its walls"
    absence:
      zh: "台站记录中没有雷达机房"
      en: "The station's record lists no radar room"
    for: radar_rooms
    empty: breach
    require: exists(wall_terminals)
    fix: {zh: 沿机房内墙靠近地面处设置等电位连接端子, en: "Fit terminals around the walls of the radar room, near the floor"}
    examples:
      - {expect: pass}
      - {add: {rooms: [{id: control-room, kind: control, building: tower}]}, expect: fail}
      - {remove: [equipment], set: {radar-room.kind: other}, expect: fail}
      - {remove: [equipment], unset: [radar-room.kind], expect: unknown}
      - {remove: [t-wall-1, t-wall-2], set: {t-door-1.near: [door, door-frame]}, expect: fail}
      - {remove: [t-wall-2], set: {t-wall-1.near: []}, expect: pass}
      - {remove: [t-wall-1, t-wall-2], set: {t-hanger.near: [hanger, room-bar]}, expect: pass}
      # A room is a radar room by what it holds, whatever it is called.
      - {add: &duty {rooms: [{id: duty, kind: other, building: tower}]}, set: {rpg.location: duty}, expect: pass, findings: {duty: none}}
      - {add: *duty, set: {rda.location: duty}, expect: fail}
      - {add: *duty, set: {transmitter.location: duty}, expect: fail}
      - {add: *duty, set: {rda.location: duty, rda.role: other}, expect: fail}
      - {add: *duty, set: {c-antenna.from: pedestal, c-antenna.to: office-pc, office-pc.location: duty}, expect: fail}
      - {add: *duty, set: {c-servo.from: cctv, cctv+office-pc.location: duty}, expect: pass}
      - {remove: [equipment], expect: pass}

  - id: qxt2-6.7-terminal-spacing
    clause: "6.7"
    level: should
    title: {zh: 机房内墙端子的间距, en: Spacing of the terminals on the room's walls}
    requirement:
      zh: "机房内沿墙端子的间距不宜大于{terminal_spacing <=}"
      en: "The terminals along the room's walls should be at most {terminal_spacing <=} apart"
    breach:
      zh: "{name}内沿墙端子的间距达{terminal_spacing}"
      en: "The terminals along the walls of {name} are {terminal_spacing} apart"
    for: radar_rooms
    where: exists(wall_terminals)
    empty: not_applicable
    require: terminal_spacing <= 5 m
    fix: {zh: "沿墙增设端子，使{required}", en: "Add terminals along the wall: {required}"}
    examples:
      - {set: {radar-room.terminal_spacing: 5 m}, expect: pass}
      - {set: {radar-room.terminal_spacing: 5.01 m}, expect: warn}
      - {unset: [radar-room.terminal_spacing], expect: unknown}
      - {add: {rooms: [{id: control-room, kind: control, building: tower}]}, expect: pass, findings: {control-room: none}}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-6.7-fitting-terminals
    clause: "6.7"
    level: shall
    title: {zh: 线缆吊架和门窗处的预留端子, en: "Terminals at cable hangers, doors and windows"}
    requirement:
      zh: "线缆吊架和机房门窗附近应预留等电位连接端子"
      en: "A bonding terminal shall be provided beside each cable hanger and each door and window of the room"
    breach:
      zh: "{name}附近未预留等电位连接端子"
      en: "{name} has no bonding terminal beside it"
    for: "[parts(kind: hanger), openings]"
    empty: not_applicable
    require: exists(reserved_terminals)
    fix: {zh: 在其附近的墙面增设等电位连接端子, en: Add a terminal on the wall beside it}
    examples:
      - {expect: pass}
      - {remove: [t-hanger], expect: fail}
      - {remove: [t-door-1, t-door-2], expect: fail}
      - {remove: [t-window-1, t-window-2], expect: fail}
      - {unset: [t-hanger.near], expect: unknown}
      - {remove: [t-window-1, t-window-2], set: {window.location: office}, expect: pass}
      - {remove: [hanger, door-frame, window], expect: not_applicable}
      - {set: {t-hanger.location: tower}, expect: fail}
      - {set: {t-hanger.floor: 1}, expect: fail}
      - {unset: [t-hanger.floor], expect: pass}
      - {set: {hanger+t-hanger.location: tower}, expect: pass}
      - {set: {hanger+t-hanger.location: tower, t-hanger.floor: 2}, expect: pass}
      - {set: {hanger.location: office}, expect: fail}
      - {remove: [t-door-1, t-door-2], set: {door-frame.location: office}, expect: pass}

  - id: qxt2-6.7-floor-terminals
    clause: "6.7"
    level: shall
    title: {zh: 线缆和波导管穿楼层处的预留端子, en: Terminals where cables and the waveguide pass a floor}
    requirement:
      zh: "线缆和波导管穿过楼层处应预留等电位连接端子"
      en: "A bonding terminal shall be provided wherever the cables and the waveguide pass a floor"
    breach:
      zh: "{name}穿过{floors_without_terminal}层处未预留等电位连接端子"
      en: "{name} has no bonding terminal where it passes floor {floors_without_terminal}"
    for: antenna_risers
    where: exists(floors)
    empty: not_applicable
    require: not exists(floors_without_terminal)
    fix: {zh: 在所列楼层的穿越处增设等电位连接端子, en: Add a terminal where it passes each of these floors}
    examples:
      - {expect: pass}
      - {set: {t-f5.near: [shaft, antenna-trunking]}, expect: fail}
      - {set: {t-f4.near: [shaft, waveguide]}, expect: fail}
      - {unset: [waveguide.floors], expect: unknown}
      - {set: {waveguide.floors: [4], t-f5.near: [antenna-trunking]}, expect: pass}
      - {set: {waveguide+antenna-trunking.floors: []}, expect: not_applicable}
      - {set: {t-f5.location: office}, expect: fail}
      - {set: {waveguide.location: radar-room}, expect: pass}

  - id: qxt2-6.7-opening-terminals
    clause: "6.7"
    level: should
    title: {zh: 门窗处端子的数量和布置, en: Number and placing of terminals at doors and windows}
    requirement:
      zh: "每处门窗的预留端子不宜少于{count(reserved_terminals) >=}个，并宜对称布置"
      en: "Each door and window should have at least {count(reserved_terminals) >=} terminals, placed symmetrically"
    breach:
      - unmet: count(
        zh: "处仅预留{count(reserved_terminals)}个端子"
        en: "has only {count(reserved_terminals)} terminal"
      - unmet: terminals_symmetric
        zh: "两侧的端子未对称布置"
        en: "lacks symmetrically placed terminals"
    for: openings
    where: exists(reserved_terminals)
    empty: not_applicable
    require:
      - count(reserved_terminals) >= 2
      - terminals_symmetric
    fix: {zh: "在门窗两侧对称设置端子，使{required}", en: "Fit terminals on both sides: {required}"}
    examples:
      - {expect: pass}
      - {remove: [t-window-2], expect: warn}
      - {set: {door-frame.terminals_symmetric: false}, expect: warn}
      - {unset: [window.terminals_symmetric], expect: unknown}
      - {remove: [t-window-1, t-window-2], expect: pass}
      - {remove: [door-frame, window], expect: not_applicable}
