"""An .xlsx file whose XML is changed in place.

openpyxl would write a new file from what it understands, and so drop shapes, pictures in cells and more.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from copy import deepcopy
from itertools import count

from lxml import etree
from lxml.etree import _Element as Element
from openpyxl.utils import column_index_from_string, get_column_letter

from lpsaudit.core.reading.xlsx.formulas import moved
from lpsaudit.core.reading.xlsx.package import Package, local

_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_WORKSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_CONTENT_TYPES = "[Content_Types].xml"
_NEEDS_ESCAPE = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_BEFORE_VALIDATIONS = re.compile(
    "sheetData|sheetCalcPr|sheetProtection|protectedRanges|scenarios|autoFilter|sortState|dataConsolidate"
    "|customSheetViews|mergeCells|phoneticPr|conditionalFormatting"
)
_LAST_COLUMN, _LAST_ROW = 16384, 1048576


class BookParts:
    def __init__(self, data: bytes, file: str) -> None:
        self._zip, package = zipfile.ZipFile(io.BytesIO(data)), Package(data, file)
        self._names = {name.replace("\\", "/").lower(): name for name in self._zip.namelist()}
        self._trees: dict[str, Element] = {}
        self._main = next(link.part for link in package.links("").values() if link.kind == "officeDocument")
        self._folder, name = posixpath.split(self._main)
        self._listing = self._tree(posixpath.join(self._folder, "_rels", f"{name}.rels"))
        self._links = package.links(self._main)
        self._sheets: dict[str, SheetPart] = {}
        self._plain_styles: dict[tuple[str, int | None], str] = {}

    def sheet(self, title: str) -> "SheetPart":
        if title not in self._sheets:
            entry = next(each for each in self._sheet_list() if each.get("name") == title)
            link = next(value for key, value in entry.items() if local(key) == "id")
            self._sheets[title] = SheetPart(self._tree(self._links[link].part))
        return self._sheets[title]

    def add_sheet(self, title: str) -> "SheetPart":
        """After the others, since defined names refer to sheets by their position."""
        sheets = self._sheet_list()
        first = max(int(each.get("sheetId", "0")) for each in sheets) + 1
        parts = ((n, posixpath.join(self._folder, f"worksheets/sheet{n}.xml")) for n in count(first))
        number, part = next((n, part) for n, part in parts if part.lower() not in self._names)
        link, namespace = f"rIdSheet{number}", etree.QName(sheets).namespace or ""
        _add(sheets, "sheet", name=title, sheetId=str(number)).set(f"{{{_RELATIONSHIPS}}}id", link)
        target = posixpath.relpath(part, self._folder or ".")
        _add(self._listing, "Relationship", Id=link, Type=f"{_RELATIONSHIPS}/worksheet", Target=target)
        _add(self._tree(_CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=_WORKSHEET_TYPE)
        self._names[part.lower()] = part
        self._trees[part] = etree.Element(f"{{{namespace}}}worksheet", nsmap={None: namespace})
        self._sheets[title] = SheetPart(self._trees[part])
        return self._sheets[title]

    def plain_style(self, style: str, number_format: int | None = None) -> str:
        """A style like `style`, but not struck out, and with a built-in number format if one is given."""
        part = next((link.part for link in self._links.values() if link.kind == "styles"), None)
        if part and (style, number_format) not in self._plain_styles:
            formats, fonts = (_child(self._tree(part), name) for name in ("cellXfs", "fonts"))
            new = deepcopy(formats[int(style)])
            font = deepcopy(fonts[int(new.get("fontId", "0"))])
            if font.find("{*}strike") is not None:
                etree.strip_elements(font, "{*}strike")
                new.set("fontId", _index_in(fonts, font))
            if number_format is not None:
                new.attrib.update({"numFmtId": str(number_format), "applyNumberFormat": "1"})
            self._plain_styles[style, number_format] = _index_in(formats, new)
        return self._plain_styles.get((style, number_format), style)

    def finish(self) -> bytes:
        self._ask_for_recalculation()
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as new:
            for name in self._names.values():
                tree = self._trees.get(name)
                data = self._zip.read(name) if tree is None else _xml(tree)
                new.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
        return output.getvalue()

    def _ask_for_recalculation(self) -> None:
        """Excel calculates anew what an older version saved, and rebuilds its list of formula cells."""
        for settings in self._tree(self._main).iterfind("{*}calcPr"):
            settings.set("calcId", "0")
        for link, (kind, part) in self._links.items():
            if kind == "calcChain":
                self._names.pop(part.lower(), None)
                for listing in (self._listing, self._tree(_CONTENT_TYPES)):
                    listing[:] = [
                        e for e in listing if e.get("Id") != link and e.get("PartName") != f"/{part}"
                    ]

    def _sheet_list(self) -> Element:
        return _child(self._tree(self._main), "sheets")

    def _tree(self, part: str) -> Element:
        name = self._names[part.lower()]
        if name not in self._trees:
            parser = etree.XMLParser(resolve_entities=False, remove_comments=True)
            self._trees[name] = etree.fromstring(self._zip.read(name), parser)
        return self._trees[name]


class SheetPart:
    """One worksheet. Rows and columns count from 1, and none ever moves."""

    def __init__(self, root: Element) -> None:
        self._root, self._data = root, _child(root, "sheetData")
        etree.strip_elements(root, "{*}dimension")  # optional, and about to be out of date
        self._rows: dict[int, Element] = {}
        self._cells: dict[int, dict[int, Element]] = {}
        number = 0
        for row in self._data:
            number, column = int(row.get("r", number + 1)), 0
            row.set("r", str(number))
            self._rows[number], self._cells[number] = row, {}
            for cell in row.iterfind("{*}c"):
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) if letters else column + 1
                cell.set("r", _place(number, column))
                self._cells[number][column] = cell

    def style(self, row: int, column: int) -> str:
        if (cell := self._cells.get(row, {}).get(column)) is not None:
            return cell.get("s", "0")
        return next((each.get("style", "0") for each in self._column_ranges(column)), "0")

    def put(self, row: int, column: int, value: str | float | None, style: str) -> None:
        """Text is always stored as text, never as a formula."""
        cell = self._cell(row, column)
        self._unshare_formula(cell)
        cell.clear()
        cell.attrib.update({"r": _place(row, column), "s": style})
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            text = _add(_add(cell, "is"), "t")
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
            text.text = _NEEDS_ESCAPE.sub(lambda char: f"_x{ord(char[0]):04X}_", value)
        elif value is not None:
            _add(cell, "v").text = repr(value)

    def copy(self, row: int, column: int, to_row: int) -> None:
        target, source = self._cell(to_row, column), deepcopy(self._cell(row, column))
        etree.strip_elements(source, "{*}f")
        target.attrib.update({**source.attrib, "r": _place(to_row, column)})
        target[:] = list(source)

    def unmerge(self, row: int, column: int) -> None:
        """Undoes the merge that begins at a cell."""
        for merges in self._root.findall("{*}mergeCells"):
            merges[:] = [
                each for each in merges if not each.get("ref", "").startswith(f"{_place(row, column)}:")
            ]
            merges.set("count", str(len(merges)))
            if not len(merges):
                self._root.remove(merges)

    def show_row(self, row: int, height: float | None = None) -> None:
        self._row(row).attrib.pop("hidden", "")
        if height:
            self._row(row).attrib.update({"ht": str(height), "customHeight": "1"})

    def set_column(self, column: int, width: float, style: str) -> None:
        columns = _child(self._root, "cols")
        self._data.addprevious(columns)
        for shared in list(self._column_ranges(column)):
            for low, high in (
                (int(shared.attrib["min"]), column - 1),
                (column + 1, int(shared.attrib["max"])),
            ):
                if low <= high <= _LAST_COLUMN:
                    _add(columns, "col", **{**shared.attrib, "min": str(low), "max": str(high)})
            columns.remove(shared)
        _add(
            columns, "col", min=str(column), max=str(column), width=f"{width:g}", customWidth="1", style=style
        )
        columns[:] = sorted(columns, key=lambda each: int(each.attrib["min"]))

    def add_dropdown(self, words: str, column: int, first_row: int, last_row: int = _LAST_ROW) -> None:
        """`words` are parted by commas. Other text may still be typed."""
        rules = _child(self._root, "dataValidations")
        [each for each in self._root if _BEFORE_VALIDATIONS.fullmatch(local(str(each.tag)))][-1].addnext(
            rules
        )
        area = f"{_place(first_row, column)}:{_place(last_row, column)}"
        _add(
            _add(rules, "dataValidation", type="list", allowBlank="1", sqref=area), "formula1"
        ).text = f'"{words}"'
        rules.set("count", str(len(rules)))

    def _column_ranges(self, column: int) -> Iterator[Element]:
        ranges = self._root.iterfind("{*}cols/{*}col")
        return (each for each in ranges if int(each.attrib["min"]) <= column <= int(each.attrib["max"]))

    def _row(self, row: int) -> Element:
        if row not in self._rows:
            _add_in_order(self._data, "row", self._rows, row).set("r", str(row))
            self._cells[row] = {}
        return self._rows[row]

    def _cell(self, row: int, column: int) -> Element:
        parent = self._row(row)
        if column not in self._cells[row]:
            parent.attrib.pop("spans", "")
            _add_in_order(parent, "c", self._cells[row], column).set("r", _place(row, column))
        return self._cells[row][column]

    def _unshare_formula(self, cell: Element) -> None:
        """Gives their own formulas to the cells that were filled down from this one."""
        first = cell.find("{*}f[@t='shared']")
        if first is not None and (formula := first.text):
            index = first.get("si")
            for other in self._data.iterfind("{*}row/{*}c"):
                if (shared := other.find("{*}f[@t='shared']")) is not None and shared.get("si") == index:
                    shared.clear()
                    shared.text = moved(formula, cell.attrib["r"], other.attrib["r"])


def _add(parent: Element, tag: str, /, **attributes: str) -> Element:
    return etree.SubElement(parent, f"{{{etree.QName(parent).namespace}}}{tag}", attributes)


def _child(parent: Element, tag: str) -> Element:
    """It is added if it is not there."""
    found = parent.find(f"{{*}}{tag}")
    return _add(parent, tag) if found is None else found


def _add_in_order(parent: Element, tag: str, siblings: dict[int, Element], number: int) -> Element:
    new = _add(parent, tag)
    if later := [each for each in siblings if each > number]:
        siblings[min(later)].addprevious(new)
    siblings[number] = new
    return new


def _index_in(listing: Element, entry: Element) -> str:
    """Where an equal entry is. It is added if there is none."""
    wanted = etree.tostring(entry, method="c14n", exclusive=True)
    for index, each in enumerate(listing):
        if etree.tostring(each, method="c14n", exclusive=True) == wanted:
            return str(index)
    listing.append(entry)
    listing.set("count", str(len(listing)))
    return str(len(listing) - 1)


def _place(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


def _xml(tree: Element) -> bytes:
    return etree.tostring(tree, xml_declaration=True, encoding="UTF-8", standalone=True)
