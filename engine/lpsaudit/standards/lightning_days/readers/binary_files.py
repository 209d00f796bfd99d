"""Workbooks and Parquet files, a batch of rows at a time."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path

import polars as pl

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.lightning_days.readers.layout import (
    HEADER_ROWS,
    ColumnMap,
    Layout,
    NotStrokesError,
    StrokeTable,
    find_layout,
)
from lpsaudit.standards.lightning_days.small_tables import open_sheets

_SHEET_ROWS = 50_000
_PARQUET_ROWS = 500_000


def open_workbook(path: Path, column_map: ColumnMap) -> tuple[list[StrokeTable], list[Source]]:
    """The sheets that hold strokes, and the others that are not empty."""
    tables: list[StrokeTable] = []
    refusals = {}
    for sheet, rows in open_sheets(path):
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
    path: Path, sheet: str, skip: int, layout: Layout, size: int
) -> Iterator[tuple[pl.DataFrame, int]]:
    schema = pl.Schema({"line": pl.UInt32, **dict.fromkeys(layout.columns, pl.String)})
    with closing(open_sheets(path)) as sheets:
        rows = next(rows for name, rows in sheets if name == sheet)
        records = (
            [line, *(row[place] if place < len(row) else None for place in layout.columns.values())]
            for line, row in enumerate(rows, 1)
            if line > skip and any(row)
        )
        while batch := list(islice(records, _SHEET_ROWS)):
            yield pl.DataFrame(batch, schema, orient="row"), size
            size = 0


def open_parquet(path: Path, column_map: ColumnMap) -> list[StrokeTable]:
    source = Source(str(path))
    # An absolute path, so that polars takes no file name for an address.
    scan = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
    names = _collected(scan.head(0), source).columns
    _, layout = find_layout([names], column_map, source)
    needed = scan.select(**{role: pl.nth(place) for role, place in layout.columns.items()})

    def batches() -> Iterator[tuple[pl.DataFrame, int]]:
        total = _collected(scan.select(pl.len()), source).item()
        for start in range(0, total, _PARQUET_ROWS):
            frame = _collected(needed.slice(start, _PARQUET_ROWS), source)
            yield frame.with_row_index("line", start + 1), path.stat().st_size * len(frame) // total

    return [StrokeTable(source, layout, batches)]


def _collected(query: pl.LazyFrame, source: Source) -> pl.DataFrame:
    try:
        return query.collect()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        raise refusal("lightning_input.damaged", source, kind="Parquet") from error
