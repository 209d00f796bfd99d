"""Which years are complete (4.3, 4.4), judged from the whole network and never from one station's circle."""

from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from lpsaudit.core.errors import refusal
from lpsaudit.standards.lightning_days.clock import date_of, days_of
from lpsaudit.standards.lightning_days.parameters import Assumptions
from lpsaudit.standards.lightning_days.result_types import CompletenessBasis, DataGap, YearCompleteness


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
    years: dict[int, YearCompleteness] = {}
    for year in span:
        usable, bad = usable_by_day[days_of(year)], int(bad_by_day[days_of(year)].sum())
        has_outage, gap = _worst_gap(usable > 0, days_of(year).start, assumptions)
        basis: CompletenessBasis
        if not usable.any():
            basis = "no_data"
        elif year in incomplete:
            basis = "declared_incomplete"
        elif year in complete:
            basis = "declared_complete"
        elif has_many_bad_rows(int(usable.sum()), bad, assumptions):
            basis = "bad_rows"
        else:
            basis = "gap" if has_outage else "continuous"
        years[year] = {
            "complete": basis in ("continuous", "declared_complete"),
            "basis": basis,
            "days_with_data": int(np.count_nonzero(usable)),
            "gap": gap,
        }
    for year in sorted(complete):
        if year in incomplete:
            raise refusal("lightning_input.declared_both", year=year)
        if year not in years or years[year]["basis"] == "no_data":
            raise refusal("lightning_input.declared_without_data", year=year)
    return years


def has_many_bad_rows(usable: int, bad: int, assumptions: Assumptions) -> bool:
    return bad > max(assumptions.bad_rows_allowed, assumptions.max_bad_share * (usable + bad))


def quiet_runs(active: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The start and the stop of each run of days that are not active."""
    changes = np.flatnonzero(np.diff(active, prepend=True, append=True)).tolist()
    return list(zip(changes[::2], changes[1::2], strict=True))


def data_gap(first_day: int, days: int) -> DataGap:
    return {"first": str(date_of(first_day)), "last": str(date_of(first_day + days - 1)), "days": days}


def _worst_gap(
    active: NDArray[np.bool_], first_day: int, assumptions: Assumptions
) -> tuple[bool, DataGap | None]:
    """Whether the year has an outage, and the longest one; if it has none, its longest gap."""
    gaps = [
        (is_outage(active, start, stop, assumptions), stop - start, start)
        for start, stop in quiet_runs(active)
    ]
    if not gaps:
        return False, None
    has_outage, days, start = max(gaps)
    return has_outage, data_gap(first_day + start, days)


def is_outage(active: NDArray[np.bool_], start: int, stop: int, assumptions: Assumptions) -> bool:
    """Whether a gap is too long, or too unlikely given how many days around it have lightning."""
    window = assumptions.gap_window_days
    around = np.concatenate([active[max(start - window, 0) : start], active[stop : stop + window]])
    quiet_share = (int(np.count_nonzero(~around)) + 1) / (len(around) + 2)  # Laplace's rule: never 0.
    return stop - start > assumptions.max_gap_days or bool(
        quiet_share ** (stop - start) < assumptions.gap_chance
    )
