# Readings that their instrument cannot vouch for. Dates are held against the date of the survey.
format: 1

rules:
  - id: qxt675-5.1.1-calibration
    clause: "5.1.1"
    title: {zh: 仪器的校准有效期不能证明覆盖测量日期, en: An instrument's calibration is not shown to cover the day of the survey}
    for: instruments
    doubt_if: valid_until < station.date or calibrated > station.date or (given(valid_until) and not given(station.date))
    doubts:
      - "[obstacles, skyline].elevation"
      - "[obstacles, skyline, interference_sources].distance"
      - obstacles.height
      - sightings.horizontal_angle
      - sightings.vertical_angle
      - sightings.slope_distance
      - emissions.frequency
      - emissions.field_strength
      - siting.sensitivity_loss
    fix: {zh: 核对日期；确未覆盖的，换用校准有效的仪器重测, en: "Check the dates; if they are right, measure again with a calibrated instrument"}
    setup:
      remove: [block, metro, far]
      add:
        obstacles: [{id: hill, elevation: 5°}]
        skyline: [{id: north, bearing: 0°, elevation: 2°, distance: 1 km}]
    examples:
      - {unset: [station.date], expect: unknown}
      - {unset: [station.date, analyser+total-station.valid_until], expect: not_applicable}
      - {set: {analyser.calibrated: 2026-05-12, analyser.valid_until: 2026-05-12}, expect: not_applicable}
      - {set: {analyser.calibrated: 2026-05-13}, expect: unknown}
      - set: {analyser.valid_until: 2026-05-11}
        expect: unknown
        doubted: [hill.elevation, north.elevation, north.distance, tree.distance, tree.height, line.distance, chimney.horizontal_angle,
          chimney.vertical_angle, chimney.slope_distance, near.frequency, near.field_strength, siting.sensitivity_loss]
