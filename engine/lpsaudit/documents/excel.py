"""A document as an Excel workbook, with a sheet for each section."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from lpsaudit.core.i18n import t
from lpsaudit.core.writing.sheets import BODY, HEADER, REMARK, TITLE, SheetWriter, Style, WorkbookWriter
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

_WIDTH_WITHOUT_TABLE = 100


def excel_bytes(document: Document) -> bytes:
    """Each sheet is headed by the running head. What is outside any section goes at the top of the first.

    Plots and signatures are left out.
    """
    book = WorkbookWriter()
    opening = [block for block in document.blocks if not isinstance(block, Section)]
    sections = [block for block in document.blocks if isinstance(block, Section)]
    first, *others = sections or [Section(document.title, [])]
    for section in (replace(first, blocks=[*opening, *first.blocks]), *others):
        _write_sheet(book.add_sheet(section.title), document.running_head, section.blocks)
    return book.finish()


def _write_sheet(sheet: SheetWriter, heading: str, blocks: Iterable[Block]) -> None:
    parts = list(_lines_and_tables(blocks))
    tables = [part for part in parts if isinstance(part, Table)]
    shares = zip_longest(*([column.share for column in table.columns] for table in tables), fillvalue=0)
    widths = [max(column) for column in shares] or [_WIDTH_WITHOUT_TABLE]
    sheet.set_widths(widths)
    sheet.put(0, 0, heading, TITLE)
    sheet.worksheet.set_row(0, 28)
    row, header_row = 1, None
    for part in parts:
        if isinstance(part, Text):
            _put_remark(sheet, row, part, widths)
            row += 1
        elif part.rows:
            _put_table(sheet, row, part)
            header_row = row if len(tables) == 1 else None
            row += len(part.rows) + 2
    if header_row:
        sheet.worksheet.freeze_panes(header_row + 1, 0)
    sheet.print_on_a4(header_row, one_page_wide=True)  # a row cut across two pages cannot be worked from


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


def _put_remark(sheet: SheetWriter, row: int, remark: Text, widths: Sequence[float]) -> None:
    text = cell_text(remark)
    sheet.put(row, 0, text, REMARK | {"text_wrap": True} | _emphasis(remark), span=len(widths))
    sheet.worksheet.set_row(row, 16 * (1 + text_width(text) // sum(widths)))


def _put_table(sheet: SheetWriter, top: int, table: Table) -> None:
    headings = [column.heading for column in table.columns]
    for index, heading in enumerate(headings):
        sheet.put(top, index, heading, HEADER)
    sheet.fit_height(top, headings)
    for row, line in enumerate(table.rows, top + 1):
        for index, (column, cell) in enumerate(zip(table.columns, line.cells, strict=True)):
            _put_cell(sheet, row, index, cell, BODY | {"align": "center"} if column.centred else BODY)
        sheet.fit_height(row, map(cell_text, line.cells))
    if table.sortable:
        sheet.worksheet.autofilter(top, 0, top + len(table.rows), len(headings) - 1)


def _put_cell(sheet: SheetWriter, row: int, column: int, cell: Cell, style: Style) -> None:
    """A cell has one style, so only a lone `Text` keeps its emphasis, link and value."""
    if not isinstance(cell, Text):
        sheet.put(row, column, cell_text(cell), style)
    elif cell.link:
        sheet.put_link(row, column, cell_text(cell), cell.link)
    else:
        sheet.put(row, column, cell_text(cell) if cell.value is None else cell.value, style | _emphasis(cell))


def _emphasis(text: Text) -> Style:
    if text.tone:
        return {"bold": True, "font_size": 10, "font_color": f"#{INKS[text.tone]}"}
    return {"bold": True} if text.strong else {}
