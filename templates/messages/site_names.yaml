# How a row without a name is called.
numbered: {zh: "{name}（{number}）", en: "{name} ({number})"}
link: {zh: "{start}至{end}的{noun}", en: "{noun} from {start} to {end}"}
placed: {zh: "{place}{noun}", en: "{noun} of {place}"}
pole: {zh: "{spd}（{pole} 极）", en: "pole {pole} of the {spd}"}
on_cable: {zh: "{cable} SPD", en: "{cable} SPD"}
of_kind: {zh: "{kind}{noun}", en: "{kind} {noun}"}
noun_endings: {zh: 线 缆 纤 体 网, en: cable line fibre pair earth}
terminal_beside: {zh: "{thing}处端子", en: "terminal by {thing}"}
terminal_on_floor: {zh: "{place}{floor}端子", en: "terminal of {place}, {floor}"}
terminal_on_floor_beside: {zh: "{floor}{thing}处端子", en: "terminal by {thing}, {floor}"}
numerals: {zh: 一 二 三 四 五 六 七 八 九 十, en: 1 2 3 4 5 6 7 8 9 10}
floor: {zh: "{number}层", en: "floor {number}"}
basement: {zh: "地下{number}层", en: "basement {number}"}
noun.*: each table whose label is no name for one row
noun.terminals: {zh: 接地端子, en: terminal}
noun.bonds: {zh: 连接导体, en: bond}
noun.feeders: {zh: 配电线路, en: feeder}
noun.cables: {zh: 线缆, en: cable}
noun.power_spds: {zh: 电源 SPD, en: power SPD}
noun.signal_spds: {zh: 信号 SPD, en: signal SPD}
noun.electrodes: {zh: 接地体, en: electrode}
noun.test_points: {zh: 测点, en: test point}
