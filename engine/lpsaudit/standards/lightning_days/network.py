"""One pass over all the data: what the whole network recorded, and which rows were of no use."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.standards.lightning_days.clock import DAY_COUNT
from lpsaudit.standards.lightning_days.geo import BoundingBox
from lpsaudit.standards.lightning_days.parameters import Assumptions
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap, StrokeTable
from lpsaudit.standards.lightning_days.readers.strokes import RowStatus, StrokeBatch, read_strokes
from lpsaudit.standards.lightning_days.store import StrokeStore

_LISTED_BAD_ROWS = 100
"""Every bad row is counted, but only this many are listed with their file and line."""


def _by_day() -> NDArray[np.int64]:
    return np.zeros(DAY_COUNT, np.int64)


@dataclass
class InputSummary:
    """One table of strokes: the time zone it was read in, and what became of its rows."""

    table: StrokeTable
    zone: int | None
    rows_by_status: Counter[RowStatus] = field(default_factory=Counter)
    stated_zones: int = 0
    first_bad: tuple[Source, RowStatus] | None = None

    @property
    def bad(self) -> int:
        return sum(count for status, count in self.rows_by_status.items() if status > RowStatus.FEW_STATIONS)


@dataclass
class NetworkSummary:
    """Counts over all the tables, wherever their strokes fell."""

    inputs: list[InputSummary]
    usable_by_day: NDArray[np.int64] = field(default_factory=_by_day)
    bad_by_day: NDArray[np.int64] = field(default_factory=_by_day)
    bad_rows: list[tuple[Source, RowStatus]] = field(default_factory=list)
    unknown_flags: int = 0
    extent: BoundingBox = field(default_factory=lambda: BoundingBox(90, -90, 180, -180))
    _latest_day: int = 0

    def count(self, status: RowStatus) -> int:
        return sum(each.rows_by_status[status] for each in self.inputs)

    def add(self, strokes: StrokeBatch, origin: InputSummary) -> None:
        counts = {status: int(np.count_nonzero(strokes.status == status.value)) for status in RowStatus}
        origin.rows_by_status.update(counts)
        origin.stated_zones += strokes.stated_zones
        self.unknown_flags += strokes.cloud.null_count()
        latitude, longitude, day = strokes.latitude, strokes.longitude, strokes.day
        usable = strokes.status == RowStatus.USABLE.value
        if len(bad := np.flatnonzero(strokes.status > RowStatus.FEW_STATIONS.value)):
            self._add_bad(strokes, bad, origin)
            latitude, longitude, day, usable = (
                np.delete(each, bad) for each in (latitude, longitude, day, usable)
            )
        if len(day):
            self.usable_by_day += np.bincount(day, usable, DAY_COUNT).astype(np.int64)
            self._latest_day = int(day[-1])
            south, north, west, east = self.extent
            self.extent = BoundingBox(
                min(south, latitude.min()),
                max(north, latitude.max()),
                min(west, longitude.min()),
                max(east, longitude.max()),
            )

    def _add_bad(self, strokes: StrokeBatch, rows: NDArray[np.intp], origin: InputSummary) -> None:
        located = [
            (origin.table.source_of(strokes.line[int(row)]), RowStatus(strokes.status[row]))
            for row in rows[:_LISTED_BAD_ROWS]
        ]
        origin.first_bad = origin.first_bad or located[0]
        self.bad_rows += located[: _LISTED_BAD_ROWS - len(self.bad_rows)]
        # A row without a time is charged to the day of the nearest timed row above it.
        timed = np.flatnonzero(strokes.status != RowStatus.BAD_TIME.value)
        if len(timed):
            above = np.maximum(np.searchsorted(timed, rows, side="right") - 1, 0)
            self.bad_by_day += np.bincount(strokes.day[timed[above]], minlength=DAY_COUNT)
        else:
            self.bad_by_day[self._latest_day] += len(rows)


def scan_tables(
    tables: list[StrokeTable],
    zone: int | None,
    column_map: ColumnMap,
    assumptions: Assumptions,
    store: StrokeStore,
    advance: Callable[[int], None],
) -> NetworkSummary:
    """Read every table once, handing the strokes to `store` and the bytes read to `advance`."""
    # Where some formats have no zone, the user's is meant for those, not for UTC files beside them.
    for_all = zone is not None and all(table.layout.zone is not None for table in tables)
    zones = [zone if for_all or table.layout.zone is None else table.layout.zone for table in tables]
    network = NetworkSummary([InputSummary(*pair) for pair in zip(tables, zones, strict=True)])
    # A table that may need --timezone is read first, so that the question does not come after an hour.
    for each in sorted(network.inputs, key=lambda each: each.zone is not None):
        for strokes in read_strokes(each.table, each.zone, column_map, assumptions):
            network.add(strokes, each)
            store.add(strokes)
            advance(strokes.size)
        if 2 * each.rows_by_status[RowStatus.SWAPPED_POSITION] > each.rows_by_status.total():
            raise refusal("lightning_input.swapped_columns", each.table.source)
        if each.bad > assumptions.bad_rows_allowed:
            _refuse_if_all_bad([each])
    _refuse_if_all_bad(network.inputs)
    return network


def _refuse_if_all_bad(inputs: list[InputSummary]) -> None:
    if any(each.bad < each.rows_by_status.total() for each in inputs):
        return
    for each in inputs:
        if each.first_bad:
            row, status = each.first_bad
            reason = status.name.lower()
            cause, mend = t(f"lightning.dropped.{reason}"), t(f"lightning_input.mend.{reason}")
            raise refusal("lightning_input.all_bad", row, cause=cause, mend=mend)
    raise refusal("lightning_input.no_strokes", inputs[0].table.source if inputs else None)
