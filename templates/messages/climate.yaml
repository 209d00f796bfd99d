density: {zh: 闪电定位资料的地闪密度, en: flash density from location data}
days: {zh: 闪电定位资料的年平均雷电日, en: mean lightning days from location data}
radius: {zh: 地闪密度的统计半径, en: radius of the flash density}
origin:
  zh: "资料来源：闪电定位统计结果 {file}（北纬 {latitude}°，东经 {longitude}°；{first}—{last} 年中的 {count} 个完整年；{radii}；SHA-256 {sha256}）"
  en: "Source: the lightning-location result {file} (at {latitude}° N, {longitude}° E; {count} complete years from {first} to {last}; {radii}; SHA-256 {sha256})"
density_radius: {zh: "地闪密度统计半径 {radius:g} km", en: "density within {radius:g} km"}
calibrated: {zh: "雷电日观测半径 {radius:g} km，已通过均一性检验", en: "days within {radius:g} km, which passed the t test"}
given: {zh: "雷电日观测半径 {radius:g} km，由用户指定、未经检验", en: "days within {radius:g} km, as given and not tested"}
may_be_low: {zh: "{origin}。台站附近的资料可能不全，所得数值只作为下限", en: "{origin}. Data near the station may be incomplete, so the figure is only a least one"}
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
