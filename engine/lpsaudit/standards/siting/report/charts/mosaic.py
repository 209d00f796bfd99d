"""The coverage of a site on one map with that of the neighbouring radars."""

from math import cos, radians, sin
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import BLUE, GREY, new_figure
from lpsaudit.standards.siting.report.charts import polar
from lpsaudit.standards.siting.result_types import Coverage

_LONGEST_NAME = 14


def mosaic_chart(coverage: Coverage, site_name: str) -> Figure:
    """One panel for each level. A neighbour's obstacles are not known, so its coverage is a circle."""
    with new_figure(height=4.1) as figure:
        panels = figure.subplots(1, 2, sharex=True, sharey=True)
        for axes, level in zip(panels, coverage["levels"], strict=True):
            for neighbour, reach in zip(coverage["neighbours"], level["neighbour_reach_km"], strict=True):
                bearing, distance = radians(neighbour["bearing_deg"]), neighbour["distance_km"]
                place = distance * sin(bearing), distance * cos(bearing)
                circle = Circle(place, reach, fc=(GREY, 0.15), ec=GREY, lw=0.8, ls="--")
                axes.add_patch(circle).set_label(t("siting.chart.neighbours"))
                _mark_radar(axes, place, neighbour["name"], GREY)
            angles, radii = polar.stepped_line(reach or 0 for reach in level["reach_km"])
            east, north = radii * np.sin(angles), radii * np.cos(angles)
            axes.fill(east, north, fc=(BLUE, 0.25), ec=BLUE, lw=0.8, label=t("siting.chart.own_cover"))
            _mark_radar(axes, (0, 0), site_name, BLUE)
            axes.set(title=level["label"], xlabel=t("siting.chart.east"), aspect="equal")
            axes.grid()
        panels[0].set_ylabel(t("siting.chart.north"))
        polar.add_legend(figure, axes)
    return figure


def _mark_radar(axes: Any, place: tuple[float, float], name: str, colour: str) -> None:
    label = " ".join(name.split())
    if len(label) > _LONGEST_NAME:
        label = label[: _LONGEST_NAME - 1] + "…"
    axes.plot(*place, "^", color=colour, ms=5)
    axes.annotate(label, place, (0, -5), textcoords="offset points", ha="center", va="top", size=7)
