"""The common networks are read with no column map, and a zone that is not certain is asked for."""

import polars as pl
import pytest
from tests.standards.lightning_days.support import AT, CASES, STROKES, codes, write

NEAR = (*AT, "--radius", 9)
PLACE = "27.96,116.35"
EVENING = "2021-07-04 13:00:01"
"""On 4 July in Beijing time, and on the lightning day of 5 July in UTC."""


@pytest.mark.parametrize(
    ("name", "days", "flashes"),
    [
        ("cloud-column.csv", {"2021-07-04": 3}, 1),
        ("date-utc.csv", {"2021-07-05": 1}, 1),
        ("beijing-header.csv", {"2021-07-04": 1}, 1),
        ("entln.csv", {"2021-07-04": 2}, 1),
        ("wwlln.loc", {"2016-08-20": 1, "2016-08-21": 1}, 2),
        ("epoch-ns.csv", {"2021-07-04": 1}, 1),
    ],
)
def test_the_conformance_files(result_of, name, days, flashes):
    result = result_of(CASES / name, *NEAR)
    assert (result["strokes_by_day"], sum(result["density"]["flashes"].values())) == (days, flashes)


def test_one_english_header_settles_no_zone(refused):
    assert "--timezone" in refused(CASES / "one-english-header.csv", *NEAR)


def test_zeros_after_the_base_year_are_not_matched(result_of):
    result = result_of(STROKES, *AT, "--observed", CASES / "observed-zeros.csv", "--base-year", 2013)
    assert (result["radius_km"], result["deviation"]["9"], codes(result)) == (9, 62, {"unobserved_years"})


@pytest.mark.parametrize(
    ("lines", "day"),
    [
        (["EventTime,Latitude,Longitude,Cloud", f"{EVENING},{PLACE},False"], 5),
        (["资料时间,纬度,经度,回击最大陡度,定位方式", f"{EVENING},{PLACE},1,四站算法"], 5),
        (["世界时,纬度,经度", f"{EVENING},{PLACE}"], 5),
        (["time_utc,lat,lon", f"{EVENING},{PLACE}"], 5),
        (["闪电资料（世界时）", "时间,纬度,经度", f"{EVENING},{PLACE}"], 5),
        (["北京市闪电资料", "时间(UTC),纬度,经度", f"{EVENING},{PLACE}"], 5),
        (["time (UTC+8),lat,lon", f"{EVENING},{PLACE}"], 4),
        (["time (UTC+00:00),lat,lon", f"{EVENING},{PLACE}"], 5),
        (["Datetime(北京时),Lat,Lon,Lit_Current", f"{EVENING},{PLACE},1"], 4),
        (["2 1 2021 7 4 13 0 1 5 27.96 116.35 0 0 -12 0 1 0 4 5 45 0.4 0.4 0.5 3 10 2 0 1 0 1"], 5),
        *(
            (["时间,纬度,经度", f"1625403601{fraction},{PLACE}"], 5)
            for fraction in ("", ".25", "250", "250000", "250000000")
        ),
    ],
)
def test_the_zone_of_a_file(result_of, tmp_path, lines, day):
    result = result_of(write(tmp_path / "s.csv", lines), *NEAR)
    assert (result["strokes_by_day"], result["density"]["flashes"]) == ({f"2021-07-0{day}": 1}, {"2021": 1})


@pytest.mark.parametrize(
    "header",
    [
        "时间,纬度,经度,时区",
        "资料时间,纬度,经度",
        "EventTime,Lat,Lon",
        "时间(当地时),纬度,经度",
        "时间(北京时),纬度,经度,日期(UTC)",
    ],
)
def test_a_zone_that_is_not_certain_is_asked_for(refused, tmp_path, header):
    assert "--timezone" in refused(
        write(tmp_path / "s.csv", [header, f"{EVENING},{PLACE},2021-07-04"]), *NEAR
    )


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
@pytest.mark.parametrize(
    ("name", "flags", "flashes"),
    [
        ("备注", ["CG", "IC", "ic"], 1),
        ("Cloud", [False, True, True], 1),
        ("是否云闪", ["否", "是", "是"], 1),
        ("类型", [0, 1, 1], 3),
    ],
)
def test_a_cloud_flag_is_used_or_warned_of(result_of, tmp_path, suffix, name, flags, flashes):
    times = [f"2021-07-04 15:0{minute}:00" for minute in range(3)]
    frame = pl.DataFrame({"时间": times, "纬度": 27.96, "经度": 116.35, name: flags})
    getattr(frame, f"write_{suffix}")(path := tmp_path / f"s.{suffix}")
    result = result_of(path, *NEAR)
    assert result["density"]["flashes"] == {"2021": flashes}
    assert ("unknown_flags" in codes(result)) == (flashes == 3)


def test_a_code_that_only_looks_like_a_cloud_flag_drops_no_flash(counted):
    rows = [f"2021-07-04 15:0{minute}:00,{PLACE},{code}" for minute, code in enumerate(["CC", "NC", "FZ"])]
    assert counted(rows, header="时间,纬度,经度,地区")["density"]["flashes"] == {"2021": 3}
