# What an X-band site records, besides the tables that it shares with qxt675.
format: 1

fields:
  siting:
    feed_height:
      label: {zh: 馈源高度, en: feed height}
      kind: exact
      unit: m
      range: [0, 700]
      stations: [x_band]
      after: sensitivity_loss
      hint: {zh: 自台站海拔起算。, en: Above the station's altitude.}
    lowest_elevation: {label: {zh: 最低工作仰角, en: lowest elevation}, kind: exact, unit: °, range: [-5, 30], stations: [x_band]}
    beam_width: {label: {zh: 波束宽度, en: beam width}, kind: exact, unit: °, range: [0.05, 20], stations: [x_band]}
    key_sectors: {label: {zh: 重点监测方位, en: key sectors}, kind: sectors, stations: [x_band]}
    skyline_measured_at:
      label: {zh: 逐度测量的仪器高度, en: instrument height for the bearing record}
      kind: exact
      unit: m
      range: [-500, 700]
      stations: [x_band]
      hint: {zh: 自台站海拔起算；填了“逐度遮挡记录”才需要。, en: Above the station's altitude; needed only with a bearing record.}
    tiles:
      label: {zh: 高程文件, en: elevation tiles}
      kind: text
      many: true
      stations: [x_band]
      hint: {zh: GeoTIFF 或 SRTM 文件的路径，相对于本文件所在的文件夹；不用可留空。, en: "Paths of GeoTIFF or SRTM files, from this file's folder; blank if you use none."}
    tiles_crs:
      label: {zh: 高程文件的坐标系, en: coordinate system of the tiles}
      kind: text
      stations: [x_band]
      hint: {zh: "仅用于自身未注明坐标系的文件，如 EPSG:4326。", en: "Only for files that name none, such as EPSG:4326."}
    open_sea:
      label: {zh: 高程数据之外为海面的方位, en: bearings with open sea beyond the tiles}
      kind: sectors
      optional: true
      stations: [x_band]
      hint:
        zh: 沿海站址填写，如 60～170：这些方位上没有数据或高程为 0 之处都是海面，没有岛屿。
        en: "For a coastal site, such as 60～170: at these bearings, what the tiles lack or give as 0 is sea with no island."

tables:
  skyline:
    label: {zh: 逐度遮挡记录, en: bearing record}
    hint: {zh: QX/T 722 图 D.2：每度一行，读数相同的连续几度可并为一行。未记录的方位按未知处理。, en: "Figure D.2 of QX/T 722: one row a degree, or one for a run of equal readings. A bearing left out is unknown."}
    stations: [x_band]
    after: obstacles
    fields:
      bearing: {label: {zh: 方位角, en: bearing}, kind: bearing}
      last_bearing:
        label: {zh: 读数相同直至, en: same reading up to}
        kind: bearing
        hint: {zh: 顺时针到此方位（含）读数都相同；只记一度的留空。, en: "The reading holds clockwise to this bearing, inclusive; blank for one degree."}
      elevation: {label: {zh: 仰角, en: elevation}, kind: exact, unit: °, range: [-90, 90], yearly: true}
      distance:
        label: {zh: 距离, en: distance}
        kind: exact
        unit: m
        range: [1, 1000000]
        notation: marked
        hint: {zh: 以千米计的请写 km，如 30 km；没有遮挡的可留空。, en: "Write km for kilometres, such as 30 km; may be blank where nothing blocks."}

  neighbours:
    label: {zh: 周边雷达, en: neighbouring radars}
    hint: {zh: 已建或规划的雷达，用于等射束高度拼图。, en: "Radars built or planned, for the iso-beam-height mosaic."}
    stations: [x_band]
    after: emissions
    fields:
      latitude: {label: {zh: 纬度, en: latitude}, kind: exact, unit: °, range: [-90, 90], notation: latitude}
      longitude: {label: {zh: 经度, en: longitude}, kind: exact, unit: °, range: [-180, 180], notation: longitude}
      feed_altitude: {label: {zh: 馈源海拔, en: altitude of the feed}, kind: exact, unit: m, range: [-500, 9000], notation: thousands}

  site_survey:
    label: {zh: 站址勘察, en: site survey}
    hint: {zh: QX/T 722 第 4、6、7 章：选址原则和勘察工作的完成情况。, en: "Chapters 4, 6 and 7 of QX/T 722: the principles, and how the site was surveyed."}
    single: true
    stations: [x_band]
    fields:
      fills_network_gap: {label: {zh: 有利于弥补雷达网低空盲区, en: fills a low-level gap in the national network}, kind: boolean, notation: verdict}
      meets_service_needs: {label: {zh: 满足当地监测预警需求, en: meets local monitoring and warning needs}, kind: boolean, notation: verdict}
      avoids_hazards: {label: {zh: 避开自然灾害频发区, en: clear of frequent natural hazards}, kind: boolean, notation: verdict}
      supports_networking: {label: {zh: 有利于区域组网加密观测, en: suits denser regional networking}, kind: boolean, notation: verdict}
      suitable_ground: {label: {zh: 土石和防雷地质条件适宜, en: ground suits building and earthing}, kind: boolean, notation: verdict}
      has_infrastructure: {label: {zh: 具备供电、通信和道路条件, en: "power, communications and road available"}, kind: boolean, notation: verdict}
      meets_radiation_limits: {label: {zh: 辐射水平符合 GB 8702, en: radiation within GB 8702}, kind: boolean, notation: verdict}
      chosen_on_maps: {label: {zh: 已用地理信息系统或地形图初选, en: chosen with a GIS or topographic maps}, kind: boolean, notation: verdict}
      candidates: {label: {zh: 拟选站址个数, en: number of candidate sites}, kind: count, range: [1, 1000]}
      bearing_step: {label: {zh: 遮挡测量的方位间隔, en: bearing step of the obstacle survey}, kind: quantity, unit: °, range: [0.001, 360]}
      terrain_from_dem: {label: {zh: 自然障碍物取自数字高程模型, en: natural obstacles taken from an elevation model}, kind: boolean}
      position_resolution: {label: {zh: 障碍物经纬度的读数精度, en: resolution of the obstacles' positions}, kind: quantity, unit: °, range: [0, 10]}
      distance_resolution: {label: {zh: 障碍物距离的读数精度, en: resolution of the obstacles' distances}, kind: quantity, unit: km, range: [0, 100]}
      blockage_chart_drawn: {label: {zh: 已绘制遮挡角分布图, en: blockage chart drawn}, kind: boolean, notation: verdict}
      beam_height_charts_drawn: {label: {zh: 已绘制等射束高度图, en: iso-beam-height charts drawn}, kind: boolean, notation: verdict}
      networked: {label: {zh: 用于组网协同加密观测, en: part of a coordinated network}, kind: boolean}
      mosaic_analysed: {label: {zh: 已绘制拼图并作组网分析, en: mosaic drawn and network analysed}, kind: boolean, notation: verdict}
      photographed: {label: {zh: 已拍摄八方位图和全景图, en: eight views and a panorama photographed}, kind: boolean, notation: verdict}
      spectrum_report: {label: {zh: 有资质机构已测试工作频段并出具报告, en: band tested and reported by a qualified body}, kind: boolean, notation: verdict}
      frequency_from_report: {label: {zh: 工作频率依据测试报告选定, en: frequency chosen from the test report}, kind: boolean, notation: verdict}
      conditions_surveyed:
        label: {zh: 已勘察供电、通信、道路、地质、水文和雷电, en: "power, communications, road, geology, water and lightning surveyed"}
        notation: verdict
        kind: boolean
      ground_surveyed: {label: {zh: 已按 GB 50021 勘察占地和地质, en: plot and ground surveyed to GB 50021}, kind: boolean, notation: verdict}
      costs_assessed: {label: {zh: 已评估投资规模和运行维护条件, en: cost and ease of upkeep assessed}, kind: boolean, notation: verdict}
      in_cgcs2000: {label: {zh: 采用 2000 国家大地坐标系, en: position given in CGCS2000}, kind: boolean, notation: verdict}
      qualified_surveyor: {label: {zh: 经纬度和海拔由有资质机构测量, en: position measured by a qualified body}, kind: boolean, notation: verdict}
      position_error: {label: {zh: 经纬度测量误差, en: error of latitude and longitude}, kind: quantity, unit: ″, range: [0, 3600], notation: tolerance}
      altitude_error: {label: {zh: 海拔测量误差, en: error of altitude}, kind: quantity, unit: m, range: [0, 1000], notation: tolerance}
      sites_compared: {label: {zh: 选址报告含勘察、比选和综合排序, en: "report has the survey, the comparison and a ranking"}, kind: boolean, notation: verdict}

  site_description:
    label: {zh: 站址概况, en: site description}
    hint: {zh: 照录到 QX/T 722 附录 D、附录 E 的表格中；距道路的距离须与干扰源一致。, en: Copied into the forms of annexes D and E of QX/T 722. The distance to the road must agree with the interference sources.}
    single: true
    stations: [x_band]
    fields:
      plot:
        label: {zh: 可用面积, en: usable plot}
        kind: text
        hint: {zh: 如 40 m × 30 m。, en: Such as 40 m × 30 m.}
      road_distance: {label: {zh: 距县级以上道路的距离, en: distance to a county or higher road}, kind: quantity, unit: km, range: [0, 1000]}
      surroundings:
        label: {zh: 其他环境, en: other surroundings}
        kind: text
        hint: {zh: 高大建筑物、山脉、电台、基站、文物等。, en: "Tall buildings, mountains, transmitters, heritage sites and so on."}
      power: {label: {zh: 供电, en: power}, kind: text}
      communications: {label: {zh: 通信, en: communications}, kind: text}
      road: {label: {zh: 道路, en: road}, kind: text}
      ground: {label: {zh: 地质、水文和雷电, en: "geology, water and lightning"}, kind: text}
      clearance_protection: {label: {zh: 净空环境保护措施, en: how the clearance will be kept}, kind: text}
      services_cost: {label: {zh: 配套设施估算（万元）, en: "cost of services (10,000 yuan)"}, kind: text}
      tower_cost: {label: {zh: 地面构筑物估算（万元）, en: "cost of the tower (10,000 yuan)"}, kind: text}
      annual_cost: {label: {zh: 年维持费（万元）, en: "yearly upkeep (10,000 yuan)"}, kind: text}
      security:
        label: {zh: 环境安全, en: security}
        kind: text
        hint: {zh: 是否有利于无人值守。, en: Whether the site can be left unattended.}
      risks: {label: {zh: 潜在风险因素, en: risks}, kind: text}
