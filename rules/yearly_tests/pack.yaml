# What a yearly inspection measures, filed under the clauses of QX/T 2 that call for it: 4.1 invokes GB 50057,
# and 13.2 the yearly test. The limits come from partial copies and restatements of the standards named.
#
# An entry decides whenever it is given. It is asked for only where `standards` lists yearly_tests.
format: 1

pack:
  id: yearly_tests
  standard: QX/T 2-2016
  title:
    zh: 年度检测项目（限值取自 GB 50057-2010、GB/T 21431-2015、GB 50343-2012 的部分文本及转述，未与全文核对）
    en: >-
      Yearly tests (limits from partial copies and restatements of GB 50057-2010, GB/T 21431-2015 and GB 50343-2012,
      not checked against the full texts)
  version: "1"
  # It uses QX/T 2's terms, and leaves alone a record that has none of its entries.
  applies: >-
    (type == cinrad or qxt2 in standards) and (yearly_tests in standards
      or given(conductors) or given(test_points) or given(spd_poles)
      or given(electrodes) and any(e in electrodes: given(e.depth)))
  choice: {zh: 年度检测项目, en: yearly tests, also: [年度检测, 年检项目]}
  preselected_for: [cinrad]
  asks_for_readings: true
  examples_from: compliant.yaml
  chapters:
    "4": {zh: 防护原则, en: Principles}
    "6": {zh: 建筑物与接地, en: Buildings and earthing}
    "13": {zh: 维护与管理, en: Upkeep and management}

define:
  - name: asks_particulars
    value: yearly_tests in standards

  - name: asks_readings
    value: asks_particulars and not at_design

clauses:
  - clause: "4.1"
    state: computed
    summary: {zh: 接闪带、引下线和人工接地体（GB 50057）, en: "Roof tape, down conductors and artificial electrodes (GB 50057)"}
    limits:
      zh: 限值取自 GB 50057-2010 的部分文本及转述；只有钢材的规格限值，铜、铝导体的截面小于该限值的列为待判定，其余只记录；暗敷导体未填规格的不核查
      en: >-
        The limits come from partial copies and restatements of GB 50057-2010. Only steel has a least size, so copper or
        aluminium is undecided below it and only recorded above it; a concealed conductor with no size given is not checked
  - {clause: "6.9", state: computed, summary: {zh: 各测点的接地电阻, en: Earth resistance at the test points}}
  - clause: "13.2"
    state: computed
    summary: {zh: 年度检测的项目和读数, en: What the yearly test records}
    limits:
      zh: >-
        泄漏电流和锈蚀的限值取自 GB/T 21431-2015、GB 50343-2012 的部分文本及转述，GB/T 21431 的 2023 年版是否沿用该限值未经核实；压敏电压和绝缘电阻只按记录中填写的限值判定，读数表明模块已短路或开路的列为存疑
      en: >-
        The limits of leakage and corrosion come from partial copies and restatements of GB/T 21431-2015 and
        GB 50343-2012, and it is not known whether the 2023 edition of GB/T 21431 keeps its limit. Varistor voltage and
        insulation are judged only against limits that the record gives, but a pole that reads as shorted or open puts its SPD in doubt

equivalent_mutants:
  - in: yearly_tests
    change: "applies: any(e in electrodes: given(e.depth)) → true"
    reason: &idle On a record with none of its entries, no rule of the pack applies. The condition only spares the result those findings.
  - {in: yearly_tests, change: "applies: given(e.depth) → true", reason: *idle}
