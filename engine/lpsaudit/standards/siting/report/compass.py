"""What the round charts share."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from lpsaudit.documents.plots import GREY, PALE
from lpsaudit.standards.siting.arcs import Arc

ROUND_CHART = (5.6, 5.0)
"""In inches; low enough for a landscape page."""
UNKNOWN_STYLE: dict[str, Any] = {"facecolor": "none", "edgecolor": GREY, "hatch": "////", "linewidth": 0}
_LONGEST_NAME = 14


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


def sweep(arc: Arc) -> NDArray[np.float64]:
    """Angles along an arc, close enough to draw it round."""
    return np.radians(np.linspace(float(arc.start), float(arc.end), int(arc.width) + 2))


def steps(values: Iterable[float]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The angles and radii of a line that holds one value across each degree, and closes at north."""
    radii = np.repeat(list(values), 2)
    angles = np.radians(np.repeat(np.arange(361) - 0.5, 2)[1:])
    return angles, np.append(radii, radii[0])


def add_legend(figure: Figure, axes: Any) -> None:
    """Each label once, however many pieces carry it."""
    handles, labels = axes.get_legend_handles_labels()
    entries = dict(zip(labels, handles, strict=True))
    figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=2)


def shortened(name: str) -> str:
    line = " ".join(name.split())
    return line if len(line) <= _LONGEST_NAME else line[: _LONGEST_NAME - 1] + "…"
