"""A trial: an inventory with a plan applied, whose rules are evaluated only when asked for."""

from functools import cached_property
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.plan import Plan
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.evaluate import Outcome, evaluate_rule
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import Rule, RuleSet, Status


class FindingKey(NamedTuple):
    """Identifies one finding across copies of an inventory."""

    rule: Rule
    id: str

    @staticmethod
    def of(outcome: Outcome) -> "FindingKey":
        return FindingKey(outcome.rule, finding_id(outcome))


class Trial:
    def __init__(
        self, inventory: Inventory, rules: RuleSet, plan: Plan, context: EvaluationContext | None = None
    ) -> None:
        self.inventory, self.rules, self.plan = inventory, rules, plan
        self.context = context or context_with_doubts(inventory, rules.rules)

    def outcome(self, key: FindingKey) -> Outcome | None:
        """None if the finding is no longer made."""
        return self.context.memoized(_outcomes_of, key.rule).get(key.id)

    def status(self, key: FindingKey) -> Status | None:
        outcome = self.outcome(key)
        return outcome.status if outcome else None

    def afresh(self) -> "Trial":
        """A copy with nothing memoized, for use while a row holds a temporary value."""
        return Trial(self.inventory, self.rules, self.plan, self.context.afresh())

    @cached_property
    def audit(self) -> Audit:
        return Audit(self.inventory, self.rules)

    @cached_property
    def outcomes(self) -> dict[FindingKey, Outcome]:
        """The outcomes of every rule."""
        return {FindingKey.of(outcome): outcome for outcome in self.audit.outcomes}


def added_breaches(before: Audit, after: Audit) -> list[Outcome]:
    """The breaches of `after` that `before` does not have."""
    known = {finding_id(outcome) for outcome in before.outcomes if outcome.status in BREACHES}
    return [each for each in after.outcomes if each.status in BREACHES and finding_id(each) not in known]


def _outcomes_of(context: EvaluationContext, rule: Rule) -> dict[str, Outcome]:
    return {finding_id(outcome): outcome for outcome in evaluate_rule(rule, context)}
