# An invented candidate site that meets QX/T 722-2024. Bearings run clockwise from north.
format: 1
station: {id: site-a, name: 拟选站址一（示例）, type: x_band, stage: design, date: 2026-04-15, latitude: 31.2, longitude: 117.3, altitude: 86 m}
report:
  address: 示例县城东岗地
  inspectors: 示例勘察组
instruments:
  - {id: theodolite, name: 电子经纬仪（2″）, model: 示例型号, calibrated: 2026-01-10, valid_until: 2027-01-09}
siting:
  feed_height: 20 m             # above the station's altitude
  lowest_elevation: 0.5°
  beam_width: 1°
  frequency: 9400 MHz
  key_sectors: [[200, 290]]
  sensitivity_loss: 0.4 dB
  # tiles: [dem/N31E117.hgt]    # elevation tiles add the terrain to the obstacles
obstacles:                      # measured_at: height of the instrument above the station's altitude
  - {id: mast, name: 通信铁塔, from_bearing: 210°, to_bearing: 211.5°, elevation: 0.8°, distance: 2 km, measured_at: 20 m}
  - {id: hill, name: 西山, from_bearing: 250°, to_bearing: 252°, elevation: 0.9°, distance: 30 km, measured_at: 20 m}
  - {id: mountain, name: 东北山地, from_bearing: 20°, to_bearing: 60°, elevation: 4°, distance: 8 km, measured_at: 20 m}
  - {id: far-range, name: 西部远山, from_bearing: 260°, to_bearing: 280°, elevation: 0.5°, distance: 70 km, measured_at: 20 m}
interference_sources:           # overhead_line | substation | railway | highway | ism | other
  - {id: line, name: 220 kV 线路, kind: overhead_line, voltage: 220 kV, distance: 90 m}
  - {id: road, name: 省道, kind: highway, distance: 0.4 km}
emissions:                      # signals found by the survey
  - {id: signal, name: 港口雷达信号, frequency: 9500 MHz, field_strength: 30 dBμV/m}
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
  plot: 40 m × 30 m
  road_distance: 0.4 km
  surroundings: 东北 8 km 有山地，西南 2 km 有通信铁塔，无文物
  power: 10 kV 线路距站址 300 m
  communications: 光缆可接入
  road: 水泥路通至站址
  ground: 黏土，地势高，无积水；年平均雷暴日 32 d
  clearance_protection: 纳入县国土空间规划，控制周边建筑高度
  services_cost: 45
  tower_cost: 80
  annual_cost: 12
  security: 有围墙和视频监控，可无人值守
  risks: 西南侧规划有开发区
