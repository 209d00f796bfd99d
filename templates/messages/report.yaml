# What an inspection and a design review word differently.
inspection.*: each name that `staged` is given
design.*: each name that `staged` is given
inspection.title: {zh: 雷电防护装置检测报告, en: Lightning Protection Inspection Report}
design.title: {zh: 雷电防护装置设计审核意见, en: Lightning Protection Design Review}
inspection.site_title: {zh: "{type}站检测报告", en: "{type} site inspection report"}
design.site_title: {zh: "{type}站选址审核意见", en: "{type} site review"}
inspection.subtitle: {zh: "{type}", en: "{type}"}
design.subtitle: {zh: "{type}　·　设计阶段，不作为验收依据", en: "{type} · design stage, not an acceptance"}
inspection.agency: {zh: 检测单位, en: Inspected by}
design.agency: {zh: 审核单位, en: Reviewed by}
inspection.date: {zh: 检测日期, en: Inspected on}
design.date: {zh: 审核日期, en: Reviewed on}
inspection.basis: {zh: 检测依据, en: Standards}
design.basis: {zh: 审核依据, en: Standards}
inspection.conclusion: {zh: 基本情况与检测结论, en: Particulars and conclusion}
design.conclusion: {zh: 基本情况与审核结论, en: Particulars and conclusion}
inspection.verdict: {zh: "检测结论：{verdict}", en: "Conclusion: {verdict}"}
design.verdict: {zh: "设计审核结论：{verdict}", en: "Conclusion of the design review: {verdict}"}
inspection.author: {zh: 检测人, en: Inspectors}
design.author: {zh: 审核人, en: Reviewers}
inspection.seal: {zh: 检测单位（盖章）, en: Agency's seal}
design.seal: {zh: 审核单位（盖章）, en: Agency's seal}
inspection.findings: {zh: 分项检测结果, en: Findings by chapter}
design.findings: {zh: 分项审核结果, en: Findings by chapter}
inspection.found: {zh: 检测结果, en: Found}
design.found: {zh: 设计情况, en: As designed}
inspection.points: {zh: 测点记录, en: Test points}
design.points: {zh: 设计参数, en: Design values}
inspection.notice:
  zh: 2. 结论只针对所列对象在检测当日的状况，以所填记录为依据。
  en: 2. The conclusion covers only the things listed, as recorded on the day of the inspection.
design.notice:
  zh: 2. 结论只针对所提交的设计资料，不代替竣工验收。
  en: 2. The conclusion covers only the design as submitted, and does not replace acceptance.
notice.signed: {zh: 1. 本文件未经签字并加盖单位印章无效，涂改无效。, en: "1. This document is valid only when signed and sealed, and is void if altered."}
notice.levels:
  zh: 3. 标准中的“应”为必须满足的要求；“宜”为推荐的要求，未达到时建议整改，不影响结论。
  en: 3. A “shall” must be met. A “should” is recommended; missing it is a warning and leaves the conclusion as it is.

number: {zh: "报告编号：{number}", en: "Report no. {number}"}
station: {zh: 台站名称, en: Station}
standard: {zh: "{standard}《{title}》", en: "{standard}, {title}"}
and_others: {zh: "{named} 等，共 {count} 项", en: "{named} and others, {count} in all"}

reason.compliant:
  zh: 所核查的项目均满足所依据标准中“应”的要求。
  en: Every item checked meets the “shall” requirements of the standards above.
reason.nothing: {zh: 没有任何一项得到核查，不能作出结论。, en: "Nothing could be checked, so there is no conclusion."}
count.*: each status that calls for action
count.fail:
  zh: 有 {count} 项违反“应”的要求（条款 {clauses}），必须整改并复核。
  en: "Breaches of a “shall”: {count} (under {clauses}). They must be put right and checked again."
count.unknown:
  zh: 有 {count} 项因资料不全或记录存疑尚不能判定（条款 {clauses}），补齐、核实之前不得视为满足要求。
  en: "Undecided for missing or doubtful data: {count} (under {clauses}). They do not count as met until it is settled."
count.warn:
  zh: 有 {count} 项未达到“宜”的要求（条款 {clauses}），建议整改。
  en: "Warnings, where a “should” is not met: {count} (under {clauses}). Putting them right is advised."
reason.design:
  zh: 本次为设计阶段的审核，不是验收；标为“留待验收”的项目须在建成后核查。
  en: This is a design review, not an acceptance. Any item marked as left for acceptance must be checked once the work is built.
reason.no_warnings: {zh: 已判定的项目中，没有未达到“宜”的要求的。, en: No “should” that was decided is unmet.}
reason.problems: {zh: "未满足“应”或“宜”的 {breaches} 项按原因归并为 {count} 个问题。", en: "By cause, the {breaches} breaches come to {count} items."}
reason.attested:
  zh: 已满足的项目中，有 {count} 项仅依据填报人的陈述判定（条款 {clauses}）。
  en: "Passed on a statement alone: {count} (under {clauses})."
reason.untested: {zh: "未测或未记录：{what}。", en: "Not tested or not recorded: {what}."}
reason.unchecked:
  zh: 另有 {count} 条的部分或全部内容不在核查范围内，见报告中“未核查的内容”。
  en: "Clauses that are partly or wholly outside this check: {count}; see “What is not checked” in the report."
reason.doubt: {zh: "记录存疑：{doubt}。", en: "In doubt: {doubt}."}
reason.more_doubts: {zh: "另有 {count} 处记录存疑，见待补测、补录的内容。", en: "Further doubts: {count}; see what is still to measure."}
reason.added: {zh: "本次另加载了规则包 {packs}。", en: "Rule packs added to the built-in ones: {packs}."}

overview: {zh: 结果概要, en: Summary}
grading: {zh: 防雷等级的确定, en: How the grade was reached}
values: {zh: 主要参数的计算, en: How the main figures were reached}
counts: {zh: 各章统计, en: Counts by chapter}
total: {zh: 合计, en: Total}
chapter: {zh: "第 {number} 章", en: "chapter {number}"}
annex: {zh: "附录 {number}", en: "annex {number}"}
part: {zh: "{number}", en: "{number}"}

instruments: {zh: 检测仪器, en: Instruments}
range: {zh: "0～{top}", en: "0 to {top}"}
no_instruments: {zh: 记录中未填写所用仪器。, en: The record names no instruments.}

breaches: {zh: 存在的问题, en: Breaches}
breaches.*: each status of a breach
breaches.fail: {zh: 不符合项（违反“应”，必须整改）, en: "Failures: a “shall” is not met"}
breaches.warn: {zh: 建议整改项（未达到“宜”）, en: "Warnings: a “should” is not met"}
lead.effect: {zh: "同一原因：{text}", en: "From the same cause: {text}"}
lead.required: {zh: "标准要求：{text}", en: "Required: {text}"}
note.assumption: {zh: "{label}：{text}（假定）", en: "assuming {label}: {text}"}
note.items: {zh: "注 {number}（第 {rows} 项）：{text}。", en: "Note {number}, on item {rows}: {text}."}
note.clauses: {zh: "注 {number}（条款 {rows}）：{text}。", en: "Note {number}, on {rows}: {text}."}
row_note: {zh: "备注：{text}", en: "Note: {text}"}
point: {zh: "测点 {number}", en: "point {number}"}
numbered: {zh: "{name}（测点 {number}）", en: "{name} (point {number})"}
unmeasured: {zh: 待补测、补录的内容, en: Still to measure or record}
doubts_lead: {zh: 下列记录存疑，核实之前，以其为依据的条款不能判定。, en: "These entries are in doubt. Until they are settled, what rests on them cannot be decided."}
more_entries: {zh: "另有 {count} 项", en: "and {count} more"}
unmeasured_lead: {zh: 缺少下列内容，相应条款尚不能判定。, en: The clauses named cannot be decided without these.}

level: {zh: "［{level}］", en: "{level}"}
clause: {zh: "{clause} {level}", en: "{clause} {level}"}
key:
  zh: 条款号后的“应”为必须满足的要求，“宜”为推荐的要求。同样符合的对象合为一行，列出数量和最不利的数值。“依据填报”指该项只能依据填报人的陈述判定。
  en: "A “shall” must be met; a “should” is recommended. Things that pass alike share a row, with their count and the worst value. “Attested” rests on a statement alone."
see_problem: {zh: "见问题 {number}", en: "see item {number}"}
in_doubt: {zh: "记录存疑：{causes}", en: "In doubt: {causes}"}
not_applicable: {zh: "不适用或本站无此情形：{items}。", en: "Not applicable here: {items}."}
deferred: {zh: "留待验收：{items}。", en: "Left for acceptance: {items}."}
passes.met: {zh: 满足要求, en: As required}
passes.one: {zh: "{things}满足要求", en: "{things}: as required"}
passes.all: {zh: "{things}均满足要求", en: "{things}: all as required"}
passes.count: {zh: "所查 {count} 处", en: "{count} checked"}
passes.with_values: {zh: "{things}：{values}", en: "{things}: {values}"}
passes.value: {zh: "{label} {text}", en: "{label} {text}"}
passes.least: {zh: "最小 {text}", en: "at least {text}"}
passes.greatest: {zh: "最大 {text}", en: "at most {text}"}
passes.kinds: {zh: "{named} 等 {count} 种", en: "{named} and others, {count} in all"}

notes: {zh: 现场备注, en: Notes from the site}
index: {zh: 编号索引, en: Index of ids}
index_lead: {zh: "名称或测点号（#）之后为该对象在原始记录中的编号。", en: "Each name or test point (#) is followed by its id in the record."}
index_point: {zh: "#{number}", en: "#{number}"}

points.*: each kind of reading
points.electrodes: {zh: 接地电阻, en: Earth resistance}
points.test_points: {zh: 各测点的接地电阻, en: Earth resistance by test point}
points.bonds: {zh: 过渡电阻, en: Joint resistance}
points.power_spds: {zh: 电源电涌保护器, en: Power SPDs}
points.signal_spds: {zh: 信号电涌保护器, en: Signal SPDs}
points.spd_poles: {zh: 电源电涌保护器分极测试, en: Power SPDs by pole}
points.conductors: {zh: 接闪带与引下线, en: Roof tape and down conductors}
points.electrode_depths: {zh: 接地体的埋设深度, en: Depth of the electrodes}
points.strike_counters: {zh: 雷击计数器, en: Strike counters}
points_key:
  zh: 电阻表的结论只针对电阻值；电源、信号电涌保护器两表的结论取涉及该只产品的各项中最差的一项；其余各表的结论只针对表中已有限值的项目，压敏电压和绝缘电阻未填限值的只作记录。“仅记录”指未对该值作出判定。
  en: A verdict on a resistance covers that figure alone; one on an SPD is the worst of all findings that involve it; any other covers those entries of its row that have a limit, which varistor voltage and insulation have only if the record gives one. “Recorded only” means that it was not judged.
not_measured: {zh: 未测, en: not measured}
not_judged: {zh: 仅记录, en: recorded only}
spd.*: each field in the tables of SPDs
spd.test_class: {zh: 试验类别, en: Class}
spd.category: {zh: 试验类别, en: Class}
spd.modes: {zh: 保护模式, en: Modes}
spd.i_imp: {zh: Iimp, en: Iimp}
spd.i_n: {zh: In, en: In}
spd.u_p: {zh: Up, en: Up}
spd.u_c: {zh: Uc, en: Uc}
spd.state: {zh: 状态, en: State}
spd.backup: {zh: "后备{state}", en: "backup {state}"}
spd.lead_section: {zh: 连接导线, en: Leads}

protection: {zh: 直击雷保护范围, en: The protected zone}
protection_lead:
  zh: 按半径 {radius} m 的滚球作三维计算。余量是对象至滚球所能到达之处的最短距离，负值表示处于保护范围之外；有的条款还要求留有一定余量。
  en: A sphere of radius {radius} m is rolled in three dimensions. A margin is the least distance from the thing to anywhere the sphere can reach; a negative one is outside the zone, and a clause may ask for more than zero.
protection_key:
  zh: 常用的手算公式把屋面当作无限大平面，不计滚球从屋面边缘外侧靠近，其结果只供对照，不用于判定。带“≥”的余量只计入了资料齐全的接闪器和建筑物。
  en: The usual hand formulas take the roof for an endless plane and miss a sphere that comes from beyond its edge; that figure is for comparison and decides nothing. A margin with “≥” counts only the rods and buildings that are fully recorded.
networks: {zh: 系统示意图, en: Diagrams}

basis: {zh: 假定与核查范围, en: Assumptions and scope}
assumptions: {zh: 标准未作规定之处采用的假定, en: Assumed where the standard is silent}
overrides: {zh: 被改写的参数, en: Overridden parameters}
limits: {zh: 未核查的内容, en: What is not checked}
provenance: {zh: 版本与校验值, en: Versions and hashes}
program: {zh: 软件, en: Program}
input: {zh: 输入文件, en: Input}
tile: {zh: 高程文件, en: Elevation tile}
pack.built_in: {zh: 内置规则包, en: Built-in rule pack}
pack.added: {zh: 外加规则包, en: Added rule pack}

column.number: {zh: 序号, en: "No."}
column.chapter: {zh: 章, en: Chapter}
column.clause: {zh: 条款, en: Clause}
column.thing: {zh: 对象, en: Object}
column.reading: {zh: 电阻值, en: Reading}
column.limit: {zh: 标准要求, en: Limit}
column.point: {zh: 测点, en: Point}
column.problem: {zh: 问题, en: Breach}
column.advice: {zh: 整改意见, en: What to do}
column.wanted: {zh: 待补内容, en: Wanted}
column.required: {zh: 标准要求, en: Required}
column.verdict: {zh: 单项结论, en: Verdict}
column.remark: {zh: 备注, en: Remark}
column.doubt: {zh: 存疑之处, en: Doubt}
column.entries: {zh: 涉及的记录, en: Entries involved}
column.check: {zh: 核实方法, en: How to settle it}
column.margin: {zh: 余量（判定依据）, en: Margin (decides)}
column.plane: {zh: 按无限大屋面（对照）, en: On an endless roof}
column.centre: {zh: 最近滚球的球心（m）, en: Nearest sphere's centre (m)}
column.parameter: {zh: 参数, en: Parameter}
column.value: {zh: 取值, en: Value}
column.default: {zh: 原值, en: Default}
column.pack: {zh: 规则包, en: Pack}
column.subject: {zh: 内容, en: Subject}
column.limits: {zh: 核查范围的说明, en: Limits of the check}
