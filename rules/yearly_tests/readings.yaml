# How each clause is read where its text leaves a point open. docs/readings.md has what holds for all of them.
format: 1

readings:
  - clause: "4.1"
    zh: "钢质接闪带和引下线的规格、断接卡的高度、人工接地体和环形接地体的埋深，取自不完整的 GB 50057 文本。暗敷的导体（含接闪带）须同时满足一般规格和加大的规格。不锈钢和铜覆钢按钢材计。铜、铝导体没有可用的限值：截面小于钢材限值的不作判定，其余只作记录。"
    en: >-
      The sizes of steel tape and down conductors, the height of test joints and the depth of an artificial or ring electrode come
      from partial copies of GB 50057. A concealed conductor, tape included, must meet both the general size and the larger one.
      Stainless and copper-clad steel count as steel. We hold no limit for copper or aluminium, so such a conductor is undecided
      if its area is under that asked of steel, and is otherwise only recorded.

  - clause: "6.9"
    zh: "测点读数的限值与接地体相同，也包括该建筑物内设备的特殊要求。接地电阻超出所列仪器最大量程的，记为存疑，但仍判为不满足低于该量程的限值。"
    en: >-
      A reading at a test point is held to the same limits as an electrode's, including what equipment in that building requires.
      An earth resistance above the greatest `earth_range` of the listed instruments is in doubt, and still misses a limit below
      that range.

  - clause: "13.2"
    zh: "任何一处连接都可能是接地的通路，因此每处都须有读数。泄漏电流和压敏电压只对压敏电阻型的 SPD 要求，“3+1”接线中的 N-PE 模块除外。锈蚀程度是检测人员对照截面的三分之一所作的判断。"
    en: >-
      Every bond needs a reading, since any may be the path to earth. Leakage and varistor voltage are asked only of a varistor,
      and not of the N-PE module of a 3+1 set. Corrosion is the inspector's stated judgement against one third of the section.
