"""The radar's own map, on which distance and true bearing from the origin are exact on WGS 84."""

import re
from collections.abc import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebpts2, chebvander
from numpy.typing import NDArray
from rasterio.crs import CRS
from rasterio.warp import transform

from lpsaudit.core.errors import refusal

Floats = NDArray[np.float64]
Points = NDArray[np.complex128]
"""Positions as complex numbers.

On the plane they are north + i·east in metres, so `abs` is the distance and `angle` the bearing.
In a tile they are column + i·row, with whole numbers at cell corners. In a CRS they are x + i·y.
"""


def parse_crs(text: str) -> CRS:
    """An EPSG code, a PROJ string or WKT. GDAL's own parser would also fetch a URL or read a file."""
    text = text.strip()
    try:
        if code := re.fullmatch(r"(?:EPSG\s*[:：]?\s*)?(\d{1,9})", text, re.IGNORECASE):
            return CRS.from_epsg(int(code[1]))
        return CRS.from_proj4(text) if text.startswith("+proj=") else CRS.from_wkt(text)
    except ValueError:
        raise refusal("terrain.bad_crs", crs=text) from None


class RadarPlane:
    """The azimuthal equidistant projection about the radar, which PROJ computes from geodesics."""

    def __init__(self, latitude: float, longitude: float) -> None:
        self.latitude, self.longitude = latitude, longitude
        self._crs = CRS.from_proj4(f"+proj=aeqd +lat_0={latitude:.10f} +lon_0={longitude:.10f} +datum=WGS84")

    def to_crs(self, crs: CRS, points: Points) -> Points:
        x, y = np.array(transform(self._crs, crs, points.imag, points.real))
        return np.asarray(x + 1j * y)

    def from_crs(self, crs: CRS, points: Points) -> Points:
        east, north = np.array(transform(crs, self._crs, points.real, points.imag))
        return np.asarray(north + 1j * east)

    def to_degrees(self, points: Points) -> Points:
        """Longitude + i·latitude."""
        return self.to_crs(CRS.from_proj4("+proj=longlat +datum=WGS84"), points)


class PolynomialFit:
    """A polynomial that stands in for a smooth map over a box: PROJ is too slow for millions of points."""

    _DEGREE = 7
    _BATCH = 4096  # Small enough to stay in the processor's cache.

    def __init__(self, exact: Callable[[Points], Points], low: complex, high: complex) -> None:
        self._middle, self._half = (low + high) / 2, (high - low) / 2
        nodes = chebpts1(self._DEGREE + 1)
        # Interpolation is worst between its nodes and on the rim of the box, so it is checked there.
        fitted, checked = self._grid(nodes), self._grid(chebpts2(self._DEGREE + 2))
        values, truth = np.split(exact(np.concatenate([fitted, checked])), [fitted.size])
        inverse = np.linalg.inv(chebvander(nodes, self._DEGREE))
        self._terms = inverse @ values.reshape(nodes.size, nodes.size) @ inverse.T
        self.error = float(np.abs(self(checked) - truth).max())

    def __call__(self, points: Points) -> Points:
        flat = points.ravel() - self._middle
        result = np.empty_like(flat)
        for start in range(0, flat.size, self._BATCH):
            part = slice(start, start + self._BATCH)
            across = chebvander(flat[part].real / self._half.real, self._DEGREE).T
            down = chebvander(flat[part].imag / self._half.imag, self._DEGREE).T
            result.real[part] = np.einsum("ij,ij->j", across, self._terms.real @ down)
            result.imag[part] = np.einsum("ij,ij->j", across, self._terms.imag @ down)
        return result.reshape(points.shape)

    def _grid(self, steps: Floats) -> Points:
        offsets = np.add.outer(steps * self._half.real, 1j * steps * self._half.imag)
        return np.asarray(self._middle + offsets.ravel())


def bounds(points: Points, margin: float = 0) -> tuple[complex, complex]:
    """The low and high corners of the box around some points."""
    return (
        complex(points.real.min() - margin, points.imag.min() - margin),
        complex(points.real.max() + margin, points.imag.max() + margin),
    )


def within(points: Points, low: complex, high: complex) -> NDArray[np.bool_]:
    across, down = points.real, points.imag
    return (across >= low.real) & (across < high.real) & (down >= low.imag) & (down < high.imag)
