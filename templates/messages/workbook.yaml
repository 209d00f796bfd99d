# Words that the reader knows in either language. The first of each list is the one that is written.
guide_title: {zh: 填写说明, en: Guide}
lists_title: {zh: 下拉选项, en: Drop-down lists}
item_heading: {zh: 项目, en: Item}
value_heading: {zh: 填写|值|数值|内容|填写内容|结果|检测结果, en: Value|entry|result}
hint_heading: {zh: 填写提示, en: Hint}
unit_heading: {zh: 单位, en: Unit}
remark_heading: {zh: 备注|说明, en: Note|notes|remark|remarks}
serial_heading: {zh: 序号|序|行号, en: No.|no|№|serial|serial no.|s/n|row}
end_of_rows: {zh: 以下空白|(以下空白)|以下无内容, en: nothing follows|end of list}
footer_words:
  zh: 合计|总计|小计|平均|平均值|最大值|最小值|结论|注|备注|说明|检测人|检测员|记录人|校核人|复核人|审核人|检测日期|日期
  en: total|subtotal|average|mean|conclusion|note|notes|tested by|checked by|signed|date

# What the workbook says
list_legend:
  zh: "{hint}　* 必填　▲ 每年重填　｜　整表空着表示未查；确实没有，在第一格填“无”。"
  en: "{hint}   * required   ▲ yearly   |   Left empty: not surveyed. If there are none, type “none” in the first cell."
record_legend: {zh: "{hint}　* 必填　▲ 每年重填", en: "{hint}   * required   ▲ yearly"}
several: {zh: "{hint}多个用顿号隔开。", en: "{hint} Commas between several."}
off_the_list:
  zh: 所填内容不在下拉列表中。同义的写法也可以用，审核时会再核对。
  en: This is not on the list. Other ways to say the same are taken too; the audit will check it.
guide_heading: {zh: 雷达站检测记录表, en: Radar station record}
guide_sheets: {zh: 工作表（按现场顺序）, en: "Sheets, in the order of a visit"}
guide:
  zh: |-
    怎么用|从“台站”起逐表填写，保存为 .xlsx，再用 lpsaudit audit 审核。没填完也能审核，结果会列出还缺什么。
    * 和 ▲|带 * 的必填。带 ▲ 的（黄底）每年重测或重新确认，用 lpsaudit init --from 沿用到下一年时会被清空。
    未查与没有|空格、“/”和“—”表示未查，不会当作 0。整张表空着表示未查；查过而确实没有，在第一行的编号格填“无”。表里只要填了一行，就视为已经列全。
    编号|自己定，中文也可以；全站不重复，历年不变。其他表用编号指代它，填过的编号会出现在下拉列表里。
    数值|只填数字时按表头的单位，也可以自带单位，如 8 mΩ。铭牌上的 ≤2.5 kV 照抄即可。导体规格写成 40×4、Φ12 或 16 mm²。
    可以改|可以加行、调换列的顺序、加序号列、在表头上方加标题、改表头的单位、上下合并相同的值。要用公式，先把单元格格式改为“常规”。
    不要的行|请直接删除，不要隐藏或加删除线。
    自己的表和列|名称以 # 开头的工作表和列不参与审核，如“#照片”。批注也不参与审核。
  en: |-
    How to use it|Fill in the sheets from “Station” on, save as .xlsx and run lpsaudit audit. A half-filled record is audited too, and the result lists what is missing.
    * and ▲|* is required. ▲ (yellow) is measured or confirmed every year, and lpsaudit init --from blanks it for the next one.
    Not surveyed, or none|A blank, “/” or a dash means not surveyed, never 0, and so does an empty sheet. If you looked and there are none, type “none” as the first id. A sheet with any rows counts as complete.
    Ids|Your choice, unique in the station and the same every year. Other sheets refer to a thing by its id, and offer the ids you have typed in their drop-down lists.
    Figures|A bare figure is in the header's unit, or type your own, as in 8 mΩ. Copy ≤2.5 kV from a label as it stands. Write conductors as 40×4, Φ12 or 16 mm².
    You may|Add rows, reorder columns, add a “No.” column or a title, change a header's unit, and merge equal values downwards. For a formula, first set the cell's format to General.
    Unwanted rows|Delete them. Do not hide them or strike them out.
    Your own material|A sheet or a column whose name begins with #, such as “#photos”, is left out of the audit. So are comments.

# Sheets
no_known_sheet:
  zh: 这不是台站记录表：找不到“{first}”等工作表。请用 lpsaudit init 生成记录表再填写。
  en: "This is not a station's record: it has no sheet such as “{first}”. lpsaudit init writes one to fill in."
unknown_sheet:
  zh: "不认识这张工作表，但其中有内容。{guess}请改用记录表原有的表名；若不需审核，请在表名前加 #。"
  en: "This sheet holds something, but its name is not known.{guess} Give it its proper name, or put # before the name to leave it out."
unknown_hidden_sheet:
  zh: "不认识这张隐藏的工作表，但其中有内容。{guess}请取消隐藏后改正表名；若不需审核，请在表名前加 #。"
  en: "This hidden sheet holds something, but its name is not known.{guess} Unhide it, then mend its name or put # before it."
one_row_only: {zh: 这张表只能有一条记录。请删去多余的行。, en: This sheet takes one record. Delete the other rows.}

# Headers
no_header:
  zh: 找不到表头。应有“{labels}”等名称，请对照 lpsaudit init 生成的记录表补上。
  en: No header was found. It has names such as “{labels}”; restore it from a workbook that lpsaudit init writes.
no_heading:
  zh: "“{typed}”没有对应的表头或项目名。请补上名称，或把它移入备注；不需审核的，名称以 # 开头。"
  en: "“{typed}” has no heading. Give it one or move it into the note; a heading that begins with # leaves it out."
unknown_heading:
  zh: "不认识“{typed}”，但它填有内容。{guess}请改用记录表原有的名称；若不需审核，请在名称前加 #。"
  en: "“{typed}” is not a known heading, but is filled in.{guess} Use the proper name, or put # before it to leave it out."
not_a_unit:
  zh: "“{typed}”中名称之后的部分不是此项可用的单位。请改为“{usual}”；若不需审核，请在名称前加 #。"
  en: "In “{typed}”, what follows the name is no unit for this field. Write “{usual}”, or put # before it to leave it out."
repeated_heading:
  zh: "“{typed}”出现了两次，且都填有内容。请只保留一处，或在不需审核的名称前加 #。"
  en: "“{typed}” is there twice, and both are filled in. Keep one, or put # before the one to leave out."
beside_record:
  zh: "“{typed}”不在填写栏内。请把它移入填写栏或备注；不需审核的列，表头以 # 开头。"
  en: "“{typed}” is outside the value column. Move it there or into the note; a heading that begins with # leaves a column out."
above_header:
  zh: 这一行像是数据，却在表头上方（可能是排序造成的）。请把它移到表头下方。
  en: This row looks like data but stands above the header, perhaps after a sort. Move it below the header.

# Rows and cells
none_among_rows:
  zh: 这里填了“{typed}”，表示一个也没有，但表中另有记录。请删去这一行。
  en: “{typed}” says that there are none, yet the sheet lists some. Delete this row.
footer:
  zh: “{typed}”像是合计、附注或签名，不是一条记录。请删去这一行，或把它移到表头上方。
  en: “{typed}” looks like a total, a footnote or a signature, not a thing. Delete the row, or move it above the header.
bad_value: {zh: "“{label}”填的是“{typed}”：{cause}", en: "“{label}” is “{typed}”. {cause}"}
