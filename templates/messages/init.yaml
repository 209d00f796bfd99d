option.file: {zh: 要生成的文件（.xlsx 或 .yaml）, en: "The file to write: .xlsx or .yaml"}
option.type:
  zh: 雷达类型：cinrad（默认）、x_band 或 wind_profiler
  en: "The radar type: cinrad (the default), x_band or wind_profiler"
option.example: {zh: 填入示例台站, en: Fill it in with the sample station}
option.from:
  zh: 沿用上一次记录的装置情况，清空测量值、日期和每年须重新确认的项目
  en: Carry the installation over from an earlier record; blank its readings, dates and yearly answers
option.in: {zh: 台站记录（.xlsx、.yaml 或 .json）, en: "An inventory: .xlsx, .yaml or .json"}
option.out: {zh: 要生成的文件，格式由扩展名决定, en: The file to write; its suffix gives the format}

wrote_blank:
  zh: 已生成 {file}。请先填台站编号；填好后用 lpsaudit audit 审核。
  en: Wrote {file}. Start with the station id; when it is filled in, check it with lpsaudit audit.
wrote_example:
  zh: 已生成 {file}，其中是虚构的示例台站。可用 lpsaudit audit 试审。
  en: Wrote {file} with an invented sample station. Try lpsaudit audit on it.
wrote_carried:
  zh: 已生成 {file}，阶段为“检测”。测量值、日期和每年须重新确认的项目已清空；其余内容是沿用的，请到现场核对。
  en: >-
    Wrote {file} at the inspection stage. Readings, dates and yearly answers are blank; the rest was
    carried over, so check it on site.
converted: {zh: "已生成 {file}。", en: "Wrote {file}."}
left_behind:
  zh: "新文件的格式容纳不了以下内容，它们只留在 {source} 中，请保留原文件：{things}"
  en: "The new format cannot hold what follows. It is only in {source}, so keep that file:{things}"
own_sheets: {zh: "自己添加的工作表：{names}", en: "your own sheets: {names}"}
own_columns: {zh: "自己添加的列或行：{names}", en: "your own columns or rows: {names}"}
own_pictures: {zh: 图片和图表, en: pictures and charts}
own_comments: {zh: 批注, en: comments on cells}
own_formulas: {zh: 公式（只保留了计算结果）, en: formulas (only their results were kept)}
own_formatting: {zh: 单元格的格式, en: the formatting of cells}
own_yaml_comments: {zh: 注释, en: comments}
own_anchors: {zh: 锚点（引用处已展开）, en: anchors (each use was written out)}

unknown_type: {zh: "没有“{word}”这种雷达类型。可选：{types}。", en: "There is no radar type “{word}”. Choose from: {types}."}
unknown_suffix:
  zh: 无法生成这种文件。扩展名应为：{suffixes}。
  en: "This kind of file cannot be written. End its name in one of: {suffixes}."
from_alone:
  zh: --from 不能与 --type 或 --example 同用：类型和内容都取自原记录。
  en: "--from goes with neither --type nor --example: the earlier record gives the type and the content."
same_file:
  zh: 这就是原记录，不能用新文件覆盖它。请换一个名称。
  en: This is the original record, and is not to be written over. Choose another name.
would_lose:
  zh: 未生成：以下内容转换后不能原样读回。请修改原记录，或改用其他格式。
  en: "Not written: what follows would not read back as it is. Change the original, or choose another format."
changed:
  zh: "{place}转换后含义会改变。请不要用“无”“否”之类的词作编号。"
  en: "{place} would change its meaning. Do not use a word such as “none” or “no” as an id."
not_changed:
  zh: "{place}无法在原文件中改写。请手工修改，或先用 lpsaudit convert 转换后再试。"
  en: "{place} cannot be changed in the original. Change it by hand, or run lpsaudit convert first."

skeleton:
  zh: |-
    台站记录。请先填台站编号，填好后运行：lpsaudit audit 本文件
    查勘过的部分，去掉各行行首的“# ”后填写；有几个对象，就把以“- ”开头的一段复制几份。
    留空或仍被注释的表示未查；确实没有的写 []，如 wires: []。列出的清单视为完整。
    数值可带单位，不带时按注释中的单位；多个值写成 [a, b]。
  en: |-
    A station's record. Start with the station id; then run: lpsaudit audit THIS-FILE
    For each part that you survey, take the "# " off its lines, and copy the "- " block once for each thing.
    What is blank or commented out was not surveyed. If there are none, write [], as in wires: [].
    A list that is given counts as complete. A bare figure is in the unit shown; several values go in [a, b].
skeleton_table: {zh: "{label}：{hint}", en: "{label}: {hint}"}
skeleton_notes: {zh: "{label}（{notes}）", en: "{label} ({notes})"}
required: {zh: 必填, en: required}
yearly: {zh: 每年重填, en: yearly}
carried:
  zh: 装置情况沿用上一次的记录，请到现场核对。以下项目已清空，须重新填写：
  en: "The installation was carried over: check it on site. These fields were blanked and are to be filled in again:"
