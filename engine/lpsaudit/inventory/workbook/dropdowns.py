"""Drop-down lists. They live on a hidden sheet: a list written into a rule may have only 255 letters."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from lpsaudit.core.i18n import pick, t
from lpsaudit.core.writing.sheets import put
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.schema import Field, TableSchema

_IDS_OFFERED = 400
_LONGEST_PROMPT = 255


class IdPlace(NamedTuple):
    """Where a table's ids are: in column A under the header `row`, or for a record in `row` of column B."""

    table: TableSchema
    title: str
    row: int


class Dropdowns:
    def __init__(self, sheet: Worksheet, places: Mapping[str, IdPlace]) -> None:
        self._sheet, self._places = sheet, places
        self._lists: dict[object, str] = {}
        self._columns = 0

    def rule(self, field: Field) -> DataValidation | None:
        """It only warns: the notation takes far more than any list can offer."""
        source = self._ids(field) if field.kind == "reference" else self._words(_offered(field))
        if source is None:
            return None
        return DataValidation(
            type="list",
            formula1=source,
            allow_blank=True,
            showErrorMessage=not field.many,
            errorStyle="warning",
            error=t("workbook.off_the_list")[:_LONGEST_PROMPT],
        )

    def _words(self, words: tuple[str, ...]) -> str | None:
        if words and words not in self._lists:
            column = self._new_column()
            for row, word in enumerate(words, 1):
                put(self._sheet, row, self._columns, word)
            self._lists[words] = f"{self._prefix}${column}$1:${column}${len(words)}"
        return self._lists.get(words)

    def _ids(self, field: Field) -> str | None:
        places = [place for name, place in self._places.items() if name in field.targets]
        extra = (format_field(field, None),) if field.none_word else ()
        key = (field.targets, extra)
        if places and key not in self._lists:
            self._lists[key] = self._stack(places, extra)
        return self._lists.get(key)

    def _stack(self, places: Sequence[IdPlace], extra: tuple[str, ...]) -> str:
        """Formulas that list the ids of several sheets as they are typed, one sheet after another.

        One column holds how many ids come before each sheet's, and the next the ids. Whole columns are
        referred to, so that inserting and deleting rows breaks nothing.
        """
        starts = self._new_column()
        pieces = [(f'"{word}"', "1") for word in extra]
        for place in places:
            pieces.append(_piece(place, f"ROW()-${starts}${len(pieces) + 1}"))
        self._sheet[f"{starts}1"] = 0
        for row, (_, count) in enumerate(pieces, 1):
            self._sheet[f"{starts}{row + 1}"] = f"={starts}{row}+{count}"
        ids, total = self._new_column(), f"${starts}${len(pieces) + 1}"
        choices = ",".join(formula for formula, _ in pieces)
        for row in range(1, _IDS_OFFERED + 1):
            self._sheet[f"{ids}{row}"] = f'=CHOOSE(MATCH(ROW()-1,${starts}$1:{total},1),{choices},"")'
        return f"OFFSET({self._prefix}${ids}$1,0,0,MAX(1,{self._prefix}{total}),1)"

    def _new_column(self) -> str:
        self._columns += 1
        return get_column_letter(self._columns)

    @property
    def _prefix(self) -> str:
        return f"{quote_sheetname(self._sheet.title)}!"


def _piece(place: IdPlace, position: str) -> tuple[str, str]:
    """The formulas for a table's id at `position`, and for how many ids it has."""
    sheet = quote_sheetname(place.title)
    if place.table.single:
        cell = f"{sheet}!$B${place.row}"
        return f'IF({cell}="","{place.table.name}",{cell})', "1"
    column = f"{sheet}!$A:$A"
    return f'INDEX({column},{position}+{place.row})&""', f"MAX(0,COUNTA({column})-{place.row})"


def _offered(field: Field) -> tuple[str, ...]:
    if field.kind == "boolean":
        return format_field(field, True), format_field(field, False)
    if field.notation == "grade" and field.range:
        return tuple(format_field(field, Fraction(grade)) for grade in range(1, int(field.range[1]) + 1))
    return (*map(pick, field.choices.values()), *field.sets)
