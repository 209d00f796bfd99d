# Chapter 10 and annex D.2: communication and data lines, with their screens (9.3).
format: 1

define:
  - name: networks_reached
    of: cables
    label: {zh: 直接连接的机房连接带或网格, en: bar or grid bonded directly to it}
    value: bonded_to(this, networks)

  - name: indoor_ends
    of: cables
    label: {zh: 位于建筑物内的终端, en: ends in a building}
    value: "select(end in ends: exists(end.location))"

  - name: nearby_earths
    of: [equipment, panels, parts]
    label: {zh: 就近等电位连接点, en: "bar, grid or terminals nearby"}
    cases:
      - when: location in buildings
        then: "[parts(kind: [bar, grid], building: location), terminals(building: location)]"
      - {when: exists(location.network), then: location.network}
      - then: "[terminals(location: location), select(t in terminals(location: building): t.floor == location.floor)]"

  - name: auxiliary_systems
    label: {zh: 门禁、消防和视频监控设备, en: "access control, fire alarm and CCTV equipment"}
    value: "equipment(role: [access_control, fire_alarm, cctv])"

  - name: carries_voltage
    of: cables
    value: given(working_voltage) and working_voltage.dc > 0 V

  - name: is_within_one_room
    of: cables
    label: {zh: 两端在同一房间, en: both ends in one room}
    value: from.location in rooms and from.location == to.location

  - name: serves_auxiliary_system
    of: cables
    value: from in auxiliary_systems or to in auxiliary_systems

  - name: wireless_antennas
    label: {zh: 无线传输天线, en: wireless antennas}
    value: >-
      select(f in fixtures: f.kind == wireless_antenna
      or any(c in cables(ends: f, use: coax): not c.serves_auxiliary_system))

  - name: wireless_feeders
    label: {zh: 无线传输天线的馈线, en: feeders of wireless antennas}
    value: "cables(ends: wireless_antennas)"

  # Their `use` does not say what they are, so their ends decide which clauses they fall under.
  - name: other_metal_lines
    label: {zh: 其他金属线缆, en: other metal lines}
    value: >-
      [select(c in cables(use: other): c.has_metal or c.carries_voltage),
      select(c in cables(use: antenna): not c.reaches_antenna)]

  # The servo cable has 11.10, and the radar's own antenna cables have chapter 8.
  - name: signal_lines
    label: {zh: 金属信号线缆, en: metal signal lines}
    value: "[cables(use: [coax, twisted_pair, phone]), other_metal_lines]"

  - name: coaxial_feeders
    label: {zh: 同轴馈线, en: coaxial feeders}
    value: "[wireless_feeders, select(c in cables(use: coax): not c.serves_auxiliary_system and not c.is_within_one_room)]"

  - name: metal_pairs
    label: {zh: 双绞线和其他金属线缆, en: twisted pair and other metal lines}
    value: "[cables(use: twisted_pair), other_metal_lines]"

  - name: pairs_between_buildings
    label: {zh: 建筑物之间的双绞线, en: twisted pair between buildings}
    value: "select(c in metal_pairs: not c.comes_from_offsite and c.from.building != c.to.building)"

  - name: phone_lines
    label: {zh: 电话线, en: telephone lines}
    value: >-
      [cables(use: phone),
      select(c in cables(ends: equipment(role: distribution_frame)): c.comes_from_offsite and c in other_metal_lines)]

  - name: enters_room_building
    of: cables
    value: from.building != to.building and (from.building in radar_rooms.building or to.building in radar_rooms.building)

  - name: may_use_room_trunking
    of: cables
    label: {zh: 可能经机房线槽接地, en: may be earthed by the room's trunking}
    value: "containment == metal_trunking and exists(parts(kind: trunking, location: ends.location)) and unknown"

  - name: is_data_line
    of: cables
    label: {zh: 可向机房以外传输雷达数据, en: can carry radar data out of the room}
    value: >-
      not reaches_antenna and not is_within_one_room and not serves_auxiliary_system
      and (use != phone or any(end in ends: end in data_equipment))

  - name: line_spds
    of: cables
    label: {zh: 该线缆上有效的信号 SPD, en: working signal SPDs on the cable}
    value: "conforming(s in signal_spds(cable: this): s.is_working)"

  - name: unprotected_ends
    of: cables
    label: {zh: 没有有效 SPD 的一端, en: ends with no working SPD}
    value: "select(end in ends: not any(s in signal_spds(cable: this, at: end): s.is_working))"

  - name: is_transmission_point
    of: equipment
    label: {zh: 传输设备或配线架, en: transmission equipment or a distribution frame}
    value: >-
      role in [transmission, distribution_frame]
      or (role == other and any(c in cables(ends: this): c.comes_from_offsite or c in wireless_feeders))

  - name: unprotected_ports
    of: cables
    label: {zh: 没有有效信号 SPD 的设备端口, en: equipment ports with no working signal SPD}
    value: "select(end in unprotected_ends: end in equipment and (end.is_transmission_point or not is_within_one_room))"

rules:
  - id: qxt2-9.3-cable-screen
    clause: "9.3"
    level: shall
    title: {zh: 机房线缆金属屏蔽层的接地, en: Screens of the room's cables earthed}
    requirement:
      zh: "机房线缆的金属屏蔽层应接地"
      en: "The screens of the room's cables shall be earthed"
    breach:
      zh: "{name}的金属屏蔽层未接地"
      en: "The screen of {name} is not earthed"
    for: cables
    where:
      - given(earthed) and reaches_radar_room and (use == coax or (given(shielded) and shielded))
      # These are held to more by 10.2 and 10.3.
      - this not in [coaxial_feeders, pairs_between_buildings]
    empty: not_applicable
    require: earthed in [one_end, both_ends] or may_use_room_trunking
    fix: {zh: 将其屏蔽层或所在的金属线槽就近连接到机房的等电位连接网络, en: "Bond its screen, or the metal trunking that holds it, to the room's network"}
    undecided:
      zh: 该线缆填为未接地，却敷设在机房的金属线槽内。请核对：屏蔽层或该线槽已接地的，请改填其接地情况
      en: "It is said not to be earthed, yet lies in the room's metal trunking. If its screen or that trunking is earthed, give that as its earthing"
    setup: {set: {c-servo.shielded: true, c-servo.earthed: none}}
    examples:
      - {set: {c-servo.earthed: one_end}, expect: pass}
      - {set: {c-servo.earthed: both_ends}, expect: pass}
      - {expect: unknown}
      - {remove: [room-trunking], expect: fail}
      - {set: {room-trunking.location: office}, expect: fail}
      - {set: {c-servo.containment: metal_pipe}, expect: fail}
      - {set: {c-servo.shielded: false}, expect: not_applicable}
      - {unset: [c-servo.shielded], expect: not_applicable}
      - {set: {c-servo.from: cctv}, expect: not_applicable}
      - {set: {c-radio.from: rpg, c-radio.earthed: none}, expect: fail}
      - {set: {c-servo.shielded: false, c-antenna.shielded: true}, expect: not_applicable}

  - id: qxt2-10.1-fibre-with-voltage
    clause: "10.1"
    title: {zh: 线缆填为光缆，却有工作电压, en: A cable listed as fibre has a working voltage}
    for: "cables(use: fibre)"
    doubt_if: carries_voltage
    doubts: [use]
    fix: {zh: 光缆不填工作电压；带电的金属线对请另列一行, en: "Leave the working voltage of a fibre blank, and list live metal pairs as a cable of their own"}
    examples:
      - {set: {c-fibre.working_voltage: 0.01 V DC}, expect: unknown, doubted: [c-fibre.use]}
      - {set: {c-fibre.working_voltage: 0 V DC}, expect: not_applicable}
      - {expect: not_applicable}

  - id: qxt2-10.1-fibre-metal
    clause: "10.1"
    level: shall
    title: {zh: 光缆金属构件的等电位连接, en: Metal in a fibre cable bonded}
    requirement:
      zh: "光缆的金属构件应在室内终端处就近作等电位连接"
      en: "The metal in a fibre cable shall be bonded at each indoor end"
    breach:
      zh: "{name}的金属构件在{select(end in indoor_ends: not exists(bonded_to(this, end.nearby_earths)))}一端未就近作等电位连接"
      en: "The metal in {name} is not bonded where it ends at {select(end in indoor_ends: not exists(bonded_to(this, end.nearby_earths)))}"
    for: "cables(use: fibre)"
    where: has_metal and exists(indoor_ends)
    empty: not_applicable
    require: "all(end in indoor_ends: exists(bonded_to(this, end.nearby_earths)))"
    about: networks_reached
    fix:
      zh: 在光缆终端处，将金属防潮层、加强筋和空线对直接连接到所在机房的连接带或网格；该处没有连接带或网格的，连接到就近的端子
      en: "Where the cable ends, bond its moisture barrier, strength member and spare pairs directly to the bar or grid; where there is neither, to a terminal there"
    setup: {add: {rooms: [{id: duty, kind: other, building: office, floor: 1}]}}
    examples:
      - {expect: pass}
      - {set: {b-fibre.to: room-grid}, expect: pass}
      - {set: {b-fibre.to: switch}, expect: fail}
      - {set: {b-fibre.to: t-wall-1}, expect: fail}
      - {unset: [c-fibre.has_metal], expect: unknown}
      - {set: {c-fibre.has_metal: false}, expect: not_applicable}
      # Each end in the station is bonded where it is.
      - {set: {c-fibre.from: office-pc}, expect: fail}
      - {set: {c-fibre.from: office-pc}, add: {bonds: [{like: b-fibre, id: far, to: t-office}]}, expect: pass}
      - {set: {c-fibre.from: radio-antenna}, expect: pass}
      - {set: {c-fibre.to: cctv}, expect: pass}
      - {set: {c-fibre.to: cctv, b-fibre.to: room-grid}, expect: pass}
      - {set: {c-fibre.to: cctv, b-fibre.to: ladder}, expect: fail}
      - {set: {c-fibre.to: cctv, b-fibre.to: t-office}, expect: fail}
      - {set: {c-fibre.to: office-pc, office-pc.location: duty, b-fibre.to: t-office}, expect: pass}
      - {set: {c-fibre.to: office-pc, office-pc+t-office.location: duty, b-fibre.to: t-office}, expect: pass}
      - {set: {c-fibre.to: office-pc, office-pc.location: duty, b-fibre.to: t-office, t-office.floor: 2}, expect: fail}
      - {set: {c-fibre.to: radio-antenna}, expect: not_applicable}
      - {set: {c-fibre.to: office-pc, office-pc.location: duty, b-fibre.to: t-main}, expect: fail}

  - id: qxt2-10.1-spare-pairs
    clause: "10.1"
    level: shall
    attested: true
    title: {zh: 光缆内未使用的金属线对已连接, en: Spare metal pairs of a fibre cable bonded}
    requirement:
      zh: "光缆内未使用的金属线对应作等电位连接"
      en: "Spare metal pairs in a fibre cable shall be bonded"
    breach:
      zh: "{name}内未使用的金属线对未作等电位连接"
      en: "The spare metal pairs of {name} are not bonded"
    for: "cables(use: fibre)"
    where: given(spare_pairs_earthed) and has_metal
    empty: not_applicable
    require: spare_pairs_earthed
    fix: {zh: 在光缆终端处将空线对连接到等电位连接网络；没有金属线对的，请将此项留空, en: "Bond the spare pairs where the cable ends; if it has no metal pairs, leave this answer blank"}
    examples:
      - {set: {c-fibre.spare_pairs_earthed: true}, expect: pass}
      - {set: {c-fibre.spare_pairs_earthed: false}, expect: fail}
      - {set: {c-fibre.spare_pairs_earthed: false}, unset: [c-fibre.has_metal], expect: unknown}
      - {set: {c-phone.has_metal: true}, expect: not_applicable}

  - id: qxt2-10.1-bonded-yet-unearthed
    clause: "10.1"
    title: {zh: 光缆填为未接地，却列有它的连接导体, en: "A fibre is said not to be earthed, yet a bond of it is listed"}
    for: "cables(use: fibre)"
    doubt_if: "earthed == none and exists(bonded_to(this, [networks, terminals]))"
    fix: {zh: 请核对光缆的金属构件是否都已连接，并改正其接地情况或连接导体, en: "Check whether all its metal is bonded, and correct its earthing or the bond"}
    examples:
      - {set: {c-fibre.earthed: none}, expect: unknown}
      - {set: {c-fibre.earthed: none, b-fibre.to: t-main}, expect: unknown}
      - {set: {c-fibre.earthed: none}, remove: [b-fibre], expect: not_applicable}
      - {set: {c-lan.earthed: none, b-fibre.from: c-lan}, expect: not_applicable}
      - {set: {c-fibre.earthed: one_end}, expect: not_applicable}

  - id: qxt2-10.2-antenna-zone
    clause: "10.2"
    level: shall
    title: {zh: 无线传输天线处于 LPZ0B 区, en: Wireless antenna in LPZ0B}
    requirement:
      zh: "无线传输天线应处于接闪器的保护范围（LPZ0B 区）内"
      en: "A wireless antenna shall lie in the protected zone (LPZ0B)"
    breach:
      zh: "{name}超出接闪器的保护范围{abs(protection_margin)}"
      en: "{name} reaches {abs(protection_margin)} outside the protected zone"
    for: wireless_antennas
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
      - {set: {radio-antenna.z: 44.052 m, radio-antenna.kind: other}, expect: fail}
      - {set: {radio-antenna.kind: other, c-radio.to: cctv}, expect: not_applicable}
      - {set: {radio-antenna.kind: other, c-radio.use: twisted_pair}, expect: not_applicable}
      - {set: {radio-antenna.kind: other}, add: {cables: [{like: c-radio, id: video, to: cctv}]}, expect: pass, findings: {beacon: none}}

  - id: qxt2-10.2-feeder-listed
    clause: "10.2"
    title: {zh: 记录中有无线传输天线，却没有它的馈线, en: A wireless antenna is listed without its feeder}
    for: "fixtures(kind: wireless_antenna)"
    doubt_if: "not exists(cables(ends: this))"
    fix: {zh: 请在信号线缆表中补录该天线的馈线, en: Add its feeder to the signal cables}
    examples:
      - {remove: [c-radio], expect: unknown}
      - {set: {c-radio.from: switch, c-radio.to: radio-antenna}, expect: not_applicable}

  - id: qxt2-10.2-coax
    clause: "10.2"
    level: shall
    title: {zh: 同轴馈线的屏蔽和接地, en: Screening and earthing of a coaxial feeder}
    requirement:
      zh: "同轴馈线应敷设在金属管或金属线槽内，并在两端和穿过防雷区界面处接地"
      en: "A coaxial feeder shall lie in metal pipe or trunking, and be earthed at both ends and at each zone boundary"
    breach:
      - unmet: containment
        zh: "未敷设在金属管或金属线槽内"
        en: "lies in neither metal pipe nor metal trunking"
      - unmet: earthed ==
        zh: "未做到两端接地"
        en: "is not earthed at both ends"
      - unmet: earthed_at
        zh: "穿过防雷区界面处未接地"
        en: "is not earthed at the zone boundaries"
    for: coaxial_feeders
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
      - {set: {c-radio.use: other, c-radio.containment: plastic_pipe}, expect: fail}
      - {set: {c-radio.to: cctv, c-radio.containment: plastic_pipe}, expect: fail}
      - {set: {c-radio.from: office-pc, c-radio.containment: plastic_pipe}, expect: fail}
      - {set: {c-radio.from: rpg}, expect: not_applicable}

  - id: qxt2-10.3-twisted-pair
    clause: "10.3"
    level: shall
    title: {zh: 建筑物之间双绞线的屏蔽和接地, en: Screening and earthing of twisted pair between buildings}
    requirement:
      zh: "建筑物之间的双绞线应采用屏蔽线或敷设在金属线槽内，屏蔽层或线槽应两端接地"
      en: "Twisted pair between buildings shall be screened or lie in metal trunking, earthed at both ends"
    breach:
      - unmet: shielded
        zh: "既无屏蔽层，也未敷设在金属线槽内"
        en: "has neither a screen nor metal trunking"
      - unmet: earthed
        zh: "未做到两端接地"
        en: "is not earthed at both ends"
    for: pairs_between_buildings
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
      - {set: {c-lan.use: other, c-lan.earthed: one_end}, expect: fail}

  - id: qxt2-10.4-phone-line
    clause: "10.4"
    level: shall
    title: {zh: 电话线的引入, en: Entry of a telephone line}
    requirement:
      zh: "电话线应穿金属管埋地引入，空线对应接地"
      en: "A telephone line shall enter underground in metal pipe, with its spare pairs earthed"
    breach:
      - unmet: containment
        zh: "未穿金属管"
        en: "is not in metal pipe"
      - unmet: buried
        zh: "未埋地引入"
        en: "does not enter underground"
      - unmet: spare_pairs
        zh: "空线对未接地"
        en: "has spare pairs that are not earthed"
    for: phone_lines
    where: enters_room_building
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
      - {set: {c-phone.use: other, c-phone.buried: false}, expect: fail}
      - {set: {c-phone.use: other, c-phone.to: switch}, expect: not_applicable}
      - {set: {c-phone.use: other, c-phone.from: office-pc}, expect: not_applicable}
      - {set: {c-phone.use: fibre}, expect: not_applicable}

  - id: qxt2-10.4-may-be-phone-line
    clause: "10.4"
    title: {zh: 站外引入的金属线缆填有电话线的项目，且不符合电话线的要求, en: "A metal line from outside has the answers of a telephone line, and would fail as one"}
    for: metal_pairs
    where: comes_from_offsite and enters_room_building and this not in phone_lines
    doubt_if:
      - given(buried) or given(spare_pairs_earthed)
      - not (containment == metal_pipe and buried and spare_pairs_earthed)
    fix:
      zh: 是电话线的，用途请填电话线；不是的，请将“埋地引入”和“空线对已接地”留空
      en: "If it is a telephone line, give that as its use; if not, leave “enters underground” and “spare pairs earthed” blank"
    setup: {set: {c-phone.use: twisted_pair}}
    examples:
      - {expect: not_applicable}
      - {set: {c-phone.buried: false}, unset: [c-phone.spare_pairs_earthed], expect: unknown}
      - {set: {c-phone.spare_pairs_earthed: false}, unset: [c-phone.buried], expect: unknown}
      - {set: {c-phone.containment: metal_trunking}, expect: unknown}
      - {set: {c-phone.containment: metal_trunking}, unset: [c-phone.buried, c-phone.spare_pairs_earthed], expect: not_applicable}
      - {set: {c-phone.buried: false, c-phone.use: other}, expect: not_applicable}
      - {set: {c-phone.buried: false, mdf.location: office}, expect: not_applicable}
      - {set: {c-lan.buried: false}, expect: not_applicable}

  - id: qxt2-10.5-same-ends
    clause: "10.5"
    title: {zh: 线缆的起点和终点相同, en: A cable starts and ends on the same thing}
    for: cables
    doubt_if: from == to
    doubts: [this]
    fix: {zh: 请核对并改正线缆的起点或终点, en: Check the two ends and correct one of them}
    examples:
      - {set: {c-lan.to: switch}, expect: unknown, doubted: [c-lan]}
      - {set: {c-phone.to: offsite}, expect: unknown, doubted: [c-phone]}
      - {expect: not_applicable}

  - id: qxt2-10.5-data-line-listed
    clause: "10.5"
    title: {zh: 记录中没有向外传输雷达数据的线缆, en: No line that carries the radar's data out is listed}
    for: station
    # A wireless antenna without its feeder is told at 10.2.
    doubt_if: "not exists(cables(is_data_line: true)) and not exists(wireless_antennas)"
    fix: {zh: 请在信号线缆表中补录传输雷达数据的光缆、网线或无线馈线, en: "Add the fibre, network cable or wireless feeder that carries the data"}
    setup: {remove: [c-fibre, c-radio]}
    examples:
      - {remove: [c-lan, radio-antenna], expect: unknown}
      - {remove: [radio-antenna], set: {c-lan.to: rpg}, expect: unknown}
      - {remove: [radio-antenna], set: {c-lan.to: cctv}, expect: unknown}
      - {remove: [radio-antenna], expect: not_applicable}
      - {remove: [radio-antenna], set: {switch.role: distribution_frame}, expect: not_applicable}
      - {remove: [c-lan], expect: not_applicable}
      - {remove: [c-lan, radio-antenna], set: {c-phone.from: mdf, c-phone.to: office-pc, office-pc.role: processing}, expect: not_applicable}

  - id: qxt2-10.5-signal-spds
    clause: "10.5"
    level: shall
    title: {zh: 设备端口和配线架处的信号 SPD, en: Signal SPDs at equipment ports and distribution frames}
    requirement:
      zh: "金属信号线缆应在设备端口和配线架处安装信号 SPD"
      en: "A metal signal line shall have a signal SPD at each equipment port and distribution frame"
    breach:
      zh: "{name}在{unprotected_ports}处没有有效的信号 SPD"
      en: "{name} has no working signal SPD at {unprotected_ports}"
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
      - {set: {spd-lan.state: failed}, expect: fail}
      - {set: {spd-lan.state: failed}, add: {signal_spds: [{like: spd-lan, id: spare}]}, expect: pass}
      - {remove: [spd-lan], set: {c-lan.use: other}, expect: fail}
      - {remove: [spd-lan], set: {c-lan.use: antenna}, expect: fail}
      - {set: {c-fibre.use: other}, expect: fail}
      - {set: {c-fibre.use: other, c-fibre.has_metal: false}, expect: pass, findings: {c-fibre: none, c-antenna: none}}
      - {set: {c-fibre.use: other}, unset: [c-fibre.has_metal], expect: unknown}
      - {remove: [spd-lan-office], set: {c-lan.to: rpg}, expect: pass}
      - {remove: [spd-lan-office], set: {c-lan.to: rpg, rpg.role: other}, expect: pass}
      - {remove: [spd-lan-office], set: {c-lan.to: mdf}, expect: fail}
      - {remove: [spd-lan], set: {c-lan.to: rpg}, expect: fail}
      - {remove: [spd-lan], set: {c-lan.to: rpg, switch.role: processing}, expect: pass}
      - {remove: [spd-lan, c-radio], set: {c-lan.to: rpg, switch.role: other}, expect: fail}
      - {remove: [spd-lan, c-fibre], set: {c-lan.to: rpg, switch.role: other}, expect: fail}
      - {remove: [spd-lan-office], set: {switch+office-pc.location: tower}, expect: fail}

  - id: qxt2-10.5-category
    clause: "10.5"
    level: shall
    title: {zh: 信号 SPD 的试验类别（表 D.2）, en: Test category of a signal SPD (table D.2)}
    requirement:
      zh: "信号 SPD 的试验类别应为{c in}"
      en: "A signal SPD shall be tested to category {c in}"
    breach:
      - when: exists(category)
        zh: "的试验类别为{category}，不在规定的类别之列"
        en: "is of category {category}, which is not among those allowed"
      - when: not exists(category)
        zh: "没有标明试验类别"
        en: "has no test category"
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

  - id: qxt2-10.5-current-below-category
    clause: "10.5"
    title: {zh: 信号 SPD 的电流低于其试验类别的下限（表 D.2）, en: A signal SPD's current is below the range of its category (table D.2)}
    for: signal_spds
    doubt_if: >-
      ("C1" in category and i_n < 0.25 kA) or ("C2" in category and i_n < 1 kA)
      or ("D1" in category and i_imp < 0.5 kA) or ("D2" in category and i_imp < 0.6 kA)
    doubts: [category]
    fix: {zh: 请按铭牌或检测报告核对试验类别、In 和 Iimp, en: "Check its category, In and Iimp against the label or test report"}
    examples:
      - {set: {spd-lan.category: C1, spd-lan.i_n: 0.249 kA}, expect: unknown, doubted: [spd-lan.category]}
      - {set: {spd-lan.i_n: 0.99 kA}, expect: unknown}
      - {set: {spd-phone.i_imp: 0.49 kA}, expect: unknown}
      - {set: {spd-phone.category: D2, spd-phone.i_imp: 0.59 kA}, expect: unknown}
      - {set: {spd-lan.category: C1, spd-lan.i_n: 0.25 kA, spd-radio.i_n: 1 kA, spd-phone.i_imp: 0.5 kA}, expect: not_applicable}
      - {set: {spd-phone.category: D2, spd-phone.i_imp: 0.6 kA}, expect: not_applicable}
      - {set: {spd-lan.category: B2, spd-lan.i_n: 0.1 kA, spd-lan.i_imp: 0.1 kA}, expect: not_applicable}

  - id: qxt2-10.5-signal-uc
    clause: "10.5"
    level: shall
    title: {zh: 信号 SPD 的最大持续运行电压（D.2.2）, en: Uc of a signal SPD (D.2.2)}
    requirement:
      zh: "信号 SPD 的最大持续运行电压 Uc 应高于线路的工作电压"
      en: "The Uc of a signal SPD shall exceed the line's working voltage"
    breach:
      zh: "{name}的 Uc 为{u_c}，未高于线路的工作电压{cable.working_voltage}"
      en: "The Uc of {name} is {u_c}, which does not exceed the line's {cable.working_voltage}"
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
    requirement:
      zh: "从站外引入的金属线缆宜安装 D1 类信号 SPD"
      en: "A metal line from outside the station should have a signal SPD of category D1"
    breach:
      zh: "{name}从站外引入，未安装 D1 类信号 SPD"
      en: "{name} comes from outside the station and has no SPD of category D1"
    for: signal_lines
    # A port with no SPD at all is a breach already, and is not told twice.
    where: comes_from_offsite and not exists(unprotected_ports)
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
      - {remove: [spd-phone], set: {c-phone.use: other, c-phone.to: p-main}, expect: warn}
      - {set: {spd-phone.state: failed}, add: {signal_spds: [{like: spd-phone, id: second, category: C2}]}, expect: warn}
