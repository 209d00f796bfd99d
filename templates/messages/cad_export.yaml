# The default map knows these layers by their names, in both languages.
layer.*: each layer of an exported drawing
layer.buildings: {zh: LPS-建筑物, en: LPS-BUILDINGS}
layer.radome: {zh: LPS-天线罩, en: LPS-RADOME}
layer.rods: {zh: LPS-接闪杆, en: LPS-RODS}
layer.wires: {zh: LPS-接闪线, en: LPS-WIRES}
layer.fixtures: {zh: LPS-室外设施, en: LPS-FIXTURES}
layer.terminals: {zh: LPS-接地端子, en: LPS-TERMINALS}
layer.roof_tape: {zh: LPS-接闪带, en: LPS-ROOF-TAPE}
layer.down_conductor: {zh: LPS-引下线, en: LPS-DOWN-CONDUCTORS}
layer.earth_ring: {zh: LPS-环形接地体, en: LPS-EARTH-RING}
layer.ring_link: {zh: LPS-接地连接线, en: LPS-RING-LINKS}
layer.test_point: {zh: LPS-测试点, en: LPS-TEST-POINTS}
layer.marks: {zh: LPS-轴线与指北针, en: LPS-AXIS-AND-NORTH}
layer.zone: {zh: "LPS-保护范围-{height}m", en: "LPS-ZONE-{height}m"}
layer.dimensions: {zh: LPS-尺寸, en: LPS-DIMENSIONS}
layer.section: {zh: LPS-剖面, en: LPS-SECTION}
layer.section_zone: {zh: LPS-剖面-保护范围, en: LPS-SECTION-ZONE}
layer.sphere: {zh: LPS-剖面-滚球, en: LPS-SECTION-SPHERE}
layer.breaches: {zh: LPS-不符合项, en: LPS-BREACHES}
layer.notes: {zh: LPS-说明与图例, en: LPS-NOTES-AND-LEGEND}

title: {zh: "{station} 防雷保护范围图", en: "{station}: protected zone"}
sheet.station: {zh: 台站, en: Station}
sheet.drawing: {zh: 图名, en: Drawing}
sheet.name: {zh: 防雷平面及保护范围图, en: Lightning protection plan and protected zone}
sheet.date: {zh: 记录日期, en: Date of record}
sheet.signatures: {zh: 设计／审核, en: Drawn / checked}
sheet.scale: {zh: 比例, en: Scale}
units: {zh: 尺寸以毫米计；标高以米计，自地面起算。, en: "Dimensions are in millimetres; levels are in metres above the ground."}
radius: {zh: "滚球半径 {radius} m。剖面中的虚线是离保护对象最近的滚球。", en: "The sphere's radius is {radius} m. In a section, the nearest sphere is dashed."}
unplaced: {zh: "缺少位置，未画出：{things}", en: "Not drawn, for want of a position: {things}"}
zone: {zh: "标高 {level} 处的保护范围", en: "Protected zone at {level}"}
no_zone: {zh: "标高 {level} 处没有保护范围", en: "Nothing is protected at {level}"}
section: {zh: "{name}–{name} 剖面（方位 {bearing}°）", en: "Section {name}–{name} (bearing {bearing}°)"}
margin: {zh: "{thing}：保护余量 {margin} m", en: "{thing}: margin {margin} m"}
breach: {zh: "{number}. [{status}] {clause} {title}：{thing}", en: "{number}. [{status}] {clause} {title}: {thing}"}
unmarked_breach:
  zh: "{number}. [{status}] {clause} {title}：{thing}（图中无对应位置）"
  en: "{number}. [{status}] {clause} {title}: {thing} (no place on the plan)"

nothing:
  zh: 记录中没有带位置的建筑物、天线罩、接闪杆或室外设施，无图可画。请先填写它们的坐标。
  en: No building, radome, rod or fixture has a position, so there is nothing to draw. Give their coordinates first.
suffix: {zh: 只能导出 DXF。请用 .dxf 作扩展名；需要 DWG 时在 CAD 中另存。, en: "Only DXF can be written. End the name in .dxf; CAD can save that as DWG."}
written: {zh: "已写入 {file}。审核结论：{verdict}。", en: "Wrote {file}. Verdict of the audit: {verdict}."}
