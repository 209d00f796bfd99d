title: {zh: 雷达站防雷与选址审核, en: Radar station audit}
nav: {zh: 主菜单, en: Main}
page.*: each page
page.audit: {zh: 审核, en: Audit}
page.rules: {zh: 规则, en: Rules}
other_language: {zh: English, en: 中文}
skip: {zh: 跳到正文, en: Skip to the content}
no_script: {zh: 本页面需要启用 JavaScript。, en: This page needs JavaScript.}
footer: {zh: 文件只在内存中处理，不写入磁盘；关闭页面后修改不会保留。, en: Files are handled in memory and never stored. Edits are gone when the page is closed.}

upload.*: each of the two files
upload.heading: {zh: 记录文件, en: Files}
upload.file: {zh: 本次记录, en: This year's record}
upload.hint.*: each of the two files
upload.hint.file: {zh: 把记录表（xlsx）或 YAML、JSON 文件拖到这里，或点击选择, en: "Drop a workbook (xlsx), YAML or JSON file here, or click to choose"}
upload.previous: {zh: 上次记录（可选）, en: Last year's (optional)}
upload.hint.previous: {zh: 上次的记录表或 result.json，用于对比, en: "Its record or its result.json, to compare with"}
upload.remove.*: each of the two files
upload.remove.file: {zh: 关闭本次记录, en: Close this year's record}
upload.remove.previous: {zh: 移除上次记录, en: Remove last year's file}

start.*: each blank or filled-in form
start.examples: {zh: 先看一个示例, en: Try an example}
start.examples_lead: {zh: 示例台站均为虚构，可以随意修改。, en: The stations are made up. Change anything you like.}
start.forms: {zh: 下载记录表, en: Get a workbook}
start.forms_lead: {zh: 用 Excel 或 WPS 填写后拖回本页。没填完也可以审核，页面会列出还缺什么。, en: "Fill it in with Excel or WPS and drop it here. A half-filled one is audited too, and you are told what it lacks."}
start.blank: {zh: 空白表, en: Blank}
start.example: {zh: 填写示例, en: Filled in}
example.*: each example inventory
example.faulty: {zh: 有问题的年度检测（附上次记录）, en: "A yearly inspection with faults, and last year's"}
example.compliant: {zh: 全部符合的年度检测, en: A yearly inspection that complies}
example.design: {zh: 防雷设计审核, en: A design review}
example.x_band: {zh: X波段天气雷达选址, en: A site for an X-band radar}
example.wind_profiler: {zh: 风廓线雷达探测环境, en: The surroundings of a wind profiler}

verdict: {zh: 结论, en: Verdict}
updating: {zh: 正在更新…, en: Updating…}
undo: {zh: 撤销, en: Undo}
save: {zh: 下载修改后的记录, en: Download the changed record}
changes: {zh: "在本页所作的修改（{count} 处）", en: "Edits made on this page ({count})"}
change.field: {zh: 项目, en: Field}
change.before: {zh: 原文件, en: In the file}
change.after: {zh: 现为, en: Now}

tabs: {zh: 审核结果, en: Results}
tab.*: each tab
tab.findings: {zh: 逐项结果, en: Findings}
tab.todo: {zh: 待补内容, en: Still to measure}
tab.protection: {zh: 保护范围, en: Protected zone}
tab.figures: {zh: 图表, en: Figures}
tab.comparison: {zh: 与上次对比, en: Year on year}
tab.downloads: {zh: 下载, en: Download}

filter: {zh: 筛选, en: Filter}
filter.*: each list of the filter
filter.status: {zh: 单项结论, en: Status}
filter.chapter: {zh: 章, en: Chapter}
filter.place: {zh: 位置, en: Place}
filter.text: {zh: 查找, en: Find}
filter.all: {zh: 全部, en: All}
filter.shown: {zh: "显示 {count} 项，共 {total} 项", en: "Showing {count} of {total} findings"}
filter.none: {zh: 当前筛选条件下没有结果。勾选其他单项结论或放宽条件，可查看其余各项。, en: "No finding matches. Tick another status, or widen the filter, to see the rest."}
filter.more: {zh: "显示更多（还有 {count} 项）", en: "Show more ({count} left)"}

finding.*: each line of a finding's card
finding.found: {zh: 现状, en: Found}
finding.required: {zh: 要求, en: Required}
finding.advice: {zh: 核实, en: To settle}
finding.fix: {zh: 整改, en: What to do}
finding.acceptance: {zh: 暂缓, en: Note}
finding.workings: {zh: 推导与假定, en: Workings}
finding.rule: {zh: 查看规则, en: See the rule}
finding.edited: {zh: 已修改, en: edited}
finding.no_values: {zh: 此项不取决于某一个数值。请在记录文件中增改相应的行，再重新上传。, en: "No one value decides this. Add or change the rows in your file, and drop it here again."}
blank: {zh: （未填）, en: (blank)}
source.cell: {zh: "工作表“{sheet}”{cell}", en: "Sheet “{sheet}”, cell {cell}"}
source.sheet: {zh: "工作表“{sheet}”", en: "Sheet “{sheet}”"}
source.line: {zh: "第 {line} 行", en: "Line {line}"}

todo.fill: {zh: 到待判定项中填写, en: Fill them in at the undecided findings}
rods: {zh: 接闪杆的位置和高度, en: Places and heights of the rods}
rods_lead: {zh: 改动后按回车，结论和图随之更新。x 向东，y 向北，高度自地面起算。, en: "Press Enter after a change, and the verdict and the drawing follow. East is x, north is y, and heights are above the ground."}
empty.*: each part that may be empty
empty.todo: {zh: 没有待补测、补录的内容。, en: Nothing is left to measure or record.}
empty.protection: {zh: 没有保护范围图：本站不按滚球法核查，或防雷等级、天线罩的位置和尺寸尚未填全。, en: "There is no drawing: the rolling sphere does not apply to this station, or its grade or the radome's place and size are not yet known."}
empty.figures: {zh: 现有记录还不足以绘图。, en: The record does not yet hold enough for a figure.}
empty.comparison: {zh: 在页面上方放入上次的记录表或 result.json，即可看到哪些问题已整改、哪些仍未整改、哪些是新出现的。, en: "Add last year's record or result.json at the top of the page to see what was closed, what is still open and what is new."}

download.*: each kind of download
download.report: {zh: 报告, en: Report}
download.lead.*: what each kind of download is for
download.lead.report: {zh: 供签字的报告。放入上次记录后，报告含对比一节。, en: "The report to sign. With last year's file it has the comparison too."}
download.rectification: {zh: 整改意见书, en: Rectification checklist}
download.lead.rectification: {zh: 要做的整改工作和待补测的内容。, en: "The jobs to be done, and what is still to measure."}
download.inventory: {zh: 记录（含本页的修改）, en: "The record, with your edits"}
download.lead.inventory: {zh: 重新生成的文件：数值全部保留，原文件的注释和自设格式不保留。, en: "Written afresh: every value is kept, but not your file's comments or formatting."}
download.next: {zh: 下次检测用的记录表, en: Next year's workbook}
download.lead.next: {zh: 保留装置的情况，清空每年要重测的项目。, en: "The installation as it stands, with the yearly readings left blank."}
download.result: {zh: 结果数据, en: The result as data}
download.lead.result: {zh: 留存后可用于下次对比，或供其他程序读取。, en: "Keep it for next year's comparison, or read it with another program."}
format.*: each suffix of a download
format.docx: {zh: Word, en: Word}
format.html: {zh: 网页, en: HTML}
format.xlsx: {zh: Excel, en: Excel}
format.yaml: {zh: YAML, en: YAML}
format.json: {zh: JSON, en: JSON}
file.*: each kind of form or download
file.blank: {zh: "{type}记录表", en: "{type} record"}
file.example: {zh: "{type}记录表示例", en: "{type} example"}
file.report: {zh: "{stem}-报告", en: "{stem}-report"}
file.rectification: {zh: "{stem}-整改意见书", en: "{stem}-rectification"}
file.inventory: {zh: "{stem}-记录", en: "{stem}-record"}
file.changed: {zh: "{stem}-已修改", en: "{stem}-edited"}
file.next: {zh: "{stem}-下次检测", en: "{stem}-next"}
file.result: {zh: "{stem}-result", en: "{stem}-result"}

rules.heading: {zh: 按条款查看规则, en: The rules by clause}
rules.lead: {zh: 条款内容为转述，以标准原文为准。展开一条规则可查看其判定逻辑。, en: Clauses are paraphrased; the printed standard governs. Open a rule to see its logic.}
rules.search: {zh: 查找条款号或文字, en: Find a clause or a word}
rules.none: {zh: 没有找到。, en: Nothing matches.}

problems: {zh: "无法使用 {file}：有 {count} 处问题", en: "{file} cannot be used. Problems: {count}"}
error.foreign: {zh: 请求不是来自本页面，已拒绝。请使用 lpsaudit serve 显示的地址。, en: The request did not come from this page and was refused. Use the address that lpsaudit serve printed.}
error.not_found: {zh: 没有这个地址。请从首页进入。, en: There is nothing at this address. Start from the front page.}
error.too_large: {zh: "上传的内容过大：记录文件的上限是 {limit} MB。请确认没有选错文件。", en: "The upload is too large: a record may have {limit} MB. Check that it is the right file."}
error.bad_request: {zh: 无法理解此请求。请刷新页面后重试。, en: The request was not understood. Reload the page and try again.}
error.crashed: {zh: lpsaudit 内部出错，此操作未完成。详情见运行 lpsaudit serve 的窗口。, en: "lpsaudit hit a fault of its own, and this was not done. The window that runs lpsaudit serve has the details."}

script.*: each text that page.html.j2 hands to the scripts
script.working: {zh: 正在处理…, en: Working…}
script.unsaved: {zh: "此结论基于 {count} 处尚未保存的修改，不是原文件的结论。", en: "This verdict rests on unsaved edits ({count}). It is not that of your file."}
script.saved: {zh: "此结论基于 {count} 处修改；修改后的记录已下载，原文件未变。", en: "This verdict rests on edits ({count}). You have downloaded them; your own file is unchanged."}
script.discard: {zh: 有修改尚未下载保存，继续将丢失这些修改。要继续吗？, en: "Your edits have not been downloaded and will be lost. Go on?"}
script.applied: {zh: 已修改。, en: Changed.}
script.undone: {zh: 已撤销。, en: Undone.}
script.not_applied: {zh: 未采用，结论不变（按 Esc 恢复原值）。, en: Not applied; the verdict is unchanged (Esc puts the value back).}
script.downloaded: {zh: 已下载, en: Downloaded}
script.offline: {zh: 连不上 lpsaudit。请重新运行 lpsaudit serve 后再试；不要刷新本页，已作的修改都还在。, en: "lpsaudit does not answer. Run lpsaudit serve again and retry. Do not reload this page: your edits are still here."}
script.unreadable: {zh: 无法读取。请选择一个文件（不是文件夹）；若正在 Excel 或 WPS 中打开，请先保存并关闭。, en: "It cannot be read. Choose a file, not a folder; if Excel or WPS has it open, save and close it first."}
script.several: {zh: 请一次拖入一个文件：本次记录和上次记录各有一个框。, en: "Drop one file at a time: this year's and last year's each have a box."}
