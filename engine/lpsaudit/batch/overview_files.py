"""The overview as a page and as a workbook."""

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from lpsaudit.batch.overview import Listing, Overview
from lpsaudit.batch.search import OVERVIEW_FILES
from lpsaudit.core.i18n import t
from lpsaudit.core.writing import sheets
from lpsaudit.documents.model import INKS, TONES
from lpsaudit.documents.pages import render_page


def overview_files(overview: Overview) -> dict[str, bytes]:
    page = render_page("overview/overview.html.j2", overview=overview, tones=TONES)
    book = sheets.new_workbook()
    first, *others = overview.listings
    _add_listing(book, first, [overview.totals, *overview.cautions, first.remark])
    for listing in others:
        _add_listing(book, listing, [listing.remark])
    return dict(zip(OVERVIEW_FILES, (page, sheets.workbook_bytes(book)), strict=True))


def _add_listing(book: Workbook, listing: Listing, remarks: list[str]) -> None:
    title = t(f"overview.title.{listing.name}")
    sheet = sheets.add_sheet(book, title)
    sheets.put(sheet, 1, 1, title, sheets.TITLE)
    for row, remark in enumerate(remarks, 2):
        sheets.put(sheet, row, 1, remark, sheets.REMARK)
    top = len(remarks) + 2
    headers = [t(f"overview.column.{name}") for name in listing.columns]
    sheets.put_table(sheet, top, headers, ([cell.value for cell in row] for row in listing.rows))
    for row, cells in enumerate(listing.rows, top + 1):
        for column, cell in enumerate(cells, 1):
            if cell.link:
                sheets.put(sheet, row, column, cell.value, sheets.LINK).hyperlink = cell.link
            elif cell.tone:
                sheets.stress(sheet, row, column, INKS[cell.tone])
    if listing.rows:
        sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(headers))}{top + len(listing.rows)}"
    else:
        sheets.put(sheet, top + 1, 1, t("overview.none"), sheets.REMARK)
    sheets.print_on_a4(sheet, top)
