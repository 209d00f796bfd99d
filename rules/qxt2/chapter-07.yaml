# Chapter 7: the antenna and its platform.
format: 1

parameters:
  steel_top_allowance:
    value: 1 m
    ours: true
    label: {zh: 钢管顶端低于天线下沿的最大距离, en: farthest that the steel pipe may end below the antenna's lower edge}
  least_peak_wind:
    value: 10 m/s
    ours: true
    label: {zh: 可信的当地最大风速的下限, en: lowest believable figure for the highest local wind}

define:
  - name: stands_on_unlisted_tower
    of: rods
    value: not exists(platforms) and not stands_on_building and base > greatest_mound

  - name: platform_rods
    label: {zh: 天线平台上已接地的接闪杆, en: earthed rods on the platform}
    value: "select(r in radar_rods: (r.stands_on_platform or r.stands_on_unlisted_tower) and r in air_terminations)"

  - name: ground_rods
    label: {zh: 地面架设且已接地的接闪杆, en: earthed rods on the ground}
    value: "select(r in radar_rods: not r.stands_on_building and r in air_terminations)"

  - name: radome_top
    label: {zh: 天线罩顶距地高度, en: height of the top of the radome}
    value: radome.z + radome.diameter / 2

  - name: on_platform
    of: fixtures
    # Beside a radome on the ground, the ground is the platform.
    value: stands_on_platform or (not exists(building) and not exists(platforms))

  - name: lowest_steel_top
    label: {zh: 钢管顶端的最低高度, en: lowest end of the steel pipe}
    value: radome.antenna_lower_edge - steel_top_allowance

  - name: stays_below_beam
    of: rods
    label: {zh: 全杆不高于天线下沿, en: the whole rod stays below the antenna's lower edge}
    value: top <= radome.antenna_lower_edge

  - name: bears_local_ice
    of: rods
    cases:
      - {when: station.max_ice_thickness <= 0 mm, then: "true"}
      - {then: ice_rating >= station.max_ice_thickness}

  - name: has_metal_tip
    of: rods
    value: tip_material not in [wood, plastic, frp, glass]

  - name: counted_rods
    label: {zh: 装有雷击计数器的接闪杆, en: rods with a strike counter}
    value: "select(r in radar_rods: r.strike_counter)"

  - name: perimeter_terminations
    label: {zh: 周边的接闪杆或接闪线, en: perimeter rods or wires}
    value: "[select(r in rods(purpose: perimeter): not r.stands_on_platform), wires(purpose: perimeter)]"

rules:
  - id: qxt2-7.1-rods-with-antenna
    clause: "7.1"
    level: shall
    attested: true
    title: {zh: 接闪杆与天线同步安装, en: Rods erected along with the antenna}
    requirement:
      zh: "接闪杆应与雷达天线同步安装"
      en: "The rods shall be erected along with the antenna"
    breach:
      zh: "接闪杆未与雷达天线同步安装"
      en: "The rods were not erected along with the antenna"
    for: station
    deferred: at_design and not given(management.rods_installed_with_antenna)
    require: management.rods_installed_with_antenna
    fix: {zh: 尽快装齐接闪杆，并检查天线在无保护期间是否受损, en: "Complete the rods at once, and check the antenna for damage from its time unprotected"}
    examples:
      - {expect: pass}
      - {set: {management.rods_installed_with_antenna: false, station.stage: design}, expect: fail}
      - {unset: [management.rods_installed_with_antenna], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-7.2-rod-count
    clause: "7.2"
    level: should
    title: {zh: 接闪杆的数量, en: Number of rods}
    requirement:
      zh: "天线平台上的接闪杆不宜少于{count(platform_rods) >=}支；天线罩顶距地不超过{radome_top <=}时，也可在地面架设至少{count(ground_rods) >=}支"
      en: "The platform should have at least {count(platform_rods) >=} rods; for a radome no higher than {radome_top <=}, {count(ground_rods) >=} on the ground will do"
    breach:
      zh: "接闪杆数量不足：已接地的接闪杆在天线平台上有{count(platform_rods)}支，在地面有{count(ground_rods)}支，天线罩顶距地{radome_top}"
      en: "There are too few earthed rods: {count(platform_rods)} on the platform and {count(ground_rods)} on the ground, for a radome {radome_top} high"
    for: radome
    require: count(platform_rods) >= 3 or (radome_top <= 15 m and count(ground_rods) >= 2)
    fix: {zh: "增设接闪杆，使{required}", en: "Add rods: {required}"}
    examples:
      - {remove: [rod-ne], expect: pass}
      - {remove: [rod-ne, rod-nw], expect: warn}
      - {remove: [rod-ne, rod-nw, rod-se, rod-sw], set: {rod-ridge-n+rod-ridge-s.purpose: radar, radome.z: 9.1 m, radome.antenna_lower_edge: 5 m}, expect: pass}
      - {remove: [rod-ne, rod-nw, rod-se, rod-sw], set: {rod-ridge-n+rod-ridge-s.purpose: radar, radome.z: 9.11 m, radome.antenna_lower_edge: 5 m}, expect: warn}
      - {remove: [rod-ne, rod-nw, rod-se], set: {rod-ridge-n.purpose: radar, radome.z: 9.1 m, radome.antenna_lower_edge: 5 m}, expect: warn}
      - {remove: [rod-ne], set: {rod-nw.purpose: other}, expect: pass}
      - {remove: [rod-ne, b-rod-nw], expect: warn}
      - {remove: [rod-ne], unset: [rod-nw.top], expect: pass}
      - {remove: [rod-ne], unset: [rod-nw.building, rod-nw.x], expect: unknown}
      - {remove: [rod-ne, rod-nw, rod-se, rod-sw, b-ridge-n], set: {rod-ridge-n+rod-ridge-s.purpose: radar, radome.z: 9.1 m, radome.antenna_lower_edge: 5 m}, expect: warn}
      - {remove: [rod-ne], set: {rod-nw.building: powerhouse}, expect: warn}
      # With no building named, the plan says where a rod stands; here the radome spans two buildings.
      - {remove: [rod-ne], unset: [rod-nw.building, radome.building], add: {buildings: [{id: core, height: 30 m, outline: [[-2, -2], [2, -2], [2, 2], [-2, 2]]}]}, expect: pass}
      - {unset: [radome.building], add: {buildings: [{id: podium, height: 8 m, outline: [[-20, -20], [20, -20], [20, 20], [-20, 20]]}]}, expect: pass,
         holds: "all(b in platforms: b.height == 30 m)"}
      - {unset: [radome.building, tower.height], expect: pass}
      - {remove: [rod-ne], set: {rod-nw.x: -10.5, rod-nw.base: 28.5 m}, unset: [rod-nw.building], expect: pass}
      - {remove: [rod-ne], set: {rod-nw.x: -10.51}, unset: [rod-nw.building], expect: warn}
      - {remove: [rod-ne], set: {rod-nw.x: -10.3, rod-nw.base: 28.49 m}, unset: [rod-nw.building], expect: warn}
      # A radome on no building may have a steel tower of its own, with the rods on top.
      - &own_tower
        remove: [rod-ne]
        set: &off_roof {radome.x: 60, rod-sw+rod-nw+rod-se.x: 55}
        unset: [radome.building, rod-sw+rod-nw+rod-se.building]
        expect: pass
      - {<<: *own_tower, set: {<<: *off_roof, rod-nw.base: 5 m}, expect: warn}
      - {<<: *own_tower, set: {radome.x: 60, rod-sw+rod-se.x: 55}, expect: warn}
      # A rod no higher than the platform is not on it, wherever it stands.
      - {remove: [rod-ne], set: {rod-nw.top: 30 m}, unset: [rod-nw.building, rod-nw.base, rod-nw.x], expect: warn}

  - id: qxt2-7.2-protected-zone
    clause: "7.2"
    level: shall
    title: {zh: 天线罩及平台设备处于保护范围内（滚球法）, en: Radome and platform equipment inside the protected zone}
    requirement:
      zh: "天线罩和平台上的设备应处于接闪杆的保护范围内，距保护范围边界不应小于{protection_margin >=}"
      en: "The radome and the platform's equipment shall lie at least {protection_margin >=} inside the protected zone"
    breach:
      - when: protection_margin < 0 m
        zh: "超出接闪杆的保护范围{abs(protection_margin)}"
        en: "reaches {abs(protection_margin)} outside the protected zone"
      - when: protection_margin >= 0 m
        zh: "距保护范围边界仅{protection_margin}"
        en: "is only {protection_margin} inside the protected zone"
    for: "[radome, select(f in fixtures: f.on_platform)]"
    empty: unknown
    require: protection_margin >= 0.5 m
    fix:
      zh: "加高或增设接闪杆（未接地的先接地），使{required}"
      en: "Earth any rod that is not earthed, and raise the rods or add some, for a {required}"
    # A sphere on four tips 9.192 m from the axis sags 45 - √(45² - 84.5) = 0.949 m below them.
    examples:
      - {set: {beacon.z: 43.551 m}, expect: pass}
      - {set: {beacon.z: 43.552 m}, expect: fail}
      - {set: {beacon.z: 43.552 m}, unset: [beacon.building], expect: fail}
      - {set: {beacon.z: 43.552 m}, unset: [radome.building], expect: fail}
      - {set: {beacon.building: office, beacon.x: -80, beacon.z: 9 m}, expect: pass}
      - {remove: [beacon], set: {rod-sw+rod-nw+rod-ne+rod-se.top: 43.5 m}, expect: fail}
      - {unset: [rod-ne.top, rod-nw.top], expect: unknown}
      - {set: {ac-outdoor.x: 60}, unset: [ac-outdoor.building], expect: pass, findings: {ac-outdoor: none}}
      - {set: {radome.x: 100}, unset: [radome.building, beacon.building], expect: fail, findings: {beacon: pass, ac-outdoor: none}}
      # What is on the platform follows from where it stands.
      - {set: {ac-outdoor.x: 12, ac-outdoor.z: 30 m}, unset: [ac-outdoor.building], expect: fail}
      - {set: {ac-outdoor.x: 12.01, ac-outdoor.z: 30 m}, unset: [ac-outdoor.building], expect: pass}
      - {set: {ac-outdoor.x: 10.5, ac-outdoor.z: 29.9 m}, expect: pass, findings: {ac-outdoor: none}}
      - {unset: [ac-outdoor.z], set: {ac-outdoor.building: powerhouse}, expect: unknown, holds: "all(f in fixtures: f.stands_on_platform)"}
      - {unset: [tower.outline], remove: [ac-outdoor, radio-antenna], expect: pass}
      # Only what is earthed shelters.
      - {remove: [b-rod-ne], expect: fail}
      - {set: {b-rod-ne.resistance: OL}, expect: fail}
      - {unset: [bonds], expect: pass}
      - &under_wires
        remove: [fixtures]
        set: {rod-sw+rod-nw+rod-ne+rod-se.top: 33 m}
        add:
          wires: [{id: span-n, start: [-60, 5, 50], end: [60, 5, 50]}, {id: span-s, start: [-60, -5, 50], end: [60, -5, 50]},
                  {id: span-w, start: [-9, -60, 36], end: [-9, 60, 36]}, {id: span-e, start: [9, -60, 36], end: [9, 60, 36]},
                  {id: low-n, start: [-60, 9, 36], end: [60, 9, 36]}, {id: low-s, start: [-60, -9, 36], end: [60, -9, 36]}]
        expect: fail
      - {<<: *under_wires, unset: [bonds], expect: pass}
      # Without the roof in its way, a sphere on the ground reaches this unit.
      - {remove: &alone [powerhouse], set: &low {ac-outdoor.x: 8.5, ac-outdoor.z: 30.01 m}, expect: pass}
      - {remove: *alone, set: {<<: *low, tower.roof_mesh: 20×20 m}, expect: fail}
      - {remove: *alone, set: {<<: *low, tower.roof_mesh: none, tower.metal_roof: continuous}, expect: pass}
      - {remove: *alone, set: {<<: *low, tower.down_conductors: 1}, expect: pass}
      - {remove: *alone, set: {<<: *low, tower.down_conductors: 0}, expect: fail}
      - {remove: [earth-office], expect: pass, holds: count(air_terminations) == 8}

  - id: qxt2-7.3-tip-length
    clause: "7.3"
    level: should
    title: {zh: 接闪杆顶部金属体的长度, en: Length of a rod's metal tip}
    requirement:
      zh: "接闪杆顶部金属体的长度不宜大于{tip_length <=}"
      en: "A rod's metal tip should be at most {tip_length <=} long"
    breach:
      zh: "{name}顶部金属体长达{tip_length}"
      en: "The metal tip of {name} is {tip_length} long"
    for: radar_rods
    empty: not_applicable
    require: tip_length <= 1 m
    fix: {zh: "更换顶部金属体，使{required}", en: "Replace the tip: {required}"}
    examples:
      - {set: {rod-nw.tip_length: 1 m}, expect: pass}
      - {set: {rod-nw.tip_length: 1001 mm}, expect: warn}
      - {unset: [rod-nw.tip_length], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.3-tip-metal
    clause: "7.3"
    level: shall
    title: {zh: 接闪杆顶部为金属体, en: A rod's tip is of metal}
    requirement:
      zh: "接闪杆的顶部应为金属体"
      en: "A rod's tip shall be of metal"
    breach:
      zh: "{name}顶部的材料为{tip_material}，不是金属"
      en: "The tip of {name} is of {tip_material}, not metal"
    for: radar_rods
    empty: not_applicable
    require: has_metal_tip
    fix: {zh: 在杆顶装设圆铜或圆钢接闪器, en: Fit a tip of round copper or steel}
    examples:
      - {expect: pass}
      - {set: {rod-nw.tip_material: wood, rod-ne.tip_material: plastic, rod-se.tip_material: frp, rod-sw.tip_material: glass}, expect: fail,
         findings: {rod-nw: fail, rod-ne: fail, rod-se: fail, rod-sw: fail}}
      - {unset: [rod-nw.tip_material], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.3-tip-diameter
    clause: "7.3"
    level: shall
    title: {zh: 圆铜或圆钢接闪器的直径, en: Diameter of a round copper or steel tip}
    requirement:
      zh: "圆铜或圆钢接闪器的规格不应小于{tip_section >=}"
      en: "A round tip of copper or steel shall be at least {tip_section >=}"
    breach:
      zh: "{name}顶部接闪器的规格仅为{tip_section}"
      en: "The tip of {name} is only {tip_section}"
    for: radar_rods
    where:
      - has_metal_tip
      # Of the metals that can be named, only this is surely neither copper nor steel.
      - tip_material != aluminium
      - exists(tip_section.diameter)
    empty: not_applicable
    require: tip_section >= Φ16 mm
    fix: {zh: "更换顶部金属体，使{required}", en: "Replace the tip: {required}"}
    examples:
      - {expect: pass}
      - {set: {rod-nw.tip_section: Φ15.9 mm}, expect: fail}
      - {set: {rod-nw.tip_section: Φ15.9 mm, rod-nw.tip_material: galvanised_steel}, expect: fail}
      - {set: {rod-nw.tip_section: Φ15.9 mm, rod-nw.tip_material: aluminium, rod-ne.tip_section: 20×4 mm}, expect: pass}
      - {unset: [rod-nw.tip_section], expect: unknown}
      - {set: {rod-nw.tip_section: Φ15.9 mm, rod-nw.tip_material: other}, expect: fail}
      - {set: {rod-nw.tip_section: Φ15.9 mm, rod-nw.tip_material: plastic}, expect: pass}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.3-thin-tip
    clause: "7.3"
    level: shall
    title: {zh: 截面很小的铝质或非圆形接闪器, en: A very thin tip that is of aluminium or is not round}
    requirement:
      zh: "截面积小于{tip_section.area <}的铝质或非圆形接闪器，应按 GB 50057 另行判定"
      en: "A tip under {tip_section.area <} that is of aluminium or is not round shall be judged separately by GB 50057"
    for: radar_rods
    where:
      - has_metal_tip
      - tip_material == aluminium or not exists(tip_section.diameter)
      - tip_section.area < 50 mm²  # GB 50057, table 5.2.1, for steel
    empty: not_applicable
    require: unknown
    undecided: &check-tip
      zh: 本条只规定圆铜、圆钢的直径，而该金属体的截面小于钢质接闪器的 50 mm²。请核对规格，并按 GB 50057 人工判定
      en: "The clause sizes only round copper and steel, and this tip is under the 50 mm² of a steel air termination. Check its size, and judge it by GB 50057"
    fix: *check-tip
    examples:
      - {set: {rod-nw.tip_section: Φ4 mm}, expect: not_applicable}
      - {set: {rod-nw.tip_section: Φ4 mm, rod-nw.tip_material: aluminium}, expect: unknown}
      - {set: {rod-nw.tip_section: 20×2.5 mm}, expect: not_applicable}
      - {set: {rod-nw.tip_section: 19.9×2.5 mm}, expect: unknown}
      - {set: {rod-nw.tip_section: 10×2 mm, rod-nw.tip_material: plastic}, expect: not_applicable}

  - id: qxt2-7.4-supports
    clause: "7.4"
    level: shall
    title: {zh: 支撑杆的材料：下段钢管、上段玻璃钢管, en: "Supports: steel pipe below, glass fibre above"}
    requirement:
      zh: "支撑杆下段应采用钢管，高出天线下沿的部分应采用玻璃钢管"
      en: "A support shall be steel pipe below, and glass-fibre pipe above the antenna's lower edge"
    breach:
      - unmet: lower_support
        zh: "支撑杆下段未采用钢管"
        en: "has a lower support that is not steel pipe"
      - unmet: upper_support
        zh: "高出天线下沿的支撑杆未采用玻璃钢管"
        en: "rises above the antenna's lower edge on a support that is not glass fibre"
    for: radar_rods
    empty: not_applicable
    require:
      - lower_support == steel_pipe
      - upper_support == frp_pipe or stays_below_beam
    fix: {zh: "更换支撑杆。要求：{required}", en: "Replace the support: {required}"}
    examples:
      - {expect: pass}
      - {set: {rod-ne.lower_support: frp_pipe}, expect: fail}
      - {set: {rod-ne.upper_support: steel_pipe}, expect: fail}
      - {unset: [rod-ne.upper_support], expect: unknown}
      - {set: {rod-ne.upper_support: steel_pipe, rod-ne.top: 32.2 m}, expect: pass}
      - {set: {rod-ne.upper_support: steel_pipe, rod-ne.top: 32.21 m}, expect: fail}
      # Its purpose excuses neither a rod on the platform nor a mast that the radome's margin rests on.
      - {set: {rod-ne.upper_support: steel_pipe, rod-ne.purpose: other}, remove: [b-rod-ne], expect: fail}
      - {set: &mast {rod-ridge-n.y: 12, rod-ridge-n.top: 70 m, rod-ridge-n.upper_support: steel_pipe, rod-sw+rod-nw+rod-ne+rod-se.top: 41 m}, expect: fail}
      - {set: {<<: *mast, rod-ridge-n.y: 200}, expect: pass}
      # A finial below the beam is excused, unless the radome's margin rests on it.
      - &finial
        add: {rods: [{id: finial, purpose: other, building: tower, x: 0, y: -9.9, base: 30 m, top: 32.2 m, lower_support: other}],
              bonds: [{like: b-ridge-n, id: b-finial, from: finial, to: tower}]}
        expect: pass
      - {<<: *finial, set: {finial.top: 32.21 m}, expect: fail}
      - {<<: *finial, set: {finial.purpose: radar}, expect: fail}
      - {<<: *finial, remove: [rod-sw, rod-nw, rod-ne, rod-se], set: {radome.z: 31 m, radome.diameter: 2 m, radome.y: -9}, expect: fail}
      - {set: {rod-ridge-n.top: 30 m}, unset: [radome.z], expect: pass}
      - {set: {rod-ridge-n.top: 30.1 m}, unset: [radome.z], expect: unknown}
      - {set: {radome.x: 0, radome.y: 64, radome.z: 2 m, radome.diameter: 3 m}, unset: [radome.building], expect: unknown, findings: {rod-ridge-n: unknown}}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.4-steel-top
    clause: "7.4"
    level: shall
    title: {zh: 钢管与玻璃钢管的分界高度, en: Height where steel gives way to glass fibre}
    requirement:
      zh: "钢管与玻璃钢管的分界不应高于天线下沿，低于下沿按不超过{steel_top_allowance}掌握"
      en: "Steel shall give way to glass fibre at the antenna's lower edge, taken as at most {steel_top_allowance} below it"
    breach:
      - unmet: steel_top <=
        zh: "的钢管顶端高出天线下沿{steel_top - radome.antenna_lower_edge}"
        en: "has steel pipe up to {steel_top - radome.antenna_lower_edge} above the antenna's lower edge"
      - unmet: steel_top >=
        zh: "的钢管顶端低于天线下沿达{radome.antenna_lower_edge - steel_top}"
        en: "has steel pipe that ends {radome.antenna_lower_edge - steel_top} below the antenna's lower edge"
    for: radar_rods
    where: not stays_below_beam
    empty: not_applicable
    require:
      - steel_top <= radome.antenna_lower_edge
      - steel_top >= lowest_steel_top
    fix: {zh: "调整钢管的长度，使{required}", en: "Change the length of the steel pipe: {required}"}
    examples:
      - {set: {rod-ne.steel_top: 32.2 m, rod-nw.steel_top: 31.2 m}, expect: pass}
      - {set: {rod-ne.steel_top: 32.21 m}, expect: fail}
      - {set: {rod-ne.steel_top: 31.19 m}, expect: fail}
      - {set: {rod-ne.steel_top: 30.5 m, rod-ne.top: 31 m}, expect: pass}
      - {unset: [radome.antenna_lower_edge], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.4-strength
    clause: "7.4"
    level: shall
    title: {zh: 支撑杆的抗风和抗覆冰能力, en: Strength of the supports against wind and ice}
    requirement:
      zh: "支撑杆应能承受当地的最大风速和最大覆冰厚度"
      en: "The supports shall withstand the strongest local wind and the thickest local ice"
    breach:
      - unmet: wind_rating
        zh: "抗风能力为{wind_rating}，低于当地最大风速{station.max_wind_speed}"
        en: "is rated for a wind of {wind_rating} where {station.max_wind_speed} occurs"
      - unmet: bears_local
        zh: "抗覆冰能力为{ice_rating}，低于当地最大覆冰厚度{station.max_ice_thickness}"
        en: "is rated for {ice_rating} of ice where {station.max_ice_thickness} occurs"
    for: radar_rods
    empty: not_applicable
    require:
      - wind_rating >= station.max_wind_speed
      - bears_local_ice
    fix: {zh: "更换或加固支撑杆，使{required}", en: "Replace or strengthen the support: {required}"}
    examples:
      - {set: {rod-ne.wind_rating: 48 m/s, rod-ne.ice_rating: 30 mm}, expect: pass}
      - {set: {rod-ne.wind_rating: 47.9 m/s}, expect: fail}
      - {set: {rod-ne.ice_rating: 29.9 mm}, expect: fail}
      - {unset: [station.max_wind_speed], expect: unknown}
      - {set: {station.max_ice_thickness: 0 mm}, unset: [rod-ne.ice_rating], expect: pass}
      - {set: {station.max_ice_thickness: 0.1 mm}, unset: [rod-ne.ice_rating], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.4-calm-site
    clause: "7.4"
    title: {zh: 当地最大风速小得不可信, en: The highest local wind is too low to believe}
    for: station
    doubt_if: max_wind_speed < least_peak_wind
    doubts: [max_wind_speed]
    fix: {zh: 请填写历年的最大风速（m/s），不是平均风速或风力等级；不详的留空, en: "Give the highest wind on record in m/s, not a mean or a Beaufort force; leave it blank if it is not known"}
    examples:
      - {set: {station.max_wind_speed: 10 m/s}, expect: not_applicable}
      - {set: {station.max_wind_speed: 9.9 m/s}, expect: unknown, doubted: [qingshan.max_wind_speed]}

  - id: qxt2-7.5-rod-conductor
    clause: "7.5"
    level: shall
    title: {zh: 支撑杆内的引下线, en: Down conductor inside the support}
    requirement:
      zh: "支撑杆内的引下线应采用多股铜线，截面积不应小于{conductor_section.area >=}"
      en: "The down conductor inside a support shall be stranded copper, at least {conductor_section.area >=} in section"
    breach:
      - unmet: conductor_material
        zh: "杆内引下线的材料为{conductor_material}"
        en: "has a down conductor of {conductor_material}"
      - unmet: conductor_section
        zh: "杆内引下线的截面积仅{conductor_section.area}"
        en: "has a down conductor of only {conductor_section.area}"
    for: radar_rods
    empty: not_applicable
    require:
      - conductor_material in [stranded_copper, insulated_stranded_copper]
      - conductor_section.area >= 50 mm²
    fix: {zh: "更换杆内引下线。要求：{required}", en: "Replace the conductor in the support: {required}"}
    examples:
      - {expect: pass}
      - {set: {rod-se.conductor_section: 49.9 mm²}, expect: fail}
      - {set: {rod-se.conductor_material: steel}, expect: fail}
      - {unset: [rod-se.conductor_section], expect: unknown}
      - {set: {rod-se.conductor_material: insulated_stranded_copper}, expect: pass}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.5-strike-counter
    clause: "7.5"
    level: should
    attested: true
    title: {zh: 雷击计数器, en: Strike counter}
    requirement:
      zh: "宜在一支接闪杆上安装雷击计数器"
      en: "One of the rods should have a strike counter"
    breach:
      zh: "各接闪杆均未安装雷击计数器"
      en: "No rod has a strike counter"
    when: exists(radar_rods)
    for: station
    require: exists(counted_rods)
    about: radar_rods
    fix: {zh: 在其中一支接闪杆的支撑杆上安装雷击计数器, en: Fit a strike counter to the support of one rod}
    examples:
      - {expect: pass}
      - {set: {rod-sw.strike_counter: false}, expect: warn}
      - {unset: [rod-sw.strike_counter], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.6-rod-bonded
    clause: "7.6"
    level: shall
    title: {zh: 接闪杆与预留端子的连接, en: Rod bonded to its terminal}
    requirement:
      zh: "接闪杆应与其基础附近的预留端子连接"
      en: "A rod shall be bonded to the terminal beside its base"
    breach:
      zh: "{name}未与基础附近的预留端子连接"
      en: "{name} is not bonded to a terminal beside its base"
    for: radar_rods
    empty: not_applicable
    require: exists(bonded_terminals) or exists(foot_electrodes)
    fix: {zh: 用扁钢或圆钢将杆内引下线和底段钢管连接到基础附近的预留端子, en: Bond the down conductor and the steel pipe to the terminal at the base with flat or round steel}
    examples:
      - {expect: pass}
      - {set: {t-rod-ne.near: []}, expect: pass}
      - {remove: [b-rod-ne], expect: fail}
      - {set: {b-rod-ne.to: t-main}, expect: fail}
      - {set: {rod-ridge-n.purpose: radar, earth-ring.building: none}, expect: pass}
      - {unset: [bonds], expect: unknown}
      - {remove: [rods], expect: not_applicable}

  - id: qxt2-7.6-rod-strap
    clause: "7.6"
    level: shall
    title: {zh: 接闪杆连接导体的材料和规格, en: Material and size of a rod's bond}
    requirement:
      zh: "接闪杆的连接导体应采用扁钢或圆钢，规格不应小于{section >=}"
      en: "A rod's bond shall be flat or round steel of at least {section >=}"
    breach:
      - unmet: is_steel
        zh: "材料为{material}"
        en: "is of {material}"
      - unmet: section
        zh: "规格仅为{section}"
        en: "is only {section}"
    for: bonds_between(radar_rods, [terminals, radar_rods.foot_electrodes])
    empty: not_applicable
    require:
      - is_steel
      - section >= 40×4 mm or section >= Φ12 mm
    about: "select(r in [from, to]: r in radar_rods)"
    fix: {zh: "更换为扁钢或圆钢。要求：{required}", en: "Replace it with flat or round steel: {required}"}
    examples:
      - {expect: pass}
      - {set: {b-rod-nw.section: 39.9×4 mm}, expect: fail}
      - {set: {b-rod-nw.section: 50×3.99 mm}, expect: fail}
      - {set: {b-rod-nw.section: Φ11.9 mm}, expect: fail}
      - {set: {b-rod-nw.section: 50 mm²}, expect: fail}
      - {set: {rod-ridge-n.purpose: radar, earth-ring.building: none, b-ridge-n.section: Φ8 mm}, expect: fail}
      - {set: {b-rod-nw.material: aluminium}, expect: fail}
      - {set: {b-rod-nw.section: 160 mm²}, expect: unknown}
      - {remove: [rods], expect: not_applicable}
      - {set: {b-rod-nw.material: stainless_steel, b-rod-se.material: copper_clad_steel}, expect: pass}

  - id: qxt2-7.7-mount-bonded
    clause: "7.7"
    level: shall
    title: {zh: 天线座、铁塔与预留端子的连接, en: Antenna pedestal or tower bonded to its terminal}
    requirement:
      zh: "天线座或天线铁塔应就近与预留端子连接"
      en: "The antenna's pedestal or tower shall be bonded to a terminal beside it"
    breach:
      zh: "{name}未就近与预留端子连接"
      en: "{name} is not bonded to a terminal beside it"
    absence:
      zh: "未见天线座或天线铁塔及其等电位连接"
      en: "No bonded antenna pedestal or tower is recorded"
    for: antenna_mounts
    empty: breach
    require: exists(bonded_terminals)
    fix: {zh: 将天线座或铁塔就近连接到预留端子, en: Bond the pedestal or tower to a terminal beside it}
    examples:
      - {expect: pass}
      - {remove: [b-pedestal], expect: fail}
      - {remove: [b-pedestal], set: {pedestal.kind: antenna_tower}, expect: fail}
      - {remove: [pedestal], expect: fail}
      - {unset: [bonds], expect: unknown}

  - id: qxt2-7.8-perimeter
    clause: "7.8"
    level: should
    title: {zh: 高山站周边的接闪杆或接闪线, en: Perimeter rods or wires on a high mountain}
    requirement:
      zh: "高山站宜沿台站周边设置接闪杆或接闪线"
      en: "A station on a high mountain should have rods or wires round its perimeter"
    breach:
      zh: "本站位于高山，周边未设置接闪杆或接闪线"
      en: "The station is on a high mountain and has no rods or wires round its perimeter"
    when: high_mountain
    for: station
    require: exists(perimeter_terminations)
    fix: {zh: 根据山体和雷电活动情况，沿台站周边设置接闪杆或接闪线并接地, en: "Put earthed rods or wires around the station, to suit the mountain and its lightning"}
    examples:
      - {expect: pass}
      - {remove: [rod-ridge-n, rod-ridge-s], add: {wires: [{id: wire, purpose: perimeter}]}, expect: pass}
      - {remove: [rod-ridge-n, rod-ridge-s], expect: warn}
      - {unset: [station.high_mountain], expect: unknown}
      - {set: {station.high_mountain: false}, expect: not_applicable}
      - {remove: [rod-ridge-n, rod-ridge-s], set: {rod-ne.purpose: perimeter}, expect: warn}
      - {set: {rod-ridge-n+rod-ridge-s.purpose: other}, expect: warn}
      - {remove: [rod-ridge-n, rod-ridge-s], add: {wires: [{id: wire, purpose: radar}]}, expect: warn}

  - id: qxt2-7.8-perimeter-earthed
    clause: "7.8"
    level: should
    title: {zh: 周边接闪杆或接闪线的接地, en: Perimeter rods and wires earthed}
    requirement:
      zh: "台站周边的接闪杆和接闪线宜可靠接地"
      en: "Perimeter rods and wires should be earthed"
    breach:
      zh: "{name}未与接地体连通"
      en: "{name} has no path to an earth electrode"
    when: high_mountain
    for: perimeter_terminations
    empty: not_applicable
    # The clause does not say how they are earthed, but one that is not protects nothing.
    require: is_earthed
    fix: {zh: 将其接地；若已接地，请补录其连接导体, en: "Earth it; if it is earthed, list its bond"}
    examples:
      - {expect: pass}
      - {remove: [b-ridge-n], expect: warn}
      - {unset: [bonds], expect: unknown}
      - {remove: [b-ridge-n], set: {station.high_mountain: false}, expect: not_applicable}
      - {remove: [rod-ridge-n, rod-ridge-s], expect: not_applicable}
      - {add: {wires: [{id: span, purpose: perimeter, start: [0.5, 70, 8], end: [40, 70, 8]}]}, expect: pass}
      - {add: {wires: [{id: span, purpose: perimeter, start: [0.51, 70, 8], end: [40, 70, 8]}]}, expect: warn}
      - {remove: [b-ridge-n], add: {wires: [{id: span, purpose: perimeter, start: [0, 70, 8], end: [40, 70, 8]}]}, expect: warn, findings: {span: warn}}
      - {add: {wires: [{id: span, purpose: perimeter, start: [9, 70, 8], end: [40, 70, 8]}], bonds: [{like: b-ridge-n, id: b-span, from: span}]}, expect: pass}
      - add:
          wires: [{id: span, purpose: perimeter, start: [9, 70, 8], end: [40, 70, 8]}, {id: next, purpose: perimeter, start: [40, 70, 8], end: [60, 50, 8]}]
          bonds: [{like: b-ridge-n, id: b-span, from: span}]
        expect: pass

equivalent_mutants:
  - in: qxt2-7.2-protected-zone
    change: "empty: unknown → breach"
    reason: &never_empty The radome is listed or was not surveyed, so there is always a finding on it.
  - {in: qxt2-7.2-protected-zone, change: "empty: unknown → not_applicable", reason: *never_empty}
  - {in: qxt2-7.3-thin-tip, change: "level: shall → should", reason: The rule only asks; it has no breach.}
