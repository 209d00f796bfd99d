# Changes that can alter no status at any station, so that no example can notice them. See docs/proving-rules.md.
format: 1

equivalent_mutants:
  - in: grade
    change: "case 3 when: nr <= 3 /km²/a → true"
    reason: &remainder The rows above leave only this case. The row keeps its condition, to be held against the printed table.
  - {in: grade, change: "case 3 when: 3 /km²/a → 3.1 /km²/a", reason: *remainder}
  - {in: terrain_factor, change: "case 3 when: terrain in [mountain_top, isolated_open] → true", reason: *remainder}
  - {in: greatest_resistance, change: "case 2 when: not high_resistivity → true", reason: *remainder}
  - {in: least_main_iimp, change: "case 3 when: grade == 3 → true", reason: *remainder}
  - {in: least_room_in, change: "case 2 when: grade in [2, 3] → true", reason: *remainder}
  - {in: least_lead, change: "case 3 when: test_class == T3 → true", reason: *remainder}
  - {in: least_from_power, change: "case 3 when: screened == both → true", reason: *remainder}
  - {in: least_from_power, change: "case 6 when: screened == both → true", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: screened == both → true", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: load > 5 kVA → true", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 7 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: load > 5 kVA → true", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 8 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: load > 5 kVA → true", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: load > 5 kVA → load >= 5 kVA", reason: *remainder}
  - {in: least_from_power, change: "case 9 when: 5 kVA → 4.9 kVA", reason: *remainder}
  - {in: least_from_services, change: "case 2 when: run == crossing → true", reason: *remainder}
  - {in: least_from_services, change: "case 4 when: run == crossing → true", reason: *remainder}
  - {in: least_from_services, change: "case 6 when: run == crossing → true", reason: *remainder}
  - {in: least_from_services, change: "case 8 when: other == lagged_heat_pipe → true", reason: *remainder}

  - in: qxt2-5.2-grade
    change: "level: shall → should"
    reason: &no_breach The rule passes or asks for more data; it has no breach.
  - {in: qxt2-7.8-perimeter-earthed, change: "level: should → shall", reason: *no_breach}
  - {in: qxt2-11.4-room-modes, change: "level: shall → should", reason: *no_breach}
  - {in: qxt2-11.11-stage-traced, change: "level: shall → should", reason: *no_breach}
  - {in: qxt2-11.11-stages-together, change: "level: shall → should", reason: *no_breach}

  - in: qxt2-7.2-protected-zone
    change: "empty: unknown → breach"
    reason: &never_empty The radome is listed or was not surveyed, so there is always a finding on it.
  - {in: qxt2-7.2-protected-zone, change: "empty: unknown → not_applicable", reason: *never_empty}
  - in: density_reach
    change: "value: 1 km → 1.1 km"
    reason: &refusal Beyond it the inventory is refused, which is no status. tests/facts/test_climate.py covers the refusal.
  - {in: days_reach, change: "value: 50 km → 51 km", reason: *refusal}
