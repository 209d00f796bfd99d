"""Groups breaches into jobs: one for each thing to be done, with a plan if an audit proves one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.plan import Plan
from lpsaudit.auditing.fixes.solver import Effort, Solver
from lpsaudit.auditing.fixes.trial import FindingKey, Trial, added_breaches
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.model import Status


@dataclass(frozen=True)
class Job:
    """`breaches` are outcomes of the audit, worst first. A job without a `plan` is only described.

    `undecided` are the outcomes that the plan brings into play and the inventory lacks the data to settle.
    """

    breaches: Sequence[Outcome]
    plan: Plan | None = None
    undecided: Sequence[Outcome] = ()

    @property
    def status(self) -> Status:
        return self.breaches[0].status


@dataclass(frozen=True)
class Rectification:
    """`after` is the audit with every proved job done, if there is one.

    Each job is proved on its own, so `clashes` are the breaches that only arise when all are done.
    `is_cut_short` says that the inventory was too big to search for every job's plan.
    """

    jobs: Sequence[Job]
    after: Audit | None = None
    clashes: Sequence[Outcome] = ()
    is_cut_short: bool = False


@dataclass(frozen=True, eq=False)
class _ProvedPlan:
    """The trial of a plan, and the findings that it closes."""

    closed: Sequence[FindingKey]
    trial: Trial


def rectification(audit: Audit, effort: Effort | None = None) -> Rectification:
    """Every breach is in exactly one job. Jobs go by severity, then by how many findings they close."""
    breaches = {FindingKey.of(each): each for each in audit.outcomes if each.status in BREACHES}
    if not breaches:
        return Rectification([])
    inventory = audit.rules.without_asking_for_readings(audit.inventory)
    solver = Solver(Trial(inventory, audit.rules, Plan()), effort or Effort())
    plans = _proved_plans(solver, breaches, audit)
    closed = {key for proved in plans for key in proved.closed}
    jobs = [_proved_job(proved, breaches, solver) for proved in plans]
    jobs += _described_jobs((each for key, each in breaches.items() if key not in closed), audit)
    position = {outcome: index for index, outcome in enumerate(breaches.values())}
    jobs.sort(key=lambda job: (job.status is Status.WARN, -len(job.breaches), position[job.breaches[0]]))
    after = Audit(_joint_plan(plans).applied_to(audit.inventory), audit.rules) if plans else None
    clashes = added_breaches(audit, after) if after else []
    return Rectification(jobs, after, clashes, solver.effort.is_spent and len(closed) < len(breaches))


def _proved_plans(solver: Solver, breaches: dict[FindingKey, Outcome], audit: Audit) -> list[_ProvedPlan]:
    """Last what other fixes may close; first a `shall`, and mending a link before adding one."""
    plans: list[_ProvedPlan] = []
    ordered = sorted(breaches, key=lambda key: _search_order(breaches[key], audit, solver))
    for key in ordered:
        if solver.effort.is_spent:
            break
        if any(key in proved.closed for proved in plans):
            continue
        if (trial := _solution(solver, key, plans, breaches)) is None:
            continue
        passed = [each for each in ordered if _passes(trial, each)]
        plans = [proved for proved in plans if not set(proved.closed) <= set(passed)]
        claimed = {each for proved in plans for each in proved.closed}
        plans.append(_ProvedPlan([each for each in passed if each not in claimed], trial))
    return plans


def _search_order(breach: Outcome, audit: Audit, solver: Solver) -> tuple[bool, bool, bool]:
    """Last, what other fixes may close. First, a `shall`; and a link is mended before one is added."""
    is_general = breach.row is audit.inventory.station
    may_be_consequence = is_general or any(each.may_be_consequence(breach) for each in solver.menders)
    is_on_link = breach.row is not None and solver.is_link_table(breach.row.table)
    return may_be_consequence, breach.status is Status.WARN, not is_on_link


def _solution(
    solver: Solver, key: FindingKey, plans: Sequence[_ProvedPlan], breaches: dict[FindingKey, Outcome]
) -> Trial | None:
    """A trial that closes the finding. If it overlaps earlier plans, it closes their findings too."""
    overlapping = _closing_together(solver, plans, key)
    if not overlapping:
        if (alone := solver.solve([key])) is None:
            return None
        same_thing = (
            each for each in plans if any(breaches[k].row is breaches[key].row for k in each.closed)
        )
        overlapping = _sharing_rows(alone, plans) or [
            each for each in same_thing if _undoes(each, alone, key)
        ]
        if not overlapping:
            return alone
    joint = solver.solve([*(each for proved in overlapping for each in proved.closed), key])
    return joint if joint and all(proved in overlapping for proved in _sharing_rows(joint, plans)) else None


def _closing_together(solver: Solver, plans: Sequence[_ProvedPlan], key: FindingKey) -> list[_ProvedPlan]:
    """A minimal set of plans on links that together close the finding; empty if there is none."""

    def closes(some: Sequence[_ProvedPlan]) -> bool:
        if len(some) < 2 or solver.effort.is_spent:
            return False
        solver.effort.spend(solver.base, 1)
        plan = _joint_plan(some)
        return (
            Trial(plan.applied_to(solver.base.inventory), solver.base.rules, plan).status(key) is Status.PASS
        )

    needed = [
        each
        for each in plans
        if any(solver.is_link_table(work.table) for work in each.trial.plan.works.values())
    ]
    if not closes(needed):
        return []
    for proved in list(needed):
        if closes(others := [each for each in needed if each is not proved]):
            needed = others
    return needed


def _joint_plan(plans: Iterable[_ProvedPlan]) -> Plan:
    return Plan().with_works(work for proved in plans for work in proved.trial.plan.works.values())


def _sharing_rows(trial: Trial, plans: Iterable[_ProvedPlan]) -> list[_ProvedPlan]:
    return [proved for proved in plans if proved.trial.plan.works.keys() & trial.plan.works.keys()]


def _undoes(proved: _ProvedPlan, trial: Trial, key: FindingKey) -> bool:
    """Whether the plan of `trial` no longer closes the finding once the other plan is carried out."""
    both = Trial(trial.plan.applied_to(proved.trial.inventory), trial.rules, trial.plan)
    return both.status(key) is not Status.PASS


def _passes(trial: Trial, key: FindingKey) -> bool:
    return key in trial.outcomes and trial.outcomes[key].status is Status.PASS


def _proved_job(proved: _ProvedPlan, breaches: dict[FindingKey, Outcome], solver: Solver) -> Job:
    trial = proved.trial
    undecided = [trial.outcomes[key] for key in solver.disturbed(trial)]
    return Job(_worst_first(breaches[key] for key in proved.closed), trial.plan, undecided)


def _described_jobs(breaches: Iterable[Outcome], audit: Audit) -> list[Job]:
    """Jobs without a plan: one for each thing, and one for each rule about the station as a whole."""
    by_thing: dict[object, list[Outcome]] = {}
    for outcome in breaches:
        is_general = outcome.row in (None, audit.inventory.station)
        by_thing.setdefault(outcome.rule if is_general else outcome.row, []).append(outcome)
    return [Job(_worst_first(outcomes)) for outcomes in by_thing.values()]


def _worst_first(breaches: Iterable[Outcome]) -> list[Outcome]:
    return sorted(breaches, key=lambda outcome: outcome.status is Status.WARN)
