"""The observation radius: the data conditions of chapter 4, the matching of 5.1 and the t test of annex A."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import NormalDist, mean, median, variance

import numpy as np

from lpsaudit.standards.lightning_days.parameters import Assumptions, coverage_limits, standard_figures
from lpsaudit.standards.lightning_days.years import consecutive_runs, run_from

_LEVEL = 0.05


@dataclass(frozen=True)
class RadiusTrial:
    radius_km: int
    t: float | None
    """|t|, or None where it is infinite: two different series, both constant."""
    critical_t: float
    passed: bool


@dataclass
class Calibration:
    """The years that were compared, and how each radius fared."""

    base_year: int
    matching_years: list[int]
    years_before: list[int]
    years_after: list[int]
    unmet: list[str] = field(default_factory=list)
    """The conditions of chapter 4 that do not hold: `matching`, `before`, `after`."""
    unobserved_years: list[int] = field(default_factory=list)
    """Years whose thunderstorm days were set aside, as they can only mean that nobody observed."""
    deviation: dict[int, int] = field(default_factory=dict)
    matching_radius_km: int | None = None
    trials: list[RadiusTrial] = field(default_factory=list)

    @property
    def radius_km(self) -> int | None:
        return next((trial.radius_km for trial in self.trials if trial.passed), None)


def calibrate(
    observed: Mapping[int, int],
    days: Mapping[int, Mapping[int, int]],
    complete: Collection[int],
    base_year: int,
    assumptions: Assumptions,
) -> Calibration:
    """`observed` is thunderstorm days by year; `days` is lightning days by radius, then by year."""
    unobserved = _unobserved_years(observed, base_year)
    calibration = _select_years(observed.keys() - unobserved, complete, base_year, assumptions)
    calibration.unobserved_years = unobserved
    if "matching" in calibration.unmet:
        return calibration
    calibration.deviation = {
        radius: sum(abs(observed[year] - counts[year]) for year in calibration.matching_years)
        for radius, counts in days.items()
    }
    calibration.matching_radius_km = min(
        days, key=lambda radius: _rank(radius, calibration.deviation, assumptions)
    )
    if calibration.unmet:
        return calibration
    before = [observed[year] for year in calibration.years_before]
    for radius in search_order(calibration.matching_radius_km, calibration.deviation, assumptions):
        calibration.trials.append(
            t_test(radius, before, [days[radius][year] for year in calibration.years_after])
        )
        if calibration.trials[-1].passed:
            break
    return calibration


def search_order(start: int, deviation: Mapping[int, int], assumptions: Assumptions) -> list[int]:
    """`start`, then outwards a kilometre at a time (5.1.5)."""

    def within_pair(radius: int) -> tuple[int, int]:
        if assumptions.search_first == "lower_deviation":
            return _rank(radius, deviation, assumptions)
        return 0, radius if assumptions.search_first == "smaller" else -radius

    return sorted(deviation, key=lambda radius: (abs(radius - start), within_pair(radius)))


def t_test(radius_km: int, before: Sequence[int], after: Sequence[int]) -> RadiusTrial:
    """Formula A.1. The decision compares exact squares; the square root is only for display."""
    first, second = [Fraction(days) for days in before], [Fraction(days) for days in after]
    freedom = len(first) + len(second) - 2
    pooled = ((len(first) - 1) * variance(first) + (len(second) - 1) * variance(second)) / freedom
    spread = pooled * (Fraction(1, len(first)) + Fraction(1, len(second)))
    shift = (mean(first) - mean(second)) ** 2
    critical = critical_t(freedom)
    if not spread:
        return RadiusTrial(radius_km, None if shift else 0.0, critical, passed=not shift)
    return RadiusTrial(
        radius_km, math.sqrt(shift / spread), critical, shift / spread < Fraction(str(critical)) ** 2
    )


def critical_t(freedom: int) -> float:
    """Table A.1. Between its columns, and beyond them, the quantile is close to linear in 1/ν."""
    points = sorted((1 / each, value) for each, value in standard_figures().critical_t.items())
    inverses, values = zip((0.0, NormalDist().inv_cdf(1 - _LEVEL)), *points, strict=True)
    return round(float(np.interp(1 / freedom, inverses, values)), 3)


def years_needed() -> dict[str, int]:
    """The least length of each series of years that chapter 4 asks for."""
    figures = standard_figures()
    return {
        "matching": figures.min_matching_years,
        "before": figures.min_test_years,
        "after": figures.min_test_years,
    }


def _unobserved_years(observed: Mapping[int, int], base_year: int) -> list[int]:
    """Archives write 0 once observation has ended. Nor does a stormy place have a year with next to none."""
    limits = coverage_limits()
    usual = median([days for year, days in observed.items() if days and year <= base_year] or [0])
    least = usual * limits.min_observed_share if usual >= limits.stormy_days else 0
    return sorted(year for year, days in observed.items() if days < least or (not days and year > base_year))


def _select_years(
    observed: Collection[int], complete: Collection[int], base_year: int, assumptions: Assumptions
) -> Calibration:
    matching = max(consecutive_runs(set(observed) & set(complete)), key=len, default=[])
    before, after = run_from(base_year, -1, observed), run_from(base_year + 1, 1, complete)
    needed = years_needed()
    enough = {
        "matching": len(matching) >= needed["matching"],
        "before": len(before) >= needed["before"],
        "after": len(after) >= needed["after"],
    }
    if enough["before"] and enough["after"] and assumptions.test_samples == "equal":
        before, after = before[: len(after)], after[: len(before)]
    unmet = [name for name, holds in enough.items() if not holds]
    return Calibration(base_year, matching, before[::-1], after, unmet)


def _rank(radius: int, deviation: Mapping[int, int], assumptions: Assumptions) -> tuple[int, int]:
    return deviation[radius], radius if assumptions.tie_radius == "smaller" else -radius
