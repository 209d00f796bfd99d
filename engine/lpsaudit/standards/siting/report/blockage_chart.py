"""The blockage chart of annex B of QX/T 722: 0° is the outermost circle, and obstacles grow inward."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from matplotlib.figure import Figure

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, INK, RED, new_figure
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.arcs import Arc, joined
from lpsaudit.standards.siting.horizon import SiteHorizon
from lpsaudit.standards.siting.report.compass import (
    ROUND_CHART,
    UNKNOWN_STYLE,
    add_legend,
    compass_axes,
    steps,
    sweep,
)
from lpsaudit.standards.siting.site import X_BAND, Site

_BAND = 0.18
"""The width of each of the two bands outside the 0° circle, in degrees of elevation."""


def blockage_chart(site: Site, horizon: SiteHorizon) -> Figure:
    steepest = standard_table(X_BAND, "charts")["steepest_deg"]
    rim = steepest + 1

    def radius(elevation: Fraction | None) -> float:
        return float(rim - min(max(elevation or 0, 0), steepest))

    with new_figure(*ROUND_CHART) as figure:
        circles = {float(rim - each): f"{each}°" for each in range(steepest + 1)}
        axes = compass_axes(figure, rim + 2.6 * _BAND, circles, label_bearing=165)
        angles, radii = steps(radius(sight.elevation) for sight in horizon.sights)
        axes.fill_between(angles, radii, rim, color=BLUE, alpha=0.5, lw=0, label=t("siting.chart.blockage"))
        axes.plot(angles, radii, color=BLUE, lw=0.8)
        for arc in unknown_arcs(horizon):
            axes.fill_between(sweep(arc), 1, rim, label=t("siting.chart.unknown"), **UNKNOWN_STYLE)
        edge = site.setting("beam_edge", "°")
        for sector in _key_sectors(site):
            _band(axes, sector, rim + 1.4 * _BAND, GREEN, t("siting.chart.key_sectors"))
            if edge is not None:
                limit = radius(edge + site.parameter("block_elevation_limit", "°"))
                along = sweep(sector)
                axes.plot(along, [limit] * len(along), "--", color=RED, lw=1, label=t("siting.chart.limit"))
        reach = site.parameter("clearance_range", "km")
        for row in site.value("blocked_arcs").members:
            _band(axes, row.values["arc"], rim + 0.2 * _BAND, AMBER, t("siting.chart.blocked", range=reach))
        axes.plot(0, 0, "+", color=INK)
        add_legend(figure, axes)
    return figure


def unknown_arcs(horizon: SiteHorizon) -> list[Arc]:
    halves = (Fraction(2 * sight.bearing - 1, 2) for sight in horizon.sights if not sight.known)
    return joined(Arc.between(start, start + 1) for start in halves)


def _key_sectors(site: Site) -> Iterator[Arc]:
    for siting in site.inventory.rows("siting"):
        yield from (Arc.between(*sector) for sector in siting.values.get("key_sectors", ()))


def _band(axes: Any, arc: Arc, inner: float, colour: str, label: str) -> None:
    axes.fill_between(sweep(arc), inner, inner + _BAND, color=colour, lw=0.6, label=label)
