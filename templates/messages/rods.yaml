command: {zh: 求接闪杆的最低杆顶高度；加 --count 同时求位置, en: "The lowest tips that protect the platform; with --count, their places too"}
option.file: {zh: 台站记录（xlsx、YAML 或 JSON）, en: "An inventory: xlsx, YAML or JSON"}
option.count: {zh: 在平台上重新布置 N 支接闪杆, en: Place N rods on the platform anew}
option.write: {zh: 把改好的台站记录写入此文件，格式按扩展名, en: "Write the amended inventory here, in the format of its suffix"}
option.unequal: {zh: 写入不等高方案，而不是等高方案, en: Write the unequal tips in place of the common height}

no_radome:
  zh: 记录中没有天线罩。请先填写天线罩（radome）的位置、球心高度和直径。
  en: The inventory has no radome. Give its position, centre height and diameter first.
no_rule:
  zh: 适用于本站的规则对天线罩没有滚球法保护要求，无从求杆高。要按 QX/T 2 设计，请在台站的“适用标准”（standards）中填 qxt2。
  en: No rule that applies to this station asks for a rolling-sphere margin at the radome. To design to QX/T 2, put qxt2 in the station's standards.
no_rods:
  zh: "记录中没有用途为保护天线（purpose: radar）的接闪杆。请补上用途，或加 --count N 由程序布置 N 支。"
  en: "No rod has purpose: radar. Give the rods their purpose, or add --count N to have N placed."
lacking: {zh: "{row}缺少{fields}，无法求杆高。请先补上。", en: "{row} lacks what the design needs: {fields}. Fill that in first."}
doubted: {zh: "记录有疑点，无法求杆高：{doubt}。{advice}。", en: "The design cannot rest on what is in doubt: {doubt}. {advice}."}

height: {zh: "最低等高杆顶高度：{height} m（自地面起算）", en: "Lowest common tip height: {height} m above the ground"}
set_by: {zh: "控制因素：再低一档，{cause}。", en: "What sets it: one step lower, {cause}."}
cause:
  zh: "“{name}”的保护余量只有 {margin} m（条款 {clause} 要求 {required} m）"
  en: "{name} has a margin of only {margin} m (clause {clause} asks for {required} m)"
holds_wire:
  zh: "{row}上挂有接闪线，--count 不能移动或取消它。请去掉 --count 只求杆高，或把它的用途改为周边防护。"
  en: "{row} holds a wire, so --count cannot move or remove it. Leave out --count to find heights alone, or make it a perimeter rod."
set_by_rod:
  zh: 控制因素不是保护余量，而是接闪杆自身的构造、所挂的接闪线或其他规则。
  en: What sets it is not a margin, but the rod's own build, a wire that it holds or another rule.
confirmed:
  zh: 已按此方案重新审核，上述保护余量均满足。全站结论：{verdict}。
  en: "The audit of this design confirms these margins. Verdict on the whole station: {verdict}."
confirmed_once_earthed:
  zh: "上述保护余量以 {rods} 接地为前提。补录其连接导体之前，审核不计入这些接闪杆，全站结论：{verdict}。"
  en: "These margins hold once {rods} are earthed. Until their bonds are listed the audit does not count them, and its verdict on the whole station is: {verdict}."
once_earthed: {zh: "此方案以 {rods} 接地为前提。", en: "This holds once {rods} are earthed."}
removed: {zh: "取消 {rods}，连同其连接导体；预留端子保留。", en: "Removed with their bonds: {rods}. Their terminals stay."}
to_do: {zh: 还需设计人员完成：, en: "Still for the designer to do:"}
note.*: each `place` that leaves work to do
note.moved: {zh: 移位的接闪杆沿用原编号、端子和连接导体，请把端子随杆移位。, en: "Moved rods keep their ids, terminals and bonds: move each terminal with its rod."}
note.new: {zh: 新增的接闪杆沿用现有第一支的材料和规格（如有），请核对。, en: "New rods copy the materials and sizes of the first present rod, if there is one: check them."}
task: {zh: "{clause} {what}。涉及：{things}", en: "{clause} {what}. For: {things}"}

no_height: {zh: 接闪杆在现有位置上，没有可行的高度。, en: No height works with the rods where they stand.}
no_places: {zh: "在现有平台上，未找到 {count} 支接闪杆的可行布置。", en: "No layout of {count} rods was found that works on this platform."}
exposed:
  zh: "{name}：杆再高，保护余量也只有 {margin} m（条款 {clause} 要求 {required} m）"
  en: "{name}: however tall the rods, the margin is only {margin} m (clause {clause} asks for {required} m)"
obstructing: {zh: "无法满足条款 {clause}：{title}", en: "Clause {clause} cannot be met: {title}"}
from_the_side: {zh: 滚球从侧面进入，加高接闪杆无济于事。, en: "The sphere enters from the side, so more height does nothing."}
no_remedy:
  zh: 增加几支接闪杆或加宽平台，也未找到可行方案。请考虑移动暴露的设备、增设接闪线或在平台外立杆。
  en: Neither a few more rods nor a wider platform was found to work. Consider moving what is exposed, wires, or rods off the platform.
remedy.placed:
  zh: "可行（已审核确认）：在现有平台上布置 {count} 支，杆顶 {height} m。加 --count {count} 可得到此方案。"
  en: "This works (confirmed by audit): {count} rods on the present platform, with tips at {height} m. Add --count {count} to get it."
remedy.wider:
  zh: "可行（已审核确认）：平台每边加宽 {by} m，布置 {count} 支，杆顶 {height} m。"
  en: "This works (confirmed by audit): the platform {by} m wider on every side, and {count} rods with tips at {height} m."
outline: {zh: "加宽后的轮廓：{corners}", en: "The wider outline: {corners}"}

unplaced:
  zh: "注意：{things}的位置或高度缺失或有疑点，未计入。补正后请重新计算。"
  en: "Caution: left out for a position or height that is missing or in doubt: {things}. Settle that and design again."
elsewhere:
  zh: "注意：{things}不在天线平台上，现状也未确认处于保护范围内；未计入，需另行保护。"
  en: "Caution: not on the platform and not known to be protected now, so left to be protected separately: {things}."
no_fixtures:
  zh: 注意：未填写室外设施（fixtures），障碍灯等未计入。确实没有的请注明“无”。
  en: "Caution: fixtures were not surveyed, so no obstruction light or the like is allowed for. If there are none, say so."
written.common: {zh: "已写入 {file}（等高方案）。", en: "Wrote {file}, with the common height."}
written.unequal: {zh: "已写入 {file}（不等高方案）。", en: "Wrote {file}, with the unequal tips."}
not_written: {zh: "没有可行方案，未写入 {file}。", en: "There is no design to write, so {file} was not written."}

column.*: each column of the two tables
column.rod: {zh: 接闪杆, en: Rod}
column.x: {zh: x（m）, en: x (m)}
column.y: {zh: y（m）, en: y (m)}
column.place: {zh: 位置, en: Place}
column.present: {zh: 现杆顶（m）, en: Tip now (m)}
column.top: {zh: 等高杆顶（m）, en: Common tip (m)}
column.top_unequal: {zh: 不等高杆顶（m）, en: Unequal tip (m)}
column.thing: {zh: 保护对象, en: Protected}
column.clause: {zh: 条款, en: Clause}
column.required: {zh: 要求余量（m）, en: Required (m)}
column.margin: {zh: 等高时余量（m）, en: "Margin, common (m)"}
column.margin_unequal: {zh: 不等高时余量（m）, en: "Margin, unequal (m)"}
place.*: each value of a rod's `place`
place.kept: {zh: 不变, en: kept}
place.moved: {zh: 移位, en: moved}
place.new: {zh: 新增, en: new}
