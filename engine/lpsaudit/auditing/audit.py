"""One inventory judged by one set of rules."""

from collections import Counter

from lpsaudit.auditing.acceptance import read_acceptances
from lpsaudit.auditing.subject import Registry
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.core.i18n import current_language
from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.evaluate import applicable_packs, evaluate
from lpsaudit.rules.model import RuleSet


class Audit:
    """Making one decides every status but writes no text, so that trying out a change is cheap.

    `build_result` writes the texts, in the language that was current when the audit was made.
    """

    def __init__(self, inventory: Inventory, rules: RuleSet) -> None:
        self.inventory = inventory
        self.rules = rules
        facts = rules.vocabulary.facts
        self.subjects = facts.subjects if isinstance(facts, Registry) else ()
        self.language = current_language()
        self.context = context_with_doubts(inventory, rules.rules)
        self.packs = applicable_packs(rules, self.context)
        self.acceptances = read_acceptances(inventory, rules, self.packs)
        self.outcomes = evaluate(rules, self.context)
        self.counts = Counter(outcome.status for outcome in self.outcomes)

    @property
    def verdict(self) -> Verdict:
        return Verdict.of(self.counts)
