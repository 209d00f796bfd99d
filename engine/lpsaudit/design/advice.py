"""A rod design for one station: the proposal or, where there is none, what would work instead."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from lpsaudit.design.demands import Demand
from lpsaudit.design.placing import Placing
from lpsaudit.design.platform import carrier, widened
from lpsaudit.design.rods import (
    FOOT,
    Changes,
    Proposal,
    added_breaches,
    audited,
    common_height,
    lowest,
    lowest_tip,
    metres,
    unequal_heights,
    wire_heights,
)
from lpsaudit.design.task import Task, radar_rods
from lpsaudit.errors import InputError, Problem, Source, refusal
from lpsaudit.i18n import listed, pick, t
from lpsaudit.inventory.draft import place
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.result.audit import Audit
from lpsaudit.rules.model import Rule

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
    task, rods = Task(audit), radar_rods(audit.inventory)
    _check_input(task, count)
    placing = Placing(task, count) if count else None
    if proposal := placing.best() if placing else common_height(task, audit):
        return RodDesign(task, count, proposal, unequal_heights(task, proposal))
    exposed, obstructing = ([], placing.obstructing()) if placing else _in_the_way(task)
    # Where the margins could be had but a rule forbids the height, more rods or more room would gain little.
    if placing.has_layout if placing else not exposed:
        return RodDesign(task, count, None, obstructing=obstructing)
    # Until its roof is known to stop the sphere, nobody can say that nothing works.
    if problems := _lacking(filter(None, [carrier(audit)]), "outline", "height", "roof_mesh"):
        raise InputError(*problems)
    first = count + 1 if count else len(rods)
    remedies = _remedies(task, count or len(rods), range(first, (count or first) + _MORE_RODS_TRIED + 1))
    return RodDesign(task, count, None, None, exposed, obstructing, remedies)


def _check_input(task: Task, count: int | None) -> None:
    inventory = task.audit.inventory
    radome, rods = inventory.record("radome"), radar_rods(inventory)
    if radome is None:
        raise refusal("rods.no_radome", Source(inventory.file))
    problems = _lacking([radome], "x", "y", "z", "diameter")
    if not problems and not task.demands:
        raise refusal("rods.no_rule", Source(inventory.file))
    if count is not None:
        problems += _lacking(filter(None, [carrier(task.audit)]), "outline", "height")
        holders = (rod for rod in rods if wire_heights(rod, inventory))
        problems += [Problem(t("rods.holds_wire", row=place(rod)), rod.source) for rod in holders]
    elif not rods:
        problems.append(Problem(t("rods.no_rods"), Source(inventory.file)))
    else:
        problems += _lacking(rods, *FOOT)
    if problems:
        raise InputError(*problems)


def _lacking(rows: Iterable[Row], *names: str) -> list[Problem]:
    problems = []
    for row in rows:
        fields = tables()[row.table].fields
        if absent := [pick(fields[name].label) for name in names if name not in row.values]:
            problems.append(Problem(t("rods.lacking", row=place(row), fields=listed(absent)), row.source))
    return problems


def _in_the_way(task: Task) -> tuple[Sequence[Demand], list[Rule]]:
    """What rods as tall as can matter still leave exposed; if nothing, the rules that such rods breach."""
    inventory = task.audit.inventory
    floors = {rod: lowest_tip(rod, inventory) for rod in radar_rods(inventory)}
    tops = {(rod.id, "top"): metres(max(task.ceiling, floor)) for rod, floor in floors.items()}
    tallest = audited(task.audit, {"set": tops})
    exposed = task.unmet(tallest)
    breached = (outcome.rule for outcome in added_breaches(task.audit, tallest))
    return exposed, [] if exposed else list(dict.fromkeys(breached))


def _remedies(task: Task, count: int, other_counts: range) -> list[Remedy]:
    building = carrier(task.audit)
    more = next(filter(None, (Placing(task, each).best() for each in other_counts)), None)
    remedies = [Remedy(more)] if more else []
    if building and not (more and len(radar_rods(more.audit.inventory)) == count):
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
