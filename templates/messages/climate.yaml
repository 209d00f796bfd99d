density: {zh: 闪电定位资料的地闪密度, en: flash density from location data}
days: {zh: 闪电定位资料的年平均雷电日, en: mean lightning days from location data}
radius: {zh: 地闪密度的统计半径, en: radius of the flash density}
origin:
  zh: "资料来源：闪电定位统计结果 {file}（北纬 {latitude}°，东经 {longitude}°；{first}—{last} 年中的 {count} 个完整年；{radii}；SHA-256 {sha256}）"
  en: "Source: the lightning-location result {file} (at {latitude}° N, {longitude}° E; {count} complete years from {first} to {last}; {radii}; SHA-256 {sha256})"
density_radius: {zh: "地闪密度统计半径 {radius:g} km", en: "density within {radius:g} km"}
calibrated: {zh: "雷电日观测半径 {radius:g} km，已通过均一性检验", en: "days within {radius:g} km, which passed the t test"}
given: {zh: "雷电日观测半径 {radius:g} km，由用户指定、未经检验", en: "days within {radius:g} km, as given and not tested"}
with_weaknesses: {zh: "{origin}。须注意：{weaknesses}", en: "{origin}. Note: {weaknesses}"}
separator: {zh: ；, en: "; "}
doubt: {zh: "闪电定位统计结果可能偏低：{weakness}", en: "The lightning result may be too low: {weakness}"}
weakness.*: each weakness that is worked out from a stored result
weakness.declared_complete: {zh: "{years} 年由用户声明为完整年", en: "taken as complete on the user's word: {years}"}
weakness.silent_in_season: {zh: "雷雨季节全网无记录的时段有 {silences}", en: "the network is silent in the storm season, {silences}"}
weakness.silences_not_kept: {zh: 该结果只记有每年最长的一次间断，无法判断雷雨季节是否缺测, en: "it keeps only each year's longest silence, which may hide one in the storm season"}
weakness.few_years: {zh: "完整年不足 {needed} 个", en: "it has fewer than {needed} complete years"}
weakness.incomplete_years: {zh: "{years} 年资料不完整，未计入平均", en: "incomplete, and left out of the mean: {years}"}
weakness.broken_series: {zh: "中间缺少 {years} 年，且完整年不足 {needed} 个", en: "the series lacks {years}, and has fewer than {needed} complete years"}
weakness.stormier_years: {zh: "未计入的 {years} 年，雷电已多于所用年份的平均值", en: "{years}, left out, had more lightning than the mean of the years used"}
weakness.small_radius: {zh: "指定的观测半径小于 {least} km，且未经检验", en: "the given radius is below {least} km, and untested"}
weakness.matched_to_zeros: {zh: "匹配半径时把 {years} 年的雷暴日当作 0 d", en: "the radius was matched to 0 thunderstorm days in {years}"}
weakness.wide_grouping: {zh: "回击归并为闪电的条件比默认值宽（{names}）", en: "strokes were merged into flashes more freely than by default ({names})"}
caution.*: each caution of a stored result that bears on the grade
caution.nothing_near: {zh: 有的年份台站附近没有任何记录, en: some year has no stroke near the station}
caution.beyond_data: {zh: 统计圆超出了资料的范围, en: the circle reaches beyond the data}
caution.thin_months: {zh: 雷雨季节有的月份记录远少于前后月份, en: a month of the storm season has far fewer strokes than those around it}
caution.many_bad_rows: {zh: 有的年份无法读取的行过多, en: some year has too many unreadable rows}
caution.months_missing_nearby: {zh: 雷雨季节有的月份全网活跃，台站附近却没有记录, en: a busy month of the storm season has no stroke near the station}
caution.sparse_circle: {zh: 统计圆内的记录远比周围稀少, en: strokes are far sparser in the circle than around it}
caution.one_sided: {zh: 统计圆内有的方位没有任何记录, en: one side of the circle has no stroke}
caution.nearly_all_cloud: {zh: 有的年份几乎所有记录都标为云闪, en: in some year nearly every stroke is flagged as cloud}
caution.widest_matches: {zh: 匹配半径已是所试的最大半径, en: the matching radius is the widest that was tried}
caution.zone_overridden: {zh: 所用时区与资料通常的时区不同, en: the times were not read in the data's usual zone}
caution.density_radius: {zh: 地闪密度的统计半径不在推荐范围内, en: the radius of the density is outside the recommended range}
caution.unobserved_years: {zh: 部分年份的雷暴日按未观测处理, en: some years of thunderstorm days were taken as unobserved}
caution.bad_rows: {zh: 部分行无法读取, en: some rows could not be read}
caution.skipped: {zh: 部分文件或工作表未被识别，已跳过, en: some files or sheets were skipped}
caution.no_station_count: {zh: 资料没有定位站数, en: the data has no station count}
caution.unknown_flags: {zh: 部分云闪标识无法识别，已按地闪计, en: "some cloud flags were not understood, and count as ground"}
more_data: {zh: 请补齐资料，或改用范围更大、年份更多的资料重新统计, en: "Complete the data, or take a wider area and more years, and run lightning-days again"}
advice.*: each weakness that more data would not mend
advice.silences_not_kept: &again {zh: 请用本版本重新统计, en: Run lightning-days again with this version}
advice.matched_to_zeros: *again
advice.small_radius: {zh: 请用人工观测的雷暴日确定观测半径，或改按地闪密度定级, en: "Calibrate the radius against observed thunderstorm days, or grade by the flash density"}
advice.wide_grouping: {zh: 请按默认的归并条件重新统计, en: Run lightning-days again with the default grouping}
advice.nearly_all_cloud: {zh: 请核对云闪标识的含义后重新统计, en: "Check what the cloud flags mean, and run lightning-days again"}
advice.widest_matches: {zh: 请加大匹配时尝试的最大半径，重新统计, en: Run lightning-days again with a larger --max-radius}
advice.zone_overridden: {zh: 请在时间列的表头注明时区，如“时间（北京时）”，再重新统计, en: "State the zone in the time's heading, as in “time (UTC)”, and run lightning-days again"}
not_read: {zh: 未读取闪电定位统计结果：上传的记录不能引用本机文件。请直接填写数值，或改用命令行, en: "The lightning result was not read: an upload cannot name a local file. Type the figure in, or use the command line"}
twice:
  zh: 既填写了 {field}，又要求从闪电定位统计结果中取同一数值。请删去其中一项。
  en: "{field} is typed in, and the same figure is to come from the lightning result. Remove one of them."
elsewhere:
  zh: 该闪电定位统计结果的地点距本站 {distance:.1f} km，超过 {reach:g} km。请核对台站经纬度，或用本站位置重新运行 lpsaudit lightning-days。
  en: The lightning result is for a place {distance:.1f} km from the station, more than {reach:g} km. Check the station's position, or run lpsaudit lightning-days for it.
no_density:
  zh: 该闪电定位统计结果没有地闪密度（没有完整年的资料）。请补充资料后重新统计，或直接填写雷暴日数。
  en: The lightning result has no flash density, for want of a complete year. Run it again with more data, or type in the thunderstorm days.
no_mean_days:
  zh: 该闪电定位统计结果没有年平均雷电日（没有完整年的资料，或没有半径通过检验）。请重新统计，或直接填写雷暴日数。
  en: The lightning result has no mean of lightning days, for want of a complete year or of a radius that passes. Run it again, or type in the thunderstorm days.
