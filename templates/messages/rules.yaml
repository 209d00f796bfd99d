no_folder: {zh: 找不到这个规则目录。请给出存放 .yaml 规则文件的目录。, en: There is no such folder of rules. Give the folder that holds the .yaml rule files.}
no_files: {zh: 目录中没有 .yaml 规则文件（不查找子目录）。请给出直接存放规则文件的目录。, en: The folder holds no .yaml rule file (subfolders are not searched). Give the folder that holds the files.}
format: {zh: "文件的格式为 {found}，本版本只能读取格式 {newest}。请升级 lpsaudit。", en: "The file has format {found}; this version reads format {newest}. Upgrade lpsaudit."}
lacks: {zh: "缺少 {keys}。请补上。", en: "Lacks {keys}. Add it."}
unknown_key: {zh: "此处不能使用“{key}”。{hint}", en: "There is no key “{key}” here.{hint}"}
wrong_kind_of_rule: {zh: "此处不能使用 {key}：有 doubt_if 的规则不用 level、require、deferred 和 empty，其他规则不用 doubts。", en: "{key} does not belong here: a rule with doubt_if has no level, require, deferred or empty, and no other rule has doubts."}
not_one_of: {zh: "{key} 只能是：{words}。", en: "{key} must be one of: {words}."}
wrong_shape: {zh: "{key} 的写法不对，应为{shape}。", en: "{key} has the wrong shape; it must be {shape}."}
shape.*: each shape that a value of a rule file may need
shape.name: {zh: 由英文字母和数字组成的名称（定义和参数用小写字母及下划线）, en: a name of ASCII letters and digits (lower case with underscores for definitions and parameters)}
shape.string: {zh: 非空文本（含冒号或以方括号开头的表达式须加引号）, en: a text that is not empty (quote an expression that holds a colon or starts with a bracket)}
shape.object: {zh: "“键: 值”形式的映射", en: a mapping of keys to values}
shape.range: {zh: "不带单位的两个数，如 [0, 30]", en: "two figures without a unit, such as [0, 30]"}
shape.array: {zh: 列表, en: a list}
shape.other: {zh: docs/rule-packs.md 所述的形式, en: as docs/rule-packs.md describes}
value_or_cases: {zh: 定义须有 value 或 cases，且只能有其一。, en: A definition needs either value or cases.}
no_such_field: {zh: "没有字段 {path}。请写成“表.字段”。", en: "There is no field {path}. Write table.field."}
not_constant: {zh: "参数值“{text}”不是常量。请写一个带单位的数，或 true、false。", en: "The parameter value “{text}” is not a constant. Write a figure with its unit, true or false."}
no_parameter: {zh: "没有名为“{name}”的参数。{hint}运行 lpsaudit rules list 可查看全部参数。", en: "There is no parameter “{name}”.{hint} lpsaudit rules list shows them all."}
overridden_twice: {zh: "参数“{name}”已被 {pack} 改写。请只保留一处。", en: "{pack} already overrides “{name}”. Keep only one."}
pack_twice: {zh: "已有编号为“{id}”的规则包。追加的规则包不能替换它，请换一个 id。", en: "There is already a pack “{id}”, and an added pack cannot replace it. Choose another id."}
header_twice: {zh: "一个目录只能有一个 pack，另一个在 {other}。", en: "A folder has one pack header, and there is another at {other}."}
no_header: {zh: "含有规则的目录须有 pack: {{id, standard, title}}，说明规则出自哪项标准。", en: "A folder with rules needs pack: {{id, standard, title}}, to say which standard they come from."}
rule_twice: {zh: "规则“{id}”已在 {other} 定义。请换一个 id。", en: "The rule “{id}” is already at {other}. Choose another id."}
not_rows: {zh: "for 须给出对象，“{text}”不是。请写表名或筛选式。", en: "for must give rows, and “{text}” does not. Name a table or a selection."}
no_empty: {zh: "请用 empty 说明没有对象时如何判定：breach、unknown 或 not_applicable。", en: "Say with empty what it means if there is nothing to check: breach, unknown or not_applicable."}
cannot_report: {zh: 只有带 label 的台站级定义才能使用 report。, en: Only a labelled definition of the station can have report.}
bad_placeholder: {zh: "fix 中只能使用 {known} 和对象的字段或定义；花括号本身请连写两个。", en: "A fix can use only {known} and its subject's fields and definitions; double a brace that is meant as text."}
lone_brace: {zh: "句子中的花括号不成对。请补全；花括号本身请连写两个。", en: "A brace in the sentence has no partner. Add it, or double a brace that is meant as text."}
no_such_limit: {zh: "本规则及其所用定义中没有“{text} 某个数值”这样的比较。请照抄比较式的左边和比较符；限值是定义或参数的，请直接写它的名称。", en: "Neither the rule nor its definitions compare “{text}” with a figure. Copy the comparison's left side and sign; if the limit is a definition or a parameter, give its name instead."}
no_such_condition: {zh: "require 中没有以“{text}”开头的条件。请照抄该条件的开头。", en: "No condition of require starts with “{text}”. Copy the start of the condition."}
clause_unregistered: {zh: "条款登记表中没有 {clause}。请在 clauses 中补上。", en: "The clause register lacks {clause}. Add it to clauses."}
clause_twice: {zh: "条款 {clause} 登记了不止一次。请只保留一条。", en: "Clause {clause} is registered more than once. Keep one entry."}
clause_state: {zh: "条款 {clause} 登记为 {said}，但按其规则应为 {state}。请补上规则或更正登记。", en: "Clause {clause} is registered as {said}, but its rules make it {state}. Add the rule or correct the entry."}
no_rule: {zh: "没有编号为“{id}”的规则。{hint}运行 lpsaudit rules list 可查看全部规则。", en: "There is no rule “{id}”.{hint} lpsaudit rules list shows them all."}
no_example_base: {zh: 规则带有示例，请在 pack 中用 examples_from 指明示例所依据的台站文件。, en: The rule has examples; name the inventory that they change with examples_from in the pack header.}
example_failed: {zh: "{id}：示例应得 {wanted}，实得 {got}。", en: "{id}: the example expects {wanted} but gives {got}."}
