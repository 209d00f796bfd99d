"""A value as the one cell that holds it: as a person would type it, provided that it reads back exactly."""

import datetime
import json
import re
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import listed
from lpsaudit.core.reading.tree import Scalar, TreeNode, as_tree
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.core.writing.sheets import CellValue
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.formatting import Serialized, format_field, serialize
from lpsaudit.inventory.schema import Field

_EXCEL_DIGITS = 15
_QUOTED_LIST = re.compile(r'\[(?:"(?:[^"\\]|\\.)*"(?:, ?)?)*\]')


def to_cell(field: Field, value: Any) -> CellValue:
    if isinstance(value, datetime.date):
        return value
    if value is None or value == ():
        return format_field(field, value)
    serialized = serialize(field, value)
    if field.kind == "reference":
        value = tuple(serialized) if field.many else serialized
    for form in _forms(field, value, serialized):
        if _reads_as(field, str(form), value):
            return form
    return serialized if isinstance(serialized, str) else json.dumps(serialized, ensure_ascii=False)


def to_node(field: Field, text: Scalar) -> TreeNode:
    """`["a,b", "c"]` is the cell form of a list whose items hold a separator. All else is for the grammar."""
    if field.many and _QUOTED_LIST.fullmatch(text):
        try:
            return as_tree(json.loads(text), text.source)
        except ValueError:
            return text
    return text


def _forms(field: Field, value: Any, serialized: Serialized) -> Iterator[CellValue]:
    """From the most readable to the most exact."""
    if isinstance(value, Fraction) and field.notation != "grade":
        number = int(value) if value.denominator == 1 else float(value)
        if float(f"{number:.{_EXCEL_DIGITS}g}") == number:
            yield number
    if field.kind != "reference":
        yield format_field(field, value)
    if isinstance(serialized, str):
        yield serialized
    elif field.many:
        yield listed(serialized)
    elif field.kind == "point":
        yield ", ".join(map(str, serialized))
    else:
        yield "; ".join(f"({', '.join(map(str, group))})" for group in serialized)


def _reads_as(field: Field, text: str, value: Any) -> bool:
    try:
        return bool(read_field(field, to_node(field, Scalar(text, Source("")))) == value)
    except NotationError:
        return False
