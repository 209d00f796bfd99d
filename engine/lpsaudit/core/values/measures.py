"""The numbers derived from a section, a mesh or a voltage, and how two of a kind compare."""

import math
from collections.abc import Iterable
from fractions import Fraction

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Area, Bound, Flat, Mesh, Number, Round, Section, Voltage

# Irrational, so no typed number can tie with a product of them; sixteen digits decide every real case.
_QUARTER_PI = Fraction(math.pi) / 4
_ROOT_TWO = Fraction(math.sqrt(2))
_ANY_SIZE = Bound(Fraction(0), None)


def area(section: Section) -> Number:
    match section:
        case Flat(width, thickness):
            return ranges.multiply(width, thickness)
        case Round(diameter):
            return ranges.multiply(ranges.multiply(diameter, diameter), _QUARTER_PI)
        case Area(amount):
            return amount


def dimension(section: Section, name: str) -> Number | None:
    """`width`, `thickness` or `diameter`: None if the shape has none, open if the shape was not given."""
    return _ANY_SIZE if isinstance(section, Area) else getattr(section, name, None)


def as_direct(voltage: Voltage) -> Number:
    """The direct voltage with the same peak. An unmarked voltage may be either, so it gives a range."""
    return _converted(voltage, "dc", _ROOT_TWO)


def as_alternating(voltage: Voltage) -> Number:
    """The r.m.s. alternating voltage with the same peak."""
    return _converted(voltage, "ac", 1 / _ROOT_TWO)


def at_least(larger: Section | Mesh, smaller: Section | Mesh) -> bool | None:
    """Whether `larger` has the shape of `smaller` and reaches it in every dimension."""
    match larger, smaller:
        case (Mesh(a, b), Mesh(c, d)) | (Flat(a, b), Flat(c, d)):
            return _each_at_least([(a, c), (b, d)])
        case Round(a), Round(c):
            return _each_at_least([(a, c)])
        case (Flat() | Round() | Area()) as section, Area(amount):
            return _each_at_least([(area(section), amount)])
        case Area(amount), (Flat() | Round()) as section:
            # Too small an area fails. A large enough one leaves the shape unknown.
            return False if ranges.compare(amount, "<", area(section)) else None
    return False


def _each_at_least(pairs: Iterable[tuple[Number, Number]]) -> bool | None:
    answers = [ranges.compare(a, ">=", b) for a, b in pairs]
    return False if False in answers else None if None in answers else True


def _converted(voltage: Voltage, current: str, factor: Fraction) -> Number:
    if voltage.current == current:
        return voltage.magnitude
    other = ranges.multiply(voltage.magnitude, factor)
    return other if voltage.current else ranges.hull([voltage.magnitude, other])
