# Clauses 11.4 to 11.6, path by path: power reaches the radar rooms through the main panel, and then
# through a T2 SPD in a panel of the rooms, whatever the roles of the panels say. The like holds for the
# radar's loads outside those rooms, and for any other supply that enters the radar building.
format: 1

define:
  - name: power_points
    label: {zh: 配电柜和设备, en: panels and equipment}
    value: "[panels, equipment]"

  - name: suppliers
    of: [panels, equipment, parts]
    label: {zh: 上游的配电柜和设备, en: panels and equipment upstream}
    value: upstream(this, power_points)

  - name: power_sources
    label: {zh: 电源, en: sources of power}
    value: "[panels(role: [transformer_lv, generator]), incoming_panels, generators]"

  - name: generators
    label: {zh: 发电机, en: generators}
    value: "[equipment(role: generator), select(e in panels(role: generator).suppliers: e in equipment and not exists(e.feeds))]"

  - name: power_neighbours
    of: [panels, equipment]
    label: {zh: 经配电线路直接相连的对象, en: things at the other end of its feeders}
    value: "[feeds.from, feeders(from: this).to]"

  - name: battery_switches
    label: {zh: 蓄电池开关箱, en: switch boxes between a battery and its UPS}
    value: >-
      select(p in panels: all(other in p.power_neighbours: other in equipment(role: [ups, battery]))
      and any(other in p.power_neighbours: other in equipment(role: battery)))

  - name: is_joined_only_to_ups
    of: equipment
    value: "all(other in power_neighbours: other in [equipment(role: ups), battery_switches])"

  - name: batteries
    label: {zh: 不间断电源的蓄电池, en: batteries of a UPS}
    value: "[select(e in equipment(role: [battery, ups]): e.is_joined_only_to_ups), battery_switches]"

  - name: may_be_battery
    of: equipment
    value: "role == other and is_joined_only_to_ups and not exists(cables(ends: this)) and unknown"

  - name: fed_in_rooms
    label: {zh: 机房内接有配电线路的配电盘和设备, en: panels and equipment that are fed in the radar rooms}
    value: "select(x in feeders.to: x.in_radar_room and x not in main_panels)"

  - name: radar_loads
    label: {zh: 接有配电线路的雷达设备和天线座, en: radar equipment and antenna mounts that are fed}
    value: "feeders(to: [radar_equipment, antenna_mounts, equipment(mounted_in: antenna_mounts)]).to"

  # A search for the supply ends at each of these, so that a fault is told only where it enters the rooms.
  - name: supply_stops
    label: {zh: 电源、总配电柜和机房内的供电点, en: "sources, main panels and points of supply in the rooms"}
    value: "[power_sources, main_panels, fed_in_rooms]"

  - name: bypassing_sources
    of: [panels, equipment, parts]
    label: {zh: 不经总配电柜向其供电的电源, en: sources that feed it round the main panel}
    value: "select(s in nearest_upstream(this, supply_stops): s in power_sources)"

  - name: room_inlets
    label: {zh: 总配电柜的供电进入机房之处, en: places where power from the main panel enters the rooms}
    value: "select(x in fed_in_rooms: any(s in nearest_upstream(x, supply_stops): s in main_panels))"

  - name: second_stage_panels
    label: {zh: 机房内担任第二级保护的配电盘, en: panels of the rooms that are the second stage}
    # One that lacks the T2 SPD which its role asks for is a breach already, and is not told twice.
    value: "select(p in panels: p in fed_in_rooms and (p in room_panels or exists(p.t2_spds)))"

  - name: stage_stops
    label: {zh: 第二级保护处和供电进入机房之处, en: second-stage panels and inlets of the rooms}
    value: "[second_stage_panels, room_inlets]"

  - name: passes_power_on
    of: [panels, equipment]
    value: "(this in panels or this in equipment(role: [ups, utility, other])) and exists(feeders(from: this, to: fed_in_rooms))"

  - name: end_loads
    label: {zh: 机房内的末端负载, en: loads at the ends of the paths in the rooms}
    value: >-
      select(x in fed_in_rooms: not x.passes_power_on and x not in second_stage_panels
      and x not in batteries and not x.may_be_battery)

  - name: unprotected_loads
    of: [panels, equipment, parts]
    label: {zh: 未经机房配电盘Ⅱ级试验 SPD 保护的负载, en: loads with no T2 SPD in a panel of the room before them}
    value: "select(x in end_loads: x == this or this in nearest_upstream(x, stage_stops))"

  - name: first_t2_panels
    label: {zh: 各路供电在机房内首先经过的Ⅱ级试验 SPD 所在配电盘, en: panels with the first T2 SPD of a path in the rooms}
    value: >-
      select(p in second_stage_panels: p in room_inlets
      or any(s in nearest_upstream(p, stage_stops): s not in second_stage_panels))

  - name: must_be_fed
    label: {zh: 机房内需要供电的配电盘和设备, en: panels and equipment of the rooms that need power}
    value: "[fed_in_rooms, panels(location: radar_rooms), radar_equipment, radar_loads, powered_data_equipment]"

  # A missing T2 SPD in a room's panel, or before one of its loads, is told there.
  - name: antenna_stops
    label: {zh: 总配电柜和第二级保护处, en: main panels and second stages}
    value: "[main_panels, room_panels, end_loads, select(p in panels: exists(p.t2_spds))]"

  - name: direct_main_panels
    of: [equipment, parts]
    label: {zh: 不经Ⅱ级试验 SPD 向其供电的总配电柜, en: main panels that feed it with no T2 SPD between}
    value: "select(s in nearest_upstream(this, antenna_stops): s in main_panels)"

  - name: is_at_radar_building
    of: [panels, equipment, parts]
    value: building in radar_buildings

  - name: is_at_radar_building
    of: fixtures
    value: "building in radar_buildings or any(b in radar_buildings: stands_within(this, b))"

  - name: guards_entry
    of: panels
    value: "t1_protects_phases and all(s in t1_spds: s.i_imp >= least_main_iimp and s.u_p <= 2.5 kV)"

  - name: entry_guards
    of: [panels, equipment, fixtures, parts]
    label: {zh: 装有与总配电柜同等Ⅰ级试验 SPD 的进线配电柜, en: inlet panel with T1 SPDs rated as for a main panel}
    value: "select(p in [this]: p.guards_entry)"

  # Such as a changeover switch. What branches off there has not yet passed a T1 SPD.
  - name: ahead_of_main
    label: {zh: 雷达楼内位于总配电柜之前的供电点, en: points in the radar building ahead of its main panel}
    value: "select(x in main_panels.suppliers: x.is_at_radar_building and x not in main_panels and not x.guards_entry)"

  - name: entry_stops
    label: {zh: 其他供电点, en: other points of supply}
    value: "select(x in feeders.from: x not in ahead_of_main)"

  - name: outside_suppliers
    of: [panels, equipment, fixtures, parts]
    label: {zh: 从雷达楼外向其供电之处, en: points outside the radar building that feed it}
    value: "select(s in nearest_upstream(this, entry_stops): not s.is_at_radar_building)"

rules:
  - id: qxt2-11.4-panel-placed-by-building
    clause: &by_grade ["11.4", "11.5", "11.6"]
    clause_by: grade
    title: {zh: 机房的配电盘只填了所在建筑物，未填房间, en: A panel of the radar room is placed only by its building}
    for: room_panels
    doubt_if: "location in radar_rooms.building and not exists(panels(role: this.role, location: radar_rooms))"
    doubts: [location]
    fix: {zh: 请将其位置填为所在的房间, en: Give the room that it stands in}
    examples:
      - {set: {p-radar.location: tower}, expect: unknown, doubted: [p-radar.location]}
      - {set: {p-radar.location: office}, expect: not_applicable}
      - {set: {p-stairs.role: hvac_lighting}, expect: not_applicable}

  - id: qxt2-11.4-radar-panel-in-room
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 雷达设备配电盘设在机房内, en: A radar panel in the radar room}
    requirement:
      zh: "机房内应设置雷达设备配电盘"
      en: "The radar room shall have a panel for the radar equipment"
    breach:
      zh: "雷达设备配电盘未设在机房内"
      en: "No radar panel is in a radar room"
    when: "exists(panels(role: radar))"
    for: station
    require: "any(p in panels(role: radar): p.location in radar_rooms)"
    about: "panels(role: radar)"
    fix: {zh: 在机房内设置雷达设备配电盘，并安装Ⅱ级试验（T2）的 SPD, en: "Give the radar room a panel for the radar equipment, with a T2 SPD"}
    examples:
      - {set: {p-stairs.role: radar}, expect: pass}
      - {set: {p-radar.location: office}, expect: fail}
      - {remove: [p-radar], expect: not_applicable}
      - {unset: [p-radar.location], expect: unknown}

  - id: qxt2-11.4-hvac-panel-in-room
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 空调及照明配电盘设在机房内, en: An air-conditioning and lighting panel in the radar room}
    requirement:
      zh: "机房内应设置空调及照明配电盘"
      en: "The radar room shall have an air-conditioning and lighting panel"
    breach:
      zh: "空调及照明配电盘未设在机房内"
      en: "No air-conditioning and lighting panel is in a radar room"
    when: "exists(panels(role: hvac_lighting))"
    for: station
    require: "any(p in panels(role: hvac_lighting): p.location in radar_rooms)"
    fix: {zh: 在机房内设置空调及照明配电盘，并安装Ⅱ级试验（T2）的 SPD, en: "Give the radar room an air-conditioning and lighting panel, with a T2 SPD"}
    examples:
      - {set: {p-stairs.role: hvac_lighting}, expect: pass}
      - {set: {p-hvac.location: office}, expect: fail}
      - {remove: [p-hvac], expect: not_applicable}
      - {unset: [p-hvac.location], expect: unknown}

  - id: qxt2-11.4-supply-listed
    clause: *by_grade
    clause_by: grade
    title: {zh: 记录中没有为其供电的配电线路, en: No feeder that supplies it is listed}
    for: "[must_be_fed, must_be_fed.suppliers, select(x in must_be_fed: not exists(x.feeds)).mounted_in]"
    where: this not in main_panels and this not in power_sources and this not in batteries and not exists(this.mounted_in)
    # Only the head of a chain is told. A panel and its UPS that feed only each other have none.
    doubt_if: "not any(s in suppliers: s in main_panels or (not exists(s.feeds) and s not in batteries))"
    fix:
      zh: 请补录为其供电的配电线路；由所在机柜供电的，请填写所在机柜；是发电机或蓄电池的，请如实填写用途
      en: "Add the feeder that supplies it; if its rack supplies it, name the rack; if it is a generator or a battery, give it that role"
    examples:
      - {set: {f-main.from: office-pc}, expect: unknown, findings: {office-pc: unknown}}
      - {set: {f-main.from: office-pc, office-pc.role: generator}, expect: not_applicable}
      - {set: {f-main.from: office-pc, f-main.to: p-transformer, p-transformer.role: generator}, add: {feeders: [{id: out, from: p-transformer, to: p-main}]}, expect: not_applicable}
      - {set: {rpg.role: ups}, add: {equipment: [{id: cells, role: battery}], feeders: [{id: dc, from: cells, to: rpg}]}, expect: not_applicable}
      - {set: {rpg.role: ups, f-rpg.from: cells}, add: {equipment: [{id: cells, role: battery}]}, expect: unknown, findings: {rpg: unknown, cells: none}}
      - {set: {f-rpg.from: cells}, add: {equipment: [{id: cells, role: battery}]}, expect: unknown, findings: {cells: unknown}}
      - {add: {feeders: [{id: drive, from: office-pc, to: pedestal}]}, expect: unknown}
      - {set: {rpg.role: ups, f-switch.from: cells}, add: {equipment: [{id: cells, role: battery}], feeders: [{id: dc, from: cells, to: rpg}]}, expect: unknown, findings: {cells: unknown}}
      - {remove: [f-stairs], set: {p-cabinet.role: generator, f-cabinet.from: p-stairs, f-rpg.from: p-stairs}, expect: unknown}
      - {expect: not_applicable}
      - {remove: [f-radar], expect: unknown, findings: {p-radar: unknown, p-cabinet: none, rpg: none}}
      - {remove: [f-hvac], expect: unknown}
      - {remove: [f-transmitter], expect: unknown}
      - {remove: [f-rpg], expect: unknown}
      - {remove: [f-stairs], expect: not_applicable}
      - {remove: [f-stairs], set: {cctv.location: radar-room}, expect: unknown, findings: {p-stairs: unknown}}
      - {remove: [f-switch], set: {switch.mounted_in: rpg}, expect: not_applicable}
      - {remove: [f-switch], set: {switch.mounted_in: mdf}, expect: unknown, findings: {mdf: unknown, switch: none}}
      - {remove: [p-transformer], expect: not_applicable}
      - {set: {f-radar.from: ups}, add: {equipment: [{id: ups, role: ups}], feeders: [{like: f-rpg, id: in, to: ups}]}, expect: unknown}
      - {set: {switch.mounted_in: mdf}, expect: not_applicable}
      - {set: {f-rpg.from: office-pc}, expect: unknown, findings: {office-pc: unknown, rpg: none}}
      - {set: {f-main.from: ups}, add: {equipment: [{id: ups, role: ups}], feeders: [{like: f-radar, id: in, to: ups}]}, expect: not_applicable}
      - add: &switched_battery
          equipment: [{id: cells, role: battery}]
          panels: [{id: box, role: other}]
          feeders: [{id: dc-in, from: cells, to: box}, {id: dc-out, from: box, to: rpg}]
        set: {rpg.role: ups}
        expect: not_applicable
      - {add: *switched_battery, expect: unknown, findings: {cells: unknown}}
      - {add: *switched_battery, set: {rpg+cells.role: ups, box.location: radar-room}, expect: unknown}
      - {remove: [f-switch, spd-switch], set: {switch.dc_supply: 12 V}, expect: not_applicable}

  - id: qxt2-11.4-through-main
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房和雷达设备的每一路供电都经过总配电柜, en: Every supply to the room and the radar passes the main panel}
    requirement:
      zh: "机房和雷达设备的每一路供电均应经过总配电柜"
      en: "Every supply to the room and the radar shall pass through the main panel"
    breach:
      zh: "{name}有一路供电引自{bypassing_sources}，未经过总配电柜"
      en: "{name} is fed from {bypassing_sources} without passing through the main panel"
    when: exists(main_panels)
    for: "[fed_in_rooms, radar_loads]"
    empty: not_applicable
    require: not exists(bypassing_sources)
    about: feeds
    fix: {zh: 将该路供电改接到总配电柜之后，使其受总配电柜 SPD 的保护, en: "Take this supply from the main panel, so that the SPD there protects it"}
    examples:
      - {expect: pass}
      - {set: {f-radar.from: p-transformer}, expect: fail, findings: {p-radar: fail, p-cabinet: pass, rpg: pass}}
      - {set: {f-radar.from: p-transformer, p-transformer.role: other}, expect: fail}
      - {set: {f-radar.from: p-stairs, f-stairs.from: p-transformer}, expect: fail}
      - {set: {f-stairs.from: p-transformer}, expect: pass}
      - {add: {panels: [{id: p-gen, role: generator}], feeders: [{id: standby, from: p-gen, to: p-radar}]}, expect: fail}
      - {add: {panels: [{id: p-gen, role: generator}], feeders: [{id: standby, from: p-gen, to: p-main}]}, expect: pass}
      - {set: {p-main.location: radar-room}, expect: pass}
      - {unset: [feeders], expect: unknown}
      - {remove: [feeders], expect: not_applicable}
      - {set: {p-main.role: other}, expect: not_applicable}
      - {add: {feeders: [{id: drive, from: p-transformer, to: pedestal}]}, expect: fail}
      - {set: {f-transmitter.from: p-transformer, transmitter.location: tower}, expect: fail}
      - {set: {f-cctv.from: p-transformer, cctv.mounted_in: pedestal}, expect: fail}
      - {set: {f-radar.from: office-pc, office-pc.role: generator}, expect: fail}
      - {set: {f-radar.from: office-pc}, add: {panels: [{id: p-gen, role: generator}], feeders: [{id: engine, from: office-pc, to: p-gen}]}, expect: fail}
      - {set: {f-radar.from: cctv}, add: {panels: [{id: p-gen, role: generator, location: powerhouse}], feeders: [{id: charger, from: cctv, to: p-gen}]}, expect: pass}

  - id: qxt2-11.4-antenna-second-stage
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房外的雷达设备和天线座经Ⅱ级试验 SPD 供电, en: Radar loads outside the room are fed through a T2 SPD}
    requirement:
      zh: "机房外的雷达设备和天线座应经装有Ⅱ级试验 SPD 的配电盘供电"
      en: "Radar equipment and the antenna mount outside the room shall be fed through a panel with a T2 SPD"
    breach:
      zh: "{name}由{direct_main_panels}供电，中间未经Ⅱ级试验 SPD 保护"
      en: "{name} is fed from {direct_main_panels} with no T2 SPD between them"
    for: radar_loads
    where: not in_radar_room
    empty: not_applicable
    require: not exists(direct_main_panels)
    about: feeds
    fix: {zh: 改由雷达设备配电盘或其他装有Ⅱ级试验（T2）SPD 的配电盘供电, en: "Feed it from the radar panel, or from another that has a T2 SPD"}
    setup: {add: {feeders: [{id: drive, from: p-stairs, to: pedestal}]}}
    examples:
      - {expect: pass}
      - {set: {drive.from: p-main}, expect: fail}
      - {remove: [spd-stairs], expect: fail}
      - {set: {drive.from: p-main, spd-main.test_class: T1+T2}, expect: fail}
      - {set: {drive.from: p-radar}, remove: [spd-radar], expect: pass}
      - {set: {drive.from: rpg, f-rpg.from: p-main}, expect: pass}
      - {unset: [spd-stairs.test_class], expect: unknown}
      - {remove: [drive], expect: not_applicable}

  # The text names only the main panel, so another way in is undecided, not a breach.
  - id: qxt2-11.4-building-entry
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 引入雷达楼的每一路供电都经过Ⅰ级试验的 SPD, en: Every supply that enters the radar building passes a T1 SPD}
    requirement:
      zh: "引入雷达楼的每一路供电均应受Ⅰ级试验 SPD 保护"
      en: "Every supply that enters the radar building shall pass a T1 SPD"
    when: exists(main_panels)
    for: "select(x in feeders.to: x.is_at_radar_building and x not in main_panels and x not in ahead_of_main)"
    # A supply to the room or the radar that goes round the main panel is a breach already.
    where: exists(outside_suppliers) and not (this in [fed_in_rooms, radar_loads] and exists(bypassing_sources))
    empty: not_applicable
    require: exists(entry_guards) or unknown
    about: outside_suppliers
    fix: {zh: 将该路供电改接到雷达楼的总配电柜之后，或在进线处安装Ⅰ级试验（T1）的 SPD, en: "Take this supply from the radar building's main panel, or fit a T1 SPD where it enters"}
    undecided:
      zh: 该路供电从楼外引入，未经过雷达楼内的总配电柜。请补录进线处的配电柜及其Ⅰ级试验 SPD（参数同总配电柜）；没有的，请加装或改接
      en: "This supply comes from outside, and passes no main panel in the radar building. List the panel where it enters, with a T1 SPD rated as for a main panel; if there is none, fit one or reroute the supply"
    setup: {set: {f-stairs.from: p-transformer}}
    examples:
      - {expect: unknown, findings: {p-stairs: unknown, cctv: none, p-main: none}}
      - {set: {spd-main.at: p-stairs}, expect: pass}
      - {set: {spd-main.at: p-stairs, spd-main.i_imp: 24.9 kA}, expect: unknown}
      - {set: {spd-main.at: p-stairs, spd-main.u_p: 2.51 kV}, expect: unknown}
      - {set: {spd-main.at: p-stairs}, add: {power_spds: [{like: spd-main, id: weak, at: p-stairs, i_imp: 10 kA}]}, expect: unknown}
      - {set: {p-stairs.role: generator}, expect: unknown}
      - {remove: [spd-transformer], expect: unknown}
      - {set: {f-stairs.from: p-main}, expect: not_applicable}
      - {set: {p-transformer.location: tower}, expect: not_applicable}
      - {set: {p-stairs+cctv.location: office}, expect: not_applicable}
      - {set: {p-main.role: other}, expect: not_applicable}
      - {set: {p-main.location: powerhouse}, expect: unknown, findings: {p-radar: unknown, p-cabinet: none}}
      - {set: {f-radar.from: p-transformer}, add: {feeders: [{id: drive, from: p-transformer, to: pedestal}]}, expect: unknown, findings: {p-radar: none, pedestal: none}}
      - {set: {f-beacon+f-ac.from: p-transformer, ac-outdoor.x: 10.3}, add: {rooms: [{id: second, kind: radar, building: office}]}, unset: [beacon.building], expect: unknown, findings: {beacon: unknown, ac-outdoor: unknown}}
      - {set: {f-ac.from: p-transformer, ac-outdoor.x: 34, ac-outdoor.building: powerhouse}, expect: unknown, findings: {ac-outdoor: none}}
      # The stair panel stands for a changeover switch ahead of the main panel.
      - {set: {f-main.from: p-stairs}, expect: unknown, findings: {p-stairs: none, cctv: unknown, p-radar: none}}
      - {set: {f-main.from: p-stairs, spd-main.at: p-stairs}, expect: pass, findings: {cctv: none}}
      - {set: {f-main.from: p-stairs, p-stairs.role: main}, expect: not_applicable}

  - id: qxt2-11.4-inlet-panel-spd
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房的每一路供电都经过配电盘内Ⅱ级试验的 SPD, en: Every supply to the room passes a T2 SPD in one of its panels}
    requirement:
      zh: "进入机房的每一路供电均应经过配电盘内的Ⅱ级试验 SPD"
      en: "Every supply to the room shall pass a T2 SPD in one of its panels"
    breach:
      zh: "{name}内没有有效的Ⅱ级试验 SPD，{unprotected_loads}的供电未受保护"
      en: "{name} has no working T2 SPD, which leaves the supply of {unprotected_loads} unprotected"
    for: room_inlets
    where: this in panels and this not in room_panels
    empty: not_applicable
    require: exists(t2_spds) or not exists(unprotected_loads)
    about: spds
    fix: {zh: 在该配电盘内安装Ⅱ级试验（T2）的 SPD, en: Fit a T2 SPD in this panel}
    setup:
      add:
        panels: [{id: inlet, role: other, location: radar-room}]
        feeders: [{like: f-radar, id: f-inlet, to: inlet}]
    examples:
      - {expect: fail, findings: {p-radar: none}}
      - {set: {f-transmitter.from: inlet}, expect: fail}
      - {set: {f-transmitter.from: inlet}, add: {power_spds: [{like: spd-radar, id: own, at: inlet}]}, expect: pass}
      - {set: {f-transmitter.from: inlet}, add: {power_spds: [{like: spd-radar, id: own, at: inlet, state: failed}]}, expect: fail}
      - {set: {f-radar+f-hvac.from: inlet}, expect: pass}
      - {set: {f-radar.from: inlet}, remove: [spd-radar], expect: pass}
      - {set: {f-cabinet.from: inlet}, expect: pass}
      - {set: {f-cabinet.from: inlet}, remove: [spd-cabinet], expect: fail}
      - {set: {f-radar+f-rpg.from: inlet}, expect: fail}
      - {set: {f-beacon.from: inlet}, expect: fail}
      - {unset: [power_spds], expect: unknown}
      - {set: {f-inlet.from: p-radar, f-rpg.from: p-main}, expect: not_applicable}
      - {set: {f-radar+f-stairs.from: inlet, f-rpg.from: p-stairs}, expect: fail}

  - id: qxt2-11.4-fed-from-room-panel
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房设备经机房内的配电盘供电, en: Equipment in the room is fed through one of its panels}
    requirement:
      zh: "机房设备应由机房内装有Ⅱ级试验 SPD 的配电盘供电"
      en: "Equipment in the room shall be fed from a panel there that has a T2 SPD"
    breach:
      zh: "{name}的供电未经过机房内装有Ⅱ级试验 SPD 的配电盘"
      en: "The supply of {name} passes no panel in the room that has a T2 SPD"
    for: room_inlets
    where: this not in panels
    empty: not_applicable
    require: not exists(unprotected_loads)
    about: "[feeds, feeds.from]"
    fix: {zh: 改由机房内装有Ⅱ级试验（T2）SPD 的配电盘供电, en: Feed it from a panel of the room that has a T2 SPD}
    undecided:
      zh: 用途为“其他”的设备直接接在不间断电源上，之前没有Ⅱ级试验的 SPD。是蓄电池的，用途请填“蓄电池”；否则请填写实际用途
      en: "Equipment of role “other” hangs on the UPS with no T2 SPD before it. Give it the role “UPS battery”, or whichever it really has"
    setup: {add: {equipment: [{id: ups, role: ups, location: radar-room}]}}
    examples:
      - {expect: not_applicable}
      - {set: {f-rpg.from: p-main}, expect: fail}
      - {set: {f-rpg.from: p-stairs}, expect: fail}
      - {set: {p-radar.location: powerhouse}, expect: fail, findings: {rpg: fail, rda: none}}
      - {set: {f-radar.to: ups}, add: {feeders: [{id: out, from: ups, to: p-radar}]}, expect: pass}
      - {set: {f-radar.to: ups, ups.role: control}, add: {feeders: [{id: out, from: ups, to: p-radar}]}, expect: fail}
      - {set: {f-rpg.from: ups}, add: {feeders: [{id: in, from: p-main, to: ups}]}, expect: fail, findings: {ups: fail}}
      - {add: {feeders: [{id: second, from: p-main, to: rpg}]}, expect: fail}
      - {set: {f-rpg.from: p-main}, unset: [rpg.location], expect: unknown}
      - {set: {f-radar.to: ups, ups.role: other}, add: {feeders: [{id: out, from: ups, to: p-radar}]}, expect: pass}
      - {set: {f-radar.to: ups, ups.role: utility}, add: {feeders: [{id: out, from: ups, to: p-radar}]}, expect: pass}
      - {set: {f-radar.to: ups, f-rpg.from: ups, rpg.role: battery}, expect: pass}
      - {set: {f-radar.to: ups, f-rpg.from: ups, rpg.role: ups}, expect: pass}
      - {set: {f-radar.to: ups, f-rpg.from: ups, rpg.role: other}, expect: unknown}
      - {set: {f-radar.to: ups, f-switch.from: ups, switch.role: other}, expect: fail}
      - {set: {f-rpg.from: p-main, rpg.role: battery}, expect: fail}
      - {set: {f-rpg.from: p-main, rpg.role: other}, expect: fail}

equivalent_mutants:
  - in: qxt2-11.4-building-entry
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
