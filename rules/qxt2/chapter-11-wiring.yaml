# Chapter 11, clauses 11.9 to 11.14, with annex D.1: how SPDs are chosen and wired.
format: 1

parameters:
  high_altitude:
    value: 1000 m
    ours: true
    label: {zh: 高海拔地区的起算海拔, en: altitude above which a site is high}
  length_after_t1:
    value: 10 m
    ours: true
    label: {zh: Ⅰ级试验 SPD 之后实现能量配合的最小线路长度, en: least feeder length that coordinates after a T1 SPD}
  length_after_others:
    value: 5 m
    ours: true
    label: {zh: 其他 SPD 之后实现能量配合的最小线路长度, en: least feeder length that coordinates after any other SPD}

define:
  - name: system_panels
    of: power_spds
    label: {zh: 决定接地型式的配电柜, en: panels whose system applies}
    cases:
      - {when: at in panels, then: "[at]"}
      - {when: at in generators, then: "select(p in feeders(from: at).to: p in panels)"}
      - {then: "nearest_upstream(at, panels)"}

  - name: suitable_modes
    of: power_spds
    label: {zh: 表 D.1 中适用的保护模式, en: modes that table D.1 allows}
    same_as: power_spds.modes
    cases:
      - {when: not exists(system_panels), then: unknown}
      - {when: TN-C in system_panels.system, then: "[L-PEN]"}
      - {when: at.system == TN-C-S, then: "[L-N, L-PE, N-PE, L-PEN]"}
      - {then: "[L-N, L-PE, N-PE]"}

  - name: unsuitable_modes
    of: power_spds
    label: {zh: 与接地型式不符的保护模式, en: modes that do not suit the system}
    value: "select(mode in modes: mode not in suitable_modes)"

  - name: has_phase_mode
    of: power_spds
    value: L-N in modes or L-PE in modes or L-PEN in modes

  - name: least_uc
    of: power_spds
    label: {zh: 表 D.1 的最小 Uc, en: least Uc by table D.1}
    cases:
      - {when: not has_phase_mode, then: supply.phase_voltage}
      - when: given(supply.max_voltage)
        then: max(1.15 * supply.phase_voltage, supply.max_voltage)
        note: {zh: 供电电压偏高时按 D.1.1 提高, en: raised by D.1.1 where the supply runs high}
      - {then: 1.15 * supply.phase_voltage}

  - name: route_length
    of: spd_stages
    label: {zh: 两级 SPD 之间的线路长度, en: feeder length between the stages}
    value: "sum(f in route: f.length)"

  - name: least_route_length
    of: spd_stages
    label: {zh: 能量配合所需的线路长度, en: feeder length needed for coordination}
    cases:
      - {when: exists(upstream.t1_spds), then: length_after_t1}
      - {then: length_after_others}

  - name: is_decoupled
    of: spd_stages
    label: {zh: 两级之间有退耦元件, en: a decoupler between the stages}
    value: "any(f in route: f.decoupled) or all(s in downstream.spds: s.decoupled)"

  - name: coordinates_itself
    of: spd_stages
    label: {zh: 采用能量自动配合的 SPD, en: self-coordinating SPDs}
    value: "all(s in upstream.spds: s.self_coordinating) or all(s in downstream.spds: s.self_coordinating)"

  - name: feeds
    of: [panels, equipment, fixtures, parts]
    label: {zh: 为其供电的配电线路, en: feeders that supply it}
    value: "feeders(to: this)"

  - name: least_lead
    of: power_spds
    label: {zh: 表 2 的最小截面积, en: least section by table 2}
    cases:
      - {when: "test_class in [T1, T1+T2]", then: 6 mm²}
      - {when: "test_class in [T2, T2+T3]", then: 2.5 mm²}
      - {then: 1.5 mm²}

  - name: servo_joints
    label: {zh: 伺服电缆的中间转接箱, en: junction boxes along the servo cable}
    value: >-
      select(p in cables(use: servo, reaches_antenna: true).ends:
        p in parts and exists(cables(use: servo, reaches_antenna: false, ends: p)))

  - name: unprotected_servo_ends
    of: cables
    label: {zh: 没有有效 SPD 的一端, en: ends with no working SPD}
    value: "select(end in unprotected_ends: end not in servo_joints)"

rules:
  - id: qxt2-11.9-modes
    clause: "11.9"
    level: shall
    title: {zh: SPD 的接线形式（表 D.1）, en: Modes that suit the system (table D.1)}
    requirement:
      zh: "SPD 的保护模式应与所在处的接地型式相适应"
      en: "An SPD's modes shall suit the earthing system where it is fitted"
    breach:
      - unmet: exists(
        zh: "没有任何保护模式"
        en: "has no mode of protection"
      - unmet: not exists(
        zh: "的{unsuitable_modes}保护模式与所在处的接地型式不符"
        en: "is wired {unsuitable_modes}, which does not suit the earthing system there"
    for: power_spds
    empty: not_applicable
    require:
      - exists(modes)
      - not exists(unsuitable_modes)
    fix: {zh: 按接地型式重新接线：TN-C 用 L-PEN；TN-S 用 L-PE、L-N、N-PE, en: "Rewire it for its system: L-PEN in TN-C; L-PE, L-N and N-PE in TN-S"}
    undecided: {zh: 记录中没有为其供电的配电线路，请补录, en: No feeder that supplies it is listed; add it}
    examples:
      - {expect: pass}
      - {set: {spd-main.modes: [L-PEN], spd-radar.modes: [L-N, N-PE]}, expect: pass}
      - {set: {spd-transformer.modes: [L-PE]}, expect: fail}
      - {set: {spd-transformer.modes: [L-N]}, expect: fail}
      - {set: {spd-transformer.modes: [L-PEN, N-PE]}, expect: fail}
      - {set: {spd-radar.modes: [L-PEN]}, expect: fail}
      - {set: {spd-rda.modes: [L-PEN], f-rda.from: p-main}, expect: fail}
      - {set: {spd-rda.modes: []}, expect: fail}
      - {remove: [f-rda], expect: unknown}
      - {unset: [p-transformer.system], expect: unknown}
      - {set: {spd-main.modes: [L-N, N-PE]}, expect: pass}
      - {remove: [power_spds], expect: not_applicable}
      - {remove: [f-cctv], set: {cctv.role: generator}, add: {feeders: [{id: standby, from: cctv, to: p-main}]}, expect: pass}
      - {remove: [f-cctv], set: {cctv.role: generator}, add: {feeders: [{id: standby, from: cctv, to: rpg}]}, expect: unknown}

  - id: qxt2-11.9-phase-voltage
    clause: "11.9"
    title: {zh: 相电压 U0 不是表 D.1 的 220 V, en: The phase voltage U0 is not the 220 V of table D.1}
    for: supply
    doubt_if: phase_voltage != 220 V and phase_voltage != 230 V
    doubts: [{cell: phase_voltage, or: 220 V}]
    fix:
      zh: 请填写相线对中性线的标称电压，而不是线电压或实测值；电网电压偏高的另填“最高供电电压”
      en: "Give the nominal voltage from phase to neutral, not the line voltage or a reading; mains that runs high goes under the highest supply voltage"
    examples:
      - {set: {supply.phase_voltage: 127 V}, expect: unknown, doubted: [supply.phase_voltage], holds: supply.phase_voltage <= 220 V}
      - {set: {supply.phase_voltage: 380 V}, expect: unknown, holds: supply.phase_voltage >= 220 V}
      - {set: {supply.phase_voltage: 230 V}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.9-uc
    clause: "11.9"
    level: shall
    title: {zh: SPD 的最大持续运行电压（表 D.1）, en: Uc of a power SPD (table D.1)}
    requirement:
      zh: "电源 SPD 的最大持续运行电压 Uc 不应低于{least_uc}"
      en: "A power SPD shall have a Uc of at least {least_uc}"
    breach:
      zh: "{name}的最大持续运行电压 Uc 仅{u_c}"
      en: "{name} has a Uc of only {u_c}"
    for: power_spds
    where: not is_on_dc
    empty: not_applicable
    require: u_c.ac >= least_uc
    fix:
      zh: "更换该 SPD，使{required}；装在直流回路上的，请填写该设备的直流供电电压"
      en: "Replace the SPD: {required}. If it is on a DC circuit, give the DC supply voltage of its equipment"
    examples:
      - {set: {spd-radar.u_c: 253 V, spd-hvac.modes: [N-PE], spd-hvac.u_c: 220 V}, expect: pass}
      - {set: {spd-radar.u_c: 252.9 V}, expect: fail}
      - {set: {spd-radar.modes: [L-N], spd-radar.u_c: 252.9 V}, expect: fail}
      - {set: {spd-transformer.u_c: 252.9 V}, expect: fail}
      - {set: {spd-radar.u_c: 350 V DC}, expect: fail}
      - {set: {spd-hvac.modes: [N-PE], spd-hvac.u_c: 219.9 V}, expect: fail}
      - {set: {supply.max_voltage: 275 V, spd-hvac.modes: [N-PE], spd-hvac.u_c: 220 V}, expect: pass}
      - {set: {supply.max_voltage: 276 V}, expect: fail}
      - {set: {supply.max_voltage: 230 V, spd-radar.u_c: 253 V}, expect: pass}
      - {set: {supply.max_voltage: 230 V, spd-radar.u_c: 252.9 V}, expect: fail}
      - {unset: [supply.phase_voltage], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}
      - {set: {switch.dc_supply: 48 V, spd-switch.u_c: 75 V DC}, expect: fail}
      - {set: {f-switch.from: rpg, spd-switch.u_c: 75 V DC}, expect: fail}
      - {set: {f-switch.from: rpg, switch.dc_supply: 48 V, spd-switch.u_c: 75 V DC}, expect: pass}

  # Table D.1 is for the AC mains. On any circuit, an SPD must bear the working voltage.
  - id: qxt2-11.9-uc-on-dc
    clause: "11.9"
    level: shall
    title: {zh: 直流电源 SPD 的最大持续运行电压, en: Uc of an SPD on a DC supply}
    requirement:
      zh: "直流电源 SPD 的最大持续运行电压 Uc 应高于直流供电电压"
      en: "The Uc of an SPD on a DC supply shall exceed the supply's voltage"
    breach:
      zh: "{name}的 Uc 为{u_c}，未高于直流供电电压{at.dc_supply}"
      en: "The Uc of {name} is {u_c}, which does not exceed the supply's {at.dc_supply}"
    for: power_spds
    where: is_on_dc
    empty: not_applicable
    require: u_c.dc > at.dc_supply
    fix: {zh: "更换该 SPD，使{required}", en: "Replace the SPD: {required}"}
    setup: {set: {f-switch.from: rpg, switch.dc_supply: 48 V}}
    examples:
      - {set: {spd-switch.u_c: 48.1 V DC}, expect: pass}
      - {set: {spd-switch.u_c: 48 V DC}, expect: fail}
      - {unset: [spd-switch.u_c], expect: unknown}
      - {set: {f-switch.from: p-radar}, expect: not_applicable}

  - id: qxt2-D.1.2.2-last-stage
    clause: D.1.2.2
    level: shall
    attested: true
    title: {zh: 末级 SPD 靠近被保护设备, en: Last-stage SPDs close to their equipment}
    requirement:
      zh: "末级 SPD 应靠近被保护设备安装"
      en: "Last-stage SPDs shall be close to the equipment that they protect"
    breach:
      zh: "末级 SPD 未靠近被保护设备安装"
      en: "The last-stage SPDs are not close to their equipment"
    for: station
    deferred: at_design and not given(management.last_stage_spds_near_equipment)
    require: management.last_stage_spds_near_equipment
    fix: {zh: 将末级 SPD 移至被保护设备近旁, en: Move the last-stage SPDs next to the equipment they protect}
    examples:
      - {expect: pass}
      - {set: {management.last_stage_spds_near_equipment: false, station.stage: design}, expect: fail}
      - {unset: [management.last_stage_spds_near_equipment], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-11.10-servo-misses-antenna
    clause: "11.10"
    title: {zh: 伺服控制电缆没有从站内设备接到雷达天线, en: The servo cable does not run from the station's equipment to the antenna}
    for: "cables(use: servo)"
    # A cable with both ends on one thing is told at 10.5.
    where: from != to
    # It may be listed in two sections, of which one reaches the antenna.
    doubt_if: "comes_from_offsite or not any(c in cables(use: servo, ends: ends): c.reaches_antenna)"
    doubts: [this]
    fix: {zh: 请核对其两端：天线一端应填天线座、天线铁塔或天线罩, en: "Check its ends: the one at the antenna is the pedestal, the antenna tower or the radome"}
    examples:
      - {set: {c-servo.to: rpg}, expect: unknown, doubted: [c-servo]}
      - {set: {c-servo.to: transmitter}, expect: unknown}
      - {set: {c-servo.from: offsite}, expect: unknown}
      - {add: {cables: [{like: c-servo, id: stray, from: rpg, to: switch}]}, expect: unknown}
      - {add: {cables: [{like: c-servo, id: first, from: rpg, to: rda}]}, expect: not_applicable}
      - {set: {c-servo.from: radome, c-servo.to: rda}, expect: not_applicable}
      - {set: {c-servo.to: rda}, expect: not_applicable}

  - id: qxt2-11.10-servo-spds
    clause: "11.10"
    level: shall
    title: {zh: 伺服控制电缆两端加装 SPD, en: SPDs at both ends of the servo cable}
    requirement:
      zh: "伺服控制电缆的两端均应安装 SPD"
      en: "The servo cable shall have an SPD at each end"
    breach:
      zh: "{name}在{unprotected_servo_ends}处没有有效的 SPD"
      en: "{name} has no working SPD at {unprotected_servo_ends}"
    for: "cables(use: servo)"
    empty: unknown
    require: not exists(unprotected_servo_ends)
    fix: {zh: 在所列一端加装 SPD, en: Fit an SPD at each of these ends}
    undecided: {zh: 记录中没有天线伺服控制电缆，请补录, en: No servo cable is listed; add it}
    examples:
      - {expect: pass}
      - {remove: [spd-servo-top], expect: fail}
      - {remove: [spd-servo-room], expect: fail}
      - {remove: [c-servo], expect: unknown}
      - {set: {c-servo.to: radome, spd-servo-top.at: radome}, expect: pass}
      - add: &upper_length {cables: [{like: c-servo, id: upper, from: stair}]}
        set: {c-servo.to: stair, spd-servo-top.cable: upper}
        expect: pass
      - {add: *upper_length, set: {c-servo.to: rpg, upper.from: rpg, spd-servo-top.cable: upper}, expect: fail}
      - {add: *upper_length, remove: [spd-servo-top], set: {c-servo.to: stair, upper.use: antenna}, expect: fail}
      - {add: *upper_length, set: {c-servo.to: stair, c-servo.use: other, spd-servo-top.cable: upper}, expect: fail}
      - {add: *upper_length, set: {c-servo.to: rpg, spd-servo-top.cable: upper}, expect: fail, findings: {upper: fail}}
      - {set: {c-servo.from: stair}, remove: [spd-servo-room], expect: fail}
      - {set: {c-servo.to: stair}, remove: [spd-servo-top], expect: fail}

  # Its `use` gives its construction, so it may or may not control the antenna.
  - id: qxt2-11.10-line-to-antenna
    clause: "11.10"
    title: {zh: 接至天线的金属线缆可能是伺服控制电缆，却未按伺服电缆加装 SPD, en: "A metal line to the antenna may be a servo cable, but lacks the SPDs of one"}
    for: "[metal_pairs, select(c in cables(use: antenna): c.carries_voltage and any(end in c.ends: end.role == control))]"
    where: reaches_antenna
    doubt_if: "exists(unprotected_ends) or any(s in line_spds: s.i_n < 5 kA)"
    fix:
      zh: 传送伺服控制或角码信号的，用途请填“伺服电缆”；是雷达天线其他线缆的，请填“天线电缆”并将工作电压留空
      en: "If it carries servo control or angle signals, give its use as servo; if it is another cable of the radar antenna, as antenna, with no working voltage"
    setup: {set: {c-servo.use: twisted_pair}}
    examples:
      - {expect: not_applicable}
      - {remove: [spd-servo-top], expect: unknown}
      - {set: {spd-servo-top.i_n: 4.9 kA, c-servo.use: other}, expect: unknown}
      - {remove: [spd-lan], expect: not_applicable}
      - {set: {c-antenna.from: rda, c-antenna.working_voltage: 24 V DC}, expect: unknown}
      - {set: {c-antenna.from: rda}, expect: not_applicable}
      - {set: {c-servo.use: servo}, remove: [spd-servo-top], expect: not_applicable}
      - {set: {c-antenna.working_voltage: 24 V DC}, expect: not_applicable}

  # Labels often give an In above the range of C2, D1 or D2, so only the lighter categories are in doubt.
  - id: qxt2-11.10-in-above-category
    clause: "11.10"
    title: {zh: 伺服电缆 SPD 的 In 超出其试验类别的电流范围（表 D.2）, en: The In of a servo SPD is above the range of its category (table D.2)}
    for: "signal_spds(cable: cables(use: servo))"
    doubt_if: 'i_n > 1 kA and not any(c in category: c in ["C2", "D1", "D2"])'
    doubts: [{cell: i_n, or: 1 kA}]
    fix: {zh: 请按铭牌或检测报告核对 In，并填全试验类别, en: "Check In against the label or test report, and give all its categories"}
    examples:
      - {set: {spd-servo-top.category: C1, spd-servo-top.i_n: 1.01 kA}, expect: unknown, doubted: [spd-servo-top.i_n], holds: "any(s in signal_spds: s.i_n >= 1 kA and s.i_n <= 1.01 kA)"}
      - {set: {spd-servo-top.category: C1, spd-servo-top.i_n: 1 kA}, expect: not_applicable}
      - {set: {spd-servo-top.category: [C1, D1], spd-servo-room.category: D2}, expect: not_applicable}
      - {set: {spd-lan.category: C1}, expect: not_applicable}

  - id: qxt2-11.10-servo-in
    clause: "11.10"
    level: shall
    title: {zh: 伺服控制电缆 SPD 的 In, en: In of the SPDs on the servo cable}
    requirement:
      zh: "伺服控制电缆 SPD 的标称放电电流 In 不应小于{i_n >=}"
      en: "An SPD on the servo cable shall have an In of at least {i_n >=}"
    breach:
      zh: "{name}的标称放电电流 In 仅{i_n}"
      en: "{name} has an In of only {i_n}"
    for: "cables(use: servo).line_spds"
    empty: not_applicable
    require: i_n >= 5 kA
    about: cable
    fix: {zh: "更换该 SPD，使{required}", en: "Replace the SPD: {required}"}
    examples:
      - {set: {spd-lan.i_n: 1 kA}, expect: pass}
      - {set: {spd-servo-top.i_n: 4.9 kA}, expect: fail}
      - {unset: [spd-servo-top.i_n], expect: unknown}
      - {remove: [spd-servo-room, spd-servo-top], expect: not_applicable}

  - id: qxt2-11.11-altitude
    clause: "11.11"
    level: shall
    title: {zh: SPD 适用于台站的海拔, en: SPD rated for the station's altitude}
    requirement:
      zh: "海拔高于{high_altitude}的台站，应选用适用于当地海拔的 SPD"
      en: "Above {high_altitude}, SPDs shall be rated for the station's altitude"
    breach:
      zh: "{name}的适用海拔为{rated_altitude}，低于台站海拔{station.altitude}"
      en: "{name} is rated for {rated_altitude}, and the station is at {station.altitude}"
    when: altitude > high_altitude
    for: "[power_spds, signal_spds]"
    empty: not_applicable
    require: rated_altitude >= station.altitude
    fix: {zh: "更换为高海拔型 SPD，使{required}", en: "Replace it with a high-altitude SPD: {required}"}
    examples:
      - {set: {station.altitude: 2000 m}, expect: pass}
      - {set: {spd-main.rated_altitude: 1259 m}, expect: fail}
      - {set: {spd-lan.rated_altitude: 1259 m}, expect: fail}
      - {unset: [station.altitude], expect: unknown}
      - {remove: [power_spds, signal_spds], expect: not_applicable}
      - {set: {station.altitude: 1000.1 m, spd-main.rated_altitude: 1000 m}, expect: fail}
      - {set: {station.altitude: 1000 m}, unset: [spd-main.rated_altitude], expect: not_applicable}

  - id: qxt2-11.11-coordination
    clause: "11.11"
    level: shall
    title: {zh: 各级 SPD 之间的能量配合, en: Energy coordination between successive SPDs}
    requirement:
      zh: "前后两级 SPD 之间的线路不应短于{least_route_length}，否则应加装退耦元件或采用能量自动配合的 SPD"
      en: "Successive SPDs shall have at least {least_route_length} of line between them, or be decoupled, or coordinate themselves"
    breach:
      zh: "{upstream}与{downstream}两级 SPD 之间的线路仅长{route_length}，且未采取退耦或能量自动配合措施"
      en: "The SPDs at {upstream} and {downstream} have only {route_length} of line between them, and are neither decoupled nor self-coordinating"
    for: "stages_between(power_spds(is_working: true).at)"
    empty: not_applicable
    require: route_length >= least_route_length or is_decoupled or coordinates_itself
    about: "[upstream.spds, downstream.spds]"
    fix: {zh: 在两级之间加装退耦元件，或改用能量自动配合的 SPD，或加长两级之间的线路, en: "Fit a decoupler between the stages, use self-coordinating SPDs, or lengthen the feeder"}
    examples:
      - {set: {f-radar.length: 10 m, f-cabinet.length: 5 m}, expect: pass}
      - {set: {f-radar.length: 9.99 m}, expect: fail}
      - {set: {f-cabinet.length: 4.99 m}, expect: fail}
      - {set: {f-radar.length: 3 m, f-radar.decoupled: true}, expect: pass}
      - {set: {f-radar.length: 3 m, spd-radar.decoupled: true}, expect: pass}
      - {set: {f-radar.length: 3 m, spd-main.self_coordinating: true}, expect: pass}
      - {set: {f-radar.length: 3 m, spd-radar.self_coordinating: true}, expect: pass}
      - {remove: [spd-cabinet], set: {f-cabinet.length: 3 m, f-rda.length: 2 m}, expect: pass}
      - {remove: [spd-cabinet], set: {f-cabinet.length: 3 m, f-rda.length: 1.99 m}, expect: fail}
      - {set: {f-radar.decoupled: true}, add: {feeders: [{like: f-radar, id: bypass, length: 3 m}]}, expect: fail}
      - {unset: [f-radar.length], expect: unknown}
      - {remove: [spd-cabinet], set: {f-cabinet.length: 1 m, f-rda.length: 1 m, f-rda.decoupled: true}, expect: pass}
      # Where one panel has several SPDs, a relief must hold for them all.
      - {set: {f-radar.length: 3 m}, add: {power_spds: [{like: spd-radar, id: second, decoupled: true}]}, expect: fail}
      - {set: {f-radar.length: 3 m}, add: {power_spds: [{like: spd-radar, id: second, self_coordinating: true}]}, expect: fail}
      - {set: {f-radar.length: 3 m}, add: {power_spds: [{like: spd-main, id: second, self_coordinating: true}]}, expect: fail}
      - {remove: [power_spds], expect: not_applicable}
      - {set: {spd-cabinet.state: failed, f-cabinet.length: 3 m, f-rda.length: 1.99 m}, expect: fail}

  - id: qxt2-11.11-stage-traced
    clause: "11.11"
    level: shall
    title: {zh: SPD 安装处的供电来源明确, en: The supply of each place with an SPD is known}
    requirement:
      zh: "装有 SPD 之处应查明供电来源，以核对各级之间的能量配合"
      en: "The supply of each place with an SPD shall be known, so that coordination can be checked"
    for: power_spds.at
    where: this not in main_panels and this not in power_sources
    empty: not_applicable
    require: exists(feeds) or unknown
    fix: {zh: 补录为其供电的配电线路, en: List the feeder that supplies it}
    undecided: {zh: 记录中没有为其供电的配电线路，无法核查能量配合，请补录, en: "No feeder that supplies it is listed, so coordination cannot be checked; add it"}
    examples:
      - {remove: [f-main], expect: pass}
      - {remove: [f-hvac], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.11-stages-together
    clause: "11.11"
    level: shall
    attested: true
    title: {zh: 同一处不同级 SPD 之间的能量配合, en: Energy coordination between SPDs of different classes in one place}
    requirement:
      zh: "装在同一处的不同级 SPD 之间应加装退耦元件，或采用能量自动配合的 SPD"
      en: "SPDs of different classes in one place shall be decoupled or coordinate themselves"
    breach:
      zh: "{name}处装有不同级的 SPD，其间未采取退耦或能量自动配合措施"
      en: "{name} has SPDs of different classes that are neither decoupled nor self-coordinating"
    for: power_spds.at
    # The N-PE gap of a 3+1 set is no stage before or after the SPDs on the phases.
    where: "any(a in spds: any(b in spds: a != b and a.test_class != b.test_class and a.has_phase_mode == b.has_phase_mode))"
    empty: not_applicable
    require: "any(s in spds: s.self_coordinating or s.decoupled)"
    about: spds
    fix:
      zh: 在两级之间加装退耦元件，或改用能量自动配合的 SPD；已经如此的，请在记录中注明
      en: "Fit a decoupler between the stages, or use self-coordinating SPDs; if that is so already, say so in the inventory"
    setup: {add: {power_spds: [{like: spd-radar, id: second, at: p-main}]}}
    examples:
      - {set: {second.decoupled: true}, expect: pass}
      - {set: {spd-main.self_coordinating: true}, expect: pass}
      - {expect: fail}
      - {add: {power_spds: [{like: spd-main, id: gap, modes: [N-PE]}]}, expect: fail}
      - {unset: [second.test_class], expect: unknown}
      - {set: {second.test_class: T1}, expect: not_applicable}
      - {set: {second.modes: [N-PE]}, expect: not_applicable}
      - {remove: [second], unset: [spd-main.test_class], expect: not_applicable}

  - id: qxt2-11.12-indicator
    clause: "11.12"
    level: should
    attested: true
    title: {zh: SPD 的劣化显示, en: Degradation indicator}
    requirement:
      zh: "电源 SPD 宜具有劣化显示功能"
      en: "A power SPD should show when it has degraded"
    breach:
      zh: "{name}没有劣化显示功能"
      en: "{name} has no degradation indicator"
    for: power_spds
    empty: not_applicable
    require: degradation_indicator
    fix: {zh: 更换为具有劣化显示功能的 SPD, en: Replace it with an SPD that shows degradation}
    examples:
      - {expect: pass}
      - {set: {spd-hvac.degradation_indicator: false}, expect: warn}
      - {unset: [spd-hvac.degradation_indicator], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.12-backup
    clause: "11.12"
    level: shall
    attested: true
    title: {zh: SPD 支路的后备保护, en: Backup protection of the SPD's branch}
    requirement:
      zh: "SPD 支路应装设后备保护装置"
      en: "An SPD's branch shall have backup protection"
    breach:
      zh: "{name}所在支路未装设后备保护装置"
      en: "The branch of {name} has no backup protection"
    for: power_spds
    # An N-PE gap needs no backup of its own.
    where: has_phase_mode or backup_protection
    empty: not_applicable
    require: backup_protection
    fix: {zh: 在 SPD 支路加装后备保护装置, en: Fit backup protection in the SPD's branch}
    examples:
      - {expect: pass}
      - {set: {spd-hvac.backup_protection: false}, expect: fail}
      - {unset: [spd-hvac.backup_protection], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}
      - {set: {spd-hvac.backup_protection: false, spd-hvac.modes: [N-PE]}, expect: pass, findings: {spd-hvac: none}}
      - {unset: [spd-hvac.modes], expect: pass, findings: {spd-hvac: pass}}

  - id: qxt2-11.13-no-lead-drop
    clause: "11.13"
    title: {zh: 连接导线有长度，引线压降却填为 0, en: "The leads have a length, but their voltage drop is given as 0"}
    for: power_spds
    doubt_if: lead_drop == 0 kV and lead_length > 0 m
    doubts: [{cell: lead_drop, or: estimated_lead_voltage}]
    fix: {zh: 请填写计算或实测的引线压降；没有的请留空，按 D.1.3 估算, en: "Give the calculated or measured drop, or leave it blank for the estimate of D.1.3"}
    examples:
      - {set: {spd-rpg.lead_drop: 0 kV, spd-rpg.lead_length: 0.01 m}, expect: unknown, doubted: [spd-rpg.lead_drop]}
      - {set: {spd-rpg.lead_drop: 0 kV, spd-rpg.lead_length: 0 m}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-11.13-lead-length
    clause: "11.13"
    level: should
    title: {zh: SPD 连接导线的长度, en: Length of an SPD's leads}
    requirement:
      zh: "SPD 连接导线的长度不宜大于{lead_length <=}，否则宜采用凯文接线或加大导线截面"
      en: "An SPD's leads should be at most {lead_length <=} long, or else be Kelvin-wired or enlarged"
    breach:
      zh: "{name}的连接导线长达{lead_length}，且未采用凯文接线或加大导线截面"
      en: "The leads of {name} are {lead_length} long, and neither Kelvin-wired nor enlarged"
    for: power_spds
    empty: not_applicable
    require: lead_length <= 0.5 m or kelvin_wiring or (leads_enlarged and lead_section.area > least_lead)
    fix: {zh: 缩短连接导线；无法缩短时改用凯文接线或加大导线截面, en: "Shorten the leads; failing that, use Kelvin wiring or thicker leads"}
    examples:
      - {set: {spd-hvac.lead_length: 0.5 m}, expect: pass}
      - {set: {spd-hvac.lead_length: 0.501 m}, expect: warn}
      - {set: {spd-hvac.lead_length: 0.8 m, spd-hvac.kelvin_wiring: true}, expect: pass}
      - {set: {spd-hvac.lead_length: 0.8 m, spd-hvac.leads_enlarged: true}, expect: pass}
      - {unset: [spd-hvac.lead_length], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}
      - {set: {spd-hvac.lead_length: 0.8 m, spd-hvac.leads_enlarged: true, spd-hvac.lead_section: 2.5 mm²}, expect: warn}

  - id: qxt2-11.13-power-leads
    clause: "11.13"
    level: shall
    title: {zh: 电源 SPD 连接导线的材料和截面（表 2）, en: Material and section of a power SPD's leads (table 2)}
    requirement:
      zh: "电源 SPD 的连接导线应采用{lead_material ==}，截面积不应小于{least_lead}"
      en: "A power SPD's leads shall be of {lead_material ==}, with a section of at least {least_lead}"
    breach:
      - unmet: lead_material
        zh: "连接导线的材料为{lead_material}"
        en: "has leads of {lead_material}"
      - unmet: lead_section
        zh: "连接导线的截面积仅{lead_section.area}"
        en: "has leads of only {lead_section.area}"
    for: power_spds
    empty: not_applicable
    require:
      - lead_material == insulated_stranded_copper
      - lead_section.area >= least_lead
    fix: &replace_leads {zh: "更换连接导线。要求：{required}", en: "Replace the leads: {required}"}
    examples:
      - {set: {spd-main.lead_section: 6 mm², spd-radar.lead_section: 2.5 mm², spd-rda.lead_section: 1.5 mm²}, expect: pass}
      - {set: {spd-main.lead_section: 5.99 mm²}, expect: fail}
      - {set: {spd-radar.test_class: T1+T2, spd-radar.lead_section: 5.99 mm²}, expect: fail}
      - {set: {spd-radar.lead_section: 2.49 mm²}, expect: fail}
      - {set: {spd-rda.test_class: T2+T3, spd-rda.lead_section: 2.49 mm²}, expect: fail}
      - {set: {spd-rda.lead_section: 1.49 mm²}, expect: fail}
      - {set: {spd-rda.lead_material: aluminium}, expect: fail}
      - {unset: [spd-rda.lead_section], expect: unknown}
      - {remove: [power_spds], expect: not_applicable}

  - id: qxt2-11.13-signal-leads
    clause: "11.13"
    level: shall
    title: {zh: 信号 SPD 连接导线的材料和截面（表 2）, en: Material and section of a signal SPD's leads (table 2)}
    requirement:
      zh: "信号 SPD 的连接导线应采用{lead_material ==}，截面积不应小于{lead_section.area >=}"
      en: "A signal SPD's leads shall be of {lead_material ==}, at least {lead_section.area >=} in section"
    breach:
      - unmet: lead_material
        zh: "连接导线的材料为{lead_material}"
        en: "has leads of {lead_material}"
      - unmet: lead_section
        zh: "连接导线的截面积仅{lead_section.area}"
        en: "has leads of only {lead_section.area}"
    for: signal_spds
    empty: not_applicable
    require:
      - lead_material == insulated_stranded_copper
      - lead_section.area >= 1.2 mm²
    fix: *replace_leads
    examples:
      - {set: {spd-lan.lead_section: 1.2 mm²}, expect: pass}
      - {set: {spd-lan.lead_section: 1.19 mm²}, expect: fail}
      - {set: {spd-lan.lead_material: solid_copper_wire}, expect: fail}
      - {unset: [spd-lan.lead_material], expect: unknown}
      - {remove: [signal_spds], expect: not_applicable}

  - id: qxt2-11.14-continuity
    clause: "11.14"
    level: should
    attested: true
    title: {zh: 兼顾供电连续性和保护连续性, en: Continuity of both supply and protection}
    requirement:
      zh: "SPD 的配置宜兼顾供电的连续性和保护的连续性"
      en: "SPDs should be arranged so that both supply and protection continue when one fails"
    breach:
      zh: "{name}的 SPD 失效时，不能同时保持供电和保护"
      en: "{name} cannot keep both supply and protection when an SPD fails"
    for: "[main_panels, room_panels]"
    empty: not_applicable
    require: continuity_provided
    fix: {zh: 并联两条各带后备保护的 SPD 支路，使一条失效时供电和保护均不中断, en: "Use two SPD branches in parallel, each with its backup, so that one can fail without loss of supply or protection"}
    examples:
      - {expect: pass}
      - {set: {p-main.continuity_provided: false}, expect: warn}
      - {set: {p-radar.continuity_provided: false}, expect: warn}
      - {set: {p-hvac.continuity_provided: false}, expect: warn}
      - {unset: [p-main.continuity_provided], expect: unknown}
      - {remove: [p-main, p-radar, p-hvac], expect: not_applicable}

equivalent_mutants:
  - in: qxt2-11.11-stage-traced
    change: "level: shall → should"
    reason: The rule passes or asks for more data; it has no breach.
