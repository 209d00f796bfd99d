# Chapters 6 and 7: the survey and its report.
format: 1

rules:
  - id: qxt722-6.1-maps
    clause: "6.1"
    level: shall
    attested: true
    title: {zh: 在图上初选站址, en: Candidates chosen on maps}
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
    for: site_survey
    require: candidates >= 2
    fix: {zh: "增加拟选站址，使{required}", en: "Survey another candidate: {required}"}
    examples:
      - {set: {site_survey.candidates: 2}, expect: pass}
      - {set: {site_survey.candidates: 1}, expect: warn}
      - {unset: [site_survey.candidates], expect: unknown}

  - id: qxt722-6.2.1-bearing-step
    clause: "6.2.1"
    level: shall
    title: {zh: 遮挡测量的方位间隔, en: Bearing step of the obstacle survey}
    for: site_survey
    require: bearing_step <= 1°
    fix: {zh: "从正北起顺时针加密测量，使{required}", en: "Measure again clockwise from north: {required}"}
    examples:
      - {set: {site_survey.bearing_step: 1°}, expect: pass}
      - {set: {site_survey.bearing_step: 1.01°}, expect: fail}
      - {unset: [site_survey.bearing_step], expect: unknown}

  - id: qxt722-6.2.1-terrain
    clause: "6.2.1"
    level: shall
    attested: true
    title: {zh: 自然障碍物的获取, en: Source of natural obstacles}
    for: site_survey
    require: terrain_from_dem
    fix:
      zh: 用数字高程模型求取地形遮挡，可运行 lpsaudit siting horizon
      en: Take the terrain from an elevation model, as lpsaudit siting horizon does
    examples:
      - {expect: pass}
      - {set: {site_survey.terrain_from_dem: false}, expect: fail}
      - {unset: [site_survey.terrain_from_dem], expect: unknown}

  - id: qxt722-6.2.1-resolution
    clause: "6.2.1"
    level: shall
    title: {zh: 障碍物位置的读数精度, en: Resolution of the obstacles' places}
    for: site_survey
    require:
      - position_resolution <= 0.1°
      - distance_resolution <= 1 km
    fix: {zh: "重新读取障碍物的位置，使{required}", en: "Read the obstacles' places again: {required}"}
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
    for: site_survey
    require:
      - blockage_chart_drawn
      - beam_height_charts_drawn
    fix:
      zh: 按附录 B、附录 C 补绘；lpsaudit audit --out 生成的报告含这些图
      en: Draw them as in annexes B and C; the report of lpsaudit audit --out has them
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
    for: site_survey
    require:
      - position_error <= 3″
      - altitude_error <= 5 m
    fix: {zh: "重新测量，使{required}", en: "Measure again: {required}"}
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
    for: site_survey
    require: sites_compared
    fix:
      zh: 补充勘察、比选情况和综合排序，可运行 lpsaudit siting compare
      en: Add the survey, the comparison and the ranking; lpsaudit siting compare drafts the last two
    examples:
      - {expect: pass}
      - {set: {site_survey.sites_compared: false}, expect: fail}
      - {unset: [site_survey.sites_compared], expect: unknown}
