# Clauses 12.1 and 12.3: lights, outdoor units and auxiliary systems.
format: 1

define:
  - name: roof_loads
    label: {zh: 航空障碍灯、装饰灯和空调室外机, en: lights and outdoor units}
    value: "fixtures(kind: [obstruction_light, decorative_light, ac_unit])"

  - name: any_spds
    of: equipment
    label: {zh: 设备处的 SPD, en: SPDs at the equipment}
    value: "[spds, signal_spds(at: this)]"

rules:
  - id: qxt2-12.1-protected-zone
    clause: "12.1"
    level: shall
    title: {zh: 灯具和空调室外机处于直击雷保护范围内, en: Lights and outdoor units inside the protected zone}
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

  - id: qxt2-12.1-feeder
    clause: "12.1"
    level: shall
    title: {zh: 灯具和空调室外机的配电线穿金属管, en: Feeders of lights and outdoor units in metal pipe}
    for: roof_loads
    where: not self_powered or exists(feeds)
    empty: not_applicable
    require:
      - exists(feeds)
      - "all(f in feeds: f.containment == metal_pipe)"
    fix: {zh: 将其配电线穿金属管敷设；若为自带电源，请在记录中注明, en: "Run its feeder in metal pipe; if it powers itself, say so in the inventory"}
    examples:
      - {expect: pass}
      - {remove: [f-beacon], set: {beacon.self_powered: true}, expect: pass}
      - {set: {f-beacon.containment: metal_trunking, beacon.self_powered: true}, expect: fail}
      - {remove: [f-beacon], expect: fail}
      - {unset: [f-ac.containment], expect: unknown}
      - {add: {feeders: [{like: f-ac, id: second, containment: none}]}, expect: fail}
      - {remove: [fixtures], expect: not_applicable}

  - id: qxt2-12.1-feeder-spd
    clause: "12.1"
    level: shall
    title: {zh: 灯具和空调室外机的配电线路安装 SPD, en: SPD on the feeders of lights and outdoor units}
    for: roof_loads
    where: exists(feeds)
    empty: not_applicable
    require: "exists(spds) or all(f in feeds: exists(f.from.spds))"
    about: feeds.from
    fix: {zh: 在该设施处或直接为其供电的配电盘内安装 SPD, en: "Fit an SPD at it, or in the panel that feeds it directly"}
    examples:
      - {expect: pass}
      - {remove: [spd-hvac, ac-outdoor], add: {power_spds: [{like: spd-rda, id: spd-beacon, at: beacon}]}, expect: pass}
      - {remove: [spd-hvac], expect: fail}
      - {unset: [power_spds], expect: unknown}
      - {remove: [spd-stairs], add: {feeders: [{like: f-ac, id: second, from: p-stairs}]}, expect: fail}
      - {remove: [f-beacon, f-ac], expect: not_applicable}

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
