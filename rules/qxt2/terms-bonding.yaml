# Terms that several chapters use: places, terminals and earthing.
format: 1

parameters:
  open_bond_resistance:
    value: 1 Ω
    ours: true
    label: {zh: 视为导通的最大电阻, en: greatest resistance that counts as a connection}

define:
  # Materials and bonds

  - name: is_steel
    of: [parts, bonds]
    value: material in [steel, galvanised_steel, stainless_steel, copper_clad_steel]

  - name: is_metal
    of: parts
    value: material not in [wood, plastic, frp, glass, other]

  - name: may_be_metal
    of: [parts, bonds]
    cases:
      - {when: given(material), then: "material not in [wood, plastic, frp, glass]"}
      - {then: true}

  - name: conducts
    of: bonds
    # A bond that was not measured is taken as listed. The yearly tests ask for its reading.
    value: may_be_metal and (not given(resistance) or resistance <= open_bond_resistance)

  # The facts `bonded_to`, `bonds_between` and `connected` follow these bonds only.
  - name: conducting_bonds
    label: {zh: 导通的连接导体, en: bonds that conduct}
    value: "select(b in bonds: b.conducts)"

  - name: own_electrodes
    of: buildings
    label: {zh: 接地体, en: electrodes}
    value: "[electrodes(building: this), electrodes(also_serves: this)]"

  - name: reaches_earth
    of: [buildings, electrodes, terminals, parts, rods, wires, fixtures, panels, equipment, cables, radome, power_spds, signal_spds]
    label: {zh: 与接地体连通, en: connected to an electrode}
    value: connected(this, electrodes)

  # Rooms and buildings

  - name: building
    of: buildings
    label: &building {zh: 所在建筑物, en: building}
    value: this

  - name: building
    of: [terminals, parts, panels, equipment]
    label: *building
    value: location.building

  - name: roof_level
    label: {zh: 屋面, en: roof}
    same_as: terminals.floor
    # An inventory's floor `roof` is read as this figure, which is above every numbered floor.
    value: 1000

  - name: drives_antenna
    of: equipment
    value: "any(c in cables(use: [antenna, servo]): this in [c.from, c.to])"

  - name: radar_equipment
    label: {zh: 雷达设备和控制设备, en: radar and control equipment}
    value: "[equipment(role: [radar, control]), equipment(role: other, drives_antenna: true)]"

  - name: holds_radar_equipment
    of: rooms
    value: "any(e in radar_equipment: e.location == this)"

  - name: holds_radar
    of: rooms
    value: "exists(equipment(role: radar, location: this))"

  - name: radar_rooms
    label: {zh: 雷达机房, en: radar and control rooms}
    value: "[rooms(kind: [radar, control]), rooms(holds_radar_equipment: true)]"

  - name: radar_buildings
    label: {zh: 雷达楼, en: radar building}
    value: "[platforms, rooms(kind: radar).building, rooms(holds_radar: true).building]"

  - name: share_an_electrode
    of: building_pairs
    value: "any(e in first.own_electrodes: e in second.own_electrodes)"

  - name: is_one_structure
    of: building_pairs
    value: distance <= plan_tolerance or share_an_electrode

  - name: structure
    of: buildings
    label: {zh: 本建筑物及与其毗连或共用接地体的建筑物, en: "the building, and those that adjoin it or share its electrode"}
    value: >-
      [this, building_pairs(first: this, is_one_structure: true).second, building_pairs(second: this, is_one_structure: true).first]

  - name: radar_structure
    label: {zh: 雷达楼及与其毗连或共用接地体的建筑物, en: "radar building, and those that adjoin it or share its electrode"}
    value: radar_buildings.structure

  - name: rooms_under_antenna
    label: {zh: 天线平台下方的雷达主机房, en: rooms below the platform that hold the radar}
    value: "rooms(holds_radar: true, building: platforms)"

  - name: in_radar_room
    of: [terminals, parts, panels, equipment]
    # A flagpole is outdoors, so its location is not asked for.
    value: "location in radar_rooms and this not in parts(kind: flagpole)"

  # Kinds of part

  - name: antenna_mounts
    label: {zh: 天线座或天线铁塔, en: antenna pedestal or tower}
    value: "parts(kind: [pedestal, antenna_tower])"

  - name: entry_hoods
    label: {zh: 入口屏蔽罩, en: entry hoods}
    value: "parts(kind: entry_hood)"

  - name: antenna_risers
    label: {zh: 波导管和天线线槽, en: waveguides and antenna trunking}
    value: "parts(kind: [waveguide, antenna_trunking])"

  - name: bars
    label: {zh: 等电位连接带, en: bonding bars}
    value: "parts(kind: bar)"

  - name: grids
    label: {zh: 等电位连接网格, en: bonding grids}
    value: "parts(kind: grid)"

  - name: networks
    label: {zh: 等电位连接带或网格, en: bonding bars or grids}
    value: "[bars, grids]"

  # Terminals

  - name: building_terminals
    of: [buildings, parts, panels]
    label: {zh: 本建筑物的端子, en: terminals of the building}
    value: "terminals(building: building)"

  - name: room_terminals
    of: rooms
    label: {zh: 机房内的等电位连接端子, en: terminals in the room}
    value: "terminals(location: this)"

  - name: is_off_room_floor
    of: terminals
    value: given(floor) and floor != location.floor

  - name: terminals_on_floor
    of: rooms
    label: {zh: 机房内与其同层的端子, en: terminals in the room and on its floor}
    value: "select(t in room_terminals: not t.is_off_room_floor)"

  - name: roof_buildings
    of: [rods, parts]
    label: {zh: 所在屋面的建筑物, en: building on whose roof it stands}
    cases:
      - {when: this in antenna_mounts, then: platforms}
      - {then: carrying_buildings}

  - name: has_listed_floors
    of: parts
    value: given(floors) and exists(floors)

  - name: local_terminals
    of: [rods, parts]
    label: {zh: 其所在建筑物、机房和楼层的端子, en: "terminals in its building, room and floor"}
    cases:
      # These pass several floors, each of which is checked on its own.
      - when: this in antenna_risers
        then: building_terminals
      - when: this not in antenna_mounts and location in rooms
        then: location.terminals_on_floor
      - when: has_listed_floors
        then: "select(t in building_terminals: t.floor in floors)"
      - when: exists(roof_buildings)
        then: "select(t in roof_buildings.building_terminals: t.floor == roof_level)"
      - when: this in [rods, antenna_mounts]
        then: "select(t in terminals: t.floor <= 1)"
      # What comes down from the antenna enters by the roof or by a wall, but not below its room.
      - when: this in entry_hoods
        then: "select(t in building_terminals: all(r in rooms_under_antenna: t.floor >= r.floor))"
      - then: building_terminals

  - name: reserved_terminals
    of: [rods, parts]
    label: {zh: 就近预留的等电位连接端子, en: terminals reserved beside it}
    value: "conforming(t in terminals(near: this): t in local_terminals)"

  - name: terminals_reached
    of: [rods, parts]
    label: {zh: 在其所在处直接连接的预留端子, en: terminals at its place that are bonded directly to it}
    value: bonded_to(this, local_terminals)

  - name: bonded_terminals
    of: [rods, parts]
    label: {zh: 就近直接连接的预留端子, en: nearby terminals bonded directly to it}
    cases:
      - {when: exists(reserved_terminals), then: "bonded_to(this, reserved_terminals)"}
      # That none is reserved is a finding of 6.5 or 6.7, and is not told twice.
      - {then: terminals_reached}

  - name: foot_electrodes
    of: rods
    label: {zh: 与雷达楼接地连通的落地杆自用接地体, en: "electrodes of its own on the ground, joined to the radar building's earth"}
    # A mast on the ground has no rebar beside it, so its own electrode stands in for the terminal.
    value: >-
      select(e in bonded_to(this, free_electrodes): not stands_on_building and connected(e, radar_buildings.own_electrodes))

  - name: unbonded_floors
    of: parts
    label: {zh: 未与本层端子连接的楼层, en: floors where it is not bonded to a terminal}
    value: "select(f in floors: not any(t in bonded_to(this, building_terminals): t.floor == f))"
