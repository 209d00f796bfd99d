"""A document as an Excel workbook, with a sheet for each section."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from lpsaudit.core.i18n import t
from lpsaudit.core.writing import sheets
from lpsaudit.core.writing.widths import text_width
from lpsaudit.documents.model import (
    INKS,
    Block,
    Callout,
    Cell,
    Document,
    ListItem,
    Particulars,
    Section,
    Table,
    Text,
    cell_text,
    labelled,
    lines_of,
)

_CENTRED = Alignment("center", "center", wrap_text=True)
_WRAPPED = Alignment(vertical="center", wrap_text=True)
_WIDTH_WITHOUT_TABLE = 100


def excel_bytes(document: Document) -> bytes:
    """Each sheet is headed by the running head. What is outside any section goes at the top of the first.

    A sheet's first table sets the widths of its columns. Plots and signatures are left out.
    """
    book = sheets.new_workbook()
    opening = [block for block in document.blocks if not isinstance(block, Section)]
    sections = [block for block in document.blocks if isinstance(block, Section)]
    first, *others = sections or [Section(document.title, [])]
    for section in (replace(first, blocks=[*opening, *first.blocks]), *others):
        _add_sheet(book, section, document.running_head)
    return sheets.workbook_bytes(book)


def add_table_sheet(
    book: Workbook, title: str, heading: str, remarks: Sequence[str | Text], table: Table
) -> None:
    _add_sheet(book, Section(title, [*lines_of(remarks), table]), heading)


def _add_sheet(book: Workbook, section: Section, heading: str) -> None:
    sheet = sheets.add_sheet(book, section.title)
    parts = list(_lines_and_tables(section.blocks))
    tables = [part for part in parts if isinstance(part, Table)]
    widths = [column.share for column in tables[0].columns] if tables else [_WIDTH_WITHOUT_TABLE]
    sheets.set_widths(sheet, widths)
    sheets.put(sheet, 1, 1, heading, sheets.TITLE)
    sheet.row_dimensions[1].height = 28
    row, header_row = 2, None
    for part in parts:
        if isinstance(part, Text):
            _put_remark(sheet, row, part, widths)
            row += 1
        elif part.rows:
            _put_table(sheet, row, part)
            header_row = row if len(tables) == 1 else None
            row += len(part.rows) + 2
    if header_row:
        sheet.freeze_panes = f"A{header_row + 1}"
    sheets.print_on_a4(sheet, header_row)
    sheet.page_setup.fitToWidth = 1  # a row cut across two pages cannot be worked from


def _lines_and_tables(blocks: Iterable[Block]) -> Iterator[Text | Table]:
    for block in blocks:
        match block:
            case Section():
                yield Text(block.title, strong=True)
                yield from _lines_and_tables(block.blocks)
            case Table() if block.caption and block.rows:
                yield from (Text(block.caption, strong=True), block)
            case Text() | Table():
                yield block
            case Particulars():
                pairs = (labelled(label, cell_text(cell)).text for label, cell in block.pairs)
                yield Text(t("documents.between_particulars").join(pairs))
            case ListItem():
                yield from block.lines()
            case Callout():
                yield from lines_of([Text(block.headline, block.tone, strong=True), *block.lines])


def _put_remark(sheet: Worksheet, row: int, remark: Text, widths: Sequence[float]) -> None:
    text = cell_text(remark)
    sheets.put(sheet, row, 1, text, sheets.REMARK).alignment = _WRAPPED
    if remark.tone or remark.strong:
        sheets.stress(sheet, row, 1, INKS[remark.tone or "neutral"])
    if len(widths) > 1:
        sheet.merge_cells(start_row=row, start_column=1, end_row=row, end_column=len(widths))
    sheet.row_dimensions[row].height = 16 * (1 + text_width(text) // sum(widths))


def _put_table(sheet: Worksheet, top: int, table: Table) -> None:
    headings = [column.heading for column in table.columns]
    for index, heading in enumerate(headings, 1):
        sheets.put(sheet, top, index, heading, sheets.HEADER)
    sheets.fit_height(sheet, top, headings)
    for row, line in enumerate(table.rows, top + 1):
        for index, (column, cell) in enumerate(zip(table.columns, line.cells, strict=True), 1):
            _put_cell(sheet, row, index, cell, centred=column.centred)
        sheets.fit_height(sheet, row, map(cell_text, line.cells))
    if table.sortable:
        sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(headings))}{top + len(table.rows)}"


def _put_cell(sheet: Worksheet, row: int, column: int, content: Cell, *, centred: bool) -> None:
    """A cell has one look, so only a lone `Text` keeps its tone, link and value."""
    text = content if isinstance(content, Text) else Text(cell_text(content))
    value = cell_text(text) or None if text.value is None else text.value
    cell = sheets.put(sheet, row, column, value, sheets.LINK if text.link else sheets.BODY)
    if text.link:
        cell.hyperlink = text.link
    elif text.tone:
        sheets.stress(sheet, row, column, INKS[text.tone])
    if centred:
        cell.alignment = _CENTRED
