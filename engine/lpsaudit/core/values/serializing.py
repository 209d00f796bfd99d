"""Values as text that reads back exactly. Unlike `display`, it never rounds."""

from fractions import Fraction
from functools import lru_cache

from lpsaudit.core.values.figures import units_like
from lpsaudit.core.values.kinds import OPEN_CIRCUIT, Area, Flat, Mesh, Number, Round, Section, Voltage
from lpsaudit.core.values.sizes import MOST_CORES
from lpsaudit.core.values.units import Unit, unit


@lru_cache(maxsize=4096)
def serialize_figure(figure: Fraction) -> str:
    """A figure whose decimals come to an end, as those of all typed figures do."""
    places = _places(figure)
    if places is None:
        raise ValueError(f"{figure} has no exact decimal form")
    digits = str(abs(int(figure * 10**places))).rjust(places + 1, "0")
    point = len(digits) - places
    return "-" * (figure < 0) + f"{digits[:point]}.{digits[point:]}".rstrip("0").rstrip(".")


def serialize_number(number: Number, given: Unit, *, signed: bool = False) -> str:
    """`16 mm²`, `≤2.5 kV`, `2～3 m`. Zero is the natural end of a bound unless the quantity is `signed`."""
    if isinstance(number, Fraction):
        return _measure(number, given)
    if number == OPEN_CIRCUIT:
        return "∞"
    low, high = number.low, number.high
    if low is not None and high is not None and (low or signed):
        return f"{_measure(low, given)}～{_measure(high, given)}"
    sign, figure = _end(number)
    return sign + _measure(figure, given)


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
    sign, figure = _end(first)
    return f"{sign}{mark}{serialize_figure(figure)}×{_measure(_end(second)[1], given)}"


def _end(number: Number) -> tuple[str, Fraction]:
    """The sign and the figure of a plain number or a one-sided bound."""
    if isinstance(number, Fraction):
        return "", number
    if number.high is not None:
        return "<" if number.high_open else "≤", number.high
    assert number.low is not None  # no notation gives a bound without any end
    return ">" if number.low_open else "≥", number.low


def _measure(figure: Fraction, given: Unit) -> str:
    """In the given unit if it is exact there. 100 km/h is not, in m/s, and 20′ is not in degrees."""
    if _places(figure) is not None:
        return serialize_figure(figure) + " " * (given.symbol not in ("", "°")) + given.symbol
    if given.symbol == "°":
        minutes, seconds = divmod(abs(figure) * 3600, 60)
        return f"{'-' * (figure < 0)}{minutes // 60}°{minutes % 60}′{serialize_figure(seconds)}″"
    for other in units_like(given):
        if _places(converted := figure * given.factor_to(other)) is not None:
            return _measure(converted, other)
    raise ValueError(f"{figure} {given.symbol} has no exact decimal form")


def _places(figure: Fraction) -> int | None:
    """Enough decimal places to write the figure exactly, if any are."""
    places = figure.denominator.bit_length()
    return places if 10**places % figure.denominator == 0 else None
