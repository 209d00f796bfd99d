"""Rules with `doubt_if`: they find where a record contradicts itself, before any other rule reads it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.model import Rule


@dataclass(frozen=True, eq=False, kw_only=True)
class Contradiction(Doubt):
    """The doubt that `rule` raises about its subject `row`."""

    rule: Rule
    row: Row


def context_with_doubts(inventory: Inventory, rules: Iterable[Rule]) -> EvaluationContext:
    """A context with the inventory's own doubts, and its contradictions. No contradiction hides another."""
    as_written = EvaluationContext(inventory, list(inventory.doubts.values()))
    found = [each for rule in rules if rule.is_contradiction for each in _contradictions(rule, as_written)]
    return EvaluationContext(inventory, [*as_written.doubts, *found]) if found else as_written


def raised_by(rule: Rule, context: EvaluationContext) -> list[Contradiction]:
    return [each for each in context.doubts if isinstance(each, Contradiction) and each.rule is rule]


def _contradictions(rule: Rule, context: EvaluationContext) -> Iterator[Contradiction]:
    """Only those that are certain: an unknown value contradicts nothing."""
    station = Scope(context, context.station)
    if rule.pack.applies.evaluate(station) is not True or rule.when.evaluate(station) is not True:
        return
    for row in Selection.of(rule.subjects.evaluate(station)).sure:
        scope = Scope(context, row)
        if rule.where.evaluate(scope) is True and rule.require.evaluate(scope) is False:
            read = (Entry(owner, field) for owner, field in rule.require.reads(scope))
            evidence = [entry for entry in dict.fromkeys(read) if _is_written(entry)]
            yield Contradiction(rule.title, rule.fix, _doubted(rule, scope), evidence, rule=rule, row=row)


def _doubted(rule: Rule, scope: Scope) -> dict[Entry, list[Any]]:
    doubted: dict[Entry, list[Any]] = defaultdict(list)
    for target in rule.doubts:
        other = target.other.evaluate(scope) if target.other else None
        for row in Selection.of(target.rows.evaluate(scope)).members:
            entry = Entry(row, target.field)
            if target.field is None or _is_written(entry):
                doubted[entry] += [] if other is None or isinstance(other, Unknown) else [other]
    return dict(doubted)


def _is_written(entry: Entry) -> bool:
    return entry.field in entry.row.values and not isinstance(entry.row, DerivedRow)
