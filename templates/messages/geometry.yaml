# {a}, {b} and {c} are a function's arguments, in order.
distance_outside: {zh: "{a} 在{b}轮廓之外的距离", en: "distance of {a} outside the outline of {b}"}
perimeter: {zh: "{a}的周长", en: "perimeter of {a}"}
overlap: {zh: "{a}与{b}的轮廓重叠超过 {c}", en: "the outlines of {a} and {b} overlap by more than {c}"}
encloses: {zh: "{b}的轮廓在{a}的轮廓之内", en: "the outline of {b} lies within that of {a}"}
hangs_from: {zh: "{a} 挂在{b}上", en: "{a} hangs from {b}"}
roof_margin: {zh: "屋面至最近滚球的距离（{b}）", en: "distance from the roof to the nearest sphere ({b})"}
margin_rests_on: {zh: "{a}的保护所依靠的接闪杆", en: "rods that the margin of {a} rests on"}
not_counted: {zh: "{sphere}；未接地而不计入：{names}", en: "{sphere}; not earthed, so not counted: {names}"}
not_sheltering: {zh: 未计入, en: not counted}
