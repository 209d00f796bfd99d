"""Finds what a file holds besides its values, which a conversion leaves behind."""

import io
import re
import zipfile

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.sheet import is_aside
from lpsaudit.core.reading.text import decode
from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.inventory.editing.yaml_spans import comments_in, root_span
from lpsaudit.inventory.workbook.headings import holds_records


def own_material(data: bytes, file: str) -> list[str]:
    """Each kind that is there, in the words of a message."""
    found = _in_workbook(data, file) if file.lower().endswith(".xlsx") else _in_text(data, file)
    return [words for words, present in found.items() if present]


def _in_workbook(data: bytes, file: str) -> dict[str, object]:
    book, parts = read_book(data, file, holds_records), " ".join(zipfile.ZipFile(io.BytesIO(data)).namelist())
    cells = [(sheet, cell) for sheet in book.sheets for row in sheet.rows.values() for cell in row.values()]
    sheets = [title for title in book.titles if is_aside(title)]
    labels = [f"[{sheet.title}]{cell.text}" for sheet, cell in cells if is_aside(cell.text)]
    return {
        t("init.own_sheets", names=listed(sheets)): sheets,
        t("init.own_columns", names=listed(labels)): labels,
        t("init.own_pictures"): re.search("/media/|/charts/", parts),
        t("init.own_comments"): "comments" in parts.lower(),
        t("init.own_formulas"): any(cell.formula for _, cell in cells),
        t("init.own_formatting"): True,
    }


def _in_text(data: bytes, file: str) -> dict[str, object]:
    text = decode(data, file)
    root = root_span(text, is_json=file.lower().endswith(".json"))
    return {
        t("init.own_yaml_comments"): comments_in(text, root, 0, len(text)),
        t("init.own_anchors"): any(span.anchor for span in root.walk()),
    }
