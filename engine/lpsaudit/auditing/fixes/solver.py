"""The search for a plan that makes findings pass. It knows no standard and no limit.

Meeting one rule can breach another, so each finding that a plan disturbs becomes a further goal.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from lpsaudit.auditing.fixes.mender import Mender
from lpsaudit.auditing.fixes.moves import Moves
from lpsaudit.auditing.fixes.plan import Plan, Setting, Work
from lpsaudit.auditing.fixes.thresholds import NumericField, bisect, threshold
from lpsaudit.auditing.fixes.trial import FindingKey, Trial
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.core.errors import InputError
from lpsaudit.core.values.kinds import Voltage
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Basis, Outcome
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.model import Status

# Effort is counted, never timed, so that the same inventory always gets the same answer. The unit is one
# row copied for one move.
EFFORT = 1_000_000
_AUDIT_IN_MOVES = 12
_MOVES_FOR_ONE_PLAN = 150

_DECIDED = (Status.PASS, *BREACHES)


@dataclass
class Effort:
    left: int = EFFORT

    def spend(self, trial: Trial, moves: int) -> None:
        self.left -= moves * len(trial.inventory.by_id)

    @property
    def is_spent(self) -> bool:
        return self.left <= 0


@dataclass
class Solver:
    """Searches for plans that start from `base`, whose inventory must be a copy that nobody else reads.

    With `only`, work is confined to those tables, and a new breach that such work cannot mend is tolerated.
    """

    base: Trial
    effort: Effort
    only: Collection[str] | None = None
    _seen: set[str] = field(default_factory=set, init=False)

    @cached_property
    def menders(self) -> list[Mender]:
        audit = self.base.audit
        return [subject.mender(audit) for subject in audit.subjects if subject.mender]

    def is_link_table(self, table: str) -> bool:
        return any(table == mender.link_table for mender in self.menders)

    def solve(self, targets: Sequence[FindingKey]) -> Trial | None:
        """A trial in which every target passes, and nothing that was decided is worse or left open."""
        self._seen = set()
        found = self._search(self.base, targets, [])
        return found and _with_ranges(found, self.base.plan, targets)

    def _search(
        self, trial: Trial, targets: Sequence[FindingKey], disturbed: list[FindingKey]
    ) -> Trial | None:
        for key in (*targets, *disturbed):
            outcome, is_target = trial.outcome(key), key in targets
            if outcome is None or outcome.status in (Status.PASS, Status.NOT_APPLICABLE):
                continue
            moved = False
            for after in self._successors(trial, outcome, is_target):
                moved = True
                if after and (found := self._search(after, targets, disturbed)):
                    return found
            # An undecided finding may still be settled by the moves for a later goal.
            if moved or (outcome.status in BREACHES and (is_target or self.only is None)):
                return None
        if trial is self.base:
            return None
        self.effort.spend(trial, _AUDIT_IN_MOVES)
        known = {*targets, *disturbed}
        if more := [key for key in self.disturbed(trial) if key not in known]:
            # Finish specifying the new rows before adding more.
            more.sort(key=lambda key: trial.outcomes[key].status in BREACHES)
            return self._search(trial, targets, [*disturbed, *more])
        passes = all(key in trial.outcomes and trial.outcomes[key].status is Status.PASS for key in targets)
        return trial if passes and not any(self._became_undecided(trial, key) for key in disturbed) else None

    def disturbed(self, trial: Trial) -> Iterator[FindingKey]:
        """New breaches, and findings that wait for a value because of the plan."""
        for key, outcome in trial.outcomes.items():
            before = self.base.outcomes.get(key)
            was = before.status if before else None
            if outcome.status in BREACHES:
                if was not in BREACHES:
                    yield key
            elif outcome.status is Status.UNKNOWN and (
                was is not Status.UNKNOWN or _waits_for_plan(outcome, trial)
            ):
                yield key

    def _became_undecided(self, trial: Trial, key: FindingKey) -> bool:
        before = self.base.outcomes.get(key)
        was_decided = self.only is None and before is not None and before.status in _DECIDED
        return was_decided and trial.status(key) is Status.UNKNOWN

    def _successors(self, trial: Trial, outcome: Outcome, is_target: bool) -> Iterator[Trial | None]:
        """The trial after each move; None for a move that was tried before or makes an invalid inventory."""
        # A value that was not measured is not a breach, so only the plan's own rows may change for it.
        is_confined = outcome.status is Status.UNKNOWN and not is_target
        if is_confined and not _waits_for_plan(outcome, trial):
            return
        for works in self._moves(trial, outcome):
            if len(self._seen) >= _MOVES_FOR_ONE_PLAN or self.effort.is_spent:
                yield None
                return
            if all(self._is_allowed(work, trial.plan, is_confined) for work in works):
                yield self._after(trial, [_with_rule(work, trial.plan, outcome) for work in works])

    def _is_allowed(self, work: Work, plan: Plan, is_confined: bool) -> bool:
        if self.only is not None and work.table not in self.only:
            return False
        if work.id in plan.works:
            return not is_confined or work.renewed == plan.works[work.id].renewed
        # A second, identical new row would not help.
        is_duplicate = work.is_new and any(
            _serialized(work) == _serialized(other) for other in plan.works.values()
        )
        return not is_confined and not is_duplicate

    def _after(self, trial: Trial, works: list[Work]) -> Trial | None:
        plan = trial.plan.with_works(works)
        fresh = (work for work in plan.works.values() if work is not self.base.plan.works.get(work.id))
        state = repr(sorted((work.id, _serialized(work)) for work in fresh))
        if state in self._seen:
            return None
        self._seen.add(state)
        self.effort.spend(trial, 1)
        try:
            return Trial(Plan().with_works(works).applied_to(trial.inventory), trial.rules, plan)
        except InputError:
            return None

    def _moves(self, trial: Trial, outcome: Outcome) -> Iterator[list[Work]]:
        rule, row = outcome.rule, outcome.row
        if row is None or outcome.basis is not Basis.REQUIREMENT:
            return
        self.effort.spend(trial, 1)
        moves = Moves(trial.plan, self.menders)
        yield from ([work] for work in moves.meet(rule.require, Scope(trial.context, row)))
        if outcome.status not in BREACHES:
            return
        if self.only is None:
            yield from (move for each in self.menders for move in each.breach_moves(trial, outcome))
        yield from ([work] for work in _try_own_fields(trial, outcome, row, self.effort))


def _try_own_fields(trial: Trial, outcome: Outcome, row: Row, effort: Effort) -> Iterator[Work]:
    """Search each numeric field of the row, because a fact in Python does not say which fields it reads."""

    def holds() -> bool:
        effort.spend(trial, 1)
        return trial.afresh().status(FindingKey.of(outcome)) is Status.PASS

    for thing in row.members if isinstance(row, DerivedRow) else [row]:
        for name in thing.values:
            numeric = trial.plan.may_write(thing, name) and NumericField.of(thing, name, "ac")
            if numeric and (found := threshold(numeric, holds)):
                yield trial.plan.setting(thing, name, found)


def _waits_for_plan(outcome: Outcome, trial: Trial) -> bool:
    """Whether the finding lacks a value that the plan has yet to specify."""
    return any(row and trial.plan.is_to_specify(row.id, name) for _, row, name, _ in outcome.gaps)


def _with_rule(work: Work, plan: Plan, outcome: Outcome) -> Work:
    """The work, with the outcome's rule recorded in each setting that is new."""
    earlier = plan.works[work.id].settings if work.id in plan.works else {}
    settings = {
        name: each if each is earlier.get(name) else replace(each, rule=outcome.rule)
        for name, each in work.settings.items()
    }
    return replace(work, settings=settings)


def _serialized(work: Work) -> str:
    return repr((work.table, sorted(work.written().items())))


def _with_ranges(trial: Trial, start: Plan, targets: Sequence[FindingKey]) -> Trial:
    """Turn limits into ranges where needed: `≥ 31.2 m` misleads if another rule allows at most 32.2 m."""
    works = []
    for work in trial.plan.works.values():
        if work is not start.works.get(work.id):
            row = trial.inventory.by_id[work.id]
            passes = (key for key, each in trial.outcomes.items() if each.status is Status.PASS)
            concerned = [row, *(each for each in row.values.values() if isinstance(each, Row))]
            watched = [*targets, *(key for key in passes if trial.outcomes[key].row in concerned)]
            settings = {
                name: _with_other_end(trial, row, name, each, watched) for name, each in work.settings.items()
            }
            works.append(replace(work, settings=settings))
    trial.plan = trial.plan.with_works(works)
    return trial


def _with_other_end(
    trial: Trial, row: Row, name: str, setting: Setting, watched: Sequence[FindingKey]
) -> Setting:
    def holds() -> bool:
        probe = trial.afresh()
        return all(probe.status(key) not in BREACHES for key in watched)

    value = setting.value
    number, current = (value.magnitude, value.current) if isinstance(value, Voltage) else (value, None)
    numeric = NumericField.of(row, name, current)
    if numeric is None or setting.limit is None or not isinstance(number, Fraction):
        return setting
    end = numeric.ends[setting.relation in "≥>"]
    if numeric.read(end, holds):
        return setting
    return replace(setting, other_end=numeric.value(bisect(numeric, holds, end, number)[1]))
