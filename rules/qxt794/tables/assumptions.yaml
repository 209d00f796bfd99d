# Our assumptions where QX/T 794-2025 is silent. Override one with --set NAME=VALUE.
# A result lists those whose `step` it took. A number has a `range`, a word has `choices`.

boundary_stroke:
  step: days
  value: earlier
  choices: [earlier, later]
  title: {zh: 恰在 20:00:00 的闪电归前一日（earlier）或后一日（later）, en: The day that takes a stroke at exactly 20:00:00}

max_gap_days:
  step: days
  value: 27   # so that no calendar month can be missing
  range: [0, 365]
  title: {zh: 完整年内全网连续无资料的最多天数, en: "Longest silence of the whole network in a complete year, in days"}
gap_chance:
  step: days
  value: 0.000001
  range: [0, 1]
  title:
    zh: 按前后的活跃程度，一段无资料期纯属无雷的概率低于此值时视为缺测
    en: A silence less likely than this, given the activity around it, is taken for an outage
gap_window_days:
  step: days
  value: 30
  range: [1, 365]
  title: {zh: 估计活跃程度时取无资料期前后各多少天, en: Days on each side of a silence that give the activity around it}
max_bad_share:
  step: days
  value: 0.05
  range: [0, 1]
  title: {zh: 完整年内无法读取的行所占的最大比例, en: Largest share of unreadable rows in a complete year}
bad_rows_allowed:
  step: days
  value: 20
  range: [0, 1000000000]
  title: {zh: 不论比例，每年允许的无法读取的行数, en: "Unreadable rows that a year may always have, whatever their share"}

tie_radius:
  step: calibration
  value: smaller
  choices: [smaller, larger]
  title: {zh: 总体偏差相同时取较小（smaller）或较大（larger）的半径, en: The radius that wins on equal deviation}
search_first:
  step: calibration
  value: lower_deviation
  choices: [lower_deviation, smaller, larger]
  title:
    zh: 未通过检验时依次试 r0±1、r0±2……，每对中先试偏差小者（lower_deviation）
    en: After a failed test r0±1, r0±2, … are tried; which of each pair comes first
test_samples:
  step: calibration
  value: equal
  choices: [equal, all]
  title:
    zh: t 检验取紧邻基准年份的等长序列（equal），或全部连续年份（all）
    en: The t test takes series of equal length next to the base year, or all consecutive years

density_radius_km:
  step: density
  value: 8.0
  range: [1, 50]
  title: {zh: 统计地闪密度的半径（km）, en: "Radius of the flash density, in km"}
flash_duration_s:
  step: density
  value: 1.0
  range: [0, 10]
  title: {zh: 同一次地闪的回击距首次回击的最长时间（s）, en: "Longest time from a flash's first stroke, in s"}
flash_interval_s:
  step: density
  value: 0.5
  range: [0, 10]
  title: {zh: 同一次地闪相邻回击的最长间隔（s）, en: "Longest time between two strokes of a flash, in s"}
flash_distance_km:
  step: density
  value: 10.0
  range: [0, 50]
  title: {zh: 同一次地闪的回击距首次回击的最远距离（km）, en: "Greatest distance from a flash's first stroke, in km"}

lattice:
  step: county
  value: square
  choices: [square, hexagonal]
  title: {zh: 相切圆按正方形（square）或六边形（hexagonal）排列, en: How the tangent circles are laid out}
