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

from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result_types import AuditResult, ConductorEntry, MarginEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, GREY, INK, PALE, new_figure
from lpsaudit.standards.protection.report.cells import margin_text
from lpsaudit.standards.protection.report.tree_plot import shortened
from lpsaudit.standards.protection.zone_types import ZoneCut, ZoneView

_Projection = Callable[[Sequence[float]], tuple[float, float]]

_ZONE: dict[str, Any] = {"facecolor": "#dff0e5", "edgecolor": GREEN, "linewidth": 0.8}
_BUILDING: dict[str, Any] = {"facecolor": PALE, "edgecolor": GREY, "linewidth": 0.8}
_THING: dict[str, Any] = {"facecolor": "white", "edgecolor": BLUE, "linewidth": 1.3, "zorder": 4}
_SPHERE: dict[str, Any] = {"color": AMBER, "linestyle": "--", "linewidth": 1.2, "zorder": 5}
_CONDUCTOR: dict[str, Any] = {"color": INK, "linewidth": 1.4, "markersize": 4, "zorder": 3}
_NOT_COUNTED: dict[str, Any] = _CONDUCTOR | {"color": GREY, "linestyle": ":", "markerfacecolor": "white"}
_SECTION_LINE: dict[str, Any] = {"color": GREY, "linestyle": "-.", "linewidth": 0.6, "zorder": 5}
_KEY: dict[str, Any] = {"fontsize": 8, "columnspacing": 1, "handlelength": 1.5, "handletextpad": 0.5}


def zone_plot(result: AuditResult, view: ZoneView) -> Plot:
    name = shortened(rows_by_id(result)[view["id"]]["name"])
    with new_figure(6, 3.2) as figure:  # two of them and their table make one page
        figure.set_layout_engine(None)
        plan, section = (figure.add_axes((left, 0.21, 0.376, 0.705)) for left in (0.1, 0.6))
        _draw_plan(plan, result, view)
        _draw_section(section, result, view)
        key = {
            t("figures.zone"): Patch(**_ZONE),
            t("figures.building"): Patch(**_BUILDING),
            t("figures.conductor"): Line2D([], [], marker="o", **_CONDUCTOR),
            name: Patch(**_THING),
            t("figures.sphere"): Line2D([], [], **_SPHERE),
        }
        if not all(each["stops_sphere"] for each in result["scene"]["conductors"].values()):
            key[t("geometry.not_sheltering")] = Line2D([], [], marker="o", **_NOT_COUNTED)
        legend = figure.legend(key.values(), ["·"] * len(key), loc="lower center", ncols=len(key), **_KEY)
        # Set afterwards, because a legend drops any label that starts with an underscore.
        for text, label in zip(legend.get_texts(), key, strict=True):
            text.set_text(label)
    return Plot(
        figure, t("figures.protection", name=name, margin=margin_text(result["protection"][view["id"]]))
    )


def _draw_plan(axes: Axes, result: AuditResult, view: ZoneView) -> None:
    margin, scene = result["protection"][view["id"]], result["scene"]
    height = margin["closest_point_m"][2]
    for building in scene["buildings"].values():
        axes.add_patch(Polygon(building["outline_m"], **_BUILDING))
    title = t("figures.plan", height=f"{height:.1f}")
    _draw_zone(axes, view["plan"], title, t("figures.east"), t("figures.north"))
    for conductor in scene["conductors"].values():
        _draw_conductor(axes, conductor, _from_above, marker="o")
    _draw_bodies(axes, result, view, _from_above)
    x, y = view["pivot"]
    east, north = (2 * view["reach"] * part(radians(view["bearing"])) for part in (sin, cos))
    axes.plot([x - east, x + east], [y - north, y + north], **_SECTION_LINE)
    for side, letter in ((-0.46, "A"), (0.46, "B")):
        axes.text(x + side * east, y + side * north, letter, ha="center", va="bottom", zorder=6)
    centre, radius = margin["sphere_centre_m"], margin["sphere_radius_m"]
    if (rise := abs(centre[2] - height)) < radius:
        axes.add_patch(Circle(_from_above(centre), (radius**2 - rise**2) ** 0.5, fill=False, **_SPHERE))


def _draw_section(axes: Axes, result: AuditResult, view: ZoneView) -> None:
    (x, y), bearing = view["pivot"], radians(view["bearing"])

    def from_the_side(point: Sequence[float]) -> tuple[float, float]:
        return (point[0] - x) * sin(bearing) + (point[1] - y) * cos(bearing), point[2]

    along = t("figures.along", bearing=f"{view['bearing']:.0f}")
    _draw_zone(axes, view["section"], t("figures.section"), along, t("figures.height"))
    for left, right, height in view["building_cuts"]:
        axes.add_patch(Rectangle((left, 0), right - left, height, **_BUILDING))
    axes.axhline(0, color=GREY, linewidth=1)
    for conductor in result["scene"]["conductors"].values():
        in_plan = shapely.LineString([conductor["start_m"][:2], conductor["end_m"][:2]])
        if in_plan.distance(shapely.Point(x, y)) < 1.5 * view["reach"]:
            _draw_conductor(axes, conductor, from_the_side)
    _draw_bodies(axes, result, view, from_the_side)
    _draw_margin(axes, result["protection"][view["id"]], from_the_side)


def _from_above(point: Sequence[float]) -> tuple[float, float]:
    return point[0], point[1]


def _draw_zone(axes: Axes, cut: ZoneCut, title: str, across: str, up: str) -> None:
    axes.set(xlim=cut["window"][::2], ylim=cut["window"][1::2], xlabel=across, ylabel=up)
    axes.set_title(title, y=1)
    axes.locator_params(nbins=5)
    axes.tick_params(labelsize=8)
    for polygon in cut["polygons"]:
        rings = (Path(ring, closed=True) for ring in polygon)
        axes.add_artist(PathPatch(Path.make_compound_path(*rings), **_ZONE))


def _draw_conductor(axes: Axes, conductor: ConductorEntry, project: _Projection, marker: str = "") -> None:
    style = _CONDUCTOR if conductor["stops_sphere"] else _NOT_COUNTED
    ends = project(conductor["start_m"]), project(conductor["end_m"])
    axes.plot(*zip(*ends, strict=True), marker=marker, **style)


def _draw_bodies(axes: Axes, result: AuditResult, view: ZoneView, project: _Projection) -> None:
    """The thing and, for a fixture, the radome behind it."""
    balls = result["scene"]["balls"]
    for radome in result["tables"]["radome"]["rows"]:
        if radome["id"] != view["id"] and (ball := balls.get(radome["id"])):
            axes.add_patch(
                Circle(project(ball["centre_m"]), ball["radius_m"], fill=False, color=GREY, zorder=3)
            )
    if ball := balls.get(view["id"]):
        axes.add_patch(Circle(project(ball["centre_m"]), max(ball["radius_m"], view["reach"] / 45), **_THING))
    else:
        box = result["scene"]["boxes"][view["id"]]
        corners = product(*zip(box["low_m"], box["high_m"], strict=True))
        left, bottom, right, top = shapely.MultiPoint([project(corner) for corner in corners]).bounds
        axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, **_THING))


def _draw_margin(axes: Axes, margin: MarginEntry, project: _Projection) -> None:
    """The nearest sphere, and a line to it from the thing."""
    centre, point = project(margin["sphere_centre_m"]), project(margin["closest_point_m"])
    radius = margin["sphere_radius_m"]
    axes.add_patch(Circle(centre, radius, fill=False, **_SPHERE))
    share = radius / max(dist(centre, point), 1e-9)
    surface = tuple(c + (p - c) * share for c, p in zip(centre, point, strict=True))
    axes.plot(
        *zip(point, surface, strict=True), color=BLUE, linewidth=1.6, marker=".", markersize=4, zorder=6
    )
    axes.annotate(
        t("figures.margin", margin=margin_text(margin)),
        point,
        (0.04, 0.92),
        textcoords="axes fraction",
        color=BLUE,
        bbox={"facecolor": "white", "edgecolor": "none", "pad": 1.5},
        arrowprops={"arrowstyle": "-", "color": BLUE, "linewidth": 0.6},
        zorder=7,
    )
