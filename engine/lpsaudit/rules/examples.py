"""A rule's examples: changes to a base inventory, each with the status that the rule must then give."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lpsaudit.errors import InputError, Problem, Source, refusal
from lpsaudit.i18n import t
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import load_inventory
from lpsaudit.inventory.model import Inventory
from lpsaudit.resources import INVENTORIES
from lpsaudit.rules.evaluate import clause_of, evaluate_rule
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.model import Rule, Status

_CHANGES = ("set", "unset", "remove", "add")


class Example(NamedTuple):
    inventory: Inventory
    expect: Status
    clause: str | None
    source: Source


class Examples:
    """Builds the examples of rules, reading each base inventory once."""

    def __init__(self) -> None:
        self._bases: dict[object, Inventory] = {}

    def of(self, rule: Rule) -> Iterator[Example]:
        for written in rule.written.get("examples", ()):
            inventory = self._base(rule)
            for changes in (rule.written.get("setup"), written):
                inventory = _changed(inventory, changes) if changes else inventory
            yield Example(inventory, Status(written["expect"]), written.get("clause"), written.source)

    def _base(self, rule: Rule) -> Inventory:
        name = rule.pack.example_base
        if name is None:
            raise refusal("rules.no_example_base", rule.source)
        path = own if (own := rule.pack.folder / name).exists() else INVENTORIES / name
        if path not in self._bases:
            self._bases[path] = load_inventory(path if path.exists() else own)
        return self._bases[path]


def failure(rule: Rule, example: Example) -> Problem | None:
    """How the rule falls short of the example, if it does. Of several outcomes, the worst counts."""
    survey = Survey(example.inventory)
    found = {outcome.status for outcome in evaluate_rule(rule, survey)}
    status = next(status for status in Status if status in found)
    for wanted, got in ((example.expect, status), (example.clause, clause_of(rule, survey))):
        if wanted is not None and wanted != got:
            return Problem(t("rules.example_failed", id=rule.id, wanted=wanted, got=got), example.source)
    return None


def _changed(inventory: Inventory, written: Any) -> Inventory:
    try:
        return amend(inventory, **{key: written[key] for key in _CHANGES if key in written})
    except InputError as error:
        raise InputError(*(Problem(problem.message, written.source) for problem in error.problems)) from None
