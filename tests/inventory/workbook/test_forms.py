import io
import re
import subprocess
import sys
from shutil import which

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lpsaudit
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import LANGUAGES, language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory import forms
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.inventory.workbook import headings

SAMPLE = INVENTORIES / "compliant.yaml"
FIELDS = [(table, field) for table in tables().values() for field in table.fields.values()]

AWKWARD = r"""
station: {id: "001", name: "=1+1", type: x_band, terrain: 山顶, standards: [], latitude: 27°51′20″,
  longitude: 116.12345678901234567, declared_grade: 2, max_wind_speed: 100 km/h, date: 2026-03-18,
  note: "a\r\nb\tc\e_x0041_ <b>#N/A</b> 😀"}
buildings:
  - {id: 1E3, name: "#N/A", roof_mesh: none, outline: [[0, 0], [8.123456789, 0], [8, 6]]}
  - {id: 1-2, name: 3/4, roof_mesh: ≤10×10}
radome: {}
rods: []
wires: [{id: "=x", start: [-20, 6, 14.123456789], end: [0, 0, 1]}]
fixtures: [{id: "灯, 东", size: 1×0.4×0.812345678}, {id: "+86"}, {id: "TRUE"}]
electrodes: [{id: 地网, building: 1E3, resistance: <4}, {id: "007", resistance: 2～3}]
terminals:
  - {id: t1, floor: roof, near: ["灯, 东", "+86"], section: Φ12}
  - {id: t2, floor: -1, near: [], section: -4×2.5}
parts: [{id: p, floors: [-1, 1, roof], section: ≥16}]
cables: [{id: c, from: offsite, to: radome, working_voltage: -48 V DC}]
equipment: [{id: e, lemp_measures: none}]
management: {responsible_person: none, pre_season_test: none, reports_kept: no}
siting: {key_sectors: [[200, 290], [340°20′, 15]], north_angle: 10}
emissions: []
"""


def from_yaml(text):
    return parse_inventory(text.encode(), "a.yaml", None)


def through(inventory, file):
    return parse_inventory(forms.converted(inventory, file), file, None)


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


@pytest.fixture(scope="module")
def example():
    return forms.example_form("a.xlsx")


@pytest.mark.parametrize("code", LANGUAGES)
def test_conversion_loses_nothing(code):
    start = from_yaml(AWKWARD)
    with language(code):
        end = through(through(through(start, "a.xlsx"), "a.json"), "a.yaml")
    assert to_document(end) == to_document(start)
    assert end.tables["rods"] == ()
    assert "rooms" not in end.tables


@settings(max_examples=5)
@given(st.lists(st.text("01Ee=-/'\",， \n_x中\x01[]", max_size=8), min_size=8, max_size=8, unique=True))
def test_any_ids_survive(endings):
    ids = [f"{number}{ending}1" for number, ending in enumerate(endings)]
    rows = {"parts": [{"id": each} for each in ids], "terminals": [{"id": "t", "near": ids}]}
    end = through(amend(from_yaml("station: {id: s, type: x_band}"), add=rows), "a.xlsx")
    assert [row.id for row in end.by_id["t"].values["near"]] == ids


def test_what_would_change_its_meaning_is_not_converted():
    with language("en"), pytest.raises(InputError, match="would change its meaning"):
        forms.converted(from_yaml("station: {id: s, type: x_band}\nobstacles: [{id: none}]"), "a.xlsx")


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_title_and_heading_is_known_again(code):
    with language(code):
        for table, field in FIELDS:
            assert headings.find_table(headings.sheet_title(table), tables()) is table
            assert len(headings.sheet_title(table)) <= 31
            assert headings.find_heading(table, headings.heading(field, "\n")).field is field


def test_the_sheets_are_made_for_filling_in(example):
    book = opened(example)
    assert book.sheetnames[:3] == ["填写说明", "台站", "建筑物"]
    assert "障碍物" not in book
    sheet = book["接地体"]
    columns = {cell.value: cell.column_letter for cell in sheet[3]}
    assert columns["编号 *"] == "A"
    assert sheet[columns["接地电阻 ▲\n(Ω)"] + "4"].value == 3.6
    assert sheet.freeze_panes == "B4"
    assert sheet["A15"].number_format == sheet.column_dimensions["A"].number_format == "@"
    rules = sheet.data_validations.dataValidation
    assert {rule.errorStyle for rule in rules} == {"warning"}
    kinds = next(rule for rule in rules if columns["类型"] + "900" in rule.sqref)
    offered = [cell.value for (cell,) in book["下拉选项"][kinds.formula1.partition("!")[2]]]
    assert offered == [label["zh"] for label in tables()["electrodes"].fields["kind"].choices.values()]


def test_the_same_record_gives_the_same_bytes(example):
    assert forms.example_form("a.xlsx") == example


def _findings(path):
    found = lpsaudit.audit(path).to_dict()["findings"]
    return [(each["rule"], each["subjects"], each["status"]) for each in found]


def test_the_sample_gives_the_same_findings_through_a_workbook(example, tmp_path):
    (tmp_path / "青山.xlsx").write_bytes(example)
    assert _findings(tmp_path / "青山.xlsx") == _findings(SAMPLE) != []


@pytest.mark.skipif(not which("soffice"), reason="needs LibreOffice")
def test_a_save_through_libreoffice(tmp_path):
    start = from_yaml(AWKWARD.replace(r"\r", ""))
    (tmp_path / "a.xlsx").write_bytes(forms.converted(start, "a.xlsx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "a.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert to_document(load_inventory(tmp_path / "saved/a.xlsx")) == to_document(start)
    lists = openpyxl.load_workbook(tmp_path / "saved/a.xlsx", data_only=True)["下拉选项"]
    offered = [[each for each in column if each] for column in lists.iter_cols(values_only=True)]
    assert ["1E3", "1-2"] in offered
    assert ["站外", "radome", "灯, 东", "+86", "TRUE", "p", "e"] in offered


@pytest.mark.parametrize("kind", ["cinrad", "x_band", "wind_profiler"])
def test_a_blank_workbook_asks_for_the_id_and_then_is_incomplete(cli, tmp_path, kind):
    path = tmp_path / "a.xlsx"
    assert cli("init", path, "--type", kind).status == 0
    with pytest.raises(InputError, match=r"\[台站\]B3: .*台站编号"):
        load_inventory(path)
    book = openpyxl.load_workbook(path)
    book["台站"]["B3"] = "s"
    book.save(path)
    standards = {"standards": ["yearly_tests"]} if kind == "cinrad" else {}
    assert to_document(load_inventory(path)) == {
        "format": 1,
        "station": {"id": "s", "type": kind, **standards},
    }
    assert lpsaudit.audit(path).to_dict()["verdict"] == "incomplete"


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_skeleton_surveys_nothing_until_it_is_uncommented(code):
    with language(code):
        text = forms.blank_form("a.yaml").decode()
    with pytest.raises(InputError, match="台站编号"):
        from_yaml(text)
    text = text.replace("  id: ", "  id: s", 1)
    assert list(from_yaml(text).tables) == ["station"]
    text = re.sub(r"# (rods:\n)#   - id: ", r"\1  - id: r", text).replace("#     top: ", "    top: 9")
    assert from_yaml(text).by_id["r"].values == {"id": "r", "top": 9}


@pytest.mark.parametrize("file", ["a.xlsx", "a.yaml"])
def test_carrying_over_blanks_the_yearly_fields_and_nothing_else(file):
    old = load_inventory(SAMPLE)
    new = to_document(parse_inventory(forms.carried_form(old, file), file, None))
    expected = to_document(old)
    for table, field in FIELDS:
        rows = expected.get(table.name, [])
        for row in [rows] if isinstance(rows, dict) else rows:
            if field.yearly:
                row.pop(field.name, None)
    assert new == expected
    assert new["electrodes"][0] == {"id": "earth-tower", "building": "tower", "kind": "foundation"}
    assert "date" in old.station.values


def test_last_years_nothing_found_is_not_carried_over():
    new = parse_inventory(forms.carried_form(from_yaml(AWKWARD), "a.yaml"), "a.yaml", None)
    assert not {"emissions", "management"} & new.tables.keys()


@pytest.mark.parametrize("sample", ["compliant", "design", "x_band", "wind_profiler"])
def test_a_record_carried_over_is_an_incomplete_inspection(cli, tmp_path, sample):
    assert cli("init", tmp_path / "a.yaml", "--from", INVENTORIES / f"{sample}.yaml").status == 0
    assert load_inventory(tmp_path / "a.yaml").station.values["stage"] == "inspection"
    assert lpsaudit.audit(tmp_path / "a.yaml").to_dict()["verdict"] != "compliant"


def test_no_blank_yearly_field_stands_for_an_answer():
    assert [field.name for _, field in FIELDS if field.yearly and field.default] == []


@pytest.mark.parametrize("kind", ["x_band", "风廓线"])
def test_examples_of_the_other_types(kind):
    inventory = parse_inventory(forms.example_form("a.xlsx", kind), "a.xlsx", None)
    assert inventory.station.values["type"] == {"风廓线": "wind_profiler"}.get(kind, kind)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("init old.yaml", "--force"),
        ("init a.xls", ".xlsx, .yaml"),
        ("init a.xlsx --type k_band", "cinrad, x_band"),
        ("init a.xlsx --from old.yaml --example", "neither"),
        ("init a.xlsx --from gone.yaml", "no such file"),
        ("init old.yaml --from old.yaml --force", "original record"),
        ("convert old.yaml old.yaml --force", "original record"),
        ("convert old.yaml taken.json", "--force"),
        ("convert old.yaml a.csv", ".json"),
    ],
)
def test_commands_refuse_and_touch_nothing(cli, tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    before = {"old.yaml": "station: {id: s}", "taken.json": "mine"}
    for name, text in before.items():
        (tmp_path / name).write_text(text)
    run = cli(*arguments.split(), "--lang", "en")
    assert run.status == 2
    assert said in run.err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


def test_convert_replaces_a_file_when_forced(cli, tmp_path):
    (tmp_path / "a.json").write_text("mine")
    assert cli("convert", SAMPLE, tmp_path / "a.json", "--force").status == 0
    assert load_inventory(tmp_path / "a.json").station.id == "qingshan"


def test_yaml_does_not_load_openpyxl():
    code = "import sys, lpsaudit.inventory.forms; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
