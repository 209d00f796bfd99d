"""A worksheet or a CSV file as cells of text, and what makes a cell unfit to be read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from lpsaudit.core.errors import Problem, Source, shortened
from lpsaudit.core.i18n import t
from lpsaudit.core.values.normalizing import is_empty


class Form(Enum):
    """How a cell came by its text. Whether a date or `1E3` is what was meant depends on the column."""

    PLAIN = auto()
    DATE = auto()
    PART_DATE = auto()
    """A date shown without its year or its day, or a time: what Excel makes of `1-2`, `3/4` or `1:2`."""
    SCIENTIFIC = auto()
    ERROR_CELL = auto()
    UNCOMPUTED = auto()
    ODD_FORMAT = auto()
    STRUCK_OUT = auto()
    """Wholly or in part."""
    OVER_EMPTY = auto()
    """A formula that rests on a cell without a value."""
    PICTURE = auto()


FAULTS = {Form.ERROR_CELL: "tables.error_cell", Form.UNCOMPUTED: "tables.uncomputed"}
"""The forms that no column takes, with their messages."""

DOUBTS = {
    Form.ODD_FORMAT: ("tables.odd_format", "tables.odd_format_advice"),
    Form.STRUCK_OUT: ("tables.struck_out", "tables.struck_out_advice"),
    Form.OVER_EMPTY: ("tables.over_empty", "tables.over_empty_advice"),
    Form.PICTURE: ("tables.picture", "tables.picture_advice"),
}
"""The forms that do not show the value which they hold, with the messages for the cause and the advice."""


class CellDoubt(NamedTuple):
    cause: str
    advice: str


class SheetCell(NamedTuple):
    """A cell that holds something. Under a merge, `row` and `column` are those of the cell that shows."""

    text: str
    form: Form
    row: int
    column: int
    span: int = 1
    """The number of columns that it is merged across."""
    unstruck: str = ""
    """What is left of a text that is struck out in part."""
    formula: str = ""
    is_zero: bool = False

    def doubt(self) -> CellDoubt | None:
        if self.form not in DOUBTS:
            return None
        cause, advice = DOUBTS[self.form]
        return CellDoubt(t(cause, typed=shortened(self.text)), t(advice))

    def fault(self, *, may_be_date: bool, may_be_number: bool) -> str | None:
        """The message key, if the cell may not hold what was typed into it."""
        if self.form in (Form.DATE, Form.PART_DATE) and not may_be_date:
            return "tables.made_a_date"
        if self.form is Form.SCIENTIFIC and not may_be_number:
            return "tables.made_a_number"
        return FAULTS.get(self.form)

    def is_merged_over(self, columns: Iterable[int]) -> bool:
        """Whether a merge carries it into one of `columns`, besides its own."""
        return self.span > 1 and any(self.column < column < self.column + self.span for column in columns)


Cells = Mapping[int, SheetCell]
"""One row, by column."""


@dataclass(slots=True)
class Sheet:
    file: str
    title: str
    """Empty for a CSV file."""
    hidden: bool = False
    rows: dict[int, dict[int, SheetCell]] = field(default_factory=dict)
    """Only the rows that hold something, from the top."""
    hidden_rows: set[int] = field(default_factory=set)
    """Those hidden by hand. What a filter hides is not among them."""
    covered: list[SheetCell] = field(default_factory=list)
    """Cells that a merge hides behind something different."""

    def source(self, row: int | None = None, column: int = 1) -> Source:
        if not self.title:
            return Source(self.file, row)
        return Source(self.file, sheet=self.title, cell=f"{get_column_letter(column)}{row}" if row else None)

    def row_doubt(self, row: int) -> CellDoubt | None:
        """A hidden row may have been meant as deleted, or only as out of the way."""
        if row not in self.hidden_rows:
            return None
        return CellDoubt(t("tables.hidden_row", row=row), t("tables.hidden_row_advice"))

    def problem(self, key: str, cell: SheetCell | None, /, **values: object) -> Problem:
        """The message `key` about one cell, whose text is its `{typed}`, or about the whole sheet."""
        if cell is None:
            return Problem(t(key, **values), self.source())
        return Problem(t(key, typed=shortened(cell.text), **values), self.source(cell.row, cell.column))


def filled(cells: Cells) -> Cells:
    """Without the slashes and dashes that close off unused cells."""
    return {column: cell for column, cell in cells.items() if cell.form in FAULTS or not is_empty(cell.text)}


def is_aside(name: str) -> bool:
    """Whether a sheet or a column is marked with # as the user's own, and so is not to be read."""
    return name.lstrip().startswith(("#", "＃"))
