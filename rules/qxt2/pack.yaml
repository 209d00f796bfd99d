format: 1

pack:
  id: qxt2
  standard: QX/T 2-2016
  title: {zh: 新一代天气雷达站防雷技术规范, en: Lightning protection at weather radar stations}
  version: "1"
  applies: type == cinrad or qxt2 in standards
  examples_from: compliant.yaml
  chapters:
    "4": {zh: 防护原则, en: Principles}
    "5": {zh: 防雷等级, en: Grade}
    "6": {zh: 建筑物与接地, en: Buildings and earthing}
    "7": {zh: 天线及平台, en: Antenna and platform}
    "8": {zh: 天线线缆与波导管, en: Antenna cables and waveguide}
    "9": {zh: 机房与设备, en: Equipment room}
    "10": {zh: 通信与传输, en: Communications}
    "11": {zh: 配电系统, en: Power supply}
    "12": {zh: 附属装置, en: Other installations}
    "13": {zh: 维护与管理, en: Upkeep and management}
    A: {zh: 地闪密度, en: Flash density}
    C: {zh: 数据线缆的间距, en: Separation of data cables}
    D: {zh: 电涌保护器的选用, en: Choice of SPDs}

# Terms that several chapters use.
define:
  - name: at_design
    value: stage == design

  - name: building
    of: buildings
    label: &building {zh: 所在建筑物, en: building}
    value: this

  - name: building
    of: [terminals, parts, panels, equipment]
    label: *building
    value: location.building

  - name: radar_rooms
    label: {zh: 雷达机房, en: radar and control rooms}
    value: "rooms(kind: [radar, control])"

  - name: platforms
    label: {zh: 天线平台所在建筑物, en: building that carries the antenna}
    cases:
      - {when: exists(radome.building), then: "[radome.building]"}
      - {then: "select(b in buildings: stands_within(radome, b))"}

  - name: radar_buildings
    label: {zh: 雷达楼, en: radar building}
    value: "[platforms, rooms(kind: radar).building]"

  - name: in_radar_room
    of: [terminals, parts, panels, equipment]
    # A flagpole is outdoors, so its location is not asked for.
    value: "location in radar_rooms and this not in parts(kind: flagpole)"

  - name: radar_rods
    label: {zh: 保护天线的接闪杆, en: rods that protect the antenna}
    value: "rods(purpose: radar)"

  - name: stands_on_platform
    of: [rods, fixtures]
    cases:
      - {when: exists(building), then: building in platforms}
      - {then: "any(b in platforms: stands_within(this, b))"}

  - name: stands_on_building
    of: rods
    value: exists(building) or stands_on_platform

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
    value: "electrodes(building: this)"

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
    of: [electrodes, terminals, parts, rods, wires, fixtures, panels, equipment, cables, radome, power_spds, signal_spds]
    label: {zh: 与接地体连通, en: connected to an electrode}
    value: connected(this, electrodes)

  - name: protection_margin
    of: [radome, fixtures]
    label: {zh: 至保护范围边界的距离, en: distance to the edge of the protected zone}
    value: margin(this, sphere_radius)

  - name: is_steel
    of: [parts, bonds]
    value: material in [steel, galvanised_steel, stainless_steel, copper_clad_steel]

  - name: is_metal
    of: parts
    value: material not in [wood, plastic, frp, glass, other]

  - name: spds
    of: [panels, equipment, fixtures, parts]
    label: {zh: 电源 SPD, en: power SPDs}
    value: "power_spds(at: this)"
