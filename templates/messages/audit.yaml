paths: {zh: 台站记录文件（xlsx、YAML 或 JSON），或存放它们的目录, en: "Inventories (xlsx, YAML or JSON), or folders of them"}
all: {zh: 同时列出符合和不适用的项目, en: Also list what passes and what does not apply}
out: {zh: 把报告、整改意见书和结果写入此目录；多个台站另有汇总, en: "Write the report, checklist and result here; for several stations, an overview too"}
previous: {zh: 与上次的台站记录或 result.json 对比, en: Compare with the earlier inventory or its result.json}
letterhead: {zh: Word 文件以本单位的信笺文档为底稿, en: "Start the Word files from your agency's own document"}
as_of: {zh: 汇总中判断检测是否超期的基准日；默认取最近的检测日期, en: "The day on which the overview judges tests overdue; by default the latest inspection"}

out_is_a_file:
  zh: --out 须为目录，而所给的是一个已有的文件。请换一个名称。
  en: --out takes a folder, and this is an existing file. Choose another name.
previous_of_many:
  zh: --previous 只能用于一个台站。请只给出一个记录文件。
  en: --previous is for one station. Give a single inventory.
previous_unused:
  zh: 此格式的输出不含对比。请加 --out 把对比写入报告，或运行 lpsaudit compare OLD NEW --format json。
  en: This format holds no comparison. Add --out to have it in the report, or run lpsaudit compare OLD NEW --format json.
letterhead_unused:
  zh: --letterhead 用于 Word 报告，请同时用 --out 指定输出目录。
  en: --letterhead is for the Word files. Add --out to say where they go.
as_of_unused:
  zh: --as-of 只用于多个台站的汇总。请给出目录或多个文件，并加 --out。
  en: --as-of is for the overview. Give a folder or several files, and add --out.
bad_date: {zh: "--as-of 的值“{typed}”无法识别：{cause}", en: "--as-of cannot read “{typed}”: {cause}"}
would_replace_input:
  zh: 此文件是本次的输入，又会被输出覆盖。请给 --out 换一个目录，例如每年一个。
  en: This file is an input, and the output would replace it. Give --out another folder, such as one for each year.
wrote: {zh: "报告、整改意见书和结果已写入 {folder}", en: "The report, the checklist and the result are in {folder}"}
