# {a}, {b} and {c} are a function's arguments, in order.
fact.sin: {zh: "sin({a})", en: "sin({a})"}
fact.cos: {zh: "cos({a})", en: "cos({a})"}
fact.tan: {zh: "tan({a})", en: "tan({a})"}
fact.atan: {zh: "arctan({a} ÷ {b})", en: "arctan({a} ÷ {b})"}
fact.hypot: {zh: "√(({a})² + ({b})²)", en: "√(({a})² + ({b})²)"}
fact.round_up: {zh: "{a}（按 {b} 向上取整）", en: "{a}, rounded up to {b}"}
fact.angle_off: {zh: "{a}与{b} 的夹角", en: "angle from {a} to {b}"}
fact.lies_in: {zh: "{a}位于{b}之内", en: "{a} lies in the {b}"}
fact.seen_from_above: {zh: "订正（{a}，{b}，高差：{c}）", en: "corrected ({a}, {b}, rise: {c})"}
fact.arcs_of: {zh: "{b}内{a}所占的区间", en: "arcs that {a} take up in the {b}"}
fact.angle_covered: {zh: "{b}内{a}所占的角度", en: "angle that {a} take up in the {b}"}
fact.arcs.width: {zh: 遮挡方位角, en: block azimuth}
fact.arcs.things: {zh: 遮挡物, en: things that block}
fact.unrecorded_arcs: {zh: 逐度记录缺测的方位, en: bearings that the record skips}
fact.terrain_bearings: {zh: "{a} 以内的地形", en: "terrain within {a}"}
fact.terrain_bearings.feed_elevation: {zh: 馈源处的仰角, en: elevation at the feed}
fact.terrain_bearings.distance: {zh: 距离, en: distance}

arc: {zh: "方位 {bearings}（{things}）", en: "bearings {bearings} ({things})"}
origin.skyline: {zh: 逐度记录, en: bearing record}
origin.unrecorded_arcs: {zh: 逐度记录缺测, en: not recorded}
origin.terrain_bearings: {zh: 地形, en: terrain}
