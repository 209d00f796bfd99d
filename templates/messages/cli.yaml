overview:
  zh: |-
    lpsaudit：依据气象行业标准审核天气雷达站的防雷装置、站址与探测环境。

    用法：lpsaudit 命令 [选项]

    命令：
    {commands}

    选项：
      --lang zh|en    输出语言，默认中文（English: --lang en）
      --version       显示版本
      -h, --help      显示帮助；也可写在命令之后

    退出码：0 符合，1 不符合，2 输入或用法有误，3 资料不全、尚不能判定。
  en: |-
    lpsaudit: audit weather radar stations against Chinese meteorological standards.

    Usage: lpsaudit COMMAND [OPTIONS]

    Commands:
    {commands}

    Options:
      --lang zh|en    Language of the output; Chinese by default
      --version       Show the version
      -h, --help      Show help; also after a command

    Exit status: 0 compliant, 1 not compliant, 2 unusable input or usage, 3 incomplete.
epilog: {zh: "--lang zh|en 选择输出语言（English: --lang en）。", en: "--lang zh|en chooses the language of the output."}
unknown_language:
  zh: --lang 只能是 zh 或 en，不能是“{code}”。(--lang takes zh or en.)
  en: --lang takes zh or en, not “{code}”.
unknown_command:
  zh: 没有“{name}”这个命令。{hint}运行 lpsaudit --help 可查看全部命令。
  en: There is no command “{name}”.{hint} Run lpsaudit --help for the list.
usage_error:
  zh: 用法有误：{cause}加 --help 可查看用法。
  en: "Wrong usage: {cause} Add --help to see the usage."

command.audit: {zh: 审核一个或多个台站，生成报告和整改意见书, en: Audit stations and write reports and checklists}
command.cad: {zh: 从 DXF 图纸导入，或导出保护范围图, en: Import from a DXF plan or export protection drawings}
command.compare: {zh: 对比两次检测：已整改、未整改、新增, en: "Compare two audits: closed, still open, new"}
command.*: each module of cli/commands
command.convert: {zh: 在 xlsx、YAML、JSON 之间转换台站记录, en: "Convert an inventory between xlsx, YAML and JSON"}
command.design: {zh: 求接闪杆高度和位置，列出 SPD 配置表, en: "Find rod heights and places, or the schedule of SPDs"}
command.init: {zh: 生成空白或示例的检测记录表, en: Write a blank or filled-in record workbook}
command.lightning-days: {zh: 由闪电定位资料计算雷电日和地闪密度, en: Lightning days and flash density from location data}
command.rules: {zh: 查看和测试规则，查看条款覆盖情况, en: "List, show and test the rules and their coverage"}
command.serve: {zh: 在本机浏览器中使用, en: Open the web page on this computer}
command.siting: {zh: 选址：地形遮挡、站址比选、干扰计算, en: "Siting: terrain blockage, site ranking, interference"}

option.format: {zh: 输出格式, en: Output format}
option.force: {zh: 覆盖已存在的文件, en: Replace files that exist}
option.rules: {zh: 追加规则包目录（可重复）, en: A folder of further rules; may be repeated}
output_closed: {zh: 标准输出已关闭，无法打印结果。请把输出接到终端或文件。, en: "The standard output is closed, so nothing can be printed. Send it to a terminal or a file."}
output_failed:
  zh: 输出中断（{cause}），已输出的内容不完整，请勿使用。请检查磁盘是否已满、输出位置是否可写，然后重新运行。
  en: The output broke off ({cause}), so what was written is incomplete. Check that the disk has room and can be written to, and run the command again.
cannot_access:
  zh: 无法访问（{cause}）。请检查路径是否正确、名称是否过长，以及是否有权进入该目录。
  en: Cannot reach it ({cause}). Check the path, the length of its name, and that you may enter the folder.
