"""Small tiles for the tests, and geometry worked out without the code under test."""

import numpy as np
import rasterio
from pyproj import Geod, Transformer

from lpsaudit.standards.siting.terrain import find_horizon

LATITUDE, LONGITUDE = 30.5, 114.5
RADIUS_M = 8_500_000
GEOD = Geod(ellps="WGS84")


def horizon(*tiles, feed=100, ranges=(20,), at=(LATITUDE, LONGITUDE), crs=None, **options):
    return find_horizon(
        tiles,
        latitude=at[0],
        longitude=at[1],
        feed_altitude_m=feed,
        ranges_km=ranges,
        earth_radius_km=RADIUS_M / 1000,
        crs=crs,
        **options,
    )


def angle(altitude, distance, feed=100):
    """The elevation of ground, by the law of tangents in the triangle with the earth's centre."""
    half = distance / RADIUS_M / 2
    return np.degrees(np.arctan((altitude - feed) / (2 * RADIUS_M + altitude + feed) / np.tan(half)) - half)


def uncovered(wedges):
    return {wedge.bearing for wedge in wedges if not wedge.covered}


def above(wedges, elevation=0):
    return {wedge.bearing for wedge in wedges if wedge.peak and wedge.peak.elevation_deg > elevation}


class Grid:
    """A square of flat ground at sea level, with the radar at the centre of its middle cell."""

    def __init__(self, cell=0.001, half=240, crs="EPSG:4326", at=(LATITUDE, LONGITUDE), turn=0):
        self.crs, self.at = crs, at
        self._to_degrees = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
        x, y = self._to_degrees.transform(at[1], at[0], direction="INVERSE")
        self.transform = rasterio.Affine(cell, 0, x - (half + 0.5) * cell, 0, -cell, y + (half + 0.5) * cell)
        self.transform @= rasterio.Affine.rotation(turn, (half + 0.5, half + 0.5))
        self.altitudes = np.zeros((2 * half + 1, 2 * half + 1))

    def polar(self, row=None, column=None):
        """The bearing and distance of a cell's centre, or of every cell's."""
        if row is None:
            row, column = np.indices(self.altitudes.shape)
        longitude, latitude = self._to_degrees.transform(*self.transform @ (column + 0.5, row + 0.5))
        origin = [np.full(np.shape(row), float(degrees)) for degrees in self.at[::-1]]
        bearing, _, distance = GEOD.inv(*origin, longitude, latitude)
        return bearing % 360, distance

    def cell(self, bearing, distance):
        longitude, latitude, _ = GEOD.fwd(self.at[1], self.at[0], bearing, distance)
        column, row = ~self.transform @ self._to_degrees.transform(longitude, latitude, direction="INVERSE")
        return int(row), int(column)

    def write(self, path, columns=slice(0, None), dtype="float32", band=None, **profile):
        values = self.altitudes[:, columns].astype(dtype)
        transform = self.transform @ rasterio.Affine.translation(columns.start, 0)
        profile = {"crs": self.crs, "transform": transform, "count": 1, "dtype": dtype} | profile
        with rasterio.open(path, "w", "GTiff", *values.shape[::-1], **profile) as dataset:
            for name, value in (band or {}).items():
                setattr(dataset, name, [value])
            dataset.write(values, 1)
        return path
