"""Works out from drawn tape, down conductors and earth rings what an inventory otherwise has typed."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from itertools import count, pairwise
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points

from lpsaudit.core.i18n import pick
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import DRAWN_CONDUCTORS
from lpsaudit.standards.geometry import outline
from lpsaudit.standards.protection.cad.faces import faces_of, outer_edges
from lpsaudit.standards.protection.cad.frame import Frame
from lpsaudit.standards.protection.cad.mapping import DOWN, LINK, RING, TAPE, TEST_POINT
from lpsaudit.standards.protection.cad.recognise import DrawnThing, position
from lpsaudit.standards.protection.cad.remarks import ImportRemarks

FIELDS = {
    TAPE: ("roof_mesh", "edge_tape"),
    DOWN: ("down_conductors", "down_conductor_spacing"),
    RING: ("links_evenly_spread", "count"),
}
"""What is worked out from each kind."""

# In metres:
_EDGE = 1.0
"""How far from the outline a parapet or an eave may put the tape."""
_WALL = 2.0
"""How far from the outline a down conductor may be drawn."""
_SYMBOL = 0.5
"""Strokes that are closer together are one symbol."""
_RING_REACH = 15.0
_EVEN, _UNEVEN = 1.5, 2.0
"""The widest gap between links over the mean gap. Between the two, the designer must say."""

MeshTest = Callable[[Inventory, str], bool]
"""Whether the rules accept the `roof_mesh` of the building with this id."""


class Stroke(NamedTuple):
    """A line or a point of a conductor, in the station's coordinates."""

    kind: str
    geometry: BaseGeometry


def strokes_of(things: Sequence[DrawnThing], frame: Frame) -> list[Stroke]:
    strokes = []
    for thing in things:
        lines = [
            shapely.LineString([frame.plan(point) for point in shape.points])
            for shape in thing.shapes
            if len(shape.points) > 1
        ]
        is_dot = thing.is_block or not lines or thing.shapes[0].is_closed
        if thing.table == TEST_POINT or (thing.table in (DOWN, LINK) and is_dot):
            strokes.append(Stroke(thing.table, shapely.Point(frame.plan(position(thing)))))
        else:
            strokes += [Stroke(thing.table, line) for line in lines]
    return strokes


def merge_conductors(
    inventory: Inventory,
    strokes: Sequence[Stroke],
    shown: Collection[str],
    accepts_mesh: MeshTest,
    remarks: ImportRemarks,
) -> Inventory:
    """`shown` are the buildings whose roof the drawing shows, and so should show with their conductors."""
    drawn = {
        kind: [each.geometry for each in strokes if each.kind == kind] for kind in {*FIELDS, LINK, TEST_POINT}
    }
    roofs = {
        row.id: shapely.Polygon(outline(row))
        for row in inventory.rows("buildings")
        if "outline" in row.values
    }
    for id, roof in roofs.items():
        building = inventory.by_id[id]
        tape = _within(drawn[TAPE], roof.buffer(_EDGE))
        downs = _places(drawn[DOWN], roof.exterior, _WALL)
        if tape:
            inventory = _with_mesh(inventory, building, roofs, tape, accepts_mesh, remarks)
        if downs:
            inventory = _with_down_conductors(
                inventory, id, roof, downs, drawn[TAPE] if tape else [], remarks
            )
        inventory, ring, links = _with_ring(inventory, id, roofs, drawn, remarks)
        tests = _places(drawn[TEST_POINT], roof.exterior, _RING_REACH)
        own = {
            TAPE: tape,
            DOWN: downs,
            RING: ring,
            LINK: links,
            TEST_POINT: [each for each in tests if _nearest(roofs, each) == id],
        }
        for kind in (TAPE, DOWN):
            if id in shown and not own[kind] and (drawn[kind] or _stored(inventory, id, kind)):
                _doubt_typed(building, kind, remarks)
        inventory = _with_strokes(inventory, id, {kind: each for kind, each in own.items() if each})
    return inventory


def _doubt_typed(building: Row, kind: str, remarks: ImportRemarks) -> None:
    if name := next((name for name in FIELDS[kind] if building.values.get(name)), None):
        label = pick(building.schema.fields[name].label)
        remarks.doubt("cad.doubt.no_conductors", None, building.id, [name], id=building.id, field=label)


def _with_mesh(
    inventory: Inventory,
    building: Row,
    roofs: dict[str, shapely.Polygon],
    tape: list[BaseGeometry],
    accepts_mesh: MeshTest,
    remarks: ImportRemarks,
) -> Inventory:
    id, roof, height = building.id, roofs[building.id], building.values.get("height", math.inf)
    # The wall of a higher building closes the cells that end at it.
    higher = [
        each for other, each in roofs.items() if inventory.by_id[other].values.get("height", 0) > height
    ]
    covered = shapely.union_all(higher)
    inner = (roof - covered).buffer(-_EDGE / 2)
    cells = [
        each for each in faces_of([*tape, *(each.exterior for each in higher)]) if each.intersects(inner)
    ]
    is_edged = shapely.union_all([*tape, covered]).buffer(_EDGE * 1.5).covers(roof.exterior)
    bare = (roof - covered) - shapely.union_all(cells).buffer(_EDGE, join_style="mitre")
    if not cells or bare.area > _SYMBOL**2:
        remarks.caution("cad.caution.open_mesh", id=id)
        return amend(inventory, set={(id, "roof_mesh"): "none", (id, "edge_tape"): bool(is_edged)})
    # A mesh may be allowed in more than one proportion, so the largest cell need not be the one that fails.
    sizes = {_sides(cell) for cell in cells}
    largest = [a for a in sizes if not any(a != b and a[0] <= b[0] and a[1] <= b[1] for b in sizes)]
    trials = [
        amend(inventory, set={(id, "roof_mesh"): f"{long:g}×{short:g} m", (id, "edge_tape"): bool(is_edged)})
        for long, short in sorted(largest, key=math.prod, reverse=True)
    ]
    return next((each for each in trials if not accepts_mesh(each, id)), trials[0])


def _sides(cell: shapely.Polygon) -> tuple[float, float]:
    """The long and the short side of the smallest rectangle round it, to a millimetre."""
    a, b, c = shapely.get_coordinates(cell.minimum_rotated_rectangle)[:3]
    short, long = sorted(round(math.dist(*side), 3) for side in ((a, b), (b, c)))
    return long, short


def _with_down_conductors(
    inventory: Inventory,
    id: str,
    roof: shapely.Polygon,
    downs: list[BaseGeometry],
    tape: list[BaseGeometry],
    remarks: ImportRemarks,
) -> Inventory:
    if loose := [each for each in downs if tape and shapely.distance(tape, each).min() > _EDGE]:
        remarks.doubt("cad.doubt.loose_down", None, id, FIELDS[DOWN], id=id, count=len(loose))
    spacing = f"{_widest_gap(roof, downs):.3f} m"
    return amend(
        inventory, set={(id, "down_conductors"): len(downs), (id, "down_conductor_spacing"): spacing}
    )


def _with_ring(
    inventory: Inventory,
    id: str,
    roofs: dict[str, shapely.Polygon],
    drawn: dict[str, list[BaseGeometry]],
    remarks: ImportRemarks,
) -> tuple[Inventory, list[BaseGeometry], list[BaseGeometry]]:
    """The inventory, and the lines of the building's ring and of its links."""
    roof = roofs[id]
    electrodes = [row for row in inventory.rows("electrodes") if _serves(row, id)]
    row = next((each for each in electrodes if each.values.get("kind") == "ring"), None)
    # A loop on the outline itself is the foundation's own steel.
    ring = next(
        (each for each in outer_edges(faces_of(drawn[RING])) if each.covers(roof.buffer(_SYMBOL / 2))), None
    )
    if ring is None:
        if row and _within(drawn[RING], roof.buffer(_RING_REACH)):
            remarks.doubt("cad.doubt.open_ring", None, row.id, id=id)
        return inventory, [], []
    enclosed = [other for other, each in roofs.items() if ring.covers(each)]
    if row is None:
        is_listed = any(
            each.values.get("kind") == "ring" and _serves(each, other)
            for each in inventory.rows("electrodes")
            for other in enclosed
        )
        if is_listed:
            return inventory, [], []
        new = {"id": next(_free_ids(inventory, f"{id}-ring")), "kind": "ring", "building": id}
        inventory = amend(inventory, add={"electrodes": [new]})
        row = inventory.by_id[new["id"]]
    elif getattr(row.values.get("building"), "id", id) != id:
        return inventory, [], []
    links = _links(ring, roof, drawn)
    if links:
        inventory = _with_links(inventory, row, electrodes, ring, links, remarks)
    else:
        remarks.doubt("cad.doubt.no_links", None, row.id, ["links_evenly_spread"], id=row.id)
    return inventory, [ring.exterior], [shapely.shortest_line(each, roof) for each in links]


def _links(
    ring: shapely.Polygon, roof: shapely.Polygon, drawn: dict[str, list[BaseGeometry]]
) -> list[BaseGeometry]:
    """Where lines from the building, or symbols for them, meet the ring."""
    edge, lines = ring.exterior, [each for each in (*drawn[RING], *drawn[LINK]) if each.length]
    inside = shapely.union_all(_within(lines, ring.buffer(-_SYMBOL / 5)))
    spokes = [
        each for each in shapely.get_parts(shapely.line_merge(inside)) if each.distance(roof) <= _SYMBOL / 2
    ]
    ends = [shapely.Point(each.coords[end]) for each in spokes for end in (0, -1)]
    return _places([*ends, *(each for each in drawn[LINK] if not each.length)], edge, _SYMBOL / 2)


def _with_links(
    inventory: Inventory,
    row: Row,
    electrodes: list[Row],
    ring: shapely.Polygon,
    links: list[BaseGeometry],
    remarks: ImportRemarks,
) -> Inventory:
    unevenness = _widest_gap(ring, links) * len(links) / ring.length
    inventory = amend(
        inventory, set={(row.id, "links_evenly_spread"): len(links) > 1 and unevenness < _UNEVEN}
    )
    if _EVEN < unevenness < _UNEVEN:
        ratio = f"{unevenness:.2f}"
        remarks.doubt("cad.doubt.uneven_links", None, row.id, ["links_evenly_spread"], id=row.id, ratio=ratio)
    foundations = [each.id for each in electrodes if each.values.get("kind") == "foundation"]
    bonds = [
        bond
        for bond in inventory.rows("bonds")
        if any({bond.values["from"].id, bond.values["to"].id} == {row.id, each} for each in foundations)
    ]
    if len(bonds) == 1:
        return amend(inventory, set={(bonds[0].id, "count"): len(links)})
    if not bonds and foundations and "bonds" in inventory.tables:
        new = {"id": next(_free_ids(inventory, f"{row.id}-links")), "from": row.id, "to": foundations[0]}
        return amend(inventory, add={"bonds": [new | {"count": str(len(links))}]})
    listed = sum(bond.values.get("count", Fraction(1)) for bond in bonds)
    for bond in bonds if listed != len(links) else ():
        remarks.doubt(
            "cad.doubt.link_count", None, bond.id, ["count"], id=row.id, drawn=len(links), listed=listed
        )
    return inventory


def _with_strokes(inventory: Inventory, id: str, own: dict[str, list[BaseGeometry]]) -> Inventory:
    """Store the lines for `cad export`, in place of the building's earlier ones of the same kinds."""
    if not own:
        return inventory
    inventory = amend(inventory, remove=[row.id for kind in own for row in _stored(inventory, id, kind)])
    rows = []
    for kind, geometries in own.items():
        ids = _free_ids(inventory, f"{id}-{kind.replace('_', '-')}")
        for geometry in geometries:
            points = [f"{x:.3f}, {y:.3f}, 0" for x, y in shapely.get_coordinates(geometry.simplify(0.02))]
            for start, end in list(pairwise(points)) or [(points[0], points[0])]:
                rows.append({"id": next(ids), "kind": kind, "building": id, "start": start, "end": end})
    return amend(inventory, add={DRAWN_CONDUCTORS: rows})


def _stored(inventory: Inventory, id: str, kind: str) -> list[Row]:
    return [
        row for row in inventory.rows(DRAWN_CONDUCTORS) if row.values.get("kind") == kind and _serves(row, id)
    ]


def _serves(row: Row, id: str) -> bool:
    return any(
        each and each.id == id for each in (row.values.get("building"), *row.values.get("also_serves", ()))
    )


def _free_ids(inventory: Inventory, stem: str) -> Iterator[str]:
    return (id for number in count(1) if (id := f"{stem}-{number}") not in inventory.by_id)


def _nearest(roofs: dict[str, shapely.Polygon], geometry: BaseGeometry) -> str:
    return min(roofs, key=lambda id: roofs[id].distance(geometry))


def _within(lines: Sequence[BaseGeometry], area: BaseGeometry) -> list[BaseGeometry]:
    parts = (part for line in lines for part in shapely.get_parts(line if area.covers(line) else line & area))
    return [part for part in parts if part.length]


def _places(symbols: Sequence[BaseGeometry], edge: BaseGeometry, reach: float) -> list[BaseGeometry]:
    """For each symbol within reach of the edge, its point that is nearest to it."""
    blots = shapely.get_parts(shapely.union_all([each.buffer(_SYMBOL / 2) for each in symbols]))
    joined = (shapely.union_all([each for each in symbols if blot.intersects(each)]) for blot in blots)
    return [nearest_points(each, edge)[0] for each in joined if each.distance(edge) <= reach]


def _widest_gap(area: shapely.Polygon, places: Sequence[BaseGeometry]) -> float:
    """Between neighbours, measured along the area's edge."""
    along = sorted(float(area.exterior.project(place.centroid)) for place in places)
    return max(b - a for a, b in pairwise([*along, along[0] + area.exterior.length]))
