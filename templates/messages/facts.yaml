# {a}, {b} and {c} are a function's arguments, in order.
joins: {zh: "{a} 连接{b}与{c}", en: "{a} joins {b} and {c}"}
bonded_to: {zh: "与 {a} 直接连接的{b}", en: "{b} bonded directly to {a}"}
bonds_between: {zh: "{a}与{b}之间的连接导体", en: "bonds between {a} and {b}"}
connected: {zh: "{a} 与{b}电气连通", en: "{a} is connected to {b}"}
path: {zh: "连通路径：{stops}", en: "Path: {stops}"}
rebar: {zh: "{building}结构钢筋", en: "rebar of {building}"}
floors_up_to: {zh: "1 层至 {a} 层", en: "floors 1 to {a}"}

upstream: {zh: "{a} 上游的{b}", en: "{b} upstream of {a}"}
nearest_upstream: {zh: "{a} 上游最近的{b}", en: "nearest {b} upstream of {a}"}
spd_stages: {zh: 相邻两级电源 SPD, en: successive power SPDs}
spd_stages.upstream: {zh: 前级安装处, en: upstream place}
spd_stages.downstream: {zh: 后级安装处, en: downstream place}
spd_stages.route: {zh: 两级之间的配电线路, en: feeders between the stages}

horizontal_distance: {zh: "{a}至{b}中心的水平距离", en: "horizontal distance from {a} to the centre of {b}"}
bearing: {zh: "{a} 的方位", en: "bearing of {a}"}
angle_between: {zh: "{a} 与{b} 的夹角", en: "angle between {a} and {b}"}
angle_to_next: {zh: "{a} 至顺时针下一支的夹角", en: "angle from {a} to the next clockwise"}
stands_within: {zh: "{a} 位于{b}轮廓之内", en: "{a} stands within the outline of {b}"}
building_pairs: {zh: 两座建筑物, en: pairs of buildings}
building_pairs.first: {zh: 第一座建筑物, en: first building}
building_pairs.second: {zh: 第二座建筑物, en: second building}
building_pairs.distance: {zh: 建筑物间距, en: distance between the buildings}

margin: {zh: "至最近滚球的距离（{b}）", en: "distance to the nearest sphere ({b})"}
nearest_sphere:
  zh: 最近的滚球：球心 ({centre}) m，距对象上的点 ({point}) m 最近
  en: "Nearest sphere: centred at ({centre}) m, closest to the point ({point}) m"
