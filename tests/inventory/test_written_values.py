"""Values as inspectors write them. What each means is model-labelled, and given in plain notation."""

import math

import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.core.values.kinds import Compound, OneOf, Several
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import dump_json, dump_yaml, to_document
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.forms import converted
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.rulebook import load_rules

# By field, each text and its meaning: one value, `a & b` for several, or `a | b` for one of them.
FORMS = {
    "electrodes.resistance": {
        "3.6/3.8/3.7": "3.6 & 3.8 & 3.7", "3.6、5.8": "3.6 & 5.8", "3.6，3.8": "3.6 & 3.8",
        "3.6,3.8": "3.6 & 3.8", "3.6 3.8": "3.6 & 3.8", "3.6\n3.8": "3.6 & 3.8", "3.6Ω；3.8Ω": "3.6 & 3.8",
        "3.6/3.6": "3.6", "约3.6": "3.6", "3.6Ω左右": "3.6", "3.6（实测）": "3.6", "0，8": "0.8",
        "4,4": "4.4", "3.6±0.2": "3.4~3.8", "均小于4": "<4", "25/30mΩ": "0.025 & 0.03",
        "0.02/OL": "0.02 & OL", "实测值：3.6欧": "3.6", "R=3.6Ω/R=3.8Ω": "3.6 & 3.8",
    },
    "buildings.down_conductor_spacing": {
        "15，20": "15 & 20", "15、18、20m": "15 & 18 & 20", "15米/18米": "15 & 18",
    },
    "buildings.down_conductors": {"共4根": "4"},
    "supply.buried_length": {"约80m": "80", "≈80": "80", "30+50米": "80"},
    "power_spds.lead_length": {
        "0.25+0.2": "0.45", "25+20cm": "0.45", "0.25m+20cm": "0.45", "15": "15m | 15mm | 15cm",
    },
    "clearances.distance": {"1.4": "1.4mm | 14mm | 1400mm", "300": "300mm", "1.4mm": "1.4mm"},
    "power_spds.i_n": {
        "每相40kA": "40", "In：20kA/40kA": "20 & 40", "每极 In=40kA(8/20μs)": "40", "40kA/线": "40",
    },
    "power_spds.u_c": {"385V/255V": "385 & 255", "L-N:385V，N-PE:255V": "385 & 255", "~385V": "385"},
    "power_spds.u_p": {"≤1.8kV/≤1.5kV": "1.8 & 1.5", "1.8/1.5kV": "1.8 & 1.5", "1.8kV(20kA)": "1.8"},
    "power_spds.lead_section": {
        "16/25": "16 & 25", "16/25mm²": "16 & 25", "相线16mm²，地线25mm²": "16 & 25",
        "BVR-16/BVR-25": "16 & 25", "L:10 PE:16": "10 & 16", "4×16mm²": "16 | 64",
        "BVR 3×10+1×16": "10 | 16", "16mm²黄绿双色多股铜芯线": "16", "BVR16/25": "16 & 25",
        "ZR-BVR-1×16": "16",
    },
    "bonds.section": {
        "铜，16mm²": "16", "L50×5": "475", "∠50×50×5热镀锌角钢": "475", "40×4/Φ12": "40×4 & Φ12",
        "Φ16柱内主筋": "Φ16", "2根6mm²": "6 | 12", "Φ10圆钢（明敷）": "Φ10", "-40×4或Φ12": "40×4 | Φ12",
        "304不锈钢Φ12": "Φ12",
    },
    "rooms.wall_mesh": {
        "Φ8@150": "150×150", "φ6@200双向": "200×200", "Φ8@150×200": "200×150", "@100": "100×100",
    },
    "buildings.roof_mesh": {
        "10×10/12×8": "10×10 & 12×8", "10m×10m或12m×8m": "10×10 | 12×8", "约10×8m": "10×8",
    },
    "station.date": {
        "2026年3月18日-19日": "2026-03-19", "2026.3.18-3.19": "2026-03-19",
        "2026-03-18至2026-03-20": "2026-03-20", "2026年3月31日～4月1日": "2026-04-01",
        "2026年3月18、19日": "2026-03-19", "2026年3月18日上午": "2026-03-18",
        "2026/3/18-2026/3/19": "2026-03-19",
    },
    "bonds.material": {
        "多股铜芯线": "insulated_stranded_copper", "黄绿双色多股铜线": "insulated_stranded_copper",
        "多股铜线": "insulated_stranded_copper | stranded_copper",
        "BV": "insulated_stranded_copper | solid_copper_wire", "扁钢（热镀锌）": "galvanised_steel",
        "BLV线": "aluminium", "镀锌钢绞线": "galvanised_steel", "铜包钢绞线": "copper_clad_steel",
        "镀锡铜编织带": "copper_braid", "热镀锌扁钢/铜排": "galvanised_steel & copper_strip",
        "不锈钢圆钢": "stainless_steel",
    },
    "feeders.containment": {
        "SC20": "metal_pipe", "SC25-WC": "metal_pipe", "JDG20": "metal_pipe", "穿Φ25镀锌钢管": "metal_pipe",
        "PC20": "plastic_pipe", "穿钢管埋地敷设": "metal_pipe", "穿PVC管明敷": "plastic_pipe",
        "MR100×50": "metal_trunking", "沿桥架敷设": "metal_trunking | open_tray",
        "穿管": "metal_pipe | plastic_pipe", "钢管+PVC管": "metal_pipe & plastic_pipe",
        "☑金属管 □塑料管": "metal_pipe", "桥架（槽式桥架）": "metal_trunking",
    },
    "power_spds.test_class": {
        "Ⅱ级试验（T2）": "T2", "C级": "T2 | T3", "二级（T2）": "T2", "Ⅰ/Ⅱ级": "T1+T2",
    },
    "power_spds.modes": {
        "3P+NPE": "L-N、N-PE", "3+1模式": "L-N、N-PE", "4P": "L-PE、N-PE | L-N、N-PE", "3P": "L-PE | L-PEN",
        "全模": "L-N、L-PE、N-PE", "相-地、零-地": "L-PE、N-PE", "L1/L2/L3/N-PE": "L-PE、N-PE",
    },
    "power_spds.state": {"绿色（正常）": "normal", "正常/失效": "normal & failed", "窗口变红": "failed"},
    "power_spds.degradation_indicator": {
        "有/正常": "是", "有（正常）": "是", "正常": "是", "未安装": "否", "失效": "是 | 否",
    },
    "power_spds.backup_protection": {
        "熔断器": "是", "安装": "是", "无熔断器": "否", "□有 ☑无": "否", "不符合": "否", "有，断路器": "是",
    },
    "cables.buried": {"埋地": "是", "未埋地": "否", "架空": "否", "埋地/架空": "是 & 否"},
    "cables.shielded": {"非屏蔽": "否", "有屏蔽层": "是"},
    "cables.earthed": {"已接地": "one_end | both_ends", "两端已接地": "both_ends"},
    "parts.continuous": {"不连通": "否", "已跨接": "是"},
    "electrodes.kind": {
        "自然": "foundation", "利用基础钢筋": "foundation", "共用": "foundation | ring | artificial",
    },
    "terminals.rebar_joint": {"双面焊": "welded", "焊接、螺栓连接": "welded & bolted"},
    "supply.cable": {"YJV22-4×35": "armoured", "ZR-YJV-0.6/1kV-4×35+1×16": "in_metal_pipe | plain"},
    "signal_spds.u_c": {"24V DC(L-N)/12V DC(N-PE)": "24V DC & 12V DC"},
    "test_points.resistance": {"R1=3.6 R2=3.8": "3.6 & 3.8", "3.6 Ω 3.8 Ω": "3.6 & 3.8"},
    "parts.section": {"Cu 16mm²": "16", "Fe Φ10": "Φ10"},
    "parts.material": {"Fe/Zn": "galvanised_steel", "结构钢筋": "steel"},
    "supply.system": {"三相五线制": "TN-S | TN-C-S"},
}  # fmt: skip


def read(path, text):
    table, name = path.split(".")
    return read_field(tables()[table].fields[name], Scalar(text, Source("")))


def sample(**changes):
    return amend(load_inventory(INVENTORIES / "compliant.yaml"), **changes)


def open_findings(changes, unset=()):
    audit = Audit(sample(set=changes, unset=unset), load_rules())
    return build_result(audit, ["fail", "warn", "unknown"])["findings"]


@pytest.mark.parametrize(
    ("path", "text", "meant"), [(path, *form) for path, forms in FORMS.items() for form in forms.items()]
)
def test_a_form_is_read_as_it_was_meant(path, text, meant):
    value = read(path, text)
    kind, parts = (Several, meant.split(" & ")) if " & " in meant else (OneOf, meant.split(" | "))
    assert (value.plain_values if isinstance(value, Compound) else [value]) == [
        read(path, each) for each in parts
    ]
    assert len(parts) == 1 or isinstance(value, kind)


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("equipment.wall_distance", "1/2"),
        ("power_spds.i_n", "8/20"),
        ("power_spds.i_imp", "25kA/80kA(8/20μs)"),
        ("power_spds.lead_length", "相线0.3/地线0.3"),
        ("electrodes.resistance", "1,400"),
        ("electrodes.resistance", "2+3"),
        ("electrodes.resistance", "□3.6 □4"),
        ("bonds.section", "Φ25钢管"),
        ("bonds.material", "铜铝"),
        ("cables.has_metal", "合格"),
        ("power_spds.kelvin_wiring", "正常"),
        ("rods.top", "30/31"),
        ("station.date", "2026年3月19日-18日"),
    ],
)
def test_what_has_no_safe_reading_is_refused(path, text):
    with pytest.raises(NotationError):
        read(path, text)


def test_a_reason_for_having_no_value_is_a_blank():
    assert read("power_spds.u_p", "铭牌不清") is ABSENT


@pytest.mark.parametrize("text", ["BVR 19×0.52", "19/0.52", "19股×0.52mm", "19×Φ0.52"])
def test_strands_have_the_area_of_their_wires(text):
    [section] = read("bonds.section", text).values
    assert float(section.area) == pytest.approx(19 * math.pi * 0.26**2)


@pytest.mark.parametrize(
    ("changes", "statuses"),
    [
        ({"b-rda.section": "19×0.52"}, {"fail"}),
        ({"b-rda.section": "30×0.25"}, {"fail"}),
        ({"b-rda.section": "19×0.64"}, set()),
        ({"b-rda.section": "7×1.04"}, {"unknown"}),  # 5.95 mm², sold as 6
        ({"b-rda.section": "6/4"}, {"fail"}),
        ({"b-rda.section": "2×4mm²"}, {"unknown"}),
        ({"b-rda.section": "2×2.5mm²"}, {"fail"}),
        ({"b-rda.section": "BLV-6"}, {"unknown"}),
        ({"b-rda.section": "BLV-6", "b-rda.material": "铝"}, {"fail"}),
        ({"b-rda.section": "BVR-6", "b-rda.material": "多股铜绞线"}, set()),
        ({"b-rda.section": "BVR-6", "b-rda.material": "裸铜绞线"}, {"unknown"}),
        ({"b-rda.material": "BVR/BLV"}, {"fail"}),
        ({"b-rda.material": "BVR-6", "b-rda.section": ""}, set()),
        ({"b-rda.material": "BVR-4"}, {"unknown"}),
        ({"b-rda.resistance": "0.01/0.02/0.04"}, {"warn"}),
        ({"b-rda.resistance": "0.01/未测"}, {"unknown"}),
        ({"b-rda.resistance": "0.04/未测"}, {"warn", "unknown"}),
        ({"b-buildings.material": "扁钢"}, {"unknown"}),
        ({"b-buildings.material": "扁钢", "b-buildings.section": "50×5冷镀锌"}, {"fail"}),
        ({"earth-office.resistance": "3，6"}, {"unknown"}),
        ({"office.height": "15，20"}, {"unknown"}),
        ({"rda.wall_distance": "50"}, {"unknown"}),
        ({"spd-radar.modes": "4P"}, set()),
        ({"f-beacon.containment": "穿管"}, {"unknown"}),
        ({"spd-main.degradation_indicator": "有/无"}, {"warn"}),
    ],
)
def test_the_worst_of_several_decides_and_alternatives_must_agree(changes, statuses):
    assert {each["status"] for each in open_findings(changes)} == statuses


def test_a_breach_shows_the_value_that_breaks_the_rule():
    [finding] = open_findings({"b-rda.resistance": "0.01/0.04/0.02"})
    assert [check["value"] for check in finding["checks"]] == [0.04]


@pytest.mark.parametrize(
    ("changes", "question"),
    [
        ({"b-rda.material": "铜"}, "是哪一种：铜带、"),
        ({"b-rda.resistance": "<0.05"}, "具体数值是多少？"),
        ({"b-buildings.section": "300mm²"}, "宽和厚"),
        ({"f-beacon.containment": "穿管"}, "指的是金属管或塑料管？"),
        ({"gap-down.distance": "1.4"}, "没有单位，是 1.4 mm、14 mm或1400 mm？"),
        ({"c-servo.working_voltage": "24V", "spd-servo-room.u_c": "30V DC"}, "直流还是交流？"),
    ],
)
def test_an_undecided_value_says_what_it_lacks(changes, question):
    assert any(question in each["message"] for each in open_findings(changes))


def test_every_form_reads_back_the_same_from_every_format():
    base, rows = sample(), {}
    for path, forms in FORMS.items():
        table, name = path.split(".")
        if not tables()[table].single:
            like = base.rows(table)[0].id
            rows.setdefault(table, []).extend(
                {"like": like, "id": f"{path}-{number}", name: text} for number, text in enumerate(forms)
            )
    sizes = ("BV-6", "50×5冷镀锌", "多股铜线6", "BLV-6/BLV-10", "Φ12铜棒", "15，20", "19×0.52")
    rows["bonds"] += [
        {"like": "b-rda", "id": f"{material}-{size}", "material": material, "section": size}
        for size in sizes
        for material in ("", "铜", "金属", "BV")
    ]
    before = sample(add=rows)
    files = {"a.yaml": dump_yaml(before), "a.json": dump_json(before), "a.xlsx": converted(before, "a.xlsx")}
    for file, data in files.items():
        after = parse_inventory(data, file, None)
        assert to_document(after) == to_document(before)
        for row in (row for table in rows for row in before.rows(table)):
            plain = [field.name for field in row.schema.fields.values() if field.kind != "reference"]
            assert [after.by_id[row.id].values.get(name) for name in plain] == list(
                map(row.values.get, plain)
            )
