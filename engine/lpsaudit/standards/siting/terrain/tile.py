"""A raster placed on the radar's plane, and the surface that several of them make."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import ceil, floor

import numpy as np
from numpy.typing import NDArray
from rasterio import Affine

from lpsaudit.core.errors import refusal
from lpsaudit.standards.siting.terrain.plane import Floats, Points, PolynomialFit, RadarPlane, bounds, within
from lpsaudit.standards.siting.terrain.raster import GDAL_ERRORS, Altitudes, Raster

BLOCK = 1024
"""Cells along the side of what is held in memory at once."""
SQUARE = 64
"""Cells along the side of the largest square judged as a whole. One may overhang the window."""

_MAX_CELLS = 4 * 10**9
_MAX_CELL_M = 5000
_MAX_CELL_ASPECT = 12
_MAX_FIT_ERROR_M = 0.5
_COMPASS: Points = np.exp(1j * np.radians(np.arange(360.0)))


class OutOfReachError(Exception):
    """No part of a raster is near enough to the radar to matter."""


class Tile:
    """The window of a raster that lies within `reach_m` of the radar."""

    def __init__(self, raster: Raster, plane: RadarPlane, reach_m: float) -> None:
        self._raster, self._plane = raster, plane
        self._ceiling_m = np.inf
        try:
            self._place(reach_m)
        except GDAL_ERRORS as error:
            raise refusal("terrain.unusable_crs", raster.source) from error

    def _place(self, reach_m: float) -> None:
        source = self._raster.source
        corner = (reach_m + 2 * _MAX_CELL_M) * (1 + 1j)
        self.to_cells = PolynomialFit(self._exact_cells, -corner, corner)
        if not np.isfinite(self.to_cells.error):
            raise refusal("terrain.unusable_crs", source)
        self.rows, self.columns = self.window(reach_m)
        if not self.rows or not self.columns:
            raise OutOfReachError
        if (cells := len(self.rows) * len(self.columns)) > _MAX_CELLS:
            raise refusal("terrain.too_large", source, cells=cells)

        self.radar: Points = self.to_cells(np.zeros(1, complex))
        sides = np.abs(self._exact_plane(self.radar + np.array([1, 1j])))
        self.short_side_m, self.long_side_m = float(sides.min()), float(sides.max())
        if not self.long_side_m <= min(_MAX_CELL_M, _MAX_CELL_ASPECT * self.short_side_m):
            raise refusal("terrain.odd_cells", source, across=sides[0], down=sides[1], limit=_MAX_CELL_M)

        rim = self.to_cells(reach_m * _COMPASS)
        self.to_plane = PolynomialFit(self._exact_plane, *bounds(rim, margin=SQUARE / 2 + 4))
        if not max(self.to_plane.error, self.to_cells.error * self.long_side_m) <= _MAX_FIT_ERROR_M:
            raise refusal("terrain.unusable_crs", source)
        diagonals = self.to_plane(np.add.outer([1 + 1j, 1 - 1j], rim)) - self.to_plane(rim)
        self.diagonal_m = float(np.abs(diagonals).max())
        """The longest diagonal of a cell within reach."""
        across = np.linspace(self.columns.start, self.columns.stop, 33)
        down = np.linspace(self.rows.start, self.rows.stop, 33)
        self._box = bounds(self.to_plane(np.add.outer(across, 1j * down)), margin=self.diagonal_m + 100)

    def _exact_cells(self, points: Points) -> Points:
        raster = self._raster
        mapped = self._plane.to_crs(raster.crs, points)
        x = mapped.real
        if raster.crs.is_geographic:  # Run longitudes on across 180°, to the side where the tile has them.
            x = np.unwrap(x, period=360)
            middle = _apply(raster.transform, np.array(complex(raster.width, raster.height) / 2))
            x += 360 * np.round((middle.real - x.mean()) / 360)
        return _apply(~raster.transform, x + 1j * mapped.imag)

    def _exact_plane(self, cells: Points) -> Points:
        return self._plane.from_crs(self._raster.crs, _apply(self._raster.transform, cells))

    def window(self, radius_m: float) -> tuple[range, range]:
        """The rows and columns of the file that a circle about the radar can touch."""
        low, high = bounds(self.to_cells(radius_m * _COMPASS), margin=2)
        return (
            range(max(floor(low.imag), 0), min(ceil(high.imag), self._raster.height)),
            range(max(floor(low.real), 0), min(ceil(high.real), self._raster.width)),
        )

    def contains(self, cells: Points) -> NDArray[np.bool_]:
        low, high = complex(self.columns.start, self.rows.start), complex(self.columns.stop, self.rows.stop)
        return within(cells, low, high)

    def cap_radar_cell(self, altitude_m: float) -> None:
        """From now on, read the cell that the radar stands in as no higher than this."""
        self._ceiling_m = altitude_m

    def blocks(self) -> Iterator[tuple[complex, Altitudes]]:
        """The window piece by piece: the corner of each, and its altitudes with a border of one cell."""
        for top, left in product(range(0, len(self.rows), BLOCK), range(0, len(self.columns), BLOCK)):
            rows, columns = self.rows[top : top + BLOCK], self.columns[left : left + BLOCK]
            yield complex(columns.start, rows.start), self._read_bordered(rows, columns)

    def _read_bordered(self, rows: range, columns: range) -> Altitudes:
        rows, columns = range(rows.start - 1, rows.stop + 1), range(columns.start - 1, columns.stop + 1)
        altitudes = self._raster.read(rows, columns)
        row, column = floor(self.radar[0].imag), floor(self.radar[0].real)
        if row in rows and column in columns:
            at = row - rows.start, column - columns.start
            altitudes[at] = np.minimum(altitudes[at], self._ceiling_m)
        return altitudes

    def altitudes_at(self, points: Points) -> Floats:
        """The interpolated ground at points of the plane; NaN in a void or outside the window."""
        result = np.full(points.size, np.nan)
        chosen = np.flatnonzero(within(points, *self._box))
        cells = self.to_cells(points[chosen])
        held = self.contains(cells)
        chosen, cells = chosen[held], cells[held]
        blocks = (cells.imag.astype(np.int64) // BLOCK << 32) + cells.real.astype(np.int64) // BLOCK
        for block in np.unique(blocks):
            group = blocks == block
            low, high = bounds(cells[group])
            rows, columns = range(int(low.imag), int(high.imag) + 1), range(int(low.real), int(high.real) + 1)
            corner = complex(columns.start - 1, rows.start - 1)
            result[chosen[group]] = _bilinear(self._read_bordered(rows, columns), cells[group] - corner)
        return result


def _apply(transform: Affine, points: Points) -> Points:
    a, b, c, d, e, f = transform[:6]
    return np.asarray(complex(a, d) * points.real + complex(b, e) * points.imag + complex(c, f))


def _bilinear(altitudes: Altitudes, cells: Points) -> Floats:
    """Interpolate between cell centres. A void neighbour has no weight; a point in a void has no value."""
    width, flat = altitudes.shape[1], altitudes.ravel()
    x, y = cells.real - 0.5, cells.imag - 0.5
    left, top = x.astype(np.intp), y.astype(np.intp)
    x, y, first = x - left, y - top, top * width + left
    total, weights = np.zeros(cells.size), np.zeros(cells.size)
    for step, weight in ((0, (1 - x) * (1 - y)), (1, x * (1 - y)), (width, (1 - x) * y), (width + 1, x * y)):
        values = flat.take(first + step)
        void = np.isnan(values)
        values[void] = weight[void] = 0
        total += weight * values
        weights += weight
    weights[np.isnan(flat.take(cells.imag.astype(np.intp) * width + cells.real.astype(np.intp)))] = np.nan
    return total / weights


def surface(tiles: Sequence[Tile], points: Points) -> Floats:
    """The ground at points of the plane. The highest tile counts, unless one twice as fine has data there."""
    altitudes, finest_m = np.full(points.size, np.nan), np.full(points.size, np.inf)
    for tile in sorted(tiles, key=lambda tile: tile.long_side_m):
        wanted = np.flatnonzero(tile.long_side_m < 1.99 * finest_m)
        found = tile.altitudes_at(points[wanted])
        altitudes[wanted] = np.fmax(altitudes[wanted], found)
        filled = wanted[~np.isnan(found)]
        finest_m[filled] = np.minimum(finest_m[filled], tile.long_side_m)
    return altitudes
