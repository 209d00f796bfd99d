"""The grammar, through the fields that use it. Expected values are worked out by hand."""

import datetime
from fractions import Fraction

import pytest

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tree import as_tree
from lpsaudit.core.values.kinds import ROOF, Area, Bound, Flat, Mesh, Round, Voltage
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.schema import tables

F = Fraction
MARCH_18 = datetime.date(2026, 3, 18)
SQUARE = ((0, 0), (8, 0), (8, 6), (0, 6))


def field_at(path):
    table, name = path.split(".")
    return tables()[table].fields[name]


def read(path, typed):
    return read_field(field_at(path), as_tree(typed, Source("test")))


def cases(table):
    """One case for each spelling; `|` separates the spellings of a text."""
    return [
        pytest.param(path, typed, outcome, id=f"{path} {typed}")
        for path, spellings, outcome in table
        for typed in (spellings.split("|") if isinstance(spellings, str) else [spellings])
    ]


READ = [
    ("bonds.section", "40×4 mm|40*4|-40x4|4×40|40X4|４０×４|40mm×4mm|4cm×4mm|—40×4|-40×4mm²", Flat(40, 4)),
    ("bonds.section", "-40x4热镀锌扁钢|扁钢40×4|扁钢 -40*4|TMY-40×4|40×4(镀锌)|40×4扁钢接地线", Flat(40, 4)),
    ("bonds.section", "25×4|4×25 mm|4×25扁钢|-4×25", Flat(25, 4)),
    ("bonds.section", "10×5 mm|-10×5", Flat(10, 5)),
    ("bonds.section", "-3×2.5|3mm×2.5mm", Flat(3, F("2.5"))),
    ("parts.section", "100×0.3 mm|100*0,3|铜箔0.3×100", Flat(100, F("0.3"))),
    ("bonds.section", "Φ12|φ12|Ф12mm|Ø12|⌀ 12 mm|直径12mm|d=12|Φ1.2cm|12圆钢|热镀锌圆钢Φ12", Round(12)),
    ("bonds.section", "6|6mm2|6 mm^2|6㎟|6平方毫米|6平方|0.06 cm²|6MM2|6 sq.mm", Area(6)),
    ("bonds.section", "BVR-6mm2|BVR6|ZR-BVR 1×6mm²|1*6mm2|6mm²多股铜芯线|铜编织带6|bv-6", Area(6)),
    ("bonds.section", "≥16mm²|>=16 mm2|不小于16平方|16mm²以上|BVR≥16", Area(Bound(16, None))),
    ("bonds.section", "≥Φ12|Φ≥12", Round(Bound(12, None))),
    ("bonds.section", "≥40×4|>40×4", Flat(Bound(40, None), Bound(4, None))),
    ("bonds.section", "10～16 mm²", Area(Bound(10, 16))),
    ("buildings.roof_mesh", "8×12|12m×8m|12*8米|1200×800 cm", Mesh(12, 8)),
    ("rooms.wall_mesh", "150×150|0.15×0.15 m", Mesh(150, 150)),
    ("rooms.wall_mesh", "≤200×200|<200×200mm", Mesh(Bound(0, 200), Bound(0, 200))),
    ("parts.mesh", "无|none|false", None),
    ("bonds.resistance", "0.03|0,03|0,030|.03|30 mΩ|30毫欧|30mohm|3e-2|0。03|０．０３Ω|30000uΩ", F("0.03")),
    ("bonds.resistance", "2 MΩ|2兆欧|2000KΩ|2×10⁶ Ω|2x10^6|2,000,000", 2_000_000),
    ("bonds.resistance", "<0.03|＜0.03Ω|小于30mΩ", Bound(0, F("0.03"), high_open=True)),
    ("bonds.resistance", ">2000|大于2kΩ", Bound(2000, None, low_open=True)),
    ("electrodes.resistance", "4,4 Ω|4.4欧|4.4欧姆|4.4\u2126|4.4 ohm|4.4\u00a0Ω\u200b", F("4.4")),
    ("electrodes.resistance", "3~4|3～4Ω|3Ω-4Ω|3至4欧", Bound(3, 4)),
    ("electrodes.resistance", "| |/|／|-|—|——|未测|N/A", ABSENT),
    ("station.soil_resistivity", "1400Ω.m|1,400 Ω·m|1 400|1.4kΩ·m|1400欧·米|1400Ωm|1.4×10³ Ω*m", 1400),
    ("station.flash_density", "6.2 /km²/a|6.2次/(km²·a)|6.2次·km⁻²·a⁻¹|6.2次/平方公里/年", F("6.2")),
    ("station.thunderstorm_days", "52 d|52天|52天/年|52 d/a", 52),
    ("station.max_wind_speed", "100 km/h", F(250, 9)),
    ("rods.tip_length", "1,500 mm|1 500 mm|150cm|1.5M|1,5 m", F("1.5")),
    ("clearances.load", "5 kVA|5KVA|5 kV·A|5千伏安|5000VA", 5),
    ("emissions.field_strength", "-8 dBμV/m|−8dBuV/m|-8 dB(µV/m)", -8),
    ("emissions.field_strength", "<-8", Bound(None, -8, high_open=True)),
    ("emissions.field_strength", "0~5", Bound(0, 5)),
    ("siting.frequency", "9.42 GHz|9420兆赫|9,420 MHz", 9420),
    ("power_spds.i_imp", "25KA|２５ｋＡ|25kA(10/350μs)|25kA（10/350us）|25 kA 10/350|Iimp=25kA|25千安", 25),
    ("power_spds.i_imp", "25kA/极|25 kA per pole|25kA(每相)|25kA/P(10/350μs)|25kA(10/350μs波形)/极", 25),
    ("power_spds.i_imp", "Iimp(10/350μs)=25kA|10/350μs 25kA|(10/350)25kA|25kA10/350μs|25kA[10/350us]", 25),
    ("power_spds.i_n", "40kA(8/20μs)|In 40kA|40(8/20)|In(8/20μs):40kA|40kA/8/20μs", 40),
    ("power_spds.u_p", "1.5kV(8/20μs)", F("1.5")),
    ("power_spds.u_c", "385V/50Hz|AC 385V/50Hz|385Vrms|385V∽", Voltage(385, "ac")),
    ("power_spds.rated_altitude", "≤2000m|2000m以下|0～2000m|海拔≤2km|2000 metres", 2000),
    ("power_spds.rated_altitude", "2000～3000", Bound(2000, 3000)),
    ("equipment.required_resistance", "≤1Ω|R≤1|不大于1欧", 1),
    ("equipment.required_resistance", "<1", Bound(0, 1, high_open=True)),
    ("parts.thickness", "δ=2mm|δ2|厚2mm|厚度：2mm|t = 2", 2),
    ("radome.diameter", "φ11.8m|直径11.8米|D=11.8", F("11.8")),
    ("bonds.section", "16平|S=16mm²|BVR-450/750V-16mm²|16 square mm", Area(16)),
    ("bonds.section", "12 mm dia|12mm diameter", Round(12)),
    ("terminals.rebar_joint", "焊接连接|焊接(welded)", "welded"),
    ("power_spds.test_class", "[T2]|Ⅱ级试验（T2）|T2型|Type II", "T2"),
    ("power_spds.modes", "L/PE, N/PE|L对PE、N对PE|L/N-PE", ("L-PE", "N-PE")),
    ("signal_spds.category", "D1类试验|D1型|Category D1|D-1|D 1|类别：D1", ("D1",)),
    ("power_spds.u_p", "≤2.5kV|<=2500V|Up≤2.5KV|≦2.5|不大于2.5千伏", Bound(0, F("2.5"))),
    (
        "power_spds.u_c",
        "385|385V|AC385V|385VAC|385V~|~385V|交流385伏|Uc=385V AC|385V 50Hz",
        Voltage(385, "ac"),
    ),
    ("signal_spds.u_c", "24 V DC|DC24V|24Vdc|直流24V|24V(DC)|24 V d.c.", Voltage(24, "dc")),
    ("signal_spds.u_c", "24|24 V", Voltage(24, None)),
    ("signal_spds.u_c", "≥DC24V|DC≥24V", Voltage(Bound(24, None), "dc")),
    ("cables.working_voltage", "-48V DC|DC-48V|-48V", Voltage(48, "dc")),
    ("supply.voltage", "380 V|220/380V|380V/220V|0.38kV|AC 380V", F("0.38")),
    ("interference_sources.voltage", "800|±800kV|±800 千伏", 800),
    ("supply.phase_voltage", "220|220/380V|380/220|220 V AC", 220),
    ("station.storm_bearing", "225|225°|225度|西南|西南方向|SW|south-west|南偏西45°|西偏南45度", 225),
    ("station.storm_bearing", "NNW|西北偏北|337°30′", F("337.5")),
    ("station.storm_bearing", "北偏西30°", 330),
    ("station.latitude", "27.85|27°51′|27°51'00\"N|北纬27度51分|N27.85°|27º51’0’’", F("27.85")),
    ("station.latitude", "27°51′S|-27°51′|南纬27.85", F("-27.85")),
    ("station.longitude", "116°20′10″E", 116 + F(20, 60) + F(10, 3600)),
    ("station.declared_grade", "2|二等|二级|Ⅱ级|2等|grade 2", 2),
    ("bonds.count", "2|2.0|两根|2处|二", 2),
    ("buildings.floors", "十二层|12层", 12),
    ("terminals.floor", "4|4F|F4|4楼|四层|第4层", 4),
    ("terminals.floor", "-1|B1|地下一层|负1层", -1),
    ("terminals.floor", "roof|屋面|楼顶", ROOF),
    ("parts.floors", "1～3|1-3|1、2、3|1,2,3|一至三层", (1, 2, 3)),
    ("parts.floors", "B1~2、屋面", (-1, 1, 2, ROOF)),
    ("station.date", "2026-03-18|2026/3/18|2026.3.18|2026年3月18日|20260318|2026-03-18 00:00:00", MARCH_18),
    ("station.date", "二〇二六年三月十八日", MARCH_18),
    ("management.pre_season_test", "无|none", None),
    ("cables.buried", "true|True|yes|是|有|√|✓|1|已安装", True),
    ("cables.buried", "false|NO|否|无|×|✗|0|未安装|不具备", False),
    ("bonds.material", "galvanised_steel|Galvanized steel|热镀锌扁钢|镀锌", "galvanised_steel"),
    ("bonds.material", "扁钢|圆钢", "steel"),
    ("bonds.material", "单股铜芯线", "solid_copper_wire"),
    ("power_spds.test_class", "T1|t1|Ⅰ级试验|I 级|class I", "T1"),
    ("power_spds.test_class", "T1+T2|Ⅰ+Ⅱ级|T1/T2", "T1+T2"),
    ("power_spds.modes", "L-PE、N-PE|L-PE/N-PE|l-pe, n-pe|L－PE，N－PE|4+0", ("L-PE", "N-PE")),
    ("power_spds.modes", "3+1", ("L-N", "N-PE")),
    ("station.standards", "QX/T 2-2016、QX/T 722|qxt2, qxt722", ("qxt2", "qxt722")),
    ("supply.sheath_earthed", "none|无|未接地", "none"),
    ("signal_spds.category", "c2/d1|C2、D1|C2 D1|Ｃ２＋Ｄ１", ("C2", "D1")),
    ("signal_spds.category", "Z9", ("Z9",)),
    (
        "management.responsible_person",
        "无|否|false|None|0|暂无|未指定|无专人负责|（无）|not yet|nobody",
        None,
    ),
    ("management.responsible_person", "机务岗", "机务岗"),
    (
        "management.responsible_person",
        "空缺|空|岗位空缺|机务岗(暂缺)|空缺中|张三(已离职)|Vacant|post vacant",
        None,
    ),
    ("management.responsible_person", "空管值班员", "空管值班员"),
    ("management.responsible_person", "张三离职后由李四负责", "张三离职后由李四负责"),
    ("management.responsible_person", "待定|/", ABSENT),
    ("equipment.lemp_measures", ["屏蔽", "无线传输"], "屏蔽; 无线传输"),
    ("equipment.lemp_measures", [], None),
    ("equipment.lemp_measures", ["无"], None),
    ("bonds.note", "未测", "未测"),
    ("cables.from", "offsite|站外", None),
    ("buildings.outline", "(0,0);(8,0);(8,6);(0,6)|（0，0）（8，0）（8，6）（0，6）|0,0;8,0;8,6;0,6", SQUARE),
    ("buildings.outline", "[[0, 0], [8, 0], [8, 6], [0, 6], [0, 0]]|0,0\n8,0\n8,6\n0,6", SQUARE),
    ("buildings.outline", [[0, 0], ["8 m", 0], [8, "6000 mm"], [0, 6]], SQUARE),
    ("wires.start", "-20, 6, 14|(-20，6，14 m)", (-20, 6, 14)),
    ("fixtures.size", "1×0.4×0.8 m|1000*400*800mm", (1, F("0.4"), F("0.8"))),
    (
        "siting.key_sectors",
        "200～290; 340～15|200°-290°、340°-15°|(200, 290), (340, 15)",
        ((200, 290), (340, 15)),
    ),
]

REFUSED = [
    ("bonds.section", "6mm²×2|7股", "several_conductors"),
    ("bonds.section", "-2×6mm²|铜线2×6|铜带2×20mm²", "several_conductors"),
    ("bonds.section", "2×6|3×2.5|4×25|16×2|2×6mm", "wires_or_bar"),
    ("bonds.section", "12mm|BVR-16mm|扁钢40", "diameter_or_area"),
    ("rods.tip_section", "16|12~16", "diameter_or_area"),
    ("bonds.section", "Φ25钢管|Φ25×3|40×4×2|DN25|粗", None),
    ("bonds.section", "6 m", "wrong_dimension"),
    ("bonds.section", "40×4 m|Φ12 m", "too_large"),
    ("bonds.section", "0|-16|0×4 mm", "too_small"),
    ("bonds.resistance", "1,500|12,345 Ω", "doubtful_comma"),
    ("bonds.resistance", "nan|.inf|Infinity", "not_finite"),
    ("feeders.length", "∞|OL", "not_finite"),
    ("bonds.resistance", "无|none|false", "ambiguous_none"),
    ("bonds.resistance", "10³|3.6①|1/2|1½|1.2.3|1e999|0x10|1_000|٣|合格|true", None),
    ("bonds.resistance", "-1|<-1", "too_small"),
    ("bonds.resistance", "<0|4~3", "empty_range"),
    ("bonds.resistance", [1, 2], "not_single"),
    ("bonds.resistance", "1" * 201, "too_long"),
    ("feeders.length", "9**9**9 m|3-4+", "not_a_number"),
    ("power_spds.u_p", "1600", "too_large"),
    ("power_spds.u_p", "2 MV", "unknown_unit"),
    ("power_spds.i_imp", "80kA(8/20μs)|Iimp(8/20)=80kA|8/20μs 80kA|(10/350)25kA(8/20)", "wrong_waveform"),
    ("power_spds.i_n", "25kA(10/350μs)", "wrong_waveform"),
    ("power_spds.i_n", "Imax=80kA|Imax 80kA|Imax(8/20μs):80kA", "wrong_symbol"),
    ("power_spds.i_n", "8/20kA|100kA/4P|2/P 500", None),
    ("power_spds.test_class", "T1(Ⅱ级试验)|()", "not_a_choice"),
    ("bonds.material", "铜铝|多股", "not_a_choice"),
    ("power_spds.u_c", "275V AC/DC", "ac_and_dc"),
    ("power_spds.u_c", "2AC75", None),
    ("supply.voltage", "380|220/380", "too_large"),
    ("rooms.wall_mesh", "0.2×0.2", "too_small"),
    ("rooms.wall_mesh", "200|true", "not_a_mesh"),
    ("rods.top", "≥45|44~45", "not_definite"),
    ("wires.end", "1, 2, >3", "not_definite"),
    ("wires.end", "800, 600, 900 mm", "unit_on_each"),
    ("bonds.count", "1.5|≥2|三四|1十", "not_a_count"),
    ("terminals.floor", "顶层|≥2|1.5|1000", "not_a_floor"),
    ("station.declared_grade", "二类", "not_a_grade"),
    ("station.declared_grade", "4", "too_large"),
    ("station.latitude", "27°61′", "sexagesimal"),
    ("station.latitude", "116.35|27.85E|-27.85N", None),
    ("station.storm_bearing", "北偏南30°|361", None),
    ("station.date", "03/04/2026|2026-03|46099|26-3-18", "not_a_date"),
    ("station.date", "2026-02-30", "no_such_date"),
    ("station.date", "2206-03-18", "implausible_year"),
    ("cables.buried", "部分|2", "not_a_boolean"),
    ("bonds.material", "coper", "not_a_choice"),
    ("power_spds.modes", "L-PE、L-PE", "repeated_item"),
    ("parts.floors", [4, "/"], "blank_item"),
    ("buildings.outline", "0,0;8,6;8,0;0,6|0,0;1,1;2,2|0,0;4,0;4,4;2,-1;0,4", "outline_crosses"),
    ("buildings.outline", "0,0;8,0;0,0|0,0,0;8,0,0;8,6,0", "not_an_outline"),
    ("siting.key_sectors", "20～20", "empty_sector"),
    ("siting.key_sectors", [200, 290], "not_sectors"),
]


@pytest.mark.parametrize(("path", "typed", "value"), cases(READ))
def test_reads_and_spells_back(path, typed, value):
    found = read(path, typed)
    assert found == value
    assert isinstance(found, bool) == isinstance(value, bool)
    if found is not ABSENT:
        assert read(path, serialize(field_at(path), found)) == value


@pytest.mark.parametrize(("path", "typed", "cause"), cases(REFUSED))
def test_refuses_with_the_cause(path, typed, cause):
    with pytest.raises(NotationError) as refusal:
        read(path, typed)
    assert cause in (None, refusal.value.key.removeprefix("notation."))
