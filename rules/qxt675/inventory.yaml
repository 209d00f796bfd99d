# The surroundings of a site. QX/T 722 uses siting, obstacles, interference_sources and emissions too.
format: 1

tables:
  siting:
    label: {zh: 选址参数, en: siting}
    hint: {zh: 雷达的工作参数。, en: How the radar operates.}
    single: true
    unnamed: true
    stations: [x_band, wind_profiler]
    after: report
    fields:
      frequency: {label: {zh: 工作频率, en: operating frequency}, kind: exact, unit: MHz, range: [30, 100000], notation: thousands}
      sensitivity_loss: {label: {zh: 干扰引起的灵敏度损失, en: sensitivity loss}, kind: quantity, unit: dB, range: [0, 100], yearly: true}
      north_angle:
        label: {zh: 天线阵北向角, en: array north angle}
        kind: bearing
        range: [-360, 360]
        stations: [wind_profiler]
        hint: {zh: 即定北角，自正北顺时针为正。四个斜波束指向此方位角及其加 90°、180°、270° 的方向。, en: "Positive clockwise from north. The oblique beams point at this bearing plus 0°, 90°, 180° and 270°."}

  obstacles:
    label: {zh: 障碍物, en: obstacles}
    hint: {zh: 四周每个遮挡物一行。, en: One row for each obstacle round the site.}
    stations: [x_band, wind_profiler]
    fields:
      from_bearing: {label: {zh: 起始方位角, en: first bearing}, kind: bearing}
      to_bearing:
        label: {zh: 终止方位角, en: last bearing}
        kind: bearing
        hint: {zh: 自起始方位角顺时针到此。, en: Clockwise from the first bearing.}
      elevation: {label: {zh: 仰角, en: elevation}, kind: exact, unit: °, range: [-90, 90], yearly: true, job: set}
      height:
        label: {zh: 高度, en: height}
        kind: exact
        unit: m
        range: [-1000, 9000]
        yearly: true
        job: set
        hint:
          zh: 顶端高出天线阵面（风廓线雷达）或台站海拔（X 波段雷达）的高度；已填仰角的可留空。
          en: Of its top, above a profiler's array or an X-band station's altitude; may be blank if the elevation is given.
      distance:
        label: {zh: 水平距离, en: horizontal distance}
        kind: exact
        unit: m
        range: [1, 1000000]
        notation: marked
        hint: {zh: 以千米计的请写 km，如 30 km。, en: "Write km for kilometres, such as 30 km."}
      measured_at:
        label: {zh: 测量仪器高度, en: instrument height}
        kind: exact
        unit: m
        range: [-500, 700]
        hint:
          zh: X 波段雷达自台站海拔起算；风廓线雷达自天线阵面起算，与阵面同高的可留空。
          en: Above an X-band station's altitude, or above a profiler's array; a profiler's may be blank if level with it.

  sightings:
    label: {zh: 全站仪读数, en: total-station readings}
    hint: {zh: QX/T 675 附录 B：在阵面之外测得的障碍物最高点，每点一行。, en: "Annex B of QX/T 675: one row for each obstacle's top, sighted from beside the array."}
    stations: [wind_profiler]
    fields:
      beam_bearing:
        label: {zh: 所在波束方位角 ζ, en: beam bearing ζ}
        kind: bearing
        range: [-360, 360]
        hint: {zh: 全站仪架在这个波束方位的延长线上。, en: The instrument stands on the line of this beam.}
      offset: {label: {zh: 仪器至阵面中心的水平距离, en: distance of the instrument from the array's centre}, kind: exact, unit: m, range: [0, 1000]}
      instrument_height:
        label: {zh: 仪器高出阵面的高度, en: height of the instrument above the array}
        kind: exact
        unit: m
        range: [-200, 200]
        hint: {zh: 与阵面同高填 0，低于阵面填负数。, en: "0 if level with the array, negative if below it."}
      horizontal_angle:
        label: {zh: 水平角读数, en: horizontal angle}
        kind: exact
        unit: °
        range: [-360, 360]
        yearly: true
        hint: {zh: 以波束方位为 0°，顺时针为正。, en: "From the beam's bearing, positive clockwise."}
      vertical_angle:
        label: {zh: 仰角读数, en: vertical angle}
        kind: exact
        unit: °
        range: [-90, 90]
        yearly: true
        hint: {zh: 自水平面起算，不是天顶距。, en: "From the horizontal, not from the zenith."}
      slope_distance: {label: {zh: 斜距, en: slope distance}, kind: exact, unit: m, range: [0.1, 100000], yearly: true}

  interference_sources:
    label: {zh: 干扰源, en: interference sources}
    hint: {zh: 附近的输电线路、变电站、铁路、公路等。, en: "Power lines, substations, railways, roads and the like nearby."}
    stations: [x_band, wind_profiler]
    fields:
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        choices:
          overhead_line: {zh: 高压架空输电线路, en: overhead power line, also: [架空输电线路, 架空线路, 输电线路, 高压线, 高压输电线, 高压输电线路, 高压架空线, 电力线]}
          substation: {zh: 变电站, en: substation, also: [高压变电站, 变电所, 换流站, 开关站, 升压站]}
          railway: {zh: 电气化铁路, en: railway, also: [铁路, 电气化铁道, 轨道交通, 地铁, 高铁, 高速铁路, 轻轨]}
          highway: {zh: 公路, en: highway, also: [高速公路, 汽车公路, road, 国道, 省道, 高速, 一级公路, 二级公路]}
          ism: {zh: 工科医射频设备, en: ISM equipment, also: [工科医设备, 工科医]}
          other: {zh: 其他, en: other, also: [其它]}
      voltage:
        label: {zh: 电压等级, en: voltage}
        kind: quantity
        unit: kV
        range: [0.1, 1500]
        notation: line_voltage
        hint: {zh: 输电线路和变电站需填。, en: For lines and substations.}
      distance:
        label: {zh: 距离, en: distance}
        kind: quantity
        unit: m
        range: [1, 1000000]
        job: set
        hint: {zh: 以千米计的请写 km，如 0.7 km。, en: "Write km for kilometres, such as 0.7 km."}
      calculated_distance:
        label: {zh: 计算所得的防护间距, en: calculated protection distance}
        kind: quantity
        unit: m
        range: [0, 1000000]
        hint:
          zh: 表 1 未列的类型或电压等级填写，可按 GB 13618 附录 B～D 计算；不能放宽表 1 的间距。
          en: For a kind or a voltage that table 1 lacks, as by annexes B to D of GB 13618. It never relaxes the table.

  emissions:
    label: {zh: 干扰信号, en: emissions}
    hint: {zh: 电磁环境测试发现的每个信号一行。, en: One row for each signal that the survey found.}
    stations: [x_band, wind_profiler]
    fields:
      frequency:
        label: {zh: 频率, en: frequency}
        kind: quantity
        unit: MHz
        range: [0.01, 300000]
        ordinary: [30, 300000]
        notation: thousands
        yearly: true
        hint: {zh: 占用一个频段的可写 9410～9500 MHz。, en: A band may be written 9410～9500 MHz.}
      field_strength:
        label: {zh: 场强, en: field strength}
        kind: quantity
        unit: dBμV/m
        range: [-150, 250]
        yearly: true
        job: set
        hint: {zh: 天线口面处的场强。, en: At the antenna aperture.}

  measurement:
    label: {zh: 测量方法, en: measurement}
    hint: {zh: QX/T 675 第 5 章：所用仪器和电磁干扰测试的做法。, en: "Chapter 5 of QX/T 675: the instruments, and how interference was measured."}
    single: true
    stations: [wind_profiler]
    fields:
      rangefinder_range: {label: {zh: 测距仪测量范围, en: range of the rangefinder}, kind: quantity, unit: m, range: [0, 100000]}
      rangefinder_error:
        label: {zh: 测距仪测量误差, en: error of the rangefinder}
        kind: quantity
        unit: mm
        range: [0, 10000]
        notation: tolerance
      total_station_range: {label: {zh: 全站仪距离测量范围, en: range of the total station}, kind: quantity, unit: km, range: [0, 100]}
      angle_deviation: {label: {zh: 全站仪测角标准偏差, en: angle deviation of the total station}, kind: quantity, unit: ″, range: [0, 3600], notation: tolerance}
      distance_deviation:
        label: {zh: 全站仪测距标准偏差的固定部分, en: fixed distance deviation of the total station}
        kind: quantity
        unit: mm
        range: [0, 1000]
        notation: tolerance
        hint: {zh: ±(3 + 2×10⁻⁶ D) mm 填 3。, en: Write 3 for ±(3 mm + 2 ppm).}
      deviation_per_km:
        label: {zh: 全站仪测距标准偏差的每千米部分, en: distance deviation of the total station per kilometre}
        kind: quantity
        unit: mm
        range: [0, 1000]
        notation: tolerance
        hint: {zh: ±(3 + 2×10⁻⁶ D) mm 填 2。, en: Write 2 for ±(3 mm + 2 ppm).}
      annex_b_followed: {label: {zh: 遮蔽角按附录 B 测量和计算, en: shielding angles measured as in annex B}, kind: boolean, yearly: true, notation: verdict}
      clear_sky: {label: {zh: 在晴空条件下测试, en: tested under a clear sky}, kind: boolean, yearly: true, notation: verdict}
      equipment_conforms: {label: {zh: 测试设备符合 GB/T 25003, en: test equipment meets GB/T 25003}, kind: boolean, yearly: true, notation: verdict}
      positioning_off: {label: {zh: 测试时已关闭设备的定位等功能, en: positioning switched off during the test}, kind: boolean, yearly: true, notation: verdict}
      test_point_distance:
        label: {zh: 最近的测试点至阵面的距离, en: distance of the nearest test point from the array}
        kind: quantity
        unit: m
        range: [0, 10000]
        yearly: true
      test_point_open: {label: {zh: 测试点地势高、开阔且无明显反射物, en: "test point high, open and free of reflectors"}, kind: boolean, yearly: true, notation: verdict}
      set_up_properly: {label: {zh: 按 GB/T 25003 架设，稳定后设定参数测试, en: "set up to GB/T 25003, settled and configured"}, kind: boolean, yearly: true, notation: verdict}
      both_polarisations: {label: {zh: 垂直和水平极化均已测量, en: both polarisations measured}, kind: boolean, yearly: true, notation: verdict}
      test_elevations:
        label: {zh: 测试仰角, en: test elevations}
        kind: exact
        many: true
        unit: °
        range: [0, 90]
        yearly: true
        hint: {zh: 如 0、20、40、60、75、80、90。, en: "Such as 0, 20, 40, 60, 75, 80, 90."}
      full_circle: {label: {zh: 已作 360° 旋转测试并保存结果, en: full circle swept and results kept}, kind: boolean, yearly: true, notation: verdict}
      test_bearing_step: {label: {zh: 测试的方位角间距, en: bearing step of the test}, kind: quantity, unit: °, range: [0.001, 360], yearly: true}
      periods: {label: {zh: 测试时间段个数, en: number of test periods}, kind: count, range: [0, 1000], yearly: true}
      scans: {label: {zh: 循环扫描次数, en: number of scans}, kind: count, range: [0, 100000], yearly: true}
      spread_over_day: {label: {zh: 各时间段分布在同一天的早中晚, en: periods spread over one day}, kind: boolean, yearly: true, notation: verdict}
      night_period: {label: {zh: 至少有一个夜间时间段, en: at least one period at night}, kind: boolean, yearly: true, notation: verdict}
      processed_properly: {label: {zh: 按 GB/T 25003 处理数据, en: data processed to GB/T 25003}, kind: boolean, yearly: true, notation: verdict}
