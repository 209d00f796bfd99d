"""What the rules ask of the rods, read from the rules' own expressions."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from lpsaudit.auditing.audit import Audit
from lpsaudit.core.values.kinds import Bound
from lpsaudit.core.values.ranges import OPPOSITES
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Basis
from lpsaudit.rules.language.conditions import Case, Cases, Comparison, Junction, Not
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import Unknown, known_range
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Member
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.model import Rule
from lpsaudit.standards.protection.facts import layout

_PER_METRE = 1000
"""Margins are judged in whole millimetres."""
_ROD_CLASSES = (
    "radar_rods",
    "air_terminations",
    "stands_on_platform",
    "carrying_buildings",
    "stays_below_beam",
)
"""Definitions that read a rod's place only to say what kind of rod it is."""
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


@dataclass(frozen=True)
class MarginRequirement:
    """One rule's condition on one thing's rolling-sphere margin, in metres.

    `least` is None where the condition is not a plain lower limit, so that only an audit can test it.
    `found` is the margin that is certain; None for a thing without a position.
    """

    rule: Rule
    thing: Row
    radius: Fraction
    least: Fraction | None
    found: Fraction | None
    met: bool

    @property
    def key(self) -> tuple[str, str]:
        return self.rule.id, self.thing.id


def margin_requirements(audit: Audit) -> list[MarginRequirement]:
    """To be safe, they include those on things to which a rule may or may not apply."""
    return [
        requirement
        for outcome in audit.outcomes
        if outcome.row and outcome.basis is not Basis.DEFERRAL
        for requirement in _requirements(
            outcome.rule, outcome.rule.require, Scope(audit.context, outcome.row), True
        )
    ]


def reads_margin(node: Node) -> bool:
    """Whether the expression calls `margin`, itself or through a definition."""
    return any(map(_is_margin, _descendants(node)))


def places_rods(rule: Rule) -> bool:
    """Whether the rule is about how many rods there are or where they stand, margins aside."""
    if rule.is_contradiction or reads_margin(rule.require):
        return False
    return any(map(_measures_rods, (rule.when, rule.subjects, rule.where, rule.require)))


@lru_cache(maxsize=4096)
def _measures_rods(node: Node) -> bool:
    name = getattr(node, "name", None)
    if isinstance(node, Member):
        is_measure = name in ("x", "y", "base", "top") and "rods" in node.base.type.tables
    else:
        is_measure = name in (*layout.FUNCTIONS, "count") and any(
            "rods" in child.type.tables for child in node.children
        )
    return is_measure or (name not in _ROD_CLASSES and any(map(_measures_rods, node.children)))


@lru_cache(maxsize=4096)
def _descendants(node: Node) -> frozenset[Node]:
    return frozenset([node]).union(*map(_descendants, node.children))


def _is_margin(node: Node) -> bool:
    return isinstance(node, Call) and node.name == "margin"


def _requirements(rule: Rule, node: Node, scope: Scope, wanted: bool) -> Iterator[MarginRequirement]:
    if not reads_margin(node):
        return
    if isinstance(node, Comparison):
        met = node.evaluate(scope) is wanted
        for call, inner in _margin_calls(node, scope):
            thing, radius = (argument.evaluate(inner) for argument in call.arguments)
            if isinstance(thing, Row) and isinstance(radius, Fraction):
                yield MarginRequirement(
                    rule, thing, radius, _lower_limit(node, scope, wanted), _certain_margin(call, inner), met
                )
        return
    for part, inner in _needed_parts(node, scope, wanted):
        yield from _requirements(rule, part, inner, wanted != isinstance(node, Not))


def _needed_parts(node: Node, scope: Scope, wanted: bool) -> list[tuple[Node, Scope]]:
    if isinstance(node, Junction):
        is_met_otherwise = node.decided_by is wanted and any(
            not reads_margin(operand) and operand.evaluate(scope) is wanted for operand in node.operands
        )
        return [] if is_met_otherwise else [(operand, scope) for operand in node.operands]
    if isinstance(node, Cases):
        case = node.chosen(scope)
        return [(case.then, scope)] if isinstance(case, Case) else []
    return list(node.steps(scope))


def _margin_calls(node: Node, scope: Scope) -> Iterator[tuple[Call, Scope]]:
    if isinstance(node, Call) and _is_margin(node):
        yield node, scope
    elif reads_margin(node):
        for step in node.steps(scope):
            yield from _margin_calls(*step)


def _certain_margin(call: Call, scope: Scope) -> Fraction | None:
    number = known_range(call.evaluate(scope))
    return number.low if isinstance(number, Bound) else number


def _lower_limit(node: Comparison, scope: Scope, wanted: bool) -> Fraction | None:
    margin, limit, relation = node.left, node.right, node.relation if wanted else OPPOSITES[node.relation]
    if reads_margin(limit):
        margin, limit, relation = limit, margin, _MIRRORED.get(relation, relation)
    number = limit.evaluate(scope)
    if relation not in (">", ">=") or not _is_plain_margin(margin, scope) or reads_margin(limit):
        return None
    if number is None or isinstance(number, Unknown):
        return None
    steps = math.ceil(number * _PER_METRE) if relation == ">=" else math.floor(number * _PER_METRE) + 1
    return Fraction(steps, _PER_METRE)


def _is_plain_margin(node: Node, scope: Scope) -> bool:
    """Whether the node is a call of `margin`, or a name for one."""
    if isinstance(node, Member):
        return any(
            _is_plain_margin(each.node, Scope(scope.context, row))
            for each, row in node.definitions_read(scope)
        )
    return _is_margin(node)
