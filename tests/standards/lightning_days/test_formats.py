"""Each format holds the same three strokes: either side of 20:00 on 1 July, and a fix by two stations."""

from datetime import UTC, datetime

import polars as pl
import pytest
from openpyxl import Workbook
from tests.standards.lightning_days.support import AT, HEADER, codes, dropped, noon, row, write

from lpsaudit.standards.lightning_days.readers.formats import text

NEAR = (*AT, "--radius", 10)
TIMES = [
    datetime(2020, 7, 1, 19, 59, 59),
    datetime(2020, 7, 1, 20, 0, 0, 250_000),
    datetime(2020, 7, 3, 5, 6, 7),
]
COUNTS = [3, 4, 2]
ADTD = [
    "7 2020-07-01 19:59:59.-003532 纬度=27.96  经度=116.35  强度=-1.#J 陡度=  误差=0.0    定位方式：三站混合",
    "0 2020-07-01 20:00:00.2500000 纬度=27.96 经度=116.35 强度=-8.7 定位方式:四站算法 省: 市: 县:",
    "0 2020-07-03 05:06:07.0000000 纬度=27.96 经度=116.35 强度=-8.7 误差=0.0 定位方式：二站振幅",
]
PROVINCIAL = [HEADER, *(f"{time},27.96,116.35,-3,{count}" for time, count in zip(TIMES, COUNTS, strict=True))]
UALF = [
    f"0 2020 7 {time} 27.96 116.35 -12 1 {count} 5 45.0 0.4 0.4 0.5 3.2 10.1 -2.0 0 1 0 1"
    for time, count in zip(["1 11 59 59 0", "1 12 0 0 250000000", "2 21 6 7 0"], COUNTS, strict=True)
]
CIMISS_PARTS = [
    "Year,Mon,Day,Hour,Min,Second,MSecond,Lat,Lon,Lit_Current,Pois_Type,V_CG_IC",
    "2020,7,1,11,59,59,999999,27.96,116.35,999999,三站混合,CG",
    "2020,7,1,12,0,0,250,27.96,116.35,-3,四站算法,IC",
    "2020,7,2,21,6,7,0,27.96,116.35,-3,二站混合,CG",
]
CIMISS = [
    "Datetime,Lat,Lon,Lit_Current,Pois_Type",
    "20200701115959,27.96,116.35,1,3站",
    "2020-07-01 12:00:01,27.96,116.35,1,五站",
    "2020-07-02 21:06:07,27.96,116.35,1,两站",
]
NETWORK_3D = [
    "DATETIME,LATITUDE,LONGITUDE,INTENS,CG_IC,USEDIDS",
    '2020/7/1 19:59:59,27.96,116.35,1,CG,"11,12,13"',
    "2020/7/1 20:00:01,27.96,116.35,1,IC,11;12;13;14;",
    '2020/7/3 5:06:07,27.96,116.35,1,CG,"11,12,"',
]
TYPED = [
    "江西省闪电资料",
    "",
    "日期;时间;纬度（°）;经度（°）;电流;定位站数",
    "2020年7月1日;19:59:59; 27,96 ;116.35°;;３",
    ";;;;;",
    "2020.7.1;20:00:01;27.96;116.35;x;4.0;",
    "2020-07-03;5:06:07;27.96;116.35;1;2",
]
STATED = [
    "time,lat,lon,stations",
    "2020-07-01T11:59:59.5Z,27.96,116.35,3",
    "2020-07-01T07:00:01-05:00,27.96,116.35,4",
    "2020-07-03T05:06:07+08:00,27.96,116.35,2",
]


def assert_the_three_strokes(result, zone):
    assert result["strokes_by_day"] == {"2020-07-01": 1, "2020-07-02": 1}
    assert dropped(result) == {"few_stations": 1}
    assert result["inputs"][0]["timezone"] == zone


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "utf-16"])
@pytest.mark.parametrize(
    ("lines", "options", "zone"),
    [
        (ADTD, (), "UTC+08:00"),
        (PROVINCIAL, (), "UTC+08:00"),
        (TYPED, (), "UTC+08:00"),
        (UALF, (), "UTC+00:00"),
        (CIMISS_PARTS, (), "UTC+00:00"),
        (CIMISS, (), "UTC+00:00"),
        (NETWORK_3D, ("--timezone", "beijing"), "UTC+08:00"),
        (STATED, (), "stated"),
    ],
)
def test_text_formats(result_of, tmp_path, lines, options, zone, encoding):
    assert_the_three_strokes(result_of(write(tmp_path / "s.txt", lines, encoding), *NEAR, *options), zone)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("lines", [ADTD, TYPED])
def test_line_ends_and_characters_split_between_blocks(result_of, tmp_path, monkeypatch, lines, newline):
    monkeypatch.setattr(text, "BLOCK_BYTES", 7)
    (path := tmp_path / "s.txt").write_bytes(newline.join(lines).encode("gbk"))
    assert_the_three_strokes(result_of(path, *NEAR), "UTC+08:00")


def test_workbook(result_of, tmp_path):
    book = Workbook()
    book.active.append(["说明"])
    for name, rows in {"上": range(1), "下": range(1, 3)}.items():
        sheet = book.create_sheet(name)
        sheet.append(HEADER.split(","))
        for n in rows:
            sheet.append([TIMES[n], 27.96, "116.35", "#N/A", COUNTS[n]])
    book.save(tmp_path / "s.xlsx")
    result = result_of(tmp_path / "s.xlsx", *NEAR)
    assert_the_three_strokes(result, "UTC+08:00")
    assert "skipped" in codes(result)

    sheet.append([TIMES[0], "north", 116.35, 0, 3])
    book.save(tmp_path / "s.xlsx")
    assert result_of(tmp_path / "s.xlsx", *NEAR)["bad_rows"][0]["place"].endswith("[下]A4")


@pytest.mark.parametrize("aware", [False, True])
def test_parquet(result_of, tmp_path, aware):
    times = pl.Series(TIMES)
    if aware:
        times = times.dt.replace_time_zone("Asia/Shanghai").dt.convert_time_zone(str(UTC))
    frame = pl.DataFrame({"时间": times, "纬度": 27.96, "经度": 116.35, "定位站数": COUNTS})
    frame.write_parquet(path := tmp_path / "s[1].parquet")
    assert_the_three_strokes(result_of(path, *NEAR), "stated" if aware else "UTC+08:00")


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        (["When,Y,X,I,N"], "{time: when, latitude: Y, longitude: X, stations: N}"),
        ([], "{time: 1, latitude: 2, longitude: 3, stations: 5}"),
    ],
)
def test_column_map(result_of, refused, tmp_path, header, columns):
    path = write(tmp_path / "s.csv", header + PROVINCIAL[1:])
    column_map = write(tmp_path / "map.yaml", [f"columns: {columns}"])
    assert "--columns" in refused(path, *NEAR)
    assert_the_three_strokes(result_of(path, *NEAR, "--columns", column_map, "--timezone", "+8"), "UTC+08:00")


def test_a_numeric_method_is_no_station_count(result_of, refused, tmp_path):
    lines = [
        line.split("定位方式")[0] + f"定位方式:{code} 省: 市: 县:"
        for line, code in zip(ADTD, "215", strict=True)
    ]
    path = write(tmp_path / "s.txt", lines, "gbk")
    assert "numeric code (1, 2, 5)" in refused(path, *NEAR)
    column_map = write(tmp_path / "map.yaml", ["methods: {1: 4, 2: 3, 05: 2}"])
    assert_the_three_strokes(result_of(path, *NEAR, "--columns", column_map), "UTC+08:00")


def test_cloud_flags(result_of, counted, tmp_path):
    ualf = write(tmp_path / "u.txt", [UALF[0].replace("-2.0 0", "-2.0 1"), UALF[1]])
    assert result_of(ualf, *NEAR)["density"]["flashes"] == {"2020": 1}
    rows = [f"{row(noon(2020, day))},{day}" for day in range(3)]
    column_map = write(tmp_path / "map.yaml", ["columns: {cloud: kind}", "cloud_values: [0, 2]"])
    assert counted(rows, "--columns", column_map, header=f"{HEADER},kind")["density"]["flashes"] == {
        "2020": 1
    }


def test_an_unknown_zone_is_asked_for_and_spares_the_formats_that_have_one(cli, result_of, refused, tmp_path):
    paths = write(tmp_path / "a.csv", NETWORK_3D), write(tmp_path / "b.csv", CIMISS)
    assert "--timezone" in refused(*paths, *NEAR)
    result = result_of(*paths, *NEAR, "--timezone", "北京时")
    assert [each["timezone"] for each in result["inputs"]] == ["UTC+08:00", "UTC+00:00"]
    assert "zone_overridden" in codes(result_of(paths[1], *NEAR, "--timezone", "beijing"))
    assert "时区：UTC" in cli("lightning-days", paths[1], *NEAR).out


def test_bad_rows_are_counted_and_located(counted, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_BYTES", 100)
    faults = {
        "2020-02-30 12:00:00,27.96,116.35,0,3": "bad_time",
        "01/02/2020 12:00:00,27.96,116.35,0,3": "bad_time",
        "2020-02-03 12:00,27.96,116.35,0,3": "bad_time",
        "20-02-03 12:00:00,27.96,116.35,0,3": "bad_time",
        "rubbish": "bad_time",
        "2020-02-03 12:00:00,999999,116.35,0,3": "bad_position",
        "2020-02-03 12:00:00,nan,116.35,0,3": "bad_position",
        "2020-02-03 12:00:00,0,0,0,3": "bad_position",
        "2020-02-03 12:00:00,116.35,27.96,0,3": "swapped_position",
        "2020-02-03 12:00:00,27.96,116.35,0,999998": "bad_station_count",
        "2020-02-03 12:00:00,27.96,116.3": "bad_station_count",
    }
    result = counted([line for n, fault in enumerate(faults) for line in (row(noon(2020, n)), "", fault)])
    located = [(each["place"].rpartition(":")[2], each["reason"]) for each in result["bad_rows"]]
    assert located == [(str(4 + 3 * n), reason) for n, reason in enumerate(faults.values())]
    assert result["strokes"]["used"] == len(faults)


@pytest.mark.parametrize("junk", [b'"open', b'a"b', b"\xff\xfe" * 50, b"", b"\0", b'"a,b"', b"1e999"])
def test_a_broken_column_that_is_not_needed_drops_nothing(result_of, tmp_path, junk):
    path = write(tmp_path / "s.csv", [HEADER, *(row(noon(2020, day)) for day in range(5))])
    path.write_bytes(path.read_bytes().replace(b"-30.5", junk, 3))
    assert result_of(path, *NEAR)["strokes"]["used"] == 5


@pytest.mark.parametrize("position", ["116.35,27.95", "87.6,43.8"])
def test_swapped_columns_are_refused(refused, tmp_path, position):
    path = write(tmp_path / "s.csv", [HEADER, f"2020-07-01 12:00:00,{position},0,3"])
    assert "swapped" in refused(path, *NEAR)


def test_a_table_without_station_counts_says_so(counted):
    result = counted(["2020-07-01 12:00:00,27.96,116.35"], header="时间,纬度,经度")
    assert "no_station_count" in codes(result)


def test_a_folder_names_what_it_skips(result_of, tmp_path):
    write(tmp_path / "s.csv", PROVINCIAL)
    write(tmp_path / "quiet day.txt", [])
    (tmp_path / "2019.zip").write_bytes(b"PK\x03\x04\0\0")
    (message,) = (
        each["message"] for each in result_of(tmp_path, *NEAR)["cautions"] if each["code"] == "skipped"
    )
    assert "2019.zip" in message
    assert "quiet" not in message


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("s.xlsx", "text", "is no .xlsx workbook"),
        ("s.parquet", "text", "Cannot be read as Parquet"),
        ("s.csv", "", "No stroke was found"),
        ("s.csv", HEADER, "No stroke was found"),
        ("s.csv", "a\0b", "not a text"),
        ("s.csv", f"{HEADER},纬度", "More than one column"),
        ("s.csv", f"{HEADER}\n2020/7/1 19:59,27.96,116.35,0,3", "s.csv:2: No row can be read"),
    ],
)
def test_unusable_files(refused, tmp_path, name, content, cause):
    assert cause in refused(write(tmp_path / name, [content]), *NEAR)
