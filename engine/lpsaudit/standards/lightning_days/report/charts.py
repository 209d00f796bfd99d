"""The charts of a station's report."""

from typing import Any

from matplotlib.patches import Circle, Patch
from matplotlib.ticker import MaxNLocator

from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.documents.plots import AMBER, BLUE, GREY, INK, PALE, RED, new_figure
from lpsaudit.standards.lightning_days.result_types import CountyEntry, CountyOutline, LightningResult

_LABELLED_CIRCLES = 150
_COMPLETE: dict[str, Any] = {"color": BLUE}
_PARTIAL: dict[str, Any] = {"color": PALE, "hatch": "//"}
_COUNTED: dict[str, Any] = {"facecolor": "#dbe6f4", "edgecolor": BLUE, "linewidth": 0.8}
_LEFT_OUT: dict[str, Any] = {"facecolor": "none", "edgecolor": GREY, "linewidth": 0.6, "linestyle": "--"}


def station_plots(result: LightningResult, outline: CountyOutline) -> dict[str, Plot]:
    """Every chart that the result has data for, by the name under which the document places it."""
    plots = {}
    if result["matching_radius_km"]:
        plots["deviation"] = _deviation_plot(result, result["matching_radius_km"])
    if len(result["days"]) > 1:
        plots["days"] = _days_plot(result)
    if result["county"] and result["radius_km"]:
        plots["county"] = _county_map(result["county"], result["radius_km"], outline)
    return plots


def _deviation_plot(result: LightningResult, best: int) -> Plot:
    deviation = {int(radius): days for radius, days in result["deviation"].items()}
    with new_figure(height=2.7) as figure:
        axes = figure.subplots()
        axes.plot(list(deviation), list(deviation.values()), marker="o", markersize=2.5, linewidth=1.2)
        label = t("lightning.plot.matching", radius=best, deviation=deviation[best])
        axes.plot(best, deviation[best], "o", color=RED, label=label)
        axes.set(xlabel=t("lightning.column.radius"), ylabel=t("lightning.column.deviation"), xlim=0, ylim=0)
        axes.grid()
        figure.legend(loc="outside upper right")
    return Plot(figure, t("lightning.caption.deviation"))


def _days_plot(result: LightningResult) -> Plot:
    calibration = result["calibration"]
    with new_figure(height=2.9) as figure:
        axes = figure.subplots()
        for complete, key, style in (
            (True, "lightning.plot.days", _COMPLETE),
            (False, "lightning.plot.partial", _PARTIAL),
        ):
            if years := [year for year in result["days"] if result["years"][year]["complete"] == complete]:
                days, label = [result["days"][year] for year in years], t(key, radius=result["radius_km"])
                axes.bar([int(year) for year in years], days, 0.7, label=label, **style)
        if calibration:
            observed, label = calibration["observed"], t("lightning.plot.observed")
            axes.plot(
                list(map(int, observed)), list(observed.values()), "D", color=AMBER, ms=4.5, label=label
            )
            label = t("lightning.plot.base_year", year=calibration["base_year"])
            axes.axvline(calibration["base_year"] + 0.5, color=GREY, linestyle="--", linewidth=1, label=label)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
        axes.set(xlabel=t("lightning.column.year"), ylabel=t("lightning.plot.days_axis"), ylim=0)
        axes.grid(axis="y")
        figure.legend(loc="outside upper right", ncols=3)
    return Plot(figure, t("lightning.caption.days"))


def _county_map(county: CountyEntry, radius: float, outline: CountyOutline) -> Plot:
    """Figure C.1. The circles that count carry their number in the report's table."""
    circles = county["circles"]
    counted = [circle for circle in circles if circle["counted"]]
    with new_figure(height=5) as figure:
        axes = figure.subplots()
        for circle in circles:
            style = _COUNTED if circle["counted"] else _LEFT_OUT
            axes.add_patch(Circle((circle["east_km"], circle["north_km"]), radius, **style))
        for number, circle in enumerate(counted if len(circles) <= _LABELLED_CIRCLES else [], 1):
            place = circle["east_km"], circle["north_km"] + radius / 2
            axes.text(*place, str(number), ha="center", va="center", fontsize=8)
        for ring in outline:
            axes.plot(*zip(*ring, strict=True), color=INK, linewidth=1.3)
        (station,) = axes.plot(0, 0, "^", color=RED, label=t("lightning.plot.station"))
        axes.set(xlabel=t("lightning.plot.east"), ylabel=t("lightning.plot.north"), aspect="equal")
        keys = (
            Patch(label=t("lightning.plot.counted"), **_COUNTED),
            Patch(label=t("lightning.plot.left_out"), **_LEFT_OUT),
        )
        figure.legend(handles=[station, *keys], loc="outside upper center", ncols=3)
    return Plot(figure, t("lightning.caption.county", radius=radius))
