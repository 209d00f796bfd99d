"""Exports an audit as a drawing: the plan with its protected zones, sections beside it, and the breaches."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import cycle

import shapely
from ezdxf.math import BoundingBox2d, Vec2

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import MarginEntry
from lpsaudit.auditing.things import name_of
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.serializing import serialize_decimal
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.model import Status
from lpsaudit.standards.geometry import floats, outline
from lpsaudit.standards.protection.cad.breaches import PlacedBreach, breach_lines, breaches, mark_breaches
from lpsaudit.standards.protection.cad.canvas import Canvas
from lpsaudit.standards.protection.cad.section import CrossSection
from lpsaudit.standards.protection.cad.sheet import draw_sheet
from lpsaudit.standards.protection.cad.symbols import (
    draw_conductors,
    draw_marks,
    draw_things,
    level,
    plan_position,
)
from lpsaudit.standards.protection.design.requirements import margin_requirements
from lpsaudit.standards.protection.margins import audited_obstacles, margin_entries, sphere_radius
from lpsaudit.standards.protection.sphere import Scene
from lpsaudit.standards.protection.sphere.zones import zone_plan

_MOST_ZONES = 6
_SECTIONS = "ABC"
_ZONE_COLOURS = (3, 4, 94, 142, 52, 202)
_LETTERS_IN_REACH = 30


def export_drawing(audit: Audit) -> bytes:
    inventory, margins = audit.inventory, margin_entries(audit)
    site = BoundingBox2d(_corners(inventory))
    if not site.has_data:
        raise refusal("cad_export.nothing", Source(inventory.file))
    rods = _radar_rod_places(audit)
    reach = _reach(inventory, rods)
    canvas = Canvas(round(reach / _LETTERS_IN_REACH, 2))
    site.grow(reach)
    unplaced = draw_things(canvas, inventory)
    draw_conductors(canvas, inventory, Vec2(reach / 2, -reach - 2 * canvas.text_height))
    draw_marks(canvas, Vec2(reach, reach))
    _dimensions(canvas, inventory, rods)
    found = list(breaches(audit, margins))
    mark_breaches(canvas, ((each.place, each.number) for each in found if each.place is not None))
    beside = Vec2(site.extmax.x + 10 * canvas.text_height, 0)
    if (radius := sphere_radius(audit)) is not None:
        scene, things = audited_obstacles(audit).scene(radius), _protected_things(audit, margins)
        _zones(canvas, scene, things, site)
        for number, section in enumerate(_sections(_things_to_cut(things, found), margins, scene, reach)):
            section.draw_trace(canvas, _SECTIONS[number], number)
            origin = beside + Vec2(reach * (1 + 2.6 * number), 0)
            section.draw(canvas, _SECTIONS[number], origin, inventory, found)
    _notes(canvas, beside - Vec2(0, 16 * canvas.text_height), audit, found, unplaced)
    draw_sheet(canvas, _title_block(inventory.station))
    return canvas.to_bytes()


def _title_block(station: Row) -> list[tuple[str, str]]:
    return [
        (t("cad_export.sheet.station"), station.name),
        (t("cad_export.sheet.drawing"), t("cad_export.sheet.name")),
        (t("cad_export.sheet.date"), str(station.values.get("date", ""))),
        (t("cad_export.sheet.signatures"), ""),
    ]


def _corners(inventory: Inventory) -> Iterator[Vec2]:
    for rows in inventory.tables.values():
        for row in rows:
            if (place := plan_position(row)) is not None:
                yield place
                ends = [row.values[name] for name in ("start", "end") if name in row.values]
                yield from (Vec2(float(x), float(y)) for x, y, *_ in (*row.values.get("outline", ()), *ends))


def _radar_rod_places(audit: Audit) -> list[Vec2]:
    rods = audit.rules.station_value("radar_rods", audit.context).sure
    return [place for rod in rods if (place := plan_position(rod)) is not None]


def _reach(inventory: Inventory, rods: list[Vec2]) -> float:
    """Half the width of a view that shows the radome and its rods with room to spare."""
    radome = inventory.record("radome")
    centre = (plan_position(radome) if radome else None) or Vec2()
    distances = [rod.distance(centre) for rod in rods]
    return max(2 * max(distances, default=0), float(radome.values.get("diameter", 0)) if radome else 0, 10)


def _protected_things(audit: Audit, margins: dict[str, MarginEntry]) -> list[Row]:
    """The things that must have a margin: the radome, then the least protected."""
    asked = dict.fromkeys(each.thing for each in margin_requirements(audit) if each.thing.id in margins)
    return sorted(asked, key=lambda thing: (thing.table != "radome", margins[thing.id]["margin_m"]))


def _things_to_cut(things: list[Row], found: Sequence[PlacedBreach]) -> list[Row]:
    exposed = {each.finding["subjects"][0] for each in found if each.exposed is not None}
    return [thing for number, thing in enumerate(things) if number < 2 or thing.id in exposed]


def _sections(
    things: list[Row], margins: dict[str, MarginEntry], scene: Scene, reach: float
) -> list[CrossSection]:
    """A section for each thing. Things whose sections would be the same share one."""
    sections: list[CrossSection] = []
    for thing in things:
        section = CrossSection(thing, margins[thing.id], scene, reach)
        if not any(each.absorb(section) for each in sections):
            sections.append(section)
    return sections[: len(_SECTIONS)]


def _zones(canvas: Canvas, scene: Scene, things: list[Row], site: BoundingBox2d) -> None:
    """Draw the zone at the radome's centre and top and at each fixture's top, each on its own layer."""
    heights = []
    for thing in things:
        heights += [thing.values["z"], thing.values["z"] + thing.values.get("diameter", Fraction(0)) / 2]
    # A zone reaches no farther from what makes it than the sphere's radius.
    window = shapely.box(*site.extmin, *site.extmax).buffer(scene.radius).bounds
    for number, (height, colour) in enumerate(
        zip(list(dict.fromkeys(heights))[:_MOST_ZONES], cycle(_ZONE_COLOURS))
    ):
        layer = canvas.layer("zone", colour, height=serialize_decimal(height))
        zone = zone_plan(scene, float(height), window)
        canvas.zone(zone, window, layer)
        # The key stands by the platform, in the zone's colour; the lines lie too close to be labelled.
        reach = canvas.text_height * _LETTERS_IN_REACH
        key = Vec2(-reach, -reach - (2 + 1.6 * number) * canvas.text_height)
        canvas.line([key, key + Vec2(3 * canvas.text_height, 0)], layer)
        text = t("cad_export.no_zone" if zone.is_empty else "cad_export.zone", level=level(height))
        canvas.text(text, key + Vec2(4 * canvas.text_height, 0), layer, "MIDDLE_LEFT")


def _dimensions(canvas: Canvas, inventory: Inventory, rods: list[Vec2]) -> None:
    """Each building's extent, each spacing of the rods, and the nearest rod's distance from the radome."""
    layer, text_height = canvas.layer("dimensions"), canvas.text_height
    for building in inventory.rows("buildings"):
        if "outline" in building.values:
            west, south, east, north = shapely.Polygon(outline(building)).bounds
            canvas.dimension((west, south), (east, south), -7 * text_height, layer)
            canvas.dimension((east, south), (east, north), -7 * text_height, layer)
    radome = inventory.record("radome")
    centre = plan_position(radome) if radome else None
    if radome is None or centre is None or not rods:
        return
    rods = sorted(rods, key=lambda rod: (rod - centre).angle)
    gaps = {round(a.distance(b), 3): (a, b) for a, b in zip(rods, rods[1:] + rods[:1], strict=True)}
    for length, (start, end) in gaps.items():
        canvas.dimension(start, end, -min(length, 10 * text_height), layer)
    # Of equally near rods, the one to the north-east, whose label is out of the way.
    nearest = min(rods, key=lambda rod: (round(rod.distance(centre), 3), -rod.x - rod.y))
    if "diameter" in radome.values and nearest != centre:
        (diameter,) = floats(radome, "diameter")
        canvas.dimension(centre + (nearest - centre).normalize(diameter / 2), nearest, 0.01, layer)


def _notes(
    canvas: Canvas, at: Vec2, audit: Audit, found: Sequence[PlacedBreach], unplaced: list[Row]
) -> None:
    layer, radius = canvas.layer("notes"), sphere_radius(audit)
    canvas.text(t("cad_export.title", station=audit.inventory.station.name), at, layer, size=1.8)
    counts = {status.value: audit.counts[status] for status in Status}
    lines = [
        t("terminal.verdict", verdict=t(f"result.verdict.{audit.verdict.value}")),
        t("terminal.counts", **counts),
        t("cad_export.units"),
    ]
    if radius:
        lines.append(t("cad_export.radius", radius=serialize_decimal(radius)))
    if unplaced:
        lines.append(t("cad_export.unplaced", things=listed(map(name_of, unplaced))))
    lines.append("")
    rows = [(line, layer) for line in lines] + [
        (line, canvas.layer("breaches")) for line in breach_lines(found)
    ]
    for number, (line, on) in enumerate(rows):
        if line:
            canvas.text(line, at - Vec2(0, (3 + 1.7 * number) * canvas.text_height), on)
