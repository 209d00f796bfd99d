"""The inspector's notes, and the one place where the report gives the ids of the inventory."""

from lpsaudit.auditing.report.tables import numbered_name
from lpsaudit.auditing.report.words import capitalised
from lpsaudit.auditing.result_types import AuditResult, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Column, Particulars, Section, Table, TableRow, Text


def notes(result: AuditResult) -> Section:
    """The note on the report itself is on the first page."""
    rows = [
        TableRow([numbered_name(row), row["texts"]["note"]])
        for name, table in result["tables"].items()
        for row in table["rows"]
        if name != "report" and "note" in row["texts"]
    ]
    columns = [Column(t("report.column.thing"), 2), Column(t("report.column.remark"), 5)]
    return Section(t("report.notes"), [Table(columns, rows)])


def ids(result: AuditResult) -> Section:
    pairs = []
    for name, table in result["tables"].items():
        rows = [row for row in table["rows"] if row["id"] not in (name, row["name"])]
        rows.sort(key=lambda row: row.get("number", 0))
        if rows:
            pairs.append(
                (capitalised(table["label"]), Text(t("phrases.and").join(map(_entry, rows)), small=True))
            )
    lead = Text(t("report.index_lead"), small=True)
    return Section(t("report.index"), [lead, Particulars(pairs)] if pairs else [])


def _entry(row: RowEntry) -> str:
    """A test point's number is shorter than its name, and leads to it."""
    return f"{t('report.index_point', number=row['number']) if 'number' in row else row['name']} {row['id']}"
