# A second invented candidate that meets QX/T 722-2024, surveyed degree by degree.
format: 1
station: {id: site-b, name: 拟选站址二（示例）, type: x_band, stage: design, date: 2026-04-16, latitude: 31.12, longitude: 117.41, altitude: 64 m}
report:
  address: 示例县南郊林场
  inspectors: 示例勘察组
instruments:
  - {id: theodolite, name: 电子经纬仪（2″）, model: 示例型号, calibrated: 2026-01-10, valid_until: 2027-01-09}
siting:
  feed_height: 25 m             # above the station's altitude
  lowest_elevation: 0.5°
  beam_width: 1°
  frequency: 9400 MHz
  key_sectors: [[200, 290]]
  sensitivity_loss: 0.6 dB
  skyline_measured_at: 1.5 m    # the theodolite stood on the ground, so a list says what stands behind the readings
skyline:                        # figure D.2: a reading for each degree; equal readings share a row
  - {id: b0, bearing: 0, last_bearing: 94, elevation: 0°}
  - {id: b95, bearing: 95, last_bearing: 104, elevation: 1.1°, distance: 6 km}
  - {id: b105, bearing: 105, last_bearing: 129, elevation: 2.3°, distance: 5 km}
  - {id: b130, bearing: 130, last_bearing: 141, elevation: 0.9°, distance: 7 km}
  - {id: b142, bearing: 142, last_bearing: 221, elevation: 0°}
  - {id: b222, bearing: 222, elevation: 0.7°, distance: 12 km}
  - {id: b223, bearing: 223, elevation: 0.9°, distance: 12 km}
  - {id: b224, bearing: 224, last_bearing: 264, elevation: 0.3°, distance: 1.5 km, note: 树林，低于馈源}
  - {id: b265, bearing: 265, last_bearing: 266, elevation: 1.6°, distance: 1.8 km, note: 烟囱}
  - {id: b267, bearing: 267, last_bearing: 359, elevation: 0°}
obstacles:
  - {id: ridge, name: 西南岗地, from_bearing: 221.5°, to_bearing: 223.5°, elevation: 0.9°, distance: 12 km, measured_at: 1.5 m}
interference_sources:           # overhead_line | substation | railway | highway | ism | other
  - {id: railway, name: 电气化铁路, kind: railway, distance: 1.2 km}
  - {id: road, name: 省道, kind: highway, distance: 0.9 km}
emissions:                      # signals found by the survey
  - {id: signal, name: 港口雷达信号, frequency: 9500 MHz, field_strength: 36 dBμV/m}
neighbours:
  - {id: north-radar, name: 北部雷达（已建）, latitude: 32.3, longitude: 118.1, feed_altitude: 165 m}
  - {id: south-radar, name: 南部雷达（规划）, latitude: 30.1, longitude: 116.4, feed_altitude: 420 m}
site_survey:
  fills_network_gap: true
  meets_service_needs: true
  avoids_hazards: true
  supports_networking: true
  suitable_ground: true
  has_infrastructure: true
  meets_radiation_limits: true
  chosen_on_maps: true
  candidates: 2
  bearing_step: 1°
  terrain_from_dem: true
  position_resolution: 0.01°
  distance_resolution: 0.1 km
  blockage_chart_drawn: true
  beam_height_charts_drawn: true
  networked: true
  mosaic_analysed: true
  photographed: true
  spectrum_report: true
  frequency_from_report: true
  conditions_surveyed: true
  ground_surveyed: true
  costs_assessed: true
  in_cgcs2000: true
  qualified_surveyor: true
  position_error: 1″
  altitude_error: 2 m
  sites_compared: true
site_description:
  plot: 50 m × 50 m
  road_distance: 0.9 km
  surroundings: 东南 5 km 有丘陵，正西 1.8 km 有烟囱，无文物
  power: 10 kV 线路距站址 1.1 km
  communications: 光缆可接入
  road: 需硬化便道 600 m
  ground: 黏土，地势高，无积水；年平均雷暴日 32 d
  clearance_protection: 纳入县国土空间规划，控制周边建筑高度
  services_cost: 110
  tower_cost: 95
  annual_cost: 14
  security: 有围墙和视频监控，可无人值守
  risks: 林区有火险
