"""The house style for workbooks: text that stays text, legal titles, widths, A4 pages, fixed bytes."""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from lpsaudit.core.writing.archives import TIMELESS, repacked
from lpsaudit.core.writing.widths import fitting_width as fitting_width
from lpsaudit.core.writing.widths import text_width

Value = str | int | float | datetime.date | None

TITLE, REMARK = "lps title", "lps remark"
HEADER, BODY, HINT, LINK = "lps header", "lps body", "lps hint", "lps link"
"""The named styles of every `new_workbook`. TITLE and REMARK run on across the page; the rest are ruled."""
TEXT_FORMAT, DATE_FORMAT = "@", "yyyy-mm-dd"

_FONT = "Microsoft YaHei"
_LINE_POINTS = 15
_TALLEST_ROW = 409
_LONGEST_TITLE = 31
_PAGE_WIDTHS = {"portrait": 115, "landscape": 200}
"""The column widths that fit across A4 before the print gets too small to read."""

# XML cannot hold these characters, so the format spells them _x001B_; text that looks so is escaped too.
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_BANNED_IN_TITLE = re.compile("[][\\\\/*?:：\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_NO_GREEN_CORNERS = (
    b'<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>'
)


def new_workbook() -> Workbook:
    """A workbook with the house styles and no sheet."""
    book = Workbook()
    book.remove(book.worksheets[0])
    rule = Side("thin", color="AAB2BC")
    box = Border(rule, rule, rule, rule)
    left = Alignment("left", "center", wrap_text=True)
    centred = Alignment("center", "center", wrap_text=True)
    for style in (
        NamedStyle(TITLE, Font(_FONT, 13, b=True, color="1F4E8C"), alignment=Alignment(vertical="center")),
        NamedStyle(REMARK, Font(_FONT, 9, color="66707C"), alignment=Alignment(vertical="center")),
        NamedStyle(HINT, Font(_FONT, 9, color="566070"), fill("F3F5F8"), box, left),
        NamedStyle(HEADER, Font(_FONT, 10, b=True), fill("DDE2E8"), box, centred),
        NamedStyle(BODY, Font(_FONT, 10), border=box, alignment=left),
        NamedStyle(LINK, Font(_FONT, 10, u="single", color="1F4E8C"), border=box, alignment=left),
    ):
        book.add_named_style(style)
    return book


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=colour)


def add_sheet(book: Workbook, wanted: str) -> Worksheet:
    """A new sheet whose title is as near to `wanted` as Excel allows, and unlike every other."""
    stem = _BANNED_IN_TITLE.sub("-", wanted)[:_LONGEST_TITLE].strip("' ") or "-"
    taken = {"history", *(name.lower() for name in book.sheetnames)}  # Excel keeps "History" for itself
    title, count = stem, 1
    while title.lower() in taken:
        count += 1
        title = f"{stem[: _LONGEST_TITLE - len(str(count)) - 3]} ({count})"
    sheet: Worksheet = book.create_sheet(title)
    return sheet


def put(sheet: Worksheet, row: int, column: int, value: Value, style: str = BODY) -> Cell:
    """Write one cell. Text stays text, whatever it looks like: `=1+1`, `#N/A`, `001`."""
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)  # nothing is written under a merged cell
    cell.style = style
    if isinstance(value, str):
        cell.value = _NEEDS_ESCAPE.sub(lambda char: f"_x{ord(char[0]):04X}_", value)
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # or editing the cell would make a formula of it
    elif value is not None:
        cell.value = value
        if isinstance(value, datetime.date):
            cell.number_format = DATE_FORMAT
    return cell


def stress(sheet: Worksheet, row: int, column: int, colour: str) -> None:
    """Set a cell in bold, and in the colour `RRGGBB`."""
    sheet.cell(row, column).font = Font(_FONT, 10, b=True, color=colour)


def put_table(sheet: Worksheet, top: int, headers: Sequence[str], rows: Iterable[Sequence[Value]]) -> None:
    """A ruled table with its header frozen in row `top`, and columns and rows that fit what they hold."""
    lines = [headers, *rows]
    set_widths(sheet, [fitting_width(column) for column in zip(*lines, strict=True)])
    for row, line in enumerate(lines, top):
        for column, value in enumerate(line, 1):
            put(sheet, row, column, value, HEADER if row == top else BODY)
        fit_height(sheet, row, line)
    sheet.freeze_panes = f"A{top + 1}"


def set_widths(sheet: Worksheet, widths: Iterable[float]) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width


def fit_height(sheet: Worksheet, row: int, values: Iterable[Value], least: float = 21) -> None:
    """Make room for the row's `values` as they wrap. WPS and phones do not work that out for themselves."""
    counts = [1]
    for column, value in enumerate(values, 1):
        if isinstance(value, str):
            room = max(1, sheet.column_dimensions[get_column_letter(column)].width - 2)
            counts.append(sum(math.ceil(text_width(line) / room) or 1 for line in value.splitlines()))
    sheet.row_dimensions[row].height = min(_TALLEST_ROW, max(least, max(counts) * _LINE_POINTS + 6))


def print_on_a4(sheet: Worksheet, header_row: int | None = None) -> None:
    """Call once the widths are set. The header row and the first column repeat on every page."""
    width = sum(column.width for column in sheet.column_dimensions.values())
    wide = width > _PAGE_WIDTHS["portrait"]
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize = int(sheet.PAPERSIZE_A4)
    sheet.page_setup.orientation = "landscape" if wide else "portrait"
    sheet.page_setup.fitToWidth = math.ceil(width / _PAGE_WIDTHS["landscape"])
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins = PageMargins(left=0.5, right=0.5, top=0.6, bottom=0.7, header=0.3, footer=0.35)
    assert sheet.oddFooter is not None
    sheet.oddFooter.center.text = "&A    &P / &N"
    if header_row:
        sheet.print_title_rows = f"{header_row}:{header_row}"
        sheet.print_title_cols = "A:A"


def workbook_bytes(book: Workbook) -> bytes:
    book.properties.creator = "lpsaudit"
    book.properties.created = book.properties.modified = TIMELESS
    written = io.BytesIO()
    _MemoryWriter(book, zipfile.ZipFile(written, "w")).save()
    return repacked(written, _without_green_corners)


class _MemoryWriter(ExcelWriter):
    """openpyxl passes each sheet through a temporary file, where a station's data has no business."""

    _archive: zipfile.ZipFile

    def write_worksheet(self, ws: Any) -> None:
        ws._drawing = SpreadsheetDrawing()
        ws._drawing.charts, ws._drawing.images = ws._charts, ws._images
        writer: Any = WorksheetWriter(ws, io.BytesIO())
        writer.write()
        ws._rels = writer._rels
        self._archive.writestr(ws.path[1:], writer.read())
        self.manifest.append(ws)


def _without_green_corners(part: bytes) -> bytes:
    """Excel flags an id such as 001 and offers to "convert" it. openpyxl has no way to switch that off."""
    if not part.endswith(b"</worksheet>"):
        return part
    later = re.search(rb"<(?:drawing|legacyDrawing|tableParts)\b|</worksheet>", part)
    assert later
    return part[: later.start()] + _NO_GREEN_CORNERS + part[later.start() :]
