"""A sheet for a single record: labels down one column, and their values beside them."""

from collections import Counter
from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

from lpsaudit.core.reading.sheet import Cells, Form, SheetCell, filled
from lpsaudit.core.reading.tree import DoubtfulScalar, Map, Scalar
from lpsaudit.inventory.schema import TableSchema
from lpsaudit.inventory.workbook.headings import find_heading, is_word
from lpsaudit.inventory.workbook.lists import read_list
from lpsaudit.inventory.workbook.sheet_reader import (
    HEADER_SEARCH,
    LabelledField,
    SheetReader,
    first_in_each_column,
    is_ignored,
)


class RecordLayout(NamedTuple):
    """The first row of the record, and the numbers of its columns. One that is not there is 0."""

    first: int
    label: int
    value: int
    unit: int
    remark: int
    hint: int
    ignored: frozenset[int]


def read_record(reader: SheetReader, table: TableSchema) -> Map | None:
    """None for a sheet that is untouched. Even a slash among its values makes the record present."""
    rows = reader.sheet.rows
    layout = record_layout(table, rows)
    if layout is None:
        return _read_across(reader, table)
    body = {row: cells for row, cells in rows.items() if row >= layout.first}
    expected = {layout.label, layout.value, layout.unit, layout.remark, layout.hint, *layout.ignored}
    for column, cell in first_in_each_column({row: filled(body[row]) for row in body}).items():
        if column not in expected:
            reader.report("workbook.beside_record", cell)
    record = _entries(reader, table, body, layout)
    _add_remarks(reader, record, body, layout)
    return record if any(node != "" or isinstance(node, DoubtfulScalar) for node in record.values()) else None


def record_layout(table: TableSchema, rows: Mapping[int, Cells]) -> RecordLayout | None:
    """None unless the labels run down the sheet."""
    cells = [cell for row in islice(rows.values(), HEADER_SEARCH) for cell in row.values()]
    known = [cell for cell in cells if find_heading(table, cell.text)]
    if not known:
        return None
    [(column, down)] = Counter(cell.column for cell in known).most_common(1)
    if max(Counter(cell.row for cell in known).values()) > down:
        return None
    return _layout(rows, next(cell for cell in known if cell.column == column))


def _read_across(reader: SheetReader, table: TableSchema) -> Map | None:
    """A record that was laid out as a list of one row."""
    rows = [row for row in read_list(reader, table) or () if isinstance(row, Map)]
    if len(rows) > 1:
        reader.report("workbook.one_row_only", None)
    return rows[0] if rows else None


def _layout(rows: Mapping[int, Cells], label: SheetCell) -> RecordLayout:
    """From the header row, if there is one at or above the first `label`."""

    def column_headed(cells: Cells, key: str) -> int:
        return next((column for column, cell in cells.items() if is_word(cell.text, key)), 0)

    top = max(
        (row for row in rows if row <= label.row and column_headed(rows[row], "workbook.value_heading")),
        default=0,
    )
    header = rows.get(top, {})
    ignored = {column for column, cell in header.items() if is_ignored(cell.text)}
    return RecordLayout(
        first=top + 1 if top else label.row,
        label=label.column,
        value=column_headed(header, "workbook.value_heading") or label.column + label.span,
        unit=column_headed(header, "workbook.unit_heading"),
        remark=column_headed(header, "workbook.remark_heading"),
        hint=column_headed(header, "workbook.hint_heading"),
        ignored=frozenset(ignored),
    )


def _entries(reader: SheetReader, table: TableSchema, body: Mapping[int, Cells], layout: RecordLayout) -> Map:
    record = Map((), reader.sheet.source(layout.first, layout.value))
    taken: list[LabelledField] = []
    # Filled rows come first, so that one of them wins over an empty row with the same label.
    for row in sorted(body, key=lambda row: layout.value not in body[row]):
        given = filled(body[row])
        label, value = given.get(layout.label), given.get(layout.value)
        if label is None:
            if value:
                reader.report("workbook.no_heading", value)
            continue
        if label.row != row and (value is None or value.row != row):  # the lower half of a merged row
            continue
        if (unit := given.get(layout.unit)) and f"({unit.text})" not in label.text:
            label = label._replace(text=f"{label.text} ({unit.text})")
        if labelled := reader.labelled_field(table, label, taken, used=value is not None):
            taken.append(labelled)
            node = reader.node(labelled, body[row].get(layout.value), row, layout.value)
            record[labelled.field.key] = reader.unless_hidden(node, row) if value else node
    return record


def _add_remarks(reader: SheetReader, record: Map, body: Mapping[int, Cells], layout: RecordLayout) -> None:
    """A record has one note, so remarks beside its values go there, each under its label."""
    remarks = [
        f"{cells[layout.label].text}: {text}" if layout.label in cells else text
        for cells in body.values()
        if (remark := filled(cells).get(layout.remark))
        and (text := remark.unstruck if remark.form in (Form.STRUCK_OUT, Form.PICTURE) else remark.text)
    ]
    if remarks:
        note = record.get("note", "")
        lines = [str(note), *remarks] if note else remarks
        record["note"] = Scalar("\n".join(lines), reader.sheet.source(layout.first, layout.remark))
