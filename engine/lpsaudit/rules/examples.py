"""A rule's examples: changes to a base inventory, each with the status that the rule must then give."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lpsaudit.core.errors import InputError, Problem, did_you_mean, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend, with_schema
from lpsaudit.inventory.load import load_inventory
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema.builder import Declarations
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.evaluate import clause_of, evaluate_rule, station_scope
from lpsaudit.rules.expressions import Expressions
from lpsaudit.rules.files import PackFiles
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import row
from lpsaudit.rules.language.vocabulary import STATION
from lpsaudit.rules.loader import build_rules
from lpsaudit.rules.model import Pack, Rule, Status

_CHANGES = ("set", "unset", "remove", "add")
_NO_FINDING = "none"


class Example(NamedTuple):
    """`inventory` has the example's changes; `written` is the example as its file has it."""

    inventory: Inventory
    written: Any


class ExampleBuilder:
    """Builds the examples of rules, reading each base inventory once."""

    def __init__(self) -> None:
        self._bases: dict[Pack, Inventory] = {}

    def examples_of(self, rule: Rule) -> Iterator[Example]:
        if examples := rule.written.get("examples"):
            start = _changed(self._base(rule), rule.written.get("setup", {}))
            yield from (Example(_changed(start, written), written) for written in examples)

    def _base(self, rule: Rule) -> Inventory:
        pack, name = rule.pack, rule.pack.example_base
        if name is None:
            raise refusal("rules.no_example_base", rule.source)
        if pack not in self._bases:
            if (pack.folder / name).exists() or not (INVENTORIES / name).exists():
                self._bases[pack] = load_inventory(pack.folder / name, pack.schema)
            else:
                self._bases[pack] = with_schema(load_inventory(INVENTORIES / name), pack.schema)
        return self._bases[pack]


class ExampleRunner:
    """Runs examples against the rules of `packs`."""

    def __init__(self, packs: Sequence[PackFiles], facts: Facts) -> None:
        self.packs = packs
        self.facts = facts
        self.rules = build_rules(packs, facts)

    def failure(self, id: str, example: Example) -> Problem | None:
        """The first way in which the rule `id` disagrees with the example, if it does."""
        overrides = example.written.get("overrides")
        rules = build_rules(_overridden(self.packs, overrides), self.facts) if overrides else self.rules
        return next(_mismatches(rules.rule(id), example), None)


def _overridden(packs: Sequence[PackFiles], overrides: Any) -> Iterator[PackFiles]:
    """The packs with an example's overrides in place of their own."""
    for pack in packs:
        yield pack._replace(documents=[{**document, "overrides": {}} for document in pack.documents])
    yield packs[-1]._replace(documents=[{"overrides": overrides}], declarations=Declarations([], False))


def _mismatches(rule: Rule, example: Example) -> Iterator[Problem]:
    """Each rule is proved alone: no other rule's contradiction casts doubt on its examples."""
    context, written = context_with_doubts(example.inventory, [rule]), example.written
    for about, wanted, got in _expectations(rule, written, context):
        if wanted != got:
            yield Problem(t("rules.example_failed", id=about, wanted=wanted, got=got), written.source)
    if "holds" in written:
        condition = Expressions(rule.pack.vocabulary, row(STATION)).condition(written["holds"])
        if condition.evaluate(station_scope(context)) is not True:
            yield Problem(t("proof.does_not_hold", id=rule.id, text=condition.text), written.source)


def _expectations(rule: Rule, written: Any, context: EvaluationContext) -> Iterator[tuple[str, str, str]]:
    """For each expectation of the example: what it is about, what is expected, and what the rule gives."""
    outcomes = evaluate_rule(rule, context)
    found = {outcome.status for outcome in outcomes} or {Status.NOT_APPLICABLE}
    worst = next(status for status in Status if status in found)
    yield rule.id, written["expect"], worst
    if "clause" in written:
        row = next((outcome.row for outcome in outcomes if outcome.status is worst), None)
        yield rule.id, written["clause"], clause_of(rule, context, row)
    if "doubted" in written:
        doubted = {entry for each in context.doubts for entry in each.doubted}
        paths = (f"{row.id}.{row.schema.fields[field].key}" if field else row.id for row, field in doubted)
        yield rule.id, listed(sorted(written["doubted"])), listed(sorted(paths))
    statuses = {outcome.row.id: str(outcome.status) for outcome in outcomes if outcome.row}
    for id, wanted in written.get("findings", {}).items():
        # A mistyped id has no finding, and would prove nothing.
        if wanted == _NO_FINDING and id not in context.inventory.by_id:
            raise refusal(
                "proof.no_such_row", id.source, id=id, hint=did_you_mean(id, context.inventory.by_id)
            )
        yield f"{rule.id} ({id})", wanted, statuses.get(id, _NO_FINDING)


def _changed(inventory: Inventory, written: Any) -> Inventory:
    changes = {key: written[key] for key in _CHANGES if key in written}
    try:
        return amend(inventory, **changes) if changes else inventory
    except InputError as error:
        raise InputError(*(Problem(problem.message, written.source) for problem in error.problems)) from None
