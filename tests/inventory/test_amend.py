import runpy
from functools import partial
from types import SimpleNamespace

import pytest
import yaml
from tests.stations import CONFORMANCE

from lpsaudit.core.errors import InputError
from lpsaudit.core.values.kinds import Area
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.load import load_inventory, parse_inventory

CASES = [
    case
    for name in ("qxt2", "typed", "siting", "sphere")
    for case in yaml.safe_load((CONFORMANCE / f"{name}.yaml").read_bytes())
]


@pytest.fixture(scope="module")
def build():
    """The conformance runner's own way to change a file, which is independent of `amend`."""
    build = runpy.run_path(str(CONFORMANCE / "run"))["build"]
    # The same loader in C: the Python one would take most of this suite's time.
    build.__globals__["yaml"] = SimpleNamespace(safe_load=partial(yaml.load, Loader=yaml.CSafeLoader))
    return build


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_agrees_with_changing_the_file(case, build):
    base = load_inventory(CONFORMANCE / case.get("base", "station.yaml"))
    changes = {key: case[key] for key in ("set", "unset", "remove", "add") if key in case}
    data = yaml.dump(build(case), Dumper=yaml.CSafeDumper).encode()
    if "error" in case:
        with pytest.raises(InputError, match=case["error"]):
            amend(base, **changes)
        with pytest.raises(InputError, match=case["error"]):
            parse_inventory(data, "a.yaml", None)
    else:
        assert to_document(amend(base, **changes)) == to_document(parse_inventory(data, "a.yaml", None))


def test_the_original_is_untouched_and_shares_no_row(sample):
    before = to_document(sample)
    changed = amend(sample, set={"b-rda.section": "4 mm²"}, unset=["b-rpg.section"], remove=["shaft"])
    assert to_document(sample) == before
    bond = changed.by_id["b-rda"]
    assert bond.values["section"] == Area(4)
    assert bond.values["from"] is changed.by_id["rda"] is not sample.by_id["rda"]
    assert bond.source_of("material") == sample.by_id["b-rda"].source_of("material")
    assert changed.sha256 != sample.sha256


def test_removing_a_building_takes_all_that_hangs_on_it(sample):
    gone = sample.by_id.keys() - amend(sample, remove=["office"]).by_id.keys()
    assert gone == {
        *("office", "earth-office", "t-office", "office-pc", "b-flagpole", "b-office-pc"),
        *("c-lan", "spd-lan", "spd-lan-office", "gap-power", "gap-down", "gap-water"),
    }


def test_absent_tables_are_made_only_by_set_and_add(sample):
    changed = amend(sample, set={"siting.frequency": 2800}, add={"obstacles": [{"id": "hill"}]})
    assert changed.record("siting").values == {"frequency": 2800}
    assert [row.id for row in changed.rows("obstacles")] == ["hill"]
    assert "siting" not in amend(sample, unset=["siting.frequency"]).tables


def test_ids_with_dots_and_plus_signs(sample):
    added = amend(sample, add={"rods": [{"id": "1.5+杆"}, {"id": "1.6"}]})
    changed = amend(added, set={("1.5+杆", "x"): 1, "1.5+杆.y": 2, "1.6+rod-sw.x": 3})
    assert changed.by_id["1.5+杆"].values == {"id": "1.5+杆", "x": 1, "y": 2}
    assert changed.by_id["1.6"].values["x"] == changed.by_id["rod-sw"].values["x"] == 3


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"set": {"b-rdaa.section": "4"}}, "是否想写“b-rda”"),
        ({"unset": ["b-rda.secton"]}, "是否想写“section”"),
        ({"unset": ["bond"]}, "是否想写“bonds”"),
        ({"unset": ["b-rda.to"]}, "必填"),
        ({"unset": ["cables"]}, "c-lan"),
        ({"remove": ["nothing"]}, "nothing"),
        ({"remove": ["station"]}, "缺少台站"),
        ({"add": {"supply": [{}]}}, "不是可以添加行的列表"),
        ({"add": {"bonds": [{"like": "rda", "id": "b"}]}}, "样板"),
        ({"set": {"f-main.from": "p-radar"}}, "环路"),
    ],
)
def test_a_wrong_change_is_refused(sample, changes, words):
    with pytest.raises(InputError, match=words):
        amend(sample, **changes)
