station: {zh: "{name}  依据 {standards}", en: "{name}  against {standards}"}
verdict: {zh: "结论：{verdict}", en: "Verdict: {verdict}"}
design: {zh: 本次为设计阶段的审核，不作为验收依据。, en: "This is a design review, not an acceptance."}
counts:
  zh: 不符合 {fail} 项，建议整改 {warn} 项，待判定 {unknown} 项，符合 {pass} 项，不适用 {not_applicable} 项
  en: "{fail} failed, {warn} warned, {unknown} undecided, {pass} passed, {not_applicable} not applicable"
override:
  zh: 规则包 {pack} 改写了参数“{label}”：{text}（原为 {default}）
  en: "The pack {pack} overrides “{label}”: {text} (in place of {default})"
doubts: {zh: "记录存疑，需核对（{count} 处）", en: "In doubt, to be checked ({count})"}

heading.*: each status of a finding
heading.fail: {zh: "不符合：违反“应”条款，必须整改（{count} 项）", en: "Failed: breaches of a “shall”, which must be put right ({count})"}
heading.warn: {zh: "建议整改：未达到“宜”条款（{count} 项）", en: "Warnings: breaches of a “should” ({count})"}
heading.unknown: {zh: "待补测、补录（涉及 {count} 项判定）", en: "Still to measure or record (for {count} undecided)"}
heading.pass: {zh: "符合（{count} 项）", en: "Passed ({count})"}
heading.not_applicable: {zh: "不适用（{count} 项）", en: "Not applicable ({count})"}

label.thing: {zh: 对象, en: Thing}
label.found: {zh: 现状, en: Found}
label.effect: {zh: 同因, en: With it}
label.required: {zh: 要求, en: Required}
label.derivation: {zh: 推导, en: Because}
label.assumption: {zh: 假定, en: Assuming}
label.fix: {zh: 整改, en: Fix}
label.accepted: {zh: 暂缓, en: Note}
label.source: {zh: 出处, en: Source}
label.drawing: {zh: 图纸, en: Drawing}

drawn: {zh: "{id} 在图层 {drawing}", en: "{id} on layer {drawing}"}
placed: {zh: "{name}，{place}", en: "{name}, {place}"}
related: {zh: "{thing}；涉及 {others}", en: "{thing}; involves {others}"}
wanted: {zh: "{what}（条款 {clauses}）", en: "{what} (for {clauses})"}
