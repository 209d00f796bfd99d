"""Rules with `doubt_if`, and what becomes of the findings that rest on what they doubt."""

import pytest
from tests.stations import result

from lpsaudit import InputError
from lpsaudit.standards.rulebook import load_rules

PACK = """
format: 1
pack: {{id: own, standard: Own, title: {{zh: 自定, en: Own}}}}
rules:
  - id: own-doubt
    clause: "1"
    title: {{zh: 读数可疑, en: A doubtful reading}}
    fix: {{zh: 请重测, en: Measure again}}
    {rule}
"""


@pytest.fixture
def audit(tmp_path):
    def findings(*rule, **changes):
        (tmp_path / "pack.yaml").write_text(PACK.format(rule="\n    ".join(rule)), "utf-8")
        document = result(tmp_path, **changes)
        return document, {each["id"]: each for each in document["findings"]}

    return findings


OFFICE = ("for: electrodes", "doubt_if: resistance > 4.3 Ω and kind == foundation", "doubts: [resistance]")


def test_what_rests_on_a_doubted_field_is_undecided_and_names_cause_and_cells(audit):
    document, findings = audit(*OFFICE)
    resting = findings["qxt2-6.9-resistance:earth-office"]
    assert (document["verdict"], resting["status"]) == ("incomplete", "unknown")
    assert [(gap["id"], gap["field"], gap["doubt"]) for gap in resting["missing"]] == [
        ("earth-office", "resistance", "读数可疑")
    ]
    (doubt,) = resting["doubts"]
    assert [(cell["id"], cell["field"]) for cell in doubt["cells"]] == [
        ("earth-office", "resistance"),
        ("earth-office", "kind"),
    ]
    assert "读数可疑" in resting["message"]
    assert document["doubts"] == [doubt]
    assert findings["qxt2-6.9-resistance:earth-tower"]["status"] == "pass"


def test_a_contradiction_is_a_finding_though_nothing_rests_on_it(audit):
    document, findings = audit("for: station", "doubt_if: longitude > 100°", "doubts: [longitude]")
    assert document["verdict"] == "incomplete"
    assert "请重测" in findings["own-doubt:qingshan"]["message"]


@pytest.mark.parametrize(
    "changes", [{"set": {"earth-office.resistance": "4.3 Ω"}}, {"unset": ["electrodes", "bonds"]}]
)
def test_without_a_certain_contradiction_there_is_no_finding(audit, changes):
    document, findings = audit(*OFFICE, **changes)
    assert not document["doubts"]
    assert not any(id.startswith("own-doubt") for id in findings)


@pytest.mark.parametrize(("u_c", "status"), [("229 V", "fail"), ("230 V", "unknown"), ("253 V", "pass")])
def test_it_is_a_breach_only_if_every_way_of_taking_it_is(audit, u_c, status):
    # 1.15 U0 is 230 V for 200 V, and 253 V for 220 V.
    rule = ("for: supply", "doubt_if: phase_voltage == 220 V", "doubts: [{cell: phase_voltage, or: 200 V}]")
    _, findings = audit(*rule, set={"spd-radar.u_c": u_c})
    assert findings["qxt2-11.9-uc:spd-radar"]["status"] == status


@pytest.mark.parametrize(("written", "status"), [("tied", "fail"), ("welded", "unknown")])
def test_a_word_may_stand_for_another(audit, written, status):
    rule = ("for: terminals", 'doubt_if: id == "t-f2"', "doubts: [{cell: rebar_joint, or: bolted}]")
    _, findings = audit(*rule, set={"t-f2.rebar_joint": written})
    assert findings["qxt2-6.8-rebar-joint:t-f2"]["status"] == status


def test_a_doubted_row_may_not_be_there(audit):
    _, findings = audit("for: power_spds", 'doubt_if: id == "spd-hvac"', "doubts: [this]")
    assert findings["qxt2-11.4-hvac-panel-spd:p-hvac"]["status"] == "unknown"
    assert findings["qxt2-11.9-uc:spd-hvac"]["status"] == "unknown"


def test_a_doubted_value_is_not_taken_for_a_blank_that_waits_for_acceptance(audit):
    _, findings = audit(*OFFICE, set={"station.stage": "design"})
    assert findings["qxt2-6.9-resistance:earth-office"]["status"] == "unknown"


def test_a_field_of_other_rows_can_be_doubted(audit):
    _, findings = audit("for: station", "doubt_if: high_mountain", "doubts: [electrodes.resistance]")
    assert {each["status"] for id, each in findings.items() if id.startswith("qxt2-6.9-resistance")} == {
        "unknown"
    }


@pytest.mark.parametrize("key", ["level: shall", "require: high_mountain"])
def test_a_contradiction_has_no_requirement(tmp_path, key):
    rule = f"for: station\n    doubt_if: high_mountain\n    {key}"
    (tmp_path / "pack.yaml").write_text(PACK.format(rule=rule), "utf-8")
    with pytest.raises(InputError, match="doubt_if"):
        load_rules([tmp_path])
