"""What all text formats share: the encoding, and reading in blocks so that memory stays small."""

import codecs
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from lpsaudit.core.errors import Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.standards.lightning_days.readers.columns import (
    HEADER_ROWS,
    ColumnLayout,
    ColumnMap,
    NotStrokesError,
    StrokeTable,
)

BLOCK_BYTES = 8 << 20
_SAMPLE_BYTES = 1 << 16


class TextFormat(NamedTuple):
    """How to read one file."""

    header_lines: int
    layout: ColumnLayout
    parse_block: Callable[[bytes, int], pl.DataFrame]
    """Takes whole lines in UTF-8, and the number of the first."""


Recogniser = Callable[[list[str], ColumnMap, Source], TextFormat | None]
"""Takes a file's first lines, and returns None if they are not in its format."""


def open_text(path: Path, column_map: ColumnMap, recognisers: Sequence[Recogniser]) -> list[StrokeTable]:
    """The file's one table, in the first format that recognises it; no table if the file is empty."""
    with path.open("rb") as stream:
        sample = stream.read(_SAMPLE_BYTES)
    refusals = []
    for encoding in _encodings(sample):
        text = sample.decode(encoding, "replace").lstrip("\ufeff")
        if not text.strip() and len(sample) < _SAMPLE_BYTES:
            return []  # A day without lightning often has an empty file.
        try:
            return [_table(path, text, encoding, column_map, recognisers)]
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


def _table(
    path: Path, sample: str, encoding: str, column_map: ColumnMap, recognisers: Sequence[Recogniser]
) -> StrokeTable:
    newline = "\r" if "\r" in sample and "\n" not in sample else "\n"
    lines = [line.rstrip("\r") for line in sample.split(newline)[:HEADER_ROWS]]
    source = Source(str(path))
    found = next(filter(None, (recognise(lines, column_map, source) for recognise in recognisers)), None)
    if found is None:
        raise NotStrokesError(Problem(t("lightning_input.not_text"), source))
    skip, layout, parse = found

    def batches() -> Iterator[tuple[pl.DataFrame, int]]:
        line = skip + 1
        for block, size in _blocks(path, encoding, newline, skip):
            yield parse(block, line), size
            line += _line_count(block)

    return StrokeTable(source, layout, batches)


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


def split_block(block: bytes) -> pl.Series:
    """The lines of a block, without their ends."""
    lines: pl.Series = pl.Series([block[:-1].decode(errors="replace")]).str.split("\n")[0]
    return lines.str.strip_chars_end("\r")
