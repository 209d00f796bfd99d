"""The shielding angles of a wind profiler: a table, and a chart on which obstacles grow inward."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, radians
from typing import Any, NamedTuple

from matplotlib.figure import Figure as Drawing

from lpsaudit.auditing.report.marks import by_thing, marks_of
from lpsaudit.auditing.report.words import status_text
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Block, Plot, Table, TableRow, Text
from lpsaudit.documents.plots import AMBER, BLUE, GREEN, GREY, INK, RED, new_figure
from lpsaudit.inventory import model
from lpsaudit.standards.siting.arcs import TURN, Arc, left_open
from lpsaudit.standards.siting.facts.blockage import arc_text, extent
from lpsaudit.standards.siting.report.cells import columns
from lpsaudit.standards.siting.report.compass import ROUND_CHART, add_legend, compass_axes, sweep
from lpsaudit.standards.siting.report.figure_text import figure_text
from lpsaudit.standards.siting.site import Site

_COLOURS = {"fail": RED, "warn": AMBER, "unknown": GREY, "pass": BLUE}
_CIRCLE_STEP = 10


class _Shielder(NamedTuple):
    row: model.Row
    arc: Arc | None
    angle: Fraction | None
    status: str


def shielding_blocks(site: Site, document: AuditResult) -> Iterator[Block]:
    shielders = list(_shielders(site, document))
    if site.value("shielders").rest is not None:
        yield Text(t("siting.shielding.unsurveyed"), "caution")
        return
    yield Plot(_chart(site, shielders), t("siting.shielding.chart"))
    if any(each.arc is None or each.angle is None for each in shielders):
        yield Text(t("siting.shielding.undrawn"), "caution")
    heads = columns(
        number=0.6, obstacle=2, bearings=1.8, height=1.3, distance=1.3, shielding=1.2, limit=1, verdict=1.5
    )
    rows = [_row(site, number, each) for number, each in enumerate(shielders, 1)]
    yield Table(heads, rows, t("siting.shielding.table"))


def _shielders(site: Site, document: AuditResult) -> Iterator[_Shielder]:
    about = by_thing(each for each in document["findings"] if each["status"] in _COLOURS)
    for row in site.value("shielders").members:
        if row.table == "sightings":
            bearing = site.figure("bearing", "°", row)
            arc = None if bearing is None else Arc(round(bearing, 1) % TURN, Fraction(0))
        else:
            arc = own if isinstance(own := extent(site.context, row), Arc) else None
        marks = marks_of(about.get(row.id, ()))
        yield _Shielder(
            row, arc, site.figure("shielding_angle", "°", row), marks[0].status if marks else "unknown"
        )


def _row(site: Site, number: int, shielder: _Shielder) -> TableRow:
    row = shielder.row
    figures = (("rise", "m"), ("distance", "m"), ("shielding_angle", "°"), ("shielding_limit", "°"))
    cells = [figure_text(site.figure(name, symbol, row), symbol) for name, symbol in figures]
    bearings = arc_text(shielder.arc) if shielder.arc else t("phrases.unknown")
    return TableRow([str(number), row.name, bearings, *cells, status_text(shielder.status)])


def _chart(site: Site, shielders: Sequence[_Shielder]) -> Drawing:
    steepest = max(
        [site.parameter("shielding_elsewhere", "°"), *(each.angle or Fraction(0) for each in shielders)]
    )
    rim = _CIRCLE_STEP * (ceil(steepest / _CIRCLE_STEP) + 2)
    with new_figure(*ROUND_CHART) as figure:
        circles = {float(rim - angle): f"{angle}°" for angle in range(_CIRCLE_STEP, rim, _CIRCLE_STEP)}
        north = site.setting("north_angle", "°")
        axes = compass_axes(figure, rim, circles, label_bearing=float(north or 0) + 135)
        if north is not None:
            _draw_limits(axes, site, north, rim)
        for number, each in enumerate(shielders, 1):
            if each.arc and each.angle is not None:
                inner, colour = rim - max(float(each.angle), 0), _COLOURS[each.status]
                label = t("siting.shielding.obstacle", status=t(f"result.status.{each.status}"))
                axes.fill_between(
                    sweep(each.arc), inner, rim, fc=(colour, 0.6), ec=colour, lw=1.5, label=label
                )
                middle = radians(each.arc.start + each.arc.width / 2)
                badge = {"boxstyle": "circle", "fc": "white", "ec": colour}
                axes.text(middle, rim * 0.93, str(number), ha="center", va="center", size=8, bbox=badge)
        axes.plot(0, 0, "+", color=INK)
        add_legend(figure, axes)
    return figure


def _draw_limits(axes: Any, site: Site, north: Fraction, rim: int) -> None:
    half = site.parameter("beam_sector", "°")
    sectors = [Arc((north + turn - half) % TURN, 2 * half) for turn in site.value("beam_turns").members]
    for sector in sectors:
        axes.fill_between(
            sweep(sector),
            0,
            rim,
            color=GREEN,
            alpha=0.1,
            lw=0,
            label=t("siting.shielding.sector", half=f"{float(half):g}"),
        )
        axes.plot(
            [radians(sector.start + half)] * 2,
            [0, rim],
            color=GREEN,
            lw=0.8,
            label=t("siting.shielding.beam"),
        )
    for arcs, name in ((sectors, "shielding_in_sector"), (left_open(sectors), "shielding_elsewhere")):
        for along in map(sweep, arcs):
            radii = [float(rim - site.parameter(name, "°"))] * len(along)
            axes.plot(along, radii, "--", color=RED, lw=1.2, label=t("siting.shielding.limit"))
