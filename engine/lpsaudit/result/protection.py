"""The rolling-sphere figures of a result."""

from fractions import Fraction
from typing import Any

from lpsaudit.facts.protection import approach, margin, margin_on_endless_plane
from lpsaudit.facts.scene import AIR_TERMINATIONS, Obstacles, obstacles
from lpsaudit.result.audit import Audit
from lpsaudit.rules.language.logic import Selection, Unknown, figure_of
from lpsaudit.values.units import unit

RADIUS = "sphere_radius"
"""The parameter by which a pack says that it uses the rolling sphere."""


def sphere_radius(audit: Audit) -> Fraction | None:
    """In metres; None if no pack that applies to the station has one."""
    if not any(RADIUS in pack.parameters for pack in audit.packs):
        return None
    parameter = audit.rules.parameters[RADIUS]
    radius: Fraction = parameter.read(audit.survey, audit.inventory.station)
    return radius * parameter.type.unit.factor_to(unit("m"))


def air_terminations(audit: Audit) -> Selection:
    """The rods, wires and buildings that the audit lets stop the sphere."""
    return Selection.of(audit.rules.station_value(AIR_TERMINATIONS, audit.survey))


def audited_obstacles(audit: Audit) -> Obstacles:
    return audit.survey.once(obstacles, air_terminations(audit))


def protection_entries(audit: Audit) -> dict[str, Any]:
    """For the radome and each fixture whose place is known and not in doubt."""
    radius, survey, entries = sphere_radius(audit), audit.survey, {}
    if radius is None:
        return {}
    shelter = air_terminations(audit)
    for thing in (*audit.inventory.rows("radome"), *audit.inventory.rows("fixtures")):
        closest, found = (
            approach(survey, thing, radius, shelter),
            figure_of(margin(survey, thing, radius, shelter)),
        )
        if isinstance(closest, Unknown) or found is None:
            continue
        least = found if isinstance(found, Fraction) else found.low
        plane = margin_on_endless_plane(survey, thing, radius, shelter)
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
