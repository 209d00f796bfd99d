password:
  zh: 工作簿设有打开密码。请在 Excel 或 WPS 中取消密码后另存为 .xlsx。
  en: The workbook needs a password to open. Take the password off in Excel or WPS and save it as .xlsx.
other_format:
  zh: 这不是 .xlsx 格式，而是 .xls、.et 等其他格式。请在 Excel 或 WPS 中另存为 .xlsx；只改扩展名不行。
  en: This is .xls, .et or some other format, not .xlsx. Open it in Excel or WPS and save as .xlsx; renaming it is not enough.
not_a_workbook:
  zh: 文件是空的，或内容不是 .xlsx 工作簿。若 Excel 或 WPS 能打开它，请另存为 .xlsx；只改扩展名不行。
  en: The file is empty or is no .xlsx workbook. If Excel or WPS opens it, save as .xlsx; renaming it is not enough.
damaged:
  zh: 工作簿已损坏或不完整。请重新复制一份，或用 Excel、WPS 打开后另存为 .xlsx。
  en: The workbook is damaged or cut short. Copy it again, or open it in Excel or WPS and save as .xlsx.
entities:
  zh: 工作簿含有 XML 文档类型声明或超长的命名空间，正常的工作簿不会有，因此不予读取。请向提供者索取原件。
  en: The workbook holds an XML document type declaration or a huge namespace, which no ordinary one does, and is not read. Ask for the original.
unzipped_too_large:
  zh: 工作簿解压后超过 {limit} MB 的上限。请删去无关的工作表，以及数据下方多余的空行。
  en: Unzipped, the workbook is over the limit of {limit} MB. Delete other sheets, and the empty rows below the data.
too_much_markup:
  zh: 工作簿的行和单元格数量超过上限（只设了格式的空行也算）。请选中数据下方的整行并删除，再保存。
  en: The workbook has too many rows and cells; empty ones count if they are formatted. Delete the whole rows below the data and save.
too_many_sheets: {zh: "工作表超过 {limit} 张的上限。请删去无关的表。", en: "There are over {limit} sheets. Delete those that do not belong."}
too_many_columns:
  zh: 第 {limit} 列之后还有内容，超过上限。请删去表格右侧多余的列。
  en: Something stands beyond column {limit}, which is the limit. Delete the columns to the right of the table.
too_many_cells:
  zh: 内容超过 {limit} 个单元格的上限。请每个台站用一个文件。
  en: The content is over the limit of {limit} cells. Keep to one station a file.
hidden_sheet:
  zh: 这张工作表被隐藏了，但其中有数据，无法判断是否算数。请取消隐藏，或删除它。
  en: This sheet is hidden but holds data, which may or may not be meant to count. Unhide it or delete it.
repeated_sheet:
  zh: "这张表与“{first}”是同一类记录。请合并成一张，或在不需审核的表名前加 #。"
  en: "This sheet lists the same things as “{first}”. Make one sheet of them, or put # before the name of the one to leave out."
hidden_row:
  zh: 第 {row} 行被手动隐藏，但其中有数据，无法判断是否算数。
  en: Row {row} is hidden by hand but holds data, which may or may not be meant to count.
hidden_row_advice: {zh: 请取消隐藏，或删除此行。, en: Unhide the row or delete it.}
merged_across:
  zh: “{typed}”横跨了几列，无法判断属于哪一项。请取消合并后分别填写；签名、落款请移到表头上方。
  en: “{typed}” is merged across several columns, and could belong to any. Unmerge it; signatures go above the header.
covered:
  zh: “{typed}”被合并单元格遮住了，且与显示的值不同。请取消合并后核对。
  en: “{typed}” is hidden under a merged cell that shows something else. Unmerge the cells and check.
error_cell:
  zh: 单元格是错误值 {typed}。请改正公式，或直接填入数值。
  en: The cell holds the error {typed}. Mend the formula, or type the value.
uncomputed:
  zh: 公式 {typed} 没有算出结果。请在 Excel 或 WPS 中重新计算（F9）并保存，或直接填入数值。
  en: The formula {typed} has not been calculated. Recalculate (F9) and save in Excel or WPS, or type the value.
odd_format:
  zh: 单元格存的是 {typed}，却没有照此显示。
  en: The cell stores {typed}, but shows something else.
odd_format_advice:
  zh: 请把格式改为“文本”后重新输入；未测的请留空。
  en: Set the format to Text and type it again, or empty the cell if it was not measured.
struck_out:
  zh: “{typed}”全部或部分带有删除线，无法判断是否算数。
  en: “{typed}” is struck out, wholly or in part, and may or may not be meant to count.
struck_out_advice: {zh: 请删去划掉的内容，或取消删除线。, en: "Delete what is struck out, or take the line off."}
over_empty:
  zh: 公式算出 {typed}，但它引用的单元格是空的或有疑问。
  en: The formula gives {typed}, but rests on a cell that is empty or in doubt.
over_empty_advice:
  zh: 请补填公式引用的单元格，或直接填入数值。
  en: Fill in the cells that the formula uses, or type the value.
picture: {zh: 单元格里是图片，其内容无法读取。, en: "The cell holds a picture, which cannot be read."}
picture_advice:
  zh: 请填入文字或数值；图片可移到标题以“#”开头的列。
  en: "Type the words or the figure. The picture can go in a column whose heading begins with #."
taken_as_empty: {zh: "{cause}已按未填写处理。{advice}", en: "{cause} It was taken as no value. {advice}"}
made_a_date:
  zh: 此处成了日期或时间（{typed}）：Excel 会自动改写 1-2、3/4 之类的输入。请把格式改为“文本”后重新输入。
  en: This has become a date or a time ({typed}), as 1-2 and 3/4 do in Excel. Set the format to Text and type it again.
made_a_number:
  zh: 此处成了数字 {typed}：Excel 会自动改写 1E3 之类的编号。请把格式改为“文本”后重新输入。
  en: This has become the number {typed}, as an id such as 1E3 does in Excel. Set the format to Text and type it again.
twin_columns:
  zh: 有不止一列名为“{typed}”，无法确定用哪一列。请改名或删去多余的列。
  en: More than one column is named “{typed}”. Rename or delete the one that is not meant.
no_columns: {zh: "找不到表头。表中应有这些列：{wanted}。", en: "No header was found. The table needs these columns: {wanted}."}
