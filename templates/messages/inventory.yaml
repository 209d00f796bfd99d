# Values
"yes": {zh: 是, en: "yes"}
"no": {zh: 否, en: "no"}
none: {zh: 无, en: none}
offsite: {zh: 站外, en: offsite}
roof: {zh: 屋面, en: roof}
grade_1: {zh: 一等, en: grade 1}
grade_2: {zh: 二等, en: grade 2}
grade_3: {zh: 三等, en: grade 3}

# Places
row: {zh: "{table}“{id}”", en: "{table} “{id}”"}
row_without_id: {zh: "{table}中的一行", en: "a row of {table}"}
field: {zh: "{row}的“{label}”（{name}）", en: "{row}, {name} ({label})"}
field_by_name: {zh: "{row}的“{name}”", en: "{row}, {name}"}

# The file
unknown_suffix:
  zh: 不支持这种文件。台站清单的扩展名应为：{suffixes}。
  en: "This kind of file is not supported. An inventory ends in one of: {suffixes}."
empty:
  zh: 文件是空的。可用 lpsaudit init 生成一份台站清单再填写。
  en: The file is empty. lpsaudit init writes an inventory to fill in.
not_an_inventory:
  zh: "这不是台站清单：其中应有“station:”一节（冒号用半角）。可用 lpsaudit init 生成一份再填写。"
  en: "This is not an inventory, which has a “station:” section. lpsaudit init writes one to fill in."
newer_format:
  zh: 此文件的格式版本（format）是 {format}，本程序只能读到版本 {known}。请升级 lpsaudit。
  en: The file is in format {format}, and this version reads up to format {known}. Upgrade lpsaudit.
bad_format:
  zh: "“{format}”不是格式版本号。请写“format: {known}”。"
  en: "“{format}” is not a format number. Write “format: {known}”."
too_many_rows:
  zh: 超过 {limit} 行的上限。请每个台站用一个文件。
  en: The file is over the limit of {limit} rows. Keep to one station a file.
too_many_problems:
  zh: 已发现 {limit} 处问题，其余未再检查。请先改正以上各处。
  en: Checking stopped after {limit} faults. Mend those above first.

# Tables and rows
no_station:
  zh: "缺少台站（station）一节。至少要填写台站编号，如“station: {{id: qingshan}}”。"
  en: "The station section is missing. It needs at least an id, as in “station: {{id: qingshan}}”."
unknown_table: {zh: "没有“{name}”这一节。{mend}", en: "There is no section “{name}”.{mend}"}
mend_tables: {zh: "可用的有：{tables}。若它由规则包声明，请用 --rules 给出该规则包。", en: " The sections are: {tables}. If a rule pack declares it, give that pack with --rules."}
not_a_record:
  zh: "{table} 只有一条记录，应直接写“字段: 值”，前面不加“-”；未查请删去这一节。"
  en: "{table} is one record: write “field: value” under it, with no “-”. Leave it out if it was not surveyed."
not_a_table:
  zh: "{table} 应是列表，每行以“- ”开头；一个也没有请写 []，未查请删去这一节。"
  en: "{table} is a list, with “- ” before each row. Write [] if there are none; leave it out if it was not surveyed."
not_a_row:
  zh: "{table} 中的“{typed}”不是一行记录。请写成“- {{id: …}}”，或删去它。"
  en: "“{typed}” in {table} is not a row. Write “- {{id: …}}”, or delete it."
unknown_field: {zh: "{row}没有“{name}”这个字段。{mend}", en: "{row}: there is no field “{name}”.{mend}"}
mend_fields: {zh: "可用的有：{fields}。其他内容请写在 note 中。", en: " The fields are: {fields}. Put anything else in the note."}
mend_comma:
  zh: 在花括号内，逗号会截断前一个值；含逗号的值请加引号。
  en: " Inside braces a comma ends the value before it: put quotes round a value that holds one."
mend_colon: {zh: 冒号请用半角，并在其后留一个空格。, en: " Use a half-width colon with a space after it."}
bad_value: {zh: "{place}填的是“{typed}”：{cause}", en: "{place} is “{typed}”. {cause}"}
missing: {zh: "{place}未填。此项必填，请补上。", en: "{place} is missing. It is required: fill it in."}

# Ids and references
duplicate_id:
  zh: 编号“{id}”重复，已用于 {first}。编号在全站不能重复，请改掉一个。
  en: The id “{id}” is already used at {first}. Ids are unique in the whole station, so change one.
reserved_id:
  zh: “{id}”有专门的含义，不能用作编号。请换一个。
  en: “{id}” has a meaning of its own and cannot be an id. Choose another.
dangling:
  zh: "{place}填的是“{id}”：没有这个编号。{guess}请改正编号，或补上它所指的一行。"
  en: "{place} is “{id}”, but nothing has that id.{guess} Correct the id, or add the row that it names."
wrong_target:
  zh: "{place}填的是“{id}”：它属于{table}。请填写{allowed}中的编号。"
  en: "{place} is “{id}”, which is in {table}. Give an id from {allowed}."

# Contradictions
same_ends:
  zh: “{id}”的两端（from、to）都是“{end}”。请改正其中一端。
  en: “{id}” has “{end}” at both ends (from and to). Correct one of them.
rod_upside_down:
  zh: 接闪杆“{id}”的杆顶高度（top）{top} 不高于杆底高度（base）{base}。两者都自地面起算，杆顶高度不是杆长。
  en: Rod “{id}” has its top at {top}, not above its base at {base}. Both are heights above the ground; top is not the rod's length.
wire_without_length:
  zh: 接闪线“{id}”的起点（start）与终点（end）相同。请改正其中一个。
  en: Wire “{id}” has the same start and end. Correct one of them.
feeder_loop:
  zh: 配电线路（{feeders}）构成环路：{path}。每条线路应由电源端（from）指向负载端（to），请核对方向；若是不间断电源回送，请将它列为设备，用途（role）填“不间断电源”。
  en: "The feeders {feeders} form a loop: {path}. Each runs from its source to its load, so check their directions. If a UPS feeds power back, list it as equipment with the role ups."

# Amendments
no_such_row: {zh: "没有编号为“{id}”的一行。{guess}", en: "No row has the id “{id}”.{guess}"}
bad_path: {zh: "“{path}”应写成“编号.字段”。{guess}", en: "“{path}” should have the form “id.field”.{guess}"}
cannot_add: {zh: "“{name}”不是可以添加行的列表。{guess}", en: "“{name}” is not a list that rows can be added to.{guess}"}
unlike: {zh: "“{id}”不在 {table} 中，不能作为 like 的样板。", en: "“{id}” is not in {table}, so a new row there cannot be like it."}
doubt_advice:
  zh: 核实后改正，并删去该存疑项
  en: Check and correct it, then delete the doubt
doubtful_text: {zh: "写的是“{typed}”，{cause}", en: "It says “{typed}”: {cause}"}
material_against_size:
  zh: 材料与规格两栏不一致：“{one}”与“{other}”
  en: "The material and the size disagree: “{one}” and “{other}”"
mend_material:
  zh: 核对实物，使材料与规格两栏一致
  en: Look at the conductor, and make its material and its size agree
