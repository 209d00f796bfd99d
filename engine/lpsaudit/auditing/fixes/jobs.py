"""Breaches joined into jobs: one for each thing to be done, with its plan where one is proved."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.plan import Plan
from lpsaudit.auditing.fixes.solver import Effort, Solver
from lpsaudit.auditing.fixes.trial import Key, Trial
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.model import Status
from lpsaudit.standards.protection.design.demands import reads_margin
from lpsaudit.standards.protection.design.rods import added_breaches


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
class _Proof:
    closed: Sequence[Key]
    trial: Trial


def rectification(audit: Audit, effort: Effort | None = None) -> Rectification:
    """Every breach is in exactly one job. Jobs go by severity, then by how many findings they close."""
    breaches = {Key.of(each): each for each in audit.outcomes if each.status in BREACHES}
    if not breaches:
        return Rectification([])
    inventory = audit.rules.without_asking_for_readings(audit.inventory)
    solver = Solver(Trial(inventory, audit.rules, Plan()), effort or Effort())
    proofs = _proofs(solver, breaches, audit)
    closed = {key for proof in proofs for key in proof.closed}
    jobs = [_proved_job(proof, breaches, solver) for proof in proofs]
    jobs += _described_jobs((each for key, each in breaches.items() if key not in closed), audit)
    position = {outcome: index for index, outcome in enumerate(breaches.values())}
    jobs.sort(key=lambda job: (job.status is Status.WARN, -len(job.breaches), position[job.breaches[0]]))
    after = Audit(_joint_plan(proofs).applied_to(audit.inventory), audit.rules) if proofs else None
    clashes = added_breaches(audit, after) if after else []
    return Rectification(jobs, after, clashes, solver.effort.is_spent and len(closed) < len(breaches))


def _proofs(solver: Solver, breaches: dict[Key, Outcome], audit: Audit) -> list[_Proof]:
    """No two of them work on one row or claim one finding."""
    proofs: list[_Proof] = []
    # A bond is remade before another is added, and what may follow from other breaches comes last.
    in_turn = sorted(
        breaches,
        key=lambda key: (
            _may_follow(breaches[key], audit),
            breaches[key].status is Status.WARN,
            not _is_on_bond(breaches[key]),
        ),
    )
    for key in in_turn:
        if solver.effort.is_spent:
            break
        if any(key in proof.closed for proof in proofs):
            continue
        if (trial := _solution(solver, key, proofs, breaches)) is None:
            continue
        passed = [each for each in in_turn if _passes(trial, each)]
        proofs = [proof for proof in proofs if not set(proof.closed) <= set(passed)]
        claimed = {each for proof in proofs for each in proof.closed}
        proofs.append(_Proof([each for each in passed if each not in claimed], trial))
    return proofs


def _solution(
    solver: Solver, key: Key, proofs: Sequence[_Proof], breaches: dict[Key, Outcome]
) -> Trial | None:
    """A trial that closes a finding, along with those of any proofs that it cannot be kept apart from."""
    rivals = _closing_together(solver, proofs, key)
    if not rivals:
        if (alone := solver.solve([key])) is None:
            return None
        same_thing = (
            each for each in proofs if any(breaches[k].row is breaches[key].row for k in each.closed)
        )
        rivals = _sharing_rows(alone, proofs) or [each for each in same_thing if _undoes(each, alone, key)]
        if not rivals:
            return alone
    joint = solver.solve([*(each for proof in rivals for each in proof.closed), key])
    return joint if joint and all(proof in rivals for proof in _sharing_rows(joint, proofs)) else None


def _may_follow(breach: Outcome, audit: Audit) -> bool:
    """An island goes with the missing bonds of its things, and a margin with the earthing of the rods."""
    return breach.row is audit.inventory.station or reads_margin(breach.rule.require)


def _is_on_bond(breach: Outcome) -> bool:
    return breach.row is not None and breach.row.table == "bonds"


def _closing_together(solver: Solver, proofs: Sequence[_Proof], key: Key) -> list[_Proof]:
    """The proofs with work on bonds that close a finding between them, none of which can be spared."""

    def closes(some: Sequence[_Proof]) -> bool:
        if len(some) < 2 or solver.effort.is_spent:
            return False
        solver.effort.spend(solver.base, 1)
        plan = _joint_plan(some)
        return (
            Trial(plan.applied_to(solver.base.inventory), solver.base.rules, plan).status(key) is Status.PASS
        )

    needed = [
        each for each in proofs if any(work.table == "bonds" for work in each.trial.plan.works.values())
    ]
    if not closes(needed):
        return []
    for proof in list(needed):
        if closes(others := [each for each in needed if each is not proof]):
            needed = others
    return needed


def _joint_plan(proofs: Iterable[_Proof]) -> Plan:
    return Plan().with_works(work for proof in proofs for work in proof.trial.plan.works.values())


def _sharing_rows(trial: Trial, proofs: Iterable[_Proof]) -> list[_Proof]:
    return [proof for proof in proofs if proof.trial.plan.works.keys() & trial.plan.works.keys()]


def _undoes(proof: _Proof, trial: Trial, key: Key) -> bool:
    """Whether the plan of `trial` would miss once the other is done: a bond to the old terminal, say."""
    both = Trial(trial.plan.applied_to(proof.trial.inventory), trial.rules, trial.plan)
    return both.status(key) is not Status.PASS


def _passes(trial: Trial, key: Key) -> bool:
    return key in trial.outcomes and trial.outcomes[key].status is Status.PASS


def _proved_job(proof: _Proof, breaches: dict[Key, Outcome], solver: Solver) -> Job:
    trial = proof.trial
    undecided = [trial.outcomes[key] for key in solver.disturbed(trial)]
    return Job(_worst_first(breaches[key] for key in proof.closed), trial.plan, undecided)


def _described_jobs(breaches: Iterable[Outcome], audit: Audit) -> list[Job]:
    """Findings on one thing are one visit. The station as a whole is not one thing."""
    by_thing: dict[object, list[Outcome]] = {}
    for outcome in breaches:
        is_general = outcome.row in (None, audit.inventory.station)
        by_thing.setdefault(outcome.rule if is_general else outcome.row, []).append(outcome)
    return [Job(_worst_first(outcomes)) for outcomes in by_thing.values()]


def _worst_first(breaches: Iterable[Outcome]) -> list[Outcome]:
    return sorted(breaches, key=lambda outcome: outcome.status is Status.WARN)
