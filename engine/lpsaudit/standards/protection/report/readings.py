"""The report's tables by test point."""

from collections.abc import Sequence

from lpsaudit.auditing.report.tables import field_label
from lpsaudit.auditing.report.words import BLANK, is_design, staged
from lpsaudit.auditing.result_types import AuditResult, ReadingEntry, ReadingsEntry, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Cell, Column, Section, Table, TableRow, Text
from lpsaudit.standards.protection.report.cells import status_cell

_BESIDE_RESISTANCE = {
    "electrodes": {"kind": 2.5},
    "test_points": {},
    "bonds": {"material": 3.3, "section": 1.9},
}
"""The fields that stand beside the resistance, and their shares of the width."""
_SPD_FIELDS = {
    "power_spds": ("test_class", "modes", "i_imp", "i_n", "u_p", "u_c", "lead_section", "state"),
    "signal_spds": ("cable", "category", "i_imp", "i_n", "u_c", "lead_section", "state"),
}

_Points = Sequence[tuple[ReadingEntry, RowEntry]]


def readings_section(result: AuditResult) -> Section:
    readings = result["readings"]
    parts = [Section(t(f"report.points.{kind}"), [_table(result, kind, readings[kind])]) for kind in readings]
    key = (
        [Text(t("report.points_key"), small=True)] if any(each["rows"] for each in readings.values()) else []
    )
    return Section(staged(result, "points"), [*key, *parts])


def _table(result: AuditResult, kind: str, readings: ReadingsEntry) -> Table:
    table = readings["table"]
    rows = {row["id"]: row for row in result["tables"][table]["rows"]}
    points = [(point, rows[point["id"]]) for point in readings["rows"]]
    if kind in _BESIDE_RESISTANCE:
        return _resistance_table(result, table, points)
    if kind in _SPD_FIELDS:
        fields = _fields_given(_SPD_FIELDS[kind], points)
        columns = [Column(t(f"report.spd.{name}"), 1.2, centred=True) for name in fields]
        place_share = 1.7
    else:
        fields = _fields_given(readings["fields"], points)
        columns = [Column(field_label(result, table, name), 1.5, centred=True) for name in fields]
        place_share = 1.9
    lines = [_row(point, row, [_field_cell(row, name) for name in fields]) for point, row in points]
    return Table(_columns(columns, place_share), lines)


def _resistance_table(result: AuditResult, table: str, points: _Points) -> Table:
    shares = _BESIDE_RESISTANCE[table]
    columns = [
        *(Column(field_label(result, table, name), share, centred=True) for name, share in shares.items()),
        Column(t("report.column.reading"), 1.6, centred=True),
        Column(t("report.column.limit"), 1.6, centred=True),
    ]
    unmeasured = BLANK if is_design(result) else t("report.not_measured")
    lines = []
    for point, row in points:
        beside = (_field_cell(row, name) for name in shares)
        resistance = row["texts"].get("resistance", unmeasured)
        lines.append(_row(point, row, [*beside, resistance, point["limit"] or BLANK]))
    return Table(_columns(columns, 3.2), lines)


def _fields_given(fields: Sequence[str], points: _Points) -> list[str]:
    return [name for name in fields if any(_field_cell(row, name) != [BLANK] for _, row in points)]


def _field_cell(row: RowEntry, field: str) -> list[str]:
    """An SPD's columns are narrow: a list has a line for each item, and two fields may share a column."""
    texts = row["texts"]
    text = texts.get(field, BLANK)
    if field == "lead_section" and "lead_length" in texts:
        return [texts["lead_length"], text]
    if field == "state" and "backup_state" in texts:
        return [text, t("report.spd.backup", state=texts["backup_state"])]
    return text.split(t("common.list_separator")) if field in ("modes", "category") else [text]


def _columns(readings: Sequence[Column], place_share: float) -> list[Column]:
    return [
        Column(t("report.column.point"), 1.9),
        Column(t("report.column.place"), place_share),
        *readings,
        Column(t("report.column.verdict"), 1.9, centred=True),
    ]


def _row(point: ReadingEntry, row: RowEntry, readings: Sequence[Cell]) -> TableRow:
    name: list[str | Text] = [row["id"]] if row["name"] == row["id"] else [row["name"], row["id"]]
    if model := row["texts"].get("model"):
        name.append(Text(model, small=True))
    return TableRow([name, row["place"] or BLANK, *readings, status_cell(point)], point["status"])
