# Each message is the cause and the mend; the place and the typed text come before it.
too_long: {zh: "超过 {limit} 个字符的上限。请缩短。", en: "It is over the limit of {limit} characters. Shorten it."}
not_a_number:
  zh: 不是数值。请只写一个数，可带单位或 ≤、≥，不要写算式或说明；未测请留空。
  en: It is not a figure. Write one figure, with a unit or ≤, ≥ if you like, and no sum or remark; leave it blank if not measured.
not_finite:
  zh: 不是有限的数值。超出仪表量程请写成“>2000”的形式；未测请留空。
  en: It is not a finite figure. Write a reading beyond the meter's range in the form “>2000”; leave it blank if not measured.
doubtful_comma:
  zh: 无法确定逗号是千位分隔符还是小数点。请写成 {whole} 或 {decimal}。
  en: The comma could mark thousands or decimals. Write {whole} or {decimal}.
needs_unit:
  zh: 这一项有人按米记，也有人按千米记，单写数字无法区分。请写上单位，如 30 km 或 80 m。
  en: Some record this in metres and some in kilometres, so a bare figure is ambiguous. Add the unit, such as 30 km or 80 m.
unknown_unit:
  zh: 无法识别数字后的“{unit}”。可用的单位：{units}；说明请写在备注中。
  en: "“{unit}” after the figure is not a unit. Use one of {units}, and put remarks in the note."
wrong_dimension:
  zh: “{unit}”不是这个量的单位。可用的单位：{units}。
  en: "“{unit}” measures something else. Use one of {units}."
too_small:
  zh: 读作 {value}，低于合理的下限 {limit}。请核对数值和单位。
  en: It reads as {value}, and less than {limit} is not plausible. Check the figure and its unit.
too_large:
  zh: 读作 {value}，高于合理的上限 {limit}。请核对数值和单位。
  en: It reads as {value}, and more than {limit} is not plausible. Check the figure and its unit.
empty_range:
  zh: 没有任何数值落在这个范围内。请核对符号，范围请从小写到大。
  en: No figure lies in this range. Check the sign, and write a range from low to high.
not_definite:
  zh: 此项要用于计算，不能是范围。请填写确定的数值。
  en: This is used in calculations and cannot be a range. Give a definite figure.
ambiguous_none:
  zh: 无法确定是“零”还是“未测”。是零请写 0，未测请留空。
  en: This could mean zero or not measured. Write 0, or leave it blank.
wrong_symbol:
  zh: “{symbol}”不是此项的符号。请核对是否抄对了参数，并只写数值和单位。
  en: "“{symbol}” is not this field's symbol. Check that it is the right rating, and write only the figure and its unit."
wrong_waveform:
  zh: 此项是 {wanted} μs 波形下的值，{typed} μs 波形的值不能代替。请按铭牌分别填写 Iimp、In 和 Imax。
  en: This rating is for the {wanted} μs waveform; one for {typed} μs cannot stand in. Copy Iimp, In and Imax each to its own field.
ac_and_dc:
  zh: 同时写了交流和直流。请只保留与线路相符的一个。
  en: It is marked both AC and DC. Keep the one that suits the line.
not_ac: {zh: 此项是交流电压。请核对是否填错了位置。, en: This is an AC voltage. Check that the value is in the right field.}
sexagesimal: {zh: 分和秒都应小于 60。请核对。, en: Minutes and seconds must each be under 60. Check them.}
not_a_section:
  zh: 不是导体规格。扁材请写成 40×4，圆材 Φ12，导线 16 mm²；管材和角钢请写截面积。
  en: It is not a conductor size. Write flat as 40×4, round as Φ12 and wire as 16 mm²; for a pipe or an angle, give the area.
several_conductors:
  zh: 像是多根导体。请只写一根的规格（如 6 mm²），根数填在“根数”（count）中；若是扁材，请写成 40×4 mm。
  en: It looks like several conductors. Give the size of one (such as 6 mm²) and put the number in “count”; write a flat bar as 40×4 mm.
wires_or_bar:
  zh: 可能是 {count} 根 {area} mm² 的导线，也可能是扁材。导线请写 {area} mm²，根数填在“根数”（count）中；扁材请写 -{area}×{count} mm。
  en: It could be {count} wires of {area} mm², or a flat bar. For wires write {area} mm² and put the number in “count”; for a bar write -{area}×{count} mm.
diameter_or_area:
  zh: 无法确定是直径还是截面积。请写成 Φ{figure} 或 {figure} mm²；扁材请写宽×厚。
  en: It could be a diameter or an area. Write Φ{figure} or {figure} mm², or width × thickness for a flat bar.
not_a_mesh:
  zh: 不是网格尺寸。请写长×宽，如 10×10 m 或 150×150 mm；没有请填“无”。
  en: It is not a mesh size. Write length × width, such as 10×10 m or 150×150 mm, or “none”.
not_a_box:
  zh: 不是外形尺寸。请写东西×南北×高，如 1×0.4×0.8 m。
  en: It is not the size of a box. Write east × north × height, such as 1×0.4×0.8 m.
not_a_point:
  zh: 不是一个点。请写 x、y、z 三个数，如 [-20, 6, 14]。
  en: It is not a point. Write x, y and z, such as [-20, 6, 14].
unit_on_each:
  zh: 无法确定末尾的单位是否适用于每个数。请都以米计，或给每个数写上单位。
  en: The last unit may or may not apply to every figure. Write them all in metres, or give each its unit.
not_an_outline:
  zh: 不是平面轮廓。请依次写出至少三个不同的角点，如 [[0, 0], [8, 0], [8, 6], [0, 6]]。
  en: It is not an outline. List at least three different corners in order, such as [[0, 0], [8, 0], [8, 6], [0, 6]].
outline_crosses:
  zh: 轮廓自身相交或没有面积。请沿外墙按同一方向依次写角点。
  en: The outline crosses itself or has no area. List the corners in order round the walls.
too_many_corners:
  zh: 角点超过 {limit} 个的上限。请简化轮廓。
  en: It has more than the limit of {limit} corners. Simplify the outline.
not_sectors:
  zh: 不是方位区间。请写顺时针的起止方位角，如 [[200, 290]] 或“200～290; 340～15”。
  en: These are not sectors. Give each one's bearings clockwise, such as [[200, 290]] or “200～290; 340～15”.
empty_sector:
  zh: 区间的起止方位角相同。全方位请写 0～360。
  en: A sector starts where it ends. For the whole circle write 0～360.
not_a_boolean:
  zh: 请填“是”或“否”（也可用 有/无、√/×、true/false）；未查请留空。
  en: Write yes or no (or true/false, √/×); leave it blank if not checked.
not_a_count: {zh: 请填一个确定的整数，如 4。, en: "Write a definite whole number, such as 4."}
not_a_grade: {zh: 请填一等、二等或三等（或 1、2、3）。, en: "Write 1, 2 or 3."}
not_a_floor:
  zh: 不是楼层。地面层写 1，地下一层写 -1 或 B1，屋面写“屋面”；连续的楼层可写 1～5。
  en: It is not a floor. Write 1 for the ground floor, -1 or B1 for the first basement, or “roof”; a list may hold a span such as 1～5.
not_a_date:
  zh: 不是完整的日期。请按年、月、日的顺序写，如 2026-03-18。
  en: It is not a full date. Write year, month and day in that order, such as 2026-03-18.
no_such_date: {zh: 日历上没有这一天。请核对月和日。, en: The calendar has no such day. Check the month and the day.}
implausible_year: {zh: "年份不在 {first}～{last} 之间。请核对。", en: "The year is not within {first} to {last}. Check it."}
not_a_choice: {zh: "不是可选项。{guess}可填：{choices}。", en: "It is not one of the choices.{guess} They are: {choices}."}
not_single:
  zh: 此项只能填一个值，不能是列表或映射。以“[”或“{{”开头的文字请加引号。
  en: This takes one value, not a list or a mapping. Put quotes round text that starts with “[” or “{{”.
not_a_list: {zh: "请写成一层列表，如 [a, b]。", en: "Write a plain list, such as [a, b]."}
blank_item:
  zh: 列表中有空项。请补上或删去它；整项未查请留空。
  en: The list has a blank item. Fill it in or delete it; if the list was not checked, leave it all blank.
repeated_item: {zh: "“{item}”重复。请只保留一个，或改成本想写的那一个。", en: "“{item}” is repeated. Keep one, or write the one you meant."}
one_figure_or_two:
  zh: 分不清是一个小数还是两个数；此栏只填一个数，小数点请写“.”
  en: it may be one figure or two. This field takes one, with a point for its decimals
