"""A rule's own sentences, with placeholders for figures. docs/rule-packs.md, "Sentences", gives the forms."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from lpsaudit.core.i18n import current_language, listed, t
from lpsaudit.rules.explain.phrases import format_value, general_label
from lpsaudit.rules.language.conditions import Cases
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Literal, Member
from lpsaudit.rules.language.scope import Scope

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


@dataclass(frozen=True, eq=False)
class Template:
    """One sentence in every language."""

    pieces: Mapping[str, Sequence[Piece]]

    def general(self) -> str:
        """The sentence with no station at hand: what depends on one gives its choices or its label."""
        return _general_text(self, current_language())

    def filled(self, scope: Scope) -> str:
        pieces = _with_limits_worded(self, current_language())
        return _joined([piece if isinstance(piece, str) else _filled(piece, scope) for piece in pieces])


# What depends only on the language is prepared once for each sentence.
@lru_cache(maxsize=4096)
def _general_text(template: Template, language: str) -> str:
    return _joined([_general(piece) for piece in template.pieces[language]])


@lru_cache(maxsize=4096)
def _with_limits_worded(template: Template, language: str) -> Sequence[str | Node]:
    pieces = [piece.text if isinstance(piece, Limit) else piece for piece in template.pieces[language]]
    return pieces if any(isinstance(piece, Node) for piece in pieces) else [template.general()]


class BreachPart(NamedTuple):
    """Words that are said if `unmet`, a condition of the rule, is false and `when` is true."""

    template: Template
    unmet: Node | None
    when: Node

    def applies(self, scope: Scope) -> bool:
        is_unmet = self.unmet is None or self.unmet.evaluate(scope) is False
        return is_unmet and self.when.evaluate(scope) is True


class Sentences(NamedTuple):
    """`absence` is the breach for want of any row. `names_subject` is false for a rule about one record."""

    requirement: Template | None
    breach: Template | Sequence[BreachPart]
    absence: Template | None
    names_subject: bool

    def breach_text(self, scope: Scope) -> str | None:
        """What is wrong with the row of `scope`; None if the rule has no words for it."""
        if isinstance(self.breach, Template):
            return self.breach.filled(scope)
        parts = [part.template.filled(scope) for part in self.breach if part.applies(scope)]
        if not parts:
            return None
        text = t("phrases.comma").join(dict.fromkeys(parts))
        if not self.names_subject:
            return text[:1].upper() + text[1:]
        return _joined([scope.this.site_name, t("phrases.after_subject"), text])


def _general(piece: Piece) -> str:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Limit):
        return piece.text
    if (figures := _possible_figures(piece)) is None:
        return general_label(piece)
    text = Limit([replace(figure, type=piece.type) for figure in figures]).text
    return t("phrases.aside", text=text, aside=general_label(piece)) if len(figures) > 1 else text


def _possible_figures(node: Node) -> list[Literal] | None:
    """The value of a parameter, or those of a table; None for anything that is measured or worked out."""
    match node:
        case Literal():
            return [node]
        case Member(definitions=[definition]):
            return _possible_figures(definition.node)
        case Cases():
            figures = [case.then for case in node.cases if isinstance(case.then, Literal)]
            return figures if len(figures) == len(node.cases) else None
    return None


def _filled(piece: Node, scope: Scope) -> str:
    value = piece.evaluate(scope)
    if isinstance(value, Unknown) and value.within is None and not (value.among or value.general):
        return t("phrases.aside", text=general_label(piece), aside=t("phrases.unknown"))
    return format_value(value, piece.type)


def _joined(texts: Sequence[str]) -> str:
    return texts[0] if len(texts) == 1 else "".join(_spaced(texts))


def _spaced(texts: Sequence[str]) -> Iterator[str]:
    """Chinese sets figures and Latin words off by a space, and a value may be either."""
    last = ""
    for text in filter(None, texts):
        yield f" {text}" if _NEEDS_SPACE.match(last + text[0]) else text
        last = text[-1]
