"""Chooses the things whose protected zone a report shows, and cuts the zone for each."""

from functools import lru_cache
from math import atan2, degrees, dist

import shapely
from shapely.geometry.polygon import orient

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import BREACHES, AuditResult, MarginEntry
from lpsaudit.standards.protection.facts.scene import body
from lpsaudit.standards.protection.margins import audited_obstacles, sphere_radius
from lpsaudit.standards.protection.sphere import Ball, Body, Box, Point, Scene
from lpsaudit.standards.protection.sphere.zones import Window, section_spans, zone_plan, zone_section
from lpsaudit.standards.protection.zone_types import ZoneCut, ZoneView

# The web page redraws one geometry after every edit of something else.
_zone_plan, _zone_section = lru_cache(maxsize=16)(zone_plan), lru_cache(maxsize=16)(zone_section)

IN_PLANE = 0.05
"""Metres within which a point counts as lying in a section, or above its pivot."""

_ALL = slice(None)
_MOST_FIXTURES = 3
_RODS_IN_VIEW = 4


def zone_views(audit: Audit, result: AuditResult, only: slice = _ALL) -> list[ZoneView]:
    """For the radome, and for the fixtures in breach that have the least margin; or `only` some of these."""
    if (radius := sphere_radius(audit)) is None:
        return []
    margins, scene = result["protection"], audited_obstacles(audit).scene(radius)
    breached = {each.row for each in audit.outcomes if each.status in BREACHES}
    fixtures = [row for row in audit.inventory.rows("fixtures") if row in breached and row.id in margins]
    fixtures.sort(key=lambda row: margins[row.id]["margin_m"])
    return [
        _view(result, thing.id, shape, scene)
        for thing in (*audit.inventory.rows("radome"), *fixtures[:_MOST_FIXTURES])[only]
        if thing.id in margins and isinstance(shape := body(thing), Ball | Box)
    ]


def section_plane(shape: Body, margin: MarginEntry) -> tuple[Point, float]:
    """A point of the vertical plane through a thing and its nearest sphere, and the plane's bearing.

    The point is a ball's centre or a box's nearest point. The bearing is below 180°, so east is to the right.
    """
    x, y, z = shape.centre if isinstance(shape, Ball) else margin["closest_point_m"]
    east, north, _ = margin["sphere_centre_m"]
    is_overhead = dist((x, y), (east, north)) <= IN_PLANE
    return (x, y, z), 90 if is_overhead else round(degrees(atan2(east - x, north - y)), 3) % 180


def _view(result: AuditResult, id: str, shape: Body, scene: Scene) -> ZoneView:
    margin = result["protection"][id]
    (x, y, z), bearing = section_plane(shape, margin)
    rods = sorted(dist((x, y), each["end_m"][:2]) for each in result["scene"]["conductors"].values())
    farthest_rod = max((each for each in rods[:_RODS_IN_VIEW] if each < scene.radius), default=0)
    size = shape.radius if isinstance(shape, Ball) else dist(shape.low, shape.high)
    reach = max(1.6 * farthest_rod, 2 * size, 6)
    bottom = max(z - reach, -0.06 * reach)
    plan, section = (x - reach, y - reach, x + reach, y + reach), (-reach, bottom, reach, bottom + 2 * reach)
    return {
        "id": id,
        "pivot": (x, y),
        "bearing": bearing,
        "reach": reach,
        "plan": _cut(_zone_plan(scene, margin["closest_point_m"][2], plan), plan),
        "section": _cut(_zone_section(scene, (x, y), bearing, section), section),
        "building_cuts": [
            (left, right, prism.height)
            for prism in scene.prisms
            for left, right in section_spans(prism.outline, (x, y), bearing, -reach, reach)
        ],
    }


def _cut(zone: shapely.MultiPolygon, window: Window) -> ZoneCut:
    polygons = [
        [[(x, y) for x, y in ring.coords] for ring in (polygon.exterior, *polygon.interiors)]
        for polygon in map(orient, zone.geoms)
    ]
    return {"window": window, "polygons": polygons}
