"""Names, test point numbers and causes. Expected values are worked out by hand from the example stations."""

import re

import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.passes import passes_text
from lpsaudit.auditing.report.problems import problems
from lpsaudit.auditing.report.sections import assemble_report, index
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result import build_result
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import load_inventory
from lpsaudit.standards.protection.report.readings import readings_section
from lpsaudit.standards.rulebook import load_rules


@pytest.fixture(scope="module")
def faulty():
    return build_result(Audit(load_inventory(INVENTORIES / "faulty.yaml"), load_rules([])))


def causes(result):
    return {each["id"]: each["cause"] for each in result["findings"] if "cause" in each}


def test_things_are_named_by_kind_and_place_and_no_two_alike(faulty):
    rows = rows_by_id(faulty)
    assert rows["t-f4"]["name"] == "四层竖井线槽处端子"
    assert rows["t-wall-2"]["name"] == "等电位连接带处端子（2）"
    for table in faulty["tables"].values():
        assert len({row["name"] for row in table["rows"]}) == len(table["rows"])


def test_ids_stand_only_in_the_index(faulty):
    *body, last = assemble_report(faulty, after_findings=[readings_section(faulty)]).blocks
    ids = {id for id in rows_by_id(faulty) if "-" in id}
    assert not ids & set(re.findall(r"[\w-]+", repr(body), re.ASCII))
    assert ids <= set(re.findall(r"[\w-]+", repr(last), re.ASCII))


def test_points_are_numbered_from_the_earth_to_the_roof_and_building_by_building(faulty):
    rows = rows_by_id(faulty)
    walk = ["earth-tower", "b-shaft-1", "b-shaft-3", "b-floor", "b-shaft-5", "b-rod-sw", "earth-office"]
    assert sorted(walk, key=lambda id: rows[id]["number"]) == walk
    assert rows["spd-hvac-L1"]["number"] == rows["spd-hvac"]["number"]


def test_an_island_and_a_test_point_follow_from_their_causes(faulty):
    assert causes(faulty) == {
        "qxt2-6.3-islands:qingshan": "qxt2-6.3-main-bonding:water-main",
        "yearly-6.9-resistance:earth-point-6": "qxt2-6.9-resistance:earth-office",
    }


def test_an_open_bond_and_what_it_leaves_unbonded_are_one_problem():
    changes = {"b-water.resistance": "OL", "b-bar-2.section": "10 mm²"}
    result = build_result(
        Audit(amend(load_inventory(INVENTORIES / "compliant.yaml"), set=changes), load_rules([]))
    )
    assert causes(result) == {"qxt2-6.3-main-bonding:water-main": "qxt2-bond-conducts:b-water"}
    assert (result["counts"]["fail"], len(problems(result))) == (3, 2)


def test_passes_give_their_count_and_worst_value(faulty):
    joints = [each for each in faulty["findings"] if each["rule"] == "qxt2-9.3-joint-resistance"]
    passed = [each for each in joints if each["status"] == "pass"]
    text = passes_text(passed, [each["thing"] for each in passed])
    assert f"{len(joints) - 2} 处" in text
    assert "最大 0.027 Ω" in text


def test_a_note_reaches_the_report(faulty):
    assert "压接处锈蚀" in repr(index.notes(faulty))
