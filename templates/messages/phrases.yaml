# The pieces that found and required texts are built from.
"yes": {zh: 是, en: "yes"}
"no": {zh: 否, en: "no"}
none: {zh: 无, en: none}
present: {zh: 有, en: present}
not_given: {zh: 未填写, en: not given}
unknown: {zh: 未知, en: not known}
and: {zh: ；, en: "; "}
comma: {zh: ，, en: ", and "}
after_subject: {zh: "", en: " "}
as_well: {zh: ，且, en: " and "}
or: {zh: "{first}或{last}", en: "{first} or {last}"}
or_word: {zh: 或, en: " or "}
or_spaced: {zh: " 或 ", en: " or "}
bracketed: {zh: "（{text}）", en: "({text})"}
or_else: {zh: ，或, en: ", or "}
and_more: {zh: "{names}等 {count} 项", en: "{names}, … ({count} in all)"}
labelled: {zh: "{label}：{text}", en: "{label}: {text}"}
aside: {zh: "{text}（{aside}）", en: "{text} ({aside})"}
owned: {zh: "{owner}的{label}", en: "{label} of {owner}"}
short_by: {zh: "{text}，差 {amount}", en: "{text}, short by {amount}"}
over_by: {zh: "{text}，超出 {amount}", en: "{text}, over by {amount}"}
includes: {zh: "含 {value}", en: "includes {value}"}
excludes: {zh: "不含 {value}", en: "without {value}"}
among: {zh: "属于{things}", en: "among {things}"}
not_among: {zh: "不属于{things}", en: "not among {things}"}

relation.*: == and !=
relation.==: {zh: "{value}", en: "{value}"}
relation.!=: {zh: "不是{value}", en: "not {value}"}
date.*: each ordering
date.<: {zh: "早于 {value}", en: "before {value}"}
date.<=: {zh: "不晚于 {value}", en: "no later than {value}"}
date.>: {zh: "晚于 {value}", en: "after {value}"}
date.>=: {zh: "不早于 {value}", en: "no earlier than {value}"}
grade.*: each ordering
grade.<: {zh: "高于{value}", en: "stricter than {value}"}
grade.<=: {zh: "不低于{value}", en: "{value} or stricter"}
grade.>: {zh: "低于{value}", en: "more lenient than {value}"}
grade.>=: {zh: "不高于{value}", en: "{value} or more lenient"}

aspect.*: each figure of a section or a voltage
aspect.area: {zh: "{whole}", en: "{whole}"}
aspect.width: {zh: 扁导体宽度, en: width of the flat conductor}
aspect.thickness: {zh: 扁导体厚度, en: thickness of the flat conductor}
aspect.diameter: {zh: 圆导体直径, en: diameter of the round conductor}
aspect.ac: {zh: "{whole}", en: "{whole}"}
aspect.dc: {zh: "{whole}（折合直流）", en: "{whole} as DC"}

over.*: each function over a list
over.any: {zh: "{things}中有一项满足{each}", en: "one of {things} meets {each}"}
over.all: {zh: "{things}均满足{each}", en: "all {things} meet {each}"}
over.select: {zh: "{things}中符合条件者", en: "selected {things}"}
over.conforming: {zh: "{things}中合格者", en: "conforming {things}"}
over.sum: {zh: "{things}的{each}合计", en: "total {each} of {things}"}
over.min: {zh: "{things}的{each}最小值", en: "least {each} of {things}"}
over.max: {zh: "{things}的{each}最大值", en: "greatest {each} of {things}"}

given: {zh: "已填写{a}", en: "{a} is given"}
open_ended: {zh: "{a}只有下限", en: "{a} has no upper bound"}
exists: {zh: "有{a}", en: "there is {a}"}
count: {zh: "{a}的数量", en: "number of {a}"}
abs: {zh: "|{a}|", en: "|{a}|"}
min: {zh: "{a} 与 {b} 的较小者", en: "the lesser of {a} and {b}"}
max: {zh: "{a} 与 {b} 的较大者", en: "the greater of {a} and {b}"}
months_before: {zh: "{a}之前 {b} 个月", en: "{b} months before {a}"}
months_after: {zh: "{a}之后 {b} 个月", en: "{b} months after {a}"}
in_year_of: {zh: "{b}当年的{a}", en: "{a} in the year of {b}"}
