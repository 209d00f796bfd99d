# A doubt that the record states is a finding even where no rule reads the entry.
format: 1

rules:
  - id: qxt722-6.2.1-stated-doubt
    clause: "6.2.1"
    title: {zh: 记录中有尚未核实的内容, en: The record has an entry that is still to be checked}
    for: doubts
    doubt_if: given(cause)
    fix: {zh: 核实后改正，并删去该存疑项, en: "Check and correct it, then delete the doubt"}
    examples:
      - {expect: not_applicable}
      - {add: {doubts: [{id: smudge, thing: mast, field: name, cause: 字迹不清}]}, expect: unknown, doubted: [mast.name]}
