"""Converts between exact inventory values and the floats that geometry is done in."""

from fractions import Fraction

from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Unknown, lacking, merge_unknowns

_PLACES = 6


def absent_fields(row: Row, *names: str) -> Unknown | None:
    """An unknown for those of the fields that the row lacks; None if it has them all."""
    return merge_gaps(*(lacking(row, name) for name in names if name not in row.values))


def merge_gaps(*gaps: Unknown | None) -> Unknown | None:
    """One unknown for all that is missing; None if nothing is."""
    return merge_unknowns(gaps) if any(gap is not None for gap in gaps) else None


def floats(row: Row, *names: str) -> list[float]:
    return [float(row.values[name]) for name in names]


def outline(building: Row) -> tuple[tuple[float, float], ...]:
    return tuple((float(x), float(y)) for x, y in building.values["outline"])


def exact(number: float) -> Fraction:
    """Rounded to a millionth, so that float error cannot make just 30 m miss a limit of 30 m."""
    return Fraction(round(number * 10**_PLACES), 10**_PLACES)
