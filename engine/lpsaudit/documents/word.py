"""An outline as a Word document."""

import io
from collections.abc import Iterable
from dataclasses import replace

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Inches, Pt
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from lpsaudit.core.i18n import t
from lpsaudit.documents import word_style as documents
from lpsaudit.documents.model import (
    INKS,
    Block,
    Callout,
    Cell,
    Cover,
    Document,
    ListItem,
    Particulars,
    Plot,
    Section,
    Signatures,
    Table,
    Text,
    lines_of,
)
from lpsaudit.documents.word_style import (
    BODY,
    CAPTION,
    CELL,
    CENTRED,
    MARGIN,
    NOTE,
    add_row,
    add_table,
    add_text,
)


def word_bytes(outline: Document, letterhead: bytes | None = None, *, landscape: bool = False) -> bytes:
    document = documents.new_document(outline.running_head, letterhead, landscape=landscape)
    add_text(document.sections[-1].footer.add_paragraph(style=MARGIN), outline.running_head)
    if outline.cover:
        _cover(document, outline.title, outline.cover)
    else:
        _paragraph(document, outline.title, "Title")
    start = len(document.paragraphs)
    _blocks(document, outline.blocks, 1)
    if outline.cover:
        document.paragraphs[start].paragraph_format.page_break_before = True
    return documents.document_bytes(document)


def _cover(document: WordFile, title: str, cover: Cover) -> None:
    _paragraph(document, cover.reference, BODY).alignment = WD_ALIGN_PARAGRAPH.RIGHT
    _paragraph(document, title, "Title").paragraph_format.space_before = Pt(80)
    _paragraph(document, cover.subtitle, "Subtitle").paragraph_format.space_after = Pt(60)
    width = documents.text_width(document)
    for label, value in cover.pairs:
        line = _paragraph(document, f"{label}\t", BODY)
        add_text(line, f" {value}\t")
        line.runs[0].bold = line.runs[1].underline = True
        for run in line.runs:
            run.font.size = Pt(13)
        layout = line.paragraph_format
        layout.left_indent, layout.first_line_indent = Emu(int(width * 0.35)), Emu(int(width * -0.27))
        layout.right_indent, layout.space_after = Emu(int(width * 0.1)), Pt(12)
        for stop in (0.35, 0.88):
            layout.tab_stops.add_tab_stop(Emu(int(width * stop)))
    for index, note in enumerate(cover.notes):
        _paragraph(document, note, NOTE).paragraph_format.space_before = Pt(0 if index else 110)


def _blocks(document: WordFile, blocks: Iterable[Block], level: int) -> None:
    for index, block in enumerate(blocks):
        match block:
            case Section():
                _paragraph(document, block.title, f"Heading {min(level, 3)}")
                _blocks(document, block.blocks, level + 1)
            case Text():
                paragraph = document.add_paragraph(style=NOTE if block.small else BODY)
                paragraph.paragraph_format.keep_with_next = index == 0  # it leads into what follows
                _write(paragraph, replace(block, small=False))
            case Table():
                _table(document, block)
            case Particulars():
                _facts(document, block)
            case ListItem():
                _list_item(document, block)
            case Callout():
                _callout(document, block)
            case Plot():
                _figure(document, block)
            case Signatures():
                _signatures(document, block)


def _table(document: WordFile, block: Table) -> None:
    if block.caption:
        _paragraph(document, block.caption, CAPTION).paragraph_format.keep_with_next = True
    columns = block.columns
    widths = block.widths(documents.text_width(document).pt)
    table = add_table(document, widths, [each.heading for each in columns])
    for row in block.rows:
        for cell, content, column in zip(
            add_row(table, whole=_is_short(row.cells)), row.cells, columns, strict=True
        ):
            _fill(cell, content, CENTRED if column.centred else CELL)
    _gap(document)


def _facts(document: WordFile, block: Particulars) -> None:
    table = add_table(document, [0.2, 1 / block.across - 0.2] * block.across)
    for line in block.lines():
        cells = add_row(table, whole=_is_short(value for _, value in line))
        for (label, value), head, cell in zip(line, cells[::2], cells[1::2], strict=True):
            _fill(head, Text(label, strong=True))
            documents.shade(head)
            _fill(cell, value)
    _gap(document)


def _list_item(document: WordFile, block: ListItem) -> None:
    title, *details = block.lines()
    _write(document.add_paragraph(style=BODY), title)
    for line in details:
        paragraph = document.add_paragraph(style=BODY)
        paragraph.paragraph_format.left_indent = Pt(18)
        _write(paragraph, line)


def _callout(document: WordFile, block: Callout) -> None:
    (cell,) = add_row(add_table(document, [1]), whole=_is_short([block.lines]))
    _fill(cell, [Text(block.headline, block.tone, strong=True), *block.lines], BODY)
    cell.paragraphs[0].runs[0].font.size = Pt(15)
    _gap(document)


def _figure(document: WordFile, block: Plot) -> None:
    from lpsaudit.documents.plots import png_bytes  # slow to import, and many outlines have no figure

    paragraph = document.add_paragraph(style=CAPTION)
    paragraph.paragraph_format.keep_with_next = True
    across, down = block.drawing.get_size_inches()
    room = documents.text_height(document) - Inches(0.9)  # the rest is for a heading and the caption
    width = Emu(int(min(Inches(across), documents.text_width(document), room * across / down)))
    picture = paragraph.add_run().add_picture(io.BytesIO(png_bytes(block.drawing)), width=width)
    caption = _paragraph(document, block.caption, CAPTION)
    picture._inline.docPr.set("descr", caption.text)


def _signatures(document: WordFile, block: Signatures) -> None:
    cells = add_row(add_table(document, [1] * (len(block.signers) + 1)))
    for cell, (role, name) in zip(cells, [*block.signers, (block.seal, "")], strict=True):
        _fill(cell, [Text(role, strong=True), name, t("documents.date_line")])
        cell.paragraphs[-1].paragraph_format.space_before = Pt(48)
        cell.paragraphs[-1].alignment = WD_ALIGN_PARAGRAPH.CENTER
    _gap(document)


def _is_short(cells: Iterable[Cell]) -> bool:
    """Word cuts off a row that is taller than the page and may not be split."""
    return all(sum(20 + len(line.text + line.aside) for line in lines_of(cell)) < 600 for cell in cells)


def _fill(cell: _Cell, content: Cell, style: str = CELL) -> None:
    for line in lines_of(content or ""):  # Word refuses a cell with no paragraph
        _write(documents.add_paragraph(cell, style), line)


def _write(paragraph: Paragraph, line: Text) -> None:
    add_text(paragraph, line.text, bold=line.strong, colour=INKS.get(line.tone), small=line.small)
    if line.aside:
        add_text(paragraph, f" {line.aside}", colour=INKS["neutral"], small=True)


def _paragraph(document: WordFile, text: str, style: str) -> Paragraph:
    paragraph = document.add_paragraph(style=style)
    add_text(paragraph, text)
    return paragraph


def _gap(document: WordFile) -> None:
    """Word joins two tables that have nothing between them."""
    document.add_paragraph(style=CELL).paragraph_format.line_spacing = Pt(4)
