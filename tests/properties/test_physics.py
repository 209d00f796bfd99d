"""Properties that follow from physics. They name no rule and no clause."""

import random
from functools import cache

import pytest
from tests.properties.variants import audit, changed, example, sample, single_changes, statuses

from lpsaudit.inventory.amend import amend
from lpsaudit.rules.model import Status

WORST_FIRST = ["non_compliant", "incomplete", "compliant"]
LABELS = ("kind", "role", "use", "purpose")
STATIONS = [(name, seed) for name in ("compliant", "small") for seed in range(2)]


@cache
def generated(name, seed):
    """An example after random changes that leave it compliant, so that any fault must show in the verdict."""
    inventory = example(name)
    for change in random.Random(seed).sample(list(single_changes(inventory)), 12 * seed):
        other = changed(inventory, change)
        if other and verdict(other) == "compliant":
            inventory = other
    return inventory


def verdict(inventory):
    return audit(inventory).verdict


def assert_no_better(broken, absent, thing):
    assert WORST_FIRST.index(verdict(broken)) <= WORST_FIRST.index(verdict(absent)), thing.id
    without = statuses(absent)
    passes = (key for key, status in statuses(broken).items() if status is Status.PASS)
    assert not [key for key in passes if without.get(key) in (Status.FAIL, Status.WARN)], thing.id


@pytest.mark.parametrize(("name", "seed"), STATIONS)
def test_an_open_bond_is_no_better_than_none(name, seed):
    station = generated(name, seed)
    readings = random.Random(seed)
    for bond in sample(station.rows("bonds"), 12):
        reading = readings.choice(["OL", "不通", ">2000 Ω", "35 Ω", "20 kΩ"])
        opened = amend(station, set={f"{bond.id}.resistance": reading})
        assert_no_better(opened, amend(station, remove=[bond.id]), bond)


@pytest.mark.parametrize(("name", "seed"), STATIONS)
def test_a_failed_spd_is_no_better_than_none(name, seed):
    station = generated(name, seed)
    faults = [(spd, "state", "failed") for spd in (*station.rows("power_spds"), *station.rows("signal_spds"))]
    faults += [(spd, "backup_state", "open") for spd in station.rows("power_spds")]
    for spd, field, value in sample(faults, 10):
        failed = amend(station, set={(spd.id, field): value})
        assert_no_better(failed, amend(station, remove=[spd.id]), spd)


def hanging_on(station, thing, *tables):
    ends = ("from", "to", "at", "cable")
    return [row for table in tables for row in station.rows(table) if thing in map(row.values.get, ends)]


def faults_that_links_and_place_show(station):
    """Each thing with a fault that is one whatever the thing is called."""
    rooms = {
        row.values.get("location") for row in station.rows("equipment") if row.values.get("role") == "radar"
    }
    for table in ("parts", "panels", "equipment"):
        for thing in (row for row in station.rows(table) if row.values.get("location") in rooms):
            yield thing, {"remove": [bond.id for bond in hanging_on(station, thing, "bonds")]}
    for room in rooms:
        yield room, {"set": {f"{room.id}.network_type": "S"}}
    for rod in (row for row in station.rows("rods") if row.values.get("purpose") == "radar"):
        yield rod, {"set": {f"{rod.id}.conductor_section": "6 mm²"}}
    for thing in (*station.rows("panels"), *station.rows("cables")):
        yield thing, {"remove": [spd.id for spd in hanging_on(station, thing, "power_spds", "signal_spds")]}
    for fixture in station.rows("fixtures"):
        yield fixture, {"set": {f"{fixture.id}.z": "70 m"}}
        lines = hanging_on(station, fixture, "feeders", "cables")
        yield fixture, {"set": {f"{line.id}.containment": "none" for line in lines}}


@pytest.mark.parametrize(("name", "seed"), STATIONS)
def test_calling_a_thing_other_excuses_no_breach(name, seed):
    station, tried = generated(name, seed), 0
    for thing, fault in sample(faults_that_links_and_place_show(station), 16):
        faulty = amend(station, **fault)
        if verdict(faulty) == "non_compliant":
            tried += 1
            labels = {(thing.id, field): "other" for field in LABELS if field in thing.values}
            assert verdict(amend(faulty, set=labels)) != "compliant", (thing.id, fault)
    assert tried


@pytest.mark.parametrize(("name", "seed"), STATIONS)
def test_a_thing_inside_a_building_does_not_pass(name, seed):
    station, chance = generated(name, seed), random.Random(seed)
    for building in station.rows("buildings"):
        east, north = zip(*building.values["outline"], strict=True)
        for thing in (*station.rows("radome"), *station.rows("fixtures")):
            spans = {
                "x": (min(east), max(east)),
                "y": (min(north), max(north)),
                "z": (0, building.values["height"]),
            }
            place = {
                (thing.id, axis): f"{chance.uniform(float(low) + 0.5, float(high) - 0.5):.2f}"
                for axis, (low, high) in spans.items()
            }
            moved = amend(station, set=place | {(thing.id, "building"): building.id})
            assert verdict(moved) != "compliant", place
