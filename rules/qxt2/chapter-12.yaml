# Clauses 12.1 and 12.3: lights, outdoor units and auxiliary systems.
format: 1

define:
  - name: is_aloft
    of: fixtures
    # Leaving out its building does not bring it down to the ground.
    value: >-
      exists(building) or any(b in buildings: stands_within(this, b)) or any(b in platforms: z >= b.height)
      or horizontal_distance(this, radome) <= radome.diameter / 2

  - name: roof_loads
    label: {zh: 屋面和天线罩上的用电设施, en: powered fixtures on a roof or on the radome}
    value: "select(f in fixtures: (f.kind in [obstruction_light, decorative_light, ac_unit] or exists(f.feeds)) and f.is_aloft)"

  - name: phase_spds
    of: [panels, equipment, fixtures]
    label: {zh: 相线上有效的 SPD, en: working SPDs on the phases}
    value: "conforming(s in spds: s.has_phase_mode)"

  - name: any_spds
    of: equipment
    label: {zh: 设备处有效的 SPD, en: working SPDs at the equipment}
    value: "[spds, conforming(s in signal_spds(at: this): s.is_working)]"

rules:
  - id: qxt2-12.1-protected-zone
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施处于直击雷保护范围内, en: Powered roof fixtures inside the protected zone}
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
    for: roof_loads
    where: not self_powered or exists(feeds)
    empty: not_applicable
    require:
      - exists(feeds)
      - "all(f in feeds: f.containment == metal_pipe)"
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
      - {set: {ac-outdoor.x: 10.3, ac-outdoor.z: 20 m, f-ac.containment: none}, expect: fail}
      - {unset: [beacon.building, radome.building], set: {radome.x: 100, beacon.x: 105.9, f-beacon.containment: none}, expect: fail}
      - {unset: [beacon.building, radome.building], set: {radome.x: 100, beacon.x: 106, f-beacon.containment: none}, expect: pass}

  - id: qxt2-12.1-feeder-spd
    clause: "12.1"
    level: shall
    title: {zh: 屋面用电设施的配电线路安装 SPD, en: SPD on the feeders of roof fixtures}
    for: roof_loads
    where: exists(feeds)
    empty: not_applicable
    require: "exists(phase_spds) or all(f in feeds: exists(f.from.phase_spds))"
    about: feeds.from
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

  - id: qxt2-12.3-auxiliary-systems
    clause: "12.3"
    level: shall
    title: {zh: 门禁、消防和监控系统的防雷击电磁脉冲措施, en: "Surge protection of access control, fire alarm and CCTV"}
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
