# Clauses 12.1 and 12.3: lights, outdoor units and auxiliary systems.
format: 1

define:
  - name: is_aloft
    of: fixtures
    # Leaving out its building does not bring it down to the ground.
    value: >-
      exists(building) or any(b in buildings: stands_within(this, b)) or any(b in platforms: z >= b.height)
      or horizontal_distance(this, radome) <= radome.diameter / 2

  - name: hangs_on_wall
    of: fixtures
    value: "any(b in [building]: z < b.height) and not any(b in buildings: stands_within(this, b))"

  - name: roof_loads
    label: {zh: 屋面和天线罩上的用电设施, en: powered fixtures on a roof or on the radome}
    value: "select(f in fixtures: (f.kind in [obstruction_light, decorative_light, ac_unit] or exists(f.feeds)) and f.is_aloft and not f.hangs_on_wall)"

  - name: phase_spds
    of: [panels, equipment, fixtures]
    label: {zh: 相线上有效的 SPD, en: working SPDs on the phases}
    value: "conforming(s in spds: s.has_phase_mode)"

  - name: any_spds
    of: equipment
    label: {zh: 设备处有效的 SPD, en: working SPDs at the equipment}
    value: "[phase_spds, conforming(s in signal_spds(at: this): s.is_working)]"

  - name: protects_to_earth
    of: [panels, equipment, fixtures]
    value: L-PE in spds.modes or L-PEN in spds.modes or (L-N in spds.modes and N-PE in spds.modes and three_plus_one_accepted)

  - name: indoor_unit_stops
    label: {zh: 配电盘、装有 SPD 处和线路的起点, en: "panels, places with an SPD and heads of lines"}
    value: "select(x in feeders.from: x in panels or x.protects_to_earth or not exists(x.feeds))"

  - name: light_stops
    label: {zh: 配电盘、设备、装有 SPD 处和线路的起点, en: "panels, equipment, places with an SPD and heads of lines"}
    value: "[indoor_unit_stops, equipment]"

  - name: circuit_starts
    of: fixtures
    label: {zh: 其配电回路的起点, en: start of its circuit}
    # A circuit runs on through other fixtures, and that of an outdoor unit through its indoor unit.
    cases:
      - {when: kind == ac_unit, then: "nearest_upstream(this, indoor_unit_stops)"}
      - {then: "nearest_upstream(this, light_stops)"}

  - name: has_circuit_spd
    of: fixtures
    value: "exists(phase_spds) or (exists(circuit_starts) and all(s in circuit_starts: exists(s.phase_spds)))"

  - name: circuit_feeders
    of: fixtures
    label: {zh: 其配电线路, en: feeders of its circuit}
    # Another fixture on the roof answers for its own feeder.
    value: "[feeds, select(f in upstream(this, fixtures): f not in roof_loads).feeds]"

rules:
  - id: qxt2-12.1-protected-zone
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施处于直击雷保护范围内, en: Powered roof fixtures inside the protected zone}
    requirement:
      zh: "屋面的用电设施应处于接闪器的保护范围内"
      en: "Powered fixtures on a roof shall lie in the protected zone"
    breach:
      zh: "{name}超出接闪器的保护范围{abs(protection_margin)}"
      en: "{name} reaches {abs(protection_margin)} outside the protected zone"
    for: roof_loads
    empty: not_applicable
    require: protection_margin >= 0 m
    fix: {zh: 将其移入保护范围，或加高、增设接闪杆, en: "Move it into the protected zone, or raise or add rods"}
    # On the axis, the sphere that rests on the four tips comes down to 44.051 m.
    examples:
      - {set: {beacon.z: 44.051 m}, expect: pass}
      - {set: {beacon.z: 44.052 m}, expect: fail}
      - {set: {beacon.z: 44.052 m, beacon.kind: decorative_light}, expect: fail}
      - {set: {beacon.z: 44.052 m, beacon.kind: ac_unit}, expect: fail}
      - {unset: [beacon.z], expect: unknown}
      - {remove: [fixtures], expect: not_applicable}
      - {set: {beacon.z: 44.052 m, beacon.kind: other}, expect: fail}
      - {set: {ac-outdoor.building: office, ac-outdoor.x: -74.5, ac-outdoor.z: 9 m}, expect: fail}
      - {expect: pass, findings: {radio-antenna: none}}

  - id: qxt2-12.1-self-powered
    clause: "12.1"
    title: {zh: 填为自带电源的设施不是灯具, en: A fixture that is no light is said to be self-powered}
    for: fixtures
    doubt_if: self_powered and kind not in [obstruction_light, decorative_light]
    doubts: [self_powered]
    fix: {zh: 请将“自带电源”留空；接有配电线路的，请补录该线路, en: "Leave “self-powered” blank, and list its feeder if it has one"}
    examples:
      - {set: {ac-outdoor.self_powered: true}, expect: unknown, doubted: [ac-outdoor.self_powered]}
      - {set: {beacon+ac-outdoor.self_powered: true, ac-outdoor.kind: decorative_light}, expect: not_applicable}

  - id: qxt2-12.1-feeder
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施的配电线穿金属管, en: Feeders of roof fixtures in metal pipe}
    requirement:
      zh: "屋面用电设施的配电线应穿金属管敷设"
      en: "The feeder of a roof fixture shall lie in metal pipe"
    breach:
      - unmet: exists(
        zh: "未见穿金属管敷设的配电线"
        en: "has no recorded feeder in metal pipe"
      - unmet: all(
        zh: "的配电线未全程穿金属管敷设"
        en: "has a feeder that is not in metal pipe all the way"
    for: roof_loads
    where: not self_powered or exists(feeds)
    empty: not_applicable
    require:
      - exists(feeds)
      - "all(f in circuit_feeders: f.containment == metal_pipe)"
    fix: {zh: 将其配电线穿金属管敷设；若为自带电源的灯具，请在记录中注明, en: "Run its feeder in metal pipe; if it is a light that powers itself, say so in the inventory"}
    examples:
      - {expect: pass}
      - {remove: [f-beacon], set: {beacon.self_powered: true}, expect: pass}
      - {set: {f-beacon.containment: metal_trunking, beacon.self_powered: true}, expect: fail}
      - {remove: [f-beacon], expect: fail}
      - {unset: [f-ac.containment], expect: unknown}
      - {add: {feeders: [{like: f-ac, id: second, containment: none}]}, expect: fail}
      - {remove: [fixtures], expect: not_applicable}
      - {remove: [f-ac], expect: fail}
      - {remove: [f-ac], set: {ac-outdoor.kind: decorative_light}, expect: fail}
      - {unset: [ac-outdoor.building], set: {ac-outdoor.x: 12, ac-outdoor.z: 29.9 m, f-ac.containment: none}, expect: pass}
      - {unset: [ac-outdoor.building], set: {ac-outdoor.x: 12, ac-outdoor.z: 30 m, f-ac.containment: none}, expect: fail}
      - {unset: [ac-outdoor.building], set: {ac-outdoor.x: 34, ac-outdoor.z: 5 m, f-ac.containment: none}, expect: fail}
      - {set: {ac-outdoor.x: 10.3, ac-outdoor.z: 30 m, f-ac.containment: none}, expect: fail}
      - {set: {ac-outdoor.x: 10.7, ac-outdoor.z: 29.9 m, f-ac.containment: none}, expect: pass, findings: {ac-outdoor: none}}
      - {set: {ac-outdoor.z: 1 m, f-ac.containment: none}, expect: fail}
      - {unset: [beacon.building, radome.building], set: {radome.x: 100, beacon.x: 105.9, f-beacon.containment: none}, expect: fail}
      - {unset: [beacon.building, radome.building], set: {radome.x: 100, beacon.x: 106, f-beacon.containment: none}, expect: pass}
      - {set: {f-beacon.from: ac-outdoor, f-ac.containment: none}, expect: fail, findings: {beacon: pass}}
      - {unset: [ac-outdoor.building], set: {ac-outdoor.x: 12, ac-outdoor.z: 1 m, f-beacon.from: ac-outdoor, f-ac.containment: none}, expect: fail}

  - id: qxt2-12.1-feeder-spd
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施的配电线路安装 SPD, en: SPD on the feeders of roof fixtures}
    requirement:
      zh: "屋面用电设施的配电线路上应安装 SPD"
      en: "The feeder of a roof fixture shall have an SPD"
    breach:
      zh: "{name}的配电线路上没有保护相线的有效 SPD"
      en: "The feeder of {name} has no working SPD on its phases"
    for: roof_loads
    where: exists(feeds)
    empty: not_applicable
    require: has_circuit_spd
    about: circuit_starts
    fix: {zh: 在该设施处或直接为其供电的配电盘内，为相线安装 SPD, en: "Fit an SPD on the phases at it, or in the panel that feeds it directly"}
    examples:
      - {expect: pass}
      - {remove: [spd-hvac, ac-outdoor], add: {power_spds: [{like: spd-rda, id: spd-beacon, at: beacon}]}, expect: pass}
      - {remove: [spd-hvac], expect: fail}
      - {unset: [power_spds], expect: unknown}
      - {remove: [spd-stairs], add: {feeders: [{like: f-ac, id: second, from: p-stairs}]}, expect: fail}
      - {remove: [f-beacon, f-ac], expect: not_applicable}
      - {set: {spd-hvac.modes: [N-PE]}, expect: fail}
      - {set: {spd-hvac.state: failed}, expect: fail}
      - {set: {f-beacon.from: ac-outdoor}, expect: pass}
      - {set: {f-beacon.from: ac-outdoor, spd-hvac.at: ac-outdoor}, expect: pass}
      - {set: {f-ac.from: transmitter}, expect: pass}
      - {set: {f-beacon.from: transmitter}, expect: fail}
      - {add: {feeders: [{like: f-ac, id: second, from: office-pc}]}, expect: fail}
      - {set: {f-ac+f-rpg.from: transmitter, f-transmitter.from: rpg, rpg.role: ups}, remove: [spd-rpg], expect: fail}

  # The clause names no mode, so an SPD between L and N alone is undecided, not a breach.
  - id: qxt2-12.1-spd-to-earth
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施的配电线路对地受 SPD 保护, en: Feeders of roof fixtures protected to earth}
    requirement:
      zh: "屋面用电设施配电线路上的 SPD 应保护相线对地"
      en: "The SPD on a roof fixture's feeder shall protect the phases to earth"
    for: roof_loads
    where: has_circuit_spd
    empty: not_applicable
    require: "protects_to_earth or all(s in circuit_starts: s.protects_to_earth) or unknown"
    about: "[spds, circuit_starts.spds]"
    fix: {zh: 补装 L-PE 或 N-PE 模式的 SPD, en: Add an SPD on L-PE or N-PE}
    undecided:
      zh: 该回路的 SPD 只有 L-N 模式，不能将电涌泄放入地。请核对并填全保护模式；确无对地模式的，请补装
      en: "The circuit's SPD is only between L and N, and leads no surge to earth. Check and list all its modes; if none goes to earth, add one"
    examples:
      - {expect: pass}
      - {set: {spd-hvac.modes: [L-PEN]}, expect: pass}
      - {set: {spd-hvac.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-hvac.modes: [L-N, N-PE]}, overrides: {three_plus_one_accepted: false}, expect: unknown}
      - {set: {spd-hvac.modes: [L-N]}, expect: unknown}
      - {set: {spd-hvac.modes: [L-N], spd-rda.at: beacon}, expect: unknown, findings: {beacon: pass}}
      - {set: {spd-hvac.modes: [N-PE], spd-rda.at: beacon, spd-rda.modes: [L-N]}, expect: unknown}
      - {set: {spd-stairs.modes: [L-N]}, add: {feeders: [{like: f-ac, id: second, from: p-stairs}]}, expect: unknown}
      - {remove: [spd-hvac], expect: not_applicable}

  - id: qxt2-12.3-auxiliary-systems
    clause: "12.3"
    level: shall
    title: {zh: 门禁、消防和监控系统的防雷击电磁脉冲措施, en: "Surge protection of access control, fire alarm and CCTV"}
    requirement:
      zh: "门禁、消防和视频监控系统应采取防雷击电磁脉冲措施"
      en: "Access control, fire alarm and CCTV shall be protected against surges"
    breach:
      zh: "{name}处没有有效的 SPD，也未采取其他防雷击电磁脉冲措施"
      en: "{name} has neither a working SPD nor any other protection against surges"
    for: auxiliary_systems
    empty: not_applicable
    require: exists(any_spds) or exists(lemp_measures)
    fix: {zh: 在该设备处安装 SPD，或采取屏蔽、隔离等措施并在记录中写明, en: "Fit an SPD at the equipment, or screen or isolate it and state that in the inventory"}
    examples:
      - {expect: pass}
      - {remove: [spd-cctv], set: {cctv.lemp_measures: 光纤隔离}, expect: pass}
      - {remove: [spd-cctv], set: {mdf.role: fire_alarm, cctv.role: other}, expect: pass}
      - {remove: [spd-cctv], expect: fail}
      - {remove: [spd-cctv], set: {cctv.role: access_control, cctv.lemp_measures: 无}, expect: fail}
      - {remove: [spd-cctv], set: {cctv.role: fire_alarm}, expect: fail}
      - {unset: [power_spds], expect: unknown}
      - {remove: [cctv], expect: not_applicable}
      - {remove: [spd-cctv], set: {mdf.role: fire_alarm, cctv.role: other, spd-phone.state: failed}, expect: fail}
      - {set: {spd-cctv.modes: [N-PE]}, expect: fail}

equivalent_mutants:
  - in: qxt2-12.1-spd-to-earth
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
