# Chapter 5: the instruments and the test procedure.
format: 1

define:
  - name: untested_elevations
    of: measurement
    label: {zh: 漏测的仰角, en: elevations left out}
    value: "select(e in [0°, 20°, 40°, 60°, 75°, 80°, 90°]: e not in test_elevations)"

rules:
  - id: qxt675-5.1.1-rangefinder
    clause: "5.1.1"
    level: shall
    title: {zh: 测距仪的性能（表 2）, en: The rangefinder (table 2)}
    for: measurement
    require:
      - rangefinder_range >= 30 m
      - rangefinder_error <= 5 mm
    fix: {zh: "换用合格的测距仪重测：{required}", en: "Measure again with a better rangefinder: {required}"}
    examples:
      - {set: {measurement.rangefinder_range: 30 m, measurement.rangefinder_error: 5 mm}, expect: pass}
      - {set: {measurement.rangefinder_range: 29.9 m}, expect: fail}
      - {set: {measurement.rangefinder_error: 5.01 mm}, expect: fail}
      - {unset: [measurement.rangefinder_range], expect: unknown}

  - id: qxt675-5.1.1-total-station
    clause: "5.1.1"
    level: shall
    title: {zh: 全站仪的性能（表 2）, en: The total station (table 2)}
    for: measurement
    require:
      - total_station_range >= 1 km
      - angle_deviation <= 2″
      - distance_deviation <= 3 mm
      - deviation_per_km <= 2 mm
    fix: {zh: "换用合格的全站仪重测：{required}", en: "Measure again with a better total station: {required}"}
    examples:
      - {set: {measurement.total_station_range: 1 km, measurement.angle_deviation: 2″, measurement.distance_deviation: 3 mm, measurement.deviation_per_km: 2 mm}, expect: pass}
      - {set: {measurement.total_station_range: 0.999 km}, expect: fail}
      - {set: {measurement.angle_deviation: 2.01″}, expect: fail}
      - {set: {measurement.distance_deviation: 3.01 mm}, expect: fail}
      - {set: {measurement.deviation_per_km: 2.01 mm}, expect: fail}
      - {unset: [measurement.total_station_range], expect: unknown}

  - id: qxt675-5.1.2-method
    clause: "5.1.2"
    level: shall
    attested: true
    title: {zh: 遮蔽角的测量方法, en: How shielding angles were measured}
    for: measurement
    require: annex_b_followed
    fix: {zh: 按附录 B 重新测量和计算, en: Measure and reduce them again as in annex B}
    examples:
      - {expect: pass}
      - {set: {measurement.annex_b_followed: false}, expect: fail}
      - {unset: [measurement.annex_b_followed], expect: unknown}

  - id: qxt675-5.2.1-weather
    clause: "5.2.1"
    level: shall
    attested: true
    title: {zh: 测试时的天气, en: Weather during the test}
    for: measurement
    require: clear_sky
    fix: {zh: 在晴空条件下重测, en: Test again under a clear sky}
    examples:
      - {expect: pass}
      - {set: {measurement.clear_sky: false}, expect: fail}
      - {unset: [measurement.clear_sky], expect: unknown}

  - id: qxt675-5.2.2-equipment
    clause: "5.2.2"
    level: shall
    attested: true
    title: {zh: 电磁干扰的测试设备, en: Test equipment}
    for: measurement
    require:
      - equipment_conforms
      - positioning_off
    fix:
      zh: 用符合 GB/T 25003 的设备、关闭定位等功能后重测
      en: Test again with equipment to GB/T 25003, its positioning switched off
    examples:
      - {expect: pass}
      - {set: {measurement.equipment_conforms: false}, expect: fail}
      - {set: {measurement.positioning_off: false}, expect: fail}
      - {unset: [measurement.equipment_conforms], expect: unknown}

  - id: qxt675-5.2.3-distance
    clause: "5.2.3"
    level: shall
    title: {zh: 测试点的位置, en: Place of the test point}
    for: measurement
    require: test_point_distance <= 20 m
    fix: {zh: "在阵面附近增加测试点，使{required}", en: "Add a test point nearer the array: {required}"}
    examples:
      - {set: {measurement.test_point_distance: 20 m}, expect: pass}
      - {set: {measurement.test_point_distance: 20.01 m}, expect: fail}
      - {unset: [measurement.test_point_distance], expect: unknown}

  - id: qxt675-5.2.3-openness
    clause: "5.2.3"
    level: shall
    attested: true
    title: {zh: 测试点的环境, en: Surroundings of the test point}
    for: measurement
    require: test_point_open
    fix: {zh: 改在地势高、开阔、无明显反射物处重测, en: "Test again at a high, open point with no reflectors near"}
    examples:
      - {expect: pass}
      - {set: {measurement.test_point_open: false}, expect: fail}
      - {unset: [measurement.test_point_open], expect: unknown}

  - id: qxt675-5.2.4-procedure
    clause: "5.2.4"
    level: shall
    attested: true
    title: {zh: 电磁干扰的测试步骤, en: Steps of the test}
    for: measurement
    require:
      - set_up_properly
      - both_polarisations
      - full_circle
      - processed_properly
    fix: {zh: "补做所缺的步骤：{required}", en: "Carry out the steps left out: {required}"}
    examples:
      - {expect: pass}
      - {set: {measurement.set_up_properly: false}, expect: fail}
      - {set: {measurement.both_polarisations: false}, expect: fail}
      - {set: {measurement.full_circle: false}, expect: fail}
      - {set: {measurement.processed_properly: false}, expect: fail}
      - {unset: [measurement.set_up_properly], expect: unknown}

  - id: qxt675-5.2.4-elevations
    clause: "5.2.4"
    level: shall
    title: {zh: 测试仰角, en: Test elevations}
    for: measurement
    require: not exists(untested_elevations)
    fix: {zh: "补测仰角 {untested_elevations}", en: "Test at {untested_elevations} too"}
    examples:
      - {expect: pass}
      - {set: {measurement.test_elevations: [20°, 40°, 60°, 75°, 80°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 40°, 60°, 75°, 80°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 20°, 60°, 75°, 80°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 20°, 40°, 75°, 80°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 20°, 40°, 60°, 80°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 20°, 40°, 60°, 75°, 90°]}, expect: fail}
      - {set: {measurement.test_elevations: [0°, 20°, 40°, 60°, 75°, 80°]}, expect: fail}
      - {unset: [measurement.test_elevations], expect: unknown}

  - id: qxt675-5.2.4-bearing-step
    clause: "5.2.4"
    level: shall
    title: {zh: 测试的方位角间距, en: Bearing step of the test}
    for: measurement
    require: test_bearing_step <= 15°
    fix: {zh: "加密测试，使{required}", en: "Test again in finer steps: {required}"}
    examples:
      - {set: {measurement.test_bearing_step: 15°}, expect: pass}
      - {set: {measurement.test_bearing_step: 15.01°}, expect: fail}
      - {unset: [measurement.test_bearing_step], expect: unknown}

  - id: qxt675-5.2.4-repeats
    clause: "5.2.4"
    level: shall
    title: {zh: 测试的时间段和次数, en: Periods and scans}
    for: measurement
    require:
      - periods >= 4
      - scans >= 5
    fix: {zh: "增加测试，使{required}", en: "Add tests: {required}"}
    examples:
      - {set: {measurement.periods: 4, measurement.scans: 5}, expect: pass}
      - {set: {measurement.periods: 3}, expect: fail}
      - {set: {measurement.scans: 4}, expect: fail}
      - {unset: [measurement.periods], expect: unknown}

  - id: qxt675-5.2.4-times
    clause: "5.2.4"
    level: shall
    attested: true
    title: {zh: 测试时间段的分布, en: Times of the tests}
    for: measurement
    require:
      - spread_over_day
      - night_period
    fix: {zh: 在同一天的早、中、晚和夜间分别测试, en: "Test in the morning, at midday, in the evening and at night of one day"}
    examples:
      - {expect: pass}
      - {set: {measurement.spread_over_day: false}, expect: fail}
      - {set: {measurement.night_period: false}, expect: fail}
      - {unset: [measurement.spread_over_day], expect: unknown}
