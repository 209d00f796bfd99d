# Chapters 6 and 7: the survey and its report.
format: 1

rules:
  - id: qxt722-6.1-maps
    clause: "6.1"
    level: shall
    attested: true
    title: {zh: 在图上初选站址, en: Candidates chosen on maps}
    requirement:
      zh: "拟选站址应先用地理信息系统或地形图选定"
      en: "Candidate sites shall first be chosen with a GIS or topographic maps"
    breach:
      zh: "未用地理信息系统或地形图初选站址"
      en: "The candidates were not chosen with a GIS or topographic maps"
    for: site_survey
    require: chosen_on_maps
    fix:
      zh: 用地理信息系统或地形图，按第 4、5 章初选站址
      en: Choose the candidates with a GIS or topographic maps, by chapters 4 and 5
    examples:
      - {expect: pass}
      - {set: {site_survey.chosen_on_maps: false}, expect: fail}
      - {unset: [site_survey.chosen_on_maps], expect: unknown}

  - id: qxt722-6.1-candidates
    clause: "6.1"
    level: should
    title: {zh: 拟选站址的个数, en: Number of candidate sites}
    requirement:
      zh: "拟选站址不宜少于{candidates >=}个"
      en: "There should be at least {candidates >=} candidate sites"
    breach:
      zh: "拟选站址只有{candidates}个"
      en: "The number of candidate sites is only {candidates}"
    for: site_survey
    require: candidates >= 2
    fix: {zh: "增加拟选站址", en: "Survey another candidate"}
    examples:
      - {set: {site_survey.candidates: 2}, expect: pass}
      - {set: {site_survey.candidates: 1}, expect: warn}
      - {unset: [site_survey.candidates], expect: unknown}

  - id: qxt722-6.2.1-bearing-step
    clause: "6.2.1"
    level: shall
    title: {zh: 遮挡测量的方位间隔, en: Bearing step of the obstacle survey}
    requirement:
      zh: "测量四周遮挡时，方位间隔不应大于{bearing_step <=}"
      en: "The blockage shall be measured at least every {bearing_step <=} of bearing"
    breach:
      zh: "每隔{bearing_step}才测量一次遮挡"
      en: "The blockage was measured only every {bearing_step}"
    for: site_survey
    require: bearing_step <= 1°
    fix: {zh: "从正北起顺时针加密测量", en: "Measure again in finer steps, clockwise from north"}
    examples:
      - {set: {site_survey.bearing_step: 1°}, expect: pass}
      - {set: {site_survey.bearing_step: 1.01°}, expect: fail}
      - {unset: [site_survey.bearing_step], expect: unknown}

  - id: qxt722-6.2.1-terrain
    clause: "6.2.1"
    level: shall
    attested: true
    title: {zh: 自然障碍物的获取, en: Source of natural obstacles}
    requirement:
      zh: "自然障碍物的遮挡应由数字高程模型求取"
      en: "Natural obstacles shall be taken from an elevation model"
    breach:
      zh: "未用数字高程模型求取自然障碍物的遮挡"
      en: "Natural obstacles were not taken from an elevation model"
    for: site_survey
    require: terrain_from_dem
    fix:
      zh: 用数字高程模型求取地形遮挡
      en: Take the terrain from an elevation model
    examples:
      - {expect: pass}
      - {set: {site_survey.terrain_from_dem: false}, expect: fail}
      - {unset: [site_survey.terrain_from_dem], expect: unknown}

  - id: qxt722-6.2.1-resolution
    clause: "6.2.1"
    level: shall
    title: {zh: 障碍物位置的读数精度, en: Resolution of the obstacles' places}
    requirement:
      zh: "障碍物的经纬度应读到{position_resolution <=}，距离应读到{distance_resolution <=}"
      en: "An obstacle's position shall be read to {position_resolution <=}, and its distance to {distance_resolution <=}"
    breach:
      - unmet: position_resolution
        zh: "障碍物的经纬度只读到{position_resolution}"
        en: "read the obstacles' positions only to {position_resolution}"
      - unmet: distance_resolution
        zh: "障碍物的距离只读到{distance_resolution}"
        en: "read the obstacles' distances only to {distance_resolution}"
    for: site_survey
    require:
      - position_resolution <= 0.1°
      - distance_resolution <= 1 km
    fix: {zh: "按规定的精度重新读取障碍物的位置", en: "Read the obstacles' places again, more finely"}
    examples:
      - {set: {site_survey.position_resolution: 0.1°, site_survey.distance_resolution: 1 km}, expect: pass}
      - {set: {site_survey.position_resolution: 0.11°}, expect: fail}
      - {set: {site_survey.distance_resolution: 1.01 km}, expect: fail}
      - {unset: [site_survey.position_resolution], expect: unknown}

  - id: qxt722-6.2.1-charts
    clause: "6.2.1"
    level: shall
    attested: true
    title: {zh: 遮挡角分布图和等射束高度图, en: Blockage and iso-beam-height charts}
    requirement:
      zh: "应绘制遮挡角分布图和等射束高度图"
      en: "The blockage chart and the iso-beam-height charts shall be drawn"
    breach:
      - unmet: blockage_chart_drawn
        zh: "未绘制遮挡角分布图"
        en: "has no blockage chart"
      - unmet: beam_height_charts_drawn
        zh: "未绘制等射束高度图"
        en: "has no iso-beam-height charts"
    for: site_survey
    require:
      - blockage_chart_drawn
      - beam_height_charts_drawn
    fix:
      zh: 按附录 B、附录 C 补绘，也可采用审核报告中的图
      en: Draw them as in annexes B and C, or use those of the audit report
    examples:
      - {expect: pass}
      - {set: {site_survey.blockage_chart_drawn: false}, expect: fail}
      - {set: {site_survey.beam_height_charts_drawn: false}, expect: fail}
      - {unset: [site_survey.blockage_chart_drawn], expect: unknown}

  - id: qxt722-6.2.1-mosaic
    clause: "6.2.1"
    level: shall
    attested: true
    title: {zh: 等射束高度拼图和组网分析, en: Mosaic and network analysis}
    requirement:
      zh: "组网观测的雷达应绘制与周边雷达的等射束高度拼图，并作组网分析"
      en: "A networked radar shall have a mosaic with its neighbours and an analysis of the network"
    breach:
      zh: "未完成等射束高度拼图和组网分析"
      en: "The mosaic and the analysis of the network were not completed"
    when: site_survey.networked
    for: site_survey
    require: mosaic_analysed
    fix:
      zh: 绘制与周边已建或规划雷达的拼图，并作组网分析
      en: Draw the mosaic with the radars built or planned nearby, and analyse the network
    examples:
      - {expect: pass}
      - {set: {site_survey.mosaic_analysed: false}, expect: fail}
      - {unset: [site_survey.mosaic_analysed], expect: unknown}
      - {set: {site_survey.networked: false, site_survey.mosaic_analysed: false}, expect: not_applicable}

  - id: qxt722-6.2.1-photographs
    clause: "6.2.1"
    level: shall
    attested: true
    title: {zh: 八方位图和全景图, en: Photographs}
    requirement:
      zh: "应拍摄站址的八方位图和全景图"
      en: "The eight directions and a panorama shall be photographed"
    breach:
      zh: "未拍齐八方位图和全景图"
      en: "The photographs of the eight directions and the panorama are incomplete"
    for: site_survey
    require: photographed
    fix: {zh: 补拍八方位图和全景图, en: Photograph the eight directions and a panorama}
    examples:
      - {expect: pass}
      - {set: {site_survey.photographed: false}, expect: fail}
      - {unset: [site_survey.photographed], expect: unknown}

  - id: qxt722-6.2.2-spectrum
    clause: "6.2.2"
    level: shall
    attested: true
    title: {zh: 电磁环境测试, en: Test of the radio environment}
    requirement:
      zh: "应由有资质的机构测试工作频段并出具报告，据此选定工作频率"
      en: "A qualified body shall test the band and report, and the frequency shall be chosen from its report"
    breach:
      - unmet: spectrum_report
        zh: "缺少有资质机构出具的电磁环境测试报告"
        en: "has no test report from a qualified body"
      - unmet: frequency_from_report
        zh: "未依据测试报告选定工作频率"
        en: "did not choose the frequency from a test report"
    for: site_survey
    require:
      - spectrum_report
      - frequency_from_report
    fix:
      zh: 请有资质的机构测试工作频段并出具报告，据此选定工作频率
      en: Have a qualified body test the band and report, and choose the frequency from its report
    examples:
      - {expect: pass}
      - {set: {site_survey.spectrum_report: false}, expect: fail}
      - {set: {site_survey.frequency_from_report: false}, expect: fail}
      - {unset: [site_survey.spectrum_report], expect: unknown}

  - id: qxt722-6.2.3-infrastructure
    clause: "6.2.3"
    level: shall
    attested: true
    title: {zh: 基础设施条件的勘察, en: Survey of the infrastructure}
    requirement:
      zh: "应勘察站址的基础设施、占地和地质，并评估投资和运行维护条件"
      en: "The infrastructure, the plot and the ground shall be surveyed, and the cost and upkeep assessed"
    breach:
      - unmet: conditions_surveyed
        zh: "未查全供电、通信、道路、地质、水文和雷电情况"
        en: "did not cover all of power, communications, road, geology, water and lightning"
      - unmet: ground_surveyed
        zh: "未按 GB 50021 查明占地和地质"
        en: "did not cover the plot and the ground to GB 50021"
      - unmet: costs_assessed
        zh: "未评估投资规模和运行维护条件"
        en: "did not assess the cost and the upkeep"
    for: site_survey
    require:
      - conditions_surveyed
      - ground_surveyed
      - costs_assessed
    fix:
      zh: 补做勘察和评估，并填入附录 D 的表格
      en: Complete the survey and the assessment, and enter them in the form of annex D
    examples:
      - {expect: pass}
      - {set: {site_survey.conditions_surveyed: false}, expect: fail}
      - {set: {site_survey.ground_surveyed: false}, expect: fail}
      - {set: {site_survey.costs_assessed: false}, expect: fail}
      - {unset: [site_survey.conditions_surveyed], expect: unknown}

  - id: qxt722-6.2.4-datum
    clause: "6.2.4"
    level: shall
    attested: true
    title: {zh: 坐标系和测量机构, en: Datum and surveyor}
    requirement:
      zh: "站址的经纬度和海拔应由有资质的机构按 CGCS2000 测量"
      en: "A qualified body shall measure the position and the altitude in CGCS2000"
    breach:
      - unmet: in_cgcs2000
        zh: "未采用 2000 国家大地坐标系"
        en: "does not use CGCS2000"
      - unmet: qualified_surveyor
        zh: "未请有资质的机构测量经纬度和海拔"
        en: "did not have a qualified body measure the position"
    for: site_survey
    require:
      - in_cgcs2000
      - qualified_surveyor
    fix:
      zh: 请有资质的机构按 CGCS2000 测量经纬度和海拔
      en: Have a qualified body measure the position and altitude in CGCS2000
    examples:
      - {expect: pass}
      - {set: {site_survey.in_cgcs2000: false}, expect: fail}
      - {set: {site_survey.qualified_surveyor: false}, expect: fail}
      - {unset: [site_survey.in_cgcs2000], expect: unknown}

  - id: qxt722-6.2.4-accuracy
    clause: "6.2.4"
    level: shall
    title: {zh: 经纬度和海拔的测量误差, en: Error of position and altitude}
    requirement:
      zh: "经纬度的测量误差不应大于{position_error <=}，海拔的测量误差不应大于{altitude_error <=}"
      en: "The position shall be measured to within {position_error <=}, and the altitude to within {altitude_error <=}"
    breach:
      - unmet: position_error
        zh: "所测经纬度的误差达{position_error}"
        en: "gives the position only to within {position_error}"
      - unmet: altitude_error
        zh: "所测海拔的误差达{altitude_error}"
        en: "gives the altitude only to within {altitude_error}"
    for: site_survey
    require:
      - position_error <= 3″
      - altitude_error <= 5 m
    fix: {zh: "换用精度更高的仪器重新测量", en: "Measure again more accurately"}
    examples:
      - {set: {site_survey.position_error: 3″, site_survey.altitude_error: 5 m}, expect: pass}
      - {set: {site_survey.position_error: 3.01″}, expect: fail}
      - {set: {site_survey.altitude_error: 5.01 m}, expect: fail}
      - {unset: [site_survey.position_error], expect: unknown}

  - id: qxt722-7-report
    clause: "7"
    level: shall
    attested: true
    title: {zh: 选址报告的内容, en: Contents of the siting report}
    requirement:
      zh: "选址报告应写明勘察和比选情况，并给出各站址的综合排序"
      en: "The siting report shall give the survey, the comparison and a ranking of the sites"
    breach:
      zh: "选址报告缺少勘察、比选情况或综合排序"
      en: "The siting report lacks the survey, the comparison or the ranking"
    for: site_survey
    require: sites_compared
    fix:
      zh: 补充勘察、比选情况和综合排序
      en: Add the survey, the comparison and the ranking
    examples:
      - {expect: pass}
      - {set: {site_survey.sites_compared: false}, expect: fail}
      - {unset: [site_survey.sites_compared], expect: unknown}
