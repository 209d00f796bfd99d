# Terms that several chapters use: SPDs that work, and the ends of cables.
format: 1

define:
  # An SPD whose state is not recorded is taken as working. The yearly tests ask for its state.
  - name: has_failed
    of: [power_spds, signal_spds]
    cases:
      - {when: given(state), then: state != normal}
      - {then: false}

  - name: is_cut_off
    of: power_spds
    cases:
      - {when: given(backup_state), then: backup_state != closed}
      - {then: false}

  - name: is_working
    of: power_spds
    value: not has_failed and not is_cut_off

  - name: is_working
    of: signal_spds
    value: not has_failed

  - name: spds
    of: [panels, equipment, fixtures, parts]
    label: {zh: 有效的电源 SPD, en: working power SPDs}
    value: "conforming(s in power_spds(at: this): s.is_working)"

  - name: is_on_dc
    of: power_spds
    # Direct current comes from a rectifier or a UPS, so mains panels alone do not bear it out.
    value: given(at.dc_supply) and exists(upstream(at, equipment))

  - name: is_powered_by_line
    of: equipment
    value: >-
      not exists(feeds) and not exists(power_spds(at: this))
      and any(c in cables(ends: this): c.carries_voltage and c.working_voltage.dc >= dc_supply)

  - name: ends
    of: cables
    label: {zh: 线缆两端, en: ends of the cable}
    value: "[from, to]"

  - name: comes_from_offsite
    of: cables
    value: not exists(from) or not exists(to)

  - name: reaches_antenna
    of: cables
    label: {zh: 接至雷达天线, en: reaches the radar antenna}
    value: from in antenna_ends or to in antenna_ends
