# Clauses 11.4 to 11.6, path by path: power reaches the radar rooms through the main panel, and then
# through a T2 SPD in a panel of the rooms, whatever the roles of the panels say.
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
    value: "[panels(role: [transformer_lv, generator]), incoming_panels]"

  - name: fed_in_rooms
    label: {zh: 机房内接有配电线路的配电盘和设备, en: panels and equipment that are fed in the radar rooms}
    value: "select(x in feeders.to: x.in_radar_room and x not in main_panels)"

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
    value: "(this in panels or this in equipment(role: ups)) and exists(feeders(from: this, to: fed_in_rooms))"

  - name: end_loads
    label: {zh: 机房内的末端负载, en: loads at the ends of the paths in the rooms}
    value: "select(x in fed_in_rooms: not x.passes_power_on and x not in second_stage_panels)"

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
    value: "[fed_in_rooms, panels(location: radar_rooms), radar_equipment, data_equipment]"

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

  - id: qxt2-11.4-hvac-panel-in-room
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 空调及照明配电盘设在机房内, en: An air-conditioning and lighting panel in the radar room}
    when: "exists(panels(role: hvac_lighting))"
    for: station
    require: "any(p in panels(role: hvac_lighting): p.location in radar_rooms)"
    fix: {zh: 在机房内设置空调及照明配电盘，并安装Ⅱ级试验（T2）的 SPD, en: "Give the radar room an air-conditioning and lighting panel, with a T2 SPD"}
    examples:
      - {set: {p-stairs.role: hvac_lighting}, expect: pass}
      - {set: {p-hvac.location: office}, expect: fail}
      - {remove: [p-hvac], expect: not_applicable}

  - id: qxt2-11.4-supply-listed
    clause: *by_grade
    clause_by: grade
    title: {zh: 记录中没有为其供电的配电线路, en: No feeder that supplies it is listed}
    for: "[must_be_fed, must_be_fed.suppliers, select(x in must_be_fed: not exists(x.feeds)).mounted_in]"
    where: this not in main_panels and this not in power_sources and not exists(this.mounted_in)
    # Only the head of a chain is told. A panel and its UPS that feed only each other have none.
    doubt_if: "not any(s in suppliers: s in main_panels or not exists(s.feeds))"
    fix: {zh: 请补录为其供电的配电线路；由所在机柜供电的，请填写所在机柜, en: "Add the feeder that supplies it; if its rack supplies it, name the rack"}
    examples:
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

  - id: qxt2-11.4-through-main
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房的每一路供电都经过总配电柜, en: Every supply to the room passes the main panel}
    when: exists(main_panels)
    for: fed_in_rooms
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

  - id: qxt2-11.4-inlet-panel-spd
    clause: *by_grade
    clause_by: grade
    level: shall
    title: {zh: 机房的每一路供电都经过配电盘内Ⅱ级试验的 SPD, en: Every supply to the room passes a T2 SPD in one of its panels}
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
    for: room_inlets
    where: this not in panels
    empty: not_applicable
    require: not exists(unprotected_loads)
    about: "[feeds, feeds.from]"
    fix: {zh: 改由机房内装有Ⅱ级试验（T2）SPD 的配电盘供电, en: Feed it from a panel of the room that has a T2 SPD}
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
