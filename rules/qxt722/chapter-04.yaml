# Chapter 4: the principles of choosing a site, as the surveyor states them.
format: 1

rules:
  - id: qxt722-4.1-network-gap
    clause: "4.1"
    level: should
    attested: true
    title: {zh: 弥补雷达网低空探测盲区, en: Filling the network's low-level gaps}
    requirement:
      zh: "站址宜有利于弥补国家天气雷达网的低空探测盲区"
      en: "The site should help to fill a low-level gap of the national radar network"
    breach:
      zh: "站址无助于弥补雷达网的低空探测盲区"
      en: "The site fills no low-level gap of the network"
    for: site_survey
    require: fills_network_gap
    fix: {zh: 优先选择能弥补国家天气雷达网低空盲区的站址, en: Prefer a site that covers a low-level gap of the national network}
    examples:
      - {expect: pass}
      - {set: {site_survey.fills_network_gap: false}, expect: warn}
      - {unset: [site_survey.fills_network_gap], expect: unknown}

  - id: qxt722-4.2-service-needs
    clause: "4.2"
    level: should
    attested: true
    title: {zh: 满足监测预警服务需求, en: Meeting monitoring and warning needs}
    requirement:
      zh: "站址宜适合当地天气气候特点，满足监测预警服务的需要"
      en: "The site should suit the local weather and the needs of monitoring and warning"
    breach:
      zh: "站址不能满足当地监测预警服务的需要"
      en: "The site does not meet the local needs of monitoring and warning"
    for: site_survey
    require: meets_service_needs
    fix: {zh: 结合当地天气气候特点重新论证站址, en: Weigh the site again against the local weather and climate}
    examples:
      - {expect: pass}
      - {set: {site_survey.meets_service_needs: false}, expect: warn}
      - {unset: [site_survey.meets_service_needs], expect: unknown}

  - id: qxt722-4.3-hazards
    clause: "4.3"
    level: should
    attested: true
    title: {zh: 避开自然灾害频发区域, en: Clear of natural hazards}
    requirement:
      zh: "站址宜避开洪水、泥石流、滑坡等灾害频发的区域"
      en: "The site should be clear of frequent floods, debris flows and landslides"
    breach:
      zh: "站址位于自然灾害频发的区域"
      en: "The site lies where natural hazards are frequent"
    for: site_survey
    require: avoids_hazards
    fix: {zh: 改选不受洪水、泥石流、滑坡威胁的站址, en: "Choose a site that floods, debris flows and landslides do not threaten"}
    examples:
      - {expect: pass}
      - {set: {site_survey.avoids_hazards: false}, expect: warn}
      - {unset: [site_survey.avoids_hazards], expect: unknown}

  - id: qxt722-4.4-networking
    clause: "4.4"
    level: should
    attested: true
    title: {zh: 有利于区域组网, en: Fit for regional networking}
    requirement:
      zh: "站址宜便于与周边雷达组网加密观测"
      en: "The site should suit a denser regional network"
    breach:
      zh: "站址不利于区域组网加密观测"
      en: "The site does not suit a denser regional network"
    for: site_survey
    require: supports_networking
    fix: {zh: 结合周边雷达的布局调整站址, en: Place the site with the neighbouring radars in mind}
    examples:
      - {expect: pass}
      - {set: {site_survey.supports_networking: false}, expect: warn}
      - {unset: [site_survey.supports_networking], expect: unknown}

  - id: qxt722-4.5-ground
    clause: "4.5"
    level: should
    attested: true
    title: {zh: 土石和防雷地质条件, en: Ground for building and earthing}
    requirement:
      zh: "站址的地质条件宜适合建站和防雷接地"
      en: "The ground should suit building and earthing"
    breach:
      zh: "站址的地质条件不适合建站或防雷接地"
      en: "The ground does not suit building or earthing"
    for: site_survey
    require: suitable_ground
    fix:
      zh: 改选地质适宜的站址，或论证地基和接地的处理方案
      en: Choose better ground, or show how the foundation and the earthing will be made good
    examples:
      - {expect: pass}
      - {set: {site_survey.suitable_ground: false}, expect: warn}
      - {unset: [site_survey.suitable_ground], expect: unknown}

  - id: qxt722-4.6-infrastructure
    clause: "4.6"
    level: should
    attested: true
    title: {zh: 基础设施条件, en: Infrastructure}
    requirement:
      zh: "站址宜具备建设和运行所需的供电、通信和道路"
      en: "The site should have the power, communications and road that the radar needs"
    breach:
      zh: "站址的供电、通信或道路条件不具备"
      en: "The site lacks power, communications or a road"
    for: site_survey
    require: has_infrastructure
    fix: {zh: 落实供电、通信和道路，或改选站址, en: "Secure power, communications and a road, or choose another site"}
    examples:
      - {expect: pass}
      - {set: {site_survey.has_infrastructure: false}, expect: warn}
      - {unset: [site_survey.has_infrastructure], expect: unknown}
