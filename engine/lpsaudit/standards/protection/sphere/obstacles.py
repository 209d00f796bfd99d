"""The true rods, wires and buildings: which of their points lies deepest inside a given sphere."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist, hypot

from lpsaudit.standards.protection.sphere.shapes import Point, Prism, Scene
from lpsaudit.standards.protection.sphere.vectors import between, dot, minus, with_coordinate

_ON = 1e-9
"""A point this near to an obstacle is on it."""


class LocalScene:
    """A scene's obstacles, prepared for distance queries and measured from an `origin` at z = 0."""

    def __init__(self, scene: Scene, origin: Point) -> None:
        self.radius = scene.radius
        self.ground = scene.ground
        self.segments = [(minus(each.start, origin), minus(each.end, origin)) for each in scene.segments]
        self.buildings = [LocalBuilding(prism, origin) for prism in scene.prisms]

    def deepest_point(self, centre: Point, reach: float) -> Point | None:
        """The obstacle point nearest to `centre`, if it is nearer than `reach`."""
        nearest = None
        for point in self._nearest_points(centre, reach):
            if (distance := dist(centre, point)) < reach:
                nearest, reach = point, distance
        return nearest

    def spans(self, point: Point, axis: int, low: float, high: float) -> bool:
        """Whether the line through `point` along `axis` stays within one obstacle from `low` to `high`."""
        ends = with_coordinate(point, axis, low), with_coordinate(point, axis, high)
        on_segment = any(
            all(dist(end, _nearest_on(*segment, end)) < _ON for end in ends) for segment in self.segments
        )
        return on_segment or any(building.holds(*ends) for building in self.buildings)

    def _nearest_points(self, centre: Point, reach: float) -> Iterator[Point]:
        for start, end in self.segments:
            yield _nearest_on(start, end, centre)
        for building in self.buildings:
            if building.may_be_within(centre, reach):
                yield building.nearest(centre)


def _nearest_on(start: Point, end: Point, point: Point) -> Point:
    along = minus(end, start)
    share = dot(minus(point, start), along) / (dot(along, along) or 1.0)
    return start if share <= 0 else end if share >= 1 else between(start, end, share)


class LocalBuilding:
    """A prism, prepared for distance queries."""

    def __init__(self, prism: Prism, origin: Point) -> None:
        self.height = prism.height
        self.outline = [(x - origin[0], y - origin[1]) for x, y in prism.outline]
        self.walls = list(zip(self.outline, self.outline[1:] + self.outline[:1], strict=True))
        xs, ys = zip(*self.outline, strict=True)
        self._bounds = min(xs), min(ys), max(xs), max(ys)

    def may_be_within(self, point: Point, reach: float) -> bool:
        x, y, z = point
        west, south, east, north = self._bounds
        return (
            hypot(max(west - x, x - east, 0), max(south - y, y - north, 0), max(z - self.height, 0)) < reach
        )

    def nearest(self, point: Point) -> Point:
        x, y, z = point
        z = min(max(z, 0.0), self.height)
        if self._covers(x, y):
            return x, y, z
        feet = []
        for (x0, y0), (x1, y1) in self.walls:
            dx, dy = x1 - x0, y1 - y0
            share = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy or 1.0)
            share = 0.0 if share < 0 else 1.0 if share > 1 else share
            feet.append((x0 + share * dx, y0 + share * dy, z))
        return min(feet, key=lambda foot: dist(foot, point))

    def holds(self, start: Point, end: Point) -> bool:
        """Whether the whole of a straight line is in the building or on its surface."""
        dx, dy, _ = minus(end, start)
        cuts = {0.0, 1.0}
        for (x0, y0), (x1, y1) in self.walls:
            if across := dx * (y1 - y0) - dy * (x1 - x0):
                share = ((x0 - start[0]) * (y1 - y0) - (y0 - start[1]) * (x1 - x0)) / across
                cuts.add(min(max(share, 0.0), 1.0))
        probes = [start, end, *(between(start, end, (a + b) / 2) for a, b in pairwise(sorted(cuts)))]
        return all(dist(probe, self.nearest(probe)) < _ON for probe in probes)

    def _covers(self, x: float, y: float) -> bool:
        """Whether a ray eastwards crosses an odd number of walls."""
        inside = False
        for (x0, y0), (x1, y1) in self.walls:
            if (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0):
                inside = not inside
        return inside
