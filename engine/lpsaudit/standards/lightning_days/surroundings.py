"""How the strokes around a station are spread, which shows whether a part of the map is missing."""

import math
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from lpsaudit.standards.lightning_days.clock import years_of
from lpsaudit.standards.lightning_days.geo import Coordinates, FloatArray, cartesian_km
from lpsaudit.standards.lightning_days.parameters import coverage_limits
from lpsaudit.standards.lightning_days.store import NearbyStrokes

_SECTORS = 8


@dataclass
class Surroundings:
    """Counts of the strokes within the search radius."""

    days: set[int] = field(default_factory=set)
    by_ring: Counter[tuple[int, int]] = field(default_factory=Counter)
    """By year, and by distance rounded up to whole kilometres."""
    by_sector: Counter[tuple[int, int]] = field(default_factory=Counter)
    """In the circle of the density: by year, and by eighth of the compass."""
    places: set[float] = field(default_factory=set)
    """The first distinct bearings in that circle. A few places say nothing about its sides."""
    cloud_by_year: Counter[int] = field(default_factory=Counter)

    def add(self, near: NearbyStrokes, centre: Coordinates, density_radius_km: float) -> None:
        days, day_index = np.unique(near.day, return_inverse=True)
        self.days.update(days.tolist())
        years, rings = years_of(days)[day_index], np.ceil(near.distance_km).astype(np.int64)
        for year in set(years_of(days).tolist()):
            counts = np.bincount(rings[years == year]).tolist()
            self.by_ring.update({(year, ring): count for ring, count in enumerate(counts)})
            self.cloud_by_year[year] += int(np.count_nonzero(near.cloud[years == year]))
        inside = near.distance_km <= density_radius_km
        bearings = _bearings(near.point[:, inside], centre)
        sectors = np.floor(bearings / math.tau * _SECTORS).astype(np.int64) % _SECTORS
        self.by_sector.update(zip(years[inside].tolist(), sectors.tolist(), strict=True))
        if len(self.places) < coverage_limits().min_places:
            self.places.update(np.round(bearings, 3).tolist())

    def strokes(self, years: Collection[int], within_km: float = math.inf) -> int:
        return sum(
            count for (year, ring), count in self.by_ring.items() if year in years and ring <= within_km
        )

    def is_sparse(self, years: Collection[int], radius_km: float, reach_km: float, share: float) -> bool:
        """Whether a circle holds less than `share` of the strokes that the ring around it suggests."""
        radius = math.ceil(radius_km)
        if radius >= reach_km:
            return False
        inside = self.strokes(years, radius)
        expected = (self.strokes(years) - inside) * radius**2 / (reach_km**2 - radius**2)
        return expected >= coverage_limits().min_expected_strokes and inside < share * expected

    def is_one_sided(self, years: Collection[int]) -> bool:
        """Whether an eighth of the circle was never struck, or much of it not in a year with many strokes."""
        limits = coverage_limits()
        by_year = [[self.by_sector[year, sector] for sector in range(_SECTORS)] for year in years]
        if len(self.places) < limits.min_places or sum(map(sum, by_year)) < limits.min_expected_strokes:
            return False
        return not all(map(any, zip(*by_year, strict=True))) or any(
            sum(counts) >= limits.busy_year_strokes and counts.count(0) > limits.max_empty_eighths
            for counts in by_year
        )

    def is_nearly_all_cloud(self, year: int) -> bool:
        limits, strokes = coverage_limits(), self.strokes([year])
        return (
            strokes >= limits.min_flagged_strokes
            and self.cloud_by_year[year] > limits.max_cloud_share * strokes
        )


def _bearings(points: FloatArray, centre: Coordinates) -> FloatArray:
    """In radians from north, of Earth-centred points."""
    x, y, z = points - cartesian_km(*centre)[:, None]
    latitude, longitude = np.radians(centre)
    east = y * np.cos(longitude) - x * np.sin(longitude)
    north = z * np.cos(latitude) - (x * np.cos(longitude) + y * np.sin(longitude)) * np.sin(latitude)
    return np.asarray(np.arctan2(east, north))
