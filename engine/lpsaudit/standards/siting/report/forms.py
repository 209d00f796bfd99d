"""The survey of an X-band site: the forms of annex D of QX/T 722, with the charts of annexes B and C."""

from collections.abc import Iterator
from math import atan2, degrees, hypot

from lpsaudit.auditing.report.marks import given
from lpsaudit.auditing.report.words import BLANK, label
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Block, Cell, Column, Particulars, Plot, Section, Table, TableRow, Text
from lpsaudit.standards.siting.beam import beam_height_km
from lpsaudit.standards.siting.horizon import SiteHorizon, site_horizon
from lpsaudit.standards.siting.report.beam_charts import beam_height_chart, mosaic_chart
from lpsaudit.standards.siting.report.blockage_chart import blockage_chart
from lpsaudit.standards.siting.report.cells import clearance, columns, described, position, radio_environment
from lpsaudit.standards.siting.report.coverage import Neighbour, feed_altitude_km, placed_neighbours
from lpsaudit.standards.siting.report.figure_text import elevation_text, figure_text
from lpsaudit.standards.siting.site import Site

_DEGREES_A_LINE = 10
_HEIGHT_STEPS = 5


def survey_blocks(site: Site) -> Iterator[Block]:
    horizon = site_horizon(site)
    yield Section(t("siting.form.overview"), [_overview(site), Text(t("siting.form.attach"), small=True)])
    yield Section(t("siting.form.blockage"), list(_blockage(site, horizon)))
    yield Section(t("siting.form.beam_heights"), list(_beam_heights(site, horizon)))
    yield Section(t("siting.form.record"), [Text(t("siting.form.record_key"), small=True), _record(horizon)])


def _overview(site: Site) -> Particulars:
    inventory, report = site.inventory, site.inventory.record("report")
    instruments = [
        t(
            "siting.form.instrument",
            name=row.name,
            **{name: given(row, name, BLANK) for name in ("model", "valid_until")},
        )
        for row in inventory.rows("instruments")
    ]
    descriptions = ("plot", "road_distance", "surroundings", "power", "communications", "road", "ground")
    pairs: list[tuple[str, Cell]] = [
        (t("siting.form.address"), given(report, "address", BLANK)),
        (t("siting.form.position"), position(site)),
        (label("station", "altitude"), given(inventory.station, "altitude", BLANK)),
        (t("siting.form.instruments"), instruments or BLANK),
        (t("siting.form.surveyors"), given(report, "inspectors", BLANK)),
        (t("siting.form.date"), given(inventory.station, "date", BLANK)),
        *((label("site_description", name), described(site, name)) for name in descriptions),
        (t("siting.form.clearance"), list(clearance(site))),
        (t("siting.form.radio"), list(radio_environment(site))),
        (label("site_description", "risks"), described(site, "risks")),
    ]
    return Particulars(pairs)


def _blockage(site: Site, horizon: SiteHorizon) -> Iterator[Block]:
    yield Plot(blockage_chart(site, horizon), t("siting.form.blockage_chart", range=horizon.reach_km))
    yield from (Text(caution, "caution") for caution in horizon.cautions)
    edge, feed_km = site.setting("beam_edge", "°"), feed_altitude_km(site)
    if edge is not None and feed_km is not None:
        step, earth_km = (
            site.parameter("clearance_range", "km") / _HEIGHT_STEPS,
            site.parameter("effective_earth_radius", "km"),
        )
        ranges = [float(step * count) for count in range(1, _HEIGHT_STEPS + 1)]
        heights = (1000 * beam_height_km(each, float(edge), feed_km, float(earth_km)) for each in ranges)
        heads = [
            Column(t("siting.column.range"), 2),
            *(Column(figure_text(each, "km"), centred=True) for each in ranges),
        ]
        row = TableRow([t("siting.form.edge_height"), *(f"{height:z.0f} m" for height in heights)])
        yield Table(heads, [row], t("siting.form.edge_heights"))


def _beam_heights(site: Site, horizon: SiteHorizon) -> Iterator[Block]:
    feed_km = feed_altitude_km(site)
    if feed_km is None:
        yield Text(t("siting.form.no_feed"), "caution")
        return
    yield Plot(beam_height_chart(site, horizon, feed_km), t("siting.form.beam_chart"))
    neighbours = placed_neighbours(site)
    if left_out := len(site.inventory.rows("neighbours")) - len(neighbours):
        yield Text(t("siting.form.unplaced", count=left_out), "caution")
    if neighbours:
        yield Plot(mosaic_chart(site, horizon, feed_km, neighbours), t("siting.form.mosaic"))
        heads = columns(neighbour=3, bearing=1, distance=1, feed_altitude=1)
        yield Table(heads, [_neighbour(each) for each in neighbours], t("siting.form.neighbours"))


def _neighbour(neighbour: Neighbour) -> TableRow:
    bearing, distance = round(degrees(atan2(*neighbour.place))) % 360, hypot(*neighbour.place)
    return TableRow(
        [neighbour.name, f"{bearing}°", f"{distance:.0f} km", figure_text(1000 * neighbour.feed_km, "m")]
    )


def _record(horizon: SiteHorizon) -> Table:
    heads = [*columns(bearing=1.2), *(Column(f"+{step}°", centred=True) for step in range(_DEGREES_A_LINE))]
    rows = []
    for start in range(0, len(horizon.sights), _DEGREES_A_LINE):
        cells: list[Cell] = [
            [
                Text(elevation_text(sight), "" if sight.known else "caution"),
                *([Text(figure_text(sight.distance_km), "neutral", small=True)] if sight.distance_km else []),
            ]
            for sight in horizon.sights[start : start + _DEGREES_A_LINE]
        ]
        rows.append(TableRow([Text(f"{start}°", strong=True), *cells]))
    return Table(heads, rows)
