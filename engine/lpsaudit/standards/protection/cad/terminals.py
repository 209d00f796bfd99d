"""Which drawn terminal is near which rod."""

from collections.abc import Mapping

import shapely

from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory
from lpsaudit.standards.protection.cad.measure import MeasuredThing
from lpsaudit.standards.protection.cad.remarks import ImportRemarks

_NEAR = 3.0
"""Metres. The standard gives no figure, so a listed rod that is farther is a doubt and not a breach."""


def rods_near(terminal: MeasuredThing, things: Mapping[str, MeasuredThing]) -> list[str]:
    return [
        id
        for id, thing in things.items()
        if thing.table == "rods" and shapely.distance(thing.geometry, terminal.geometry) <= _NEAR
    ]


def with_near_rods(
    inventory: Inventory, things: Mapping[str, MeasuredThing], remarks: ImportRemarks
) -> Inventory:
    """Add to each drawn terminal's `near` the rods beside it. The rules check that it is on their floor."""
    changes = {}
    for id, terminal in things.items():
        if terminal.table != "terminals":
            continue
        listed = [row.id for row in inventory.by_id[id].values.get("near") or ()]
        near = rods_near(terminal, things)
        for rod in (each for each in listed if each in things and things[each].table == "rods"):
            if rod not in near:
                distance = f"{shapely.distance(things[rod].geometry, terminal.geometry):.1f}"
                remarks.doubt(
                    "cad.doubt.far_terminal",
                    terminal.item.source,
                    id,
                    ["near"],
                    id=id,
                    rod=rod,
                    distance=distance,
                )
        if "near" not in terminal.values and (added := [each for each in near if each not in listed]):
            changes[id, "near"] = [*listed, *added]
    return amend(inventory, set=changes) if changes else inventory
