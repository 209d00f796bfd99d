# Clause 4.2 and table B.1: shielding angles.
format: 1

parameters:
  beam_sector:
    value: 25°
    label: {zh: 波束方位两侧的范围, en: sector on either side of a beam}
  shielding_in_sector:
    value: 30°
    label: {zh: 波束方位附近的限值, en: limit near a beam}
  shielding_elsewhere:
    value: 40°
    label: {zh: 其他方位的限值, en: limit elsewhere}

define:
  - name: beam_turns  # B.1
    label: {zh: 各波束与定北角之差, en: the beams' turns from the north angle}
    value: "[0°, 90°, 180°, 270°]"

  - name: shielders
    label: {zh: 障碍物, en: obstacles}
    cases:
      - {when: not given(sightings) or not exists(sightings), then: obstacles}
      - {when: not given(obstacles), then: sightings}
      - {then: "[obstacles, sightings]"}

  - name: near_beam
    of: obstacles
    label: &near_beam {zh: 在波束方位附近, en: in a beam's sector}
    value: "any(turn in beam_turns: angle_off(this, siting.north_angle + turn) <= beam_sector)"

  - name: near_beam
    of: sightings
    label: *near_beam
    value: "any(turn in beam_turns: angle_between(bearing, siting.north_angle + turn) <= beam_sector)"

  - name: sighted_rise
    of: obstacles
    label: {zh: 由仰角推算的高度, en: height by the elevation}
    cases:
      - {when: given(measured_at), then: measured_at + distance * tan(elevation)}
      - {then: distance * tan(elevation)}

  - name: array_elevation
    of: obstacles
    label: {zh: 阵面处的仰角, en: elevation at the array}
    cases:
      - {when: not given(measured_at), then: elevation}
      - {when: given(distance), then: "atan(sighted_rise, distance)"}
      - {then: "seen_from_above(elevation, distance, -measured_at)"}

  - name: rise
    of: obstacles
    label: &rise {zh: 高出阵面的高度, en: height above the array}
    cases:
      - {when: not given(elevation), then: height, note: {zh: 按所填高度, en: as given}}
      - {when: not given(height), then: sighted_rise, note: {zh: 由仰角推算, en: from the elevation}}
      - {then: "max(height, sighted_rise)", note: &both {zh: 高度和仰角都已填写, en: both height and elevation are given}}

  - name: shielding_angle  # 3.4
    of: obstacles
    label: &shielding_angle {zh: 遮蔽角, en: shielding angle}
    cases:
      - {when: not given(elevation), then: "atan(height, distance)", note: {zh: 定义 3.4, en: definition 3.4}}
      - {when: not given(height) or not given(distance), then: array_elevation, note: {zh: 实测, en: measured}}
      - {then: "max(array_elevation, atan(height, distance))", note: *both}

  - name: shielding_angle
    of: sightings
    label: *shielding_angle
    value: atan(rise, distance)

  - name: shielding_limit
    of: [obstacles, sightings]
    label: {zh: 遮蔽角限值, en: shielding limit}
    cases:
      - when: [not given(near_beam), shielding_angle > shielding_elsewhere]
        then: shielding_elsewhere
        note: {zh: 不论方位, en: at any bearing}
      - {when: near_beam, then: shielding_in_sector, note: {zh: 条款 4.2, en: clause 4.2}}
      - {then: shielding_elsewhere, note: {zh: 条款 4.2, en: clause 4.2}}

  - name: lower_by
    of: [obstacles, sightings]
    label: &lower_by {zh: 需降低的高度, en: height to take off}
    value: round_up(rise - distance * tan(shielding_limit), 0.01 m)

  - name: move_by
    of: [obstacles, sightings]
    label: {zh: 需外移的距离, en: distance to move it}
    value: round_up(rise / tan(shielding_limit) - distance, 0.01 m)

  - name: excess_angle
    of: obstacles
    label: {zh: 超出的角度, en: angle in excess}
    value: shielding_angle - shielding_limit

  # Table B.1 takes the sine where the definition of the angle gives the tangent, and so is stricter.
  - name: tabled_height
    of: [obstacles, sightings]
    label: {zh: 表 B.1 的高度, en: height in table B.1}
    cases:
      - when: [distance == 100 m, shielding_limit == 40°]
        then: 64.3 m
        note: {zh: 表中唯一向上取整的数值, en: the one entry that is rounded up}
      - {then: distance * sin(shielding_limit), note: {zh: 表 B.1 按正弦计算, en: the table uses the sine}}

  - name: above_table
    of: [obstacles, sightings]
    label: *lower_by
    value: round_up(rise - tabled_height, 0.01 m)

  - name: by_angle_alone
    of: [obstacles, sightings]
    value: given(shielding_angle) and not given(distance)

rules:
  - id: qxt675-4.2-shielding
    clause: "4.2"
    level: shall
    title: {zh: 障碍物的遮蔽角, en: Shielding angle of an obstacle}
    requirement:
      zh: "波束方位两侧各{beam_sector}以内，障碍物的遮蔽角不应大于{shielding_in_sector}，其他方位不应大于{shielding_elsewhere}"
      en: "An obstacle's shielding angle shall not exceed {shielding_in_sector} within {beam_sector} of a beam, or {shielding_elsewhere} elsewhere"
    breach:
      zh: "{name}的遮蔽角达{shielding_angle}，该方位的限值为{shielding_limit}"
      en: "The shielding angle of {name} is {shielding_angle}, where the limit is {shielding_limit}"
    for: shielders
    where: not by_angle_alone
    empty: not_applicable
    require: shielding_angle <= shielding_limit
    fix: {zh: "将“{name}”降低 {lower_by}，或外移 {move_by}", en: "Lower {name} by {lower_by}, or move it {move_by} further out"}
    examples:
      # 20 m × tan 30° is 11.547 m, and 100 m × tan 40° is 83.910 m.
      - {set: {tree.height: 11.547 m, block.height: 83.909 m}, expect: pass}
      - {set: {tree.height: 11.548 m}, expect: fail}
      - {set: {block.height: 83.911 m}, expect: fail}
      # 62 m - 100 m × tan 30° is 4.265 m, and 62 m ÷ tan 30° is 107.387 m.
      - {set: {block.from_bearing: 35°}, expect: fail, holds: "any(x in obstacles: x.lower_by == 4.27 m and x.move_by == 7.39 m)"}
      - {set: {block.from_bearing: 35.01°, block.to_bearing: 74.99°}, expect: pass}
      - {set: {block.to_bearing: 75°}, expect: fail}
      - {set: {block.from_bearing: 215°, block.to_bearing: 216°}, expect: fail}
      - {set: {block.from_bearing: 164°, block.to_bearing: 165°}, expect: fail}
      - {set: {block.from_bearing: 254°, block.to_bearing: 255°}, expect: fail}
      - {set: {block.from_bearing: 305°, block.to_bearing: 306°}, expect: fail}
      - {set: {block.from_bearing: 344°, block.to_bearing: 345°}, expect: fail}
      - {set: {block.from_bearing: 125°, block.to_bearing: 126°}, expect: fail}
      - {set: {block.from_bearing: 320°, block.to_bearing: 60°}, expect: fail}
      - {set: {tree.elevation: 30°}, unset: [tree.height], expect: pass}
      - {set: {tree.elevation: 30.01°}, expect: fail}
      # 20 m × tan 20° is 7.279 m.
      - {set: {tree.elevation: 20°, tree.measured_at: 4.26 m}, unset: [tree.height], expect: pass}
      - {set: {tree.elevation: 20°, tree.measured_at: 4.27 m}, unset: [tree.height], expect: fail}
      - {set: {tree.elevation: 5°, tree.height: 12 m}, expect: fail}
      - {set: {chimney.vertical_angle: 45°}, expect: fail}
      - {set: {chimney.vertical_angle: 45°}, unset: [obstacles], expect: fail}
      - {set: {tree.height: 12 m}, unset: [sightings], expect: fail}
      # From the array's centre, 35° up: at 215° it is 25° from the beam at 190°.
      - {set: {chimney.offset: 0 m, chimney.vertical_angle: 35°, chimney.horizontal_angle: 25°}, expect: fail}
      - set: {chimney.offset: 0 m, chimney.vertical_angle: 35°, chimney.horizontal_angle: 25.01°}
        expect: pass
        holds: "all(x in sightings: x.bearing == 215.01°)"
      - {set: {tree.height: 20 m}, expect: fail, holds: "any(x in obstacles: x.shielding_angle == 45° and x.shielding_limit == 30°)"}
      - {set: {tree.elevation: 31°}, unset: [tree.distance], expect: pass, findings: {tree: none}}
      - {remove: [chimney], unset: [obstacles], expect: unknown}
      - {unset: [obstacles], expect: pass}
      - {unset: [sightings], expect: pass}
      - {remove: [tree, block, chimney], expect: not_applicable}
      - {unset: [obstacles, sightings], expect: unknown}
      - {unset: [tree.height], expect: unknown}
      - {unset: [tree.distance], expect: unknown}
      - {unset: [chimney.instrument_height], expect: unknown}
      - {unset: [siting.north_angle], expect: unknown}
      - {set: {block.height: 84 m}, unset: [siting.north_angle], expect: fail}

  - id: qxt675-4.2-elevation
    clause: "4.2"
    level: shall
    title: {zh: 只测了仰角的障碍物的遮蔽角, en: Shielding angle of an obstacle given by its elevation}
    requirement:
      zh: "波束方位两侧各{beam_sector}以内，障碍物的遮蔽角不应大于{shielding_in_sector}，其他方位不应大于{shielding_elsewhere}"
      en: "An obstacle's shielding angle shall not exceed {shielding_in_sector} within {beam_sector} of a beam, or {shielding_elsewhere} elsewhere"
    breach:
      zh: "{name}的遮蔽角达{shielding_angle}，该方位的限值为{shielding_limit}"
      en: "The shielding angle of {name} is {shielding_angle}, where the limit is {shielding_limit}"
    for: shielders
    where: by_angle_alone
    empty: not_applicable
    require: shielding_angle <= shielding_limit
    fix:
      zh: 降低或外移“{name}”，使其仰角减小 {excess_angle}；补填水平距离可算出需降低的高度
      en: Lower or move {name} until it stands {excess_angle} lower; give its distance to get that in metres
    setup: {set: {tree.elevation: 30°, block.elevation: 40°}, unset: [tree.height, tree.distance, block.distance]}
    examples:
      - {expect: pass}
      - {set: {tree.elevation: 30.01°}, expect: fail}
      - {set: {block.elevation: 40.01°}, expect: fail, holds: "any(x in obstacles: x.excess_angle == 0.01°)"}
      - {unset: [block.to_bearing], expect: unknown}
      - {unset: [tree.to_bearing], expect: pass}
      - {set: {tree.measured_at: 1 m}, expect: unknown}
      - {set: {tree.measured_at: -1 m}, expect: pass}
      - {remove: [tree, block], expect: not_applicable}

  - id: qxt675-B.3-height
    clause: B.3
    level: should
    title: {zh: 障碍物高度与距离（表 B.1）, en: Height against distance (table B.1)}
    requirement:
      zh: "障碍物高出阵面不宜超过{tabled_height}"
      en: "The obstacle should rise no more than {tabled_height} above the array"
    breach:
      zh: "{name}距阵面中心{distance}，高出阵面达{rise}"
      en: "At {distance} from the array's centre, {name} rises {rise} above it"
    for: shielders
    where: [not by_angle_alone, shielding_angle <= shielding_limit]
    empty: not_applicable
    require: rise <= tabled_height
    fix:
      zh: "“{name}”的遮蔽角合格，但高于表 B.1；宜再降低 {above_table}"
      en: "The angle of {name} passes, but its height exceeds table B.1; it should be lowered by {above_table}"
    examples:
      - {set: {tree.height: 10 m, block.height: 64.3 m}, expect: pass}
      - {set: {tree.height: 10.01 m}, expect: warn, holds: "any(x in obstacles: x.above_table == 0.01 m)"}
      - {set: {block.height: 64.31 m}, expect: warn}
      - {set: {block.distance: 200 m, block.height: 128.5 m}, expect: pass}
      - {set: {block.distance: 200 m, block.height: 128.6 m}, expect: warn}
      - {set: {tree.distance: 100 m, tree.height: 50.01 m}, expect: warn}
      - {set: {tree.elevation: 27°}, unset: [tree.height], expect: warn}
      - {set: {tree.elevation: 26°}, unset: [tree.height], expect: pass}
      - {set: {tree.elevation: 27°}, expect: warn}
      - {set: {tree.elevation: 26°}, expect: pass}
      - {set: {tree.elevation: 30°}, expect: warn}
      - {set: {tree.elevation: 5°, tree.height: 11 m}, expect: warn}
      - {set: {tree.elevation: 29°}, unset: [tree.height, tree.distance], expect: pass}
      - {set: {tree.height: 12 m}, remove: [block, chimney], expect: not_applicable}
      - {unset: [tree.height], expect: unknown}
