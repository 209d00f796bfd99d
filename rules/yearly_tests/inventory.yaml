# What a yearly inspection measures.
format: 1

fields:
  rods:
    strike_count:
      label: {zh: 雷击计数器读数, en: strike counter reading}
      trend: true
      kind: count
      range: [0, 999999]
      yearly: true
      hint: {zh: 装有计数器的需填；计数器损坏的按未装填写。, en: Where a counter is fitted; a broken one counts as not fitted.}

  electrodes:
    depth:
      label: {zh: 埋设深度, en: depth}
      kind: quantity
      unit: m
      range: [0, 30]
      job: set
      ordinary: [0.1, 15]
      hint: {zh: 人工、环形接地体顶部距地面的深度，可查竣工图。, en: To the top of an artificial or ring electrode; the as-built drawing will do.}

  power_spds:
    model:
      label: {zh: 型号, en: model}
      kind: text
      hint: {zh: 照铭牌填写；看不清的如实注明。, en: As on the label; say so if it cannot be read.}
    component:
      label: {zh: 元件类型, en: component}
      kind: choice
      hint: {zh: 仅限压型需测泄漏电流和压敏电压；3+1 接法按相线模块填写。, en: "Only a varistor has a leakage and a varistor voltage; of a 3+1 set, give the phase modules."}
      choices:
        varistor: {zh: 限压型, en: varistor, also: [电压限制型, 压敏电阻, 压敏, 氧化锌, MOV, voltage limiting, 限压, 氧化锌压敏电阻, 金属氧化物压敏电阻]}
        spark_gap: {zh: 开关型, en: spark gap, also: [电压开关型, 间隙, 放电间隙, 火花间隙, 气体放电管, GDT, voltage switching, 开关, 放电管, 石墨间隙]}
        combined: {zh: 复合型, en: combined, also: [组合型, combination, 复合, 组合, 混合型, MOV+GDT]}
    max_leakage:
      label: {zh: 厂家规定的泄漏电流上限, en: maker's limit of leakage}
      kind: quantity
      unit: μA
      range: [0.1, 10000]
      ceiling: true
      optional: true
      hint: {zh: 厂家有规定才填。, en: Only if the maker states one.}
    min_varistor_voltage:
      label: {zh: 压敏电压下限, en: least varistor voltage}
      kind: quantity
      unit: V
      range: [0, 20000]
      symbols: [U1mA]
      optional: true
      hint: {zh: 厂家或委托方有规定才填。, en: Only if the maker or the client sets one.}
    max_varistor_voltage:
      label: {zh: 压敏电压上限, en: greatest varistor voltage}
      kind: quantity
      unit: V
      range: [0, 20000]
      ceiling: true
      symbols: [U1mA]
      optional: true
      hint: {zh: 厂家或委托方有规定才填。, en: Only if the maker or the client sets one.}
    min_insulation:
      label: {zh: 绝缘电阻下限, en: least insulation resistance}
      kind: quantity
      unit: MΩ
      range: [0.01, 100000]
      optional: true
      hint: {zh: 厂家或委托方有规定才填，只填数值，如 50。, en: "Only if the maker or the client sets one; a plain figure, such as 50."}

  signal_spds:
    model:
      label: {zh: 型号, en: model}
      kind: text
      hint: {zh: 照铭牌填写；看不清的如实注明。, en: As on the label; say so if it cannot be read.}

tables:
  conductors:
    label: {zh: 接闪带与引下线, en: tape and down conductors}
    hint: {zh: 屋面接闪带（网）和专设引下线，相同的可合为一行；柱内主筋不必列出。, en: "Roof tape or mesh, and purpose-made down conductors. Like ones may share a row; column rebar needs none."}
    stations: [cinrad]
    after: buildings
    fields:
      building: {kind: building}
      kind:
        label: {zh: 类型, en: kind}
        classifies: true
        kind: choice
        choices:
          roof_tape: {zh: 接闪带, en: roof tape, also: [避雷带, 接闪网, 避雷网, 接闪网格, tape, roof mesh, 屋面接闪带, 女儿墙接闪带, 屋面避雷带]}
          down_conductor: {zh: 引下线, en: down conductor, also: [专设引下线, 防雷引下线, 明敷引下线, 暗敷引下线, 人工引下线]}
      concealed:
        label: {zh: 暗敷, en: concealed}
        kind: boolean
        yes_words: [暗敷, 暗装, 暗设, 暗]
        no_words: [明敷, 明装, 明设, 明]
        hint: {zh: 明敷填“否”。暗敷的，规格和锈蚀查不到可留空。, en: "No if it is exposed. If concealed, its size and corrosion may stay blank."}
      material: {label: {zh: 材料, en: material}, kind: material, job: item, usual: [galvanised_steel]}
      section:
        label: {zh: 规格, en: size}
        kind: section
        notation: marked
        job: item
        hint: {zh: 扁材如 25×4，圆材如 Φ10。, en: "Flat as 25×4, round as Φ10."}
      test_joint_height:
        label: {zh: 断接卡距地高度, en: height of the test joint}
        kind: quantity
        unit: m
        range: [0, 20]
        none_word: none
        job: set
        hint: {zh: 专设引下线需填；没有断接卡填“无”。, en: For a purpose-made down conductor; “none” if it has no test joint.}
      corrosion:
        label: {zh: 锈蚀情况, en: corrosion}
        kind: choice
        yearly: true
        hint: {zh: 按最严重的一处填写。, en: At the worst place.}
        broad_words:
          - {words: [有, 是, 锈蚀, 有锈蚀, 生锈, 腐蚀, 局部锈蚀, 部分锈蚀, 中度锈蚀], may_mean: [slight, severe]}
          - {words: [无明显锈蚀], may_mean: [none, slight]}
        choices:
          none: {zh: 无锈蚀, en: none, also: [无, 未锈蚀, 否, 完好, 良好, 正常, "no", "false", 无腐蚀, 未见锈蚀, 无锈, 未生锈]}
          slight: {zh: 锈蚀未超过截面的三分之一, en: up to a third of the section lost, also: [轻微, 轻微锈蚀, 轻度锈蚀, 表面锈蚀, 浮锈, 轻度, 轻微腐蚀, 少量锈蚀, 轻微生锈]}
          severe: {zh: 锈蚀超过截面的三分之一, en: over a third of the section lost, also: [严重, 严重锈蚀, 锈蚀严重, 锈断, 严重腐蚀, 腐蚀严重, 重度锈蚀]}

  test_points:
    label: {zh: 接地电阻测点, en: earth test points}
    hint: {zh: 每个测点一行，名称写明位置；每座建筑物的接地装置至少测一点。, en: "One row for each point, named for its place; at least one on the earth of each building."}
    paperwork: true
    stations: [cinrad]
    after: electrodes
    fields:
      electrode:
        label: {zh: 所测接地体, en: electrode}
        kind: reference
        targets: [electrodes]
        hint: {zh: 该点所连接地体的编号。, en: The id of the electrode that the point leads to.}
      resistance:
        label: {zh: 接地电阻, en: earth resistance}
        kind: quantity
        unit: Ω
        range: [0, 10000000000]
        notation: resistance
        symbols: [R]
        yearly: true
        job: set

  spd_poles:
    label: {zh: 电涌保护器分极测试, en: SPD poles}
    hint: {zh: 电源电涌保护器的每一极一行。, en: One row for each pole of a power SPD.}
    paperwork: true
    stations: [cinrad]
    after: power_spds
    fields:
      spd:
        label: {zh: 电涌保护器, en: SPD}
        kind: reference
        targets: [power_spds]
        required: true
        hint: {zh: 电源电涌保护器的编号。, en: The id of the power SPD.}
      pole:
        label: {zh: 极别, en: pole}
        kind: choice
        hint: {zh: 三相填 L1、L2、L3，单相填 L；N-PE 模块填 N。, en: "L1, L2 and L3, or L for a single phase; N for the N-PE module."}
        choices:
          L1: {zh: L1, en: L1, also: [A, A相, L1-PE, L1-N, L1-PEN]}
          L2: {zh: L2, en: L2, also: [B, B相, L2-PE, L2-N, L2-PEN]}
          L3: {zh: L3, en: L3, also: [C, C相, L3-PE, L3-N, L3-PEN]}
          L: {zh: L, en: L, also: [相线, 火线, L-PE, L-N, L-PEN]}
          N: {zh: N, en: N, also: [中性线, 零线, N-PE]}
      leakage:
        label: {zh: 泄漏电流, en: leakage current}
        trend: true
        kind: quantity
        unit: μA
        range: [0, 1000000]
        symbols: [Ile, Iie]
        yearly: true
        hint: {zh: 仅限压型需测。, en: For a varistor only.}
      varistor_voltage:
        label: {zh: 压敏电压, en: varistor voltage}
        trend: true
        kind: quantity
        unit: V
        range: [0, 20000]
        symbols: [U1mA]
        yearly: true
        hint: {zh: 仅限压型需测。, en: For a varistor only.}
      insulation:
        label: {zh: 绝缘电阻, en: insulation resistance}
        trend: true
        kind: quantity
        unit: MΩ
        range: [0, 10000000]
        notation: resistance
        yearly: true
        hint: {zh: 超出量程的填下限，如 >1000。, en: "Beyond the meter's range, a bound such as >1000."}
