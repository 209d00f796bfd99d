"""Imports a drawing: recognises its things, measures them and merges them into an inventory."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import shapely
from ezdxf.math import Vec3
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.reading.tree import as_tree
from lpsaudit.inventory.amend import amend, with_schema
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.load import build_inventory
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards.geometry import outline
from lpsaudit.standards.protection.cad.attributes import read_attributes
from lpsaudit.standards.protection.cad.conductors import FIELDS, Stroke, merge_conductors, strokes_of
from lpsaudit.standards.protection.cad.files import open_drawing, refusing_damage
from lpsaudit.standards.protection.cad.frame import UNITS, Frame, FrameOptions, declared_unit, frame_of
from lpsaudit.standards.protection.cad.identify import identify, plan_geometry, without_duplicates
from lpsaudit.standards.protection.cad.items import ModelSpace
from lpsaudit.standards.protection.cad.labels import attach_labels
from lpsaudit.standards.protection.cad.mapping import CONDUCTORS, TABLES, TAPE, DrawingMap
from lpsaudit.standards.protection.cad.measure import MeasuredThing, check_radome_size, measure
from lpsaudit.standards.protection.cad.merge import OVERHANG, merge
from lpsaudit.standards.protection.cad.plans import choose_plan, drop_bolts, drop_legend_symbols
from lpsaudit.standards.protection.cad.recognise import DrawnThing, RecognisedItems, footprint, recognise
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.scale import drawn_scale, scale_problem
from lpsaudit.standards.protection.cad.stored_doubts import with_doubts, without_earlier_doubts
from lpsaudit.standards.protection.cad.terminals import with_near_rods
from lpsaudit.standards.rulebook import load_rules

MAX_THINGS = 2000

_AROUND_PLAN = 30.0
"""Metres round the drawn things within which the drawing should show every rod and wire."""

_NEEDED = {
    "buildings": ("height",),
    "radome": ("z", "diameter"),
    "rods": ("base", "top"),
    "wires": ("start", "end"),
    "fixtures": ("z",),
}
"""What the rolling sphere needs and a plan may not say."""


@dataclass(frozen=True)
class DrawingImport:
    """`taken` are the rows of `inventory` that the drawing shows; `before` is what they went into."""

    inventory: Inventory
    before: Inventory
    taken: list[Row]
    frame: Frame
    remarks: ImportRemarks


def import_drawing(
    path: Path,
    into: Inventory | None,
    drawing_map: DrawingMap,
    options: FrameOptions,
    *,
    prune: bool = False,
    rules: RuleSet | None = None,
) -> DrawingImport:
    """With `prune`, rods and wires that the drawing does not show are removed."""
    rule_set, remarks = rules or load_rules(()), ImportRemarks()
    before = into or _new_station(path, rule_set)
    opened = open_drawing(path)
    with refusing_damage(opened.file):
        frame, measured, strokes = _read(ModelSpace(opened), before, drawing_map, options, remarks)
    things = identify(without_duplicates(measured, remarks), before, remarks)
    if (radome := before.record("radome")) and radome.id in things:
        check_radome_size(things[radome.id], radome, remarks)
    # An earthing plan says nothing of heights or rods, so it neither raises nor settles doubts about them.
    kinds = {each.table for each in things.values()} | {each.kind for each in strokes}
    shows_roof = not kinds.isdisjoint(("radome", "rods", "wires", "fixtures", TAPE))
    settled = None if shows_roof else [name for kind in kinds for name in FIELDS.get(kind, ())]
    after = with_near_rods(merge(without_earlier_doubts(before, settled), things, remarks), things, remarks)
    after = merge_conductors(
        after, strokes, things if shows_roof else (), partial(_accepts_mesh, rule_set), remarks
    )
    taken = [row for table in TABLES for row in after.rows(table) if row.id in things]
    if shows_roof:
        _check_heights(taken, things, remarks)
    if points := [row.id for row in taken if row.table == "fixtures" and not row.values.get("size")]:
        remarks.note("cad.note.points", ids=listed(points))
    if new := [
        pick(tables()[name].label) for name in TABLES[2:] if name in after.tables.keys() - before.tables
    ]:
        remarks.note("cad.note.complete", tables=listed(new))
    stale = list(_undrawn(after, things)) if shows_roof or prune else []
    pruned = [row for row in stale if prune and row.table in ("rods", "wires")]
    for row in stale:
        if row in pruned:
            remarks.note("cad.note.pruned", id=row.id)
        elif row.table in ("buildings", "rods", "wires") and _should_be_drawn(row, things):
            remarks.doubt("cad.doubt.stale", row.source, row.id, id=row.id)
        else:
            remarks.caution(f"cad.caution.stale.{row.table}", row.source, id=row.id)
    after = with_doubts(amend(after, remove=[row.id for row in pruned]), remarks.doubts, things)
    return DrawingImport(after, before, taken, frame, remarks)


def _new_station(path: Path, rules: RuleSet) -> Inventory:
    tree = as_tree({"station": {"id": path.stem, "stage": "design"}}, Source(str(path)))
    return with_schema(build_inventory(tree, str(path), "", None), rules.schema)


def _accepts_mesh(rules: RuleSet, inventory: Inventory, id: str) -> bool:
    return inventory.by_id[id] in rules.station_value("conducting_roofs", EvaluationContext(inventory)).sure


def _read(
    model_space: ModelSpace,
    inventory: Inventory,
    drawing_map: DrawingMap,
    options: FrameOptions,
    remarks: ImportRemarks,
) -> tuple[Frame, list[MeasuredThing], list[Stroke]]:
    file, radome = Source(model_space.file), inventory.record("radome")
    unit = options.unit or declared_unit(model_space)
    if unit is None:
        raise refusal("cad.no_unit", file)
    found = recognise(model_space, drawing_map, UNITS[unit], remarks)
    known = {
        table: {word for row in inventory.rows(table) for word in (row.id, row.name)} for table in TABLES
    }
    choose_plan(found, options.window, set().union(*known.values()), UNITS[unit], remarks)
    if not found.things:
        causes = [*remarks.cautions, *(each.problem for each in remarks.doubts)]
        raise InputError(Problem(t("cad.nothing", unit=unit), file), *causes)
    if sum(thing.table in TABLES for thing in found.things) > MAX_THINGS:
        raise refusal("cad.too_many_things", file, limit=MAX_THINGS)
    drop_bolts(found, UNITS[unit], remarks)
    frame = frame_of(model_space, found, unit, options, radome)
    if frame.origin_from == "zero":
        remarks.doubt("cad.doubt.axis_assumed")
    if cause := scale_problem(found.things, drawing_map, frame, radome):
        if not options.unit:
            raise refusal("cad.wrong_unit", file, cause=cause)
        remarks.doubt("cad.doubt.absurd", cause=cause)
    if scale := drawn_scale(found.dimensions, found.things, frame):
        remarks.doubt("cad.doubt.scale", scale=f"{scale:.3g}")
    attach_labels(found, drawing_map, known, frame.metres_per_unit, remarks)
    drop_legend_symbols(found, drawing_map, frame.metres_per_unit, remarks)
    _check_bare_layers(found.things, remarks)
    _check_unknown_blocks(found, inventory, frame, remarks)
    things = [thing for thing in found.things if thing.table in TABLES]
    conductors = [thing for thing in found.things if thing.table in CONDUCTORS]
    return frame, _measured(things, drawing_map, frame, remarks), strokes_of(conductors, frame)


def _measured(
    things: list[DrawnThing], drawing_map: DrawingMap, frame: Frame, remarks: ImportRemarks
) -> list[MeasuredThing]:
    measured: list[MeasuredThing] = []
    problems: list[Problem] = []
    unread: dict[str, dict[str, None]] = {}
    for thing in things:
        try:
            values, tags = read_attributes(thing, drawing_map, frame.ground, remarks)
            measured += measure(thing, values, frame, remarks)
        except InputError as error:
            problems += error.problems
        else:
            unread.setdefault(thing.table, {}).update(dict.fromkeys(tags))
    if problems:
        raise InputError(*problems)
    for table, known in unread.items():
        if known:
            remarks.note("cad.note.unread_tags", table=pick(tables()[table].label), tags=listed(known))
    return measured


def _check_bare_layers(things: list[DrawnThing], remarks: ImportRemarks) -> None:
    """Warn of a layer that is meant for things but gave none, since they may be drawn in another way."""
    with_things = {thing.item.layer for thing in things}
    for layer in remarks.passed_over.get("shapeless", ()):
        if layer not in with_things:
            remarks.doubt("cad.doubt.bare_layer", layer=layer)


def _check_unknown_blocks(
    found: RecognisedItems, inventory: Inventory, frame: Frame, remarks: ImportRemarks
) -> None:
    """Doubt each kind of block on a roof that the map does not know, since it may stand in the open."""

    def in_plan(thing: DrawnThing) -> BaseGeometry:
        corners = shapely.get_coordinates(footprint(thing))
        return shapely.MultiPoint([frame.plan(Vec3(each)) for each in corners]).convex_hull

    roofs = [in_plan(each) for each in found.things if each.table in ("buildings", "radome")]
    roofs += [shapely.Polygon(outline(row)) for row in inventory.rows("buildings") if "outline" in row.values]
    on_roofs: dict[str | None, list[DrawnThing]] = {}
    for block in found.unknown:
        if any(roof.distance(in_plan(block)) <= OVERHANG for roof in roofs):
            on_roofs.setdefault(block.item.block, []).append(block)
    for name, blocks in on_roofs.items():
        remarks.doubt("cad.doubt.unknown_block", blocks[0].item.source, block=name, count=len(blocks))


def _check_heights(taken: list[Row], things: Mapping[str, MeasuredThing], remarks: ImportRemarks) -> None:
    """Doubt each height that the drawing does not give: the inventory's may be that of the last revision."""
    for row in taken:
        thing = things[row.id]
        for name in _NEEDED.get(row.table, ()):
            # A rod's base is the roof or the ground, and the rules hold it to them.
            if thing.gives(name) or (name == "base" and name in row.values):
                continue
            field = row.schema.fields[name]
            if name in row.values:
                texts = {
                    "id": row.id,
                    "field": pick(field.label),
                    "value": format_field(field, row.values[name]),
                }
                remarks.doubt("cad.doubt.height_kept", thing.item.source, row.id, [name], **texts)
            elif row.table != "wires":
                remarks.doubt(
                    "cad.doubt.no_height",
                    thing.item.source,
                    row.id,
                    [name],
                    id=row.id,
                    field=pick(field.label),
                )
            elif name == "start":
                remarks.doubt("cad.doubt.no_wire_height", thing.item.source, row.id, [name], id=row.id)


def _should_be_drawn(row: Row, things: Mapping[str, MeasuredThing]) -> bool:
    """Whether the row came from a drawing, or is an air termination in the part of the site shown."""
    if "drawing" in row.values or row.table == "buildings":
        return "drawing" in row.values
    shown = shapely.GeometryCollection([thing.geometry for thing in things.values()]).convex_hull
    place = plan_geometry(row)
    return place is None or bool(shapely.distance(shown, place) <= _AROUND_PLAN)


def _undrawn(inventory: Inventory, things: Mapping[str, MeasuredThing]) -> Iterator[Row]:
    """The rows that the drawing lacks, if they stop the sphere or came from an earlier drawing."""
    for table in TABLES:
        for row in inventory.rows(table):
            if row.id not in things and (table in ("buildings", "rods", "wires") or "drawing" in row.values):
                yield row
