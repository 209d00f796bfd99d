import math
import random
from collections import Counter
from datetime import datetime, timedelta

import pytest
from pyproj import Geod
from tests.standards.lightning_days.support import AT, HEADER, codes, dropped, network, noon, row, write

from lpsaudit.standards.lightning_days.readers.formats import text


@pytest.mark.parametrize(
    ("time", "options", "day"),
    [
        ("2020-07-01 19:59:59.999", (), "2020-07-01"),
        ("2020-07-01 20:00:00", (), "2020-07-01"),
        ("2020-07-01 20:00:00", ("--set", "boundary_stroke=later"), "2020-07-02"),
        ("2020-07-01 20:00:00.001", (), "2020-07-02"),
        ("2020-12-31 20:30:00", (), "2021-01-01"),
        ("2020-07-01 12:00:01", ("--timezone", "utc"), "2020-07-02"),
    ],
)
def test_the_day_ends_at_20_beijing_time(counted, time, options, day):
    result = counted([row(time)], *options)
    assert (result["strokes_by_day"], result["days"]) == ({day: 1}, {day[:4]: 1})


@pytest.mark.parametrize("origin", [(27.95, 116.35), (53.4, 122.3), (-17.5, 179.99), (0.01, -180)])
@pytest.mark.parametrize("radius", [7.5, 200])
def test_the_circle_is_geodesic_to_the_centimetre(result_of, tmp_path, origin, radius):
    rows = [row(noon(2020, n), radius + (n % 2 - 0.5) * 2e-5, n * 7.3, origin=origin) for n in range(100)]
    path = write(tmp_path / "s.csv", [HEADER, *rows])
    result = result_of(path, f"--at={origin[0]},{origin[1]}", "--radius", radius)
    assert list(result["strokes_by_day"]) == [str(noon(2020, n).date()) for n in range(0, 100, 2)]


def test_many_stations_and_blocks_agree_with_a_plain_count(result_of, tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_BYTES", 9000)
    chance = random.Random(6)
    strokes = [
        (
            datetime(2019, 1, 1) + timedelta(seconds=chance.randrange(3 * 365 * 86400)),
            round(chance.uniform(27.5, 28.5), 4),
            round(chance.uniform(116, 117), 4),
            chance.randint(2, 5),
        )
        for _ in range(3000)
    ]
    rows = [f"{time},{lat},{lon},0,{count}" for time, lat, lon, count in strokes + strokes[:500]]
    stations = {"a": (27.95, 116.35), "b": (28.1, 116.5), "c": (28.49, 116.99)}
    table = write(
        tmp_path / "t.csv",
        ["站号,纬度,经度", *(f"{key},{lat},{lon}" for key, (lat, lon) in stations.items())],
    )
    results = result_of(write(tmp_path / "s.csv", [HEADER, *rows]), "--stations", table, "--radius", 20)
    geod = Geod(ellps="WGS84")
    for result, (north, east) in zip(results["stations"], stations.values(), strict=True):
        near = [
            time for time, lat, lon, n in strokes if n >= 3 and geod.inv(east, north, lon, lat)[2] <= 20_000
        ]
        assert result["strokes_by_day"] == Counter(
            str((time + timedelta(seconds=14399)).date()) for time in near
        )
        assert result["strokes"]["used"] == len(near) > 30


def test_overlapping_files_count_nothing_twice(result_of, tmp_path):
    rows = [row(noon(2020, day)) for day in range(6)]
    first = write(tmp_path / "a.csv", [HEADER, *rows[:4]])
    write(tmp_path / "deep" / "b.csv", [HEADER, *rows[2:], row(noon(2020, 5), 2)], "gbk")
    result = result_of(tmp_path, first, *AT, "--radius", 10)
    assert (result["strokes"]["used"], dropped(result)) == (7, {"duplicate": 2})
    assert result["density"]["flashes"] == {"2020": 6}


@pytest.mark.parametrize(
    ("strokes", "flashes"),
    [
        ([(0, 1), (0.5, 1), (1, 1)], 1),
        ([(0, 1), (0.501, 1)], 2),
        ([(0, 1), (0.4, 1), (0.8, 1), (1.2, 1)], 2),
        ([(0, 5), (0.1, -4.99)], 1),
        ([(0, 5), (0.1, -5.01)], 2),
        ([(0, 6), (0.1, -6), (0.2, 6), (0.3, -6)], 2),
        ([(0, 9), (0.1, 7)], 0),
        ([(0, 7), (0.1, 9)], 1),
    ],
)
def test_strokes_are_grouped_into_flashes(counted, strokes, flashes):
    rows = [row(noon(2020, 9) + timedelta(seconds=seconds), km) for seconds, km in strokes]
    assert counted(rows[::-1])["density"]["flashes"] == {"2020": flashes}


def test_cloud_strokes_make_a_day_but_no_ground_flash(counted):
    rows = [f"{row(noon(2020, day))},{flag}" for day, flag in enumerate(["IC", "CG", "云闪", "?"])]
    result = counted(rows, header=f"{HEADER},CG_IC")
    assert (result["days"], result["density"]["flashes"]) == ({"2020": 4}, {"2020": 2})
    assert "unknown_flags" in codes(result)


def test_the_means_take_complete_years_only(counted):
    near = [
        row(noon(year, day)) for year, days in {2019: 30, 2020: 50, 2021: 2}.items() for day in range(days)
    ]
    result = counted([*network(2019, 2020), *near], "--density-radius", 5)
    assert result["days"] == {"2019": 30, "2020": 50, "2021": 2}
    assert result["mean_days"] == 40
    assert result["density"]["per_km2_year"] == pytest.approx(40 / (25 * math.pi), abs=1e-6)
    used = result["assumptions"]["density_radius_km"]
    assert (used["value"], used["overridden"]) == (5, True)
    assert codes(result) == {"incomplete_years"}


@pytest.mark.parametrize(
    ("silent", "basis"),
    [
        (range(0), "continuous"),
        (range(190, 193), "continuous"),
        (range(190, 195), "gap"),
        (range(10), "gap"),
        (range(355, 366), "gap"),
        # A quiet season, with lightning every tenth day.
        ([day for day in range(100) if day % 10], "continuous"),
        ([day for day in range(100) if day % 10 or 31 <= day < 59], "gap"),
    ],
)
def test_a_silent_network_makes_a_year_incomplete(counted, silent, basis):
    result = counted([*network(2021, silent=silent), row(noon(2021, 150))])
    assert result["years"]["2021"]["basis"] == basis
    assert result["years"]["2021"]["days_with_data"] == len(set(range(365)) - set(silent))
    assert (result["mean_days"] is None) == (result["density"]["per_km2_year"] is None) == (basis == "gap")


def test_a_quiet_circle_in_a_complete_year_counts(counted):
    result = counted([*network(2020, 2021), row(noon(2020, 5))])
    assert (result["days"], result["mean_days"]) == ({"2020": 1, "2021": 0}, 0.5)
    assert "nothing_near" in codes(result)


def test_data_that_misses_the_station_gives_no_means(counted):
    result = counted(network(2020))
    assert (result["mean_days"], result["density"]["per_km2_year"]) == (None, None)
    assert codes(result) == {"not_covered"}


def test_data_cut_to_less_than_the_circle_is_noticed(counted):
    assert "beyond_data" in codes(counted([row(noon(2020, n), 5, 90 * n) for n in range(4)]))


def test_many_unreadable_rows_make_a_year_incomplete(counted):
    result = counted([*network(2020), *[row("?")] * 30, *network(2021), row("?"), row(noon(2021, 5))])
    assert [year["basis"] for year in result["years"].values()] == ["bad_rows", "continuous"]


def test_the_users_word_on_years(counted, refused, tmp_path):
    rows = [row(noon(2019, 5)), *network(2020)]
    result = counted(rows, "--complete-years", 2019, "--incomplete-years", "2020-2022")
    assert [year["basis"] for year in result["years"].values()] == [
        "declared_complete",
        "declared_incomplete",
    ]
    assert result["mean_days"] == 1
    assert "no usable stroke in that year" in refused(tmp_path, *AT, "--radius", 9, "--complete-years", 2018)


def test_a_copy_that_keeps_only_milliseconds_is_the_same_stroke(counted):
    result = counted([row(f"2020-07-01 12:00:00.{part}") for part in ("1816554", "181655", "182", "184")])
    assert (result["strokes"]["used"], dropped(result)) == (2, {"duplicate": 2})
