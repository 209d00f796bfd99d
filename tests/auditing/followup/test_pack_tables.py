"""Stored results whose inventories have a table that an added pack declares."""

import json

import pytest

from lpsaudit.core.resources import INVENTORIES

PACK = """
format: 1
pack: {id: tanks, standard: DB00/T 1-2026, title: {zh: 储罐, en: Tanks}}
units: {kPa: base}
tables:
  tanks:
    label: {zh: 储罐, en: tanks}
    fields:
      pressure: {label: {zh: 压力, en: pressure}, kind: quantity, unit: kPa, range: [0, 900],
                 yearly: true, trend: true}
      holds:
        label: {zh: 介质, en: contents}
        kind: choice
        classifies: true
        choices: {oil: {zh: 油, en: oil}, water: {zh: 水, en: water}}
      wall: {label: {zh: 壁厚, en: wall}, kind: quantity, unit: mm, range: [0, 90]}
  lids:
    label: {zh: 罐盖, en: lids}
    fields:
      tank: {label: {zh: 储罐, en: tank}, kind: reference, targets: [tanks]}
rules:
  - {id: tanks-1, clause: "1", level: shall, title: {zh: 壁厚, en: Wall}, for: tanks, empty: not_applicable,
     require: wall >= 4 mm, fix: {zh: 更换, en: Replace it}}
  - {id: tanks-2, clause: "2", level: shall, title: {zh: 罐盖, en: Lid}, for: tanks, empty: not_applicable,
     require: "holds == water or count(lids(tank: this)) >= 1", fix: {zh: 加盖, en: Cover it}}
"""
BEFORE = "tanks: [{id: t1, holds: oil, wall: 3, pressure: 200}]\nlids: []"


@pytest.fixture
def compared(cli, tmp_path):
    (pack := tmp_path / "pack").mkdir()
    (pack / "pack.yaml").write_text(PACK, "utf-8")

    def stored(name, tables):
        (inventory := tmp_path / f"{name}.yaml").write_bytes(
            (INVENTORIES / "small.yaml").read_bytes() + f"\n{tables}\n".encode()
        )
        run = cli("audit", inventory, "--rules", pack, "--format", "json")
        assert run.status != 2, run.err
        (file := tmp_path / f"{name}.json").write_text(run.out, "utf-8")
        return file

    def compared(after, *, with_pack=True):
        files, options = (stored("old", BEFORE), stored("new", after)), ["--rules", pack] if with_pack else []
        return json.loads(cli("compare", *files, "--format", "json", *options).out)

    return compared


def fates(comparison):
    """By rule: `closed`, or why it is not verified."""
    closed = {each["rule"]: "closed" for each in comparison["closed"]}
    return closed | {each["rule"]: each["cause"]["code"] for each in comparison["unverified"]}


REPAIRED = "tanks: [{id: t1, holds: oil, wall: 5, pressure: 150}]\nlids: [{id: l1, tank: t1}]"
RECLASSIFIED = "tanks: [{id: t1, holds: water, wall: 3}]\nlids: []"


def test_a_repair_closes_its_breach_and_a_trend_is_listed(compared):
    comparison = compared(REPAIRED)
    assert fates(comparison) == {"tanks-1": "closed", "tanks-2": "closed"}
    assert [(each["id"], each["after"], each["change"]) for each in comparison["trends"]] == [
        ("t1", "150 kPa", -0.25)
    ]
    assert "undeclared" not in [each["code"] for each in comparison["cautions"]]


@pytest.mark.parametrize("with_pack", [True, False])
def test_a_deleted_row_is_no_repair(compared, with_pack):
    assert fates(compared("tanks: []\nlids: []", with_pack=with_pack)) == {
        "tanks-1": "removed",
        "tanks-2": "removed",
    }


@pytest.mark.parametrize(("with_pack", "cause"), [(True, "reclassified"), (False, "undeclared")])
def test_calling_a_row_something_else_is_no_repair(compared, with_pack, cause):
    assert fates(compared(RECLASSIFIED, with_pack=with_pack)) == {"tanks-2": cause}


def test_without_the_pack_only_a_field_that_was_checked_again_closes_a_breach(compared):
    comparison = compared(REPAIRED, with_pack=False)
    assert fates(comparison) == {"tanks-1": "closed", "tanks-2": "undeclared"}
    [caution] = [each for each in comparison["cautions"] if each["code"] == "undeclared"]
    assert "tanks.wall" in caution["message"]
