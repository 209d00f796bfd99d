"""Reads the inventory's fields from a result, as labelled text. It serves any table, a pack's own too.

The rows of a table are `result["tables"][table]["rows"]`, and a row's fields are its `texts`.
"""

from lpsaudit.auditing.report.words import capitalised
from lpsaudit.auditing.result_types import AuditResult, RowEntry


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
