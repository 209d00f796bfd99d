"""Draws the site in plan and, under it, the numbered test points of each building, floor by floor."""

from collections.abc import Mapping
from typing import Any

import shapely
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon, Rectangle

from lpsaudit.auditing.report.marks import SYMBOLS
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result_types import STATUSES, AreaEntry, AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.documents.plots import BLUE, GREY, INK, PALE, TEXT_WIDTH, new_figure
from lpsaudit.standards.protection.report.tree_plot import COLOURS, shortened

# Lengths are in points.
_WIDTH, _PLAN_HEIGHT, _LINE, _STEP = TEXT_WIDTH * 72, 230.0, 16.0, 22.0
_STOP_LEFT, _POINTS_LEFT = 92.0, 184.0
_PER_LINE = 14
_MOST_LINES = 26
"""With more, each floor shows the range of its numbers, and a longer walk is left to the tables."""

_Numbers = Mapping[str, int]
_Line = tuple[str, list[str]]
"""The name of a stop, unless the line carries on from the one before, and the ids of its points."""


def site_sketch(result: AuditResult) -> list[Plot]:
    """None if there is no test point."""
    areas = [area for area in result["route"] if area["stops"]]
    if not areas:
        return []
    numbers = {id: row["number"] for id, row in rows_by_id(result).items() if "number" in row}
    per_line = (
        _PER_LINE if sum(len(_lines(area, _PER_LINE)) for area in areas) <= _MOST_LINES else len(numbers)
    )
    shown, count = [], 0
    for area in areas:
        if lines := _lines(area, per_line)[count - _MOST_LINES :] if count < _MOST_LINES else []:
            shown.append((area, lines))
            count += len(lines)
    is_cut = count < sum(len(_lines(area, per_line)) for area in areas)
    plan_height = _PLAN_HEIGHT if any(area["outline_m"] for area in result["route"]) else 0
    floors_height = _LINE * (count + 1) + 4 * len(shown)
    height = plan_height + floors_height
    with new_figure(_WIDTH / 72, height / 72) as figure:
        figure.set_layout_engine(None)
        if plan_height:
            box = (0.08, (floors_height + 32) / height, 0.91, (plan_height - 36) / height)
            _draw_plan(figure.add_axes(box), result, numbers)
        axes = figure.add_axes((0, 0, 1, floors_height / height), xlim=(0, _WIDTH), ylim=(floors_height, 0))
        axes.set_axis_off()
        top, statuses = 1.0, _statuses(result, numbers)
        for area, lines in shown:
            _draw_floors(axes, area["name"], lines, top, numbers, statuses)
            top += _LINE * len(lines) + 4
        key = [t("figures.route.key"), t("figures.cut")] if is_cut else [t("figures.route.key")]
        axes.text(2, top + 9, "　".join(key), size=7.5)
    return [Plot(figure, t("figures.route.caption"))]


def _lines(area: AreaEntry, per_line: int) -> list[_Line]:
    """From the roof down, as the building stands."""
    return [
        ("" if start else stop["name"], stop["points"][start : start + per_line])
        for stop in reversed(area["stops"])
        for start in range(0, len(stop["points"]), per_line)
    ]


def _statuses(result: AuditResult, numbers: _Numbers) -> dict[int, str]:
    """The worst status of each number in any table of readings."""
    points = [point for each in result["readings"].values() for point in each["rows"]]
    points.sort(key=lambda point: -STATUSES.index(point["status"]))
    return {numbers[point["id"]]: point["status"] for point in points}


def _span(ids: list[str], numbers: _Numbers) -> str:
    first, last = numbers[ids[0]], numbers[ids[-1]]
    return str(first) if first == last else t("figures.route.span", first=first, last=last)


def _draw_plan(axes: Axes, result: AuditResult, numbers: _Numbers) -> None:
    axes.set(xlabel=t("figures.east"), ylabel=t("figures.north"))
    axes.set_aspect("equal", adjustable="datalim")
    axes.tick_params(labelsize=8)
    axes.margins(0.14)
    for area in result["route"]:
        if not (outline := area["outline_m"]):
            continue
        if len(outline) > 1:
            axes.add_patch(Polygon(outline, facecolor=PALE, edgecolor=GREY))
        axes.plot(
            *zip(*outline, strict=True), linestyle="", marker="." if len(outline) == 1 else "", color=INK
        )
        left, bottom, right, top = shapely.MultiPoint(outline).bounds
        ids = [id for stop in area["stops"] for id in stop["points"]]
        middle = (left + right) / 2
        label: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "size": 8}
        axes.annotate(shortened(area["name"]), (middle, top), (0, 3), va="bottom", **label)
        if ids:
            axes.annotate(_span(ids, numbers), (middle, bottom), (0, -3), va="top", color=BLUE, **label)
    if scene := result.get("scene"):
        for each in scene["conductors"].values():
            axes.plot(
                *zip(each["start_m"][:2], each["end_m"][:2], strict=True), ".-", color=INK, markersize=4
            )
        for ball in scene["balls"].values():
            axes.add_patch(
                Circle((ball["centre_m"][0], ball["centre_m"][1]), ball["radius_m"], fill=False, color=BLUE)
            )
    axes.text(0.98, 0.96, t("figures.route.north"), transform=axes.transAxes, ha="right", va="top")


def _draw_floors(
    axes: Axes, name: str, lines: list[_Line], top: float, numbers: _Numbers, statuses: Mapping[int, str]
) -> None:
    height = _LINE * len(lines)
    axes.add_patch(Rectangle((1, top), _WIDTH - 2, height, fill=False, edgecolor=GREY, linewidth=0.8))
    axes.add_patch(Rectangle((1, top), _STOP_LEFT - 5, height, facecolor=PALE, edgecolor=GREY, linewidth=0.8))
    axes.text(5, top + height / 2, shortened(name, 80), size=8, va="center")
    for index, (stop, ids) in enumerate(lines):
        level = top + _LINE * (index + 0.5)
        if stop and index:
            axes.plot([_STOP_LEFT - 4, _WIDTH - 1], [level - _LINE / 2] * 2, color=PALE, linewidth=0.6)
        axes.text(_STOP_LEFT, level, shortened(stop, 84), size=8, va="center")
        if len(ids) > _PER_LINE:
            axes.text(_POINTS_LEFT - 6, level, _span(ids, numbers), size=8, va="center", color=BLUE)
            continue
        for place, id in enumerate(ids):
            number, x = numbers[id], _POINTS_LEFT + _STEP * place
            status = statuses.get(number, "")
            colour = COLOURS.get(status)
            axes.add_patch(
                Circle((x, level), 6.8, facecolor=colour or "white", edgecolor=colour or INK, linewidth=0.6)
            )
            axes.text(
                x,
                level + 0.4,
                str(number),
                size=7.5,
                ha="center",
                va="center",
                color="white" if colour else INK,
            )
            if colour:
                axes.text(x + 7, level - 2, SYMBOLS[status], size=7, va="center", color=colour)
