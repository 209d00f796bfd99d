import json

import pytest

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.carry import carried_over
from lpsaudit.inventory.dump import dump_json, to_document
from lpsaudit.inventory.editing import rewritten
from lpsaudit.inventory.load import parse_inventory

OWN = """\
# 青山站
station:
  id: s   # ours
rods:
  - &rod {id: r1, top: &h 5}  # north
  - {<<: *rod, id: r2}
  # the old one
  - id: r3
    top: *h  # guessed
"""


def edited(data, file="a.yaml", **changes):
    before = parse_inventory(data, file, None)
    return rewritten(data, before, amend(before, **changes))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gb18030", "utf-16"])
def test_only_the_value_changes_whatever_the_encoding(encoding):
    text = OWN.replace("\n", "\r\n")
    expected = text.replace("id: s ", "id: t ")
    assert edited(text.encode(encoding), set={"station.id": "t"}) == expected.encode(encoding)


def test_what_uses_a_changed_anchor_keeps_its_value():
    text = edited(OWN.encode(), set={"r1.top": "7"}).decode()
    tops = [row.values["top"] for row in parse_inventory(text.encode(), "a.yaml", None).rows("rods")]
    assert tops == [7, 5, 5]
    assert "&rod {id: r1, top: &h 7" in text
    assert "<<: *rod" in text


@pytest.mark.parametrize("gone", [["r1"], ["r3"], ["r1", "r2", "r3"], ["rods"]])
@pytest.mark.parametrize("added", [[], [{"id": "r4"}]])
def test_rows_come_and_go_and_comments_stay(gone, added):
    data = edited(OWN.encode(), remove=gone, add={"rods": added, "wires": []})
    kept = [id for id in ("r1", "r2", "r3") if id not in gone and gone != ["rods"]]
    read = parse_inventory(data, "a.yaml", None)
    assert [row.id for row in read.rows("rods")] == kept + [row["id"] for row in added]
    assert read.tables["wires"] == ()
    assert all(f"# {word}" in data.decode() for word in ("青山站", "ours", "north", "the old one", "guessed"))


@pytest.mark.parametrize("gone", [["a"], ["b"], ["a", "b"]])
def test_json_stays_json(gone):
    document = {"station": {"id": "s", "name": "😀"}, "rods": [{"id": "a"}, {"id": "b"}]}
    data = json.dumps(document, indent="\t").encode()
    changed = json.loads(edited(data, "a.json", remove=gone, add={"rods": [{"id": "c"}], "wires": []}))
    rods = [{"id": id} for id in "abc" if id not in gone]
    assert changed == {"station": document["station"], "rods": rods, "wires": []}


@pytest.mark.parametrize("sample", sorted(INVENTORIES.glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.parametrize("file", ["a.yaml", "a.json"])
def test_every_sample_is_carried_over_in_its_own_text(sample, file):
    data = sample.read_bytes()
    if file == "a.json":
        data = dump_json(parse_inventory(data, "a.yaml", None))
    before = parse_inventory(data, file, None)
    new = rewritten(data, before, carried_over(before))
    assert to_document(parse_inventory(new, file, None)) == to_document(carried_over(before))
    assert new.count(b"# ") == data.count(b"# ")
