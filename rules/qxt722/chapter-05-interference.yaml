# Clause 5.2: the radio environment.
format: 1

parameters:
  highway_distance:  # table 1
    value: 0.26 km
    label: {zh: 与汽车公路的安全距离, en: safe distance from a highway}

define:
  - name: frequency_offset
    of: emissions
    label: {zh: 与中心频率之差, en: offset from the centre frequency}
    value: band_offset(frequency, siting.frequency)

  - name: is_grid_plant
    of: interference_sources
    value: kind in [overhead_line, substation]

  # Table 1. A voltage that it lacks needs at least the distance of the class below.
  - name: safe_distance
    of: interference_sources
    label: &safe_distance {zh: 安全距离, en: safe distance}
    cases:
      - {when: kind == railway, then: 0.18 km}
      - {when: kind == highway, then: highway_distance}
      - {when: [kind == substation, voltage >= 500 kV], then: 0.12 km}
      - {when: voltage >= 500 kV, then: 0.10 km}
      - {when: voltage >= 220 kV, then: 0.08 km}
      - {then: 0.07 km}

  # Table 1 read upward: the distance of the class above is surely enough. Above 500 kV there is none.
  - name: sure_safe_distance
    of: interference_sources
    label: *safe_distance
    cases:
      - {when: voltage <= 110 kV, then: 0.07 km}
      - {when: voltage <= 330 kV, then: 0.08 km}
      - {when: [kind == substation, voltage <= 500 kV], then: 0.12 km}
      - {when: voltage <= 500 kV, then: 0.10 km}

  - name: is_in_table_1
    of: interference_sources
    value: kind in [railway, highway] or (is_grid_plant and voltage >= 110 kV)

  # A calculated distance decides where the table is silent, and never relaxes it.
  - name: least_distance
    of: interference_sources
    label: *safe_distance
    cases:
      - {when: not given(calculated_distance), then: safe_distance}
      - {when: is_in_table_1, then: "max(calculated_distance, safe_distance)"}
      - {then: calculated_distance}

  - name: keeps_safe_distance
    of: interference_sources
    cases:
      - {when: given(calculated_distance), then: distance >= least_distance}
      - {when: not is_grid_plant or distance < safe_distance, then: distance >= safe_distance}
      - {when: distance >= sure_safe_distance, then: distance >= sure_safe_distance}

  - name: safe_distance_shortfall
    of: interference_sources
    label: {zh: 距离的差额, en: distance lacking}
    value: -distance + least_distance  # in this order, to be in metres

rules:
  - id: qxt722-5.2.1-clear-band
    clause: 5.2.1
    level: shall
    title: {zh: 中心频率两侧无干扰, en: A clear band about the centre frequency}
    requirement:
      zh: "中心频率两侧各{frequency_offset >}以内不应有干扰信号"
      en: "There shall be no interference within {frequency_offset >} of the centre frequency"
    breach:
      - when: frequency_offset > 0 MHz
        zh: "与中心频率仅相差{frequency_offset}"
        en: "is only {frequency_offset} from the centre frequency"
      - when: frequency_offset == 0 MHz
        zh: "正好占用雷达的中心频率"
        en: "lies on the centre frequency"
    for: emissions
    empty: not_applicable
    require: frequency_offset > 25 MHz  # The band includes its edges.
    fix: {zh: "改选中心频率或消除“{name}”", en: "Choose another centre frequency or have {name} removed"}
    examples:
      - {set: {signal.frequency: 9425.01 MHz}, expect: pass}
      - {set: {signal.frequency: 9374.99 MHz}, expect: pass}
      - {set: {signal.frequency: 9.425 GHz}, expect: fail}
      - {set: {signal.frequency: 9375 MHz}, expect: fail}
      - {set: {signal.frequency: 9425~9500 MHz}, expect: fail}
      - {set: {signal.frequency: 9.3~9.5 GHz}, expect: fail}
      - {set: {signal.frequency: 9300~9374 MHz}, expect: pass}
      - {set: {signal.frequency: ">9300 MHz"}, expect: unknown}
      - {remove: [signal], expect: not_applicable}
      - {unset: [siting.frequency], expect: unknown}
      - {unset: [emissions], expect: unknown}

  - id: qxt722-5.2.2-distance
    clause: 5.2.2
    level: shall
    title: {zh: 与干扰源的安全距离（表 1）, en: Distance from a source of interference (table 1)}
    requirement:
      zh: "站址与干扰源的距离不应小于{least_distance}"
      en: "The site shall be at least {least_distance} from the source of interference"
    breach:
      zh: "站址距{name}仅{distance}"
      en: "The site is only {distance} from {name}"
    for: interference_sources
    where: is_in_table_1 or given(calculated_distance)
    empty: not_applicable
    require: keeps_safe_distance
    fix: {zh: "将站址再远离“{name}”{safe_distance_shortfall}", en: "Move the site {safe_distance_shortfall} further from {name}"}
    undecided:
      zh: 表 1 没有这一电压等级，请另行计算并填入“计算所得的防护间距”
      en: Table 1 lacks this voltage; work out the distance and enter it as the calculated protection distance
    setup: {remove: [road]}
    examples:
      - {set: {line.voltage: 500 kV, line.distance: 100 m}, expect: pass}
      - {set: {line.voltage: 500 kV, line.distance: 99.9 m}, expect: fail}
      - {set: {line.voltage: 330 kV, line.distance: 80 m}, expect: pass}
      - {set: {line.voltage: 330 kV, line.distance: 79.9 m}, expect: fail}
      - {set: {line.voltage: 220 kV, line.distance: 80 m}, expect: pass}
      - {set: {line.voltage: 220 kV, line.distance: 79.9 m}, expect: fail}
      - {set: {line.voltage: 110 kV, line.distance: 70 m}, expect: pass}
      - {set: {line.voltage: 110 kV, line.distance: 69.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 120 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 119.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 220 kV, line.distance: 80 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 220 kV, line.distance: 79.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 110 kV, line.distance: 70 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 110 kV, line.distance: 69.9 m}, expect: fail}
      - {set: {line.kind: railway, line.distance: 180 m}, expect: pass}
      - {set: {line.kind: railway, line.distance: 179.9 m}, expect: fail}
      - {set: {line.kind: highway, line.distance: 260 m}, expect: pass}
      - {set: {line.kind: highway, line.distance: 259.9 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 99.9 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 100 m}, expect: unknown}
      - {set: {line.kind: substation, line.voltage: 500.1 kV, line.distance: 5000 m}, expect: unknown}
      - {set: {line.voltage: 499.9 kV, line.distance: 100 m}, expect: pass}
      - {set: {line.voltage: 499.9 kV, line.distance: 99.9 m}, expect: unknown}
      - {set: {line.voltage: 330.1 kV, line.distance: 80 m}, expect: unknown}
      - {set: {line.kind: substation, line.voltage: 499.9 kV, line.distance: 120 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 499.9 kV, line.distance: 119.9 m}, expect: unknown}
      - {set: {line.voltage: 219.9 kV, line.distance: 80 m}, expect: pass}
      - {set: {line.voltage: 219.9 kV, line.distance: 79.9 m}, expect: unknown}
      - {set: {line.voltage: 110.1 kV, line.distance: 70 m}, expect: unknown}
      - {set: {line.voltage: 109.9 kV, line.distance: 5 m}, expect: not_applicable}
      - {set: {line.kind: ism, line.distance: 5 m}, expect: not_applicable}
      - {set: {line.voltage: 500 kV}, expect: fail, holds: "all(x in interference_sources: x.safe_distance_shortfall == 10 m)"}
      - {set: {line.kind: railway, line.distance: 180 m}, unset: [line.voltage], expect: pass}
      - {set: {line.voltage: 110 kV, line.distance: 1 km}, expect: pass, holds: "all(x in interference_sources: x.sure_safe_distance == 70 m)"}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 1 km}, expect: pass, holds: "all(x in interference_sources: x.sure_safe_distance == 120 m)"}
      - {set: {line.voltage: 35 kV, line.distance: 10 m, line.calculated_distance: 10 m}, expect: pass}
      - {set: {line.voltage: 35 kV, line.distance: 10 m, line.calculated_distance: 10.1 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 150 m, line.calculated_distance: 150 m}, expect: pass}
      - {set: {line.voltage: 750 kV, line.distance: 99 m, line.calculated_distance: 50 m}, expect: fail}
      - {set: {line.calculated_distance: 91 m}, expect: fail}
      - {unset: [line.voltage], expect: unknown}
      - {unset: [line.distance], expect: unknown}
      - {unset: [interference_sources], expect: unknown}

  - id: qxt722-5.2.3-sensitivity
    clause: 5.2.3
    level: shall
    title: {zh: 干扰造成的灵敏度损失, en: Sensitivity lost to interference}
    requirement:
      zh: "无法避开的干扰造成的接收机灵敏度损失不应大于{sensitivity_loss <=}"
      en: "Unavoidable interference shall cost the receiver no more than {sensitivity_loss <=} of sensitivity"
    breach:
      zh: "干扰使接收机灵敏度损失达{sensitivity_loss}"
      en: "Interference costs the receiver {sensitivity_loss} of sensitivity"
    for: siting
    require: sensitivity_loss <= 1 dB
    fix: {zh: "改选频率或站址，或抑制干扰源", en: "Change the frequency or the site, or suppress the source"}
    examples:
      - {set: {siting.sensitivity_loss: 1 dB}, expect: pass}
      - {set: {siting.sensitivity_loss: 1.01 dB}, expect: fail}
      - {set: {station.type: cinrad}, expect: not_applicable}
      - {set: {station.type: cinrad, station.standards: qxt722}, expect: pass}
      - {unset: [siting.sensitivity_loss], expect: unknown}

  - id: qxt722-5.2.4-radiation
    clause: "5.2.4"
    level: shall
    attested: true
    title: {zh: 雷达的辐射水平, en: The radar's own radiation}
    requirement:
      zh: "雷达的电磁辐射水平应符合 GB 8702"
      en: "The radar's radiation shall be within the limits of GB 8702"
    breach:
      zh: "雷达的电磁辐射水平不符合 GB 8702"
      en: "The radar's radiation is not within the limits of GB 8702"
    for: site_survey
    require: meets_radiation_limits
    fix:
      zh: 按 GB 8702 评价，并调整站址、架高或扫描方式直至达标
      en: Assess it to GB 8702, and change the site, the height or the scan until it complies
    examples:
      - {expect: pass}
      - {set: {site_survey.meets_radiation_limits: false}, expect: fail}
      - {unset: [site_survey.meets_radiation_limits], expect: unknown}
