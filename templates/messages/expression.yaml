too_long: {zh: "表达式超过 {limit} 个字符。请用 define 拆成几个有名字的部分。", en: "The expression is longer than {limit} characters. Split it into named parts with define."}
too_deep: {zh: "表达式嵌套超过 {limit} 层。请用 define 拆成几个有名字的部分。", en: "The expression nests deeper than {limit} levels. Split it into named parts with define."}
chain_too_long: {zh: 定义之间的引用层次过多。请合并其中一些。, en: Too many definitions rest on one another. Merge some of them.}
unreadable: {zh: "表达式从“{text}”起无法识别。请使用半角符号，比较写作 >=、<=、==、!=。", en: "The expression cannot be read from “{text}” on. Use plain signs; comparisons are >=, <=, == and !=."}
unexpected: {zh: "表达式中不应出现“{text}”。请检查它前面是否漏了运算符、逗号或括号。", en: "“{text}” is not expected here. Look for a missing operator, comma or bracket before it."}
expected: {zh: "表达式缺少“{mark}”。", en: "The expression lacks “{mark}”."}
ends_early: {zh: 表达式没有写完。, en: The expression ends too early.}
unknown_unit: {zh: "“{text}”不是规则中可用的单位。可用的有：{units}", en: "“{text}” is not a unit that rules can use. These are: {units}"}
unknown_name: {zh: "此处没有名为“{name}”的字段、定义或函数。{hint}", en: "There is no field, definition or function “{name}” here.{hint}"}
unknown_table: {zh: "没有名为“{name}”的表。{hint}", en: "There is no table “{name}”.{hint}"}
unknown_choice: {zh: "“{name}”不是该字段的可选值。{hint}可选值：{known}。", en: "“{name}” is not a choice of this field.{hint} The choices are: {known}."}
name_taken: {zh: "{table} 中已有名为“{name}”的字段或定义。请换一个名字。", en: "{table} already has a field or definition “{name}”. Choose another name."}
circular: {zh: "定义“{name}”引用了它自身。请去掉循环引用。", en: "The definition “{name}” rests on itself. Break the loop."}
needs_length: {zh: "“{text}”需要长度单位，例如 mm。", en: "“{text}” needs a unit of length, such as mm."}
dimensions: {zh: "量纲不符：“{text}”是{found}，此处需要{wanted}。请写上相应的单位。", en: "Clash of dimensions: “{text}” is {found}, where {wanted} is needed. Give it a matching unit."}
wrong_type: {zh: "类型不符：“{text}”是{found}，此处需要{wanted}。", en: "Wrong type: “{text}” is {found}, where {wanted} is needed."}
mixed_types: {zh: "“{name}”在{found}的各表中类型不同。请分表书写。", en: "“{name}” differs in type between the tables of {found}. Treat each table apart."}
no_such_relation: {zh: "“{text}”是{found}，不能用 {relation} 比较。列表请用 in，电压请用 .ac 或 .dc，截面和网格请用 >= 或 <=。", en: "“{text}” is {found}, which {relation} cannot compare. Use in for lists, .ac or .dc for voltages, >= or <= for sections and meshes."}
needs_fold: {zh: "“{text}”对多行取值。请写成 all(x in 列表: …)、sum(x in 列表: …) 等形式。", en: "“{text}” asks many rows at once. Write all(x in list: …), sum(x in list: …) or the like."}
needs_over: {zh: "{name} 的写法是 {name}(x in 列表: 表达式)。", en: "Write {name}(x in list: expression)."}
needs_criteria: {zh: "筛选的写法是 {name}(字段: 值, …)。", en: "Write {name}(field: value, …)."}
not_a_criterion: {zh: "不能按“{name}”筛选。请改用 select(x in 列表: 条件)。", en: "Rows cannot be looked up by “{name}”. Use select(x in list: condition)."}
argument_count: {zh: "{name} 需要 {wanted} 个参数。", en: "{name} takes {wanted} argument(s)."}

kind.*: each kind of a type
kind.boolean: {zh: 条件, en: a condition}
kind.number: {zh: 数值, en: a figure}
kind.text: {zh: 文本, en: a text}
kind.date: {zh: 日期, en: a date}
kind.choice: {zh: 选项, en: a choice}
kind.row: {zh: 对象, en: a row}
kind.section: {zh: 截面规格, en: a section}
kind.mesh: {zh: 网格尺寸, en: a mesh}
kind.voltage: {zh: 交直流电压, en: an AC or DC voltage}
kind.geometry: {zh: 几何数据, en: geometry}
kind.list: {zh: "{kind}的列表", en: "a list, each {kind}"}
