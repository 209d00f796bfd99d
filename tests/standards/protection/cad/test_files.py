"""Encodings, formats and damage."""

import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lpsaudit.core.errors import InputError
from lpsaudit.core.resources import INVENTORIES

EXAMPLE = INVENTORIES / "cad" / "plan.dxf"
NAME = "西南杆"


def text_of(plan, release="AC1024", code_page="ANSI_1252"):
    plan.rod((9000, 0), 名称=NAME, 杆底标高="30", 杆顶标高="45")
    plan.document.dxfversion = release
    stream = io.StringIO()
    plan.document.write(stream)
    return stream.getvalue().replace("ANSI_1252", code_page)


def escaped(escape):
    return lambda text: "".join(char if char.isascii() else escape(char) for char in text).encode()


@pytest.mark.parametrize("release", ["AC1015", "AC1024"])
@pytest.mark.parametrize(
    ("code_page", "encode"),
    [
        ("ANSI_936", lambda text: text.encode("gbk")),
        ("ANSI_1252", lambda text: text.encode("gbk")),
        ("ANSI_936", lambda text: text.encode()),
        ("ANSI_936", lambda text: text.replace("\n", " \r\n").encode("utf-8-sig")),
        ("ANSI_936", lambda text: text.encode().replace(NAME.encode(), NAME.encode("gbk"))),
        ("ANSI_1252", escaped(lambda char: f"\\U+{ord(char):04X}")),
        ("ANSI_1252", escaped(lambda char: f"\\M+5{char.encode('gbk').hex().upper()}")),
    ],
)
def test_chinese_however_it_is_stored(plan, release, code_page, encode):
    plan.path.write_bytes(encode(text_of(plan, release, code_page)))
    result = plan.read()
    assert (result.of("r", "name", "top"), result.cautions) == ((NAME, 45), "")


def test_binary(plan):
    text_of(plan)
    plan.document.saveas(plan.path, fmt="bin")
    assert plan.read().of("r", "name", "x") == (NAME, 9)


def test_r12_has_no_unit_to_trust(plan):
    text_of(plan)
    plan.document.dxfversion = "AC1009"
    with pytest.raises(InputError, match="--units"):
        plan.imported()
    assert plan.read(unit="mm").of("r", "name", "x") == (NAME, 9)


def test_formatted_mtext_is_a_label(plan):
    plan.space.add_circle((9000, 0), 100, dxfattribs={"layer": "接闪杆"})
    label = r"{\fSimSun|b0;编号：R1\P\C1;杆顶标高：+45.000}"
    plan.space.add_mtext(label, dxfattribs={"layer": "接闪杆", "insert": (9300, 0)})
    assert plan.imported().of("R1", "top") == 45


def test_a_damaged_file_is_repaired_with_a_caution(plan):
    plan.path.write_bytes(text_of(plan).replace("  0\nEOF\n", "").replace("9000.0", "9000.0 ?").encode())
    result = plan.read()
    assert result.of("r", "name", "x") == (NAME, 9)
    assert "damaged" in result.cautions


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: "AC1032\0\0\0", "DWG.*DXFOUT"),
        (lambda text: "", "not a DXF"),
        (lambda text: "station: {id: a}", "not a DXF"),
        (lambda text: text[: text.index("9000.0")], "cut short"),
        (lambda text: text.replace("9000.0", "nan"), "no usable number"),
        (lambda text: "AutoCAD Binary DXF\r\n\x1a\0\0\0SEC", "damaged"),
    ],
)
def test_what_cannot_be_read_says_why(plan, spoil, message):
    plan.path.write_bytes(spoil(text_of(plan)).encode())
    with pytest.raises(InputError, match=message):
        plan.read()


@pytest.mark.parametrize("kind", ["TCH_WALL", "ACAD_PROXY_ENTITY"])
def test_custom_objects_get_the_way_to_export(plan, kind):
    custom = f"ENTITIES\n  0\n{kind}\n  5\nFFFF\n100\nAcDbEntity\n  8\nWALL\n"
    plan.path.write_bytes(text_of(plan).replace("ENTITIES\n", custom).encode())
    assert "(1, on WALL). Export the drawing as T3 with TSAVEAS" in plan.read().cautions


def test_an_external_reference_is_pointed_out_and_never_opened(plan):
    plan.document.add_xref_def("other.dxf", "总图")
    plan.put("总图", (0, 0))
    assert "“总图” is an external reference" in plan.imported().cautions


def test_a_block_that_holds_itself(plan):
    plan.put("loop", (0, 0), into=plan.block("loop"))
    plan.put("loop", (0, 0))
    with pytest.raises(InputError, match="holds itself"):
        plan.imported()


def test_blocks_that_multiply_are_refused_before_they_are_expanded(plan):
    for level in range(12):
        block = plan.block(f"b{level}")
        for _ in range(10):
            plan.put(f"b{level - 1}" if level else "避雷针", (0, 0), into=block)
    plan.put("b11", (0, 0))
    with pytest.raises(InputError, match="over 2000000 entities"):
        plan.imported()


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, 10**6), st.sampled_from(["", "0", "-1", "1e999", "x", "INSERT", "99999999"]))
def test_no_spoilt_line_gives_a_traceback(plan, number, junk):
    lines = EXAMPLE.read_text(encoding="utf-8").splitlines()
    first, last = lines.index("BLOCKS"), lines.index("OBJECTS")
    lines[first + number % (last - first)] = junk
    plan.path.write_text("\n".join(lines), encoding="utf-8")
    try:
        outcome = plan.read().done.taken
    except InputError as error:
        outcome = error.problems
    assert outcome
