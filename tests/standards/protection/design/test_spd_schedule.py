"""Expected values are those of QX/T 2-2016, 10.5 and 11.4 to 11.13, with tables 2 and D.1."""

import io
import json

import openpyxl
import pytest
from tests.stations import station

from lpsaudit.core.i18n import language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.documents.excel import excel_bytes
from lpsaudit.standards.protection.design.spd_result import spd_schedule_result
from lpsaudit.standards.protection.design.spd_schedule import design_spds
from lpsaudit.standards.protection.report.spd_schedule import spd_schedule_document
from lpsaudit.standards.rulebook import load_rules

SMALL, COMPLIANT = INVENTORIES / "small.yaml", INVENTORIES / "compliant.yaml"


def schedule(*folders, base=SMALL, **changes):
    with language("en"):
        return spd_schedule_result(design_spds(station(base, **changes), load_rules(folders)))


def by_place(document, table="power_spds"):
    return {spd["at"]["id"]: spd for spd in document["spds"] if spd["table"] == table}


def texts(spd, *names):
    return [spd["specification"][name]["text"] for name in names]


@pytest.mark.parametrize("voltage", ["10 kV", "380 V"])
@pytest.mark.parametrize(
    ("density", "clause", "i_imp", "i_n"), [(9, "11.4", 25, 40), (5, "11.5", 20, 20), (2, "11.6", 12.5, 20)]
)
def test_ratings_follow_the_grade(voltage, density, clause, i_imp, i_n):
    spds = by_place(schedule(set={"station.flash_density": str(density), "supply.voltage": voltage}))
    main, equipment = spds["p-main"], spds["processor"]
    assert texts(main, "test_class", "i_imp", "u_p") == ["T1", f"≥ {i_imp} kA", "≤ 2.5 kV"]
    assert (main["level"], main["asked_by"][0]["clause"]) == ("shall", clause)
    for panel in (spds["p-radar"], spds["p-hvac"]):
        assert texts(panel, "test_class", "i_n", "u_p") == ["T2", f"≥ {i_n} kA", "≤ 1.66 kV"]  # 2 kV / 1.2
        assert (panel["level"], panel["specification"]["i_n"]["level"]) == ("shall", "should")
    assert texts(equipment, "test_class", "i_n", "u_p") == ["T3", "≥ 5 kA", "≤ 1 kV"]
    assert [
        texts(spds[id], "u_c", "lead_length", "lead_section") for id in ("p-main", "p-radar", "processor")
    ] == [["≥ 253 V AC", "≤ 0.5 m", f"≥ {area} mm²"] for area in (6, 2.5, 1.5)]


@pytest.mark.parametrize(("system", "modes"), [("TN-S", ["L-PE", "N-PE"]), ("TN-C-S", ["L-PE"])])
def test_the_neutral_needs_no_spd_where_the_pen_splits(system, modes):
    main = by_place(schedule(set={"p-main.system": system}))["p-main"]
    assert main["specification"]["modes"]["value"] == modes


def test_a_whole_station_whatever_spds_it_has():
    document = schedule(base=INVENTORIES / "faulty.yaml")
    spds = by_place(document)
    assert {id: spd["level"] for id, spd in spds.items()} == {
        **dict.fromkeys(
            ["p-transformer", "p-main", "p-radar", "p-hvac", "rda", "rpg", "switch", "cctv"], "shall"
        ),
        **dict.fromkeys(["p-cabinet", "p-stairs"], "should"),
    }
    assert texts(spds["p-transformer"], "i_imp", "modes") == ["≥ 25 kA", "e.g. L-PEN"]
    assert texts(spds["p-cabinet"], "i_n", "u_p") == ["≥ 10 kA", "≤ 1 kV"]
    signal = by_place(document, "signal_spds")
    assert texts(signal["pedestal"], "i_n", "u_c") == ["≥ 5 kA", "> 220 V AC"]
    assert texts(signal["mdf"], "category", "lead_section") == ["D1", "≥ 1.2 mm²"]
    assert (document["verdict"], document["findings"]) == ("compliant", [])
    assert schedule(base=COMPLIANT, unset=["power_spds", "signal_spds"])["spds"] == document["spds"]


def test_a_short_feeder_is_not_lengthened_but_told():
    document = schedule(
        base=COMPLIANT,
        set={"f-rpg.length": "2 m"},
        unset=["cables", "signal_spds", "clearances"],
        remove=["b-fibre"],
    )
    (breach,) = [each for each in document["findings"] if each["status"] == "fail"]
    assert breach["id"] == "qxt2-11.11-coordination:p-radar>rpg"
    assert "decoupler" in breach["fix"]
    assert "rpg" in by_place(document)
    assert document["verdict"] == "non_compliant"


def test_what_hangs_on_missing_data_is_undecided():
    document = schedule(unset=["supply.phase_voltage", "station.altitude"])
    assert {tuple(spd["undecided"]) for spd in by_place(document).values()} == {("u_c",)}
    assert {(gap["table"], gap["field"]) for each in document["findings"] for gap in each["missing"]} == {
        ("supply", "phase_voltage"),
        ("station", "altitude"),
    }
    assert document["verdict"] == "incomplete"


def test_without_feeders_the_spds_are_still_listed():
    document = schedule(unset=["feeders"])
    assert texts(by_place(document)["processor"], "test_class", "u_p") == ["T3", "≤ 1 kV"]
    assert {gap["table"] for each in document["findings"] for gap in each["missing"]} == {"feeders"}


def test_a_panel_that_lets_power_into_the_room_gets_a_t2_whatever_its_role():
    panel = {"id": "inlet", "role": "other", "location": "room", "system": "TN-S"}
    added = {"panels": [panel], "feeders": [{"like": "f-radar", "id": "f-inlet", "to": "inlet"}]}
    spd = by_place(schedule(add=added, set={"f-transmitter.from": "inlet"}))["inlet"]
    assert (spd["level"], *texts(spd, "test_class", "i_n")) == ("shall", "T2", "≥ 20 kA")


def test_a_generator_and_a_ups_get_no_spd():
    added = {
        "panels": [{"id": "generator", "role": "generator", "location": "house", "system": "TN-S"}],
        "equipment": [{"id": "ups", "role": "ups", "location": "room"}],
        "feeders": [
            {"like": "f-radar", "id": "standby", "from": "generator", "to": "p-main"},
            {"like": "f-processor", "id": "in", "to": "ups"},
            {"like": "f-processor", "id": "out", "from": "ups", "to": "p-radar"},
        ],
    }
    assert schedule(add=added)["spds"] == schedule()["spds"]


def test_an_added_pack_changes_ratings_columns_and_places(pack):
    local = pack(("power_spds(test_class: T2)", "i_max >= 3 * i_n"), ("antenna_mounts", "exists(spds)"))
    spds = by_place(schedule(local))
    assert texts(spds["p-radar"], "i_max") == ["≥ 60 kA"]
    assert spds["pedestal"]["asked_by"][0]["standard"] == "DB 1-2026"


def test_a_name_stays_text_in_the_workbook():
    document = spd_schedule_document(schedule(set={"p-main.name": "=1+1"}), for_screen=False)
    book = openpyxl.load_workbook(io.BytesIO(excel_bytes(document)))
    (cell,) = [cell for cell in book.worksheets[0]["A"] if "p-main" in str(cell.value)]
    assert (cell.value, cell.data_type) == ("=1+1 (p-main)", "s")


def test_the_command_prints_and_writes(cli, tmp_path):
    out = tmp_path / "spds.xlsx"
    run = cli("design", "spds", SMALL, "--out", out)
    assert run.status == 0
    assert "≥ 12.5 kA" in run.out
    assert "≥ 12.5 kA" in [cell.value for row in openpyxl.load_workbook(out).worksheets[0] for cell in row]
    out.write_bytes(b"mine")
    assert cli("design", "spds", SMALL, "--out", out).status == 2
    assert out.read_bytes() == b"mine"
    run = cli("design", "spds", SMALL, "--out", out, "--force", "--format", "json")
    assert json.loads(run.out)["grade"] == 3
    assert out.read_bytes().startswith(b"PK")


def test_the_command_refuses(cli, tmp_path):
    record = tmp_path / "station.xlsx"
    record.write_bytes(b"mine")
    for arguments, cause in [
        ([SMALL, "--out", tmp_path / "spds.csv"], ".xlsx"),
        ([record, "--out", record, "--force"], "inventory itself"),
        ([INVENTORIES / "x_band.yaml"], "asks for SPDs"),
    ]:
        run = cli("design", "spds", *arguments, "--lang", "en")
        assert (run.status, cause in run.err) == (2, True)
    assert record.read_bytes() == b"mine"
