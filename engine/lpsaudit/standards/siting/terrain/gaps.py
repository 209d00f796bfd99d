"""Finding where the tiles have no data.

A wedge that starts on data and meets a gap must cross the border of some tile's data. So only the
ground just beyond those borders is probed, to see whether another tile has it.
"""

from collections.abc import Iterator, Sequence
from math import ceil

import numpy as np

from lpsaudit.standards.siting.terrain.ground import add_points, bearing_spans
from lpsaudit.standards.siting.terrain.plane import Points
from lpsaudit.standards.siting.terrain.profile import HorizonProfile
from lpsaudit.standards.siting.terrain.raster import Altitudes
from lpsaudit.standards.siting.terrain.tile import Tile, surface

_MAX_PROBES_PER_SIDE = 256
_BATCH = 2**18


def add_gaps(
    profile: HorizonProfile,
    tile: Tile,
    tiles: Sequence[Tile],
    corner: complex,
    bordered: Altitudes,
    start_m: float,
) -> None:
    """Probe around the data of one block. What another tile fills counts as ground; the rest is a gap."""
    # Probes are as fine as the finest tile, which may fill only a part of a coarse void.
    finest_m = min(other.long_side_m for other in tiles)
    per_side = min(ceil(tile.long_side_m / finest_m - 0.01), _MAX_PROBES_PER_SIDE)
    for cells in _probes(corner, bordered, per_side):
        points = tile.to_plane(cells)
        distances = np.maximum(np.abs(points) - tile.diagonal_m / per_side / 2, 0)
        reached = distances < profile.ranges_m[-1]
        cells, points, distances = cells[reached], points[reached], distances[reached]
        altitudes = surface([other for other in tiles if other is not tile], points)
        void = np.isnan(altitudes)
        profile.add_gaps(distances[void], bearing_spans(tile, cells[void], 1 / per_side))
        add_points(profile, points[~void], altitudes[~void], start_m)


def _probes(corner: complex, bordered: Altitudes, per_side: int) -> Iterator[Points]:
    """The centres of small squares that line the outside of the block's data."""
    void = np.isnan(bordered)
    if not void.any():
        return
    along = (np.arange(per_side) + 0.5) / per_side - 0.5
    neighbours = {1: void[1:-1, 2:], -1: void[1:-1, :-2], 1j: void[2:, 1:-1], -1j: void[:-2, 1:-1]}
    for outward, beyond in neighbours.items():
        rows, columns = np.divmod(np.flatnonzero(beyond & ~void[1:-1, 1:-1]), beyond.shape[1])
        centres = corner + (columns + 0.5) + 1j * (rows + 0.5)
        lining = outward * (0.5 + 0.5 / per_side + 1j * along)
        for start in range(0, centres.size, _BATCH // per_side):
            yield np.add.outer(centres[start : start + _BATCH // per_side], lining).ravel()
