"""What a horizon search returns. Nothing here needs rasterio or numpy."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Peak:
    """The ground that stands highest as seen from the feed. The distance is along the ellipsoid."""

    elevation_deg: float
    distance_km: float
    altitude_m: float
    latitude: float
    longitude: float


@dataclass(frozen=True, slots=True)
class Wedge:
    """The ground from `bearing` − 0.5° to `bearing` + 0.5°, clockwise from true north, out to one range.

    Unless the wedge is `covered`, its peak is only a lower bound: it can prove a breach, never a pass.
    """

    bearing: int
    peak: Peak | None
    """None if the tiles hold no ground in the wedge."""
    gap_km: float | None
    """How far the data surely reach, if a void or the edge of the tiles is met within the range."""
    raised: tuple[tuple[float, float], ...] = ()
    """The first and last true bearing of each part in which ground rises above the elevation asked about."""

    @property
    def covered(self) -> bool:
        return self.gap_km is None


@dataclass(frozen=True, slots=True)
class TerrainHorizon:
    wedges: Mapping[float, tuple[Wedge, ...]]
    """For each range in km, its 360 wedges, indexed by bearing."""
    ground_altitude_m: float | None
    """The tiles' ground under the radar, or None in a void. A feed below it makes the horizon doubtful."""


@dataclass(frozen=True, slots=True)
class SiteGround:
    """The tiles' ground under the radar, and the long side of the finest cell that holds it."""

    altitude_m: float
    cell_size_m: float
