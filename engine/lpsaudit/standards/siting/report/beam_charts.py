"""The iso-beam-height chart of annex C of QX/T 722, and its mosaic with the neighbouring radars."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import AMBER, BLUE, GREY, INK, new_figure, png_bytes
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.beam import reach_km
from lpsaudit.standards.siting.horizon import SiteHorizon
from lpsaudit.standards.siting.report.blockage_chart import blockage_chart, unknown_arcs
from lpsaudit.standards.siting.report.compass import (
    ROUND_CHART,
    UNKNOWN_STYLE,
    add_legend,
    compass_axes,
    shortened,
    steps,
    sweep,
)
from lpsaudit.standards.siting.report.coverage import (
    Neighbour,
    feed_altitude_km,
    levels,
    placed_neighbours,
    reaches_km,
)
from lpsaudit.standards.siting.site import X_BAND, Site


def chart_files(site: Site, horizon: SiteHorizon) -> dict[str, bytes]:
    """Every chart of a horizon that can be drawn, as PNG."""
    charts = {"blockage": blockage_chart(site, horizon)}
    if (feed_km := feed_altitude_km(site)) is not None:
        charts["beam-heights"] = beam_height_chart(site, horizon, feed_km)
        if neighbours := placed_neighbours(site):
            charts["mosaic"] = mosaic_chart(site, horizon, feed_km, neighbours)
    return {f"{name}.png": png_bytes(chart) for name, chart in charts.items()}


def beam_height_chart(site: Site, horizon: SiteHorizon, feed_km: float) -> Figure:
    rings = standard_table(X_BAND, "charts")["rings_km"]
    curves = {level: reaches_km(site, horizon, level.above(feed_km)) for level in levels()}
    rim = 1.04 * max(*rings, *(max(reaches) for reaches in curves.values()))
    with new_figure(*ROUND_CHART) as figure:
        axes = compass_axes(figure, rim, {ring: f"{ring} km" for ring in rings}, label_bearing=165)
        for (level, reaches), colour, line in zip(curves.items(), (BLUE, AMBER), ("-", "--"), strict=True):
            axes.fill(*steps(reaches), color=colour, alpha=0.12, lw=0)
            drawn = (
                reach if sight.known else np.nan for reach, sight in zip(reaches, horizon.sights, strict=True)
            )
            axes.plot(*steps(drawn), line, color=colour, lw=1.2, label=level.label)
        for arc in unknown_arcs(horizon):
            axes.fill_between(sweep(arc), 0, rim, label=t("siting.chart.unknown"), **UNKNOWN_STYLE)
        axes.plot(0, 0, "+", color=INK)
        add_legend(figure, axes)
    return figure


def mosaic_chart(site: Site, horizon: SiteHorizon, feed_km: float, neighbours: Sequence[Neighbour]) -> Figure:
    """One panel for each level. A neighbour's obstacles are not known, so its cover is a circle."""
    earth_km = float(site.parameter("effective_earth_radius", "km"))
    with new_figure(height=4.1) as figure:
        for axes, level in zip(figure.subplots(1, 2, sharex=True, sharey=True), levels(), strict=True):
            for each in neighbours:
                reach = reach_km(level.above(each.feed_km), 0, earth_km)
                circle = Circle(each.place, reach, fc=(GREY, 0.15), ec=GREY, lw=0.8, ls="--")
                axes.add_patch(circle).set_label(t("siting.chart.neighbours"))
                _mark(axes, each.place, each.name, GREY)
            angles, radii = steps(reaches_km(site, horizon, level.above(feed_km)))
            east, north = radii * np.sin(angles), radii * np.cos(angles)
            axes.fill(east, north, fc=(BLUE, 0.25), ec=BLUE, lw=0.8, label=t("siting.chart.own_cover"))
            _mark(axes, (0, 0), site.inventory.station.name, BLUE)
            axes.set(title=level.label, xlabel=t("siting.chart.east"), aspect="equal")
            axes.grid()
        figure.axes[0].set_ylabel(t("siting.chart.north"))
        add_legend(figure, axes)
    return figure


def _mark(axes: Any, place: tuple[float, float], name: str, colour: str) -> None:
    axes.plot(*place, "^", color=colour, ms=5)
    axes.annotate(shortened(name), place, (0, -5), textcoords="offset points", ha="center", va="top", size=7)
