"""The protected zone, which no allowed sphere reaches, cut by a plane for a drawing.

A zone includes the buildings and stops at the ground. Every approximation understates protection.
"""

from collections.abc import Iterable, Sequence
from math import acos, ceil, cos, dist, pi, radians, sin, sqrt, tau

import numpy as np
import shapely
from shapely import LineString, MultiPolygon, Polygon
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from lpsaudit.standards.protection.sphere.cutting import TOLERANCE, CuttingPlane, envelope_near, ground_runs
from lpsaudit.standards.protection.sphere.envelope import Envelope
from lpsaudit.standards.protection.sphere.obstacles import LocalScene
from lpsaudit.standards.protection.sphere.search import Candidates
from lpsaudit.standards.protection.sphere.shapes import PlanPoint, Point, Scene
from lpsaudit.standards.protection.sphere.targets import BallTarget
from lpsaudit.standards.protection.sphere.vectors import towards, with_coordinate

Window = tuple[float, float, float, float]
"""Left, bottom, right, top: the order of shapely's `bounds`."""

_OVERLAP = 1e-6
"""Added to a sphere's radius, so that spheres which only just meet overlap."""


def zone_plan(scene: Scene, height: float, window: Window) -> MultiPolygon:
    """The zone at a height, in the scene's own x and y."""
    west, south, east, north = window
    if height < scene.ground or west >= east or south >= north:
        return MultiPolygon()
    x, y = (west + east) / 2, (south + north) / 2
    plane = CuttingPlane(
        (0, 0, max(height, scene.ground + _OVERLAP)),
        (1, 0, 0),
        (0, 1, 0),
        (0, 0, 1),
        east - west,
        north - south,
    )
    envelope = envelope_near(LocalScene(scene, (x, y, 0.0)), plane)
    zone = translate(_protected(envelope, plane, _swept_in_plan(envelope, plane)), x, y)
    solids = [shapely.make_valid(Polygon(prism.outline)) for prism in scene.prisms if height <= prism.height]
    return _merged([zone, *solids], window)


def zone_section(scene: Scene, origin_xy: PlanPoint, bearing_deg: float, window: Window) -> MultiPolygon:
    """The zone in a vertical plane, as (distance from the origin along the bearing, height).

    The bearing is clockwise from north (+y), so 90 gives the usual x–z view.
    """
    left, bottom, right, top = window
    bottom = max(bottom, scene.ground)
    if left >= right or bottom >= top:
        return MultiPolygon()
    east, north = sin(radians(bearing_deg)), cos(radians(bearing_deg))
    along, z = (left + right) / 2, (bottom + top) / 2
    middle = along * east, along * north, z
    plane = CuttingPlane(middle, (east, north, 0), (0, 0, 1), (north, -east, 0), right - left, top - bottom)
    envelope = envelope_near(LocalScene(scene, (*origin_xy, 0.0)), plane)
    rolling = (centre for _, centres in ground_runs(envelope) for centre in centres)
    zone = _protected(envelope, plane, _discs(plane, rolling, scene.radius + TOLERANCE))
    solids = [
        shapely.box(start, 0, end, prism.height)
        for prism in scene.prisms
        if prism.height
        for start, end in section_spans(prism.outline, origin_xy, bearing_deg, left, right)
    ]
    return _merged([translate(zone, along, z), *solids], (left, bottom, right, top))


def section_spans(
    outline: Iterable[Sequence[float]], origin_xy: PlanPoint, bearing_deg: float, left: float, right: float
) -> list[tuple[float, float]]:
    """The stretches of a section's line that lie within an outline, as distances from the origin."""
    east, north = sin(radians(bearing_deg)), cos(radians(bearing_deg))
    corners = [(x - origin_xy[0], y - origin_xy[1]) for x, y in outline]
    # Rounded, so that a section along a wall is not lost to the last digit of a sine.
    turned = np.round([(x * east + y * north, x * north - y * east) for x, y in corners], 9)
    inside = LineString([(left, 0), (right, 0)]).intersection(shapely.make_valid(Polygon(turned)))
    return [(part.bounds[0], part.bounds[2]) for part in shapely.get_parts(inside) if part.length]


def _protected(envelope: Envelope, plane: CuttingPlane, swept: list[BaseGeometry]) -> MultiPolygon:
    """The zone in the plane, given the part that is swept by spheres rolling on the ground.

    These and the seated spheres cover the zone's whole surface, so each piece that they leave is either
    all protected or all exposed, and one point of it tells which.
    """
    seated = _discs(plane, (seat.centre for seat in envelope.seats), envelope.radius + _OVERLAP)
    frame = shapely.box(-plane.width / 2, -plane.height / 2, plane.width / 2, plane.height / 2)
    pieces = _polygons(frame.difference(shapely.union_all([*swept, *seated])))

    def is_protected(piece: Polygon) -> bool:
        inner = piece.representative_point()
        target = BallTarget(plane.at(inner.x, inner.y), 0.0)
        return Candidates(envelope, target).pop_closest(envelope.radius) is None

    return MultiPolygon([piece for piece in pieces if piece.area > TOLERANCE**2 and is_protected(piece)])


def _discs(plane: CuttingPlane, centres: Iterable[Point], radius: float) -> list[BaseGeometry]:
    """Polygons just around the cuts of the spheres."""
    discs: list[BaseGeometry] = []
    for centre in centres:
        if plane.distance(centre) < radius:
            across, along, off = plane.view(centre)
            cut = sqrt(radius**2 - off**2)
            sides = _sides(cut)
            angles, reach = np.arange(sides) * (tau / sides), cut / cos(pi / sides)
            discs.append(
                Polygon(np.column_stack([across + reach * np.cos(angles), along + reach * np.sin(angles)]))
            )
    return discs


def _swept_in_plan(envelope: Envelope, plane: CuttingPlane) -> list[BaseGeometry]:
    """Thin bands over the arcs that rolling spheres leave around their pins.

    Single discs would not do: near the ground they are too small to join up.
    """
    level = plane.middle[2]
    height = level - envelope.ground
    cut = sqrt(max(height * (2 * envelope.radius - height), 0.0))
    bands: list[BaseGeometry] = []
    for pin, centres in ground_runs(envelope):
        hub = with_coordinate(pin, 2, centres[0][2])
        if level < pin[2] and cut < dist(hub, centres[0]):
            arc = LineString([towards(centre, hub, cut)[:2] for centre in centres])
            bands.append(arc.buffer(1.1 * TOLERANCE, quad_segs=4))
    return bands


def _sides(radius: float) -> int:
    """How many sides a polygon needs to stay within `TOLERANCE` of a circle."""
    return max(8, ceil(pi / acos(radius / (radius + TOLERANCE))))


def _merged(parts: list[BaseGeometry], window: Window) -> MultiPolygon:
    return MultiPolygon(_polygons(shapely.union_all(parts).intersection(shapely.box(*window))))


def _polygons(geometry: BaseGeometry) -> list[Polygon]:
    return [part for part in shapely.get_parts(geometry) if isinstance(part, Polygon) and not part.is_empty]
