"""Distances on the WGS 84 ellipsoid."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyproj import Geod

FloatArray = NDArray[np.float64]

GEOD = Geod(ellps="WGS84")
_MEAN_RADIUS_KM = 6371.0
_LEAST_KM_A_DEGREE = 110.5
# No network reports lightning nearer the poles. China lies east of 73°, so swapped coordinates exceed this.
MAX_LATITUDE = 72


class Coordinates(NamedTuple):
    latitude: float
    longitude: float


class BoundingBox(NamedTuple):
    """Bounds in degrees. West and east may run past ±180."""

    south: float
    north: float
    west: float
    east: float

    def contains(self, other: "BoundingBox") -> bool:
        return (
            self.south <= other.south <= other.north <= self.north
            and self.west <= other.west <= other.east <= self.east
        )


def box_around(centre: Coordinates, radius_km: float) -> BoundingBox:
    """A box a little larger than the circle."""
    latitude, longitude = centre
    height = radius_km / _LEAST_KM_A_DEGREE
    width = height / math.cos(math.radians(abs(latitude) + height))
    return BoundingBox(latitude - height, latitude + height, longitude - width, longitude + width)


def cartesian_km(latitude: ArrayLike, longitude: ArrayLike) -> FloatArray:
    """Earth-centred x, y and z, along the first axis."""
    phi, lam = np.radians(latitude), np.radians(longitude)
    sine = np.sin(phi)
    normal = GEOD.a / 1000 / np.sqrt(1 - GEOD.es * sine**2)
    across = normal * np.cos(phi)
    return np.array([across * np.cos(lam), across * np.sin(lam), normal * (1 - GEOD.es) * sine])


def arc_km(chord_km: FloatArray) -> FloatArray:
    """The surface distance for a chord. Far quicker than a geodesic, and within 1 mm of it at 40 km."""
    return chord_km * (1 + chord_km * chord_km / (24 * _MEAN_RADIUS_KM**2))


def geodesic_km(centre: Coordinates, latitude: FloatArray, longitude: FloatArray) -> FloatArray:
    origin = np.full(len(latitude), centre.longitude), np.full(len(latitude), centre.latitude)
    # Lists, because pyproj takes an array of one element for a scalar.
    metres = GEOD.inv(*(values.tolist() for values in (*origin, longitude, latitude)))[2]
    return np.array(metres, dtype=np.float64) / 1000
