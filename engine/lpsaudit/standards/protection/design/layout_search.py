"""Places for a given number of rods that the rules allow, with the lowest tips that the search can find.

Evenly spread layouts are tried first, and the best is then improved by ever smaller moves. A layout is
judged by the rules themselves, so the search holds no limit of its own.
"""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import count as numbers
from itertools import product
from typing import Any

from lpsaudit.auditing.result_types import BREACHES
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import evaluate_rule
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import Rule
from lpsaudit.standards.geometry import absent_fields, exact, floats
from lpsaudit.standards.protection.design.heights import (
    Changes,
    Proposal,
    audit_with,
    common_height,
    least_that_works,
    length_text,
    lowest_tip,
)
from lpsaudit.standards.protection.design.platform import Layout, Platform
from lpsaudit.standards.protection.design.requirements import places_rods
from lpsaudit.standards.protection.design.task import (
    STEP,
    RodTask,
    designed_rods,
    once_earthed,
    with_designed_rods,
)
from lpsaudit.standards.protection.sphere import Segment
from lpsaudit.standards.protection.sphere.shapes import PlanPoint

_RINGS = 6
_MOVES = (0.8, 0.4, 0.2, 0.1)
_MOST_ROUNDS = 4
_CENTIMETRE = Fraction(1, 100)
_GAIN = STEP / 5
"""The least gain in height for which a move is made."""
_NOT_COPIED = ("name", "note", "drawing", "on_beam_or_column")
"""The fields that a new rod does not copy from an existing one."""


class LayoutSearch:
    """One search, for `count` rods."""

    def __init__(self, task: RodTask, count: int) -> None:
        self._task, self._count = task, count
        audit = task.audit
        self._platform = Platform(audit, float(max(requirement.radius for requirement in task.requirements)))
        self._rules = [rule for rule in audit.rules.rules if rule.pack in audit.packs and places_rods(rule)]
        self._present = designed_rods(audit.inventory)
        self._template = self._present[0].values if self._present else {"purpose": "radar"}
        self._lowest_tip = lowest_tip(self._rod((0, 0)), task.audit.inventory)
        self._best: Layout = ()
        self._height = task.highest_useful_tip + _GAIN
        self._contexts: dict[Layout, EvaluationContext] = {}
        self._verdicts: dict[tuple[Layout, Rule], bool] = {}
        self._breached_when_built: list[Rule] = []

    @property
    def has_layout(self) -> bool:
        return bool(self._best)

    def obstructing(self) -> list[Rule]:
        """After a search that found nothing: the rules that left no layout. Empty if the margins did."""
        layouts = list(self._contexts)
        if self._best or any(self._obeys(layout, self._rules) for layout in layouts):
            return self._breached_when_built
        breached = {rule for (_, rule), holds in self._verdicts.items() if not holds}
        rules = [rule for rule in self._task.audit.rules.rules if rule in breached]
        return [rule for rule in rules if not any(self._obeys(each, [rule]) for each in layouts)] or rules

    def is_possible(self) -> bool:
        """A quick look, at every third ring of those that `best` tries."""
        return any(self._works(layout, self._task.highest_useful_tip) for layout in self._starts(_RINGS // 3))

    def best(self, *, polished: bool = True) -> Proposal | None:
        """Without `polished`, it is the best evenly spread layout, which is found in half the time."""
        for layout in self._starts(_RINGS):
            self._improve(layout)
        if not self._best:
            return None
        self._improve(self._moved_inward(self._best))
        for move in _MOVES if polished else ():
            for _ in range(_MOST_ROUNDS):
                if not any(map(self._improve, self._neighbours(self._best, move))):
                    break
        height = math.ceil(self._height / STEP) * STEP
        # Rods that do as well where they are stay there.
        standing = tuple(position for rod in self._present if (position := _position_of(rod)))
        stays = len(standing) == len(self._present) == self._count and self._works(standing, height)
        return self._confirmed(self._changes(standing if stays else self._best, height))

    def _starts(self, rings: int) -> Iterator[Layout]:
        storms = self._task.audit.inventory.station.values.get("storm_bearing", 0)
        return self._platform.layouts(self._count, float(storms), rings)

    def _moved_inward(self, layout: Layout) -> Layout:
        """The layout moved as near the radome as the rules allow, where the sphere sags least."""
        places = [self._platform.polar(position) for position in layout]

        def within(limit: Fraction) -> Layout:
            return tuple(self._platform.position(min(far, float(limit)), bearing) for far, bearing in places)

        def is_allowed(limit: Fraction) -> bool:
            return self._platform.holds(within(limit)) and self._obeys(within(limit), self._rules)

        limit = least_that_works(is_allowed, _CENTIMETRE, exact(max(places)[0]), _CENTIMETRE)
        return within(limit) if limit else layout

    def _neighbours(self, layout: Layout, move: float) -> Iterator[Layout]:
        """Layouts one move away: all rods together, then each alone, go in, out or round."""
        places = [self._platform.polar(position) for position in layout]
        for moved in (range(self._count), *([rod] for rod in range(self._count))):
            for outward, around in ((-move, 0), (move, 0), (0, move), (0, -move)):
                yield tuple(
                    self._platform.position(distance + outward, bearing + math.degrees(around / distance))
                    if rod in moved
                    else layout[rod]
                    for rod, (distance, bearing) in enumerate(places)
                )

    def _improve(self, layout: Layout) -> bool:
        """Keep the layout as the best if it works at a lower height, and say whether it does."""
        if self._height - _GAIN < self._lowest_tip or not self._works(layout, self._height - _GAIN):
            return False
        # Most gains are small, so the bracket is widened from above.
        gain = _GAIN
        while self._height - 4 * gain > self._lowest_tip and self._works(layout, self._height - 4 * gain):
            gain *= 4
        low, high = max(self._lowest_tip, self._height - 4 * gain), self._height - gain
        self._best, self._height = (
            layout,
            least_that_works(lambda top: self._works(layout, top), low, high, _GAIN) or high,
        )
        return True

    def _works(self, layout: Layout, height: Fraction) -> bool:
        base = float(self._platform.base)
        # Cheapest first: one rule costs less than the margins, and all rules more.
        return (
            self._platform.holds(layout)
            and self._obeys(layout, self._rules[:1])
            and self._task.is_met(
                [Segment((*position, base), (*position, float(height))) for position in layout]
            )
            and self._obeys(layout, self._rules)
        )

    def _obeys(self, layout: Layout, rules: list[Rule]) -> bool:
        if layout not in self._contexts:
            rods = [self._rod(position) for position in layout]
            self._contexts[layout] = EvaluationContext(with_designed_rods(self._task.audit.inventory, rods))
        for rule in rules:
            if (layout, rule) not in self._verdicts:
                outcomes = evaluate_rule(rule, self._contexts[layout])
                self._verdicts[layout, rule] = not any(each.status in BREACHES for each in outcomes)
            if not self._verdicts[layout, rule]:
                # The next layout will most likely breach the same rule.
                self._rules = sorted(self._rules, key=lambda each: each is not rule)
                return False
        return True

    def _rod(self, position: PlanPoint) -> Row:
        values = {name: value for name, value in self._template.items() if name not in (*_NOT_COPIED, "top")}
        values |= {"x": exact(position[0]), "y": exact(position[1]), "base": self._platform.base}
        source = self._task.audit.inventory.station.source
        return Row(
            "rods",
            str(position),
            values | {"building": self._platform.building},
            source,
            schema=tables()["rods"],
        )

    def _changes(self, layout: Layout, height: Fraction) -> Changes:
        """The changes that move each rod to the nearest place. Rods keep their ids, and so their bonds."""
        kept = _nearest(self._present, layout)
        building = self._platform.building.id if self._platform.building else None
        written: dict[tuple[str, str], Any] = {}
        added, taken = [], self._task.audit.inventory.by_id
        ids = (id for number in numbers(len(kept) + 1) if (id := f"rod-{number}") not in taken)
        for position in layout:
            place = {
                "x": position[0],
                "y": position[1],
                "base": length_text(self._platform.base),
                "building": building,
            }
            place |= {"top": length_text(height), "on_beam_or_column": None}
            if position not in kept:
                like = {"like": self._present[0].id} if self._present else {"purpose": "radar"}
                added.append({"id": next(ids), **like, **self._own_fields(), **place})
            elif _position_of(kept[position]) != position or "base" not in kept[position].values:
                written |= {(kept[position].id, name): value for name, value in place.items()}
        removed = [rod.id for rod in self._present if rod not in kept.values()]
        # `like` is read after `remove`, but rods are never added and removed at once.
        return {"remove": removed, "add": {"rods": added} if added else {}, "set": written}

    def _own_fields(self) -> Mapping[str, Any]:
        blanks = {name: None for name in _NOT_COPIED if name in self._template}
        return blanks | ({"strike_counter": False} if self._template.get("strike_counter") else {})

    def _confirmed(self, changes: Changes) -> Proposal | None:
        found = common_height(self._task, audit_with(self._task.audit, changes))
        outcomes = once_earthed(found.audit).outcomes if found else []
        breached = [each.rule for each in outcomes if each.status in BREACHES and each.rule in self._rules]
        self._breached_when_built = list(dict.fromkeys(breached))
        return found.following(changes) if found and not breached else None


def _position_of(rod: Row) -> PlanPoint | None:
    if absent_fields(rod, "x", "y") is not None:
        return None
    x, y = floats(rod, "x", "y")
    return x, y


def _nearest(rods: list[Row], layout: Layout) -> dict[PlanPoint, Row]:
    """The existing rod for each place, nearest first. If some are removed, a strike counter's is kept."""

    def order(pair: tuple[Row, PlanPoint]) -> tuple[bool, float]:
        rod, position = pair
        start = _position_of(rod)
        is_spare = len(rods) > len(layout) and not rod.values.get("strike_counter")
        return is_spare, math.dist(start, position) if start else math.inf

    kept: dict[PlanPoint, Row] = {}
    for rod, position in sorted(product(rods, layout), key=order):
        if position not in kept and rod not in kept.values():
            kept[position] = rod
    return kept
