"""Checks that a pack's clause register agrees with its rules, so that no clause is dropped unnoticed."""

from collections import Counter
from collections.abc import Iterable, Iterator

from lpsaudit.core.errors import Problem
from lpsaudit.core.i18n import t
from lpsaudit.rules.model import Clause, Pack, Rule


def clause_order(number: str) -> list[tuple[bool, int, str]]:
    """A sort key for the order of the printed standard: 6.9, 6.10, then the annexes."""
    return [(not part.isdigit(), len(part), part) for part in number.split(".")]


def rules_of(clause: Clause, pack: Pack, rules: Iterable[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.pack is pack and clause.number in rule.clauses]


def register_problems(pack: Pack, rules: Iterable[Rule]) -> Iterator[Problem]:
    """A pack need not keep a register; one that it keeps is checked."""
    if not pack.clauses:
        return
    own = [rule for rule in rules if rule.pack is pack]
    entries = Counter(clause.number for clause in pack.clauses)
    for rule in own:
        for number in rule.clauses:
            if number not in entries:
                yield Problem(t("rules.clause_unregistered", clause=number), rule.source)
    for clause in pack.clauses:
        if entries[clause.number] > 1:
            yield Problem(t("rules.clause_twice", clause=clause.number), clause.source)
        if clause.state != (state := _state_shown_by(clause, rules_of(clause, pack, own))):
            yield Problem(
                t("rules.clause_state", clause=clause.number, said=clause.state, state=state), clause.source
            )
        for number in clause.realised_by:
            if not any(entry == number or entry.startswith(f"{number}.") for entry in entries):
                yield Problem(t("rules.clause_unregistered", clause=number), clause.source)


def _state_shown_by(clause: Clause, rules: list[Rule]) -> str:
    if rules:
        return "attested" if all(rule.attested or rule.is_contradiction for rule in rules) else "computed"
    return "realised" if clause.realised_by else "no_requirement"
