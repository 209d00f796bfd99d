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
fact.terrain_above: {zh: "{b} 以内高出{a}的地形", en: "terrain above the {a}, within {b}"}
fact.tile_ground: {zh: 高程数据中站址的地面, en: the tiles' ground at the site}
fact.tile_ground.ground_altitude: {zh: 高程数据中的地面海拔, en: altitude of the tiles' ground}
fact.tile_ground.cell_size: {zh: 高程数据的格距, en: cell size of the tiles}
fact.sectors_width: {zh: "{a}的总宽度", en: "total width of the {a}"}
fact.band_offset: {zh: "{a}与{b}之差", en: "offset of {a} from {b}"}

tile_ground: {zh: "高程数据中站址的地面（海拔 {altitude} m）", en: "the tiles' ground at the site ({altitude} m)"}
arc: {zh: "方位 {bearings}（{things}）", en: "bearings {bearings} ({things})"}
origin.*: each table whose rows are mere bearings
origin.skyline: {zh: 逐度记录, en: bearing record}
origin.unrecorded_arcs: {zh: 逐度记录缺测, en: not recorded}
origin.terrain_bearings: {zh: 地形, en: terrain}

help.*: each numeric option
help.horizon: {zh: 逐度求出地形和障碍物的遮挡仰角, en: "Find the horizon for each degree, from terrain and obstacles"}
help.compare: {zh: 比选 X 波段雷达的拟选站址并排序, en: Compare and rank candidate X-band sites}
help.interference: {zh: 计算风廓线雷达的容许干扰场强和防护间距, en: Work out a wind profiler's field limit and protection distances}
help.file: {zh: 站址的记录文件, en: The site's inventory}
help.sites: {zh: 各拟选站址的记录文件, en: The inventory of each candidate}
help.dem: {zh: 高程文件（GeoTIFF、.hgt、.hgt.zip），代替记录中所列的文件, en: "Elevation tile (GeoTIFF, .hgt, .hgt.zip), in place of those that the inventory names"}
help.more: {zh: --dem 之后的其余高程文件, en: Further tiles after --dem}
help.crs: {zh: 未注明坐标系的高程文件所用的坐标系，如 EPSG:4326, en: "Coordinate system of tiles that name none, such as EPSG:4326"}
help.range_km: {zh: 计算范围；默认为等射束高度图的最外圈, en: How far to look; by default to the outer ring of the standard's chart}
help.out: {zh: 将结果和图表写入此文件夹, en: Write the result and its charts to this folder}
help.frequency_mhz: {zh: 工作频率。未给出的雷达参数取附录 A 示例的数值, en: Operating frequency. A figure of the radar that is left out is that of annex A's example}
help.noise_dbm: {zh: 接收机输入端的等效噪声功率, en: Noise power at the receiver's input}
help.gain_db: {zh: 天线增益, en: Antenna gain}
help.feeder_loss_db: {zh: 接收馈线损耗, en: Loss of the receiving feeder}
help.impedance_ohm: {zh: 接收机输入阻抗, en: Input impedance of the receiver}
help.bandwidth_khz: {zh: 接收机等效噪声带宽, en: Noise bandwidth of the receiver}
help.sensitivity_loss_db: {zh: 容许的灵敏度损失, en: Loss of sensitivity that is allowed}
help.far_lobe_db: {zh: 天线远瓣低于主瓣的分贝数, en: How far the far lobes are below the main lobe}
help.fence_db: {zh: 天线围网的隔离度, en: Isolation by the antenna's fence}
help.source_constant: {zh: 自有的线路或变电站的场强常量 E0（公式 A.11）, en: The constant E0 of your own line or substation (formula A.11)}
help.source_field: {zh: 其他干扰源的实测场强（公式 A.13）, en: Measured field of any other source (formula A.13)}
help.measured_at_m: {zh: 测量该场强时距干扰源的距离；默认同轨道交通, en: Distance at which that field was measured; by default as for rail}

written: {zh: "已写入 {path}", en: "Wrote {path}"}
error.figure:
  zh: "{flag} 不能是“{text}”。请写一个确定的数值，在 {low:g} 至 {high} {unit} 之间。"
  en: "{flag} cannot be “{text}”. Give one definite figure from {low:g} to {high} {unit}."
error.lone_distance:
  zh: --measured-at 是测量 --source-field 时的距离。请同时给出 --source-field。
  en: --measured-at says where --source-field was measured. Give --source-field too.
error.not_x_band:
  zh: 此命令用于按 QX/T 722 选址的台站。请将雷达类型填为 x_band，或在适用标准中加上 qxt722。
  en: This command is for sites under QX/T 722. Set the station's type to x_band, or add qxt722 to its standards.
error.unplaced:
  zh: 计算地形遮挡需要{fields}。请在记录中补填。
  en: "The terrain cannot be worked out without: {fields}. Add that to the inventory."

caution.unknown: {zh: "有 {count} 个方位的遮挡不明，不能视为净空：{bearings}。", en: "Not known, and not to be taken as clear: {bearings} ({count} of 360 bearings)."}
caution.doubted: {zh: "部分读数存疑：{cause}。", en: "Some readings are in doubt. {cause}."}
caution.short_tiles:
  zh: 高程数据只在 {covered} km 以内是完整的，再远有空洞或已出图幅。请补充图幅，或用 lpsaudit siting horizon --range {covered} 只算这一范围。
  en: The tiles are whole only out to {covered} km; a void or their edge follows. Add tiles, or stop there with lpsaudit siting horizon --range {covered}.
caution.terrain_range:
  zh: 高程数据不全，地形只计到 {covered} km，更远处的山体未计入。
  en: The tiles are incomplete, so the terrain is counted only out to {covered} km; hills beyond that are left out.
caution.no_obstacles: {zh: 未勘察障碍物；高程数据不含铁塔、建筑物和树木。, en: "Obstacles were not surveyed, and elevation tiles lack masts, buildings and trees."}
caution.no_tiles: {zh: 未使用高程数据，只含勘察记录中的遮挡。, en: "No elevation tiles were used: only what the survey lists is shown."}
caution.upload: {zh: 上传的记录不读取本机的高程文件，地形未计算。, en: "An upload never reads tiles from this computer, so the terrain is unknown."}
caution.unplaced: {zh: 经纬度、海拔或馈源高度缺失或存疑，地形未计算。, en: "The position, the altitude or the feed height is missing or in doubt, so the terrain is unknown."}
caution.buried:
  zh: 高程数据中站址的地面比馈源高 {depth} m，地形结果不可靠。请核对海拔，或换用更精细的高程数据。
  en: The tiles put the ground {depth} m above the feed, so the terrain is doubtful. Check the altitude, or use finer tiles.

horizon.heading: {zh: "{name}：{range} km 以内、馈源高度处的遮挡", en: "{name}: the horizon at the feed, out to {range} km"}
horizon.highest: {zh: "已知最高处：仰角 {elevation}，方位 {bearing}°，距离 {distance}（{source_name}）", en: "Highest known: {elevation} at bearing {bearing}°, {distance} away ({source_name})"}
horizon.key:
  zh: 下表为每 10° 内的最高处，“?”和“≥”表示其中有方位不明；逐度数值见 --format json。是否符合标准请运行 lpsaudit audit。
  en: Each line is the highest of ten degrees; ? and ≥ mark unknown bearings. --format json has every degree; lpsaudit audit gives the verdict.

column.*: each column of the tables
column.number: {zh: 序号, en: No.}
column.obstacle: {zh: 障碍物, en: Obstacle}
column.neighbour: {zh: 雷达, en: Radar}
column.bearing: {zh: 方位, en: Bearing}
column.bearings: {zh: 方位, en: Bearings}
column.highest_at: {zh: 最高处, en: Highest at}
column.elevation_deg: {zh: 仰角（°）, en: Elevation (°)}
column.distance_km: {zh: 距离（km）, en: Distance (km)}
column.source: {zh: 来源, en: Source}
column.height: {zh: 高出阵面, en: Height above the array}
column.distance: {zh: 水平距离, en: Distance}
column.range: {zh: 探测距离, en: Range}
column.feed_altitude: {zh: 馈源海拔, en: Feed altitude}
column.shielding: {zh: 遮蔽角, en: Shielding angle}
column.limit: {zh: 限值, en: Limit}
column.verdict: {zh: 判定, en: Result}

chart.blockage: {zh: 馈源处的障碍物仰角, en: Elevation at the feed}
chart.unknown: {zh: 遮挡不明, en: Not known}
chart.key_sectors: {zh: 重点监测方位, en: Key sectors}
chart.limit: {zh: 遮挡仰角限值, en: Limit of the block elevation}
chart.blocked: {zh: "重点方位 {range} km 内受遮挡", en: "Blocked in a key sector, within {range} km"}
chart.above_feed_km: {zh: "馈源以上 {height} km", en: "{height} km above the feed"}
chart.altitude_km: {zh: "海拔 {height} km", en: "{height} km above sea level"}
chart.terrain_range: {zh: "地形计到 {range} km", en: "Terrain counted to {range} km"}
chart.own_cover: {zh: 本站（不含遮挡不明的方位）, en: "This site, without its unknown bearings"}
chart.neighbours: {zh: 周边雷达（不计遮挡）, en: "Neighbours, as if unblocked"}
chart.east: {zh: 向东（km）, en: East (km)}
chart.north: {zh: 向北（km）, en: North (km)}

form.title: {zh: 站址勘察, en: Site survey}
form.overview: {zh: 总体情况勘察表（图 D.1）, en: General survey (figure D.1)}
form.address: {zh: 勘察地点, en: Address}
form.position: {zh: 经纬度, en: Position}
form.instruments: {zh: 测量仪器, en: Instruments}
form.instrument: {zh: "{name}，{model}，有效期至 {valid_until}", en: "{name}, {model}, valid until {valid_until}"}
form.surveyors: {zh: 勘察人员, en: Surveyors}
form.date: {zh: 勘察时间, en: Date of survey}
form.clearance: {zh: 净空条件, en: Clearance}
form.key_sectors: {zh: "重点监测方位：{sectors}", en: "Key sectors: {sectors}"}
form.arc: {zh: "{arc}：遮挡仰角 {elevation}", en: "{arc}: block elevation {elevation}"}
form.partly_unknown: {zh: 资料不全，可能还有其他遮挡, en: The data are incomplete; there may be more blockage}
form.radio: {zh: 电磁环境, en: Radio environment}
form.receiver: {zh: "工作频率 {frequency}，灵敏度损失 {sensitivity_loss}", en: "Frequency {frequency}, sensitivity loss {sensitivity_loss}"}
form.emissions: {zh: "{name}：{frequency}，{field_strength}", en: "{name}: {frequency}, {field_strength}"}
form.interference_sources: {zh: "{name}：{kind}，相距 {distance}", en: "{name}: {kind}, {distance} away"}
form.attach: {zh: 地理位置图（图 D.3）和周边全景图（图 D.4）请另附。, en: Attach the location map (figure D.3) and the panorama (figure D.4).}
form.blockage: {zh: 遮挡角分布, en: Blockage}
form.blockage_chart: {zh: "遮挡角分布图（{range} km 以内）", en: "Blockage chart, out to {range} km"}
form.short_blockage_chart: {zh: "遮挡角分布图（地形计到 {range} km）", en: "Blockage chart, with the terrain out to {range} km"}
form.short_beam_chart:
  zh: "{range} km 以外的地形未计入，超出点线圆的探测距离只是上限，拼图亦同。"
  en: Terrain beyond {range} km is not counted, so ranges outside the dotted circle are upper limits, in the mosaic too.
form.formula_c1:
  zh: 注：探测距离按公式 C.1 计算。标准中该式的系数印作 1700，应为地球有效半径 8500 km 的两倍，本报告按 17000 计算。
  en: "Note: ranges follow formula C.1. The standard prints its factor as 1700; it is twice the earth's effective radius of 8500 km, so this report uses 17000."
form.edge_heights: {zh: 低空探测高度（公式 A.1）, en: Height of the beam's lower edge (formula A.1)}
form.edge_height: {zh: 波束下边沿高出馈源, en: Above the feed's level}
form.beam_heights: {zh: 等射束高度, en: Iso-beam heights}
form.beam_chart: {zh: 等射束高度图（几何范围，未计雷达的最大探测距离）, en: "Iso-beam-height chart (by geometry, whatever the radar's own range)"}
form.no_feed: {zh: 缺少海拔或馈源高度，无法绘制。, en: "The altitude or the feed height is missing, so the chart cannot be drawn."}
form.unplaced: {zh: "有 {count} 部周边雷达因缺少经纬度或馈源海拔未能绘出。", en: "Neighbours left out for want of a position or a feed altitude: {count}."}
form.mosaic: {zh: 与周边雷达的等射束高度拼图, en: Mosaic with the neighbouring radars}
form.neighbours: {zh: 周边雷达, en: Neighbouring radars}
form.record: {zh: 遮挡角记录表（图 D.2）, en: Bearing record (figure D.2)}
form.record_key:
  zh: 每格上为订正到馈源的仰角（°），下为距离（km）。“—”表示该方位没有读数，也未列出障碍物；“?”表示不明；“≥”表示只知下限。
  en: Each cell has the elevation at the feed in degrees, over the distance in km. A dash means no reading and no listed obstacle; ? is not known, and ≥ is only a lower bound.

none_found.*: each table of the radio environment
none_found.emissions: {zh: 未发现干扰信号, en: No interfering signal was found}
none_found.interference_sources: {zh: 附近没有干扰源, en: No source of interference is near}
unsurveyed.*: each table of the radio environment
unsurveyed.emissions: {zh: 干扰信号未测试, en: Signals were not surveyed}
unsurveyed.interference_sources: {zh: 干扰源未勘察, en: Sources of interference were not surveyed}

shielding.title: {zh: 遮蔽角, en: Shielding angles}
shielding.chart: {zh: 遮蔽角分布图（外圈为 0°，数字为下表序号）, en: "Shielding chart (0° at the rim; numbers as in the table)"}
shielding.table: {zh: 自阵面中心看到的障碍物, en: Obstacles as seen from the array's centre}
shielding.unsurveyed: {zh: 未勘察障碍物。, en: Obstacles were not surveyed.}
shielding.undrawn: {zh: 方位或遮蔽角不明的障碍物未绘出，见下表。, en: Obstacles whose bearing or angle is not known are not drawn; see the table.}
shielding.obstacle: {zh: "障碍物：{status}", en: "Obstacle: {status}"}
shielding.sector: {zh: "波束方位两侧各 {half}°", en: "Within {half}° of a beam"}
shielding.beam: {zh: 波束方位, en: Beam bearing}
shielding.limit: {zh: 遮蔽角限值, en: Limit}

criterion.*: each criterion of the ranking
criterion.verdict: {zh: 审核结论, en: verdict}
criterion.breaches: {zh: 不符合项数, en: breaches}
criterion.open_clauses: {zh: 第 5 章待判定的条款数, en: undecided clauses of chapter 5}
criterion.warnings: {zh: 建议整改项数, en: warnings}
criterion.blocked_total: {zh: 遮挡方位角之和, en: sum of the block azimuths}
criterion.block_elevation: {zh: 最大遮挡仰角, en: greatest block elevation}
criterion.sensitivity_loss: {zh: 灵敏度损失, en: sensitivity loss}
criterion.undecided: {zh: 待判定项数, en: undecided findings}
rank.ahead: {zh: "优于“{other}”（{criterion}：{own}；对方：{theirs}）", en: "ahead of {other} on {criterion}: {own} against {theirs}"}
rank.behind: {zh: "次于“{other}”（{criterion}：{own}；对方：{theirs}）", en: "behind {other} on {criterion}: {own} against {theirs}"}
rank.level: {zh: "与“{other}”各项相同，并列", en: "level with {other} on every criterion"}
rank.alone: {zh: 只有一个站址，无从比较, en: "the only site, so nothing is compared"}
rank.none_proven: {zh: 没有一个站址已证实符合标准，排在第一位不等于可用。, en: "No site is proven compliant: first place does not make a site usable."}
rank.fail: {zh: "“{name}”不符合条款 {clauses}。", en: "{name} breaches {clauses}."}
rank.unknown: {zh: "“{name}”的条款 {clauses} 尚不能判定，补齐资料后排序可能改变。", en: "{name} is undecided under {clauses}; its place may change once the data are in."}
rank.other_standards:
  zh: “{name}”按 {standards} 还有不符合、建议整改或待判定的项目，未计入排序，详见该站址的审核报告。
  en: "{name} also has open findings under {standards}. They do not count in the ranking; see its audit report."
rank.unlike_terrain: {zh: 只有部分站址使用了高程数据，其余站址的遮挡可能被低估。, en: "Only some sites use elevation tiles; the blockage of the others may be understated."}
compare.title: {zh: X 波段多普勒天气雷达拟选站址比选, en: Comparison of Candidate X-band Radar Sites}
compare.ranking: {zh: 综合排序, en: Ranking}
compare.first: {zh: "排序第一：{names}", en: "Ranked first: {names}"}
compare.place: {zh: "{rank}. {name}：{reason}", en: "{rank}. {name}: {reason}"}
compare.method:
  zh: 标准未规定排序方法。此处按下表自上而下逐项比较，由第一个不同的项目决定先后；投资和基础条件未计入，请结合比较表权衡。
  en: The standard gives no method. The first line of this table on which two sites differ decides between them. Costs and services are not scored; weigh them from the form.
compare.form: {zh: 拟选站址条件比较表（图 E.1）, en: Comparison of conditions (figure E.1)}
compare.item: {zh: 比较项目, en: Item}
compare.mounting: {zh: 天线架高, en: Antenna height}
compare.opinion: {zh: 综合排序意见, en: Ranking}
compare.standing: {zh: "第 {rank} 位，{verdict}", en: "No. {rank}, {verdict}"}

interference.*: each figure and formula of the result
interference.radar: {zh: 雷达参数, en: The radar}
interference.example: {zh: "{text}（取附录 A 的示例值）", en: "{text} (from annex A's example)"}
interference.frequency_mhz: {zh: "工作频率：{value:g} MHz", en: "Frequency: {value:g} MHz"}
interference.noise_dbm: {zh: "等效噪声功率：{value:g} dBm", en: "Noise power: {value:g} dBm"}
interference.gain_db: {zh: "天线增益：{value:g} dB", en: "Antenna gain: {value:g} dB"}
interference.feeder_loss_db: {zh: "馈线损耗：{value:g} dB", en: "Feeder loss: {value:g} dB"}
interference.impedance_ohm: {zh: "输入阻抗：{value:g} Ω", en: "Input impedance: {value:g} Ω"}
interference.bandwidth_khz: {zh: "等效噪声带宽：{value:g} kHz", en: "Noise bandwidth: {value:g} kHz"}
interference.sensitivity_loss_db: {zh: "容许的灵敏度损失：{value:g} dB", en: "Sensitivity loss allowed: {value:g} dB"}
interference.far_lobe_db: {zh: "远瓣衰减：{value:g} dB", en: "Far lobes down by: {value:g} dB"}
interference.fence_db: {zh: "围网隔离：{value:g} dB", en: "Isolation by the fence: {value:g} dB"}
interference.tolerance: {zh: 容许的干扰（A.1）, en: Interference that it bears (A.1)}
interference.power_ratio: {zh: "干扰与噪声的功率比：{value:.2g}", en: "Power ratio of interference to noise: {value:.2g}"}
interference.voltage_ratio: {zh: "干扰与噪声的电压比：{value:.2g}", en: "Voltage ratio: {value:.2g}"}
interference.interference_dbm: {zh: "最大容许干扰功率：{value:.2f} dBm", en: "Greatest interference power: {value:.2f} dBm"}
interference.noise_uv: {zh: "等效噪声电压：{value:.2g} μV", en: "Noise voltage: {value:.2g} μV"}
interference.interference_uv: {zh: "最大容许干扰电压：{value:.2g} μV", en: "Greatest interference voltage: {value:.2g} μV"}
interference.field_dbuvm: {zh: "天线口面最大容许场强：{value:.2f} dBμV/m", en: "Greatest field at the aperture: {value:.2f} dBμV/m"}
interference.impulse_field_dbuvm: {zh: "最大容许准峰值场强（公式 A.10）：{value:.2f} dBμV/m", en: "Greatest quasi-peak field (formula A.10): {value:.2f} dBμV/m"}
interference.limit_dbuvm: {zh: "公式 A.13 所用的限值（与 4.3.1 相比取严者）：{value:.2f} dBμV/m", en: "Limit for formula A.13, no laxer than 4.3.1: {value:.2f} dBμV/m"}
interference.distances: {zh: 防护间距（A.2）, en: Protection distances (A.2)}
interference.own: {zh: 所给干扰源, en: your source}
interference.A.11: {zh: "{name}（E0 为 {field_dbuvm:g} dBμV/m）：{distance_m:.1f} m", en: "{name} (E0 {field_dbuvm:g} dBμV/m): {distance_m:.1f} m"}
interference.A.13: {zh: "{name}（{measured_at_m:g} m 处 {field_dbuvm:g} dBμV/m）：{distance_m:.1f} m", en: "{name} ({field_dbuvm:g} dBμV/m at {measured_at_m:g} m): {distance_m:.1f} m"}
interference.caution:
  zh: 表 1 所列的干扰源仍须满足表 1 的间距。公式 A.1～A.9 系据表 A.1 重建，引用前请与标准原文核对。
  en: Sources that table 1 lists must still keep its distances. Formulas A.1 to A.9 are rebuilt from table A.1; check them against the printed standard before you quote them.
