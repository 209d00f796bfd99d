verdict.*: each verdict
verdict.compliant: {zh: 符合, en: compliant}
verdict.non_compliant: {zh: 不符合, en: not compliant}
verdict.incomplete: {zh: 资料不全，尚不能判定, en: "incomplete, not yet decided"}
status.*: each status of a finding
status.fail: {zh: 不符合, en: fail}
status.warn: {zh: 建议整改, en: warning}
status.unknown: {zh: 待判定, en: undecided}
status.pass: {zh: 符合, en: pass}
status.not_applicable: {zh: 不适用, en: not applicable}
level.*: each level of a rule
level.shall: {zh: 应, en: shall}
level.should: {zh: 宜, en: should}
attested: {zh: 依据填报, en: attested}

named: {zh: "{name}（{id}）", en: "{name} ({id})"}
unnamed: {zh: "{kind} {id}", en: "{id} ({kind})"}
breach: {zh: "{found}。要求：{required}", en: "{found}. Required: {required}"}
lacking: {zh: "待补：{what}", en: "Still needed: {what}"}
contradiction: {zh: "记录存疑：{doubt}。{advice}", en: "In doubt: {doubt}. {advice}"}
rests_on_doubt: {zh: "所依据的记录存疑：{doubt}", en: "Rests on a doubtful entry: {doubt}"}
to_check: {zh: "核对{label}：{cause}", en: "check {label}: {cause}"}
in_rows: {zh: "{label}（共 {count} 行）", en: "{label} in {count} rows"}
whole_table: {zh: 整项未填写；确实没有的请注明“无”, en: "not surveyed at all; if there are none, say so"}
undecided: {zh: 标准对此情形未作规定，需由检测人员判断, en: "The standard is silent on this case; it needs the inspector's judgement"}
not_applicable: {zh: "不适用（{found}）", en: "Does not apply ({found})"}
deferred: {zh: 设计阶段，留待验收时核查, en: Design stage; to be checked at acceptance}
nothing_to_check: {zh: 本站没有此类对象, en: The station has nothing of this kind}
