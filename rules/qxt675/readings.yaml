# How each clause is read where its text leaves a point open.
format: 1

readings:
  - clause: "4.3.2"
    zh: "表 1 没有列出的电压：距离小于低一档限值的为不符合，大于高一档限值的为符合，其间不作判定。高于 500 kV 的不会判为符合；低于 110 kV 的不要求距离。表中没有规定时按所填的计算距离判定，但计算距离不能放宽表中的限值。"
    en: >-
      A voltage that the table lacks fails inside the distance of the class below, passes beyond that of the class above, and is
      unknown between. Above 500 kV it never passes. Below 110 kV no distance is asked. A `calculated_distance` decides where the
      table is silent, and never relaxes it.

  - clause: "4.2"
    zh: "遮蔽角为高度与水平距离之比的反正切；同时填了仰角的，取较大者。障碍物有任何部分位于波束的扇区内，即适用 30° 的限值。按四个斜波束都使用计。"
    en: >-
      The shielding angle is arctan(height ÷ horizontal distance). If an elevation is given too, the larger counts. An obstacle is
      under the 30° limit if any of it is in a beam's sector. All four oblique beams are assumed.

  - clause: "B.3"
    zh: "障碍物的仰角符合、但高度超过表 B.1 的，给予警告。未填距离的不对照该表。"
    en: >-
      An obstacle that passes by its angle but exceeds table B.1 gets a warning. One with no distance is not held against the
      table.
