# Roof tape and down conductors.
format: 1

define:
  - name: is_steel
    of: conductors
    value: material in [steel, galvanised_steel, stainless_steel, copper_clad_steel]

  - name: is_metal
    of: conductors
    value: material not in [wood, plastic, frp, glass, other]

  - name: has_exposed_size
    of: conductors
    value: section.area >= 50 mm²

  - name: has_concealed_size
    of: conductors
    value: section >= Φ10 mm or section.area >= 80 mm²

  - name: needs_size
    of: conductors
    # Drawings show the size of a concealed conductor; an inspector cannot measure it.
    value: asks_particulars and (at_design or not concealed)

  - name: is_column_rebar
    of: conductors
    value: concealed and building.column_rebar_down_conductors

  - name: test_joint_is_stated
    of: conductors
    # Unlike given(test_joint_height), this holds for "none" too.
    value: given(exists(test_joint_height))

rules:
  - id: yearly-4.1-roof-tape-listed
    clause: "4.1"
    level: shall
    title: {zh: 尚未记录接闪带的建筑物, en: Buildings whose roof tape is not yet recorded}
    requirement:
      zh: "年度检测应记录各建筑物的接闪带"
      en: "The yearly test shall record each building's roof tape"
    when: asks_particulars
    for: buildings
    where:
      - exists(roof_mesh) or (given(edge_tape) and edge_tape)
      - "not exists(conductors(building: this, kind: roof_tape))"
    empty: not_applicable
    require: unknown
    undecided: &list-tape {zh: 请在“接闪带与引下线”中补录其接闪带, en: Add its roof tape to the list of tape and down conductors}
    fix: *list-tape
    examples:
      - {expect: not_applicable}
      - {remove: [office-roof-tape], expect: unknown, findings: {office: unknown, tower: none}}
      - {set: {office-roof-tape.kind: down_conductor}, expect: unknown}
      - {remove: [office-roof-tape], set: {office.roof_mesh: none}, expect: not_applicable}
      - {remove: [office-roof-tape], set: {office.roof_mesh: none, office.edge_tape: true}, expect: unknown}
      - {remove: [office-roof-tape], set: {office.roof_mesh: none, office.edge_tape: false}, expect: not_applicable}
      - {remove: [office-roof-tape], set: {station.stage: design}, expect: unknown}
      - {remove: [office-roof-tape], unset: [station.standards], expect: not_applicable}
      - {unset: [conductors, test_points, spd_poles, earth-ring.depth], expect: unknown}
      - {unset: [conductors], set: {station.type: x_band}, expect: not_applicable}
      - {unset: [conductors], set: {station.type: x_band, station.standards: [qxt2, yearly_tests]}, expect: unknown}

  - id: yearly-4.1-down-conductors-listed
    clause: "4.1"
    level: shall
    title: {zh: 尚未记录专设引下线的建筑物, en: Buildings whose purpose-made down conductors are not yet recorded}
    requirement:
      zh: "年度检测应记录各建筑物的专设引下线"
      en: "The yearly test shall record each building's purpose-made down conductors"
    when: asks_particulars
    for: buildings
    where:
      - not column_rebar_down_conductors
      - not lattice_tower
      - "not exists(conductors(building: this, kind: down_conductor))"
    empty: not_applicable
    require: unknown
    undecided: &list-down {zh: 请在“接闪带与引下线”中补录其引下线, en: Add its down conductors to the list of tape and down conductors}
    fix: *list-down
    setup: {set: {office.column_rebar_down_conductors: false}}
    examples:
      - {expect: unknown, findings: {office: unknown, tower: none}}
      - {set: {office-roof-tape.kind: down_conductor}, expect: not_applicable}
      - {set: {tower-roof-tape.kind: down_conductor}, expect: unknown}
      - {set: {office.lattice_tower: true}, expect: not_applicable}
      - {unset: [station.standards], expect: not_applicable}

  - id: yearly-4.1-conductor-metal
    clause: "4.1"
    level: shall
    title: {zh: 接闪带、引下线采用金属导体, en: Tape and down conductors are of metal}
    requirement:
      zh: "接闪带和引下线应采用金属导体"
      en: "Roof tape and down conductors shall be of metal"
    breach:
      zh: "{name}的材料为{material}，不是金属导体"
      en: "{name} is of {material}, not a metal conductor"
    when: given(conductors) or asks_particulars
    for: conductors
    where: given(material) or needs_size
    empty: not_applicable
    require: is_metal
    fix: {zh: 更换为钢、铜或铝导体, en: "Replace it with steel, copper or aluminium"}
    examples:
      - {set: {office-roof-tape.material: aluminium}, expect: pass}
      - {set: {office-roof-tape.material: wood, tower-roof-tape.material: plastic, powerhouse-roof-tape.material: frp}, expect: fail,
         findings: {office-roof-tape: fail, tower-roof-tape: fail, powerhouse-roof-tape: fail}}
      - {set: {office-roof-tape.material: glass, tower-roof-tape.material: other}, unset: [station.standards], expect: fail,
         findings: {office-roof-tape: fail, tower-roof-tape: fail}}
      - {unset: [office-roof-tape.material], expect: unknown}
      - {unset: [office-roof-tape.material, station.standards], expect: pass}
      - {unset: [conductors], expect: unknown}
      - {unset: [conductors, station.standards], expect: not_applicable}
      - {remove: [conductors], expect: not_applicable}

  - id: yearly-4.1-conductor-size
    clause: "4.1"
    level: shall
    title: {zh: 钢质接闪带、引下线的规格（GB 50057 表 5.2.1、5.3.4）, en: "Size of steel tape and down conductors (GB 50057 table 5.2.1, 5.3.4)"}
    requirement:
      zh: "钢质接闪带和引下线应采用不小于{section >=}的圆钢，或截面积不小于{has_exposed_size: section.area >=}、厚度不小于{section.thickness >=}的扁钢；暗敷的还应达到{has_concealed_size: section >=}或{has_concealed_size: section.area >=}"
      en: "Steel tape and down conductors shall be round and at least {section >=}, or flat and at least {has_exposed_size: section.area >=} and {section.thickness >=} thick; concealed ones shall also reach {has_concealed_size: section >=} or {has_concealed_size: section.area >=}"
    breach:
      - unmet: section
        zh: "规格仅为{section}"
        en: "is only {section}"
      - unmet: not concealed
        zh: "截面积仅{section.area}，不满足暗敷的要求"
        en: "is too thin to be concealed at {section.area}"
    when: given(conductors) or asks_particulars
    for: conductors
    where:
      - given(section) or needs_size
      - is_steel
    empty: not_applicable
    require:
      - section >= Φ8 mm or (has_exposed_size and section.thickness >= 2.5 mm)
      - not concealed or has_concealed_size
    fix: {zh: "更换该导体。要求：{required}", en: "Replace the conductor: {required}"}
    examples:
      - {set: {office-roof-tape.section: Φ8 mm, tower-roof-tape.section: 20×2.5 mm}, expect: pass}
      - {set: {office-roof-tape.section: Φ7.99 mm}, expect: fail}
      - {set: {office-roof-tape.section: 19.9×2.5 mm}, expect: fail}
      - {set: {office-roof-tape.section: 40×2.49 mm}, expect: fail}
      - {set: {office-roof-tape+tower-roof-tape.concealed: true, office-roof-tape.section: Φ10 mm, tower-roof-tape.section: 20×4 mm}, expect: pass}
      - {set: {office-roof-tape.concealed: true, office-roof-tape.section: Φ9.99 mm}, expect: fail}
      - {set: {office-roof-tape.concealed: true, office-roof-tape.section: 19.9×4 mm}, expect: fail}
      - {set: {tower-roof-tape.material: steel, office-roof-tape.material: stainless_steel, powerhouse-roof-tape.material: copper_clad_steel}, expect: pass,
         findings: {tower-roof-tape: pass, office-roof-tape: pass, powerhouse-roof-tape: pass}}
      - {set: {tower-roof-tape.material: copper, office-roof-tape.material: copper_strip, powerhouse-roof-tape.material: aluminium}, expect: not_applicable}
      - {unset: [office-roof-tape.section], expect: unknown}
      - {unset: [office-roof-tape.section, station.standards], expect: pass}
      - {unset: [office-roof-tape.section], set: {office-roof-tape.concealed: true}, expect: pass}
      - {unset: [office-roof-tape.section], set: {office-roof-tape.concealed: true, station.stage: design}, expect: unknown}
      - {set: {office-roof-tape.section: Φ6 mm}, unset: [station.standards, test_points, spd_poles, earth-ring.depth], expect: fail}
      - {unset: [conductors], expect: unknown}
      - {unset: [conductors, station.standards], expect: not_applicable}

  - id: yearly-4.1-thin-conductor
    clause: "4.1"
    level: shall
    title: {zh: 截面小于钢材限值的铜、铝接闪带或引下线, en: Copper or aluminium tape and down conductors thinner than steel may be}
    requirement:
      zh: "截面小于钢材限值的铜、铝接闪带和引下线，应按 GB 50057 另行判定"
      en: "Copper or aluminium conductors that are thinner than steel may be shall be judged separately by GB 50057"
    when: given(conductors)
    for: conductors
    where:
      - given(section) or needs_size
      - is_metal and not is_steel
      - not has_exposed_size or (concealed and not has_concealed_size)
    empty: not_applicable
    require: unknown
    undecided: &check-size
      zh: 本程序没有铜、铝导体的限值，而该导体的截面小于钢材的限值。请核对规格，并按 GB 50057 表 5.2.1 人工判定
      en: "We hold no limit for copper or aluminium, and this conductor is under that of steel. Check its size, and judge it by table 5.2.1 of GB 50057"
    fix: *check-size
    setup: {set: {office-roof-tape.material: copper}}
    examples:
      - {set: {office-roof-tape.section: 25×2 mm}, expect: not_applicable}
      - {set: {office-roof-tape.section: 49.9 mm²}, expect: unknown}
      - {set: {office-roof-tape.section: Φ2 mm, office-roof-tape.material: aluminium}, unset: [station.standards], expect: unknown}
      - {set: {office-roof-tape.section: Φ8 mm, office-roof-tape.concealed: true}, expect: unknown}
      - {set: {office-roof-tape.concealed: true}, expect: not_applicable}
      - {set: {office-roof-tape+tower-roof-tape.section: Φ2 mm, office-roof-tape.material: plastic}, expect: not_applicable}
      - {unset: [office-roof-tape.section], expect: unknown}
      - {unset: [office-roof-tape.section, station.standards], expect: not_applicable}
      - {unset: [conductors], expect: not_applicable}

  - id: yearly-4.1-test-joint
    clause: "4.1"
    level: shall
    title: {zh: 专设引下线的断接卡（GB 50057 5.3.6）, en: Test joint of a purpose-made down conductor (GB 50057 5.3.6)}
    requirement:
      zh: "专设引下线应在距地面{test_joint_height >=}至{test_joint_height <=}处装设断接卡"
      en: "A purpose-made down conductor shall have a test joint {test_joint_height >=} to {test_joint_height <=} above the ground"
    breach:
      - when: not exists(test_joint_height)
        zh: "未装设断接卡"
        en: "has no test joint"
      - unmet: test_joint_height >=
        when: exists(test_joint_height)
        zh: "的断接卡距地面仅{test_joint_height}"
        en: "has its test joint only {test_joint_height} above the ground"
      - unmet: test_joint_height <=
        when: exists(test_joint_height)
        zh: "的断接卡距地面达{test_joint_height}"
        en: "has its test joint as high as {test_joint_height}"
    when: given(conductors) or asks_particulars
    for: "conductors(kind: down_conductor)"
    where:
      - test_joint_is_stated or asks_particulars
      - not is_column_rebar
    empty: not_applicable
    require:
      - test_joint_height >= 0.3 m
      - test_joint_height <= 1.8 m
    fix: {zh: "装设或移装断接卡。要求：{required}", en: "Fit or move the test joint: {required}"}
    setup: {add: {conductors: [{like: office-roof-tape, id: down, kind: down_conductor}]}}
    examples:
      - {set: {down.test_joint_height: 0.3 m}, expect: pass}
      - {set: {down.test_joint_height: 1.8 m}, expect: pass}
      - {set: {down.test_joint_height: 0.29 m}, expect: fail}
      - {set: {down.test_joint_height: 1.81 m}, expect: fail}
      - {set: {down.test_joint_height: none}, unset: [station.standards], expect: fail}
      - {expect: unknown}
      - {unset: [station.standards], expect: not_applicable}
      - {set: {down.concealed: true}, expect: not_applicable}
      - {set: {down.concealed: true, office.column_rebar_down_conductors: false}, expect: unknown}
      - {unset: [conductors], expect: unknown}
      - {unset: [conductors, station.standards], expect: not_applicable}

  - id: yearly-13.2-corrosion
    clause: "13.2"
    level: should
    attested: true
    title: {zh: 接闪带、引下线的锈蚀（GB 50343 8.1.5）, en: Corrosion of tape and down conductors (GB 50343 8.1.5)}
    requirement:
      zh: "接闪带和引下线不宜有严重锈蚀"
      en: "Roof tape and down conductors should be free of severe corrosion"
    breach:
      zh: "{name}锈蚀严重"
      en: "{name} is severely corroded"
    when: given(conductors) or asks_readings
    for: conductors
    where: given(corrosion) or (asks_readings and not concealed)
    empty: not_applicable
    require: corrosion != severe
    fix: {zh: 更换锈蚀的导体, en: Replace the corroded conductor}
    examples:
      - {set: {office-roof-tape.corrosion: slight}, expect: pass}
      - {set: {office-roof-tape.corrosion: severe}, unset: [station.standards], expect: warn}
      - {unset: [office-roof-tape.corrosion], expect: unknown}
      - {unset: [office-roof-tape.corrosion], set: {office-roof-tape.concealed: true}, expect: pass}
      - {unset: [office-roof-tape.corrosion], set: {station.stage: design}, expect: pass}
      - {unset: [office-roof-tape.corrosion, station.standards], expect: pass}
      - {unset: [conductors], expect: unknown}
      - {unset: [conductors, station.standards], expect: not_applicable}
      - {remove: [conductors], expect: not_applicable}

equivalent_mutants:
  - {in: yearly-4.1-roof-tape-listed, change: &level "level: shall → should", reason: &asks The rule only asks; it has no breach.}
  - {in: yearly-4.1-down-conductors-listed, change: *level, reason: *asks}
  - {in: yearly-4.1-thin-conductor, change: *level, reason: *asks}
