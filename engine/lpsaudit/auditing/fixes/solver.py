"""The search for a plan that makes findings pass. It knows no standard and no limit.

Mending one rule brings others into play, so each finding that a plan disturbs becomes a goal in its turn.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from lpsaudit.auditing.fixes.moves import Moves
from lpsaudit.auditing.fixes.plan import Plan, Setting, Work
from lpsaudit.auditing.fixes.thresholds import NumericField, edge, threshold
from lpsaudit.auditing.fixes.trial import Key, Trial
from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.core.errors import InputError
from lpsaudit.core.values.kinds import Voltage
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Basis, Outcome
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.scope import Scope
from lpsaudit.rules.model import Status
from lpsaudit.standards.protection.design.demands import reads_margin
from lpsaudit.standards.protection.design.rods import lowest_heights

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
    """Plans that start from `base`, whose inventory must be the solver's own copy.

    With `only`, work is confined to those tables, and a breach that such work cannot mend is let stand.
    """

    base: Trial
    effort: Effort
    only: Collection[str] | None = None
    _seen: set[str] = field(default_factory=set, init=False)

    def solve(self, targets: Sequence[Key]) -> Trial | None:
        """A trial in which every target passes, and nothing that was decided is worse or left open."""
        self._seen = set()
        found = self._search(self.base, targets, [])
        return found and _with_far_ends(found, self.base.plan, targets)

    def _search(self, trial: Trial, targets: Sequence[Key], disturbed: list[Key]) -> Trial | None:
        for key in (*targets, *disturbed):
            outcome, is_target = trial.outcome(key), key in targets
            if outcome is None or outcome.status in (Status.PASS, Status.NOT_APPLICABLE):
                continue
            moved = False
            for after in self._successors(trial, outcome, is_target):
                moved = True
                if after and (found := self._search(after, targets, disturbed)):
                    return found
            # What is undecided may yet be settled by the moves for a later goal.
            if moved or (outcome.status in BREACHES and (is_target or self.only is None)):
                return None
        if trial is self.base:
            return None
        self.effort.spend(trial, _AUDIT_IN_MOVES)
        known = {*targets, *disturbed}
        if more := [key for key in self.disturbed(trial) if key not in known]:
            # What the plan has brought is specified in full before more is brought.
            more.sort(key=lambda key: trial.outcomes[key].status in BREACHES)
            return self._search(trial, targets, [*disturbed, *more])
        passes = all(key in trial.outcomes and trial.outcomes[key].status is Status.PASS for key in targets)
        return trial if passes and not any(self._is_obscured(trial, key) for key in disturbed) else None

    def disturbed(self, trial: Trial) -> Iterator[Key]:
        """New breaches, and findings that wait for a value because of the plan."""
        for key, outcome in trial.outcomes.items():
            before = self.base.outcomes.get(key)
            was = before.status if before else None
            if outcome.status in BREACHES:
                if was not in BREACHES:
                    yield key
            elif outcome.status is Status.UNKNOWN and (was is not Status.UNKNOWN or _waits(outcome, trial)):
                yield key

    def _is_obscured(self, trial: Trial, key: Key) -> bool:
        before = self.base.outcomes.get(key)
        was_decided = self.only is None and before is not None and before.status in _DECIDED
        return was_decided and trial.status(key) is Status.UNKNOWN

    def _successors(self, trial: Trial, outcome: Outcome, is_target: bool) -> Iterator[Trial | None]:
        """None for a move that was tried before, or that makes no sound inventory."""
        # What was merely not measured is not thereby wrong, and needs no work.
        is_confined = outcome.status is Status.UNKNOWN and not is_target
        if is_confined and not _waits(outcome, trial):
            return
        for works in self._moves(trial, outcome):
            if len(self._seen) >= _MOVES_FOR_ONE_PLAN or self.effort.is_spent:
                yield None
                return
            if all(self._is_allowed(work, trial.plan, is_confined) for work in works):
                yield self._after(trial, [_credited(work, trial.plan, outcome) for work in works])

    def _is_allowed(self, work: Work, plan: Plan, is_confined: bool) -> bool:
        if self.only is not None and work.table not in self.only:
            return False
        if work.id in plan.works:
            return not is_confined or work.renewed == plan.works[work.id].renewed
        # A second blank row would be no more use than the first.
        is_twin = work.is_new and any(_spelt(work) == _spelt(other) for other in plan.works.values())
        return not is_confined and not is_twin

    def _after(self, trial: Trial, works: list[Work]) -> Trial | None:
        plan = trial.plan.with_works(works)
        fresh = (work for work in plan.works.values() if work is not self.base.plan.works.get(work.id))
        state = repr(sorted((work.id, _spelt(work)) for work in fresh))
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
        yield from ([work] for work in Moves(trial.plan).meet(rule.require, Scope(trial.context, row)))
        if outcome.status not in BREACHES:
            return
        if reads_margin(rule.require) and self.only is None and self._raised_rods:
            rods = [(trial.inventory.by_id[id], top) for id, top in self._raised_rods.items()]
            yield [trial.plan.setting(rod, "top", Setting(top, "≥", top)) for rod, top in rods]
        yield from ([work] for work in _try_own_fields(trial, outcome, row, self.effort))

    @cached_property
    def _raised_rods(self) -> dict[str, Fraction]:
        """The tips that must rise, by rod. None is lowered."""
        if (proposal := lowest_heights(self.base.audit)) is None:
            return {}
        tops = {rod.id: rod.values.get("top") for rod in proposal.audit.inventory.rows("rods")}
        rods = self.base.inventory.rows("rods")
        return {rod.id: top for rod in rods if (top := tops.get(rod.id)) and top > rod.values.get("top", top)}


def _try_own_fields(trial: Trial, outcome: Outcome, row: Row, effort: Effort) -> Iterator[Work]:
    """A fact that Python works out does not show which fields it read, so try those of the thing itself."""

    def holds() -> bool:
        effort.spend(trial, 1)
        return trial.afresh().status(Key.of(outcome)) is Status.PASS

    for thing in row.members if isinstance(row, DerivedRow) else [row]:
        for name in thing.values:
            dial = trial.plan.may_write(thing, name) and NumericField.of(thing, name, "ac")
            if dial and (found := threshold(dial, holds)):
                yield trial.plan.setting(thing, name, found)


def _waits(outcome: Outcome, trial: Trial) -> bool:
    return any(row and trial.plan.is_to_specify(row.id, name) for _, row, name, _ in outcome.gaps)


def _credited(work: Work, plan: Plan, outcome: Outcome) -> Work:
    """With the rule named in the settings that are new."""
    earlier = plan.works[work.id].settings if work.id in plan.works else {}
    settings = {
        name: each if each is earlier.get(name) else replace(each, rule=outcome.rule)
        for name, each in work.settings.items()
    }
    return replace(work, settings=settings)


def _spelt(work: Work) -> str:
    return repr((work.table, sorted(work.written().items())))


def _with_far_ends(trial: Trial, start: Plan, targets: Sequence[Key]) -> Trial:
    """`≥ 31.2 m` would mislead where another rule allows no more than 32.2 m."""
    works = []
    for work in trial.plan.works.values():
        if work is not start.works.get(work.id):
            row = trial.inventory.by_id[work.id]
            passes = (key for key, each in trial.outcomes.items() if each.status is Status.PASS)
            concerned = [row, *(each for each in row.values.values() if isinstance(each, Row))]
            watched = [*targets, *(key for key in passes if trial.outcomes[key].row in concerned)]
            settings = {
                name: _bounded(trial, row, name, each, watched) for name, each in work.settings.items()
            }
            works.append(replace(work, settings=settings))
    trial.plan = trial.plan.with_works(works)
    return trial


def _bounded(trial: Trial, row: Row, name: str, setting: Setting, watched: Sequence[Key]) -> Setting:
    def holds() -> bool:
        probe = trial.afresh()
        return all(probe.status(key) not in BREACHES for key in watched)

    value = setting.value
    figure, current = (value.magnitude, value.current) if isinstance(value, Voltage) else (value, None)
    dial = NumericField.of(row, name, current)
    if dial is None or setting.limit is None or not isinstance(figure, Fraction):
        return setting
    end = dial.ends[setting.relation in "≥>"]
    if dial.read(end, holds):
        return setting
    return replace(setting, far=dial.value(edge(dial, holds, end, figure)[1]))
