"""Exact arithmetic and ordering on numbers that may be ranges."""

import operator
from collections.abc import Callable, Iterable
from fractions import Fraction
from math import inf

from lpsaudit.core.values.kinds import Bound, Number

# An end is its number and a nudge: (3, -1) is just under 3. Tuples then order as the ends do.
_End = tuple[Fraction | float, int]

ORDERINGS: dict[str, Callable[..., bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
"""The relation that holds exactly when the other does not."""


def compare(left: Number, relation: str, right: Number) -> bool | None:
    """True or False only if every number in both ranges agrees; otherwise None."""
    if _surely(left, relation, right):
        return True
    return False if _surely(left, OPPOSITES[relation], right) else None


def add(left: Number, right: Number) -> Number:
    (low_a, high_a), (low_b, high_b) = _ends(left), _ends(right)
    return _between(
        (low_a[0] + low_b[0], low_a[1] or low_b[1]), (high_a[0] + high_b[0], high_a[1] or high_b[1])
    )


def subtract(left: Number, right: Number) -> Number:
    return add(left, multiply(right, Fraction(-1)))


def multiply(left: Number, right: Number) -> Number:
    if isinstance(left, Fraction) and isinstance(right, Fraction):
        return left * right
    corners = [_corner(a, b) for a in _ends(left) for b in _ends(right)]
    return _between(
        min((amount, int(is_open)) for amount, is_open in corners),
        max((amount, -int(is_open)) for amount, is_open in corners),
    )


def divide(left: Number, right: Number) -> Number:
    """Unlimited if `right` may be zero."""
    (low, low_nudge), (high, high_nudge) = _ends(right)
    if low <= 0 <= high:
        return Bound(None, None)
    inverse = [Fraction(0) if isinstance(end, float) else 1 / end for end in (high, low)]
    return multiply(left, _between((inverse[0], -high_nudge), (inverse[1], -low_nudge)))


def greatest(numbers: Iterable[Number]) -> Number:
    lows, highs = zip(*map(_ends, numbers), strict=True)
    return _between(max(lows), max(highs))


def least(numbers: Iterable[Number]) -> Number:
    lows, highs = zip(*map(_ends, numbers), strict=True)
    return _between(min(lows), min(highs))


def hull(numbers: Iterable[Number]) -> Number:
    """The narrowest range that holds them all."""
    lows, highs = zip(*map(_ends, numbers), strict=True)
    return _between(min(lows), max(highs))


def magnitude(number: Number) -> Number:
    return greatest([number, multiply(number, Fraction(-1)), Fraction(0)])


def _surely(left: Number, relation: str, right: Number) -> bool:
    (low_a, high_a), (low_b, high_b) = _ends(left), _ends(right)
    match relation:
        case "<" | "<=":
            return ORDERINGS[relation](high_a, low_b)
        case ">" | ">=":
            return ORDERINGS[relation](low_a, high_b)
        case "==":
            return low_a == high_a == low_b == high_b
    return high_a < low_b or high_b < low_a


def _ends(number: Number) -> tuple[_End, _End]:
    if isinstance(number, Fraction):
        return (number, 0), (number, 0)
    return (
        (-inf, 1) if number.low is None else (number.low, int(number.low_open)),
        (inf, -1) if number.high is None else (number.high, -int(number.high_open)),
    )


def _between(low: _End, high: _End) -> Number:
    start, stop = (end if isinstance(end, Fraction) else None for end, _ in (low, high))
    if start is not None and start == stop:
        return start
    return Bound(start, stop, start is not None and bool(low[1]), stop is not None and bool(high[1]))


def _corner(a: _End, b: _End) -> tuple[Fraction | float, bool]:
    """The product of two ends, and whether it is only approached."""
    if a[0] == 0 or b[0] == 0:
        return Fraction(0), (0, 0) not in (a, b)
    return a[0] * b[0], bool(a[1] or b[1])
