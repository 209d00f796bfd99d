"""Text files, a block of whole lines at a time, so that memory does not grow with the file."""

import codecs
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

from lpsaudit.core.errors import Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.standards.lightning_days.clock import BEIJING, UTC
from lpsaudit.standards.lightning_days.readers.layout import (
    HEADER_ROWS,
    TIME_PARTS,
    ColumnMap,
    Layout,
    NotStrokesError,
    StrokeTable,
    find_layout,
)
from lpsaudit.standards.lightning_days.small_tables import SEPARATORS, SPACES, split_line

BLOCK_BYTES = 8 << 20
_SAMPLE_BYTES = 1 << 16
_NUMERIC_ROLES = {*TIME_PARTS, "millisecond", "nanosecond", "latitude", "longitude", "stations"}

_ADTD_FIELDS = {
    "time": r"(\d{4}[-/]\d+[-/]\d+\s+\S+)",
    "latitude": r"纬度\s*[=:：]\s*([^\s经]+)",
    "longitude": r"经度\s*[=:：]\s*([^\s强]+)",
    "method": r"定位方式\s*[=:：]\s*([^\s省]+)",
}
_ADTD = Layout("adtd", BEIJING, {role: place for place, role in enumerate(_ADTD_FIELDS)})
_UALF_ROLES = (*TIME_PARTS, "nanosecond", "latitude", "longitude")
_UALF = Layout(
    "ualf", UTC, {**{role: n for n, role in enumerate(_UALF_ROLES, 1)}, "stations": 12, "cloud": 21}
)
_UALF_FIELDS = 25


def open_text(path: Path, column_map: ColumnMap) -> list[StrokeTable]:
    with path.open("rb") as stream:
        sample = stream.read(_SAMPLE_BYTES)
    refusals = []
    for encoding in _encodings(sample):
        text = sample.decode(encoding, "replace").lstrip("\ufeff")
        if not text.strip() and len(sample) < _SAMPLE_BYTES:
            return []  # A day without lightning often has an empty file.
        try:
            return [_table(path, text, encoding, column_map)]
        except NotStrokesError as error:
            refusals.append(error)
    raise refusals[0]


def _encodings(sample: bytes) -> tuple[str, ...]:
    """The likelier first. Unlike a small file, a stroke file is not refused for a damaged byte."""
    if sample.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if sample.startswith(codecs.BOM_UTF8):
        return ("utf-8",)
    text = sample.decode("utf-8", "replace")
    damaged, chinese = text.count("\ufffd"), len(re.findall("[\u4e00-\u9fff]", text))
    return ("gb18030", "utf-8") if damaged > chinese else ("utf-8", "gb18030")


def _table(path: Path, sample: str, encoding: str, column_map: ColumnMap) -> StrokeTable:
    newline = "\r" if "\r" in sample and "\n" not in sample else "\n"
    lines = [line.rstrip("\r") for line in sample.split(newline)[:HEADER_ROWS]]
    source = Source(str(path))
    skip, layout, parse = _recognise(lines, column_map, source)

    def batches() -> Iterator[tuple[pl.DataFrame, int]]:
        line = skip + 1
        for block, size in _blocks(path, encoding, newline, skip):
            yield parse(block, line), size
            line += _line_count(block)

    return StrokeTable(source, layout, batches)


def _recognise(
    lines: list[str], column_map: ColumnMap, source: Source
) -> tuple[int, Layout, Callable[[bytes, int], pl.DataFrame]]:
    """The lines before the data, the layout, and the parser of a block that starts at a given line."""
    if any(re.search(r"纬度\s*[=:：].*经度\s*[=:：].*定位方式", line) for line in lines):
        return 0, _ADTD, _parse_adtd
    if "\0" in lines[0]:
        raise NotStrokesError(Problem(t("lightning_input.not_text"), source))
    tables = {separator: [split_line(line, separator) for line in lines] for separator in SEPARATORS}
    for separator, rows in tables.items():
        if not column_map.columns and any(map(_is_ualf, rows)):
            return 0, _UALF, partial(_parse_delimited, separator, _UALF)
    refusals = []
    for separator in sorted(tables, key=lambda each: (each == SPACES, -sum(map(len, tables[each])))):
        try:
            skip, layout = find_layout(tables[separator], column_map, source)
        except NotStrokesError as error:
            refusals.append(error)
        else:
            return skip, layout, partial(_parse_delimited, separator, layout)
    raise refusals[0]


def _is_ualf(row: list[str]) -> bool:
    return len(row) == _UALF_FIELDS and bool(re.fullmatch(r"\d (19|20)\d\d( \d\d?){5}", " ".join(row[:7])))


def _blocks(path: Path, encoding: str, newline: str, skip: int) -> Iterator[tuple[bytes, int]]:
    """Whole lines in UTF-8, after the first `skip`, and the bytes of the file that were read for them."""
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    rest = b""
    with path.open("rb") as stream:
        if stream.read(len(codecs.BOM_UTF8)) != codecs.BOM_UTF8:
            stream.seek(0)
        while raw := stream.read(BLOCK_BYTES):
            # Under its header a GBK table is mostly ASCII, which needs no conversion.
            is_plain = encoding == "gb18030" and raw.isascii() and not decoder.getstate()[0]
            data = raw if is_plain or encoding == "utf-8" else decoder.decode(raw).encode()
            if newline == "\r":
                data = data.replace(b"\r", b"\n")
            while skip and b"\n" in data:
                data, rest, skip = data.partition(b"\n")[2], b"", skip - 1
            if end := data.rfind(b"\n") + 1:
                yield b"".join((rest, memoryview(data)[:end])), len(raw)
                rest = b""
            rest += data[end:]
    if rest and not skip:
        yield rest + b"\n", 0


def _line_count(block: bytes) -> int:
    return int(np.count_nonzero(np.frombuffer(block, np.uint8) == ord("\n")))


def _lines(block: bytes) -> pl.Series:
    lines: pl.Series = pl.Series([block[:-1].decode(errors="replace")]).str.split("\n")[0]
    return lines.str.strip_chars_end("\r")


def _joined(lines: pl.Series) -> bytes:
    return str(lines.str.join("\n").item()).encode() + b"\n"


def _parse_adtd(block: bytes, first_line: int) -> pl.DataFrame:
    # Each field is found by its label, so that a broken one beside it does no harm.
    text = pl.col("text")
    rows = (
        _lines(block)
        .to_frame("text")
        .with_row_index("line", first_line)
        .filter(text.str.contains(r"[^\s\x1a]"))
    )
    return rows.select("line", **{role: text.str.extract(pattern) for role, pattern in _ADTD_FIELDS.items()})


def _parse_delimited(separator: str, layout: Layout, block: bytes, first_line: int) -> pl.DataFrame:
    if separator == SPACES:
        block, separator = _joined(_lines(block).str.strip_chars().str.replace_all(r"\s+", "\t")), "\t"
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
    lines = _lines(block)
    stray = ~lines.str.contains(f"^{cell}(?:{mark}{cell})*$")
    return (
        _joined(lines.str.replace_all('"', "", literal=True).zip_with(stray, lines)) if stray.any() else block
    )
