format: 1

pack:
  id: qxt2
  standard: QX/T 2-2016
  title: {zh: 新一代天气雷达站防雷技术规范, en: Lightning protection at weather radar stations}
  version: "1"
  applies: type == cinrad or qxt2 in standards
  choice: {zh: QX/T 2, en: QX/T 2}
  examples_from: compliant.yaml
  chapters:
    "4": {zh: 防护原则, en: Principles}
    "5": {zh: 防雷等级, en: Grade}
    "6": {zh: 建筑物与接地, en: Buildings and earthing}
    "7": {zh: 天线及平台, en: Antenna and platform}
    "8": {zh: 天线线缆与波导管, en: Antenna cables and waveguide}
    "9": {zh: 机房与设备, en: Equipment room}
    "10": {zh: 通信与传输, en: Communications}
    "11": {zh: 配电系统, en: Power supply}
    "12": {zh: 附属装置, en: Other installations}
    "13": {zh: 维护与管理, en: Upkeep and management}
    A: {zh: 地闪密度, en: Flash density}
    C: {zh: 数据线缆的间距, en: Separation of data cables}
    D: {zh: 电涌保护器的选用, en: Choice of SPDs}

define:
  - name: at_design
    value: stage == design
