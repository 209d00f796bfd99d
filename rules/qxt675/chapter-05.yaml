# Chapter 5: the instruments and the test procedure.
format: 1

define:
  - name: required_elevations
    label: {zh: 规定的测试仰角, en: the standard's list}
    value: "[0°, 20°, 40°, 60°, 75°, 80°, 90°]"

  - name: untested_elevations
    of: measurement
    label: {zh: 漏测的仰角, en: elevations left out}
    value: "select(e in required_elevations: e not in test_elevations)"

rules:
  - id: qxt675-5.1.1-rangefinder
    clause: "5.1.1"
    level: shall
    title: {zh: 测距仪的性能（表 2）, en: The rangefinder (table 2)}
    requirement:
      zh: "测距仪的量程不应小于{rangefinder_range >=}，误差不应大于{rangefinder_error <=}"
      en: "The rangefinder shall reach at least {rangefinder_range >=}, with an error of at most {rangefinder_error <=}"
    breach:
      - unmet: rangefinder_range
        zh: "所用测距仪的量程仅{rangefinder_range}"
        en: "used a rangefinder that reaches only {rangefinder_range}"
      - unmet: rangefinder_error
        zh: "所用测距仪的误差达{rangefinder_error}"
        en: "used a rangefinder with an error of {rangefinder_error}"
    for: measurement
    require:
      - rangefinder_range >= 30 m
      - rangefinder_error <= 5 mm
    fix: {zh: "换用合格的测距仪重测", en: "Measure again with a better rangefinder"}
    examples:
      - {set: {measurement.rangefinder_range: 30 m, measurement.rangefinder_error: 5 mm}, expect: pass}
      - {set: {measurement.rangefinder_range: 29.9 m}, expect: fail}
      - {set: {measurement.rangefinder_error: 5.01 mm}, expect: fail}
      - {unset: [measurement.rangefinder_range], expect: unknown}

  - id: qxt675-5.1.1-total-station
    clause: "5.1.1"
    level: shall
    title: {zh: 全站仪的性能（表 2）, en: The total station (table 2)}
    requirement:
      zh: "全站仪的测程不应小于{total_station_range >=}，测角标准偏差不应大于{angle_deviation <=}，测距标准偏差不应大于{distance_deviation <=}加每千米{deviation_per_km <=}"
      en: "The total station shall reach at least {total_station_range >=}, and deviate by at most {angle_deviation <=} in angle and {distance_deviation <=} plus {deviation_per_km <=} a kilometre in distance"
    breach:
      - unmet: total_station_range
        zh: "所用全站仪的测程仅{total_station_range}"
        en: "used a total station that reaches only {total_station_range}"
      - unmet: angle_deviation
        zh: "所用全站仪的测角标准偏差达{angle_deviation}"
        en: "used a total station that deviates by {angle_deviation} in angle"
      - unmet: distance_deviation
        zh: "所用全站仪测距标准偏差的固定部分达{distance_deviation}"
        en: "used a total station with a fixed deviation of {distance_deviation}"
      - unmet: deviation_per_km
        zh: "所用全站仪的测距标准偏差每千米达{deviation_per_km}"
        en: "used a total station that deviates by {deviation_per_km} a kilometre"
    for: measurement
    require:
      - total_station_range >= 1 km
      - angle_deviation <= 2″
      - distance_deviation <= 3 mm
      - deviation_per_km <= 2 mm
    fix: {zh: "换用合格的全站仪重测", en: "Measure again with a better total station"}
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
    requirement:
      zh: "遮蔽角应按附录 B 测量和计算"
      en: "Shielding angles shall be measured and worked out as in annex B"
    breach:
      zh: "遮蔽角未按附录 B 测量和计算"
      en: "The shielding angles were not measured and worked out as in annex B"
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
    requirement:
      zh: "电磁干扰应在晴空条件下测试"
      en: "Interference shall be tested under a clear sky"
    breach:
      zh: "测试电磁干扰时不是晴空"
      en: "Interference was not tested under a clear sky"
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
    requirement:
      zh: "测试设备应符合 GB/T 25003，测试时应关闭其定位等功能"
      en: "The test equipment shall meet GB/T 25003, and its positioning shall be switched off"
    breach:
      - unmet: equipment_conforms
        zh: "所用测试设备不符合 GB/T 25003"
        en: "used equipment that does not meet GB/T 25003"
      - unmet: positioning_off
        zh: "未关闭测试设备的定位等功能"
        en: "was made with the equipment's positioning on"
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
    requirement:
      zh: "距阵面{test_point_distance <=}以内应有测试点"
      en: "There shall be a test point within {test_point_distance <=} of the array"
    breach:
      zh: "最近的测试点距阵面达{test_point_distance}"
      en: "The nearest test point is {test_point_distance} from the array"
    for: measurement
    require: test_point_distance <= 20 m
    fix: {zh: "在阵面附近增加测试点", en: "Add a test point nearer the array"}
    examples:
      - {set: {measurement.test_point_distance: 20 m}, expect: pass}
      - {set: {measurement.test_point_distance: 20.01 m}, expect: fail}
      - {unset: [measurement.test_point_distance], expect: unknown}

  - id: qxt675-5.2.3-openness
    clause: "5.2.3"
    level: shall
    attested: true
    title: {zh: 测试点的环境, en: Surroundings of the test point}
    requirement:
      zh: "测试点应地势高、开阔，附近没有明显的反射物"
      en: "The test point shall be high, open and free of reflectors"
    breach:
      zh: "测试点地势低、不开阔或附近有明显的反射物"
      en: "The test point is low, enclosed or near a reflector"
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
    requirement:
      zh: "应按 GB/T 25003 架设设备和处理数据，并以两种极化各测一周"
      en: "The test shall be set up and processed to GB/T 25003, and sweep the full circle in both polarisations"
    breach:
      - unmet: set_up_properly
        zh: "未按 GB/T 25003 架设和设定设备"
        en: "was not set up to GB/T 25003"
      - unmet: both_polarisations
        zh: "未测全垂直和水平两种极化"
        en: "did not cover both polarisations"
      - unmet: full_circle
        zh: "未旋转测满一周并保存结果"
        en: "did not sweep and record the full circle"
      - unmet: processed_properly
        zh: "未按 GB/T 25003 处理数据"
        en: "was not processed to GB/T 25003"
    for: measurement
    require:
      - set_up_properly
      - both_polarisations
      - full_circle
      - processed_properly
    fix: {zh: "补做所缺的步骤", en: "Carry out the steps left out"}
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
    requirement:
      zh: "应在下列仰角逐一测试：{required_elevations}"
      en: "The test shall be made at each of these: {required_elevations}"
    breach:
      zh: "漏测了{untested_elevations}仰角"
      en: "No test was made at {untested_elevations}"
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
    requirement:
      zh: "测试的方位角间距不应大于{test_bearing_step <=}"
      en: "The test shall be made at least every {test_bearing_step <=} of bearing"
    breach:
      zh: "每隔{test_bearing_step}才测试一次"
      en: "The test was made only every {test_bearing_step}"
    for: measurement
    require: test_bearing_step <= 15°
    fix: {zh: "缩小方位角间距后重测", en: "Test again in finer steps"}
    examples:
      - {set: {measurement.test_bearing_step: 15°}, expect: pass}
      - {set: {measurement.test_bearing_step: 15.01°}, expect: fail}
      - {unset: [measurement.test_bearing_step], expect: unknown}

  - id: qxt675-5.2.4-repeats
    clause: "5.2.4"
    level: shall
    title: {zh: 测试的时间段和次数, en: Periods and scans}
    requirement:
      zh: "测试不应少于{periods >=}个时间段，循环扫描不应少于{scans >=}次"
      en: "The test shall have at least {periods >=} periods and {scans >=} scans"
    breach:
      - unmet: periods
        zh: "只安排了{periods}个时间段"
        en: "had too few periods ({periods})"
      - unmet: scans
        zh: "只循环扫描了{scans}次"
        en: "had too few scans ({scans})"
    for: measurement
    require:
      - periods >= 4
      - scans >= 5
    fix: {zh: "补足测试的时间段和扫描次数", en: "Add the periods and scans that are lacking"}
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
    requirement:
      zh: "测试时间段应分布在同一天的早、中、晚，且应有夜间时间段"
      en: "The periods shall be spread over one day, and one shall be at night"
    breach:
      - unmet: spread_over_day
        zh: "未分布在同一天的早、中、晚"
        en: "was not spread over one day"
      - unmet: night_period
        zh: "缺少夜间时间段"
        en: "had no period at night"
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
