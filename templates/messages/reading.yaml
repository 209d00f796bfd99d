no_file:
  zh: 找不到此文件。请检查路径和文件名。
  en: There is no such file. Check the path and the name.
not_a_file:
  zh: 这是文件夹或设备，不是普通文件。请指定一个文件。
  en: This is a folder or a device, not an ordinary file. Name a file.
cannot_read:
  zh: 无法读取（{cause}）。请检查读取权限，并关闭正在占用它的程序。
  en: Cannot read ({cause}). Check that you may read it, and close any program that holds it.
too_large:
  zh: 文件超过 {limit} MB 的上限。请确认没有选错文件，或删去图片等无关内容。
  en: The file is over the limit of {limit} MB. Check that it is the right file, or take out pictures and other extras.
not_text:
  zh: 这不是文本文件。请检查扩展名是否与内容相符。
  en: This is not a text file. Check that its suffix matches what it holds.
bad_encoding:
  zh: 此处的文字不是有效的 UTF-8、UTF-16 或 GB18030 编码。请改正乱码，再以 UTF-8 另存。
  en: The text here is not valid UTF-8, UTF-16 or GB18030. Mend the garbled characters and save the file as UTF-8.
control_character:
  zh: 此行含有不可见的控制字符 {code}。请删去它，或重新输入此行。
  en: This line holds the invisible control character {code}. Delete it, or type the line again.
syntax:
  zh: 格式有误{begun}。{mend}（解析器提示：{cause}）
  en: "The syntax is broken{begun}. {mend} (The parser says: {cause}.)"
begun_at: {zh: "，这一段始于第 {line} 行", en: " in the part that begins on line {line}"}
mend_tab:
  zh: 缩进请用空格，不要用制表符（Tab）。
  en: Indent with spaces, not tabs.
mend_full_width:
  zh: 作分隔用的冒号、逗号和空格请用普通的半角字符，冒号后留一个空格。
  en: Use plain half-width colons, commas and spaces as separators, with a space after each colon.
mend_syntax:
  zh: 请检查缩进、逗号以及括号和引号是否成对；以 >、*、- 等符号开头的值请加引号。
  en: Check the indentation, commas, brackets and quotes; put quotes round a value that starts with a sign such as >, * or -.
bare_greater_than:
  zh: 以“>”开头的值请加引号，如 ">5"。
  en: Put quotes round a value that starts with “>”, as in ">5".
several_documents:
  zh: 一个文件只能有一份文档。请删去此前的“---”，或分成几个文件。
  en: A file holds one document. Delete the “---” above, or split the file.
tag:
  zh: 不支持 YAML 标签“{tag}”。请删去它；以“!”开头的文字请加引号。
  en: The YAML tag “{tag}” is not supported. Delete it; put quotes round text that starts with “!”.
unknown_alias:
  zh: “*{name}”所指的“&{name}”须在此之前完整定义。请检查拼写和先后次序。
  en: “*{name}” needs a complete “&{name}” before it. Check the spelling and the order.
bad_merge:
  zh: “<<”后面应是某一行的别名，如“*rod”。
  en: “<<” must be followed by the alias of a mapping, such as “*rod”.
complex_key:
  zh: 键名应是文字，不能是列表或映射。以“{{”或“[”开头的文字请加引号。
  en: A key must be text, not a list or a mapping. Put quotes round text that starts with “{{” or “[”.
duplicate_key:
  zh: “{key}”重复，第 {line} 行已经写过。请只保留一个。
  en: “{key}” is given twice; the first is on line {line}. Keep one.
too_many_values:
  zh: 内容（别名展开后）超过 {limit} 项的上限。请每个台站用一个文件，并避免别名层层嵌套。
  en: With aliases expanded, the file is over the limit of {limit} items. Keep to one station a file, and do not nest aliases.
too_deep:
  zh: 嵌套超过 {limit} 层的上限。请检查括号和缩进。
  en: The nesting is over the limit of {limit} levels. Check the brackets and the indentation.
too_long:
  zh: 一个值超过 {limit} 个字符的上限。请缩短它，或检查引号是否成对。
  en: One value is over the limit of {limit} characters. Shorten it, or look for a missing quote.
