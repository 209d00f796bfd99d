"""A rod design for one station: the proposal or, where there is none, what would work instead."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.doubts import doubt_entries
from lpsaudit.auditing.fixes.trial import added_breaches
from lpsaudit.auditing.sentences import doubt_text
from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.draft import place
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.model import Rule
from lpsaudit.standards.protection.design.demands import Demand
from lpsaudit.standards.protection.design.placing import Placing
from lpsaudit.standards.protection.design.platform import carrier, widened
from lpsaudit.standards.protection.design.rods import (
    FOOT,
    Changes,
    Proposal,
    audited,
    common_height,
    lowest,
    lowest_tip,
    metres,
    unequal_heights,
    wire_heights,
)
from lpsaudit.standards.protection.design.task import Task, designed_rods, once_earthed
from lpsaudit.standards.protection.margins import air_terminations

_MORE_RODS_TRIED = 3
_WIDENING_STEP = Fraction(1, 2)
_MOST_WIDENING = Fraction(16)


class Remedy(NamedTuple):
    """`widening` is how far every wall of the platform moves outward, in metres."""

    proposal: Proposal
    widening: Fraction = Fraction(0)


@dataclass(frozen=True)
class RodDesign:
    """Without a `proposal`: the `exposed` demands that no height meets, or the rules `obstructing` it."""

    task: Task
    count: int | None
    proposal: Proposal | None
    unequal: Proposal | None = None
    exposed: Sequence[Demand] = ()
    obstructing: Sequence[Rule] = ()
    remedies: Sequence[Remedy] = ()


def design_rods(audit: Audit, count: int | None = None) -> RodDesign:
    """Heights for the rods where they stand or, with `count`, places and heights for that many."""
    task, rods = Task(audit), designed_rods(audit.inventory)
    _check_input(task, count)
    placing = Placing(task, count) if count else None
    if proposal := placing.best() if placing else common_height(task, audit):
        return RodDesign(task, count, proposal, unequal_heights(task, proposal))
    exposed, obstructing = ([], placing.obstructing()) if placing else _in_the_way(task)
    # Where the margins could be had but a rule forbids the height, more rods or more room would gain little.
    if placing.has_layout if placing else not exposed:
        return RodDesign(task, count, None, obstructing=obstructing)
    # Until its roof is known to stop the sphere, nobody can say that nothing works.
    platform = carrier(audit)
    if platform and (problems := _roof_problems(audit, platform)):
        raise InputError(*problems)
    first = count + 1 if count else len(rods)
    remedies = _remedies(task, count or len(rods), range(first, (count or first) + _MORE_RODS_TRIED + 1))
    return RodDesign(task, count, None, None, exposed, obstructing, remedies)


def _check_input(task: Task, count: int | None) -> None:
    inventory = task.audit.inventory
    radome, rods = inventory.record("radome"), designed_rods(inventory)
    if radome is None:
        raise refusal("rods.no_radome", Source(inventory.file))
    problems = _lacking(task.audit, [radome], "x", "y", "z", "diameter")
    if not problems and not task.demands:
        raise refusal("rods.no_rule", Source(inventory.file))
    if count is not None:
        problems += _lacking(task.audit, filter(None, [carrier(task.audit)]), "outline", "height")
        holders = (rod for rod in rods if wire_heights(rod, inventory))
        problems += [Problem(t("rods.holds_wire", row=place(rod)), rod.source) for rod in holders]
    elif not rods:
        problems.append(Problem(t("rods.no_rods"), Source(inventory.file)))
    else:
        problems += _lacking(task.audit, rods, *FOOT)
    if problems:
        raise InputError(*problems)


def _roof_problems(audit: Audit, building: Row) -> list[Problem]:
    counts = air_terminations(audit).contains(building)
    gaps = counts.gaps if isinstance(counts, Unknown) else ()
    unsettled = sorted({gap.field for gap in gaps if gap.row is building and gap.field})
    return _lacking(audit, [building], "outline", "height", *unsettled)


def _lacking(audit: Audit, rows: Iterable[Row], *names: str) -> list[Problem]:
    """Those of the fields that are absent or in doubt."""
    problems = []
    for row in rows:
        fields = row.schema.fields
        if absent := [pick(fields[name].label) for name in names if name not in row.values]:
            problems.append(Problem(t("rods.lacking", row=place(row), fields=listed(absent)), row.source))
        unreliable = audit.context.lacks(row, *names)
        for doubt in doubt_entries(() if unreliable is None else unreliable.gaps):
            problems.append(
                Problem(t("rods.doubted", doubt=doubt_text(doubt), advice=doubt["advice"]), row.source)
            )
    return problems


def _in_the_way(task: Task) -> tuple[Sequence[Demand], list[Rule]]:
    """What rods as tall as can matter still leave exposed; if nothing, the rules that such rods breach."""
    inventory = task.audit.inventory
    floors = {rod: lowest_tip(rod, inventory) for rod in designed_rods(inventory)}
    tops = {(rod.id, "top"): metres(max(task.ceiling, floor)) for rod, floor in floors.items()}
    earthed = once_earthed(task.audit)
    tallest = audited(earthed, {"set": tops})
    exposed = task.unmet(tallest)
    breached = (outcome.rule for outcome in added_breaches(earthed, tallest))
    return exposed, [] if exposed else list(dict.fromkeys(breached))


def _remedies(task: Task, count: int, other_counts: range) -> list[Remedy]:
    building = carrier(task.audit)
    more = next(filter(None, (Placing(task, each).best() for each in other_counts)), None)
    remedies = [Remedy(more)] if more else []
    if building and not (more and len(designed_rods(more.audit.inventory)) == count):
        # With too few rods for the rules, no width is enough.
        counts = [count] if more else [count, *other_counts]
        remedies += next(filter(None, (_wider(task.audit, building, each) for each in counts)), [])
    return remedies


def _wider(audit: Audit, building: Row, count: int) -> list[Remedy]:
    def changes(by: Fraction) -> Changes:
        return {"set": {(building.id, "outline"): widened(building, by)}}

    @cache
    def placing(by: Fraction) -> Placing:
        return Placing(Task(audited(audit, changes(by))), count)

    by = lowest(lambda by: placing(by).is_possible(), _WIDENING_STEP, _MOST_WIDENING, _WIDENING_STEP)
    found = placing(by).best(polished=False) if by else None
    return [Remedy(found.following(changes(by)), by)] if found and by else []
