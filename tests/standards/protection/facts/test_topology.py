import pytest
from tests.rules.expressions import UNKNOWN, answer, gaps

EARTHED = "connected(this, electrodes)"


def test_parallel_conductors_count_whichever_way_they_run():
    second = {
        "like": "b-buildings",
        "id": "second",
        "from": "earth-powerhouse",
        "to": "earth-tower",
        "count": 3,
    }
    total = "sum(b in bonds_between(this, electrodes(kind: foundation)): b.count)"
    assert answer(total, "earth-powerhouse", add={"bonds": [second]}) == 5


def test_bonded_to_is_direct_and_connected_is_by_any_path():
    assert answer("bonded_to(this, terminals)", "door") == []
    assert answer("bonded_to(this, parts)", "door") == ["door-frame"]
    assert answer(EARTHED, "door") is True


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, True),
        ({"set": {"t-office.rebar_joint": "bolted"}}, False),
        ({"set": {"earth-office.kind": "artificial"}}, False),
        ({"set": {"earth-office.building": "tower"}}, False),
        ({"unset": ["t-office.rebar_joint"]}, UNKNOWN),
        ({"unset": ["t-office.location"]}, UNKNOWN),
        ({"unset": ["earth-office.kind"]}, UNKNOWN),
        ({"unset": ["earth-office.building"]}, UNKNOWN),
        ({"unset": ["t-f2.rebar_joint"], "set": {"t-office.rebar_joint": "bolted"}}, False),
    ],
)
def test_rebar_joins_a_terminal_to_the_foundation_of_its_own_building(changes, expected):
    assert answer(EARTHED, "office-pc", **changes) == expected


def test_a_doubt_names_the_joint_that_would_settle_it():
    assert gaps(EARTHED, "office-pc", unset=["t-office.rebar_joint"]) == {("t-office", "rebar_joint")}


def test_without_bonds_only_the_rebar_is_known():
    assert answer(EARTHED, "t-main", unset=["bonds"]) is True
    assert gaps(EARTHED, "door", unset=["bonds"]) == {("bonds", None)}


def test_upstream_runs_to_the_source_and_nearest_stops_at_the_first():
    assert answer("upstream(this, panels)", "rda") == ["p-cabinet", "p-radar", "p-main", "p-transformer"]
    assert answer("nearest_upstream(this, panels(role: [radar, main]))", "rda") == ["p-radar"]
    assert answer("exists(upstream(this, panels))", "rda", unset=["feeders"]) == UNKNOWN


def test_a_stage_runs_through_panels_that_have_no_spd():
    route = "select(s in spd_stages: s.downstream == this).route"
    assert answer(route, "rda", remove=["spd-cabinet", "spd-radar"]) == ["f-radar", "f-cabinet", "f-rda"]


def test_each_of_two_supplies_makes_a_stage():
    standby = {"id": "standby", "from": "p-hvac", "to": "rda", "length": "2 m"}
    sources = "select(s in spd_stages: s.downstream == this).upstream"
    assert set(answer(sources, "rda", add={"feeders": [standby]})) == {"p-cabinet", "p-hvac"}
