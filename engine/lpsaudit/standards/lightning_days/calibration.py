"""The observation radius: the data conditions of chapter 4, the matching of 5.1 and the t test of annex A."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import NormalDist, mean, variance

import numpy as np

from lpsaudit.standards.lightning_days.parameters import Assumptions, standard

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
    matching_years: list[int]
    years_before: list[int]
    years_after: list[int]
    unmet: list[str] = field(default_factory=list)
    """The conditions of chapter 4 that do not hold: `matching`, `before`, `after`."""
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
    ours: Assumptions,
) -> Calibration:
    """`observed` is thunderstorm days by year; `days` is lightning days by radius, then by year."""
    found = _series(observed, complete, base_year, ours)
    if "matching" in found.unmet:
        return found
    found.deviation = {
        radius: sum(abs(observed[year] - counts[year]) for year in found.matching_years)
        for radius, counts in days.items()
    }
    found.matching_radius_km = min(days, key=lambda radius: _rank(radius, found.deviation, ours))
    if found.unmet:
        return found
    before = [observed[year] for year in found.years_before]
    for radius in search_order(found.matching_radius_km, found.deviation, ours):
        found.trials.append(t_test(radius, before, [days[radius][year] for year in found.years_after]))
        if found.trials[-1].passed:
            break
    return found


def search_order(start: int, deviation: Mapping[int, int], ours: Assumptions) -> list[int]:
    """`start`, then outwards a kilometre at a time (5.1.5)."""

    def within_pair(radius: int) -> tuple[int, int]:
        if ours.search_first == "lower_deviation":
            return _rank(radius, deviation, ours)
        return 0, radius if ours.search_first == "smaller" else -radius

    return sorted(deviation, key=lambda radius: (abs(radius - start), within_pair(radius)))


def t_test(radius_km: int, before: Sequence[int], after: Sequence[int]) -> RadiusTrial:
    """Formula A.1, in exact arithmetic up to the square root that is only shown."""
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
    points = sorted((1 / each, value) for each, value in standard().critical_t.items())
    inverses, values = zip((0.0, NormalDist().inv_cdf(1 - _LEVEL)), *points, strict=True)
    return round(float(np.interp(1 / freedom, inverses, values)), 3)


def runs(years: Collection[int]) -> Iterator[list[int]]:
    """The stretches of consecutive years, earliest first."""
    for year in sorted(years):
        if year - 1 not in years:
            yield _run_from(year, 1, years)


def _series(
    observed: Collection[int], complete: Collection[int], base_year: int, ours: Assumptions
) -> Calibration:
    matching = max(runs(set(observed) & set(complete)), key=len, default=[])
    before, after = _run_from(base_year, -1, observed), _run_from(base_year + 1, 1, complete)
    enough = {
        "matching": len(matching) >= standard().min_matching_years,
        "before": len(before) >= standard().min_test_years,
        "after": len(after) >= standard().min_test_years,
    }
    if enough["before"] and enough["after"] and ours.test_samples == "equal":
        before, after = before[: len(after)], after[: len(before)]
    return Calibration(matching, before[::-1], after, [name for name, holds in enough.items() if not holds])


def _run_from(year: int, step: int, years: Collection[int]) -> list[int]:
    run = []
    while year in years:
        run.append(year)
        year += step
    return run


def _rank(radius: int, deviation: Mapping[int, int], ours: Assumptions) -> tuple[int, int]:
    return deviation[radius], radius if ours.tie_radius == "smaller" else -radius
