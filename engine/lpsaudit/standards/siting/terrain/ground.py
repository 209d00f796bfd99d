"""Finding the highest ground: as a surface near the radar, and cell by cell beyond."""

from collections.abc import Sequence
from math import radians

import numpy as np

from lpsaudit.standards.siting.terrain.plane import Floats, Points
from lpsaudit.standards.siting.terrain.profile import BearingSpans, HorizonProfile
from lpsaudit.standards.siting.terrain.raster import Altitudes
from lpsaudit.standards.siting.terrain.tile import SQUARE, Tile, surface

_RAYS: Points = np.exp(1j * np.radians(np.arange(0, 360, 0.5)))  # The middle and the edges of each wedge.
_EDGE_TOLERANCE_DEG = 1e-6  # Puts a point on the edge of two wedges into both.
_CORNERS = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2
_SPLIT = 4


def near_limit_m(tile: Tile) -> float:
    """Nearer than this, a cell can be wider than a wedge."""
    return tile.diagonal_m / radians(1)


def bearing_spans(tile: Tile, cells: Points, side: float = 1) -> BearingSpans:
    """The bearings that squares of `side` cells, with these centres, take up."""
    corners = tile.to_plane(np.add.outer(side * _CORNERS, cells))
    centres = corners.mean(axis=0)
    bearings, offsets = np.angle(centres, deg=True), np.angle(corners * centres.conj(), deg=True)
    first, last = offsets.min(axis=0), offsets.max(axis=0)
    around = last - first >= 180  # The square holds the radar.
    return bearings + np.where(around, -180, first), bearings + np.where(around, 180, last)


def add_points(profile: HorizonProfile, points: Points, altitudes: Floats, start_m: float) -> None:
    """Count points of the surface, except those so near that they are the radar's own footing."""
    counted = np.abs(points) >= start_m - 1e-6
    bearings = np.angle(points[counted], deg=True)
    profile.add_ground(
        points[counted], altitudes[counted], (bearings - _EDGE_TOLERANCE_DEG, bearings + _EDGE_TOLERANCE_DEG)
    )


def add_near_ground(profile: HorizonProfile, tile: Tile, tiles: Sequence[Tile], start_m: float) -> None:
    """Count the surface where it can be highest in a wedge: at cell centres and along the wedge's edges."""
    end_m = min(near_limit_m(tile) + tile.diagonal_m, profile.ranges_m[-1])
    rows, columns = tile.window(end_m)
    if not rows or not columns:
        return
    centres = tile.to_plane(np.add.outer(np.array(columns) + 0.5, 1j * (np.array(rows) + 0.5)).ravel())
    steps = np.append(np.arange(start_m, end_m, tile.short_side_m / 2), [*profile.ranges_m, end_m])
    steps = np.unique(steps[steps <= end_m])
    points = np.concatenate([centres[np.abs(centres) <= end_m], _along_rays(tile, _RAYS, steps)])
    add_points(profile, points, surface(tiles, points), start_m)
    # Where that ground is raised, closer rays find its true bearings.
    if (bearings := profile.unsettled_bearings()).size:
        points = _along_rays(tile, np.exp(1j * np.radians(bearings)), steps)
        add_points(profile, points, surface(tiles, points), start_m)


def _along_rays(tile: Tile, directions: Points, steps: Floats) -> Points:
    rays = np.outer(directions, steps)
    cells = tile.to_cells(rays)
    creases = [_crossings(rays, cells.real - 0.5), _crossings(rays, cells.imag - 0.5)]
    return np.concatenate([rays[tile.contains(cells)], *creases])


def _crossings(rays: Points, coordinate: Floats) -> Points:
    """Where a coordinate is whole, between samples of the rays: the surface has its crests on those lines."""
    whole = np.floor(coordinate)
    ray, step = np.nonzero(whole[:, 1:] != whole[:, :-1])
    before, after = (ray, step), (ray, step + 1)
    line = np.maximum(whole[before], whole[after])
    share = (line - coordinate[before]) / (coordinate[after] - coordinate[before])
    return np.asarray(rays[before] + share * (rays[after] - rays[before]))


def add_far_ground(profile: HorizonProfile, tile: Tile, corner: complex, block: Altitudes) -> None:
    """Count every cell of a block, splitting only the squares whose top could still raise a wedge."""
    overhang = [(0, -length % SQUARE) for length in block.shape]
    padded = np.pad(block, overhang, constant_values=np.nan)
    corners, squares = _split(np.array([corner]), padded[np.newaxis], SQUARE)
    while corners.size:
        side = squares.shape[1]
        # One real cell of each square raises the profile early, so that more squares are dropped whole.
        middle = side // 2
        _add_cells(profile, tile, corners + (middle + 0.5) * (1 + 1j), squares[:, middle, middle])
        if side == 1:
            return
        tops = np.fmax.reduce(squares.reshape(corners.size, -1), axis=1).astype(float)
        centres = tile.to_plane(corners + side / 2 * (1 + 1j))
        radius_m = 1.1 * side * tile.diagonal_m / 2  # With room for cells that grow beyond the rim.
        kept = profile.could_rise(centres, radius_m, tops) & (
            np.abs(centres) + radius_m >= near_limit_m(tile)
        )
        corners, squares = _split(corners[kept], squares[kept], side // _SPLIT)


def _split(corners: Points, areas: Altitudes, side: int) -> tuple[Points, Altitudes]:
    """Cut areas into squares of `side` cells."""
    count, down, across = areas.shape[0], areas.shape[1] // side, areas.shape[2] // side
    offsets = side * np.add.outer(1j * np.arange(down), np.arange(across))
    squares = areas.reshape(count, down, side, across, side).swapaxes(2, 3).reshape(-1, side, side)
    return np.add.outer(corners, offsets).ravel(), squares


def _add_cells(profile: HorizonProfile, tile: Tile, cells: Points, stored: Altitudes) -> None:
    points, altitudes = tile.to_plane(cells), stored.astype(float)
    far = np.flatnonzero((np.abs(points) >= near_limit_m(tile)) & ~np.isnan(altitudes))
    kept = far[profile.could_rise(points[far], tile.diagonal_m / 2, altitudes[far])]
    if kept.size:
        profile.add_ground(points[kept], altitudes[kept], bearing_spans(tile, cells[kept]))
