"""Drop-down lists. They live on a hidden sheet: a list written into a rule may have only 255 letters."""

import itertools
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from lpsaudit.core.i18n import pick, t
from lpsaudit.core.writing.sheets import SheetWriter
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.schema import Field, TableSchema

_IDS_OFFERED = 400
_LONGEST_PROMPT = 255


class IdLocation(NamedTuple):
    """Where a table's ids are: down column A or, for a single record, in one cell of column B."""

    table: TableSchema
    sheet: SheetWriter
    rows_above: int


class Dropdowns:
    def __init__(self, lists: SheetWriter, locations: Mapping[str, IdLocation]) -> None:
        self._lists, self._locations = lists, locations
        self._sources: dict[object, str] = {}
        self._free_columns = itertools.count()
        lists.worksheet.hide()

    def add(self, sheet: SheetWriter, field: Field, column: int, first_row: int, last_row: int) -> None:
        """The drop-down only warns of other text: the notation takes far more than any list can offer."""
        source = self._ids(field) if field.kind == "reference" else self._words(offered_words(field))
        if source is not None:
            rule = {
                "validate": "list",
                "source": f"={source}",
                "show_error": not field.many,
                "error_type": "warning",
                "error_message": t("workbook.off_the_list")[:_LONGEST_PROMPT],
            }
            sheet.worksheet.data_validation(first_row, column, last_row, column, rule)

    def _words(self, words: tuple[str, ...]) -> str | None:
        if words and words not in self._sources:
            column = next(self._free_columns)
            for row, word in enumerate(words):
                self._lists.put(row, column, word)
            letter = xl_col_to_name(column)
            self._sources[words] = f"{self._lists.prefix}${letter}$1:${letter}${len(words)}"
        return self._sources.get(words)

    def _ids(self, field: Field) -> str | None:
        locations = [location for name, location in self._locations.items() if name in field.targets]
        extra = (format_field(field, None),) if field.none_word else ()
        key = (field.targets, extra)
        if locations and key not in self._sources:
            self._sources[key] = self._joined_ids(locations, extra)
        return self._sources.get(key)

    def _joined_ids(self, locations: Sequence[IdLocation], extra: tuple[str, ...]) -> str:
        """Write formulas that list the ids of several sheets as they are typed, one sheet after another.

        One column holds how many ids come before each sheet's, and the next the ids. Whole columns are
        referred to, so that inserting and deleting rows breaks nothing.
        """
        starts, ids = (xl_col_to_name(next(self._free_columns)) for _ in range(2))
        formulas = [(f'"{word}"', "1") for word in extra]
        for location in locations:
            formulas.append(_id_and_count(location, f"ROW()-${starts}${len(formulas) + 1}"))
        self._lists.worksheet.write_number(f"{starts}1", 0)
        for row, (_, count) in enumerate(formulas, 1):
            self._put_formula(f"{starts}{row + 1}", f"={starts}{row}+{count}")
        total = f"${starts}${len(formulas) + 1}"
        choices = ",".join(formula for formula, _ in formulas)
        for row in range(1, _IDS_OFFERED + 1):
            self._put_formula(f"{ids}{row}", f'=CHOOSE(MATCH(ROW()-1,${starts}$1:{total},1),{choices},"")')
        prefix = self._lists.prefix
        return f"OFFSET({prefix}${ids}$1,0,0,MAX(1,{prefix}{total}),1)"

    def _put_formula(self, cell: str, formula: str) -> None:
        # With a stored result, even the default 0, some programs would not calculate it on opening.
        self._lists.worksheet.write_formula(cell, formula, None, "")


def _id_and_count(location: IdLocation, position: str) -> tuple[str, str]:
    """The formulas for a table's id at `position`, and for how many ids it has."""
    above = location.rows_above
    if location.table.single:
        cell = f"{location.sheet.prefix}$B${above + 1}"
        return f'IF({cell}="","{location.table.name}",{cell})', "1"
    column = f"{location.sheet.prefix}$A:$A"
    return f'INDEX({column},{position}+{above})&""', f"MAX(0,COUNTA({column})-{above})"


def offered_words(field: Field) -> tuple[str, ...]:
    if field.kind == "boolean":
        return format_field(field, True), format_field(field, False)
    if field.notation == "grade" and field.range:
        return tuple(format_field(field, Fraction(grade)) for grade in range(1, int(field.range[1]) + 1))
    return (*map(pick, field.choices.values()), *field.sets)
