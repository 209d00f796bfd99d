"""The result as the one source of documents. Expected texts are those of conformance/station.yaml."""

import json
from dataclasses import replace

import pytest
from tests.stations import result, station

from lpsaudit.auditing import result_types
from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.outputs import audit_report
from lpsaudit.auditing.report.sections import assemble_report
from lpsaudit.auditing.report.tables import field_label, record_texts, rows_by_id
from lpsaudit.auditing.report.terminal import result_blocks
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.subject import Subject
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.documents.model import Section, Text
from lpsaudit.rules.files import read_packs
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.loader import build_rules
from lpsaudit.rules.model import Status
from lpsaudit.standards import FACTS

SCHEMA = json.loads((SCHEMAS / "result.schema.json").read_bytes())


@pytest.mark.parametrize(
    ("typed", "described"),
    [
        (result_types.AuditResult, SCHEMA),
        (result_types.StationEntry, SCHEMA["properties"]["station"]),
        (result_types.Finding, SCHEMA["$defs"]["finding"]),
        (result_types.CheckEntry, SCHEMA["$defs"]["check"]),
        (result_types.MissingEntry, SCHEMA["$defs"]["missing"]),
        (result_types.DoubtEntry, SCHEMA["$defs"]["doubt"]),
        (result_types.ThingEntry, SCHEMA["$defs"]["thing"]),
        (result_types.TableEntry, SCHEMA["$defs"]["table"]),
        (result_types.AppliedPack, SCHEMA["$defs"]["pack"]),
        (result_types.PeriodicTest, SCHEMA["$defs"]["periodicTest"]),
        (result_types.MarginEntry, SCHEMA["$defs"]["protection"]),
    ],
)
def test_the_types_and_the_schema_have_the_same_keys(typed, described):
    assert typed.__annotations__.keys() == described["properties"].keys()


def test_documents_know_the_statuses_in_the_order_of_the_rules():
    assert tuple(Status) == result_types.STATUSES


def test_a_row_is_given_as_labelled_text():
    with language("en"):
        found = result(set={"b-bar-1.section": "0.25 cm²", "b-bar-1.name": "first link"})
    row = rows_by_id(found)["b-bar-1"]
    assert (row["name"], row["texts"]["section"]) == ("first link", "25 mm²")
    assert field_label(found, "station", "altitude") == "Altitude"
    assert "note" not in row["texts"]


def test_an_absent_record_has_labels_but_no_texts():
    found = result()
    assert record_texts(found, "report") == {}
    assert field_label(found, "report", "client") == "委托单位"


def test_a_stored_result_gives_the_same_report_and_terminal_output():
    made = result(set={"b-bar-1.section": "10 mm²", "b-bar-2.section": None})
    stored = json.loads(json.dumps(made))
    assert {"fail", "unknown"} <= {each["status"] for each in made["findings"]}
    assert assemble_report(stored) == assemble_report(made)
    assert result_blocks(stored, "a.yaml") == result_blocks(made, "a.yaml")


def test_a_subject_adds_its_keys_and_its_sections():
    def add_to_result(audit, result):
        result["wells"] = f"{audit.inventory.station.id} has none"

    wells = Subject(
        facts=Facts({}, {}),
        add_to_result=add_to_result,
        sections_before_findings=lambda _, result: [Section("before", [Text(result["wells"])])],
        sections_after_findings=lambda *_: [Section("after", [Text("x")]), Section("empty", [])],
    )
    registry = replace(FACTS, subjects=[wells])
    audit = Audit(station(), build_rules(read_packs(), registry))
    found = build_result(audit)
    sections = audit_report(audit, found).blocks
    before, findings, after, _, _, _ = sections[-6:]
    assert before.blocks == [Text("qingshan has none")]
    assert "分项检测结果" in findings.title
    assert after.title.endswith("after")
    # Only the subject of lightning protection gives these.
    assert (found["grade"], found["protection"]) == (None, {})
