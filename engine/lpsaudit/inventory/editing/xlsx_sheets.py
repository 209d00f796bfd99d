"""Changes the cells of a record workbook. What is new goes below or to the right of what is there."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from openpyxl.utils import coordinate_to_tuple

from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import pick, t
from lpsaudit.core.reading.sheet import Sheet
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.editing.changes import TableChange, given_fields
from lpsaudit.inventory.editing.xlsx_parts import BookParts
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Field, TableSchema
from lpsaudit.inventory.workbook.cells import to_cell
from lpsaudit.inventory.workbook.dropdowns import offered_words
from lpsaudit.inventory.workbook.headings import (
    find_heading,
    find_table,
    heading,
    holds_records,
    sheet_title,
    word,
)
from lpsaudit.inventory.workbook.lists import header_row
from lpsaudit.inventory.workbook.records import RecordLayout, record_layout
from lpsaudit.inventory.workbook.units import NotAUnitError, changed_unit, with_unit
from lpsaudit.inventory.workbook.writer import column_width, hint_of

_GENERAL, _TEXT = 0, 49
"""Built-in number formats."""
_LONGEST_DROPDOWN = 255
_NEW_HEADER_ROW, _RULED_ROWS = 3, 14
_HINT_POINTS, _HEADER_POINTS = 60, 36


def edited_workbook(
    data: bytes,
    before: Inventory,
    changes: Iterable[TableChange],
    offer: Mapping[TableSchema, Sequence[Field]],
) -> bytes:
    """`offer` has the tables and fields that are to have a place even if they are empty."""
    book = _Book(data, before)
    for table, fields in offer.items():
        editor = book.editor(table)
        for field in fields:
            editor.line_of(field)
    for change in changes:
        book.editor(change.table).apply(change, before.rows(change.table.name))
    return book.parts.finish()


class _Book:
    def __init__(self, data: bytes, before: Inventory) -> None:
        self.parts, self._before = BookParts(data, before.file), before
        self._sheets = read_book(data, before.file, holds_records).sheets
        self._editors: dict[str, _SheetEditor] = {}

    def editor(self, table: TableSchema) -> "_SheetEditor":
        if table.name not in self._editors:
            used = {row.source.sheet for row in self._before.rows(table.name)}
            found = [each for each in self._sheets if find_table(each.title, self._before.schema) == table]
            sheet = max(found, key=lambda each: (each.title in used, bool(each.rows)), default=None)
            if sheet is None:
                sheet = Sheet(self._before.file, sheet_title(table))
                self.parts.add_sheet(sheet.title)
            model = None if sheet.rows else self.editor(self._before.station.schema)
            self._editors[table.name] = _SheetEditor(self.parts, sheet, table, model)
        return self._editors[table.name]


class _SheetEditor:
    """A field's *line* is its column in a list, and its row in a record that runs down the sheet."""

    def __init__(
        self, book: BookParts, sheet: Sheet, table: TableSchema, model: "_SheetEditor | None"
    ) -> None:
        self._book, self._sheet, self._table, self._part = book, sheet, table, book.sheet(sheet.title)
        self._record = record_layout(table, sheet.rows) if table.single else None
        self._top = header_row(table, sheet.rows) or _NEW_HEADER_ROW
        self._last_row = max(sheet.rows, default=self._top)
        self._last_column = max(
            (at + cell.span - 1 for row in sheet.rows.values() for at, cell in row.items()), default=0
        )
        self._lines: dict[Field, int] = {}
        self._units: dict[Field, str] = {}
        self._find_lines()
        self.styles: tuple[str, str, str] = model.styles if model else self._own_styles()
        """Of a label, a value and a hint."""
        if model:
            self._begin()

    def line_of(self, field: Field) -> int:
        """It is added if the sheet lacks it."""
        if field not in self._lines:
            self._lines[field] = (
                self._add_row(field, self._record) if self._record else self._add_column(field)
            )
        return self._lines[field]

    def apply(self, change: TableChange, old_rows: Sequence[Row]) -> None:
        if not old_rows and not self._record:
            for row in (row for row in self._sheet.rows if row > self._top):  # the word for "none"
                self._write(
                    {(row, field): None for field, at in self._lines.items() if at in self._sheet.rows[row]}
                )
        edits: dict[tuple[int, Field], Row | None] = {}
        for old in change.removed:
            edits |= {(self._row_of(old), field): None for field in self._lines}
        for old, new, fields in change.changed:
            edits |= {(self._row_of(old), field): new for field in fields}
        for new in change.added:
            row = self._new_row()
            edits |= {(row, field): new for field in given_fields(new)}
        self._write(edits)
        if change.rows is not None and not change.rows:
            self._put(self._new_row(), min(self._lines.values(), default=1), t("inventory.none"))
        elif change.rows and self._table.single and not change.rows[0].values:  # present, but all unknown
            self._put(*self._place(self._top + 1, next(iter(self._table.fields.values()))), "/")

    def _write(self, edits: Mapping[tuple[int, Field], Row | None]) -> None:
        values = {
            self._place(row, field): self._typed(field, new.values[field.name])
            if new and field.name in new.values
            else None
            for (row, field), new in edits.items()
        }
        if not self._record:
            self._split_merges(values)
        for (row, column), value in values.items():
            self._put(row, column, value)

    def _split_merges(self, values: Mapping[tuple[int, int], object]) -> None:
        """A cell that is merged down several rows is split if they are to differ."""
        merges: dict[tuple[int, int], list[int]] = {}
        for row, cells in self._sheet.rows.items():
            for cell in cells.values():
                if cell.row != row:
                    merges.setdefault((cell.row, cell.column), []).append(row)
        for (top, column), rows in merges.items():
            if len({values.get((row, column), ...) for row in (top, *rows)}) > 1:
                self._part.unmerge(top, column)
                for row in rows:
                    self._part.copy(top, column, row)

    def _put(self, row: int, column: int, value: str | float | None) -> None:
        """A number format that adds a unit would change what is written, so it makes way."""
        if value is None and column not in self._sheet.rows.get(row, {}):
            return
        number_format = None if value is None else _TEXT if isinstance(value, str) else _GENERAL
        self._part.put(
            row, column, value, self._book.plain_style(self._part.style(row, column), number_format)
        )

    def _typed(self, field: Field, value: Any) -> str | float | None:
        """With its unit spelt out, if the heading names another."""
        typed = to_cell(field, value)
        if isinstance(typed, datetime.date):
            return typed.isoformat()
        if unit := changed_unit(field, self._units.get(field, "")):
            written = serialize(field, value)
            for text in (str(typed), f"{typed} {field.symbol}", str(written)):
                with suppress(NotationError):
                    if read_field(field, with_unit(field, unit, Scalar(text, Source("")))) == value:
                        return text
        return typed

    def _place(self, row: int, field: Field) -> tuple[int, int]:
        return (self.line_of(field), self._record.value) if self._record else (row, self.line_of(field))

    def _row_of(self, row: Row) -> int:
        return coordinate_to_tuple(row.source.cell or "A1")[0]

    def _new_row(self) -> int:
        """The row under the last one, ruled like it."""
        if self._table.single:
            return self._top + 1
        self._last_row += 1
        self._part.show_row(self._last_row)
        for column in self._lines.values() if self._last_row > self._top + 1 else ():
            style = self._book.plain_style(self._part.style(self._last_row - 1, column))
            self._part.put(self._last_row, column, None, style)
        return self._last_row

    def _find_lines(self) -> None:
        """Of two lines with the same label, the filled one counts, as it does for the reader."""
        rows, record = self._sheet.rows, self._record
        if record:
            labels = {
                at: row[record.label]
                for at, row in rows.items()
                if at >= record.first and record.label in row
            }
            used = {at for at in labels if record.value in rows[at]}
        else:
            labels = rows.get(self._top, {})
            used = {column for at, row in rows.items() if at > self._top for column in row}
        for line in sorted(labels, key=lambda line: line not in used):
            if (found := find_heading(self._table, labels[line].text)) and found.field not in self._lines:
                beside = rows[line].get(record.unit) if record else None
                unit = found.unit or (beside.text if beside else "")
                self._lines[found.field] = line
                with suppress(NotAUnitError):
                    self._units[found.field] = unit if changed_unit(found.field, unit) else ""

    def _own_styles(self) -> tuple[str, str, str]:
        line = next((at for field, at in self._lines.items() if not field.yearly), 1)
        if record := self._record:
            places = [(line, record.label), (line, record.value), (line, record.value + 1)]
        else:
            places = [(self._top, line), (self._top + 1, line), (self._top - 1, line)]
        label, value, hint = (self._part.style(*place) for place in places)
        return label, self._book.plain_style(value, _TEXT), hint

    def _begin(self) -> None:
        """The title and the header of an empty sheet."""
        self._part.put(1, 1, self._sheet.title, self.styles[0])
        if self._table.single:
            self._record = RecordLayout(
                self._top + 1, label=1, value=2, unit=0, remark=0, hint=3, ignored=frozenset()
            )
            headings = ("workbook.item_heading", "workbook.value_heading", "workbook.hint_heading")
            for column, (key, width) in enumerate(zip(headings, (36, 30, 60), strict=True), 1):
                self._part.set_column(column, width, "0")
                self._part.put(self._top, column, word(key), self.styles[0])
        else:
            self._part.show_row(self._top - 1, _HINT_POINTS)
            self._part.show_row(self._top, _HEADER_POINTS)
        self._part.put(1, 2, pick(self._table.hint), "0")

    def _add_column(self, field: Field) -> int:
        label, value, hint = self.styles
        column = self._last_column = self._last_column + 1
        self._part.set_column(column, column_width(field, ()), self._book.plain_style("0", _TEXT))
        self._part.put(self._top, column, heading(field, "\n"), label)
        if self._top == _NEW_HEADER_ROW:  # as in our own form, which has its hints above
            self._part.put(self._top - 1, column, hint_of(field), hint)
        for row in range(self._top + 1, max(self._last_row, self._top + _RULED_ROWS) + 1):
            self._part.put(row, column, None, value)
        self._offer_words(field, column, self._top + 1)
        return column

    def _add_row(self, field: Field, record: RecordLayout) -> int:
        label, value, hint = self.styles
        row = self._last_row = self._last_row + 1
        self._part.show_row(row, _HEADER_POINTS)
        self._part.put(row, record.label, heading(field, " "), label)
        self._part.put(row, record.value, None, value)
        if record.hint:
            self._part.put(row, record.hint, hint_of(field), hint)
        self._offer_words(field, record.value, row, row)
        return row

    def _offer_words(self, field: Field, column: int, *rows: int) -> None:
        words = ",".join(each for each in offered_words(field) if not {",", '"'} & set(each))
        if 0 < len(words) <= _LONGEST_DROPDOWN:
            self._part.add_dropdown(words, column, *rows)
