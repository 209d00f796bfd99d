"""Days, strokes and flashes around each station, counted from the stored strokes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from lpsaudit.standards.lightning_days.clock import years_of
from lpsaudit.standards.lightning_days.flashes import first_strokes
from lpsaudit.standards.lightning_days.geo import Coordinates
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard_figures
from lpsaudit.standards.lightning_days.store import NearbyStrokes, StrokeStore
from lpsaudit.standards.lightning_days.surroundings import Surroundings


@dataclass
class StrokeCounts:
    """What was counted around one station."""

    strokes_by_day: Counter[int] = field(default_factory=Counter)
    """Within the observation radius."""
    surroundings: Surroundings = field(default_factory=Surroundings)
    flashes_by_year: Counter[int] = field(default_factory=Counter)
    years_with_strokes: set[int] = field(default_factory=set)
    """The years with a stroke anywhere in the search radius. With none, the data may not cover this place."""
    used: int = 0
    duplicates: int = 0

    @property
    def days_by_year(self) -> Counter[int]:
        return _count_values(years_of(list(self.strokes_by_day)))


def search_radius_km(widest_km: float, assumptions: Assumptions) -> float:
    """How far from a station a stroke can matter. A flash that begins outside a circle may end inside it."""
    return max(
        widest_km,
        standard_figures().max_radius_km,
        assumptions.density_radius_km + assumptions.flash_distance_km,
    )


def days_by_radius(
    store: StrokeStore, centres: Sequence[Coordinates], radii: Sequence[float]
) -> list[list[Counter[int]]]:
    """For each centre and each of the rising `radii`, the lightning days by year (5.1.2)."""
    rings: list[Counter[tuple[int, int]]] = [Counter() for _ in centres]
    for index, near in store.around(centres, radii[-1]):
        starts = np.flatnonzero(np.diff(near.day, prepend=-1))
        innermost = np.searchsorted(radii, np.minimum.reduceat(near.distance_km, starts))
        rings[index].update(zip(innermost.tolist(), years_of(near.day[starts]).tolist(), strict=True))
    days: list[list[Counter[int]]] = [[Counter() for _ in radii] for _ in centres]
    for by_ring, by_radius in zip(rings, days, strict=True):
        for (ring, year), count in by_ring.items():
            for by_year in by_radius[ring:]:
                by_year[year] += count
    return days


def count_around(
    store: StrokeStore,
    centres: Sequence[Coordinates],
    radii: Sequence[float | None],
    widest_km: float,
    assumptions: Assumptions,
) -> list[StrokeCounts]:
    """`radii` has each centre's observation radius, if it has one; `widest_km` is the widest looked at."""
    counts = [StrokeCounts() for _ in centres]
    edges = (widest_km, assumptions.density_radius_km)
    for index, near in store.around(centres, search_radius_km(widest_km, assumptions), edges):
        found, used = counts[index], near.distance_km <= widest_km
        found.used += int(np.count_nonzero(used))
        found.duplicates += int(near.copies[used].sum())
        found.years_with_strokes.update(years_of(np.unique(near.day)).tolist())
        found.surroundings.add(near, centres[index], assumptions.density_radius_km)
        found.flashes_by_year += _ground_flashes(near, assumptions)
        if (radius := radii[index]) is not None:
            found.strokes_by_day.update(_count_values(near.day[near.distance_km <= radius]))
    return counts


def _ground_flashes(near: NearbyStrokes, assumptions: Assumptions) -> Counter[int]:
    """Ground flashes by year. A flash is located at its first stroke."""
    rows = np.flatnonzero(
        ~near.cloud & (near.distance_km <= assumptions.density_radius_km + assumptions.flash_distance_km)
    )
    rows = rows[first_strokes(near.time[rows], near.point[:, rows], assumptions)]
    return _count_values(years_of(near.day[rows[near.distance_km[rows] <= assumptions.density_radius_km]]))


def _count_values(values: ArrayLike) -> Counter[int]:
    distinct, counts = np.unique(np.asarray(values), return_counts=True)
    return Counter(dict(zip(distinct.tolist(), counts.tolist(), strict=True)))
