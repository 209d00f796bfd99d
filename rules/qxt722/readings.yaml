# How each clause is read where its text leaves a point open.
format: 1

readings:
  - clause: "5.1"
    zh: "各仰角按式 B.1 订正到馈源高度。遮挡仰角是它高出波束下沿的部分，波束下沿为最低工作仰角减去半个波束宽度。50 km 以内有遮挡的部分，先截取位于重点监测方位内的范围，相接的合并，再核查各段的宽度和总和。"
    en: >-
      Each elevation is corrected to the feed by formula B.1. The block elevation is its excess over the beam's lower edge, which
      is the lowest elevation less half the beam width. What has an excess, within 50 km, is clipped to the key sectors and joined
      where it touches. Then each width and the sum are tested.

  - clause: "5.1"
    zh: "障碍物的起止方位按波束边缘进入和离开它的方位计，不另加波束宽度。地形按其实际方位计，精确到 0.05°。"
    en: >-
      An obstacle's bearings are taken as those at which the beam's edge enters and leaves it; no beam width is added. Terrain
      keeps its true bearings, to 0.05°.

  - clause: "5.2.1"
    zh: "所列的信号不论强弱，均算作干扰。"
    en: >-
      Every listed signal counts as interference, however weak.

  - clause: "5.2.2"
    zh: "表 1 没有列出的电压：距离小于低一档限值的为不符合，大于高一档限值的为符合，其间不作判定。高于 500 kV 的不会判为符合；低于 110 kV 的不要求距离。表中没有规定时按所填的计算距离判定，但计算距离不能放宽表中的限值。"
    en: >-
      A voltage that the table lacks fails inside the distance of the class below, passes beyond that of the class above, and is
      unknown between. Above 500 kV it never passes. Below 110 kV no distance is asked. A `calculated_distance` decides where the
      table is silent, and never relaxes it.
