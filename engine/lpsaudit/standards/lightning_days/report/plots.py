"""The plots of a report, as SVG."""

from typing import Any

import shapely
from matplotlib.patches import Circle, Patch
from matplotlib.ticker import MaxNLocator

from lpsaudit.core.i18n import t
from lpsaudit.documents.plots import AMBER, BLUE, GREY, INK, PALE, RED, new_figure, svg_text
from lpsaudit.standards.lightning_days.county import County
from lpsaudit.standards.lightning_days.means import Result

_LABELLED_CIRCLES = 150
_COUNTED: dict[str, Any] = {"facecolor": "#dbe6f4", "edgecolor": BLUE, "linewidth": 0.8}
_LEFT_OUT: dict[str, Any] = {"facecolor": "none", "edgecolor": GREY, "linewidth": 0.6, "linestyle": "--"}


def deviation_plot(result: Result) -> str:
    deviation = {int(radius): days for radius, days in result["deviation"].items()}
    best = result["matching_radius_km"]
    with new_figure(height=2.7) as figure:
        axes = figure.subplots()
        axes.plot(list(deviation), list(deviation.values()), marker="o", markersize=2.5, linewidth=1.2)
        label = t("lightning.plot.matching", radius=best, deviation=deviation[best])
        axes.plot(best, deviation[best], "o", color=RED, label=label)
        axes.set(xlabel=t("lightning.column.radius"), ylabel=t("lightning.column.deviation"), xlim=0, ylim=0)
        axes.grid()
        figure.legend(loc="outside upper right")
    return svg_text(figure)


def days_plot(result: Result) -> str:
    calibration = result["calibration"]
    with new_figure(height=2.9) as figure:
        axes = figure.subplots()
        for complete, key, style in (
            (True, "days", {"color": BLUE}),
            (False, "partial", {"color": PALE, "hatch": "//"}),
        ):
            days = {
                int(y): n for y, n in result["days"].items() if result["years"][y]["complete"] == complete
            }
            if days:
                label = t(f"lightning.plot.{key}", radius=result["radius_km"])
                axes.bar(list(days), list(days.values()), 0.7, label=label, **style)  # type: ignore[arg-type]
        if calibration:
            observed = calibration["observed"]
            label = t("lightning.plot.observed")
            axes.plot(
                [int(year) for year in observed],
                list(observed.values()),
                "D",
                color=AMBER,
                ms=4.5,
                label=label,
            )
            label = t("lightning.plot.base_year", year=calibration["base_year"])
            axes.axvline(calibration["base_year"] + 0.5, color=GREY, linestyle="--", linewidth=1, label=label)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
        axes.set(xlabel=t("lightning.column.year"), ylabel=t("lightning.plot.days_axis"), ylim=0)
        axes.grid(axis="y")
        figure.legend(loc="outside upper right", ncols=3)
    return svg_text(figure)


def county_map(result: Result, county: County) -> str:
    """Figure C.1. The circles that count carry their number in the report's table."""
    circles, radius = result["county"]["circles"], result["radius_km"]
    counted = [circle for circle in circles if circle["counted"]]
    with new_figure(height=5) as figure:
        axes = figure.subplots()
        for circle in circles:
            style = _COUNTED if circle["counted"] else _LEFT_OUT
            axes.add_patch(Circle((circle["east_km"], circle["north_km"]), radius, **style))
        for number, circle in enumerate(counted if len(circles) <= _LABELLED_CIRCLES else [], 1):
            place = circle["east_km"], circle["north_km"] + radius / 2
            axes.text(*place, str(number), ha="center", va="center", fontsize=8)
        for ring in shapely.get_rings(shapely.get_parts(shapely.get_parts(county.outline))):
            axes.plot(*shapely.get_coordinates(ring).T, color=INK, linewidth=1.3)
        (station,) = axes.plot(0, 0, "^", color=RED, label=t("lightning.plot.station"))
        axes.set(xlabel=t("lightning.plot.east"), ylabel=t("lightning.plot.north"), aspect="equal")
        keys = (
            Patch(label=t("lightning.plot.counted"), **_COUNTED),
            Patch(label=t("lightning.plot.left_out"), **_LEFT_OUT),
        )
        figure.legend(handles=[station, *keys], loc="outside upper center", ncols=3)
    return svg_text(figure)
