"""One inventory judged by one set of rules."""

from collections import Counter

from lpsaudit.i18n import current_language
from lpsaudit.inventory.model import Inventory
from lpsaudit.result.acceptance import read_acceptances
from lpsaudit.result.verdict import Verdict
from lpsaudit.rules.contradictions import survey_with_doubts
from lpsaudit.rules.evaluate import applicable_packs, evaluate
from lpsaudit.rules.model import RuleSet


class Audit:
    """Making one decides every status and words nothing, so that trying out a change is cheap.

    It is later worded in the language that was current when it was made.
    """

    def __init__(self, inventory: Inventory, rules: RuleSet) -> None:
        self.inventory = inventory
        self.rules = rules
        self.language = current_language()
        self.survey = survey_with_doubts(inventory, rules.rules)
        self.packs = applicable_packs(rules, self.survey)
        self.acceptances = read_acceptances(inventory, rules, self.packs)
        self.outcomes = evaluate(rules, self.survey)
        self.counts = Counter(outcome.status for outcome in self.outcomes)

    @property
    def verdict(self) -> Verdict:
        return Verdict.of(self.counts)
