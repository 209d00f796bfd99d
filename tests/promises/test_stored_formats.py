"""Release 1.0.0 wrote the samples in format-1. They are never edited: every release must open them."""

import json
from pathlib import Path

import pytest
import yaml

import lpsaudit
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.load import load_inventory
from lpsaudit.lightning.stored import read_stored
from lpsaudit.resources import INVENTORIES

FROZEN = Path(__file__).with_name("format-1")
STORED = json.loads((FROZEN / "result.json").read_bytes())


def keys(data, path=""):
    """Every key of a result, by its path, but for those that are ids."""
    if isinstance(data, list):
        return {key for item in data for key in keys(item, path)}
    if not isinstance(data, dict) or path in (".inventory", ".rule_digests", ".findings.read"):
        return {path}
    by_id = path in (".things", ".protection", ".values", ".assumptions")
    return {key for name, value in data.items() for key in keys(value, f"{path}.{'*' if by_id else name}")}


@pytest.mark.parametrize("name", ["inventory.yaml", "inventory.json", "workbook.xlsx", "workbook-en.xlsx"])
def test_an_inventory_opens_whole(name):
    assert to_document(load_inventory(FROZEN / name)) == STORED["inventory"]


@pytest.mark.parametrize("name", ["x-band.yaml", "wind-profiler.yaml"])
def test_a_site_opens_whole(name):
    written = yaml.safe_load((FROZEN / name).read_bytes())
    assert to_document(load_inventory(FROZEN / name)).keys() == written.keys()
    assert lpsaudit.audit(FROZEN / name).verdict == "compliant"


def test_a_result_keeps_every_key():
    assert not keys(STORED) - keys(lpsaudit.audit(FROZEN / "inventory.yaml").to_dict())


def test_a_stored_result_can_be_compared_with_a_new_audit(cli):
    run = cli("compare", FROZEN / "result.json", FROZEN / "workbook.xlsx", "--format", "json")
    still_open = [each["id"] for each in json.loads(run.out)["open"]]
    # The sample's bar is joined by 10 mm², and its earth has 4.5 Ω in ordinary soil.
    assert (run.status, still_open) == (1, ["qxt2-6.8-bar-link:b-bar", "qxt2-6.9-resistance:earth"])


def test_a_rule_pack_loads_and_its_examples_hold(cli):
    assert cli("rules", "test", FROZEN / "pack").status == 0
    assert (
        "storm_tolerance"
        in lpsaudit.audit(FROZEN / "inventory.yaml", rules=FROZEN / "pack").to_dict()["overrides"]
    )


def test_a_lightning_result_opens():
    stored = read_stored(FROZEN / "lightning.json")
    assert (stored.radius_km, stored.years) == (9, tuple(range(2004, 2024)))


def test_a_cad_map_opens(cli):
    assert (
        cli("cad", "inspect", INVENTORIES / "cad" / "plan.dxf", "--map", FROZEN / "cad-map.yaml").status == 0
    )
