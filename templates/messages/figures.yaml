protection: {zh: "{name}与保护范围（余量 {margin}）", en: "Protected zone: {name} (margin {margin})"}
plan: {zh: "平面（高度 {height} m 处）", en: "Plan at a height of {height} m"}
section: {zh: A–B 剖面, en: Section A–B}
east: {zh: x（向东，m）, en: "x (east, m)"}
north: {zh: y（向北，m）, en: "y (north, m)"}
along: {zh: "沿方位 {bearing}° 的距离（m）", en: "Distance on bearing {bearing}° (m)"}
height: {zh: 距地高度（m）, en: Height above ground (m)}
zone: {zh: 保护范围, en: protected zone}
building: {zh: 建筑物, en: building}
conductor: {zh: 接闪杆、线（投影）, en: "rods, wires (projected)"}
sphere: {zh: 最近的滚球, en: nearest sphere}
margin: {zh: "余量 {margin}", en: "margin {margin}"}

bonding: {zh: 等电位连接与接地, en: Bonding and earthing}
power: {zh: 配电系统与电涌保护器, en: Power distribution and its SPDs}
island: {zh: 孤岛：未通向接地体, en: "island: not earthed"}
doubt: {zh: "? 未能确认接地", en: "? earthing unconfirmed"}
unbonded: {zh: 未登记任何连接, en: no bond recorded}
unfed: {zh: 未登记配电线路, en: no feeder recorded}
continued: {zh: （续见下方）, en: (continued below)}
folded: {zh: "另 {count} 处，无标记", en: "{count} more, unmarked"}
cut: {zh: 其余从略，见各表, en: "the rest: see the tables"}
more_spds: {zh: "◆ 另 {count} 只", en: "◆ {count} more"}
key.marks:
  zh: × 不符合　△ 建议整改　? 待判定；其后为条款号，涵盖该对象各方面的检查项。粗线：该导体本身有标记。
  en: "× fail   △ warning   ? undecided, then the clauses, on any aspect of the thing. Thick line: the conductor itself is marked."
key.bonding:
  zh: 灰底：接地体、结构钢筋　实线：连接导体　点线：经钢筋或机柜连通　→ 另一处连接，对象已在别处画出　◆ 装有 SPD
  en: "Grey: electrode or rebar   Solid: bond   Dotted: rebar or rack   → a further bond to a thing drawn elsewhere   ◆ has an SPD"
key.power:
  zh: 灰底：电源端　线上数字：线路长度　→ 另一路供电，对象已在别处画出　◆ 电源 SPD 及其试验类别
  en: "Grey: source   On a line: its length   → a further feeder to a thing drawn elsewhere   ◆ power SPD and its test class"

detail: {zh: 最近处放大, en: Nearest point enlarged}
limit: {zh: "{limit} m 限值线", en: "{limit} m limit"}
exposed: {zh: 未受保护或余量不足的部分, en: exposed or too near}
failing: {zh: "{name}与保护范围（余量 {margin}，{status}）", en: "Protected zone: {name} (margin {margin}, {status})"}
required: {zh: "要求 ≥ {limit} m", en: "needs ≥ {limit} m"}
own_bond: {zh: 连接导体, en: its bond}
own_feeder: {zh: 进线, en: its feeder}

route.caption: {zh: 站区平面及测点分布示意图, en: Sketch of the site and its test points}
route.key:
  zh: 圈内及平面图中的蓝色数字为测点号，与各表一致。× 不符合　△ 建议整改　? 待判定。黑点为接闪杆，圆为天线罩。
  en: "Numbers are those of the tables.  × fail  △ warning  ? undecided.  In plan, dots are rods and the circle is the radome."
route.point: {zh: "测点 {number}", en: "point {number}"}
route.span: {zh: "{first}～{last}", en: "{first}–{last}"}
route.north: {zh: ↑ 北, en: ↑ N}
route.earth: {zh: 接地装置, en: earthing}
route.outdoors: {zh: 室外, en: outdoors}
route.unstated: {zh: 未注明楼层, en: floor not stated}
route.elsewhere: {zh: 其他位置, en: elsewhere}
