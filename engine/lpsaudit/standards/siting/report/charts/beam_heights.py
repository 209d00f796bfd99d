"""The iso-beam-height chart of annex C of QX/T 722."""

from collections.abc import Sequence
from math import nan

from matplotlib.figure import Figure

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import AMBER, BLUE, INK, new_figure
from lpsaudit.standards.siting.report.charts import polar
from lpsaudit.standards.siting.result_types import ArcEntry, Coverage


def beam_height_chart(
    coverage: Coverage, unknown_arcs: Sequence[ArcEntry], terrain_km: int | None = None
) -> Figure:
    """A level's line breaks off at an unknown bearing."""
    rings, levels = coverage["rings_km"], coverage["levels"]
    rim = 1.04 * max(*rings, *(reach or 0 for level in levels for reach in level["reach_km"]))
    with new_figure(*polar.POLAR_SIZE) as figure:
        axes = polar.compass_axes(figure, rim, {ring: f"{ring} km" for ring in rings}, label_bearing=165)
        for level, colour, style in zip(levels, (BLUE, AMBER), ("-", "--"), strict=True):
            area = polar.stepped_line(reach or 0 for reach in level["reach_km"])
            line = polar.stepped_line(nan if reach is None else reach for reach in level["reach_km"])
            axes.fill(*area, color=colour, alpha=0.12, lw=0)
            axes.plot(*line, style, color=colour, lw=1.2, label=level["label"])
        if terrain_km:
            circle = polar.stepped_line([terrain_km] * 360)
            axes.plot(*circle, ":", color=INK, lw=1, label=t("siting.chart.terrain_range", range=terrain_km))
        polar.hatch_unknown(axes, unknown_arcs, 0, rim)
        axes.plot(0, 0, "+", color=INK)
        polar.add_legend(figure, axes)
    return figure
