"""What the forms and charts of an X-band site show, beyond its audit's result."""

from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.arcs import Arc, merge_arcs
from lpsaudit.standards.siting.coverage import site_coverage
from lpsaudit.standards.siting.facts.blockage import HALF_DEGREE
from lpsaudit.standards.siting.horizon import horizon_result, short_terrain_km
from lpsaudit.standards.siting.result_types import Clearance, HorizonResult, SiteSurvey
from lpsaudit.standards.siting.site import X_BAND_PACK, Site, as_float


def site_survey(site: Site, horizon: HorizonResult | None = None) -> SiteSurvey:
    """The horizon is computed as far as the tiles allow, unless one is given."""
    terrain_km = None if horizon else short_terrain_km(site)
    horizon = horizon or horizon_result(site, terrain_km=terrain_km)
    unknown = (each["bearing"] for each in horizon["horizon"] if each["status"] == "unknown")
    unknown_arcs = merge_arcs(Arc.between(each - HALF_DEGREE, each + HALF_DEGREE) for each in unknown)
    return {
        "latitude": as_float(site.number("latitude", "°")),
        "longitude": as_float(site.number("longitude", "°")),
        "surveyed_tables": list(site.inventory.tables),
        "horizon": horizon,
        "terrain_km": terrain_km,
        "unknown_arcs": [arc.to_entry() for arc in unknown_arcs],
        "steepest_drawn_deg": standard_table(X_BAND_PACK, "charts")["steepest_deg"],
        "clearance": _clearance(site),
        "coverage": site_coverage(site, horizon["horizon"]),
    }


def _clearance(site: Site) -> Clearance:
    siting, blocked = site.inventory.record("siting"), site.value("blocked_arcs")
    is_known = siting is not None and site.context.lacks(siting, "key_sectors") is None
    sectors = site.value("key_sectors", siting) if is_known else ()
    edge = site.siting_number("beam_edge", "°")
    return {
        "key_sectors": [Arc.between(*sector).to_entry() for sector in sectors],
        "range_km": float(site.parameter("clearance_range", "km")),
        "limit_deg": None if edge is None else float(edge + site.parameter("block_elevation_limit", "°")),
        "greatest_block_elevation_deg": as_float(site.number("greatest_block_elevation", "°")),
        "blocked_total_deg": as_float(site.number("blocked_total", "°")),
        "blocked_arcs": [
            {
                "name": row.name,
                "arc": row.values["arc"].to_entry(),
                "block_elevation_deg": as_float(site.number("block_elevation", "°", row)),
            }
            for row in blocked.members
        ],
        "may_be_more": blocked.rest is not None,
    }
