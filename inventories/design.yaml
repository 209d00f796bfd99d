# An invented grade 1 station at the design stage: nothing has been measured, and nothing is managed yet.
# Coordinates are metres: x east, y north, z above ground, origin on the radar axis.
# Floor 1 is the ground floor. A list that is present is complete; one that is absent was not surveyed.
format: 1

station:
  id: yunling
  name: 云岭天气雷达站施工图（示例）
  type: cinrad
  stage: design
  standards: [yearly_tests]
  date: 2026-03-18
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
  - &tape {id: tower-roof-tape, building: tower, kind: roof_tape, concealed: false, material: galvanised_steel, section: Φ10 mm}
  - {<<: *tape, id: powerhouse-roof-tape, building: powerhouse}
  - {<<: *tape, id: office-roof-tape, building: office}

rooms:
  - {id: radar-room, name: 雷达机房, building: tower, kind: radar, floor: 4, lpz: LPZ2,
     wall_rebar: true, wall_mesh: 150×150 mm,
     terminal_spacing: 4.5 m, network_type: M}

radome: {id: radome, building: tower, x: 0, y: 0, z: 36.5 m, diameter: 11.8 m, antenna_lower_edge: 32.2 m}

rods:
  - &rod {id: rod-sw, name: 西南接闪杆, purpose: radar, building: tower, x: -6.5, y: -6.5, base: 30 m, top: 45 m,
     on_beam_or_column: true, tip_length: 0.8 m, tip_material: copper, tip_section: Φ16 mm,
     lower_support: steel_pipe, upper_support: frp_pipe, steel_top: 32 m, wind_rating: 60 m/s, ice_rating: 40 mm,
     conductor_material: stranded_copper, conductor_section: 50 mm², strike_counter: true}
  - {<<: *rod, id: rod-nw, name: 西北接闪杆, y: 6.5, strike_counter: false}
  - {<<: *rod, id: rod-ne, name: 东北接闪杆, x: 6.5, y: 6.5, strike_counter: false}
  - {<<: *rod, id: rod-se, name: 东南接闪杆, x: 6.5, strike_counter: false}
  - {id: rod-ridge-n, name: 北侧周边接闪杆, purpose: perimeter, x: 0, y: 70, base: 0 m, top: 8 m}
  - {id: rod-ridge-s, name: 南侧周边接闪杆, purpose: perimeter, x: 0, y: -70, base: 0 m, top: 8 m}

wires: []

fixtures:
  - {id: beacon, name: 航空障碍灯, kind: obstruction_light, building: tower, x: 0, y: 0, z: 42.8 m}
  - {id: ac-outdoor, name: 空调室外机, kind: ac_unit, building: tower, x: 8, y: 0, z: 31 m}
  - {id: radio-antenna, name: 无线传输天线, kind: wireless_antenna, building: tower, x: 0, y: 8, z: 32 m}

electrodes:
  - {id: earth-tower, building: tower, kind: foundation}
  - {id: earth-ring, building: tower, kind: ring, links_evenly_spread: true, depth: 0.8 m}
  - {id: earth-powerhouse, building: powerhouse, kind: foundation}
  - {id: earth-office, building: office, kind: foundation}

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
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m}
  - {<<: *t1, id: spd-main, at: p-main, modes: [L-PE]}
  - &t2 {id: spd-radar, at: p-radar, test_class: T2, modes: [L-PE, N-PE], i_n: 40 kA, u_p: 1.6 kV, u_c: 275 V,
     lead_length: 0.4 m, lead_material: insulated_stranded_copper, lead_section: 10 mm²,
     backup_protection: true, degradation_indicator: true, rated_altitude: 2000 m}
  - {<<: *t2, id: spd-hvac, at: p-hvac}
  - {<<: *t2, id: spd-stairs, at: p-stairs, i_n: 20 kA}
  - {<<: *t2, id: spd-cabinet, at: p-cabinet, i_n: 10 kA, u_p: 1.0 kV}
  - &t3 {<<: *t2, id: spd-rda, at: rda, test_class: T3, i_n: 5 kA, u_p: 0.9 kV, lead_section: 2.5 mm²}
  - {<<: *t3, id: spd-rpg, at: rpg}
  - {<<: *t3, id: spd-switch, at: switch}
  - {<<: *t3, id: spd-cctv, at: cctv}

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
     lead_material: insulated_stranded_copper, lead_section: 1.5 mm², rated_altitude: 2000 m}
  - {<<: *signal, id: spd-lan-office, at: office-pc}
  - {<<: *signal, id: spd-radio, cable: c-radio, u_c: 24 V DC}
  - {<<: *signal, id: spd-phone, at: mdf, cable: c-phone, category: D1, u_c: 180 V DC}
  - {<<: *signal, id: spd-servo-room, at: rda, cable: c-servo, u_c: 275 V AC}
  - {<<: *signal, id: spd-servo-top, at: pedestal, cable: c-servo, u_c: 275 V AC}

clearances:
  - {id: gap-power, cable: c-lan, other: power, load: 8 kVA, screened: both, run: parallel, parallel_length: 12 m, distance: 200 mm}
  - {id: gap-down, cable: c-lan, other: down_conductor, run: parallel, distance: 1.4 m}
  - {id: gap-water, cable: c-lan, other: water_pipe, run: crossing, distance: 60 mm}

bonds:
  - &flat {id: b-ring, from: earth-ring, to: earth-tower, material: galvanised_steel, section: 50×5 mm, count: 4}
  - {<<: *flat, id: b-buildings, from: earth-tower, to: earth-powerhouse, count: 2}
  - &steel {id: b-rod-sw, from: rod-sw, to: t-rod-sw, material: galvanised_steel, section: 40×4 mm}
  - {<<: *steel, id: b-rod-nw, from: rod-nw, to: t-rod-nw}
  - {<<: *steel, id: b-rod-ne, from: rod-ne, to: t-rod-ne}
  - {<<: *steel, id: b-rod-se, from: rod-se, to: t-rod-se, section: Φ12 mm}
  - {<<: *steel, id: b-ridge-n, from: rod-ridge-n, to: earth-ring}
  - {<<: *steel, id: b-ridge-s, from: rod-ridge-s, to: earth-ring}
  - {<<: *steel, id: b-pedestal, from: pedestal, to: t-pedestal}
  - {<<: *steel, id: b-water, from: water-main, to: t-main}
  - {<<: *steel, id: b-stair, from: stair, to: t-main}
  - {<<: *steel, id: b-ladder, from: ladder, to: t-f2}
  - {<<: *steel, id: b-flagpole, from: flagpole, to: earth-office}
  - &cu16 {id: b-bar-1, from: room-bar, to: t-wall-1, material: insulated_stranded_copper, section: 16 mm²}
  - {<<: *cu16, id: b-bar-2, to: t-wall-2}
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
  - &cu6 {id: b-hanger, from: hanger, to: t-hanger, material: insulated_stranded_copper, section: 6 mm²}
  - {<<: *cu6, id: b-door, from: door, to: door-frame, material: copper_braid, count: 2}
  - {<<: *cu6, id: b-door-frame, from: door-frame, to: t-door-1}
  - {<<: *cu6, id: b-window, from: window, to: t-window-1}
  - {<<: *cu6, id: b-room-trunking, from: room-trunking, to: room-bar}
  - {<<: *cu6, id: b-floor, from: floor-frame, to: room-grid}
  - {<<: *cu6, id: b-p-radar, from: p-radar, to: room-bar}
  - {<<: *cu6, id: b-p-hvac, from: p-hvac, to: room-bar}
  - {<<: *cu6, id: b-p-cabinet, from: p-cabinet, to: room-grid}
  - {<<: *cu6, id: b-transmitter, from: transmitter, to: room-grid}
  - {<<: *cu6, id: b-rda, from: rda, to: room-grid}
  - {<<: *cu6, id: b-rpg, from: rpg, to: room-grid}
  - {<<: *cu6, id: b-switch, from: switch, to: room-grid}
  - {<<: *cu6, id: b-mdf, from: mdf, to: room-bar}
  - {<<: *cu6, id: b-fibre, from: c-fibre, to: room-bar}
  - {<<: *cu6, id: b-office-pc, from: office-pc, to: t-office}
