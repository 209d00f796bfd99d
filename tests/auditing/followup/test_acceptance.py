import json

import pytest
from tests.stations import finding, result

from lpsaudit.core.errors import InputError
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.rulebook import load_rules

EARTH = "qxt2-6.9-resistance:earth-office"
HIGH = {"earth-office.resistance": 6, "earth-tower.resistance": 6}


def accepting(**fields):
    row = {"id": "a", "rule": "6.9", "thing": "earth-office", "reason": "rock", "until": "2026-03-18"}
    return {"acceptances": [row | fields]}


@pytest.mark.parametrize(
    ("day", "state"), [("2026-03-18", "valid"), ("2026-03-19", "expired"), ("", "undated")]
)
def test_expiry_is_held_against_the_inspection(day, state):
    found = finding(EARTH, set=HIGH | {"station.date": day}, add=accepting())
    assert found["status"] == "warn"
    assert found["accepted"] == {"reason": "rock", "until": "2026-03-18", "state": state}


@pytest.mark.parametrize("rule", ["6.9", "６.９", "qxt2-6.9-resistance"])
def test_only_the_named_thing_is_accepted(rule):
    findings = result(set=HIGH, add=accepting(rule=rule))["findings"]
    assert [each["id"] for each in findings if "accepted" in each] == [EARTH]


def test_a_pass_is_not_marked_and_a_renewal_wins():
    assert "accepted" not in finding(EARTH, add=accepting())
    rows = accepting(id="b", until="2030-01-01")["acceptances"] + accepting(until="2020-01-01")["acceptances"]
    assert finding(EARTH, set=HIGH, add={"acceptances": rows})["accepted"]["state"] == "valid"


def test_a_rule_on_the_station_needs_no_thing():
    changes = {"set": {"rod-sw.strike_counter": False}, "add": accepting(rule="7.5", thing="")}
    assert finding("qxt2-7.5-strike-counter:qingshan", **changes)["accepted"]["state"] == "valid"


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"rule": "qxt2-6.8-bar-link", "thing": "b-bar-2"}, "不能暂缓"),
        ({"rule": "6.8", "thing": ""}, "不能暂缓"),
        ({"rule": "9.3", "thing": "rpg"}, "不能暂缓"),  # its should is on bonds, its shall on equipment
        ({"rule": "qxt2-6.9-resistence"}, "是否想写“qxt2-6.9-resistance”"),
        ({"thing": ""}, "每个对象一行"),
        ({"thing": "beacon"}, "不针对"),
        ({"reason": ""}, "理由"),
        ({"until": ""}, "有效期至"),
    ],
)
def test_an_unusable_acceptance_is_refused(fields, words):
    with pytest.raises(InputError, match=words):
        result(add=accepting(**fields))


def test_every_thing_that_a_should_is_about_can_be_named():
    about = {
        name for rule in load_rules().rules if rule.level == "should" for name in rule.subjects.type.tables
    }
    lists = {name for name in about if name not in tables() or not tables()[name].single}
    assert lists - tables()["acceptances"].fields["thing"].targets == set()


def _file(folder, rule, thing):
    text = (INVENTORIES / "faulty.yaml").read_text("utf-8")
    text += f"acceptances:\n  - {{id: a, rule: {rule}, thing: {thing}, reason: 岩石, until: 2027-01-31}}\n"
    (folder / "in.yaml").write_text(text, "utf-8")
    return folder / "in.yaml", text.count("\n")


def test_a_shall_is_refused_at_its_line_or_cell(cli, tmp_path):
    file, line = _file(tmp_path, "11.10", "c-servo")
    assert cli("audit", file).err.startswith(f"{file}:{line}: 暂缓整改：11.10 ")
    cli("convert", file, tmp_path / "in.xlsx")
    run = cli("audit", tmp_path / "in.xlsx")
    assert (run.status, run.out) == (2, "")
    assert "[暂缓整改]" in run.err
    assert "11.10" in run.err


def test_it_is_carried_into_next_years_workbook_and_shown_as_expired(cli, tmp_path):
    file, _ = _file(tmp_path, "6.9", "earth-office")
    cli("init", tmp_path / "next.xlsx", "--from", file)
    carried = json.loads(cli("audit", tmp_path / "next.xlsx", "--format", "json").out)
    assert carried["inventory"]["acceptances"] == [
        {"id": "a", "rule": "6.9", "thing": "earth-office", "reason": "岩石", "until": "2027-01-31"}
    ]
    expired = "已于 2027-01-31 到期"
    assert expired in cli("audit", file, "--out", tmp_path / "out").out
    assert expired in (tmp_path / "out" / "report.html").read_text("utf-8")
