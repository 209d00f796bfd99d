"""Finding a table's header: which column has which role, and which format and time zone it implies.

A table that only names its columns differently needs no new module: add its names to `ROLES`, and its usual
time zone to `networks.network_of`.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.tables import header_key
from lpsaudit.standards.lightning_days.readers.cloud import asks_if_cloud, cloud_column
from lpsaudit.standards.lightning_days.readers.networks import ZONE_WORDS, network_of, zone_of

HEADER_ROWS = 30
"""How far down a header is looked for, under titles and notes."""

LATITUDE = ("纬度", "latitude", "lat")
LONGITUDE = ("经度", "longitude", "lon", "lng", "long")
TIME_PARTS = ("year", "month", "day", "hour", "minute", "second")
# The names of each role as `header_key` normalizes them, best first.
ROLES: Mapping[str, Sequence[str]] = {
    "time": (
        "datetime",
        "日期时间",
        "时间",
        "发生时间",
        "闪电时间",
        "time",
        "timestamp",
        "资料时间",
        "eventtime",
        "lightningtimestring",
        "epoch",
        "epochtime",
        "unixtime",
    ),
    "date": ("日期", "date"),
    "year": ("year", "年"),
    "month": ("mon", "month", "月"),
    "day": ("day", "日"),
    "hour": ("hour", "时"),
    "minute": ("min", "minute", "分"),
    "second": ("second", "sec", "秒"),
    "millisecond": ("msecond", "millisecond", "毫秒"),
    "nanosecond": ("nanosecond", "纳秒"),
    "latitude": LATITUDE,
    "longitude": LONGITUDE,
    "stations": ("定位站数", "站数", "stations", "sensors", "numbersensors", "numberofsensors", "nsta"),
    "station_ids": ("usedids",),
    "method": ("定位方式", "poistype"),
    "cloud": (),  # Found by `cloud_column`, which also looks at the cells.
}
STATION_ROLES = ("stations", "station_ids", "method")


class NotStrokesError(InputError):
    """A file or a sheet holds something other than strokes."""


@dataclass(frozen=True)
class ColumnMap:
    """What a `--columns` file says: the columns (by name, or by number from 1) and the codes in them."""

    columns: Mapping[str, str | int] = field(default_factory=dict)
    methods: Mapping[str, int] = field(default_factory=dict)
    cloud_values: frozenset[str] = frozenset()


@dataclass(frozen=True)
class ColumnLayout:
    format: str
    zone: int | None
    columns: Mapping[str, int]
    """The index of each role's column, from 0."""
    ones_are_cloud: bool = False
    """Whether a cloud flag of 1 or yes is known to mean a cloud stroke."""


@dataclass(frozen=True)
class StrokeTable:
    """A file or a sheet, recognised and ready to be read."""

    source: Source
    layout: ColumnLayout
    batches: Callable[[], Iterator[tuple[pl.DataFrame, int]]]
    """Yields rows, with a column for each role and one for the `line`, and the bytes read for them."""

    def source_of(self, line: int) -> Source:
        """Where a row is: a line of a file, or the first cell of a sheet's row."""
        return self.source._replace(line=line, cell=None if self.source.sheet is None else f"A{line}")


def find_layout(
    rows: Sequence[Sequence[str]], column_map: ColumnMap, source: Source
) -> tuple[int, ColumnLayout]:
    """The number of rows before the data, and the layout."""
    mapped = column_map.columns
    by_number = {role: place - 1 for role, place in mapped.items() if isinstance(place, int)}
    for number, row in enumerate(rows):
        columns = _columns_in(row, column_map)
        if not _missing(columns):
            _refuse_duplicate_columns(row, columns, column_map, source._replace(line=number + 1))
            is_data = len(by_number) == len(mapped) > 0 and re.match(r"\s*-?\d", row[columns["latitude"]])
            return number + (not is_data), _layout(rows, number, columns)
    closest = max(rows, key=lambda row: len(_columns_in(row, ColumnMap())), default=[])
    absent = [str(place) for place in mapped.values() if _index_of(place, closest) is None]
    needed = absent or [
        t(f"lightning_input.column.{role}") for role in _missing(_columns_in(closest, column_map))
    ]
    seen = listed(closest)[:200]
    raise NotStrokesError(Problem(t("lightning_input.no_header", missing=listed(needed), seen=seen), source))


def _columns_in(row: Sequence[str], column_map: ColumnMap) -> dict[str, int]:
    mapped: dict[str, int] = {}
    for role, name in column_map.columns.items():
        if (place := _index_of(name, row)) is None:
            return {}
        mapped[role] = place
    keys = ["" if place in mapped.values() else _name_without_zone(cell) for place, cell in enumerate(row)]
    found = {role: keys.index(name) for role, names in ROLES.items() for name in names[::-1] if name in keys}
    return _without_redundant(found | mapped, mapped)


def _name_without_zone(heading: str) -> str:
    """`time_utc` is `time`, and so is a heading that only names a zone, such as `北京时间`."""
    key = header_key(heading)
    return ZONE_WORDS.sub("", key) or ("time" if key else "")


def _index_of(column: str | int, row: Sequence[str]) -> int | None:
    if isinstance(column, int):
        return column - 1 if column <= len(row) else None
    cells = [_normalized(cell) for cell in row]
    return cells.index(_normalized(column)) if _normalized(column) in cells else None


def _normalized(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _without_redundant(columns: dict[str, int], mapped: Mapping[str, int]) -> dict[str, int]:
    """Keep one source for the time and one for the station count, so a fault in another drops no row."""
    by_parts = "time" not in mapped and all(part in columns for part in TIME_PARTS)
    spare = {"time", "date"} if by_parts else set(TIME_PARTS)
    counts = sorted((role for role in STATION_ROLES if role in columns), key=lambda role: role not in mapped)
    return {role: place for role, place in columns.items() if role not in spare and role not in counts[1:]}


def _missing(columns: Mapping[str, int]) -> list[str]:
    needed = ("latitude", "longitude") if "year" in columns else ("time", "latitude", "longitude")
    return [role for role in needed if role not in columns]


def _refuse_duplicate_columns(
    row: Sequence[str], columns: Mapping[str, int], column_map: ColumnMap, source: Source
) -> None:
    keys = [header_key(cell) for cell in row]
    for role, place in columns.items():
        if role not in column_map.columns and keys.count(keys[place]) > 1:
            raise refusal("tables.twin_columns", source, typed=row[place])


def _layout(rows: Sequence[Sequence[str]], header: int, columns: Mapping[str, int]) -> ColumnLayout:
    keys = [header_key(cell) for cell in rows[header]]
    name, usual_zone = network_of(set(keys))
    headings = [rows[header][columns[role]] for role in ("time", "date", *TIME_PARTS) if role in columns]
    zone = zone_of(usual_zone, set(keys), headings, (cell for row in rows[:header] for cell in row))
    cloud = columns.get("cloud", cloud_column(keys, rows[header + 1 :], columns.values()))
    if cloud is None:
        return ColumnLayout(name, zone, columns)
    return ColumnLayout(
        name, zone, {**columns, "cloud": cloud}, name == "entln" or asks_if_cloud(keys[cloud])
    )
