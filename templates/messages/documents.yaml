letterhead: {zh: 信头文档, en: letterhead}
page: {zh: "第 {page} 页  共 {pages} 页", en: "Page {page} of {pages}"}
not_a_document:
  zh: 无法作为 Word 文档打开（可能已损坏、设有密码，或是 .doc、.wps、.dotx、.docm 格式）。请在 Word 或 WPS 中另存为不带密码的 .docx。
  en: It does not open as a Word document (it may be damaged, have a password, or be a .doc, .wps, .dotx or .docm). Save it from Word or WPS as a .docx with no password.
too_much:
  zh: 内容过多，不像信头文档。请只保留页眉、页脚和抬头，压缩其中的图片后另存。
  en: It holds too much for a letterhead. Keep only the header, footer and masthead, compress the pictures and save it again.
table: {zh: "表 {number}　{caption}", en: "Table {number}. {caption}"}
figure: {zh: "图 {number}　{caption}", en: "Figure {number}. {caption}"}
heading: {zh: "{number}  {title}", en: "{number}  {title}"}
label: {zh: "{label}：", en: "{label}: "}
between_particulars: {zh: ；, en: "; "}
date_line: {zh: 年　　月　　日, en: "Date:"}
contents: {zh: 目录, en: Contents}
filter.*: each status of a finding
filter.show: {zh: 显示：, en: "Show:"}
filter.search: {zh: 查找条款、对象或文字, en: "Find a clause, thing or word"}
filter.remark: {zh: 筛选只影响屏幕上的表格；打印时总是输出全部内容。, en: The filter acts on the tables on screen; a print always has everything.}
filter.hidden: {zh: "已隐藏 {count} 行", en: "{count} rows hidden"}
filter.fail: {zh: 不符合项, en: failed}
filter.warn: {zh: 建议整改项, en: warnings}
filter.unknown: {zh: 待判定项, en: undecided}
filter.pass: {zh: 已满足项, en: passed}
filter.not_applicable: {zh: 不适用项, en: not applicable}
