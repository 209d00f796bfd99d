"""Numbers, the units after them and the comparisons round them. All text here is already normalised."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from lpsaudit.core.i18n import listed
from lpsaudit.core.values.kinds import Bound, Number
from lpsaudit.core.values.normalizing import NotationError, normalize_text
from lpsaudit.core.values.units import SYMBOLS, Unit, unit

_GROUPED = r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)(?![0-9])(?:\.[0-9]+)?"
DECIMAL = rf"(?:{_GROUPED}|[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][+-]?0?[01]?[0-9](?![0-9]))?"
"""An unsigned number. The small exponent keeps `1e999999999` from being computed."""

_DOUBTFUL_COMMA = re.compile("[1-9][0-9]{0,2},[0-9]{3}")
# Nobody writes these units to three decimals, so `1,500` in one of them is fifteen hundred.
_COARSE_UNITS = frozenset({"mm", "V", "A", "VA", "Hz", "μΩ"})

_COMPARISONS = {
    "≤": "≤ <= =< 不大于 不超过 不高于 小于等于 小于或等于",
    "≥": "≥ >= => 不小于 不低于 不少于 大于等于 大于或等于 至少",
    "<": "< 小于 低于",
    ">": "> 大于 高于 超过",
}
_BEFORE = {word: sign for sign, words in _COMPARISONS.items() for word in words.split()}
_AFTER = {"以下": "≤", "以内": "≤", "以上": "≥"}
_COMPARED = re.compile(
    f"({'|'.join(sorted(_BEFORE, key=len, reverse=True))})? ?(.*?) ?(?:及?({'|'.join(_AFTER)}))?"
)

_UNIT_WORDS = {
    "平方公里": "km2",
    "平方千米": "km2",
    "平方毫米": "mm2",
    "平方厘米": "cm2",
    "平方米": "m2",
    "平方": "mm2",
    "平": "mm2",
    "公里": "km",
    "公分": "cm",
    "欧姆": "Ω",
    "伏安": "VA",
    "伏特": "V",
    "安培": "A",
    "赫兹": "Hz",
    "分贝": "dB",
    "小时": "h",
    **dict(zip("微毫厘千兆吉米欧伏安度秒每天日年", "μmckMGmΩVA°s/dda", strict=True)),
    "赫": "Hz",
    "次": "",
    "²": "2",
    "¹": "1",
    "⁻": "-",
}
_UNIT_WORD = re.compile("|".join(_UNIT_WORDS))
_UNIT_ALIASES = {
    "m": ("metre", "metres", "meter", "meters"),
    "mm²": ("sq mm", "square mm"),
    "mΩ": ("milliohm",),
    "m/s": ("m·s⁻¹",),
    "Ω·m": ("Ω/m",),  # wrong, but common on record sheets, and it can mean nothing else there
    "°": ("deg", "degrees"),
    "d": ("d/a", "d·a⁻¹", "day", "days", "days/year"),
    "/km²/a": ("/(km²·a)", "km⁻²·a⁻¹", "/km²/yr", "/km²/year"),
}


def read_decimal(text: str, thousands: bool = False) -> Fraction:
    """A match of DECIMAL, signed or not. `1,500` could be 1.5, so it needs `thousands`."""
    digits = text.lstrip("+-")
    if _DOUBTFUL_COMMA.fullmatch(digits) and not thousands:
        raise NotationError(
            "notation.doubtful_comma", whole=text.replace(",", ""), decimal=text.replace(",", ".")
        )
    grouped = re.match(_GROUPED, digits)
    return Fraction(text.replace(" ", "").replace(",", "" if grouped else "."))


def read_measure(amount: str, typed_unit: str, wanted: Unit, thousands: bool = False) -> Fraction:
    """A number in the wanted unit, which it is taken to have if none was typed."""
    given = read_unit(typed_unit, wanted) if typed_unit else wanted
    return read_decimal(amount, thousands or given.symbol in _COARSE_UNITS) * given.factor_to(wanted)


def read_unit(text: str, wanted: Unit) -> Unit:
    """The typed unit, which must have the dimension of `wanted`."""
    found = find_unit(text, wanted.declared)
    if found is None or found.dimension != wanted.dimension:
        units = listed(each.symbol for each in units_like(wanted))
        raise NotationError(
            "notation.unknown_unit" if found is None else "notation.wrong_dimension", unit=text, units=units
        )
    return found


def find_unit(text: str, declared: Iterable[Unit] = (), *, ignore_case: bool = True) -> Unit | None:
    """Case is forgiven (`KA`), except in a `declared` unit and where it tells milli from mega."""
    key = _unit_key(text)
    for each in declared:
        if key == _unit_key(normalize_text(each.symbol)):
            return each
    spellings = _unit_spellings()
    if key in spellings:
        return unit(spellings[key])
    symbols = {symbol for spelling, symbol in spellings.items() if spelling.lower() == key.lower()}
    return unit(symbols.pop()) if ignore_case and len(symbols) == 1 and key.upper() != "MV" else None


def units_like(wanted: Unit) -> list[Unit]:
    built_in = (unit(symbol) for symbol in SYMBOLS if symbol)
    return [*(each for each in built_in if each.dimension == wanted.dimension), *wanted.declared]


def split_comparison(text: str) -> tuple[str, str]:
    """`不大于2.5kV` as (`≤`, `2.5kV`). The sign is empty for a plain number."""
    found = _COMPARED.fullmatch(text)
    assert found  # every part of the pattern is optional
    before, rest, after = found.groups()
    if before and after:
        raise NotationError("notation.not_a_number")
    return _BEFORE.get(before) or _AFTER.get(after, ""), rest


def compared(sign: str, amount: Fraction, signed: bool = False) -> Number:
    """The number, or the range that the sign makes of it. Only a `signed` quantity goes below zero."""
    if not sign:
        return amount
    if sign in "≥>":
        return Bound(amount, None, low_open=sign == ">")
    if not signed and sign == "<" and amount == 0:
        raise NotationError("notation.empty_range")
    return Bound(None if signed else Fraction(0), amount, high_open=sign == "<")


def _unit_key(text: str) -> str:
    text = re.sub("(?i)ohms?", "Ω", _UNIT_WORD.sub(lambda word: _UNIT_WORDS[word[0]], text))
    return re.sub("u(?=[ΩVvAa])", "μ", re.sub(r"[ ·.*^()]|(?<=Ω)-", "", text))


@cache
def _unit_spellings() -> dict[str, str]:
    return {
        _unit_key(spelling): symbol
        for symbol in SYMBOLS
        for spelling in (symbol, *_UNIT_ALIASES.get(symbol, ()))
        if symbol
    }
