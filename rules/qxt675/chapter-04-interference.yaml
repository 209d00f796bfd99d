# Clauses 4.1 and 4.3: the radio environment.
format: 1

define:
  - name: profiler_offset
    of: emissions
    label: {zh: 与工作频点之差, en: offset from the operating frequency}
    value: band_offset(frequency, siting.frequency)

  - name: field_limit
    of: emissions
    label: {zh: 容许场强, en: greatest field strength}
    cases:
      - when: [not given(profiler_offset), field_strength > 55 dBμV/m]
        then: 55 dBμV/m
        note: {zh: 不论频率, en: at any frequency}
      - {when: profiler_offset <= 5 MHz, then: -5 dBμV/m}
      - {then: 55 dBμV/m}

  - name: has_voltage
    of: interference_sources
    value: kind in [overhead_line, substation]

  # Table 1. A voltage that it lacks needs at least the distance of the class below.
  - name: protection_distance
    of: interference_sources
    label: &protection_distance {zh: 防护间距, en: protection distance}
    cases:
      - {when: kind == railway, then: 600 m}
      - {when: kind == highway, then: 30 m}
      - {when: kind == ism, then: 20 m, note: {zh: 量至设备所在建筑物的外墙, en: to the outer wall of its building}}
      - {when: kind == other, then: calculated_distance}
      - {when: [kind == substation, voltage >= 500 kV], then: 400 m}
      - {when: kind == substation or voltage >= 220 kV, then: 200 m}
      - {then: 150 m}

  # Table 1 read upward: the distance of the class above is surely enough. Above 500 kV there is none.
  - name: sure_protection_distance
    of: interference_sources
    label: *protection_distance
    cases:
      - {when: [kind == overhead_line, voltage <= 110 kV], then: 150 m}
      - {when: [kind == substation, voltage > 330 kV, voltage <= 500 kV], then: 400 m}
      - {when: voltage <= 500 kV, then: 200 m}

  - name: is_low_voltage
    of: interference_sources
    value: has_voltage and voltage < 110 kV

  # A calculated distance decides where the table is silent, and never relaxes it.
  - name: least_protection_distance
    of: interference_sources
    label: *protection_distance
    cases:
      - {when: not given(calculated_distance), then: protection_distance}
      - {when: is_low_voltage, then: calculated_distance}
      - {then: "max(calculated_distance, protection_distance)"}

  - name: keeps_protection_distance
    of: interference_sources
    cases:
      - {when: given(calculated_distance), then: distance >= least_protection_distance}
      - {when: not has_voltage or distance < protection_distance, then: distance >= protection_distance}
      - {when: distance >= sure_protection_distance, then: distance >= sure_protection_distance}

  - name: protection_shortfall
    of: interference_sources
    label: {zh: 间距的差额, en: distance lacking}
    value: least_protection_distance - distance

rules:
  - id: qxt675-4.1-sensitivity
    clause: "4.1"
    level: shall
    title: {zh: 干扰造成的灵敏度损失, en: Sensitivity lost to interference}
    requirement:
      zh: "干扰造成的接收机灵敏度损失不应大于{sensitivity_loss <=}"
      en: "Interference shall cost the receiver no more than {sensitivity_loss <=} of sensitivity"
    breach:
      zh: "干扰使接收机灵敏度损失达{sensitivity_loss}"
      en: "Interference costs the receiver {sensitivity_loss} of sensitivity"
    for: siting
    require: sensitivity_loss <= 1 dB
    fix: {zh: "抑制或迁移干扰源", en: "Suppress or move the source"}
    examples:
      - {set: {siting.sensitivity_loss: 1 dB}, expect: pass}
      - {set: {siting.sensitivity_loss: 1.01 dB}, expect: fail}
      - {set: {station.type: cinrad}, expect: not_applicable}
      - {set: {station.type: cinrad, station.standards: qxt675}, expect: pass}
      - {unset: [siting.sensitivity_loss], expect: unknown}

  - id: qxt675-4.3.1-field-strength
    clause: 4.3.1
    level: shall
    title: {zh: 天线口面的干扰场强, en: Interference at the antenna aperture}
    requirement:
      zh: "干扰信号在天线口面的场强不应大于{field_limit}"
      en: "The signal's field at the antenna aperture shall not exceed {field_limit}"
    breach:
      zh: "{name}在天线口面的场强达{field_strength}"
      en: "The field of {name} at the aperture is {field_strength}"
    for: emissions
    empty: not_applicable
    require: field_strength <= field_limit
    fix: {zh: "降低“{name}”的发射或加以屏蔽", en: "Have {name} turned down or screened"}
    examples:
      - {set: {near.field_strength: -5 dBμV/m, far.field_strength: 55 dBμV/m}, expect: pass}
      - {set: {near.field_strength: -4.99 dBμV/m}, expect: fail}
      - {set: {far.field_strength: 55.01 dBμV/m}, expect: fail}
      - {set: {far.frequency: 1305 MHz}, expect: fail}
      - {set: {far.frequency: 1.295 GHz}, expect: fail}
      - {set: {far.frequency: 1305.01 MHz}, expect: pass}
      - {set: {far.frequency: 1294.99 MHz}, expect: pass}
      - {set: {far.frequency: 1305~1400 MHz}, expect: fail}
      - {remove: [near, far], expect: not_applicable}
      - {set: {far.field_strength: 55 dBμV/m}, unset: [far.frequency], expect: unknown}
      - {set: {far.field_strength: 55.01 dBμV/m}, unset: [far.frequency], expect: fail, holds: "any(x in emissions: x.field_limit == 55 dBμV/m)"}
      - {set: {near.field_strength: 60 dBμV/m}, expect: fail, holds: "any(x in emissions: x.field_limit == -5 dBμV/m)"}
      - {unset: [near.field_strength], expect: unknown}
      - {unset: [emissions], expect: unknown}

  - id: qxt675-4.3.2-distance
    clause: 4.3.2
    level: shall
    title: {zh: 与干扰源的防护间距（表 1）, en: Distance from a source of interference (table 1)}
    requirement:
      zh: "雷达与干扰源的间距不应小于{least_protection_distance}"
      en: "The radar shall be at least {least_protection_distance} from the source of interference"
    breach:
      zh: "雷达距{name}仅{distance}"
      en: "The radar is only {distance} from {name}"
    for: interference_sources
    where: not is_low_voltage or given(calculated_distance)
    empty: not_applicable
    require: keeps_protection_distance
    fix: {zh: "将“{name}”与雷达的间距再加大 {protection_shortfall}", en: "Put {protection_shortfall} more between {name} and the radar"}
    undecided:
      zh: 表 1 没有这一电压等级，请按附录 A 计算并填入“计算所得的防护间距”
      en: Table 1 lacks this voltage; work out the distance as in annex A and enter it as the calculated protection distance
    setup: {remove: [metro]}
    examples:
      - {set: {line.voltage: 500 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.voltage: 500 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.voltage: 330 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.voltage: 330 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.voltage: 220 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.voltage: 220 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.voltage: 110 kV, line.distance: 150 m}, expect: pass}
      - {set: {line.voltage: 110 kV, line.distance: 149.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 400 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 399.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 330 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 330 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.kind: substation, line.voltage: 110 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 110 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.kind: railway, line.distance: 600 m}, expect: pass}
      - {set: {line.kind: railway, line.distance: 599.9 m}, expect: fail}
      - {set: {line.kind: highway, line.distance: 30 m}, expect: pass}
      - {set: {line.kind: highway, line.distance: 29.9 m}, expect: fail}
      - {set: {line.kind: ism, line.distance: 20 m}, expect: pass}
      - {set: {line.kind: ism, line.distance: 19.9 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 199.9 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 200 m}, expect: unknown}
      - {set: {line.kind: substation, line.voltage: 500.1 kV, line.distance: 5000 m}, expect: unknown}
      - {set: {line.voltage: 499.9 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 499.9 kV, line.distance: 400 m}, expect: pass}
      - {set: {line.kind: substation, line.voltage: 499.9 kV, line.distance: 399.9 m}, expect: unknown}
      - {set: {line.kind: substation, line.voltage: 330.1 kV, line.distance: 200 m}, expect: unknown}
      - {set: {line.kind: substation, line.voltage: 154 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.voltage: 219.9 kV, line.distance: 200 m}, expect: pass}
      - {set: {line.voltage: 219.9 kV, line.distance: 199.9 m}, expect: unknown}
      - {set: {line.voltage: 110.1 kV, line.distance: 150 m}, expect: unknown}
      - {set: {line.voltage: 109.9 kV, line.distance: 5 m}, expect: not_applicable}
      - {set: {line.kind: other, line.distance: 5000 m}, expect: unknown}
      - {set: {line.kind: other, line.calculated_distance: 160 m}, expect: pass}
      - {set: {line.kind: other, line.calculated_distance: 160.1 m}, expect: fail}
      - {set: {line.voltage: 500 kV}, expect: fail, holds: "all(x in interference_sources: x.protection_shortfall == 40 m)"}
      - {set: {line.kind: railway, line.distance: 600 m}, unset: [line.voltage], expect: pass}
      - {set: {line.voltage: 110 kV, line.distance: 1 km}, expect: pass, holds: "all(x in interference_sources: x.sure_protection_distance == 150 m)"}
      - {set: {line.kind: substation, line.distance: 1 km}, expect: pass, holds: "all(x in interference_sources: x.sure_protection_distance == 200 m)"}
      - {set: {line.kind: substation, line.voltage: 500 kV, line.distance: 1 km}, expect: pass, holds: "all(x in interference_sources: x.sure_protection_distance == 400 m)"}
      - {set: {line.voltage: 35 kV, line.distance: 10 m, line.calculated_distance: 10 m}, expect: pass}
      - {set: {line.voltage: 35 kV, line.distance: 10 m, line.calculated_distance: 10.1 m}, expect: fail}
      - {set: {line.voltage: 750 kV, line.distance: 250 m, line.calculated_distance: 250 m}, expect: pass}
      - {set: {line.voltage: 750 kV, line.distance: 199 m, line.calculated_distance: 50 m}, expect: fail}
      - {set: {line.calculated_distance: 161 m}, expect: fail}
      - {unset: [line.voltage], expect: unknown}
      - {unset: [line.distance], expect: unknown}
      - {unset: [interference_sources], expect: unknown}
