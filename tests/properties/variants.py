"""The example inventories, and changes to them that are made from the schema alone.

The suite takes a seeded sample of the changes. With LPSAUDIT_EXHAUSTIVE=1 it takes them all.
"""

import os
import random
from contextlib import suppress
from fractions import Fraction
from functools import cache

from lpsaudit.auditing.audit import Audit
from lpsaudit.core.errors import InputError
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.load import load_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.standards.rulebook import load_rules

EXAMPLES = sorted(path.stem for path in INVENTORIES.glob("*.yaml"))
EXHAUSTIVE = bool(os.environ.get("LPSAUDIT_EXHAUSTIVE"))


@cache
def example(name):
    return load_inventory(INVENTORIES / f"{name}.yaml")


def audit(inventory):
    return Audit(inventory, load_rules())


def statuses(inventory):
    """The status of each finding, by rule and thing."""
    return {(each.rule.id, each.row and each.row.id): each.status for each in audit(inventory).outcomes}


def sample(items, count):
    items = list(items)
    return items if EXHAUSTIVE else random.Random(len(items)).sample(items, min(count, len(items)))


def changed(inventory, change):
    """None where the change is refused, as a feeder loop or a reference to nothing is."""
    with suppress(InputError):
        return amend(inventory, **change)
    return None


def cells(inventory):
    """Each row with each field that it may leave out."""
    for name, rows in inventory.tables.items():
        optional = [field for field in tables()[name].fields.values() if not field.required]
        yield from (
            (row, field) for row in rows for field in optional if field.name not in ("id", "name", "note")
        )


def path(row, field):
    return row.table if tables()[row.table].single else row.id, field.name


def setting(row, field, value):
    return {"set": {path(row, field): serialize(field, value)}}


def blanking(row, field):
    return {"unset": [path(row, field)]}


def other_values(inventory, row, field):
    """Every choice, a row of each table that it may name, "there is none", and figures far from its own."""
    values = [True, False] if field.kind == "boolean" else list(field.choices)
    values += [inventory.rows(table)[-1] for table in sorted(field.targets) if inventory.rows(table)]
    if field.kind == "quantity" and isinstance(own := row.values.get(field.name), Fraction):
        values += [own / 2, own * 2, *(field.range or ())]
    if field.many:
        values = [(), *((value,) for value in values)]
    return [value for value in values + [None] * bool(field.none_word) if value != row.values.get(field.name)]


def single_changes(inventory):
    """Every field blanked and given other values, every row removed, every list emptied and unsurveyed."""
    for row, field in cells(inventory):
        if field.name in row.values:
            yield blanking(row, field)
        yield from (setting(row, field, value) for value in other_values(inventory, row, field))
    for name, rows in inventory.tables.items():
        if name != "station":
            yield from ({"unset": [name]}, {"remove": [name]}, {"remove": [name], "unset": [name]})
            yield from ({"remove": [row.id]} for row in rows if not tables()[name].single)


@cache
def damaged(name, seed):
    """The example after a dozen random changes, none of which makes it contradict itself."""
    inventory = example(name)
    changes = list(single_changes(inventory))
    for change in random.Random(seed).choices(changes, k=12):
        other = changed(inventory, change)
        if other and not context_with_doubts(other, load_rules().rules).doubts:
            inventory = other
    return inventory


def stations(name, count):
    """The example itself and damaged variants of it."""
    return [example(name), *(damaged(name, seed) for seed in range(count * (10 if EXHAUSTIVE else 1)))]
