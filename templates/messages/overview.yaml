heading: {zh: 台站审核情况汇总, en: Overview of the stations}
none: {zh: 无。, en: None.}
repeated_ids:
  zh: 以下台站编号出现在多份记录中，每份记录各计一次：{ids}
  en: "These station ids are in more than one file, and each file is counted: {ids}"
added_packs: {zh: "本次审核追加了规则包：{packs}", en: "Rule packs were added for this audit: {packs}"}
more_problems: {zh: "另有 {count} 处，单独审核此文件可查看全部。", en: "And {count} more; audit the file on its own to see them all."}

verdict.*: each verdict
verdict.non_compliant: {zh: 不符合, en: not compliant}
verdict.incomplete: {zh: 资料不全, en: incomplete}
verdict.compliant: {zh: 符合, en: compliant}

title.stations: {zh: 各站结论, en: Stations by verdict}
title.bad_files: {zh: 未能审核的文件, en: Files not audited}
title.breaches: {zh: 常见问题, en: Commonest breaches}
title.doubts: {zh: 记录存疑, en: Records in doubt}
title.overdue: {zh: 超期未检, en: Overdue tests}

remark.stations: {zh: 问题多的在前；“资料不全”不等于符合。点击站名可打开报告。, en: "Worst first; “incomplete” is not a pass. A station's name opens its report."}
remark.bad_files: {zh: 这些文件没有结论，也未计入其他各表。, en: These files have no verdict and are in none of the other tables.}
remark.breaches: {zh: 按涉及的台站数排列。“应”条款必须整改，“宜”条款建议整改。, en: "By the number of stations. A “shall” must be put right; a “should” is advised."}
remark.doubts: {zh: 核实之前，以这些记录为依据的条款不能判定。, en: "Until these are settled, what rests on them cannot be decided."}
remark.overdue.given: {zh: "基准日 {day}（指定）：{earliest} 之前的检测为超期。", en: "As of {day}, as given: a test before {earliest} is overdue."}
remark.overdue.latest: {zh: "基准日 {day}（各站最近的检测日期）：{earliest} 之前的检测为超期。", en: "As of {day}, the latest inspection: a test before {earliest} is overdue."}
remark.overdue.none: {zh: 各站均无检测日期，无法判断是否超期；可用 --as-of 指定基准日。, en: "No inspection has a date, so no test can be judged overdue. Give --as-of."}

test.*: each state of an overdue test
test.breach: {zh: "检测时已不符合。{detail}", en: "A breach at the inspection: {detail}"}
test.unrecorded: {zh: 未填写日期，无法判断, en: "No date was recorded, so it is not known"}
test.lapsed: {zh: "到基准日已超期（早于 {earliest}）", en: "Overdue by now (before {earliest})"}

column.*: each column of its tables
column.station: {zh: 台站, en: Station}
column.verdict: {zh: 结论, en: Verdict}
column.grade: {zh: 防雷等级, en: Grade}
column.date: {zh: 检测日期, en: Date}
column.fail: {zh: 不符合, en: Failed}
column.warn: {zh: 建议整改, en: Warned}
column.unknown: {zh: 待判定, en: Undecided}
column.file: {zh: 文件, en: File}
column.problem: {zh: 原因, en: Cause}
column.doubt: {zh: 存疑之处, en: Doubt}
column.advice: {zh: 核实方法, en: How to settle it}
column.clause: {zh: 条款, en: Clause}
column.level: {zh: 级别, en: Level}
column.item: {zh: 检测内容, en: Item}
column.stations: {zh: 台站数, en: Stations}
column.findings: {zh: 项数, en: Findings}
column.test: {zh: 项目, en: Test}
column.last_done: {zh: 最近一次, en: Last done}
column.state: {zh: 情况, en: State}
