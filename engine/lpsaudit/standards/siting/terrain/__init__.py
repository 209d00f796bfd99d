"""The horizon that elevation tiles give a radar. The method is in docs/methods/terrain.md."""

from collections.abc import Collection, Sequence
from pathlib import Path

from lpsaudit.core.errors import refusal
from lpsaudit.core.extras import require_extra
from lpsaudit.standards.siting.terrain.model import Peak, SiteGround, TerrainHorizon, Wedge

__all__ = ["Peak", "SiteGround", "TerrainHorizon", "Wedge", "find_ground", "find_horizon"]

# Within these limits the circle stays well clear of a pole, where geographic grids are singular.
_MAX_LATITUDE = 80
_MAX_RANGE_KM = 500
_FEED_LIMITS_M = (-500, 10_000)


def find_horizon(
    tiles: Sequence[Path],
    *,
    latitude: float,
    longitude: float,
    feed_altitude_m: float,
    ranges_km: Sequence[float],
    earth_radius_km: float,
    crs: str | None = None,
    above_deg: float | None = None,
    sea_bearings: Collection[int] = (),
) -> TerrainHorizon:
    """The highest ground seen from the feed, for each range and each whole degree of true bearing.

    The position is on WGS 84. `earth_radius_km` is the effective radius, which allows for refraction.
    `crs` serves only the tiles that name none themselves. With `above_deg`, each wedge of the longest range
    tells where in it the ground rises above that elevation. At `sea_bearings`, open sea lies beyond the data.
    Unusable input raises `InputError`.
    """
    if not ranges_km or not all(0 < range_km <= _MAX_RANGE_KM < earth_radius_km for range_km in ranges_km):
        raise ValueError(f"ranges must be in (0, {_MAX_RANGE_KM}] km, and the earth's radius beyond that")
    if not _FEED_LIMITS_M[0] <= feed_altitude_m <= _FEED_LIMITS_M[1]:
        raise refusal("terrain.bad_feed", altitude=feed_altitude_m)
    _check_input(tiles, latitude, longitude)
    from lpsaudit.standards.siting.terrain.plane import RadarPlane
    from lpsaudit.standards.siting.terrain.profile import HorizonProfile
    from lpsaudit.standards.siting.terrain.search import search

    return search(
        tiles,
        crs,
        RadarPlane(latitude, longitude),
        HorizonProfile(feed_altitude_m, ranges_km, earth_radius_km, above_deg),
        sea_bearings,
    )


def find_ground(
    tiles: Sequence[Path], *, latitude: float, longitude: float, crs: str | None = None
) -> SiteGround | None:
    """The ground under the radar; None in a void."""
    _check_input(tiles, latitude, longitude)
    from lpsaudit.standards.siting.terrain.plane import RadarPlane
    from lpsaudit.standards.siting.terrain.search import site_ground

    return site_ground(tiles, crs, RadarPlane(latitude, longitude))


def _check_input(tiles: Sequence[Path], latitude: float, longitude: float) -> None:
    if not (abs(latitude) <= _MAX_LATITUDE and abs(longitude) <= 180):
        raise refusal("terrain.bad_position", latitude=latitude, longitude=longitude, limit=_MAX_LATITUDE)
    if not tiles:
        raise refusal("terrain.no_tiles")
    require_extra("terrain")
