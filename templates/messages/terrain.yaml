no_tiles:
  zh: 未给出高程数据。请提供至少一个 GeoTIFF 或 SRTM（.hgt、.hgt.zip）文件。
  en: No elevation tile was given. Name at least one GeoTIFF or SRTM (.hgt, .hgt.zip) file.
bad_position:
  zh: 无法在纬度 {latitude}°、经度 {longitude}° 处计算地形遮挡：纬度应在 ±{limit}° 以内，经度应在 ±180° 以内。请检查经纬度是否写反。
  en: "No horizon can be found at latitude {latitude}°, longitude {longitude}°: the latitude must be within ±{limit}° and the longitude within ±180°. Check whether they are swapped."
bad_feed:
  zh: 馈源海拔高度 {altitude} m 不合理。请核对数值和单位。
  en: A feed altitude of {altitude} m is not plausible. Check the number and its unit.
station_outside:
  zh: 站址（纬度 {latitude}°，经度 {longitude}°）不在任何一幅高程数据之内。请补上站址所在的图幅，并核对经纬度和坐标系（--crs）。
  en: The station (latitude {latitude}°, longitude {longitude}°) lies outside every tile. Add the tile it stands in, and check its position and the coordinate system (--crs).
bad_crs:
  zh: 无法识别坐标系“{crs}”。请在 --crs 后写 EPSG 代码，如 EPSG:4326（WGS 84 经纬度）或 EPSG:4490（CGCS2000 经纬度）。
  en: “{crs}” is not a known coordinate system. Give --crs an EPSG code, such as EPSG:4326 (WGS 84 degrees) or EPSG:4490 (CGCS2000 degrees).
no_crs:
  zh: 文件内未注明坐标系。请用 --crs 或记录中的 siting.tiles_crs 指定，如 WGS 84 经纬度写 EPSG:4326。
  en: The file names no coordinate system. Give one with --crs or as siting.tiles_crs in the inventory, such as EPSG:4326 for WGS 84 degrees.
unusable_crs:
  zh: 此文件的坐标系无法用于站址一带。请核对站址经纬度和坐标系（--crs），或将文件转换为经纬度坐标。
  en: The file's coordinate system cannot be used around the station. Check the station's position and the coordinate system (--crs), or reproject the file to degrees.
not_a_file:
  zh: 找不到此文件。高程数据须是本机上的文件，不能是文件夹或网址；请核对路径。
  en: There is no such file. A tile must be a local file, not a folder or a URL; check the path.
unreadable:
  zh: 无法读取（{cause}）。请检查文件权限；压缩文件还需要临时文件夹有足够空间。
  en: Cannot read the file ({cause}). Check its permissions; a zipped tile also needs room in the temporary folder.
damaged:
  zh: 文件已损坏、不完整或已加密，读不出高程。请重新下载或导出。
  en: The file is damaged, cut short or encrypted, so its altitudes cannot be read. Download or export it again.
wrong_format:
  zh: 不是 GeoTIFF 或 SRTM（.hgt、.hgt.zip）文件。请用 GIS 软件导出为 GeoTIFF。
  en: This is not a GeoTIFF or an SRTM (.hgt, .hgt.zip) file. Export it as a GeoTIFF from a GIS program.
hgt_name:
  zh: .hgt 文件靠文件名定位。请改回原来的名称，如 N30E114.hgt。
  en: An .hgt file is placed by its name. Give it back its original name, such as N30E114.hgt.
wrong_zip:
  zh: 压缩包内应恰有一幅 SRTM 数据（如 N30E114.hgt）。请先解压，再指定其中的高程文件。
  en: A zip must hold exactly one SRTM tile, such as N30E114.hgt. Unpack it and name the tiles inside.
not_altitudes:
  zh: 文件内容不像高程（多波段、8 位图像或比例系数为 0）。请使用单波段的数字高程模型，而非影像或晕渲图。
  en: The file does not look like altitudes (several bands, an 8-bit picture or a scale of 0). Use a one-band elevation model, not imagery or a hillshade.
not_georeferenced:
  zh: 文件内没有地理定位信息（不读取旁边的 .tfw 文件）。请用 GIS 软件导出为 GeoTIFF。
  en: The file does not say where it lies (a .tfw file beside it is not read). Export it as a GeoTIFF from a GIS program.
not_self_contained:
  zh: 此文件的掩膜、比例系数、定位或概览信息存放在另一个文件中（如 .msk、.aux.xml）。请用 GIS 软件导出为单个 GeoTIFF。
  en: The file keeps its mask, scale, position or overviews in another file, such as .msk or .aux.xml. Export it as a single GeoTIFF from a GIS program.
unknown_unit:
  zh: 无法识别高程单位“{unit}”。请使用以米或英尺为单位的高程数据。
  en: The altitude unit “{unit}” is not known. Use a tile in metres or feet.
too_large:
  zh: 数据量过大（需读取 {cells:,} 个像元）。请按最大值重采样为较粗的分辨率（如 10 m），并存为分块 GeoTIFF。
  en: The file is too large ({cells:,} cells to read). Resample it by maximum to coarser cells, such as 10 m, and save it as a tiled GeoTIFF.
odd_cells:
  zh: 像元大小为 {across:.1f} m × {down:.1f} m，过粗（超过 {limit} m）或过于狭长。请核对坐标系（--crs），或改用更精细的高程数据。
  en: Cells of {across:.1f} m × {down:.1f} m are too coarse (over {limit} m) or too oblong. Check the coordinate system (--crs), or use a finer tile.
