"""Evaluates rules on an inventory. Only the status is worked out here; `explain` says why."""

from collections.abc import Iterator
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from lpsaudit.core.values.kinds import Compound, Several
from lpsaudit.inventory.doubt import Entry
from lpsaudit.inventory.model import Row
from lpsaudit.rules.contradictions import Contradiction, raised_by
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.logic import Gap, Selection, Truth, Unknown, every, merge_unknowns
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.model import Pack, Rule, RuleSet, Status

_MOST_SPLITS = 4
"""How many compound cells one finding tries in combination. With more, it may stay undecided."""


class Basis(Enum):
    """The part of a rule that decided an outcome."""

    REQUIREMENT = auto()
    APPLICABILITY = auto()
    EMPTY = auto()
    DEFERRAL = auto()
    CONTRADICTION = auto()


class Outcome(NamedTuple):
    """`row` is None where the outcome is about the rule's selection as a whole.

    `context` is set where one of a cell's several values decided: it is the context that reads that value.
    """

    rule: Rule
    row: Row | None
    status: Status
    basis: Basis
    gaps: frozenset[Gap] = frozenset()
    context: EvaluationContext | None = None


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
        if outcome := _row_outcome(rule, Scope(context, row), belongs):
            yield outcome


def _row_outcome(rule: Rule, scope: Scope, belongs: Truth, splits: int = _MOST_SPLITS) -> Outcome | None:
    """None if the rule is not about the row. A compound that leaves it undecided is tried value by value."""
    outcome = _outcome_as_read(rule, scope, belongs)
    split = _compound_among(outcome.gaps, scope.context) if outcome and splits else None
    if outcome is None or split is None:
        return outcome
    entry, compound = split
    outcomes = []
    for value in compound.values:
        context = scope.context.taking(entry, value)
        is_subject = belongs is True or Selection.of(rule.subjects.evaluate(station_scope(context))).contains(
            scope.this
        )
        each = _row_outcome(rule, Scope(context, scope.this), is_subject, splits - 1)
        outcomes.append(each._replace(context=each.context or context) if each else None)
    worst = min(filter(None, outcomes), key=lambda each: list(Status).index(each.status), default=None)
    if worst is None or isinstance(compound, Several) or worst.status in (Status.PASS, Status.NOT_APPLICABLE):
        return worst
    all_breach = all(each and each.status is rule.breach for each in outcomes)
    return worst if all_breach else outcome


def _outcome_as_read(rule: Rule, scope: Scope, belongs: Truth) -> Outcome | None:
    row = scope.this
    is_selected: Truth = belongs is not False and rule.where.evaluate(scope)
    if is_selected is False:
        return None
    if rule.deferred.evaluate(scope) is True:
        return Outcome(rule, row, Status.NOT_APPLICABLE, Basis.DEFERRAL)
    if is_selected is not True or belongs is not True:
        gaps = merge_unknowns([is_selected, belongs]).gaps
        return Outcome(rule, row, Status.UNKNOWN, Basis.APPLICABILITY, gaps)
    if isinstance(met := rule.require.evaluate(scope), Unknown):
        return Outcome(rule, row, Status.UNKNOWN, Basis.REQUIREMENT, met.gaps)
    return Outcome(rule, row, Status.PASS if met else rule.breach, Basis.REQUIREMENT)


def _compound_among(gaps: frozenset[Gap], context: EvaluationContext) -> tuple[Entry, Compound] | None:
    """The first of the gaps that holds a compound, in an order that is the same in every run."""
    entries = (Entry(gap.row, gap.field) for gap in gaps if gap.row)
    found = [(entry, compound) for entry in entries if (compound := context.compound(entry))]
    return min(found, key=lambda each: (each[0].row.id, each[0].field or ""), default=None)


def _status_when_empty(rule: Rule) -> Status:
    return rule.breach if rule.empty == "breach" else Status(rule.empty)
