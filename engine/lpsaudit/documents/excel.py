"""A table of an outline as a worksheet."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment

from lpsaudit.core.writing import sheets
from lpsaudit.core.writing.widths import text_width
from lpsaudit.documents.model import INKS, Cell, Table, Text, lines_of

_CENTRED = Alignment("center", "center", wrap_text=True)
_WRAPPED = Alignment(vertical="center", wrap_text=True)


def add_table_sheet(
    book: Workbook, title: str, heading: str, remarks: Sequence[str | Text], table: Table
) -> None:
    """The columns' shares are taken as their widths. A table without rows leaves the remarks alone."""
    sheet = sheets.add_sheet(book, title)
    widths = [column.share for column in table.columns]
    sheets.set_widths(sheet, widths)
    sheets.put(sheet, 1, 1, heading, sheets.TITLE)
    sheet.row_dimensions[1].height = 28
    for row, remark in enumerate(lines_of(remarks), 2):
        sheets.put(sheet, row, 1, remark.text, sheets.REMARK).alignment = _WRAPPED
        if remark.tone:
            sheets.stress(sheet, row, 1, INKS[remark.tone])
        sheet.merge_cells(start_row=row, start_column=1, end_row=row, end_column=len(widths))
        sheet.row_dimensions[row].height = 16 * (1 + text_width(remark.text) // sum(widths))
    top = len(remarks) + 2
    if table.rows:
        lines = [
            [each.heading for each in table.columns],
            *(list(map(_text, row.cells)) for row in table.rows),
        ]
        for row, line in enumerate(lines, top):
            for index, (column, text) in enumerate(zip(table.columns, line, strict=True), 1):
                cell = sheets.put(
                    sheet, row, index, text or None, sheets.HEADER if row == top else sheets.BODY
                )
                if column.centred:
                    cell.alignment = _CENTRED
            sheets.fit_height(sheet, row, line)
        sheet.freeze_panes = f"A{top + 1}"
    sheets.print_on_a4(sheet, top if table.rows else None)
    sheet.page_setup.fitToWidth = 1  # a row cut across two pages cannot be worked from


def _text(cell: Cell) -> str:
    return "\n".join(line.text for line in lines_of(cell))
