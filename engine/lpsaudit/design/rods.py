"""The lowest tips at which the rods, where they stand, give everything on the platform its margin.

A taller rod holds all of a shorter one, so no margin falls as a tip rises and bisection is sound.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from lpsaudit.design.demands import Demand
from lpsaudit.design.task import STEP, Task, radar_rods
from lpsaudit.facts.fields import floats
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Row
from lpsaudit.result.audit import Audit
from lpsaudit.result.findings import BREACHES, finding_id
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.sphere import Segment
from lpsaudit.values.spelling import spell_figure

Changes = Mapping[str, Any]
"""The keyword arguments of `amend`."""
Tips = Mapping[Row, Fraction]


@dataclass(frozen=True)
class Proposal:
    """`audit` is the audit of `amend(inventory, **changes)`, which confirmed it.

    `height` is that of the highest tip, in metres. `set_by` are the demands that fail one step lower;
    there are none where the rods can be no shorter anyway.
    """

    changes: Changes
    audit: Audit
    height: Fraction
    set_by: Sequence[Demand]


def lowest_heights(audit: Audit) -> Proposal | None:
    """The lowest common height that passes the margins and adds no breach; None if there is none."""
    task, rods = Task(audit), radar_rods(audit.inventory)
    if (
        not task.demands
        or not rods
        or any(name not in rod.values for rod in rods for name in ("x", "y", "base"))
    ):
        return None
    floors = {rod: lowest_tip(rod) for rod in rods}

    def level(height: Fraction) -> Tips:
        return {rod: max(height, floor) for rod, floor in floors.items()}

    bottom = min(floors.values())
    height = lowest(lambda height: task.is_met(_segments(level(height))), bottom, task.ceiling)
    if height is not None and task.unmet(_trial(audit, level(height))):
        # A condition that the quick test cannot read.
        height = lowest(lambda height: not task.unmet(_trial(audit, level(height))), height, task.ceiling)
    if height is None:
        return None
    set_by = task.unmet(_trial(audit, level(height - STEP))) if height > bottom else []
    # Lowering can itself breach a rule, such as a least length of rod, that the present heights keep.
    present = max((rod.values["top"] for rod in rods if "top" in rod.values), default=height)
    if present > height and added_breaches(audit, _trial(audit, level(height))):
        set_by = []
        height = lowest(lambda each: not added_breaches(audit, _trial(audit, level(each))), height, present)
    return None if height is None else _confirmed(task, level(height), set_by)


def unequal_heights(audit: Audit, common: Proposal) -> Proposal | None:
    """Each rod in turn as far below the common height as the others allow; None if none can go lower."""
    task = Task(audit)
    level = {rod: common.audit.inventory.by_id[rod.id].values["top"] for rod in radar_rods(audit.inventory)}
    tips = dict(level)
    for rod in level:

        def works(height: Fraction, rod: Row = rod) -> bool:
            return task.is_met(_segments({**tips, rod: height}))

        tips[rod] = lowest(works, lowest_tip(rod), tips[rod]) or tips[rod]
    return None if tips == level else _confirmed(task, tips, common.set_by)


def added_breaches(before: Audit, after: Audit) -> list[Outcome]:
    known = {finding_id(outcome) for outcome in before.outcomes if outcome.status in BREACHES}
    return [each for each in after.outcomes if each.status in BREACHES and finding_id(each) not in known]


def lowest_tip(rod: Row) -> Fraction:
    """Above its base and its steel pipe, with room for the metal tip."""
    foot: Fraction = max(rod.values["base"], rod.values.get("steel_top", rod.values["base"]))
    tip = rod.values.get("tip_length")
    return math.ceil((foot + max(STEP, tip if isinstance(tip, Fraction) else STEP)) / STEP) * STEP


def lowest(
    works: Callable[[Fraction], bool], low: Fraction, high: Fraction, step: Fraction = STEP
) -> Fraction | None:
    """The least multiple of `step` from `low` that works, given that all above it do; None if `high` fails."""
    failing, working = math.ceil(low / step) - 1, math.ceil(max(low, high) / step)
    if not works(working * step):
        return None
    while working - failing > 1:
        middle = (failing + working) // 2
        failing, working = (failing, middle) if works(middle * step) else (middle, working)
    return working * step


def metres(figure: Fraction) -> str:
    """As `amend` takes a length."""
    return f"{spell_figure(figure)} m"


def _segments(tips: Tips) -> list[Segment]:
    feet = {rod: floats(rod, "x", "y", "base") for rod in tips}
    return [Segment((x, y, base), (x, y, float(tips[rod]))) for rod, (x, y, base) in feet.items()]


def _changes(tips: Tips) -> Changes:
    return {"set": {(rod.id, "top"): metres(top) for rod, top in tips.items()}}


def _trial(audit: Audit, tips: Tips) -> Audit:
    return Audit(amend(audit.inventory, **_changes(tips)), audit.rules)


def _confirmed(task: Task, tips: Tips, set_by: Sequence[Demand]) -> Proposal | None:
    after = _trial(task.audit, tips)
    if task.unmet(after) or added_breaches(task.audit, after):
        return None
    return Proposal(_changes(tips), after, max(tips.values()), set_by)
