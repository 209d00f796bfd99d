"""Cells that hold more than one plain value: several readings, alternatives, tick boxes and asides."""

import re
from collections.abc import Sequence
from enum import Flag, auto

from lpsaudit.core.values.normalizing import normalize_value

_ABOUT = re.compile(
    r"^(?:大?约为?|≈|实测值?为?|共计?(?= ?[0-9])|均为|均(?=[≤≥<>0-9不小大])|about|approx\.?)[ :]*"
    r"|[ (]*左右\)?$",
    re.IGNORECASE,
)
_ASIDE = re.compile(r"(?<=.) ?\((?:实测|实测值|合格|符合|符合要求|约|铭牌|标称|标称值)\)$|(?<=.)[。;]$")
_TICK_BOX = re.compile("([☑☒■√✓✔□☐]) ?([^☑☒■√✓✔□☐]+)")
_EMPTY_BOXES = "□☐"
_OR = re.compile(" ?或者? ?| or ")
# A slash before anything else is part of a unit, as in m/s.
_BETWEEN_FIGURES = re.compile(
    r" ?[、;,\\] ?| ?(?:/|和|及) ?(?=[-0-9≤≥<>Φ∞未不开]|[A-Z]{2}|[LNR][123:=-]|[相地零接热镀多铜扁圆])"
    r"| (?=(?:L[123]?|N|PE):|R[0-9]=|[相地零]线)|(?<=Ω) (?=[0-9])"
    r"|(?<=\.[0-9]) (?=[0-9]+\.[0-9])|(?<=\.[0-9]{2}) (?=[0-9]+\.[0-9])|(?<=\.[0-9]{3}) (?=[0-9]+\.[0-9])"
)
_BETWEEN_WORDS = re.compile(" ?(?:[、;,/+]|[和及且]) ?")
_NOT_TWO_FIGURES = re.compile(r"(?<![0-9./])(?:1/[2348]|2/3|3/4|8/20|10/350|1\.2/50)(?![0-9./])|[,/]0[0-9]")
_POLE = re.compile(
    r"^(?:R[0-9] ?[:=]|(?:L[123]?|N)(?:-(?:PEN?|N))? ?[:=]|PE ?[:=]?|[ABC]相:?|(?:相|零|中性|接?地)线:?) ?"
    r"| ?\((?:(?:L[123]?|N)(?:-(?:PEN?|N))?|PE|(?:相|零|中性|接?地)线)\)$"
)
_UNIT = re.compile(r"(?<=[0-9]) ?[^0-9.×*x-]+[2²]?$")
_ONE_COMMA = re.compile(r"[^0-9,，]*([0-9]+)([,，])([0-9]+)[^0-9,，]*2?")
_WIDE_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")


class Comma(Flag):
    """What a comma between two runs of digits may do."""

    JOINS = auto()
    PARTS = auto()


def without_asides(text: str) -> str:
    """`约80m` as `80m`, `3.6(实测)` as `3.6`, and `☑有 □无` as `有`."""
    text = normalize_value(text)
    boxes = _TICK_BOX.findall(text)
    if any(box in _EMPTY_BOXES for box, _ in boxes) and "".join(map("".join, boxes))[0] == text[0]:
        text = "、".join(word.strip(" /、,;") for box, word in boxes if box not in _EMPTY_BOXES)
    return _ABOUT.sub("", _ASIDE.sub("", text)) or text


def comma_in(typed: str) -> Comma:
    """`4,4` and `0，03` are one figure and `15，20` two. `3，6` and `15,20` may be either."""
    found = _ONE_COMMA.fullmatch(typed.translate(_WIDE_DIGITS))
    if not found:
        return Comma.JOINS
    before, comma, after = found.groups()
    if before == "0" or after.startswith("0") or len(before) < len(after) == 3:
        return Comma.JOINS
    if comma == ",":
        return Comma.JOINS | Comma.PARTS if len(before) == len(after) > 1 else Comma.JOINS
    return Comma.PARTS if len(before) > 1 and len(after) == 2 else Comma.JOINS | Comma.PARTS


def alternatives(text: str) -> list[str]:
    """`10×10或12×8` as its two sides."""
    return _with_shared_unit(_OR.split(text))


def words_in(text: str) -> list[str]:
    return _BETWEEN_WORDS.split(text)


def figures_in(text: str, *, by_pole: bool) -> list[str]:
    """`25/30 mΩ` as `25 mΩ` and `30 mΩ`. With `by_pole`, each may name its conductor, as in `PE:25`."""
    if _NOT_TWO_FIGURES.search(text):  # a fraction, a waveform, or decimals
        return [text]
    parts = _BETWEEN_FIGURES.split(text)
    # One pole's figure alone says nothing of the other poles.
    return _with_shared_unit([_POLE.sub("", part) for part in parts] if by_pole and parts[1:] else parts)


def terms_in(text: str) -> list[str]:
    """`25+20 cm` as `25 cm` and `20 cm`."""
    return _with_shared_unit(re.split(r"(?<=[^eE]) ?\+ ?", text))


def _with_shared_unit(parts: Sequence[str]) -> list[str]:
    """A part with no unit takes that of the last part that has one."""
    units = [found[0] if (found := _UNIT.search(part)) else "" for part in parts]
    shared = next(filter(None, reversed(units)), "")
    return [
        part + shared if not own and part[-1:].isdigit() else part
        for part, own in zip(parts, units, strict=True)
    ]
