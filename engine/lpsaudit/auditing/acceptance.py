"""Breaches of a `should` that the inventory accepts for a time. No status changes by it."""

import datetime
import unicodedata
from collections.abc import Mapping, Sequence

from lpsaudit.auditing.result_types import AcceptedEntry
from lpsaudit.core.errors import InputError, Problem, did_you_mean, refusal
from lpsaudit.inventory.draft import quoted
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.model import Pack, Rule, RuleSet, Status

Acceptances = Mapping[tuple[str, Row | None], Row]
"""By rule id and thing. The thing is None for a single record, such as the station, or a whole rule."""


def read_acceptances(inventory: Inventory, rules: RuleSet, packs: Sequence[Pack]) -> Acceptances:
    """Of two rows for one finding, the one that lasts longer. An InputError holds every unusable row."""
    found: dict[tuple[str, Row | None], Row] = {}
    problems: list[Problem] = []
    for row in sorted(inventory.rows("acceptances"), key=lambda row: row.values["until"]):
        try:
            found |= {(rule.id, _listed(row.values.get("thing"))): row for rule in _meant(row, rules, packs)}
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return found


def accepted_entry(
    outcome: Outcome, acceptances: Acceptances, day: datetime.date | None
) -> AcceptedEntry | None:
    """`day` is the date of the inspection."""
    row = acceptances.get((outcome.rule.id, _listed(outcome.row))) if outcome.status is Status.WARN else None
    if row is None:
        return None
    until = row.values["until"]
    state = "undated" if day is None else "valid" if day <= until else "expired"
    return {"reason": str(row.values["reason"]), "until": until.isoformat(), "state": state}


def _meant(row: Row, rules: RuleSet, packs: Sequence[Pack]) -> list[Rule]:
    """The `should` rules that a row accepts. A clause may hold rules of both levels."""
    word, thing = unicodedata.normalize("NFKC", row.values["rule"]), row.values.get("thing")
    applied = [rule for rule in rules.rules if rule.pack in packs]
    named = [rule for rule in applied if word == rule.id or word in rule.clauses]
    if not named:
        hint = did_you_mean(quoted(word), (rule.id for rule in applied))
        raise refusal("acceptance.no_rule", row.source_of("rule"), rule=quoted(word), hint=hint)
    fitting = [rule for rule in named if _may_concern(rule, _listed(thing))]
    if acceptable := [rule for rule in fitting if rule.level == "should"]:
        return acceptable
    if all(rule.level == "shall" for rule in named) or (thing and fitting):
        raise refusal("acceptance.shall", row.source_of("rule"), rule=word)
    if thing is None:
        raise refusal("acceptance.no_thing", row.source_of("thing"), rule=word)
    raise refusal("acceptance.wrong_thing", row.source_of("thing"), rule=word, thing=quoted(thing.id))


def _may_concern(rule: Rule, thing: Row | None) -> bool:
    subjects = rule.subjects.type.tables
    if thing:
        return thing.table in subjects
    return rule.empty == "breach" or any(map(_is_record, subjects))


def _listed(row: Row | None) -> Row | None:
    return None if row is None or _is_record(row.table) else row


def _is_record(table: str) -> bool:
    return table in tables() and tables()[table].single
