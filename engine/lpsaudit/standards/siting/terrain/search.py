"""From file names to a horizon."""

from collections.abc import Collection, Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np
import rasterio

from lpsaudit.core.errors import InputError, Problem, refusal
from lpsaudit.standards.siting.terrain.gaps import add_gaps
from lpsaudit.standards.siting.terrain.ground import add_far_ground, add_near_ground
from lpsaudit.standards.siting.terrain.model import SiteGround, TerrainHorizon
from lpsaudit.standards.siting.terrain.plane import RadarPlane, parse_crs
from lpsaudit.standards.siting.terrain.profile import HorizonProfile
from lpsaudit.standards.siting.terrain.raster import GDAL_OPTIONS, Raster
from lpsaudit.standards.siting.terrain.tile import OutOfReachError, Tile, surface

_SITE_REACH_M = 5000


def site_ground(paths: Sequence[Path], crs: str | None, plane: RadarPlane) -> SiteGround | None:
    with rasterio.Env(**GDAL_OPTIONS), ExitStack() as stack:
        tiles = _under_radar(_open_tiles(paths, crs, plane, _SITE_REACH_M, stack), plane)
        ground_m = float(surface(tiles, np.zeros(1, complex))[0])
        return None if np.isnan(ground_m) else SiteGround(ground_m, min(tile.long_side_m for tile in tiles))


def search(
    paths: Sequence[Path],
    crs: str | None,
    plane: RadarPlane,
    profile: HorizonProfile,
    sea_bearings: Collection[int],
) -> TerrainHorizon:
    with rasterio.Env(**GDAL_OPTIONS), ExitStack() as stack:
        tiles = _open_tiles(paths, crs, plane, profile.ranges_m[-1], stack)
        under_radar = _under_radar(tiles, plane)
        ground_m = float(surface(tiles, np.zeros(1, complex))[0])
        if np.isnan(ground_m):
            profile.add_gaps(np.zeros(1), (np.array([0.0]), np.array([359.0])), np.array([False]))

        # The radar stands on the ground, so its own cell cannot be a wall, whatever the tile says.
        for tile in under_radar:
            tile.cap_radar_cell(profile.feed_altitude_m)
        start_m = min(profile.ranges_m[0], *(tile.short_side_m / 2 for tile in under_radar))
        for tile in tiles:
            add_near_ground(profile, tile, tiles, start_m)
        for tile in sorted(tiles, key=lambda tile: tile not in under_radar):
            for corner, bordered in tile.blocks():
                add_far_ground(profile, tile, corner, bordered[1:-1, 1:-1])
                add_gaps(profile, tile, tiles, corner, bordered, start_m, zero_is_ground=ground_m <= 0)
        profile.add_sea(sea_bearings)
        return TerrainHorizon(profile.wedges(plane), None if np.isnan(ground_m) else ground_m)


def _under_radar(tiles: Sequence[Tile], plane: RadarPlane) -> list[Tile]:
    if found := [tile for tile in tiles if tile.contains(tile.radar).all()]:
        return found
    raise refusal("terrain.station_outside", latitude=plane.latitude, longitude=plane.longitude)


def _open_tiles(
    paths: Sequence[Path], crs: str | None, plane: RadarPlane, reach_m: float, stack: ExitStack
) -> list[Tile]:
    """The tiles within reach, which stay open until `stack` closes. Every faulty file is reported."""
    fallback_crs = None if crs is None else parse_crs(crs)
    tiles: list[Tile] = []
    problems: list[Problem] = []
    for path in dict.fromkeys(paths):
        with ExitStack() as opened:
            try:
                tiles.append(Tile(Raster(path, fallback_crs, opened), plane, reach_m))
            except OutOfReachError:
                continue
            except InputError as error:
                problems += error.problems
            else:
                stack.enter_context(opened.pop_all())
    if problems:
        raise InputError(*problems)
    return tiles
