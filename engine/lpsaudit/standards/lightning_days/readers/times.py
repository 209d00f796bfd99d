"""The time columns of a batch as microseconds. What cannot be read becomes null."""

import re
from collections.abc import Mapping

import polars as pl

from lpsaudit.standards.lightning_days.clock import DAY, HOUR, MINUTE, SECOND
from lpsaudit.standards.lightning_days.readers.cells import numbers
from lpsaudit.standards.lightning_days.readers.columns import TIME_PARTS

_USUAL = re.compile(r"\d{4}([-/])\d\d?[-/]\d\d?([ T])\d\d?:\d\d:\d\d(\.\d+)?")
_WHOLE_SECONDS = len("2000-01-01 00:00:00")
_COMPACT = r"^((?:19|20)\d\d)(\d\d)(\d\d)[ T]?(\d\d):?(\d\d):?(\d\d)"
# Seconds since 1970, or milli-, micro- or nanoseconds, from 2001 to 2030. `2020070111` is a date and an hour.
_EPOCH = r"^(?<seconds>1[0-8]\d{8})(?:\.(?<decimals>\d+)|(?<digits>(?:\d{3}){1,3})(?:\.\d+)?)?$"
# The year comes first and the seconds are there: anything else is ambiguous, or too coarse to group strokes.
# ADTD writes `02.-003532` for an instant just short of a second; the whole second is near enough.
_ANY = (
    r"^(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)(?:日\s*|T|\s+)"
    r"(?<hour>\d\d?)[:时](?<minute>\d\d?)[:分](?<second>\d\d?(?:[.,]\d+)?)(?:\.-\d+)?秒?"
    r"\s*(?<zone>Z|UTC|(?<sign>[+-])(?<zone_hours>[01]\d):?(?<zone_minutes>[0-5]\d)?)?$"
)


def read_times(batch: pl.DataFrame) -> pl.DataFrame:
    """Columns `time` and `stated`. A time that states its own zone is given in UTC, any other as written."""
    if "time" not in batch.columns:
        parts = pl.DataFrame([numbers(batch[part]) for part in TIME_PARTS])
        times = parts.select(time=_from_parts({part: pl.col(part) for part in TIME_PARTS}), stated=False)
    elif isinstance(kind := batch["time"].dtype, pl.Datetime):
        times = batch.select(time=pl.col("time").dt.epoch("us"), stated=kind.time_zone is not None)
    else:
        times = _from_text(_time_text(batch))
    for role, per_second in (("millisecond", 10**3), ("nanosecond", 10**9)):
        if role in batch.columns:
            # A broken fraction is left out, and so is one that the time already carries.
            count, time = pl.lit(numbers(batch[role])), pl.col("time")
            usable = count.is_between(0, per_second - 1) & (time % SECOND == 0)
            fraction = pl.when(usable).then(count * SECOND / per_second).otherwise(0)
            times = times.with_columns(time + fraction.cast(pl.Int64))
    return times


def _time_text(batch: pl.DataFrame) -> pl.Series:
    time = pl.col("time").dt.to_string("%T%.f") if batch["time"].dtype == pl.Time else pl.col("time")
    time = time.cast(pl.String)
    if "date" in batch.columns:
        date = pl.col("date").cast(pl.String).str.extract(r"^\s*([^\sT]+)")
        time = pl.when(time.str.contains(r"^\s*\d\d?[:：时]")).then(date + " " + time).otherwise(time)
    return batch.select(time).to_series()


def _from_text(text: pl.Series) -> pl.DataFrame:
    """Read the batch in the notation of its first times, which is quick, and what is left in any notation."""
    usual = next(filter(None, (_USUAL.fullmatch(each or "") for each in text.head(20))), None)
    if usual is None:
        return _in_any_notation(text)
    column, fraction = pl.col("text"), pl.lit(0)
    if usual[3]:
        # polars is five times quicker with a format of fixed width, so the fraction is read apart.
        column, tail = column.str.head(_WHOLE_SECONDS), column.str.slice(_WHOLE_SECONDS)
        seconds = tail.cast(pl.Float64, strict=False)
        fraction = pl.when(tail.str.starts_with(".") & (seconds < 1)).then(_microseconds(seconds))
    whole = column.str.to_datetime(f"%Y{usual[1]}%m{usual[1]}%d{usual[2]}%H:%M:%S", strict=False, cache=False)
    times = text.to_frame("text").select(time=whole.dt.epoch("us") + fraction, stated=False)
    if not times["time"].has_nulls():
        return times
    others = times["time"].is_null().arg_true()
    repairs = _in_any_notation(text.gather(others))
    return pl.DataFrame([times[name].scatter(others, repairs[name]) for name in times.columns])


def _in_any_notation(text: pl.Series) -> pl.DataFrame:
    plain = text.str.normalize("NFKC").str.strip_chars().str.replace(_COMPACT, "$1-$2-$3 $4:$5:$6")
    groups = plain.str.extract_groups(_ANY).struct.unnest()

    def number(name: str) -> pl.Expr:
        return pl.col(name).str.replace(",", ".").cast(pl.Float64, strict=False)

    offset = number("zone_hours").fill_null(0) * HOUR + number("zone_minutes").fill_null(0) * MINUTE
    offset = pl.when(pl.col("sign") == "-").then(-offset).otherwise(offset).cast(pl.Int64)
    written = _from_parts({part: number(part) for part in TIME_PARTS})
    epoch = _from_epoch(plain)
    return groups.select(
        time=(written - offset).fill_null(epoch), stated=pl.col("zone").is_not_null() | epoch.is_not_null()
    )


def _from_epoch(text: pl.Series) -> pl.Series:
    parts = text.str.extract_groups(_EPOCH).struct.unnest()
    microseconds = pl.coalesce("decimals", "digits", pl.lit("")).str.pad_end(6, "0").str.head(6)
    return parts.select((pl.col("seconds") + microseconds).cast(pl.Int64, strict=False)).to_series()


def _from_parts(parts: Mapping[str, pl.Expr]) -> pl.Expr:
    year, month, day, hour, minute, second = (parts[part] for part in TIME_PARTS)
    digits = (year * 10_000 + month * 100 + day).cast(pl.Int32, strict=False).cast(pl.String)
    date = digits.str.to_date("%Y%m%d", strict=False).cast(pl.Int64)
    plausible = pl.all_horizontal(
        year.is_between(1000, 9999),
        month.is_between(1, 12),
        day.is_between(1, 31),
        hour.is_between(0, 23),
        minute.is_between(0, 59),
        second.is_between(0, 61, closed="left"),
    )
    return pl.when(plausible).then(date * DAY + _microseconds(hour * 3600 + minute * 60 + second))


def _microseconds(seconds: pl.Expr) -> pl.Expr:
    return (seconds * SECOND).round().cast(pl.Int64, strict=False)
