"""What reading lists and records shares: finding the field of a label, and making a node of a cell."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lpsaudit.core.errors import InputError, Problem, Source, did_you_mean
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.reading.limits import MAX_PROBLEMS
from lpsaudit.core.reading.sheet import CellDoubt, Cells, Form, Sheet, SheetCell, is_aside
from lpsaudit.core.reading.tree import DoubtfulScalar, Scalar, TreeNode
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.core.values.units import Unit
from lpsaudit.inventory.draft import quoted
from lpsaudit.inventory.schema import Field, TableSchema
from lpsaudit.inventory.workbook.cells import to_node
from lpsaudit.inventory.workbook.headings import find_heading, heading, is_word
from lpsaudit.inventory.workbook.units import NotAUnitError, changed_unit, with_unit

HEADER_SEARCH = 40
"""Labels are looked for in this many of the first rows that hold something."""


class LabelledField(NamedTuple):
    """The field of a list's column, or of a record's row. `unit` is set where its label changes the unit."""

    field: Field
    unit: Unit | None


class SheetReader:
    def __init__(self, sheet: Sheet, problems: list[Problem], book: Sequence[Sheet] = ()) -> None:
        self._book = book
        self.sheet = sheet
        self._problems = problems

    def labelled_field(
        self, table: TableSchema, label: SheetCell, taken: Iterable[LabelledField], *, used: bool
    ) -> LabelledField | None:
        """What is wrong with a label matters only if it is `used`: if something is filled in under it."""
        found = find_heading(table, label.text)
        if found is None:
            if used and not is_ignored(label.text):
                labels = (pick(field.label) for field in table.fields.values())
                self.report("workbook.unknown_heading", label, guess=did_you_mean(quoted(label.text), labels))
            return None
        try:
            labelled = LabelledField(found.field, changed_unit(*found))
        except NotAUnitError:
            fault = "workbook.not_a_unit"
        else:
            if all(other.field is not labelled.field for other in taken):
                return labelled
            fault = "workbook.repeated_heading"
        if used:
            self.report(fault, label, usual=heading(found.field, " "))
        return None

    def node(self, labelled: LabelledField, cell: SheetCell | None, row: int, column: int) -> TreeNode:
        """An empty cell is a node too, so that a finding can say where the missing value belongs."""
        if cell is None:
            return Scalar("", self.sheet.source(row, column))
        if doubt := cell.doubt():
            return self._doubtful(labelled.field, cell, doubt)
        text = Scalar(cell.text, self.sheet.source(cell.row, cell.column))
        if fault := _fault(labelled.field, cell):
            self.report(fault, cell)
            return Scalar("", text.source)
        try:
            return (
                with_unit(labelled.field, labelled.unit, text)
                if labelled.unit
                else to_node(labelled.field, text)
            )
        except NotationError as error:
            self.report("workbook.bad_value", cell, label=pick(labelled.field.label), cause=error)
            return Scalar("", text.source)

    def unless_hidden(self, node: TreeNode, row: int) -> TreeNode:
        """The node, put in doubt if its row was hidden by hand."""
        doubt = self.sheet.row_doubt(row)
        if doubt is None or isinstance(node, DoubtfulScalar):
            return node
        return DoubtfulScalar(node if isinstance(node, Scalar) else "", node.source, *doubt)

    def _doubtful(self, field: Field, cell: SheetCell, doubt: CellDoubt) -> Scalar:
        """Never a figure: only what places the row is kept. No rule rests on a name or a remark."""
        source = self.sheet.source(cell.row, cell.column)
        shown = cell.text if cell.form in (Form.OVER_EMPTY, Form.ODD_FORMAT) else cell.unstruck
        if field.name in ("name", "note"):
            return Scalar(shown, source)
        if field.required:
            return DoubtfulScalar(self._placing_text(field, cell), source, *doubt)
        return DoubtfulScalar(shown if field.kind == "choice" else "", source, *doubt)

    def _placing_text(self, field: Field, cell: SheetCell) -> str:
        """An id without its struck part, unless other rows use all of it, or what is left is taken."""
        if not cell.unstruck:
            return cell.text
        others = (each for sheet in self._book for row in sheet.rows.values() for each in row.values())
        column = (row[cell.column] for row in self.sheet.rows.values() if cell.column in row)
        is_used = any(cell.text in each.text and not each.unstruck for each in others)
        is_taken = field.name == "id" and any(each.text == cell.unstruck for each in column)
        return cell.text if is_used or is_taken else cell.unstruck

    def report_no_header(self, table: TableSchema) -> None:
        labels = [pick(field.label) for field in table.fields.values()]
        self.report("workbook.no_header", None, labels=listed(labels[:4]))

    def report(self, key: str, cell: SheetCell | None, /, **values: object) -> None:
        self._problems.append(self.sheet.problem(key, cell, **values))
        if len(self._problems) >= MAX_PROBLEMS:
            last = Problem(t("inventory.too_many_problems", limit=MAX_PROBLEMS), Source(self.sheet.file))
            raise InputError(*self._problems, last)


def first_in_each_column(rows: Mapping[int, Cells]) -> Cells:
    return {column: cell for cells in reversed(list(rows.values())) for column, cell in cells.items()}


def is_ignored(label: str) -> bool:
    return is_aside(label) or is_word(label, "workbook.serial_heading")


def _fault(field: Field, cell: SheetCell) -> str | None:
    """The message for a cell that does not hold what was typed into it."""
    is_prose = field.kind == "text" and not field.many and field.name != "id"
    return cell.fault(
        may_be_date=field.kind == "date" or (is_prose and cell.form is Form.DATE),
        may_be_number=field.kind not in ("text", "reference"),
    )
