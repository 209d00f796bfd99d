"""A pass worded from its twin must be just what it would be if worded on its own."""

import pytest
from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding
from lpsaudit.auditing.twins import Twins
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.forms import converted
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.rules.evaluate import evaluate_rule
from lpsaudit.rules.examples import Examples
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.standards.rulebook import load_rules, load_rules_with_examples


def assert_alike(outcomes, context):
    twins = Twins(context)
    assert [twins.finding(each) for each in outcomes] == [finding(each, context) for each in outcomes]


@pytest.mark.parametrize("path", sorted(INVENTORIES.glob("*.yaml")), ids=lambda path: path.stem)
def test_on_the_examples(path):
    audit = Audit(load_inventory(path), load_rules())
    assert_alike(audit.outcomes, audit.context)


def test_in_a_workbook_where_the_station_shares_an_id_with_a_row():
    book = converted(station(set={"station.id": "rod-sw"}), "station.xlsx")
    audit = Audit(parse_inventory(book, "station.xlsx", None), load_rules())
    assert_alike(audit.outcomes, audit.context)


def test_on_every_example_of_every_rule():
    examples = Examples()
    for rule in load_rules_with_examples().rules:
        for example in examples.of(rule):
            context = EvaluationContext(example.inventory)
            assert_alike(evaluate_rule(rule, context), context)
