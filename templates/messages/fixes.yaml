step.*: adding a row, and each `job` of the schema
step.add: {zh: "增设{things}。{terms}", en: "Add to the {things}. Specify {terms}"}
step.set: {zh: "{things}：{terms}", en: "For {things}: {terms}"}
step.item: {zh: "更换{things}。{terms}", en: "Replace {things}. Specify {terms}"}
step.conductor: {zh: "{things}：更换导线。{terms}", en: "Replace the conductor of {things}. Specify {terms}"}
new: {zh: "新增的{kind}（{named}）", en: "the addition to the {kind} ({named})"}
several: {zh: "{name} {count} 处", en: "{name} ({count} alike)"}
range: {zh: "{low}～{high}", en: "{low} to {high}"}
such_as: {zh: "如 {value}", en: "e.g. {value}"}
