"""A comparison as a section of the report, and the same blocks for the terminal."""

from collections.abc import Iterator
from fractions import Fraction

from lpsaudit.auditing.comparison_types import (
    GROUPS,
    BreachGroup,
    ComparedAudit,
    ComparedBreach,
    Drift,
    FindingState,
    ResultComparison,
    Trend,
)
from lpsaudit.auditing.report.words import levelled, station_name, status_text
from lpsaudit.auditing.result_types import FindingHeading
from lpsaudit.auditing.sentences import accepted_text, doubt_text
from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import NO_VALUE, format_number
from lpsaudit.documents.model import (
    Block,
    Callout,
    Cell,
    Column,
    ListItem,
    Particulars,
    Section,
    Table,
    TableRow,
    Text,
    Tone,
    cell_text,
    lines_of,
)

_GROUP_TONES: dict[BreachGroup, Tone] = {
    "open": "bad",
    "new": "bad",
    "unverified": "caution",
    "closed": "good",
}
_SIGNS = {"<=": "≤", ">=": "≥"}


def comparison_section(comparison: ResultComparison) -> Section:
    return Section(t("followup.section"), list(_blocks(comparison, narrow=False)))


def comparison_for_terminal(comparison: ResultComparison) -> Section:
    title = t("followup.heading", name=station_name(comparison["after"]["station"]))
    return Section(title, list(_blocks(comparison, narrow=True)))


def _blocks(comparison: ResultComparison, *, narrow: bool) -> Iterator[Block]:
    """With `narrow`, the tables whose cells hold sentences become numbered lists."""
    before, after = _audit_text(comparison["before"]), _audit_text(comparison["after"])
    yield Particulars([(t("followup.column.before"), before), (t("followup.column.after"), after)])
    if cautions := list(_cautions(comparison)):
        yield Callout(t("followup.cautions"), cautions, "caution")
    counts = {group: len(comparison[group]) for group in GROUPS}
    yield Text(t("followup.totals", **counts, drifting=len(comparison["drifting"])), strong=True)
    tables = [(_breach_table(group, comparison[group]), _GROUP_TONES[group]) for group in GROUPS]
    tables.append((_drift_table(comparison["drifting"]), "caution"))
    yield from (_as_list(table, tone) if narrow else table for table, tone in tables if table.rows)
    if comparison["trends"]:
        yield _trend_table(comparison["trends"])
    yield Text(t("followup.assumption", share=f"{comparison['drift_share']:.0%}"), small=True)


def _as_list(table: Table, tone: Tone) -> Section:
    """An item for each row: its first cell is the title, and the others follow under their headings."""
    headings, items = [column.heading for column in table.columns[1:]], []
    for number, row in enumerate(table.rows, 1):
        title, *texts = ("  ".join(map(cell_text, lines_of(cell))) for cell in row.cells)
        details = [(heading, text) for heading, text in zip(headings, texts, strict=True) if text]
        items.append(ListItem(Text(title, strong=True), details, number))
    return Section(table.caption, items, tone)


def _audit_text(audit: ComparedAudit) -> str:
    date, verdict = audit["station"]["date"] or t("followup.no_date"), t(f"result.verdict.{audit['verdict']}")
    return t("followup.audit", date=date, verdict=verdict, file=audit["input"]["file"], **audit["counts"])


def _cautions(comparison: ResultComparison) -> Iterator[str]:
    yield from (caution["message"] for caution in comparison["cautions"])
    for doubt in comparison["before"]["doubts"]:
        yield t("followup.doubt.before", doubt=doubt_text(doubt, most_cells=3))
    for doubt in comparison["after"]["doubts"]:
        yield t("followup.doubt.after", doubt=doubt_text(doubt, most_cells=3))


def _breach_table(group: BreachGroup, breaches: list[ComparedBreach]) -> Table:
    columns = _columns("item", "thing", "before", "after", "cause" if group == "unverified" else "required")
    rows = [
        TableRow(
            [_title(each), each["thing"], _state(each["before"]), _state(each["after"]), [*_remarks(each)]]
        )
        for each in breaches
    ]
    return Table(columns, rows, t(f"followup.group.{group}", count=len(rows)))


def _state(state: FindingState | None) -> Cell:
    if state is None:
        return Text(t("followup.no_finding"), "neutral")
    status = status_text(state["status"])
    return [status, state["found"]] if state["found"] else status


def _remarks(breach: ComparedBreach) -> Iterator[str]:
    after = breach["after"]
    if "cause" in breach:
        yield breach["cause"]["message"]
    elif after and after["required"]:
        yield after["required"]
    if after and "accepted" in after:
        yield accepted_text(after["accepted"])


def _drift_table(drifts: list[Drift]) -> Table:
    numbers = _columns("before", "after", "required", "share", share=0.55, centred=True)
    rows = [TableRow([_title(each), each["thing"], each["label"], *_drift_numbers(each)]) for each in drifts]
    caption = t("followup.group.drifting", count=len(rows))
    return Table([*_columns("item", "thing", "measure"), *numbers], rows, caption)


def _drift_numbers(drift: Drift) -> list[str]:
    numbers = drift["before"], drift["after"], drift["limit"]
    before, after, limit = (format_number(Fraction(str(each)), drift["unit"]) for each in numbers)
    sign = _SIGNS.get(drift["relation"], drift["relation"])
    return [before, after, f"{sign} {limit}", f"{drift['share']:.0%}"]


def _trend_table(trends: list[Trend]) -> Table:
    numbers = _columns("before", "after", "change", share=0.7, centred=True)
    rows = [
        TableRow([each["thing"], each["label"], each["before"], each["after"], _change_text(each)])
        for each in trends
    ]
    return Table([*_columns("thing", "measure"), *numbers], rows, t("followup.group.trends", count=len(rows)))


def _change_text(trend: Trend) -> str:
    if trend["doubted"]:
        return t("followup.doubted_reading")
    return NO_VALUE if trend["change"] is None else f"{trend['change']:+.1%}"


def _columns(*names: str, share: float = 1, centred: bool = False) -> list[Column]:
    return [Column(t(f"followup.column.{name}"), share, centred) for name in names]


def _title(heading: FindingHeading) -> str:
    return levelled(heading["level"], f"{heading['clause']} {heading['title']}")
