"""Which column of a table holds what, and which format and time zone its header shows."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.standards.lightning_days.clock import BEIJING, UTC
from lpsaudit.standards.lightning_days.small_tables import LATITUDE, LONGITUDE, header_key

HEADER_ROWS = 30
"""How far down a header is looked for, under titles and notes."""

TIME_PARTS = ("year", "month", "day", "hour", "minute", "second")
# The names of each role as `header_key` spells them, best first.
ROLES: Mapping[str, Sequence[str]] = {
    "time": ("datetime", "日期时间", "时间", "发生时间", "闪电时间", "time", "timestamp"),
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
    "stations": ("定位站数", "站数", "stations", "sensors"),
    "station_ids": ("usedids",),
    "method": ("定位方式", "poistype"),
    "cloud": ("vcgic", "cgic", "闪电类型"),
}
STATION_ROLES = ("stations", "station_ids", "method")
_CIMISS_MARKS = {"litcurrent", "poistype", "vcgic"}


class NotStrokesError(InputError):
    """A file or a sheet holds something other than strokes."""


@dataclass(frozen=True)
class ColumnMap:
    """The user's word on columns (by name, or by number from 1) and on the codes in them."""

    columns: Mapping[str, str | int] = field(default_factory=dict)
    methods: Mapping[str, int] = field(default_factory=dict)
    cloud_values: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Layout:
    format: str
    zone: int | None
    columns: Mapping[str, int]
    """The place of each role in a row, from 0."""


@dataclass(frozen=True)
class StrokeTable:
    """A file or a sheet, recognised and ready to be read."""

    source: Source
    layout: Layout
    batches: Callable[[], Iterator[tuple[pl.DataFrame, int]]]
    """Rows, with a column for each role and one for the `line`; and the bytes of the file they stand for."""


def find_layout(rows: Sequence[Sequence[str]], column_map: ColumnMap, source: Source) -> tuple[int, Layout]:
    """The number of rows before the data, and the layout."""
    mapped = column_map.columns
    by_number = {role: place - 1 for role, place in mapped.items() if isinstance(place, int)}
    for number, row in enumerate(rows):
        columns = _columns_in(row, column_map)
        if not _missing(columns):
            _refuse_twins(row, columns, column_map, source._replace(line=number + 1))
            is_data = len(by_number) == len(mapped) > 0 and re.match(r"\s*-?\d", row[columns["latitude"]])
            return number + (not is_data), Layout(*_format_and_zone(row, columns), columns)
    closest = max(rows, key=lambda row: len(_columns_in(row, ColumnMap())), default=[])
    absent = [str(place) for place in mapped.values() if _place_of(place, closest) is None]
    needed = absent or [
        t(f"lightning_input.column.{role}") for role in _missing(_columns_in(closest, column_map))
    ]
    seen = listed(closest)[:200]
    raise NotStrokesError(Problem(t("lightning_input.no_header", missing=listed(needed), seen=seen), source))


def _columns_in(row: Sequence[str], column_map: ColumnMap) -> dict[str, int]:
    mapped: dict[str, int] = {}
    for role, name in column_map.columns.items():
        if (place := _place_of(name, row)) is None:
            return {}
        mapped[role] = place
    keys = ["" if place in mapped.values() else header_key(cell) for place, cell in enumerate(row)]
    found = {role: keys.index(name) for role, names in ROLES.items() for name in names[::-1] if name in keys}
    return _needed(found | mapped, mapped)


def _place_of(column: str | int, row: Sequence[str]) -> int | None:
    if isinstance(column, int):
        return column - 1 if column <= len(row) else None
    cells = [_plain(cell) for cell in row]
    return cells.index(_plain(column)) if _plain(column) in cells else None


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _needed(columns: dict[str, int], mapped: Mapping[str, int]) -> dict[str, int]:
    """One source for the time and one for the station count: a fault in another column drops nothing."""
    by_parts = "time" not in mapped and all(part in columns for part in TIME_PARTS)
    spare = {"time", "date"} if by_parts else set(TIME_PARTS)
    counts = sorted((role for role in STATION_ROLES if role in columns), key=lambda role: role not in mapped)
    return {role: place for role, place in columns.items() if role not in spare and role not in counts[1:]}


def _missing(columns: Mapping[str, int]) -> list[str]:
    needed = ("latitude", "longitude") if "year" in columns else ("time", "latitude", "longitude")
    return [role for role in needed if role not in columns]


def _refuse_twins(
    row: Sequence[str], columns: Mapping[str, int], column_map: ColumnMap, source: Source
) -> None:
    keys = [header_key(cell) for cell in row]
    for role, place in columns.items():
        if role not in column_map.columns and keys.count(keys[place]) > 1:
            raise refusal("lightning_input.twin_columns", source, name=row[place])


def _format_and_zone(row: Sequence[str], columns: Mapping[str, int]) -> tuple[str, int | None]:
    keys = {header_key(cell) for cell in row}
    time_header = row[columns["time"] if "time" in columns else columns["hour"]]
    zone: int | None
    if keys & _CIMISS_MARKS:
        name, zone = "cimiss", UTC
    elif "usedids" in keys:
        name, zone = "network_3d", None
    elif {"纬度", "经度"} <= keys and keys & {"时间", "日期时间", "年"}:
        name, zone = "provincial", BEIJING
    else:
        name, zone = "table", None
    if re.search(r"北京|bjt|(utc|gmt) ?\+ ?0?8", _plain(time_header)):
        zone = BEIJING
    elif re.search("世界时|utc|gmt", _plain(time_header)):
        zone = None if re.search(r"[+-] ?\d", _plain(time_header)) else UTC
    return name, zone
