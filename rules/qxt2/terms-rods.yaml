# Terms that several chapters use: the platform, its rods and what they shelter.
format: 1

parameters:
  plan_tolerance:
    value: 0.5 m
    ours: true
    label: {zh: 平面位置的允许偏差, en: tolerance of a position in plan}
  level_tolerance:
    value: 1.5 m
    ours: true
    label: {zh: 杆底与屋面的最大高差（基座、女儿墙）, en: "farthest that a plinth or parapet puts a rod's base from its roof"}
  bracket_reach:
    value: 2 m
    ours: true
    label: {zh: 室外设施伸出外墙的最大距离, en: farthest that a fixture stands out from its building}

define:
  - name: buildings_under_radome
    label: {zh: 天线罩下方的建筑物, en: buildings beneath the radome}
    value: "select(b in buildings: stands_within(radome, b))"

  - name: platforms
    label: {zh: 天线平台所在建筑物, en: building that carries the antenna}
    cases:
      - {when: exists(radome.building), then: "[radome.building]"}
      # A tower may rise out of a podium, which is then beneath the radome too.
      - {then: "select(b in buildings_under_radome: all(other in buildings_under_radome: other == b or other.height <= b.height))"}

  - name: carrying_buildings
    of: rods
    label: {zh: 接闪杆所在的屋面, en: roof that the rod stands on}
    cases:
      - {when: exists(building), then: "[building]"}
      - {then: "select(b in buildings: distance_outside(this, b) <= plan_tolerance and base >= b.height - level_tolerance)"}

  - name: stands_on_building
    of: rods
    value: exists(carrying_buildings)

  - name: stands_on_platform
    of: rods
    value: "any(b in platforms: building == b or (top > b.height and b in carrying_buildings))"

  - name: stands_on_platform
    of: fixtures
    # One on a bracket outside the wall is on the platform if it reaches the roof's level.
    value: >-
      any(b in platforms: stands_within(this, b)
      or (z >= b.height and (building == b or distance_outside(this, b) <= bracket_reach)))

  - name: is_plainly_radar_rod
    of: rods
    # A finial that stays below the beam is a radar rod only if the radome's margin rests on it.
    value: purpose == radar or (stands_on_platform and not stays_below_beam)

  - name: other_tall_rods
    label: {zh: 高出天线平台的其他接闪杆, en: other rods that rise above the platform}
    value: "select(r in rods: not r.is_plainly_radar_rod and all(b in platforms: r.top > b.height))"

  - name: supporting_rods
    label: {zh: 天线罩的保护所依靠的其他接闪杆, en: other rods that the radome's margin rests on}
    value: margin_rests_on(radome, sphere_radius, other_tall_rods)

  - name: radar_rods
    label: {zh: 保护天线的接闪杆, en: rods that protect the antenna}
    value: "[select(r in rods: r.is_plainly_radar_rod), select(r in other_tall_rods: r in supporting_rods)]"

  - name: has_roof_mesh
    of: buildings
    value: roof_mesh <= 10×10 m or roof_mesh <= 12×8 m  # GB 50057, 4.3.1

  - name: earthed_conductors
    label: {zh: 已接地的接闪杆或接闪线, en: earthed rods or wires}
    value: "select(c in [rods, wires]: c.reaches_earth)"

  - name: is_earthed
    of: rods
    label: &earthed {zh: 已接地, en: earthed}
    value: reaches_earth

  - name: is_earthed
    of: wires
    label: *earthed
    value: reaches_earth or hangs_from(this, earthed_conductors, plan_tolerance)

  - name: is_earthed
    of: buildings
    label: *earthed
    value: down_conductors > 0 and exists(own_electrodes)

  - name: conducting_roofs
    label: {zh: 有接闪网或金属屋面的建筑物, en: buildings with a mesh or a metal roof}
    value: "select(b in buildings: b.has_roof_mesh or b.metal_roof == continuous)"

  # The facts `margin`, `roof_margin` and `margin_rests_on` let only these stop the sphere.
  - name: air_terminations
    label: {zh: 起保护作用的接闪器, en: air terminations that shelter}
    value: "select(t in [rods, wires, conducting_roofs]: not given(bonds) or t.is_earthed)"

  - name: protection_margin
    of: [radome, fixtures]
    label: {zh: 至保护范围边界的距离, en: distance to the edge of the protected zone}
    value: margin(this, sphere_radius)

equivalent_mutants:
  - in: other_tall_rods
    change: "value: not r.is_plainly_radar_rod → true"
    reason: Such a rod is a radar rod anyway. Leaving it out spares the sphere a search for each.
