# The figures of annex A of QX/T 675, for `lpsaudit siting interference`. No rule reads this file.
radar:                          # the annex's example, a low-troposphere profiler
  frequency_mhz: 1300
  noise_dbm: -111
  gain_db: 30
  feeder_loss_db: 3
  impedance_ohm: 50
  bandwidth_khz: 1000
  sensitivity_loss_db: 1
  far_lobe_db: 35               # A.2.2.2
  fence_db: 20
impulse:                        # A.2.1
  voltage_factor: 3             # C
  quasi_peak_db: -14            # ΔEgp
  constant_db: -9.8             # formula A.10
grid:                           # table A.2: E0 in dBμV/m
  - {kind: substation, voltage: 500 kV, field: 47.94}
  - {kind: overhead_line, voltage: 500 kV, field: 41.94}
  - {kind: substation, voltage: 220～330 kV, field: 41.94}
  - {kind: overhead_line, voltage: 220～330 kV, field: 40.44}
  - {kind: substation, voltage: 110 kV, field: 41.94}
  - {kind: overhead_line, voltage: 110 kV, field: 37.44}
rail:                           # A.2.2
  field: 85
  measured_at_m: 10
aperture_limit: -5              # 4.3.1, in dBμV/m
