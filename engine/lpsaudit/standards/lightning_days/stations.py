"""The stations to count lightning days for: where they are, and the thunderstorm days observed there."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem, Source, did_you_mean, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.tables import read_records
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.writing.console import say
from lpsaudit.standards.lightning_days.geo import MAX_LATITUDE, Coordinates
from lpsaudit.standards.lightning_days.readers.columns import LATITUDE, LONGITUDE

_ID = ("站号", "id", "station", "区站号", "台站号", "编号", "stationid", "stationidc", "台站")
_NAME = ("站名", "name", "台站名称", "名称", "stationname")
_YEAR = ("年份", "year", "年", "年度")
_DAYS = ("雷暴日", "days", "雷暴日数", "年雷暴日", "年雷暴日数", "thunderstormdays", "日数", "天数")
_MISSING_CODES = {"缺测", "32766", "999998", "999999"}
"""How weather archives mark a missing observation. The reader has emptied the other words for no value."""


@dataclass(frozen=True)
class WeatherStation:
    position: Coordinates
    id: str | None = None
    name: str | None = None
    observed: Mapping[int, int] = field(default_factory=dict)
    """Thunderstorm days by year."""


def parse_position(text: str) -> Coordinates:
    parts = re.split("[,，]", text)
    if len(parts) != 2:
        raise refusal("lightning_input.bad_at", text=text)
    return _position(parts[0], parts[1], None)


def read_stations(path: Path) -> list[WeatherStation]:
    names = {"id": _ID + _NAME, "name": _NAME, "latitude": LATITUDE, "longitude": LONGITUDE}
    stations: dict[str, WeatherStation] = {}
    problems: list[Problem] = []
    for row in read_records(path, names, ("id", "latitude", "longitude"), _warn):
        key = row["id"]
        try:
            if not key or key in stations:
                raise refusal("lightning_input.station_id", key.source, id=key)
            name = None if row.get("name", key) in (key, "") else str(row["name"])
            stations[key] = WeatherStation(
                _position(row["latitude"], row["longitude"], key.source), str(key), name
            )
        except InputError as error:
            problems += error.problems
    if problems or not stations:
        raise InputError(*problems or [Problem(t("lightning_input.no_rows"), Source(str(path)))])
    return list(stations.values())


def with_observed(stations: Sequence[WeatherStation], path: Path) -> list[WeatherStation]:
    """The stations with their thunderstorm days. A list of stations needs a column of ids in the file."""
    is_list = stations[0].id is not None
    required = ("id", "year", "days") if is_list else ("year", "days")
    observed = _by_station(
        read_records(path, {"id": _ID + _NAME, "year": _YEAR, "days": _DAYS}, required, _warn)
    )
    if not observed:
        raise refusal("lightning_input.no_rows", Source(str(path)))
    if not is_list:
        if len(observed) > 1:
            raise refusal(
                "lightning_input.several_observed", Source(str(path)), ids=listed(list(observed)[:10])
            )
        return [replace(stations[0], observed=next(iter(observed.values())))]
    # A station without observations still gets a result: it says that chapter 4 is not met.
    found = [
        replace(each, observed=observed.get(each.id or "") or observed.get(each.name or "?", {}))
        for each in stations
    ]
    if not any(each.observed for each in found):
        hint = did_you_mean(stations[0].id or "", observed)
        raise refusal("lightning_input.none_observed", Source(str(path)), id=stations[0].id, hint=hint)
    return found


def _warn(problem: Problem) -> None:
    say(str(problem), error=True)


def _by_station(rows: Sequence[Mapping[str, Scalar]]) -> dict[str, dict[int, int]]:
    observed: dict[str, dict[int, int]] = {}
    problems = []
    for row in rows:
        source, year, days = (
            row["year"].source,
            _whole_number(row["year"], "年"),
            _whole_number(row["days"], "d|天"),
        )
        if not row["days"] or row["days"].casefold() in _MISSING_CODES:
            continue
        series = observed.setdefault(str(row.get("id", "")), {})
        if year is None or not 1900 <= year < 2100:
            problems.append(Problem(t("lightning_input.bad_year", text=row["year"]), source))
        elif days is None or days > 366:
            problems.append(Problem(t("lightning_input.bad_days", text=row["days"]), row["days"].source))
        elif series.setdefault(year, days) != days:
            problems.append(Problem(t("lightning_input.year_twice", year=year), source))
    if problems:
        raise InputError(*problems)
    return observed


def _whole_number(text: str, unit: str) -> int | None:
    match = re.fullmatch(
        rf"'?(\d{{1,6}})(?:[.,]0{{1,2}})?\s*(?:{unit})?", unicodedata.normalize("NFKC", text)
    )
    return int(match[1]) if match else None


def _position(latitude: str, longitude: str, source: Source | None) -> Coordinates:
    north, east = _degrees(latitude, "latitude", source), _degrees(longitude, "longitude", source)
    if abs(north) <= MAX_LATITUDE and abs(east) <= 180:
        return Coordinates(north, east)
    is_swapped = abs(east) <= MAX_LATITUDE and abs(north) <= 180
    key = "lightning_input.swapped_position" if is_swapped else "lightning_input.bad_position"
    raise refusal(key, source, latitude=latitude, longitude=longitude, limit=MAX_LATITUDE)


def _degrees(text: str, axis: str, source: Source | None) -> float:
    with suppress(ValueError):
        return float(text)  # The usual case, which need not wait for pint to load.
    from lpsaudit.core.values.normalizing import NotationError
    from lpsaudit.core.values.quantities import read_coordinate

    with suppress(NotationError):
        if isinstance(angle := read_coordinate(text, axis), Fraction):
            return float(angle)
    raise refusal("lightning_input.bad_degrees", source, text=text)
