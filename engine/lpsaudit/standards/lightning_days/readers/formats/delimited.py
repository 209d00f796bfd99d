"""CSV and other delimited text, with the columns that its header or the user's column map names."""

from functools import partial

import polars as pl

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tables import SEPARATORS, SPACES, split_line
from lpsaudit.standards.lightning_days.readers.columns import (
    TIME_PARTS,
    ColumnLayout,
    ColumnMap,
    NotStrokesError,
    find_layout,
)
from lpsaudit.standards.lightning_days.readers.formats.text import TextFormat, split_block

_NUMERIC_ROLES = {*TIME_PARTS, "millisecond", "nanosecond", "latitude", "longitude", "stations"}


def recognise(lines: list[str], column_map: ColumnMap, source: Source) -> TextFormat | None:
    """None for a binary file. Text with no usable header is refused with the columns that it lacks."""
    if "\0" in lines[0]:
        return None
    tables = {separator: [split_line(line, separator) for line in lines] for separator in SEPARATORS}
    refusals = []
    for separator in sorted(tables, key=lambda each: (each == SPACES, -sum(map(len, tables[each])))):
        try:
            header_lines, layout = find_layout(tables[separator], column_map, source)
        except NotStrokesError as error:
            refusals.append(error)
        else:
            return TextFormat(header_lines, layout, partial(parse_block, separator, layout))
    raise refusals[0]


def parse_block(separator: str, layout: ColumnLayout, block: bytes, first_line: int) -> pl.DataFrame:
    if separator == SPACES:
        block, separator = _joined(split_block(block).str.strip_chars().str.replace_all(r"\s+", "\t")), "\t"
    elif not separator.isascii():
        block, separator = block.replace(separator.encode(), b"\t"), "\t"
    if quoted := b'"' in block:
        block = _without_stray_quotes(block, separator)
    names = [str(place) for place in range(max(layout.columns.values()) + 1)]
    # A header of our own fixes the number of columns, whatever the block's first line holds.
    read = partial(
        pl.read_csv,
        f"{separator.join(names)}\n".encode() + block,
        separator=separator,
        quote_char='"' if quoted else None,
        encoding="utf8-lossy",
        infer_schema=False,
        ignore_errors=True,
        truncate_ragged_lines=True,
    )
    places = {role: str(place) for role, place in layout.columns.items()}
    numeric = {place: pl.Float64 for role, place in places.items() if role in _NUMERIC_ROLES}
    frame = read(columns=sorted(set(places.values()), key=int), schema_overrides=numeric)
    if any(frame[place].has_nulls() for role, place in places.items() if role != "cloud"):
        # Read again as text, to skip blank lines and to keep what a person typed for a second look.
        frame = read().with_row_index("line", first_line)
        frame = frame.filter(pl.any_horizontal(pl.col(names).str.contains(r"[^\s\x1a]")))
    else:
        frame = frame.with_row_index("line", first_line)
    return frame.select("line", **{role: pl.col(place) for role, place in places.items()})


def _without_stray_quotes(block: bytes, separator: str) -> bytes:
    """An open quote would swallow the lines after it. A line that has one loses its quotes instead."""
    mark = rf"\x{ord(separator):02x}"
    cell = rf'(?:"(?:[^"]|"")*"|[^"{mark}]*)'
    lines = split_block(block)
    stray = ~lines.str.contains(f"^{cell}(?:{mark}{cell})*$")
    return (
        _joined(lines.str.replace_all('"', "", literal=True).zip_with(stray, lines)) if stray.any() else block
    )


def _joined(lines: pl.Series) -> bytes:
    return str(lines.str.join("\n").item()).encode() + b"\n"
