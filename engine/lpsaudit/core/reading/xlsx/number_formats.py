"""What a cell says, given what it stores and its number format. `3.6` shown as `3.6kΩ` says 3.6 kΩ."""

import datetime
import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from openpyxl.styles.numbers import BUILTIN_FORMATS

from lpsaudit.core.reading.sheet import Form

_CHINESE_BUILTINS = {
    **dict.fromkeys((27, 36, 50, 52, 57), "yyyy-m"),
    **dict.fromkeys((28, 29, 51, 53, 54, 58), "m-d"),
    **dict.fromkeys((30, 31), "yyyy-m-d"),
    **dict.fromkeys((32, 33, 34, 35, 55, 56), "h:mm"),
}
BUILTIN = BUILTIN_FORMATS | _CHINESE_BUILTINS

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*\]|General|G/通用格式|E[+-]|.', re.IGNORECASE | re.DOTALL)
_DIGIT_CODE = re.compile("General|G/通用格式|E[+-]|[0#?.,/@]", re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?) *]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_TEXT_SECTION = 3
_LONGEST_FORMAT = 255
_LAST_DAY = 2_900_000


class _Pattern(NamedTuple):
    before: str
    digit_codes: str
    after: str
    codes: str
    """The letters that stand for parts of a date or a time."""
    odd: bool


def shown_text(text: str, code: str) -> tuple[str, Form]:
    sections = _sections(code)
    pattern = _pattern(sections[-1])
    if not text.strip():
        return text, Form.PLAIN
    if pattern.digit_codes == "@":
        return pattern.before + text + pattern.after, Form.PLAIN
    is_replaced = len(sections) > _TEXT_SECTION and not pattern.digit_codes
    return text, Form.ODD_FORMAT if is_replaced else Form.PLAIN


@lru_cache(maxsize=4096)
def shown_number(stored: str, code: str, epoch: datetime.date) -> tuple[str, Form]:
    """Every digit that Excel keeps, which is 15, however few the format shows."""
    number = Decimal(f"{float(stored):.15g}")
    if not number.is_finite():
        return stored, Form.ERROR_CELL
    pattern = _pattern(_section_for(number, code))
    if pattern.codes:
        return _shown_date(number, pattern.codes, epoch)
    if pattern.odd or (number == 0 and not pattern.digit_codes.strip("#?.,/")):
        return f"{number:f}", Form.ODD_FORMAT
    if "%" in pattern.after:
        number = (number * 100).normalize()
    digits = f"{number:f}"
    if not pattern.digit_codes.strip("0"):  # the format 000 shows the id 1 as 001
        digits = digits.zfill(len(pattern.digit_codes))
    form = Form.SCIENTIFIC if "E+" in pattern.digit_codes.upper() else Form.PLAIN
    if number < 0:  # the digits have their sign already
        return pattern.before.strip("-( ") + digits + pattern.after.strip("-) "), form
    return pattern.before + digits + pattern.after, form


def _shown_date(serial: Decimal, codes: str, epoch: datetime.date) -> tuple[str, Form]:
    if not 0 <= serial < _LAST_DAY:
        return f"{serial:f}", Form.PART_DATE
    day = (epoch + datetime.timedelta(int(serial))).isoformat()
    if "d" not in codes:
        return day[:7], Form.PART_DATE
    return day, Form.DATE if "y" in codes else Form.PART_DATE


@lru_cache(maxsize=256)
def _pattern(tokens: tuple[str, ...]) -> _Pattern:
    places = [place for place, token in enumerate(tokens) if _DIGIT_CODE.fullmatch(token)]
    first, last = (places[0], places[-1] + 1) if places else (0, 0)
    digit_codes = "".join(tokens[first:last])
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[last:]))
    codes = "".join(token for token in map(str.lower, tokens) if token in ("y", "m", "d", "h", "s"))
    # No number, words amid it, a scaling comma or digits that run into it: it shows something else.
    odd = (
        not places
        or any(not _DIGIT_CODE.fullmatch(token) and _literal(token).strip() for token in tokens[first:last])
        or digit_codes.endswith(",")
        or bool(re.search(r"[0-9][.,]? *$", before) or re.match(r" *[.,]?[0-9]", after))
    )
    return _Pattern(before, digit_codes, after, codes, odd)


@lru_cache(maxsize=256)
def _sections(code: str) -> list[tuple[str, ...]]:
    """A format's parts: for positive numbers, negative ones, zero and text, unless they say otherwise."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT] or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [tuple(tokens) if not _is_only_a_colour(tokens) else (*tokens, "General") for tokens in sections]


def _is_only_a_colour(tokens: list[str]) -> bool:
    return bool(tokens) and all(token.startswith("[") for token in tokens)


def _section_for(number: Decimal, code: str) -> tuple[str, ...]:
    first, *others = _sections(code)
    sections = [first, *(tokens for tokens in others[: _TEXT_SECTION - 1] if "@" not in tokens)]
    usual = {1: [True], 2: [number >= 0, True], 3: [number > 0, number < 0, True]}[len(sections)]
    for tokens, applies in zip(sections, usual, strict=True):
        condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
        if _COMPARISONS[condition[1]](number, Decimal(condition[2])) if condition else applies:
            return tokens
    return ("General",)


def _literal(token: str) -> str:
    if token[0] in "_*[":  # padding, a colour or a locale
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return token.strip('"') if token[0] == '"' else token[-1]
