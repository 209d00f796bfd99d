state.*: each state of an acceptance
state.valid: {zh: "已同意暂缓整改，有效期至 {until}。理由：{reason}", en: "Accepted until {until}. Reason: {reason}"}
state.expired: {zh: "暂缓整改已于 {until} 到期，不再有效。原理由：{reason}", en: "The acceptance expired on {until}. Its reason was: {reason}"}
state.undated:
  zh: "未填检测日期，无法判断暂缓整改（有效期至 {until}）是否仍然有效。理由：{reason}"
  en: "The inspection has no date, so the acceptance (until {until}) may have expired. Reason: {reason}"

no_rule:
  zh: 暂缓整改：本站适用的标准中没有条款或规则“{rule}”。{hint}运行 lpsaudit rules list 可查看全部规则。
  en: "Acceptance: this station has no clause or rule “{rule}”.{hint} Run lpsaudit rules list to see the rules."
shall:
  zh: 暂缓整改：{rule} 对该对象的要求是“应”条款，必须整改，不能暂缓。请删除这一行。
  en: "Acceptance: what {rule} asks here is a “shall”, which must be put right and cannot be accepted. Delete this row."
no_thing:
  zh: 暂缓整改：{rule} 的“宜”条款是对每个对象分别判定的。请在“对象”（thing）中填写编号，每个对象一行。
  en: "Acceptance: the “should” of {rule} is judged for each thing. Give the thing's id in “thing”, one row for each."
wrong_thing:
  zh: 暂缓整改：{rule} 不针对“{thing}”这类对象。请填写审核结果中“对象”一栏的编号；针对全站的条款请留空。
  en: "Acceptance: {rule} is not about things like “{thing}”. Give the id that the finding names first, or leave it blank for a rule on the whole station."
