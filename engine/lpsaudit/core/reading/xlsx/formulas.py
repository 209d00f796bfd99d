"""Finds the formulas that rest on a cell without a value. A spreadsheet takes such a cell for 0."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils import range_boundaries

from lpsaudit.core.reading.sheet import DOUBTS, FAULTS, Form, Sheet, SheetCell
from lpsaudit.core.values.normalizing import is_blank

_UNSOUND = FAULTS.keys() | DOUBTS.keys()
_SKIP_BLANKS = ("AVERAGE(", "MEDIAN(", "MAX(", "MIN(")
_MOST_STEPS = 500_000
_MOST_DEPTH = 50


class _UntraceableError(Exception):
    """A formula leads to a name, another file, or more cells than are worth following."""


def moved(formula: str, origin: str, target: str) -> str:
    """A formula as it reads when it is copied to another cell."""
    with suppress(TokenizerError, TranslatorError, IndexError):
        return str(Translator(f"={formula}", origin).translate_formula(target))[1:]
    return formula


class FormulaTracer:
    def __init__(self, sheet_called: Callable[[str], Sheet | None]) -> None:
        self._sheet_called = sheet_called
        self._known: dict[tuple[str, int, int], bool] = {}
        self._steps = 0

    def mark(self, sheet: Sheet) -> None:
        for cells in sheet.rows.values():
            for column, cell in cells.items():
                if cell.formula and cell.form not in _UNSOUND and not self._is_sound(sheet, cell, 0):
                    cells[column] = cell._replace(form=Form.OVER_EMPTY)

    def _is_sound(self, sheet: Sheet, cell: SheetCell, depth: int) -> bool:
        if cell.form in _UNSOUND:
            return False
        if not cell.formula or is_blank(cell.text):
            return True
        key = sheet.title, cell.row, cell.column
        if key not in self._known:
            self._known[key] = False  # the answer for a formula that leads back to itself
            try:
                groups = self._groups(cell.formula, depth)
                self._known[key] = all(self._has_values(sheet, group, depth) for group in groups)
            except (_UntraceableError, TokenizerError, ValueError, IndexError):
                self._known[key] = not cell.is_zero
        return self._known[key]

    def _groups(self, formula: str, depth: int) -> list[list[str]]:
        """The references, in groups that each need a value: AVERAGE(A1,B1) needs one, and A1+B1 two."""
        self._steps += len(formula)
        if depth > _MOST_DEPTH or self._steps > _MOST_STEPS or "INDIRECT(" in formula or "OFFSET(" in formula:
            raise _UntraceableError
        tokens = [token for token in Tokenizer(f"={formula}").items if token.type != Token.WSPACE]
        groups: list[list[str]] = []
        calls: list[tuple[str, list[str]]] = []
        for index, token in enumerate(tokens):
            if token.subtype == Token.OPEN:
                calls.append((token.value.upper(), []))
            elif token.subtype == Token.CLOSE:
                groups.append(calls.pop()[1])
            elif token.subtype == Token.RANGE:
                beside = {each.type for each in tokens[index - 1 : index + 2 : 2]}
                if calls and calls[-1][0] in _SKIP_BLANKS and beside <= {Token.FUNC, Token.SEP}:
                    calls[-1][1].append(token.value)
                else:
                    groups.append([token.value])
        return [group for group in groups if group]

    def _has_values(self, home: Sheet, references: list[str], depth: int) -> bool:
        found = [each for reference in references for each in self._cells(home, reference)]
        filled = [(sheet, cell) for sheet, cell in found if not is_blank(cell.text)]
        return bool(filled) and all(self._is_sound(sheet, cell, depth + 1) for sheet, cell in filled)

    def _cells(self, home: Sheet, reference: str) -> Iterator[tuple[Sheet, SheetCell]]:
        title, _, area = reference.rpartition("!")
        sheet = self._sheet_called(title.strip("'").replace("''", "'")) if title else home
        left, top, right, bottom = range_boundaries(area)
        if sheet is None or (top is None and ":" not in area):
            raise _UntraceableError
        rows = range(top or 1, (bottom or max(sheet.rows, default=0)) + 1)
        for row in rows if len(rows) < len(sheet.rows) else sheet.rows:
            cells = sheet.rows.get(row, {})
            self._steps += 1 + len(cells) // 10
            if self._steps > _MOST_STEPS:
                raise _UntraceableError
            if row in rows:
                yield from ((sheet, cell) for at, cell in cells.items() if (left or 1) <= at <= (right or at))
