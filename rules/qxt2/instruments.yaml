# Readings that their instrument cannot vouch for. Dates are held against the date of the inspection.
format: 1

define:
  - name: is_out_of_calibration
    of: instruments
    value: valid_until < station.date or calibrated > station.date

  - name: greatest_earth_range
    label: {zh: 接地电阻测试仪的量程上限, en: range of the earth tester}
    value: "max(i in instruments: i.earth_range)"

  - name: unsourced_earth_readings
    label: {zh: 没有对应仪器的接地电阻读数, en: earth resistances that no listed instrument measures}
    value: "select(e in [electrodes, test_points]: given(e.resistance) and all(i in instruments: earth_resistance not in i.measures))"

  - name: unsourced_bond_readings
    label: {zh: 没有对应仪器的过渡电阻读数, en: bond resistances that no listed instrument measures}
    value: "select(b in bonds: given(b.resistance) and all(i in instruments: bond_resistance not in i.measures))"

  - name: unsourced_leakages
    label: {zh: 没有对应仪器的泄漏电流读数, en: leakages that no listed instrument measures}
    value: "select(p in spd_poles: given(p.leakage) and all(i in instruments: leakage not in i.measures))"

  - name: unsourced_varistor_voltages
    label: {zh: 没有对应仪器的压敏电压读数, en: varistor voltages that no listed instrument measures}
    value: "select(p in spd_poles: given(p.varistor_voltage) and all(i in instruments: varistor_voltage not in i.measures))"

  - name: unsourced_insulations
    label: {zh: 没有对应仪器的绝缘电阻读数, en: insulation resistances that no listed instrument measures}
    value: "select(p in spd_poles: given(p.insulation) and all(i in instruments: insulation not in i.measures))"

rules:
  - id: qxt2-13.2-calibration
    clause: "13.2"
    title: {zh: 仪器的校准有效期未覆盖检测日期, en: An instrument's calibration does not cover the day of the inspection}
    for: instruments
    doubt_if: is_out_of_calibration
    # An instrument that does not say what it measures may have taken any of these.
    doubts:
      - "select(s in station: earth_resistance in measures).soil_resistivity"
      - "select(e in [electrodes, test_points]: earth_resistance in measures).resistance"
      - "select(b in bonds: bond_resistance in measures).resistance"
      - "select(p in spd_poles: leakage in measures).leakage"
      - "select(p in spd_poles: varistor_voltage in measures).varistor_voltage"
      - "select(p in spd_poles: insulation in measures).insulation"
    fix:
      zh: 核对日期；确未覆盖的，换用校准有效的仪器重测。填写该仪器的“测量项目”后，只有这些项目的读数存疑
      en: >-
        Check the dates; if they are right, measure again with a calibrated instrument. Once it says what it measures,
        only those readings are in doubt
    setup: &one_of_each
      remove: [bonds, spd_poles, test_points, earth-ring, earth-powerhouse, earth-office]
      add:
        instruments: [{id: meter, calibrated: 2026-03-18, valid_until: 2026-03-18}]
        bonds: [{id: b, from: stair, to: t-main, resistance: 0.01 Ω}]
        test_points: [{id: t, resistance: 3 Ω}]
        spd_poles: [{id: p, spd: spd-rda, leakage: 1 μA, varistor_voltage: 430 V, insulation: 900 MΩ}]
    examples:
      - {expect: not_applicable}
      - {unset: [meter.calibrated, meter.valid_until], expect: not_applicable}
      - set: {meter.valid_until: 2026-03-17}
        expect: unknown
        doubted: [qingshan.soil_resistivity, earth-tower.resistance, t.resistance, b.resistance, p.leakage, p.varistor_voltage, p.insulation]
      - {set: {meter.calibrated: 2026-03-19, meter.measures: [bond_resistance, leakage]}, expect: unknown, doubted: [b.resistance, p.leakage]}
      - {set: {meter.valid_until: 2026-03-17, meter.measures: [other]}, expect: unknown, doubted: []}

  - id: qxt2-13.2-no-instrument
    clause: "13.2"
    title: {zh: 有读数，所列仪器却都不测量该项目, en: There are readings that none of the listed instruments measures}
    when: exists(instruments)
    for: station
    doubt_if: exists([unsourced_earth_readings, unsourced_bond_readings, unsourced_leakages, unsourced_varistor_voltages, unsourced_insulations])
    doubts:
      - unsourced_earth_readings.resistance
      - unsourced_bond_readings.resistance
      - unsourced_leakages.leakage
      - unsourced_varistor_voltages.varistor_voltage
      - unsourced_insulations.insulation
    fix: {zh: 请在“检测仪器”中补录所用的仪器，或补全已列仪器的“测量项目”, en: "List the instrument that was used, or complete what the listed ones measure"}
    setup: *one_of_each
    examples:
      - {expect: not_applicable}
      - {remove: &testers [earth-tester, bond-tester, spd-tester, insulation-tester], expect: not_applicable}
      - {remove: [instruments], expect: not_applicable}
      - remove: *testers
        set: {meter.measures: [other]}
        expect: unknown
        doubted: [earth-tower.resistance, t.resistance, b.resistance, p.leakage, p.varistor_voltage, p.insulation]
      - {remove: [meter, earth-tester], expect: unknown, doubted: [earth-tower.resistance, t.resistance]}
      - {remove: [meter, bond-tester], expect: unknown, doubted: [b.resistance]}
      - {remove: [meter, insulation-tester], expect: unknown, doubted: [p.insulation]}
      - {remove: [meter], set: {spd-tester.measures: [leakage]}, expect: unknown, doubted: [p.varistor_voltage]}
      - {remove: [meter], set: {spd-tester.measures: [varistor_voltage]}, expect: unknown, doubted: [p.leakage]}
      - remove: *testers
        set: {meter.measures: [other]}
        unset: [earth-tower+t+b.resistance, p.leakage, p.varistor_voltage, p.insulation]
        expect: not_applicable

  - id: qxt2-6.9-meter-range
    clause: "6.9"
    title: {zh: 接地电阻的读数大于仪器的量程, en: An earth resistance is greater than the meter's range}
    for: "[electrodes, test_points]"
    # A reading with no upper bound is doubted whatever the range.
    where: not open_ended(resistance)
    doubt_if: resistance > greatest_earth_range
    doubts: [{cell: resistance, or: greatest_earth_range}]
    fix: {zh: 核对读数、单位和量程，必要时换用量程更大的仪器重测, en: "Check the reading, its unit and the range; if need be, measure again with a wider range"}
    setup: {set: {earth-tester.earth_range: 20 Ω}}
    examples:
      - {set: {earth-office.resistance: 20 Ω}, expect: not_applicable}
      - {set: {earth-office+earth-point-1.resistance: 20.1 Ω}, expect: unknown, doubted: [earth-office.resistance, earth-point-1.resistance]}
      - {set: {earth-office.resistance: 21 Ω, bond-tester.earth_range: 200 Ω}, expect: not_applicable}
      - {set: {earth-office.resistance: 21 Ω}, unset: [earth-tester.earth_range], expect: not_applicable}
      - {set: {earth-office.resistance: OL}, expect: not_applicable}
