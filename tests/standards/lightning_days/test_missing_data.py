"""Leaving data out never earns a more lenient grade."""

import json
import random
from datetime import datetime, timedelta
from typing import NamedTuple

import pytest
from tests.standards.lightning_days.support import AT, CASES, HEADER, network, row, write
from tests.stations import station

import lpsaudit
from lpsaudit.inventory.dump import dump_yaml

YEARS = (2021, 2022, 2023)
NORTH = ("--at", "40,116.5", "--radius", 9, "--complete-years", "2021-2022")
IN_THE_NORTH = {"latitude": "40", "longitude": "116.5", "lightning_basis": "days"}


class Stroke(NamedTuple):
    time: datetime
    km: float
    bearing: float


@pytest.fixture(scope="module")
def strokes():
    """3.5 flashes per km² and year within 16 km, from March to September: grade 2."""
    chance = random.Random(1)
    return [
        Stroke(
            datetime(year, 3, 1) + timedelta(days=chance.randrange(213), seconds=chance.randrange(70_000)),
            16 * chance.random() ** 0.5,
            chance.uniform(0, 360),
        )
        for year in YEARS
        for _ in range(2815)
    ]


@pytest.fixture
def graded(tmp_path):
    """The grade of a station that names the result, and its finding on the grade as text."""

    def run(result, **fields):
        write(tmp_path / "result.json", [json.dumps(result)])
        fields = {"latitude": "27.95", "terrain": "ordinary", "high_mountain": False, **fields}
        changes = {f"station.{name}": value for name, value in fields.items()}
        changes["station.lightning_result"] = "result.json"
        path = tmp_path / "station.yaml"
        path.write_bytes(dump_yaml(station(set=changes, unset=["station.thunderstorm_days"])))
        audit = lpsaudit.audit(path, lang="en").to_dict()
        (finding,) = (each for each in audit["findings"] if each["rule"] == "qxt2-5.2-grade")
        assert finding["status"] == ("pass" if audit["grade"] else "unknown")
        assert bool(finding.get("doubts")) == (audit["grade"] is None)
        return audit["grade"], json.dumps(finding, ensure_ascii=False)

    return run


def rows_of(strokes):
    return [*network(*YEARS), *(row(*stroke) for stroke in strokes)]


def test_whole_data_gives_its_grade(counted, graded, strokes):
    result = counted(rows_of(strokes))
    assert (result["cautions"], graded(result)[0]) == ([], 2)


@pytest.mark.parametrize(
    ("is_left_out", "cause"),
    [
        (lambda stroke: stroke.time.month in (6, 7), "has no stroke near the station"),
        (lambda stroke: stroke.bearing < 100, "one side of the circle"),
        (lambda stroke: stroke.bearing < 185 and stroke.time.year == 2022, "one side of the circle"),
        (lambda stroke: stroke.km < 7.9, "far sparser"),
        (lambda stroke: stroke.time.year == 2023, "some year has no stroke"),
    ],
)
def test_strokes_left_out_near_the_station(counted, graded, strokes, is_left_out, cause):
    grade, finding = graded(counted(rows_of(stroke for stroke in strokes if not is_left_out(stroke))))
    assert (grade, cause in finding) == (None, True)


@pytest.mark.parametrize(
    ("prefixes", "options", "cause"),
    [
        (("2022-07",), ("--complete-years", 2022), "2022-07-01 to 2022-07-31"),
        (("2022-07",), ("--set", "max_gap_days=365", "--set", "gap_chance=0"), "2022-07-01 to 2022-07-31"),
        (("2022",), (), "lacks 2022"),
        (("2021", "2022"), (), "fewer than 2 complete years"),
        ((), ("--incomplete-years", 2022), "lacks 2022"),
        ((), ("--set", "flash_interval_s=10"), "flash_interval_s"),
    ],
)
def test_months_and_years_left_out(counted, graded, strokes, prefixes, options, cause):
    grade, finding = graded(
        counted([each for each in rows_of(strokes) if not each.startswith(prefixes)], *options)
    )
    assert (grade, cause in finding) == (None, True)


def test_a_month_thinned_to_a_stroke_a_day(counted, graded):
    rows = [each for each in network(*YEARS) for _ in range(1 if each.startswith("2022-07") else 25)]
    assert (
        "far fewer strokes" in graded(counted([*rows, *(row(f"{year}-01-05 12:00:00") for year in YEARS)]))[1]
    )


def test_a_stormy_year_left_out_at_the_end(counted, graded, strokes):
    quiet = [stroke for number, stroke in enumerate(strokes) if stroke.time.year == 2023 or number % 5]
    grade, finding = graded(counted(rows_of(quiet), "--incomplete-years", 2023))
    assert (grade, "2023, left out, had more lightning" in finding) == (None, True)


def test_a_partial_last_year_is_named_and_leaves_the_grade(counted, graded, strokes):
    grade, finding = graded(counted([each for each in rows_of(strokes) if each < "2023-05"]))
    assert (grade, "left out of the mean: 2023" in finding) == (2, True)


def test_cloud_flags_read_the_wrong_way_round(counted, graded, strokes, tmp_path):
    column_map = write(tmp_path / "map.yaml", ["cloud_values: [0]"])
    result = counted(
        [f"{each},0" for each in rows_of(strokes)], "--columns", column_map, header=f"{HEADER},类型"
    )
    assert "flagged as cloud" in graded(result)[1]


@pytest.mark.parametrize(
    ("options", "cause"), [((1,), "below 7 km"), ((9, "--timezone", "utc"), "usual zone")]
)
def test_days_from_a_small_radius_or_another_zone(result_of, graded, strokes, tmp_path, options, cause):
    path = write(tmp_path / "s.csv", [HEADER, *rows_of(strokes[::8])])
    grade, finding = graded(result_of(path, *AT, "--radius", *options), lightning_basis="days")
    assert (grade in (None, 1), cause in finding) == (True, True)


def test_a_missing_july_is_named_in_every_output(cli, result_of, graded, tmp_path):
    path, out = CASES / "north-no-july.csv", tmp_path / "out"
    printed = cli("lightning-days", path, *NORTH, "--out", out).out
    grade, finding = graded(result_of(path, *NORTH), **IN_THE_NORTH)
    outputs = [
        printed,
        finding,
        *((out / f"lightning.{kind}").read_text("utf-8") for kind in ("html", "json")),
    ]
    assert grade is None
    assert all("2021-07-01" in text and "2022-07-31" in text for text in outputs)


def test_a_silent_northern_winter_is_believed_unless_the_result_is_too_old_to_tell(
    result_of, graded, tmp_path
):
    lines = (CASES / "north-no-july.csv").read_text("utf-8").splitlines()
    july = [line.replace("-08-", "-07-") for line in lines if line[4:8] == "-08-"]
    july += [f"{year}-07-{day} 16:00:00,40.01,116.51,4" for year in (2021, 2022) for day in range(10, 25)]
    result = result_of(write(tmp_path / "s.csv", [*lines, *july]), *NORTH)
    assert graded(result, **IN_THE_NORTH)[0] == 2
    del result["activity"]
    assert graded(result, **IN_THE_NORTH)[0] is None
