# Chapter 6, clauses 6.1 to 6.3 and 6.5 to 6.7: the building and its reserved terminals.
format: 1

define:
  - name: separate_electrodes
    of: buildings
    label: {zh: 彼此未全部连通的接地体, en: electrodes that are not all connected}
    value: "select(e in own_electrodes: not all(other in own_electrodes: connected(e, other)))"

  - name: main_bonding_points
    of: [parts, panels]
    label: {zh: 在地面层或地下室直接连接的端子或接地体, en: terminals or electrodes bonded to it at or below the ground floor}
    value: >-
      [bonded_to(this, electrodes(building: building)),
       select(t in bonded_to(this, terminals(building: building)): t.floor <= 1)]

  - name: islanded
    label: {zh: 相互连接却未通向接地体的金属体, en: things bonded to each other but to no electrode}
    value: "select(thing in [bonds.from, bonds.to]: not thing.reaches_earth)"

  - name: room_terminals
    of: rooms
    label: {zh: 机房内的等电位连接端子, en: terminals in the room}
    value: "terminals(location: this)"

  - name: floors_without_terminal
    of: parts
    label: {zh: 未预留端子的楼层, en: floors with no terminal reserved}
    value: "select(f in floors: not any(t in reserved_terminals: t.floor == f))"

  - name: openings
    label: {zh: 机房门窗, en: doors and windows of the radar rooms}
    value: "parts(kind: [door_frame, window], location: radar_rooms)"

rules:
  - id: qxt2-6.1-site-survey
    clause: "6.1"
    level: shall
    attested: true
    title: {zh: 设计前的站址调查, en: Survey of the site before design}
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

  - id: qxt2-6.2-column-rebar
    clause: "6.2"
    level: shall
    title: {zh: 利用外墙柱内主筋作引下线, en: Column rebar as down conductor}
    for: buildings
    empty: not_applicable
    require: column_rebar_down_conductors
    fix: {zh: 将外墙结构柱的主筋上下电气贯通，用作引下线, en: "Make the main rebar of the outer columns continuous, and use it as down conductor"}
    examples:
      - {expect: pass}
      - {set: {office.column_rebar_down_conductors: false}, expect: fail}
      - {unset: [office.column_rebar_down_conductors], expect: unknown}
      - {remove: [buildings], expect: not_applicable}

  - id: qxt2-6.3-main-bonding
    clause: "6.3"
    level: shall
    title: {zh: 总等电位连接, en: Main equipotential bonding}
    for: "[parts(kind: [service_pipe, large_metal]), panels(role: main)]"
    where: building in radar_buildings
    empty: not_applicable
    require: exists(main_bonding_points)
    fix: {zh: 在地面层或地下室，将其直接连接到本建筑物的接地端子或接地体, en: "Bond it directly to a terminal or electrode of its building, on the ground floor or below"}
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

  - id: qxt2-6.3-islands
    clause: "6.3"
    level: shall
    title: {zh: 等电位连接网络通向接地体, en: All bonded metal reaches earth}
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

  - id: qxt2-6.5-reserved-terminals
    clause: "6.5"
    level: shall
    title: {zh: 接闪杆、天线座和线缆入口处的预留端子, en: "Terminals at rods, antenna mount and cable entry"}
    for: "[radar_rods, antenna_mounts, parts(kind: entry_hood)]"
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

  - id: qxt2-6.6-rebar-mesh
    clause: "6.6"
    level: should
    title: {zh: 机房外墙的钢筋网孔, en: Rebar mesh in the room's outer wall}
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
    for: radar_rooms
    empty: breach
    require: exists(room_terminals)
    fix: {zh: 沿机房内墙靠近地面处设置等电位连接端子, en: "Fit terminals around the walls of the radar room, near the floor"}
    examples:
      - {expect: pass}
      - {add: {rooms: [{id: control-room, kind: control, building: tower}]}, expect: fail}
      - {remove: [equipment], set: {radar-room.kind: other}, expect: fail}
      - {remove: [equipment], unset: [radar-room.kind], expect: unknown}

  - id: qxt2-6.7-terminal-spacing
    clause: "6.7"
    level: should
    title: {zh: 机房内墙端子的间距, en: Spacing of the terminals on the room's walls}
    for: radar_rooms
    where: exists(room_terminals)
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

  - id: qxt2-6.7-floor-terminals
    clause: "6.7"
    level: shall
    title: {zh: 线缆和波导管穿楼层处的预留端子, en: Terminals where cables and the waveguide pass a floor}
    for: "parts(kind: [waveguide, antenna_trunking])"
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

  - id: qxt2-6.7-opening-terminals
    clause: "6.7"
    level: should
    title: {zh: 门窗处端子的数量和布置, en: Number and placing of terminals at doors and windows}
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
