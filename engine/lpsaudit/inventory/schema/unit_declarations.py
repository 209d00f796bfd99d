"""Makes a Unit from its declaration. A fault raises an InputError at its line."""

import re
from fractions import Fraction

from lpsaudit.core.errors import refusal
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.values.decimals import find_unit
from lpsaudit.core.values.units import SYMBOLS, Unit, Units, base_unit, unit_among
from lpsaudit.inventory.schema.field_declarations import one_of

_BASE = "base"
# A symbol that began with a digit or a sign could not be told from the figure before it.
_SYMBOL = re.compile(r"(?:[^\W\d_]|[%‰°℃/])[\w%‰°℃/·]{0,15}")
_MULTIPLE = re.compile(r"([0-9]{1,15}(?:\.[0-9]{1,15})?) ?(\S*)")


def unit_from(symbol: Scalar, size: Scalar, units: Units) -> Unit:
    """`size` is `base` for a quantity of its own, or a multiple of a known unit such as `1000 Pa`."""
    if not _SYMBOL.fullmatch(symbol):
        raise refusal("declarations.bad_symbol", symbol.source, symbol=symbol)
    if known := find_unit(symbol, ignore_case=False):
        raise refusal("declarations.unit_exists", symbol.source, symbol=symbol, known=known.symbol)
    if size == _BASE:
        return base_unit(str(symbol))
    multiple = _MULTIPLE.fullmatch(size)
    if not multiple or not Fraction(multiple[1]):
        raise refusal("declarations.bad_size", size.source, size=size)
    if multiple[2]:
        one_of([*filter(None, SYMBOLS), *units], Scalar(multiple[2], size.source))
    other = unit_among(multiple[2], units)
    return Unit(other.dimension, other.scale * Fraction(multiple[1]), str(symbol))
