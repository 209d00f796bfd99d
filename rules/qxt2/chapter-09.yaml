# Chapter 9: the radar rooms and their equipment. The separations of 9.4 are in annex-c.yaml.
format: 1

define:
  - name: doors
    of: rooms
    label: {zh: 机房门, en: doors}
    value: "parts(kind: door, location: this)"

  - name: door_frames
    of: rooms
    label: {zh: 机房门框, en: door frames}
    value: "parts(kind: door_frame, location: this)"

  - name: door_straps
    of: parts
    label: {zh: 门与门框之间的连接线, en: bonds between door and frame}
    value: bonds_between(this, location.door_frames)

  - name: sound_door_straps
    of: parts
    label: {zh: 门与门框之间的合格软连接线条数, en: conforming flexible straps between door and frame}
    value: >-
      sum(strap in conforming(b in door_straps:
        b.material in [copper_braid, stranded_copper, insulated_stranded_copper] and b.section.area >= 6 mm²): strap.count)

  - name: own_bars
    of: rooms
    label: {zh: 本机房的等电位连接带, en: bonding bars of the room}
    value: "parts(kind: bar, location: this)"

  - name: own_grids
    of: rooms
    label: {zh: 本机房的等电位连接网格, en: bonding grids of the room}
    value: "parts(kind: grid, location: this)"

  - name: network
    of: rooms
    label: {zh: 本机房的连接带或网格, en: bar or grid of the room}
    value: "[own_bars, own_grids]"

  - name: broken_network
    of: rooms
    label: {zh: 未全程电气连通的连接带或网格, en: bars or grids that are not continuous}
    value: "select(p in network: given(p.continuous) and not p.continuous)"

  - name: network_points
    of: [parts, panels, equipment]
    label: {zh: 直接连接的本机房连接带或网格, en: bar or grid of the room bonded directly to it}
    value: bonded_to(this, location.network)

  - name: mounted_units
    of: [parts, equipment]
    label: {zh: 装在其中的设备, en: equipment mounted in it}
    value: "equipment(mounted_in: this)"

  - name: racks
    label: {zh: 装有设备的机柜, en: racks that hold equipment}
    value: "select(r in [equipment, parts(kind: [large_metal, other], may_be_metal: true)]: exists(r.mounted_units))"

  - name: is_earthed_by_rack
    of: equipment
    # Only a rack that has a bond of its own will do, or units could be mounted in each other.
    value: mounted_in in racks and mounted_in.location == location and not exists(mounted_in.mounted_in)

  - name: other_bonding_points
    of: parts
    label: {zh: 直接连接的本机房连接带、网格或端子, en: "bar, grid or terminal of the room bonded directly to it"}
    value: "[network_points, terminals_reached]"

  - name: bars_reached
    of: parts
    label: {zh: 直接连接的本机房连接带, en: bars of the room bonded directly to it}
    value: bonded_to(this, location.own_bars)

  - name: reaches_radar_room
    of: [bonds, cables, feeders]
    value: from.in_radar_room or to.in_radar_room

  - name: is_on_top_floor
    of: rooms
    label: {zh: 位于顶层, en: on the top floor}
    value: floor >= building.floors

  - name: is_fed_from_radar_room
    of: equipment
    value: "any(f in feeders(to: this): f.from.in_radar_room and f.from.building == location)"

  - name: signal_equipment
    label: {zh: 数据处理、传输设备及接有信号线的其他设备, en: "processing and transmission equipment, and other equipment with a signal cable"}
    value: "[equipment(role: [processing, transmission]), select(e in equipment(role: other): exists(cables(ends: e)))]"

  - name: may_be_in_radar_room
    of: parts
    value: "any(r in radar_rooms: r.building == location and (not has_listed_floors or r.floor in floors))"

  - name: room_trunking
    of: rooms
    label: {zh: 机房线槽, en: trunking of the room}
    value: "parts(kind: trunking, location: this)"

  - name: lines_in_trunking
    of: rooms
    label: {zh: 敷设在金属线槽内的机房线缆, en: cables of the room that lie in metal trunking}
    value: >-
      select(line in [cables(containment: metal_trunking), feeders(containment: metal_trunking)]:
        line.from.location == this or line.to.location == this)

rules:
  - id: qxt2-9.1-no-radar-equipment
    clause: "9.1"
    title: {zh: 设备表中没有雷达设备, en: No radar equipment is listed}
    for: station
    doubt_if: "not exists(equipment(role: radar))"
    fix: {zh: 请补录发射机、接收机等雷达设备及其所在机房, en: "List the transmitter, the receiver and the like with the role radar, each with its room"}
    examples:
      - {remove: [transmitter], expect: unknown}
      - {set: {transmitter.role: other}, expect: unknown}
      - {expect: not_applicable}

  - id: qxt2-9.1-equipment-without-room
    clause: "9.1"
    title: {zh: 雷达设备或控制设备只填了建筑物，未填所在机房, en: "Radar or control equipment is placed only by its building, not in a room"}
    for: radar_equipment
    doubt_if: location in buildings and mounted_in not in antenna_mounts
    doubts: [location]
    fix:
      zh: 请将所在位置改填为机房的编号；装在天线座内的，在“所在机柜”填天线座的编号
      en: Give its room as the location; if it is inside the pedestal, say that it is mounted there
    examples:
      - {set: {rda.location: tower}, expect: unknown, doubted: [rda.location]}
      - {set: {rda.location: tower, rda.mounted_in: pedestal}, expect: not_applicable}
      - {set: {rpg.location: tower}, expect: not_applicable}

  - id: qxt2-9.1-fed-equipment-without-room
    clause: "9.1"
    title: {zh: 数据设备由雷达机房供电，却只填了建筑物, en: "Data equipment is fed from a radar room, but placed only by its building"}
    for: signal_equipment
    doubt_if: is_fed_from_radar_room and this not in radar_equipment and mounted_in not in antenna_mounts
    doubts: [location]
    fix:
      zh: 请将所在位置改填为房间的编号；不在雷达机房的，请先在机房表中补录该房间
      en: Give its room as the location; if that is not a radar room, add it to the list of rooms first
    examples:
      - {set: {rpg+switch.location: tower}, expect: unknown, findings: {rpg: unknown, switch: unknown}, doubted: [rpg.location, switch.location]}
      - {set: {switch.location: tower, switch.role: other}, expect: unknown}
      - {set: {rpg.location: tower, rpg.role: other}, expect: not_applicable}
      - {set: {switch.location: tower, switch.role: cctv}, expect: not_applicable}
      - {set: {rpg.location: tower, f-rpg.from: p-stairs}, expect: not_applicable}
      - {set: {rpg.location: office}, expect: not_applicable}
      - {set: {rpg.location: tower, rpg.mounted_in: pedestal}, expect: not_applicable}
      - {set: {rda.location: tower, rda.role: other}, expect: not_applicable}

  - id: qxt2-9.1-room-outdoors
    clause: "9.1"
    title: {zh: 机房在建筑物内，防雷区却填为室外的 LPZ0 区, en: "The room is inside a building, but its zone is given as LPZ0, which is outdoors"}
    for: radar_rooms
    doubt_if: lpz in [LPZ0A, LPZ0B]
    doubts: [{cell: lpz, or: LPZ1}]
    fix: {zh: 请按附录 B 核对防雷区；机房确无屏蔽的，请按 6.6 增设, en: "Check the zone against annex B; if the room really has no screen, add one as 6.6 asks"}
    examples:
      - {set: {radar-room.lpz: LPZ0A}, expect: unknown, doubted: [radar-room.lpz]}
      - {set: {radar-room.lpz: LPZ0B}, expect: unknown}
      - {set: {radar-room.lpz: LPZ1}, expect: not_applicable}

  - id: qxt2-9.1-not-top-floor
    clause: "9.1"
    level: should
    title: {zh: 机房不设在顶层, en: Radar room not on the top floor}
    requirement:
      zh: "雷达机房不宜设在建筑物的顶层"
      en: "A radar room should not be on the top floor"
    breach:
      zh: "{name}设在{building}的顶层"
      en: "{name} is on the top floor of {building}"
    for: radar_rooms
    empty: not_applicable
    require: not is_on_top_floor
    fix: {zh: 有较低楼层的，条件允许时将机房下移；否则加强机房顶部的屏蔽, en: "Move the room down if there is a lower floor that can take it; otherwise improve the screening of its ceiling"}
    examples:
      - {expect: pass}
      - {set: {radar-room.floor: 5}, expect: warn}
      - {set: {radar-room.floor: roof}, expect: warn}
      - {unset: [tower.floors], expect: unknown}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-9.1-wall-distance
    clause: "9.1"
    level: should
    title: {zh: 雷达设备与外墙、柱、梁的距离, en: "Distance of radar equipment from outer walls, columns and beams"}
    requirement:
      zh: "雷达设备与外墙、结构柱和梁的距离不宜小于{wall_distance >=}"
      en: "Radar equipment should stand at least {wall_distance >=} from outer walls, columns and beams"
    breach:
      zh: "{name}距外墙或梁柱仅{wall_distance}"
      en: "{name} is only {wall_distance} from an outer wall, column or beam"
    for: "[radar_equipment, equipment(role: [processing, transmission])]"
    empty: not_applicable
    require: wall_distance >= 1 m
    fix: {zh: "移动设备，使{required}", en: "Move the equipment: {required}"}
    examples:
      - {set: {rda.wall_distance: 1 m}, expect: pass}
      - {set: {transmitter.wall_distance: 0.99 m}, expect: warn}
      - {set: {rda.wall_distance: 0.99 m}, expect: warn}
      - {set: {rpg.wall_distance: 0.99 m}, expect: warn}
      - {set: {switch.wall_distance: 0.99 m}, expect: warn}
      - {unset: [rda.wall_distance], expect: unknown}
      - {remove: [equipment], expect: not_applicable}

  - id: qxt2-9.1-zone
    clause: "9.1"
    level: should
    attested: true
    title: {zh: 一等雷达站机房所在的防雷区, en: Protection zone of the room at a grade 1 station}
    requirement:
      zh: "防雷等级为{grade ==}的雷达站，机房宜处于{lpz in}区"
      en: "At a station of {grade ==}, the room should be in {lpz in}"
    breach:
      zh: "{name}仅处于{lpz}区"
      en: "{name} is only in {lpz}"
    when: grade == 1
    for: radar_rooms
    empty: not_applicable
    require: lpz in [LPZ2, LPZ3]
    fix: {zh: 增加一层屏蔽，使机房处于 LPZ2 区, en: "Add a screen, so that the room is in LPZ2"}
    examples:
      - {expect: pass}
      - {set: {radar-room.lpz: LPZ3}, expect: pass}
      - {set: {radar-room.lpz: LPZ1}, expect: warn}
      - {unset: [radar-room.lpz], expect: unknown}
      - {set: {radar-room.lpz: LPZ1, station.thunderstorm_days: 40 d}, expect: not_applicable}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-9.2-metal-door
    clause: "9.2"
    level: shall
    title: {zh: 机房使用金属门和金属门框, en: Metal door and frame}
    requirement:
      zh: "机房应采用金属门和金属门框"
      en: "A radar room shall have a metal door in a metal frame"
    breach:
      - unmet: exists(doors
        zh: "未装金属门"
        en: "has no metal door"
      - unmet: exists(door_frames
        zh: "未装金属门框"
        en: "has no metal door frame"
      - unmet: all(
        zh: "所用的{select(p in [doors, door_frames]: not p.is_metal)}不是金属材质"
        en: "has {select(p in [doors, door_frames]: not p.is_metal)} of a material other than metal"
    for: radar_rooms
    empty: not_applicable
    require:
      - exists(doors)
      - exists(door_frames)
      - "all(p in [doors, door_frames]: p.is_metal)"
    fix: {zh: 改用金属板门和金属门框, en: Fit a sheet-metal door and a metal frame}
    examples:
      - {expect: pass}
      - {set: {door.material: wood}, expect: fail}
      - {set: {door-frame.material: plastic}, expect: fail}
      - {remove: [door], expect: fail}
      - {remove: [door-frame], expect: fail}
      - {unset: [door.material], expect: unknown}
      - {set: {door.location: office}, expect: fail}
      - {set: {door-frame.location: office}, expect: fail}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-9.2-door-straps
    clause: "9.2"
    level: shall
    title: {zh: 金属门与门框的跨接, en: Straps between door and frame}
    requirement:
      zh: "金属门与门框之间应以至少{sound_door_straps >=}条截面积不小于{b.section.area >=}的软铜线跨接"
      en: "A metal door shall be joined to its frame by at least {sound_door_straps >=} flexible copper straps of {b.section.area >=} or more"
    breach:
      - when: not exists(door_straps)
        zh: "与门框之间未作跨接"
        en: "has no strap to its frame"
      - when: exists(door_straps)
        zh: "与门框之间材料和截面合格的跨接线为{sound_door_straps}条，数量不足"
        en: "has too few straps of the right material and size to its frame ({sound_door_straps})"
    for: radar_rooms.doors
    where: is_metal and exists(location.door_frames)
    empty: not_applicable
    require: sound_door_straps >= 2
    about: door_straps
    fix: {zh: "用软铜线跨接门与门框。要求：{required}", en: "Bridge door and frame with flexible copper: {required}"}
    examples:
      - {expect: pass}
      - {set: {b-door.count: 1}, expect: fail}
      - {set: {b-door.section: 5.99 mm²}, expect: fail}
      - {set: {b-door.material: solid_copper_wire}, expect: fail}
      - {unset: [b-door.section], expect: unknown}
      - {set: {door.material: wood}, expect: not_applicable}
      - {remove: [door-frame], expect: not_applicable}
      - {set: {b-door.material: stranded_copper}, expect: pass}
      - {set: {b-door.material: insulated_stranded_copper}, expect: pass}

  - id: qxt2-9.2-window-without-room
    clause: "9.2"
    title: {zh: 窗只填了建筑物，可能是雷达机房的外窗, en: "A window is placed only by its building, and may be a radar room's"}
    for: "parts(kind: window)"
    doubt_if: may_be_in_radar_room and not has_room_terminal
    doubts: [location]
    fix:
      zh: 请将所在位置改填为房间的编号；在其他楼层的，请填写其楼层
      en: Give its room as the location; if it is on another floor, give that floor
    setup: {add: {parts: [{id: north, kind: window, location: tower}]}}
    examples:
      - {expect: unknown, doubted: [north.location]}
      - {add: {rooms: [{id: control-room, kind: control, building: office}]}, set: {north.floors: [4]}, expect: unknown}
      - {set: {north.floors: [3]}, expect: not_applicable}
      - {set: {north.location: office, window.location: tower}, expect: not_applicable}

  - id: qxt2-9.2-door-without-room
    clause: "9.2"
    title: {zh: 门框只填了建筑物，为其预留的端子却在雷达机房内, en: "A door frame is placed only by its building, but its terminal is in a radar room"}
    for: "parts(kind: door_frame)"
    doubt_if: has_room_terminal
    doubts: [location]
    fix: {zh: 请将该门框和门的所在位置改填为房间的编号, en: Give the room as the location of the frame and of its door}
    examples:
      - {set: {door-frame.location: tower}, expect: unknown, doubted: [door-frame.location]}
      - {set: {hanger.location: tower}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-9.2-mesh-not-metal
    clause: "9.2"
    title: {zh: 外窗填有屏蔽网格，材料却不是金属, en: "The window has a screening mesh, but its material is not metal"}
    for: room_windows
    doubt_if: exists(mesh) and not may_be_metal
    fix: {zh: 材料请填屏蔽网的材料，而不是窗框的；网不是金属的，屏蔽网格请填“无”, en: "Give the material of the mesh, not of the frame; if the mesh is not metal, give the mesh as “none”"}
    examples:
      - {set: {window.material: plastic}, expect: unknown}
      - {set: {window.material: plastic, window.mesh: none}, expect: not_applicable}
      - {set: {window.material: aluminium}, expect: not_applicable}

  - id: qxt2-9.2-window-mesh
    clause: "9.2"
    level: shall
    title: {zh: 机房外窗的金属网, en: Metal mesh on the room's windows}
    requirement:
      zh: "机房外窗应加装网孔不大于{mesh <=}的金属网"
      en: "The room's outer windows shall have a metal mesh no wider than {mesh <=}"
    breach:
      - unmet: mesh
        when: exists(mesh)
        zh: "金属网的网孔达{mesh}"
        en: "has a mesh as wide as {mesh}"
      - unmet: mesh
        when: not exists(mesh)
        zh: "未加装金属网"
        en: "has no metal mesh"
    for: room_windows
    empty: not_applicable
    require: mesh <= 200×200 mm
    fix: {zh: "加装金属网，使{required}", en: "Fit a metal mesh: {required}"}
    examples:
      - {set: {window.mesh: 200×200 mm}, expect: pass}
      - {set: {window.mesh: 201×200 mm}, expect: fail}
      - {set: {window.mesh: none}, expect: fail}
      - {unset: [window.mesh], expect: unknown}
      - {set: {window.location: office, window.mesh: none}, expect: not_applicable}
      - {set: {window.kind: other, window.mesh: 201×200 mm}, expect: fail}
      - {set: {window.kind: other}, unset: [window.mesh], expect: not_applicable}
      - {set: {door.mesh: 201×200 mm}, expect: pass}
      - {set: {window.location: tower, window.mesh: none}, expect: fail}
      - {set: {window+t-window-1.location: tower}, expect: pass}
      - {set: {window+t-window-1+t-window-2.location: tower}, expect: not_applicable}

  - id: qxt2-9.2-openings-bonded
    clause: "9.2"
    level: shall
    title: {zh: 门框和外窗金属网与预留端子的连接, en: Door frames and window mesh bonded to terminals}
    requirement:
      zh: "机房的门框和外窗金属网应就近与预留端子连接"
      en: "The room's door frames and window mesh shall be bonded to terminals beside them"
    breach:
      zh: "{name}未就近与预留端子连接"
      en: "{name} is not bonded to a terminal beside it"
    for: openings
    empty: not_applicable
    require: exists(bonded_terminals)
    fix: {zh: 将其就近连接到门窗处的预留端子, en: Bond it to a terminal beside the opening}
    examples:
      - {expect: pass}
      - {remove: [b-door-frame], expect: fail}
      - {remove: [b-window], expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [door-frame, window], expect: not_applicable}
      - {set: {b-window.to: t-wall-1}, expect: fail}
      - {set: {t-window-1+t-window-2.near: []}, expect: pass}
      - {set: {t-window-1+t-window-2.near: [], b-window.to: t-f4}, expect: fail}

  - id: qxt2-9.3-network
    clause: "9.3"
    level: shall
    title: {zh: 机房的 M 型等电位连接网络, en: Meshed bonding network in the room}
    requirement:
      zh: "机房应设置由连接带和网格组成、电气连通的 M 型等电位连接网络"
      en: "A radar room shall have a continuous meshed (type M) bonding network of a bar and a grid"
    breach:
      - unmet: network_type
        zh: "未采用 M 型等电位连接网络"
        en: "has no network of type M"
      - unmet: exists(own_bars
        zh: "未设等电位连接带"
        en: "has no bonding bar"
      - unmet: exists(own_grids
        zh: "未敷设等电位连接网格"
        en: "has no bonding grid"
      - unmet: not exists(
        zh: "所设的{broken_network}未全程电气连通"
        en: "has a break in {broken_network}"
    for: radar_rooms
    empty: not_applicable
    require:
      - network_type in [M, SM]
      - exists(own_bars)
      - exists(own_grids)
      - not exists(broken_network)
    about: broken_network
    fix: {zh: 沿机房周边设置等电位连接带，在地面敷设网格，组成电气连通的 M 型网络, en: "Run a bonding bar around the room and a grid over its floor, as an unbroken meshed network"}
    examples:
      - {expect: pass}
      - {set: {radar-room.network_type: S}, expect: fail}
      - {remove: [room-bar], expect: fail}
      - {remove: [room-grid], expect: fail}
      - {unset: [radar-room.network_type], expect: unknown}
      - {set: {radar-room.network_type: SM}, expect: pass}
      - {set: {room-bar.continuous: true}, expect: pass}
      - {set: {room-grid.continuous: false}, expect: fail}
      - {set: {room-bar.location: office}, expect: fail}
      - {set: {room-grid.location: office}, expect: fail}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-9.3-bar-bonded
    clause: "9.3"
    level: shall
    title: {zh: 连接带与预留端子的连接, en: Bonding bar bonded to a terminal}
    requirement:
      zh: "等电位连接带应与机房内的预留端子连接"
      en: "The bonding bar shall be bonded to a terminal in its room"
    breach:
      zh: "{name}未与本机房的预留端子连接"
      en: "{name} is not bonded to a terminal in its room"
    for: radar_rooms.own_bars
    empty: not_applicable
    require: exists(terminals_reached)
    fix: {zh: 将连接带连接到机房内的预留端子, en: Bond the bar to the terminals in the room}
    examples:
      - {remove: [b-bar-1], expect: pass}
      - {remove: [b-bar-1, b-bar-2], expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [room-bar], expect: not_applicable}
      - {remove: [b-bar-2], set: {b-bar-1.to: t-office}, expect: fail}
      - {remove: [b-bar-2], set: {b-bar-1.to: t-f4}, expect: fail}

  - id: qxt2-9.3-grid-bonded
    clause: "9.3"
    level: shall
    title: {zh: 网格与连接带的连接, en: Grid bonded to the bar}
    requirement:
      zh: "等电位连接网格应与本机房的连接带连接"
      en: "The grid shall be bonded to the bar of its room"
    breach:
      zh: "{name}未与本机房的连接带连接"
      en: "{name} is not bonded to the bar of its room"
    for: radar_rooms.own_grids
    where: exists(location.own_bars)
    empty: not_applicable
    require: exists(bars_reached)
    fix: {zh: 将网格连接到本机房的等电位连接带, en: Bond the grid to the bar of the room}
    examples:
      - {expect: pass}
      - {remove: [b-grid], expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [room-bar], expect: not_applicable}

  - id: qxt2-9.3-equipment-bonded
    clause: "9.3"
    level: shall
    title: {zh: 设备、配电盘、线槽和地板支架的等电位连接, en: "Equipment, panels, trunking and floor supports bonded to the network"}
    requirement:
      zh: "机房内的设备、配电盘、线槽和地板支架应以最短距离直接与连接带或网格连接"
      en: "Equipment, panels, trunking and floor supports in the room shall be bonded straight to its bar or grid"
    breach:
      zh: "{name}未直接与本机房的连接带或网格连接"
      en: "{name} is not bonded straight to the bar or grid of its room"
    for: >-
      [equipment(location: radar_rooms), panels(location: radar_rooms),
       parts(kind: [trunking, floor_support], location: radar_rooms, may_be_metal: true), select(r in racks: r.in_radar_room)]
    where: exists(location.network) and not is_earthed_by_rack
    empty: not_applicable
    require: exists(network_points)
    about: mounted_units
    fix: {zh: 用单独的导线以最短距离直接连接到本机房的连接带或网格，不要经其他设备串接, en: "Give it its own shortest bond to the bar or grid of the room, not through other equipment"}
    examples:
      - {expect: pass}
      - {set: {b-rpg.to: rda}, expect: fail}
      - {remove: [b-p-hvac], expect: fail}
      - {remove: [b-room-trunking], expect: fail}
      - {remove: [b-floor], expect: fail}
      - {unset: [rpg.location], expect: unknown}
      - {remove: [room-bar, room-grid], expect: not_applicable}
      - {remove: [transmitter, rda], set: {radar-room.kind: other}, expect: not_applicable}
      - {remove: [b-room-trunking], set: {room-trunking.material: plastic}, expect: pass}
      # A unit is earthed through its rack, and then the finding is on the rack.
      - {remove: [b-switch], set: {switch.mounted_in: rpg}, expect: pass, findings: {switch: none}}
      - {remove: [b-switch, b-rpg], set: {switch.mounted_in: rpg, rpg.mounted_in: switch}, expect: fail}
      - {remove: [b-switch], set: {switch.mounted_in: office-pc}, expect: fail}
      - {remove: [b-switch], set: {switch.mounted_in: room-trunking}, expect: fail}
      - {add: &rack {parts: [{id: rack, kind: other, location: radar-room}]}, expect: pass, findings: {rack: none}}
      - {add: *rack, set: {switch.mounted_in: rack}, expect: fail, findings: {rack: fail, switch: none}}
      - {add: *rack, set: {switch.mounted_in: rack, rack.kind: large_metal, b-switch.from: rack}, expect: pass}
      - {add: *rack, set: {switch.mounted_in: rack, rack.material: wood, b-switch.from: rack}, expect: fail}
      - {add: {rooms: [{id: store, kind: other, building: tower}]}, set: {cctv+room-grid.location: store, office-pc.mounted_in: cctv}, expect: fail, findings: {cctv: none}}

  - id: qxt2-9.3-other-metal
    clause: "9.3"
    level: shall
    title: {zh: 机房内其他金属体的等电位连接, en: Other metal in the room bonded}
    requirement:
      zh: "机房内的其他金属体应就近与连接带、网格或端子连接"
      en: "Other metal in the room shall be bonded to its bar, its grid or a terminal"
    breach:
      zh: "{name}未与本机房的连接带、网格或端子连接"
      en: "{name} is not bonded to the bar, the grid or a terminal of its room"
    for: "parts(kind: [other, service_pipe, large_metal, facade_metal], location: radar_rooms, may_be_metal: true)"
    where: this not in racks
    empty: not_applicable
    require: exists(other_bonding_points)
    fix: {zh: 用单独的导线就近连接到本机房的连接带、网格或端子, en: "Give it its own bond to the nearest bar, grid or terminal of the room"}
    examples:
      - {set: {floor-frame+hanger.kind: other}, expect: pass}
      - {set: {floor-frame.kind: other, b-floor.to: rda}, expect: fail}
      - {set: {water-main+stair+ladder.location: radar-room}, expect: fail, findings: {water-main: fail, stair: fail, ladder: fail}}
      - {remove: [b-floor], set: {floor-frame.kind: other, floor-frame.material: wood}, expect: not_applicable}
      - {set: {floor-frame.kind: other, switch.mounted_in: floor-frame}, expect: not_applicable}
      - {set: {floor-frame.kind: other}, unset: [bonds], expect: unknown}

  - id: qxt2-9.3-waveguide
    clause: "9.3"
    level: shall
    title: {zh: 波导管与预留端子的连接, en: Waveguide bonded to a terminal}
    requirement:
      zh: "波导管应就近与预留端子连接"
      en: "The waveguide shall be bonded to a terminal beside it"
    breach:
      zh: "{name}未就近与预留端子连接"
      en: "{name} is not bonded to a terminal beside it"
    for: "parts(kind: waveguide)"
    empty: unknown
    require: exists(bonded_terminals)
    fix: &bond_nearby {zh: 将其就近连接到预留端子, en: Bond it to a terminal beside it}
    undecided: {zh: 记录中没有波导管，请补录, en: No waveguide is listed; add it}
    examples:
      - {remove: [b-waveguide-4], expect: pass}
      - {remove: [b-waveguide-4, b-waveguide-5], expect: fail}
      - {remove: [waveguide], expect: unknown}

  - id: qxt2-9.3-hangers
    clause: "9.3"
    level: shall
    title: {zh: 线缆吊架与预留端子的连接, en: Cable hangers bonded to terminals}
    requirement:
      zh: "线缆吊架应就近与预留端子连接"
      en: "A cable hanger shall be bonded to a terminal beside it"
    breach:
      zh: "{name}未就近与预留端子连接"
      en: "{name} is not bonded to a terminal beside it"
    for: "parts(kind: hanger)"
    empty: not_applicable
    require: exists(bonded_terminals)
    fix: *bond_nearby
    examples:
      - {expect: pass}
      - {remove: [b-hanger], expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [hanger], expect: not_applicable}

  - id: qxt2-9.3-joint-resistance
    clause: "9.3"
    level: should
    title: {zh: 机房等电位连接的过渡电阻, en: Joint resistance of bonds in the room}
    requirement:
      zh: "机房等电位连接的过渡电阻不宜大于{resistance <=}"
      en: "The resistance of a bond in the room should not exceed {resistance <=}"
    breach:
      zh: "{name}的过渡电阻为{resistance}，超过限值"
      en: "The resistance of {name} is too high at {resistance}"
    for: bonds
    # A bond that does not conduct is a breach already, and is not told twice.
    where: reaches_radar_room and conducts
    empty: not_applicable
    deferred: awaits_measurement
    require: resistance <= 0.03 Ω
    fix: {zh: "清理接触面并重新紧固或焊接，使{required}", en: "Clean the joint and tighten or weld it again: {required}"}
    examples:
      - {set: {b-floor.resistance: 30 mΩ, b-water.resistance: 1 Ω}, expect: pass, findings: {b-water: none}}
      - {set: {b-floor.resistance: 30.1 mΩ}, expect: warn}
      - {set: {b-fibre.resistance: 30.1 mΩ}, expect: warn}
      - {set: {b-hanger.to: t-f4, b-hanger.resistance: 30.1 mΩ}, expect: warn}
      - {unset: [b-floor.resistance], expect: unknown}
      - {set: {station.stage: design}, unset: [b-floor.resistance], expect: pass, findings: {b-floor: not_applicable}}
      - {remove: [rooms], expect: not_applicable}
      - {set: {b-floor.resistance: OL}, expect: pass, findings: {b-floor: none}}

  - id: qxt2-9.4-trunking-not-metal
    clause: "9.4"
    title: {zh: 线缆填为敷设在金属线槽内，机房的线槽却都不是金属的, en: "Cables are said to lie in metal trunking, but none of the room's trunking is metal"}
    for: radar_rooms
    doubt_if: "exists(room_trunking) and not any(p in room_trunking: p.may_be_metal) and exists(lines_in_trunking)"
    doubts: [lines_in_trunking.containment]
    fix: {zh: 请核对线槽的材料和线缆的敷设方式；另有金属线槽的，请补录, en: "Check the trunking's material and how the cables are laid; if there is metal trunking too, list it"}
    examples:
      - {set: {room-trunking.material: plastic}, expect: unknown}
      - {set: {room-trunking.material: plastic}, add: {parts: [{like: room-trunking, id: second, material: steel}]}, expect: not_applicable}
      - {remove: [room-trunking], expect: not_applicable}
      - add: &control_room
          rooms: [{id: control-room, kind: control, building: tower}]
          parts: [{id: duct, kind: trunking, location: control-room, material: plastic}]
        set: {office-pc.location: control-room}
        expect: unknown
        doubted: [c-lan.containment]
      - {add: *control_room, set: {p-main.location: control-room}, expect: unknown, doubted: [f-radar.containment, f-hvac.containment]}
      - {add: *control_room, set: {mdf.location: control-room}, expect: not_applicable}

  - id: qxt2-9.4-containment
    clause: "9.4"
    level: shall
    title: {zh: 机房线缆敷设在金属线槽或金属管内, en: Cables of the room in metal trunking or pipe}
    requirement:
      zh: "机房的线缆应敷设在金属线槽或金属管内"
      en: "The room's cables shall lie in metal trunking or metal pipe"
    breach:
      zh: "{name}未敷设在金属线槽或金属管内"
      en: "{name} lies in neither metal trunking nor metal pipe"
    for: "[cables, feeders]"
    where: reaches_radar_room
    empty: not_applicable
    require: containment in [metal_trunking, metal_pipe]
    fix: {zh: 将该线缆改敷在金属线槽或金属管内, en: Lay the cable in metal trunking or pipe}
    examples:
      - {expect: pass}
      - {set: {f-rpg.containment: plastic_trunking}, expect: fail}
      - {set: {c-fibre.containment: none}, expect: fail}
      - {set: {f-main.containment: none}, expect: pass}
      - {unset: [f-rpg.containment], expect: unknown}
      - {remove: [rooms], expect: not_applicable}
