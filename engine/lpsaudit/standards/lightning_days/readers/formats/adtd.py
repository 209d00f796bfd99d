"""ADTD text: one stroke to a line, with a label before each field, in Beijing time."""

import re

import polars as pl

from lpsaudit.core.errors import Source
from lpsaudit.standards.lightning_days.clock import BEIJING
from lpsaudit.standards.lightning_days.readers.columns import ColumnLayout, ColumnMap
from lpsaudit.standards.lightning_days.readers.formats.text import TextFormat, split_block

_FIELDS = {
    "time": r"(\d{4}[-/]\d+[-/]\d+\s+\S+)",
    "latitude": r"纬度\s*[=:：]\s*([^\s经]+)",
    "longitude": r"经度\s*[=:：]\s*([^\s强]+)",
    "method": r"定位方式\s*[=:：]\s*([^\s省]+)",
}
_LAYOUT = ColumnLayout("adtd", BEIJING, {role: index for index, role in enumerate(_FIELDS)})


def recognise(lines: list[str], column_map: ColumnMap, source: Source) -> TextFormat | None:
    if any(re.search(r"纬度\s*[=:：].*经度\s*[=:：].*定位方式", line) for line in lines):
        return TextFormat(0, _LAYOUT, _parse_block)
    return None


def _parse_block(block: bytes, first_line: int) -> pl.DataFrame:
    # Each field is found by its label, so that a broken one beside it does no harm.
    text = pl.col("text")
    lines = split_block(block).to_frame("text").with_row_index("line", first_line)
    rows = lines.filter(text.str.contains(r"[^\s\x1a]"))
    return rows.select("line", **{role: text.str.extract(pattern) for role, pattern in _FIELDS.items()})
