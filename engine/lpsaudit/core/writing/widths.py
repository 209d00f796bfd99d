"""How wide text is, and how to share a page among columns so that no word is broken."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

_WORD = re.compile(r"[!-~]+")
_KEPT_WHOLE, _LONGEST_WORD = 8, 18
"""A line as short as `385 V AC` is never broken; a word as long as a hash may be."""


def text_width(text: str) -> int:
    """In Latin letters. Chinese fonts draw ambiguous characters such as Ω and × wide too."""
    return sum(1 + (unicodedata.east_asian_width(char) in "WFA") for char in text)


def fitting_width(values: Iterable[object], least: int = 8, most: int = 50) -> int:
    """The width of a column that shows its longest line, within limits."""
    lines = (line for value in values if value is not None for line in str(value).splitlines())
    return max(least, min(most, max(map(text_width, lines), default=0) + 3))


def least_width(line: str, letter: float) -> float:
    """The narrowest column that breaks `line` only between words. It and a Latin `letter` are in ems."""
    start = sum(1 if text_width(char) > 1 else letter for char in line[:_KEPT_WHOLE])
    longest = max(map(len, _WORD.findall(line)), default=0)
    return max(min(start, _KEPT_WHOLE * letter), min(longest, _LONGEST_WORD) * letter)


def column_fractions(shares: Sequence[float], least: Sequence[float]) -> list[float]:
    """Fractions of a whole in proportion to `shares`, but none below its `least` if all can have that."""
    if sum(least) >= 1:
        return [each / sum(least) for each in least]
    # The columns that fall furthest short are given their least, until the others can do with the rest.
    room, weight = 1.0, sum(shares)
    for need, share in sorted(zip(least, shares, strict=True), key=lambda each: each[1] / each[0]):
        if share * room / weight >= need:
            break
        room, weight = room - need, weight - share
    return [max(need, share * room / weight) for need, share in zip(least, shares, strict=True)]
