"""The same station, written another way, has the same findings."""

import json
import random
from fractions import Fraction

import pytest
from tests.properties.variants import EXAMPLES, audit, cells, path, stations, statuses

from lpsaudit.core.values.decimals import units_like
from lpsaudit.core.values.kinds import Area, Flat, Round
from lpsaudit.core.values.serializing import serialize_number
from lpsaudit.core.values.units import unit
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import DerivedRow


def reread(document):
    return parse_inventory(json.dumps(document).encode(), "variant.json", None)


def findings(inventory, renamed=None):
    """A derived row, such as a pair of buildings, is known by the set of its members."""

    def things(row):
        rows = row.members if isinstance(row, DerivedRow) else [row] if row else []
        return sorted((renamed or {}).get(each.id, each.id) for each in rows)

    return sorted((each.rule.id, things(each.row), each.status) for each in audit(inventory).outcomes)


def lists_of(document):
    return {name: rows for name, rows in document.items() if isinstance(rows, list)}


def in_another_unit(field, value, chance):
    def figure(number, own, other):
        return serialize_number(number * own.factor_to(other), other)

    match value:
        case Fraction() if field.kind == "quantity" and field.symbol:
            others = [other for other in units_like(field.unit) if other.symbol != "°"]  # few come out even
            return figure(value, field.unit, chance.choice(others))
        case Area(Fraction() as area):
            return figure(area, unit("mm²"), unit("cm²"))
        case Round(Fraction() as diameter):
            return f"Φ{figure(diameter, unit('mm'), unit('cm'))}"
        case Flat(Fraction() as width, Fraction() as thickness):
            return "×".join(figure(side, unit("mm"), unit("cm")) for side in (thickness, width))
    return None


@pytest.mark.parametrize("name", EXAMPLES)
def test_other_units(name):
    for seed, inventory in enumerate(stations(name, 1)):
        chance = random.Random(seed)
        typed = {
            path(row, field): text
            for row, field in cells(inventory)
            if (text := in_another_unit(field, row.values.get(field.name), chance))
        }
        assert typed
        assert statuses(amend(inventory, set=typed)) == statuses(inventory)


@pytest.mark.parametrize("name", EXAMPLES)
def test_renamed_ids(name):
    for seed, inventory in enumerate(stations(name, 1)):
        document = to_document(inventory)
        old = [row["id"] for rows in lists_of(document).values() for row in rows]
        new = dict(
            zip(random.Random(seed).sample(old, len(old)), (f"n{n}" for n in range(len(old))), strict=True)
        )
        for table in inventory.tables:
            naming = ["id", *(field.name for field in tables()[table].references)]
            for row in [document[table]] if tables()[table].single else document[table]:
                for key in row.keys() & naming:
                    named = row[key]
                    row[key] = (
                        [new.get(id, id) for id in named]
                        if isinstance(named, list)
                        else new.get(named, named)
                    )
        assert findings(reread(document)) == findings(inventory, new)


@pytest.mark.parametrize("name", EXAMPLES)
def test_reordered_rows(name):
    for seed, inventory in enumerate(stations(name, 1)):
        document = to_document(inventory)
        for rows in lists_of(document).values():
            random.Random(seed).shuffle(rows)
        assert statuses(reread(document)) == statuses(inventory)


@pytest.mark.parametrize("name", ["compliant", "faulty", "small"])
def test_reversed_bonds_and_cables(name):
    for inventory in stations(name, 1):
        document = to_document(inventory)
        for link in (*document.get("bonds", ()), *document.get("cables", ())):
            link["from"], link["to"] = link["to"], link["from"]
        assert statuses(reread(document)) == statuses(inventory)
