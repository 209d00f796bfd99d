"""The yearly tests on stations: what is asked of whom, and what a doubtful instrument leaves decided."""

import pytest
from tests.stations import CONFORMANCE, result

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.forms import blank_form, carried_form
from lpsaudit.inventory.load import load_inventory, parse_inventory

COMPLIANT = INVENTORIES / "compliant.yaml"


def open_findings(document):
    return {
        each["id"]: each["status"]
        for each in document["findings"]
        if each["status"] in ("fail", "warn", "unknown")
    }


def missing(document):
    return {(gap["table"], gap["field"]) for each in document["findings"] for gap in each["missing"]}


def test_a_stored_record_is_asked_nothing_and_gains_no_finding():
    document = result()
    assert [pack["id"] for pack in document["rules"]] == ["qxt2"]
    assert document["verdict"] == "compliant"


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"set": {"earth-ring.depth": "0.3 m"}}, {"yearly-4.1-electrode-depth:earth-ring": "fail"}),
        ({"add": {"test_points": [{"id": "1", "resistance": "9"}]}}, {"yearly-6.9-resistance:1": "warn"}),
        (
            {"add": {"spd_poles": [{"id": "p", "spd": "spd-rda", "leakage": "0.05mA"}]}},
            {"yearly-13.2-leakage:p": "warn"},
        ),
        ({"add": {"spd_poles": [{"id": "p", "spd": "spd-rda", "leakage": "5uA", "insulation": "2 GΩ"}]}}, {}),
        (
            {"add": {"conductors": [{"id": "c", "kind": "避雷带", "corrosion": "严重锈蚀"}]}},
            {"yearly-13.2-corrosion:c": "warn"},
        ),
    ],
)
def test_an_entry_decides_without_opting_in_and_nothing_else_is_asked(changes, found):
    assert open_findings(result(**changes)) == found


def test_opting_in_asks_for_each_kind_of_entry():
    asked = missing(result(set={"station.standards": ["yearly_tests"]}, unset=["b-rod-ne.resistance"]))
    assert asked >= {
        *((table, None) for table in ("conductors", "test_points", "spd_poles", "instruments")),
        *(("power_spds", field) for field in ("model", "state", "backup_state")),
        *(("signal_spds", field) for field in ("model", "state")),
        ("electrodes", "depth"),
        ("rods", "strike_count"),
        ("bonds", "resistance"),
    }


def test_a_design_is_asked_for_particulars_but_for_no_reading():
    document = result(set={"station.standards": ["yearly_tests"], "station.stage": "design"})
    assert missing(document) == {("conductors", None), ("electrodes", "depth")}


@pytest.mark.parametrize("file", ["new.xlsx", "new.yaml"])
def test_next_years_form_keeps_the_rows_and_blanks_their_readings(file):
    new = parse_inventory(carried_form(load_inventory(COMPLIANT), file), file, None).by_id
    assert set(new["spd-radar-L1"].values) == {"id", "spd", "pole"}
    assert set(new["earth-point-1"].values) == {"id", "name", "electrode"}
    assert not {"corrosion", "strike_count", "state", "backup_state"} & {
        field for row in new.values() for field in row.values
    }
    assert (new["spd-radar"].values["model"], new["qingshan"].values["standards"]) == (
        "示例-T2",
        ("yearly_tests",),
    )


def test_a_new_yaml_form_opts_in():
    text = blank_form("new.yaml").replace(b"\n  id: ", b"\n  id: s", 1)
    assert parse_inventory(text, "new.yaml", None).station.values["standards"] == ("yearly_tests",)


def test_an_example_may_leave_the_spds_unsurveyed_although_poles_refer_to_them():
    assert ("power_spds", None) in missing(result(base=COMPLIANT, unset=["power_spds"]))


def test_a_lapsed_instrument_leaves_the_readings_of_others_decided():
    changes = {
        "spd-tester.valid_until": "2026-03-17",
        "spd-rda-L.leakage": "90",
        "earth-office.resistance": "9",
    }
    found = open_findings(result(base=COMPLIANT, set=changes))
    assert found["yearly-13.2-leakage:spd-rda-L"] == found["yearly-13.2-leakage:spd-rda-N"] == "unknown"
    assert found["qxt2-6.9-resistance:earth-office"] == "warn"


def test_an_instrument_that_names_no_readings_casts_doubt_on_all():
    found = open_findings(
        result(base=CONFORMANCE / "small.yaml", set={"bond-tester.valid_until": "2026-04-09"})
    )
    assert found["qxt2-6.9-resistance:earth"] == found["qxt2-13.2-calibration:bond-tester"] == "unknown"


def test_a_reading_beyond_the_range_is_in_doubt_but_still_misses_the_limit():
    found = open_findings(result(base=COMPLIANT, set={"earth-office.resistance": "2500 Ω"}))
    assert found["qxt2-6.9-meter-range:earth-office"] == "unknown"
    assert found["qxt2-6.9-resistance:earth-office"] == "warn"


@pytest.mark.parametrize(
    ("name", "instrument", "clause"), [("x_band", "theodolite", "5.1"), ("wind_profiler", "analyser", "4.2")]
)
def test_a_site_is_not_cleared_by_a_lapsed_instrument(name, instrument, clause):
    document = result(base=INVENTORIES / f"{name}.yaml", set={f"{instrument}.valid_until": "2026-03-01"})
    assert document["verdict"] == "incomplete"
    assert any(each["clause"] == clause and each["doubts"] for each in document["findings"])
