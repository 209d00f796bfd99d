"""The power graph where it has loops, and where its rows are in doubt."""

import pytest
from tests.stations import station

from lpsaudit.core.errors import InputError
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.standards.protection.facts.power import nearest_upstream, stages_between, upstream

WORDS = {"zh": "存疑", "en": "in doubt"}
MAYBE = "maybe"


def ups_loop(**ups):
    feeders = [{"id": "in", "from": "p-radar", "to": "ups"}, {"id": "out", "from": "ups", "to": "p-radar"}]
    return {"equipment": [{"id": "ups", **ups}], "feeders": feeders}


def surveyed(*doubted, **changes):
    """Each of `doubted` is an id, or `id.field`."""
    inventory = station(**changes)
    paths = (each.partition(".") for each in doubted)
    entries = {Entry(inventory.by_id[id], field or None): [] for id, _, field in paths}
    return EvaluationContext(inventory, [Doubt(WORDS, WORDS, entries, [])])


def among(context, *ids):
    return Selection({context.inventory.by_id[id]: True for id in ids})


def truths(selection):
    return {row.id: truth is True or MAYBE for row, truth in selection.members.items()}


def panels_above(context, id):
    return upstream(context, context.inventory.by_id[id], context.rows("panels"))


@pytest.mark.parametrize("ups", [{"role": "ups"}, {}])
def test_a_ups_may_feed_the_panel_that_feeds_it(ups):
    found = panels_above(surveyed(add=ups_loop(**ups)), "ups")
    assert truths(found) == {"p-radar": True, "p-main": True, "p-transformer": True}


def test_a_loop_through_other_equipment_is_refused():
    with pytest.raises(InputError, match="p-radar"):
        station(add=ups_loop(role="processing"))


def test_the_return_from_a_ups_is_no_stage():
    context = surveyed(add=ups_loop(role="ups"))
    stages = stages_between(context, among(context, "p-main", "p-radar", "ups"))
    assert truths(stages) == {"p-main>p-radar": True, "p-radar>ups": True}


def test_what_lies_beyond_a_doubted_feeder_may_be_upstream():
    found = panels_above(surveyed("f-radar"), "rpg")
    assert truths(found) == {"p-radar": True, "p-main": MAYBE, "p-transformer": MAYBE}
    assert found.rest is None


def test_a_sure_route_outweighs_a_doubted_one():
    context = surveyed("f-radar", add={"feeders": [{"id": "tie", "from": "p-hvac", "to": "p-radar"}]})
    assert truths(panels_above(context, "rpg"))["p-main"] is True


@pytest.mark.parametrize("end", ["from", "to"])
def test_a_doubted_end_may_lead_anywhere(end):
    context = surveyed(f"f-radar.{end}")
    found = panels_above(context, "rpg")
    assert truths(found)["p-main"] == MAYBE
    assert isinstance(found.contains(context.inventory.by_id["p-stairs"]), Unknown)


def test_beyond_a_doubted_stop_the_next_may_be_the_nearest():
    context = surveyed("p-radar")
    found = nearest_upstream(context, context.inventory.by_id["rpg"], context.rows("panels"))
    assert truths(found) == {"p-radar": MAYBE, "p-main": MAYBE}


@pytest.mark.parametrize("doubted", ["second.length", "second.decoupled"])
def test_a_stage_takes_the_route_that_may_be_shortest(doubted):
    longer = {"length": "90 m"} if doubted == "second.length" else {"length": "1 m", "decoupled": True}
    context = surveyed(doubted, add={"feeders": [{"like": "f-radar", "id": "second", **longer}]})
    (stage,) = stages_between(context, among(context, "p-main", "p-radar")).members
    assert [feeder.id for feeder in stage.values["route"]] == ["second"]
