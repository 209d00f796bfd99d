# Terms that several chapters use: the platform, its rods and what they shelter.
format: 1

define:
  - name: platforms
    label: {zh: 天线平台所在建筑物, en: building that carries the antenna}
    cases:
      - {when: exists(radome.building), then: "[radome.building]"}
      - {then: "select(b in buildings: stands_within(radome, b))"}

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

  - name: protection_margin
    of: [radome, fixtures]
    label: {zh: 至保护范围边界的距离, en: distance to the edge of the protected zone}
    value: margin(this, sphere_radius)
