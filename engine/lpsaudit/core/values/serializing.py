"""Values as text that reads back exactly. Unlike `formatting`, it never rounds."""

from fractions import Fraction
from functools import lru_cache

from lpsaudit.core.values.decimals import units_like
from lpsaudit.core.values.formatting import with_symbol
from lpsaudit.core.values.kinds import OPEN_CIRCUIT, Area, Flat, Mesh, Number, Round, Section, Voltage
from lpsaudit.core.values.sizes import MOST_CORES
from lpsaudit.core.values.units import Unit, unit


@lru_cache(maxsize=4096)
def serialize_decimal(amount: Fraction) -> str:
    """A number whose decimals come to an end, as those of all typed numbers do."""
    places = _places(amount)
    if places is None:
        raise ValueError(f"{amount} has no exact decimal form")
    digits = str(abs(int(amount * 10**places))).rjust(places + 1, "0")
    point = len(digits) - places
    sign = "-" if amount < 0 else ""
    return sign + f"{digits[:point]}.{digits[point:]}".rstrip("0").rstrip(".")


def serialize_number(number: Number, given: Unit, *, signed: bool = False) -> str:
    """`16 mm²`, `≤2.5 kV`, `2～3 m`. Zero is the natural end of a bound unless the quantity is `signed`."""
    if isinstance(number, Fraction):
        return _measure(number, given)
    if number == OPEN_CIRCUIT:
        return "∞"
    low, high = number.low, number.high
    if low is not None and high is not None and (low or signed):
        return f"{_measure(low, given)}～{_measure(high, given)}"
    sign, amount = _end(number)
    return sign + _measure(amount, given)


def serialize_section(section: Section) -> str:
    match section:
        case Flat(width, thickness):
            # The drawing sign keeps a tiny bar from reading as the cores of a cable.
            return _sides(width, thickness, unit("mm"), "-" if _end(width)[1] <= MOST_CORES else "")
        case Round(diameter):
            return f"Φ{serialize_number(diameter, unit('mm'))}"
        case Area(area):
            return serialize_number(area, unit("mm²"))


def serialize_mesh(mesh: Mesh, given: Unit) -> str:
    return _sides(mesh.long, mesh.short, given)


def serialize_voltage(voltage: Voltage, given: Unit) -> str:
    return f"{serialize_number(voltage.magnitude, given)} {(voltage.current or '').upper()}".rstrip()


def _sides(first: Number, second: Number, given: Unit, mark: str = "") -> str:
    sign, amount = _end(first)
    return f"{sign}{mark}{serialize_decimal(amount)}×{_measure(_end(second)[1], given)}"


def _end(number: Number) -> tuple[str, Fraction]:
    """The sign and the amount of a plain number or a one-sided bound."""
    if isinstance(number, Fraction):
        return "", number
    if number.high is not None:
        return "<" if number.high_open else "≤", number.high
    assert number.low is not None  # no notation gives a bound without any end
    return ">" if number.low_open else "≥", number.low


def _measure(amount: Fraction, given: Unit) -> str:
    """In the given unit if it is exact there. 100 km/h is not, in m/s, and 20′ is not in degrees."""
    if _places(amount) is not None:
        return with_symbol(serialize_decimal(amount), given.symbol)
    if given.symbol == "°":
        minutes, seconds = divmod(abs(amount) * 3600, 60)
        sign = "-" if amount < 0 else ""
        return f"{sign}{minutes // 60}°{minutes % 60}′{serialize_decimal(seconds)}″"
    for other in units_like(given):
        if _places(converted := amount * given.factor_to(other)) is not None:
            return _measure(converted, other)
    raise ValueError(f"{amount} {given.symbol} has no exact decimal form")


def _places(amount: Fraction) -> int | None:
    """Enough decimal places to write the number exactly, if any are."""
    places = amount.denominator.bit_length()
    return places if 10**places % amount.denominator == 0 else None
