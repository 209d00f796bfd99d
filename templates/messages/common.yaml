list_separator: {zh: 、, en: ", "}
did_you_mean: {zh: "是否想写“{word}”？", en: " Did you mean “{word}”?"}
missing_extra:
  zh: 此功能需要 {module}。请在 lpsaudit 源码目录中运行：python -m pip install ".[{extra}]"
  en: 'This needs {module}. In the lpsaudit source folder, run: python -m pip install ".[{extra}]"'
file_exists:
  zh: 文件已存在，未作改动。请换一个名称或目录，或加 --force 覆盖。
  en: The file exists and was left as it is. Choose another name or folder, or add --force to replace it.
cannot_write:
  zh: 无法写入（{cause}）。请换一个可写的位置。
  en: Cannot write ({cause}). Choose a place that you can write to.
locked:
  zh: 无法写入（{cause}）。若文件正在 Excel、WPS、Word 或预览窗口中打开，请先关闭；否则请换一个有权写入的位置。
  en: Cannot write ({cause}). Close the file if Excel, WPS, Word or a preview has it open, or choose a place that you may write to.
disk_full:
  zh: 无法写入：磁盘空间不足（{cause}）。请清理磁盘，或换一个位置。
  en: "Cannot write: there is no room on the disk ({cause}). Free some space, or choose another place."
name_too_long:
  zh: 无法写入：文件名或路径太长。请改用较短的名称或目录。
  en: "Cannot write: the name or the path is too long. Choose a shorter one."
file_edited:
  zh: 此文件生成后被修改过，未作改动。请把它改名或移走，或给 --out 换一个目录；加 --force 会覆盖这些修改。
  en: The file has been edited since it was written, and was left as it is. Rename or move it, or give --out another folder; --force would replace the edits.
