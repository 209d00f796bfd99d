# Clause 6.4: where the rods stand.
format: 1

parameters:
  storm_tolerance:
    value: 22.5°
    ours: true
    label: {zh: 视为位于雷暴来向上的最大夹角, en: greatest angle that counts as on the storm bearing}
  spacing_tolerance:
    value: 15°
    ours: true
    label: {zh: 视为均匀布置的最大夹角偏差, en: greatest departure from equal angles that counts as even}

define:
  - name: storm_offset
    label: {zh: 接闪杆方位与雷暴主要来向的最小夹角, en: least angle between a rod and the storm bearing}
    value: "min(r in rods_at_antenna: r.angle_off_storms)"

  - name: rods_at_antenna
    label: {zh: 天线平台上或天线近旁的接闪杆, en: rods on the platform or beside the antenna}
    # A low or distant rod takes no flash from the antenna, whatever its purpose says.
    value: "select(r in radar_rods: r.stands_on_platform or (not r.stays_below_beam and r.radome_clearance <= sphere_radius))"

  - name: angle_off_storms
    of: rods
    label: {zh: 与雷暴主要来向的夹角, en: angle from the storm bearing}
    value: angle_between(bearing(this, radome), station.storm_bearing)

  - name: spacing_error
    label: {zh: 相邻接闪杆夹角与均分角的最大偏差, en: greatest departure of the rods from equal angles}
    value: "max(r in radar_rods: abs(angle_to_next(r, radar_rods, radome) - 360° / count(radar_rods)))"

  - name: radome_clearance
    of: rods
    label: {zh: 至天线罩边缘的水平距离, en: horizontal distance to the edge of the radome}
    value: horizontal_distance(this, radome) - radome.diameter / 2

rules:
  - id: qxt2-6.4-storm-bearing
    clause: "6.4"
    level: shall
    title: {zh: 雷暴主要来向上的接闪杆, en: A rod toward the storms}
    requirement:
      zh: "雷暴主要来向上应设有一支接闪杆，方位偏差按不大于{storm_tolerance}掌握"
      en: "One rod shall stand toward the prevailing storms, taken as within {storm_tolerance} of their bearing"
    breach:
      - when: exists(radar_rods)
        zh: "雷暴主要来向上未设接闪杆，最近的一支偏离{storm_offset}"
        en: "No rod stands toward the prevailing storms; the nearest is {storm_offset} off"
      - when: not exists(radar_rods)
        zh: "未装设保护天线的接闪杆"
        en: "No rod protects the antenna"
    for: station
    require: storm_offset <= storm_tolerance
    about: radar_rods
    fix: {zh: 在雷暴主要来向上增设一支接闪杆，或调整现有接闪杆的位置, en: "Add a rod on the storm bearing, or move one there"}
    examples:
      - {set: {station.storm_bearing: 247.5°}, expect: pass}
      - {set: {station.storm_bearing: 247.6°}, expect: fail}
      - {set: {station.storm_bearing: 0°}, expect: fail}
      - {remove: [rod-sw, rod-nw, rod-ne, rod-se], expect: fail}
      - {unset: [station.storm_bearing], expect: unknown}
      - {set: {station.storm_bearing: 0°, rod-ridge-n.purpose: radar, rod-ridge-n.y: 50.9, rod-ridge-n.top: 45 m}, expect: pass}
      - {set: {station.storm_bearing: 0°, rod-ridge-n.purpose: radar, rod-ridge-n.y: 51, rod-ridge-n.top: 45 m}, expect: fail}
      - {set: {station.storm_bearing: 0°, rod-ridge-n.purpose: radar, rod-ridge-n.y: 20, rod-ridge-n.top: 8 m}, expect: fail}
      - {set: {rod-sw.top: 31 m}, expect: pass}

  - id: qxt2-6.4-even-spacing
    clause: "6.4"
    level: should
    title: {zh: 接闪杆均匀对称布置, en: Rods spread evenly}
    requirement:
      zh: "接闪杆宜环绕天线罩均匀布置，相邻夹角的偏差按不大于{spacing_tolerance}掌握"
      en: "The rods should be spread evenly round the radome, taken as within {spacing_tolerance} of equal angles"
    breach:
      zh: "接闪杆布置不均匀，相邻两杆的夹角与均分角最多相差{spacing_error}"
      en: "The rods are unevenly spread: one angle between them is {spacing_error} off the equal share"
    when: exists(radar_rods)
    for: station
    require: spacing_error <= spacing_tolerance
    about: radar_rods
    fix: {zh: 调整接闪杆位置，使其环绕天线罩均匀分布, en: Move the rods to equal angles around the radome}
    examples:
      - {expect: pass}
      # 8.660254 / 5 is the tangent of 60°, to the millionth of a degree.
      - {set: {rod-ne.x: 8.66025404, rod-ne.y: 5}, expect: pass}
      - {set: {rod-ne.x: 8.67, rod-ne.y: 5}, expect: warn}
      - {remove: [rod-ne], expect: warn}
      - {unset: [rod-ne.x], expect: unknown}
      # Two rods 60° apart fall 30° short of a right angle; the other gaps are 100° each.
      - {set: {rod-ne.x: 5, rod-ne.y: 8.66, rod-nw.x: -5, rod-nw.y: 8.66, rod-se.x: 7.66, rod-se.y: -6.43, rod-sw.x: -7.66, rod-sw.y: -6.43}, expect: warn}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-6.4-on-structure
    clause: "6.4"
    level: should
    attested: true
    title: {zh: 接闪杆基础设在梁或柱上, en: Rod bases on beams or columns}
    requirement:
      zh: "接闪杆的基础宜设在结构梁或结构柱上"
      en: "A rod's base should rest on a beam or a column"
    breach:
      zh: "{name}的基础未设在梁或柱上"
      en: "The base of {name} rests on neither a beam nor a column"
    for: radar_rods
    where: stands_on_building
    empty: not_applicable
    require: on_beam_or_column
    fix: {zh: 将接闪杆基础移至结构梁或结构柱上, en: Move the base of the rod onto a beam or a column}
    examples:
      - {expect: pass}
      - {set: {rod-nw.on_beam_or_column: false}, expect: warn}
      - {set: {rod-nw.on_beam_or_column: false}, unset: [rod-nw.building], expect: warn}
      - {set: {rod-nw.on_beam_or_column: false, rod-nw.x: -12, rod-nw.base: 0 m}, unset: [rod-nw.building], expect: pass}
      - {unset: [rod-nw.on_beam_or_column], expect: unknown}
      - {set: {rod-nw.on_beam_or_column: false, rod-nw.building: office}, expect: warn}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-6.4-radome-clearance
    clause: "6.4"
    level: should
    title: {zh: 接闪杆与天线罩的水平距离, en: Distance from rod to radome}
    requirement:
      zh: "接闪杆与天线罩边缘的水平距离不宜小于{radome_clearance >=}"
      en: "A rod should stand at least {radome_clearance >=} from the radome's edge"
    breach:
      zh: "{name}与天线罩边缘的水平距离仅{radome_clearance}"
      en: "{name} stands only {radome_clearance} from the radome's edge"
    for: radar_rods
    empty: not_applicable
    require: radome_clearance >= 3 m
    fix: {zh: "将接闪杆外移，使{required}", en: "Move the rod outward: {required}"}
    examples:
      - {set: {rod-ne.x: 8.9, rod-ne.y: 0}, expect: pass}
      - {set: {rod-ne.x: 8.899, rod-ne.y: 0}, expect: warn}
      - {unset: [radome.diameter], expect: unknown}
      - {remove: [rods], expect: not_applicable}
