"""Parquet files, a batch of rows at a time."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.lightning_days.readers.columns import HEADER_ROWS, ColumnMap, StrokeTable, find_layout

_BATCH_ROWS = 500_000
_TEXT = (pl.String, pl.Categorical, pl.Enum)


def is_parquet(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(4) == b"PAR1" or path.suffix.lower() == ".parquet"


def open_parquet(path: Path, column_map: ColumnMap) -> StrokeTable:
    source = Source(str(path))
    # An absolute path, so that polars takes no file name for an address.
    scan = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
    top = _collected(scan.head(HEADER_ROWS), source)
    words = top.select(
        pl.col(name) if kind in _TEXT else pl.lit("").alias(name) for name, kind in top.schema.items()
    )
    sample = [[cell or "" for cell in row] for row in words.rows()]
    _, layout = find_layout([top.columns, *sample], column_map, source)
    needed = scan.select(**{role: pl.nth(place) for role, place in layout.columns.items()})

    def batches() -> Iterator[tuple[pl.DataFrame, int]]:
        total = _collected(scan.select(pl.len()), source).item()
        for start in range(0, total, _BATCH_ROWS):
            frame = _collected(needed.slice(start, _BATCH_ROWS), source)
            yield frame.with_row_index("line", start + 1), path.stat().st_size * len(frame) // total

    return StrokeTable(source, layout, batches)


def _collected(query: pl.LazyFrame, source: Source) -> pl.DataFrame:
    try:
        return query.collect()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        raise refusal("lightning_input.damaged_parquet", source) from error
