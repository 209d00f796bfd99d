"""Compiles the sentences of a rule, and ties their placeholders to the rule's own expressions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from lpsaudit.core.errors import refusal
from lpsaudit.core.i18n import LANGUAGES
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.rules.expressions import Expressions
from lpsaudit.rules.language.conditions import Comparison, Junction, Membership
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Literal, Member
from lpsaudit.rules.templates import BreachPart, Limit, Piece, Sentences, Template

SENTENCE_KEYS = ("requirement", "breach", "absence")

_PLACEHOLDER = re.compile(r"(\{\{|\}\}|\{[^{}]+\})")
_LIMIT = re.compile(r"((?P<definition>\w+): )?(?P<left>.+?) *(?P<relation>[<>]=?|==| in)")


@dataclass
class TemplateCompiler:
    """`each` compiles what is said of a row. Limits are looked for in `require`, then in `others`."""

    each: Expressions
    station: Expressions
    require: Node
    others: Sequence[Node]

    def sentences(self, written: Any, *, names_subject: bool) -> Sentences:
        requirement, breach, absence = (written.get(key, []) for key in SENTENCE_KEYS)
        return Sentences(
            self._template(requirement, self.each) if requirement else None,
            [self._part(part) for part in breach]
            if isinstance(breach, list)
            else self._template(breach, self.each),
            self._template(absence, self.station) if absence else None,
            names_subject,
        )

    def _part(self, written: Any) -> BreachPart:
        unmet = self._condition(written["unmet"]) if "unmet" in written else None
        return BreachPart(self._template(written, self.each), unmet, self.each.condition(written.get("when")))

    def _condition(self, start: Scalar) -> Node:
        for node in _conditions(self.require):
            if node.text.startswith(start):
                return node
        raise refusal("rules.no_such_condition", start.source, text=start)

    def _template(self, written: Any, expressions: Expressions) -> Template:
        return Template({code: list(self._pieces(written[code], expressions)) for code in LANGUAGES})

    def _pieces(self, text: Scalar, expressions: Expressions) -> Iterator[Piece]:
        for position, piece in enumerate(_PLACEHOLDER.split(text)):
            if position % 2 == 0:
                if "{" in piece or "}" in piece:
                    raise refusal("rules.lone_brace", text.source)
                yield piece
            elif piece in ("{{", "}}"):
                yield piece[0]
            else:
                yield self._placeholder(Scalar(piece[1:-1].strip(), text.source), expressions)

    def _placeholder(self, text: Scalar, expressions: Expressions) -> Limit | Node:
        if not (limit := _LIMIT.fullmatch(text)):
            return expressions.value(Scalar("this", text.source) if text == "name" else text)
        within = [self.require, *self.others]
        if limit["definition"]:
            within = [expressions.value(Scalar(limit["definition"], text.source))]
        for expression in _with_definitions(within):
            if figures := list(_figures(expression, limit["left"], limit["relation"].strip())):
                return Limit(figures)
        raise refusal("rules.no_such_limit", text.source, text=text)


def _with_definitions(expressions: Sequence[Node]) -> Iterator[Node]:
    """The expressions, then the definitions behind them, nearest first."""
    waiting = list(expressions)
    for expression in waiting:
        yield expression
        members = (node for node in _written_in(expression) if isinstance(node, Member))
        behind = dict.fromkeys(each.node for member in members for each in member.definitions)
        waiting += [node for node in behind if node not in waiting]


def _conditions(node: Node) -> Iterator[Node]:
    """The conditions that `node` joins, outermost first."""
    if not isinstance(node, Junction):
        yield node
        return
    for operand in node.operands:
        if isinstance(operand, Junction):
            yield operand
        yield from _conditions(operand)


def _written_in(node: Node) -> Iterator[Node]:
    """The nodes of one expression, without those of the definitions that it names."""
    yield node
    for child in [node.base] if isinstance(node, Member) else node.children:
        yield from _written_in(child)


def _figures(expression: Node, left: str, relation: str) -> Iterator[Literal]:
    for node in _written_in(expression):
        match node:
            case Comparison(right=Literal() as figure) if (node.left.text, node.relation) == (left, relation):
                yield replace(figure, type=node.left.type)
            case Membership(among=Literal() as words) if (node.thing.text, "in") == (left, relation):
                yield from (Literal(words.type.one(), words.text, word) for word in words.value.members)
