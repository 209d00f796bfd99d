"""What every reader of typed values shares: normalising text, the words for "no value", and the error."""

import re
import unicodedata
from functools import lru_cache

from lpsaudit.core.i18n import t

MAX_NOTATION_LENGTH = 200
"""Characters in one number, word or date. It also keeps every pattern of the grammar quick."""

# NFKC over the whole text would make 10³ into 103 and 3.6① into 3.61, so only these blocks are folded:
# full-width ASCII, Roman numerals, and the one-character units such as ㎟.
_COMPATIBLE = (*range(0xFF01, 0xFF5F), *range(0x2160, 0x2180), *range(0x3380, 0x33E0))
_LOOKALIKES = {
    "": "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f",
    "-": "‐‑‒–—―−﹣─━",
    "~": "〜∼∽﹏",
    "<": "﹤〈\u2329",
    ">": "﹥〉\u232a",
    "≤": "≦⩽≯",
    "≥": "≧⩾≮",
    "×": "✕✖╳⨯∗﹡",
    "Φ": "φϕФфØø∅⌀∮¢￠",
    "Ω": "\u2126ω",
    "μ": "\u00b5",
    "°": "º˚",
    "′": "'’‘´",
    "″": '"”“〃',
    "·": "•∙⋅・･",
    "/": "∕⁄",
    "(": "【〔",
    ")": "】〕",
}
_PLAIN = {ord(char): plain for plain, chars in _LOOKALIKES.items() for char in chars}
_TABLE = {code: unicodedata.normalize("NFKC", chr(code)).translate(_PLAIN) for code in _COMPATIBLE} | _PLAIN
_FULL_STOP_AS_POINT = re.compile("(?<=[0-9])。(?=[0-9])")
_EMPTY = re.compile(r"[-/\\?_ ]*")
_NOT_SURVEYED = re.compile(
    r"n/?a|n\.a\.|tbd|unknown|not (?:measured|checked|surveyed)|"
    "[未待](?:测|测量|测试|检|检测|查|检查|填|知|定)|无法(?:测量|测试|检测)|不详|不适用",
    re.IGNORECASE,
)


class NotationError(ValueError):
    """Text that is not a value of the kind asked for. As a string, it is the cause and the mend."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(t(key, **values))
        self.key = key


class DoubtfulNotationError(NotationError):
    """Text that may mean two things where only one plain value will do. The file opens, with a doubt."""


def normalize_value(text: str) -> str:
    """One spelling for each sign, half-width, with single spaces."""
    if len(text) > MAX_NOTATION_LENGTH:
        raise NotationError("notation.too_long", limit=MAX_NOTATION_LENGTH)
    return normalize_text(text)


def normalize_text(text: str) -> str:
    """`normalize_value` for text of any length, such as a list that is yet to be split."""
    text = text.translate(_TABLE)
    return " ".join((text if text.isascii() else _FULL_STOP_AS_POINT.sub(".", text)).split())


@lru_cache(maxsize=4096)
def fold(word: str) -> str:
    """The form in which words are compared: no case, spaces, hyphens or underscores."""
    return re.sub(r"(?<=.)[-_ ]", "", normalize_text(word)).lower()


def is_empty(text: str) -> bool:
    """Whether the text is nothing, or only the slash or dash that fills an unused cell."""
    return _EMPTY.fullmatch(normalize_text(text)) is not None


def is_blank(text: str) -> bool:
    """Whether the text says "no value", by being empty or in words such as 未测."""
    return is_empty(text) or _NOT_SURVEYED.fullmatch(normalize_text(text)) is not None
