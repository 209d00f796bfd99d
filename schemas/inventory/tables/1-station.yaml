# The station itself.
tables:
  station:
    label: {zh: 台站, en: station}
    hint: {zh: 台站的基本情况和雷电环境。, en: The station and its lightning climate.}
    paperwork: true
    single: true
    unnamed: true
    fields:
      id:
        label: {zh: 台站编号, en: station id}
        kind: text
        required: true
        hint: {zh: 区站号或自定的编号，历年保持不变。, en: "The station's number or your own id, the same every year."}
      type:
        label: {zh: 雷达类型, en: radar type}
        kind: choice
        default: cinrad
        hint: {zh: 留空按新一代天气雷达。, en: Blank means CINRAD.}
        choices:
          cinrad: {zh: 新一代天气雷达, en: CINRAD weather radar, also: [新一代天气雷达站, 天气雷达, S波段, C波段, CINRAD/SA, CINRAD/SB, CINRAD/SC, CINRAD/CA, CINRAD/CB, CINRAD/CC, CINRAD/CD, CINRAD, 多普勒天气雷达, 新一代多普勒天气雷达, S波段天气雷达, C波段天气雷达, CINRAD/SA-D, CINRAD/SAD]}
          x_band: {zh: X波段天气雷达, en: X-band weather radar, also: [X波段, X波段雷达, X波段相控阵天气雷达, X波段双偏振天气雷达]}
          wind_profiler: {zh: 风廓线雷达, en: wind profiler, also: [风廓线, 风廓线雷达站, 风廓线仪, 边界层风廓线雷达, 对流层风廓线雷达]}
      stage:
        label: {zh: 阶段, en: stage}
        kind: choice
        default: inspection
        hint: {zh: 留空按“检测”。, en: Blank means inspection.}
        choices:
          inspection: {zh: 检测, en: inspection, also: [定期检测, 年检, 年度检测, 验收, 验收检测, 首次检测, 竣工验收, 竣工检测, 复检, 复测, 常规检测]}
          design: {zh: 设计, en: design, also: [设计阶段, 设计审核, 选址, 设计评价, 施工图设计, 初步设计, 图纸审查]}
      standards:
        choices: {}  # each pack adds its id
        label: {zh: 适用标准, en: standards}
        kind: choice
        many: true
        optional: true
        hint: {zh: 标准按雷达类型确定，不必填。填“年度检测项目”则另须记录 QX/T 2 年度检测的各项读数。, en: The radar type decides the standard. “Yearly tests” also asks for all that a yearly test under QX/T 2 measures.}
      date: {label: {zh: 检测日期, en: inspection date}, kind: date, yearly: true}
      commissioned:
        label: {zh: 投入运行日期, en: commissioning date}
        kind: date
        optional: true
        stations: [cinrad]
        hint: {zh: 仅新建台站需填。, en: Only for a new station.}
      latitude:
        label: {zh: 纬度, en: latitude}
        kind: exact
        unit: °
        range: [-90, 90]
        notation: latitude
        hint: {zh: 如 27.85 或 27°51′00″。, en: Such as 27.85 or 27°51′00″.}
      longitude:
        label: {zh: 经度, en: longitude}
        kind: exact
        unit: °
        range: [-180, 180]
        notation: longitude
        hint: {zh: 如 116.35 或 116°21′00″。, en: Such as 116.35 or 116°21′00″.}
      altitude: {label: {zh: 海拔, en: altitude}, kind: exact, unit: m, range: [-500, 9000], notation: thousands, symbols: [海拔]}
      terrain:
        label: {zh: 地形, en: terrain}
        kind: choice
        stations: [cinrad]
        hint: {zh: 决定雷击次数的修正系数 k。, en: Sets the correction factor k.}
        broad_words:
          - {words: [山地, 山区, 山上, 山坡, 丘陵], may_mean: [ordinary, low_resistivity_slope, earth_hilltop, valley_gap, mountain_top]}
        choices:
          ordinary: {zh: 一般地区, en: ordinary ground, also: [一般, 普通, 一般情况, 平地, 平原, 平坦]}
          waterside: {zh: 河边或湖边, en: waterside, also: [河边, 湖边, 河边、湖边, 水边, 临水, 河岸, 湖岸, 江边, 水库边]}
          spring: {zh: 地下水露头处, en: groundwater outlet, also: [地下水露头, 泉眼]}
          very_damp: {zh: 特别潮湿处, en: very damp ground, also: [特别潮湿, 潮湿]}
          low_resistivity_slope: {zh: 山坡下或山地中土壤电阻率较小处, en: low-resistivity slope, also: [山坡下, 低电阻率山坡, 土壤电阻率较小处]}
          earth_hilltop: {zh: 土山顶部, en: earth hilltop, also: [土山顶]}
          valley_gap: {zh: 山谷风口, en: valley gap, also: [风口, 山谷风口处]}
          mountain_top: {zh: 山顶, en: mountain top, also: [山顶上, 高山顶, 山顶部, 高山顶部, 高山山顶, 山头]}
          isolated_open: {zh: 旷野孤立处, en: isolated in open country, also: [旷野, 旷野孤立, 孤立旷野, 孤立, 空旷孤立]}
      high_mountain: {label: {zh: 位于高山, en: on a high mountain}, kind: boolean, stations: [cinrad], yes_words: [高山], no_words: [平原, 平地]}
      thunderstorm_days:
        label: {zh: 年平均雷暴日数, en: annual thunderstorm days}
        kind: quantity
        unit: d
        range: [0, 366]
        symbols: [Td]
        stations: [cinrad]
        hint: {zh: 与地闪密度至少填一项。, en: Give this or the flash density.}
      flash_density:
        label: {zh: 实测地闪密度, en: measured flash density}
        kind: quantity
        unit: /km²/a
        range: [0, 200]
        symbols: [Ng]
        stations: [cinrad]
        hint: {zh: 由闪电定位资料统计；没有可留空。, en: From lightning-location data; blank if you have none.}
      flash_density_radius: {label: {zh: 地闪密度统计半径, en: flash density radius}, kind: quantity, unit: km, range: [0.1, 200], stations: [cinrad]}
      lightning_result:
        label: {zh: 闪电定位统计结果文件, en: stored lightning result}
        kind: text
        optional: true
        stations: [cinrad]
        hint: {zh: lightning-days 生成的 lightning.json，路径相对于本文件；用它代替手填的数值，不用可留空。, en: "A lightning.json from lightning-days, from this file's folder, in place of a typed figure; blank if you use none."}
      lightning_basis:
        label: {zh: 统计结果中用于定级的数值, en: figure taken from the lightning result}
        kind: choice
        default: density
        stations: [cinrad]
        hint: {zh: 留空按地闪密度。, en: Blank means the flash density.}
        choices:
          density: {zh: 地闪密度, en: flash density}
          days: {zh: 雷电日, en: lightning days, also: [雷暴日]}
      declared_grade:
        label: {zh: 申报的防雷等级, en: declared grade}
        kind: count
        range: [1, 3]
        notation: grade
        stations: [cinrad]
        hint: {zh: 一等、二等或三等。, en: "1, 2 or 3."}
      storm_bearing: {label: {zh: 雷暴主要来向, en: prevailing storm bearing}, kind: bearing, stations: [cinrad]}
      soil_resistivity:
        label: {zh: 土壤电阻率, en: soil resistivity}
        kind: quantity
        unit: Ω·m
        range: [0.1, 1000000]
        notation: thousands
        symbols: [ρ]
        yearly: true
        stations: [cinrad]
      max_wind_speed: {label: {zh: 当地最大风速, en: highest local wind speed}, kind: quantity, unit: m/s, range: [0, 150], stations: [cinrad]}
      max_ice_thickness: {label: {zh: 当地最大覆冰厚度, en: thickest local ice}, kind: quantity, unit: mm, range: [0, 1500], stations: [cinrad]}
