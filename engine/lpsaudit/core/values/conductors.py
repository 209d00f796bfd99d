"""Sizes that are not one plain section: strands, bundles of conductors, angles and pipes."""

import re
from fractions import Fraction

from lpsaudit.core.values import measures
from lpsaudit.core.values.kinds import Area, Bound, Flat, OneOf, Round, Section
from lpsaudit.core.values.sizes import WIRE_AREAS, says_flat, says_wire, split_words

STRAND_COUNTS = frozenset({7, 12, 19, 37, 49, 56, 61, 77, 84, 91, 98, 126, 133})
"""How many strands wires are usually laid up from. Nobody rolls a bar to these widths."""

_THICKEST_STRAND = Fraction("3.6")
_FEWEST_STRANDS = 7
_NOMINAL_TOLERANCE = Fraction("1.06")
_FIGURE = r"([0-9]+(?:\.[0-9]+)?)"
_BY = " ?[×xX*] ?"
_MM = "(?: ?(?:mm|毫米))?"
_MM2 = r" ?(?:mm\^?[2²]|平方(?:毫米)?|平)"
_STRANDS = re.compile(rf"-?(?:1{_BY})?([0-9]+) ?(?:股|股?({_BY}|/)) ?Φ? ?{_FIGURE}{_MM}")
_ANGLE = re.compile(rf"([L∠∟])? ?{_FIGURE}{_MM}(?:{_BY}{_FIGURE}{_MM})?{_BY}{_FIGURE}{_MM}")
_PIPE = re.compile(rf"Φ ?{_FIGURE}{_MM}{_BY}{_FIGURE}{_MM}")
_COUNT = "([1-9两二三四])"
_ONE = rf"(Φ)? ?{_FIGURE}({_MM2})?{_MM}"
_COUNT_FIRST = re.compile(rf"-?{_COUNT} ?(?:[根条](?:{_BY})?|{_BY}|(?=Φ)) ?{_ONE}")
_COUNT_LAST = re.compile(rf"-?{_ONE}(?:{_BY}| ){_COUNT} ?[根条]")
_CABLE = re.compile(rf"-?[1-4]{_BY}{_FIGURE}(?:{_MM2})? ?\+ ?(?:[12]{_BY})?{_FIGURE}(?:{_MM2})?")
_NUMERALS = {"两": 2, "二": 2, "三": 3, "四": 4}


def read_conductor(text: str) -> OneOf | None:
    """The sections that a normalised size may mean; None for a size that is plain or that cannot be read."""
    size, words = split_words(text)
    wire = says_wire(words)
    if (found := _STRANDS.fullmatch(size)) and not says_flat(words):
        count, diameter = int(found[1]), Fraction(found[3])
        marked = wire or "股" in size or "Φ" in size or (found[2] == "/" and count in STRAND_COUNTS)
        if marked and diameter not in WIRE_AREAS - {0.5} and (section := stranded(count, diameter)):
            return OneOf(text, (section,), "nominal_area")
    if wire and (found := re.fullmatch(rf"-?(?:Φ|直径) ?{_FIGURE}{_MM}", size)):
        solid = measures.area(Round(Fraction(found[1])))
        assert isinstance(solid, Fraction)
        return OneOf(text, (Area(Bound(Fraction(0), solid)),), "nominal_area")
    if shaped := _angle(size, words) or _pipe(size, words):
        return OneOf(text, (shaped,))
    if found := _CABLE.fullmatch(size):
        return OneOf(text, tuple(Area(Fraction(each)) for each in found.groups()), "which_core")
    return None if not wire and (says_flat(words) or size.startswith("-")) else _bundle(text, size, wire)


def stranded(count: Fraction | int, diameter: Fraction) -> Area | None:
    """The area of so many strands, up to the nominal size just above it; None if no wire is made so."""
    if count < _FEWEST_STRANDS or count != int(count) or not 0 < diameter <= _THICKEST_STRAND:
        return None
    one = measures.area(Round(diameter))
    assert isinstance(one, Fraction)
    area = count * one
    nominal = next((each for each in WIRE_AREAS if area < each <= area * _NOMINAL_TOLERANCE), None)
    return Area(Bound(area, nominal) if nominal else area)


def as_strands(bar: Flat) -> Area | None:
    """What the two figures of a bar come to if they are a count of strands and their diameter."""
    count, diameter = bar.width, bar.thickness
    if not isinstance(count, Fraction) or not isinstance(diameter, Fraction):
        return None
    return stranded(count, diameter) if diameter.denominator > 1 or count in STRAND_COUNTS else None


def _angle(size: str, words: str) -> Area | None:
    found = _ANGLE.fullmatch(size)
    if not found or not (found[1] or "角" in words):
        return None
    leg, other_leg, thickness = (Fraction(each or found[2]) for each in found.groups()[1:])
    return Area(thickness * (leg + other_leg - thickness)) if 2 * thickness < min(leg, other_leg) else None


def _pipe(size: str, words: str) -> Area | None:
    found = _PIPE.fullmatch(size)
    if not found or "管" not in words:
        return None
    diameter, wall = map(Fraction, found.groups())
    outer, bore = (measures.area(Round(each)) for each in (diameter, diameter - 2 * wall))
    assert isinstance(outer, Fraction)
    assert isinstance(bore, Fraction)
    return Area(outer - bore) if 2 * wall < diameter else None


def _bundle(text: str, size: str, wire: bool) -> OneOf | None:
    """Conductors side by side may share the current, or each serve a pole of its own."""
    if found := _COUNT_FIRST.fullmatch(size):
        numeral, is_round, figure, is_area = found.groups()
    elif found := _COUNT_LAST.fullmatch(size):
        is_round, figure, is_area, numeral = found.groups()
    else:
        return None
    if bool(is_round) == bool(is_area or wire):
        return None
    count = _NUMERALS.get(numeral) or int(numeral)
    one: Section = Round(Fraction(figure)) if is_round else Area(Fraction(figure))
    area = measures.area(one)
    assert isinstance(area, Fraction)
    return OneOf(text, (one, Area(count * area)), "one_or_together") if count > 1 else None
