"""New workbooks in the house style: text that stays text, legal titles, row heights and A4 pages."""

import datetime
import io
import math
import re
from collections.abc import Iterable
from typing import Any

import xlsxwriter

from lpsaudit.core.writing.archives import FIXED_TIME, without_timestamps
from lpsaudit.core.writing.widths import text_width

CellValue = str | int | float | datetime.date | None
Style = dict[str, object]
"""XlsxWriter's format properties. Vary one of those below with `|`."""

_PLAIN: Style = {"font_name": "Microsoft YaHei", "font_size": 10, "valign": "vcenter"}
TITLE = _PLAIN | {"font_size": 13, "bold": True, "font_color": "#1F4E8C"}
REMARK = _PLAIN | {"font_size": 9, "font_color": "#66707C"}
BODY = _PLAIN | {"border": 1, "border_color": "#AAB2BC", "align": "left", "text_wrap": True}
HEADER = BODY | {"bold": True, "bg_color": "#DDE2E8", "align": "center"}
HINT = BODY | {"font_size": 9, "font_color": "#566070", "bg_color": "#F3F5F8"}
LINK = BODY | {"underline": 1, "font_color": "#1F4E8C"}
TEXT_FORMAT, DATE_FORMAT = "@", "yyyy-mm-dd"

_LONGEST_TITLE = 31
_LETTER_PIXELS = 7
_LINE_POINTS = 15
_TALLEST_ROW = 409
_A4 = 9
_PORTRAIT_WIDTH, _LANDSCAPE_WIDTH = 115, 200
"""The letters that fit across A4 before the print gets too small to read."""

_BANNED_IN_TITLE = re.compile("[][\\\\/*?:：\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_SPECIAL_IN_LINK = re.compile(r'[][%# "<>^`{}]')


class WorkbookWriter:
    """Works in memory, so that a station's data never reaches a temporary file."""

    def __init__(self) -> None:
        self._file = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self.workbook.set_properties({"author": "lpsaudit", "created": FIXED_TIME})
        self._formats: dict[frozenset[object], Any] = {}

    def add_sheet(self, wanted: str) -> "SheetWriter":
        """A new sheet whose title is as near to `wanted` as Excel allows, and unlike every other."""
        stem = _BANNED_IN_TITLE.sub("-", wanted)[:_LONGEST_TITLE].strip("' ") or "-"
        # Excel keeps "History" for itself.
        taken = {"history", *(sheet.get_name().lower() for sheet in self.workbook.worksheets())}
        title, count = stem, 1
        while title.lower() in taken:
            count += 1
            title = f"{stem[: _LONGEST_TITLE - len(str(count)) - 3]} ({count})"
        return SheetWriter(self, title)

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(style)
        return self._formats[key]

    def finish(self) -> bytes:
        self.workbook.close()
        return without_timestamps(self._file)


class SheetWriter:
    """Rows and columns count from 0, as they do for `worksheet`, which is XlsxWriter's own."""

    def __init__(self, book: WorkbookWriter, title: str) -> None:
        self._book, self.title = book, title
        self._widths: dict[int, float] = {}
        self.worksheet = book.workbook.add_worksheet(title)
        # Excel would flag an id such as 001, and offer to convert it to a number.
        self.worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    @property
    def prefix(self) -> str:
        """What stands before a cell of this sheet in a formula."""
        escaped = self.title.replace("'", "''")
        return f"'{escaped}'!"

    def put(self, row: int, column: int, value: CellValue, style: Style = BODY, span: int = 1) -> None:
        """Write one cell, merged across `span` columns. Text stays text: `=1+1`, `#N/A`, `001`."""
        if span > 1:
            self.worksheet.merge_range(row, column, row, column + span - 1, "", self._book.format(style))
        if isinstance(value, str) and value:
            if value.startswith(("=", "+", "-", "@")):
                style = style | {"quote_prefix": True}  # or editing the cell would make a formula of it
            self.worksheet.write_string(
                row, column, _SURROGATE.sub("\ufffd", value), self._book.format(style)
            )
        elif isinstance(value, datetime.date):
            self.worksheet.write_datetime(
                row, column, value, self._book.format(style | {"num_format": DATE_FORMAT})
            )
        else:
            self.worksheet.write(row, column, value, self._book.format(style))

    def put_link(self, row: int, column: int, text: str, target: "SheetWriter | str") -> None:
        """A link to another sheet, or to a file by its path from the workbook's folder."""
        if isinstance(target, SheetWriter):
            url = f"internal:{target.prefix}A1"
        else:
            # Not urllib's quote: Excel does not find a file whose Chinese name is percent-encoded.
            path = _SPECIAL_IN_LINK.sub(lambda sign: f"%{ord(sign[0]):02X}", _SURROGATE.sub("\ufffd", target))
            url = f"external:{path}"
        self.worksheet.write_url(row, column, url)
        self.put(row, column, text, LINK)

    def set_column(self, column: int, width: float, style: Style | None = None) -> None:
        """`width` is in letters. `style` is for the cells that nothing is put into."""
        self._widths[column] = width
        cell_format = self._book.format(style) if style else None
        self.worksheet.set_column_pixels(column, column, round(width * _LETTER_PIXELS), cell_format)

    def set_widths(self, widths: Iterable[float]) -> None:
        for column, width in enumerate(widths):
            self.set_column(column, width)

    def fit_height(self, row: int, values: Iterable[CellValue], least: float = 21) -> None:
        """Make room for the row's `values` as they wrap. WPS and phones do not do so themselves."""
        counts = [1]
        for column, value in enumerate(values):
            if isinstance(value, str):
                room = max(1, self._widths[column] - 2)
                counts.append(sum(math.ceil(text_width(line) / room) or 1 for line in value.splitlines()))
        self.worksheet.set_row(row, min(_TALLEST_ROW, max(least, max(counts) * _LINE_POINTS + 6)))

    def print_on_a4(self, header_row: int | None = None, *, one_page_wide: bool = False) -> None:
        """Call once the widths are set. The header row and the first column repeat on every page."""
        width = sum(self._widths.values())
        self.worksheet.set_paper(_A4)
        if width > _PORTRAIT_WIDTH:
            self.worksheet.set_landscape()
        self.worksheet.fit_to_pages(1 if one_page_wide else math.ceil(width / _LANDSCAPE_WIDTH), 0)
        self.worksheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.7)
        self.worksheet.set_footer("&C&A    &P / &N", {"margin": 0.35})
        if header_row is not None:
            self.worksheet.repeat_rows(header_row)
            self.worksheet.repeat_columns(0)
