"""What reading lists and records shares: a label becomes a slot, and a cell in a slot a node."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from lpsaudit.core.errors import InputError, Problem, Source, did_you_mean
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.reading.limits import MAX_PROBLEMS
from lpsaudit.core.reading.tree import Scalar, TreeNode
from lpsaudit.core.values.normalizing import NotationError, is_empty
from lpsaudit.core.values.units import Unit
from lpsaudit.inventory.draft import quoted
from lpsaudit.inventory.schema import Field, TableSchema
from lpsaudit.inventory.workbook.cells import to_node
from lpsaudit.inventory.workbook.formats import FAULTS, Form
from lpsaudit.inventory.workbook.grid import Sheet, SheetCell
from lpsaudit.inventory.workbook.headings import find_heading, heading, is_aside, is_word
from lpsaudit.inventory.workbook.units import NotAUnitError, changed_unit, with_unit

HEADER_SEARCH = 40
"""Labels are looked for in this many of the first rows that hold something."""

Cells = Mapping[int, SheetCell]
"""One row, by column."""


class Slot(NamedTuple):
    """A column of a list, or a row of a record. `unit` is set where its label changes the unit."""

    field: Field
    unit: Unit | None


class SheetReader:
    def __init__(self, sheet: Sheet, problems: list[Problem]) -> None:
        self.sheet = sheet
        self._problems = problems

    def slot(self, table: TableSchema, label: SheetCell, taken: Iterable[Slot], *, used: bool) -> Slot | None:
        """What is wrong with a label matters only if it is `used`: if something is filled in under it."""
        found = find_heading(table, label.text)
        if found is None:
            if used and not is_ignored(label.text):
                labels = (pick(field.label) for field in table.fields.values())
                self.report("unknown_heading", label, guess=did_you_mean(quoted(label.text), labels))
            return None
        try:
            slot = Slot(found.field, changed_unit(*found))
        except NotAUnitError:
            fault = "not_a_unit"
        else:
            if all(other.field is not slot.field for other in taken):
                return slot
            fault = "repeated_heading"
        if used:
            self.report(fault, label, usual=heading(found.field, " "))
        return None

    def node(self, slot: Slot, cell: SheetCell | None, row: int, column: int) -> TreeNode:
        """An empty cell is a node too, so that a finding can say where the missing value belongs."""
        if cell is None:
            return Scalar("", self.sheet.source(row, column))
        text = Scalar(cell.text, self.sheet.source(cell.row, cell.column))
        if fault := _fault(slot.field, cell.form):
            self.report(fault, cell)
            return Scalar("", text.source)
        try:
            return with_unit(slot.field, slot.unit, text) if slot.unit else to_node(slot.field, text)
        except NotationError as error:
            self.report("bad_value", cell, label=pick(slot.field.label), cause=error)
            return Scalar("", text.source)

    def check_visible(self, row: int) -> None:
        """A hidden row may have been meant as deleted, or only as out of the way."""
        if row in self.sheet.hidden_rows:
            self.report("hidden_row", SheetCell("", Form.PLAIN, row, 1), row=row)

    def report_no_header(self, table: TableSchema) -> None:
        labels = [pick(field.label) for field in table.fields.values()]
        self.report("no_header", None, labels=listed(labels[:4]))

    def report(self, key: str, cell: SheetCell | None, /, **values: object) -> None:
        source = self.sheet.source(cell.row, cell.column) if cell else self.sheet.source()
        message = t(f"workbook.{key}", typed=quoted(cell.text) if cell else "", **values)
        self._problems.append(Problem(message, source))
        if len(self._problems) >= MAX_PROBLEMS:
            last = Problem(t("inventory.too_many_problems", limit=MAX_PROBLEMS), Source(source.file))
            raise InputError(*self._problems, last)


def filled(cells: Cells) -> Cells:
    """Without the slashes and dashes that close off unused cells."""
    return {column: cell for column, cell in cells.items() if cell.form in FAULTS or not is_empty(cell.text)}


def first_in_each_column(rows: Mapping[int, Cells]) -> Cells:
    return {column: cell for cells in reversed(list(rows.values())) for column, cell in cells.items()}


def is_ignored(label: str) -> bool:
    return is_aside(label) or is_word(label, "serial_heading")


def _fault(field: Field, form: Form) -> str | None:
    """The message for a cell that does not hold what was typed into it."""
    if form is Form.PLAIN:
        return None
    if form in FAULTS:
        return form.name.lower()
    if form is Form.SCIENTIFIC:
        return "made_a_number" if field.kind in ("text", "reference") else None
    prose = field.kind == "text" and not field.many and field.name != "id"
    return None if field.kind == "date" or (prose and form is Form.DATE) else "made_a_date"
