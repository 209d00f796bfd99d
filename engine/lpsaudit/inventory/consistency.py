"""Finds values that are each valid but impossible together. Breaches of a standard are left to the rules."""

from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from lpsaudit.core.errors import Source
from lpsaudit.core.values.formatting import format_number
from lpsaudit.inventory.model import Row

Inconsistency = tuple[str, Source, dict[str, object]]
"""The key of a message, its place, and its placeholders."""

_LOOP_SHOWN = 20


def inconsistencies(tables: Mapping[str, Sequence[Row]]) -> Iterator[Inconsistency]:
    for row in (*tables.get("bonds", ()), *tables.get("feeders", ())):
        end = row.values.get("to")
        if end is not None and end is row.values.get("from"):
            yield "inventory.same_ends", row.source_of("to"), {"id": row.id, "end": row.values["to"].id}
    for rod in tables.get("rods", ()):
        base, top = rod.values.get("base"), rod.values.get("top")
        if base is not None and top is not None and top <= base:
            heights = {"base": format_number(base, "m"), "top": format_number(top, "m")}
            yield "inventory.rod_upside_down", rod.source_of("top"), {"id": rod.id, **heights}
    for wire in tables.get("wires", ()):
        if "end" in wire.values and wire.values["end"] == wire.values.get("start"):
            yield "inventory.wire_without_length", wire.source_of("end"), {"id": wire.id}
    yield from _feeder_loops(tables.get("feeders", ()))


def _may_leave_ups(feeder: Row) -> bool:
    """A UPS may feed the panel that feeds it. Equipment whose role is blank may be one."""
    source = feeder.values.get("from")
    return source is not None and source.table == "equipment" and source.values.get("role", "ups") == "ups"


def _feeder_loops(feeders: Sequence[Row]) -> Iterator[Inconsistency]:
    """Each loop once: it is cut at the feeder that is reported, and the search goes on."""
    between = {
        (row.values.get("from"), row.values.get("to")): row for row in feeders if not _may_leave_ups(row)
    }
    between = {ends: row for ends, row in between.items() if all(ends) and ends[0] is not ends[1]}
    for _ in range(_LOOP_SHOWN):
        order: TopologicalSorter[Row | None] = TopologicalSorter()
        for source, load in between:
            order.add(load, source)
        try:
            order.prepare()
        except CycleError as error:
            loop: list[Row] = error.args[1]
        else:
            return
        steps = list(pairwise(loop))
        closing = max(steps, key=lambda ends: between[ends].source.line or 0)
        path = " → ".join(row.id for row in loop[:_LOOP_SHOWN])
        ids = ", ".join(between[ends].id for ends in steps[:_LOOP_SHOWN])
        yield "inventory.feeder_loop", between.pop(closing).source, {"path": path, "feeders": ids}
