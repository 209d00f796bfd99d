"""The report's tables by test point."""

from collections.abc import Sequence

from lpsaudit.auditing.report.tables import field_label, note_lines
from lpsaudit.auditing.report.words import BLANK, is_design, staged
from lpsaudit.auditing.result_types import AuditResult, ReadingEntry, ReadingsEntry, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Cell, Column, Section, Table, TableRow, Text
from lpsaudit.standards.protection.report.cells import status_cell
from lpsaudit.standards.protection.report.site_sketch import site_sketch

_BESIDE_RESISTANCE = {
    "electrodes": {},
    "test_points": {},
    "bonds": {"material": 2.7, "section": 1.8},
}
"""The fields that stand beside the resistance, and their shares of the width."""
_SPD_FIELDS = {
    "power_spds": ("test_class", "modes", "i_imp", "i_n", "u_p", "u_c", "lead_section", "state"),
    "signal_spds": ("category", "i_imp", "i_n", "u_c", "lead_section", "state"),
}

_Points = Sequence[tuple[ReadingEntry, RowEntry]]


def readings_section(result: AuditResult) -> Section:
    readings = result["readings"]
    parts = [Section(t(f"report.points.{kind}"), [_table(result, kind, readings[kind])]) for kind in readings]
    key = (
        [Text(t("report.points_key"), small=True)] if any(each["rows"] for each in readings.values()) else []
    )
    return Section(staged(result, "points"), [*site_sketch(result), *parts, *key])


def _table(result: AuditResult, kind: str, readings: ReadingsEntry) -> Table:
    table = readings["table"]
    rows = {row["id"]: row for row in result["tables"][table]["rows"]}
    points = [(point, rows[point["id"]]) for point in readings["rows"]]
    points.sort(key=lambda each: each[1]["number"])
    if kind in _BESIDE_RESISTANCE:
        return _resistance_table(result, table, points)
    if kind in _SPD_FIELDS:
        fields = _fields_given(_SPD_FIELDS[kind], points)
        columns = [Column(t(f"report.spd.{name}"), 1.2, centred=True) for name in fields]
        name_share = 3.0
    else:
        # A pole is named in its row's own name.
        fields = _fields_given([name for name in readings["fields"] if name != "pole"], points)
        columns = [Column(field_label(result, table, name), 1.5, centred=True) for name in fields]
        name_share = 3.8
    lines = [_row(point, row, [_field_cell(row, name) for name in fields]) for point, row in points]
    return Table(_columns(columns, name_share), lines)


def _resistance_table(result: AuditResult, table: str, points: _Points) -> Table:
    shares = _BESIDE_RESISTANCE[table]
    columns = [
        *(Column(field_label(result, table, name), share, centred=True) for name, share in shares.items()),
        Column(t("report.column.reading"), 1.3, centred=True),
        Column(t("report.column.limit"), 1.4, centred=True),
    ]
    unmeasured = BLANK if is_design(result) else t("report.not_measured")
    lines = []
    for point, row in points:
        beside = (_field_cell(row, name) for name in shares)
        resistance = row["texts"].get("resistance", unmeasured)
        lines.append(_row(point, row, [*beside, resistance, point["limit"] or BLANK]))
    return Table(_columns(columns, 6.4), lines)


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


def _columns(readings: Sequence[Column], name_share: float) -> list[Column]:
    return [
        Column(t("report.column.point"), 0.8, centred=True),
        Column(t("report.column.thing"), name_share),
        *readings,
        Column(t("report.column.verdict"), 2.2, centred=True),
    ]


def _row(point: ReadingEntry, row: RowEntry, readings: Sequence[Cell]) -> TableRow:
    texts = row["texts"]
    # A name of its own need not say where the thing is.
    asides = (row["place"] if "name" in texts else "", texts.get("model"))
    is_link = "from" in texts and "name" not in texts
    name = [
        Text(row["place"] if is_link else row["name"], aside=" ".join(filter(None, asides))),
        *note_lines(row),
    ]
    return TableRow([str(row["number"]), name, *readings, status_cell(point)], point["status"])
