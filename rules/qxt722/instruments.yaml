# Readings that their instrument cannot vouch for. Dates are held against the date of the survey.
format: 1

rules:
  - id: qxt722-6.2.1-calibration
    clause: "6.2.1"
    title: {zh: 仪器的校准有效期不能证明覆盖勘察日期, en: An instrument's calibration is not shown to cover the day of the survey}
    for: instruments
    doubt_if: valid_until < station.date or calibrated > station.date or (given(valid_until) and not given(station.date))
    doubts:
      - "[obstacles, skyline].elevation"
      - "[obstacles, skyline, interference_sources].distance"
      - obstacles.height
      - emissions.frequency
      - emissions.field_strength
      - siting.sensitivity_loss
    fix: {zh: 核对日期；确未覆盖的，换用校准有效的仪器重测, en: "Check the dates; if they are right, measure again with a calibrated instrument"}
    setup:
      remove: [hill, mountain, far-range, road]
      set: {mast.height: 45 m}
      add: {skyline: [{id: north, bearing: 0°, elevation: 2°, distance: 1 km}]}
    examples:
      - {unset: [station.date], expect: unknown}
      - {unset: [station.date, theodolite.valid_until], expect: not_applicable}
      - {set: {theodolite.calibrated: 2026-04-15, theodolite.valid_until: 2026-04-15}, expect: not_applicable}
      - {set: {theodolite.calibrated: 2026-04-16}, expect: unknown}
      - set: {theodolite.valid_until: 2026-04-14}
        expect: unknown
        doubted: [mast.elevation, mast.distance, mast.height, north.elevation, north.distance, line.distance, signal.frequency,
          signal.field_strength, siting.sensitivity_loss]
