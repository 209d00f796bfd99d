"""What the routes answer. The faults of faulty.yaml are marked in that file."""

import hashlib
import html
import io
import json
import re
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import unquote

import docx
import openpyxl
import pytest

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.forms import example_form
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.rules.model import Status
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.web.app import create_app
from lpsaudit.web.downloads import EXAMPLES
from lpsaudit.web.edited_inventory import EditableField, EditedInventory, FieldEdit, NamedFile
from lpsaudit.web.findings import FindingFilter, findings_view
from lpsaudit.web.guard import Hosts
from lpsaudit.web.parts import PARTS

BAR_LINK = "qxt2-6.8-bar-link:b-bar-2"
THICKER = ("b-bar-2", "section", "16", BAR_LINK)


def edited_inventory(name, *edits):
    upload = NamedFile(name, (INVENTORIES / name).read_bytes()) if isinstance(name, str) else name
    return EditedInventory(
        load_rules(), upload, [FieldEdit(EditableField(id, field), *rest) for id, field, *rest in edits]
    )


def cards(edited, **wanted):
    return {card["id"]: card for card in findings_view(edited, FindingFilter(**wanted))["cards"]}


def part(post, name, *arguments, **fields):
    answer = post(*arguments, part=name, **fields)
    assert answer.status_code == 200, answer.json
    return answer.json["parts"][name]


def name_of(answer):
    return unquote(answer.headers["Content-Disposition"].partition("''")[2])


@pytest.mark.parametrize(
    ("file", "verdict", "tone"),
    [
        ("compliant.yaml", "compliant", "good"),
        ("faulty.yaml", "non_compliant", "bad"),
        ((b"station: {id: a}", "a.yaml"), "incomplete", "caution"),
    ],
)
def test_each_verdict_has_its_own_look(post, file, verdict, tone):
    assert f'class="verdict {tone}" data-verdict="{verdict}"' in part(post, "verdict", file)


@pytest.mark.parametrize("name", ["x_band.yaml", "wind_profiler.yaml"])
def test_every_part_serves_a_siting_station(post, name):
    parts = post(name, part=list(PARTS), status=list(Status)).json["parts"]
    assert "<svg" in parts["figures"]
    assert "There is no drawing" in parts["protection"]
    assert 'data-status="pass"' in parts["findings"]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_every_part_serves_a_station_of_which_nothing_is_known(post, lang):
    answer = post((b"station: {id: a}", "a.yaml"), part=list(PARTS), status="unknown", lang=lang).json
    assert answer["verdict"] == "incomplete"
    assert 'data-action="undecided"' in answer["parts"]["todo"]


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_input_shows_a_value_that_reads_back_unchanged(name):
    everything = cards(edited_inventory(f"{name}.yaml"), statuses=list(Status), pages=10)
    editors = [editor for card in everything.values() for editor in card["editors"]]
    assert len(editors) > 10
    assert all(each.value in each.options for each in editors if each.options)
    assert (
        edited_inventory(f"{name}.yaml", *((*each.editable, each.value, "") for each in editors)).changes
        == []
    )


@pytest.mark.parametrize(
    ("finding", "editables"),
    [
        (BAR_LINK, {("b-bar-2", "section")}),
        ("qxt2-11.7-effective-up:spd-switch", {("spd-switch", "u_p"), ("spd-switch", "lead_drop")}),
        ("qxt2-7.2-protected-zone:beacon", {("beacon", "x"), ("beacon", "z")}),
    ],
)
def test_a_finding_offers_the_stored_values_behind_it(finding, editables):
    offered = {editor.editable for editor in cards(edited_inventory("faulty.yaml"))[finding]["editors"]}
    assert offered >= editables
    assert not [editable for editable in offered if editable.owner == "station"]


def test_an_edited_finding_stays_when_it_passes():
    assert cards(edited_inventory("faulty.yaml", THICKER))[BAR_LINK]["status"] == "pass"
    assert (
        cards(edited_inventory("faulty.yaml", (*THICKER[:2], "15.9", BAR_LINK)))[BAR_LINK]["status"] == "fail"
    )
    assert BAR_LINK not in cards(edited_inventory("faulty.yaml", (*THICKER[:3], "")))


def test_a_record_that_is_absent_can_be_filled_in_at_its_finding():
    bare = NamedFile("a.yaml", b"station: {id: a}")
    card, editor = next(
        (card, editor)
        for card in cards(edited_inventory(bare)).values()
        for editor in card["editors"]
        if editor.editable.owner == "management" and "true" in editor.options
    )
    edited = edited_inventory(bare, (*editor.editable, "true", card["id"]))
    assert edited.inventory.record("management").values == {editor.editable.name: True}
    [after] = [each for each in cards(edited).values() if each["rule"] == card["rule"]]
    assert [each.value for each in after["editors"] if each.editable == editor.editable] == ["true"]


def test_the_station_and_a_building_of_the_same_id_are_kept_apart():
    twins = NamedFile("a.yaml", b"station: {id: a}\nbuildings: [{id: a}]")
    inventory = edited_inventory(twins, ("station", "name", "S", ""), ("a", "name", "B", "")).inventory
    assert (inventory.station.name, inventory.rows("buildings")[0].name) == ("S", "B")


def test_filters():
    edited = edited_inventory("faulty.yaml")
    in_chapter = cards(edited, chapter="QX/T 2-2016 11").values()
    assert {card["clause"].partition(".")[0] for card in in_chapter} == {"11"}
    # The processor stands in the radar room, which is in the tower.
    for place, listed in [("radar-room", True), ("tower", True), ("office", False)]:
        assert ("qxt2-9.3-equipment-bonded:rpg" in cards(edited, place=place)) is listed
    assert list(cards(edited, text="B-BAR-2 6.8")) == [BAR_LINK]
    assert [len(cards(edited, statuses=["pass"], pages=pages)) for pages in (1, 2)] == [100, 200]


def test_a_blank_takes_a_value_away_and_the_pass_with_it(post):
    answer = post("compliant.yaml", ("b-bar-2", "section", "")).json
    assert (answer["verdict"], answer["changes"]) == ("incomplete", 1)


def test_an_edit_back_to_the_files_value_is_no_change(post):
    assert post("faulty.yaml", THICKER, ("b-bar-2", "section", "0.1 cm²")).json["changes"] == 0


def test_a_bad_value_is_refused_with_its_cause(post):
    answer = post("faulty.yaml", ("rod-sw", "top", "tall"))
    assert answer.status_code == 422
    [message] = answer.json["errors"]
    assert "rod-sw" in message
    assert "“tall”" in message


def test_a_workbooks_faults_are_listed_with_sheet_and_cell(post):
    book = openpyxl.load_workbook(io.BytesIO(example_form("a.xlsx")))
    cell = next(cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value == 1260)
    cell.value = "high"
    book.save(saved := io.BytesIO())
    answer = post((saved.getvalue(), "站.xlsx"))
    assert answer.status_code == 422
    assert "站.xlsx cannot be used" in answer.json["html"]
    assert f"Sheet “{cell.parent.title}”, cell {cell.coordinate}" in answer.json["html"]


def test_last_year_may_be_an_inventory_or_a_stored_result(post):
    stored = post("faulty.yaml", path="/downloads/result.json").data
    for previous in ("faulty.yaml", (stored, "result.json")):
        assert "1 closed" in part(post, "comparison", "faulty.yaml", THICKER, previous=previous)


def test_a_bad_file_for_last_year_spoils_only_the_comparison(post):
    answer = post("faulty.yaml", part=["verdict", "comparison"], previous=(b"[", "old.yaml")).json
    assert answer["verdict"] == "non_compliant"
    assert "old.yaml cannot be used" in answer["parts"]["comparison"]


def test_a_result_of_edits_names_the_changed_record_that_can_be_downloaded(post):
    record = post("faulty.yaml", THICKER, path="/downloads/inventory.yaml")
    result = json.loads(post("faulty.yaml", THICKER, path="/downloads/result.json").data)
    assert name_of(record) == "faulty-edited.yaml"
    assert result["input"] == {"file": name_of(record), "sha256": hashlib.sha256(record.data).hexdigest()}
    assert b"section: 16 mm" in re.search(rb"id: b-bar-2.*", record.data)[0]


def test_the_checklist_leaves_out_what_an_edit_has_mended(post):
    def text(*edits):
        data = post("small.yaml", *edits, path="/downloads/rectification.docx").data
        return docx.Document(io.BytesIO(data)).element.xml

    electrode = edited_inventory("small.yaml").inventory.rows("electrodes")[0].id
    assert "97 Ω" in text((electrode, "resistance", "97"))
    assert "97 Ω" not in text((electrode, "resistance", "97"), (electrode, "resistance", "1"))


def test_next_years_workbook_has_the_installation_but_no_readings(post):
    carried = parse_inventory(post("small.yaml", path="/downloads/next.xlsx").data, "a.xlsx", None)
    assert carried.rows("electrodes")
    assert not any("resistance" in row.values for row in carried.rows("electrodes"))


def test_a_filled_in_form_is_of_the_type_asked_for(client):
    answer = client.get("/forms/example.xlsx?type=x_band")
    assert name_of(answer) == "X波段天气雷达记录表示例.xlsx"
    assert parse_inventory(answer.data, "a.xlsx", None).station.values["type"] == "x_band"
    assert client.get("/forms/blank.xlsx?type=sonar").status_code == 422


def test_the_rules_page_has_every_rule_of_every_pack():
    rules = load_rules([INVENTORIES.parent / "docs" / "example-pack"])
    page = create_app(rules, Hosts()).test_client().get("/rules?lang=en").text
    assert set(re.findall(r'data-rule="(.*?)"', page)) == {rule.id for rule in rules.rules}
    assert "section.area >= 16 mm²" in html.unescape(page)


def test_users_at_once_each_get_their_own_station_in_their_own_language(post):
    def visit(number):
        lang, data = ("zh", "en")[number % 2], f"station: {{id: a, name: user-{number}}}".encode()
        text = part(post, "verdict", (data, "same.yaml"), lang=lang)
        return re.findall(r"user-(\d+)", text), "Conclusion" in text

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(visit, range(12))) == [([str(each)], each % 2 == 1) for each in range(12)]


def test_an_edit_leaves_no_trace_in_the_next_request():
    assert (
        edited_inventory("faulty.yaml", ("rod-sw", "top", "50", "")).inventory.by_id["rod-sw"].values["top"]
        == 50
    )
    assert edited_inventory("faulty.yaml").inventory.by_id["rod-sw"].values["top"] == 45
