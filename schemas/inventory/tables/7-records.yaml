# Upkeep, instruments, and the particulars of the report.
tables:
  management:
    label: {zh: 维护与管理, en: management}
    hint: {zh: 查阅档案、询问后填写。, en: From the station's records and staff.}
    single: true
    unnamed: true
    stations: [cinrad]
    fields:
      built_with_station: {label: {zh: 防雷装置与台站同步设计施工, en: protection designed and built with the station}, kind: boolean, notation: verdict, yes_words: [同步]}
      site_surveyed: {label: {zh: 设计前已勘察站址, en: site surveyed before design}, kind: boolean, notation: verdict, yes_words: [勘察, 勘查]}
      rods_installed_with_antenna: {label: {zh: 接闪杆与天线同步安装, en: rods installed with the antenna}, kind: boolean, notation: verdict, yes_words: [同步, 同步安装]}
      last_stage_spds_near_equipment: {label: {zh: 末级电涌保护器靠近设备, en: last-stage SPDs close to the equipment}, kind: boolean, yearly: true, notation: verdict, yes_words: [靠近]}
      responsible_person:
        label: {zh: 防雷负责人, en: responsible person}
        kind: text
        none_word: none
        yearly: true
        hint: {zh: 姓名或岗位；没有填“无”。, en: A name or a post; “none” if there is nobody.}
      drawings_archived: {label: {zh: 设计施工资料已归档, en: drawings archived}, kind: boolean, yearly: true, notation: verdict, yes_words: [归档, 存档, 齐全, 完整], no_words: [缺失, 遗失]}
      season_start: {label: {zh: 雷雨季节开始日期, en: start of the storm season}, kind: date, yearly: true}
      season_end:
        label: {zh: 雷雨季节结束日期, en: end of the storm season}
        kind: date
        optional: true
        hint: {zh: 只取月和日；留空则由开始日期推算。, en: "Only its month and day count; if blank, it is worked out from the start."}
      pre_season_test:
        label: {zh: 雷雨季节前检测日期, en: pre-season test date}
        kind: date
        none_word: none
        yearly: true
        hint: {zh: 如 2026-03-18；没有做填“无”。, en: Such as 2026-03-18; “none” if it was not done.}
      post_season_check:
        label: {zh: 雷雨季节后检查日期, en: post-season check date}
        kind: date
        none_word: none
        yearly: true
        hint: {zh: 如 2025-10-20；没有做填“无”。, en: Such as 2025-10-20; “none” if it was not done.}
      reports_kept: {label: {zh: 检测报告已存档, en: test reports kept}, kind: boolean, yearly: true, notation: verdict, yes_words: [归档, 存档, 齐全, 完整], no_words: [缺失, 遗失]}
      earlier_defects_cleared: {label: {zh: 以往隐患已整改, en: earlier defects cleared}, kind: boolean, yearly: true, notation: verdict, yes_words: [整改, 整改完成, 整改完毕], no_words: [待整改, 整改中]}

  instruments:
    label: {zh: 检测仪器, en: instruments}
    hint: {zh: 本次使用的仪器。检测当日不在校准有效期内的，其读数存疑，不能用于判定。, en: The instruments used. Readings are in doubt if the calibration did not cover the inspection date.}
    paperwork: true
    fields:
      model: {label: {zh: 型号, en: model}, kind: text}
      serial: {label: {zh: 出厂编号, en: serial number}, kind: text}
      measuring_range: {label: {zh: 测量范围, en: measuring range}, kind: text, optional: true, hint: {zh: 照铭牌填写，如 0～200 μA；只印在报告上。, en: "As on the label, such as 0–200 μA. It is only printed."}}
      certificate: {label: {zh: 校准证书号, en: certificate}, kind: text}
      calibrated: {label: {zh: 校准日期, en: calibrated on}, kind: date, yearly: true}
      valid_until: {label: {zh: 有效期至, en: valid until}, kind: date, yearly: true}
      measures:
        label: {zh: 测量项目, en: what it measures}
        kind: choice
        many: true
        stations: [cinrad]
        hint: {zh: 留空视为各项读数都可能出自这台仪器。, en: "If blank, any reading may have come from it."}
        choices:
          earth_resistance: {zh: 接地电阻, en: earth resistance, also: [土壤电阻率, soil resistivity]}
          bond_resistance: {zh: 过渡电阻, en: bond resistance, also: [等电位, 等电位连接电阻, 连接电阻]}
          leakage: {zh: 泄漏电流, en: leakage current, also: [漏电流]}
          varistor_voltage: {zh: 压敏电压, en: varistor voltage}
          insulation: {zh: 绝缘电阻, en: insulation resistance}
          other: {zh: 其他, en: other, also: [其它, 尺寸, 长度]}
      earth_range:
        label: {zh: 接地电阻量程上限, en: range for earth resistance}
        kind: quantity
        unit: Ω
        range: [0, 10000000]
        ceiling: true
        optional: true
        stations: [cinrad]
        hint: {zh: 接地电阻测试仪选填，如 2000。, en: "Optional, for an earth tester, such as 2000."}

  report:
    label: {zh: 报告信息, en: report}
    hint: {zh: 印在报告的封面和首页，均可留空，不影响判定。, en: Printed on the report's cover and first page. All optional; no verdict depends on it.}
    paperwork: true
    single: true
    fields:
      name: {label: {zh: 项目名称, en: project}, hint: {zh: 任意文字。, en: Any text.}}
      number: {label: {zh: 报告编号, en: report number}, kind: text, yearly: true}
      client: {label: {zh: 委托单位, en: client}, kind: text}
      address: {label: {zh: 台站地址, en: station address}, kind: text}
      contact: {label: {zh: 联系人及电话, en: contact}, kind: text, hint: {zh: 受检单位的联系人。, en: Whom to ask at the station.}}
      visit_days:
        label: {zh: 现场检测起止日期, en: days of the visit}
        kind: text
        yearly: true
        hint: {zh: 不止一天时填写，如“2027-03-21 至 2027-03-22”。, en: "If it took more than a day, such as “2027-03-21 to 2027-03-22”."}
      agency:
        label: {zh: 出具单位, en: issuing agency}
        kind: text
        hint: {zh: 检测机构或审核机构的全称。, en: The full name of the inspecting or reviewing body.}
      licence: {label: {zh: 资质证号, en: licence number}, kind: text}
      weather:
        label: {zh: 天气情况, en: weather}
        kind: text
        yearly: true
        hint: {zh: 如“晴，16 ℃，土壤干燥”。, en: "Such as “fine, 16 °C, dry soil”."}
      inspectors:
        label: {zh: 检测人, en: inspectors}
        kind: text
        yearly: true
        hint: {zh: 印在签字栏内，仍须本人签字。, en: "Printed in the signature box, which is still to be signed."}
      checker: {label: {zh: 校核人, en: checker}, kind: text, yearly: true}
      signatory: {label: {zh: 授权签字人, en: authorised signatory}, kind: text, yearly: true}
      next_inspection: {label: {zh: 下次检测日期, en: next inspection}, kind: date, yearly: true}
      note: {label: {zh: 备注, en: note}, kind: text, yearly: true}

  acceptances:
    label: {zh: 暂缓整改, en: acceptances}
    hint: {zh: 选填。经同意暂不整改的“宜”条款，每项一行；“应”条款不能暂缓。, en: Optional. One row for each breach of a “should” that may stand for now; never for a “shall”.}
    paperwork: true
    fields:
      rule:
        label: {zh: 条款或规则, en: clause or rule}
        kind: text
        required: true
        hint: {zh: 条款号（如 6.9）或规则编号（如 qxt2-6.9-resistance）。, en: "A clause, such as 6.9, or a rule's id, such as qxt2-6.9-resistance."}
      # Every list that a pack declares is a target too.
      thing:
        label: {zh: 对象, en: thing}
        kind: reference
        targets: [buildings, rooms, radome, rods, wires, fixtures, electrodes, terminals, parts, panels, equipment, feeders, power_spds, cables, signal_spds, clearances, bonds]
        optional: true
        hint: {zh: 对象的编号；针对全站或供电的条款留空。, en: The id of the thing; blank for a rule on the whole station or its supply.}
      reason:
        label: {zh: 理由, en: reason}
        kind: text
        required: true
        hint: {zh: 为何暂不整改，由谁同意。, en: "Why it may stand, and who agreed."}
      until:
        label: {zh: 有效期至, en: valid until}
        kind: date
        required: true
        hint: {zh: 含当日，如 2028-03-31；与检测日期比较。, en: "The last day, such as 2028-03-31. It is held against the date of the inspection."}

  doubts:
    label: {zh: 存疑项, en: doubts}
    hint: {zh: 选填。有待核实的内容，每项一行；核实后删去该行。只要还有一行，就不能判为符合。, en: "Optional. One row for each entry that is still to be checked; delete the row once it is. While a row is left, the station cannot be compliant."}
    paperwork: true
    fields:
      # Every other table is a target too.
      thing:
        label: {zh: 对象, en: thing}
        kind: reference
        targets: [station]
        optional: true
        hint: {zh: 对象的编号；台站本身留空。, en: The id of the thing; blank for the station itself.}
      field:
        label: {zh: 栏目, en: field}
        kind: text
        optional: true
        hint: {zh: 存疑的栏目，如 resistance 或“接地电阻”；整行存疑的留空。, en: "The field in doubt, such as resistance; blank for the whole row."}
      cause:
        label: {zh: 原因, en: cause}
        kind: text
        required: true
        hint: {zh: 为何存疑。, en: Why it is in doubt.}
      advice:
        label: {zh: 核实方法, en: advice}
        kind: text
        optional: true
        hint: {zh: 如何核实；可留空。, en: How to settle it; may be blank.}

  drawn_conductors:
    label: {zh: 图纸中的导体, en: drawn conductors}
    hint: {zh: 由 lpsaudit cad import 填写，每段一行，只供 cad export 出图；审核不读取。, en: "Filled in by lpsaudit cad import, a row for each straight piece. Only cad export reads it; the audit does not."}
    stations: [cinrad]
    paperwork: true
    fields:
      kind:
        label: {zh: 类型, en: kind}
        kind: choice
        choices:
          roof_tape: {zh: 接闪带, en: roof tape}
          down_conductor: {zh: 引下线, en: down conductor}
          earth_ring: {zh: 环形接地体, en: earth ring}
          ring_link: {zh: 接地连接线, en: ring link}
          test_point: {zh: 测试点, en: test point}
      building: {kind: building}
      start: {label: {zh: 起点, en: start}, kind: point}
      end: {label: {zh: 终点, en: end}, kind: point}
