"""The rolling-sphere figures of a result."""

from fractions import Fraction

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import MarginEntry
from lpsaudit.core.values.units import unit
from lpsaudit.rules.language.logic import Selection, Unknown, known_range
from lpsaudit.standards.protection.facts.margins import approach, margin, margin_on_endless_plane
from lpsaudit.standards.protection.facts.scene import AIR_TERMINATIONS, Obstacles, obstacles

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


def protection_entries(audit: Audit) -> dict[str, MarginEntry]:
    """For the radome and each fixture whose place is known and not in doubt."""
    radius, context = sphere_radius(audit), audit.context
    if radius is None:
        return {}
    entries: dict[str, MarginEntry] = {}
    shelter = air_terminations(audit)
    for thing in (*audit.inventory.rows("radome"), *audit.inventory.rows("fixtures")):
        closest, found = (
            approach(context, thing, radius, shelter),
            known_range(margin(context, thing, radius, shelter)),
        )
        if isinstance(closest, Unknown) or found is None:
            continue
        least = found if isinstance(found, Fraction) else found.low
        plane = margin_on_endless_plane(context, thing, radius, shelter)
        entries[thing.id] = {
            "margin_m": float(least or 0),
            "exact": isinstance(found, Fraction),
            "endless_plane_margin_m": None if plane is None else float(plane),
            "sphere_radius_m": float(radius),
            "sphere_centre_m": _rounded(closest.centre),
            "closest_point_m": _rounded(closest.point),
        }
    return entries


def _rounded(point: tuple[float, ...]) -> list[float]:
    # Adding zero turns -0.0 into 0.0.
    return [round(figure, 3) + 0.0 for figure in point]
