"""The obstacles of a wind profiler as seen from the array's centre, and the limits that apply to them."""

from fractions import Fraction

from lpsaudit.inventory.model import Row
from lpsaudit.standards.siting.arcs import FULL_CIRCLE, Arc, format_arc, gaps_between
from lpsaudit.standards.siting.facts.blockage import arc_of
from lpsaudit.standards.siting.result_types import Shielding, ShieldingObstacle
from lpsaudit.standards.siting.site import Site, as_float


def site_shielding(site: Site) -> Shielding | None:
    """None if the obstacles were not surveyed."""
    obstacles, north = site.value("shielders"), site.siting_number("north_angle", "°")
    if obstacles.rest is not None:
        return None
    near_beam = float(site.parameter("shielding_in_sector", "°"))
    elsewhere = float(site.parameter("shielding_elsewhere", "°"))
    sectors, limits = [], []
    if north is not None:
        half, turns = site.parameter("beam_sector", "°"), site.value("beam_turns").members
        sectors = [Arc((north + turn - half) % FULL_CIRCLE, 2 * half) for turn in turns]
        limits = [(arc.to_entry(), near_beam) for arc in sectors]
        limits += [(arc.to_entry(), elsewhere) for arc in gaps_between(sectors)]
    return {
        "obstacles": [_obstacle(site, row) for row in obstacles.members],
        "north_deg": as_float(north),
        "highest_limit_deg": elsewhere,
        "beam_sectors": [arc.to_entry() for arc in sectors],
        "limits": limits,
    }


def _obstacle(site: Site, row: Row) -> ShieldingObstacle:
    arc = _arc(site, row)
    return {
        "id": row.id,
        "name": row.name,
        "arc": arc.to_entry() if arc else None,
        "bearings": format_arc(arc) if arc else None,
        "rise_m": as_float(site.number("rise", "m", row)),
        "distance_m": as_float(site.number("distance", "m", row)),
        "angle_deg": as_float(site.number("shielding_angle", "°", row)),
        "limit_deg": as_float(site.number("shielding_limit", "°", row)),
    }


def _arc(site: Site, row: Row) -> Arc | None:
    """A sighting is a single bearing."""
    if row.table == "sightings":
        bearing = site.number("bearing", "°", row)
        return None if bearing is None else Arc(round(bearing, 1) % FULL_CIRCLE, Fraction(0))
    arc = arc_of(site.context, row)
    return arc if isinstance(arc, Arc) else None
