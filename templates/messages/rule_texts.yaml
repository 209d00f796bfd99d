help.list: {zh: 列出全部规则和可改写的参数, en: List the rules and the parameters that can be overridden}
help.show: {zh: 显示一条规则及其依据的定义和示例, en: Show a rule with its definitions and examples}
help.coverage: {zh: 逐条列出标准的条款及核查方式, en: List every clause and how it is checked}
help.test: {zh: 运行规则自带的示例, en: Run the rules' examples}
help.id: {zh: 规则编号（见 rules list），或条款号（如 6.8）, en: "A rule's id, as rules list shows it, or a clause such as 6.8"}
help.folder: {zh: 要测试的规则包目录；省略则测试全部规则, en: "The pack to test; without it, every rule"}

column.*: each column of the tables of `lpsaudit rules`
column.id: {zh: 编号, en: Id}
column.clause: {zh: 条款, en: Clause}
column.level: {zh: 程度, en: Level}
column.title: {zh: 内容, en: Subject}
column.name: {zh: 参数, en: Parameter}
column.value: {zh: 取值, en: Value}
column.origin: {zh: 来源, en: Origin}
column.state: {zh: 核查方式, en: How it is checked}
column.limits: {zh: 未核查之处, en: What is not checked}

state.*: each state of a clause in a register
state.computed: {zh: "计算判定（{count} 条规则）", en: "computed (rules: {count})"}
state.attested: {zh: "依据填报（{count} 条规则）", en: "attested (rules: {count})"}
state.realised: {zh: "由 {by} 落实", en: "realised by {by}"}
state.no_requirement: {zh: 非要求性条款, en: not a requirement}

parameters: {zh: 参数（可在规则包的 overrides 中改写）, en: Parameters (a pack can change them under overrides)}
assumed: {zh: 假定值, en: assumed}
standard: {zh: 标准规定, en: the standard}
clause: {zh: "{standard} 第 {clauses} 条，“{level}”", en: "{standard}, clause {clauses}, “{level}”"}
reading: {zh: 对条文的理解, en: How the clause is read}
logic: {zh: 判定逻辑, en: Logic}
definitions: {zh: 所用定义, en: Definitions used}
fix: {zh: 整改措施, en: Fix}
examples: {zh: 示例, en: Examples}
untested: {zh: "{source}: {id} 没有示例。请至少加上符合、不符合和缺资料各一例。", en: "{source}: {id} has no examples. Add at least a pass, a breach and one with data missing."}
tested: {zh: "{rules} 条规则：示例通过 {passed} 个，未通过 {failed} 个", en: "{rules} rules: {passed} examples right, {failed} wrong"}
