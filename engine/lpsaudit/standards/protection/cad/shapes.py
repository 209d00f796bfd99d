"""The geometry of an item, in the drawing's own coordinates and unit."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import shapely
from ezdxf.math import X_AXIS, Y_AXIS, Z_AXIS, BoundingBox, Vec3
from ezdxf.path import make_path
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import refusal
from lpsaudit.standards.protection.cad.items import MULTILEADERS, Item

SAGITTA = 0.005
"""Metres by which a chord may depart from its arc."""

_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE")
_FARTHEST = 1e13
_MOST_SAGITTAS = 20_000
"""A curve's tolerance is at least its size over this, which bounds the work on a huge one."""


class Shape(NamedTuple):
    """`rise` is how far up its thickness takes it. Only a circle has a `diameter`."""

    points: Sequence[Vec3]
    is_closed: bool
    is_curved: bool
    rise: float
    diameter: float | None
    centre: Vec3

    @property
    def levels(self) -> tuple[float, float]:
        heights = [point.z + rise for point in self.points for rise in (0, self.rise)]
        return min(heights), max(heights)


def shape_of(item: Item, metres_per_unit: float) -> Shape | None:
    """None for what is no point or curve. `metres_per_unit` is the length of the drawing's unit."""
    entity = item.entity
    if item.kind == "POINT":
        point = placed(item, entity.dxf.location)
        return Shape([point], False, False, _rise(item), None, point)
    if item.kind not in _CURVES or (item.kind == "POLYLINE" and not _is_path(entity)):
        return None
    path = make_path(entity).transform(item.matrix)
    corners = [_checked(item, corner) for corner in path.control_vertices()]
    if not corners:
        return None
    tolerance = max(SAGITTA / metres_per_unit, span(corners) / _MOST_SAGITTAS)
    points = list(path.flattening(tolerance, segments=2))
    centre, diameter = _circle(item) if item.kind == "CIRCLE" else (middle(points), None)
    is_closed = len(points) > 3 and points[0].distance(points[-1]) * metres_per_unit < SAGITTA
    return Shape(points, is_closed, path.has_curves, _rise(item), diameter, centre)


def visible_parts(shape: Shape, clip: BaseGeometry | None) -> list[Shape]:
    """What a clipped reference shows of a line. An outline that shows at all is kept whole."""
    if clip is None:
        return [shape]
    if shape.is_closed or not span(shape.points):
        return (
            [shape]
            if shapely.MultiPoint([each.vec2 for each in shape.points]).convex_hull.intersects(clip)
            else []
        )
    line = shapely.LineString([each.xyz for each in shape.points])
    if clip.covers(line):
        return [shape]
    parts = (list(map(Vec3, part.coords)) for part in shapely.get_parts(line & clip) if part.length)
    return [shape._replace(points=points, centre=middle(points)) for points in parts]


def anchors(text: Item) -> list[Vec3]:
    """What a text is about: where its arrows point, or else where it stands."""
    if text.kind not in MULTILEADERS:
        return [insertion(text)]
    context = text.entity.context
    tips = [line.vertices[0] for leader in context.leaders for line in leader.lines if line.vertices]
    return [placed(text, point) for point in tips or [context.base_point]]


def placed(item: Item, point: Vec3) -> Vec3:
    return _checked(item, item.matrix.transform(point))


def insertion(item: Item) -> Vec3:
    """Where a block or a text was put."""
    entity = item.entity
    if item.kind == "MTEXT":
        return placed(item, entity.dxf.insert)
    point = entity.get_placement()[1] if item.kind == "TEXT" else entity.dxf.insert
    return placed(item, entity.ocs().to_wcs(point))


def middle(points: Iterable[Vec3]) -> Vec3:
    return BoundingBox(points).center


def span(points: Iterable[Vec3]) -> float:
    """The longer side in plan of the box around the points."""
    box = BoundingBox(points)
    return max(box.size.x, box.size.y) if box.has_data else 0.0


def _is_path(polyline: Any) -> bool:
    return bool(polyline.is_2d_polyline or polyline.is_3d_polyline)


def _circle(item: Item) -> tuple[Vec3, float]:
    """The centre and diameter; for a circle that its block has squeezed, the longer axis."""
    ocs, dxf = item.entity.ocs(), item.entity.dxf
    stretch = max(item.matrix.transform_direction(ocs.to_wcs(axis)).magnitude for axis in (X_AXIS, Y_AXIS))
    return placed(item, ocs.to_wcs(dxf.center)), 2 * abs(dxf.radius) * stretch


def _rise(item: Item) -> float:
    dxf = item.entity.dxf
    if not dxf.hasattr("thickness"):
        return 0.0
    upward = Vec3(dxf.get("extrusion", Z_AXIS)).normalize(dxf.thickness)
    return float(_checked(item, item.matrix.transform_direction(upward)).z)


def _checked(item: Item, point: Vec3) -> Vec3:
    if not all(abs(number) < _FARTHEST for number in point):
        raise refusal("cad.bad_coordinate", item.source)
    return point
