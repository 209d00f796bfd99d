"""The bonding graph under readings and doubts: nothing is decided on an entry that is doubted."""

import pytest
from tests.rules.expressions import UNKNOWN, answer, compiled, gaps
from tests.stations import station

from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.scope import EvaluationContext, Scope

EARTHED = "connected(this, electrodes)"
BONDED = "exists(bonded_to(this, terminals))"
BONDS = "exists(bonds_between(this, terminals))"
WORDS = {"zh": "存疑", "en": "doubted"}


def in_doubt(text, on, entry, **changes):
    """The expression's value while `id` or `id.field` is doubted."""
    inventory = station(**changes)
    id, _, field = entry.partition(".")
    doubt = Doubt(WORDS, WORDS, {Entry(inventory.by_id[id], field or None): []}, [])
    this = inventory.by_id[on]
    return compiled(text, this.table).evaluate(Scope(EvaluationContext(inventory, [doubt]), this))


@pytest.mark.parametrize("fact", [EARTHED, BONDED, BONDS])
@pytest.mark.parametrize(
    ("field", "written", "expected"),
    [
        ("resistance", "1 Ω", True),
        ("resistance", "<1 Ω", True),
        ("resistance", "1.001 Ω", False),
        ("resistance", ">1 Ω", False),
        ("resistance", "开路", False),
        ("resistance", "<2 Ω", UNKNOWN),
        ("material", "aluminium", True),
        ("material", "wood", False),
    ],
)
def test_a_bond_is_an_edge_only_if_it_conducts(fact, field, written, expected):
    assert answer(fact, "ladder", set={f"b-ladder.{field}": written}) == expected


@pytest.mark.parametrize("fact", [EARTHED, BONDED, BONDS])
@pytest.mark.parametrize(
    "entry", ["b-office-pc", "b-office-pc.resistance", "b-office-pc.material", "b-office-pc.to", "t-office"]
)
def test_a_doubted_bond_or_end_may_or_may_not_connect(fact, entry):
    assert isinstance(in_doubt(fact, "office-pc", entry), Unknown)


@pytest.mark.parametrize(
    "entry", ["t-office.rebar_joint", "t-office.location", "office", "earth-office", "earth-office.kind"]
)
def test_a_doubt_on_the_way_through_the_rebar_leaves_the_earthing_open(entry):
    assert isinstance(in_doubt(EARTHED, "office-pc", entry), Unknown)


def test_a_doubt_elsewhere_or_beside_a_sure_path_decides_nothing():
    assert in_doubt(EARTHED, "rda", "b-bar-1.resistance") is True
    assert in_doubt(EARTHED, "cctv", "b-bar-1.resistance") is False


def test_a_bond_with_a_doubted_end_may_be_the_one_that_is_missing():
    assert isinstance(in_doubt(BONDED, "ladder", "b-stair.from", remove=["b-ladder"]), Unknown)
    assert isinstance(in_doubt("joins(this, rods, terminals)", "b-stair", "b-stair.from"), Unknown)


def test_only_the_readings_on_the_way_to_earth_are_asked_for():
    vague = {"b-door+b-door-frame+b-window.resistance": "<2 Ω"}
    assert gaps(EARTHED, "door", set=vague) == {("b-door", "resistance"), ("b-door-frame", "resistance")}


def test_a_shared_foundation_earths_the_terminals_of_each_building():
    shared = {"remove": ["earth-office"], "set": {"earth-tower.also_serves": ["office"]}}
    assert answer(EARTHED, "office-pc", **shared) is True
    assert isinstance(in_doubt(EARTHED, "office-pc", "earth-tower.also_serves", **shared), Unknown)


def test_a_unit_touches_its_rack():
    racked = {"remove": ["b-switch"], "set": {"switch.mounted_in": "rpg"}}
    assert answer(EARTHED, "switch", **racked) is True
    assert isinstance(in_doubt(EARTHED, "switch", "switch.mounted_in", **racked), Unknown)
