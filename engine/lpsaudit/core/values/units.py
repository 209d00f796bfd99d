"""Units: pint gives each symbol its dimension and an exact scale, once. It never sees a user's text."""

from dataclasses import dataclass, field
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
"""Each unit's one spelling in schemas, rules and output, and what pint calls it."""


@dataclass(frozen=True, slots=True)
class Unit:
    """`scale` is its size in base units. A product of units has a `symbol` only if one in SYMBOLS fits."""

    dimension: pint.util.UnitsContainer
    scale: Fraction
    symbol: str = field(default="", compare=False)

    def factor_to(self, other: "Unit") -> Fraction:
        """What a figure in this unit is multiplied by to be in `other`, which has the same dimension."""
        if self.dimension != other.dimension:
            raise ValueError(f"{self.symbol!r} and {other.symbol!r} differ in dimension")
        return self.scale / other.scale

    def __mul__(self, other: "Unit") -> "Unit":
        return _named(Unit(self.dimension * other.dimension, self.scale * other.scale))

    def __truediv__(self, other: "Unit") -> "Unit":
        return _named(Unit(self.dimension / other.dimension, self.scale / other.scale))


@cache
def unit(symbol: str) -> Unit:
    """The unit with one of the SYMBOLS."""
    quantity = _registry().Quantity(SYMBOLS[symbol]).to_root_units()
    return Unit(quantity.dimensionality, Fraction(quantity.magnitude), symbol)


@cache
def _named(product: Unit) -> Unit:
    return next((known for known in map(unit, SYMBOLS) if known == product), product)


@cache
def _registry() -> Any:
    return pint.UnitRegistry(_DEFINITIONS.splitlines(), non_int_type=Fraction)
