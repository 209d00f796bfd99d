"""The sections that hold figures."""

from typing import Any

from lpsaudit.i18n import t
from lpsaudit.report.figures.bonding import bonding_figures
from lpsaudit.report.figures.power import power_figures
from lpsaudit.report.figures.protection import ALL, margin_text, protection_figures
from lpsaudit.report.marks import short_name
from lpsaudit.report.outline import Row, Section, Table, Text
from lpsaudit.report.words import BLANK, column
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import Document


def protection(audit: Audit, document: Document, figures: slice = ALL) -> Section:
    entries = document["protection"]
    if not entries:
        return Section(t("report.protection"), [])
    columns = [column("thing", 2), *(column(name, 2, centred=True) for name in ("margin", "plane", "centre"))]
    rows = [Row([short_name(audit.inventory.by_id[id]), *_margins(entry)]) for id, entry in entries.items()]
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


def networks(audit: Audit, document: Document) -> Section:
    return Section(t("report.networks"), [*power_figures(audit), *bonding_figures(audit)])


def _margins(entry: dict[str, Any]) -> list[str]:
    plane = entry["endless_plane_margin_m"]
    return [
        margin_text(entry),
        BLANK if plane is None else f"{plane:.3f} m",
        "({:z.2f}, {:z.2f}, {:z.2f})".format(*entry["sphere_centre_m"]),
    ]
