# What the charts of QX/T 722 show. No rule reads this file.
steepest_deg: 5                 # B.2: the innermost circle of the blockage chart
rings_km: [40, 60, 100, 150]    # C.2; the terrain is searched out to the last
above_feed_km: 1                # 6.2.1 c)
altitude_km: 3
