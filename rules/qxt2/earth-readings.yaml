# Earth resistances that cannot both be true of one connected earth.
format: 1

parameters:
  earth_reading_ratio:
    value: "10"
    ours: true
    label: {zh: 同一接地系统上两处接地电阻读数的最大倍数, en: greatest ratio between two readings on one connected earth}

define:
  - name: has_definite_reading
    of: [electrodes, test_points]
    # Zero and a reading beyond the meter's range are doubted on their own account.
    value: resistance > 0 Ω and not open_ended(resistance)

  - name: much_lower_electrodes
    of: electrodes
    label: {zh: 与其连通而读数低得多的接地体, en: connected electrodes that read far lower}
    value: "select(e in electrodes: e.has_definite_reading and resistance > earth_reading_ratio * e.resistance and connected(this, e))"

rules:
  - id: qxt2-6.2-readings-apart
    clause: "6.2"
    title: {zh: 相互连接的接地体，接地电阻却相差悬殊，连接可能已断开, en: "Connected electrodes read far apart, so their link may be broken"}
    for: electrodes
    where: has_definite_reading
    doubt_if: exists(much_lower_electrodes)
    doubts: [resistance, "bonds_between(this, much_lower_electrodes)"]
    fix:
      zh: 检查两接地体之间的连接，在不断开连接的状态下重测接地电阻和过渡电阻
      en: "Check the link between the electrodes, and measure them and the link again while it is closed"
    examples:
      - {set: {earth-powerhouse.resistance: 36 Ω}, expect: not_applicable}
      - {set: {earth-powerhouse.resistance: 36.1 Ω}, expect: unknown, doubted: [earth-powerhouse.resistance, b-buildings]}
      - {set: {earth-office.resistance: 60 Ω}, expect: not_applicable}
      - {set: {earth-powerhouse.resistance: 60 Ω, b-buildings.resistance: OL}, expect: not_applicable}
      - {set: {earth-powerhouse.resistance: OL}, expect: not_applicable}
      - {set: {earth-powerhouse.resistance: 0 Ω}, expect: not_applicable}
      - {set: {earth-powerhouse.resistance: 0.01 Ω}, expect: unknown}
