"""Breaches of a `should` that the inventory accepts for a time. No status changes by it."""

import unicodedata
from collections.abc import Mapping, Sequence

from lpsaudit.auditing.result_types import AcceptedEntry
from lpsaudit.core.errors import InputError, Problem, did_you_mean, refusal
from lpsaudit.inventory.draft import quoted
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.model import Pack, Rule, RuleSet, Status

Acceptances = Mapping[tuple[str, Row | None], Row]
"""By rule id and thing. The thing is None for a single record, such as the station, or a whole rule."""


def read_acceptances(inventory: Inventory, rules: RuleSet, packs: Sequence[Pack]) -> Acceptances:
    """Where two rows accept one finding, the later date wins. Raises InputError for all unusable rows."""
    found: dict[tuple[str, Row | None], Row] = {}
    problems: list[Problem] = []
    applied = [rule for rule in rules.rules if rule.pack in packs]
    for row in sorted(inventory.rows("acceptances"), key=lambda row: row.values["until"]):
        try:
            thing = _list_row(row.values.get("thing"), inventory)
            found |= {(rule.id, thing): row for rule in _accepted_rules(row, applied, inventory)}
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return found


def accepted_entry(outcome: Outcome, acceptances: Acceptances, inventory: Inventory) -> AcceptedEntry | None:
    """The acceptance of a warning, if there is one, as it stood on the day of the inspection."""
    row = acceptances.get((outcome.rule.id, _list_row(outcome.row, inventory)))
    if row is None or outcome.status is not Status.WARN:
        return None
    until, day = row.values["until"], inventory.station.values.get("date")
    state = "undated" if day is None else "valid" if day <= until else "expired"
    return {"reason": str(row.values["reason"]), "until": until.isoformat(), "state": state}


def _accepted_rules(row: Row, applied: Sequence[Rule], inventory: Inventory) -> list[Rule]:
    """The `should` rules that a row accepts. A clause may hold rules of both levels."""
    word, thing = unicodedata.normalize("NFKC", row.values["rule"]), row.values.get("thing")
    named = [rule for rule in applied if word == rule.id or word in rule.clauses]
    if not named:
        hint = did_you_mean(quoted(word), (rule.id for rule in applied))
        raise refusal("acceptance.no_rule", row.source_of("rule"), rule=quoted(word), hint=hint)
    fitting = [rule for rule in named if _may_concern(rule, _list_row(thing, inventory), inventory)]
    if acceptable := [rule for rule in fitting if rule.level == "should"]:
        return acceptable
    if all(rule.level == "shall" for rule in named) or (thing and fitting):
        raise refusal("acceptance.shall", row.source_of("rule"), rule=word)
    if thing is None:
        raise refusal("acceptance.no_thing", row.source_of("thing"), rule=word)
    raise refusal("acceptance.wrong_thing", row.source_of("thing"), rule=word, thing=quoted(thing.id))


def _may_concern(rule: Rule, thing: Row | None, inventory: Inventory) -> bool:
    subjects = rule.subjects.type.tables
    if thing:
        return thing.table in subjects
    return rule.empty == "breach" or any(_is_record(table, inventory) for table in subjects)


def _list_row(row: Row | None, inventory: Inventory) -> Row | None:
    """The row, unless it is a single record."""
    return None if row is None or _is_record(row.table, inventory) else row


def _is_record(table: str, inventory: Inventory) -> bool:
    return table in inventory.schema and inventory.schema[table].single
