"""Units: pint gives each symbol its dimension and an exact scale, once. It never sees a user's text."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache
from typing import Any

import pint

# Only what the standards use: pint's full registry takes a quarter of a second to load. Angles,
# levels and days are dimensions of their own, so that none of them compares with a plain number.
_DEFINITIONS = """
micro- = 1e-6
milli- = 1e-3
centi- = 1e-2
kilo- = 1e3
mega- = 1e6
giga- = 1e9
meter = [length]
second = [time]
volt = [potential]
ampere = [current]
degree = [angle]
day = [days]
year = [years]
decibel = [ratio_level]
dbm = [power_level]
dbuvm = [field_level]
ohm = volt / ampere
hertz = 1 / second
hour = 3600 * second
"""

SYMBOLS = {
    "": "dimensionless",
    "mm": "millimeter",
    "cm": "centimeter",
    "m": "meter",
    "km": "kilometer",
    "mm²": "millimeter ** 2",
    "cm²": "centimeter ** 2",
    "m²": "meter ** 2",
    "m/s": "meter / second",
    "km/h": "kilometer / hour",
    "μΩ": "microohm",
    "mΩ": "milliohm",
    "Ω": "ohm",
    "kΩ": "kiloohm",
    "MΩ": "megaohm",
    "GΩ": "gigaohm",
    "Ω·cm": "ohm * centimeter",
    "Ω·m": "ohm * meter",
    "kΩ·m": "kiloohm * meter",
    "mV": "millivolt",
    "V": "volt",
    "kV": "kilovolt",
    "kV/m": "kilovolt / meter",
    "μA": "microampere",
    "mA": "milliampere",
    "A": "ampere",
    "kA": "kiloampere",
    "VA": "volt * ampere",
    "kVA": "kilovolt * ampere",
    "Hz": "hertz",
    "kHz": "kilohertz",
    "MHz": "megahertz",
    "GHz": "gigahertz",
    "°": "degree",
    "′": "degree / 60",
    "″": "degree / 3600",
    "dB": "decibel",
    "dBm": "dbm",
    "dBμV/m": "dbuvm",
    "d": "day",
    "/km²/a": "1 / kilometer ** 2 / year",
    "/km²/a/d": "1 / kilometer ** 2 / year / day",
}
"""Each unit's one spelling in schemas, rules and output, and what pint calls it.

A further unit belongs in the `units` of a pack, where it cannot clash with one that a user's pack declares.
"""


@dataclass(frozen=True, slots=True)
class Unit:
    """`scale` is its size in base units. A product of units has a `symbol` only if a known unit equals it.

    `declared` are the packs' own units of the same dimension, in which a figure may be typed too.
    """

    dimension: pint.util.UnitsContainer
    scale: Fraction
    symbol: str = field(default="", compare=False)
    declared: tuple["Unit", ...] = field(default=(), compare=False, repr=False)

    def factor_to(self, other: "Unit") -> Fraction:
        """What a figure in this unit is multiplied by to be in `other`, which has the same dimension."""
        if self.dimension != other.dimension:
            raise ValueError(f"{self.symbol!r} and {other.symbol!r} differ in dimension")
        return self.scale / other.scale

    def __mul__(self, other: "Unit") -> "Unit":
        return self._named(Unit(self.dimension * other.dimension, self.scale * other.scale), other)

    def __truediv__(self, other: "Unit") -> "Unit":
        return self._named(Unit(self.dimension / other.dimension, self.scale / other.scale), other)

    def _named(self, product: "Unit", other: "Unit") -> "Unit":
        return next((known for known in (self, other, *map(unit, SYMBOLS)) if known == product), product)


Units = Mapping[str, Unit]
"""The units that packs have declared, by symbol."""


@cache
def unit(symbol: str) -> Unit:
    """The unit with one of the SYMBOLS."""
    quantity = _registry().Quantity(SYMBOLS[symbol]).to_root_units()
    return Unit(quantity.dimensionality, Fraction(quantity.magnitude), symbol)


def unit_among(symbol: str, declared: Units) -> Unit:
    """The unit with a declared symbol or one of the SYMBOLS, which knows the declared ones like it."""
    found = declared.get(symbol) or unit(symbol)
    like_it = tuple(each for each in declared.values() if each.dimension == found.dimension)
    return replace(found, declared=like_it)


def base_unit(symbol: str) -> Unit:
    """A unit with a dimension of its own."""
    return Unit(
        pint.util.UnitsContainer({f"[declared {symbol}]": 1}, non_int_type=Fraction), Fraction(1), symbol
    )


@cache
def _registry() -> Any:
    return pint.UnitRegistry(_DEFINITIONS.splitlines(), non_int_type=Fraction)
