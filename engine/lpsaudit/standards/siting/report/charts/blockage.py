"""The blockage chart of annex B of QX/T 722: 0° is the outermost circle, and obstacles grow inward."""

from typing import Any

from matplotlib.figure import Figure

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, INK, RED, new_figure
from lpsaudit.standards.siting.report.charts import polar
from lpsaudit.standards.siting.result_types import ArcEntry, SiteSurvey

_BAND = 0.18
"""The width of each of the two bands outside the 0° circle, in degrees of elevation."""


def blockage_chart(survey: SiteSurvey) -> Figure:
    clearance, steepest = survey["clearance"], survey["steepest_drawn_deg"]
    rim = steepest + 1

    def radius(elevation: float | None) -> float:
        return rim - min(max(elevation or 0, 0), steepest)

    with new_figure(*polar.POLAR_SIZE) as figure:
        circles = {radius(each): f"{each}°" for each in range(steepest + 1)}
        axes = polar.compass_axes(figure, rim + 2.6 * _BAND, circles, label_bearing=165)
        angles, radii = polar.stepped_line(
            radius(each["elevation_deg"]) for each in survey["horizon"]["horizon"]
        )
        axes.fill_between(angles, radii, rim, color=BLUE, alpha=0.5, lw=0, label=t("siting.chart.blockage"))
        axes.plot(angles, radii, color=BLUE, lw=0.8)
        polar.hatch_unknown(axes, survey["unknown_arcs"], 1, rim)
        for sector in clearance["key_sectors"]:
            _band(axes, sector, rim + 1.4 * _BAND, GREEN, t("siting.chart.key_sectors"))
            if clearance["limit_deg"] is not None:
                along, limit = polar.angles_along(sector), radius(clearance["limit_deg"])
                axes.plot(along, [limit] * len(along), "--", color=RED, lw=1, label=t("siting.chart.limit"))
        label = t("siting.chart.blocked", range=format_rounded(clearance["range_km"], 2))
        for blocked in clearance["blocked_arcs"]:
            _band(axes, blocked["arc"], rim + 0.2 * _BAND, AMBER, label)
        axes.plot(0, 0, "+", color=INK)
        polar.add_legend(figure, axes)
    return figure


def _band(axes: Any, arc: ArcEntry, inner: float, colour: str, label: str) -> None:
    axes.fill_between(polar.angles_along(arc), inner, inner + _BAND, color=colour, lw=0.6, label=label)
