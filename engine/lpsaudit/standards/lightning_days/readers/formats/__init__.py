"""One module for each format of stroke file. A new one is listed here, and named in `lightning.layout.*`."""

from pathlib import Path

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tables import is_workbook
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap, StrokeTable
from lpsaudit.standards.lightning_days.readers.formats import (
    adtd,
    delimited,
    parquet,
    text,
    ualf,
    workbook,
    wwlln,
)

_TEXT_FORMATS = (adtd.recognise, ualf.recognise, wwlln.recognise, delimited.recognise)
"""Tried in this order. The last takes any text."""


def open_tables(path: Path, column_map: ColumnMap) -> tuple[list[StrokeTable], list[Source]]:
    """The tables of strokes in a file, and its sheets that hold something else."""
    if parquet.is_parquet(path):
        return [parquet.open_parquet(path, column_map)], []
    if is_workbook(path):
        return workbook.open_workbook(path, column_map)
    return text.open_text(path, column_map, _TEXT_FORMATS), []
