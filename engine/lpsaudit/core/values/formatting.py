"""Numbers as text, the same in every language."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from lpsaudit.core.values.kinds import OPEN_CIRCUIT, Area, Flat, Mesh, Number, Round, Section, Voltage

NO_VALUE = "—"
"""Shown where a number is missing."""

_EXACT_PLACES = 4
_ROUNDED_PLACES = 3
_UNSPACED = ("", "°", "′", "″")


def format_decimal(value: Fraction) -> str:
    """An exact number in decimals, marked with ≈ if it had to be rounded."""
    numerator, denominator = value.as_integer_ratio()
    return str(numerator) if denominator == 1 else _fraction_text(numerator, denominator)


@lru_cache(maxsize=4096)
def _fraction_text(numerator: int, denominator: int) -> str:
    exact = 10**_EXACT_PLACES % denominator == 0
    places = _EXACT_PLACES if exact else _ROUNDED_PLACES
    # More places are added until a tiny shortfall no longer shows as 0.
    while not (scaled := round(Fraction(numerator * 10**places, denominator))):
        places += 1
    digits = f"{Decimal(scaled).scaleb(-places).normalize():f}"
    return digits if exact else f"≈{digits}"


def format_number(value: Number, symbol: str = "") -> str:
    """`16 mm²`, `≤2.5 kV`, `2～3`."""
    if isinstance(value, Fraction):
        text = format_decimal(value)
    elif value == OPEN_CIRCUIT:
        text = "∞"
    elif value.low is not None and value.high is None:
        text = (">" if value.low_open else "≥") + format_decimal(value.low)
    elif value.high is not None and not value.low:
        text = ("<" if value.high_open else "≤") + format_decimal(value.high)
    elif value.low is not None and value.high is not None:
        text = f"{format_decimal(value.low)}～{format_decimal(value.high)}"
    else:
        return "?"
    return with_symbol(text, symbol)


def format_rounded(
    value: Fraction | float | None, places: int, symbol: str = "", *, keep_zeros: bool = False
) -> str:
    """A computed number rounded to `places`, with no ≈: `1.5 m`, or `1.500 m` with `keep_zeros`."""
    if value is None:
        return NO_VALUE
    digits = f"{float(value):z.{places}f}"
    if places and not keep_zeros:
        digits = digits.rstrip("0").rstrip(".")
    return with_symbol(digits, symbol)


def with_symbol(text: str, symbol: str) -> str:
    return text + symbol if symbol in _UNSPACED else f"{text} {symbol}"


def format_section(section: Section) -> str:
    match section:
        case Flat(width, thickness):
            return f"{format_number(width)}×{format_number(thickness, 'mm')}"
        case Round(diameter):
            return f"Φ{format_number(diameter, 'mm')}"
        case Area(area):
            return format_number(area, "mm²")


def format_mesh(mesh: Mesh, symbol: str) -> str:
    return f"{format_number(mesh.long)}×{format_number(mesh.short, symbol)}"


def format_voltage(voltage: Voltage, symbol: str) -> str:
    return f"{format_number(voltage.magnitude, symbol)} {(voltage.current or '').upper()}".rstrip()
