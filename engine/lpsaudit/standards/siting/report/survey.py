"""The report's section on an X-band site: the forms and charts of annexes B to D of QX/T 722."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import NO_VALUE, format_rounded
from lpsaudit.documents.model import Block, Column, Particulars, Plot, Section, Table, TableRow, Text
from lpsaudit.documents.plots import png_bytes
from lpsaudit.standards.siting.report import conditions
from lpsaudit.standards.siting.report.cells import DEGREES_A_LINE, PLACES, columns, format_elevation
from lpsaudit.standards.siting.report.charts.beam_heights import beam_height_chart
from lpsaudit.standards.siting.report.charts.blockage import blockage_chart
from lpsaudit.standards.siting.report.charts.mosaic import mosaic_chart
from lpsaudit.standards.siting.result_types import BearingEntry, NeighbourEntry, SiteSurvey

_DESCRIBED = ("plot", "road_distance", "surroundings", "power", "communications", "road", "ground")


def survey_section(result: AuditResult, survey: SiteSurvey) -> Section:
    plots, record = _plots(survey), _bearing_record(survey["horizon"]["horizon"])
    blocks = [
        Section(
            t("siting.form.overview"), [_overview(result, survey), Text(t("siting.form.attach"), small=True)]
        ),
        Section(t("siting.form.blockage"), list(_blockage(survey, plots))),
        Section(t("siting.form.beam_heights"), list(_beam_heights(survey, plots))),
        Section(t("siting.form.record"), [Text(t("siting.form.record_key"), small=True), record]),
    ]
    return Section(t("siting.form.title"), blocks)


def chart_files(survey: SiteSurvey) -> dict[str, bytes]:
    """The section's charts as PNG, by file name."""
    return {f"{name}.png": png_bytes(plot.drawing) for name, plot in _plots(survey).items()}


def _plots(survey: SiteSurvey) -> dict[str, Plot]:
    """Every chart that the survey has data for."""
    horizon, coverage = survey["horizon"], survey["coverage"]
    caption = t("siting.form.blockage_chart", range=format_rounded(horizon["range_km"], PLACES))
    if survey["terrain_km"]:
        caption = t("siting.form.short_blockage_chart", range=survey["terrain_km"])
    plots = {"blockage": Plot(blockage_chart(survey), caption)}
    if coverage:
        chart = beam_height_chart(coverage, survey["unknown_arcs"], survey["terrain_km"])
        plots["beam-heights"] = Plot(chart, t("siting.form.beam_chart"))
        if coverage["neighbours"]:
            plots["mosaic"] = Plot(
                mosaic_chart(coverage, horizon["station"]["name"]), t("siting.form.mosaic")
            )
    return plots


def _overview(result: AuditResult, survey: SiteSurvey) -> Particulars:
    instruments = conditions.row_lines(
        result, "instruments", "siting.form.instrument", "model", "valid_until"
    )
    lines = [
        *conditions.location(result, survey),
        (t("siting.form.instruments"), instruments or NO_VALUE),
        (t("siting.form.surveyors"), conditions.field_text(result, "report", "inspectors")),
        (t("siting.form.date"), conditions.field_text(result, "station", "date")),
        *conditions.descriptions(result, *_DESCRIBED),
        conditions.clearance(result, survey),
        conditions.radio_environment(result, survey),
        *conditions.descriptions(result, "risks"),
    ]
    return Particulars(lines)


def _blockage(survey: SiteSurvey, plots: dict[str, Plot]) -> Iterator[Block]:
    yield plots["blockage"]
    yield from (Text(caution, "caution") for caution in survey["horizon"]["cautions"])
    if survey["coverage"] and (heights := survey["coverage"]["edge_heights"]):
        ranges = [Column(format_rounded(km, PLACES, "km"), centred=True) for km, _ in heights]
        row = TableRow([t("siting.form.edge_height"), *(format_rounded(m, 0, "m") for _, m in heights)])
        yield Table([Column(t("siting.column.range"), 2), *ranges], [row], t("siting.form.edge_heights"))


def _beam_heights(survey: SiteSurvey, plots: dict[str, Plot]) -> Iterator[Block]:
    coverage = survey["coverage"]
    if coverage is None:
        yield Text(t("siting.form.no_feed"), "caution")
        return
    yield plots["beam-heights"]
    if survey["terrain_km"]:
        yield Text(t("siting.form.short_beam_chart", range=survey["terrain_km"]), "caution")
    yield Text(t("siting.form.formula_c1"), small=True)
    if coverage["neighbours_left_out"]:
        yield Text(t("siting.form.unplaced", count=coverage["neighbours_left_out"]), "caution")
    if coverage["neighbours"]:
        yield plots["mosaic"]
        headings = columns(neighbour=3, bearing=1, distance=1, feed_altitude=1)
        yield Table(headings, list(map(_neighbour_row, coverage["neighbours"])), t("siting.form.neighbours"))


def _neighbour_row(neighbour: NeighbourEntry) -> TableRow:
    bearing, distance = (
        round(neighbour["bearing_deg"]) % 360,
        format_rounded(neighbour["distance_km"], 0, "km"),
    )
    altitude = format_rounded(neighbour["feed_altitude_m"], PLACES, "m")
    return TableRow([neighbour["name"], f"{bearing}°", distance, altitude])


def _bearing_record(horizon: Sequence[BearingEntry]) -> Table:
    headings = [*columns(bearing=1.2), *(Column(f"+{step}°", centred=True) for step in range(DEGREES_A_LINE))]
    rows = [
        TableRow(
            [Text(f"{start}°", strong=True), *map(_record_cell, horizon[start : start + DEGREES_A_LINE])]
        )
        for start in range(0, len(horizon), DEGREES_A_LINE)
    ]
    return Table(headings, rows)


def _record_cell(entry: BearingEntry) -> list[Text]:
    known = entry["status"] == "known"
    if known and entry["source"] is None:
        return [Text(NO_VALUE, "neutral")]
    lines = [Text(format_elevation(entry["elevation_deg"], known=known), "" if known else "caution")]
    if entry["distance_km"]:
        lines.append(Text(format_rounded(entry["distance_km"], PLACES), "neutral", small=True))
    return lines
