"""How the derived values in an expression were reached, and which assumptions they rest on."""

from collections.abc import Iterator

from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.explain.checks import reasons
from lpsaudit.rules.explain.phrases import format_value, label, with_figures
from lpsaudit.rules.explain.sentences import grounds_text
from lpsaudit.rules.language.arithmetic import Arithmetic
from lpsaudit.rules.language.conditions import Case, Cases
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.logic import known_range
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.reads import Literal, Member, reads_assumption
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.language.selections import Over
from lpsaudit.rules.language.vocabulary import STATION


def derivation(node: Node, scope: Scope) -> list[str]:
    """One line for each derived figure and each traced fact, inputs first."""
    return list(dict.fromkeys(_lines(node, scope)))


def definition_lines(context: EvaluationContext, definition: Definition, row: Row) -> list[str]:
    scope = Scope(context, row)
    own = _equation(definition, scope)
    return [*derivation(definition.node, scope), *([own] if own else [])]


def _equation(definition: Definition, scope: Scope) -> str | None:
    """`Up/f = Up + ΔU = 1.8 kV + 0.36 kV = 2.16 kV`, with the reason for the case that was chosen."""
    node, value, reason = definition.node, definition.read(scope.context, scope.this), ""
    is_known = value is not None and known_range(value) is not None
    if definition.label is None or not node.type.is_one("number") or not is_known:
        return None
    if isinstance(node, Literal | Call | Over):
        return None
    if isinstance(node, Cases) and isinstance(case := node.chosen(scope), Case):
        node = case.then
        reason = pick(case.note) if case.note else grounds_text(reasons(case.when, scope))
    # A field under another name needs no line.
    if node.origin(scope) and not reason:
        return None
    sides = [pick(definition.label)]
    if not isinstance(node, Literal):
        sides.append(label(node, scope, scope.this))
    if isinstance(node, Arithmetic):
        sides.append(with_figures(node, scope))
    line = " = ".join(dict.fromkeys([*sides, format_value(value, definition.type)]))
    return t("phrases.aside", text=line, aside=reason) if reason else line


def assumptions(node: Node, scope: Scope) -> Iterator[Definition]:
    """The assumed parameters that the value of `node` rests on, perhaps with repeats."""
    if not node.contains(reads_assumption):
        return
    if isinstance(node, Member):
        yield from assumptions(node.base, scope)
        for definition, row in node.definitions_read(scope):
            yield from scope.context.memoized(_assumptions_behind, definition, row)
    else:
        for step in node.steps(scope):
            yield from assumptions(*step)
        for implied in node.implied if isinstance(node, Call) else ():
            yield from assumptions(implied, scope)


def _assumptions_behind(context: EvaluationContext, definition: Definition, row: Row) -> list[Definition]:
    inner = dict.fromkeys(assumptions(definition.node, Scope(context, row)))
    return [definition] if definition.assumed else list(inner)


def _is_derived(node: Node) -> bool:
    if isinstance(node, Member):
        return node.type.is_one("number") and bool(node.definitions)
    return isinstance(node, Call) and node.function.trace is not None


def _lines(node: Node, scope: Scope) -> Iterator[str]:
    # How a list was picked is not a derivation, and may involve every row of the inventory.
    if node.type.many or not node.contains(_is_derived):
        return
    if isinstance(node, Member):
        for definition, row in node.definitions_read(scope):
            lines = scope.context.memoized(definition_lines, definition, row)
            # A value of the station is derived once in the result, so other findings give only its last line.
            is_station_value = row.table == STATION and row is not scope.this
            yield from lines[-1:] if is_station_value else lines
        return
    for step in node.steps(scope):
        yield from _lines(*step)
    if isinstance(node, Call) and (trace := node.trace(scope)):
        yield trace
