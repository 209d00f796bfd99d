# Every public name. Add to it; never take from it.
python_names:
  lpsaudit: [InputError, Result, __version__, audit]
  audit: [path (positional or keyword), lang (keyword-only), rules (keyword-only)]
  Result: [to_dict, verdict]
flags:
  audit: [--format, --all, --out, --previous, --letterhead, --as-of, --rules, --force]
  cad import: [-o, --out, --into, --map, --units, --origin, --north, --ground, --prune, --force, --window, --rules]
  cad inspect: [--map]
  cad export: [-o, --out, --rules, --force]
  compare: [--format, --rules]
  convert: [--force, --rules]
  design rods: [--count, --write, --unequal, --format, --rules, --force]
  design spds: [--out, --format, --rules, --force]
  init: [--type, --example, --from, --force, --rules]
  lightning-days: [--at, --stations, --observed, --base-year, --max-radius, --radius, --density-radius, --county, --timezone,
    --columns, --complete-years, --incomplete-years, --set, --format, --out, --force, --county-name]
  rules list: [--format, --rules]
  rules show: [--rules]
  rules coverage: [--format, --rules]
  rules test: [--mutate, --rules]
  serve: [--port, --host, --no-browser, --rules]
  siting horizon: [--dem, --crs, --range, --format, --out, --force, --rules]
  siting compare: [--format, --out, --force, --rules]
  siting interference: [--frequency, --noise, --gain, --feeder-loss, --impedance, --bandwidth, --sensitivity-loss, --far-lobe,
    --fence, --source-constant, --source-field, --measured-at, --format]
routes:
  /: [GET]
  /scripts/<name>.js: [GET]
  /examples/<any('faulty', 'compliant', 'design', 'x_band', 'wind_profiler'):name>.yaml: [GET]
  /forms/<any('blank', 'example'):kind>.xlsx: [GET]
  /rules: [GET]
  /audit: [POST]
  /downloads/<kind>.<suffix>: [POST]
choices:
  station.type: [cinrad, x_band, wind_profiler]
  station.stage: [inspection, design]
  station.standards: [qxt2, qxt722, qxt675, yearly_tests]
  station.terrain: [ordinary, waterside, spring, very_damp, low_resistivity_slope, earth_hilltop, valley_gap, mountain_top,
    isolated_open]
  station.lightning_basis: [density, days]
  rooms.kind: [radar, control, other]
  rooms.lpz: [LPZ0A, LPZ0B, LPZ1, LPZ2, LPZ3]
  rooms.network_type: [M, S, SM]
  rods.purpose: [radar, perimeter, other]
  rods.tip_material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper, solid_copper_wire,
    steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass, other]
  rods.lower_support: [steel_pipe, frp_pipe, aluminium_pipe, pvc_pipe, other]
  rods.upper_support: [steel_pipe, frp_pipe, aluminium_pipe, pvc_pipe, other]
  rods.conductor_material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper, solid_copper_wire,
    steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass, other]
  wires.purpose: [radar, perimeter, other]
  fixtures.kind: [obstruction_light, decorative_light, ac_unit, wireless_antenna, other]
  electrodes.kind: [foundation, ring, artificial]
  terminals.material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper, solid_copper_wire,
    steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass, other]
  terminals.rebar_joint: [welded, clamped, bolted, tied, other, none]
  parts.kind: [bar, grid, pedestal, antenna_tower, waveguide, antenna_trunking, shaft_trunking, entry_hood, hanger, trunking,
    floor_support, door_frame, door, window, service_pipe, large_metal, facade_metal, flagpole, other]
  parts.material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper, solid_copper_wire,
    steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass, other]
  supply.entry: [buried, overhead_then_buried, overhead]
  supply.cable: [armoured, in_metal_pipe, plain]
  supply.sheath_earthed: [none, one_end, both_ends]
  supply.system: [TN-S, TN-C, TN-C-S, TT, IT]
  panels.role: [transformer_lv, main, radar, hvac_lighting, radar_cabinet, other, generator]
  panels.system: [TN-S, TN-C, TN-C-S, TT, IT]
  equipment.role: [radar, control, processing, transmission, distribution_frame, cctv, access_control, fire_alarm, other,
    ups, battery, generator, utility]
  feeders.containment: [metal_pipe, metal_trunking, plastic_pipe, plastic_trunking, open_tray, none]
  power_spds.test_class: [T1, T2, T3, T1+T2, T2+T3]
  power_spds.modes: [L-N, L-PE, N-PE, L-PEN]
  power_spds.lead_material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper,
    solid_copper_wire, steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass,
    other]
  cables.use: [servo, antenna, fibre, coax, twisted_pair, phone, other]
  cables.containment: [metal_pipe, metal_trunking, plastic_pipe, plastic_trunking, open_tray, none]
  cables.earthed: [none, one_end, both_ends]
  signal_spds.lead_material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper,
    solid_copper_wire, steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass,
    other]
  clearances.other: [power, down_conductor, pe, water_pipe, bare_heat_pipe, lagged_heat_pipe]
  clearances.screened: [none, one, both]
  clearances.run: [parallel, crossing]
  bonds.material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper, solid_copper_wire,
    steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass, other]
  interference_sources.kind: [overhead_line, substation, railway, highway, ism, other]
  buildings.metal_roof: [none, continuous, discontinuous]
  conductors.kind: [roof_tape, down_conductor]
  conductors.material: [copper, copper_strip, copper_foil, copper_braid, stranded_copper, insulated_stranded_copper,
    solid_copper_wire, steel, galvanised_steel, stainless_steel, copper_clad_steel, aluminium, wood, plastic, frp, glass,
    other]
  conductors.corrosion: [none, slight, severe]
  power_spds.state: [normal, failed]
  power_spds.backup_state: [closed, open]
  power_spds.component: [varistor, spark_gap, combined]
  spd_poles.pole: [L1, L2, L3, L, N]
  signal_spds.state: [normal, failed]
  instruments.measures: [earth_resistance, bond_resistance, leakage, varistor_voltage, insulation, other]
  drawn_conductors.kind: [roof_tape, down_conductor, earth_ring, ring_link, test_point]
rule_language:
  station: [id, name, type, stage, standards, date, latitude, longitude, altitude, terrain, high_mountain, thunderstorm_days,
    flash_density, flash_density_radius, lightning_result, lightning_basis, declared_grade, storm_bearing, soil_resistivity,
    max_wind_speed, max_ice_thickness, note, long_run_separation, sphere_radius, density_reach, days_reach, storm_tolerance,
    spacing_tolerance, steel_top_allowance, three_plus_one_accepted, t3_adds_lead_drop, high_voltage_drop_share, length_after_t1,
    length_after_others, beam_sector, shielding_in_sector, shielding_elsewhere, effective_earth_radius, clearance_range, block_elevation_limit,
    uses_stored_density, is_measured, measured_density, density_radius, storm_days, terrain_factor, estimated_density, estimated_nr,
    unused_nr, nr, grade, islanded, storm_offset, spacing_error, openings, beyond_indoor_links, high_resistivity, greatest_resistance,
    platform_rods, ground_rods, radome_top, lowest_steel_top, counted_rods, perimeter_terminations, antenna_ends, antenna_cables,
    auxiliary_systems, signal_lines, least_main_iimp, least_room_in, room_panels, radar_cabinets, data_equipment, remote_transformer_panels,
    high_voltage_entry, main_panels, transformer_panels, panels_after_transformer, transformer_indoors, roof_loads, a_year_ago,
    at_design, radar_rooms, platforms, radar_buildings, radar_rods, antenna_mounts, bars, grids, networks, beam_turns, shielders,
    has_bearing_record, listed_obstacles, recorded_bearings, near_terrain, blocked_bearings, blockers, blocked_arcs, blocked_total,
    greatest_block_elevation, commissioned, spacing_shortfall, least_credible_bond, least_peak_wind, strip_reach,
    high_altitude, season_months, season_overrun_months, poor_bond_resistance, earth_reading_ratio, least_storey,
    greatest_storey, greatest_mound, tallest_roof_mount, least_antenna_share, open_bond_resistance, plan_tolerance,
    level_tolerance, bracket_reach, building_metal, free_electrodes, high_metal, earthed_points, bonds_between_things,
    room_windows, fittings, bare_buildings, metal_fittings, loose_trunking, rings, multi_storey_radar_buildings,
    rods_at_antenna, rooms_that_risers_leave, floors_above_radar, entered_buildings, racks, signal_equipment,
    wireless_antennas, wireless_feeders, other_metal_lines, coaxial_feeders, metal_pairs, pairs_between_buildings,
    phone_lines, power_points, power_sources, generators, battery_switches, batteries, fed_in_rooms, radar_loads,
    supply_stops, room_inlets, second_stage_panels, stage_stops, end_loads, first_t2_panels, must_be_fed, antenna_stops,
    ahead_of_main, entry_stops, unnamed_loads, powered_data_equipment, incoming_panels, splitting_panels, servo_joints,
    indoor_unit_stops, light_stops, season_end_day, last_season_end, this_season_start, previous_season_end,
    is_check_after_season, end_of_season_before, may_not_be_due, earthing_points, perimeter_air_terminations,
    greatest_earth_range, unsourced_earth_readings, unsourced_bond_readings, unsourced_leakages,
    unsourced_varistor_voltages, unsourced_insulations, conducting_bonds, roof_level, radar_equipment, radar_structure,
    rooms_under_antenna, entry_hoods, antenna_risers, buildings_under_radome, other_tall_rods, supporting_rods,
    earthed_conductors, conducting_roofs, air_terminations, required_elevations, highway_distance, altitude_tolerance,
    summit_slope, elevation_tolerance, height_tolerance, has_tiles, least_varistor_voltage, varistor_voltage_ratio,
    shorted_leakage, shorted_insulation, asks_particulars, asks_readings, three_phase_places]
  buildings: [id, name, floors, height, outline, roof_mesh, down_conductors, down_conductor_spacing, column_rebar_down_conductors,
    side_flash_protection, drawing, note, separate_electrodes, foundation_electrodes, ring_electrodes, shaft_trunking, building,
    own_electrodes, metal_roof, edge_tape, lattice_tower, roof_shelter, relies_on_metal_roof, down_conductors_for_perimeter,
    electrodes_in_use, ground_terminals, ground_bars, foundation_points, has_own_foundation, strapped_electrodes,
    strap_points, floors_up_to_room, floors_without_shaft, needs_shaft, placed_too_high, passing_too_high, is_shaft,
    reaches_earth, structure, building_terminals, has_roof_mesh, is_earthed, own_test_points]
  rooms: [id, name, building, kind, floor, lpz, wall_rebar, wall_mesh, wall_mesh_welded, beam_terminal_spacing, terminal_spacing,
    network_type, note, room_terminals, doors, door_frames, own_bars, own_grids, network, wall_terminals, broken_network,
    is_on_top_floor, room_trunking, lines_in_trunking, is_above_top_floor, terminals_off_floor, holds_radar_equipment,
    holds_radar, terminals_on_floor]
  radome: [id, name, building, x, y, z, diameter, antenna_lower_edge, drawing, note, reaches_earth, protection_margin,
    surrounding_buildings, roofs_beneath]
  rods: [id, name, purpose, building, x, y, base, top, on_beam_or_column, tip_length, tip_material, tip_section, lower_support,
    upper_support, steel_top, wind_rating, ice_rating, conductor_material, conductor_section, strike_counter, drawing, note,
    angle_off_storms, radome_clearance, stands_on_platform, stands_on_building, reserved_terminals, bonded_terminals,
    reaches_earth, strike_count, sheltered_buildings, unjoined_buildings, stands_on_unlisted_tower, stays_below_beam,
    bears_local_ice, has_metal_tip, surrounding_buildings, roofs_beneath, floats_above_roof, floats_above_ground,
    depth_in_radome, room_for_glass_fibre, roof_buildings, local_terminals, terminals_reached, foot_electrodes,
    carrying_buildings, is_plainly_radar_rod, is_earthed]
  wires: [id, name, purpose, start, end, drawing, note, reaches_earth, sheltered_buildings, unjoined_buildings, is_earthed]
  fixtures: [id, name, kind, building, x, y, z, size, self_powered, drawing, note, on_platform, feeds, stands_on_platform,
    reaches_earth, protection_margin, spds, is_at_radar_building, entry_guards, outside_suppliers, is_aloft, hangs_on_wall,
    phase_spds, protects_to_earth, circuit_starts, has_circuit_spd, circuit_feeders, surrounding_buildings, depth_in_radome]
  electrodes: [id, name, building, kind, resistance, links_evenly_spread, note, awaits_measurement, ring_links, sound_ring_links,
    reaches_earth, also_serves, depth, buildings_bonded, is_mast_footing, ringed_buildings, ringed_foundations,
    foundation_owners, conforming_ring_links, founded_radar_buildings, has_definite_reading, much_lower_electrodes]
  terminals: [id, name, location, floor, material, section, rebar_joint, near, drawing, note, building, in_radar_room,
    reaches_earth, x, y, is_above_top_floor, is_off_room_floor]
  parts: [id, name, kind, location, floors, material, section, thickness, mesh, continuous, rustproof, terminals_symmetric,
    note, main_bonding_points, floors_without_terminal, door_straps, sound_door_straps, network_points, terminals_reached,
    bars_reached, feeds, reaches_own_earth, building, in_radar_room, reserved_terminals, bonded_terminals, unbonded_floors,
    reaches_earth, is_steel, is_metal, spds, is_at_ground, ground_points, is_window, has_room_terminal,
    may_be_bonded_at_ground, skipped_floors, mounted_units, other_bonding_points, may_be_in_radar_room, nearby_earths,
    suppliers, bypassing_sources, unprotected_loads, direct_main_panels, is_at_radar_building, entry_guards,
    outside_suppliers, is_above_top_floor, may_be_metal, building_terminals, roof_buildings, has_listed_floors,
    local_terminals]
  supply: [name, voltage, entry, full_burial_feasible, cable, buried_length, sheath_earthed, shield_wire_poles, arrester_at_transition,
    arrester_at_transformer, system, phase_voltage, max_voltage, note, has_sound_buried_run, has_shield_wire]
  panels: [id, name, role, location, system, pen_re_earthed, continuity_provided, note, main_bonding_points, network_points,
    t1_spds, t2_spds, t1_modes, fitted_modes, protects_phases, has_modes_to_check, with_radar_room, is_before_main, feeds,
    building, in_radar_room, reaches_earth, spds, ground_points, is_earthed_by_pe, may_be_bonded_at_ground, nearby_earths,
    suppliers, power_neighbours, bypassing_sources, passes_power_on, unprotected_loads, is_at_radar_building, guards_entry,
    entry_guards, outside_suppliers, t2_modes, t1_protects_phases, protects_both_poles, stands_as_cabinet,
    follows_a_main_panel, passes_pen_on, phase_spds, protects_to_earth, building_terminals]
  equipment: [id, name, role, location, wall_distance, required_resistance, lemp_measures, note, electrodes_to_measure, network_points,
    t3_spds, fitted_modes, protects_phases, has_modes_to_check, feeds, any_spds, building, in_radar_room, reaches_earth,
    spds, mounted_in, dc_supply, mounted_units, is_earthed_by_rack, is_fed_from_radar_room, nearby_earths,
    is_transmission_point, suppliers, power_neighbours, is_joined_only_to_ups, may_be_battery, bypassing_sources,
    passes_power_on, unprotected_loads, direct_main_panels, is_at_radar_building, entry_guards, outside_suppliers,
    feeding_rack, feeding_strip, t3_modes, protects_both_poles, stands_as_cabinet, is_on_radar_panel,
    is_wired_as_data_equipment, phase_spds, protects_to_earth, drives_antenna, is_powered_by_line, points_to_judge]
  feeders: [id, name, from, to, length, containment, decoupled, note, reaches_radar_room]
  power_spds: [id, name, at, test_class, modes, i_imp, i_n, i_max, i_total, u_p, u_c, lead_length, lead_material, lead_section,
    backup_protection, degradation_indicator, rated_altitude, kelvin_wiring, leads_enlarged, self_coordinating, decoupled,
    lead_drop, backup_drop, note, lead_voltage, backup_voltage, effective_up, system_panels, suitable_modes, unsuitable_modes,
    has_phase_mode, least_uc, least_lead, reaches_earth, state, backup_state, model, component, max_leakage,
    min_varistor_voltage, max_varistor_voltage, min_insulation, estimated_lead_voltage, has_failed, is_cut_off, is_working,
    is_on_dc, supplying_panels, phase_poles_in_place, listed_poles, lists_phase_poles]
  cables: [id, name, use, from, to, containment, working_voltage, shielded, earthed, earthed_at_zone_boundaries, has_metal,
    buried, spare_pairs_earthed, note, reaches_radar_room, networks_reached, line_spds, unprotected_ends, unprotected_ports,
    comes_from_offsite, reaches_earth, enters_radar_structure, indoor_ends, carries_voltage, is_within_one_room,
    serves_auxiliary_system, enters_room_building, may_use_room_trunking, is_data_line, unprotected_servo_ends, ends,
    reaches_antenna]
  signal_spds: [id, name, at, cable, category, i_n, i_imp, u_c, lead_material, lead_section, rated_altitude, note,
    reaches_earth, state, model, has_failed, is_working]
  clearances: [id, name, cable, other, load, screened, run, parallel_length, distance, note, least_from_power,
    least_from_services, least_unscreened, least_one_screened, least_both_screened]
  bonds: [id, name, from, to, material, section, count, resistance, note, is_flat_copper, awaits_measurement, reaches_radar_room,
    is_steel, bonded_spds, is_bar_link, is_indoor_link, is_other_room_link, least_spd_lead, things_bonded,
    is_perimeter_bond, shows_continuity, asking_clause, may_be_metal, conducts]
  management: [name, built_with_station, site_surveyed, rods_installed_with_antenna, last_stage_spds_near_equipment, responsible_person,
    drawings_archived, season_start, pre_season_test, post_season_check, reports_kept, earlier_defects_cleared, note,
    season_end]
  instruments: [id, name, model, serial, certificate, calibrated, valid_until, note, measuring_range, measures, earth_range,
    is_out_of_calibration]
  report: [name, number, client, address, agency, licence, weather, inspectors, checker, signatory, next_inspection, note,
    contact, visit_days]
  siting: [name, frequency, sensitivity_loss, feed_height, lowest_elevation, beam_width, key_sectors, skyline_measured_at,
    tiles, tiles_crs, north_angle, note, feed_altitude, beam_edge, open_sea, below_feed]
  obstacles: [id, name, from_bearing, to_bearing, elevation, height, distance, measured_at, note, near_beam, rise, shielding_angle,
    shielding_limit, lower_by, move_by, excess_angle, tabled_height, above_table, by_angle_alone, feed_elevation, block_elevation,
    excess_height, blocks, sighted_rise, array_elevation, earth_drop, is_seen_past, hides_unsurveyed, elevation_by_height]
  skyline: [id, name, bearing, last_bearing, elevation, distance, note, feed_elevation, blocks]
  sightings: [id, name, beam_bearing, offset, instrument_height, horizontal_angle, vertical_angle, slope_distance, note, level_distance,
    along_beam, across_beam, distance, rise, turn_from_beam, bearing, off_beam_line, near_beam, shielding_angle, shielding_limit,
    lower_by, move_by, tabled_height, above_table, by_angle_alone]
  interference_sources: [id, name, kind, voltage, distance, calculated_distance, note, has_voltage, protection_distance, sure_protection_distance,
    keeps_protection_distance, protection_shortfall, is_grid_plant, safe_distance, sure_safe_distance, keeps_safe_distance,
    safe_distance_shortfall, is_low_voltage, least_protection_distance, is_in_table_1, least_distance]
  emissions: [id, name, frequency, field_strength, note, profiler_offset, field_limit, frequency_offset]
  neighbours: [id, name, latitude, longitude, feed_altitude, note]
  site_survey: [name, fills_network_gap, meets_service_needs, avoids_hazards, supports_networking, suitable_ground, has_infrastructure,
    meets_radiation_limits, chosen_on_maps, candidates, bearing_step, terrain_from_dem, position_resolution, distance_resolution,
    blockage_chart_drawn, beam_height_charts_drawn, networked, mosaic_analysed, photographed, spectrum_report, frequency_from_report,
    conditions_surveyed, ground_surveyed, costs_assessed, in_cgcs2000, qualified_surveyor, position_error, altitude_error,
    sites_compared, note]
  site_description: [name, plot, road_distance, surroundings, power, communications, road, ground, clearance_protection, services_cost,
    tower_cost, annual_cost, security, risks, note]
  measurement: [name, rangefinder_range, rangefinder_error, total_station_range, angle_deviation, distance_deviation, deviation_per_km,
    annex_b_followed, clear_sky, equipment_conforms, positioning_off, test_point_distance, test_point_open, set_up_properly,
    both_polarisations, test_elevations, full_circle, test_bearing_step, periods, scans, spread_over_day, night_period, processed_properly,
    note, untested_elevations]
  acceptances: [id, name, rule, thing, reason, until, note]
  spd_stages: [upstream, downstream, route, route_length, least_route_length, is_decoupled, coordinates_itself]
  building_pairs: [first, second, distance, straps, sound_straps, are_two_strapped_earths, may_be_strapped_at_ground,
    is_tower_in_podium, share_an_electrode, is_one_structure]
  arcs: [width, things, highest_elevation, block_elevation]
  unrecorded_arcs: [blocks]
  terrain_bearings: [feed_elevation, distance, blocks]
  functions: [given, exists, count, abs, min, max, months_before, any, all, select, conforming, sum, min, max, joins, bonded_to,
    bonds_between, connected, stored_density, stored_days, stored_density_radius, upstream, nearest_upstream, horizontal_distance,
    bearing, angle_between, angle_to_next, stands_within, margin, sin, cos, tan, atan, hypot, round_up, angle_off, lies_in,
    seen_from_above, arcs_of, angle_covered, terrain_within, open_ended, months_after, in_year_of, floors_up_to,
    stages_between, distance_outside, perimeter, overlap, encloses, roof_margin, margin_rests_on, hangs_from, sectors_width,
    terrain_above, band_offset]
  conductors: [id, name, building, kind, concealed, material, section, test_joint_height, corrosion, note, is_steel,
    is_metal, has_exposed_size, has_concealed_size, needs_size, is_column_rebar, test_joint_is_stated]
  test_points: [id, name, electrode, resistance, note, has_definite_reading, is_to_judge, much_lower_readings]
  spd_poles: [id, name, spd, pole, leakage, varistor_voltage, insulation, note, peak_voltage, reads_shorted,
    reads_far_above_others, reads_open, needs_readings, is_varistor, needs_varistor_readings, leakage_limit]
  doubts: [id, name, thing, field, cause, advice, note]
  drawn_conductors: [id, name, kind, building, start, end, note]
  tile_ground: [ground_altitude, cell_size]
rule_ids:
  qxt2: [qxt2-4.1-roof-mesh, qxt2-4.1-down-conductors, qxt2-4.1-side-flash, qxt2-4.3-built-with-station, qxt2-5.2-grade, qxt2-5.2-declared-grade,
    qxt2-6.1-site-survey, qxt2-6.2-common-earth, qxt2-6.2-column-rebar, qxt2-6.3-main-bonding, qxt2-6.3-islands, qxt2-6.4-storm-bearing,
    qxt2-6.4-even-spacing, qxt2-6.4-on-structure, qxt2-6.4-radome-clearance, qxt2-6.5-reserved-terminals, qxt2-6.6-rebar-mesh,
    qxt2-6.6-added-mesh, qxt2-6.6-beam-terminals, qxt2-6.7-wall-terminals, qxt2-6.7-terminal-spacing, qxt2-6.7-fitting-terminals,
    qxt2-6.7-floor-terminals, qxt2-6.7-opening-terminals, qxt2-6.8-rebar-joint, qxt2-6.8-terminal, qxt2-6.8-bar, qxt2-6.8-bar-link,
    qxt2-6.8-grid, qxt2-6.8-indoor-link, qxt2-6.9-foundation, qxt2-6.9-resistance, qxt2-6.9-ring, qxt2-6.9-ring-links, qxt2-6.9-equipment-resistance,
    qxt2-6.10-neighbouring-earths, qxt2-6.11-shaft-trunking, qxt2-6.11-shaft-bonding, qxt2-7.1-rods-with-antenna, qxt2-7.2-rod-count,
    qxt2-7.2-protected-zone, qxt2-7.3-tip-length, qxt2-7.3-tip-diameter, qxt2-7.4-supports, qxt2-7.4-steel-top, qxt2-7.4-strength,
    qxt2-7.5-rod-conductor, qxt2-7.5-strike-counter, qxt2-7.6-rod-bonded, qxt2-7.6-rod-strap, qxt2-7.7-mount-bonded, qxt2-7.8-perimeter,
    qxt2-7.8-perimeter-earthed, qxt2-8.1-cables-in-trunking, qxt2-8.1-trunking, qxt2-8.1-floor-bonding, qxt2-8.2-entry-hood,
    qxt2-8.2-hood-earthed, qxt2-9.1-not-top-floor, qxt2-9.1-wall-distance, qxt2-9.1-zone, qxt2-9.2-metal-door, qxt2-9.2-door-straps,
    qxt2-9.2-window-mesh, qxt2-9.2-openings-bonded, qxt2-9.3-network, qxt2-9.3-bar-bonded, qxt2-9.3-grid-bonded, qxt2-9.3-equipment-bonded,
    qxt2-9.3-waveguide, qxt2-9.3-hangers, qxt2-9.3-joint-resistance, qxt2-9.4-containment, qxt2-10.1-fibre-metal, qxt2-10.2-antenna-zone,
    qxt2-10.2-coax, qxt2-10.3-twisted-pair, qxt2-10.4-phone-line, qxt2-10.5-signal-spds, qxt2-10.5-category, qxt2-10.5-signal-uc,
    qxt2-10.5-offsite-d1, qxt2-11.1-full-burial, qxt2-11.1-entry, qxt2-11.1-buried-length, qxt2-11.1-arresters, qxt2-11.2-low-voltage-entry,
    qxt2-11.3-system, qxt2-11.3-main-panel, qxt2-11.3-branch-panels, qxt2-11.4-main-spd, qxt2-11.4-main-modes, qxt2-11.4-main-ratings,
    qxt2-11.4-radar-panel-spd, qxt2-11.4-hvac-panel-spd, qxt2-11.4-room-modes, qxt2-11.4-room-ratings, qxt2-11.4-other-panels,
    qxt2-11.7-cabinet-spd, qxt2-11.7-equipment-spd, qxt2-11.7-equipment-in, qxt2-11.7-modes, qxt2-11.7-effective-up, qxt2-11.8-transformer-spd,
    qxt2-11.8-transformer-ratings, qxt2-11.9-modes, qxt2-11.9-uc, qxt2-11.10-servo-spds, qxt2-11.10-servo-in, qxt2-11.11-altitude,
    qxt2-11.11-coordination, qxt2-11.11-stage-traced, qxt2-11.11-stages-together, qxt2-11.12-indicator, qxt2-11.12-backup,
    qxt2-11.13-lead-length, qxt2-11.13-power-leads, qxt2-11.13-signal-leads, qxt2-11.14-continuity, qxt2-12.1-protected-zone,
    qxt2-12.1-feeder, qxt2-12.1-feeder-spd, qxt2-12.2-facade-metal, qxt2-12.2-flagpole, qxt2-12.3-auxiliary-systems, qxt2-13.1-responsible-person,
    qxt2-13.1-drawings, qxt2-13.2-pre-season-test, qxt2-13.2-post-season-check, qxt2-13.2-reports-kept, qxt2-13.2-defects-cleared,
    qxt2-A.2-density-radius, qxt2-C.1-power-separation, qxt2-C.1-long-parallel-run, qxt2-C.2-service-separation,
    qxt2-D.1.2.2-last-stage, qxt2-4.1-metal-roof, qxt2-4.1-edge-tape, qxt2-4.1-spacing-against-perimeter,
    qxt2-4.1-air-termination-earthed, qxt2-4.1-storeys-against-height, qxt2-4.1-buildings-overlap,
    qxt2-5.2-high-mountain-terrain, qxt2-6.2-air-termination-earth, qxt2-6.2-idle-electrode, qxt2-6.2-readings-apart,
    qxt2-6.3-other-metal, qxt2-6.3-trunking, qxt2-6.3-cable-pipe, qxt2-6.3-broken-metal, qxt2-bond-conducts,
    qxt2-bond-resistance, qxt2-6.7-no-such-floor, qxt2-6.7-terminal-off-floor, qxt2-6.8-other-bar,
    qxt2-6.8-bar-two-thicknesses, qxt2-6.8-room-link, qxt2-6.8-bond-too-thin, qxt2-6.9-zero-resistance,
    qxt2-6.9-beyond-range, qxt2-6.9-ring-of-no-building, qxt2-6.9-meter-range, qxt2-6.11-shaft-floors,
    qxt2-7.2-radome-off-building, qxt2-7.2-radome-inside-building, qxt2-7.2-antenna-outside-radome,
    qxt2-7.2-antenna-at-centre, qxt2-7.2-rod-through-radome, qxt2-7.2-rod-off-roof, qxt2-7.2-rod-inside-building,
    qxt2-7.2-rod-in-the-air, qxt2-7.2-fixture-off-building, qxt2-7.2-fixture-inside, qxt2-7.2-fixture-height-from-roof,
    qxt2-7.3-tip-metal, qxt2-7.3-thin-tip, qxt2-7.3-tip-too-long, qxt2-7.4-calm-site, qxt2-7.4-steel-top-outside-rod,
    qxt2-7.8-bond-conducts, qxt2-8.1-floors-passed, qxt2-8.2-hood-at-entry, qxt2-9.1-no-radar-equipment,
    qxt2-9.1-equipment-without-room, qxt2-9.1-fed-equipment-without-room, qxt2-9.1-room-outdoors,
    qxt2-9.2-window-without-room, qxt2-9.2-door-without-room, qxt2-9.2-mesh-not-metal, qxt2-9.3-other-metal,
    qxt2-9.3-cable-screen, qxt2-9.4-trunking-not-metal, qxt2-10.1-fibre-with-voltage, qxt2-10.1-spare-pairs,
    qxt2-10.1-bonded-yet-unearthed, qxt2-10.2-feeder-listed, qxt2-10.4-may-be-phone-line, qxt2-10.5-same-ends,
    qxt2-10.5-data-line-listed, qxt2-10.5-current-below-category, qxt2-11.1-low-voltage-with-transformer,
    qxt2-11.1-buried-for-no-length, qxt2-11.1-unstated-transition, qxt2-11.2-buried-yet-overhead,
    qxt2-11.3-main-supply-listed, qxt2-11.3-transformer-listed, qxt2-11.3-pen-without-bond,
    qxt2-11.4-panel-placed-by-building, qxt2-11.4-radar-panel-in-room, qxt2-11.4-hvac-panel-in-room,
    qxt2-11.4-supply-listed, qxt2-11.4-through-main, qxt2-11.4-antenna-second-stage, qxt2-11.4-building-entry,
    qxt2-11.4-inlet-panel-spd, qxt2-11.4-fed-from-room-panel, qxt2-11.4-imax-below-in, qxt2-11.4-itotal-below-iimp,
    qxt2-11.7-role-unclear, qxt2-11.8-transformer-modes, qxt2-11.9-phase-voltage, qxt2-11.9-uc-on-dc,
    qxt2-11.10-servo-misses-antenna, qxt2-11.10-line-to-antenna, qxt2-11.10-in-above-category, qxt2-11.13-bonded-leads,
    qxt2-11.13-no-lead-drop, qxt2-12.1-self-powered, qxt2-12.1-spd-to-earth, qxt2-13.2-spd-working, qxt2-13.2-stated-doubt,
    qxt2-13.2-calibration, qxt2-13.2-no-instrument, qxt2-C.1-screen-missing, qxt2-C.2-crossing-with-length]
  qxt675: [qxt675-4.1-sensitivity, qxt675-4.2-shielding, qxt675-4.2-elevation, qxt675-4.3.1-field-strength, qxt675-4.3.2-distance,
    qxt675-5.1.1-rangefinder, qxt675-5.1.1-total-station, qxt675-5.1.2-method, qxt675-5.2.1-weather, qxt675-5.2.2-equipment,
    qxt675-5.2.3-distance, qxt675-5.2.3-openness, qxt675-5.2.4-procedure, qxt675-5.2.4-elevations, qxt675-5.2.4-bearing-step,
    qxt675-5.2.4-repeats, qxt675-5.2.4-times, qxt675-B.1-placing, qxt675-B.3-height, qxt675-4.2-x-band-data,
    qxt675-5.1.1-stated-doubt, qxt675-5.1.1-calibration]
  qxt722: [qxt722-4.1-network-gap, qxt722-4.2-service-needs, qxt722-4.3-hazards, qxt722-4.4-networking, qxt722-4.5-ground,
    qxt722-4.6-infrastructure, qxt722-5.1-elevation, qxt722-5.1-horizon, qxt722-5.1-width, qxt722-5.1-total, qxt722-5.2.1-clear-band,
    qxt722-5.2.2-distance, qxt722-5.2.3-sensitivity, qxt722-5.2.4-radiation, qxt722-6.1-maps, qxt722-6.1-candidates, qxt722-6.2.1-bearing-step,
    qxt722-6.2.1-terrain, qxt722-6.2.1-resolution, qxt722-6.2.1-charts, qxt722-6.2.1-mosaic, qxt722-6.2.1-photographs, qxt722-6.2.2-spectrum,
    qxt722-6.2.3-infrastructure, qxt722-6.2.4-datum, qxt722-6.2.4-accuracy, qxt722-7-report, qxt722-5.1-no-key-sector,
    qxt722-5.1-altitude, qxt722-5.1-height, qxt722-5.1-sightings, qxt722-5.2.2-road, qxt722-6.2.1-stated-doubt,
    qxt722-6.2.1-calibration]
  yearly_tests: [yearly-4.1-roof-tape-listed, yearly-4.1-down-conductors-listed, yearly-4.1-conductor-metal,
    yearly-4.1-conductor-size, yearly-4.1-thin-conductor, yearly-4.1-test-joint, yearly-4.1-electrode-depth,
    yearly-6.9-test-points-listed, yearly-6.9-resistance, yearly-6.9-equipment-resistance, yearly-6.9-impossible-reading,
    yearly-6.9-point-cut-off, yearly-13.2-spd-model, yearly-13.2-spd-state, yearly-13.2-backup-state,
    yearly-13.2-varistor-voltage-measured, yearly-13.2-insulation-measured, yearly-13.2-bond-measured,
    yearly-13.2-strike-count, yearly-13.2-instruments-listed, yearly-13.2-calibration-recorded, yearly-13.2-corrosion,
    yearly-13.2-dead-pole, yearly-13.2-single-phase-spd, yearly-13.2-poles-listed, yearly-13.2-leakage,
    yearly-13.2-varistor-voltage, yearly-13.2-insulation]
