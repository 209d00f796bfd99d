"""The rolling sphere at a station: each thing's margin, and the rods that it rests on."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, merge_unknowns, settled
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number, row, rows
from lpsaudit.standards.protection.facts.scene import (
    AIR_TERMINATIONS,
    Obstacles,
    distance_to,
    obstacles,
    prism,
    reliable_body,
    segment,
    shape_gaps,
)
from lpsaudit.standards.protection.sphere import PRECISION, Approach, Body, Scene, closest_approach
from lpsaudit.standards.protection.sphere.roofs import closest_to_roof

# Examples, fixes and the web page audit one geometry many times over.
_closest = lru_cache(maxsize=256)(closest_approach)
_closest_to_roof = lru_cache(maxsize=64)(closest_to_roof)

_TOUCHING = 0.001
"""Metres within which a sphere touches a rod."""


def approach(
    context: EvaluationContext, thing: Row, radius: Fraction, air_terminations: Selection
) -> Approach | Unknown:
    """The sphere that comes closest, among the obstacles known for certain."""
    shape, scene = reliable_body(context, thing), context.memoized(obstacles, air_terminations).scene(radius)
    return shape if isinstance(shape, Unknown) else _closest(scene, shape)


def margin(
    context: EvaluationContext, thing: Row, radius: Fraction, air_terminations: Selection
) -> Fraction | Unknown:
    shape = reliable_body(context, thing)
    if isinstance(shape, Unknown):
        return shape
    return _margin_among(
        context.memoized(obstacles, air_terminations), radius, lambda scene: _closest(scene, shape)
    )


def roof_margin(
    context: EvaluationContext, building: Row, radius: Fraction, air_terminations: Selection
) -> Fraction | Unknown:
    """The margin of the roof's most exposed point. The building itself does not stop the sphere."""
    if (gaps := shape_gaps(context, building)) is not None:
        return gaps
    others = context.memoized(obstacles, air_terminations).without([building])
    return _margin_among(others, radius, lambda scene: _closest_to_roof(scene, prism(building)))


def _margin_among(
    known: Obstacles, radius: Fraction, closest: Callable[[Scene], Approach]
) -> Fraction | Unknown:
    """The margin, or the range that it lies in while some obstacles are uncertain."""
    least, cause = _millimetres(closest(known.scene(radius))), known.uncertainty()
    if cause is None:
        return least
    if known.unplaced or known.unlisted is not None:
        return settled(Bound(least, None), cause)
    most = _millimetres(closest(known.scene_at_best(radius)))
    return least if most <= least else settled(Bound(least, most), cause)


def margin_on_endless_plane(
    context: EvaluationContext, thing: Row, radius: Fraction, air_terminations: Selection
) -> Fraction | None:
    """The margin if the thing's roof were an endless plane, as hand formulas assume. No rule uses it."""
    shape, building = reliable_body(context, thing), context.value(thing, "building", None)
    if isinstance(shape, Unknown) or not isinstance(building, Row):
        return None
    if isinstance(height := context.value(building, "height"), Unknown):
        return None
    scene = context.memoized(obstacles, air_terminations).scene(radius)
    return _millimetres(_closest(replace(scene, prisms=(), ground=float(height)), shape))


def margin_rests_on(
    context: EvaluationContext, thing: Row, radius: Fraction, among: Selection, air_terminations: Selection
) -> Selection:
    """Those of the rods `among` without which the thing's margin would be less."""
    rods = {rod: both(belongs, air_terminations.contains(rod)) for rod, belongs in among.members.items()}
    rods = {rod: truth for rod, truth in rods.items() if truth is not False}
    shape = reliable_body(context, thing)
    if not rods or isinstance(shape, Unknown):
        return Selection({rod: merge_unknowns([shape]) for rod in rods}, among.rest, among.rest_is_unlisted)
    known = context.memoized(obstacles, air_terminations)
    placed = [rod for rod in rods if rod in known.shapes]
    at_least, at_best = (
        _supports(scene, shape, placed) for scene in (known.scene(radius), known.scene_at_best(radius))
    )
    found: dict[Row, Truth] = {}
    for rod, belongs in rods.items():
        if rod in at_least and rod in at_best:
            found[rod] = belongs
        elif rod in at_least or rod in at_best:
            found[rod] = merge_unknowns([belongs, *known.unsure.values()])
        elif rod in known.unplaced and _may_stop(context, rod, _closest(known.scene(radius), shape), radius):
            found[rod] = merge_unknowns([belongs, known.unplaced[rod]])
    return Selection(found, among.rest, among.rest_is_unlisted)


def _supports(scene: Scene, shape: Body, rods: list[Row]) -> set[Row]:
    """Rods that are enough for the margin, including all that it needs or the closest sphere touches."""
    segments = {rod: segment(rod) for rod in rods if segment(rod) in scene.segments}

    def closest_without(gone: set[Row]) -> Approach:
        left_out = {segments[rod] for rod in gone}
        return _closest(replace(scene, segments=tuple(s for s in scene.segments if s not in left_out)), shape)

    def is_needed(gone: set[Row]) -> bool:
        return _millimetres(closest_without(gone)) < _millimetres(closest_without(set()))

    def reached(sphere: Approach) -> set[Row]:
        return {
            rod for rod in segments if distance_to(segments[rod], sphere.centre) < scene.radius + _TOUCHING
        }

    if not is_needed(set(segments)):
        return set()
    spare = {rod for rod in segments if not is_needed({rod})} - reached(closest_without(set()))
    # Rods that stand in for each other are each spare, but not all together.
    while is_needed(spare) and (in_the_way := spare & reached(closest_without(spare))):
        spare -= in_the_way
    return set(segments) - spare


def _may_stop(context: EvaluationContext, rod: Row, sphere: Approach, radius: Fraction) -> bool:
    """Whether a rod whose place is only partly known could stand in the sphere's way."""
    x, y, top = (
        at_worst if isinstance(value := context.value(rod, name), Unknown) else float(value)
        for name, at_worst in zip(("x", "y", "top"), sphere.centre, strict=True)
    )
    return math.dist((x, y, min(top, sphere.centre[2])), sphere.centre) < radius


def _millimetres(closest: Approach) -> Fraction:
    """The margin rounded down to 1 mm, which is the safe side, after allowing for the search's error."""
    return Fraction(math.floor((closest.margin + PRECISION) * 1000), 1000)


def _nearest_sphere(
    context: EvaluationContext, thing: Row, radius: Fraction, air_terminations: Selection
) -> str | None:
    closest = approach(context, thing, radius, air_terminations)
    return None if isinstance(closest, Unknown) else _describe(context, closest, air_terminations)


def _nearest_sphere_to_roof(
    context: EvaluationContext, building: Row, radius: Fraction, air_terminations: Selection
) -> str | None:
    if shape_gaps(context, building) is not None:
        return None
    scene = context.memoized(obstacles, air_terminations).without([building]).scene(radius)
    return _describe(context, _closest_to_roof(scene, prism(building)), air_terminations)


def _describe(context: EvaluationContext, closest: Approach, air_terminations: Selection) -> str:
    centre, point = (
        ", ".join(f"{number:z.2f}" for number in place) for place in (closest.centre, closest.point)
    )
    sphere = t("facts.nearest_sphere", centre=centre, point=point)
    conductors = (*context.rows("rods").members, *context.rows("wires").members)
    unearthed = listed(each.site_name for each in conductors if each not in air_terminations.members)
    return t("geometry.not_counted", sphere=sphere, names=unearthed) if unearthed else sphere


_PROTECTED = row("radome", "fixtures")
FUNCTIONS = {
    "margin": Function(
        "facts.margin",
        [_PROTECTED, number("m")],
        number("m"),
        margin,
        trace=_nearest_sphere,
        implied=[AIR_TERMINATIONS],
    ),
    "roof_margin": Function(
        "geometry.roof_margin",
        [row("buildings"), number("m")],
        number("m"),
        roof_margin,
        trace=_nearest_sphere_to_roof,
        implied=[AIR_TERMINATIONS],
    ),
    "margin_rests_on": Function(
        "geometry.margin_rests_on",
        [_PROTECTED, number("m"), rows("rods")],
        rows("rods"),
        margin_rests_on,
        implied=[AIR_TERMINATIONS],
    ),
}
