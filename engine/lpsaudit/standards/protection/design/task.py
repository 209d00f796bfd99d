"""The margins that the radar's rods must give at one station, with a quick test of a set of rods."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import count
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.design.requirements import MarginRequirement, margin_requirements
from lpsaudit.standards.protection.facts.scene import body, shape_gaps
from lpsaudit.standards.protection.margins import air_terminations, audited_obstacles, sphere_radius
from lpsaudit.standards.protection.sphere import Ball, Body, Box, Scene, Segment, keeps_margin

STEP = Fraction(1, 10)
"""Metres between the tip heights that are proposed."""


def designed_rods(inventory: Inventory) -> list[Row]:
    """The rods that a design may change. All others stay, and count as they are."""
    return [rod for rod in inventory.rows("rods") if rod.values.get("purpose") == "radar"]


def with_designed_rods(inventory: Inventory, rods: Sequence[Row]) -> Inventory:
    """An unchecked copy with other designed rods and no list of bonds. Use it only for searching."""
    own = designed_rods(inventory)
    others = [rod for rod in inventory.rows("rods") if rod not in own]
    kept = {name: rows for name, rows in inventory.tables.items() if name != "bonds"}
    return replace(inventory, tables={**kept, "rods": [*rods, *others]})


def unearthed_rods(audit: Audit) -> list[Row]:
    """The designed rods that the audit does not count, because no listed bond is known to earth them."""
    if sphere_radius(audit) is None:
        return []
    counted = air_terminations(audit)
    return [rod for rod in designed_rods(audit.inventory) if counted.contains(rod) is not True]


def once_earthed(audit: Audit) -> Audit:
    """The station with every designed rod earthed, by stand-in bonds that are never written."""
    if not (rods := unearthed_rods(audit)):
        return audit
    ids = (id for number in count(1) if (id := f"assumed-{number}") not in audit.inventory.by_id)
    earth = next(ids)
    bonds = [{"id": next(ids), "from": rod.id, "to": earth} for rod in rods]
    return Audit(amend(audit.inventory, add={"electrodes": [{"id": earth}], "bonds": bonds}), audit.rules)


class _MarginTest(NamedTuple):
    shape: Body
    radius: Fraction
    least: float


class RodTask:
    """`requirements` are those on the platform, and those elsewhere that are met and must stay so.

    A thing is on the platform if a rule protects it along with the radome. `elsewhere` are the unmet ones
    on other things, which need protection of their own; `unplaced` are those on things without a position,
    or with one in doubt. The designed rods are taken to be earthed, and everything else is as audited.
    """

    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        earthed = once_earthed(audit)
        every = margin_requirements(earthed)
        with_radome = {requirement.rule for requirement in every if requirement.thing.table == "radome"}
        platform = {requirement.thing for requirement in every if requirement.rule in with_radome}
        self.elsewhere = [each for each in every if each.thing not in platform and not each.met]
        ours = [each for each in every if each not in self.elsewhere]
        self.unplaced = [each for each in ours if shape_gaps(earthed.context, each.thing) is not None]
        self.requirements = [each for each in ours if each not in self.unplaced]
        if not any(requirement.thing.table == "radome" for requirement in self.requirements):
            self.requirements = []
        self._tests = _strictest(self.requirements)
        self._earthed = earthed

    @cached_property
    def _fixed(self) -> dict[Fraction, Scene]:
        """All that stops a sphere of each radius, but for the designed rods."""
        others = audited_obstacles(self._earthed).without(designed_rods(self._earthed.inventory))
        return {test.radius: others.scene(test.radius) for test in self._tests}

    @property
    def is_complete(self) -> bool:
        """Whether all that stands on the platform is known, and so allowed for."""
        return not self.unplaced and "fixtures" in self.audit.inventory.tables

    @cached_property
    def highest_useful_tip(self) -> Fraction:
        """Taller rods gain nothing: a sphere whose centre is higher than this keeps every margin."""
        reach = max(_top(each.thing) + max(each.least or 0, 0) + each.radius for each in self.requirements)
        plausible = tables()["rods"].fields["top"].range
        assert plausible is not None
        return min(math.ceil(reach / STEP) * STEP, Fraction(plausible[1]))

    def is_met(self, rods: Sequence[Segment]) -> bool:
        """The quick test, with `rods` in place of the designed rods."""
        for test in self._tests:
            fixed = self._fixed[test.radius]
            if not keeps_margin(replace(fixed, segments=(*rods, *fixed.segments)), test.shape, test.least):
                # The next set of rods will most likely fail on the same thing. Boxes are slow, and stay last.
                self._tests.sort(key=lambda each: (isinstance(each.shape, Box), each is not test))
                return False
        return True

    def judged(self, after: Audit) -> list[MarginRequirement]:
        """The requirements as an audit of a changed inventory finds them, once its rods are earthed."""
        asked = {requirement.key for requirement in self.requirements}
        return [
            requirement
            for requirement in margin_requirements(once_earthed(after))
            if requirement.key in asked
        ]

    def unmet(self, after: Audit) -> list[MarginRequirement]:
        return [requirement for requirement in self.judged(after) if not requirement.met]


def _strictest(requirements: Sequence[MarginRequirement]) -> list[_MarginTest]:
    limits: dict[tuple[Body, Fraction], float] = {}
    for requirement in requirements:
        shape = body(requirement.thing)
        if requirement.least is not None and isinstance(shape, Ball | Box):
            key = shape, requirement.radius
            limits[key] = max(float(requirement.least), limits.get(key, -math.inf))
    tests = (_MarginTest(*key, least) for key, least in limits.items())
    return sorted(tests, key=lambda test: isinstance(test.shape, Box))


def _top(thing: Row) -> Fraction:
    return Fraction(thing.values["z"]) + Fraction(thing.values.get("diameter", 0)) / 2
