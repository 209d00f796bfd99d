"""Small stroke files, placed with pyproj's own geodesics."""

from datetime import datetime, timedelta
from pathlib import Path

from pyproj import Geod

DATA = Path(__file__).parent / "data"
CASES = Path(__file__).parents[2] / "conformance" / "strokes"
STROKES = DATA / "annex-b-strokes.csv"
OBSERVED = DATA / "annex-b-thunderstorm-days.csv"
AT = ("--at", "27.95,116.35")
ANNEX_B = (*AT, "--observed", OBSERVED, "--base-year", 2013)
HEADER = "时间,纬度,经度,强度,定位站数"


def place(km, bearing=0, origin=(27.95, 116.35)):
    longitude, latitude, _ = Geod(ellps="WGS84").fwd(origin[1], origin[0], bearing, km * 1000)
    return latitude, longitude


def row(time, km=1, bearing=0, stations=4, origin=(27.95, 116.35)):
    latitude, longitude = place(km, bearing, origin)
    return f"{time},{latitude:.9f},{longitude:.9f},-30.5,{stations}"


def noon(year, day):
    return datetime(year, 1, 1, 12) + timedelta(days=day)


def network(*years, silent=()):
    """A stroke on every day but the `silent` ones, far from the station on all four sides in turn."""
    days = [(year, day) for year in years for day in range(365 + (year % 4 == 0)) if day not in silent]
    return [row(noon(year, day) - timedelta(hours=3), 150, 90 * day) for year, day in days]


def write(path, lines, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes("".join(f"{line}\n" for line in lines).encode(encoding))
    return path


def codes(result):
    return {caution["code"] for caution in result["cautions"]}


def dropped(result):
    return {reason: count for reason, count in result["strokes"]["dropped"].items() if count}
