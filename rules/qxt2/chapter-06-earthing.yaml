# Chapter 6, clauses 6.8 to 6.11: conductors (table 2) and earthing. Table 2's SPD leads are reported under 11.13.
format: 1

parameters:
  least_credible_bond:
    value: 1 mm²
    ours: true
    label: {zh: 连接导体可信的最小截面积, en: least section that is credible for a bond}

define:
  - name: is_flat_copper
    of: bonds
    label: {zh: 扁铜, en: flat copper}
    value: material == copper and exists(section.thickness)

  - name: beyond_indoor_links
    label: {zh: 连接带、网格、端子、接地体、引下线和 SPD, en: "bars, grids, terminals, electrodes, down conductors and SPDs"}
    value: "[networks, terminals, electrodes, buildings, power_spds, signal_spds]"

  - name: bonded_spds
    of: bonds
    label: {zh: 所连接的 SPD, en: SPDs that it bonds}
    value: "select(end in [from, to]: end in [power_spds, signal_spds])"

  - name: is_bar_link
    of: bonds
    value: joins(this, terminals, bars)

  - name: is_indoor_link
    of: bonds
    value: (from in networks or to in networks) and not joins(this, networks, beyond_indoor_links)

  - name: is_other_room_link
    of: bonds
    # The straps of a door are sized by 9.2.
    value: >-
      reaches_radar_room and exists(things_bonded) and not is_indoor_link and not exists(bonded_spds)
      and this not in radar_rooms.doors.door_straps

  - name: least_spd_lead
    of: bonds
    label: {zh: 表 2 的最小截面积, en: least section by table 2}
    cases:
      - {when: from in power_spds, then: from.least_lead}
      - {when: to in power_spds, then: to.least_lead}
      - {then: 1.2 mm²}

  - name: high_resistivity
    value: soil_resistivity > 1000 Ω·m

  - name: greatest_resistance
    label: {zh: 接地电阻限值, en: limit of earth resistance}
    cases:
      - {when: high_resistivity, then: 5 Ω}
      - {then: 4 Ω}

  - name: awaits_measurement
    of: [electrodes, bonds]
    value: at_design and not given(resistance)

  - name: electrodes_to_measure
    of: equipment
    label: {zh: 所在建筑物的接地体, en: electrodes of its building}
    value: "select(e in building.own_electrodes: not e.awaits_measurement)"

  - name: foundation_electrodes
    of: buildings
    label: {zh: 基础接地体, en: foundation electrodes}
    value: "[electrodes(building: this, kind: foundation), electrodes(also_serves: this, kind: foundation)]"

  - name: is_mast_footing
    of: electrodes
    value: "this in free_electrodes and not given(links_evenly_spread) and exists(bonded_to(this, [rods, parts(kind: flagpole)]))"

  - name: rings
    label: {zh: 环形人工接地体, en: ring electrodes}
    # Only a ring has links to spread, so an answer about them shows one, whatever it is called.
    value: >-
      [electrodes(kind: ring, is_mast_footing: false), select(e in electrodes(kind: artificial): given(e.links_evenly_spread))]

  - name: ring_electrodes
    of: buildings
    label: {zh: 环形人工接地体, en: ring electrodes}
    value: "select(e in structure.electrodes_in_use: e.kind == ring and e in rings)"

  - name: ringed_buildings
    of: electrodes
    label: {zh: 所环绕的建筑物, en: buildings that it serves}
    value: "select(b in buildings: this in b.electrodes_in_use)"

  - name: ringed_foundations
    of: electrodes
    label: {zh: 所环绕的基础接地体, en: foundation that it serves}
    value: ringed_buildings.foundation_electrodes

  - name: ring_links
    of: electrodes
    label: {zh: 与基础主筋的连接导体, en: links to the foundation}
    value: bonds_between(this, foundation_owners.foundation_points)

  - name: foundation_owners
    of: electrodes
    label: {zh: 所环绕的基础所属的建筑物, en: buildings on the foundation that it serves}
    value: "[ringed_foundations.building, ringed_foundations.also_serves]"

  - name: foundation_points
    of: buildings
    label: {zh: 基础接地体及与其相连的地面层端子和柱内主筋, en: "foundation, and the ground-floor terminals and column rebar joined to it"}
    value: >-
      [foundation_electrodes, select(t in ground_terminals: t.rebar_joint in [welded, clamped]),
      select(b in [this]: b.lattice_tower or b.column_rebar_down_conductors)]

  - name: conforming_ring_links
    of: electrodes
    label: {zh: 合格的连接导体, en: conforming links}
    value: "conforming(b in ring_links: b.material == galvanised_steel and (b.section >= 50×5 mm or b.section >= Φ16 mm))"

  - name: founded_radar_buildings
    of: electrodes
    label: {zh: 所环绕的有基础接地体的雷达楼, en: radar buildings with a foundation that it serves}
    value: "select(b in ringed_buildings: b in radar_buildings and exists(b.foundation_electrodes))"

  - name: sound_ring_links
    of: electrodes
    label: {zh: 与基础主筋的合格连接点数, en: conforming links to the foundation}
    cases:
      # Links to one foundation do not stand in for those to another, so the worst served counts.
      - when: count(ringed_foundations) > 1 and exists(founded_radar_buildings)
        then: >-
          min(b in founded_radar_buildings:
            sum(link in select(each in conforming_ring_links: joins(each, this, b.foundation_points)): link.count))
      - then: "sum(link in conforming_ring_links: link.count)"

  - name: has_own_foundation
    of: buildings
    value: "exists(electrodes(building: this, kind: foundation))"

  - name: strapped_electrodes
    of: buildings
    label: {zh: 本建筑物的接地装置, en: earth of the building}
    cases:
      - {when: has_own_foundation, then: "electrodes(building: this)"}
      - {then: own_electrodes}

  - name: strap_points
    of: buildings
    label: {zh: 接地体及与其连通的地面层端子, en: "electrodes, and ground-floor terminals joined to them"}
    value: "[strapped_electrodes, select(t in ground_terminals: connected(t, own_electrodes))]"

  - name: are_two_strapped_earths
    of: building_pairs
    # Two foundations with a bond between them are two earths, even if one is said to serve both buildings.
    value: first.has_own_foundation and second.has_own_foundation and exists(straps)

  - name: straps
    of: building_pairs
    label: {zh: 两建筑物接地体之间的连接导体, en: bonds between the electrodes of the two buildings}
    value: bonds_between(first.strap_points, second.strap_points)

  - name: sound_straps
    of: building_pairs
    label: {zh: 连接两接地装置的合格扁钢条数, en: conforming straps between the two earths}
    value: >-
      sum(strap in conforming(b in straps: b.material == galvanised_steel and b.section >= 50×5 mm): strap.count)

  - name: may_be_strapped_at_ground
    of: building_pairs
    label: {zh: 扁钢接至引下线，连接处的楼层不详, en: "straps end on a down conductor, on a floor that is not known"}
    value: >-
      sum(strap in select(b in bonds_between([first, first.strap_points], [second, second.strap_points]):
        b.material == galvanised_steel and b.section >= 50×5 mm): strap.count) >= 2 and unknown

  - name: shaft_trunking
    of: buildings
    label: {zh: 竖井线槽, en: trunking in the shaft}
    value: "parts(kind: shaft_trunking, building: this)"

  - name: floors_up_to_room
    of: buildings
    label: {zh: 地面层至雷达机房的各楼层, en: floors from the ground up to the radar room}
    value: "select(f in floors_up_to(floors): any(r in radar_rooms: r.building == this and r.floor >= f))"

  - name: floors_without_shaft
    of: buildings
    label: {zh: 雷达机房及以下未设竖井线槽的楼层, en: floors up to the radar room that the shaft trunking does not serve}
    value: "select(f in floors_up_to_room: not any(p in shaft_trunking: f in p.floors))"

  - name: needs_shaft
    of: buildings
    value: "this in radar_buildings and (not lattice_tower or exists(rooms(building: this)))"

  - name: multi_storey_radar_buildings
    label: {zh: 多层的雷达楼, en: radar building of more than one floor}
    # A podium, or a lattice tower with no room in it, need have no shaft. One that it has is held to 6.11.
    value: "select(b in radar_structure: b.floors > 1 and (b.needs_shaft or exists(b.shaft_trunking)))"

rules:
  - id: qxt2-6.8-rebar-joint
    clause: "6.8"
    level: shall
    title: {zh: 预留端子与结构主筋的连接, en: Joint between terminal and rebar}
    requirement:
      zh: "预留端子应与结构主筋焊接或卡接"
      en: "A terminal shall be welded or clamped to the structural rebar"
    breach:
      zh: "{name}未与结构主筋焊接或卡接"
      en: "{name} is neither welded nor clamped to the rebar"
    for: terminals
    empty: not_applicable
    require: rebar_joint in [welded, clamped]
    fix: {zh: 将端子与结构主筋焊接或卡接, en: Weld or clamp the terminal to the main rebar}
    examples:
      - {set: {t-f2.rebar_joint: clamped}, expect: pass}
      - {set: {t-f2.rebar_joint: bolted}, expect: fail}
      - {unset: [t-f2.rebar_joint], expect: unknown}
      - {remove: [terminals], expect: not_applicable}

  - id: qxt2-6.8-terminal
    clause: "6.8"
    level: shall
    title: {zh: 等电位连接端子的材料和规格, en: Material and size of a terminal}
    requirement:
      zh: "等电位连接端子应采用铜或钢的扁导体，截面积不应小于{section.area >=}，厚度不应小于{section.thickness >=}"
      en: "A terminal shall be a flat conductor of copper or steel, at least {section.area >=} in section and {section.thickness >=} thick"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
      - unmet: section.thickness
        when: exists(section.thickness)
        zh: "厚度仅{section.thickness}"
        en: "is only {section.thickness} thick"
      - unmet: section.thickness
        when: not exists(section.thickness)
        zh: "不是扁导体"
        en: "is not a flat conductor"
    for: terminals
    empty: not_applicable
    require:
      - material in [copper, copper_strip, steel, galvanised_steel, stainless_steel, copper_clad_steel]
      - section.area >= 50 mm²
      - section.thickness >= 4 mm
    fix: {zh: "更换为铜或钢的扁导体端子。要求：{required}", en: "Replace it with a flat copper or steel terminal: {required}"}
    examples:
      - {set: {t-f2.section: 12.5×4 mm}, expect: pass}
      - {set: {t-f2.section: 12.49×4 mm}, expect: fail}
      - {set: {t-f2.section: 40×3.99 mm}, expect: fail}
      - {set: {t-f2.section: Φ12 mm}, expect: fail}
      - {set: {t-f2.material: aluminium}, expect: fail}
      - {set: {t-f2.section: 160 mm²}, expect: unknown}
      - {set: {t-f2.material: copper_strip, t-f3.material: galvanised_steel, t-f4.material: stainless_steel, t-f5.material: copper_clad_steel}, expect: pass}
      - {remove: [terminals], expect: not_applicable}

  - id: qxt2-6.8-bar
    clause: "6.8"
    level: shall
    title: {zh: 等电位连接带的材料和规格, en: Material and size of the bonding bar}
    requirement:
      zh: "机房的等电位连接带应采用扁铜，截面积不应小于{section.area >=}，厚度不应小于{section.thickness >=}"
      en: "The room's bonding bar shall be of flat copper, at least {section.area >=} in section and {section.thickness >=} thick"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
      - unmet: section.thickness
        when: exists(section.thickness)
        zh: "厚度仅{section.thickness}"
        en: "is only {section.thickness} thick"
      - unmet: section.thickness
        when: not exists(section.thickness)
        zh: "不是扁导体"
        en: "is not a flat conductor"
    for: bars
    where: in_radar_room
    empty: not_applicable
    require:
      - material in [copper, copper_strip]
      - section.area >= 50 mm²
      - section.thickness >= 2 mm
    fix: {zh: "更换为扁铜连接带。要求：{required}", en: "Replace it with a flat copper bar: {required}"}
    examples:
      - {set: {room-bar.section: 25×2 mm}, expect: pass}
      - {set: {room-bar.section: 24.99×2 mm}, expect: fail}
      - {set: {room-bar.section: 30×1.99 mm}, expect: fail}
      - {set: {room-bar.material: steel}, expect: fail}
      - {unset: [room-bar.section], expect: unknown}
      - {set: {room-bar.material: copper_strip}, expect: pass}
      - {remove: [room-bar], expect: not_applicable}
      - {set: {room-bar.location: tower}, expect: not_applicable}
      - {set: {room-bar.section: 90 mm², room-bar.thickness: 2 mm}, expect: unknown}

  - id: qxt2-6.8-other-bar
    clause: "6.8"
    level: shall
    title: {zh: 机房外等电位连接带的材料和规格, en: Material and size of a bonding bar outside the radar rooms}
    requirement:
      zh: "机房外的等电位连接带应采用扁铜或扁钢，截面积不应小于{section.area >=}，厚度不应小于{section.thickness >=}"
      en: "A bonding bar outside the radar rooms shall be of flat copper or steel, at least {section.area >=} in section and {section.thickness >=} thick"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
      - unmet: section.thickness
        when: exists(section.thickness)
        zh: "厚度仅{section.thickness}"
        en: "is only {section.thickness} thick"
      - unmet: section.thickness
        when: not exists(section.thickness)
        zh: "不是扁导体"
        en: "is not a flat conductor"
    for: bars
    where: not in_radar_room
    empty: not_applicable
    # Table 2 asks for copper in the radar rooms only. Elsewhere a bar may be of steel, as a terminal may.
    require:
      - material in [copper, copper_strip] or is_steel
      - section.area >= 50 mm²
      - section.thickness >= 2 mm
    fix: {zh: "更换为铜或钢的扁导体连接带。要求：{required}", en: "Replace it with a flat copper or steel bar: {required}"}
    setup: {set: {room-bar.location: tower}}
    examples:
      - {set: {room-bar.section: 25×2 mm}, expect: pass}
      - {set: {room-bar.material: copper_strip}, expect: pass}
      - {set: {room-bar.material: galvanised_steel}, expect: pass}
      - {set: {room-bar.material: aluminium}, expect: fail}
      - {set: {room-bar.section: 24.99×2 mm}, expect: fail}
      - {set: {room-bar.section: 30×1.99 mm}, expect: fail}
      - {set: {room-bar.location: radar-room}, expect: not_applicable}
      - {unset: [room-bar.section], expect: unknown}
      - {set: {room-bar.section: 90 mm², room-bar.thickness: 2 mm}, expect: unknown}

  - id: qxt2-6.8-bar-two-thicknesses
    clause: "6.8"
    title: {zh: 连接带的厚度与其规格不一致, en: The thickness of a bar disagrees with its size}
    for: bars
    doubt_if: thickness != section.thickness
    doubts: [thickness]
    fix: {zh: 请核对规格和厚度；规格已写明宽和厚的，厚度可留空, en: "Check the size and the thickness; where the size gives both width and thickness, leave the thickness blank"}
    examples:
      - {set: {room-bar.thickness: 1 mm}, expect: unknown, doubted: [room-bar.thickness]}
      - {set: {room-bar.thickness: 3 mm, room-bar.section: Φ10 mm}, expect: unknown}
      - {set: {room-bar.thickness: 3 mm}, expect: not_applicable}
      - {set: {room-bar.thickness: 3 mm, room-bar.section: 90 mm²}, expect: not_applicable}

  - id: qxt2-6.8-bar-link
    clause: "6.8"
    level: shall
    title: {zh: 端子至连接带的导体, en: Conductor from terminal to bonding bar}
    requirement:
      zh: "端子至连接带的导体应采用铜带或绝缘多股铜线，截面积不应小于{section.area >=}"
      en: "The conductor from terminal to bar shall be flat copper or insulated stranded copper, at least {section.area >=} in section"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
    for: bonds
    where: is_bar_link
    empty: not_applicable
    require:
      # Flat copper is copper strip, whichever word was chosen.
      - material in [copper_strip, insulated_stranded_copper] or is_flat_copper
      - section.area >= 16 mm²
    fix: {zh: "更换该连接导体。要求：{required}", en: "Replace the conductor: {required}"}
    examples:
      - {set: {b-bar-1.section: 16 mm²}, expect: pass}
      - {set: {b-bar-1.material: copper, b-bar-1.section: 8×2 mm}, expect: pass}
      - {set: {b-bar-1.section: 15.99 mm²}, expect: fail}
      - {set: {b-bar-1.material: steel, b-bar-1.section: 40×4 mm}, expect: fail}
      - {set: {b-bar-1.material: copper, b-bar-1.section: Φ8 mm}, expect: fail}
      - {unset: [b-bar-1.section], expect: unknown}
      - {set: {b-bar-1.material: copper_strip}, expect: pass}
      - {remove: [b-bar-1, b-bar-2], expect: not_applicable}

  - id: qxt2-6.8-grid
    clause: "6.8"
    level: shall
    title: {zh: 等电位连接网格的材料和规格, en: Material and size of the bonding grid}
    requirement:
      zh: "等电位连接网格应采用{material in}，截面积不应小于{section.area >=}"
      en: "The bonding grid shall be of {material in}, at least {section.area >=} in section"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
    for: grids
    empty: not_applicable
    require:
      - material in [copper_foil, copper_braid]
      - section.area >= 25 mm²
    fix: {zh: "更换网格导体。要求：{required}", en: "Replace the conductors of the grid: {required}"}
    examples:
      - {set: {room-grid.section: 100×0.25 mm}, expect: pass}
      - {set: {room-grid.section: 24.99 mm²}, expect: fail}
      - {set: {room-grid.material: aluminium}, expect: fail}
      - {unset: [room-grid.material], expect: unknown}
      - {set: {room-grid.material: copper_braid}, expect: pass}
      - {remove: [room-grid], expect: not_applicable}

  - id: qxt2-6.8-indoor-link
    clause: "6.8"
    level: shall
    title: {zh: 室内金属体至连接带或网格的导体, en: Conductor from indoor metal to the bar or grid}
    requirement:
      zh: "室内金属体至连接带或网格的导体应采用{material ==}，截面积不应小于{section.area >=}"
      en: "The conductor from indoor metal to the bar or grid shall be of {material ==}, at least {section.area >=} in section"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
    for: bonds
    where: is_indoor_link
    empty: not_applicable
    require:
      - material == insulated_stranded_copper
      - section.area >= 6 mm²
    fix: {zh: "更换该连接导体。要求：{required}", en: "Replace the conductor: {required}"}
    examples:
      - {expect: pass}
      - {set: {b-rda.section: 5.99 mm²}, expect: fail}
      - {set: {b-mdf.from: room-bar, b-mdf.to: mdf, b-mdf.material: aluminium}, expect: fail}
      - {set: {b-grid+b-bar-1+b-door.section: 1 mm²}, expect: pass}
      - {add: {bonds: [{like: b-ring, id: bar-earth, from: room-bar}, {like: b-ring, id: grid-earth, from: room-grid}]}, expect: pass}
      - {unset: [b-rda.section], expect: unknown}
      # Table 2 has rows of its own for the leads of SPDs.
      - {set: {b-rda.from: spd-rda, b-mdf.from: spd-phone, b-rda+b-mdf.section: 2.5 mm²}, expect: pass}
      - {add: {parts: [{like: room-bar, id: next-bar}], bonds: [{like: b-grid, id: bar-bar, from: next-bar}]}, expect: pass, findings: {bar-bar: none}}
      - {remove: [room-bar, room-grid], expect: not_applicable}
      - {add: {bonds: [{like: b-ring, id: to-terminal, from: room-grid, to: t-wall-1}, {like: b-ring, id: to-column, from: room-bar, to: tower}]}, expect: pass}

  - id: qxt2-6.8-room-link
    clause: "6.8"
    level: shall
    title: {zh: 机房内金属体其他连接导体的截面, en: Section of any other bond of metal in a radar room}
    requirement:
      zh: "机房内金属体的连接导体，截面积不应小于{section.area >=}"
      en: "A bond of metal in a radar room shall be at least {section.area >=} in section"
    breach:
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
    for: bonds
    # Table 2 names the material only for a bond to the bar or grid. Flat steel to a terminal is usual.
    where: is_other_room_link
    empty: not_applicable
    require: section.area >= 6 mm²
    about: things_bonded
    fix: {zh: "更换该连接导体。要求：{required}", en: "Replace the conductor: {required}"}
    examples:
      - {set: {b-hanger.section: 6 mm², b-window.material: steel, b-window.section: 25×4 mm}, expect: pass}
      - {set: {b-hanger.section: 5.99 mm²}, expect: fail}
      - {set: {b-rpg.to: rda, b-rpg.section: 4 mm²}, expect: fail}
      - {set: {b-door+b-grid+b-rda+b-water.section: 4 mm²}, expect: pass}
      - {set: {b-rpg.to: spd-rpg, b-rpg.section: 4 mm²}, expect: pass}
      - {unset: [b-hanger.section], expect: unknown}
      - {remove: [rooms], expect: not_applicable}

  - id: qxt2-6.8-bond-too-thin
    clause: "6.8"
    title: {zh: 连接导体细得不可信, en: A bond is too thin to be believed}
    for: bonds
    # Where table 2 gives a least section, it is a breach instead.
    doubt_if: >-
      section.area < least_credible_bond
      and not (is_bar_link or is_indoor_link or is_other_room_link or exists(bonded_spds))
    fix: {zh: 请核对规格和单位；确实这么细的，请更换为能承受雷电流的导体, en: "Check the size and its unit; if it is really so thin, replace it with a conductor that can carry lightning current"}
    examples:
      - {set: {b-grid+b-pedestal.section: 0.99 mm²}, expect: unknown, findings: {b-grid: unknown, b-pedestal: unknown}}
      - {set: {b-grid.section: 1 mm²}, expect: not_applicable}
      - {set: {b-rpg.to: spd-rpg, b-bar-1+b-rda+b-hanger+b-rpg.section: 0.5 mm²}, expect: not_applicable}

  - id: qxt2-11.13-bonded-leads
    clause: "11.13"
    level: shall
    title: {zh: 记为连接导体的 SPD 连接导线（表 2）, en: Lead of an SPD that is listed as a bond (table 2)}
    requirement:
      zh: "SPD 的连接导线应采用{material ==}，截面积不应小于{least_spd_lead}"
      en: "An SPD's lead shall be of {material ==}, with a section of at least {least_spd_lead}"
    breach:
      - unmet: material
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section.area
        zh: "截面积仅{section.area}"
        en: "has a section of only {section.area}"
    for: bonds
    where: exists(bonded_spds)
    empty: not_applicable
    require:
      - material == insulated_stranded_copper
      - section.area >= least_spd_lead
    about: bonded_spds
    fix: {zh: "更换连接导线。要求：{required}", en: "Replace the lead: {required}"}
    examples:
      - {set: {b-rda.from: spd-main, b-rda.section: 6 mm²}, expect: pass}
      - {set: {b-rda.from: spd-main, b-rda.section: 5.99 mm²}, expect: fail}
      - {set: {b-rda.to: spd-rda, b-rda.section: 1.5 mm²}, expect: pass}
      - {set: {b-rda.to: spd-rda, b-rda.section: 1.49 mm²}, expect: fail}
      - {set: {b-mdf.from: spd-phone, b-mdf.section: 1.2 mm²}, expect: pass}
      - {set: {b-mdf.from: spd-phone, b-mdf.section: 1.19 mm²}, expect: fail}
      - {set: {b-mdf.from: spd-phone, b-mdf.material: aluminium}, expect: fail}
      - {set: {b-mdf.from: spd-phone}, unset: [b-mdf.section], expect: unknown}
      - {expect: not_applicable}

  - id: qxt2-6.9-foundation
    clause: "6.9"
    level: shall
    title: {zh: 利用基础钢筋网作自然接地体, en: Foundation rebar as the natural electrode}
    requirement:
      zh: "应利用建筑物基础内的钢筋网作自然接地体"
      en: "The foundation's rebar shall serve as an earth electrode"
    breach:
      zh: "{name}未利用基础钢筋网作接地体"
      en: "{name} does not use its foundation's rebar as an electrode"
    for: buildings
    empty: not_applicable
    require: exists(foundation_electrodes)
    fix: {zh: 将建筑物基础钢筋网引出，用作自然接地体, en: Bring out the foundation rebar and use it as an electrode}
    examples:
      - {expect: pass}
      - {set: {earth-office.kind: artificial}, expect: fail}
      - {unset: [earth-office.kind], expect: unknown}
      - {remove: [buildings], expect: not_applicable}
      - {remove: [earth-powerhouse], set: {earth-tower.also_serves: [powerhouse]}, expect: pass}
      - {remove: [earth-powerhouse], set: {earth-ring.also_serves: [powerhouse]}, expect: fail}

  - id: qxt2-6.9-resistance
    clause: "6.9"
    level: should
    title: {zh: 接地电阻, en: Earth resistance}
    requirement:
      zh: "接地电阻不宜大于{greatest_resistance}"
      en: "The earth resistance should not exceed {greatest_resistance}"
    breach:
      zh: "{name}的接地电阻为{resistance}，超过限值"
      en: "The earth resistance of {name} is too high at {resistance}"
    for: electrodes
    empty: not_applicable
    deferred: awaits_measurement
    require: resistance <= greatest_resistance
    fix: {zh: "增设接地体或采取降阻措施，使{required}", en: "Add electrodes or treat the soil: {required}"}
    examples:
      - {set: {station.soil_resistivity: 1000 Ω·m, earth-office.resistance: 4 Ω}, expect: pass}
      - {set: {station.soil_resistivity: 1000 Ω·m, earth-office.resistance: 4.01 Ω}, expect: warn}
      - {set: {station.soil_resistivity: 1000.1 Ω·m, earth-office.resistance: 5 Ω}, expect: pass}
      - {set: {station.stage: design, earth-office.resistance: 5.01 Ω}, expect: warn}
      - {unset: [earth-office.resistance], expect: unknown}
      - {unset: [station.soil_resistivity], expect: unknown, findings: {earth-tower: pass}}
      - {set: {station.stage: design}, unset: [earth-office.resistance], expect: pass}
      - {remove: [electrodes], expect: not_applicable}

  - id: qxt2-6.9-zero-resistance
    clause: "6.9"
    title: {zh: 接地电阻不可能为 0 Ω, en: No electrode has a resistance of 0 Ω}
    for: electrodes
    doubt_if: resistance == 0 Ω
    doubts: [resistance]
    fix: {zh: 请检查测试线是否短接后重新测量；未测量的请留空, en: "Check that the test leads are not shorted and measure again, or leave it blank if it was not measured"}
    examples:
      - {set: {earth-office.resistance: 0 Ω}, expect: unknown, doubted: [earth-office.resistance]}
      - {set: {earth-office.resistance: 0.1 Ω}, expect: not_applicable}

  - id: qxt2-6.9-beyond-range
    clause: "6.9"
    title: {zh: 接地电阻超出仪表量程，接地体可能已断开, en: "The earth resistance is beyond the meter's range, so the electrode may be cut off"}
    for: electrodes
    doubt_if: open_ended(resistance)
    doubts: [resistance]
    fix: {zh: 请检查测试线、辅助电极和接地引出线，换用更大量程后填写实测值, en: "Check the test leads, the probes and the earth lead, then measure on a higher range and give the figure"}
    examples:
      - {set: {earth-office.resistance: ">1999 Ω"}, expect: unknown, doubted: [earth-office.resistance]}
      - {set: {earth-office.resistance: OL}, expect: unknown}
      - {set: {earth-office.resistance: 1999 Ω, earth-tower.resistance: <4 Ω}, expect: not_applicable}

  - id: qxt2-6.9-ring
    clause: "6.9"
    level: should
    title: {zh: 高电阻率土壤中的环形接地体, en: Ring electrode in soil of high resistivity}
    requirement:
      zh: "土壤电阻率大于{soil_resistivity >}时，宜在雷达楼基础外增设环形接地体"
      en: "In soil above {soil_resistivity >}, the radar building should have a ring electrode round its foundation"
    breach:
      zh: "土壤电阻率达{station.soil_resistivity}，{name}未增设环形接地体"
      en: "{name} has no ring electrode, in soil of {station.soil_resistivity}"
    when: high_resistivity
    for: radar_buildings
    empty: not_applicable
    require: exists(ring_electrodes)
    fix: {zh: 在建筑物基础外增设环形人工接地体；已有的，请将其类型填为环形, en: "Add a ring electrode around the foundation; if there is one, give its kind as ring"}
    examples:
      - {expect: pass}
      - {remove: [earth-ring], expect: warn}
      - {remove: [earth-ring], set: {station.soil_resistivity: 1000 Ω·m}, expect: not_applicable}
      - {unset: [earth-ring.kind], expect: unknown}
      - {set: {earth-ring.building: office}, expect: warn}
      # The radar building is the one that carries the antenna or houses the main radar room.
      - {set: {radar-room.building: office}, expect: warn, findings: {tower: pass, office: warn}}
      - {remove: [transmitter], set: {radar-room.building: office, radar-room.kind: control}, expect: pass}
      - {unset: [radome.building], expect: pass, findings: {office: none}}
      - {remove: [rooms], set: {radome.x: 20}, unset: [radome.building], expect: not_applicable}
      - {set: {radar-room.building: office, radar-room.kind: other}, expect: warn, findings: {office: warn}}
      - {remove: [transmitter], set: {radar-room.building: office}, expect: warn, findings: {office: warn}}
      - {set: {earth-ring.building: none, earth-ring.also_serves: [tower]}, expect: pass}
      - {remove: [earth-ring], set: {earth-powerhouse.also_serves: [tower]}, expect: warn}
      - {set: {earth-ring.building: office, earth-tower.also_serves: [office]}, expect: pass}
      - {set: {earth-ring.building: none}, expect: pass}
      - {set: {earth-ring.building: none, earth-tower.kind: artificial}, expect: warn}
      - {set: {earth-ring.building: none}, unset: [earth-ring.links_evenly_spread], expect: warn}
      - {set: {earth-ring.kind: artificial}, expect: warn}

  - id: qxt2-6.9-ring-of-no-building
    clause: "6.9"
    title: {zh: 环形接地体不属于任何建筑物，也未与任何基础连接, en: A ring belongs to no building and is linked to no foundation}
    when: high_resistivity
    for: rings
    # One with no bond at all is told at 6.2.
    doubt_if: "not exists(ringed_buildings) and exists([bonds(from: this), bonds(to: this)])"
    fix:
      zh: 请填写其所环绕的建筑物；只是接闪杆或旗杆的接地体的，请将“连接点均匀分布”留空
      en: "Give the building that it runs round; if it only earths a rod or a flagpole, leave “links evenly spread” blank"
    setup: {set: {earth-ring.building: none}}
    examples:
      - {expect: not_applicable}
      - {remove: [b-ring], expect: unknown}
      - {remove: [b-ring, b-ridge-n, b-ridge-s], expect: not_applicable}
      - {remove: [b-ridge-n, b-ridge-s], set: {b-ring.to: flagpole}, expect: unknown}
      - {remove: [b-ring], set: {station.soil_resistivity: 1000 Ω·m}, expect: not_applicable}

  - id: qxt2-6.9-ring-links
    clause: "6.9"
    level: shall
    title: {zh: 环形接地体与基础主筋的连接, en: Links between the ring and the foundation}
    requirement:
      zh: "环形接地体应以规格不小于{b.section >=}的热镀锌钢材与基础主筋连接，连接点不应少于{sound_ring_links >=}处且应均匀分布"
      en: "A ring electrode shall be joined to the foundation at {sound_ring_links >=} or more evenly spread points, by galvanised steel of at least {b.section >=}"
    breach:
      - unmet: sound_ring_links
        when: sound_ring_links > 0
        zh: "与基础主筋之间材料和规格合格的连接仅{sound_ring_links}处"
        en: "has too few links of the right material and size to the foundation ({sound_ring_links})"
      - unmet: sound_ring_links
        when: not (sound_ring_links > 0)
        zh: "与基础主筋之间没有材料和规格合格的连接"
        en: "has no link of the right material and size to the foundation"
      - unmet: links_evenly
        zh: "连接点分布不均匀"
        en: "has unevenly spread links"
    when: high_resistivity
    for: rings
    where: exists(ringed_foundations)
    empty: not_applicable
    require:
      - sound_ring_links >= 4
      - links_evenly_spread
    about: ring_links
    fix: {zh: "补做或更换连接导体。要求：{required}", en: "Add or replace links: {required}"}
    examples:
      - {expect: pass}
      - {set: {b-ring.section: Φ16 mm}, expect: pass}
      - {set: {b-ring.count: 3}, expect: fail}
      - {set: {b-ring.section: 49.9×5 mm}, expect: fail}
      - {set: {b-ring.section: 60×4.99 mm}, expect: fail}
      - {set: {b-ring.section: Φ15.9 mm}, expect: fail}
      - {set: {b-ring.material: 冷镀锌扁钢}, expect: fail}
      - {set: {b-ring.material: steel}, expect: unknown}
      - {set: {earth-ring.links_evenly_spread: false}, expect: fail}
      - {unset: [b-ring.section], expect: unknown}
      - {set: {b-ring.count: 3, station.soil_resistivity: 1000 Ω·m}, expect: not_applicable}
      - {remove: [earth-tower], expect: not_applicable}
      - {set: {b-ring.resistance: OL}, expect: fail}
      - {set: {earth-ring.building: powerhouse, earth-ring.also_serves: [tower]}, expect: pass}
      - {set: {radar-room.building: office, b-ring.to: earth-office}, expect: fail}
      # No label takes a ring out of the rule.
      - {set: {b-ring.count: 1, earth-ring.building: none}, expect: fail}
      - {set: {b-ring.count: 1, earth-ring.kind: artificial}, expect: fail}
      - {set: {b-ring.count: 1, earth-ring.building: powerhouse, b-ring.to: earth-powerhouse}, expect: fail}
      - {set: {earth-ring.building: powerhouse, b-ring.to: earth-powerhouse}, expect: pass}
      - {set: {earth-ring.building: none, earth-ring.also_serves: [tower], b-ring.to: earth-office}, expect: fail}
      - {set: {b-ring.count: 1}, unset: [earth-ring.links_evenly_spread], expect: fail}
      - {remove: [b-ridge-n, b-ridge-s], set: {b-ring.count: 1, earth-ring.building: none, b-water.to: earth-ring}, unset: [earth-ring.links_evenly_spread], expect: fail}
      # These are not rings round a foundation: another artificial electrode, and the footing of a flagpole.
      - {set: {b-ring.count: 1, earth-ring.kind: artificial}, unset: [earth-ring.links_evenly_spread], expect: not_applicable}
      - {remove: [b-ridge-n, b-ridge-s], set: {b-flagpole.to: earth-ring, earth-ring.building: none}, unset: [earth-ring.links_evenly_spread], expect: not_applicable}
      - {set: {earth-office.links_evenly_spread: false}, expect: pass}
      - {set: {b-ring.to: t-main}, expect: pass}
      - {set: {b-ring.to: t-main, t-main.rebar_joint: clamped}, expect: pass}
      - {set: {b-ring.to: t-main, t-main.rebar_joint: bolted}, expect: fail}
      - {set: {b-ring.to: t-f2}, expect: fail}
      - {set: {b-ring.to: tower}, expect: pass}
      - {set: {b-ring.to: tower, tower.column_rebar_down_conductors: false}, expect: fail}
      - {add: &far_links {bonds: [{like: b-ring, id: far, to: earth-powerhouse}]}, set: {earth-ring.also_serves: [powerhouse], b-ring.count: 3}, expect: fail}
      - {add: *far_links, set: {earth-ring.also_serves: [powerhouse], far.count: 1}, expect: pass}
      - {add: *far_links, set: {earth-ring.also_serves: [powerhouse], radar-room.building: powerhouse, far.count: 3}, expect: fail}
      - {set: {earth-tower.also_serves: [powerhouse], b-ring.to: t-powerhouse}, expect: pass}
      - {set: {earth-ring.building: powerhouse, earth-ring.also_serves: [office], b-ring.to: earth-powerhouse}, expect: pass}
      - {remove: [earth-powerhouse], add: {electrodes: [{like: earth-tower, id: second}]}, set: {earth-ring.also_serves: [powerhouse], radar-room.building: powerhouse}, expect: pass}
      - {set: {b-ring.to: tower, tower.column_rebar_down_conductors: false, tower.lattice_tower: true}, expect: pass}

  - id: qxt2-6.9-equipment-resistance
    clause: "6.9"
    level: shall
    title: {zh: 设备对接地电阻的特殊要求, en: Earth resistance that equipment asks for}
    requirement:
      zh: "设备对接地电阻另有要求时，所在建筑物的接地电阻应满足该要求"
      en: "Where equipment asks for a certain earth resistance, its building's electrodes shall meet it"
    breach:
      - unmet: exists(
        zh: "所在建筑物没有接地体"
        en: "is in a building that has no electrode"
      - unmet: all(
        zh: "要求接地电阻不大于{required_resistance}，所在建筑物实测最大为{max(e in electrodes_to_measure: e.resistance)}"
        en: "asks for at most {required_resistance}, but its building reads up to {max(e in electrodes_to_measure: e.resistance)}"
    for: equipment
    where: given(required_resistance)
    empty: not_applicable
    deferred: exists(building.own_electrodes) and not exists(electrodes_to_measure)
    require:
      - exists(electrodes_to_measure)
      - "all(e in electrodes_to_measure: e.resistance <= required_resistance)"
    fix: {zh: "增设接地体或采取降阻措施，使{required}", en: "Add electrodes or treat the soil: {required}"}
    setup: {set: {transmitter.required_resistance: 3.6 Ω}}
    examples:
      - {expect: pass}
      - {set: {earth-ring.resistance: 3.61 Ω}, expect: fail}
      - {remove: [earth-tower, earth-ring], expect: fail}
      - {unset: [earth-ring.resistance], expect: unknown}
      - {set: {station.stage: design}, unset: [earth-ring.resistance], expect: pass}
      - {set: {station.stage: design}, unset: [earth-tower+earth-ring.resistance], expect: not_applicable}
      - {unset: [transmitter.required_resistance], expect: not_applicable}

  - id: qxt2-6.10-neighbouring-earths
    clause: "6.10"
    level: shall
    title: {zh: 相邻建筑物接地装置的连接, en: Joining the earths of neighbouring buildings}
    requirement:
      zh: "相距不超过{distance <=}的建筑物，其接地装置之间应以至少{sound_straps >=}条不小于{b.section >=}的热镀锌扁钢连接"
      en: "The earths of buildings within {distance <=} of each other shall be joined by at least {sound_straps >=} galvanised steel straps of {b.section >=} or more"
    breach:
      zh: "{first}与{second}相距{distance}，两者接地装置之间合格的连接扁钢为{sound_straps}条，数量不足"
      en: "{first} and {second} are {distance} apart, and too few conforming straps join their earths ({sound_straps})"
    for: building_pairs
    where: distance <= 30 m and (not share_an_electrode or are_two_strapped_earths)
    empty: not_applicable
    require: sound_straps >= 2 or may_be_strapped_at_ground
    undecided:
      zh: 扁钢只填到建筑物，看不出是否在地面连接。请将其两端改填为接地体或地面层的端子
      en: "The straps end on a building, which does not show the level. End them on its electrode or on a ground-floor terminal"
    about: straps
    fix:
      zh: "用热镀锌扁钢直接连接两座建筑物的接地装置。要求：{required}"
      en: "Join the two earths directly with hot-dip galvanised straps: {required}"
    examples:
      - {expect: pass}
      - {set: {b-buildings.count: 1}, add: {bonds: [{like: b-buildings, id: second, from: earth-ring, count: 1}]}, expect: pass}
      - {set: {b-buildings.count: 1}, expect: fail}
      - {set: {b-buildings.section: 49.9×5 mm}, expect: fail}
      - {set: {b-buildings.section: 60×4.99 mm}, expect: fail}
      - {set: {b-buildings.section: Φ20 mm}, expect: fail}
      - {set: {b-buildings.material: 冷镀锌扁钢}, expect: fail}
      - {set: {b-buildings.material: steel}, expect: unknown}
      - {set: {office.outline: [[-55, -5], [-40, -5], [-40, 5], [-55, 5]]}, expect: fail}
      - {set: {office.outline: [[-55, -5], [-40.01, -5], [-40.01, 5], [-55, 5]]}, expect: pass}
      - {unset: [office.outline], expect: unknown}
      - {remove: [powerhouse], expect: not_applicable}
      - {set: {b-buildings.resistance: 20 kΩ}, expect: fail}
      - {set: {b-buildings.from: t-main, b-buildings.to: t-powerhouse}, expect: pass}
      - {set: {b-buildings.from: t-f2}, expect: fail}
      - {set: {b-buildings.to: t-powerhouse, t-powerhouse.rebar_joint: none}, expect: fail}
      - {set: {earth-tower.also_serves: [powerhouse], b-buildings.count: 1}, expect: fail}
      - {remove: [b-buildings], set: {earth-tower.also_serves: [powerhouse]}, expect: not_applicable}
      - {set: {earth-tower.also_serves: [powerhouse], earth-powerhouse.kind: artificial}, expect: not_applicable}
      - {set: {earth-powerhouse.also_serves: [tower], earth-tower.kind: artificial}, expect: not_applicable}
      - {set: {earth-powerhouse.building: office, earth-powerhouse.also_serves: [powerhouse]}, expect: pass}
      - {set: {b-buildings.from: tower, b-buildings.to: powerhouse, b-buildings.section: 50×5 mm}, expect: unknown}
      - {set: {b-buildings.from: tower}, expect: unknown}
      - {set: {b-buildings.to: powerhouse}, expect: unknown}
      - {set: {b-buildings.from: tower, b-buildings.count: 1}, expect: fail}

  - id: qxt2-6.11-shaft-trunking
    clause: "6.11"
    level: shall
    title: {zh: 竖井内设置金属线槽, en: Metal trunking in the shaft}
    requirement:
      zh: "多层雷达楼的竖井内应设置金属线槽"
      en: "The shaft of a radar building with several floors shall have metal trunking"
    breach:
      - unmet: exists(
        zh: "竖井内未设置线槽"
        en: "has no trunking in its shaft"
      - unmet: all(
        zh: "竖井内的{select(p in shaft_trunking: not p.is_metal)}不是金属线槽"
        en: "has shaft trunking that is not metal: {select(p in shaft_trunking: not p.is_metal)}"
    for: multi_storey_radar_buildings
    empty: not_applicable
    require:
      - exists(shaft_trunking)
      - "all(p in shaft_trunking: p.is_metal)"
    fix: {zh: 在竖井内安装金属线槽, en: Fit metal trunking in the shaft}
    examples:
      - {expect: pass}
      - {remove: [shaft], expect: fail}
      - {set: {shaft.material: plastic}, expect: fail}
      - {unset: [shaft.material], expect: unknown}
      - {set: {shaft.location: office}, expect: fail}
      - {add: {parts: [{like: shaft, id: second, material: glass}]}, expect: fail}
      - {set: {shaft.material: other}, expect: fail}
      - {remove: [rooms], set: {radome.x: 20}, unset: [radome.building], expect: not_applicable}
      - {remove: [shaft], set: {tower.floors: 2}, expect: fail}
      - {remove: [shaft], set: {tower.floors: 1}, expect: not_applicable}
      - {remove: [shaft], set: {radar-room.building: powerhouse}, expect: fail}
      - {remove: [shaft], set: {tower.lattice_tower: true}, expect: fail}
      - {remove: [shaft], set: {tower.lattice_tower: true, radar-room.building: powerhouse}, expect: not_applicable}
      - {set: {earth-tower.also_serves: [office]}, expect: pass, findings: {office: none}}

  - id: qxt2-6.11-shaft-floors
    clause: "6.11"
    level: shall
    title: {zh: 竖井线槽自地面层通至雷达机房, en: Shaft trunking on every floor up to the radar room}
    requirement:
      zh: "竖井线槽应自地面层连续敷设至雷达机房所在楼层"
      en: "The shaft trunking shall run from the ground floor up to the radar room"
    breach:
      zh: "{name}{floors_without_shaft}层的竖井内未设线槽"
      en: "{name} has no shaft trunking on floor {floors_without_shaft}"
    for: multi_storey_radar_buildings
    where: exists(shaft_trunking)
    empty: not_applicable
    require: not exists(floors_without_shaft)
    about: shaft_trunking
    fix: {zh: 在所列楼层的竖井内补装金属线槽并与本层端子连接；已有的请补录, en: "Fit metal trunking on these floors and bond it there, or list them if it is already there"}
    examples:
      - {set: {shaft.floors: [1, 2, 3, 4]}, expect: pass}
      - {set: {shaft.floors: [1, 2, 3]}, expect: fail}
      - {set: {shaft.floors: [2, 3, 4, 5]}, expect: fail}
      - {set: {shaft.floors: [1, 2]}, add: {parts: [{like: shaft, id: upper, floors: [3, 4]}]}, expect: pass}
      - {set: {shaft.floors: [1, 2, 3, 4]}, add: {rooms: [{id: control-room, kind: control, building: tower, floor: 5}]}, expect: fail}
      - {set: {shaft.floors: [1], radar-room.building: office, radar-room.floor: 2}, expect: pass}
      - {unset: [shaft.floors], expect: unknown}
      - {remove: [shaft], expect: not_applicable}

  - id: qxt2-6.11-shaft-bonding
    clause: "6.11"
    level: shall
    title: {zh: 竖井线槽逐层连接, en: Shaft trunking bonded on every floor}
    requirement:
      zh: "竖井线槽应在每一楼层与该层的预留端子连接"
      en: "The shaft trunking shall be bonded to a terminal on every floor"
    breach:
      - unmet: exists(
        zh: "未在任何楼层与预留端子连接"
        en: "is bonded on no floor"
      - unmet: not exists(
        zh: "在{unbonded_floors}层未与该层的预留端子连接"
        en: "is not bonded to a terminal on floor {unbonded_floors}"
    for: multi_storey_radar_buildings.shaft_trunking
    empty: not_applicable
    require:
      - exists(floors)
      - not exists(unbonded_floors)
    fix: {zh: 在所列楼层将线槽与本层的预留端子连接, en: Bond the trunking to a terminal on each of these floors}
    examples:
      - {expect: pass}
      - {remove: [b-shaft-3], expect: fail}
      - {set: {shaft.floors: []}, expect: fail}
      - {unset: [shaft.floors], expect: unknown}
      - {remove: [shaft], expect: not_applicable}
      - {set: {b-shaft-1.to: t-office}, expect: fail}
      - {add: &podium_shaft {parts: [{like: shaft, id: second, location: office, floors: [1, 2]}]}, expect: pass}
      - {add: *podium_shaft, set: {earth-tower.also_serves: [office]}, expect: fail}
