"""The rolling sphere in a result: each thing's margin, and the scene that it was found in."""

from fractions import Fraction

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import Judged, MarginEntry, SceneEntry
from lpsaudit.core.values.units import unit
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import clause_of
from lpsaudit.rules.language.logic import Selection, Unknown, known_range
from lpsaudit.standards.protection.design.requirements import margin_requirements, reads_margin
from lpsaudit.standards.protection.facts.margins import approach, margin, margin_on_endless_plane
from lpsaudit.standards.protection.facts.scene import (
    AIR_TERMINATIONS,
    Obstacles,
    body,
    obstacles,
    segment,
    shape_gaps,
)
from lpsaudit.standards.protection.readings import worst_status
from lpsaudit.standards.protection.sphere import Ball, Box, Prism

RADIUS = "sphere_radius"
"""The parameter by which a pack says that it uses the rolling sphere."""


def sphere_radius(audit: Audit) -> Fraction | None:
    """In metres; None if no pack that applies to the station has one."""
    if not any(RADIUS in pack.parameters for pack in audit.packs):
        return None
    parameter = audit.rules.parameters[RADIUS]
    radius: Fraction = parameter.read(audit.context, audit.inventory.station)
    return radius * parameter.type.unit.factor_to(unit("m"))


def air_terminations(audit: Audit) -> Selection:
    """The rods, wires and buildings that the audit lets stop the sphere."""
    return Selection.of(audit.rules.station_value(AIR_TERMINATIONS, audit.context))


def audited_obstacles(audit: Audit) -> Obstacles:
    return audit.context.memoized(obstacles, air_terminations(audit))


def margin_entries(audit: Audit) -> dict[str, MarginEntry]:
    """For the radome and each fixture whose place is known and not in doubt."""
    radius, context = sphere_radius(audit), audit.context
    if radius is None:
        return {}
    entries: dict[str, MarginEntry] = {}
    terminations = air_terminations(audit)
    for thing in (*audit.inventory.rows("radome"), *audit.inventory.rows("fixtures")):
        closest, found = (
            approach(context, thing, radius, terminations),
            known_range(margin(context, thing, radius, terminations)),
        )
        if isinstance(closest, Unknown) or found is None:
            continue
        least = found if isinstance(found, Fraction) else found.low
        plane = margin_on_endless_plane(context, thing, radius, terminations)
        judged = _margin_status(audit, thing)
        entries[thing.id] = {
            "margin_m": float(least or 0),
            "exact": isinstance(found, Fraction),
            "endless_plane_margin_m": None if plane is None else float(plane),
            "sphere_radius_m": float(radius),
            "sphere_centre_m": _rounded(closest.centre),
            "closest_point_m": _rounded(closest.point),
            "status": judged["status"],
            "clauses": judged["clauses"],
        }
    for each in margin_requirements(audit):
        if each.least is not None and each.radius == radius and (entry := entries.get(each.thing.id)):
            entry["required_m"] = max(float(each.least), entry.get("required_m", 0))
    return entries


def scene_entry(audit: Audit) -> SceneEntry:
    entry: SceneEntry = {"conductors": {}, "buildings": {}, "balls": {}, "boxes": {}}
    rows, certain = audit.inventory.rows, audited_obstacles(audit).certain
    for thing in (*rows("rods"), *rows("wires")):
        if shape_gaps(audit.context, thing) is None:
            line = segment(thing)
            entry["conductors"][thing.id] = {
                "start_m": list(line.start),
                "end_m": list(line.end),
                "stops_sphere": thing in certain,
            }
    for thing, shape in certain.items():
        if isinstance(shape, Prism):
            corners = [list(corner) for corner in shape.outline]
            entry["buildings"][thing.id] = {"outline_m": corners, "height_m": shape.height}
    for thing in (*rows("radome"), *rows("fixtures")):
        match body(thing):
            case Ball(centre, radius):
                entry["balls"][thing.id] = {"centre_m": list(centre), "radius_m": radius}
            case Box(low, high):
                entry["boxes"][thing.id] = {"low_m": list(low), "high_m": list(high)}
    return entry


def _margin_status(audit: Audit, thing: Row) -> Judged:
    """From the outcomes, because an excerpt of a result lacks the findings that passed."""
    outcomes = (each for each in audit.outcomes if each.row is thing and reads_margin(each.rule.require))
    return worst_status((each.status.value, clause_of(each.rule, audit.context, thing)) for each in outcomes)


def _rounded(point: tuple[float, ...]) -> list[float]:
    # Adding zero turns -0.0 into 0.0.
    return [round(number, 3) + 0.0 for number in point]
