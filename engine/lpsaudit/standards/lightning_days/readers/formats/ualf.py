"""UALF: 25 fields in a fixed order, with no header, in UTC."""

import re
from functools import partial

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tables import SEPARATORS, split_line
from lpsaudit.standards.lightning_days.clock import UTC
from lpsaudit.standards.lightning_days.readers.columns import TIME_PARTS, ColumnLayout, ColumnMap
from lpsaudit.standards.lightning_days.readers.formats.delimited import parse_block
from lpsaudit.standards.lightning_days.readers.formats.text import TextFormat

_FIELD_COUNT = 25
_LEADING_ROLES = (*TIME_PARTS, "nanosecond", "latitude", "longitude")
_COLUMNS = {role: index for index, role in enumerate(_LEADING_ROLES, 1)} | {"stations": 12, "cloud": 21}
_LAYOUT = ColumnLayout("ualf", UTC, _COLUMNS)


def recognise(lines: list[str], column_map: ColumnMap, source: Source) -> TextFormat | None:
    for separator in SEPARATORS:
        if not column_map.columns and any(_is_record(split_line(line, separator)) for line in lines):
            return TextFormat(0, _LAYOUT, partial(parse_block, separator, _LAYOUT))
    return None


def _is_record(row: list[str]) -> bool:
    return len(row) == _FIELD_COUNT and bool(re.fullmatch(r"\d (19|20)\d\d( \d\d?){5}", " ".join(row[:7])))
