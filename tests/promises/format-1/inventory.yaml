format: 1

station:
  id: pingchuan
  name: 平川天气雷达站（示例）
  type: cinrad
  stage: inspection
  date: 2026-04-10
  latitude: 38.47
  longitude: 106.2
  altitude: 1110 m
  terrain: ordinary
  high_mountain: false
  thunderstorm_days: 19 d
  declared_grade: 3
  storm_bearing: 280°
  soil_resistivity: 120 Ω·m
  max_wind_speed: 32 m/s
  max_ice_thickness: 10 mm

buildings:
  - {id: house, name: 雷达楼, floors: 2, height: 6.5 m, outline: [[-5, -5], [5, -5], [5, 5], [-5, 5]],
     roof_mesh: 10×10 m, down_conductors: 4, down_conductor_spacing: 10 m, column_rebar_down_conductors: true}

rooms:
  - {id: room, name: 雷达机房, building: house, kind: radar, floor: 1, lpz: LPZ1,
     wall_rebar: false, wall_mesh: 200×200 mm, wall_mesh_welded: true, beam_terminal_spacing: 5 m,
     terminal_spacing: 4 m, network_type: M}

radome: {id: radome, name: 天线罩, building: house, x: 0, y: 0, z: 10.3 m, diameter: 7.2 m, antenna_lower_edge: 8 m}

rods:
  - &rod {id: rod-w, name: 西侧接闪杆, purpose: radar, x: -8, y: 0, base: 0 m, top: 21 m,
     tip_length: 1 m, tip_material: galvanised_steel, tip_section: Φ16 mm,
     lower_support: steel_pipe, upper_support: frp_pipe, steel_top: 7.8 m, wind_rating: 45 m/s, ice_rating: 20 mm,
     conductor_material: stranded_copper, conductor_section: 50 mm², strike_counter: true}
  - {<<: *rod, id: rod-e, name: 东侧接闪杆, x: 8, strike_counter: false}

wires: []

fixtures:
  - {id: beacon, name: 航空障碍灯, kind: obstruction_light, building: house, x: 0, y: 0, z: 14.2 m}
  - {id: ac-outdoor, name: 空调室外机, kind: ac_unit, building: house, x: 4.2, y: 2, z: 7.3 m, size: 0.4×0.9×0.7 m}

electrodes:
  - {id: earth, name: 基础接地体, building: house, kind: foundation, resistance: 4.5 Ω}

terminals:
  - &steel {id: t-main, location: house, floor: 1, material: galvanised_steel, section: 40×4 mm, rebar_joint: welded,
     near: [shaft, waveguide, antenna-trunking]}
  - {<<: *steel, id: t-upper, floor: 2}
  - {<<: *steel, id: t-rod-w, near: [rod-w]}
  - {<<: *steel, id: t-rod-e, near: [rod-e]}
  - {<<: *steel, id: t-roof, floor: roof, near: [pedestal, hood]}
  - &copper {id: t-wall, location: room, floor: 1, material: copper, section: 30×4 mm, rebar_joint: clamped, near: [bar, hanger]}
  - {<<: *copper, id: t-door-left, near: [frame]}
  - {<<: *copper, id: t-door-right, near: [frame]}

parts:
  - {id: bar, name: 等电位连接带, kind: bar, location: room, material: copper, section: 25×3 mm}
  - {id: grid, name: 等电位连接网格, kind: grid, location: room, material: copper_braid, section: 25 mm²}
  - {id: pedestal, name: 天线座, kind: pedestal, location: house}
  - {id: waveguide, name: 波导管, kind: waveguide, location: house, floors: [1, 2]}
  - {id: antenna-trunking, name: 天线线槽, kind: antenna_trunking, location: house, floors: [1, 2], material: steel, continuous: true}
  - {id: shaft, name: 竖井线槽, kind: shaft_trunking, location: house, floors: [1, 2], material: steel}
  - {id: hood, name: 入口屏蔽罩, kind: entry_hood, location: house, material: stainless_steel, thickness: 1.5 mm, rustproof: true}
  - {id: hanger, name: 线缆吊架, kind: hanger, location: room}
  - {id: frame, name: 机房门框, kind: door_frame, location: room, material: steel, terminals_symmetric: true}
  - {id: door, name: 机房门, kind: door, location: room, material: steel}

supply: {voltage: 380 V, entry: buried, cable: armoured, sheath_earthed: both_ends, system: TN-C-S, phase_voltage: 220 V}

panels:
  - {id: p-main, name: 总配电柜, role: main, location: house, system: TN-C-S, pen_re_earthed: true, continuity_provided: true}
  - {id: p-radar, name: 雷达设备配电盘, role: radar, location: room, system: TN-S, continuity_provided: true}
  - {id: p-hvac, name: 空调照明配电盘, role: hvac_lighting, location: room, system: TN-S, continuity_provided: true}

equipment:
  - {id: transmitter, name: 发射机, role: radar, location: room, wall_distance: 1 m}
  - {id: processor, name: 信号处理机柜, role: processing, location: room, wall_distance: 1.2 m}

feeders:
  - {id: f-radar, from: p-main, to: p-radar, length: 11 m, containment: metal_trunking}
  - {id: f-hvac, from: p-main, to: p-hvac, length: 7 m, containment: metal_trunking, decoupled: true}
  - {id: f-transmitter, from: p-radar, to: transmitter, length: 4 m, containment: metal_trunking}
  - {id: f-processor, from: p-radar, to: processor, length: 5 m, containment: metal_trunking}
  - {id: f-beacon, from: p-hvac, to: beacon, length: 22 m, containment: metal_pipe}
  - {id: f-ac, from: p-hvac, to: ac-outdoor, length: 9 m, containment: metal_pipe}

power_spds:
  - {id: spd-main, at: p-main, test_class: T1, modes: [L-PE], i_imp: 12.5 kA, u_p: 2.5 kV, u_c: 385 V,
     lead_length: 0.5 m, lead_material: insulated_stranded_copper, lead_section: 16 mm²,
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m}
  - &t2 {id: spd-radar, at: p-radar, test_class: T2, modes: [L-PE, N-PE], i_n: 20 kA, u_p: 1.5 kV, u_c: 320 V,
     lead_length: 0.35 m, lead_material: insulated_stranded_copper, lead_section: 6 mm²,
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m}
  - {<<: *t2, id: spd-hvac, at: p-hvac}
  - {<<: *t2, id: spd-processor, at: processor, test_class: T3, i_n: 5 kA, u_p: 1 kV, lead_section: 2.5 mm²}

cables:
  - {id: c-servo, name: 伺服控制电缆, use: servo, from: processor, to: pedestal, containment: metal_trunking, working_voltage: 24 V DC}
  - {id: c-fibre, name: 传输光缆, use: fibre, from: offsite, to: processor, containment: metal_pipe, has_metal: false}

signal_spds:
  - &signal {id: spd-servo-room, at: processor, cable: c-servo, category: C2, i_n: 5 kA, u_c: 33 V DC,
     lead_material: insulated_stranded_copper, lead_section: 1.5 mm², rated_altitude: 2000 m}
  - {<<: *signal, id: spd-servo-top, at: pedestal}

clearances:
  - {id: gap-servo, cable: c-servo, other: power, load: 4 kVA, screened: both, run: parallel, parallel_length: 8 m, distance: 100 mm}

bonds:
  - &flat {id: b-rod-w, from: rod-w, to: t-rod-w, material: galvanised_steel, section: 40×4 mm, resistance: 0.01 Ω}
  - {<<: *flat, id: b-rod-e, from: rod-e, to: t-rod-e}
  - {<<: *flat, id: b-pedestal, from: pedestal, to: t-roof}
  - &cu16 {id: b-bar, from: bar, to: t-wall, material: insulated_stranded_copper, section: 10 mm², resistance: 0.009 Ω}
  - {<<: *cu16, id: b-grid, from: grid, to: bar, count: 4, resistance: "<0.05"}
  - {<<: *cu16, id: b-main, from: p-main, to: t-main}
  - {<<: *cu16, id: b-hood, from: hood, to: t-roof}
  - {<<: *cu16, id: b-waveguide-1, from: waveguide, to: t-main}
  - {<<: *cu16, id: b-waveguide-2, from: waveguide, to: t-upper}
  - {<<: *cu16, id: b-trunking-1, from: antenna-trunking, to: t-main}
  - {<<: *cu16, id: b-trunking-2, from: antenna-trunking, to: t-upper}
  - {<<: *cu16, id: b-shaft-1, from: shaft, to: t-main}
  - {<<: *cu16, id: b-shaft-2, from: shaft, to: t-upper}
  - &cu6 {id: b-hanger, from: hanger, to: t-wall, material: insulated_stranded_copper, section: 6 mm², resistance: 0.012 Ω}
  - {<<: *cu6, id: b-door, from: door, to: frame, material: copper_braid, count: 2}
  - {<<: *cu6, id: b-frame, from: frame, to: t-door-left}
  - {<<: *cu6, id: b-p-radar, from: p-radar, to: bar}
  - {<<: *cu6, id: b-p-hvac, from: p-hvac, to: bar}
  - {<<: *cu6, id: b-transmitter, from: transmitter, to: grid}
  - {<<: *cu6, id: b-processor, from: processor, to: grid}

management:
  built_with_station: true
  site_surveyed: true
  rods_installed_with_antenna: true
  last_stage_spds_near_equipment: true
  responsible_person: 机务岗
  drawings_archived: true
  season_start: 2026-05-01
  pre_season_test: 2026-04-10
  post_season_check: 2025-10-09
  reports_kept: true
  earlier_defects_cleared: true

instruments:
  - {id: earth-tester, name: 接地电阻测试仪, serial: "0417", calibrated: 2026-01-12, valid_until: 2027-01-11}
  - {id: bond-tester, name: 等电位测试仪, serial: "1126", calibrated: 2026-02-09, valid_until: 2027-02-08}

report:
  number: 示例〔2026〕034号
  client: 平川市气象局（示例）
  agency: 示例防雷检测中心
  weather: 晴，17 ℃，土壤干燥
  next_inspection: 2027-04-09

acceptances:
  - {id: a-1, rule: "6.9", thing: earth, reason: 随道路工程一并改造, until: 2027-03-31}
