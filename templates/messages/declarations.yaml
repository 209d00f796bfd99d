# Faults in the units, tables and fields that a pack declares.
no_header: {zh: "声明表、字段或单位的目录须有 pack: {{id, standard, title}}。", en: "A folder that declares tables, fields or units needs pack: {{id, standard, title}}."}
unknown_word: {zh: "此处不能使用“{word}”。{hint}可用的有：{known}。", en: "“{word}” is not known here.{hint} These are: {known}."}
name_taken: {zh: "名称“{name}”已被使用。请换一个名称；给已有的表增加字段，请写在 fields 下。", en: "The name “{name}” is taken. Choose another; to add fields to an existing table, write them under fields."}
label_taken: {zh: "{name} 的 label 与 {other} 的相同，工作簿中无法区分。请换一个 label。", en: "{name} has the same label as {other}, and a workbook could not tell them apart. Choose another label."}
bad_sheet_title: {zh: "表的 label“{label}”不能用作工作表名称。请写在 31 个字符以内，不含 [ ] : * ? / \\，不以 # 或 ' 开头，不以 ' 结尾。", en: "The label “{label}” cannot be the title of a sheet. Keep it within 31 characters, without [ ] : * ? / \\, with no # or ' first and no ' last."}
field_lacks: {zh: "字段 {name} 缺少 {keys}。请补上。", en: "The field {name} lacks {keys}. Add it."}
key_of_other_kind: {zh: "kind 为 {kind} 的字段不能使用 {key}。请删去，或改用其他 kind。", en: "A field of the kind {kind} takes no {key}. Remove it, or choose another kind."}
common_field: {zh: "每张表都自带 {name} 字段，只能改写它的 label 和 hint。", en: "Every table has the field {name} already; only its label and hint can be changed."}
newly_required: {zh: "给已有的表增加的字段 {name} 不能是必填的，否则已有的台站文件将无法打开。请删去 required；未填的字段会列为待判定。", en: "{name} is added to an existing table and cannot be required, or existing inventories would not open. Remove required; a blank field is reported as undecided."}
not_degrees: {zh: 方位角和经纬度的 unit 须为 °。, en: "The unit of a bearing, latitude or longitude must be °."}
empty_range: {zh: "range 须先写下限、再写更大的上限，如 [0, 30]。", en: "A range gives the least figure and then a greater one, such as [0, 30]."}
blank_choice: {zh: "“{word}”在台站文件中表示“未填”，不能用作选项。请换一个词。", en: "In an inventory “{word}” means that nothing was filled in, so it cannot be a choice. Choose another word."}
ambiguous_choice: {zh: "“{word}”同时表示两个选项。请只保留一处。", en: "“{word}” names two choices. Keep it for one."}
bad_symbol: {zh: "“{symbol}”不能用作单位符号。请以字母、% 或 ° 开头，不含空格，如 kPa、kg/m。", en: "“{symbol}” cannot be the symbol of a unit. Begin with a letter, % or °, and use no spaces, as in kPa or kg/m."}
unit_exists: {zh: "“{symbol}”已是内置单位 {known}。请删去这条声明，直接使用 {known}。", en: "“{symbol}” is the built-in unit {known}. Remove the declaration and use {known}."}
bad_size: {zh: "单位的大小“{size}”写法不对。请写已知单位的倍数，如 1000 Pa；全新的物理量写 base。", en: "“{size}” is not the size of a unit. Write a multiple of a known unit, such as 1000 Pa, or base for a new kind of quantity."}
built_in_label: {zh: "内置{label}", en: "built-in {label}"}
