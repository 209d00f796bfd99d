"""Finding where the tiles have no data.

A wedge that starts on data and meets a gap must cross the border of some tile's data. So only the
ground just beyond those borders is probed, to see whether another tile has it.
A tile that was clipped is often filled with 0, so a cliff down to 0 m is such a border too.
"""

from collections.abc import Iterator, Sequence
from math import ceil

import numpy as np
from numpy.typing import NDArray

from lpsaudit.standards.siting.terrain.ground import add_points, bearing_spans
from lpsaudit.standards.siting.terrain.plane import Floats, Points
from lpsaudit.standards.siting.terrain.profile import HorizonProfile
from lpsaudit.standards.siting.terrain.raster import Altitudes
from lpsaudit.standards.siting.terrain.tile import Tile, surface

_MAX_PROBES_PER_SIDE = 256
_BATCH = 2**18
_LOWEST_CLIFF_M = 20
_HIGHEST_SHORE_M = 300


def add_gaps(
    profile: HorizonProfile,
    tile: Tile,
    tiles: Sequence[Tile],
    corner: complex,
    bordered: Altitudes,
    start_m: float,
    *,
    zero_is_ground: bool,
) -> None:
    """Probe around the data of one block. What another tile fills counts as ground; the rest is a gap.

    `zero_is_ground` says that the radar itself stands at that level, so that it is no filling.
    """
    cliff_m = np.inf if zero_is_ground else _LOWEST_CLIFF_M
    # Probes are as fine as the finest tile, which may fill only a part of a coarse void.
    finest_m = min(other.long_side_m for other in tiles)
    per_side = min(ceil(tile.long_side_m / finest_m - 0.01), _MAX_PROBES_PER_SIDE)
    for probes, edges_m in _probes(corner, bordered, per_side, cliff_m):
        points = tile.to_plane(probes)
        distances = np.maximum(np.abs(points) - tile.diagonal_m / per_side / 2, 0)
        reached = distances < profile.ranges_m[-1]
        cells, points, distances = probes[reached], points[reached], distances[reached]
        edge_m = edges_m[reached]
        altitudes = surface([other for other in tiles if other is not tile], points)
        void = _ends_data(edge_m, altitudes, cliff_m)
        spans = bearing_spans(tile, cells[void], 1 / per_side)
        profile.add_gaps(distances[void], spans, may_be_shore=edge_m[void] <= _HIGHEST_SHORE_M)
        add_points(profile, points[~void], altitudes[~void], start_m)


def _ends_data(ground: Altitudes | Floats, beyond: Altitudes | Floats, cliff_m: float) -> NDArray[np.bool_]:
    return np.asarray((np.isnan(beyond) & ~np.isnan(ground)) | ((beyond <= 0) & (ground >= cliff_m)))


def _probes(
    corner: complex, bordered: Altitudes, per_side: int, cliff_m: float
) -> Iterator[tuple[Points, Altitudes]]:
    """The centres of small squares that line the outside of the block's data, and the ground beside each."""
    if (bordered > 0).all():
        return
    along = (np.arange(per_side) + 0.5) / per_side - 0.5
    ground = bordered[1:-1, 1:-1]
    neighbours = {
        1: bordered[1:-1, 2:],
        -1: bordered[1:-1, :-2],
        1j: bordered[2:, 1:-1],
        -1j: bordered[:-2, 1:-1],
    }
    for outward, beyond in neighbours.items():
        rows, columns = np.divmod(np.flatnonzero(_ends_data(ground, beyond, cliff_m)), beyond.shape[1])
        centres, edges_m = corner + (columns + 0.5) + 1j * (rows + 0.5), ground[rows, columns]
        lining = outward * (0.5 + 0.5 / per_side + 1j * along)
        for start in range(0, centres.size, _BATCH // per_side):
            batch = slice(start, start + _BATCH // per_side)
            yield np.add.outer(centres[batch], lining).ravel(), np.repeat(edges_m[batch], per_side)
