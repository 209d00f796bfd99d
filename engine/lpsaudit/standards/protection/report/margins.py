"""The report's section on the rolling sphere: a table of margins, and plots of the protected zone."""

from collections.abc import Iterable

from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.report.words import BLANK
from lpsaudit.auditing.result_types import AuditResult, MarginEntry
from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.model import Column, Section, Table, TableRow, Text
from lpsaudit.standards.protection.report.cells import margin_text, status_cell
from lpsaudit.standards.protection.report.zone_plot import zone_plot
from lpsaudit.standards.protection.zone_types import ZoneView


def margin_section(result: AuditResult, views: Iterable[ZoneView]) -> Section:
    margins, things = result["protection"], rows_by_id(result)
    if not margins:
        return Section(t("report.protection"), [])
    columns = [
        Column(t("report.column.thing"), 2),
        Column(t("report.column.margin"), 2.2, centred=True),
        Column(t("report.column.limit"), 1.3, centred=True),
        Column(t("report.column.plane"), 2.2, centred=True),
        Column(t("report.column.centre"), 2.6, centred=True),
        Column(t("report.column.verdict"), 1.9, centred=True),
    ]
    radius = next(iter(margins.values()))["sphere_radius_m"]
    return Section(
        t("report.protection"),
        [
            Text(t("report.protection_lead", radius=format_rounded(radius, 3))),
            Table(columns, [_row(things[id]["name"], entry) for id, entry in margins.items()]),
            Text(t("report.protection_key"), small=True),
            *(zone_plot(result, view) for view in views),
        ],
    )


def _row(name: str, entry: MarginEntry) -> TableRow:
    plane = format_rounded(entry["endless_plane_margin_m"], 3, "m", keep_zeros=True)
    centre = ", ".join(format_rounded(each, 2, keep_zeros=True) for each in entry["sphere_centre_m"])
    limit = f"≥ {format_rounded(entry['required_m'], 3, 'm')}" if "required_m" in entry else BLANK
    return TableRow(
        [name, margin_text(entry), limit, plane, f"({centre})", status_cell(entry)], entry["status"]
    )
