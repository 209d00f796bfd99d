# Chapter 10 and annex D.2: communication and data lines.
format: 1

define:
  - name: networks_reached
    of: cables
    label: {zh: 直接连接的机房连接带或网格, en: bar or grid bonded directly to it}
    value: bonded_to(this, networks)

  - name: auxiliary_systems
    label: {zh: 门禁、消防和视频监控设备, en: "access control, fire alarm and CCTV equipment"}
    value: "equipment(role: [access_control, fire_alarm, cctv])"

  - name: signal_lines
    label: {zh: 同轴、双绞和电话线缆, en: "coaxial, twisted-pair and telephone cables"}
    value: "cables(use: [coax, twisted_pair, phone])"

  - name: line_spds
    of: cables
    label: {zh: 该线缆上的信号 SPD, en: signal SPDs on the cable}
    value: "signal_spds(cable: this)"

  - name: unprotected_ends
    of: cables
    label: {zh: 未装 SPD 的一端, en: ends with no SPD}
    value: "select(end in [from, to]: not exists(signal_spds(cable: this, at: end)))"

  - name: unprotected_ports
    of: cables
    label: {zh: 未装信号 SPD 的设备端口, en: equipment ports with no signal SPD}
    value: "select(end in unprotected_ends: end in equipment)"

  - name: comes_from_offsite
    of: cables
    value: not exists(from) or not exists(to)

rules:
  - id: qxt2-10.1-fibre-metal
    clause: "10.1"
    level: shall
    title: {zh: 光缆金属构件的等电位连接, en: Metal in a fibre cable bonded}
    for: "cables(use: fibre)"
    where: has_metal
    empty: not_applicable
    require: exists(networks_reached)
    fix: {zh: 在光缆终端处，将金属防潮层、加强筋和空线对直接连接到机房的连接带或网格, en: "Where the cable ends, bond its moisture barrier, strength member and spare pairs directly to the bar or grid"}
    examples:
      - {expect: pass}
      - {set: {b-fibre.to: room-grid}, expect: pass}
      - {set: {b-fibre.to: switch}, expect: fail}
      - {unset: [c-fibre.has_metal], expect: unknown}
      - {set: {c-fibre.has_metal: false}, expect: not_applicable}

  - id: qxt2-10.2-antenna-zone
    clause: "10.2"
    level: shall
    title: {zh: 无线传输天线处于 LPZ0B 区, en: Wireless antenna in LPZ0B}
    for: "fixtures(kind: wireless_antenna)"
    empty: not_applicable
    require: protection_margin >= 0 m
    fix: {zh: 将天线移入保护范围，或加高、增设接闪杆, en: "Move the antenna into the protected zone, or raise or add rods"}
    # On the axis, the sphere that rests on the four tips comes down to 44.051 m.
    setup: {set: {radio-antenna.y: 0}}
    examples:
      - {set: {radio-antenna.z: 44.051 m}, expect: pass}
      - {set: {radio-antenna.z: 44.052 m}, expect: fail}
      - {unset: [radio-antenna.z], expect: unknown}
      - {remove: [radio-antenna], expect: not_applicable}

  - id: qxt2-10.2-coax
    clause: "10.2"
    level: shall
    title: {zh: 同轴馈线的屏蔽和接地, en: Screening and earthing of a coaxial feeder}
    for: "cables(use: coax)"
    where: from not in auxiliary_systems and to not in auxiliary_systems
    empty: not_applicable
    require:
      - containment in [metal_pipe, metal_trunking]
      - earthed == both_ends
      - earthed_at_zone_boundaries
    fix: {zh: 将馈线敷设在金属管或金属线槽内，并在其两端及穿过防雷区界面处接地, en: "Lay the feeder in metal pipe or trunking, earthed at both ends and at each zone boundary"}
    examples:
      - {expect: pass}
      - {set: {c-radio.containment: metal_trunking}, expect: pass}
      - {set: {c-radio.containment: plastic_pipe}, expect: fail}
      - {set: {c-radio.earthed: one_end}, expect: fail}
      - {set: {c-radio.earthed_at_zone_boundaries: false}, expect: fail}
      - {unset: [c-radio.earthed], expect: unknown}
      - {set: {c-radio.from: cctv}, expect: not_applicable}
      - {set: {c-radio.from: switch, c-radio.to: cctv}, expect: not_applicable}

  - id: qxt2-10.3-twisted-pair
    clause: "10.3"
    level: shall
    title: {zh: 建筑物之间双绞线的屏蔽和接地, en: Screening and earthing of twisted pair between buildings}
    for: "cables(use: twisted_pair)"
    where: not comes_from_offsite and from.building != to.building
    empty: not_applicable
    require:
      - shielded or containment == metal_trunking
      - earthed == both_ends
    fix: {zh: 采用屏蔽线或敷设在金属线槽内，并将两端分别接到各自建筑物的接地系统, en: "Use shielded cable or metal trunking, earthed at each end to that building's earth"}
    examples:
      - {set: {c-lan.shielded: false}, expect: pass}
      - {set: {c-lan.containment: none}, expect: pass}
      - {set: {c-lan.shielded: false, c-lan.containment: plastic_pipe}, expect: fail}
      - {set: {c-lan.earthed: one_end}, expect: fail}
      - {unset: [office-pc.location], expect: unknown}
      - {set: {office-pc.location: tower}, expect: not_applicable}
      - {remove: [spd-lan-office], set: {c-lan.to: offsite}, expect: not_applicable}
      - {set: {c-lan.use: fibre}, expect: not_applicable}

  - id: qxt2-10.4-phone-line
    clause: "10.4"
    level: shall
    title: {zh: 电话线的引入, en: Entry of a telephone line}
    for: "cables(use: phone)"
    where:
      - from.building != to.building
      - from.building in radar_rooms.building or to.building in radar_rooms.building
    empty: not_applicable
    require:
      - containment == metal_pipe
      - buried
      - spare_pairs_earthed
    fix: {zh: 将电话线穿金属管埋地引入，并将空线对接地, en: "Bring the line in buried in metal pipe, and earth its spare pairs"}
    examples:
      - {expect: pass}
      - {set: {c-phone.containment: metal_trunking}, expect: fail}
      - {set: {c-phone.buried: false}, expect: fail}
      - {set: {c-phone.spare_pairs_earthed: false}, expect: fail}
      - {unset: [c-phone.buried], expect: unknown}
      - {set: {mdf.location: office}, expect: not_applicable}
      - {set: {mdf.location: tower, c-phone.buried: false}, expect: fail}
      - {set: {c-phone.from: mdf, c-phone.to: offsite, c-phone.buried: false}, expect: fail}
      - {set: {c-phone.from: switch, c-phone.buried: false}, expect: not_applicable}

  - id: qxt2-10.5-signal-spds
    clause: "10.5"
    level: shall
    title: {zh: 设备端口和配线架处的信号 SPD, en: Signal SPDs at equipment ports and distribution frames}
    for: signal_lines
    empty: not_applicable
    require: not exists(unprotected_ports)
    fix: {zh: 在所列端口安装与线路适配的信号 SPD, en: Fit a matching signal SPD at each of these ports}
    examples:
      - {expect: pass}
      - {remove: [spd-lan-office], expect: fail}
      - {remove: [spd-lan], expect: fail}
      - {remove: [spd-radio], expect: fail}
      - {remove: [spd-phone], expect: fail}
      - {unset: [signal_spds], expect: unknown}
      - {remove: [c-lan, c-radio, c-phone], expect: not_applicable}

  - id: qxt2-10.5-category
    clause: "10.5"
    level: shall
    title: {zh: 信号 SPD 的试验类别（表 D.2）, en: Test category of a signal SPD (table D.2)}
    for: signal_spds
    empty: not_applicable
    require: 'any(c in category: c in ["A1", "B1", "B2", "B3", "C1", "C2", "C3", "D1", "D2"])'
    fix: {zh: 更换为按表 D.2 所列类别试验的信号 SPD, en: Replace it with a signal SPD tested to a category of table D.2}
    examples:
      - {set: {spd-lan.category: A1, spd-lan-office.category: B1, spd-radio.category: B2, spd-servo-room.category: B3, spd-servo-top.category: C1}, expect: pass}
      - {set: {spd-lan.category: C3, spd-radio.category: D2}, expect: pass}
      - {set: {spd-lan.category: C4}, expect: fail}
      - {unset: [spd-lan.category], expect: unknown}
      - {set: {spd-lan.category: [C2, T3]}, expect: pass}
      - {remove: [signal_spds], expect: not_applicable}

  - id: qxt2-10.5-signal-uc
    clause: "10.5"
    level: shall
    title: {zh: 信号 SPD 的最大持续运行电压（D.2.2）, en: Uc of a signal SPD (D.2.2)}
    for: signal_spds
    empty: not_applicable
    require: u_c.dc > cable.working_voltage.dc
    fix: {zh: "更换该 SPD，使{required}", en: "Replace the SPD: {required}"}
    # 110 V AC has the peak of 155.563 V DC.
    examples:
      - {set: {spd-phone.u_c: 155.57 V DC, spd-lan.u_c: 5.01 V DC}, expect: pass}
      - {set: {spd-phone.u_c: 155.56 V DC}, expect: fail}
      - {set: {spd-phone.u_c: 110 V AC}, expect: fail}
      - {set: {spd-phone.u_c: 150 V}, expect: unknown}
      - {unset: [c-lan.working_voltage], expect: unknown}
      - {remove: [signal_spds], expect: not_applicable}

  - id: qxt2-10.5-offsite-d1
    clause: "10.5"
    level: should
    title: {zh: 站外引入的金属线缆采用 D1 类 SPD, en: D1 SPD on a metal line from outside the station}
    for: cables
    where:
      - comes_from_offsite and use != fibre
      # A port with no SPD at all is a breach already, and is not told twice.
      - this not in signal_lines or not exists(unprotected_ports)
    empty: not_applicable
    require: 'any(s in line_spds: "D1" in s.category)'
    about: line_spds
    fix: {zh: 在该线缆的引入处改装或加装 D1 类信号 SPD, en: Fit a D1 signal SPD where the line comes in}
    examples:
      - {expect: pass}
      - {set: {spd-phone.category: C2}, expect: warn}
      - {set: {c-phone.from: mdf, c-phone.to: offsite, spd-phone.category: D2}, expect: warn}
      - {unset: [spd-phone.category], expect: unknown}
      - {remove: [spd-phone], expect: not_applicable}
      - {set: {c-phone.use: fibre}, expect: not_applicable}
      - {add: {signal_spds: [{like: spd-phone, id: second, category: C2}]}, expect: pass}
      - {remove: [spd-phone], set: {c-phone.use: other}, expect: warn}
