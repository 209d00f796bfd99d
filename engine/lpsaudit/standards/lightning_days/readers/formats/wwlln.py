"""WWLLN's `.loc` files: date, time, position, residual and stations, with no header, in UTC."""

import re
from functools import partial

from lpsaudit.core.errors import Source
from lpsaudit.standards.lightning_days.clock import UTC
from lpsaudit.standards.lightning_days.readers.columns import ColumnLayout, ColumnMap
from lpsaudit.standards.lightning_days.readers.formats.delimited import parse_block
from lpsaudit.standards.lightning_days.readers.formats.text import TextFormat

# The files with energies have three more fields.
_RECORD = re.compile(
    r"\d{4}/\d\d?/\d\d?, *\d\d:\d\d:\d\d\.\d{6}(, *-?[\d.]+){2}, *[\d.]+, *\d+((,[^,]+){3})?"
)
_LAYOUT = ColumnLayout("wwlln", UTC, {"date": 0, "time": 1, "latitude": 2, "longitude": 3, "stations": 5})


def recognise(lines: list[str], column_map: ColumnMap, source: Source) -> TextFormat | None:
    """Only the first line counts: under a header, such rows may be any network's."""
    first = next((line.strip() for line in lines if line.strip()), "")
    if column_map.columns or not _RECORD.fullmatch(first):
        return None
    return TextFormat(0, _LAYOUT, partial(parse_block, ",", _LAYOUT))
