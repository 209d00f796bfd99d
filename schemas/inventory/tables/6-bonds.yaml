# The conductors that join things.
tables:
  bonds:
    label: {zh: 等电位连接, en: bonds}
    hint: {zh: 每条连接导体一行，两端不分先后；接至引下线的，该端填建筑物的编号。, en: "One row for each bonding conductor, its ends in either order. For a down conductor, give the id of the building."}
    stations: [cinrad]
    addable: true
    fields:
      from:
        label: {zh: 起点, en: first end}
        kind: reference
        targets: [electrodes, terminals, parts, rods, wires, fixtures, panels, equipment, cables, radome, power_spds, signal_spds, buildings]
        required: true
      to:
        label: {zh: 终点, en: second end}
        kind: reference
        targets: [electrodes, terminals, parts, rods, wires, fixtures, panels, equipment, cables, radome, power_spds, signal_spds, buildings]
        required: true
      material: {label: {zh: 材料, en: material}, kind: material, job: item, usual: [insulated_stranded_copper, galvanised_steel]}
      section: {label: {zh: 规格, en: size}, kind: section, job: item}
      count:
        label: {zh: 根数, en: number of conductors}
        kind: count
        range: [1, 1000]
        default: 1
        job: set
        hint: {zh: 两端之间相同导体的根数；留空按 1。, en: Identical conductors between the two ends; blank means 1.}
      resistance:
        label: {zh: 过渡电阻, en: bond resistance}
        kind: quantity
        unit: Ω
        range: [0, 10000000000]
        notation: resistance
        symbols: [R]
        yearly: true
        job: set
