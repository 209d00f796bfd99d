option.old: {zh: 上次的台站记录，或保存的 result.json, en: "The earlier inventory, or its stored result.json"}
option.new: {zh: 本次的台站记录，或保存的 result.json, en: "The later inventory, or its stored result.json"}

not_json:
  zh: 审核结果不是完整的 JSON，可能被截断或改动过。请重新生成，或改用当时的台站记录。
  en: This result is not whole JSON; it may have been cut short or edited. Make it again, or give that year's inventory.
several:
  zh: 这是一批台站的结果，而对比只针对一个台站。请改用该站的 result.json 或台站记录。
  en: This is a list of results, and a comparison is of one station. Give that station's result.json or inventory.
newer_format:
  zh: 此结果的格式为 {format}，本版本只能读取格式 {known}。请升级 lpsaudit，或改用当时的台站记录。
  en: This result has format {format}, and this version reads format {known}. Upgrade lpsaudit, or give that year's inventory.
invalid:
  zh: 这不是 lpsaudit audit 生成的完整结果：{field} 处有误（{cause}）。请重新生成，或改用当时的台站记录。
  en: "This is not a whole result of lpsaudit audit: {field} is wrong ({cause}). Make it again, or give that year's inventory."
altered:
  zh: 此结果的结论、计数与各项判定不一致，可能被改动过。请重新生成，或改用当时的台站记录。
  en: The verdict and counts of this result do not match its findings; it may have been edited. Make it again, or give that year's inventory.

cause.*: each code of why a breach is not verified
cause.design_stage: {zh: 本次记录为设计阶段，图纸不能证明现场已整改。, en: "This record is of the design stage, and a design does not show that work was done."}
cause.rule_gone: {zh: 本次审核未执行这条规则（规则包、台站类型或适用标准有变）。, en: "This audit did not apply the rule: the packs, the station's type or its standards have changed."}
cause.rule_changed:
  zh: 规则或其参数已改变。可用上次的台站记录代替 result.json，按同一规则对比。
  en: The rule or one of its parameters has changed. Give the earlier inventory, not its result, to judge both by the same rules.
cause.removed: {zh: "{id} 已从记录中删除。请到现场核实是否确已拆除。", en: "{id} is no longer in the record. Check on site that it was taken away."}
cause.renamed: {zh: "{id} 已不在记录中，可能改号或更换为 {new_id}。请核实是否为同一对象。", en: "{id} is no longer in the record, and may have been renamed or replaced as {new_id}. Check which."}
cause.reclassified: {zh: "{id} 的类别或用途被改写，适用的规则随之改变。", en: "{id} is now recorded as another kind of thing, so other rules apply to it."}
cause.blanked: {zh: "{id} 上次填写的“{fields}”本次留空。", en: "What was given for {id} is now blank: {fields}."}
cause.undecided: {zh: "本次无法判定。{detail}", en: "It could not be decided this time. {detail}"}
cause.regraded: {zh: 防雷等级降低，要求随之放宽。, en: "The station's grade is lower, and less is asked of it."}
cause.not_applicable: {zh: 这条规则本次不再适用于该对象，因此没有复查。, en: "The rule no longer applies to it, so it was not checked again."}
cause.limit_eased:
  zh: 改变的是限值：{label}为 {found}，仍达不到上次的要求（{required}）。
  en: "It is the limit that moved: {label} is {found}, which still misses the earlier requirement ({required})."
cause.disconnected: {zh: "与 {id} 相连的 {rows} 已删除或改接，且没有新的连接。", en: "{id} has lost {rows}, and nothing new is joined to it."}
cause.undeclared:
  zh: 未加载声明 {names} 的规则包，无法核对其改动。请用 --rules 给出该规则包。
  en: No loaded pack declares {names}, so changes to them cannot be weighed. Give their pack with --rules.
cause.no_work: {zh: 记录中没有能说明已整改的新增或改动。, en: Nothing was added to the record or changed in it that shows a repair.}

caution.*: each code of a caution
caution.other_station: {zh: "两份记录的台站编号不同（{old}、{new}），请确认是同一个台站。", en: "The stations' ids differ ({old}, {new}). Make sure that they are one station."}
caution.same_input: {zh: 两次审核的是同一份记录。, en: Both audits are of the same file.}
caution.dates_reversed: {zh: "本次日期（{new}）早于上次（{old}），两个文件的顺序可能颠倒了。", en: "The new date ({new}) is before the old one ({old}). The two files may be the wrong way round."}
caution.same_date: {zh: "两份记录的检测日期相同（{new}）。", en: "Both records have the same date ({new})."}
caution.undated: {zh: 有记录未填检测日期，无法核对先后。, en: "A record has no date, so their order cannot be checked."}
caution.other_grade: {zh: "防雷等级由{old}变为{new}。", en: "The grade has gone from {old} to {new}."}
caution.other_rules: {zh: 两次审核所用的规则或参数不完全相同。, en: The two audits did not use quite the same rules or parameters.}
caution.other_language: {zh: 保存的结果是英文的，其中的文字照原样引用。, en: "A stored result is in Chinese, and its words are quoted as they are."}
caution.undeclared:
  zh: 保存的结果中有未声明的字段（{names}），对比可能不完整。请用 --rules 给出当时的规则包。
  en: A stored result has fields that no loaded pack declares ({names}), so the comparison may be incomplete. Give their pack with --rules.

doubt.before: {zh: "上次的记录存疑：{doubt}。", en: "In doubt in the earlier record: {doubt}."}
doubt.after: {zh: "本次的记录存疑：{doubt}。", en: "In doubt in this record: {doubt}."}

heading: {zh: "{name}  与上次检测对比", en: "{name}  compared with the previous audit"}
section: {zh: 与上次检测对比, en: Comparison with the previous audit}
cautions: {zh: 请注意, en: Take note}
audit:
  zh: "{date}，{verdict}（不符合 {fail} 项，建议整改 {warn} 项，待判定 {unknown} 项），{file}"
  en: "{date}, {verdict} ({fail} failed, {warn} warned, {unknown} undecided), {file}"
totals:
  zh: 仍未整改 {open} 项，新增 {new} 项，未能核实 {unverified} 项，已整改 {closed} 项，趋近限值 {drifting} 项
  en: "{open} still open, {new} new, {unverified} not verified, {closed} closed, {drifting} drifting"
group.*: each group of a comparison
group.open: {zh: "仍未整改（{count} 项）", en: "Still open ({count})"}
group.new: {zh: "新增（{count} 项）", en: "New ({count})"}
group.unverified: {zh: "未能核实：不再报出，但不能算作已整改（{count} 项）", en: "Not verified: no longer reported, but not shown to be put right ({count})"}
group.closed: {zh: "已整改（{count} 项）", en: "Closed ({count})"}
group.drifting: {zh: "趋近限值：仍然符合，但余量明显减小（{count} 项）", en: "Drifting: still within the limit, but with much less room ({count})"}
group.trends: {zh: "逐年跟踪的读数：与上次不同的（{count} 项）", en: "Readings followed from year to year that have changed ({count})"}
doubted_reading: {zh: 读数存疑, en: in doubt}
assumption:
  zh: 假定：读数用去上次余量的 {share} 及以上，即列为趋近限值。此阈值由 lpsaudit 设定，不是标准的规定，不影响结论。
  en: "Assumption: a reading drifts if it has used up {share} or more of the headroom it had. This threshold is lpsaudit's, not a standard's, and changes no verdict."
no_finding: {zh: 无此项, en: no such finding}
no_date: {zh: 未填日期, en: no date}
no_grade: {zh: 未定, en: undecided}

column.*: each column of its tables
column.item: {zh: 检测内容, en: Item}
column.thing: {zh: 对象, en: Object}
column.measure: {zh: 测量项, en: Measure}
column.before: {zh: 上次, en: Before}
column.after: {zh: 本次, en: Now}
column.required: {zh: 标准要求, en: Required}
column.cause: {zh: 原因, en: Cause}
column.change: {zh: 变化, en: Change}
column.share: {zh: 余量用去, en: Headroom used}
