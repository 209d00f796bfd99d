"""The report's section on the shielding angles of a wind profiler."""

from lpsaudit.auditing.report.marks import by_thing, marks_of
from lpsaudit.auditing.report.words import status_text
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.model import Block, Plot, Section, Table, TableRow, Text
from lpsaudit.standards.siting.report.cells import PLACES, columns
from lpsaudit.standards.siting.report.charts.shielding import shielding_chart
from lpsaudit.standards.siting.result_types import Shielding, ShieldingObstacle


def shielding_section(result: AuditResult, shielding: Shielding | None) -> Section:
    title = t("siting.shielding.title")
    if shielding is None:
        return Section(title, [Text(t("siting.shielding.unsurveyed"), "caution")])
    obstacles = shielding["obstacles"]
    about = by_thing(each for each in result["findings"] if each["status"] != "not_applicable")
    statuses = [
        marks_of(about[each["id"]])[0].status if each["id"] in about else "unknown" for each in obstacles
    ]
    blocks: list[Block] = [Plot(shielding_chart(shielding, statuses), t("siting.shielding.chart"))]
    if any(each["arc"] is None or each["angle_deg"] is None for each in obstacles):
        blocks.append(Text(t("siting.shielding.undrawn"), "caution"))
    headings = columns(
        number=0.6, obstacle=2, bearings=1.8, height=1.3, distance=1.3, shielding=1.2, limit=1, verdict=1.5
    )
    rows = [
        TableRow([str(number), *_cells(obstacle), status_text(status)])
        for number, (obstacle, status) in enumerate(zip(obstacles, statuses, strict=True), 1)
    ]
    return Section(title, [*blocks, Table(headings, rows, t("siting.shielding.table"))])


def _cells(obstacle: ShieldingObstacle) -> list[str]:
    return [
        obstacle["name"],
        obstacle["bearings"] or t("phrases.unknown"),
        format_rounded(obstacle["rise_m"], PLACES, "m"),
        format_rounded(obstacle["distance_m"], PLACES, "m"),
        format_rounded(obstacle["angle_deg"], PLACES, "°"),
        format_rounded(obstacle["limit_deg"], PLACES, "°"),
    ]
