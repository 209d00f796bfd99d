"""A table's rows as strokes, each usable or with the reason why it is not."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass
from enum import IntEnum
from typing import TypeVar

import numpy as np
import polars as pl
from numpy.typing import NDArray

from lpsaudit.core.errors import refusal
from lpsaudit.standards.lightning_days.clock import BEIJING, DAY_COUNT, MINUTE, lightning_day
from lpsaudit.standards.lightning_days.geo import MAX_LATITUDE, Floats
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard
from lpsaudit.standards.lightning_days.readers.cells import cloud_flags, numbers, station_counts
from lpsaudit.standards.lightning_days.readers.files import reading
from lpsaudit.standards.lightning_days.readers.layout import ColumnMap, StrokeTable
from lpsaudit.standards.lightning_days.readers.times import read_times

_Item = TypeVar("_Item")


class Fate(IntEnum):
    """What becomes of a row. Of several faults the last counts; those after FEW_STATIONS make a bad row."""

    USABLE = 0
    FEW_STATIONS = 1
    BAD_STATION_COUNT = 2
    BAD_POSITION = 3
    SWAPPED_POSITION = 4
    BAD_TIME = 5


@dataclass(frozen=True)
class Strokes:
    line: pl.Series
    fate: NDArray[np.uint8]
    time: NDArray[np.int64]
    day: NDArray[np.int64]
    latitude: Floats
    longitude: Floats
    cloud: pl.Series
    stated_zones: int
    """How many of the times name their own zone."""
    size: int


def read_strokes(
    table: StrokeTable, zone: int | None, column_map: ColumnMap, ours: Assumptions
) -> Iterator[Strokes]:
    with reading(table.source):
        for batch, size in _one_ahead(table.batches()):
            if not batch.is_empty():
                yield _strokes(batch, size, table, zone, column_map, ours)


def _one_ahead(items: Iterator[_Item]) -> Iterator[_Item]:
    """Parse the next batch while this one is counted, which one core does alone."""
    context = copy_context()  # It carries the language of an error.

    def following() -> _Item | None:
        return context.run(lambda: next(items, None))

    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(following)
        while (item := coming.result()) is not None:
            coming = pool.submit(following)
            yield item


def _strokes(
    batch: pl.DataFrame,
    size: int,
    table: StrokeTable,
    zone: int | None,
    column_map: ColumnMap,
    ours: Assumptions,
) -> Strokes:
    try:
        times = read_times(batch)
        latitude, longitude = numbers(batch["latitude"]).to_numpy(), numbers(batch["longitude"]).to_numpy()
        counts = station_counts(batch, column_map, table.source)
        cloud = cloud_flags(batch, column_map, ones_are_cloud=table.layout.format == "ualf")
    except (pl.exceptions.InvalidOperationError, pl.exceptions.ComputeError) as error:
        raise refusal("lightning_input.column_type", table.source) from error  # Lists or blobs in Parquet.
    time = _in_beijing(times, zone, table)
    day = lightning_day(time, ours)

    fate = np.zeros(len(batch), np.uint8)
    if counts is not None:
        fate[:] = (counts < standard().min_stations).fill_null(False).to_numpy()  # FEW_STATIONS is 1.
        if counts.has_nulls():
            fate[counts.is_null().to_numpy()] = Fate.BAD_STATION_COUNT
    _mark_positions(fate, latitude, longitude)
    fate[(day < 1) | (day >= DAY_COUNT)] = Fate.BAD_TIME
    return Strokes(
        batch["line"], fate, time, day, latitude, longitude, cloud, int(times["stated"].sum()), size
    )


def _in_beijing(times: pl.DataFrame, zone: int | None, table: StrokeTable) -> NDArray[np.int64]:
    """An unreadable time becomes 0, which is on no accepted day."""
    time, stated = times["time"], times["stated"]
    if zone is None and (time.is_not_null() & ~stated).any():
        raise refusal("lightning_input.no_timezone", table.source)
    if stated.any():
        time = time + stated.cast(pl.Int64) * ((zone or 0) * MINUTE)
    if zone != BEIJING:
        time = time + (BEIJING - (zone or 0)) * MINUTE
    return time.fill_null(0).to_numpy()


def _mark_positions(fate: NDArray[np.uint8], latitude: Floats, longitude: Floats) -> None:
    north, east = np.abs(latitude), np.abs(longitude)
    # Written so that NaN is not plausible. 0, 0 is how some networks write "no fix".
    odd = np.flatnonzero(~((north <= MAX_LATITUDE) & (east <= 180) & ((north > 0) | (east > 0))))
    swapped = (north[odd] > MAX_LATITUDE) & (north[odd] <= 180) & (east[odd] <= MAX_LATITUDE)
    fate[odd] = np.where(swapped, Fate.SWAPPED_POSITION, Fate.BAD_POSITION)
