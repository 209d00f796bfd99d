# The station of compliant.yaml a year later, with the faults that inspectors commonly find.
# Each is marked FAULT, and what was not measured is marked GAP.
# Coordinates are metres: x east, y north, z above ground, origin on the radar axis.
# Floor 1 is the ground floor. A list that is present is complete; one that is absent was not surveyed.
format: 1

station:
  id: qingshan
  name: 青山天气雷达站（示例）
  type: cinrad
  stage: inspection
  standards: [yearly_tests]
  date: 2027-03-22
  latitude: 27.85
  longitude: 116.35
  altitude: 1260 m
  terrain: mountain_top
  high_mountain: true
  thunderstorm_days: 52 d
  declared_grade: 1
  storm_bearing: 225°
  soil_resistivity: 1400 Ω·m
  max_wind_speed: 48 m/s
  max_ice_thickness: 30 mm

buildings:
  - {id: tower, name: 雷达楼, floors: 5, height: 30 m, outline: [[-10, -10], [10, -10], [10, 10], [-10, 10]],
     roof_mesh: 10×10 m, down_conductors: 8, down_conductor_spacing: 10 m, column_rebar_down_conductors: true}
  - {id: powerhouse, name: 配电房, floors: 1, height: 4 m, outline: [[30, -4], [38, -4], [38, 4], [30, 4]],
     roof_mesh: 8×8 m, down_conductors: 4, down_conductor_spacing: 8 m, column_rebar_down_conductors: true}
  - {id: office, name: 值班楼, floors: 2, height: 7 m, outline: [[-90, -5], [-75, -5], [-75, 5], [-90, 5]],
     roof_mesh: 10×7.5 m, down_conductors: 4, down_conductor_spacing: 15 m, column_rebar_down_conductors: true}

conductors:
  - &tape {id: tower-roof-tape, building: tower, kind: roof_tape, concealed: false, material: galvanised_steel, section: Φ10 mm, corrosion: none}
  - {<<: *tape, id: powerhouse-roof-tape, building: powerhouse}
  - {<<: *tape, id: office-roof-tape, building: office, corrosion: slight}

rooms:
  - {id: radar-room, name: 雷达机房, building: tower, kind: radar, floor: 4, lpz: LPZ2,
     wall_rebar: true, wall_mesh: 150×150 mm,
     terminal_spacing: 4.5 m, network_type: M}

radome: {id: radome, building: tower, x: 0, y: 0, z: 36.5 m, diameter: 11.8 m, antenna_lower_edge: 32.2 m}

rods:
  - &rod {id: rod-sw, name: 西南接闪杆, purpose: radar, building: tower, x: -6.5, y: -6.5, base: 30 m, top: 45 m,
     on_beam_or_column: true, tip_length: 0.8 m, tip_material: copper, tip_section: Φ16 mm,
     lower_support: steel_pipe, upper_support: frp_pipe, steel_top: 32 m, wind_rating: 60 m/s, ice_rating: 40 mm,
     conductor_material: stranded_copper, conductor_section: 50 mm², strike_counter: true, strike_count: 7}
  - {<<: *rod, id: rod-nw, name: 西北接闪杆, y: 6.5, strike_counter: false, strike_count: /}
  - {<<: *rod, id: rod-ne, name: 东北接闪杆, x: 6.5, y: 6.5, strike_counter: false, strike_count: /}
  - {<<: *rod, id: rod-se, name: 东南接闪杆, x: 6.5, strike_counter: false, strike_count: /}
  - {id: rod-ridge-n, name: 北侧周边接闪杆, purpose: perimeter, x: 0, y: 70, base: 0 m, top: 8 m}
  - {id: rod-ridge-s, name: 南侧周边接闪杆, purpose: perimeter, x: 0, y: -70, base: 0 m, top: 8 m}

wires: []

fixtures:
  - {id: beacon, name: 航空障碍灯, kind: obstruction_light, building: tower, x: 0, y: 0, z: 43.8 m}   # FAULT: a taller light
  - {id: ac-outdoor, name: 空调室外机, kind: ac_unit, building: tower, x: 8, y: 0, z: 31 m}
  - {id: radio-antenna, name: 无线传输天线, kind: wireless_antenna, building: tower, x: 0, y: 8, z: 32 m}

electrodes:
  - {id: earth-tower, building: tower, kind: foundation, resistance: 4.6 Ω}
  - {id: earth-ring, building: tower, kind: ring, resistance: 4.6 Ω, links_evenly_spread: true, depth: 0.8 m}
  - {id: earth-powerhouse, building: powerhouse, kind: foundation}   # GAP
  - {id: earth-office, building: office, kind: foundation, resistance: 5.8 Ω}   # FAULT

test_points:
  - {id: earth-point-1, name: 东北角测试端子, electrode: earth-tower, resistance: 4.6 Ω}
  - {id: earth-point-2, name: 西南角测试端子, electrode: earth-tower, resistance: 4.5 Ω}
  - {id: earth-point-3, name: 屋面接闪带, electrode: earth-tower, resistance: 4.6 Ω}
  - {id: earth-point-4, name: 环形接地体测试井, electrode: earth-ring, resistance: 4.6 Ω}
  - {id: earth-point-5, name: 配电房测试端子, electrode: earth-powerhouse}   # GAP
  - {id: earth-point-6, name: 值班楼测试端子, electrode: earth-office, resistance: 5.8 Ω}   # FAULT

terminals:
  - &terminal {id: t-main, location: tower, floor: 1, material: steel, section: 40×4 mm, rebar_joint: welded, near: [shaft]}
  - {<<: *terminal, id: t-f2, floor: 2}
  - {<<: *terminal, id: t-f3, floor: 3}
  - {<<: *terminal, id: t-f4, floor: 4, near: [shaft, waveguide, antenna-trunking]}
  - {<<: *terminal, id: t-f5, floor: 5, near: [shaft, waveguide, antenna-trunking]}
  - {<<: *terminal, id: t-rod-sw, floor: roof, near: [rod-sw]}
  - {<<: *terminal, id: t-rod-nw, floor: roof, near: [rod-nw]}
  - {<<: *terminal, id: t-rod-ne, floor: roof, near: [rod-ne]}
  - {<<: *terminal, id: t-rod-se, floor: roof, near: [rod-se]}
  - {<<: *terminal, id: t-pedestal, floor: roof, near: [pedestal]}
  - {<<: *terminal, id: t-entry, floor: roof, near: [entry-hood]}
  - &room-terminal {<<: *terminal, id: t-wall-1, location: radar-room, floor: 4, material: copper, near: [room-bar]}
  - {<<: *room-terminal, id: t-wall-2}
  - {<<: *room-terminal, id: t-hanger, near: [hanger]}
  - {<<: *room-terminal, id: t-door-1, near: [door-frame]}
  - {<<: *room-terminal, id: t-door-2, near: [door-frame]}
  - {<<: *room-terminal, id: t-window-1, near: [window]}
  - {<<: *room-terminal, id: t-window-2, near: [window]}
  - {<<: *terminal, id: t-powerhouse, location: powerhouse, near: []}
  - {<<: *terminal, id: t-office, location: office, near: []}

parts:
  - {id: room-bar, name: 等电位连接带, kind: bar, location: radar-room, material: copper, section: 30×3 mm}
  - {id: room-grid, name: 等电位连接网格, kind: grid, location: radar-room, material: copper_foil, section: 100×0.3 mm}
  - {id: pedestal, name: 天线座, kind: pedestal, location: tower}
  - {id: waveguide, name: 波导管, kind: waveguide, location: tower, floors: [4, 5]}
  - {id: antenna-trunking, name: 天线线槽, kind: antenna_trunking, location: tower, floors: [4, 5], material: steel, continuous: true}
  - {id: shaft, name: 竖井线槽, kind: shaft_trunking, location: tower, floors: [1, 2, 3, 4, 5], material: steel}
  - {id: entry-hood, name: 入口屏蔽罩, kind: entry_hood, location: tower, material: galvanised_steel, thickness: 2 mm, rustproof: true}
  - {id: hanger, name: 线缆吊架, kind: hanger, location: radar-room}
  - {id: room-trunking, name: 机房线槽, kind: trunking, location: radar-room}
  - {id: floor-frame, name: 防静电地板支架, kind: floor_support, location: radar-room}
  - {id: door-frame, name: 机房门框, kind: door_frame, location: radar-room, material: steel, terminals_symmetric: true}
  - {id: door, name: 机房门, kind: door, location: radar-room, material: steel}
  - {id: window, name: 机房外窗, kind: window, location: radar-room, mesh: 150×150 mm, terminals_symmetric: true}
  - {id: water-main, name: 入户水管, kind: service_pipe, location: tower}
  - {id: stair, name: 钢楼梯, kind: large_metal, location: tower}
  - {id: ladder, name: 外墙爬梯, kind: facade_metal, location: tower}
  - {id: flagpole, name: 旗杆, kind: flagpole}

supply:
  voltage: 10 kV
  entry: overhead_then_buried
  full_burial_feasible: false
  cable: armoured
  buried_length: 80 m
  sheath_earthed: both_ends
  shield_wire_poles: 0
  arrester_at_transition: true
  arrester_at_transformer: true
  system: TN-C-S
  phase_voltage: 220 V

panels:
  - {id: p-transformer, name: 变压器低压柜, role: transformer_lv, location: powerhouse, system: TN-C}
  - {id: p-main, name: 总配电柜, role: main, location: tower, system: TN-C-S, pen_re_earthed: true, continuity_provided: true}
  - {id: p-radar, name: 雷达设备配电盘, role: radar, location: radar-room, system: TN-S, continuity_provided: true}
  - {id: p-hvac, name: 空调照明配电盘, role: hvac_lighting, location: radar-room, system: TN-S, continuity_provided: true}
  - {id: p-cabinet, name: 雷达电源柜, role: radar_cabinet, location: radar-room, system: TN-S}
  - {id: p-stairs, name: 楼道照明配电盘, role: other, location: tower, system: TN-S}

equipment:
  - {id: transmitter, name: 发射机, role: radar, location: radar-room, wall_distance: 1.2 m}
  - {id: rda, name: 雷达控制机柜, role: control, location: radar-room, wall_distance: 1.5 m}
  - {id: rpg, name: 数据处理机, role: processing, location: radar-room, wall_distance: 1.5 m}
  - {id: switch, name: 传输设备, role: transmission, location: radar-room, wall_distance: 1.1 m}
  - {id: mdf, name: 配线架, role: distribution_frame, location: radar-room}
  - {id: cctv, name: 视频监控主机, role: cctv, location: tower}
  - {id: office-pc, name: 值班终端, role: other, location: office}

feeders:
  - {id: f-main, from: p-transformer, to: p-main, length: 35 m, containment: metal_pipe}
  - {id: f-radar, from: p-main, to: p-radar, length: 28 m, containment: metal_trunking}
  - {id: f-hvac, from: p-main, to: p-hvac, length: 28 m, containment: metal_trunking}
  - {id: f-stairs, from: p-main, to: p-stairs, length: 12 m, containment: metal_pipe}
  - {id: f-cabinet, from: p-radar, to: p-cabinet, length: 6 m, containment: metal_trunking}
  - {id: f-transmitter, from: p-cabinet, to: transmitter, length: 4 m, containment: metal_trunking}
  - {id: f-rda, from: p-cabinet, to: rda, length: 6 m, containment: metal_trunking}
  - {id: f-rpg, from: p-radar, to: rpg, length: 8 m, containment: metal_trunking}
  - {id: f-switch, from: p-radar, to: switch, length: 9 m, containment: metal_trunking}
  - {id: f-beacon, from: p-hvac, to: beacon, length: 30 m, containment: metal_pipe}
  - {id: f-ac, from: p-hvac, to: ac-outdoor, length: 15 m, containment: metal_pipe}
  - {id: f-cctv, from: p-stairs, to: cctv, length: 10 m, containment: metal_pipe}

power_spds:
  - &t1 {id: spd-transformer, at: p-transformer, test_class: T1, modes: [L-PEN], i_imp: 25 kA, u_p: 2.5 kV, u_c: 385 V,
     lead_length: 0.45 m, lead_material: insulated_stranded_copper, lead_section: 16 mm²,
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m,
     model: 示例-T1, component: spark_gap, state: normal, backup_state: closed}
  - {<<: *t1, id: spd-main, at: p-main, modes: [L-PE], i_imp: 15 kA}   # FAULT: replaced by a smaller one
  - &t2 {id: spd-radar, at: p-radar, test_class: T2, modes: [L-PE, N-PE], i_n: 40 kA, u_p: 1.6 kV, u_c: 275 V,
     lead_length: 0.4 m, lead_material: insulated_stranded_copper, lead_section: 10 mm²,
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m,
     model: 示例-T2, component: varistor, state: normal, backup_state: closed}
  - {<<: *t2, id: spd-hvac, at: p-hvac, lead_length: 0.9 m}   # FAULT
  - {<<: *t2, id: spd-stairs, at: p-stairs, i_n: 20 kA}
  - {<<: *t2, id: spd-cabinet, at: p-cabinet, i_n: 10 kA, u_p: 1.0 kV}
  - &t3 {<<: *t2, id: spd-rda, at: rda, test_class: T3, i_n: 5 kA, u_p: 0.9 kV, lead_section: 2.5 mm², model: 示例-T3}
  - {<<: *t3, id: spd-rpg, at: rpg, test_class: T2, u_p: 1.5 kV, u_c: 250 V}   # FAULT: the wrong spare part
  - {<<: *t3, id: spd-switch, at: switch, u_p: 1.1 kV}   # FAULT
  - {<<: *t3, id: spd-cctv, at: cctv}

spd_poles:
  - {id: spd-transformer-L1, spd: spd-transformer, pole: L1, insulation: ">1000 MΩ"}
  - {id: spd-transformer-L2, spd: spd-transformer, pole: L2, insulation: ">1000 MΩ"}
  - {id: spd-transformer-L3, spd: spd-transformer, pole: L3, insulation: ">1000 MΩ"}
  - {id: spd-main-L1, spd: spd-main, pole: L1, insulation: ">1000 MΩ"}
  - {id: spd-main-L2, spd: spd-main, pole: L2, insulation: ">1000 MΩ"}
  - {id: spd-main-L3, spd: spd-main, pole: L3, insulation: ">1000 MΩ"}
  - {id: spd-radar-L1, spd: spd-radar, pole: L1, leakage: 1.5 μA, varistor_voltage: 427 V, insulation: ">1000 MΩ"}
  - {id: spd-radar-L2, spd: spd-radar, pole: L2, leakage: 14 μA, varistor_voltage: 409 V, insulation: ">1000 MΩ"}   # ageing
  - {id: spd-radar-L3, spd: spd-radar, pole: L3, leakage: 1.8 μA, varistor_voltage: 430 V, insulation: ">1000 MΩ"}
  - {id: spd-radar-N, spd: spd-radar, pole: N, leakage: 1.2 μA, varistor_voltage: 424 V, insulation: ">1000 MΩ"}
  - {id: spd-hvac-L1, spd: spd-hvac, pole: L1, leakage: 36 μA, varistor_voltage: 381 V, insulation: ">1000 MΩ"}   # FAULT
  - {id: spd-hvac-L2, spd: spd-hvac, pole: L2, leakage: 1.5 μA, varistor_voltage: 434 V, insulation: ">1000 MΩ"}
  - {id: spd-hvac-L3, spd: spd-hvac, pole: L3, leakage: 1.1 μA, varistor_voltage: 427 V, insulation: ">1000 MΩ"}
  - {id: spd-hvac-N, spd: spd-hvac, pole: N, leakage: 1.8 μA, varistor_voltage: 437 V, insulation: ">1000 MΩ"}
  - {id: spd-stairs-L, spd: spd-stairs, pole: L, leakage: 1.2 μA, varistor_voltage: 430 V, insulation: ">1000 MΩ"}
  - {id: spd-stairs-N, spd: spd-stairs, pole: N, leakage: 0.9 μA, varistor_voltage: 424 V, insulation: ">1000 MΩ"}
  - {id: spd-cabinet-L1, spd: spd-cabinet, pole: L1, leakage: 1.5 μA, varistor_voltage: 432 V, insulation: ">1000 MΩ"}
  - {id: spd-cabinet-L2, spd: spd-cabinet, pole: L2, leakage: 1.1 μA, varistor_voltage: 434 V, insulation: ">1000 MΩ"}
  - {id: spd-cabinet-L3, spd: spd-cabinet, pole: L3, leakage: 1.8 μA, varistor_voltage: 427 V, insulation: ">1000 MΩ"}
  - {id: spd-cabinet-N, spd: spd-cabinet, pole: N, leakage: 1.2 μA, varistor_voltage: 437 V, insulation: ">1000 MΩ"}
  - {id: spd-rda-L, spd: spd-rda, pole: L, leakage: 0.9 μA, varistor_voltage: 430 V, insulation: ">1000 MΩ"}
  - {id: spd-rda-N, spd: spd-rda, pole: N, leakage: 1.5 μA, varistor_voltage: 424 V, insulation: ">1000 MΩ"}
  - {id: spd-rpg-L, spd: spd-rpg, pole: L, leakage: 1.1 μA, varistor_voltage: 432 V, insulation: ">1000 MΩ"}
  - {id: spd-rpg-N, spd: spd-rpg, pole: N, leakage: 1.8 μA, varistor_voltage: 434 V, insulation: ">1000 MΩ"}
  - {id: spd-switch-L, spd: spd-switch, pole: L, leakage: 1.2 μA, varistor_voltage: 427 V, insulation: ">1000 MΩ"}
  - {id: spd-switch-N, spd: spd-switch, pole: N, leakage: 0.9 μA, varistor_voltage: 437 V, insulation: ">1000 MΩ"}
  - {id: spd-cctv-L, spd: spd-cctv, pole: L, leakage: 1.5 μA, varistor_voltage: 430 V, insulation: ">1000 MΩ"}
  - {id: spd-cctv-N, spd: spd-cctv, pole: N, leakage: 1.1 μA, varistor_voltage: 424 V, insulation: ">1000 MΩ"}

cables:
  - {id: c-servo, use: servo, from: rda, to: pedestal, containment: metal_trunking, working_voltage: 220 V AC}
  - {id: c-antenna, use: antenna, from: transmitter, to: pedestal, containment: metal_trunking}
  - {id: c-fibre, use: fibre, from: offsite, to: switch, containment: metal_pipe, has_metal: true}
  - {id: c-radio, use: coax, from: radio-antenna, to: switch, containment: metal_pipe, earthed: both_ends,
     earthed_at_zone_boundaries: true, working_voltage: 12 V DC}
  - {id: c-lan, use: twisted_pair, from: switch, to: office-pc, containment: metal_trunking, shielded: true,
     earthed: both_ends, working_voltage: 5 V DC}
  - {id: c-phone, use: phone, from: offsite, to: mdf, containment: metal_pipe, buried: true, spare_pairs_earthed: true,
     working_voltage: 110 V AC}

signal_spds:
  - &signal {id: spd-lan, at: switch, cable: c-lan, category: C2, i_n: 5 kA, u_c: 6 V DC,
     lead_material: insulated_stranded_copper, lead_section: 1.5 mm², rated_altitude: 2000 m, model: 示例-C2, state: normal}
  - {<<: *signal, id: spd-lan-office, at: office-pc}
  - {<<: *signal, id: spd-radio, cable: c-radio, u_c: 24 V DC}
  - {<<: *signal, id: spd-phone, at: mdf, cable: c-phone, category: D1, u_c: 180 V DC, model: 示例-D1}
  - {<<: *signal, id: spd-servo-room, at: rda, cable: c-servo, u_c: 275 V AC}
  # FAULT: the SPD at the antenna's end of the servo cable was taken out

clearances:
  - {id: gap-power, cable: c-lan, other: power, load: 8 kVA, screened: both, run: parallel, parallel_length: 12 m, distance: 200 mm}
  - {id: gap-down, cable: c-lan, other: down_conductor, run: parallel, distance: 1.4 m}
  - {id: gap-water, cable: c-lan, other: water_pipe, run: crossing, distance: 60 mm}

bonds:
  - &flat {id: b-ring, from: earth-ring, to: earth-tower, material: galvanised_steel, section: 50×5 mm, count: 4, resistance: 0.01 Ω}
  - {<<: *flat, id: b-buildings, from: earth-tower, to: earth-powerhouse, count: 2}
  - &steel {id: b-rod-sw, from: rod-sw, to: t-rod-sw, material: galvanised_steel, section: 40×4 mm, resistance: 0.01 Ω}
  - {<<: *steel, id: b-rod-nw, from: rod-nw, to: t-rod-nw}
  - {<<: *steel, id: b-rod-ne, from: rod-ne, to: t-rod-ne}
  - {<<: *steel, id: b-rod-se, from: rod-se, to: t-rod-se, section: Φ12 mm}
  - {<<: *steel, id: b-ridge-n, from: rod-ridge-n, to: earth-ring}
  - {<<: *steel, id: b-ridge-s, from: rod-ridge-s, to: earth-ring}
  - {<<: *steel, id: b-pedestal, from: pedestal, to: t-pedestal}
  - {<<: *steel, id: b-water, from: water-main, to: stair}   # FAULT: pipe and stair only reach each other
  - {<<: *steel, id: b-ladder, from: ladder, to: t-f2}
  - {<<: *steel, id: b-flagpole, from: flagpole, to: earth-office}
  - &cu16 {id: b-bar-1, from: room-bar, to: t-wall-1, material: insulated_stranded_copper, section: 16 mm², resistance: 0.008 Ω}
  - {<<: *cu16, id: b-bar-2, to: t-wall-2, section: 10 mm²}   # FAULT
  - {<<: *cu16, id: b-grid, from: room-grid, to: room-bar, material: copper_braid, section: 25 mm², count: 4}
  - {<<: *cu16, id: b-main-panel, from: p-main, to: t-main, section: 35 mm²}
  - {<<: *cu16, id: b-transformer, from: p-transformer, to: t-powerhouse, section: 35 mm²}
  - {<<: *cu16, id: b-hood, from: entry-hood, to: t-entry}
  - {<<: *cu16, id: b-waveguide-4, from: waveguide, to: t-f4}
  - {<<: *cu16, id: b-waveguide-5, from: waveguide, to: t-f5}
  - {<<: *cu16, id: b-trunking-4, from: antenna-trunking, to: t-f4}
  - {<<: *cu16, id: b-trunking-5, from: antenna-trunking, to: t-f5}
  - {<<: *cu16, id: b-shaft-1, from: shaft, to: t-main}
  - {<<: *cu16, id: b-shaft-2, from: shaft, to: t-f2}
  - {<<: *cu16, id: b-shaft-3, from: shaft, to: t-f3}
  - {<<: *cu16, id: b-shaft-4, from: shaft, to: t-f4}
  - {<<: *cu16, id: b-shaft-5, from: shaft, to: t-f5}
  - &cu6 {id: b-hanger, from: hanger, to: t-hanger, material: insulated_stranded_copper, section: 6 mm², resistance: 0.015 Ω}
  - {<<: *cu6, id: b-door, from: door, to: door-frame, material: copper_braid, count: 2}
  - {<<: *cu6, id: b-door-frame, from: door-frame, to: t-door-1}
  - {<<: *cu6, id: b-window, from: window, to: t-window-1}
  - {<<: *cu6, id: b-room-trunking, from: room-trunking, to: room-bar}
  - {<<: *cu6, id: b-floor, from: floor-frame, to: room-grid, resistance: 0.12 Ω, note: 压接处锈蚀}   # FAULT: corroded
  - {<<: *cu6, id: b-p-radar, from: p-radar, to: room-bar}
  - {<<: *cu6, id: b-p-hvac, from: p-hvac, to: room-bar}
  - {<<: *cu6, id: b-p-cabinet, from: p-cabinet, to: room-grid}
  - {<<: *cu6, id: b-transmitter, from: transmitter, to: room-grid, resistance: 0.027 Ω}
  - {<<: *cu6, id: b-rda, from: rda, to: room-grid}
  - {<<: *cu6, id: b-rpg, from: rpg, to: rda}   # FAULT: through the next cabinet
  - {<<: *cu6, id: b-switch, from: switch, to: room-grid}
  - {<<: *cu6, id: b-mdf, from: mdf, to: room-bar, section: /, resistance: /}   # GAP
  - {<<: *cu6, id: b-fibre, from: c-fibre, to: room-bar}
  - {<<: *cu6, id: b-office-pc, from: office-pc, to: t-office}

management:
  built_with_station: true
  site_surveyed: true
  rods_installed_with_antenna: true
  last_stage_spds_near_equipment: true
  responsible_person: 机务岗
  drawings_archived: true
  season_start: 2027-04-01
  pre_season_test: 2027-03-22
  post_season_check: 2026-10-19
  reports_kept: true
  earlier_defects_cleared: true

instruments:
  - {id: earth-tester, name: 接地电阻测试仪, serial: "0417", calibrated: 2027-01-12, valid_until: 2028-01-11,
     measures: [earth_resistance], earth_range: 2000 Ω}
  - {id: bond-tester, name: 等电位测试仪, serial: "1126", calibrated: 2027-02-09, valid_until: 2028-02-08, measures: [bond_resistance],
     measuring_range: 0～30 Ω}
  - {id: spd-tester, name: 防雷元件测试仪, serial: "0803", calibrated: 2027-02-09, valid_until: 2028-02-08, measures: [leakage, varistor_voltage],
     measuring_range: 0～200 μA，0～2000 V}
  - {id: insulation-tester, name: 绝缘电阻测试仪, serial: "2210", calibrated: 2026-02-09, valid_until: 2027-02-08, measures: [insulation],   # FAULT: lapsed
     measuring_range: 0～1000 MΩ}

report:
  number: 示例〔2027〕021号
  client: 青山市气象局（示例）
  contact: 台站值班室（示例）
  visit_days: 2027-03-21 至 2027-03-22
  agency: 示例防雷检测中心
  weather: 多云，12 ℃，土壤干燥
  next_inspection: 2028-03-21
