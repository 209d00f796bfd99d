"""No field is accepted and then ignored: a rule, a fact or a document of its type of station reads it."""

from collections import defaultdict

import pytest
from tests.properties.variants import EXAMPLES, audit, example

from lpsaudit.auditing.outputs import audit_report
from lpsaudit.auditing.result import build_result
from lpsaudit.inventory.amend import amend
from lpsaudit.rules.language.properties import Stored
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.standards.siting.ranking import rank_sites, ranking_result
from lpsaudit.standards.siting.report.comparison import comparison_files
from lpsaudit.standards.siting.site import PROFILER_PACK, X_BAND_PACK, Site
from lpsaudit.standards.siting.survey import site_survey

SITING_PACKS = {"x_band": X_BAND_PACK, "wind_profiler": PROFILER_PACK}
LABELS = {"id", "name", "note", "drawing"}
READ_ELSEWHERE = {
    **dict.fromkeys(
        [
            "terminals.x",
            "terminals.y",
            *(f"drawn_conductors.{name}" for name in ("kind", "building", "start", "end")),
        ],
        "by cad export, which draws them",
    ),
    "siting.open_sea": "only with tiles; see test_siting_horizon.py",
    **dict.fromkeys(
        ["doubts.thing", "doubts.field", "doubts.advice"], "by Inventory.doubts, before an audit"
    ),
    **dict.fromkeys(
        [f"acceptances.{name}" for name in ("rule", "thing", "reason", "until")],
        "by auditing.acceptance, for the result",
    ),
}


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


def with_rare_entries(inventory):
    """The example, with what it leaves out because few stations have it."""
    report = [name for name, field in inventory.schema["report"].fields.items() if field.kind == "text"]
    rows = {}
    if "wires" in inventory.tables:
        rows["wires"] = [{"id": "w-1", "purpose": "perimeter", "start": [0, 9, 9], "end": [9, 9, 9]}]
    filled = {f"report.{name}": "x" for name in report} | {"report.next_inspection": "2030-01-01"}
    return amend(inventory, add=rows, set=filled)


def read_in_an_audit(inventory):
    """What facts and the report ask for. A result copies every field, which is not counted as reading."""
    asked = defaultdict(set)
    audited = audit(inventory)
    result = build_result(audited)
    is_x_band = Site(audited.rules, audited.context).uses_pack(X_BAND_PACK)
    ranking = ranking_result(rank_sites([audited])) if is_x_band else None
    for name, table in result["tables"].items():
        for row in table["rows"]:
            row["texts"] = Watched(row["texts"], asked[name])
    for name, rows in inventory.tables.items():
        for row in rows:
            row.values = Watched(row.values, asked[name])
    audited = audit(inventory)
    audit_report(audited, result)
    if ranking:
        comparison_files(ranking, [(result, site_survey(Site(audited.rules, audited.context)))])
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
            unread -= read_in_an_audit(with_rare_entries(inventory))
    assert not unread, f"nothing reads {' '.join(sorted(unread))}"
