import json
import math

import pytest
from tests.standards.lightning_days.support import AT, HEADER, STROKES, network, noon, place, row, write

from lpsaudit.standards.lightning_days.county import county_days, read_county
from lpsaudit.standards.lightning_days.geo import Coordinates

STATION = Coordinates(27.95, 116.35)


def at(east, north):
    return place(math.hypot(east, north), math.degrees(math.atan2(east, north)))


def rectangle(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return [at(*corner)[::-1] for corner in corners]


def boundary(tmp_path, *rings):
    feature = {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": rings}}
    return write(
        tmp_path / "county.geojson", [json.dumps({"type": "FeatureCollection", "features": [feature]})]
    )


def test_annex_c(result_of, tmp_path):
    rows = network(2023)
    # The fifth circle is mostly outside the county.
    for centre, days in {(0, 0): 44, (18, 0): 38, (0, 18): 43, (18, 18): 47, (36, 0): 300}.items():
        rows += [row(noon(2023, day), 8.9, 40 * day, origin=at(*centre)) for day in range(days)]
    county = boundary(tmp_path, rectangle(-9, -9, 33, 27))
    strokes = write(tmp_path / "s.csv", [HEADER, *rows])
    result = result_of(strokes, *AT, "--radius", 9, "--county", county, "--out", tmp_path / "out")
    counted = [circle["days"]["2023"] for circle in result["county"]["circles"] if circle["counted"]]
    assert (sorted(counted), result["county"]["days"]) == ([38, 43, 44, 47], {"2023": 43})
    assert (tmp_path / "out" / "lightning.html").read_text("utf-8").count("<svg") == 1


@pytest.mark.parametrize(
    ("days", "mean"), [([44, 38, 43, 47], 43), ([42, 43], 43), ([43, 44], 44), ([1, 1, 2], 1)]
)
def test_the_mean_is_rounded_half_up(days, mean):
    assert county_days(days) == mean


@pytest.mark.parametrize(("east", "counted"), [(18.1, 2), (17.9, 1)])
def test_a_circle_counts_unless_more_than_half_is_outside(tmp_path, east, counted):
    county = read_county(boundary(tmp_path, rectangle(-10, -10, east, 10)), STATION)
    assert sum(circle.counted for circle in county.circles(9, "square")) == counted


def test_an_enclave_is_outside(tmp_path):
    county = read_county(boundary(tmp_path, rectangle(-10, -10, 46, 10), rectangle(10, -8, 26, 8)), STATION)
    assert [circle.east_km for circle in county.circles(9, "square") if circle.counted] == [0, 36]


def test_on_a_hexagonal_lattice_six_circles_touch_the_first(tmp_path):
    circles = read_county(boundary(tmp_path, rectangle(-40, -40, 40, 40)), STATION).circles(9, "hexagonal")
    distances = [math.hypot(circle.east_km, circle.north_km) for circle in circles[:8]]
    assert distances == pytest.approx([0, *[18] * 6, 18 * math.sqrt(3)])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("{", "not valid GeoJSON"),
        ("[1]", "not valid GeoJSON"),
        ('{"type": "Point", "coordinates": [116, 28]}', "not valid GeoJSON"),
        ('{"type": "Polygon", "coordinates": [[[116, 28], [117, "x"]]]}', "not valid GeoJSON"),
        (
            '{"type": "Polygon", "coordinates": [[[116, 28], [117, NaN], [116, 29], [116, 28]]]}',
            "not valid GeoJSON",
        ),
        (
            '{"type": "Polygon", "coordinates": [[[28, 116], [28, 117], [29, 116], [28, 116]]]}',
            "longitude first",
        ),
        (
            '{"type": "Polygon", "coordinates": [[[86, 28], [87, 28], [86, 29], [86, 28]]]}',
            "from the station",
        ),
    ],
)
def test_unusable_boundaries(refused, tmp_path, content, cause):
    assert cause in refused(STROKES, *AT, "--radius", 9, "--county", write(tmp_path / "c.json", [content]))


def test_a_file_of_several_counties_asks_which(cli, result_of, refused, tmp_path):
    areas = {"临川区": rectangle(-9, -9, 9, 9), "东乡区": rectangle(9, -9, 27, 9)}
    features = [
        {
            "type": "Feature",
            "properties": {"NAME": name},
            "geometry": {"type": "Polygon", "coordinates": [ring]},
        }
        for name, ring in areas.items()
    ]
    path = write(tmp_path / "c.json", [json.dumps({"type": "FeatureCollection", "features": features})])
    options = (STROKES, *AT, "--radius", 9, "--county", path)
    assert "临川区, 东乡区. Say which with --county-name" in refused(*options)
    assert "has no “临川”" in refused(*options, "--county-name", "临川")
    county = result_of(*options, "--county-name", "临川区")["county"]
    assert (county["name"], sum(circle["counted"] for circle in county["circles"])) == ("临川区", 1)
    assert (
        "临川区 2023 年的县域雷电日为 44 d" in cli("lightning-days", *options, "--county-name", "临川区").out
    )
