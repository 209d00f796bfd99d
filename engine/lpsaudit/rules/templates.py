"""A rule's own sentences, with placeholders for figures. docs/rule-packs.md, "Sentences", gives the forms."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lpsaudit.core.i18n import current_language, listed, t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.explain.phrases import format_value, general_label
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Literal, StationValue
from lpsaudit.rules.language.scope import Scope

Namer = Callable[[Row], str]
"""Gives what a sentence calls a row."""

_HAN, _LATIN = "[\u4e00-\u9fff]", "[0-9A-Za-z°²ΦΩ≤≥≈∞<>)-]"
_NEEDS_SPACE = re.compile(f"{_HAN}{_LATIN}|{_LATIN}{_HAN}")


class Limit(NamedTuple):
    """The figures that a rule compares something with, of which any one will do."""

    figures: Sequence[Literal]

    @property
    def text(self) -> str:
        *others, last = dict.fromkeys(format_value(figure.value, figure.type) for figure in self.figures)
        return _joined([listed(others), t("phrases.or_word"), last]) if others else last


Piece = str | Limit | Node


@dataclass(frozen=True)
class Template:
    """One sentence in every language."""

    pieces: Mapping[str, Sequence[Piece]]
    _fixed: dict[str, str] = field(default_factory=dict)

    def general(self) -> str:
        """The sentence with no station at hand: a figure that depends on one goes by its label."""
        return _joined([_general(piece) for piece in self.pieces[current_language()]])

    def filled(self, scope: Scope, name: Namer) -> str:
        language = current_language()
        if language in self._fixed:
            return self._fixed[language]
        pieces = self.pieces[language]
        text = _joined([_filled(piece, scope, name) for piece in pieces])
        if not any(isinstance(piece, Node) for piece in pieces):
            self._fixed[language] = text
        return text


class BreachPart(NamedTuple):
    """Words that are said if `unmet`, a condition of the rule, is false and `when` is true."""

    template: Template
    unmet: Node | None
    when: Node

    def applies(self, scope: Scope) -> bool:
        is_unmet = self.unmet is None or self.unmet.evaluate(scope) is False
        return is_unmet and self.when.evaluate(scope) is True


class Sentences(NamedTuple):
    """`absence` is the breach for want of any row."""

    requirement: Template | None
    breach: Template | Sequence[BreachPart]
    absence: Template | None

    def breach_text(self, scope: Scope, name: Namer) -> str | None:
        """What is wrong with the row of `scope`; None if the rule has no words for it."""
        if isinstance(self.breach, Template):
            return self.breach.filled(scope, name)
        parts = [part.template.filled(scope, name) for part in self.breach if part.applies(scope)]
        if not parts:
            return None
        text = t("phrases.comma").join(dict.fromkeys(parts))
        if scope.this.schema.unnamed:
            return text[:1].upper() + text[1:]
        return _joined([name(scope.this), t("phrases.after_subject"), text])


def _general(piece: Piece) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Limit):
        return piece.text
    value = piece.definitions[0].node if isinstance(piece, StationValue) else piece
    return format_value(value.value, piece.type) if isinstance(value, Literal) else general_label(piece)


def _filled(piece: Piece, scope: Scope, name: Namer) -> str:
    if not isinstance(piece, Node):
        return _general(piece)
    value = piece.evaluate(scope)
    if isinstance(value, Unknown) and value.within is None and not value.among:
        return t("phrases.aside", text=general_label(piece), aside=t("phrases.unknown"))
    return format_value(value, piece.type, name)


def _joined(texts: Sequence[str]) -> str:
    return "".join(_spaced(texts))


def _spaced(texts: Sequence[str]) -> Iterator[str]:
    """Chinese sets figures and Latin words off by a space, and a value may be either."""
    last = ""
    for text in filter(None, texts):
        yield f" {text}" if _NEEDS_SPACE.match(last + text[0]) else text
        last = text[-1]
