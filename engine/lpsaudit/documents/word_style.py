"""Word documents in the house style, on blank A4 or on an agency's letterhead. A user's text stays text."""

import io
import os
import re
import zipfile
from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Emu, Length, Mm, Pt
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from lpsaudit.core.errors import InputError, Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.text import check_size, read_bytes
from lpsaudit.core.writing.archives import FIXED_TIME, without_timestamps
from lpsaudit.core.writing.console import printable

MAX_LETTERHEAD_BYTES = 16 * 2**20
MAX_UNZIPPED_BYTES = 48 * 2**20
MAX_TAGS = 400_000

BODY, NOTE, CAPTION, MARGIN = "LPS Body", "LPS Note", "Caption", "LPS Margin"
CELL, CENTRED, HEAD = "LPS Cell", "LPS Centred", "LPS Head"
"""Paragraph styles of every `new_document`, beside Title, Subtitle and Heading 1 to 3."""

_GRID = "LPS Grid"
_SONG, _HEI = ("Times New Roman", "宋体"), ("Arial", "黑体")
_LEAST_ROOM = Mm(120)
_BREAKS = {"\t": "<w:tab/>", "\n": "<w:br/>"}


class _ParagraphStyle(NamedTuple):
    fonts: tuple[str, str]
    size: float
    before: float = 0
    after: float = 0
    bold: bool = False
    centred: bool = False
    line: float | None = None
    """An exact height of line. Left to the font, it differs by a third from one machine to the next."""


_STYLES = {
    "Title": _ParagraphStyle(_HEI, 26, 18, 12, bold=True, centred=True),
    "Subtitle": _ParagraphStyle(_SONG, 14, 0, 12, centred=True),
    "Heading 1": _ParagraphStyle(_HEI, 14, 14, 6, bold=True),
    "Heading 2": _ParagraphStyle(_HEI, 11.5, 10, 4, bold=True),
    "Heading 3": _ParagraphStyle(_HEI, 10.5, 8, 3, bold=True),
    BODY: _ParagraphStyle(_SONG, 10.5, 3, 3),
    NOTE: _ParagraphStyle(_SONG, 8.5, 2, 2, line=11),
    CAPTION: _ParagraphStyle(_HEI, 9, 6, 4, centred=True),
    CELL: _ParagraphStyle(_SONG, 8.5, 1, 1, line=10.5),
    CENTRED: _ParagraphStyle(_SONG, 8.5, 1, 1, centred=True, line=10.5),
    HEAD: _ParagraphStyle(_HEI, 9, 2, 2, bold=True, centred=True),
    MARGIN: _ParagraphStyle(_SONG, 9, centred=True),
}


def read_letterhead(path: str | os.PathLike[str]) -> bytes:
    """The file's bytes. It is opened once here, where an error can still name the file."""
    data = read_bytes(path, MAX_LETTERHEAD_BYTES)
    _open_letterhead(data, os.fspath(path))
    return data


def new_document(title: str, letterhead: bytes | None = None, *, landscape: bool = False) -> Document:
    """A letterhead keeps its page size, margins, headers, footers, text and any styles it defines."""
    document = _blank() if letterhead is None else _open_letterhead(letterhead, t("documents.letterhead"))
    section = document.sections[-1]
    width, height = section.page_width or 0, section.page_height or 0
    if landscape and width < height:
        section.page_width, section.page_height = Emu(height), Emu(width)
        section.orientation = WD_ORIENT.LANDSCAPE
    document.core_properties.title = printable(title)[:255]
    return document


def text_width(document: Document) -> Length:
    section = document.sections[-1]
    margins = (section.left_margin or 0) + (section.right_margin or 0)
    return Emu(max((section.page_width or 0) - margins, _LEAST_ROOM))


def text_height(document: Document) -> Length:
    section = document.sections[-1]
    margins = (section.top_margin or 0) + (section.bottom_margin or 0)
    return Emu(max((section.page_height or 0) - margins, _LEAST_ROOM))


def add_text(
    paragraph: Paragraph, text: str, *, bold: bool = False, colour: str | None = None, small: bool = False
) -> None:
    """`colour` is `RRGGBB`."""
    # Written as XML, because python-docx is slow to add a run and a report has thousands.
    look = "<w:b/>" if bold else ""
    if colour:
        look += f'<w:color w:val="{colour}"/>'
    if small:
        look += '<w:sz w:val="16"/>'
    pieces = re.split("([\t\n])", printable(text))
    words = (
        _BREAKS.get(each) or f'<w:t xml:space="preserve">{escape(each)}</w:t>' for each in pieces if each
    )
    paragraph._p.append(_element("r", f"<w:rPr>{look}</w:rPr>{''.join(words)}"))


def add_table(document: Document, shares: Sequence[float], headings: Sequence[str] = ()) -> Table:
    """A ruled table as wide as the text. Its headings are repeated on every page."""
    table: Table = document.add_table(0, len(shares), _GRID)
    table.autofit = False
    unit = text_width(document) / sum(shares)
    for column, share in zip(table.columns, shares, strict=True):
        column.width = Emu(int(unit * share))
    if headings:
        for cell, heading in zip(add_row(table, heading=True), headings, strict=True):
            add_text(add_paragraph(cell, HEAD), heading)
            shade(cell)
    return table


def add_row(table: Table, *, heading: bool = False, whole: bool = True) -> list[_Cell]:
    """A new row's cells, each still to be given a paragraph. A `whole` row is never split between pages."""
    cell = '<w:tc><w:tcPr><w:tcW w:type="dxa" w:w="{}"/><w:vAlign w:val="center"/></w:tcPr></w:tc>'
    # Written as XML, since python-docx takes time in the square of a table's length to add its rows.
    cells = "".join(cell.format(column.get(qn("w:w"))) for column in table._tbl.tblGrid)
    marks = ("<w:cantSplit/>" if whole else "") + ("<w:tblHeader/>" if heading else "")
    row = _element("tr", f"<w:trPr>{marks}</w:trPr>{cells}")
    table._tbl.append(row)
    return [_Cell(each, table) for each in row[1:]]


def add_paragraph(cell: _Cell, style: str) -> Paragraph:
    """In one of our own styles, set by its id, which is far quicker than a look-up by name."""
    paragraph = _element("p", f'<w:pPr><w:pStyle w:val="{_style_id(style)}"/></w:pPr>')
    cell._tc.append(paragraph)
    return Paragraph(paragraph, cell)


def shade(cell: _Cell) -> None:
    cell._tc.get_or_add_tcPr().insert(1, _element('shd w:val="clear" w:color="auto" w:fill="F0F2F5"'))


def document_bytes(document: Document) -> bytes:
    properties = document.core_properties
    properties.author = properties.last_modified_by = "lpsaudit"
    properties.comments = ""
    properties.created = properties.modified = FIXED_TIME
    written = io.BytesIO()
    document.save(written)
    return without_timestamps(written)


def _blank() -> Document:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(18)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(18), Mm(20), Mm(9)
    # python-docx starts from a template of 160 styles, in blue Calibri.
    for style in list(document.styles):
        if not style.element.get(qn("w:default")):
            style.delete()
    for numbering in list(document.part.numbering_part.element):
        numbering.getparent().remove(numbering)
    _set_up(document)
    return document


def _open_letterhead(data: bytes, file: str) -> Document:
    check_size(data, file, MAX_LETTERHEAD_BYTES)
    try:
        _check_package(data, Source(file))
        document = docx.Document(io.BytesIO(data))
        _set_up(document)
        # These are parsed on first use, and a fault in them must not surface halfway through a report.
        _ = text_width(document), text_height(document), document.core_properties.title
    except InputError:
        raise
    except Exception as error:  # zipfile, zlib, lxml and python-docx each fail in their own ways
        raise refusal("documents.not_a_document", Source(file)) from error
    return document


def _set_up(document: Document) -> None:
    section = document.sections[-1]
    section.page_width, section.page_height = section.page_width or Mm(210), section.page_height or Mm(297)
    _drop_trailing_blanks(document.element.body)
    _add_styles(document)
    _number_pages(document)


def _check_package(data: bytes, source: Source) -> None:
    room, tags = MAX_UNZIPPED_BYTES, 0
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        for entry in package.infolist():
            # Other methods unpack without a bound.
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise refusal("documents.not_a_document", source)
            with package.open(entry) as stream:
                part = stream.read(room + 1)
            room -= len(part)
            tags += part.count(b"<")
            if room < 0 or tags > MAX_TAGS:
                raise refusal("documents.too_much", source)


def _drop_trailing_blanks(story: Any) -> None:
    """A letterhead's body is often a page of empty lines, and a new footer starts with one."""
    for block in reversed(story.xpath("*[not(self::w:sectPr)]")):
        if block.tag != qn("w:p") or block.xpath(".//w:r/*[not(self::w:rPr)] | .//w:sectPr | .//w:pBdr"):
            break
        block.getparent().remove(block)


def _add_styles(document: Document) -> None:
    for name, look in _STYLES.items():
        if name in document.styles and not name.startswith("LPS"):
            # Headings and captions bring their own numbers.
            for numbering in document.styles[name].element.xpath("w:pPr/w:numPr"):
                numbering.getparent().remove(numbering)
        else:
            _add_style(document, name, look)
    if _GRID not in document.styles:
        sides = ("top", "left", "bottom", "right", "insideH", "insideV")
        rules = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="555555"/>' for side in sides)
        padding = '<w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/>'
        document.styles.add_style(_GRID, WD_STYLE_TYPE.TABLE).element.append(
            _element("tblPr", f"<w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar>")
        )


def _add_style(document: Document, name: str, look: _ParagraphStyle) -> None:
    if name in document.styles:  # the letterhead was made from an earlier report
        document.styles[name].delete()
    style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("LPS"))
    style.style_id, style.quick_style = _style_id(name), True
    style.font.name, style.font.size, style.font.bold = look.fonts[0], Pt(look.size), look.bold
    style.element.rPr.rFonts.set(qn("w:eastAsia"), look.fonts[1])
    # Latin text that is marked as Chinese gets broken anywhere, even inside a number.
    style.element.rPr.append(_element('lang w:val="en-GB" w:eastAsia="zh-CN"'))
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after = Pt(look.before), Pt(look.after)
    spacing.line_spacing = Pt(look.line) if look.line else 1.0
    spacing.alignment = WD_ALIGN_PARAGRAPH.CENTER if look.centred else WD_ALIGN_PARAGRAPH.LEFT
    # Chinese Word snaps each line to the page's grid, which would double the height of small text.
    style.element.pPr.insert(0, _element('snapToGrid w:val="0"'))
    if name.startswith("Heading"):
        spacing.keep_with_next = True
        style.element.pPr.append(_element(f'outlineLvl w:val="{int(name[-1]) - 1}"'))


def _style_id(name: str) -> str:
    return name.replace(" ", "")


def _number_pages(document: Document) -> None:
    footer = document.sections[-1].footer
    if any("PAGE" in code for code in footer._element.xpath(".//w:instrText/text() | .//@w:instr")):
        return
    _drop_trailing_blanks(footer._element)
    paragraph = footer.add_paragraph(style=MARGIN)
    for index, piece in enumerate(t("documents.page", page="|PAGE|", pages="|NUMPAGES|").split("|")):
        if index % 2:
            paragraph._p.append(_element(f'fldSimple w:instr="{piece}"', "<w:r><w:t>1</w:t></w:r>"))
        else:
            add_text(paragraph, piece)


def _element(opening: str, content: str = "") -> Any:
    """Markup that python-docx has no call for, or a slow one. A user's text in it must be escaped."""
    return parse_xml(f"<w:{opening} {nsdecls('w')}>{content}</w:{opening.split()[0]}>")
