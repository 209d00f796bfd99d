"""Writes an import's doubts into the inventory's `doubts`, in place of those of the import before."""

from collections.abc import Collection, Iterator, Mapping
from itertools import count
from pathlib import PurePath

from lpsaudit.core.i18n import t
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory
from lpsaudit.standards.protection.cad.measure import MeasuredThing
from lpsaudit.standards.protection.cad.remarks import ImportDoubt

_PREFIX = "cad-doubt-"
"""What tells an import's doubts from those that a person entered."""


def without_earlier_doubts(inventory: Inventory, fields: Collection[str] | None = None) -> Inventory:
    """Remove the doubts of earlier imports: all of them, or those about the given fields."""
    earlier = [
        row.id
        for row in inventory.rows("doubts")
        if row.id.startswith(_PREFIX) and (fields is None or row.values.get("field") in fields)
    ]
    return amend(inventory, remove=earlier) if earlier else inventory


def with_doubts(
    inventory: Inventory, doubts: list[ImportDoubt], things: Mapping[str, MeasuredThing]
) -> Inventory:
    ids = (id for number in count(1) if (id := f"{_PREFIX}{number}") not in inventory.by_id)
    rows = [{"id": next(ids)} | row for doubt in doubts for row in _rows(doubt, things)]
    return amend(inventory, add={"doubts": rows}) if rows else inventory


def _rows(doubt: ImportDoubt, things: Mapping[str, MeasuredThing]) -> Iterator[dict[str, str]]:
    cause, source = doubt.cause.message, doubt.cause.source
    if source and source.cell and source.cell.startswith("#"):
        where = f"{PurePath(source.file).name} {source.sheet} {source.cell}"
        cause = t("cad.doubt_at", cause=cause, where=where)
    texts = {"cause": cause, "advice": t("cad.settle", advice=doubt.advice)}
    if isinstance(doubt.about, str):
        ids = [doubt.about]
    else:
        ids = [id for id, thing in things.items() if doubt.about in (thing.item, *thing.copies)]
    if not ids:
        yield texts
    for id in ids:
        for field in [{"field": name} for name in doubt.fields] or [{}]:
            yield {"thing": id} | field | texts
