"""Draws the protected zone round a thing: in plan, and in section through the sphere that comes nearest."""

from collections.abc import Callable, Sequence
from itertools import product
from math import cos, dist, radians, sin
from typing import Any

import shapely
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Patch, PathPatch, Polygon, Rectangle
from matplotlib.path import Path

from lpsaudit.auditing.report.marks import SYMBOLS
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result_types import BREACHES, AuditResult, ConductorEntry, MarginEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, GREY, INK, PALE, RED, new_figure
from lpsaudit.standards.protection.report.cells import margin_text
from lpsaudit.standards.protection.report.tree_plot import shortened
from lpsaudit.standards.protection.zone_types import ZoneCut, ZoneView

_Projection = Callable[[Sequence[float]], tuple[float, float]]

_ZONE: dict[str, Any] = {"facecolor": "#dff0e5", "edgecolor": GREEN, "linewidth": 0.8}
_BUILDING: dict[str, Any] = {"facecolor": PALE, "edgecolor": GREY, "linewidth": 0.8}
_THING: dict[str, Any] = {"facecolor": "white", "edgecolor": BLUE, "linewidth": 1.3, "zorder": 4}
_SPHERE: dict[str, Any] = {"color": AMBER, "linestyle": "--", "linewidth": 1.2, "zorder": 5}
_LIMIT: dict[str, Any] = {"color": RED, "linestyle": ":", "linewidth": 1.2, "zorder": 5}
_EXPOSED: dict[str, Any] = {"facecolor": "#f6c9c5", "edgecolor": RED, "hatch": "//////", "zorder": 4.5}
_CONDUCTOR: dict[str, Any] = {"color": INK, "linewidth": 1.4, "markersize": 4, "zorder": 3}
_NOT_COUNTED: dict[str, Any] = _CONDUCTOR | {"color": GREY, "linestyle": ":", "markerfacecolor": "white"}
_SECTION_LINE: dict[str, Any] = {"color": GREY, "linestyle": "-.", "linewidth": 0.6, "zorder": 5}
_KEY: dict[str, Any] = {
    "fontsize": 8,
    "borderaxespad": 0,
    "labelspacing": 0.2,
    "columnspacing": 1,
    "handlelength": 1.5,
    "handletextpad": 0.5,
}


def zone_plot(result: AuditResult, view: ZoneView) -> Plot:
    name = shortened(rows_by_id(result)[view["id"]]["name"])
    margin = result["protection"][view["id"]]
    with new_figure(height=2.6) as figure:
        figure.set_layout_engine(None)
        plan, section, detail = (figure.add_axes((left, 0.28, 0.234, 0.63)) for left in (0.08, 0.415, 0.75))
        _draw_plan(plan, result, view)
        _draw_section(section, result, view)
        _draw_section(detail, result, view)
        _enlarge(detail, margin, _side_view(view))
        key = {
            t("figures.zone"): Patch(**_ZONE),
            t("figures.building"): Patch(**_BUILDING),
            t("figures.conductor"): Line2D([], [], marker="o", **_CONDUCTOR),
            name: Patch(**_THING),
            t("figures.sphere"): Line2D([], [], **_SPHERE),
        }
        if limit := margin.get("required_m"):
            key[t("figures.limit", limit=f"{limit:g}")] = Line2D([], [], **_LIMIT)
        if margin["status"] in BREACHES:
            key[t("figures.exposed")] = Patch(**_EXPOSED)
        if not all(each["stops_sphere"] for each in result["scene"]["conductors"].values()):
            key[t("geometry.not_sheltering")] = Line2D([], [], marker="o", **_NOT_COUNTED)
        legend = figure.legend(key.values(), ["·"] * len(key), loc="lower center", ncols=4, **_KEY)
        # Set afterwards, because a legend drops any label that starts with an underscore.
        for text, label in zip(legend.get_texts(), key, strict=True):
            text.set_text(label)
    if margin["status"] in BREACHES:
        status = t(f"result.status.{margin['status']}")
        return Plot(figure, t("figures.failing", name=name, margin=margin_text(margin), status=status))
    return Plot(figure, t("figures.protection", name=name, margin=margin_text(margin)))


def _draw_plan(axes: Axes, result: AuditResult, view: ZoneView) -> None:
    margin, scene = result["protection"][view["id"]], result["scene"]
    height = margin["closest_point_m"][2]
    for building in scene["buildings"].values():
        axes.add_patch(Polygon(building["outline_m"], **_BUILDING))
    title = t("figures.plan", height=f"{height:.1f}")
    _draw_zone(axes, view["plan"], title, t("figures.east"), t("figures.north"))
    for conductor in scene["conductors"].values():
        _draw_conductor(axes, conductor, _from_above, marker="o")
    thing = _draw_bodies(axes, result, view, _from_above)
    x, y = view["pivot"]
    east, north = (2 * view["reach"] * part(radians(view["bearing"])) for part in (sin, cos))
    axes.plot([x - east, x + east], [y - north, y + north], **_SECTION_LINE)
    for side, letter in ((-0.46, "A"), (0.46, "B")):
        axes.text(x + side * east, y + side * north, letter, ha="center", va="bottom", zorder=6)
    centre, radius = margin["sphere_centre_m"], margin["sphere_radius_m"]
    if (rise := abs(centre[2] - height)) < radius:
        axes.add_patch(Circle(_from_above(centre), (radius**2 - rise**2) ** 0.5, fill=False, **_SPHERE))
    if rise < (reach := radius + margin.get("required_m", 0)):
        _draw_limit(axes, thing, margin, _from_above(centre), (reach**2 - rise**2) ** 0.5)


def _side_view(view: ZoneView) -> _Projection:
    (x, y), bearing = view["pivot"], radians(view["bearing"])

    def from_the_side(point: Sequence[float]) -> tuple[float, float]:
        return (point[0] - x) * sin(bearing) + (point[1] - y) * cos(bearing), point[2]

    return from_the_side


def _draw_section(axes: Axes, result: AuditResult, view: ZoneView) -> None:
    (x, y), from_the_side, margin = view["pivot"], _side_view(view), result["protection"][view["id"]]
    along = t("figures.along", bearing=f"{view['bearing']:.0f}")
    _draw_zone(axes, view["section"], t("figures.section"), along, t("figures.height"))
    for left, right, height in view["building_cuts"]:
        axes.add_patch(Rectangle((left, 0), right - left, height, **_BUILDING))
    axes.axhline(0, color=GREY, linewidth=1)
    for conductor in result["scene"]["conductors"].values():
        in_plan = shapely.LineString([conductor["start_m"][:2], conductor["end_m"][:2]])
        if in_plan.distance(shapely.Point(x, y)) < 1.5 * view["reach"]:
            _draw_conductor(axes, conductor, from_the_side)
    thing = _draw_bodies(axes, result, view, from_the_side)
    centre, radius = from_the_side(margin["sphere_centre_m"]), margin["sphere_radius_m"]
    axes.add_patch(Circle(centre, radius, fill=False, **_SPHERE))
    _draw_limit(axes, thing, margin, centre, radius + margin.get("required_m", 0))


def _from_above(point: Sequence[float]) -> tuple[float, float]:
    return point[0], point[1]


def _draw_zone(axes: Axes, cut: ZoneCut, title: str, across: str, up: str) -> None:
    axes.set(xlim=cut["window"][::2], ylim=cut["window"][1::2], xlabel=across, ylabel=up)
    axes.set_title(title, y=1, size=9)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set_fontsize(8)
        axis.labelpad = 1
    axes.locator_params(nbins=4)
    axes.tick_params(labelsize=8)
    for polygon in cut["polygons"]:
        rings = (Path(ring, closed=True) for ring in polygon)
        axes.add_artist(PathPatch(Path.make_compound_path(*rings), **_ZONE))


def _draw_conductor(axes: Axes, conductor: ConductorEntry, project: _Projection, marker: str = "") -> None:
    style = _CONDUCTOR if conductor["stops_sphere"] else _NOT_COUNTED
    ends = project(conductor["start_m"]), project(conductor["end_m"])
    axes.plot(*zip(*ends, strict=True), marker=marker, **style)


def _draw_bodies(axes: Axes, result: AuditResult, view: ZoneView, project: _Projection) -> shapely.Geometry:
    """Draws the thing and, for a fixture, the radome behind it. Returns the thing's shape."""
    balls = result["scene"]["balls"]
    for radome in result["tables"]["radome"]["rows"]:
        if radome["id"] != view["id"] and (ball := balls.get(radome["id"])):
            axes.add_patch(
                Circle(project(ball["centre_m"]), ball["radius_m"], fill=False, color=GREY, zorder=3)
            )
    if ball := balls.get(view["id"]):
        centre = project(ball["centre_m"])
        if not ball["radius_m"]:
            axes.plot(*centre, "o", color=BLUE, markerfacecolor="white", markersize=6, zorder=4)
            return shapely.Point(centre)
        axes.add_patch(Circle(centre, ball["radius_m"], **_THING))
        return _disc(centre, ball["radius_m"])
    box = result["scene"]["boxes"][view["id"]]
    corners = product(*zip(box["low_m"], box["high_m"], strict=True))
    left, bottom, right, top = shapely.MultiPoint([project(corner) for corner in corners]).bounds
    axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, **_THING))
    return shapely.box(left, bottom, right, top)


def _disc(centre: tuple[float, float], radius: float) -> shapely.Polygon:
    """Fine enough to be true to a millimetre at the sphere's radius."""
    return shapely.Point(centre).buffer(radius, quad_segs=256)


def _draw_limit(
    axes: Axes, thing: shapely.Geometry, margin: MarginEntry, centre: tuple[float, float], reach: float
) -> None:
    """The line that the thing must stay behind and, in a breach, the part of it that does not."""
    if margin.get("required_m"):
        axes.add_patch(Circle(centre, reach, fill=False, **_LIMIT))
    if margin["status"] not in BREACHES:
        return
    if isinstance(thing, shapely.Point):
        axes.scatter(thing.x, thing.y, s=110, **_EXPOSED)
    elif isinstance(part := shapely.intersection(thing, _disc(centre, reach)), shapely.Polygon) and part.area:
        axes.add_patch(Polygon(list(part.exterior.coords), **_EXPOSED))


def _enlarge(axes: Axes, margin: MarginEntry, project: _Projection) -> None:
    """Narrows a section to the nearest point, where centimetres show, and writes the margin there."""
    centre, point = project(margin["sphere_centre_m"]), project(margin["closest_point_m"])
    limit = margin.get("required_m", 0)
    reach = 1.6 * max(abs(margin["margin_m"]), limit, 0.5)
    axes.set(xlim=(point[0] - reach, point[0] + reach), ylim=(point[1] - reach, point[1] + reach))
    axes.set_title(t("figures.detail"), y=1, size=9)
    share = margin["sphere_radius_m"] / max(dist(centre, point), 1e-9)
    surface = tuple(c + (p - c) * share for c, p in zip(centre, point, strict=True))
    colour = RED if margin["status"] in BREACHES else BLUE
    axes.plot(*zip(point, surface, strict=True), ".-", color=colour, linewidth=1.6, markersize=4, zorder=6)
    lines = [f"{SYMBOLS.get(margin['status'], '')} {t('figures.margin', margin=margin_text(margin))}".strip()]
    if limit:
        lines.append(t("figures.required", limit=f"{limit:g}"))
    background = {"facecolor": "white", "edgecolor": colour, "linewidth": 0.6, "pad": 2}
    axes.text(
        0.05,
        0.06,
        "\n".join(lines),
        transform=axes.transAxes,
        color=colour,
        size=8,
        bbox=background,
        zorder=7,
    )
