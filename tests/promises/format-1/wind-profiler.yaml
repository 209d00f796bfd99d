# An invented L-band wind profiler station that meets QX/T 675-2023.
format: 1
station: {id: profiler, name: 风廓线雷达站（示例）, type: wind_profiler, stage: inspection, date: 2026-05-12, latitude: 39.8, longitude: 116.5, altitude: 32 m}
instruments:
  - {id: total-station, name: 全站仪, model: 示例型号, calibrated: 2026-01-10, valid_until: 2027-01-09}
  - {id: analyser, name: 频谱分析仪, model: 示例型号, calibrated: 2026-02-03, valid_until: 2027-02-02}
siting:
  north_angle: 10°              # the four oblique beams point at this bearing plus 0, 90, 180 and 270°
  frequency: 1300 MHz
  sensitivity_loss: 0.5 dB
obstacles:                      # height above the array and horizontal distance, or an elevation
  - {id: tree, name: 杨树, from_bearing: 95°, to_bearing: 105°, height: 9 m, distance: 20 m}
  - {id: block, name: 住宅楼, from_bearing: 45°, to_bearing: 65°, height: 62 m, distance: 100 m}
sightings:                      # a total station on a beam's line, `offset` out from the array's centre
  - {id: chimney, name: 烟囱, beam_bearing: 190°, offset: 12 m, instrument_height: 0.4 m, horizontal_angle: 18°, vertical_angle: 24°, slope_distance: 85 m}
interference_sources:           # overhead_line | substation | railway | highway | ism | other
  - {id: line, name: 110 kV 线路, kind: overhead_line, voltage: 110 kV, distance: 160 m}
  - {id: metro, name: 地铁, kind: railway, distance: 0.7 km}
emissions:                      # field strength at the antenna aperture
  - {id: near, name: 带内信号, frequency: 1303 MHz, field_strength: -8 dBμV/m}
  - {id: far, name: 移动通信基站, frequency: 1800 MHz, field_strength: 48 dBμV/m}
measurement:
  rangefinder_range: 100 m
  rangefinder_error: 2 mm
  total_station_range: 3 km
  angle_deviation: 2″
  distance_deviation: 2 mm
  deviation_per_km: 2 mm
  annex_b_followed: true
  clear_sky: true
  equipment_conforms: true
  positioning_off: true
  test_point_distance: 8 m
  test_point_open: true
  set_up_properly: true
  both_polarisations: true
  test_elevations: [0°, 20°, 40°, 60°, 75°, 80°, 90°]
  full_circle: true
  test_bearing_step: 15°
  periods: 4
  scans: 8
  spread_over_day: true
  night_period: true
  processed_properly: true
