import json
import shutil

import pytest
from jsonschema import Draft202012Validator
from tests.stations import CONFORMANCE, SAMPLE, finding, result

import lpsaudit
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES, SCHEMAS

SCHEMA = Draft202012Validator(json.loads((SCHEMAS / "result.schema.json").read_bytes()))


def line_of(text):
    return next(n for n, line in enumerate(SAMPLE.read_text("utf-8").splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("name", "verdict", "grade"),
    [
        ("compliant", "compliant", 1),
        ("faulty", "non_compliant", 1),
        ("design", "compliant", 1),
        ("small", "compliant", 3),
    ],
)
def test_the_examples_are_what_they_say(name, verdict, grade):
    found = lpsaudit.audit(INVENTORIES / f"{name}.yaml")
    printed = found.to_dict()
    SCHEMA.validate(printed)
    assert (found.verdict, printed["verdict"], printed["grade"]) == (verdict, verdict, grade)
    assert len({each["id"] for each in printed["findings"]}) == len(printed["findings"])


def test_next_to_nothing_is_incomplete_and_not_refused(tmp_path):
    (tmp_path / "s.yaml").write_text("station: {id: s}")
    printed = lpsaudit.audit(tmp_path / "s.yaml").to_dict()
    SCHEMA.validate(printed)
    assert (printed["verdict"], printed["counts"]["pass"], printed["counts"]["fail"]) == (
        "incomplete",
        0,
        0,
    )


def test_empty_lists_are_not_a_pass():
    assert lpsaudit.audit(CONFORMANCE / "bare.yaml").verdict == "non_compliant"


def test_a_result_does_not_depend_on_where_its_input_lies(tmp_path):
    moved = shutil.copy(SAMPLE, tmp_path)
    assert json.dumps(lpsaudit.audit(moved).to_dict()) == json.dumps(lpsaudit.audit(SAMPLE).to_dict())


def test_a_result_keeps_the_language_it_was_asked_in():
    english = lpsaudit.audit(SAMPLE, lang="en")
    assert english.to_dict()["values"]["grade"]["text"] == "grade 1"
    assert lpsaudit.audit(SAMPLE).to_dict()["values"]["grade"]["text"] == "一等"


def test_a_breach_says_what_was_found_by_how_much_and_where():
    found = finding("qxt2-6.8-bar-link:b-bar-2", set={"b-bar-2.section": "0.1 cm²"})
    assert (found["found"], found["required"]) == ("规格：10 mm²，差 6 mm²", "规格 ≥ 16 mm²")
    assert found["fix"].endswith("规格 ≥ 16 mm²")
    (check,) = found["checks"]
    assert [check[key] for key in ("id", "field", "value", "relation", "limit")] == [
        "b-bar-2",
        "section",
        10,
        ">=",
        16,
    ]
    # The value is inherited through a YAML merge, and the line is where it was written.
    assert found["source"] == {"line": line_of("&cu16")}


def test_an_undecided_finding_names_what_to_measure():
    found = finding(
        "qxt2-6.9-resistance:earth-office", unset=["earth-office.resistance", "station.soil_resistivity"]
    )
    missing = [(gap["id"], gap["field"], gap["inexact"]) for gap in found["missing"]]
    assert missing == [("earth-office", "resistance", False), ("qingshan", "soil_resistivity", False)]
    assert found["fix"] is None


def test_a_bound_that_does_not_decide_asks_for_a_closer_reading():
    found = finding("qxt2-9.3-joint-resistance:b-rda", set={"b-rda.resistance": "<0.05"})
    assert (found["found"], found["missing"][0]["inexact"]) == ("过渡电阻：<0.05 Ω", True)


def test_the_sum_behind_the_effective_protection_level_is_shown():
    with language("en"):
        found = finding("qxt2-11.4-room-ratings:spd-radar", set={"spd-radar.u_p": "1.8 kV"})
    assert found["derivation"][-1].endswith("= 1.8 kV + 0.36 kV + 0 kV = 2.16 kV")


@pytest.mark.parametrize(
    ("changes", "assumed"),
    [
        ({}, ["high_voltage_drop_share"]),
        ({"supply.voltage": "380 V"}, []),
        ({"spd-radar.lead_drop": "0.1 kV"}, []),
    ],
)
def test_a_finding_names_only_the_assumptions_it_rests_on(changes, assumed):
    assert finding("qxt2-11.4-room-ratings:spd-radar", set=changes)["assumptions"] == assumed


def test_three_plus_one_wiring_is_noted_where_it_is_relied_on():
    id = "qxt2-11.4-main-modes:p-main"
    assert finding(id)["assumptions"] == []
    assert finding(id, set={"spd-main.modes": ["L-N", "N-PE"]})["assumptions"] == ["three_plus_one_accepted"]


def test_the_path_to_earth_is_shown():
    assert finding("qxt2-12.2-facade-metal:ladder")["derivation"] == [
        "连通路径：外墙爬梯 → 二层竖井线槽处端子 → 雷达楼结构钢筋 → 雷达楼基础接地体"
    ]


def test_a_count_says_why_something_did_not_count():
    found = finding(
        "qxt2-6.10-neighbouring-earths:powerhouse+tower", set={"b-buildings.section": "60×4.5 mm"}
    )
    assert [(check["found"], check["required"]) for check in found["checks"] if "≥" in check["required"]] == [
        ("0", "≥ 2"),
        ("60×4.5 mm", "≥ 50×5 mm"),
    ]


def test_a_pass_states_the_whole_requirement():
    with language("en"):
        found = finding("qxt2-7.2-rod-count:radome")
    assert found["found"] == "number of earthed rods on the platform: 4"
    assert found["required"] == (
        "number of earthed rods on the platform ≥ 3, or "
        "(height of the top of the radome ≤ 15 m and number of earthed rods on the ground ≥ 2)"
    )


def test_with_both_climates_given_the_measured_one_rules_and_both_are_shown():
    values = result(set={"station.flash_density": "6.2", "station.declared_grade": "2"})["values"]
    assert {name: each["value"] for name, each in values.items()} == {
        "unused_nr": 10.4,
        "nr": 6.2,
        "grade": 2,
    }


def test_the_endless_plane_is_shown_beside_the_margin():
    # Resting on the four tips, the sphere comes down to 44.051 m; the radome's top is at 42.4 m.
    radome = result()["protection"]["radome"]
    assert (radome["margin_m"], radome["endless_plane_margin_m"]) == (1.439, 1.651)
