"""The shielding chart of a wind profiler: 0° is the rim, and obstacles grow inward."""

from collections.abc import Sequence
from math import ceil, radians
from typing import Any

from matplotlib.figure import Figure

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, GREY, INK, RED, new_figure
from lpsaudit.standards.siting.report.charts import polar
from lpsaudit.standards.siting.result_types import ArcEntry, Shielding

_COLOURS = {"fail": RED, "warn": AMBER, "unknown": GREY, "pass": BLUE}
_CIRCLE_STEP = 10


def shielding_chart(shielding: Shielding, statuses: Sequence[str]) -> Figure:
    """`statuses` has one for each obstacle, and gives its colour."""
    obstacles = shielding["obstacles"]
    steepest = max([shielding["highest_limit_deg"], *(each["angle_deg"] or 0 for each in obstacles)])
    rim = _CIRCLE_STEP * (ceil(steepest / _CIRCLE_STEP) + 2)
    with new_figure(*polar.POLAR_SIZE) as figure:
        circles = {float(rim - angle): f"{angle}°" for angle in range(_CIRCLE_STEP, rim, _CIRCLE_STEP)}
        axes = polar.compass_axes(figure, rim, circles, label_bearing=(shielding["north_deg"] or 0) + 135)
        _draw_beams_and_limits(axes, shielding, rim)
        for number, (obstacle, status) in enumerate(zip(obstacles, statuses, strict=True), 1):
            if (arc := obstacle["arc"]) and obstacle["angle_deg"] is not None:
                inner, colour = rim - max(obstacle["angle_deg"], 0), _COLOURS[status]
                label = t("siting.shielding.obstacle", status=t(f"result.status.{status}"))
                along = polar.angles_along(arc)
                axes.fill_between(along, inner, rim, fc=(colour, 0.6), ec=colour, lw=1.5, label=label)
                badge = {"boxstyle": "circle", "fc": "white", "ec": colour}
                axes.text(_middle(arc), rim * 0.93, str(number), ha="center", va="center", size=8, bbox=badge)
        axes.plot(0, 0, "+", color=INK)
        polar.add_legend(figure, axes)
    return figure


def _draw_beams_and_limits(axes: Any, shielding: Shielding, rim: int) -> None:
    for sector in shielding["beam_sectors"]:
        label = t("siting.shielding.sector", half=format_rounded(sector["width_deg"] / 2, 2))
        axes.fill_between(polar.angles_along(sector), 0, rim, color=GREEN, alpha=0.1, lw=0, label=label)
        axes.plot([_middle(sector)] * 2, [0, rim], color=GREEN, lw=0.8, label=t("siting.shielding.beam"))
    for arc, limit in shielding["limits"]:
        along = polar.angles_along(arc)
        axes.plot(
            along, [rim - limit] * len(along), "--", color=RED, lw=1.2, label=t("siting.shielding.limit")
        )


def _middle(arc: ArcEntry) -> float:
    return radians(arc["start_deg"] + arc["width_deg"] / 2)
