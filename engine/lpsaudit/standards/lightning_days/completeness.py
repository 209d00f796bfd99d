"""Which years are complete (4.3, 4.4), judged from the whole network and never from one station's circle."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsaudit.core.errors import refusal
from lpsaudit.standards.lightning_days.clock import date_of, days_of
from lpsaudit.standards.lightning_days.parameters import Assumptions


class CompletenessBasis(StrEnum):
    """Why a year is, or is not, complete."""

    CONTINUOUS = "continuous"
    DECLARED_COMPLETE = "declared_complete"
    DECLARED_INCOMPLETE = "declared_incomplete"
    NO_DATA = "no_data"
    GAP = "gap"
    BAD_ROWS = "bad_rows"


class DataGap(NamedTuple):
    first: date
    last: date
    days: int


@dataclass(frozen=True)
class YearCompleteness:
    basis: CompletenessBasis
    days_with_data: int
    gap: DataGap | None
    """The longest silence that is taken for an outage; if there is none, the longest silence."""

    @property
    def complete(self) -> bool:
        return self.basis in (CompletenessBasis.CONTINUOUS, CompletenessBasis.DECLARED_COMPLETE)


def judge_years(
    usable_by_day: NDArray[np.int64],
    bad_by_day: NDArray[np.int64],
    assumptions: Assumptions,
    complete: Collection[int] = (),
    incomplete: Collection[int] = (),
) -> dict[int, YearCompleteness]:
    """Every year from the first with a usable stroke to the last. A declaration overrides the data."""
    active = np.flatnonzero(usable_by_day)
    span = range(date_of(active[0]).year, date_of(active[-1]).year + 1) if len(active) else range(0)
    years = {}
    for year in span:
        usable, bad = usable_by_day[days_of(year)], int(bad_by_day[days_of(year)].sum())
        is_outage, gap = _worst_gap(usable > 0, days_of(year).start, assumptions)
        if not usable.any():
            basis = CompletenessBasis.NO_DATA
        elif year in incomplete:
            basis = CompletenessBasis.DECLARED_INCOMPLETE
        elif year in complete:
            basis = CompletenessBasis.DECLARED_COMPLETE
        elif bad > max(assumptions.bad_rows_allowed, assumptions.max_bad_share * (usable.sum() + bad)):
            basis = CompletenessBasis.BAD_ROWS
        else:
            basis = CompletenessBasis.GAP if is_outage else CompletenessBasis.CONTINUOUS
        years[year] = YearCompleteness(basis, int(np.count_nonzero(usable)), gap)
    for year in sorted(complete):
        if year in incomplete:
            raise refusal("lightning_input.declared_both", year=year)
        if year not in years or years[year].basis is CompletenessBasis.NO_DATA:
            raise refusal("lightning_input.declared_without_data", year=year)
    return years


def _worst_gap(
    active: NDArray[np.bool_], first_day: int, assumptions: Assumptions
) -> tuple[bool, DataGap | None]:
    changes = np.flatnonzero(np.diff(active, prepend=True, append=True)).tolist()
    silences = [
        (_is_outage(active, start, stop, assumptions), stop - start, start)
        for start, stop in zip(changes[::2], changes[1::2], strict=True)
    ]
    if not silences:
        return False, None
    is_outage, days, start = max(silences)
    return is_outage, DataGap(date_of(first_day + start), date_of(first_day + start + days - 1), days)


def _is_outage(active: NDArray[np.bool_], start: int, stop: int, assumptions: Assumptions) -> bool:
    """A week of silence is weather in a quiet season, and an outage where every other day has lightning."""
    window = assumptions.gap_window_days
    around = np.concatenate([active[max(start - window, 0) : start], active[stop : stop + window]])
    quiet_share = (int(np.count_nonzero(~around)) + 1) / (len(around) + 2)  # Laplace's rule: never 0.
    return stop - start > assumptions.max_gap_days or bool(
        quiet_share ** (stop - start) < assumptions.gap_chance
    )
