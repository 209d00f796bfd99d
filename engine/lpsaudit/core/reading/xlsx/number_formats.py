"""What a cell says, given what it stores and its number format. `3.6` shown as `3.6kΩ` says 3.6 kΩ."""

import datetime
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
_LONGEST_FORMAT = 255
_LAST_DAY = 2_900_000


class _Pattern(NamedTuple):
    before: str
    digit_codes: str
    after: str
    codes: str
    """The letters that stand for parts of a date or a time."""
    odd: bool


def shown_text(text: str, code: str) -> str:
    pattern = _pattern(code, for_text=True)
    return pattern.before + text + pattern.after if pattern.digit_codes == "@" and text.strip() else text


@lru_cache(maxsize=4096)
def shown_number(stored: str, code: str, epoch: datetime.date) -> tuple[str, Form]:
    """Every digit that Excel keeps, which is 15, however few the format shows."""
    number = Decimal(f"{float(stored):.15g}")
    pattern = _pattern(code, for_text=False)
    if not number.is_finite():
        return stored, Form.ERROR_CELL
    if pattern.codes:
        return _shown_date(number, pattern.codes, epoch)
    if pattern.odd:
        return f"{number:f}", Form.ODD_FORMAT
    if "%" in pattern.after:
        number = (number * 100).normalize()
    digits = f"{number:f}"
    if not pattern.digit_codes.strip("0"):  # the format 000 shows the id 1 as 001
        digits = digits.zfill(len(pattern.digit_codes))
    form = Form.SCIENTIFIC if "E+" in pattern.digit_codes.upper() else Form.PLAIN
    return pattern.before + digits + pattern.after, form


def _shown_date(serial: Decimal, codes: str, epoch: datetime.date) -> tuple[str, Form]:
    if not 0 <= serial < _LAST_DAY:
        return f"{serial:f}", Form.PART_DATE
    day = (epoch + datetime.timedelta(int(serial))).isoformat()
    if "d" not in codes:
        return day[:7], Form.PART_DATE
    return day, Form.DATE if "y" in codes else Form.PART_DATE


@lru_cache(maxsize=256)
def _pattern(code: str, *, for_text: bool) -> _Pattern:
    tokens = _section(code, for_text)
    places = [place for place, token in enumerate(tokens) if _DIGIT_CODE.fullmatch(token)]
    first, last = (places[0], places[-1] + 1) if places else (0, 0)
    digit_codes = "".join(tokens[first:last])
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[last:]))
    codes = "".join(token for token in map(str.lower, tokens) if token in ("y", "m", "d", "h", "s"))
    # Words in place of the number or amid it, a condition or a scaling comma: it shows something else.
    odd = (
        bool(after.strip() and not places)
        or any(not _DIGIT_CODE.fullmatch(token) and _literal(token).strip() for token in tokens[first:last])
        or any(re.match(r"\[[<>=]", token) for token in tokens)
        or digit_codes.endswith(",")
        or any(char.isdigit() and char.isascii() for char in before + after)
    )
    return _Pattern(before, digit_codes, after, codes, odd)


def _section(code: str, for_text: bool) -> list[str]:
    """The part of a format for text, which is its last, or for positive numbers, which is its first."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections[-1 if for_text else 0]


def _literal(token: str) -> str:
    if token[0] in "_*[":  # padding, a colour or a locale
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return token.strip('"') if token[0] == '"' else token[-1]
