# Terms that several chapters use: places, terminals and earthing.
format: 1

parameters:
  open_bond_resistance:
    value: 1 Ω
    ours: true
    label: {zh: 视为导通的最大电阻, en: greatest resistance that counts as a connection}

define:
  - name: may_be_metal
    of: [parts, bonds]
    value: not given(material) or material not in [wood, plastic, frp, glass]

  - name: conducts
    of: bonds
    # A bond that was not measured is taken as listed. The yearly tests ask for its reading.
    value: may_be_metal and (not given(resistance) or resistance <= open_bond_resistance)

  # The facts `bonded_to`, `bonds_between` and `connected` follow these bonds only.
  - name: conducting_bonds
    label: {zh: 导通的连接导体, en: bonds that conduct}
    value: "select(b in bonds: b.conducts)"

  - name: building
    of: buildings
    label: &building {zh: 所在建筑物, en: building}
    value: this

  - name: building
    of: [terminals, parts, panels, equipment]
    label: *building
    value: location.building

  - name: radar_equipment
    label: {zh: 雷达设备和控制设备, en: radar and control equipment}
    value: "equipment(role: [radar, control])"

  - name: holds_radar_equipment
    of: rooms
    value: "any(e in radar_equipment: e.location == this)"

  - name: radar_rooms
    label: {zh: 雷达机房, en: radar and control rooms}
    value: "[rooms(kind: [radar, control]), select(r in rooms: r.holds_radar_equipment)]"

  - name: radar_buildings
    label: {zh: 雷达楼, en: radar building}
    value: "[platforms, rooms(kind: radar).building]"

  - name: in_radar_room
    of: [terminals, parts, panels, equipment]
    # A flagpole is outdoors, so its location is not asked for.
    value: "location in radar_rooms and this not in parts(kind: flagpole)"

  - name: antenna_mounts
    label: {zh: 天线座或天线铁塔, en: antenna pedestal or tower}
    value: "parts(kind: [pedestal, antenna_tower])"

  - name: bars
    label: {zh: 等电位连接带, en: bonding bars}
    value: "parts(kind: bar)"

  - name: grids
    label: {zh: 等电位连接网格, en: bonding grids}
    value: "parts(kind: grid)"

  - name: networks
    label: {zh: 等电位连接带或网格, en: bonding bars or grids}
    value: "[bars, grids]"

  - name: own_electrodes
    of: buildings
    label: {zh: 接地体, en: electrodes}
    value: "[electrodes(building: this), electrodes(also_serves: this)]"

  - name: reserved_terminals
    of: [rods, parts]
    label: {zh: 就近预留的等电位连接端子, en: terminals reserved beside it}
    value: "terminals(near: this)"

  - name: bonded_terminals
    of: [rods, parts]
    label: {zh: 就近直接连接的预留端子, en: nearby terminals bonded directly to it}
    cases:
      - {when: exists(reserved_terminals), then: "bonded_to(this, reserved_terminals)"}
      # That none is reserved is a finding of 6.5 or 6.7, and is not told twice.
      - {then: "bonded_to(this, terminals)"}

  - name: unbonded_floors
    of: parts
    label: {zh: 未与本层端子连接的楼层, en: floors where it is not bonded to a terminal}
    value: "select(f in floors: not any(t in bonded_to(this, terminals): t.floor == f))"

  - name: reaches_earth
    of: [buildings, electrodes, terminals, parts, rods, wires, fixtures, panels, equipment, cables, radome, power_spds, signal_spds]
    label: {zh: 与接地体连通, en: connected to an electrode}
    value: connected(this, electrodes)

  - name: is_steel
    of: [parts, bonds]
    value: material in [steel, galvanised_steel, stainless_steel, copper_clad_steel]

  - name: is_metal
    of: parts
    value: material not in [wood, plastic, frp, glass, other]
