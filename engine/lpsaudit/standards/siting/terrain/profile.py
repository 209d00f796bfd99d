"""The highest ground and the nearest gap found so far, in each wedge and for each range."""

from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from lpsaudit.standards.siting.terrain.model import Peak, Wedge
from lpsaudit.standards.siting.terrain.plane import Floats, Points, RadarPlane

BearingSpans = tuple[Floats, Floats]
"""The first and the last bearing of each of several things, in degrees and not wrapped at north."""

_WEDGES = 360
_SLICES = 20
"""The parts of a wedge by which the true bearings of raised ground are kept."""


class HorizonProfile:
    def __init__(
        self,
        feed_altitude_m: float,
        ranges_km: Sequence[float],
        earth_radius_km: float,
        above_deg: float | None = None,
    ) -> None:
        self.feed_altitude_m = feed_altitude_m
        self._ranges_km = sorted(set(ranges_km))
        self.ranges_m = [1000.0 * range_km for range_km in self._ranges_km]
        self._radius_m = 1000 * earth_radius_km
        shape = len(self.ranges_m), _WEDGES
        self._slopes = np.full(shape, -np.inf)  # Tangents of elevation angles.
        self._points = np.zeros(shape, complex)
        self._altitudes = np.zeros(shape)
        self._gaps_m = np.full(_WEDGES, np.inf)
        self._gap_inland = np.zeros(_WEDGES, bool)
        self._raised_slope = np.inf if above_deg is None else np.tan(np.radians(above_deg))
        self._raised = np.zeros(_WEDGES * _SLICES, bool)

    def add_ground(self, points: Points, altitudes: Floats, span: BearingSpans) -> None:
        """Count each piece of ground in every wedge that its span touches. Voids count for nothing."""
        distances = np.abs(points).round(6)  # A sample placed at a range must not fall just beyond it.
        slopes = self._rise(altitudes, distances) / self._run(altitudes, distances)
        raised = (slopes > self._raised_slope) & (distances <= self.ranges_m[-1])
        self._raised[_touched_wedges((span[0][raised], span[1][raised]), _SLICES)[1]] = True
        piece, wedge = _touched_wedges(span)
        for ring, range_m in enumerate(self.ranges_m):
            higher = (slopes[piece] > self._slopes[ring, wedge]) & (distances[piece] <= range_m)
            pieces, wedges = piece[higher], wedge[higher]
            np.maximum.at(self._slopes[ring], wedges, slopes[pieces])
            won = slopes[pieces] == self._slopes[ring, wedges]
            wedges, first = np.unique(wedges[won], return_index=True)
            self._points[ring, wedges] = points[pieces[won][first]]
            self._altitudes[ring, wedges] = altitudes[pieces[won][first]]

    def could_rise(self, centres: Points, radius_m: float, tops: Floats) -> NDArray[np.bool_]:
        """Whether ground no higher than `tops`, anywhere in discs about `centres`, could raise a wedge."""
        distances = np.abs(centres)
        nearest = np.maximum(distances - radius_m, 1e-3)
        rise = self._rise(tops, nearest)
        slopes = rise / self._run(tops, np.where(rise > 0, nearest, distances + radius_m))
        bearings = np.angle(centres, deg=True)
        half = np.degrees(np.arcsin(radius_m / np.maximum(distances, radius_m)))
        half[distances <= radius_m] = 180
        disc, wedge = _touched_wedges((bearings - half, bearings + half))
        result = np.zeros(centres.size, bool)
        for ring, range_m in enumerate(self.ranges_m):
            result[disc[(slopes[disc] > self._slopes[ring, wedge]) & (nearest[disc] <= range_m)]] = True
        high = np.flatnonzero(~result & (slopes > self._raised_slope) & (nearest <= self.ranges_m[-1]))
        disc, part = _touched_wedges(((bearings - half)[high], (bearings + half)[high]), _SLICES)
        result[high[disc[~self._raised[part]]]] = True
        return result

    def unsettled_bearings(self) -> Floats:
        """The middle of each slice that is not yet raised, though ground in its wedge is."""
        in_raised_wedge = np.repeat(self._slopes[-1] > self._raised_slope, _SLICES)
        return (np.flatnonzero(in_raised_wedge & ~self._raised) + 0.5) / _SLICES - 0.5

    def add_gaps(self, distances_m: Floats, span: BearingSpans, may_be_shore: NDArray[np.bool_]) -> None:
        gap, wedge = _touched_wedges(span)
        np.minimum.at(self._gaps_m, wedge, distances_m[gap])
        self._gap_inland[wedge[~may_be_shore[gap]]] = True

    def add_sea(self, bearings: Collection[int]) -> None:
        """Fill the gaps of these wedges with ground at 0 m, unless the data end too high for a shore."""
        sea_horizon_m = np.sqrt(2 * self._radius_m * max(self.feed_altitude_m, 1))
        for bearing in bearings:
            if self._gap_inland[bearing] or np.isinf(self._gaps_m[bearing]):
                continue
            distances = np.maximum(np.minimum(self.ranges_m, sea_horizon_m), self._gaps_m[bearing])
            middle, half = np.full(distances.size, float(bearing)), 0.5 - 1e-6
            points = distances * np.exp(1j * np.radians(middle))
            self.add_ground(points, np.zeros(distances.size), (middle - half, middle + half))
            self._gaps_m[bearing] = np.inf

    def wedges(self, plane: RadarPlane) -> dict[float, tuple[Wedge, ...]]:
        places = plane.to_degrees(self._points.ravel()).reshape(self._points.shape)
        return {
            range_km: tuple(self._wedge(ring, bearing, places[ring, bearing]) for bearing in range(_WEDGES))
            for ring, range_km in enumerate(self._ranges_km)
        }

    def _wedge(self, ring: int, bearing: int, place: complex) -> Wedge:
        at, range_km = (ring, bearing), self._ranges_km[ring]
        peak = Peak(
            elevation_deg=float(np.degrees(np.arctan(self._slopes[at]))),
            distance_km=min(float(abs(self._points[at])) / 1000, float(range_km)),
            altitude_m=float(self._altitudes[at]),
            latitude=float(place.imag),
            longitude=float(place.real),
        )
        gap_km = float(self._gaps_m[bearing]) / 1000
        return Wedge(
            bearing,
            peak if self._slopes[at] > -np.inf else None,
            gap_km if gap_km < range_km else None,
            self._raised_parts(bearing) if range_km == self._ranges_km[-1] else (),
        )

    def _raised_parts(self, bearing: int) -> tuple[tuple[float, float], ...]:
        slices = self._raised[bearing * _SLICES : (bearing + 1) * _SLICES]
        ends = bearing - 0.5 + np.flatnonzero(np.diff(slices, prepend=False, append=False)) / _SLICES
        return tuple(zip(ends[::2].tolist(), ends[1::2].tolist(), strict=True))

    def _rise(self, altitudes: Floats, distances: Floats) -> Floats:
        """How far ground stands above the horizontal plane through the feed, on the effective earth."""
        from_centre = (self._radius_m + altitudes) * np.cos(distances / self._radius_m)
        return from_centre - (self._radius_m + self.feed_altitude_m)

    def _run(self, altitudes: Floats, distances: Floats) -> Floats:
        """How far it lies along that plane."""
        return (self._radius_m + altitudes) * np.sin(distances / self._radius_m)


def _touched_wedges(span: BearingSpans, slices: int = 1) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Every pair of a thing's index and a wedge, or one of its `slices`, that it touches."""
    first, last = (np.floor((bearings + 0.5) * slices).astype(np.intp) for bearings in span)
    counts = last - first + 1
    things = np.repeat(np.arange(counts.size), counts)
    return things, (np.arange(things.size) + (first - np.cumsum(counts) + counts)[things]) % (
        _WEDGES * slices
    )
