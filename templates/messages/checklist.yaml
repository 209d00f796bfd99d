title.*: each stage
title.inspection: {zh: 防雷装置整改意见书, en: Rectification checklist}
title.design: {zh: 防雷设计修改意见书, en: Checklist of design changes}
heading: {zh: "{name}　{title}", en: "{name}: {title}"}
hashed: {zh: "{file}（SHA-256 {hash}…）", en: "{file} (SHA-256 {hash}…)"}
grade: {zh: 防雷等级, en: Grade}

counts:
  zh: 不符合 {fail} 项、建议整改 {warn} 项，合并为 {jobs} 项整改工作，其中 {proved} 项的措施已验算。
  en: "Failed: {fail}; warnings: {warn}. Jobs to do: {jobs}, of which proved: {proved}."
no_jobs.*: each verdict that has no breach
no_jobs.compliant: {zh: 未发现不符合项或建议整改项，无需整改。, en: No breach was found. There is nothing to do.}
no_jobs.incomplete:
  zh: 已有资料中未发现需整改的项目，但资料不全，本意见书不能作为通过检测的依据。
  en: What was recorded shows no breach, but the record is incomplete, so this checklist is no evidence of a pass.
unknowns:
  zh: 另有 {unknown} 项因资料不全或记录存疑尚不能判定，见“待补测、补录”；补齐后可能还有需整改的项目。
  en: "Undecided for missing or doubtful data: {unknown} (see “Still to measure”). More jobs may follow once that is recorded."
after:
  zh: 按已验算的措施全部整改后，预计结果为：不符合 {fail} 项、建议整改 {warn} 项、待判定 {unknown} 项。
  en: "Once every proved job is done, expect failed: {fail}; warnings: {warn}; undecided: {unknown}."
clashes:
  zh: 注意：各项措施单独实施均可行，但同时实施会新出现以下问题，须一并处理：{findings}。
  en: "Note: each job works on its own, but together they bring these breaches, which need seeing to as well: {findings}."
cut_short:
  zh: 本站记录规模很大，只为一部分整改工作求解了具体数值；处理后重新审核，可得到其余各项的数值。
  en: The inventory is very large, so values were derived for only some of the jobs. Audit again once those are done for the rest.

jobs: {zh: 整改事项, en: Jobs}
missing: {zh: 待补测、补录, en: Still to measure}
missing_lead: {zh: 下列内容补齐之前，相关条款不能判定。, en: "Until these are recorded, their clauses cannot be decided."}
doubt: {zh: 记录存疑, en: In doubt}
nothing_missing: {zh: 没有待补测、补录的内容。, en: Nothing is still to be measured.}
column.number: {zh: 序号, en: "No."}
column.place: {zh: 对象及位置, en: Object and place}
column.clause: {zh: 条款, en: Clause}
column.found: {zh: 现状, en: Found}
column.required: {zh: 标准要求, en: Required}
column.action: {zh: 整改措施, en: Action}
column.proved: {zh: 措施验算, en: Proof}
column.owner: {zh: 责任人, en: Owner}
column.deadline: {zh: 期限, en: Due}
column.recheck: {zh: 复查, en: Re-check}
column.wanted: {zh: 需补充的内容, en: To record}
column.for: {zh: 涉及条款, en: For clause}
column.source: {zh: 记录中的位置, en: In the inventory}
column.reading: {zh: 补测结果, en: Reading}

proved: {zh: 已验算, en: proved on paper}
described: {zh: 未验算, en: described only}
and_more: {zh: "另有 {count} 项，见检测报告", en: "and {count} more; see the report"}
undecided:
  zh: 条款 {clauses} 对此另有要求，但尚不能确定，实施前须先补充：{what}
  en: "Clause {clauses} also bears on this and cannot be decided yet. Before the work, record: {what}"
judgement: {zh: 检测人员的判断, en: the inspector's judgement}

note.levels:
  zh: "[应] 为必须整改的条款，[宜] 为建议整改的条款。各项按严重程度排列，同级中涉及问题多的在前。"
  en: "A [shall] must be put right; a [should] is advised. Jobs go by severity, then by how many findings they close."
note.proved:
  zh: 已验算：将所列数值代入记录重新审核，该项各条均通过，且未出现新的问题；这是按记录所作的核算，不代替现场复查。未验算：只给出整改方向，具体做法由设计或检测人员确定。
  en: "Proved: audited again with these values, every finding of the job passes and no breach is added. That is a check on paper and does not replace the re-check on site. Described only: the direction is given, and the designer or inspector settles the details."
note.limits:
  zh: 所列数值是限值，应选用满足限值的定型产品；标“如”的是可行做法之一；未列出的参数，所用规则未作要求。
  en: "Figures are limits: choose a stock product that meets them. “e.g.” marks one choice that works. The rules ask nothing of a value that is not listed."

recipient.*: each stage
recipient.inspection: {zh: 受检单位签收人, en: Received for the station}
recipient.design: {zh: 设计单位签收人, en: Received for the designer}
