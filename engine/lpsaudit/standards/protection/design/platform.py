"""Where rods may stand around the radome, and evenly spread layouts to start a search from."""

import math
from collections.abc import Iterator
from fractions import Fraction

import shapely
from shapely.geometry.base import BaseGeometry

from lpsaudit.auditing.audit import Audit
from lpsaudit.inventory.model import Row
from lpsaudit.standards.geometry import floats, outline
from lpsaudit.standards.protection.facts.layout import stands_within
from lpsaudit.standards.protection.facts.scene import body
from lpsaudit.standards.protection.sphere import Ball, Box
from lpsaudit.standards.protection.sphere.shapes import PlanPoint

Layout = tuple[PlanPoint, ...]

_PLACES = 2
"""Positions are proposed to the centimetre."""
_CLEAR = 0.1
"""Metres that a rod keeps from the roof's edge and from whatever else stands there."""
_TURN_STEP = 5
_SHIFTS = [shift for degrees in (1, 2, 4, 6, 8, 10, 12, 15, 20, 30) for shift in (degrees, -degrees)]


def radome_building(audit: Audit) -> Row | None:
    """The building that the radome stands on; None if it stands on the ground."""
    radome = audit.inventory.rows("radome")[0]
    under = (
        each
        for each in audit.inventory.rows("buildings")
        if stands_within(audit.context, radome, each) is True
    )
    named: Row | None = radome.values.get("building")
    return named or max(under, key=lambda building: building.values.get("height", 0), default=None)


def widened(building: Row, by: Fraction) -> list[list[float]]:
    """Its outline with every wall moved outward."""
    grown = shapely.Polygon(outline(building)).buffer(float(by), join_style="mitre")
    return [[round(number, 3) for number in corner] for corner in grown.exterior.coords[:-1]]


class Platform:
    """The roof under the radome or, for a radome on the ground, the ground within `reach` of it."""

    def __init__(self, audit: Audit, reach: float) -> None:
        radome = audit.inventory.rows("radome")[0]
        self.building = radome_building(audit)
        self.base: Fraction = self.building.values["height"] if self.building else Fraction(0)
        self._x, self._y, diameter = floats(radome, "x", "y", "diameter")
        self._inner = diameter / 2
        centre = shapely.Point(self._x, self._y)
        area: BaseGeometry = centre.buffer(self._inner + reach)
        if self.building:
            area &= shapely.Polygon(outline(self.building))
        self._free = (area - shapely.union_all(list(self._taken(audit)))).buffer(-_CLEAR, join_style="mitre")
        shapely.prepare(self._free)
        corners = shapely.get_coordinates(self._free)
        self._outer = max((math.dist(corner, (self._x, self._y)) for corner in corners), default=0.0)

    def holds(self, layout: Layout) -> bool:
        return len(set(layout)) == len(layout) and all(map(self._is_free, layout))

    def polar(self, position: PlanPoint) -> tuple[float, float]:
        """Distance and bearing from the radome."""
        east, north = position[0] - self._x, position[1] - self._y
        return math.hypot(east, north), math.degrees(math.atan2(east, north))

    def position(self, distance: float, bearing: float) -> PlanPoint:
        angle = math.radians(bearing)
        x, y = self._x + distance * math.sin(angle), self._y + distance * math.cos(angle)
        return round(x, _PLACES), round(y, _PLACES)

    def layouts(self, count: int, first_bearing: float, rings: int) -> Iterator[Layout]:
        """Rods at equal angles, outermost first. One that would miss the platform is moved in, or round."""
        turns = math.ceil(360 / count / _TURN_STEP)
        seen: set[Layout] = set()
        for ring in range(rings):
            distance = self._outer - _CLEAR - (self._outer - self._inner) * ring / rings
            for turn in range(turns):
                bearings = [first_bearing + 360 / count * (rod + turn / turns) for rod in range(count)]
                for fit in (self._moved_in, self._moved_round):
                    layout = tuple(position for bearing in bearings if (position := fit(distance, bearing)))
                    if len(set(layout)) == count and layout not in seen:
                        seen.add(layout)
                        yield layout

    def _moved_in(self, distance: float, bearing: float) -> PlanPoint | None:
        if self._is_free(position := self.position(distance, bearing)):
            return position
        ray = shapely.LineString([(self._x, self._y), position]) & self._free
        ends = [self.polar(end)[0] for end in shapely.get_coordinates(ray)]
        position = self.position(max(ends, default=0) - 10**-_PLACES, bearing)
        return position if self._is_free(position) else None

    def _moved_round(self, distance: float, bearing: float) -> PlanPoint | None:
        spots = (self.position(distance, bearing + shift) for shift in (0, *_SHIFTS))
        return next(filter(self._is_free, spots), None)

    def _is_free(self, position: PlanPoint) -> bool:
        return bool(shapely.intersects_xy(self._free, *position))

    def _taken(self, audit: Audit) -> Iterator[BaseGeometry]:
        inventory = audit.inventory
        for thing in (*inventory.rows("radome"), *inventory.rows("fixtures")):
            match body(thing):
                case Ball(centre, radius):
                    yield shapely.Point(centre[:2]).buffer(max(radius, _CLEAR))
                case Box(low, high):
                    yield shapely.MultiPoint([low[:2], high[:2]]).envelope.buffer(10**-_PLACES)
        for building in inventory.rows("buildings"):
            is_higher = building.values.get("height", math.inf) > self.base
            if building is not self.building and "outline" in building.values and is_higher:
                yield shapely.Polygon(outline(building))
