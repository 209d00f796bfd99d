"""The protected zone round a thing: in plan, and in section through the sphere that comes nearest."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import atan2, cos, degrees, dist, radians, sin
from typing import Any

import shapely
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Patch, PathPatch, Polygon, Rectangle
from matplotlib.path import Path
from shapely.geometry.polygon import orient

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import short_name
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, GREY, INK, PALE, new_figure
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.model import Status
from lpsaudit.standards.protection.facts.scene import body, segment, shape_gaps
from lpsaudit.standards.protection.margins import audited_obstacles, protection_entries, sphere_radius
from lpsaudit.standards.protection.report.trees import shortened
from lpsaudit.standards.protection.sphere import Ball, Body, Point, Scene, Segment
from lpsaudit.standards.protection.sphere.zones import Window, zone_plan, zone_section

# The web page redraws one geometry after every edit of something else.
_zone_plan, _zone_section = lru_cache(maxsize=16)(zone_plan), lru_cache(maxsize=16)(zone_section)

ALL = slice(None)
_MOST_FIXTURES = 3
_RODS_IN_VIEW = 4
_ZONE: dict[str, Any] = {"facecolor": "#dff0e5", "edgecolor": GREEN, "linewidth": 0.8}
_BUILDING: dict[str, Any] = {"facecolor": PALE, "edgecolor": GREY, "linewidth": 0.8}
_THING: dict[str, Any] = {"facecolor": "white", "edgecolor": BLUE, "linewidth": 1.3, "zorder": 4}
_SPHERE: dict[str, Any] = {"color": AMBER, "linestyle": "--", "linewidth": 1.2, "zorder": 5}
_CONDUCTOR: dict[str, Any] = {"color": INK, "linewidth": 1.4, "markersize": 4, "zorder": 3}
_NOT_COUNTED: dict[str, Any] = _CONDUCTOR | {"color": GREY, "linestyle": ":", "markerfacecolor": "white"}
_KEY: dict[str, Any] = {"fontsize": 8, "columnspacing": 1, "handlelength": 1.5, "handletextpad": 0.5}


@dataclass(frozen=True)
class _View:
    """A thing, its nearest sphere, and the vertical plane through both.

    `not_counted` are the rods and wires that are not in the scene, because they are not known to be earthed.
    """

    scene: Scene
    shape: Body
    entry: dict[str, Any]
    radome: Body | Unknown | None
    not_counted: list[Segment]

    @property
    def conductors(self) -> list[tuple[Segment, dict[str, Any]]]:
        """Each rod and wire with its line style."""
        counted = [(each, _CONDUCTOR) for each in self.scene.segments]
        return counted + [(each, _NOT_COUNTED) for each in self.not_counted]

    @property
    def middle(self) -> Point:
        """Where the plane is pinned: a ball's centre, or a box's nearest point."""
        x, y, z = self.shape.centre if isinstance(self.shape, Ball) else self.entry["closest_point_m"]
        return x, y, z

    @property
    def bearing(self) -> float:
        """Below 180°, so that east is to the right."""
        (x, y, _), (east, north, _) = self.middle, self.entry["sphere_centre_m"]
        return (
            round(degrees(atan2(east - x, north - y)), 3) % 180 if dist((x, y), (east, north)) > 0.05 else 90
        )

    @property
    def reach(self) -> float:
        """Half the width of the view: the thing and the rods nearest to it."""
        rods = sorted(dist(self.middle[:2], each.end[:2]) for each, _ in self.conductors)
        near = [each for each in rods[:_RODS_IN_VIEW] if each < self.scene.radius]
        size = self.shape.radius if isinstance(self.shape, Ball) else dist(self.shape.low, self.shape.high)
        return max(1.6 * max(near, default=0), 2 * size, 6)

    def sideways(self, point: Point) -> tuple[float, float]:
        turn = radians(self.bearing)
        return (point[0] - self.middle[0]) * sin(turn) + (point[1] - self.middle[1]) * cos(turn), point[2]


def protection_figures(audit: Audit, only: slice = ALL) -> list[Plot]:
    """For the radome, and for the fixtures in breach that have the least margin; or `only` some of these."""
    entries, radius = protection_entries(audit), sphere_radius(audit)
    if radius is None:
        return []
    radome, scene = audit.inventory.record("radome"), audited_obstacles(audit).scene(radius)
    conductors = (*audit.inventory.rows("rods"), *audit.inventory.rows("wires"))
    placed = [segment(row) for row in conductors if shape_gaps(audit.context, row) is None]
    not_counted = [each for each in placed if each not in scene.segments]
    breached = {each.row for each in audit.outcomes if each.status in (Status.FAIL, Status.WARN)}
    fixtures = [row for row in audit.inventory.rows("fixtures") if row in breached and row.id in entries]
    fixtures.sort(key=lambda row: entries[row.id]["margin_m"])
    figures = []
    for thing in (*audit.inventory.rows("radome"), *fixtures[:_MOST_FIXTURES])[only]:
        shape = body(thing)
        if thing.id in entries and not isinstance(shape, Unknown):
            view = _View(scene, shape, entries[thing.id], body(radome) if radome else None, not_counted)
            figures.append(_figure(view, shortened(short_name(thing))))
    return figures


def margin_text(entry: dict[str, Any]) -> str:
    """What was not surveyed can only raise a margin."""
    return f"{'' if entry['exact'] else '≥ '}{entry['margin_m']:.3f} m"


def _figure(view: _View, name: str) -> Plot:
    with new_figure(6, 3.2) as figure:  # two of them and their table make one page
        figure.set_layout_engine(None)
        plan, section = (figure.add_axes((left, 0.21, 0.376, 0.705)) for left in (0.1, 0.6))
        _plan(plan, view)
        _section(section, view)
        key = {
            t("figures.zone"): Patch(**_ZONE),
            t("figures.building"): Patch(**_BUILDING),
            t("figures.conductor"): Line2D([], [], marker="o", **_CONDUCTOR),
            name: Patch(**_THING),
            t("figures.sphere"): Line2D([], [], **_SPHERE),
        }
        if view.not_counted:
            key[t("geometry.not_sheltering")] = Line2D([], [], marker="o", **_NOT_COUNTED)
        legend = figure.legend(key.values(), ["·"] * len(key), loc="lower center", ncols=len(key), **_KEY)
        # Set afterwards, because a legend drops any label that starts with an underscore.
        for text, label in zip(legend.get_texts(), key, strict=True):
            text.set_text(label)
    return Plot(figure, t("figures.protection", name=name, margin=margin_text(view.entry)))


def _plan(axes: Axes, view: _View) -> None:
    (x, y, _), reach, height = view.middle, view.reach, view.entry["closest_point_m"][2]
    window = (x - reach, y - reach, x + reach, y + reach)
    _frame(axes, window, t("figures.plan", height=f"{height:.1f}"), t("figures.east"), t("figures.north"))
    for prism in view.scene.prisms:
        axes.add_patch(Polygon(prism.outline, **_BUILDING))
    _fill(axes, _zone_plan(view.scene, height, window))
    for conductor, style in view.conductors:
        axes.plot(*zip(conductor.start[:2], conductor.end[:2], strict=True), marker="o", **style)
    _bodies(axes, view, lambda point: (point[0], point[1]))
    east, north = (2 * reach * part(radians(view.bearing)) for part in (sin, cos))
    axes.plot(
        [x - east, x + east], [y - north, y + north], color=GREY, linestyle="-.", linewidth=0.6, zorder=5
    )
    for side in (-0.46, 0.46):
        axes.text(
            x + side * east, y + side * north, "A" if side < 0 else "B", ha="center", va="bottom", zorder=6
        )
    centre, radius = view.entry["sphere_centre_m"], view.scene.radius
    if (rise := abs(centre[2] - height)) < radius:
        axes.add_patch(Circle(centre[:2], (radius**2 - rise**2) ** 0.5, fill=False, **_SPHERE))


def _section(axes: Axes, view: _View) -> None:
    reach = view.reach
    bottom = max(view.middle[2] - reach, -0.06 * reach)
    window = (-reach, bottom, reach, bottom + 2 * reach)
    _frame(
        axes,
        window,
        t("figures.section"),
        t("figures.along", bearing=f"{view.bearing:.0f}"),
        t("figures.height"),
    )
    _fill(axes, _zone_section(view.scene, view.middle[:2], view.bearing, window))
    turn, (x, y, _) = radians(view.bearing), view.middle
    trace = shapely.LineString([(x + side * sin(turn), y + side * cos(turn)) for side in (-reach, reach)])
    for prism in view.scene.prisms:
        for cut in shapely.get_parts(trace.intersection(shapely.make_valid(shapely.Polygon(prism.outline)))):
            if cut.length:
                (left, _), (right, _) = (
                    view.sideways((end[0], end[1], 0)) for end in (cut.coords[0], cut.coords[-1])
                )
                axes.add_patch(Rectangle((left, 0), right - left, prism.height, **_BUILDING))
    axes.axhline(0, color=GREY, linewidth=1)
    for conductor, style in view.conductors:
        start, end = conductor.start, conductor.end
        if shapely.LineString([start[:2], end[:2]]).distance(shapely.Point(x, y)) < 1.5 * reach:
            axes.plot(*zip(view.sideways(start), view.sideways(end), strict=True), **style)
    _bodies(axes, view, view.sideways)
    _nearest_sphere(axes, view)


def _nearest_sphere(axes: Axes, view: _View) -> None:
    centre, point = (view.sideways(view.entry[name]) for name in ("sphere_centre_m", "closest_point_m"))
    radius = view.scene.radius
    axes.add_patch(Circle(centre, radius, fill=False, **_SPHERE))
    share = radius / max(dist(centre, point), 1e-9)
    surface = tuple(c + (p - c) * share for c, p in zip(centre, point, strict=True))
    axes.plot(
        *zip(point, surface, strict=True), color=BLUE, linewidth=1.6, marker=".", markersize=4, zorder=6
    )
    axes.annotate(
        t("figures.margin", margin=margin_text(view.entry)),
        point,
        (0.04, 0.92),
        textcoords="axes fraction",
        color=BLUE,
        bbox={"facecolor": "white", "edgecolor": "none", "pad": 1.5},
        arrowprops={"arrowstyle": "-", "color": BLUE, "linewidth": 0.6},
        zorder=7,
    )


def _bodies(axes: Axes, view: _View, project: Callable[[Point], tuple[float, float]]) -> None:
    """The thing and, for a fixture, the radome behind it."""
    if isinstance(view.radome, Ball) and view.radome != view.shape:
        axes.add_patch(
            Circle(project(view.radome.centre), view.radome.radius, fill=False, color=GREY, zorder=3)
        )
    if isinstance(view.shape, Ball):
        axes.add_patch(Circle(project(view.shape.centre), max(view.shape.radius, view.reach / 45), **_THING))
    else:
        corners = product(*zip(view.shape.low, view.shape.high, strict=True))
        left, bottom, right, top = shapely.MultiPoint([project((x, y, z)) for x, y, z in corners]).bounds
        axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, **_THING))


def _frame(axes: Axes, window: Window, title: str, across: str, up: str) -> None:
    axes.set(xlim=window[::2], ylim=window[1::2], xlabel=across, ylabel=up)
    axes.set_title(title, y=1)
    axes.locator_params(nbins=5)
    axes.tick_params(labelsize=8)


def _fill(axes: Axes, zone: shapely.MultiPolygon) -> None:
    for polygon in map(orient, zone.geoms):
        rings = (Path(list(ring.coords), closed=True) for ring in (polygon.exterior, *polygon.interiors))
        axes.add_artist(PathPatch(Path.make_compound_path(*rings), **_ZONE))
