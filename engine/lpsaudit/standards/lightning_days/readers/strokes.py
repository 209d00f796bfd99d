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
from lpsaudit.standards.lightning_days.geo import MAX_LATITUDE, FloatArray
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard_figures
from lpsaudit.standards.lightning_days.readers.cells import cloud_flags, numbers, station_counts
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap, StrokeTable
from lpsaudit.standards.lightning_days.readers.files import refusing_os_errors
from lpsaudit.standards.lightning_days.readers.times import read_times

_Item = TypeVar("_Item")


class RowStatus(IntEnum):
    """Whether a row is usable. The highest fault counts, and any above FEW_STATIONS makes a bad row."""

    USABLE = 0
    FEW_STATIONS = 1
    BAD_STATION_COUNT = 2
    BAD_POSITION = 3
    SWAPPED_POSITION = 4
    BAD_TIME = 5


@dataclass(frozen=True)
class StrokeBatch:
    """Some rows of a table, as one array for each property."""

    line: pl.Series
    status: NDArray[np.uint8]
    time: NDArray[np.int64]
    day: NDArray[np.int64]
    latitude: FloatArray
    longitude: FloatArray
    cloud: pl.Series
    stated_zones: int
    """How many of the times name their own zone."""
    size: int
    """The bytes of the file that were read for this batch."""


def read_strokes(
    table: StrokeTable, zone: int | None, column_map: ColumnMap, assumptions: Assumptions
) -> Iterator[StrokeBatch]:
    with refusing_os_errors(table.source):
        for batch, size in _prefetched(table.batches()):
            if not batch.is_empty():
                yield _strokes(batch, size, table, zone, column_map, assumptions)


def _prefetched(items: Iterator[_Item]) -> Iterator[_Item]:
    """Parse the next batch in another thread while the caller counts this one."""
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
    assumptions: Assumptions,
) -> StrokeBatch:
    try:
        times = read_times(batch)
        latitude, longitude = numbers(batch["latitude"]).to_numpy(), numbers(batch["longitude"]).to_numpy()
        counts = station_counts(batch, column_map, table.source)
        cloud = cloud_flags(batch, column_map, ones_are_cloud=table.layout.ones_are_cloud)
    except (pl.exceptions.InvalidOperationError, pl.exceptions.ComputeError) as error:
        raise refusal("lightning_input.column_type", table.source) from error  # Lists or blobs in Parquet.
    time = _in_beijing(times, zone, table)
    day = lightning_day(time, assumptions)

    status = np.zeros(len(batch), np.uint8)
    if counts is not None:
        status[:] = (
            (counts < standard_figures().min_stations).fill_null(False).to_numpy()
        )  # FEW_STATIONS is 1.
        if counts.has_nulls():
            status[counts.is_null().to_numpy()] = RowStatus.BAD_STATION_COUNT
    _mark_positions(status, latitude, longitude)
    status[(day < 1) | (day >= DAY_COUNT)] = RowStatus.BAD_TIME
    return StrokeBatch(
        batch["line"], status, time, day, latitude, longitude, cloud, int(times["stated"].sum()), size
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


def _mark_positions(status: NDArray[np.uint8], latitude: FloatArray, longitude: FloatArray) -> None:
    north, east = np.abs(latitude), np.abs(longitude)
    # Written so that NaN is not plausible. 0, 0 is how some networks write "no fix".
    odd = np.flatnonzero(~((north <= MAX_LATITUDE) & (east <= 180) & ((north > 0) | (east > 0))))
    swapped = (north[odd] > MAX_LATITUDE) & (north[odd] <= 180) & (east[odd] <= MAX_LATITUDE)
    status[odd] = np.where(swapped, RowStatus.SWAPPED_POSITION, RowStatus.BAD_POSITION)
