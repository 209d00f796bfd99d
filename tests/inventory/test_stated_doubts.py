"""Doubts that the inventory states, or that its reader found in a cell."""

import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.errors import InputError, Source
from lpsaudit.core.reading.tree import DoubtfulScalar
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import dump_yaml
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.standards.rulebook import load_rules

STRUCK = DoubtfulScalar("416", Source("a.xlsx", line=7), "有删除线")


def sample(name="compliant", **changes):
    return amend(load_inventory(INVENTORIES / f"{name}.yaml"), **changes)


def undecided(inventory):
    result = build_result(Audit(inventory, load_rules()), ["unknown"])
    assert result["verdict"] == ("incomplete" if result["findings"] else "compliant")
    return {each["rule"]: each["message"] for each in result["findings"]}


@pytest.mark.parametrize("name", ["compliant", "x_band", "wind_profiler"])
def test_a_doubt_on_a_field_that_no_rule_reads_keeps_the_station_undecided(name):
    doubt = {"id": "d", "thing": "station", "field": "名称", "cause": "字迹不清"}
    [message] = undecided(sample(name, add={"doubts": [doubt]})).values()
    assert "字迹不清" in message


def test_a_doubtful_cell_is_undecided_and_stays_so_when_converted():
    inventory = sample(set={"earth-office.resistance": STRUCK})
    for each in (inventory, parse_inventory(dump_yaml(inventory), "a.yaml", None)):
        assert "有删除线" in undecided(each)["qxt2-6.9-resistance"]


def test_a_new_value_settles_a_doubtful_cell():
    inventory = sample(set={"earth-office.resistance": STRUCK})
    assert not undecided(amend(inventory, set={"earth-office.resistance": "3"}))


def test_a_doubt_on_a_field_that_the_thing_lacks_is_refused():
    with pytest.raises(InputError, match="resistance"):
        sample(add={"doubts": [{"id": "d", "thing": "earth-office", "field": "resistence", "cause": "?!"}]})
