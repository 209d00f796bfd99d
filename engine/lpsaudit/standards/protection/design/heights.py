"""The lowest tips at which the rods, where they stand, give everything on the platform its margin.

A taller rod contains a shorter one, so no margin falls as a tip rises and bisection is sound.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Any

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.trial import added_breaches
from lpsaudit.core.values.serializing import serialize_decimal
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.standards.geometry import absent_fields, floats
from lpsaudit.standards.protection.design.requirements import MarginRequirement
from lpsaudit.standards.protection.design.task import STEP, RodTask, designed_rods, once_earthed
from lpsaudit.standards.protection.sphere import Segment

Changes = Mapping[str, Any]
"""The keyword arguments of `amend`."""
Tips = Mapping[Row, Fraction]

FOOT = ("x", "y", "base")
"""The fields that say where a rod stands."""
_WIRE_REACH = 0.5
"""Metres in plan within which the end of a wire is taken to hang on a rod."""


@dataclass(frozen=True)
class Proposal:
    """`audit` is the audit of `amend(inventory, **changes)`, which confirmed it.
    Rods that it does not count for want of a bond were confirmed as they will be once earthed.

    `height` is that of the highest tip, in metres. `set_by` are the requirements that fail one step lower;
    there are none where something other than a margin keeps the rods from being shorter.
    """

    changes: Changes
    audit: Audit
    height: Fraction
    set_by: Sequence[MarginRequirement]

    def following(self, earlier: Changes) -> "Proposal":
        """The same proposal as changes to the inventory that `earlier` was applied to."""
        return replace(self, changes={**earlier, **self.changes, "set": earlier["set"] | self.changes["set"]})


def lowest_heights(audit: Audit) -> Proposal | None:
    """The lowest common height that passes the margins and adds no breach; None if there is none."""
    task, rods = RodTask(audit), designed_rods(audit.inventory)
    placed = rods and all(audit.context.lacks(rod, *FOOT) is None for rod in rods)
    return common_height(task, audit) if task.requirements and placed else None


def common_height(task: RodTask, start: Audit) -> Proposal | None:
    """The lowest common height for the rods as they stand in `start`, to which the changes apply."""
    lowest_tips = {rod: lowest_tip(rod, start.inventory) for rod in designed_rods(start.inventory)}

    def level(height: Fraction) -> Tips:
        return {rod: max(height, lowest) for rod, lowest in lowest_tips.items()}

    earthed = once_earthed(start)

    @cache
    def trial(height: Fraction) -> Audit:
        return audit_with(earthed, _changes(level(height)))

    bottom = min(lowest_tips.values())
    height = least_that_works(
        lambda each: task.is_met(_segments(level(each))), bottom, task.highest_useful_tip
    )
    if height is not None and task.unmet(trial(height)):
        # A condition that the quick test cannot read.
        height = least_that_works(lambda each: not task.unmet(trial(each)), height, task.highest_useful_tip)
    if height is not None and added_breaches(earthed, trial(height)):
        # Lowering can itself breach a rule, such as a least length of rod, that the present heights keep.
        present = max(rod.values.get("top", height) for rod in lowest_tips)
        height = least_that_works(lambda each: not added_breaches(earthed, trial(each)), height, present)
    if height is None:
        return None
    set_by = task.unmet(trial(height - STEP)) if height > bottom else []
    changes = _changes(level(height))
    after = trial(height) if earthed is start else audit_with(start, changes)
    return Proposal(changes, after, max(level(height).values()), set_by)


def unequal_heights(task: RodTask, common: Proposal) -> Proposal | None:
    """Each rod in turn as far below the common height as the others allow; None if none can go lower."""
    level = {rod: rod.values["top"] for rod in designed_rods(common.audit.inventory)}
    tips = dict(level)
    for rod in level:

        def works(height: Fraction, rod: Row = rod) -> bool:
            return task.is_met(_segments({**tips, rod: height}))

        tips[rod] = least_that_works(works, lowest_tip(rod, common.audit.inventory), tips[rod]) or tips[rod]
    after = audit_with(common.audit, _changes(tips))
    if tips == level or task.unmet(after) or added_breaches(once_earthed(common.audit), once_earthed(after)):
        return None
    return Proposal(_changes(tips), after, max(tips.values()), common.set_by).following(common.changes)


def audit_with(start: Audit, changes: Changes) -> Audit:
    return Audit(amend(start.inventory, **changes), start.rules)


def lowest_tip(rod: Row, inventory: Inventory) -> Fraction:
    """The rod's least height: above its base and steel pipe by its metal tip, and up to any wire on it."""
    foot: Fraction = max(rod.values["base"], rod.values.get("steel_top", rod.values["base"]))
    tip = rod.values.get("tip_length")
    own = foot + max(STEP, tip if isinstance(tip, Fraction) else STEP)
    return math.ceil(max([own, *wire_heights(rod, inventory)]) / STEP) * STEP


def wire_heights(rod: Row, inventory: Inventory) -> list[Fraction]:
    """The heights of the ends of wires that hang on the rod."""
    if absent_fields(rod, "x", "y") is not None:
        return []
    ends = (wire.values.get(name) for wire in inventory.rows("wires") for name in ("start", "end"))
    return [end[2] for end in ends if end and math.dist(end[:2], floats(rod, "x", "y")) <= _WIRE_REACH]


def least_that_works(
    works: Callable[[Fraction], bool], low: Fraction, high: Fraction, step: Fraction = STEP
) -> Fraction | None:
    """The least multiple of `step` from `low` that works, as all above it do; None if `high` fails."""
    failing, working = math.ceil(low / step) - 1, math.ceil(max(low, high) / step)
    if not works(working * step):
        return None
    while working - failing > 1:
        middle = (failing + working) // 2
        failing, working = (failing, middle) if works(middle * step) else (middle, working)
    return working * step


def length_text(number: Fraction) -> str:
    """A length as text for `amend`."""
    return f"{serialize_decimal(number)} m"


def _segments(tips: Tips) -> list[Segment]:
    feet = {rod: floats(rod, *FOOT) for rod in tips}
    return [Segment((x, y, base), (x, y, float(tips[rod]))) for rod, (x, y, base) in feet.items()]


def _changes(tips: Tips) -> Changes:
    return {"set": {(rod.id, "top"): length_text(top) for rod, top in tips.items()}}
