command: {zh: 按防雷等级和配电关系，列出标准要求安装的 SPD 及其参数。, en: "List the SPDs that the rules ask for, with their ratings, from the grade and the power graph."}
option.file: {zh: 台站记录（YAML、JSON 或 xlsx）；其中已有的 SPD 不影响结果。, en: "The inventory (YAML, JSON or xlsx). The SPDs it already has make no difference."}
option.out: {zh: 将配置表另存为 Excel 工作簿。, en: Also write the schedule as a workbook.}
not_xlsx: {zh: 配置表是 Excel 工作簿，请使用以 .xlsx 结尾的文件名。, en: The schedule is a workbook. Give a name that ends in .xlsx.}
over_input: {zh: 这是输入的台站记录，不能用配置表覆盖。请换一个文件名。, en: "This is the inventory itself, which the schedule must not replace. Choose another name."}
no_rules:
  zh: 本站适用的标准没有对 SPD 提出要求。若要按 QX/T 2 配置，请在台站的 standards 中加入 qxt2。
  en: No standard that applies to this station asks for SPDs. To design by QX/T 2, add qxt2 to the station's standards.
written: {zh: "已写入 {file}", en: "Wrote {file}"}

title: {zh: "{name}　SPD 配置表（依据 {standards}）", en: "{name}: schedule of SPDs (by {standards})"}
verdict.*: each verdict
verdict.compliant:
  zh: 共 {count} 组。按本表装设后重新审核，有关 SPD 的“应”条款均已满足。
  en: "SPDs: {count}. Audited with these installed, the station meets every “shall” on SPDs."
verdict.non_compliant:
  zh: 共 {count} 组。仅按本表装设还不能满足标准，见“还须采取的措施”。
  en: "SPDs: {count}. These alone do not meet the standard; see “Also needed”."
verdict.incomplete:
  zh: 暂列 {count} 组。资料不全，本表尚不完整，见“尚缺的资料”。
  en: "SPDs so far: {count}. The schedule is incomplete for want of data; see “Data still needed”."
heading.*: each table of SPDs
heading.power_spds: {zh: 电源 SPD, en: Power SPDs}
heading.signal_spds: {zh: 信号 SPD, en: Signal SPDs}
column.clause: {zh: 安装依据, en: Asked by}
column.kind: {zh: 类别, en: Kind}
column.point: {zh: 内容, en: Point}
alike: {zh: "以上各组相同：{terms}", en: "For all of these: {terms}"}
undecided: {zh: 待定, en: undecided}
at_least: {zh: "{text}（待定，可能更严）", en: "{text} (undecided; may be stricter)"}
legend:
  zh: 数值均为限值。标“宜”的是建议，其余是必须；标“如”的是可行做法之一；“—”表示规则未作要求。
  en: "Figures are limits. What is marked “should” is advised, and the rest is required; “e.g.” marks one choice that works; — means that no rule asks."
open_points: {zh: 待解决事项, en: Open points}
further: {zh: 还须采取的措施, en: Also needed}
lacking: {zh: 尚缺的资料, en: Data still needed}
breach: {zh: "[{level}] {clause} {thing}：{message}。{fix}", en: "[{level}] {clause} {thing}: {message}. {fix}"}
