"""A rule pack that was stored before a field or a definition was added keeps its own names."""

import json
from pathlib import Path

import pytest
import yaml
from tests.stations import result

from lpsaudit.core.resources import SCHEMAS
from lpsaudit.standards.rulebook import load_rules

FIRST = json.loads((SCHEMAS / "format-1-names.json").read_bytes())
LABEL = {"zh": "自定", "en": "own"}


def write_pack(folder, rows, require, id="own", **sections):
    rule = {"id": "own-1", "clause": "1", "level": "shall", "title": LABEL, "fix": LABEL}
    rule |= {"for": rows, "empty": "unknown", "require": require}
    pack = {"format": 1, "pack": {"id": id, "standard": "Own", "title": LABEL}, "rules": [rule], **sections}
    (folder / "pack.yaml").write_text(yaml.safe_dump(pack, allow_unicode=True), "utf-8")
    return folder


def statuses(document, rule="own-1"):
    return {each["status"] for each in document["findings"] if each["rule"] == rule}


def newer_names():
    vocabulary = load_rules().vocabulary
    names = {
        name
        for table, own in vocabulary.properties.items()
        for name in own
        if name not in FIRST.get(table, ())
    }
    return sorted(map(str, names | (vocabulary.tables.keys() - FIRST.keys())))


def test_the_first_names_are_among_the_promised_ones():
    promised = yaml.safe_load(Path(__file__).with_name("public.yaml").read_bytes())["rule_language"]
    assert all(set(names) <= set(promised[table]) for table, names in FIRST.items())


@pytest.mark.parametrize("table", ["power_spds", "buildings", "bonds", "station"])
@pytest.mark.parametrize("as_parameters", [False, True])
def test_a_pack_may_use_every_name_that_came_after_it(tmp_path, table, as_parameters):
    names = [name for name in newer_names() if name not in FIRST[table] + FIRST["station"]]
    own = {"value": "7 kA", "label": LABEL}
    sections = (
        {"parameters": dict.fromkeys(names, own)}
        if as_parameters
        else {"define": [{"name": name, "of": table, **own} for name in names]}
    )
    document = result(write_pack(tmp_path, table, [f"{name} == 7 kA" for name in names], **sections))
    assert names
    assert statuses(document) == {"pass"}
    assert document["verdict"] == "compliant"


def test_built_in_rules_keep_their_own_meaning_of_a_name(tmp_path):
    define = [{"name": "grade", "value": "3", "label": LABEL, "report": True}]
    document = result(
        write_pack(tmp_path, "station", "grade == 3", define=define), set={"spd-main.i_imp": "20 kA"}
    )
    assert (statuses(document), statuses(document, "qxt2-11.4-main-ratings")) == ({"pass"}, {"fail"})
    assert (document["grade"], document["values"]["own.grade"]["value"]) == (1, 3)


def test_a_field_of_the_first_release_still_comes_before_a_parameter(tmp_path):
    parameters = {"resistance": {"value": "4 Ω", "label": LABEL}}
    folder = write_pack(tmp_path, "electrodes", "resistance <= station.resistance", parameters=parameters)
    assert statuses(result(folder)) == {"pass", "fail"}


def test_a_pack_may_have_the_id_of_a_later_built_in_one(tmp_path):
    assert statuses(result(write_pack(tmp_path, "station", "high_mountain", id="yearly_tests"))) == {"pass"}


def test_the_end_of_a_bond_still_has_its_floors(tmp_path):
    folder = write_pack(tmp_path, "bonds(from: parts(kind: shaft_trunking))", "3 in from.floors")
    assert statuses(result(folder)) == {"pass"}
