"""The closest approach to a flat roof of any outline, by covering it with ever smaller rectangles."""

from heapq import heappop, heappush
from itertools import count

import shapely
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from lpsaudit.standards.protection.sphere.search import closest_approach
from lpsaudit.standards.protection.sphere.shapes import Approach, Ball, Box, Prism, Scene

ROOF_PRECISION = 0.01
"""Metres by which a roof's margin falls short of the true one, at most."""


def closest_to_roof(scene: Scene, building: Prism) -> Approach:
    """A rectangle round a piece of the roof bounds the margin from below, and a point of it from above.

    The most exposed piece is halved until the two bounds meet.
    """
    pieces: list[tuple[float, int, Approach, BaseGeometry]] = []
    order, level = count(), building.height

    def add(piece: BaseGeometry) -> None:
        west, south, east, north = piece.bounds
        closest = closest_approach(scene, Box((west, south, level), (east, north, level)))
        heappush(pieces, (closest.margin, next(order), closest, piece))

    add(shapely.make_valid(shapely.Polygon(building.outline)))
    while True:
        least, _, closest, piece = heappop(pieces)
        point, _ = nearest_points(piece, shapely.Point(closest.point[:2]))
        if closest_approach(scene, Ball((point.x, point.y, level))).margin <= least + ROOF_PRECISION:
            return closest
        for half in _halves(piece):
            add(half)


def _halves(piece: BaseGeometry) -> list[BaseGeometry]:
    """Cut across its longer side."""
    west, south, east, north = piece.bounds
    x, y = (west + east) / 2, (south + north) / 2
    if east - west > north - south:
        windows = [(west, south, x, north), (x, south, east, north)]
    else:
        windows = [(west, south, east, y), (west, y, east, north)]
    return [piece & shapely.box(*window) for window in windows]
