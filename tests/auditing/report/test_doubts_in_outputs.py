"""Every output shows the doubt of faulty.yaml, whose insulation tester has lapsed."""

import json
from xml.etree import ElementTree

import docx
import openpyxl
import pytest

from lpsaudit.auditing.report.sections.findings import still_to_measure
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.web.edited_inventory import EditableField, EditedInventory, FieldEdit, NamedFile
from lpsaudit.web.findings import FindingFilter, findings_view
from lpsaudit.web.parts import PARTS

FAULTY, COMPLIANT = INVENTORIES / "faulty.yaml", INVENTORIES / "compliant.yaml"
CAUSE, EVIDENCE, ADVICE = (
    "仪器的校准有效期未覆盖检测日期",
    "绝缘电阻测试仪的有效期至：2027-02-08",
    "换用校准有效的仪器重测",
)


def shows_the_doubt(text):
    return all(part in text for part in (CAUSE, EVIDENCE, ADVICE))


def text_of(file):
    if file.suffix == ".docx":
        return "".join(docx.Document(file).element.body.xpath(".//w:t/text()"))
    if file.suffix == ".xlsx":
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(file)])
    return file.read_text("utf-8")


def edited(*edits):
    return EditedInventory(load_rules(), NamedFile("faulty.yaml", FAULTY.read_bytes()), edits)


def test_the_reports_the_checklist_and_the_overview(cli, tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "a.yaml").write_bytes(FAULTY.read_bytes())
    assert "记录存疑 1" in cli("audit", folder, "--out", tmp_path / "out").out
    files = [file for file in (tmp_path / "out").rglob("*.*") if file.suffix != ".json"]
    assert len(files) == 6
    assert [file.name for file in files if not shows_the_doubt(text_of(file))] == []


def test_a_doubted_column_is_one_thing_to_check():
    faulty = edited()
    *_, missing = still_to_measure(faulty.excerpt).blocks
    assert [row.cells[0].text for row in missing.rows if CAUSE in str(row.cells[1])] == ["电涌保护器分极测试"]


def test_junit(cli):
    errors = ElementTree.fromstring(cli("audit", FAULTY, "--format", "junit").out).iter("error")
    assert sum(shows_the_doubt(error.text or "") for error in errors) == 1


@pytest.mark.parametrize(("files", "side"), [((COMPLIANT, FAULTY), "after"), ((FAULTY, COMPLIANT), "before")])
def test_compare(cli, files, side):
    assert EVIDENCE in "".join(cli("compare", *files).out.split())
    assert [
        each["cause"] for each in json.loads(cli("compare", *files, "--format", "json").out)[side]["doubts"]
    ] == [CAUSE]


def test_the_page_shows_the_doubt_and_offers_the_date_that_settles_it():
    assert EVIDENCE in PARTS["summary"](edited(), FindingFilter())
    assert shows_the_doubt(PARTS["todo"](edited(), FindingFilter()))
    (card,) = findings_view(edited(), FindingFilter(text=CAUSE))["cards"]
    date = EditableField("insulation-tester", "valid_until")
    assert date in [editor.editable for editor in card["editors"]]
    assert edited(FieldEdit(date, "2028-02-08", card["id"])).result["doubts"] == []
