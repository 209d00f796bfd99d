"""What stops the sphere, and which rods are held to chapter 7. The sample's radome has 1.439 m to spare."""

from fractions import Fraction

import pytest
from tests.rules.expressions import UNKNOWN, answer, gaps
from tests.stations import CONFORMANCE, finding, result, station

from lpsaudit.auditing.audit import Audit
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.rules.evaluate import evaluate_rule
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.standards.rulebook import load_rules

PLATFORM = ["rod-sw", "rod-nw", "rod-ne", "rod-se"]
RODS, BONDS = "+".join(PLATFORM), "+".join(f"b-{rod}" for rod in PLATFORM)
PROTECTED = "protection_margin >= 0.5 m"


def masts(*places, top=70):
    """Earthed rods on the ground, whose purpose is given as other."""
    rods = [
        {"id": f"mast-{n}", "purpose": "other", "x": x, "y": y, "base": 0, "top": top}
        for n, (x, y) in enumerate(places)
    ]
    bonds = [{"like": "b-ridge-n", "id": f"b-{rod['id']}", "from": rod["id"]} for rod in rods]
    return {"rods": rods, "bonds": bonds}


def test_an_open_bond_is_as_good_as_no_rod():
    opened = answer("protection_margin", "radome", set={"b-rod-ne.resistance": "OL"})
    assert opened == answer("protection_margin", "radome", remove=["rod-ne"]) < Fraction("1.439")


def test_rods_count_while_bonds_are_not_surveyed():
    assert answer("protection_margin", "radome", unset=["bonds"]) == Fraction("1.439")


def test_a_reading_that_may_be_open_is_asked_about():
    asked = gaps(PROTECTED, "radome", set={f"{BONDS}.resistance": "<5 Ω"})
    assert asked == {(f"b-{rod}", "resistance") for rod in PLATFORM}


def test_the_finding_names_the_rods_that_were_not_counted():
    assert "未接地而不计入：东北接闪杆" in str(finding("qxt2-7.2-protected-zone:radome", remove=["b-rod-ne"]))


@pytest.mark.parametrize(
    ("changes", "is_solid"),
    [
        ({}, True),
        ({"tower.roof_mesh": "none", "tower.metal_roof": "continuous"}, True),
        ({"tower.roof_mesh": "none", "tower.metal_roof": "discontinuous"}, False),
        ({"tower.roof_mesh": "20×20 m"}, False),
        ({"tower.down_conductors": 0}, False),
    ],
)
def test_only_a_proper_earthed_roof_stops_the_sphere(changes, is_solid):
    assert answer("this in air_terminations", "tower", set=changes) is is_solid


def test_a_wire_is_earthed_along_a_chain_of_spans():
    spans = [
        {"id": "last", "start": [40, 70, 7], "end": [60, 70, 8]},
        {"id": "middle", "start": [20, 70, 7], "end": [40, 70, 7]},
        {"id": "first", "start": [0, 70, 7.5], "end": [20, 70, 7]},
    ]
    assert answer("is_earthed", "last", add={"wires": spans}) is True
    assert answer("is_earthed", "last", add={"wires": spans}, remove=["b-ridge-n"]) is False
    assert answer("is_earthed", "last", add={"wires": spans[::2]}) is False
    assert gaps("is_earthed", "last", add={"wires": spans}, unset=["first.start"]) == {("first", "start")}


def test_rods_on_the_ground_are_radar_rods_whatever_they_are_called():
    small = {"base": CONFORMANCE / "small.yaml", "set": {"rod-w+rod-e.purpose": "other"}}
    assert answer("radar_rods", "pingchuan", **small) == ["rod-w", "rod-e"]


def test_a_mast_is_a_radar_rod_only_if_the_margin_rests_on_it():
    low = {f"{RODS}.top": 41}
    assert answer("radar_rods", add=masts((12, 0), (200, 0)), set=low) == [*PLATFORM, "mast-0"]
    assert answer("radar_rods", add=masts((200, 0))) == PLATFORM


def test_masts_that_stand_in_for_each_other_are_not_all_excused():
    ring = [(11, 0), (11, 0.01), (-11, 0), (-11, 0.01), (0, 11), (0.01, 11), (0, -11), (0.01, -11)]
    changes = {"add": masts(*ring), "remove": PLATFORM}
    counted = answer("radar_rods", **changes)
    spare = [f"b-mast-{n}" for n in range(len(ring)) if f"mast-{n}" not in counted]
    assert answer("protection_margin", "radome", **changes) == answer(
        "protection_margin",
        "radome",
        add=masts(*ring),
        remove=PLATFORM,
        set={f"{b}.resistance": "OL" for b in spare},
    )


def test_a_rod_of_unknown_height_is_in_question_only_where_it_could_matter():
    near, far = (
        answer(
            "this in radar_rods", "mast-0", add=masts(place), unset=["mast-0.top"], set={f"{RODS}.top": 41}
        )
        for place in ((12, 0), (200, 0))
    )
    assert (near, far) == (UNKNOWN, False)


def test_heights_from_the_roof_give_no_margin():
    from_roof = {"radome.z": 6.5, "radome.antenna_lower_edge": 2.2, f"{RODS}.base": 0, f"{RODS}.top": 8}
    found = result(set=from_roof)
    assert "radome" not in found["protection"]
    assert finding("qxt2-7.2-protected-zone:radome", set=from_roof)["status"] == "unknown"


def test_a_rod_off_its_roof_shelters_nothing_and_condemns_nothing():
    audit = Audit(station(set={"rod-ne+rod-nw.y": 12}), load_rules())
    on_radome = next(each for each in audit.outcomes if each.rule.id == "qxt2-7.2-protected-zone")
    assert (on_radome.row.id, on_radome.status) == ("radome", "unknown")


@pytest.mark.parametrize(
    ("doubted", "rule"),
    [
        ([("radome", "diameter")], "qxt2-7.2-protected-zone"),
        ([("beacon", "size")], "qxt2-7.2-protected-zone"),
        ([(rod, "top") for rod in PLATFORM], "qxt2-7.2-protected-zone"),
        ([(rod, None) for rod in PLATFORM], "qxt2-7.2-protected-zone"),
        ([("rod-ne", "x")], "qxt2-6.4-even-spacing"),
        ([("office", "outline")], "qxt2-4.1-down-conductors"),
    ],
)
def test_nothing_passes_on_a_doubted_entry(doubted, rule):
    inventory, words = station(set={"beacon.size": "0.1×0.1×0.1 m"}), {"zh": "疑", "en": "doubt"}
    doubt = Doubt(words, words, {Entry(inventory.by_id[id], field): [] for id, field in doubted})
    outcomes = evaluate_rule(load_rules().rule(rule), EvaluationContext(inventory, [doubt]))
    assert "unknown" in {each.status for each in outcomes} <= {"unknown", "pass"}
