command.import: {zh: 把图纸中的建筑物、天线罩、接闪杆等并入台站记录, en: "Merge a plan's buildings, radome, rods and the rest into an inventory"}
command.inspect: {zh: 列出图纸的图层、图块和属性，以及它们被识别为什么, en: "List a drawing's layers, blocks and attributes, and what they are read as"}
command.export: {zh: 导出带保护范围和不符合项的平面图与剖面图, en: Draw the plan and sections with the protected zone and the breaches}
option.plan: {zh: DXF 图纸, en: A DXF drawing}
option.map: {zh: 自定的图层、图块、属性对照表，优先于默认对照表, en: "Your own map of layers, blocks and attributes; tried before the default one"}
option.out: {zh: 要写入的台站记录（xlsx、YAML 或 JSON）, en: "The inventory to write: xlsx, YAML or JSON"}
option.into: {zh: 已有的台站记录，按编号合并；不填则新建, en: An inventory to merge into by id; without it a new one is begun}
option.units: {zh: 图形单位，如 mm 或 m；优先于图纸的设置, en: "The drawing's unit, such as mm or m; it overrides the drawing's own"}
option.origin: {zh: 雷达轴线在图中的坐标（图形单位）；默认取天线罩中心, en: "The radar axis in the drawing, in its unit; by default the radome's centre"}
option.north: {zh: 正北自图纸 +Y 方向逆时针转过的角度；默认取指北针, en: "North, anticlockwise from the drawing's +Y; by default the north arrow"}
option.ground: {zh: 室外地面的标高（m），如 -0.3 或 1260, en: "The level of the ground in metres, such as -0.3 or 1260"}
option.window:
  zh: "只读取图中的这个矩形范围（图形单位）；默认取有天线罩的那幅平面图"
  en: "Read only this rectangle of the drawing, in its unit; by default, the plan with the radome"
option.prune: {zh: 删除记录中有而图中没有的接闪杆和接闪线, en: Remove the rods and wires that the drawing does not show}
option.drawing: {zh: 要写入的 DXF 图纸, en: The DXF drawing to write}
bad_unit: {zh: "--units 不能是“{unit}”，可选：{units}。", en: "--units takes {units}, not “{unit}”."}
bad_origin: {zh: "--origin 应为两个数，如 512300,3081500，不能是“{text}”。", en: "--origin takes two numbers, such as 512300,3081500, not “{text}”."}
bad_window:
  zh: "--window 应为两个对角的坐标，如 0,0,42000,29700，不能是“{text}”。"
  en: "--window takes two opposite corners, such as 0,0,42000,29700, not “{text}”."
bad_north: {zh: "--north 应为角度，如 30 或 -12.5，不能是“{text}”。", en: "--north takes degrees, such as 30 or -12.5, not “{text}”."}
bad_ground: {zh: "--ground 应为以米计的标高，如 -0.3，不能是“{text}”。", en: "--ground takes a level in metres, such as -0.3, not “{text}”."}

dwg:
  zh: 这是 DWG 文件，只能读取 DXF。请在 CAD 中用“另存为”或 DXFOUT 命令存为 DXF；天正图纸请先用“整图导出”（TSAVEAS）导出为天正 3 格式。
  en: This is a DWG file, and only DXF can be read. In CAD, use Save As or DXFOUT to make a DXF; export a 天正 (TArch) drawing as T3 with TSAVEAS first.
not_dxf: {zh: 这不是 DXF 图纸。请在 CAD 中用“另存为”或 DXFOUT 命令存为 DXF。, en: "This is not a DXF drawing. In CAD, use Save As or DXFOUT to make one."}
cut_short: {zh: 图纸不完整：图形部分缺失或中断。请重新复制，或在 CAD 中重新导出。, en: "The drawing is incomplete: its entities are missing or cut short. Copy it again, or export it again from CAD."}
damaged:
  zh: "图纸已损坏，无法修复（{cause}）。请在 CAD 中用 RECOVER 命令修复后重新导出。"
  en: "The drawing is damaged beyond repair ({cause}). Run RECOVER on it in CAD and export it again."
too_many:
  zh: "图块和阵列展开后超过 {limit} 个图元。请用 WBLOCK 命令只导出台站所在的部分。"
  en: "With blocks and arrays expanded, it has over {limit} entities. Use WBLOCK to export only the station."
too_deep:
  zh: "图块“{block}”引用了自身，或嵌套超过 {limit} 层。请在 CAD 中用 AUDIT 命令修复或将其分解。"
  en: "The block “{block}” holds itself, or is nested over {limit} deep. Run AUDIT in CAD, or explode it."
too_many_things:
  zh: "识别出的对象超过 {limit} 个，多半是对照表匹配了无关的图层。请用 lpsaudit cad inspect 查看，并在 --map 中把它们设为 ignored。"
  en: "Over {limit} things were matched, so the map probably matches the wrong layers. Look with lpsaudit cad inspect, and make them ignored with --map."
bad_coordinate: {zh: 此图元的坐标不是有效的数。请删除后重画。, en: This entity has a coordinate that is no usable number. Erase it and draw it again.}
no_unit:
  zh: 图纸没有设置可用的图形单位（$INSUNITS）。请加 --units mm 或 --units m 说明。
  en: The drawing sets no usable unit ($INSUNITS). Say which it is, with --units mm or --units m.
absurd: {zh: "按单位 {unit} 计，{what}为 {size} m，不合常理。{hint}", en: "With the unit “{unit}”, {what} is {size} m, which is not believable.{hint}"}
units_that_fit: {zh: "按 {units} 计则合理。", en: " It would be believable in {units}."}
size.radome: {zh: 天线罩直径, en: the radome's diameter}
size.building: {zh: 最大建筑物的边长, en: the side of the largest building}
size.rod: {zh: 最近的接闪杆到雷达轴线的距离, en: the distance from the axis to the nearest rod}
wrong_unit:
  zh: "{cause}图纸的单位设置可能有误，请加 --units 说明；若给了 --origin，也请核对。"
  en: "{cause} The drawing's setting may be wrong: give the unit with --units, and check any --origin."
nothing:
  zh: "按单位 {unit} 未识别出建筑物、天线罩、接闪杆等任何对象。请用 lpsaudit cad inspect 查看图层和图块，再用 --map 给出对照表。"
  en: "With the unit {unit}, no building, radome, rod or other thing was recognised. List the layers and blocks with lpsaudit cad inspect, then give a map with --map."
no_origin:
  zh: 图中没有天线罩，无法确定雷达轴线。请用 --origin X,Y 给出它在图中的坐标。
  en: The drawing shows no radome, so the radar axis is not known. Give its place in the drawing with --origin X,Y.
several_axes: {zh: "图中有几处雷达轴线标记（{handles}）。请用 --origin X,Y 说明。", en: "The radar axis is marked in several places ({handles}). Say which with --origin X,Y."}
several_plans:
  zh: "图中有几幅带天线罩的平面图。请选择其一：{windows}。"
  en: "Several plans in the drawing have a radome. Choose one: {windows}."
several_norths: {zh: "图中的指北针方向不一（{handles}）。请用 --north 说明。", en: "The north arrows disagree ({handles}). Say where north is with --north."}
north_unclear:
  zh: 图纸设置了北向角（$NORTHDIRECTION），但各软件对其转向的约定不同。请用 --north 给出正北自 +Y 逆时针转过的角度。
  en: The drawing sets a north angle ($NORTHDIRECTION), on whose sense programs disagree. Give north with --north, anticlockwise from +Y.
bad_attribute: {zh: "无法读取 {tag}“{text}”：{cause}", en: "Cannot read {tag} “{text}”: {cause}"}
level_hint:
  zh: 标高一律以米计，如 +45.000；图中若是绝对标高，请用 --ground 给出地面标高。
  en: " Levels are always in metres, such as +45.000; if they are above the sea, give the ground's with --ground."
said_twice: {zh: "“{tag}”在此对象上有两个不同的值。请删去其一。", en: "“{tag}” has two different values on this thing. Remove one."}
no_outline: {zh: 此建筑物图块中没有闭合的轮廓线。请用闭合多段线画出轮廓。, en: This building's block has no closed outline. Draw one as a closed polyline.}
no_line: {zh: 此接闪线图块中没有线段。请用直线或多段线画出。, en: This wire's block has no line. Draw it as a line or a polyline.}
drawn_twice:
  zh: "{id} 已画在 {first}，此处的位置或属性与之不同。请改编号或删去其一；图例和大样请在 --map 中设为 ignored。"
  en: "{id} is already drawn at {first}, in another place or with other attributes. Change an id or erase one; make legends and details ignored with --map."
map.matches_nothing: {zh: 此项既无 layers 也无 blocks，不会匹配任何对象。请补上其一。, en: "This entry has neither layers nor blocks, so it matches nothing. Add one."}
map.unknown_field: {zh: "{table} 没有可从图中文字读取的字段“{name}”。{hint}", en: "{table} has no field “{name}” that a drawing's text can give.{hint}"}

frame.unit: {zh: "图形单位：{unit}；地面标高：{ground} m", en: "Unit: {unit}; level of the ground: {ground} m"}
frame.origin: {zh: "雷达轴线：图中的 ({x}, {y})，{source}", en: "Radar axis: ({x}, {y}) in the drawing, {source}"}
frame.north: {zh: "正北：自 +Y 逆时针 {angle}°，{source}", en: "North: {angle}° anticlockwise from +Y, {source}"}
from.*: each thing that can settle the origin or north
from.option: {zh: 由命令行给出, en: as given}
from.axis: {zh: 取自轴线标记, en: from its mark}
from.radome: {zh: 取自天线罩中心, en: from the radome's centre}
from.zero: {zh: 取图纸原点, en: the drawing's own zero}
from.arrow: {zh: 取自指北针, en: from the north arrow}
from.geodata: {zh: 取自图纸的地理位置, en: from the drawing's geographic location}
from.assumed: {zh: 图中没有指北针，按上北处理；若不是，请加 --north, en: "assumed, as there is no north arrow; if that is wrong, add --north"}
took: {zh: "读入：{things}", en: "Taken: {things}"}
row: {zh: "{id}（{drawing}）：{changes}", en: "{id} ({drawing}): {changes}"}
lead.new: {zh: "新增 ", en: "new       "}
lead.changed: {zh: "更新 ", en: "changed   "}
lead.unchanged: {zh: "未变 ", en: "unchanged "}
worked_out: {zh: 按图中导体算出, en: from the drawn conductors}
blank: {zh: 空白, en: blank}
corners: {zh: "{count} 个角点", en: "of {count} corners"}
imported: {zh: "已写入 {file}。", en: "Wrote {file}."}

heading.passed_over: {zh: 略过（图层及图元数）：, en: "Passed over (layers, with their entities):"}
heading.notes: {zh: 说明：, en: "Notes:"}
heading.cautions: {zh: 请核对，否则审核结论可能有误：, en: "Check these, or the audit may be wrong:"}
heading.doubts:
  zh: "存疑，已写入记录；消除之前不能判为符合："
  en: "Doubts, written into the inventory; it cannot be compliant until they are settled:"
passed.*: each reason why an entity is not read
passed.unmatched: {zh: "对照表中没有：{layers}", en: "not in the map: {layers}"}
passed.ignored: {zh: "对照表指明忽略：{layers}", en: "ignored by the map: {layers}"}
passed.hidden: {zh: "已冻结或关闭：{layers}", en: "frozen or off: {layers}"}
passed.decoration: {zh: "文字、填充和标注：{layers}", en: "text, hatching and dimensions: {layers}"}
passed.shapeless: {zh: "不是该类对象的画法：{layers}", en: "not how such a thing is drawn: {layers}"}
passed.duplicate: {zh: "与另一对象重合：{layers}", en: "lying on another: {layers}"}
passed.clipped: {zh: "已被剪裁：{layers}", en: "clipped away: {layers}"}
passed.other_plan: {zh: "属于其他图：{layers}", en: "in another plan: {layers}"}
passed.legend: {zh: "图例：{layers}", en: "symbols of a legend: {layers}"}
passed.bolts: {zh: "接闪杆周围的螺栓等：{layers}", en: "bolts and the like round a rod: {layers}"}
passed.inner: {zh: "建筑物轮廓内无注写的线：{layers}", en: "unlabelled lines within an outline: {layers}"}

note.paper: {zh: "布局（图纸空间）中的 {count} 个图元未读取。", en: "Paper space is not read (entities: {count})."}
note.unread_tags: {zh: "{table}的这些属性不在对照表中，未读取：{tags}", en: "These attributes of {table} are not in the map, and were not read: {tags}"}
note.points: {zh: "没有外形尺寸，按一个点计算：{ids}", en: "These have no size, and count as points: {ids}"}
note.complete:
  zh: "记录中原来没有{tables}；审核将把图中所画的视为全部，图外还有的请补上。"
  en: "The inventory had no {tables}. The audit will take those drawn to be all there are: add any others."
note.pruned: {zh: "图中没有 {id}，已连同其连接导体删除。", en: "{id} is not in the drawing, and was removed with its bonds."}

caution.stale.*: each table that a drawing can fill
caution.stale.rods: &stale
  zh: "{id} 在记录中而不在图中，审核仍会计入它的保护作用。若已取消，请删去或加 --prune。"
  en: "{id} is in the inventory but not in the drawing, and the audit will still count on its protection. If it is gone, delete it or add --prune."
caution.stale.wires: *stale
caution.stale.buildings:
  zh: "{id} 在记录中而不在图中，审核仍会计入它的保护作用。若已取消，请从记录中删去。"
  en: "{id} is in the inventory but not in the drawing, and the audit will still count on its protection. If it is gone, delete it."
caution.stale.radome: &gone
  zh: "{id} 原来取自图纸，现在图中没有，记录中仍保留。若已取消，请删去。"
  en: "{id} came from a drawing but is not in this one; it was kept. If it is gone, delete it."
caution.stale.fixtures: *gone
caution.stale.terminals: *gone
caution.open_outline:
  zh: "建筑物图层上有 {count} 条线没有围成闭合的轮廓，未读取；这是第一条。"
  en: "A line on a layer for buildings closes no outline, and was not read (the first of {count})."
caution.other_plans:
  zh: "只读取了有天线罩的那幅平面图。要读取旁边的图，请加 --origin 和以下之一：{windows}。"
  en: "Only the plan with the radome was read. To read one beside it, add --origin and one of these: {windows}."
caution.open_mesh:
  zh: "{id} 的接闪带没有围住整个屋面，屋面接闪网格已填为“无”。"
  en: "The tape on {id} does not enclose all of its roof, so its mesh was entered as none."
caution.hidden: {zh: "已冻结或关闭的图层上有可识别的对象，未读取：{layers}。若属于本设计，请打开图层后重新导出。", en: "Things on frozen or switched-off layers were not read: {layers}. If they belong to the design, show the layers and export again."}
caution.stray_label: {zh: "分不清“{text}”注写的是哪个对象，未读取。请把它移近该对象。", en: "It is not clear what “{text}” labels, so it was not read. Move it closer to its thing."}

meaning.*: each word of the map that is not a table
meaning.axis: {zh: 雷达轴线, en: axis}
meaning.north: {zh: 指北针, en: north}
meaning.roof_tape: {zh: 接闪带, en: roof tape}
meaning.down_conductor: {zh: 引下线, en: down conductor}
meaning.earth_ring: {zh: 环形接地体, en: earth ring}
meaning.ring_link: {zh: 接地连接线, en: ring link}
meaning.test_point: {zh: 测试点, en: test point}
meaning.background: {zh: 底图, en: background}
meaning.ignored: {zh: 忽略, en: ignored}
inspect.header: {zh: "DXF 版本：{release}；图形单位：{unit}", en: "DXF release: {release}; unit: {unit}"}
inspect.no_unit: {zh: 未设置（导入时请加 --units）, en: not set (give --units when you import)}
inspect.meaning: {zh: "{label}（{word}）", en: "{label} ({word})"}
inspect.hidden: {zh: （已冻结或关闭）, en: " (frozen or off)"}
inspect.external: {zh: （外部参照）, en: " (external)"}
inspect.layer: {zh: 图层, en: Layer}
inspect.block: {zh: 图块, en: Block}
inspect.read_as: {zh: 识别为, en: Read as}
inspect.entities: {zh: 图元, en: Entities}
inspect.count: {zh: 数量, en: Count}
inspect.attributes: {zh: 属性（示例值 → 字段）, en: Attributes (a sample → its field)}

doubt_line:
  zh: "{cause}{advice}"
  en: "{cause} {advice}"
doubt_at:
  zh: "{cause}（{where}）"
  en: "{cause} ({where})"
settle:
  zh: "{advice}改图后重新导入即可消除此项；经核实无误的，删去此项。"
  en: "{advice} Importing the mended drawing clears this entry; if all proves right, delete it."
advice.*: how to settle each doubt
doubt.height_kept:
  zh: "图中没有给出 {id} 的{field}；记录中的 {value} 可能是上一版的。"
  en: "The drawing does not give {id} its {field}; the inventory's {value} may be that of the last revision."
advice.height_kept:
  zh: "请在图中该对象旁注明，如“杆顶标高+45.000”“屋面标高+30.000”。"
  en: "Write it beside the thing, such as “TOP +45.000” or “ROOF LEVEL +30.000”."
doubt.no_height:
  zh: "{id} 缺少{field}，图中和记录中都没有。"
  en: "Neither the drawing nor the inventory gives {id} its {field}."
advice.no_height:
  zh: "请在图中该对象旁注明，或在记录中填写。"
  en: "Write it beside the thing, or fill it in."
doubt.no_wire_height:
  zh: "接闪线 {id} 没有注明高度，图中和记录中都没有；平面线的标高属性不作数。"
  en: "Neither the drawing nor the inventory gives the wire {id} a height; the elevation of a flat line does not count."
advice.no_wire_height:
  zh: "请在线旁注明“标高+46.000”；若它是屋面接闪带，请移到“接闪带”图层。"
  en: "Write “LEVEL +46.000” beside it; if it is roof tape, move it to a layer ROOF-TAPE."
doubt.length_without_base:
  zh: "{id} 只有杆长而没有杆底标高，算不出杆顶高度。"
  en: "{id} has a length but no base level, so its top cannot be worked out."
advice.length_without_base:
  zh: "请注明杆底标高或杆顶标高。"
  en: "Write the level of its base or its top."
doubt.length_or_top:
  zh: "{id} 所注的高度 {top} 既可能是杆长，也可能是杆顶距地高度。"
  en: "The height of {id}, {top}, could be its length or its tip's height above the ground."
advice.length_or_top:
  zh: "记录中填的是较低的后者。请改注为“杆长”或“杆顶标高”。"
  en: "The lower, the latter, was entered. Write it as LENGTH or as TOP."
doubt.disagree:
  zh: "{what}注写为 {written}，按图形或杆长却是 {drawn}。"
  en: "The {what} is written as {written}, but is {drawn} by the geometry or the rod's length."
advice.disagree:
  zh: "请改为一致，并核对图纸是否按实际尺寸绘制。"
  en: "Make them agree, and check that the plan is drawn at true size."
doubt.radome_symbol:
  zh: "天线罩只画了 {size}，又没有注明直径，可能只是符号。"
  en: "The radome is drawn only {size} across and states no diameter, so it may be a symbol."
advice.radome_symbol:
  zh: "请注明“直径”或“半径”。"
  en: "Write its DIAMETER or RADIUS."
doubt.radome_smaller:
  zh: "天线罩画成 {drawn}，比记录中的 {known} 小，又没有注明直径；图纸可能不是按实际尺寸绘制的。"
  en: "The radome is drawn {drawn} across, less than the inventory's {known}, and states no diameter; the plan may not be true size."
advice.radome_smaller: {zh: 请核对比例，并在图中注明“直径”。, en: "Check the scale, and write its DIAMETER."}
doubt.said_twice:
  zh: "“{tag}”在此对象上有两个不同的值。"
  en: "“{tag}” has two different values on this thing."
advice.said_twice:
  zh: "请删去其一。"
  en: "Remove one."
doubt.two_levels:
  zh: "“{text}”中有不止一个标高。"
  en: "“{text}” holds more than one level."
advice.two_levels:
  zh: "请只保留有效的一个，或分别注明是什么标高。"
  en: "Keep the one that holds, or say what each is."
doubt.bad_label:
  zh: "{cause}"
  en: "{cause}"
advice.bad_label:
  zh: "请改写此注写。"
  en: "Rewrite the label."
doubt.stray_label:
  zh: "分不清“{text}”注写的是哪个对象，未读取。"
  en: "It is not clear what “{text}” labels, so it was not read."
advice.stray_label:
  zh: "请把它移近该对象，或用引线指向它；该对象未被识别的，请用 --map 说明。"
  en: "Move it closer to its thing, or point a leader at it; if the thing was not recognised, name it in --map."
doubt.unknown_block:
  zh: "屋面上有 {count} 个图块“{block}”，对照表中没有，未核查它是否受到保护。"
  en: "The map does not know the block “{block}” ({count} on a roof), so its protection was not checked."
advice.unknown_block:
  zh: "请在 --map 中把它设为 fixtures；不高出屋面的设为 background。"
  en: "In --map, make it fixtures, or background if it does not stand above the roof."
doubt.scale:
  zh: "图形是尺寸标注数值的 {scale} 倍，可能不是按实际尺寸绘制的。"
  en: "The plan is drawn {scale} times what its dimensions say, so it may not be true size."
advice.scale:
  zh: "请用 SCALE 命令缩放到实际尺寸，或改正标注。"
  en: "Bring it to true size with SCALE, or correct the dimensions."
doubt.absurd:
  zh: "{cause}"
  en: "{cause}"
advice.absurd:
  zh: "请核对 --units 和 --origin。"
  en: "Check --units and --origin."
doubt.axis_assumed:
  zh: "图中没有天线罩。接闪杆围绕图纸原点布置，故以原点为雷达轴线。"
  en: "The drawing shows no radome. Its rods stand round its zero, which was taken as the radar axis."
advice.axis_assumed:
  zh: "请用 --origin 给出雷达轴线。"
  en: "Give the axis with --origin."
doubt.stale:
  zh: "{id} 在记录中而不在图中，可能已经取消。"
  en: "{id} is in the inventory but not in the drawing, and may be gone."
advice.stale:
  zh: "若已取消，请从记录中删去；接闪杆和接闪线也可加 --prune。"
  en: "If it is gone, delete it; --prune deletes such rods and wires."
doubt.left_building:
  zh: "{id} 不在{building}的轮廓内，记录中却仍在该建筑物上。"
  en: "{id} is outside {building}, on which the inventory still has it."
advice.left_building:
  zh: "请核对其所在建筑物和高度。"
  en: "Check its building and its heights."
doubt.unidentified:
  zh: "此对象没有编号，也对不上记录中的任何一行，已新增为 {id}；它可能只是图例或剖面中的符号。"
  en: "This has no id and matches no row, so it was added as {id}; it may be only a symbol in a legend or a section."
advice.unidentified:
  zh: "是实物的请注明编号；否则请删去该行，并用 --window 或 --map 排除它。"
  en: "If it is real, give it an id; if not, delete its row and leave it out with --window or --map."
doubt.overlap:
  zh: "此接闪杆与另一支重合而属性不同，两支都已读入。"
  en: "This rod lies on another with other attributes, and both were taken."
advice.overlap:
  zh: "请删去多余的一支。"
  en: "Erase the one that is not meant."
doubt.hidden:
  zh: "已冻结或关闭的图层 {layers} 上有室外设施，未读取。"
  en: "Fixtures on the frozen or switched-off layers {layers} were not read."
advice.hidden:
  zh: "属于本设计的请打开图层；否则请在 --map 中设为 ignored。"
  en: "If they belong to the design, show the layers; if not, make them ignored with --map."
doubt.custom:
  zh: "{count} 个天正或其他自定义对象无法读取（图层 {layers}）。"
  en: "Custom objects of 天正 (TArch) or the like cannot be read ({count}, on {layers})."
advice.custom:
  zh: "请在天正中用“整图导出”（TSAVEAS）导出为天正 3 格式，或用“分解对象”，再存为 DXF。"
  en: "Export the drawing as T3 with TSAVEAS, or explode them, then save it as DXF."
doubt.external:
  zh: "“{block}”是外部参照或缺少定义的图块，其内容未读取。"
  en: "“{block}” is an external reference or an undefined block, and its contents were not read."
advice.external:
  zh: "请在 CAD 中绑定（XREF → 绑定）后重新导出。"
  en: "Bind it in CAD (XREF, Bind) and export again."
doubt.repaired:
  zh: "图纸有损坏，已尽量修复后读取，可能有遗漏。"
  en: "The drawing is damaged and was read as far as it could be repaired."
advice.repaired:
  zh: "请在 CAD 中用 RECOVER 命令修复后重新导出。"
  en: "Run RECOVER in CAD and export it again."
doubt.unreadable:
  zh: "无法从 {kind} 图元读取{table}。"
  en: "{table} cannot be read from a {kind} entity."
advice.unreadable:
  zh: "请改用图块、圆或多段线。"
  en: "Use a block, a circle or a polyline."
doubt.bare_layer:
  zh: "图层 {layer} 上有图形，却未识别出对象。"
  en: "The layer {layer} is drawn on but gave no thing."
advice.bare_layer:
  zh: "请改用图块、圆或闭合多段线。"
  en: "Use blocks, circles or closed polylines."
doubt.no_conductors:
  zh: "记录中有 {id} 的{field}，图中的这座建筑物上却没有画相应的导体。"
  en: "The inventory gives {id} its {field}, but the drawing shows no such conductors on that building."
advice.no_conductors:
  zh: "请补画，或改正记录。"
  en: "Draw them, or correct the inventory."
doubt.loose_down:
  zh: "{id} 有 {count} 根引下线没有接到接闪带上。"
  en: "Down conductors of {id} do not meet the roof tape ({count})."
advice.loose_down:
  zh: "请把接闪带画到每根引下线处。"
  en: "Draw the tape to each down conductor."
doubt.open_ring:
  zh: "图中的接地线没有围绕 {id} 闭合成环。"
  en: "The drawn earth conductors do not close in a ring round {id}."
advice.open_ring:
  zh: "请补全环形接地体，或改正记录中接地体的类型。"
  en: "Close the ring, or correct the electrode's kind in the inventory."
doubt.no_links:
  zh: "图中没有 {id} 与基础之间的连接线。"
  en: "The drawing shows no links between {id} and the foundation."
advice.no_links:
  zh: "请从环形接地体到建筑物轮廓画出每条连接线。"
  en: "Draw each link from the ring to the building's outline."
doubt.uneven_links:
  zh: "{id} 的连接点中，最大间距是平均间距的 {ratio} 倍，是否算均匀须由设计人员确认。"
  en: "The widest gap between the links of {id} is {ratio} times the mean; the designer must say whether that is even."
advice.uneven_links:
  zh: "请调整连接点，或在记录中改填。"
  en: "Move the links, or correct the answer in the inventory."
doubt.link_count:
  zh: "{id} 与基础之间画了 {drawn} 条连接线，记录中却有 {listed} 条。"
  en: "{id} is drawn with {drawn} links to the foundation, but the inventory lists {listed}."
advice.link_count:
  zh: "请改为一致。"
  en: "Make them agree."
doubt.far_terminal:
  zh: "端子 {id} 是为 {rod} 预留的，图中却相距 {distance} m。"
  en: "The terminal {id} is reserved for {rod}, but is drawn {distance} m from it."
advice.far_terminal:
  zh: "请把端子移近，或改正其服务对象。"
  en: "Move it closer, or correct what it is reserved for."
