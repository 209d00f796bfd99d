import datetime
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.comparison_types import GROUPS
from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.rulebook import load_rules

FAULTY, COMPLIANT = INVENTORIES / "faulty.yaml", INVENTORIES / "compliant.yaml"
ISLANDS, BAR, EARTH = (
    "qxt2-6.3-islands:qingshan",
    "qxt2-6.8-bar-link:b-bar-2",
    "qxt2-6.9-resistance:earth-office",
)
IIMP, T3, HOOD = "qxt2-11.4-main-ratings:spd-main", "qxt2-11.7-equipment-spd:rpg", "qxt2-8.2-entry-hood"
FAULTS = 16
"""The breaches of faulty.yaml: eleven of a shall and three of a should."""


def judged(inventory, *folders):
    return build_result(Audit(inventory, load_rules(folders)))


@cache
def faulty():
    return judged(station(FAULTY))


def step(old, **changes):
    return compare(judged(old), judged(amend(old, **changes)))


def fate(comparison, id):
    """The one group that has the finding or, if it is not verified, the cause."""
    [(group, entry)] = [(group, each) for group in GROUPS for each in comparison[group] if each["id"] == id]
    return entry["cause"]["code"] if group == "unverified" else group


def sizes(comparison):
    return {group: len(comparison[group]) for group in GROUPS if comparison[group]}


def cautions(comparison):
    return [each["code"] for each in comparison["cautions"]]


def test_a_bad_year_brings_new_breaches_and_putting_them_right_closes_them():
    good = judged(station(COMPLIANT))
    assert sizes(compare(good, faulty())) == {"new": FAULTS}
    assert cautions(compare(good, faulty())) == []
    assert sizes(compare(faulty(), good)) == {"closed": FAULTS}
    assert cautions(compare(faulty(), good)) == ["dates_reversed"]
    assert sizes(compare(faulty(), faulty())) == {"open": FAULTS}
    assert cautions(compare(faulty(), faulty())) == ["same_input"]


NEW_T3 = {"power_spds": [{"like": "spd-rpg", "id": "spd-new", "test_class": "T3", "u_c": "275 V"}]}
BAR_AGAIN = {
    "id": "b-2",
    "from": "room-bar",
    "to": "t-wall-2",
    "material": "copper_strip",
    "section": "25 mm²",
}
EARTHED_PIPE = {"bonds": [{"like": "b-water", "id": "b-new", "to": "t-main"}]}


@pytest.mark.parametrize(
    ("id", "changes", "expected"),
    [
        (BAR, {"set": {"b-bar-2.section": "16 mm²"}}, "closed"),
        (BAR, {"set": {"b-bar-2.section": "≥16 mm²"}}, "closed"),
        (BAR, {"set": {"b-bar-2.section": "15 mm²"}}, "open"),
        (BAR, {"remove": ["b-bar-2"]}, "removed"),
        (BAR, {"remove": ["b-bar-2"], "add": {"bonds": [BAR_AGAIN]}}, "renamed"),
        (BAR, {"unset": ["bonds"]}, "removed"),
        (BAR, {"unset": ["b-bar-2.section"]}, "blanked"),
        (BAR, {"set": {"b-bar-2.section": "≥6 mm²"}}, "undecided"),
        (BAR, {"set": {"b-bar-2.to": "room-grid"}}, "not_applicable"),
        (BAR, {"set": {"b-bar-2.section": "16 mm²", "station.stage": "design"}}, "design_stage"),
        (BAR, {"set": {"station.type": "x_band"}}, "rule_gone"),
        (T3, {"set": {"rpg.role": "radar"}}, "reclassified"),
        (
            T3,
            {"remove": ["spd-rpg"], "add": {"power_spds": [{"like": "spd-switch", "id": "n", "at": "rpg"}]}},
            "closed",
        ),
        (T3, {"add": NEW_T3}, "closed"),
        (ISLANDS, {"add": EARTHED_PIPE}, "closed"),
        (ISLANDS, {"remove": ["water-main", "stair"]}, "removed"),
        (ISLANDS, {"remove": ["b-water"]}, "disconnected"),
        (ISLANDS, {"set": {"b-water.to": "t-main"}}, "disconnected"),
        (ISLANDS, {"set": {"station.id": "other"}, "add": EARTHED_PIPE}, None),
        (
            IIMP,
            {"set": {"station.thunderstorm_days": "10 d"}, "unset": ["station.declared_grade"]},
            "regraded",
        ),
        ("qxt2-11.13-lead-length:spd-hvac", {"set": {"spd-hvac.kelvin_wiring": True}}, "closed"),
        ("qxt2-7.2-protected-zone:beacon", {"set": {"rod-sw+rod-nw+rod-ne+rod-se.top": "46 m"}}, "closed"),
    ],
)
def test_only_a_repair_closes_a_breach(id, changes, expected):
    comparison = compare(faulty(), judged(station(FAULTY, **changes)))
    if expected is None:
        assert "other_station" in cautions(comparison)
        assert (fate(comparison, "qxt2-6.3-islands:other"), comparison["new"]) == ("closed", [])
    else:
        assert fate(comparison, id) == expected


@pytest.mark.parametrize(
    ("reading", "expected"),
    [("4.6 Ω", "limit_eased"), ("4.3 Ω", "limit_eased"), ("<4.5 Ω", "limit_eased"), ("4 Ω", "closed")],
)
def test_a_reading_must_meet_the_old_limit(reading, expected):
    # Clause 6.9 allows 4 Ω, and 5 Ω in soil above 1000 Ω·m.
    old = station(set={"station.soil_resistivity": 900, "earth-office.resistance": "4.6 Ω"})
    changes = {"station.soil_resistivity": 1400, "earth-office.resistance": reading}
    assert fate(step(old, set=changes), EARTH) == expected


@pytest.mark.parametrize(
    "fault", [{"t-f2.section": "12×4 mm"}, {"room-bar.section": "24×2 mm"}, {"p-main.pen_re_earthed": False}]
)
def test_other_checks_on_the_same_field_raise_no_doubt(fault):
    assert sizes(compare(judged(station(set=fault)), judged(station()))) == {"closed": 1}


def test_dropping_a_declared_value_closes_nothing():
    old, id = station(set={"station.declared_grade": 2}), "qxt2-5.2-declared-grade:qingshan"
    assert fate(step(old, unset=["station.declared_grade"]), id) == "blanked"
    assert fate(step(old, set={"station.declared_grade": 1}), id) == "closed"


def test_a_box_that_shrinks_to_a_point_is_not_protected_by_that():
    old = station(set={"beacon.size": "30×30×1 m"})
    assert fate(step(old, unset=["beacon.size"]), "qxt2-7.2-protected-zone:beacon") == "blanked"


def test_a_station_finding_that_passes_once_a_row_is_deleted_is_not_closed():
    old = station(add={"rods": [{"like": "rod-nw", "id": "odd", "x": -5, "y": 6.5}]})
    assert fate(step(old, remove=["odd"]), "qxt2-6.4-even-spacing:qingshan") == "removed"


def test_a_thing_that_was_lacking():
    old = judged(station(remove=["entry-hood"]))

    def now(**changes):
        return compare(old, judged(station(**changes)))

    assert fate(now(), f"{HOOD}:entry-hood") == "closed"
    assert fate(now(set={"entry-hood.thickness": "1 mm"}), f"{HOOD}:entry-hood") == "open"
    assert fate(now(unset=["entry-hood.thickness"]), f"{HOOD}:entry-hood") == "undecided"
    assert fate(now(remove=["entry-hood"]), HOOD) == "open"
    relabelled = compare(judged(station(set={"entry-hood.kind": "other"})), judged(station()))
    assert fate(relabelled, f"{HOOD}:entry-hood") == "reclassified"


def test_relabelling_another_thing_is_no_work():
    old = station(set={"earth-ring.kind": "artificial"})
    assert fate(step(old, set={"earth-ring.kind": "ring"}), "qxt2-6.9-ring:tower") == "no_work"


def test_a_changed_parameter_closes_nothing_that_rests_on_it(tmp_path):
    (tmp_path / "pack.yaml").write_text("format: 1\noverrides: {high_voltage_drop_share: 0.05}\n")
    comparison = compare(faulty(), judged(station(FAULTY, set={"b-bar-2.section": "16 mm²"}), tmp_path))
    assert fate(comparison, "qxt2-11.7-effective-up:spd-switch") == "rule_changed"
    assert fate(comparison, BAR) == "closed"
    assert "other_rules" in cautions(comparison)


def _erasures():
    rows = [row for name, each in station(FAULTY).tables.items() if not tables()[name].single for row in each]
    named = {
        id for each in faulty()["findings"] if "read" in each for id in (*each["subjects"], *each["read"])
    }
    near = [
        row for row in rows if named & {row.id, *(getattr(value, "id", "") for value in row.values.values())}
    ]
    blanks = [
        (row.id, name) for row in near for name in row.values if not tables()[row.table].fields[name].required
    ]
    return st.tuples(
        *(
            st.lists(st.sampled_from(each), max_size=4, unique=True)
            for each in ([row.id for row in near], blanks)
        )
    )


@settings(max_examples=15)
@given(st.deferred(_erasures))
def test_erasing_never_closes_a_breach_even_beside_real_work(erasures):
    removed, blanked = erasures
    changes = {"station.date": datetime.date(2027, 3, 23).isoformat(), "office.down_conductors": 6}
    new = amend(station(FAULTY, set=changes, unset=blanked), remove=removed)
    comparison = compare(faulty(), judged(new))
    assert comparison["closed"] == []
    assert len(comparison["open"]) + len(comparison["unverified"]) == FAULTS


@pytest.mark.parametrize(
    ("before", "after", "shares"),
    [
        (3, 4, [0.5]),
        (3, 3.99, []),
        (3, 5, [1.0]),
        (4.9, 4.9, []),
        (5, 5, []),
        (4.8, 3, []),
        (3, 5.1, []),
        (6, 4.9, []),
        ("<3", 4.9, []),
    ],
)
def test_drift_is_the_share_of_the_headroom_to_5_ohms(before, after, shares):
    comparison = step(
        station(set={"earth-office.resistance": before}), set={"earth-office.resistance": after}
    )
    assert [each["share"] for each in comparison["drifting"]] == shares


def test_drift_toward_a_lower_limit():
    [drift] = step(station(set={"transmitter.wall_distance": 2}), set={"transmitter.wall_distance": 1.2})[
        "drifting"
    ]
    assert (drift["before"], drift["after"], drift["limit"], drift["share"]) == (2, 1.2, 1, 0.8)


def test_the_languages_of_the_results_change_no_fate():
    changes = {"remove": ["b-water"], "set": {"b-bar-2.section": "16 mm²", "earth-tower.resistance": 4.9}}
    with language("en"):
        comparison = compare(faulty(), judged(station(FAULTY, **changes)))
    assert (fate(comparison, BAR), fate(comparison, ISLANDS)) == ("closed", "disconnected")
    assert [each["id"] for each in comparison["drifting"]] == ["qxt2-6.9-resistance:earth-tower"]
    assert all(each["title"].isascii() for each in comparison["closed"] + comparison["unverified"])
    assert "other_language" in cautions(comparison)
