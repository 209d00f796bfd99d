# Entries that a yearly test must record, and that other rules judge or none does. Each rule here concerns only the
# things that lack one: having written down a failed SPD or an open bond earns no pass.
format: 1

rules:
  - id: yearly-13.2-spd-model
    clause: "13.2"
    level: shall
    title: {zh: 尚未记录型号的 SPD, en: SPDs whose model is not yet recorded}
    requirement:
      zh: "年度检测应记录每台 SPD 的型号"
      en: "The yearly test shall record each SPD's model"
    when: asks_readings
    for: "[power_spds, signal_spds]"
    where: not given(model)
    empty: not_applicable
    require: exists(model)
    fix: &record {zh: 补测或补录, en: Measure or record it}
    examples:
      - {expect: not_applicable}
      - {unset: [spd-main+spd-lan.model], expect: unknown, findings: {spd-main: unknown, spd-lan: unknown}}
      - {unset: [spd-main.model], set: {station.stage: design}, expect: not_applicable}

  - id: yearly-13.2-spd-state
    clause: "13.2"
    level: shall
    title: {zh: 尚未检查工作状态的 SPD, en: SPDs whose working state is not yet checked}
    requirement:
      zh: "年度检测应检查每台 SPD 的工作状态"
      en: "The yearly test shall check each SPD's working state"
    when: asks_readings
    for: "[power_spds, signal_spds]"
    where: not given(state)
    empty: not_applicable
    require: exists(state)
    fix: *record
    examples:
      - {set: {spd-main.state: failed}, expect: not_applicable}
      - {unset: [spd-main+spd-lan.state], expect: unknown, findings: {spd-main: unknown, spd-lan: unknown}}
      - {unset: [spd-main.state, station.standards], expect: not_applicable}

  - id: yearly-13.2-backup-state
    clause: "13.2"
    level: shall
    title: {zh: 尚未检查后备保护状态的 SPD, en: SPDs whose backup protection is not yet checked}
    requirement:
      zh: "年度检测应检查 SPD 后备保护装置的状态"
      en: "The yearly test shall check the state of each SPD's backup protection"
    when: asks_readings
    for: power_spds
    where: backup_protection and not given(backup_state)
    empty: not_applicable
    require: exists(backup_state)
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [spd-main.backup_state], expect: unknown}
      - {unset: [spd-main.backup_state], set: {spd-main.backup_protection: false}, expect: not_applicable}
      - {unset: [spd-main.backup_state, station.standards], expect: not_applicable}

  - id: yearly-13.2-varistor-voltage-measured
    clause: "13.2"
    level: shall
    title: {zh: 尚未测量压敏电压的 SPD, en: SPD poles whose varistor voltage is not yet measured}
    requirement:
      zh: "年度检测应逐极测量限压型 SPD 的压敏电压"
      en: "The yearly test shall measure the varistor voltage of each pole of a varistor SPD"
    when: asks_readings
    for: spd_poles
    where: needs_varistor_readings and not given(varistor_voltage)
    empty: not_applicable
    require: exists(varistor_voltage)
    about: spd
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [spd-rda-L.varistor_voltage], expect: unknown}
      - {unset: [spd_poles, station.standards], expect: not_applicable}

  - id: yearly-13.2-insulation-measured
    clause: "13.2"
    level: shall
    title: {zh: 尚未测量绝缘电阻的 SPD, en: SPD poles whose insulation is not yet measured}
    requirement:
      zh: "年度检测应逐极测量 SPD 的绝缘电阻"
      en: "The yearly test shall measure the insulation resistance of each pole of an SPD"
    when: asks_readings
    for: spd_poles
    where: needs_readings and not given(insulation)
    empty: not_applicable
    require: exists(insulation)
    about: spd
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [spd-main-L1.insulation], expect: unknown}
      - {unset: [spd-main-L1.insulation], set: {spd-main.state: failed}, expect: not_applicable}
      - {unset: [spd_poles, station.standards], expect: not_applicable}

  # Any bond may be the path to earth that a shall asks for, so none is left out.
  - id: yearly-13.2-bond-measured
    clause: "13.2"
    level: shall
    title: {zh: 尚未测量过渡电阻的连接, en: Bonds whose resistance is not yet measured}
    requirement:
      zh: "年度检测应测量每处等电位连接的过渡电阻"
      en: "The yearly test shall measure the resistance of each bond"
    when: asks_readings
    for: bonds
    where: not given(resistance)
    empty: not_applicable
    require: exists(resistance)
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [b-rod-ne.resistance], expect: unknown}
      - {unset: [b-rod-ne.resistance], set: {station.stage: design}, expect: not_applicable}

  - id: yearly-13.2-strike-count
    clause: "13.2"
    level: shall
    title: {zh: 尚未抄录读数的雷击计数器, en: Strike counters not yet read}
    requirement:
      zh: "年度检测应抄录雷击计数器的读数"
      en: "The yearly test shall record the reading of each strike counter"
    when: asks_readings
    for: rods
    where: given(strike_counter) and strike_counter and not given(strike_count)
    empty: not_applicable
    require: exists(strike_count)
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [rod-sw.strike_count], expect: unknown}
      - {unset: [rod-sw.strike_count, station.standards], expect: not_applicable}

  - id: yearly-13.2-instruments-listed
    clause: "13.2"
    level: shall
    title: {zh: 尚未记录的检测仪器, en: Instruments not yet recorded}
    requirement:
      zh: "年度检测应记录所用的检测仪器"
      en: "The yearly test shall list the instruments used"
    when: asks_readings and not exists(instruments)
    for: station
    require: unknown
    undecided: &list-instruments {zh: 请在“检测仪器”中列出所用的仪器, en: List the instruments that were used}
    fix: *list-instruments
    examples:
      - {expect: not_applicable}
      - {remove: [instruments], expect: unknown}
      - {unset: [instruments], set: {station.stage: design}, expect: not_applicable}

  - id: yearly-13.2-calibration-recorded
    clause: "13.2"
    level: shall
    title: {zh: 尚未记录校准有效期的仪器, en: Instruments whose calibration is not yet recorded}
    requirement:
      zh: "年度检测应记录每台仪器的校准有效期"
      en: "The yearly test shall record until when each instrument is calibrated"
    when: asks_readings
    for: instruments
    where: not given(valid_until)
    empty: not_applicable
    require: exists(valid_until)
    fix: *record
    examples:
      - {expect: not_applicable}
      - {unset: [earth-tester.valid_until], expect: unknown}
      - {unset: [instruments, station.standards], expect: not_applicable}

equivalent_mutants:
  - {in: yearly-13.2-instruments-listed, change: &level "level: shall → should", reason: &asks The rule only asks; it has no breach.}
  - {in: yearly-13.2-spd-model, change: *level, reason: *asks}
  - {in: yearly-13.2-spd-model, change: "require: exists(model) → not (exists(model))", reason: *asks}
  - {in: yearly-13.2-spd-state, change: *level, reason: *asks}
  - {in: yearly-13.2-spd-state, change: "require: exists(state) → not (exists(state))", reason: *asks}
  - {in: yearly-13.2-backup-state, change: *level, reason: *asks}
  - {in: yearly-13.2-backup-state, change: "require: exists(backup_state) → not (exists(backup_state))", reason: *asks}
  - {in: yearly-13.2-varistor-voltage-measured, change: *level, reason: *asks}
  - {in: yearly-13.2-varistor-voltage-measured, change: "require: exists(varistor_voltage) → not (exists(varistor_voltage))", reason: *asks}
  - {in: yearly-13.2-insulation-measured, change: *level, reason: *asks}
  - {in: yearly-13.2-insulation-measured, change: "require: exists(insulation) → not (exists(insulation))", reason: *asks}
  - {in: yearly-13.2-bond-measured, change: *level, reason: *asks}
  - {in: yearly-13.2-bond-measured, change: "require: exists(resistance) → not (exists(resistance))", reason: *asks}
  - {in: yearly-13.2-strike-count, change: *level, reason: *asks}
  - {in: yearly-13.2-strike-count, change: "require: exists(strike_count) → not (exists(strike_count))", reason: *asks}
  - {in: yearly-13.2-calibration-recorded, change: *level, reason: *asks}
  - {in: yearly-13.2-calibration-recorded, change: "require: exists(valid_until) → not (exists(valid_until))", reason: *asks}
