"""A thicker conductor or a lower resistance never adds a breach."""

from dataclasses import astuple
from fractions import Fraction

import pytest
from tests.properties.variants import cells, path, sample, stations, statuses

from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.formatting import serialize
from lpsaudit.rules.model import Status


def improvements(inventory, factor):
    for row, field in cells(inventory):
        value = row.values.get(field.name)
        if field.kind == "section" and value and all(isinstance(side, Fraction) for side in astuple(value)):
            yield path(row, field), serialize(field, type(value)(*(side * factor for side in astuple(value))))
        elif field.name == "resistance" and isinstance(value, Fraction):
            yield path(row, field), serialize(field, value / factor)


def breaches(inventory):
    return {key for key, status in statuses(inventory).items() if status in (Status.FAIL, Status.WARN)}


@pytest.mark.parametrize("name", ["compliant", "faulty", "small"])
def test_improving_adds_no_breach(name):
    for inventory in stations(name, 1):
        before = breaches(inventory)
        for factor in (Fraction(5, 4), Fraction(2)):
            better = list(improvements(inventory, factor))
            assert better
            for chosen in (better, *(better[start::7] for start in sample(range(7), 1))):
                assert breaches(amend(inventory, set=dict(chosen))) <= before
