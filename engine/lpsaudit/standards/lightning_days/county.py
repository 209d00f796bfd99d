"""Annex C: a county divided into tangent circles, and the mean of their lightning days."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import InputError, Source, did_you_mean, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.standards.lightning_days.geo import (
    GEOD,
    MAX_LATITUDE,
    BoundingBox,
    Coordinates,
    FloatArray,
    box_around,
)
from lpsaudit.standards.lightning_days.parameters import standard_figures
from lpsaudit.standards.lightning_days.result_types import CountyOutline

_MAX_CIRCLES = 20_000
_MAX_EXTENT_KM = 1000
_EDGE_DEGREES = 0.01
_CIRCLE_CORNERS = 64  # in each quarter
_ROUNDING = 1e-6
_NAME_PROPERTIES = ("县名", "县", "区县", "county", "nl_name_3", "name_3", "xzqmc", "name", "名称")
"""The properties that may name a feature, best first."""


@dataclass(frozen=True)
class CountyCircle:
    centre: Coordinates
    east_km: float
    north_km: float
    share_inside: float

    @property
    def counted(self) -> bool:
        return 1 - self.share_inside <= standard_figures().county_max_outside + _ROUNDING


@dataclass(frozen=True)
class County:
    source: Source
    name: str | None
    station: Coordinates
    box: BoundingBox
    outline: BaseGeometry
    """In kilometres east and north of the station, true in distance and bearing from it."""

    @property
    def contains_station(self) -> bool:
        return bool(shapely.intersects_xy(self.outline, 0, 0))

    def rings(self) -> CountyOutline:
        # A repaired outline may be a collection of multipolygons, so it is taken apart twice.
        polygons = shapely.get_parts(shapely.get_parts(self.outline))
        return [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(polygons)]

    def box_with_margin(self, margin_km: float) -> BoundingBox:
        south, north, west, east = self.box
        rim = box_around(Coordinates(max(-south, north), 0), margin_km)
        height = (rim.north - rim.south) / 2
        return BoundingBox(south - height, north + height, west + rim.west, east + rim.east)

    def circles(self, radius_km: float, lattice: str) -> list[CountyCircle]:
        """Every circle of the lattice that reaches into the county, from the station outwards."""
        west, south, east, north = self.outline.bounds
        if (east - west) * (north - south) > _MAX_CIRCLES * (2 * radius_km) ** 2:
            raise refusal(
                "lightning_input.too_many_circles", self.source, radius=radius_km, limit=_MAX_CIRCLES
            )
        circles = []
        for x, y in sorted(_lattice(self.outline.bounds, radius_km, lattice), key=lambda xy: math.hypot(*xy)):
            disc = shapely.Point(x, y).buffer(radius_km, quad_segs=_CIRCLE_CORNERS)
            if (share := disc.intersection(self.outline).area / disc.area) > _ROUNDING:
                circles.append(CountyCircle(self._position(x, y), x, y, share))
        return circles

    def _position(self, x: float, y: float) -> Coordinates:
        bearing, metres = math.degrees(math.atan2(x, y)), 1000 * math.hypot(x, y)
        longitude, latitude, _ = GEOD.fwd(self.station.longitude, self.station.latitude, bearing, metres)
        return Coordinates(latitude, longitude)


def county_days(circle_days: Sequence[int]) -> int:
    """Formula C.1, rounded half up."""
    return math.floor(Fraction(sum(circle_days), len(circle_days)) + Fraction(1, 2))


def read_county(path: Path, station: Coordinates, names: Sequence[str] = ()) -> County:
    """`names` pick the county from a file that holds several."""
    source, text = Source(str(path)), decode(read_bytes(path), str(path))
    try:
        # `int` raises on NaN and Infinity, which Python's JSON would let in.
        areas = _areas(json.loads(text, parse_constant=int))
        name, polygons = _chosen(areas, names, source)
        boundary = shapely.union_all(shapely.make_valid(shapely.force_2d(polygons)))
    except json.JSONDecodeError as error:
        raise refusal("lightning_input.bad_geojson", source._replace(line=error.lineno)) from error
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError, ShapelyError) as error:
        raise refusal("lightning_input.bad_geojson", source) from error
    if not boundary.area > 0:
        raise refusal("lightning_input.bad_geojson", source)
    west, south, east, north = boundary.bounds
    if max(-south, north) > MAX_LATITUDE or max(-west, east) > 180:
        raise refusal("lightning_input.county_not_degrees", source)

    def to_plane(points: FloatArray) -> FloatArray:
        origin = np.full(len(points), station.longitude), np.full(len(points), station.latitude)
        bearing, _, metres = GEOD.inv(*origin, points[:, 0], points[:, 1])
        angle, km = np.radians(bearing), metres / 1000
        return np.array([km * np.sin(angle), km * np.cos(angle)]).T

    outline = shapely.make_valid(shapely.transform(shapely.segmentize(boundary, _EDGE_DEGREES), to_plane))
    if max(map(abs, outline.bounds)) > _MAX_EXTENT_KM:
        raise refusal("lightning_input.county_too_far", source, limit=_MAX_EXTENT_KM)
    return County(source, name, station, BoundingBox(south, north, west, east), outline)


def _areas(root: Any) -> dict[str, list[BaseGeometry]]:
    """The polygons by the name of their feature, or by its number if it has none."""
    areas: dict[str, list[BaseGeometry]] = {}
    for number, feature in enumerate(root.get("features", [root]), 1):
        properties = {key.casefold(): value for key, value in (feature.get("properties") or {}).items()}
        name = next(filter(None, map(properties.get, _NAME_PROPERTIES)), number)
        if polygons := list(_polygons(feature)):
            areas.setdefault(str(name).strip(), []).extend(polygons)
    return areas


def _chosen(
    areas: Mapping[str, list[BaseGeometry]], names: Sequence[str], source: Source
) -> tuple[str | None, list[BaseGeometry]]:
    """The county's name and its polygons. A file's only area, if it has no name, takes the one given."""
    if len(areas) > 1 and not names:
        raise refusal("lightning_input.which_county", source, names=listed(areas))
    is_nameless = len(areas) <= 1 and all(map(str.isdecimal, areas))
    keys = list(areas) if is_nameless or not names else names
    for key in keys:
        if key not in areas:
            hint = did_you_mean(key, areas)
            raise refusal("lightning_input.no_such_county", source, name=key, hint=hint, names=listed(areas))
    title = listed(name for name in names or keys if not name.isdecimal())
    return title or None, [polygon for key in keys for polygon in areas[key]]


def _polygons(node: Any) -> Iterator[BaseGeometry]:
    if node["type"] in ("Polygon", "MultiPolygon"):
        yield shape(node)
    for part in (*node.get("features", ()), *node.get("geometries", ()), node.get("geometry")):
        if part is not None:
            yield from _polygons(part)


def _lattice(bounds: Sequence[float], radius_km: float, lattice: str) -> Iterator[tuple[float, float]]:
    west, south, east, north = bounds
    pitch = 2 * radius_km
    rise, stagger = (pitch, 0.0) if lattice == "square" else (math.sqrt(3) * radius_km, radius_km)
    for row in range(math.floor(south / rise), math.ceil(north / rise) + 1):
        for column in range(math.floor(west / pitch) - 1, math.ceil(east / pitch) + 1):
            yield column * pitch + row % 2 * stagger, row * rise
