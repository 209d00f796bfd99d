format: 1

pack:
  id: qxt675
  standard: QX/T 675-2023
  title: {zh: 气象探测环境保护规范 风廓线雷达站, en: Protecting the surroundings of wind profiler stations}
  version: "1"
  applies: type == wind_profiler or qxt675 in standards
  choice: {zh: QX/T 675, en: QX/T 675}
  examples_from: wind_profiler.yaml
  chapters:
    "4": {zh: 保护范围和要求, en: Protection of the surroundings}
    "5": {zh: 测量方法, en: Measurement}
    B: {zh: 遮蔽角测量与计算, en: Measuring shielding angles}
