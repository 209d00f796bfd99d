"""Turns an outcome into a finding: what was found, what is required, what is missing and what to do."""

from collections.abc import Iterator
from fractions import Fraction

from lpsaudit.auditing.doubts import doubt_entries
from lpsaudit.auditing.questions import question
from lpsaudit.auditing.result_types import (
    BREACHES,
    CheckEntry,
    DoubtEntry,
    Finding,
    FindingHeading,
    MissingEntry,
    Position,
)
from lpsaudit.auditing.sentences import doubt_sentence, doubt_text, wanted_text
from lpsaudit.auditing.things import place_of, position
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Basis, Outcome, clause_of, station_scope
from lpsaudit.rules.explain.checks import reasons, requirement
from lpsaudit.rules.explain.derivation import assumptions, derivation
from lpsaudit.rules.explain.phrases import format_value, label
from lpsaudit.rules.explain.reasons import Check, Group, Reason, leaves
from lpsaudit.rules.explain.sentences import found_text, required_text, stated_text
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.logic import Gap
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.language.vocabulary import STATION
from lpsaudit.rules.model import Rule, Status


def finding_id(outcome: Outcome) -> str:
    """An id that stays the same from year to year."""
    return f"{outcome.rule.id}:{outcome.row.id}" if outcome.row else outcome.rule.id


def heading_of(finding: Finding) -> FindingHeading:
    return {
        "id": finding["id"],
        "rule": finding["rule"],
        "standard": finding["standard"],
        "clause": finding["clause"],
        "level": finding["level"],
        "title": finding["title"],
        "thing": finding["thing"],
    }


def deciding_reasons(outcome: Outcome, context: EvaluationContext) -> Reason:
    """The checks that the status rests on."""
    rule, scope = outcome.rule, _scope(outcome, context)
    if outcome.basis is Basis.REQUIREMENT:
        return reasons(rule.require, scope)
    if outcome.basis is Basis.EMPTY and outcome.status in BREACHES:
        return Check(label(rule.subjects, scope, scope.this), t("phrases.none"), t("phrases.present"), False)
    return Group()


def finding(outcome: Outcome, context: EvaluationContext) -> Finding:
    rule, scope = outcome.rule, _scope(outcome, context)
    why = deciding_reasons(outcome, context)
    deciding, found = list(leaves(why)), found_text(why)
    required = required_text(requirement(rule.require, scope, why) if outcome.status is Status.PASS else why)
    asked = _requirement(outcome, scope) or required
    breach = (_breach(outcome, scope) or found) if outcome.status in BREACHES else None
    gaps = sorted(outcome.gaps, key=gap_order)
    missing, doubts = [_missing(gap, context) for gap in gaps], doubt_entries(gaps)
    return {
        "id": finding_id(outcome),
        "rule": rule.id,
        "pack": rule.pack.id,
        "standard": rule.pack.standard,
        "clause": clause_of(rule, context, outcome.row),
        "level": rule.level,
        "status": outcome.status.value,
        "subjects": list(dict.fromkeys(row.id for row in _subjects(outcome, scope, deciding))),
        "thing": scope.this.site_name,
        "place": place_of(scope.this),
        "title": str(pick(rule.title)),
        "message": _undecided(outcome, missing, doubts, context)
        if outcome.status is Status.UNKNOWN
        else _message(outcome, scope, breach or found, asked),
        "requirement": asked,
        "breach": breach,
        "found": found,
        "required": required,
        "checks": [_check_entry(check) for check in deciding],
        "missing": missing,
        "doubts": doubts,
        "derivation": derivation(rule.require, scope) if outcome.basis is Basis.REQUIREMENT else [],
        "assumptions": _assumed(outcome, scope),
        "attested": rule.attested,
        "source": _source(outcome, deciding, gaps),
        "fix": _fix(outcome, scope, found, required) if outcome.status in BREACHES else None,
    }


def _scope(outcome: Outcome, context: EvaluationContext) -> Scope:
    return Scope(outcome.context or context, outcome.row) if outcome.row else station_scope(context)


def _subjects(outcome: Outcome, scope: Scope, deciding: list[Check]) -> Iterator[Row]:
    """The thing itself first, then what the rule says it is about, then what its unmet checks point at."""
    rows = [scope.this]
    if outcome.row and outcome.rule.about:
        rows += outcome.rule.about.evaluate(scope).sure
    rows += [row for check in deciding if not check.holds for row in check.things if row.table != STATION]
    for row in rows:
        yield from row.members if isinstance(row, DerivedRow) else [row]


def _requirement(outcome: Outcome, scope: Scope) -> str | None:
    if (template := outcome.rule.sentences.requirement) is None:
        return None
    return template.filled(scope) if outcome.row else template.general()


def _breach(outcome: Outcome, scope: Scope) -> str | None:
    sentences = outcome.rule.sentences
    if outcome.row:
        return sentences.breach_text(scope)
    return sentences.absence.filled(scope) if sentences.absence else None


def _message(outcome: Outcome, scope: Scope, found: str, required: str) -> str:
    rule = outcome.rule
    if outcome.status in BREACHES:
        return t("result.breach", found=found, required=required)
    if outcome.status is Status.PASS:
        return found
    if outcome.basis is Basis.APPLICABILITY:
        return t("result.not_applicable", found=stated_text(reasons(rule.when, scope)))
    return t("result.deferred" if outcome.basis is Basis.DEFERRAL else "result.nothing_to_check")


def _undecided(
    outcome: Outcome, missing: list[MissingEntry], doubts: list[DoubtEntry], context: EvaluationContext
) -> str:
    if outcome.basis is Basis.CONTRADICTION and doubts:
        return doubt_sentence(doubts[0])
    parts = [t("result.rests_on_doubt", doubt=doubt_text(each)) for each in doubts]
    if absent := dict.fromkeys(_missing_phrase(each, context) for each in missing if not each["doubt"]):
        parts.append(t("result.lacking", what=listed(absent)))
    if parts:
        return t("phrases.and").join(parts)
    return str(pick(outcome.rule.undecided)) if outcome.rule.undecided else t("result.undecided")


def _fix(outcome: Outcome, scope: Scope, found: str, required: str) -> str:
    values = {
        name: format_value(node.evaluate(scope), node.type) if outcome.row else t("phrases.unknown")
        for name, node in outcome.rule.fix_values.items()
    }
    return pick(outcome.rule.fix).format(name=scope.this.site_name, found=found, required=required, **values)


def _check_entry(check: Check) -> CheckEntry:
    entry: CheckEntry = {
        "label": str(check.label),
        "found": str(check.found),
        "required": str(check.required),
        "holds": check.holds,
    }
    if check.origin and check.origin.row and not isinstance(check.origin.row, DerivedRow):
        entry |= {"id": check.origin.row.id, "field": check.origin.field}
    if check.relation and isinstance(check.limit, Fraction) and isinstance(check.value, Fraction):
        entry |= {
            "value": float(check.value),
            "relation": check.relation,
            "limit": float(check.limit),
            "unit": check.unit,
        }
    return entry


def gap_order(gap: Gap) -> tuple[str, ...]:
    """A sort key, so that a set of gaps is always listed in the same order."""
    return (
        gap.table,
        gap.row.id if gap.row else "",
        gap.field or "",
        pick(gap.doubt.cause) if gap.doubt else "",
    )


def _missing(gap: Gap, context: EvaluationContext) -> MissingEntry:
    table, row = context.inventory.schema[gap.table], gap.row
    entry: MissingEntry = {
        "table": gap.table,
        "id": row.id if row else None,
        "field": gap.field,
        "label": pick(table.fields[gap.field].label if gap.field else table.label),
        "inexact": bool(row and gap.field in row.values and not gap.doubt),
        "doubt": str(pick(gap.doubt.cause)) if gap.doubt else None,
        "source": position(row.source_of(gap.field or "")) if row else {},
    }
    if entry["inexact"] and row and gap.field:
        entry["question"] = question(row, gap.field)
    return entry


def _missing_phrase(entry: MissingEntry, context: EvaluationContext) -> str:
    what = wanted_text(entry)
    if entry["id"] is None or entry["id"] == entry["table"]:
        return what
    row = context.inventory.station if entry["table"] == STATION else context.inventory.by_id[entry["id"]]
    return t("phrases.owned", owner=row.site_name, label=what)


def _assumed(outcome: Outcome, scope: Scope) -> list[str]:
    """The names of the assumed parameters that the outcome rests on."""
    rule = outcome.rule
    parameters = list(scope.context.memoized(_assumed_by_rule, rule))
    if outcome.row:
        parameters += assumptions(rule.where, scope)
    if outcome.basis is Basis.REQUIREMENT:
        parameters += assumptions(rule.require, scope)
    return [str(parameter.name) for parameter in dict.fromkeys(parameters)]


def _assumed_by_rule(context: EvaluationContext, rule: Rule) -> list[Definition]:
    return [each for node in (rule.when, rule.subjects) for each in assumptions(node, station_scope(context))]


def _source(outcome: Outcome, deciding: list[Check], gaps: list[Gap]) -> Position:
    """Where the first deciding or missing field is written; failing that, where the row is."""
    for place in [check.origin for check in deciding] + gaps:
        if place and place.row and place.field:
            return position(place.row.source_of(place.field))
    return position(outcome.row.source) if outcome.row else {}
