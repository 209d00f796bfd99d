"""The current language, and the message catalogues in templates/messages.

A key is written whole where it is used, so that a search finds it. The one exception is a family: keys that
share a prefix and end in a value, as in `t(f"result.status.{status}")`. Its catalogue declares it with a line
such as `status.*: each status of a finding`. tests/core/test_catalogues.py holds both rules.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

import yaml

from lpsaudit.core.resources import TEMPLATES

LANGUAGES = ("zh", "en")

Wording = Mapping[str, str]
"""One text in every language: `{"zh": ..., "en": ...}`."""

_language: ContextVar[str] = ContextVar("language", default=LANGUAGES[0])
current_language = _language.get


@contextmanager
def language(code: str) -> Iterator[None]:
    """Use the language `code` in this thread until the block ends."""
    if code not in LANGUAGES:
        raise ValueError(f"language must be one of {LANGUAGES}, not {code!r}")
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


@cache
def catalogue(area: str) -> Mapping[str, Wording]:
    """The messages of templates/messages/<area>.yaml."""
    source = (TEMPLATES / "messages" / f"{area}.yaml").read_bytes()
    messages: dict[str, Wording] = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {name: wording for name, wording in messages.items() if not name.endswith("*")}


def wording(key: str) -> Wording:
    """The message `<area>.<name>` in every language."""
    area, _, name = key.partition(".")
    return catalogue(area)[name]


def t(key: str, /, **values: object) -> str:
    """The message `key` in the current language, with its `{placeholders}` filled."""
    return wording(key)[current_language()].format_map(values)


def pick(wording: Wording) -> str:
    """The current language's version of a text from a schema or a rule."""
    return wording[current_language()]


def listed(items: Iterable[object]) -> str:
    """Items joined as the current language lists them."""
    return t("common.list_separator").join(map(str, items))
