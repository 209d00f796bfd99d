"""What the polar charts share."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import GREY, PALE
from lpsaudit.standards.siting.result_types import ArcEntry

POLAR_SIZE = (5.6, 5.0)
"""In inches; low enough for a landscape page."""


def compass_axes(figure: Figure, radius: float, circles: dict[float, str], label_bearing: float) -> Any:
    """North is up and bearings run clockwise. `circles` gives each circle's radius and label."""
    axes: Any = figure.add_subplot(projection="polar")
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.set_thetagrids(range(0, 360, 30))
    axes.set_rgrids(list(circles), list(circles.values()), angle=label_bearing, fontsize=8)
    axes.set_ylim(0, radius)
    axes.grid(color=GREY, alpha=0.45)
    axes.spines["polar"].set_color(PALE)
    axes.set_axisbelow(False)
    return axes


def angles_along(arc: ArcEntry) -> NDArray[np.float64]:
    """Radians along an arc, close enough to draw it round."""
    start, width = arc["start_deg"], arc["width_deg"]
    return np.radians(np.linspace(start, start + width, int(width) + 2))


def stepped_line(values: Iterable[float]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The angles and radii of a line that holds one value across each degree, and closes at north."""
    radii = np.repeat(list(values), 2)
    angles = np.radians(np.repeat(np.arange(361) - 0.5, 2)[1:])
    return angles, np.append(radii, radii[0])


def hatch_unknown(axes: Any, arcs: Iterable[ArcEntry], inner: float, outer: float) -> None:
    style = {"facecolor": "none", "edgecolor": GREY, "hatch": "////", "linewidth": 0}
    for arc in arcs:
        axes.fill_between(angles_along(arc), inner, outer, label=t("siting.chart.unknown"), **style)


def add_legend(figure: Figure, axes: Any) -> None:
    """Each label once, however many pieces carry it."""
    handles, labels = axes.get_legend_handles_labels()
    entries = dict(zip(labels, handles, strict=True))
    figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=2)
