"""An .xlsx file as sheets of text cells.

openpyxl's own reader will not do. It gives a formula or its value but never both, makes an
object for every cell under a merge of any size, and fails on styles that WPS writes.
"""

import datetime
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from openpyxl.utils import column_index_from_string

from lpsaudit.core.errors import InputError, Source, refusal
from lpsaudit.core.reading.limits import CHARACTERS_PER_NODE, MAX_NODES
from lpsaudit.core.reading.sheet import Form, Sheet, SheetCell
from lpsaudit.core.reading.xlsx.filters import hidden_by
from lpsaudit.core.reading.xlsx.formulas import FormulaTracer, moved
from lpsaudit.core.reading.xlsx.number_formats import BUILTIN, shown_number, shown_text
from lpsaudit.core.reading.xlsx.package import Package, is_on, local

MAX_COLUMNS = 200
MAX_SHEETS = 200

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_WPS_PICTURE = re.compile(r"=?(?:_xlfn\.)?DISPIMG\(", re.IGNORECASE)
_RANGE = re.compile(r"([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ParseError, LookupError, ValueError)


class Book(NamedTuple):
    sheets: list[Sheet]
    names: dict[str, str]
    """The defined names, and what each stands for."""
    titles: list[str]
    """Of all sheets, wanted or not."""


class _Run(NamedTuple):
    text: str
    struck: bool | None = None
    """None if it has the font of its cell."""


class _CellFormat(NamedTuple):
    code: str = "General"
    struck: bool = False


def read_book(data: bytes, file: str, wanted: Callable[[str], bool]) -> Book:
    """The sheets whose titles are `wanted`."""
    try:
        return _WorkbookReader(Package(data, file), file).book(wanted)
    except _DAMAGE as error:
        raise refusal("tables.damaged", Source(file)) from error


class _WorkbookReader:
    def __init__(self, package: Package, file: str) -> None:
        self._package, self._file = package, file
        main = next((link.part for link in package.links("").values() if link.kind == "officeDocument"), "")
        if not main.endswith(".xml") or local((root := package.tree(main)).tag) != "workbook":
            raise refusal("tables.other_format", Source(file))
        self._root = root
        self._links = package.links(main)
        parts = {link.kind: link.part for link in self._links.values() if link.part in package}
        self._strings = _strings(package, parts["sharedStrings"]) if "sharedStrings" in parts else []
        self._styles = _styles(package.tree(parts["styles"])) if "styles" in parts else {}
        from_1904 = is_on(self._setting("workbookPr", "date1904"))
        self._epoch = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
        # Programs that cannot calculate store 0 for every formula, and ask Excel to put that right.
        self._zero_is_placeholder = is_on(self._setting("calcPr", "fullCalcOnLoad"))
        self._stale = self._setting("calcPr", "calcMode") == "manual" and not is_on(
            self._setting("calcPr", "calcOnSave") or "1"
        )
        self._cells = 0
        self._parts: dict[str, str] = {}
        self._sheets: dict[str, Sheet | None] = {}
        self._shared_formulas: dict[str | None, tuple[str, str]] = {}
        self._hides_zeros = False

    def book(self, wanted: Callable[[str], bool]) -> Book:
        entries = self._root.findall("{*}sheets/{*}sheet")
        if len(entries) > MAX_SHEETS:
            raise refusal("tables.too_many_sheets", Source(self._file), limit=MAX_SHEETS)
        sheets = []
        for entry in entries:
            attributes = {local(key): value for key, value in entry.items()}
            link = self._links[attributes["id"]]
            self._parts[attributes["name"]] = link.part
            if link.kind == "worksheet" and wanted(attributes["name"]):
                sheets.append(
                    Sheet(self._file, attributes["name"], attributes.get("state", "visible") != "visible")
                )
                self._fill(sheets[-1], link.part)
        self._sheets = {sheet.title: sheet for sheet in sheets}
        tracer = FormulaTracer(self._sheet_called)
        for sheet in sheets:
            tracer.mark(sheet)
        names = self._root.iterfind("{*}definedNames/{*}definedName")
        return Book(sheets, {name.attrib["name"]: name.text or "" for name in names}, list(self._parts))

    def _sheet_called(self, title: str) -> Sheet | None:
        """A sheet that only a formula leads to is the user's own, so nothing in it refuses the file."""
        if title not in self._sheets:
            self._sheets[title] = None
            with suppress(InputError, *_DAMAGE):
                sheet = Sheet(self._file, title)
                self._fill(sheet, self._parts[title])
                self._sheets[title] = sheet
        return self._sheets[title]

    def _setting(self, element: str, name: str) -> str | None:
        found = self._root.find(f"{{*}}{element}")
        return None if found is None else found.get(name)

    def _fill(self, sheet: Sheet, part: str) -> None:
        number, merges, filters = 0, [], self._table_filters(part)
        self._hides_zeros = False
        for name, element in self._package.elements(part):
            if name == "row":
                number = int(element.get("r", number + 1))
                self._add_row(sheet, number, element)
                element.clear()
            elif name == "mergeCell":
                self._count(sheet, 1)
                merges.append(element.attrib["ref"])
            elif name == "sheetView":
                self._hides_zeros = not is_on(element.get("showZeros", "1"))
            elif name == "worksheet":  # a filter further down belongs to a custom view
                filters += element.findall("{*}autoFilter")
        for auto_filter in filters:
            sheet.hidden_rows -= hidden_by(auto_filter, sheet)
        numbers = sorted(sheet.rows)
        sheet.rows = {number: sheet.rows[number] for number in numbers}
        for merge in merges:
            if corners := _RANGE.fullmatch(merge):
                top, bottom = int(corners[2]), int(corners[4])
                left, right = column_index_from_string(corners[1]), column_index_from_string(corners[3])
                rows = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
                self._merge(sheet, top, rows, range(left, right + 1))

    def _table_filters(self, part: str) -> list[Element]:
        with suppress(InputError, *_DAMAGE):  # without them, their hidden rows are merely in doubt
            tables = [link.part for link in self._package.links(part).values() if link.kind == "table"]
            return [each for table in tables for each in self._package.tree(table).findall("{*}autoFilter")]
        return []

    def _add_row(self, sheet: Sheet, number: int, row: Element) -> None:
        column = 0
        for element in row:
            place = element.get("r")
            column = column_index_from_string(place.rstrip("0123456789")) if place else column + 1
            if not len(element):
                continue
            cell = self._cell(element, number, column)
            self._count(sheet, bool(cell.text) + len(cell.text) // CHARACTERS_PER_NODE)
            if not cell.text.strip() and cell.form is Form.PLAIN:
                continue
            if column > MAX_COLUMNS:
                raise refusal("tables.too_many_columns", sheet.source(), limit=MAX_COLUMNS)
            sheet.rows.setdefault(number, {})[column] = cell
        if is_on(row.get("hidden")) or row.get("ht") in ("0", "0.0"):
            sheet.hidden_rows.add(number)

    def _cell(self, element: Element, row: int, column: int) -> SheetCell:
        children = {local(child.tag): child for child in element}
        kind, stored = element.get("t", "n"), children["v"].text or "" if "v" in children else ""
        formula = self._formula(children["f"], element.get("r", "A1")) if "f" in children else ""
        # Excel stores a picture as an error with "value metadata"; WPS stores a formula.
        if (kind == "e" and element.get("vm")) or _WPS_PICTURE.match(formula):
            return SheetCell(stored or f"={formula}", Form.PICTURE, row, column)
        if "f" in children and not self._is_computed(kind, stored if "v" in children else None):
            return SheetCell(f"={formula}", Form.UNCOMPUTED, row, column)
        style = self._styles.get(element.get("s", "0"), _CellFormat())
        if "is" in children or (stored and kind in ("s", "str")):
            runs = _runs(children["is"]) if "is" in children else self._stored_runs(kind, stored)
            text, form = shown_text("".join(run.text for run in runs), style.code)
        else:
            text, form = self._value(kind, stored, style.code) if stored else ("", Form.PLAIN)
            runs = [_Run(text)]
        is_zero = kind == "n" and bool(stored) and float(stored) == 0
        cell = SheetCell(text, form, row, column, formula=formula, is_zero=is_zero)
        if _WPS_PICTURE.match(text):
            return cell._replace(form=Form.PICTURE)
        kept = [run for run in runs if not (style.struck if run.struck is None else run.struck)]
        if any(run.text.strip() and run not in kept for run in runs):
            return cell._replace(form=Form.STRUCK_OUT, unstruck="".join(run.text for run in kept).strip())
        return cell._replace(form=Form.ODD_FORMAT) if is_zero and self._hides_zeros else cell

    def _stored_runs(self, kind: str, stored: str) -> list[_Run]:
        return self._strings[int(stored)] if kind == "s" else [_Run(_unescaped(stored))]

    def _formula(self, element: Element, place: str) -> str:
        """A formula that was filled down is stored once, in its first cell."""
        if element.get("t") != "shared":
            return element.text or ""
        if element.text:
            self._shared_formulas[element.get("si")] = element.text, place
        formula, origin = self._shared_formulas.get(element.get("si"), ("", place))
        return moved(formula, origin, place)

    def _is_computed(self, kind: str, stored: str | None) -> bool:
        if stored is None or self._stale:
            return False
        return kind == "str" or not (stored == "" or (stored == "0" and self._zero_is_placeholder))

    def _value(self, kind: str, stored: str, code: str) -> tuple[str, Form]:
        match kind:
            case "b":
                return "TRUE" if is_on(stored) else "FALSE", Form.PLAIN
            case "e":
                return stored, Form.ERROR_CELL
            case "d":
                return stored.partition("T")[0], Form.DATE
        return shown_number(stored, code, self._epoch)

    def _merge(self, sheet: Sheet, top: int, rows: list[int], columns: range) -> None:
        """Fill the merged cell down, but only into rows that hold something of their own."""
        shown = sheet.rows.get(top, {}).get(columns[0])
        weight = 1 + len(shown.text if shown else "") // CHARACTERS_PER_NODE
        for cells in map(sheet.rows.__getitem__, rows):
            self._count(sheet, weight + min(len(columns), MAX_COLUMNS) // 10)
            under = [cells.pop(column) for column in columns[:MAX_COLUMNS] if column in cells]
            sheet.covered += [cell for cell in under if not shown or cell.text != shown.text]
            if shown:
                cells[columns[0]] = shown._replace(span=len(columns))

    def _count(self, sheet: Sheet, cells: int) -> None:
        self._cells += cells
        if self._cells > MAX_NODES:
            raise refusal("tables.too_many_cells", sheet.source(), limit=MAX_NODES)


def _strings(package: Package, part: str) -> list[list[_Run]]:
    strings = []
    for name, element in package.elements(part):
        if name == "si":
            strings.append(_runs(element))
            element.clear()
    return strings


def _runs(element: Element) -> list[_Run]:
    """The runs of a text, without its phonetic guide. A raised 3 is kept raised, or 10³ would read as 103."""
    runs = []
    for child in element:
        if local(child.tag) == "t":
            runs.append(_Run(_unescaped(child.text or "")))
        elif local(child.tag) == "r":
            text, font = _unescaped(child.findtext("{*}t", "")), child.find("{*}rPr")
            raised = child.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            text = text.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")) if raised else text
            runs.append(_Run(text, None if font is None else _is_struck(font)))
    return runs


def _is_struck(font: Element) -> bool:
    return any(is_on(strike.get("val", "1")) for strike in font.iterfind("{*}strike"))


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _styles(root: Element) -> dict[str, _CellFormat]:
    codes = {str(number): code for number, code in BUILTIN.items()}
    for own in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[own.attrib["numFmtId"]] = own.get("formatCode", "")
    struck = {str(index) for index, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {
        str(index): _CellFormat(
            codes.get(style.get("numFmtId", "0"), "General"), style.get("fontId") in struck
        )
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    }
