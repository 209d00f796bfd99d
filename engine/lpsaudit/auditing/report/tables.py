"""Reads the inventory's fields from a result, as labelled text. It serves any table, a pack's own too.

The rows of a table are `result["tables"][table]["rows"]`, and a row's fields are its `texts`.
"""

from lpsaudit.auditing.report.words import capitalised
from lpsaudit.auditing.result_types import AuditResult, Finding, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Text


def field_label(result: AuditResult, table: str, field: str) -> str:
    """Capitalised, for a heading."""
    return capitalised(result["tables"][table]["labels"][field])


def record_texts(result: AuditResult, table: str) -> dict[str, str]:
    """The fields of a single record such as `station`, by name; none if the record is absent."""
    rows = result["tables"][table]["rows"]
    return rows[0]["texts"] if rows else {}


def rows_by_id(result: AuditResult) -> dict[str, RowEntry]:
    """The rows of all tables. Where the station shares its id with another row, that row is given."""
    return {row["id"]: row for table in result["tables"].values() for row in table["rows"]}


def row_of(finding: Finding, rows: dict[str, RowEntry]) -> RowEntry | None:
    """The row that a finding is about; None for a rule as a whole, a pair of things or a path."""
    return rows.get(finding["id"].removeprefix(finding["rule"])[1:])


def numbered_name(row: RowEntry) -> str:
    """With its number, if it is a test point."""
    return t("report.numbered", **row) if "number" in row else row["name"]


def note_lines(row: RowEntry) -> list[Text]:
    note = row["texts"].get("note")
    return [Text(t("report.row_note", text=note), small=True)] if note else []


def whereabouts(finding: Finding, rows: dict[str, RowEntry]) -> list[Text]:
    """The thing of a finding, then its place unless its name says it, its number and its note."""
    row, lines = row_of(finding, rows), [Text(finding["thing"])]
    if place := unsaid_place(finding["thing"], finding["place"]):
        lines.append(Text(place, small=True))
    if row and "number" in row:
        lines.append(Text(t("report.point", number=row["number"]), small=True))
    return [*lines, *(note_lines(row) if row else ())]


def unsaid_place(name: str, place: str) -> str:
    """Nothing if the name already holds the place, or both ends of a conductor."""
    return "" if all(part in name for part in place.split(" — ")) else place
