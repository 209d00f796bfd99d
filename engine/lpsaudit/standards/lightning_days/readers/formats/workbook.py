"""Excel workbooks, a batch of rows at a time.

A sheet of strokes may have a million rows, and times to the millisecond. `core.reading.tables` holds a whole
workbook in memory and gives cells as Excel shows them, so the rows are streamed with openpyxl instead.
"""

import warnings
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path

import polars as pl
from openpyxl import load_workbook

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.standards.lightning_days.readers.columns import (
    HEADER_ROWS,
    ColumnLayout,
    ColumnMap,
    NotStrokesError,
    StrokeTable,
    find_layout,
)

_BATCH_ROWS = 50_000


def open_workbook(path: Path, column_map: ColumnMap) -> tuple[list[StrokeTable], list[Source]]:
    """The sheets that hold strokes, and the others that are not empty."""
    tables: list[StrokeTable] = []
    refusals = {}
    for sheet, rows in _stream_sheets(path):
        source = Source(str(path), sheet=sheet)
        if not any(map(any, top := list(islice(rows, HEADER_ROWS)))):
            continue
        try:
            skip, layout = find_layout(top, column_map, source)
        except NotStrokesError as error:
            refusals[source] = error
        else:
            size = 0 if tables else path.stat().st_size
            tables.append(
                StrokeTable(source, layout, partial(_sheet_batches, path, sheet, skip, layout, size))
            )
    if refusals and not tables:
        raise next(iter(refusals.values()))
    return tables, list(refusals)


def _sheet_batches(
    path: Path, sheet: str, skip: int, layout: ColumnLayout, size: int
) -> Iterator[tuple[pl.DataFrame, int]]:
    schema = pl.Schema({"line": pl.UInt32, **dict.fromkeys(layout.columns, pl.String)})
    with closing(_stream_sheets(path)) as sheets:
        rows = next(rows for name, rows in sheets if name == sheet)
        records = (
            [line, *(row[place] if place < len(row) else None for place in layout.columns.values())]
            for line, row in enumerate(rows, 1)
            if line > skip and any(row)
        )
        while batch := list(islice(records, _BATCH_ROWS)):
            yield pl.DataFrame(batch, schema, orient="row"), size
            size = 0


def _stream_sheets(path: Path) -> Generator[tuple[str, Iterator[list[str]]]]:
    """The name and the rows of each sheet. A sheet's rows can be read until the next sheet is asked for."""

    def rows_of(name: str) -> Iterator[list[str]]:
        with _refusing_damage(path):
            book[name].reset_dimensions()  # Some exporters understate them, which would cut the sheet short.
            for row in book[name].iter_rows(values_only=True):
                yield ["" if value is None else str(value) for value in row]

    with path.open("rb") as stream:
        with _refusing_damage(path), warnings.catch_warnings(action="ignore"):
            book = load_workbook(stream, read_only=True, data_only=True)
        with closing(book):
            for sheet in book.worksheets:
                yield sheet.title, rows_of(sheet.title)


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # A damaged archive or sheet makes openpyxl raise almost anything.
        # The shared reader refuses a password or a renamed .xls in the same words as `audit` does.
        read_book(path.read_bytes(), str(path), wanted=lambda _title: False)
        raise refusal("tables.damaged", Source(str(path))) from error
