import hashlib
import json
import sys

import docx
import pytest
from openpyxl import Workbook
from tests.standards.lightning_days.support import ANNEX_B, AT, HEADER, OBSERVED, STROKES, noon, row, write

GIVEN = (*AT, "--radius", 9)


@pytest.mark.parametrize(
    ("code", "phrases"),
    [
        ("zh", ["观测半径为 9 km", "62 d", "|t| = 0.847", "1.734", "北京时"]),
        ("en", ["radius is 9 km", "Beijing time"]),
    ],
)
def test_text_and_report(cli, tmp_path, code, phrases):
    done = cli("lightning-days", STROKES, *ANNEX_B, "--out", tmp_path, "--lang", code)
    page = (tmp_path / "lightning.html").read_text("utf-8")
    assert all(phrase in done.out and phrase in page for phrase in phrases)
    assert page.count("<svg") == 2


def test_the_word_copy_can_be_signed(cli, tmp_path):
    cli("lightning-days", STROKES, *GIVEN, "--out", tmp_path)
    tables = docx.Document(str(tmp_path / "lightning.docx")).tables
    text = " ".join(cell.text for table in tables for line in table.rows for cell in line.cells)
    stored = (tmp_path / "lightning.json").read_bytes()
    hashes = [hashlib.sha256(data).hexdigest() for data in (stored, STROKES.read_bytes())]
    assert all(phrase in text for phrase in [*hashes, json.loads(stored)["date"], "计算人", "签发人", "盖章"])


def test_a_report_is_replaced_only_by_force(cli, refused, tmp_path):
    stored = write(tmp_path / "lightning.json", ["mine"])
    assert "--force" in refused(STROKES, *GIVEN, "--out", tmp_path)
    assert (stored.read_text(), list(tmp_path.iterdir())) == ("mine\n", [stored])
    assert cli("lightning-days", STROKES, *GIVEN, "--out", tmp_path, "--force").status == 0


def test_a_list_of_stations_is_calibrated_each_by_its_own_observations(cli, result_of, tmp_path):
    stations = write(
        tmp_path / "t.csv", ["区站号,站名,纬度,经度", "058,甲,27°57′N,东经116°21′", "9,乙,28,116.4"], "gbk"
    )
    book = Workbook()
    book.active.append(["站号", "年份", "雷暴日（d）"])
    for line in OBSERVED.read_text("utf-8").split()[1:]:
        book.active.append(["058", *map(int, line.split(","))])
    book.save(tmp_path / "o.xlsx")
    options = (STROKES, "--stations", stations, "--observed", tmp_path / "o.xlsx", "--base-year", 2013)
    first, second = result_of(*options, status=3)["stations"]
    assert first["station"] == {"id": "058", "name": "甲", "latitude": 27.95, "longitude": 116.35}
    assert (first["radius_km"], first["days"]["2023"], second["status"]) == (9, 44, "conditions_not_met")
    assert "9 乙：4.3" in cli("lightning-days", *options).out


def test_a_station_id_steers_no_path_and_stays_text(cli, tmp_path):
    ids = ["../../x", "A1", "a1", "<script>{{7*7}}"]
    stations = write(tmp_path / "t.csv", ["id,lat,lon", *(f"{each},27.95,116.35" for each in ids)])
    strokes, out = write(tmp_path / "s.csv", [HEADER, row(noon(2020, 1))]), tmp_path / "deep" / "out"
    assert cli("lightning-days", strokes, "--stations", stations, "--radius", 9, "--out", out).status == 0
    written = set(tmp_path.rglob("[!.]*.*")) - {stations, strokes}
    assert {path.parent for path in written} == {out}
    assert len({path.name.lower() for path in written}) == 3 * len(ids) + 1
    index = (out / "index.html").read_text("utf-8")
    assert 'href="lightning-a1.html"' in index
    assert "&lt;script&gt;{{7*7}}" in index


def test_a_terminal_shows_progress(cli, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("TERM", "xterm")
    assert cli("lightning-days", STROKES, *GIVEN).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "100%" in cli("lightning-days", STROKES, *GIVEN).err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--radius", 9), "--at LAT,LON"),
        (AT, "--observed and --base-year"),
        ((*ANNEX_B, "--radius", 9), "skips the calibration"),
        ((*AT, "--radius", "nan"), "above 0"),
        ((*ANNEX_B, "--max-radius", 0), "above 0"),
        (("--at", "116.35,27.95", "--radius", 9), "swapped"),
        (("--at", "27.95", "--radius", 9), "LAT,LON"),
        (("--at", "nan,116", "--radius", 9), "out of range"),
        (("--at", "north,116", "--radius", 9), "not a latitude"),
        ((*GIVEN, "--timezone", "Mars"), "time zone"),
        ((*GIVEN, "--set", "latice=square"), "Did you mean “lattice”"),
        ((*GIVEN, "--set", "lattice=round"), "square, hexagonal"),
        ((*GIVEN, "--set", "max_gap_days=1.5"), "whole number"),
        ((*GIVEN, "--density-radius", "nan"), "number from 1 to 50"),
        ((*GIVEN, "--complete-years", "2010-2004"), "2004-2013,2016"),
        ((*GIVEN, "--complete-years", 2010, "--incomplete-years", 2010), "in both"),
        ((*GIVEN, "absent.csv"), "absent.csv: There is no such file"),
    ],
)
def test_unusable_options(refused, options, cause):
    assert cause in refused(STROKES, *options)


@pytest.mark.parametrize(
    ("option", "lines", "cause"),
    [
        ("--observed", ["year,days", "2004,4.5"], "f.txt:2: The thunderstorm days “4.5”"),
        ("--observed", ["year,days", "2004,367"], "from 0 to 366"),
        ("--observed", ["year,days", "2004,4", "2004,5"], "f.txt:3: 2004 is given twice"),
        ("--observed", ["year,days", "total,5"], "not a year"),
        ("--observed", ["id,year,days", "a,2004,4", "b,2005,5"], "several stations"),
        ("--observed", ["year,rain"], "needs these columns"),
        ("--observed", ["year,days"], "no data"),
        ("--stations", ["id,lat,lon", "a,28,116", "a,28,117"], "f.txt:3: The id “a” is empty or repeated"),
        ("--stations", ["id,note,lat,lon", 'a,"two', 'lines",28,116', "b,,28,"], "f.txt:4: “” is not"),
        ("--stations", ["id,lat,lon", "a,116,28"], "f.txt:2: Latitude 116 and longitude 28"),
        ("--columns", ["columns:", "  latitud: Y"], "f.txt:2: “latitud” is not known here. Did you mean"),
        ("--columns", ["methods: {5: many}"], "whole number"),
        ("--columns", ["columns: [a]"], "malformed"),
        ("--columns", ["columns: {stations: Sensors}"], "no column for Sensors"),
    ],
)
def test_unusable_small_files(refused, tmp_path, option, lines, cause):
    others = {"--observed": (*AT, "--base-year", 2013), "--stations": ("--radius", 9), "--columns": GIVEN}
    assert cause in refused(STROKES, option, write(tmp_path / "f.txt", lines), *others[option])


@pytest.mark.parametrize(("stations", "shown"), [(4, "≥2"), (2, "—")])
def test_a_list_of_stations_shows_the_days_of_a_partial_year_as_a_least(cli, tmp_path, stations, shown):
    strokes = write(
        tmp_path / "s.csv", [HEADER, *(row(noon(2020, day), stations=stations) for day in (1, 2))]
    )
    places = write(tmp_path / "p.csv", ["id,lat,lon", "here,27.95,116.35"])
    out = cli("lightning-days", strokes, "--stations", places, "--radius", 10).out
    assert next(line for line in out.splitlines() if line.startswith("here")).split()[3] == shown


@pytest.mark.parametrize("word", ["未测", "/", "N/A", "不详", "缺测", "999999"])
def test_a_year_that_says_no_value_was_not_observed(result_of, tmp_path, word):
    observed = write(tmp_path / "o.csv", ["year,days", "2011,38", f"2012,{word}", "2013,41"])
    result = result_of(STROKES, *AT, "--observed", observed, "--base-year", 2013, status=3)
    assert result["calibration"]["observed"] == {"2011": 38, "2013": 41}


@pytest.mark.parametrize(
    ("days", "hidden", "cause"), [("=20+21", False, "B2: The formula =20+21"), (41, True, "Row 2 is hidden")]
)
def test_a_workbook_of_observations_is_refused_as_an_inventory_is(refused, tmp_path, days, hidden, cause):
    book = Workbook()
    book.active.append(["year", "days"])
    book.active.append([2013, days])
    book.active.row_dimensions[2].hidden = hidden
    book.save(tmp_path / "o.xlsx")
    assert cause in refused(STROKES, *AT, "--observed", tmp_path / "o.xlsx", "--base-year", 2013)


def test_an_old_workbook_of_strokes_is_refused_as_an_inventory_is(refused, tmp_path):
    (path := tmp_path / "s.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    assert "This is .xls" in refused(path, *GIVEN)
