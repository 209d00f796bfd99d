# Annex B: readings of a total station that stands on a beam's line, reduced to the array's centre.
# These are the annex's triangles in rectangular form, which also keeps the side that the arc cosine of formula B.6 loses.
format: 1

define:
  - name: level_distance
    of: sightings
    label: {zh: 仪器至障碍物的水平距离, en: horizontal distance from the instrument}
    value: slope_distance * cos(vertical_angle)

  - name: along_beam
    of: sightings
    label: {zh: 沿波束方位的距离, en: distance along the beam's line}
    value: offset + level_distance * cos(horizontal_angle)

  - name: across_beam
    of: sightings
    label: {zh: 偏离波束方位的距离, en: distance across the beam's line}
    value: level_distance * sin(horizontal_angle)

  - name: distance
    of: sightings
    label: {zh: 至阵面中心的水平距离, en: horizontal distance from the array's centre}
    value: hypot(along_beam, across_beam)

  - name: rise
    of: sightings
    label: {zh: 高出阵面的高度, en: height above the array}
    value: instrument_height + slope_distance * sin(vertical_angle)

  - name: turn_from_beam
    of: sightings
    label: {zh: 与所在波束的夹角, en: angle from its beam}
    value: atan(across_beam, along_beam)

  - name: bearing
    of: sightings
    label: {zh: 方位角, en: bearing}
    value: beam_bearing + turn_from_beam

  - name: off_beam_line
    of: sightings
    label: {zh: 架设方位与最近波束的夹角, en: angle from the instrument's line to the nearest beam}
    value: "min(turn in beam_turns: angle_between(beam_bearing, siting.north_angle + turn))"

rules:
  - id: qxt675-B.1-placing
    clause: B.1
    level: shall
    title: {zh: 全站仪的架设位置, en: Where the total station stood}
    requirement:
      zh: "全站仪应架在波束方位的延长线上，距阵面中心不超过{offset <=}，所测障碍物偏离该波束不超过{abs(turn_from_beam) <=}"
      en: "The total station shall stand on a beam's line within {offset <=} of the array's centre, and sight obstacles within {abs(turn_from_beam) <=} of that beam"
    breach:
      - unmet: offset
        zh: "所对应的全站仪架设点距阵面中心达{offset}"
        en: "was sighted {offset} from the array's centre"
      - unmet: off_beam_line
        zh: "所对应的全站仪架设点偏离波束方位{off_beam_line}"
        en: "was sighted from {off_beam_line} off a beam's line"
      - unmet: abs(turn_from_beam)
        zh: "偏离测站所在的波束达{abs(turn_from_beam)}"
        en: "stands {abs(turn_from_beam)} off the beam from which it was sighted"
    when: given(sightings)
    for: sightings
    empty: not_applicable
    require:
      - offset <= 30 m
      - off_beam_line == 0°
      - abs(turn_from_beam) <= 45°
    fix:
      zh: 将全站仪架在最靠近“{name}”的波束延长线上重测
      en: "Sight {name} again from the line of the beam nearest to it"
    examples:
      - {set: {chimney.offset: 30 m}, expect: pass}
      - {set: {chimney.offset: 30.01 m}, expect: fail}
      - {set: {chimney.beam_bearing: 280°}, expect: pass}
      - {set: {chimney.beam_bearing: 190.1°}, expect: fail}
      - {set: {chimney.offset: 0 m, chimney.horizontal_angle: -45°}, expect: pass}
      - {set: {chimney.offset: 0 m, chimney.horizontal_angle: -45.01°}, expect: fail}
      - {set: {chimney.offset: 0 m, chimney.horizontal_angle: 45.01°}, expect: fail}
      # 20 m out along the line and 20 m to its side.
      - {set: {chimney.offset: 20 m, chimney.horizontal_angle: 90°, chimney.vertical_angle: 60°, chimney.slope_distance: 40 m}, expect: pass}
      - {set: {chimney.offset: 19.9 m, chimney.horizontal_angle: 90°, chimney.vertical_angle: 60°, chimney.slope_distance: 40 m}, expect: fail}
      - {remove: [chimney], expect: not_applicable}
      - {unset: [sightings], expect: not_applicable}
      - {unset: [chimney.offset], expect: unknown}

equivalent_mutants:
  - in: off_beam_line
    change: "value: siting.north_angle + turn → siting.north_angle - turn"
    reason: &mirrored The four beams are the same four counted the other way round.
  - {in: near_beam, change: "value: siting.north_angle + turn → siting.north_angle - turn", reason: *mirrored}  # of obstacles
  - {in: near_beam, change: "value: siting.north_angle + turn → siting.north_angle - turn", reason: *mirrored}  # of sightings
