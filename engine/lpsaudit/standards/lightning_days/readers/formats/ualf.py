"""UALF: 25 fields, or 30 in its second version, in a fixed order, with no header, in UTC."""

import re
from functools import partial
from itertools import product

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tables import SEPARATORS, split_line
from lpsaudit.standards.lightning_days.clock import UTC
from lpsaudit.standards.lightning_days.readers.columns import TIME_PARTS, ColumnLayout, ColumnMap
from lpsaudit.standards.lightning_days.readers.formats.delimited import parse_block
from lpsaudit.standards.lightning_days.readers.formats.text import TextFormat

_LEADING_ROLES = (*TIME_PARTS, "nanosecond", "latitude", "longitude")
_COLUMNS_BY_FIELD_COUNT = {
    25: {role: index for index, role in enumerate(_LEADING_ROLES, 1)} | {"stations": 12, "cloud": 21},
    30: {role: index for index, role in enumerate(_LEADING_ROLES, 2)} | {"stations": 17, "cloud": 26},
}


def recognise(lines: list[str], column_map: ColumnMap, source: Source) -> TextFormat | None:
    if column_map.columns:
        return None
    for separator, line in product(SEPARATORS, lines):
        row = split_line(line, separator)
        if (columns := _COLUMNS_BY_FIELD_COUNT.get(len(row))) and _has_time_at(row, columns["year"]):
            layout = ColumnLayout("ualf", UTC, columns, ones_are_cloud=True)
            return TextFormat(0, layout, partial(parse_block, separator, layout))
    return None


def _has_time_at(row: list[str], year: int) -> bool:
    return bool(re.fullmatch(r"(\d+ )+(19|20)\d\d( \d\d?){5}", " ".join(row[: year + len(TIME_PARTS)])))
