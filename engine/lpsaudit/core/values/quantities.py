"""Quantities as people type them: with units, as bounds, as labels print them, and angles."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Literal

from lpsaudit.core.values.decimals import DECIMAL, compared, read_decimal, read_measure, split_comparison
from lpsaudit.core.values.kinds import Bound, Number, Voltage
from lpsaudit.core.values.normalizing import NotationError, fold, normalize_value
from lpsaudit.core.values.units import Unit, unit

_UNIT = r"[^0-9.,+\-*×±~ ][^~]*?"
_POWER = r" ?[×xX*] ?10(?:\^([+-]?[0-9])|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]))"
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SINGLE = re.compile(rf"([+-]?{DECIMAL}) ?({_UNIT})?")
_RANGE = re.compile(rf"([+-]?{DECIMAL}) ?([^0-9~至到 -]*) ?[~至到-] ?([+-]?{DECIMAL}) ?({_UNIT})?")
_SPREAD = re.compile(rf"({DECIMAL}) ?([^0-9± ]*) ?± ?({DECIMAL}) ?({_UNIT})?")
_PAIR = re.compile(rf"({DECIMAL}) ?([^0-9/ ]*) ?/ ?({DECIMAL}) ?({_UNIT})?")
_NOT_FINITE = re.compile(
    r"[+-]?(?:\.?inf(?:inity)?|\.?nan|∞|o\.?l\.?|无穷大?|开路|断路)(?: ?Ω)?", re.IGNORECASE
)
_OPEN_CIRCUIT = re.compile(
    r"(?:∞|[o0]\.?l\.?|open(?: circuit)?|无穷大?|开路|断路|断开|不通"
    r"|[不未][导连]通|未连接|未接地|超量程|超出量程|溢出)(?: ?[kM]?Ω)?",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"([IU][a-z_]*) ?(?:[=:] ?|(?=[≤≥<>0-9(]))", re.IGNORECASE)
_WAVE = r"(8 ?/ ?20|10 ?/ ?350|1\.2 ?/ ?50) ?(?:[μu]s)?(?:波形)?"
_WAVEFORM = re.compile(rf"^\(?{_WAVE}(?:[ ,:=)]+|(?<=s))|(?:[ ,@/(\[]+|(?<=A)){_WAVE}[)\]]?$", re.IGNORECASE)
_EACH_POLE = re.compile(
    r"^(?:每|单)(?:极|相|线|模块)[ :]*"
    r"| ?\(?(?:/ ?|每|per )(?:极|相|线|模块|pole|phase|mode|line|p)\)?(?= |\(|$)",
    re.IGNORECASE,
)
_CURRENTS: dict[Literal["ac", "dc"], re.Pattern[str]] = {
    "ac": re.compile(r"\(?(?:a\.?c\.?|交流)\)?|^~|~$|rms|[ ,/(]+50(?:/60)? ?Hz\)?", re.IGNORECASE),
    "dc": re.compile(r"\(?(?:d\.?c\.?|直流|⎓)\)?", re.IGNORECASE),
}

_PART = r"[0-9]+(?:\.[0-9]+)?"
_DMS = re.compile(rf"([+-]?)([0-9]+) ?[°度] ?({_PART}) ?[′分](?: ?({_PART}) ?(?:″|′′|秒))?")
_HEMISPHERES = {"latitude": ("N|北纬", "S|南纬"), "longitude": ("E|东经", "W|西经")}
_POINTS = (
    *("n 北", "nne 北东北 北北东 东北偏北", "ne 东北 北东", "ene 东东北 东北东 东北偏东"),
    *("e 东", "ese 东东南 东南东 东南偏东", "se 东南 南东", "sse 南东南 南南东 东南偏南"),
    *("s 南", "ssw 南西南 南南西 西南偏南", "sw 西南 南西", "wsw 西西南 西南西 西南偏西"),
    *("w 西", "wnw 西西北 西北西 西北偏西", "nw 西北 北西", "nnw 北西北 北北西 西北偏北"),
)
_COMPASS = {word: Fraction(45, 2) * step for step, words in enumerate(_POINTS) for word in words.split()}
_OFF_POINT = re.compile(rf"([东南西北])偏([东南西北])({_PART})[°度]?")


def read_quantity(text: str, wanted: Unit, *, signed: bool = False, thousands: bool = False) -> Number:
    """`3.6欧`, `≤2.5kV` or `2～3 m`, in the wanted unit. Only a `signed` bound reaches below zero."""
    text = re.sub(_POWER, _as_exponent, normalize_value(text))
    if _NOT_FINITE.fullmatch(text):
        raise NotationError("notation.not_finite")
    sign, rest = split_comparison(text)
    if single := _SINGLE.fullmatch(rest):
        try:
            return compared(sign, read_measure(single[1], single[2] or "", wanted, thousands), signed)
        except NotationError:
            if not (
                _RANGE.fullmatch(rest) or _SPREAD.fullmatch(rest)
            ):  # in `2m-3m`, what follows the first number is no unit
                raise
    if not sign and (spread := _SPREAD.fullmatch(rest)):
        middle, half = _both(spread, wanted, thousands)
        return Bound(middle - half, middle + half) if half else middle
    ends = None if sign else _RANGE.fullmatch(rest)
    if not ends:
        raise NotationError("notation.not_a_number")
    low, high = _both(ends, wanted, thousands)
    if low > high:
        raise NotationError("notation.empty_range")
    return low if low == high else Bound(low, high)


def says_open_circuit(text: str) -> bool:
    return _OPEN_CIRCUIT.fullmatch(normalize_value(text)) is not None


def strip_symbol(text: str, name: str, others: Iterable[str]) -> str:
    """`Up≤2.5kV` without its `Up`, which must be the field's `name` (`u_p`) or one of its `others`."""
    text = normalize_value(text)
    for other in others:
        if text.startswith(other):
            return text.removeprefix(other).lstrip(" =:")
    symbol = _SYMBOL.match(text)
    if not symbol:
        return text
    if fold(symbol[1]) != fold(name):
        raise NotationError("notation.wrong_symbol", symbol=symbol[1])
    return text[symbol.end() :]


def strip_test_conditions(text: str, wanted: str | None) -> str:
    """`25kA/极(10/350μs)` as `25kA`. The waveform must be the `wanted` one, if there is such."""
    text = _EACH_POLE.sub("", normalize_value(text))
    for before, after in _WAVEFORM.findall(text):
        if wanted and fold(before or after) != wanted:
            raise NotationError("notation.wrong_waveform", typed=before or after, wanted=wanted)
    return _WAVEFORM.sub("", text).strip()


def read_voltage(text: str, wanted: Unit, unmarked: Literal["ac"] | None = None) -> Voltage:
    """`AC220V`, `220V~`, `直流24伏`. A rail such as −48 V is DC, and counts by its size."""
    current, rest = _split_current(text)
    magnitude = read_quantity(rest, wanted)
    if (current or unmarked) != "ac" and isinstance(magnitude, Fraction) and magnitude < 0:
        return Voltage(-magnitude, "dc")
    return Voltage(magnitude, current or unmarked)


def read_mains(text: str, wanted: Unit, *, line: bool) -> Number:
    """A mains voltage. Of a pair such as `220/380V`, the larger is the `line` voltage."""
    current, rest = _split_current(text)
    if current == "dc":
        raise NotationError("notation.not_ac")
    if pair := _PAIR.fullmatch(rest):
        return (max if line else min)(_both(pair, wanted))
    # Direct-current transmission lines go by names such as ±800 kV.
    return read_quantity(rest.removeprefix("±") if line else rest, wanted)


def read_angle(text: str) -> Number:
    """Decimal degrees, or degrees, minutes and seconds."""
    parts = _DMS.fullmatch(normalize_value(text))
    if not parts:
        return read_quantity(text, unit("°"), signed=True)
    degrees, minutes, seconds = (read_decimal(part or "0") for part in parts.groups()[1:])
    if minutes >= 60 or seconds >= 60:
        raise NotationError("notation.sexagesimal")
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if parts[1] == "-" else 1)


def read_coordinate(text: str, axis: str) -> Number:
    """A `latitude` or a `longitude`, signed or with its hemisphere: `27°51′N`, `东经116.35`."""
    text = normalize_value(text)
    for sign, marks in zip((1, -1), _HEMISPHERES[axis], strict=True):
        rest, count = re.subn(f"^(?:{marks}) ?| ?(?:{marks})$", "", text, flags=re.IGNORECASE)
        if count == 1 and isinstance(angle := read_angle(rest), Fraction) and angle >= 0:
            return sign * angle
    return read_angle(text)


def read_bearing(text: str) -> Number:
    """An angle clockwise from north, a compass point, or a turn from one such as `北偏东30°`."""
    word = re.sub("^正|方向?$|向$", "", fold(normalize_value(text)))
    word = re.sub("(n)orth|(s)outh|(e)ast|(w)est", lambda name: name[0][0], word)
    if word in _COMPASS:
        return _COMPASS[word]
    if turn := _OFF_POINT.fullmatch(word):
        start, angle = _COMPASS[turn[1]], read_decimal(turn[3])
        direction = {90: 1, 270: -1}.get(int(_COMPASS[turn[2]] - start) % 360)
        if direction and angle <= 90:
            return (start + direction * angle) % 360
    return read_angle(text)


def _as_exponent(power: re.Match[str]) -> str:
    return "e" + (power[1] or power[2]).translate(_SUPERSCRIPTS)


def _both(found: re.Match[str], wanted: Unit, thousands: bool = False) -> tuple[Fraction, Fraction]:
    """Two numbers, of which the first shares the unit of the second unless it has its own."""
    first, first_unit, second, second_unit = (part or "" for part in found.groups())
    return (
        read_measure(first, first_unit or second_unit, wanted, thousands),
        read_measure(second, second_unit or first_unit, wanted, thousands),
    )


def _split_current(text: str) -> tuple[Literal["ac", "dc"] | None, str]:
    text = normalize_value(text)
    marked = [current for current, marks in _CURRENTS.items() if marks.search(text)]
    if len(marked) > 1:
        raise NotationError("notation.ac_and_dc")
    if not marked:
        return None, text
    # A semicolon stands in for the mark, so that the numbers of `2AC20` cannot run together.
    rest = re.sub("^([≤≥<>= ]*);:?|;$", r"\1", _CURRENTS[marked[0]].sub(";", text).replace(";;", ";"))
    return marked[0], rest.strip()
