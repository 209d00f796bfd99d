"""The sections that hold figures."""

from typing import Any

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding
from lpsaudit.auditing.report.marks import short_name
from lpsaudit.auditing.report.words import BLANK, column, verdict_lines
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Section, Table, TableRow, Text
from lpsaudit.inventory import model
from lpsaudit.standards.protection.design.demands import reads_margin
from lpsaudit.standards.protection.report.bonding import bonding_figures
from lpsaudit.standards.protection.report.power import power_figures
from lpsaudit.standards.protection.report.protected_zone import ALL, margin_text, protection_figures


def protection(audit: Audit, document: AuditResult, figures: slice = ALL) -> Section:
    entries = document["protection"]
    if not entries:
        return Section(t("report.protection"), [])
    columns = [
        column("thing", 2),
        *(column(name, 2.2, centred=True) for name in ("margin", "plane", "centre")),
        column("verdict", 1.4, centred=True),
    ]
    rows = [_row(audit, audit.inventory.by_id[id], entry) for id, entry in entries.items()]
    radius = next(iter(entries.values()))["sphere_radius_m"]
    return Section(
        t("report.protection"),
        [
            Text(t("report.protection_lead", radius=f"{radius:g}")),
            Table(columns, rows),
            Text(t("report.protection_key"), small=True),
            *protection_figures(audit, figures),
        ],
    )


def networks(audit: Audit, document: AuditResult) -> Section:
    """The bonding graph often takes a whole page, so anything ahead of it would stand alone on one."""
    return Section(t("report.networks"), [*bonding_figures(audit), *power_figures(audit)])


def _row(audit: Audit, thing: model.Row, entry: dict[str, Any]) -> TableRow:
    """A margin needs its verdict beside it, because one above zero may still be too small."""
    judged = (each for each in audit.outcomes if each.row is thing and reads_margin(each.rule.require))
    status, verdict = verdict_lines(finding(each, audit.context) for each in judged)
    return TableRow([short_name(thing), *_margins(entry), verdict], status)


def _margins(entry: dict[str, Any]) -> list[str]:
    plane = entry["endless_plane_margin_m"]
    return [
        margin_text(entry),
        BLANK if plane is None else f"{plane:.3f} m",
        "({:z.2f}, {:z.2f}, {:z.2f})".format(*entry["sphere_centre_m"]),
    ]
