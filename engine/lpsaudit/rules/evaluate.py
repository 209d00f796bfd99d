"""Evaluates rules on an inventory. Only the status is worked out here; `explain` says why."""

from collections.abc import Iterator
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from lpsaudit.inventory.doubt import Entry
from lpsaudit.inventory.model import Row
from lpsaudit.rules.contradictions import Contradiction, raised_by
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.logic import Gap, Selection, Truth, Unknown, every, merge_unknowns
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.model import Pack, Rule, RuleSet, Status


class Basis(Enum):
    """The part of a rule that decided an outcome."""

    REQUIREMENT = auto()
    APPLICABILITY = auto()
    EMPTY = auto()
    DEFERRAL = auto()
    CONTRADICTION = auto()


class Outcome(NamedTuple):
    """`row` is None where the outcome is about the rule's selection as a whole."""

    rule: Rule
    row: Row | None
    status: Status
    basis: Basis
    gaps: frozenset[Gap] = frozenset()


def applicable_packs(rules: RuleSet, context: EvaluationContext) -> list[Pack]:
    return [pack for pack in rules.packs if pack.applies.evaluate(station_scope(context)) is not False]


def evaluate(rules: RuleSet, context: EvaluationContext) -> list[Outcome]:
    packs = applicable_packs(rules, context)
    return [outcome for rule in rules.rules if rule.pack in packs for outcome in evaluate_rule(rule, context)]


def evaluate_rule(rule: Rule, context: EvaluationContext) -> list[Outcome]:
    """At least one outcome, unless the rule looks for a contradiction and there is none."""
    if rule.is_contradiction:
        return [_contradiction_outcome(each, context) for each in raised_by(rule, context)]
    scope = station_scope(context)
    applies = every([rule.pack.applies.evaluate(scope), rule.when.evaluate(scope)])
    if applies is False:
        return [Outcome(rule, None, Status.NOT_APPLICABLE, Basis.APPLICABILITY)]
    subjects = Selection.of(rule.subjects.evaluate(scope))
    outcomes = list(_row_outcomes(rule, context, subjects))
    if subjects.rest is not None:
        outcomes.append(Outcome(rule, None, Status.UNKNOWN, Basis.APPLICABILITY, subjects.rest.gaps))
    outcomes = outcomes or [Outcome(rule, None, _status_when_empty(rule), Basis.EMPTY)]
    if isinstance(applies, Unknown) and any(each.status is not Status.NOT_APPLICABLE for each in outcomes):
        return [Outcome(rule, None, Status.UNKNOWN, Basis.APPLICABILITY, applies.gaps)]
    return outcomes


def clause_of(rule: Rule, context: EvaluationContext, row: Row | None = None) -> str:
    """Of several clauses, the one that the row or the station picks; the first if that is not known."""
    if rule.clause_from and row:
        named = rule.clause_from.evaluate(Scope(context, row))
        return str(named) if named in rule.clauses else rule.clauses[0]
    position = rule.clause_by.evaluate(station_scope(context)) if rule.clause_by else None
    if isinstance(position, Fraction) and position in range(1, len(rule.clauses) + 1):
        return rule.clauses[int(position) - 1]
    return rule.clauses[0]


def station_scope(context: EvaluationContext) -> Scope:
    return Scope(context, context.station)


def _contradiction_outcome(found: Contradiction, context: EvaluationContext) -> Outcome:
    """A contradiction about a row of the list `doubts` reports the doubt that the row states."""
    doubt = context.inventory.doubts.get(found.row, found)
    entries = doubt.doubted or doubt.evidence or [Entry(found.row)]
    gaps = (Gap(row.table, row, field, doubt) for row, field in entries if not isinstance(row, DerivedRow))
    return Outcome(found.rule, found.row, Status.UNKNOWN, Basis.CONTRADICTION, frozenset(gaps))


def _row_outcomes(rule: Rule, context: EvaluationContext, subjects: Selection) -> Iterator[Outcome]:
    for row, belongs in subjects.members.items():
        scope = Scope(context, row)
        is_selected: Truth = rule.where.evaluate(scope)
        if is_selected is False:
            continue
        if rule.deferred.evaluate(scope) is True:
            yield Outcome(rule, row, Status.NOT_APPLICABLE, Basis.DEFERRAL)
        elif is_selected is not True or belongs is not True:
            yield Outcome(
                rule, row, Status.UNKNOWN, Basis.APPLICABILITY, merge_unknowns([is_selected, belongs]).gaps
            )
        elif isinstance(met := rule.require.evaluate(scope), Unknown):
            yield Outcome(rule, row, Status.UNKNOWN, Basis.REQUIREMENT, met.gaps)
        else:
            yield Outcome(rule, row, Status.PASS if met else rule.breach, Basis.REQUIREMENT)


def _status_when_empty(rule: Rule) -> Status:
    return rule.breach if rule.empty == "breach" else Status(rule.empty)
