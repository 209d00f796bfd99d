"""No field is accepted and then ignored: a rule, a fact or a document of its type of station reads it."""

from collections import defaultdict

import pytest
from tests.properties.variants import EXAMPLES, audit, example

from lpsaudit.auditing.outputs import audit_report
from lpsaudit.auditing.result import build_result
from lpsaudit.inventory.amend import amend
from lpsaudit.rules.language.properties import Stored
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.standards.siting.site import PROFILER_PACK, X_BAND_PACK

SITING_PACKS = {"x_band": X_BAND_PACK, "wind_profiler": PROFILER_PACK}
LABELS = {"id", "name", "note", "drawing"}
READ_ELSEWHERE = {}
"""Fields that only inputs unlike the examples bring into play, each with the test that shows it."""


class Watched(dict):
    """Notes each key that is asked for by name, whether or not it is there."""

    def __init__(self, values, asked):
        super().__init__(values)
        self.asked = asked

    def __getitem__(self, key):
        self.asked.add(key)
        return super().__getitem__(key)

    def get(self, key, default=None):
        self.asked.add(key)
        return super().get(key, default)


def named_by_rules(station_type):
    """Every field in a condition of the type's rules, or in a definition behind one."""
    wanted = SITING_PACKS.get(station_type)
    rules = [
        rule
        for rule in load_rules().rules
        if rule.pack.id == wanted or rule.pack.id not in SITING_PACKS.values()
    ]
    waiting = [
        node
        for rule in rules
        for node in (rule.pack.applies, rule.when, rule.subjects, rule.where, rule.require, rule.clause_from)
        if node is not None
    ]
    seen, named = set(), set()
    while waiting:
        if id(node := waiting.pop()) not in seen:
            seen.add(id(node))
            waiting += node.children
            properties = getattr(node, "properties", {})
            named |= {
                f"{table}.{each.name}" for table, each in properties.items() if isinstance(each, Stored)
            }
    return named


def read_in_an_audit(inventory):
    """What facts and the report ask for. A result copies every field, which is not counted as reading."""
    asked = defaultdict(set)
    result = build_result(audit(inventory))
    for name, table in result["tables"].items():
        for row in table["rows"]:
            row["texts"] = Watched(row["texts"], asked[name])
    inventory = amend(inventory)
    for name, rows in inventory.tables.items():
        for row in rows:
            row.values = Watched(row.values, asked[name])
    audit_report(audit(inventory), result)
    return {f"{table}.{field}" for table, fields in asked.items() for field in fields}


@pytest.mark.parametrize("station_type", ["cinrad", *SITING_PACKS])
def test_every_field_is_read(station_type):
    def serves(each):
        return not each.stations or station_type in each.stations

    unread = {
        f"{table.name}.{field.name}"
        for table in filter(serves, load_rules().schema.values())
        for field in filter(serves, table.fields.values())
        if field.name not in LABELS
    }
    unread -= named_by_rules(station_type) | READ_ELSEWHERE.keys()
    for inventory in map(example, EXAMPLES):
        if unread and inventory.station.values.get("type", "cinrad") == station_type:
            unread -= read_in_an_audit(inventory)
    assert not unread, f"nothing reads {' '.join(sorted(unread))}"
