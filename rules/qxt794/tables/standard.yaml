# The figures of QX/T 794-2025. What the standard leaves open is in assumptions.yaml.
day_ends_hour: 20           # 3.5, in Beijing time
min_stations: 3             # 4.2
min_matching_years: 2       # 4.3
min_test_years: 10          # 4.4, on each side of the base year
max_radius_km: 40           # 5.1.2, which allows more
county_max_outside: 0.5     # C.2.1
density_radius_km: [5, 8]   # QX/T 2-2016, A.2

# Table A.1: one-sided 0.05 quantiles of t, by degrees of freedom.
critical_t: {
  1: 6.314, 2: 2.920, 3: 2.353, 4: 2.132, 5: 2.015, 6: 1.943,
  7: 1.895, 8: 1.860, 9: 1.833, 10: 1.812, 11: 1.796, 12: 1.782,
  13: 1.771, 14: 1.761, 15: 1.753, 16: 1.746, 17: 1.740, 18: 1.734,
  19: 1.729, 20: 1.725, 21: 1.721, 22: 1.717, 23: 1.714, 24: 1.711,
  25: 1.708, 26: 1.706, 27: 1.703, 28: 1.701, 29: 1.699, 30: 1.697,
  40: 1.684, 50: 1.676, 60: 1.671, 80: 1.664, 100: 1.660, 120: 1.658,
}
