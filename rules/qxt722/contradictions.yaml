# Where the record of an X-band site contradicts itself or its tiles, or leaves nothing to check.
format: 1

parameters:
  altitude_tolerance:
    value: 50 m
    ours: true
    label: {zh: 台站海拔与高程数据之差的容许值, en: tolerance between the altitude and the tiles}
  summit_slope:  # A cell averages its ground, so a coarse tile cuts more off a summit.
    value: 0.25
    ours: true
    label: {zh: 该容许值随格距增加的比例, en: share of a cell's size that is added to that tolerance}
  elevation_tolerance:
    value: 0.2°
    ours: true
    label: {zh: 仰角与高度不一致的容许角度, en: tolerance between an elevation and a height}
  height_tolerance:
    value: 2 m
    ours: true
    label: {zh: 仰角与高度不一致的容许高差, en: the same tolerance as a height}

define:
  - name: elevation_by_height
    of: obstacles
    label: {zh: 由高度推算的仰角, en: elevation by the height}
    value: atan(height - earth_drop - measured_at, distance)

rules:
  - id: qxt722-5.1-no-key-sector
    clause: "5.1"
    title: {zh: 没有重点监测方位，净空无从核查, en: There is no key sector in which to check the clearance}
    for: siting
    doubt_if: sectors_width(key_sectors) == 0°
    doubts: [key_sectors]
    fix:
      zh: 填写天气系统主要来向和重点服务区域的起止方位；各方位同等重要的，填 0～360
      en: Give the bearings from which the weather comes and of the areas served; 0～360 if all matter alike
    examples:
      - {expect: not_applicable}
      - {set: {siting.key_sectors: [[0, 360]]}, expect: not_applicable}
      - {set: {siting.key_sectors: []}, expect: unknown, doubted: [siting.key_sectors]}

  - id: qxt722-5.1-altitude
    clause: "5.1"
    title: {zh: 台站海拔与高程数据中站址的地面相差过大, en: The station's altitude is far from the tiles' ground at the site}
    for: tile_ground
    doubt_if: abs(station.altitude - ground_altitude) > altitude_tolerance + summit_slope * cell_size
    doubts: [station.altitude]
    fix:
      zh: 核对经纬度和海拔，海拔应为地面的海拔，塔楼的高度计入馈源高度；均无误的，换用更精细的高程数据
      en: Check the position and the altitude, which is the ground's, since a tower counts in the feed height; if both are right, use finer tiles
    examples:
      - {expect: not_applicable, holds: [altitude_tolerance == 50 m, summit_slope == 0.25]}

  - id: qxt722-5.1-height
    clause: "5.1"
    title: {zh: 障碍物的高度与仰角、距离不符, en: An obstacle's height disagrees with its elevation and distance}
    when: type != wind_profiler
    for: obstacles
    doubt_if: >-
      abs(elevation - elevation_by_height) > elevation_tolerance
      and distance * abs(tan(elevation) - tan(elevation_by_height)) > height_tolerance
    doubts: [{cell: elevation, or: elevation_by_height}]
    fix: {zh: 核对这三项，高度自台站海拔起算；也可只填高度和仰角之一, en: "Check all three; the height is above the station's altitude. One of height and elevation is enough"}
    examples:
      # The hill is 596.59 m high at 1°.
      - {set: {hill.height: 596.59 m, hill.elevation: 0.801°}, expect: not_applicable}
      - {set: {hill.height: 596.59 m, hill.elevation: 0.799°}, expect: unknown, doubted: [hill.elevation]}
      - {set: {hill.height: 596.59 m, hill.elevation: 1.201°}, expect: unknown}
      - {set: {mast.distance: 100 m, mast.elevation: 45°, mast.height: 121.99 m}, expect: not_applicable}
      - {set: {mast.distance: 100 m, mast.elevation: 45°, mast.height: 122.01 m}, expect: unknown}
      # At 17 km the earth drops 17 m, so this top is level with the instrument.
      - {set: {hill.distance: 17 km, hill.height: 37 m, hill.elevation: 0.2°}, expect: not_applicable}
      - {set: {hill.distance: 17 km, hill.height: 37 m, hill.elevation: 45°}, overrides: {height_tolerance: 17000 m}, expect: not_applicable}
      - {set: {hill.height: 9 m, station.type: wind_profiler, station.standards: qxt722}, expect: not_applicable}

  - id: qxt722-5.1-sightings
    clause: "5.1"
    title: {zh: 全站仪读数只用于风廓线雷达，未计入净空, en: Total-station readings are for wind profilers and do not count in the clearance}
    when: type != wind_profiler and qxt675 not in standards
    for: sightings
    doubt_if: "true"
    doubts: [this]
    fix: {zh: 将这一遮挡物改填在“障碍物”中, en: List it under obstacles instead}
    setup: {add: {sightings: [{id: chimney, vertical_angle: 24°}]}}
    examples:
      - {expect: unknown, doubted: [chimney]}
      - {set: {station.standards: qxt675}, expect: not_applicable}
      - {set: {station.type: wind_profiler, station.standards: qxt722}, expect: not_applicable}

  - id: qxt722-5.2.2-road
    clause: 5.2.2
    title:
      zh: 站址概况中的道路近于公路的安全距离，干扰源中却没有这条公路
      en: The site description has a road within a highway's safe distance, but the interference sources lack it
    for: site_description
    doubt_if: >-
      road_distance < highway_distance
      and not any(x in interference_sources: x.kind == highway and x.distance < highway_distance)
    doubts: [road_distance]
    fix: {zh: 核对距县级以上道路的距离；属实的，将这条公路列入干扰源, en: "Check the distance to the road; if it is right, list the road as an interference source"}
    setup: {set: {site_description.road_distance: 259 m}}
    examples:
      - {expect: unknown, doubted: [site_description.road_distance]}
      - {set: {site_description.road_distance: 260 m}, expect: not_applicable}
      - {set: {road.distance: 260 m}, expect: unknown}
      - {set: {road.distance: 259 m}, expect: not_applicable}

equivalent_mutants:
  - in: qxt722-5.1-altitude
    change: "doubt_if: abs(station.altitude - ground_altitude) > altitude_tolerance + summit_slope * cell_size → not (abs(station.altitude - ground_altitude) > altitude_tolerance + summit_slope * cell_size)"
    reason: &tiles Equivalent only without tiles, which examples cannot read without the terrain extra. test_siting_horizon.py tries this rule on tiles.
  - in: qxt722-5.1-altitude
    change: "doubt_if: abs(station.altitude - ground_altitude) > altitude_tolerance + summit_slope * cell_size → false"
    reason: *tiles
  - in: qxt722-5.1-altitude
    change: "doubt_if: abs(station.altitude - ground_altitude) > altitude_tolerance + summit_slope * cell_size → abs(station.altitude - ground_altitude) >= altitude_tolerance + summit_slope * cell_size"
    reason: *tiles
  - in: qxt722-5.1-altitude
    change: "doubt_if: abs(station.altitude - ground_altitude) → (station.altitude - ground_altitude)"
    reason: *tiles
  - in: qxt722-5.1-altitude
    change: "doubt_if: station.altitude - ground_altitude → station.altitude + ground_altitude"
    reason: *tiles
  - in: qxt722-5.1-altitude
    change: "doubt_if: altitude_tolerance + summit_slope * cell_size → altitude_tolerance - summit_slope * cell_size"
    reason: *tiles
