"""The numbers, station counts and cloud flags of a batch. What cannot be read becomes null."""

import re
import unicodedata
from collections.abc import Callable

import polars as pl

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.core.reading.tables import header_key
from lpsaudit.standards.lightning_days.readers.cloud import CLOUD_WORDS, YES_OR_NO
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap

_MISSING = {"999999", "999998"}
_MOST_STATIONS = 999
_NUMERALS = {"单": 1, "两": 2, "双": 2, **{numeral: n for n, numeral in enumerate("一二三四五六七八九十", 1)}}


def numbers(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_numeric():
        return cells.cast(pl.Float64)
    text = cells.cast(pl.String)
    values = text.cast(pl.Float64, strict=False)
    if not values.has_nulls():
        return values
    others = values.is_null().arg_true()
    typed = text.gather(others).str.normalize("NFKC").str.replace_many([",", "−"], [".", "-"])
    return values.scatter(
        others, typed.str.replace_all(r"^[\s']+|[\s°NE]+$", "").cast(pl.Float64, strict=False)
    )


def station_counts(batch: pl.DataFrame, column_map: ColumnMap, source: Source) -> pl.Series | None:
    """How many stations fixed each stroke, or None if the table does not say."""
    if "stations" in batch.columns:
        counts = numbers(batch["stations"])
    elif "station_ids" in batch.columns:
        ids = batch["station_ids"]
        counts = ids.list.len() if ids.dtype == pl.List else ids.cast(pl.String).str.count_matches(r"\w+")
        counts = counts.replace(0, None)
    elif "method" in batch.columns:
        _refuse_unmapped_codes(batch, column_map, source)
        counts = _map_distinct(batch["method"], lambda word: _stations_of(word, column_map), pl.Int32())
    else:
        return None
    count = pl.first()
    return counts.to_frame().select(pl.when(count.is_between(0, _MOST_STATIONS)).then(count)).to_series()


def cloud_flags(batch: pl.DataFrame, column_map: ColumnMap, *, ones_are_cloud: bool) -> pl.Series:
    """True for a cloud stroke, false for a ground stroke, null for a flag that is not understood."""
    if "cloud" not in batch.columns:
        return pl.repeat(False, len(batch), eager=True)

    def is_cloud(word: str) -> bool | None:
        # No column map can turn a stroke that is called a ground stroke into a cloud stroke.
        if (plain := CLOUD_WORDS.get(header_key(word))) is not None:
            return plain
        if column_map.cloud_values:
            return word in column_map.cloud_values
        return YES_OR_NO.get(word) if ones_are_cloud else None

    return _map_distinct(batch["cloud"], is_cloud, pl.Boolean())


def normalize_code(text: str) -> str:
    """A code as it is compared: `05`, `5` and `5.0` are the same."""
    word = unicodedata.normalize("NFKC", text).strip().casefold()
    return match[1] if (match := re.fullmatch(r"0*(\d+)(?:\.0*)?", word)) else word


def _map_distinct(cells: pl.Series, translate: Callable[[str], object], kind: pl.DataType) -> pl.Series:
    text = cells.cast(pl.String).fill_null("")
    words = text.unique()
    return text.replace_strict(
        words, pl.Series([translate(normalize_code(word)) for word in words], dtype=kind)
    )


def _stations_of(method: str, column_map: ColumnMap) -> int | None:
    if method in column_map.methods:
        return column_map.methods[method]
    if match := re.match(r"(\D|[0-9]{1,3})站", method):
        return int(match[1]) if match[1].isdecimal() else _NUMERALS.get(match[1])
    return None


def _refuse_unmapped_codes(batch: pl.DataFrame, column_map: ColumnMap, source: Source) -> None:
    """A numeric method is a vendor's code, not a count: 3 may well be a fix by two stations."""
    codes = {normalize_code(word) for word in batch["method"].cast(pl.String).drop_nulls().unique()}
    if unmapped := sorted(filter(str.isdecimal, codes - _MISSING - set(column_map.methods))):
        raise refusal("lightning_input.method_codes", source, codes=listed(unmapped[:20]), first=unmapped[0])
