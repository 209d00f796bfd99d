"""Time zones and lightning days. A time is microseconds, and a day is days, since 1970 in Beijing."""

import re
import unicodedata
from datetime import date, timedelta
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lpsaudit.core.errors import refusal
from lpsaudit.standards.lightning_days.parameters import Assumptions, standard_figures

SECOND = 1_000_000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR

# A zone is its offset in minutes. China has had no summer time since before its first location network.
UTC = 0
BEIJING = 8 * 60
_NAMED_ZONES = {
    **dict.fromkeys(("utc", "gmt", "z", "世界时"), UTC),
    **dict.fromkeys(("beijing", "bjt", "asia/shanghai", "北京", "北京时", "北京时间"), BEIJING),
}
_OFFSET = re.compile(r"(?:utc|gmt)?([+-]?)(1[0-4]|0?\d)(?::?([0-5]\d))?")

_EPOCH = date(1970, 1, 1)
DAY_COUNT = (date(2100, 1, 1) - _EPOCH).days
"""Lightning days from 1970 to 2099 are accepted; any other is a broken date."""

_Times = TypeVar("_Times", int, NDArray[np.int64])


def parse_zone(text: str) -> int:
    word = unicodedata.normalize("NFKC", text).casefold().replace(" ", "")
    if word in _NAMED_ZONES:
        return _NAMED_ZONES[word]
    if not (match := _OFFSET.fullmatch(word)):
        raise refusal("lightning_input.bad_timezone", text=text)
    minutes = int(match[2]) * 60 + int(match[3] or 0)
    return -minutes if match[1] == "-" else minutes


def zone_name(minutes: int) -> str:
    return f"UTC{'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"


def lightning_day(time: _Times, assumptions: Assumptions) -> _Times:
    """The day that runs from 20:00 to 20:00 takes the later date (3.5)."""
    shift = DAY - standard_figures().day_ends_hour * HOUR - (assumptions.boundary_stroke == "earlier")
    return (time + shift) // DAY


def date_of(day: int) -> date:
    return _EPOCH + timedelta(days=int(day))


def days_of(year: int) -> slice:
    return slice((date(year, 1, 1) - _EPOCH).days, (date(year + 1, 1, 1) - _EPOCH).days)


def months_of(year: int) -> NDArray[np.int64]:
    """The month, from 1, of each day of the year."""
    days = np.arange(days_of(year).start, days_of(year).stop).astype("datetime64[D]")
    return days.astype("datetime64[M]").astype(np.int64) % 12 + 1


def years_of(days: ArrayLike) -> NDArray[np.int64]:
    return (
        np.asarray(days, np.int64).astype("datetime64[D]").astype("datetime64[Y]").astype(np.int64)
        + _EPOCH.year
    )
