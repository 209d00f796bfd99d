empty_folder:
  zh: 此目录及其子目录中没有台站记录（.xlsx、.yaml、.yml 或 .json）。
  en: This folder and those within it hold no inventory (.xlsx, .yaml, .yml or .json).
crashed:
  zh: lpsaudit 处理此文件时内部出错（{cause}），未能给出结论。请把此消息和该文件反馈给维护者。
  en: lpsaudit met a fault of its own on this file ({cause}) and gives no verdict. Please report it, with the file.
died:
  zh: 处理此文件的进程意外终止（可能是内存不足），未能给出结论。请单独审核此文件。
  en: The process that audited this file died, perhaps for want of memory, and there is no verdict. Audit the file on its own.

passed_over: {zh: "已跳过{what}（{count} 个）：{names}", en: "Passed over {what} ({count}): {names}"}
passed.*: each reason to pass over a path
passed.lock: {zh: 办公软件的临时锁定文件, en: lock files of open workbooks}
passed.hidden: {zh: 隐藏的文件或目录, en: hidden files and folders}
passed.own: {zh: 本程序的输出或规则目录, en: "lpsaudit's own outputs and rule folders"}
passed.link: {zh: 指向其他目录的链接, en: links to folders}
passed.other: {zh: 其他类型的文件, en: files of other types}
passed.repeated: {zh: 重复给出的文件, en: files given twice}

progress: {zh: "已审核 {done} / {total}", en: "Audited {done} of {total}"}
lead.*: each verdict, padded to one width
lead.non_compliant: {zh: "不符合    ", en: "not compliant  "}
lead.incomplete: {zh: "资料不全  ", en: "incomplete     "}
lead.compliant: {zh: "符合      ", en: "compliant      "}
lead.unusable: {zh: "未能审核  ", en: "not audited    "}
count.*: each open status
count.fail: {zh: "不符合 {count}", en: "{count} failed"}
count.warn: {zh: "建议整改 {count}", en: "{count} warned"}
count.unknown: {zh: "待判定 {count}", en: "{count} undecided"}
count.doubts: {zh: "记录存疑 {count}", en: "{count} in doubt"}
design: {zh: 设计审核, en: design review}
totals:
  zh: 共 {total} 份记录：不符合 {non_compliant}，资料不全 {incomplete}，符合 {compliant}，未能审核 {unusable}
  en: "{total} in all: {non_compliant} not compliant, {incomplete} incomplete, {compliant} compliant, {unusable} not audited"
wrote: {zh: "{count} 个台站的报告已写入 {folder}，汇总见 {overview}", en: "Reports are in {folder} (stations: {count}); the overview is {overview}"}
