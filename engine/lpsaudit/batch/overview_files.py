"""The overview as a page and as a workbook."""

from lpsaudit.batch.overview import Cell, Listing, Overview
from lpsaudit.batch.search import OVERVIEW_FILES
from lpsaudit.core.i18n import t
from lpsaudit.documents.excel import excel_bytes
from lpsaudit.documents.model import TONES, Block, Document, Section, Table, Text
from lpsaudit.documents.pages import render_page


def overview_files(overview: Overview) -> dict[str, bytes]:
    page = render_page("overview/overview.html.j2", overview=overview, tones=TONES)
    blocks: list[Block] = [
        Text(overview.totals),
        *map(Text, overview.cautions),
        *map(_section, overview.listings),
    ]
    book = excel_bytes(Document(t("overview.heading"), t("overview.heading"), blocks))
    return dict(zip(OVERVIEW_FILES, (page, book), strict=True))


def _section(listing: Listing) -> Section:
    headings = [t(f"overview.column.{name}") for name in listing.columns]
    table = Table.fitted(headings, ([_text(cell) for cell in row] for row in listing.rows), sortable=True)
    body = table if listing.rows else Text(t("overview.none"))
    return Section(t(f"overview.title.{listing.name}"), [Text(listing.remark), body])


def _text(cell: Cell) -> Text:
    value = None if isinstance(cell.value, str) else cell.value
    return Text("" if cell.value is None else str(cell.value), cell.tone, link=cell.link, value=value)
