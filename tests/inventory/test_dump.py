import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from lpsaudit.core.i18n import language
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import dump_json, dump_yaml
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables

FORMATS = [(dump_yaml, "a.yaml", yaml.safe_load), (dump_json, "a.json", json.loads)]
BARE = parse_inventory(b"station: {id: s}\nsupply: {}\nwires: []", "a.yaml", None)
AWKWARD = [
    "NO",
    "null",
    "010",
    "6.10",
    "1:30",
    "a: b",
    "a, b",
    "a #b",
    "<<",
    "*a",
    "{{7*7}}",
    "=1+1",
    "𠮷\x85\0",
]


def contents(inventory):
    def plain(value):
        if isinstance(value, tuple):
            return tuple(map(plain, value))
        return value.id if isinstance(value, Row) else value

    return {
        name: [{field: plain(value) for field, value in row.values.items()} for row in rows]
        for name, rows in inventory.tables.items()
    }


@pytest.mark.parametrize("name", ["station", "bare", "x_band", "wind_profiler"])
@pytest.mark.parametrize(("dump", "file", "other_reader"), FORMATS)
def test_nothing_is_lost(conformance, name, dump, file, other_reader):
    inventory = load_inventory(conformance / f"{name}.yaml")
    data = dump(inventory)
    assert contents(parse_inventory(data, file, None)) == contents(inventory)
    assert other_reader(data)["station"]["id"] == inventory.station.id


@given(st.text().map(lambda text: f"杆{text}".strip()) | st.sampled_from(AWKWARD))
def test_any_text_stays_text(text):
    rows = {"rods": [{"id": text, "note": text}], "terminals": [{"id": "t", "near": [text]}]}
    inventory = amend(BARE, add=rows, set={"station.name": text})
    for dump, file, other_reader in FORMATS:
        data = dump(inventory)
        assert contents(parse_inventory(data, file, None)) == contents(inventory)
        assert other_reader(data)["rods"] == rows["rods"]


@pytest.mark.parametrize(
    ("row", "name", "chinese", "english"),
    [
        ("qingshan", "declared_grade", "一等", "grade 1"),
        ("qingshan", "terrain", "山顶", "mountain top"),
        ("c-phone", "buried", "是", "yes"),
        ("c-phone", "from", "站外", "offsite"),
        ("t-entry", "floor", "屋面", "roof"),
        ("t-entry", "near", "入口屏蔽罩", "入口屏蔽罩"),
        ("t-office", "near", "无", "none"),
        ("spd-radar", "modes", "L-PE、N-PE", "L-PE, N-PE"),
        ("spd-radar", "u_c", "275 V AC", "275 V AC"),
        ("b-ring", "section", "50×5 mm", "50×5 mm"),
    ],
)
def test_values_for_people(sample, row, name, chinese, english):
    row = sample.by_id[row]
    field = tables()[row.table].fields[name]
    assert format_field(field, row.values[name]) == chinese
    with language("en"):
        assert format_field(field, row.values[name]) == english
