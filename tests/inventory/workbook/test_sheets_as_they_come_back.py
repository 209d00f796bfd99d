import datetime
from fractions import Fraction

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from openpyxl.workbook.defined_name import DefinedName

from lpsaudit.core.values.kinds import Area, Bound, Flat, Mesh, Round

HEADER = ["编号", "接地电阻"]


def test_titles_serial_numbers_gaps_and_any_column_order(made):
    header = ["序号", "Remarks", "Earth resistance", " 编 号* "]
    sheet = made.sheet(
        "表7 接地体",
        ["某站检测记录"],
        ["检测人", "甲", "温度", 20],
        [],
        header,
        [1, "注：雨后", "３．６", "e1"],
        [],
        header,
        [2, "/", 4, "e2"],
        [3, "/", "—"],
        [4],
        [None, "以下空白"],
    )
    sheet.merge_cells("A1:D1")
    first, second = made.read().rows("electrodes")
    assert first.values == {"id": "e1", "resistance": Fraction("3.6"), "note": "注：雨后"}
    assert second.values == {"id": "e2", "resistance": 4}
    assert str(second.source_of("resistance")) == "a.xlsx [表7 接地体]C8"


def test_a_blank_cell_is_where_its_value_is_missing(made):
    made.sheet("接地体", HEADER, ["e1"])
    assert made.read().by_id["e1"].source_of("resistance").cell == "B2"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [([], None), ([[1], [2]], None), ([[1, "/", "/"]], None), ([[1, "无"]], ()), ([[1, "none", "无"]], ())],
)
def test_untouched_is_not_surveyed_and_none_is_empty(made, rows, expected):
    made.sheet("接地体", ["序号", *HEADER], *rows)
    assert made.read().tables.get("electrodes") == expected


def test_merged_cells_fill_down_and_a_header_may_have_two_tiers(made):
    sheet = made.sheet(
        "接地体", ["编号", "测量"], [None, "接地电阻", "备注"], ["e1", 3], ["e2"], ["e3"], [], ["e4"]
    )
    for cells in ("A1:A2", "B1:C1", "B3:B4", "A5:A6"):
        sheet.merge_cells(cells)
    assert made.column("electrodes", "resistance") == [3, 3, None, None]


@pytest.mark.parametrize(
    ("table", "header", "typed", "field", "expected"),
    [
        ("electrodes", "接地电阻（kΩ）", 1.2, "resistance", 1200),
        ("electrodes", "接地电阻/千欧", "1.2", "resistance", 1200),
        ("electrodes", "resistance [kΩ]", "3 Ω", "resistance", 3),
        ("electrodes", "接地电阻 kΩ", "不大于2", "resistance", Bound(0, 2000)),
        ("electrodes", "接地电阻\n(mΩ)", "2000～3000", "resistance", Bound(2, 3)),
        ("electrodes", "接地电阻(kΩ)", "未测", "resistance", None),
        ("buildings", "引下线根数(根)", 4, "down_conductors", 4),
        ("buildings", "屋面接闪网格(cm)", "500×400", "roof_mesh", Mesh(5, 4)),
        ("buildings", "平面轮廓(mm)", "(0,0);(8000,0);(8 m,6000)", "outline", ((0, 0), (8, 0), (8, 6))),
        ("fixtures", "外形尺寸(cm)", "100×40×80", "size", (1, Fraction("0.4"), Fraction("0.8"))),
        ("fixtures", "外形尺寸(cm)", "1×2×3 m", "size", (1, 2, 3)),
        ("parts", "规格(mm)", "40×4", "section", Flat(40, 4)),
        ("parts", "规格(mm)", "Φ12", "section", Round(12)),
        ("parts", "规格(mm²)", 16, "section", Area(16)),
    ],
)
def test_a_unit_in_the_header_holds_for_bare_figures_only(made, table, header, typed, field, expected):
    made.sheet(table, ["id", header], ["a", typed])
    assert made.column(table, field) == [expected]


@pytest.mark.parametrize(
    ("header", "typed"),
    [("规格(mm)", 16), ("规格(cm)", "4×0.4扁钢"), ("厚度(kV)", 2), ("厚度(去年)", 2), ("厚度(m)", "1,500")],
)
def test_a_header_unit_is_never_guessed_at(made, header, typed):
    made.sheet("parts", ["id", header], ["a", typed])
    assert "[parts]B" in made.refusal()


@pytest.mark.parametrize(
    ("stored", "code", "expected"),
    [
        (0.1 + 0.2, "General", Fraction("0.3")),
        (4.04, "0.0", Fraction("4.04")),
        (1.2, '0.0"kΩ"', 1200),
        (1.2, r"0.0\ \k\Ω;[Red]\-0.0", 1200),
        (4, '"≤"General', Bound(0, 4)),
        ("1.2", '@" kΩ"', 1200),
        (1234.5, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', Fraction("1234.5")),
        (1500, "0.00E+00", 1500),
    ],
)
def test_a_number_is_read_with_what_its_format_adds(made, stored, code, expected):
    made.sheet("接地体", HEADER, ["e1", stored])["B2"].number_format = code
    assert made.column("electrodes", "resistance", sheet2=_with_float_noise) == [expected]


def _with_float_noise(xml):
    return xml.replace(b"<v>0.3</v>", b"<v>0.30000000000000004</v>")


@pytest.mark.parametrize(
    ("cell", "stored", "code", "said"),
    [
        ("B2", 0.5, "0%", "50%"),
        ("B2", 46024, 'm"月"d"日"', "become a date"),
        ("B2", 46024, "yyyy-mm-dd", "become a date"),
        ("B2", 0.043, "h:mm", "become a date"),
        ("A2", 46024, "d-mmm", "become a date"),
        ("A2", 1000, "0.00E+00", "become the number"),
        ("B2", "#DIV/0!", "General", "the error #DIV/0!"),
        ("B2", "=1+2", "General", "=1+2 has not been calculated"),
    ],
)
def test_what_excel_rewrote_or_left_undone_is_reported_at_its_cell(made, cell, stored, code, said):
    sheet = made.sheet("接地体", HEADER, ["e1", 1])
    sheet[cell], sheet[cell].number_format = stored, code
    first = made.refusal().splitlines()[0]
    assert f"[接地体]{cell}" in first
    assert said in first


def _computed(value):
    return lambda xml: xml.replace(b"<v></v>", b"<v/>").replace(b"<v/>", b"<v>%s</v>" % value)


def test_a_formula_gives_its_result_but_not_the_zero_that_stands_in_for_one(made):
    made.sheet("接地体", HEADER, ["e1", "=3*1.2"])
    assert made.column("electrodes", "resistance", sheet2=_computed(b"3.5999999999999996")) == [
        Fraction("3.6")
    ]
    assert "not been calculated" in made.refusal(sheet2=_computed(b"0"))


def test_an_id_keeps_the_zeros_that_its_format_shows(made):
    made.sheet("接地体", HEADER, [1], [2.0])["A2"].number_format = "000"
    assert made.column("electrodes", "id") == ["001", "2"]


def test_a_raised_digit_is_an_exponent(made):
    made.sheet(
        "接地体", HEADER, ["e1", CellRichText("1×10", TextBlock(InlineFont(vertAlign="superscript"), "3"))]
    )
    assert made.column("electrodes", "resistance") == [1000]


@pytest.mark.parametrize("from_1904", [False, True])
def test_date_cells(made, from_1904):
    if from_1904:
        made.book.epoch = CALENDAR_MAC_1904
    made.station.append(["检测日期", datetime.datetime(2026, 3, 18, 23, 30)])
    assert made.read().station.values["date"] == datetime.date(2026, 3, 18)
    made.station["B2"].number_format = "mmm-yy"  # typed as 2026-03: Excel made up the day
    assert "“2026-03”" in made.refusal()


def test_comments_and_what_is_marked_aside_are_not_data(made):
    sheet = made.sheet("接地体", [*HEADER, "#照片", "天气"], ["e1", None, "1.jpg"])
    sheet["B2"].comment = Comment("3.6", "")
    made.sheet("#草稿", ["随手记"])
    made.sheet("Sheet3")
    assert made.read().by_id["e1"].values == {"id": "e1"}


@pytest.mark.parametrize(
    ("title", "rows", "place", "said"),
    [
        ("接地休", [HEADER, ["e1"]], "", "name is not known"),
        ("station", [["id", "t"]], "", "same things as “台站”"),
        ("接地体", [["e1", 3]], "", "No header"),
        ("接地体", [["编号", "电阻值"], ["e1", 3]], "B1", "not a known heading"),
        ("接地体", [HEADER, ["e1", 3, 9]], "C2", "no heading"),
        ("接地体", [[*HEADER, "resistance"], ["e1", 3, 9]], "C1", "twice"),
        ("接地体", [["e0", 99], HEADER, ["e1", 3]], "A1", "above the header"),
        ("接地体", [HEADER, ["无"], ["e1", 3]], "A2", "there are none"),
        ("接地体", [HEADER, ["e1", 3], ["平均值", 3]], "A3", "a total"),
        ("接地体", [HEADER, ["e1", 3], ["检测人：甲"]], "A3", "a signature"),
        ("接地体", [HEADER, [None, 3]], "A2", "required"),
        ("天线罩", [["直径", 3], ["颜色", "白"]], "A2", "not a known heading"),
        ("天线罩", [["直径", 3], [None, 4]], "B2", "no heading"),
        ("天线罩", [["直径", 3], ["直径", 4]], "A2", "twice"),
        ("天线罩", [["直径", None, 3]], "C1", "outside the value column"),
        ("天线罩", [["直径", "球心高度"], [3, 9], [4, 9]], "", "one record"),
    ],
)
def test_nothing_is_dropped_in_silence(made, title, rows, place, said):
    made.sheet(title, *rows)
    message = made.refusal()
    assert message.startswith(f"a.xlsx [{title}]{place}: ")
    assert said in message


def test_what_may_have_been_meant_as_deleted_is_asked_about(made):
    sheet = made.sheet("接地体", HEADER, ["e1", 3], ["e2", 4])
    sheet.row_dimensions[2].hidden = True
    sheet["B3"].font = Font(strike=True)
    doubts = made.read().rows("doubts")
    assert [(row.values["thing"].id, row.values.get("field")) for row in doubts] == [
        ("e1", None),
        ("e2", "resistance"),
    ]
    sheet.sheet_state = "hidden"
    assert "sheet is hidden" in made.refusal()


def test_rows_under_a_filter_and_hidden_columns_are_read(made):
    sheet = made.sheet("接地体", HEADER, ["e1", 3], ["e2", 4])
    sheet.auto_filter.ref = "A1:B3"
    sheet.auto_filter.add_filter_column(0, ["e2"])
    sheet.row_dimensions[2].hidden = sheet.column_dimensions["B"].hidden = True
    assert made.column("electrodes", "resistance") == [3, 4]


def test_a_merge_across_fields_or_over_another_value_is_reported(made):
    made.sheet("接地体", HEADER, ["一层"], ["e1", 3], ["e2", 99])
    merges = b'</sheetData><mergeCells><mergeCell ref="A2:B2"/><mergeCell ref="B3:B4"/></mergeCells>'
    message = made.refusal(sheet2=lambda xml: xml.replace(b"</sheetData>", merges))
    assert "A2: “一层” is merged across" in message
    assert "B4: “99” is hidden under a merged cell" in message


def test_a_record_with_serial_unit_and_remark_columns(made):
    header = ["序号", "项目", "单位", "数值", "备注"]
    made.sheet("天线罩", ["标题"], header, [1, "直径", "cm", 1180, "铭牌"], [2, "球心高度(m)", "m", 36])
    assert made.read().record("radome").values == {
        "diameter": Fraction("11.8"),
        "z": 36,
        "note": "直径: 铭牌",
    }


def test_a_record_laid_out_as_a_list(made):
    made.sheet("天线罩", ["直径", "球心高度"], [3, 9])
    assert made.read().record("radome").values == {"diameter": 3, "z": 9}


def test_a_newer_format_is_refused(made):
    made.book.defined_names["lpsaudit_format"] = DefinedName("lpsaudit_format", attr_text="2")
    assert "format 2" in made.refusal()
