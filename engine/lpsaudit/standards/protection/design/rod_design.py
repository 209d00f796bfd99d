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
from lpsaudit.standards.protection.design.heights import (
    FOOT,
    Changes,
    Proposal,
    audit_with,
    common_height,
    least_that_works,
    length_text,
    lowest_tip,
    unequal_heights,
    wire_heights,
)
from lpsaudit.standards.protection.design.layout_search import LayoutSearch
from lpsaudit.standards.protection.design.platform import radome_building, widened
from lpsaudit.standards.protection.design.requirements import MarginRequirement
from lpsaudit.standards.protection.design.task import RodTask, designed_rods, once_earthed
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
    """Without a `proposal`: the `exposed` margins that no height gives, or the rules `obstructing` it."""

    task: RodTask
    count: int | None
    proposal: Proposal | None
    unequal: Proposal | None = None
    exposed: Sequence[MarginRequirement] = ()
    obstructing: Sequence[Rule] = ()
    remedies: Sequence[Remedy] = ()


def design_rods(audit: Audit, count: int | None = None) -> RodDesign:
    """Heights for the rods where they stand or, with `count`, places and heights for that many."""
    task, rods = RodTask(audit), designed_rods(audit.inventory)
    _check_input(task, count)
    search = LayoutSearch(task, count) if count else None
    if proposal := search.best() if search else common_height(task, audit):
        return RodDesign(task, count, proposal, unequal_heights(task, proposal))
    exposed, obstructing = ([], search.obstructing()) if search else _why_no_height(task)
    # If tall rods give the margins but a rule forbids the height, more rods or room would not help.
    if search.has_layout if search else not exposed:
        return RodDesign(task, count, None, obstructing=obstructing)
    # A design may yet be possible while it is unknown whether the roof stops the sphere.
    platform = radome_building(audit)
    if platform and (problems := _roof_problems(audit, platform)):
        raise InputError(*problems)
    first = count + 1 if count else len(rods)
    remedies = _remedies(task, count or len(rods), range(first, (count or first) + _MORE_RODS_TRIED + 1))
    return RodDesign(task, count, None, None, exposed, obstructing, remedies)


def _check_input(task: RodTask, count: int | None) -> None:
    inventory = task.audit.inventory
    radome, rods = inventory.record("radome"), designed_rods(inventory)
    if radome is None:
        raise refusal("rods.no_radome", Source(inventory.file))
    problems = _field_problems(task.audit, [radome], "x", "y", "z", "diameter")
    if not problems and not task.requirements:
        raise refusal("rods.no_rule", Source(inventory.file))
    if count is not None:
        problems += _field_problems(
            task.audit, filter(None, [radome_building(task.audit)]), "outline", "height"
        )
        holders = (rod for rod in rods if wire_heights(rod, inventory))
        problems += [Problem(t("rods.holds_wire", row=place(rod)), rod.source) for rod in holders]
    elif not rods:
        problems.append(Problem(t("rods.no_rods"), Source(inventory.file)))
    else:
        problems += _field_problems(task.audit, rods, *FOOT)
    if problems:
        raise InputError(*problems)


def _roof_problems(audit: Audit, building: Row) -> list[Problem]:
    counts = air_terminations(audit).contains(building)
    gaps = counts.gaps if isinstance(counts, Unknown) else ()
    unsettled = sorted({gap.field for gap in gaps if gap.row is building and gap.field})
    return _field_problems(audit, [building], "outline", "height", *unsettled)


def _field_problems(audit: Audit, rows: Iterable[Row], *names: str) -> list[Problem]:
    """The problems with those of the fields that are absent or in doubt."""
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


def _why_no_height(task: RodTask) -> tuple[Sequence[MarginRequirement], list[Rule]]:
    """What the tallest useful rods leave exposed; if nothing, the rules that such rods breach."""
    inventory = task.audit.inventory
    lowest_tips = {rod: lowest_tip(rod, inventory) for rod in designed_rods(inventory)}
    tops = {
        (rod.id, "top"): length_text(max(task.highest_useful_tip, lowest))
        for rod, lowest in lowest_tips.items()
    }
    earthed = once_earthed(task.audit)
    tallest = audit_with(earthed, {"set": tops})
    exposed = task.unmet(tallest)
    breached = (outcome.rule for outcome in added_breaches(earthed, tallest))
    return exposed, [] if exposed else list(dict.fromkeys(breached))


def _remedies(task: RodTask, count: int, other_counts: range) -> list[Remedy]:
    building = radome_building(task.audit)
    more = next(filter(None, (LayoutSearch(task, each).best() for each in other_counts)), None)
    remedies = [Remedy(more)] if more else []
    if building and not (more and len(designed_rods(more.audit.inventory)) == count):
        # With too few rods for the rules, no width is enough.
        counts = [count] if more else [count, *other_counts]
        remedies += next(filter(None, (_wider(task.audit, building, each) for each in counts)), [])
    return remedies


def _wider(audit: Audit, building: Row, count: int) -> list[Remedy]:
    """The least widening of the platform that lets `count` rods work; empty if there is none."""

    def changes(by: Fraction) -> Changes:
        return {"set": {(building.id, "outline"): widened(building, by)}}

    @cache
    def search(by: Fraction) -> LayoutSearch:
        return LayoutSearch(RodTask(audit_with(audit, changes(by))), count)

    by = least_that_works(lambda by: search(by).is_possible(), _WIDENING_STEP, _MOST_WIDENING, _WIDENING_STEP)
    found = search(by).best(polished=False) if by else None
    return [Remedy(found.following(changes(by)), by)] if found and by else []
