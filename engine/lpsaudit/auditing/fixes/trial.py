"""An inventory with a plan carried out, judged only as far as is asked."""

from functools import cached_property
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.plan import Plan
from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.evaluate import Outcome, evaluate_rule
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import Rule, RuleSet, Status


class Key(NamedTuple):
    """One finding, in whichever copy of the inventory."""

    rule: Rule
    id: str

    @staticmethod
    def of(outcome: Outcome) -> "Key":
        return Key(outcome.rule, finding_id(outcome))


class Trial:
    def __init__(
        self, inventory: Inventory, rules: RuleSet, plan: Plan, context: EvaluationContext | None = None
    ) -> None:
        self.inventory, self.rules, self.plan = inventory, rules, plan
        self.context = context or context_with_doubts(inventory, rules.rules)

    def outcome(self, key: Key) -> Outcome | None:
        """None if the finding is no longer made."""
        return self.context.memoized(_outcomes_of, key.rule).get(key.id)

    def status(self, key: Key) -> Status | None:
        outcome = self.outcome(key)
        return outcome.status if outcome else None

    def afresh(self) -> "Trial":
        """With nothing worked out yet, as is needed while a value is tried."""
        return Trial(self.inventory, self.rules, self.plan, self.context.afresh())

    @cached_property
    def audit(self) -> Audit:
        return Audit(self.inventory, self.rules)

    @cached_property
    def outcomes(self) -> dict[Key, Outcome]:
        """Those of the whole audit."""
        return {Key.of(outcome): outcome for outcome in self.audit.outcomes}


def _outcomes_of(context: EvaluationContext, rule: Rule) -> dict[str, Outcome]:
    return {finding_id(outcome): outcome for outcome in evaluate_rule(rule, context)}
