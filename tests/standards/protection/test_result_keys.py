"""The keys that lightning protection adds to a result. Expected values are the inventories' own."""

from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import OPEN
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules

FAULTY = INVENTORIES / "faulty.yaml"


def audited(*base, **changes):
    return Audit(station(*base, **changes), load_rules())


def test_a_margin_has_its_status_even_in_an_excerpt_without_passes():
    margins = build_result(audited(FAULTY), OPEN)["protection"]
    assert (margins["radome"]["status"], margins["radome"]["clauses"]) == ("pass", ["7.2"])
    assert (margins["beacon"]["status"], margins["beacon"]["clauses"]) == ("fail", ["7.2"])


def test_an_excerpt_has_no_readings_because_their_statuses_need_the_passes():
    assert "readings" not in build_result(audited(FAULTY), OPEN)


def test_the_scene_says_which_rods_stop_the_sphere():
    loose = {"id": "loose", "x": 20, "y": 1, "base": 0, "top": 9}
    scene = build_result(audited(FAULTY, add={"rods": [loose]}))["scene"]
    assert scene["conductors"]["loose"] == {"start_m": [20, 1, 0], "end_m": [20, 1, 9], "stops_sphere": False}
    assert scene["conductors"]["rod-sw"]["stops_sphere"] is True
    assert scene["balls"]["radome"] == {"centre_m": [0, 0, 36.5], "radius_m": 5.9}
    assert scene["buildings"]["tower"]["height_m"] == 30


def test_a_thing_on_an_open_bond_is_not_earthed():
    bond = {"id": "strap", "from": "pipe-2", "to": "earth-office", "resistance": "OL"}
    added = {"parts": [{"id": "pipe-2", "kind": "service_pipe"}], "bonds": [bond]}
    networks = build_result(audited(FAULTY, add=added))["networks"]
    assert (networks["bonds"]["strap"], networks["broken_bonds"]) == (["pipe-2", "earth-office"], ["strap"])
    assert (networks["earthing"]["pipe-2"], networks["earthing"]["rod-sw"]) == ("cut_off", "earthed")
    assert networks["spds"]["spd-main"] == "p-main"


def test_a_resistance_has_its_limit_and_status():
    points = {each["id"]: each for each in build_result(audited(FAULTY))["readings"]["electrodes"]["rows"]}
    assert points["earth-office"] == {
        "id": "earth-office",
        "limit": "≤ 5 Ω",
        "status": "warn",
        "clauses": ["6.9"],
    }
    assert points["earth-powerhouse"]["status"] == "unknown"
