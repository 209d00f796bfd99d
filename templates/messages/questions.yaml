# What is asked about a value that was given but does not decide.
about: {zh: "写的是“{written}”，{question}", en: "it says “{written}”; {question}"}
ask.*: each question that settles an undecided value
ask.current: {zh: 直流还是交流？, en: "is it DC or AC?"}
ask.current_and_figure: {zh: 直流还是交流，具体多少伏？, en: "is it DC or AC, and how many volts?"}
ask.figure: {zh: 这只是一个范围，具体数值是多少？, en: "that is a range, so what is the figure itself?"}
ask.shape: {zh: 宽和厚（或直径）各是多少？, en: "what are its width and thickness, or its diameter?"}
ask.each: {zh: 各个值分别属于哪一处？请分行填写, en: "which place is each value of? Give each a row"}
ask.unmeasured: {zh: 未测的那一个是多少？, en: "what is the one that was not measured?"}
ask.which_kind: {zh: "是哪一种：{options}？", en: "which kind is it: {options}?"}
ask.which_choice: {zh: "指的是{options}？", en: "does it mean {options}?"}
ask.which_unit: {zh: "没有单位，是 {options}？", en: "with no unit, is it {options}?"}
ask.which_core: {zh: "用的是哪一芯：{options}？", en: "which core is used: {options}?"}
ask.yes_or_no: {zh: 究竟是“是”还是“否”？, en: "is that a yes or a no?"}
ask.comma: {zh: 是一个数还是两个数？小数点请写“.”，几个数用“/”隔开, en: "is that one figure or two? Write a point in one, or a slash between two"}
ask.nominal_area: {zh: 导线的标称截面积是多少 mm²？, en: "what is the wire's nominal area in mm²?"}
ask.strands_or_bar: {zh: 是绞线的股数×单丝直径，还是扁材的宽×厚？, en: "is that strands by their diameter, or a bar's width by its thickness?"}
ask.one_or_together: {zh: 这几根是并联的，还是各接一处？请写单根的规格或并联后的截面积, en: "do they run in parallel, or each to its own place? Give the size of one, or their joint area"}
