"""A document as a Word document."""

import io
from collections.abc import Iterable
from dataclasses import replace

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Inches, Pt
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from lpsaudit.core.i18n import t
from lpsaudit.documents import word_style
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


def word_bytes(document: Document, letterhead: bytes | None = None, *, landscape: bool = False) -> bytes:
    file = word_style.new_document(document.running_head, letterhead, landscape=landscape)
    add_text(file.sections[-1].footer.add_paragraph(style=MARGIN), document.running_head)
    if document.cover:
        _cover(file, document.title, document.cover)
    else:
        _paragraph(file, document.title, "Title")
    start = len(file.paragraphs)
    _blocks(file, document.blocks, 1)
    if document.cover:
        file.paragraphs[start].paragraph_format.page_break_before = True
    return word_style.document_bytes(file)


def _cover(file: WordFile, title: str, cover: Cover) -> None:
    _paragraph(file, cover.reference, BODY).alignment = WD_ALIGN_PARAGRAPH.RIGHT
    _paragraph(file, title, "Title").paragraph_format.space_before = Pt(80)
    _paragraph(file, cover.subtitle, "Subtitle").paragraph_format.space_after = Pt(60)
    width = word_style.text_width(file)
    for label, value in cover.pairs:
        line = _paragraph(file, f"{label}\t", BODY)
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
        _paragraph(file, note, NOTE).paragraph_format.space_before = Pt(0 if index else 110)


def _blocks(file: WordFile, blocks: Iterable[Block], level: int) -> None:
    for index, block in enumerate(blocks):
        match block:
            case Section():
                _paragraph(file, block.title, f"Heading {min(level, 3)}")
                _blocks(file, block.blocks, level + 1)
            case Text():
                paragraph = file.add_paragraph(style=NOTE if block.small else BODY)
                paragraph.paragraph_format.keep_with_next = index == 0  # it leads into what follows
                _write(paragraph, replace(block, small=False))
            case Table():
                _table(file, block)
            case Particulars():
                _particulars(file, block)
            case ListItem():
                _list_item(file, block)
            case Callout():
                _callout(file, block)
            case Plot():
                _plot(file, block)
            case Signatures():
                _signatures(file, block)


def _table(file: WordFile, block: Table) -> None:
    if block.caption:
        _paragraph(file, block.caption, CAPTION).paragraph_format.keep_with_next = True
    columns = block.columns
    widths = block.widths(word_style.text_width(file).pt)
    table = add_table(file, widths, [each.heading for each in columns])
    for row in block.rows:
        for cell, content, column in zip(
            add_row(table, whole=_is_short(row.cells)), row.cells, columns, strict=True
        ):
            _fill(cell, content, CENTRED if column.centred else CELL)
    _gap(file)


def _particulars(file: WordFile, block: Particulars) -> None:
    table = add_table(file, [0.2, 1 / block.across - 0.2] * block.across)
    for line in block.lines():
        cells = add_row(table, whole=_is_short(value for _, value in line))
        for (label, value), head, cell in zip(line, cells[::2], cells[1::2], strict=True):
            _fill(head, Text(label, strong=True))
            word_style.shade(head)
            _fill(cell, value)
    _gap(file)


def _list_item(file: WordFile, block: ListItem) -> None:
    title, *details = block.lines()
    _write(file.add_paragraph(style=BODY), title)
    for line in details:
        paragraph = file.add_paragraph(style=BODY)
        paragraph.paragraph_format.left_indent = Pt(18)
        _write(paragraph, line)


def _callout(file: WordFile, block: Callout) -> None:
    (cell,) = add_row(add_table(file, [1]), whole=_is_short([block.lines]))
    _fill(cell, [Text(block.headline, block.tone, strong=True), *block.lines], BODY)
    cell.paragraphs[0].runs[0].font.size = Pt(15)
    _gap(file)


def _plot(file: WordFile, block: Plot) -> None:
    from lpsaudit.documents.plots import png_bytes  # slow to import, and many documents have no plot

    paragraph = file.add_paragraph(style=CAPTION)
    paragraph.paragraph_format.keep_with_next = True
    across, down = block.drawing.get_size_inches()
    room = word_style.text_height(file) - Inches(0.9)  # the rest is for a heading and the caption
    width = Emu(int(min(Inches(across), word_style.text_width(file), room * across / down)))
    picture = paragraph.add_run().add_picture(io.BytesIO(png_bytes(block.drawing)), width=width)
    caption = _paragraph(file, block.caption, CAPTION)
    picture._inline.docPr.set("descr", caption.text)


def _signatures(file: WordFile, block: Signatures) -> None:
    cells = add_row(add_table(file, [1] * (len(block.signers) + 1)))
    for cell, (role, name) in zip(cells, [*block.signers, (block.seal, "")], strict=True):
        _fill(cell, [Text(role, strong=True), name, t("documents.date_line")])
        cell.paragraphs[-1].paragraph_format.space_before = Pt(48)
        cell.paragraphs[-1].alignment = WD_ALIGN_PARAGRAPH.CENTER
    _gap(file)


def _is_short(cells: Iterable[Cell]) -> bool:
    """Word cuts off a row that is taller than the page and may not be split."""
    return all(sum(20 + len(line.text + line.aside) for line in lines_of(cell)) < 600 for cell in cells)


def _fill(cell: _Cell, content: Cell, style: str = CELL) -> None:
    for line in lines_of(content or ""):  # Word refuses a cell with no paragraph
        _write(word_style.add_paragraph(cell, style), line)


def _write(paragraph: Paragraph, line: Text) -> None:
    add_text(paragraph, line.text, bold=line.strong, colour=INKS.get(line.tone), small=line.small)
    if line.aside:
        add_text(paragraph, f" {line.aside}", colour=INKS["neutral"], small=True)


def _paragraph(file: WordFile, text: str, style: str) -> Paragraph:
    paragraph = file.add_paragraph(style=style)
    add_text(paragraph, text)
    return paragraph


def _gap(file: WordFile) -> None:
    """Word joins two tables that have nothing between them."""
    file.add_paragraph(style=CELL).paragraph_format.line_spacing = Pt(4)
