# Clause 5.1 with formula B.1: what blocks the beam in the key sectors.
format: 1

define:
  - name: feed_elevation
    of: obstacles
    label: &feed_elevation {zh: 馈源处的仰角, en: elevation at the feed}
    cases:
      - when: [not given(elevation), given(height)]
        then: atan(height - earth_drop - siting.feed_height, distance)
        note: {zh: 由高度推算, en: from the height}
      - when: measured_at == siting.feed_height
        then: elevation
        note: {zh: 在馈源高度测得, en: measured at the feed's height}
      - then: seen_from_above(elevation, distance, siting.feed_height - measured_at)
        note: {zh: 公式 B.1, en: formula B.1}

  - name: earth_drop
    of: obstacles
    label: {zh: 地球曲率造成的下降, en: drop with the earth's curve}
    value: distance * (distance / effective_earth_radius) / 2

  - name: has_tiles
    value: given(siting.tiles) and exists(siting.tiles)

  - name: below_feed
    of: siting
    label: {zh: 逐度测量的仪器低于馈源的高度, en: depth of the record's instrument below the feed}
    value: feed_height - skyline_measured_at

  # From another height than the feed's, a reading only bounds the horizon. Tiles or a list tell the rest.
  - name: feed_elevation
    of: skyline
    label: *feed_elevation
    cases:
      - when: [not given(obstacles), siting.below_feed < 0 m, unknown]
        then: 90°
        note: {zh: 自高处测量，近处的遮挡可能漏测, en: "from higher up, nearer things may be overlooked"}
      - when: [not given(obstacles), not has_tiles, distance < clearance_range, unknown]
        then: seen_from_above(elevation, clearance_range, siting.below_feed)
        note: {zh: 其后可能藏有的遮挡, en: what it may hide}
      - then: seen_from_above(elevation, distance, siting.below_feed)

  - name: is_seen_past
    of: obstacles
    value: >-
      has_tiles or (has_bearing_record and siting.below_feed <= 0 m) or any(x in obstacles:
      x.distance > distance and angle_off(x, from_bearing) == 0° and angle_off(x, to_bearing) == 0°)

  # The feed looks over it, but the instrument could not.
  - name: hides_unsurveyed
    of: obstacles
    value: >-
      given(elevation) and block_elevation <= 0°
      and seen_from_above(elevation, clearance_range, siting.feed_height - measured_at) > siting.beam_edge
      and not is_seen_past

  - name: block_elevation
    of: obstacles
    label: {zh: 遮挡仰角, en: block elevation}
    value: feed_elevation - siting.beam_edge

  - name: excess_height
    of: obstacles
    label: {zh: 需降低的高度, en: height to take off}
    value: round_up(distance * (sin(feed_elevation) - sin(siting.beam_edge + block_elevation_limit)), 0.01 m)

  - name: blocks
    of: obstacles
    value: distance <= clearance_range and (block_elevation > 0° or (hides_unsurveyed and unknown))

  # A reading is the highest thing at its bearing. If that is out of range, it may hide a lower one in range,
  # which only a list of obstacles rules out.
  - name: blocks
    of: [skyline, terrain_bearings]
    value: feed_elevation > siting.beam_edge and (distance <= clearance_range or (not given(obstacles) and unknown))

  - name: blocks
    of: unrecorded_arcs
    value: unknown

  - name: has_bearing_record
    value: given(skyline) and exists(skyline)

  - name: listed_obstacles
    label: {zh: 障碍物, en: obstacles}
    cases:
      - {when: given(obstacles) or not has_bearing_record, then: obstacles}
      - {then: nothing}  # The bearing record stands in for the list.

  - name: recorded_bearings
    label: {zh: 逐度遮挡记录, en: bearing record}
    cases:
      - {when: has_bearing_record, then: "[skyline, unrecorded_arcs]"}
      - {then: nothing}

  - name: near_terrain
    label: {zh: 地形, en: terrain}
    cases:
      - {when: has_tiles, then: "terrain_above(siting.beam_edge, clearance_range, effective_earth_radius)"}
      - {then: nothing}

  - name: blocked_bearings
    label: {zh: 受遮挡的方位, en: blocked bearings}
    value: "[select(x in recorded_bearings: x.blocks), near_terrain]"

  - name: blockers
    label: {zh: 遮挡物, en: things that block}
    value: "[select(x in listed_obstacles: x.blocks), blocked_bearings]"

  - name: blocked_arcs
    label: {zh: 受遮挡的方位区间, en: blocked arcs}
    value: arcs_of(blockers, siting.key_sectors)

  - name: blocked_total
    label: {zh: 遮挡方位角之和, en: sum of the block azimuths}
    report: true
    value: angle_covered(blockers, siting.key_sectors)

  - name: highest_elevation
    of: arcs
    label: {zh: 馈源处的最大仰角, en: highest elevation at the feed}
    value: "max(x in things: x.feed_elevation)"

  - name: block_elevation
    of: arcs
    label: {zh: 最大遮挡仰角, en: greatest block elevation}
    value: highest_elevation - siting.beam_edge

  - name: greatest_block_elevation
    label: {zh: 重点方位的最大遮挡仰角, en: greatest block elevation in the key sectors}
    cases:
      - {when: exists(blocked_arcs), then: "max(arc in blocked_arcs: arc.block_elevation)"}
      - {then: 0°}

rules:
  - id: qxt722-5.1-elevation
    clause: "5.1"
    level: shall
    title: {zh: 障碍物的遮挡仰角, en: Block elevation of an obstacle}
    requirement:
      zh: "重点监测方位{clearance_range}以内，障碍物的遮挡仰角不应大于{block_elevation_limit}"
      en: "In the key sectors, no obstacle within {clearance_range} shall have a block elevation above {block_elevation_limit}"
    breach:
      zh: "{name}的遮挡仰角达{block_elevation}"
      en: "The block elevation of {name} is {block_elevation}"
    for: listed_obstacles
    where: [distance <= clearance_range, "lies_in(this, siting.key_sectors)"]
    empty: not_applicable
    require: block_elevation <= block_elevation_limit
    fix:
      zh: 将“{name}”降低 {excess_height}，或将馈源抬高同样的高度，否则另选站址
      en: Lower {name} by {excess_height}, or raise the feed by as much, or choose another site
    examples:
      - {set: {hill.elevation: 1°}, expect: pass}
      - {set: {hill.elevation: 1.001°}, expect: fail}
      - {set: {hill.elevation: 1.5°, siting.lowest_elevation: 1°}, expect: pass}
      - {set: {hill.elevation: 1.501°, siting.lowest_elevation: 1°}, expect: fail}
      # 30 km × (sin 1.7° - sin 1.5°) is 104.679 m.
      - set: {hill.elevation: 1.7°, siting.lowest_elevation: 1°}
        expect: fail
        holds: ["any(x in obstacles: x.excess_height == 104.68 m)", greatest_block_elevation == 1.2°]
      - {set: {mast+hill.elevation: -1°}, expect: pass, holds: greatest_block_elevation == 0°}
      - {set: {hill.elevation: 0.901°, siting.beam_width: 1.2°}, expect: fail}
      # 20 m higher, a thing 2 km away is 0.573° lower.
      - {set: {mast.elevation: 1.573°, mast.measured_at: 0 m}, expect: pass}
      - {set: {mast.elevation: 1.574°, mast.measured_at: 0 m}, expect: fail}
      - {set: {mast.elevation: 0.43°, mast.measured_at: 40 m}, expect: fail}
      - {set: {far-range.elevation: 3°, far-range.distance: 50 km}, expect: fail}
      - {set: {far-range.elevation: 3°, far-range.distance: 50.001 km}, expect: pass}
      - {set: {mountain.to_bearing: 200°}, expect: pass}
      - {set: {mountain.to_bearing: 200.01°}, expect: fail}
      - {set: {siting.key_sectors: [[100, 120]]}, expect: not_applicable}
      - {unset: [mountain.elevation, mountain.distance], expect: pass}
      - {unset: [hill.elevation], expect: unknown}
      # 20 m + 30 km × tan 1° + (30 km)² ÷ 17000 km is 596.59 m.
      - {set: {hill.height: 596.5 m}, unset: [hill.elevation], expect: pass}
      - {set: {hill.height: 596.7 m}, unset: [hill.elevation], expect: fail}
      - {set: {hill.height: 596.7 m}, expect: pass}
      - {unset: [hill.measured_at], expect: unknown}
      - {unset: [siting.key_sectors], expect: unknown}
      - {unset: [obstacles], expect: unknown}
      - {unset: [obstacles], add: {skyline: []}, expect: unknown}
      - {unset: [obstacles], add: {skyline: [{id: all, bearing: 0, last_bearing: 359, elevation: 0}]}, expect: not_applicable}
      - {set: {hill.elevation: 2°}, add: {skyline: [{id: all, bearing: 0, last_bearing: 359, elevation: 0}]}, expect: fail}

  - id: qxt722-5.1-horizon
    clause: "5.1"
    level: shall
    title: {zh: 逐度记录和地形的遮挡仰角, en: Block elevation in the bearing record and the terrain}
    requirement:
      zh: "重点监测方位{clearance_range}以内，地形和逐度实测的遮挡仰角不应大于{block_elevation_limit}"
      en: "In the key sectors, neither the terrain nor a reading within {clearance_range} shall have a block elevation above {block_elevation_limit}"
    breach:
      zh: "{name}的遮挡仰角达{block_elevation}"
      en: "The block elevation at {name} is {block_elevation}"
    for: arcs_of(blocked_bearings, siting.key_sectors)
    empty: not_applicable
    require: block_elevation <= block_elevation_limit
    fix: {zh: "抬高馈源或另选站址", en: "Raise the feed or choose another site"}
    undecided: &uncovered
      zh: >-
        部分重点方位的遮挡不明，见遮挡角分布图。仪器被近处物体挡住的，请在馈源高度补测、提供高程数据或列出其后的障碍物；逐度记录或高程数据不全的，请补齐，数据之外是海面的请注明；上传的记录不读取高程文件
      en: >-
        Some key bearings are not known; the blockage chart shows which. Where a near thing hid the view, measure from the feed's
        height, name tiles or list what stands behind it. Fill any gaps of the bearing record or the tiles, or say where open sea lies.
        An upload reads no tiles
    setup:
      set: {siting.skyline_measured_at: 20 m}
      unset: [obstacles]
      add:
        skyline:
          - {id: before, bearing: 0, last_bearing: 239, elevation: 0°}
          - {id: peak, bearing: 240, last_bearing: 241, elevation: 1°, distance: 2 km}
          - {id: after, bearing: 242, last_bearing: 359, elevation: 0°}
    examples:
      # The terrain is seen from this altitude, on the earth whose radius formula C.1 gives squared.
      - expect: pass
        holds: [siting.feed_altitude == 106 m, effective_earth_radius * effective_earth_radius == 72250000 km * 1 km]
      - {set: {peak.elevation: 1.001°}, expect: fail}
      - {set: {peak.elevation: 1.001°, after.elevation: 0.1°, after.distance: 1 km}, expect: fail}
      - {remove: [before, peak, after], expect: not_applicable}
      - {set: {peak.elevation: 1.5°, siting.lowest_elevation: 1°}, expect: pass}
      - {set: {peak.elevation: 1.573°, siting.skyline_measured_at: 0 m}, add: {obstacles: []}, expect: pass}
      # From 20 m lower, what hides behind it at 50 km is only 0.023° lower at the feed.
      - {set: {peak.elevation: 1.022°, siting.skyline_measured_at: 0 m}, expect: pass}
      - {set: {peak.elevation: 1.024°, siting.skyline_measured_at: 0 m}, expect: unknown}
      - {set: {peak.elevation: 10°, peak.distance: 60 m, siting.skyline_measured_at: 0 m}, expect: unknown}
      - {set: {siting.skyline_measured_at: 20.01 m, before+after.elevation: -1°, before+after.distance: 9 km, peak.elevation: 0.5°}, expect: unknown}
      - {set: {siting.skyline_measured_at: 21 m, before+after.elevation: -1°, before+after.distance: 9 km, peak.elevation: 0.5°}, add: {obstacles: []}, expect: pass}
      - {set: {peak.elevation: 1.574°, siting.skyline_measured_at: 0 m}, expect: fail}
      - {set: {peak.elevation: 2°, peak.distance: 50 km}, expect: fail}
      - {set: {peak.elevation: 2°, peak.distance: 50.001 km}, expect: unknown}
      - {set: {peak.elevation: 2°, peak.distance: 50.001 km}, add: {obstacles: []}, expect: not_applicable}
      - {set: {peak.elevation: 2°, peak.distance: 60 km, siting.skyline_measured_at: 0 m}, expect: unknown, holds: "any(x in skyline: x.feed_elevation > 1.98°)"}
      - set: {peak.elevation: 1.5°, siting.skyline_measured_at: 0 m, siting.tiles: N31E117.hgt}
        unset: [station.latitude]
        expect: unknown
        holds: "all(x in skyline: x.feed_elevation < 1°)"
      - {set: {peak.elevation: 0°}, expect: not_applicable}
      - {set: {after.bearing: 243}, expect: unknown}
      - {set: {after.bearing: 243, peak.elevation: 1.1°}, expect: fail}
      - {set: {after.last_bearing: 290}, expect: pass}
      - {set: {after.last_bearing: 289}, expect: unknown}
      - {unset: [siting.skyline_measured_at], expect: unknown}
      - {unset: [skyline], expect: not_applicable}
      - {set: {siting.tiles: N31E117.hgt}, unset: [skyline, station.latitude], expect: unknown}

  - id: qxt722-5.1-width
    clause: "5.1"
    level: shall
    title: {zh: 单个遮挡方位角, en: Each block azimuth}
    requirement:
      zh: "重点监测方位内，每处遮挡的方位角不应大于{width <=}"
      en: "In the key sectors, no blockage shall be wider than {width <=}"
    breach:
      zh: "{name}连续遮挡达{width}"
      en: "The blockage at {name} is {width} wide"
    for: blocked_arcs
    empty: not_applicable
    require: width <= 2°
    fix: {zh: "抬高馈源、清除遮挡物或另选站址", en: "Raise the feed, clear the obstacle or choose another site"}
    undecided: *uncovered
    examples:
      - {set: {mast.to_bearing: 212°}, expect: pass}
      - {set: {mast.to_bearing: 212.001°}, expect: fail}
      - {set: {mast.to_bearing: 240°, mast.elevation: 0°}, expect: pass}
      - {set: {mast.to_bearing: 240°, mast.elevation: 0.001°}, expect: fail}
      - {set: {mast.from_bearing: 150°, mast.to_bearing: 202°}, expect: pass}
      - {set: {mast.from_bearing: 249°, mast.to_bearing: 250°}, expect: fail}
      - {set: {mast.from_bearing: 249°, mast.to_bearing: 249.99°}, expect: pass}
      - set: {siting.key_sectors: [[340, 15]], mast.from_bearing: 358.5°, mast.to_bearing: 360°, hill.from_bearing: 0°, hill.to_bearing: 1°}
        expect: fail
      - {set: {far-range.distance: 50 km}, expect: fail}
      - {set: {far-range.distance: 50.001 km}, expect: pass}
      - {set: {mast+hill.elevation: 0°}, expect: not_applicable}
      - {unset: [far-range.distance], expect: unknown}
      - {unset: [mast.to_bearing], expect: unknown}
      - {add: {obstacles: [&trees {id: trees, from_bearing: 230°, to_bearing: 240°, elevation: 10°, distance: 60 m, measured_at: 0 m}]}, expect: unknown}
      - {add: {obstacles: [*trees]}, set: {siting.tiles: [], siting.skyline_measured_at: 20 m}, expect: unknown}
      - {add: {obstacles: [*trees]}, set: {trees.elevation: 30°, trees.distance: 40 m}, expect: unknown}
      - {add: {obstacles: [*trees]}, set: {trees.elevation: 0.02°, trees.measured_at: 10 m}, expect: unknown}
      - {set: {mast.elevation: 0.6°, mast.measured_at: 0 m}, expect: pass, holds: &all_seen "not any(x in obstacles: x.hides_unsurveyed)"}
      - {add: {obstacles: [*trees]}, set: {siting.tiles: N31E117.hgt}, unset: [station.latitude], expect: unknown, holds: *all_seen}
      - {remove: [obstacles], unset: [siting.beam_width], expect: not_applicable}
      - {add: {obstacles: [*trees]}, set: {trees.elevation: 0.022°}, expect: pass}
      - {add: {obstacles: [*trees]}, set: {trees.elevation: 0.024°}, expect: unknown}
      - {add: {obstacles: [*trees]}, set: {trees.height: 10 m}, unset: [trees.elevation], expect: pass}
      - {add: {obstacles: [*trees]}, set: {far-range.from_bearing: 230°}, expect: pass}
      - {add: {obstacles: [*trees]}, set: {far-range.from_bearing: 230.01°}, expect: unknown}
      - {add: {obstacles: [*trees]}, set: {far-range.from_bearing: 230°, far-range.to_bearing: 239.99°}, expect: unknown}
      - {add: {obstacles: [*trees], skyline: [&clear {id: all, bearing: 0, last_bearing: 359, elevation: 0}]}, set: {siting.skyline_measured_at: 20 m}, expect: pass}
      - {add: {obstacles: [*trees], skyline: [*clear]}, set: {siting.skyline_measured_at: 19.99 m}, expect: unknown}
      - {set: {hill.to_bearing: 253°}, unset: [mast.to_bearing], expect: fail}
      - {set: {siting.skyline_measured_at: 20 m}, add: {skyline: [{id: run, bearing: 230, last_bearing: 232, elevation: 0.1°, distance: 1 km}]}, expect: fail}

  - id: qxt722-5.1-total
    clause: "5.1"
    level: shall
    title: {zh: 遮挡方位角之和, en: Sum of the block azimuths}
    requirement:
      zh: "重点监测方位内，遮挡方位角之和不应大于{blocked_total <=}"
      en: "In the key sectors, the blockages together shall be no wider than {blocked_total <=}"
    breach:
      zh: "重点监测方位内的遮挡方位角之和达{blocked_total}"
      en: "The blockages in the key sectors add up to {blocked_total}"
    for: station
    require: blocked_total <= 5°
    about: "select(x in listed_obstacles: x in blocked_arcs.things)"
    fix: {zh: "抬高馈源、清除遮挡物或另选站址", en: "Raise the feed, clear obstacles or choose another site"}
    undecided: *uncovered
    setup: {add: {obstacles: [{like: hill, id: third, from_bearing: 230°, to_bearing: 231.5°}]}}
    examples:
      - {expect: pass}
      - {set: {third.to_bearing: 231.501°}, expect: fail}
      - {set: {third.from_bearing: 250°, third.to_bearing: 252°}, expect: pass}
      - {set: {siting.key_sectors: [[200, 260], [220, 290]]}, expect: pass}
      - {unset: [far-range.distance], expect: unknown}
      - {set: {third.to_bearing: 232°}, unset: [far-range.distance, far-range.to_bearing], expect: fail}
      - {unset: [obstacles], expect: unknown}

equivalent_mutants:
  - {in: feed_elevation, change: "case 1 when: given(height) → true", reason: With neither it is unknown; this only picks which field is asked for.}
  - {in: feed_elevation, change: "case 1 then: 90° → 89°", reason: &steep It is only the upper end of a range that exceeds every limit.}
  - {in: feed_elevation, change: "case 1 then: 90° → 91°", reason: *steep}
  - in: feed_elevation
    change: "case 2 when: distance < clearance_range → distance <= clearance_range"
    reason: At that distance both cases give the same figure.
