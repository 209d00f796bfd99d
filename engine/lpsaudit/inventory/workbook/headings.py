"""What sheets and columns are called, and recognising those names in either language after editing."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from lpsaudit.core.i18n import pick, t, wording
from lpsaudit.core.reading.sheet import is_aside
from lpsaudit.core.values.normalizing import MAX_NOTATION_LENGTH, fold, normalize_text
from lpsaudit.inventory.schema import Field, Schema, TableSchema

REQUIRED_MARK, YEARLY_MARK = "*", "▲"
FORMAT_NAME = "lpsaudit_format"
"""The defined name in which a workbook carries its inventory format."""

_MARKS = re.compile(f"[{REQUIRED_MARK}{YEARLY_MARK}]|: ?$")
_NUMBERING = re.compile(r"^(?:附?表|table|sheet)? ?[0-9一二三四五六七八九十]+[ .、_-]*", re.IGNORECASE)
_TRAILING_SYMBOL = re.compile(r"(?<=[\u4e00-\u9fff]) [A-Za-zΔ0-9]+$")
_BEFORE_UNIT = re.compile(r"[(\[/, ]")
_MOST_WORDS = 15
_WPS_PICTURES = "WpsReserved_CellImgList"


class Heading(NamedTuple):
    field: Field
    unit: str
    """Whatever follows the field's name, which ought to be a unit."""


def sheet_title(table: TableSchema) -> str:
    return capitalised(pick(table.label))


def heading(field: Field, gap: str) -> str:
    """A field's label with its marks, then `gap`, then its unit."""
    marks = (f" {REQUIRED_MARK}" if field.required else "") + (f" {YEARLY_MARK}" if field.yearly else "")
    # A section is typed in mm or in mm², as its shape has it.
    unit = f"{gap}({field.symbol})" if field.symbol and field.kind != "section" else ""
    return capitalised(pick(field.label)) + marks + unit


def capitalised(label: str) -> str:
    """The x of "x coordinate" stays small."""
    return label[0].upper() + label[1:] if label[1:2].isalpha() else label


def find_table(title: str, schema: Schema) -> TableSchema | None:
    known = {fold(name): table for table in schema.values() for name in (table.key, *table.label.values())}
    return known.get(fold(title)) or known.get(fold(_NUMBERING.sub("", normalize_text(title))))


def find_heading(table: TableSchema, text: str) -> Heading | None:
    """`接地电阻 ▲ (Ω)`, `resistance/mΩ` or `Earth resistance [ohm]`."""
    if len(text) > MAX_NOTATION_LENGTH:
        return None
    text, known = _MARKS.sub("", normalize_text(text)).strip(), _fields_by_label(table)
    if field := known.get(fold(text)):
        return Heading(field, "")
    for gap in reversed(list(_BEFORE_UNIT.finditer(text))[:_MOST_WORDS]):
        if field := known.get(fold(text[: gap.start()])):
            rest = text[gap.start() :].strip(", ")
            return Heading(field, (rest[1:-1] if rest[0] + rest[-1] in ("()", "[]") else rest).strip())
    return None


def holds_records(title: str) -> bool:
    ours = is_word(title, "workbook.guide_title") or is_word(title, "workbook.lists_title")
    return not (ours or is_aside(title) or title == _WPS_PICTURES)


def is_word(text: str, key: str) -> bool:
    """Whether the text is one of the `|`-separated words of a message, in any language."""
    return len(text) <= MAX_NOTATION_LENGTH and fold(text) in _words(key)


def word(key: str) -> str:
    """The first of those words: the one that is written."""
    return t(key).partition("|")[0]


@cache
def _words(key: str) -> frozenset[str]:
    return frozenset(fold(each) for words in wording(key).values() for each in words.split("|"))


@cache
def _fields_by_label(table: TableSchema) -> Mapping[str, Field]:
    """A label wins over a key, and a key over a label without its symbol (冲击电流 for 冲击电流 Iimp)."""
    fields = table.fields.values()
    labels = [(label, field) for field in fields for label in field.label.values()]
    shortened = [(_TRAILING_SYMBOL.sub("", label), field) for label, field in labels]
    keys = [(field.key, field) for field in fields]
    remarks = [
        (each, field)
        for field in fields
        if field.name == "note"
        for each in _words("workbook.remark_heading")
    ]
    return {fold(name): field for name, field in (*remarks, *shortened, *keys, *labels)}
