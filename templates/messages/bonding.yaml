# Words of the bonding figure.
broken: {zh: 连接导体不导通, en: the bond does not conduct}
cut_off: {zh: 未通向接地体, en: not earthed}
by_feeder: {zh: 经配电线路的 PE 线接地, en: earthed by the PE of a feeder}
key_broken:
  zh: 标 × 的点线：不导通的连接，其另一端另行画出
  en: "Dotted with ×: a bond that does not conduct; its far end is drawn on its own"
