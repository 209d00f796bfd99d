"""Imports a drawing: recognises its things, measures them and merges them into an inventory."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.reading.tree import as_tree
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import build_inventory
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.cad.attributes import read_attributes
from lpsaudit.standards.protection.cad.files import open_drawing, refusing_damage
from lpsaudit.standards.protection.cad.frame import UNITS, Frame, FrameOptions, declared_unit, frame_of
from lpsaudit.standards.protection.cad.identify import identify, without_duplicates
from lpsaudit.standards.protection.cad.items import ModelSpace
from lpsaudit.standards.protection.cad.labels import attach_labels
from lpsaudit.standards.protection.cad.mapping import TABLES, DrawingMap
from lpsaudit.standards.protection.cad.measure import MeasuredThing, measure
from lpsaudit.standards.protection.cad.merge import merge
from lpsaudit.standards.protection.cad.recognise import DrawnThing, recognise
from lpsaudit.standards.protection.cad.remarks import ImportRemarks
from lpsaudit.standards.protection.cad.scale import scale_problem

MAX_THINGS = 2000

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
    path: Path, into: Inventory | None, drawing_map: DrawingMap, options: FrameOptions, *, prune: bool = False
) -> DrawingImport:
    """With `prune`, rods and wires that the drawing does not show are removed."""
    before, remarks = into or _new_station(path), ImportRemarks()
    opened = open_drawing(path)
    with refusing_damage(opened.file):
        frame, measured = _read(ModelSpace(opened), before, drawing_map, options, remarks)
    things = identify(without_duplicates(measured, remarks), before, remarks)
    after = merge(before, things, remarks)
    taken = [row for table in TABLES for row in after.rows(table) if row.id in things]
    _check_heights(taken, things, remarks)
    if points := [row.id for row in taken if row.table == "fixtures" and not row.values.get("size")]:
        remarks.note("cad.note.points", ids=listed(points))
    if new := [
        pick(tables()[name].label) for name in TABLES[2:] if name in after.tables.keys() - before.tables
    ]:
        remarks.note("cad.note.complete", tables=listed(new))
    stale = list(_undrawn(after, things))
    pruned = [row for row in stale if prune and row.table in ("rods", "wires")]
    for row in stale:
        if row in pruned:
            remarks.note("cad.note.pruned", id=row.id)
        else:
            remarks.caution(f"cad.caution.stale.{row.table}", row.source, id=row.id)
    return DrawingImport(amend(after, remove=[row.id for row in pruned]), before, taken, frame, remarks)


def _new_station(path: Path) -> Inventory:
    tree = as_tree({"station": {"id": path.stem, "stage": "design"}}, Source(str(path)))
    return build_inventory(tree, str(path), "", None)


def _read(
    model_space: ModelSpace,
    inventory: Inventory,
    drawing_map: DrawingMap,
    options: FrameOptions,
    remarks: ImportRemarks,
) -> tuple[Frame, list[MeasuredThing]]:
    file, radome = Source(model_space.file), inventory.record("radome")
    unit = options.unit or declared_unit(model_space)
    if unit is None:
        raise refusal("cad.no_unit", file)
    found = recognise(model_space, drawing_map, UNITS[unit], remarks)
    if not found.things:
        raise InputError(Problem(t("cad.nothing", unit=unit), file), *remarks.cautions)
    if len(found.things) > MAX_THINGS:
        raise refusal("cad.too_many_things", file, limit=MAX_THINGS)
    frame = frame_of(model_space, found, unit, options, radome)
    if frame.origin_from == "zero":
        remarks.caution("cad.caution.axis_assumed")
    if cause := scale_problem(found.things, drawing_map, frame, radome):
        if not options.unit:
            raise refusal("cad.wrong_unit", file, cause=cause)
        remarks.caution("cad.caution.absurd", cause=cause)
    known = {word for table in TABLES for row in inventory.rows(table) for word in (row.id, row.name)}
    attach_labels(found, drawing_map, known, frame.metres_per_unit, remarks)
    _check_bare_layers(found.things, remarks)
    return frame, _measured(found.things, drawing_map, frame, remarks)


def _measured(
    things: list[DrawnThing], drawing_map: DrawingMap, frame: Frame, remarks: ImportRemarks
) -> list[MeasuredThing]:
    measured: list[MeasuredThing] = []
    problems: list[Problem] = []
    unread: dict[str, dict[str, None]] = {}
    for thing in things:
        try:
            values, tags = read_attributes(thing, drawing_map, frame.ground)
            measured += measure(thing, values, frame)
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
            remarks.caution("cad.caution.bare_layer", layer=layer)


def _check_heights(taken: list[Row], things: Mapping[str, MeasuredThing], remarks: ImportRemarks) -> None:
    kept = []
    for row in taken:
        needed, fields = _NEEDED.get(row.table, ()), row.schema.fields
        if lacking := [pick(fields[name].label) for name in needed if name not in row.values]:
            remarks.caution(
                "cad.caution.no_height", things[row.id].item.source, id=row.id, fields=listed(lacking)
            )
        elif needed and not things[row.id].gives_height:
            kept.append(row.id)
    if kept:
        remarks.note("cad.note.heights_kept", ids=listed(kept))


def _undrawn(inventory: Inventory, things: Mapping[str, MeasuredThing]) -> Iterator[Row]:
    """The rows that the drawing lacks, if they stop the sphere or came from an earlier drawing."""
    for table in TABLES:
        for row in inventory.rows(table):
            if row.id not in things and (table in ("buildings", "rods", "wires") or "drawing" in row.values):
                yield row
