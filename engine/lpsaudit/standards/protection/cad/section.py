"""A vertical section through a thing and the sphere that comes nearest to it."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

import shapely
from ezdxf.math import Vec2, Vec3

from lpsaudit.auditing.result_types import MarginEntry
from lpsaudit.auditing.things import name_of
from lpsaudit.core.i18n import t
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.standards.geometry import outline
from lpsaudit.standards.protection.cad.breaches import PlacedBreach, mark_breaches
from lpsaudit.standards.protection.cad.canvas import MM, Canvas, mm
from lpsaudit.standards.protection.cad.symbols import level
from lpsaudit.standards.protection.facts.scene import body
from lpsaudit.standards.protection.report.cells import margin_text
from lpsaudit.standards.protection.sphere import Ball, Box, Scene
from lpsaudit.standards.protection.sphere.zones import section_spans, zone_section
from lpsaudit.standards.protection.zone_views import IN_PLANE, section_plane

_MOST_CAPTIONS = 4


class CrossSection:
    """`margin` is the thing's entry in a result's `protection`; `reach` is half the width shown."""

    def __init__(self, thing: Row, margin: MarginEntry, scene: Scene, reach: float) -> None:
        self._margins, self._scene, self._reach = {thing: margin}, scene, reach
        self._sphere = Vec3(margin["sphere_centre_m"])
        self._nearest = margin["closest_point_m"]
        shape = body(thing)
        assert isinstance(shape, Ball | Box)  # only a thing with a shape has a margin
        pivot, self._bearing = section_plane(shape, margin)
        self._pivot = Vec2(pivot)
        self._along = Vec2.from_deg_angle(90 - self._bearing)
        self._rods = [
            each for each in scene.segments if self._is_near(each.start) and self._is_near(each.end)
        ]
        self._top = max([self._nearest[2], *(max(rod.start[2], rod.end[2]) for rod in self._rods)])

    def absorb(self, other: "CrossSection") -> bool:
        """Show the other's thing too, if it is the same cut with the same sphere."""
        apart = self._sphere.distance(other._sphere) + self._pivot.distance(other._pivot)
        if apart > IN_PLANE or len(self._margins) == _MOST_CAPTIONS:
            return False
        self._margins |= other._margins
        self._top = max(self._top, other._top)
        return True

    def draw_trace(self, canvas: Canvas, name: str, number: int) -> None:
        """Mark where it cuts the plan. Each letter stands farther out, as two cuts may share a line."""
        layer = canvas.layer("section")
        for side in (-1, 1):
            end = self._pivot + self._along * side * self._reach
            canvas.line([end - self._along * side * 3 * canvas.text_height, end], layer)
            beyond = self._along * side * canvas.text_height * (1 + 2 * number)
            canvas.text(name, end + beyond, layer, "MIDDLE_CENTER", 1.3)

    def draw(
        self, canvas: Canvas, name: str, origin: Vec2, inventory: Inventory, found: Sequence[PlacedBreach]
    ) -> None:
        """`origin` is where the ground under the thing goes."""
        layer, reach, text_height = canvas.layer("section"), self._reach, canvas.text_height
        window = (-reach, 0, reach, self._top + 4 * text_height)
        zone = zone_section(self._scene, (self._pivot.x, self._pivot.y), self._bearing, window)
        canvas.zone(zone, window, canvas.layer("section_zone"), origin)
        canvas.line([origin + Vec2(-reach, 0), origin + Vec2(reach, 0)], layer)
        for building in inventory.rows("buildings"):
            self._draw_building(canvas, origin, building)
        for rod in self._rods:
            canvas.line([origin + self._projected(end) for end in (rod.start, rod.end)], layer)
        for thing in (*inventory.rows("radome"), *inventory.rows("fixtures")):
            self._draw_body(canvas, origin, thing)
        self._draw_sphere(canvas, origin)
        self._draw_heights(canvas, origin)
        exposed = [(each.exposed, each.number) for each in found if each.exposed is not None]
        mark_breaches(
            canvas,
            (
                (origin + self._projected(at.xyz), n)
                for at, n in exposed
                if self._distance_off(at.vec2) <= IN_PLANE
            ),
        )
        title = t("cad_export.section", name=name, bearing=f"{self._bearing:.0f}")
        canvas.text(title, origin - Vec2(0, 3 * text_height), layer, "CENTER", 1.5)
        for line, (thing, margin) in enumerate(self._margins.items()):
            caption = t("cad_export.margin", thing=name_of(thing), margin=margin_text(margin, ""))
            canvas.text(caption, origin - Vec2(0, (5.5 + 1.7 * line) * text_height), layer, "CENTER")

    def _draw_building(self, canvas: Canvas, origin: Vec2, building: Row) -> None:
        if "outline" in building.values and "height" in building.values:
            height = float(building.values["height"])
            for cut in self._cuts(outline(building), 0, height):
                left, _, right, _ = cut.bounds
                # Where the view ends the building goes on, so there is no wall to draw.
                walls = [[(x, 0.0)] if abs(x) < self._reach - IN_PLANE else [] for x in (left, right)]
                corners = [*walls[0], (left, height), (right, height), *walls[1]]
                canvas.line((origin + Vec2(corner) for corner in corners), canvas.layer("section"))
                self._level(canvas, origin + Vec2(cut.bounds[2], height), height)

    def _cuts(self, corners: Iterable[Sequence[float]], foot: float, top: float) -> list[shapely.Polygon]:
        """The rectangles in which the plane cuts a solid with this outline."""
        spans = section_spans(
            corners, (self._pivot.x, self._pivot.y), self._bearing, -self._reach, self._reach
        )
        return [shapely.box(left, foot, right, top) for left, right in spans]

    def _draw_body(self, canvas: Canvas, origin: Vec2, thing: Row) -> None:
        """Draw it only if the plane cuts it, or the drawing would suggest a wrong margin."""
        layer = canvas.layer("section") | {"color": 5 if thing.table == "radome" else 6}
        match body(thing):
            case Ball(centre, radius) if self._is_near(centre):
                off = self._distance_off(Vec2(centre))
                if off <= max(radius, IN_PLANE):
                    seen = math.sqrt(max(radius**2 - off**2, 0)) or canvas.text_height / 4
                    canvas.circle(origin + self._projected(centre), seen, layer)
            case Box(low, high):
                # A little larger, since the plane may only touch the corner that the sphere is nearest.
                plan = shapely.MultiPoint([low[:2], high[:2]]).envelope.buffer(IN_PLANE / 5)
                for cut in self._cuts(plan.exterior.coords, low[2], high[2]):
                    canvas.line((origin + Vec2(corner) for corner in cut.exterior.coords), layer)

    def _draw_sphere(self, canvas: Canvas, origin: Vec2) -> None:
        """Draw the arc of the sphere that faces the thing."""
        centre, radius = self._projected(self._sphere.xyz), self._scene.radius
        facing = (self._projected(self._nearest) - centre).angle_deg
        half = math.degrees(min(0.7 * self._reach / radius, 1))
        style = canvas.layer("sphere") | {"linetype": "DASHED"}
        canvas.space.add_arc(mm(origin + centre), radius * MM, facing - half, facing + half, dxfattribs=style)

    def _draw_heights(self, canvas: Canvas, origin: Vec2) -> None:
        tips = [self._projected(rod.end) for rod in self._rods if rod.start[:2] == rod.end[:2]]
        for tip in {tip.y: tip for tip in sorted(tips, key=lambda tip: tip.x)}.values():
            self._level(canvas, origin + tip, tip.y)
        layer, edge = canvas.layer("section") | {"color": 8}, origin - Vec2(self._reach, 0)
        heights = sorted({*(float(thing.values["z"]) for thing in self._margins), self._top})
        for number, height in enumerate(heights, 1):
            canvas.dimension(edge, edge + Vec2(0, height), 2.2 * number * canvas.text_height, layer)

    def _level(self, canvas: Canvas, at: Vec2, height: float) -> None:
        layer, text_height = canvas.layer("section"), canvas.text_height
        canvas.line([at, at + Vec2(6 * text_height, 0)], layer | {"color": 8})
        canvas.text(
            level(Fraction(f"{height:.3f}")), at + Vec2(text_height, text_height / 4), layer, size=0.8
        )

    def _projected(self, point: Sequence[float]) -> Vec2:
        return Vec2((Vec2(point) - self._pivot).dot(self._along), point[2])

    def _distance_off(self, point: Vec2) -> float:
        return math.fabs((point - self._pivot).det(self._along))

    def _is_near(self, point: Sequence[float]) -> bool:
        return math.dist(point[:2], self._pivot) <= self._reach
