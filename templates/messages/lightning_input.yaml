at_or_stations:
  zh: 请用 --at 纬度,经度 指定一个台站，或用 --stations 给出台站表，二者选一。
  en: Give one station with --at LAT,LON, or a table of them with --stations, but not both.
county_with_stations:
  zh: --county 以一个台站为起点，请与 --at 同用，不要用 --stations。
  en: --county starts from one station. Use it with --at, not with --stations.
radius_or_observed:
  zh: 请同时给出 --observed 和 --base-year 以确定观测半径，或用 --radius 直接指定半径。
  en: Give both --observed and --base-year to find the observation radius, or give the radius with --radius.
radius_with_observed:
  zh: --radius 不作匹配和检验，不能与 --observed、--base-year 或 --max-radius 同用。
  en: --radius skips the calibration, so it cannot go with --observed, --base-year or --max-radius.
bad_radius:
  zh: 半径应大于 0 且不超过 {limit} km，不能是 {value}。
  en: A radius must be above 0 and at most {limit} km, not {value}.
bad_at:
  zh: --at 应写成“纬度,经度”，如 27.95,116.35，不能是“{text}”。
  en: --at takes LAT,LON, as in 27.95,116.35, not “{text}”.
bad_degrees:
  zh: “{text}”不是有效的经纬度。请写成 27.95 或 27°57′00″。
  en: “{text}” is not a latitude or longitude. Write it as 27.95 or 27°57′00″.
bad_position:
  zh: 纬度 {latitude}、经度 {longitude} 超出范围。纬度应在 ±{limit}° 以内，经度应在 ±180° 以内。
  en: Latitude {latitude}, longitude {longitude} is out of range. The latitude must be within ±{limit}° and the longitude within ±180°.
swapped_position:
  zh: 纬度 {latitude}、经度 {longitude} 似乎写反了。请对调。
  en: Latitude {latitude} and longitude {longitude} seem to be swapped. Exchange them.
bad_timezone:
  zh: 无法识别时区“{text}”。请写 beijing、utc 或 +08:00 这样的时差。
  en: The time zone “{text}” is not known. Write beijing, utc or an offset such as +08:00.
bad_years:
  zh: 无法识别年份“{text}”。请写成 2004-2013,2016。
  en: Cannot read the years “{text}”. Write them as 2004-2013,2016.
declared_both:
  zh: "{year} 年同时出现在 --complete-years 和 --incomplete-years 中。请只保留一处。"
  en: "{year} is in both --complete-years and --incomplete-years. Keep it in one."
declared_without_data:
  zh: --complete-years 含 {year} 年，但资料中没有该年的可用记录。请补上该年的文件，或去掉该年。
  en: --complete-years includes {year}, but the data has no usable stroke in that year. Add its files, or leave it out.
unknown_setting:
  zh: 没有名为“{name}”的假定。{hint}可用 --set 修改的有：{known}。
  en: "There is no assumption “{name}”.{hint} --set takes: {known}."
setting_choice: {zh: "{name} 只能是 {known} 之一，不能是“{text}”。", en: "{name} must be one of {known}, not “{text}”."}
setting_int: {zh: "{name} 应是 {low}～{high} 的整数，不能是“{text}”。", en: "{name} must be a whole number from {low} to {high}, not “{text}”."}
setting_float: {zh: "{name} 应是 {low}～{high} 的数，不能是“{text}”。", en: "{name} must be a number from {low} to {high}, not “{text}”."}

no_strokes:
  zh: 没有找到任何闪电记录。请检查文件或文件夹是否选对。
  en: No stroke was found. Check that these are the right files or folders.
not_text:
  zh: 这不是文本、xlsx 或 Parquet 文件。压缩包请先解压，xls 请另存为 xlsx，文本请另存为 UTF-8。
  en: This is not a text, xlsx or Parquet file. Unpack an archive, save xls as xlsx, and save text as UTF-8.
damaged_parquet:
  zh: 无法按 Parquet 格式读取，文件可能已损坏、加密或扩展名不符。请重新导出。
  en: Cannot be read as Parquet; it may be damaged, encrypted or wrongly named. Export it again.
no_header:
  zh: "未能识别为闪电资料：找不到列 {missing}（最像表头的一行是：{seen}）。请用 --columns 给出对照文件，内容如 columns: {{time: 时刻, latitude: Y, longitude: X, stations: 站数}}。"
  en: "Not recognised as strokes: no column for {missing} (the likeliest header is: {seen}). Give a map with --columns, holding for example columns: {{time: When, latitude: Y, longitude: X, stations: N}}."
column.*: each column that a table of strokes must have
column.time: {zh: 时间, en: time}
column.latitude: {zh: 纬度, en: latitude}
column.longitude: {zh: 经度, en: longitude}
column_type:
  zh: 时间、经纬度或站数所在列的数据类型无法使用。请导出为数字、文字或时间类型。
  en: The column of the time, the position or the station count has a type that cannot be used. Export it as numbers, text or times.
no_timezone:
  zh: 无法从此文件确定时区，而雷电日以北京时 20:00 为界。请向资料提供方确认后，加 --timezone beijing 或 --timezone utc。
  en: This file does not settle its time zone, and a lightning day ends at 20:00 Beijing time. Ask the data's supplier, then add --timezone beijing or --timezone utc.
method_codes:
  zh: "定位方式是数字代码（{codes}），不是站数。请按厂家说明，在 --columns 文件中写明每个代码的站数，如 methods: {{{first}: 站数}}。"
  en: "The location method is a numeric code ({codes}), not a station count. In a --columns file, give each code's number of stations from the vendor's notes, as in methods: {{{first}: COUNT}}."
swapped_columns:
  zh: "纬度和经度两列似乎颠倒了。请对调列名，或在 --columns 文件中写明，如 columns: {{latitude: 经度, longitude: 纬度}}。"
  en: "Latitude and longitude seem to be swapped. Exchange the headers, or say which is which in a --columns file, as in columns: {{latitude: Lon, longitude: Lat}}."
all_bad:
  zh: 没有一行可以读取，例如此行：{cause}。{mend}
  en: "No row can be read; in this one: {cause}. {mend}"
mend.*: each reason why a row is bad
mend.bad_time:
  zh: 时间应以年开头并精确到秒，如 2018-02-05 05:19:21。用 Excel 另存的 CSV 常会丢失秒，请改用原始文件。
  en: A time starts with the year and has seconds, as in 2018-02-05 05:19:21. A CSV file saved by Excel often loses them; use the original.
mend.bad_position: {zh: 经纬度应是以度为单位的小数。, en: A position is in decimal degrees.}
mend.swapped_position: {zh: 请对调纬度和经度。, en: Exchange latitude and longitude.}
mend.bad_station_count:
  zh: 站数应是整数；定位方式的其他写法，请在 --columns 文件的 methods 中给出站数。
  en: A count is a whole number; give the stations of any other method under methods in a --columns file.
no_room:
  zh: 无法写入临时文件（{cause}）。请腾出磁盘空间，或把环境变量 TMPDIR 设为其他目录。
  en: Cannot write temporary files ({cause}). Free some disk space, or set TMPDIR to another folder.

map_shape:
  zh: "对照文件的写法有误。应形如 columns: {{latitude: 列名}}、methods: {{5: 4}}、cloud_values: [1]。"
  en: "The column map is malformed. It takes the forms columns: {{latitude: NAME}}, methods: {{5: 4}} and cloud_values: [1]."
map_key: {zh: "此处不能写“{key}”。{hint}可写：{known}。", en: "“{key}” is not known here.{hint} Known: {known}."}
map_number: {zh: "列号和站数应是 1～999 的整数，不能是“{text}”。", en: "A column's number or a station count is a whole number from 1 to 999, not “{text}”."}

no_rows: {zh: 表头下面没有数据。请填写后再试。, en: There is no data under the header. Fill in the table.}
station_id:
  zh: 站号“{id}”为空或重复。每个台站应有唯一的站号。
  en: The id “{id}” is empty or repeated. Give each station an id of its own.
several_observed:
  zh: 表中有多个台站（{ids}）。请只保留一个台站，或改用 --stations。
  en: The table has several stations ({ids}). Keep one, or use --stations.
none_observed:
  zh: 表中没有台站表里任何一个台站（如“{id}”）的雷暴日。{hint}两个表的站号应一致。
  en: The table has no observations for any listed station, such as “{id}”.{hint} Use the same ids in both tables.
bad_year: {zh: "“{text}”不是年份。请写四位数字，并删去合计、平均等行。", en: "“{text}” is not a year. Write four digits, and delete rows of totals or means."}
bad_days:
  zh: 雷暴日数“{text}”应是 0～366 的整数。未完整观测的年份请留空。
  en: The thunderstorm days “{text}” must be a whole number from 0 to 366. Leave a year empty if it was not fully observed.
year_twice: {zh: "{year} 年出现两次且日数不同。请只保留一行。", en: "{year} is given twice, with different days. Keep one row."}

bad_geojson:
  zh: 这不是含有多边形的有效 GeoJSON。请把县界导出为 Polygon 或 MultiPolygon。
  en: This is not valid GeoJSON with a polygon in it. Export the boundary as a Polygon or MultiPolygon.
which_county:
  zh: 文件中有多个区域：{names}。请用 --county-name 指明是哪个县；一个县分为几块时，可重复此选项。
  en: "The file holds several areas: {names}. Say which with --county-name; repeat it if the county is in several parts."
no_such_county:
  zh: 文件中没有“{name}”。{hint}现有：{names}。
  en: "The file has no “{name}”.{hint} It holds: {names}."
name_without_county:
  zh: --county-name 须与 --county 给出的县界文件同用。
  en: --county-name needs a boundary file, given with --county.
county_not_degrees:
  zh: 县界坐标应按“经度, 纬度”的次序、以度为单位。请检查是否写反，或转换为 WGS 84／CGCS2000 经纬度。
  en: The boundary must be in degrees, longitude first. Check the order, or convert it to WGS 84 or CGCS2000 degrees.
county_too_far:
  zh: 县界延伸到距台站 {limit} km 以外。请核对台站位置，并在文件中只保留一个县。
  en: The boundary reaches more than {limit} km from the station. Check the position, and keep one county in the file.
too_many_circles:
  zh: 半径 {radius} km 时圆的数量超过 {limit} 个。请核对半径，并在文件中只保留一个县。
  en: At {radius} km there would be over {limit} circles. Check the radius, and keep one county in the file.

stored_not_json:
  zh: 这不是有效的 JSON。请指向 lpsaudit lightning-days --out 写出的 .json 文件。
  en: This is not valid JSON. Point to a .json file written by lpsaudit lightning-days --out.
stored_list:
  zh: 此文件含有多个台站的结果。请指向 lightning-days --out 为本台站写出的 .json 文件。
  en: This file holds the results of several stations. Point to the .json file that lightning-days --out wrote for this one.
stored_invalid:
  zh: 这不是本版本能读取的雷电日结果（{field}：{cause}）。请用 lpsaudit lightning-days --out 重新生成。
  en: "This is not a lightning result that this version can read ({field}: {cause}). Make it again with lpsaudit lightning-days --out."
stored_altered:
  zh: 结果中的数字互相矛盾，文件可能被改动过。请用 lpsaudit lightning-days --out 重新生成。
  en: The figures in this result contradict each other; it may have been edited. Make it again with lpsaudit lightning-days --out.
