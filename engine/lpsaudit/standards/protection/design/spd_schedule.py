"""The SPDs that the rules ask of a station, whatever SPDs it has.

With every SPD taken out, the audit says where one is wanted, and the solver finds what each must be.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.plan import Plan, Work
from lpsaudit.auditing.fixes.solver import EFFORT, Effort, Solver
from lpsaudit.auditing.fixes.trial import FindingKey, Trial
from lpsaudit.auditing.result_types import BREACHES, OPEN
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.core.errors import Source, refusal
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.model import Rule, RuleSet, Status
from lpsaudit.standards.protection.design.result_types import SPD_TABLES

_EFFORT = 20 * EFFORT
"""More than a checklist gets, because an unfinished schedule is of no use."""


@dataclass(frozen=True)
class ScheduledSpd:
    """`asked_by` are the rules that are breached without this SPD."""

    work: Work
    asked_by: Sequence[Rule]


@dataclass(frozen=True)
class SpdSchedule:
    """`audit` is that of the station with these SPDs and no others.

    `unsettled` are those of its outcomes about SPDs that do not pass: what no choice of SPD can mend, such
    as too short a feeder, and what the inventory lacks the data to decide.
    """

    spds: Sequence[ScheduledSpd]
    plan: Plan
    audit: Audit
    unsettled: Sequence[Outcome]

    @property
    def verdict(self) -> Verdict:
        statuses = {outcome.status for outcome in self.unsettled}
        if Status.FAIL in statuses:
            return Verdict.NON_COMPLIANT
        return Verdict.INCOMPLETE if Status.UNKNOWN in statuses else Verdict.COMPLIANT


def design_spds(inventory: Inventory, rules: RuleSet) -> SpdSchedule:
    bare = Trial(_without_spds(rules.without_asking_for_readings(inventory)), rules, Plan())
    about_spds = [rule for rule in rules.rules if rule.pack in bare.audit.packs and _is_about_spds(rule)]
    if not about_spds:
        raise refusal("spds.no_rules", Source(inventory.file))
    trial, asked_by = _install_spds(Trial(bare.inventory, replace(rules, rules=about_spds), Plan()))
    audit = Audit(trial.inventory, rules)
    unsettled = [
        outcome
        for outcome in audit.outcomes
        if outcome.status in OPEN
        and (outcome.rule in about_spds or bare.status(FindingKey.of(outcome)) is not outcome.status)
    ]
    # In the inventory's own order, which usually follows the flow of power.
    position = {id: index for index, id in enumerate(inventory.by_id)}
    works = sorted(
        trial.plan.works.values(),
        key=lambda work: [
            position[work.settings[name].value.id] for name in ("cable", "at") if name in work.settings
        ],
    )
    return SpdSchedule(
        [ScheduledSpd(work, asked_by[work.id]) for work in works], trial.plan, audit, unsettled
    )


def _install_spds(trial: Trial) -> tuple[Trial, dict[str, list[Rule]]]:
    """Add SPDs for one breach after another. Also returns, by SPD, the rules that it was added for."""
    effort, asked_by = Effort(_EFFORT), {}
    breaches = [key for key, outcome in trial.outcomes.items() if outcome.status in BREACHES]
    while breaches and not effort.is_spent:
        after = Solver(trial, effort, only=SPD_TABLES).solve(breaches[:1])
        if after is None:
            del breaches[0]
            continue
        closed = [key for key in breaches if after.status(key) is Status.PASS]
        for id in after.plan.works.keys() - trial.plan.works.keys():
            asked_by[id] = list(dict.fromkeys(key.rule for key in closed))
        trial, breaches = after, [key for key in breaches if key not in closed]
    return trial, asked_by


def _without_spds(inventory: Inventory) -> Inventory:
    """A copy without SPDs, and without acceptances, because a design must meet every rule."""
    present = [row.id for table in SPD_TABLES for row in inventory.rows(table)]
    return amend(inventory, remove=present, add=dict.fromkeys(SPD_TABLES, ()), unset=["acceptances"])


def _is_about_spds(rule: Rule) -> bool:
    return any(map(_reads_spds, (rule.subjects, rule.require)))


@lru_cache(maxsize=4096)
def _reads_spds(node: Node) -> bool:
    rows_of = node.type.tables
    return (bool(rows_of) and rows_of.issubset(SPD_TABLES)) or any(map(_reads_spds, node.children))
