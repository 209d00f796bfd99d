# Terms that several chapters use: SPDs and the supply.
format: 1

define:
  - name: has_failed
    of: [power_spds, signal_spds]
    label: {zh: SPD 已失效, en: the SPD has failed}
    value: given(state) and state == failed

  - name: is_cut_off
    of: power_spds
    label: {zh: 后备保护已断开, en: the backup protection is open}
    value: given(backup_state) and backup_state == open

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
