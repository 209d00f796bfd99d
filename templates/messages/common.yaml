list_separator: {zh: 、, en: ", "}
did_you_mean: {zh: "是否想写“{word}”？", en: " Did you mean “{word}”?"}
missing_extra:
  zh: 此功能需要 {module}。请在 lpsaudit 源码目录中运行：python -m pip install ".[{extra}]"
  en: 'This needs {module}. In the lpsaudit source folder, run: python -m pip install ".[{extra}]"'
file_exists:
  zh: 文件已存在，未作改动。请换一个名称或目录，或加 --force 覆盖。
  en: The file exists and was left as it is. Choose another name or folder, or add --force to replace it.
cannot_write:
  zh: 无法写入（{cause}）。若文件正在 Excel、WPS 或 Word 中打开，请先关闭；否则请换一个可写的位置。
  en: Cannot write ({cause}). Close the file if Excel, WPS or Word has it open, or choose a place you can write to.
file_edited:
  zh: 此文件生成后被修改过，未作改动。请把它改名或移走，或给 --out 换一个目录；加 --force 会覆盖这些修改。
  en: The file has been edited since it was written, and was left as it is. Rename or move it, or give --out another folder; --force would replace the edits.
