"""The job that the radar's rods have to do at one station, with a quick test of a set of rods."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from lpsaudit.design.demands import Demand, margin_demands
from lpsaudit.facts.protection import body, obstacles
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.result.audit import Audit
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.scope import Survey
from lpsaudit.sphere import Ball, Body, Box, Scene, Segment, keeps_margin

STEP = Fraction(1, 10)
"""Metres between the tip heights that are proposed."""


def radar_rods(inventory: Inventory) -> list[Row]:
    """The rods that a design may change. All others stay, and count as they are."""
    return [rod for rod in inventory.rows("rods") if rod.values.get("purpose") == "radar"]


def with_rods(inventory: Inventory, rods: Sequence[Row]) -> Inventory:
    """Other radar rods, unchecked and with nothing bonded to them: for searching, never for confirming."""
    own = radar_rods(inventory)
    others = [rod for rod in inventory.rows("rods") if rod not in own]
    return replace(inventory, tables={**inventory.tables, "rods": [*rods, *others]})


class _Test(NamedTuple):
    shape: Body
    radius: float
    least: float


class Task:
    """`demands` are those on the platform, and those elsewhere that are met and must stay so.

    What is on the platform is what a rule protects along with the radome. `elsewhere` are the unmet demands
    on other things, which need protection of their own; `unplaced` are those on things without a position.
    """

    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        every = margin_demands(audit)
        with_radome = {demand.rule for demand in every if demand.thing.table == "radome"}
        platform = {demand.thing for demand in every if demand.rule in with_radome}
        self.elsewhere = [each for each in every if each.thing not in platform and not each.met]
        ours = [each for each in every if each not in self.elsewhere]
        self.unplaced = [each for each in ours if isinstance(body(each.thing), Unknown)]
        self.demands = [each for each in ours if each not in self.unplaced]
        if not any(demand.thing.table == "radome" for demand in self.demands):
            self.demands = []
        self._tests = _strictest(self.demands)
        self._fixed = obstacles(Survey(with_rods(audit.inventory, [])))

    @property
    def is_complete(self) -> bool:
        """Whether all that stands on the platform is known, and so allowed for."""
        return not self.unplaced and "fixtures" in self.audit.inventory.tables

    @cached_property
    def ceiling(self) -> Fraction:
        """A rod stops a sphere no better for rising above its centre, and higher spheres reach nothing."""
        reach = max(_top(each.thing) + max(each.least or 0, 0) + each.radius for each in self.demands)
        plausible = tables()["rods"].fields["top"].range
        assert plausible is not None
        return min(math.ceil(reach / STEP) * STEP, Fraction(plausible[1]))

    def is_met(self, rods: Sequence[Segment]) -> bool:
        """The quick test, with `rods` in place of the radar rods."""
        segments, prisms = (*rods, *self._fixed.segments), tuple(self._fixed.prisms)
        for test in self._tests:
            if not keeps_margin(Scene(test.radius, segments, prisms), test.shape, test.least):
                # The next set of rods will most likely fail on the same thing. Boxes are slow, and stay last.
                self._tests.sort(key=lambda each: (isinstance(each.shape, Box), each is not test))
                return False
        return True

    def judged(self, after: Audit) -> list[Demand]:
        """The demands as an audit of a changed inventory finds them."""
        asked = {demand.key for demand in self.demands}
        return [demand for demand in margin_demands(after) if demand.key in asked]

    def unmet(self, after: Audit) -> list[Demand]:
        return [demand for demand in self.judged(after) if not demand.met]


def _strictest(demands: Sequence[Demand]) -> list[_Test]:
    limits: dict[tuple[Body, float], float] = {}
    for demand in demands:
        shape = body(demand.thing)
        if demand.least is not None and isinstance(shape, Ball | Box):
            key = shape, float(demand.radius)
            limits[key] = max(float(demand.least), limits.get(key, -math.inf))
    tests = (_Test(*key, least) for key, least in limits.items())
    return sorted(tests, key=lambda test: isinstance(test.shape, Box))


def _top(thing: Row) -> Fraction:
    return Fraction(thing.values["z"]) + Fraction(thing.values.get("diameter", 0)) / 2
