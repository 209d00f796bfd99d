option.*: each option of the command
option.files: {zh: 闪电定位资料：文本、CSV、xlsx、Parquet 文件或文件夹, en: "Located strokes: text, CSV, xlsx or Parquet files, or folders"}
option.at: {zh: "台站的纬度和经度，如 27.95,116.35", en: "The station's latitude and longitude, as in 27.95,116.35"}
option.stations: {zh: 台站表（站号、纬度、经度），代替 --at, en: "A table of stations (id, latitude, longitude), in place of --at"}
option.observed: {zh: 人工观测的雷暴日表（年份、雷暴日）, en: "A table of observed thunderstorm days (year, days)"}
option.base-year: {zh: 基准年份，通常是人工观测的最后一年, en: "The base year, usually the last of observation"}
option.max-radius: {zh: 匹配时尝试的最大半径，默认 40, en: The widest radius tried; 40 by default}
option.radius: {zh: 直接指定观测半径，不作匹配和检验, en: "Count within this radius, without calibration"}
option.density-radius: {zh: 地闪密度的统计半径，宜为 5～8，默认 8, en: "Radius of the flash density, best 5 to 8; 8 by default"}
option.county: {zh: 县界（GeoJSON），按附录 C 计算县域雷电日, en: "A county's boundary in GeoJSON, for annex C"}
option.county-name: {zh: 县界文件含多个县时，指明是哪个县, en: "Which county, if the boundary file holds several"}
option.timezone: {zh: "资料的时区：beijing、utc 或 +08:00 这样的时差", en: "Time zone of the data: beijing, utc or an offset such as +08:00"}
option.columns: {zh: 列名与代码的对照文件（YAML）, en: "A map of columns and codes, in YAML"}
option.complete-years: {zh: "声明这些年份资料完整，如 2004-2013,2016", en: "Vouch that these years are complete, as in 2004-2013,2016"}
option.incomplete-years: {zh: 声明这些年份资料不完整, en: Declare these years incomplete}
option.set: {zh: 改用其他假定值（可重复）, en: Override an assumption; may be repeated}
option.out: {zh: 把报告和结果文件写入此目录, en: Write the report and the stored result to this folder}

report_title: {zh: 雷电日与地闪密度计算报告, en: Lightning days and ground flash density}
index_title: {zh: 各台站雷电日与地闪密度, en: Lightning days and ground flash density by station}
reading: {zh: 读取闪电资料, en: Reading strokes}
written: {zh: "已写入 {count} 个文件；报告：{page}", en: "Wrote {count} files; the report is {page}"}
none: {zh: 无, en: none}
span: {zh: "{first}—{last}", en: "{first}–{last}"}
and_more: {zh: "{shown} 等 {count} 个", en: "{shown} and others, {count} in all"}
about: {zh: "{names}：{message}", en: "{names}: {message}"}

verdict.*: each status of a result
verdict.calibrated:
  zh: 雷电日观测半径为 {radius} km，通过均一性检验。
  en: The observation radius is {radius} km; it passes the homogeneity test.
verdict.radius_given:
  zh: 按指定半径 {radius} km 统计，未作匹配和均一性检验。
  en: Counted within the given radius of {radius} km, without matching or a homogeneity test.
verdict.no_radius_passes:
  zh: 1～{widest} km 的半径均未通过均一性检验，不能确定雷电日。请核对台站位置和雷暴日资料，或用 --max-radius 扩大范围。
  en: No radius from 1 to {widest} km passes the homogeneity test, so there are no lightning days. Check the position and the observations, or look further with --max-radius.
verdict.conditions_not_met:
  zh: 资料不满足第 4 章的要求，不能确定观测半径。请补齐资料，或用 --radius 指定半径。
  en: The data does not meet chapter 4, so there is no observation radius. Complete the data, or give a radius with --radius.
status.*: each status of a result
status.calibrated: {zh: 通过检验, en: passes}
status.radius_given: {zh: 指定半径, en: radius given}
status.no_radius_passes: {zh: 无半径通过检验, en: no radius passes}
status.conditions_not_met: {zh: 资料不足, en: too little data}

unmet.*: each series of years that can be too short
unmet.matching:
  zh: 4.3 要求闪电资料和雷暴日同时完整且连续至少 {needed} 年，现有 {count} 年（{years}）。
  en: "4.3 needs {needed} consecutive years with both complete lightning data and observations; found {count} ({years})."
unmet.before:
  zh: 4.4 要求截至基准年份 {base} 年有连续至少 {needed} 年的雷暴日，现有 {count} 年（{years}）。
  en: "4.4 needs {needed} consecutive years of observations up to the base year {base}; found {count} ({years})."
unmet.after:
  zh: 4.4 要求基准年份 {base} 年之后紧接连续至少 {needed} 个完整年的闪电资料，现有 {count} 年（{years}）。
  en: "4.4 needs {needed} consecutive complete years of lightning data straight after the base year {base}; found {count} ({years})."
matching:
  zh: 匹配半径 {radius} km，总体偏差 {deviation} d（{matching} 年）。
  en: The matching radius is {radius} km, with a total deviation of {deviation} d ({matching}).
test:
  zh: t 检验：{before} 年雷暴日对 {after} 年雷电日，自由度 {freedom}，临界值 {critical}。
  en: "t test: thunderstorm days of {before} against lightning days of {after}; {freedom} degrees of freedom, critical value {critical}."
trial: {zh: "半径 {radius} km：|t| = {t}，{outcome}。", en: "At {radius} km, |t| = {t}: {outcome}."}
passed: {zh: 通过, en: passes}
failed: {zh: 未通过, en: fails}
mean_days:
  zh: 年平均雷电日 {days} d（完整年：{years}）。
  en: "Mean lightning days: {days} d a year (complete years: {years})."
density:
  zh: 地闪密度 {density} 次/(km²·a)（半径 {radius} km；完整年：{years}）。
  en: "Ground flash density: {density} per km² a year (within {radius} km; complete years: {years})."
no_means:
  zh: 没有完整年，不给出年平均雷电日和地闪密度。
  en: With no complete year there is no yearly mean and no flash density.

silence: {zh: "{first} 至 {last}（{days} d）", en: "{first} to {last} ({days} d)"}
month: {zh: "{year} 年 {month} 月", en: "{year}-{month:02}"}
gap: {zh: "{days} d（{first} 起）", en: "{days} d from {first}"}
basis.*: each reason why a year is complete or not
basis.continuous: {zh: "完整：{days} d 有记录，最长间断 {gap}", en: "complete: data on {days} d, longest silence {gap}"}
basis.declared_complete: {zh: "用户声明完整：{days} d 有记录，最长间断 {gap}", en: "declared complete: data on {days} d, longest silence {gap}"}
basis.declared_incomplete: {zh: 不完整：用户声明, en: "INCOMPLETE: so declared"}
basis.no_data: {zh: 不完整：全年无资料, en: "INCOMPLETE: no data"}
basis.gap: {zh: "不完整：全网无资料 {gap}", en: "INCOMPLETE: no data for {gap}"}
basis.bad_rows: {zh: 不完整：无法读取的行过多, en: "INCOMPLETE: too many unreadable rows"}

input: {zh: "资料：{files}（{layout}，{rows:,} 行）；时区：{zone}。", en: "Data: {files} ({layout}; rows: {rows:,}). Time zone: {zone}."}
layout.*: each format of stroke file
layout.adtd: {zh: ADTD 文本, en: ADTD text}
layout.cimiss: {zh: CIMISS／天擎, en: CIMISS}
layout.network_3d: {zh: 三维闪电定位, en: 3-D network export}
layout.provincial: {zh: 省级资料表, en: provincial table}
layout.ualf: {zh: UALF, en: UALF}
layout.gld360: {zh: GLD360, en: GLD360}
layout.entln: {zh: ENTLN, en: ENTLN}
layout.wwlln: {zh: WWLLN, en: WWLLN}
layout.table: {zh: 其他表格, en: other table}
zone.beijing: {zh: 北京时（UTC+08:00）, en: Beijing time (UTC+08:00)}
zone.stated: {zh: 各行时间自带时区, en: stated with each time}
strokes:
  zh: 共读取 {read:,} 条记录，采用 {radius} km 以内的 {used:,} 条。
  en: "Strokes read: {read:,}. Used, within {radius} km: {used:,}."
dropped: {zh: "未采用：{reasons}。", en: "Dropped: {reasons}."}
count_of: {zh: "{what} {count:,} 条", en: "{what} {count:,}"}
dropped.*: each reason why a row is not used
dropped.few_stations: {zh: 定位站数不足, en: fixed by too few stations}
dropped.bad_station_count: {zh: 定位站数或定位方式无法识别, en: unreadable station count or method}
dropped.bad_position: {zh: 经纬度无效, en: invalid position}
dropped.swapped_position: {zh: 经纬度疑似颠倒, en: latitude and longitude swapped}
dropped.bad_time: {zh: 时间无效, en: invalid time}
dropped.duplicate: {zh: 重复, en: duplicate}
dropped.outside_radius: {zh: 在半径以外, en: outside the radius}
rested_on:
  zh: 结果依据标准未规定的 {count} 项假定，详见 --out 报告或 JSON；用户改动：{changed}。
  en: "The result rests on {count} assumptions, listed in the --out report and the JSON. Overridden: {changed}."
default: {zh: 默认, en: default}
overridden: {zh: 用户指定, en: overridden}

caution.*: each code of a caution
caution.incomplete_years:
  zh: "{years} 年资料不完整，未用于匹配、检验和平均。若间断期间确实无雷，可用 --complete-years 声明。"
  en: "Incomplete, and left out of the matching, the test and the means: {years}. If a silence was truly free of lightning, say so with --complete-years."
caution.declared_complete:
  zh: "{years} 年按用户的声明视为完整年。"
  en: "Taken as complete on the user's word: {years}."
caution.silent_in_season:
  zh: 雷雨季节全网无记录的时段有 {silences}。这些时段很可能缺测，所得数值只能作为下限。
  en: "The network is silent in the storm season: {silences}. Data is probably missing, so the figures are only least values."
caution.thin_months:
  zh: "{months}的记录远少于前后月份，资料可能不全，所得数值只能作为下限。"
  en: "Far fewer strokes than in the months on both sides: {months}. Data may be missing, so the figures are only least values."
caution.many_bad_rows:
  zh: "{years} 年按完整年计，但无法读取的行过多，所得数值只能作为下限。"
  en: "Taken as complete despite too many unreadable rows: {years}. The figures are only least values."
caution.months_missing_nearby:
  zh: "{months}全网雷电活跃，台站 {reach} km 以内却没有记录，可能缺少本地资料，所得数值只能作为下限。"
  en: "The network is busy, but has nothing within {reach} km, in {months}. Local data may be missing, so the figures are only least values."
caution.sparse_circle:
  zh: "{years} 年统计圆内的记录远比周围 {reach} km 稀少，可能缺少本地资料，所得数值只能作为下限。"
  en: "In {years} strokes are far sparser in the circle than within {reach} km. Local data may be missing, so the figures are only least values."
caution.one_sided:
  zh: 台站 {radius} km 以内有的方位没有任何记录，资料可能按行政区截取过，所得数值只能作为下限。
  en: One side of the circle of {radius} km has no stroke. The data may have been cut at a border, so the figures are only least values.
caution.nearly_all_cloud:
  zh: "{years} 年台站附近几乎所有记录都标为云闪，地闪密度可能偏低。请核对云闪标识的含义。"
  en: In {years} nearly every stroke near the station is flagged as cloud, so the density may be too low. Check what the flags mean.
caution.unobserved_years:
  zh: "{years} 年的雷暴日为 0 或远少于常年，按未观测处理，未用于匹配和检验。"
  en: "The thunderstorm days of {years} are 0 or far below the usual. They are taken as unobserved, and left out of the matching and the test."
caution.not_covered:
  zh: 台站 {reach} km 以内没有任何可用记录，资料可能未覆盖此地，因此不给出年平均雷电日和地闪密度。请核对台站位置和资料范围。
  en: No usable stroke lies within {reach} km, so the data may not cover this place and no means are given. Check the position and the area of the data.
caution.nothing_near:
  zh: "{years} 年全网有资料，但台站 {reach} km 以内没有记录，已按 0 d 计。若是缺少本地资料，请用 --incomplete-years 排除。"
  en: In {years} the network has data but none within {reach} km, which counts as 0 d. If data for this area is missing, leave it out with --incomplete-years.
caution.beyond_data:
  zh: 统计圆超出了资料的范围（纬度 {south}～{north}，经度 {west}～{east}）。若资料是按区域截取的，结果会偏低。
  en: A circle reaches beyond the data (latitude {south} to {north}, longitude {west} to {east}). If the data was cut to an area, the figures are too low.
caution.density_radius:
  zh: 地闪密度的统计半径宜为 {low}～{high} km（QX/T 2-2016 A.2）。
  en: The radius of the flash density should be {low} to {high} km (QX/T 2-2016, A.2).
caution.widest_matches:
  zh: 偏差最小的是所试的最大半径 {radius} km，更大的半径可能更合适。请用 --max-radius 扩大范围。
  en: The widest radius tried, {radius} km, has the least deviation; a wider one may match better. Look further with --max-radius.
caution.station_outside_county:
  zh: 台站不在县界以内。请核对台站位置和县界文件。
  en: The station is outside the county. Check the position and the boundary.
caution.no_circle_counts:
  zh: 每个圆都有一半以上在县界以外，不能计算县域雷电日。
  en: Every circle lies more than half outside the county, so the county has no lightning days.
caution.bad_rows:
  zh: 有 {count:,} 行无法读取，未计入结果。
  en: "Rows that could not be read, and are not counted: {count:,}."
caution.skipped:
  zh: 以下文件或工作表未识别为闪电资料，已跳过：{files}。
  en: "Not recognised as strokes, and skipped: {files}."
caution.no_station_count:
  zh: "{files} 没有定位站数，无法按 4.2 剔除站数不足的记录，已全部采用。"
  en: No station count in {files}, so 4.2 could not be applied and every fix is used.
caution.unknown_flags:
  zh: 有 {count:,} 条记录的云闪／地闪标识无法识别，已按地闪计，地闪密度可能偏高。可在 --columns 文件的 cloud_values 中列出云闪的代码。
  en: "Strokes whose cloud flag is not understood: {count:,}. They count as ground strokes, so the density may be too high. List the cloud codes under cloud_values in a --columns file."
caution.zone_overridden:
  zh: 已按 --timezone 读取时间，而此格式通常使用 {usual}。
  en: Times were read as --timezone says, although this format is usually in {usual}.

column.*: each column of the tables
column.month: {zh: "{month}月", en: "{month}"}
column.first: {zh: 起, en: From}
column.last: {zh: 止, en: To}
column.length: {zh: 天数/d, en: Days}
column.season: {zh: 时节, en: Season}
column.file: {zh: 文件, en: File}
column.sha256: {zh: SHA-256, en: SHA-256}
column.year: {zh: 年份, en: Year}
column.observed: {zh: 雷暴日/d, en: Observed/d}
column.days: {zh: 雷电日/d, en: Lightning days/d}
column.county: {zh: 县域雷电日/d, en: County/d}
column.flashes: {zh: "{radius} km 内地闪/次", en: "Flashes in {radius} km"}
column.completeness: {zh: 全网资料, en: The network's data}
column.date: {zh: 雷电日, en: Lightning day}
column.strokes: {zh: "{radius} km 内记录/条", en: "Strokes in {radius} km"}
column.station: {zh: 台站, en: Station}
column.radius: {zh: 半径/km, en: Radius/km}
column.deviation: {zh: 总体偏差/d, en: Deviation/d}
column.t: {zh: "|t|", en: "|t|"}
column.last_days: {zh: "{year} 年雷电日/d", en: "Days in {year}"}
column.mean_days: {zh: 年平均雷电日/d, en: Mean days/d}
column.density: {zh: 地闪密度/(次/(km²·a)), en: Flashes/(km²·a)}
column.cautions: {zh: 注意事项, en: Cautions}
column.status: {zh: 结论, en: Outcome}
column.assumption: {zh: 假定, en: Assumption}
column.name: {zh: 参数名, en: Name}
column.value: {zh: 取值, en: Value}
column.origin: {zh: 来源, en: Origin}
column.circle: {zh: 圆, en: Circle}
column.latitude: {zh: 纬度/°, en: Lat./°}
column.longitude: {zh: 经度/°, en: Lon./°}
column.inside: {zh: 在县内, en: Inside}
column.mean: {zh: 县域, en: County}

heading.cautions: {zh: 注意事项, en: Cautions}
heading.radius: {zh: 观测半径的确定, en: The observation radius}
heading.trials: {zh: 各半径的检验结果, en: The test at each radius}
heading.years: {zh: 逐年结果, en: Year by year}
heading.activity: {zh: 全网资料的连续性, en: The network's activity}
heading.signatures: {zh: 签署, en: Signatures}
heading.county: {zh: 县域雷电日（附录 C）, en: The county (annex C)}
heading.data: {zh: 所用资料, en: The data}
heading.bad_rows: {zh: "无法读取的行（列出前 {count} 行）", en: "Unreadable rows (the first {count})"}
heading.assumptions: {zh: 所依据的假定, en: Assumptions}
caption.deviation: {zh: 不同半径下有闪电的日数与雷暴日数的总体偏差, en: Total deviation from the observed thunderstorm days at each radius}
caption.years: {zh: 逐年统计结果, en: Results by year}
caption.calendar: {zh: 全网各月有记录的日数, en: Days with data anywhere in the network}
caption.silences: {zh: 全网无记录的可疑时段, en: Suspect silences of the network}
caption.circles: {zh: 各有效圆的雷电日, en: Lightning days of each counted circle}
caption.hashes: {zh: 文件校验值, en: Hashes of the files}
caption.days: {zh: 逐年雷电日, en: Lightning days by year}
caption.county: {zh: "以台站为起点、半径 {radius} km 的相切圆", en: "Tangent circles of {radius} km, starting from the station"}
in_season: {zh: 雷雨季节，很可能缺测, en: "storm season: probably an outage"}
out_of_season: {zh: 少雷季节, en: quiet season}
county_days: {zh: "{county} {year} 年的县域雷电日为 {days} d。", en: "{county}: {days} lightning days in {year}."}
the_county: {zh: 本县, en: The county}
more_hashes: {zh: "其余 {count} 个文件的校验值见结果文件。", en: "The stored result has the hashes of the other {count} files."}
particular.*: each particular at the head of the report
particular.station: {zh: 台站, en: Station}
particular.position: {zh: 台站位置, en: Position}
particular.county: {zh: 县域, en: County}
particular.years: {zh: 资料年份, en: Years of data}
particular.standard: {zh: 计算依据, en: Standard}
particular.program: {zh: 计算软件, en: Program}
particular.date: {zh: 计算日期, en: Date}
signer.*: each person who signs the report
signer.author: {zh: 计算人, en: Computed by}
signer.checker: {zh: 校核人, en: Checked by}
signer.approver: {zh: 签发人, en: Approved by}
seal: {zh: 编制单位（盖章）, en: Agency's seal}
years_note:
  zh: 日界为北京时 20:00。资料是否完整按全网记录判断，与台站附近有无闪电无关。雷电日含云闪；地闪密度只计地闪，同一次闪电的多次回击计为一次。
  en: A day ends at 20:00 Beijing time. Completeness is judged from the whole network, not from lightning near the station. Cloud strokes count towards days; the density counts ground flashes, each once however many strokes it has.
circles_note:
  zh: 表中为各有效圆最近至多 10 年的雷电日（d）；全部年份见同名的 JSON 文件。
  en: Lightning days of each counted circle in up to 10 latest years; the JSON file beside this report has every year.
network_note:
  zh: 雷电定位系统的性能是否符合 4.1，无法从资料判断，须由资料提供方确认。
  en: Whether the location system performs as 4.1 demands cannot be told from its data; its operator must confirm that.
assumptions_note:
  zh: 以下各项标准未作规定，是本软件的假定。
  en: The standard leaves these open. They are this program's assumptions.
plot.matching: {zh: "匹配半径 {radius} km，{deviation} d", en: "Matching radius {radius} km, {deviation} d"}
plot.days: {zh: "雷电日（{radius} km）", en: "Lightning days ({radius} km)"}
plot.partial: {zh: 资料不完整的年份, en: Partial year}
plot.observed: {zh: 人工观测雷暴日, en: Observed thunderstorm days}
plot.base_year: {zh: "基准年份 {year} 年末", en: "End of base year {year}"}
plot.days_axis: {zh: 日数/d, en: Days}
plot.station: {zh: 台站, en: Station}
plot.counted: {zh: 有效圆, en: Counted}
plot.left_out: {zh: 无效圆（一半以上在县外）, en: More than half outside}
plot.east: {zh: 台站以东/km, en: East of the station/km}
plot.north: {zh: 台站以北/km, en: North of the station/km}
