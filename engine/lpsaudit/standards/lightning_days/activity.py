"""The calendar of the network's activity: its days and strokes by month, and every suspect silence."""

from collections.abc import Collection, Iterator

import numpy as np
from numpy.typing import NDArray

from lpsaudit.standards.lightning_days.clock import days_of, months_of
from lpsaudit.standards.lightning_days.completeness import data_gap, is_outage, quiet_runs
from lpsaudit.standards.lightning_days.parameters import Assumptions, coverage_limits
from lpsaudit.standards.lightning_days.result_types import Silence, YearActivity


def network_activity(
    usable_by_day: NDArray[np.int64], years: Collection[int], latitude: float, assumptions: Assumptions
) -> dict[int, YearActivity]:
    """`latitude` sets the storm season."""
    strokes = {year: usable_by_day[days_of(year)] for year in years}
    by_date = sum((each[:365] for each in strokes.values()), np.zeros(365, np.int64))
    # Looser assumptions may let a year pass as complete, but they hide no silence.
    tests = (assumptions, Assumptions.with_settings())
    return {
        year: {
            "silences": list(_silences(year, each > 0, by_date - each[:365], latitude, tests)),
            "days_by_month": by_month(year, each > 0),
            "strokes_by_month": by_month(year, each),
        }
        for year, each in strokes.items()
    }


def by_month(year: int, by_day: NDArray[np.int64] | NDArray[np.bool_]) -> list[int]:
    return [int(total) for total in np.bincount(months_of(year) - 1, by_day)]


def _silences(
    year: int,
    active: NDArray[np.bool_],
    other_years: NDArray[np.int64],
    latitude: float,
    tests: Collection[Assumptions],
) -> Iterator[Silence]:
    def is_suspect(start: int, stop: int) -> bool:
        return any(is_outage(active, start, stop, each) for each in tests)

    limits = coverage_limits()
    out_of_season = ~np.isin(months_of(year), limits.storm_months(latitude))
    in_season = [run for run in quiet_runs(active | out_of_season) if is_suspect(*run)]
    for start, stop in quiet_runs(active):
        if is_suspect(start, stop):
            is_stormy_in_other_years = (
                other_years[start:stop].sum() > limits.max_silent_share * other_years.sum()
            )
            yield {
                **data_gap(days_of(year).start + start, stop - start),
                "in_storm_season": bool(is_stormy_in_other_years)
                or any(start <= first < stop for first, _ in in_season),
            }
