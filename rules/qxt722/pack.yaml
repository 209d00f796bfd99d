format: 1

pack:
  id: qxt722
  standard: QX/T 722-2024
  title: {zh: X 波段多普勒天气雷达选址要求, en: Siting of X-band Doppler weather radars}
  version: "1"
  applies: type == x_band or qxt722 in standards
  choice: {zh: QX/T 722, en: QX/T 722}
  examples_from: x_band.yaml
  chapters:
    "4": {zh: 总体原则, en: Principles}
    "5": {zh: 站址要求, en: Requirements of the site}
    "6": {zh: 站址勘察, en: Survey}
    "7": {zh: 选址报告, en: Siting report}

parameters:
  effective_earth_radius:  # formula C.1
    value: 8500 km
    label: {zh: 地球有效半径, en: effective radius of the earth}
  clearance_range:  # 5.1
    value: 50 km
    label: {zh: 净空要求的范围, en: range of the clearance}
  block_elevation_limit:  # 5.1
    value: 1°
    label: {zh: 遮挡仰角限值, en: greatest block elevation}

define:
  - name: feed_altitude
    of: siting
    label: {zh: 馈源海拔, en: altitude of the feed}
    value: station.altitude + feed_height

  - name: beam_edge
    of: siting
    label: {zh: 波束下边沿仰角, en: lower edge of the beam}
    value: lowest_elevation - beam_width / 2
