import hashlib
from fractions import Fraction

import pytest

from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.core.reading.limits import MAX_PROBLEMS, MAX_ROWS
from lpsaudit.core.values.kinds import ROOF, Flat, Round
from lpsaudit.inventory.load import parse_inventory

STATION = "station: {id: s}\n"


def parse(text, file="a.yaml"):
    return parse_inventory(text.encode(), file, None)


def faults(text, file="a.yaml"):
    with language("en"), pytest.raises(InputError) as refusal:
        parse(text, file)
    return [str(problem) for problem in refusal.value.problems]


def test_the_sample(sample, conformance):
    bond = sample.by_id["b-rod-se"]
    assert bond.values == {
        "id": "b-rod-se",
        "from": sample.by_id["rod-se"],
        "to": sample.by_id["t-rod-se"],
        "material": "galvanised_steel",
        "section": Round(12),
        "resistance": Fraction(1, 100),
    }
    assert bond.values["to"].values["floor"] == ROOF
    assert bond.values["to"].values["section"] == Flat(40, 4)
    assert sample.by_id["c-fibre"].values["from"] is None
    assert sample.tables["wires"] == ()
    assert "obstacles" not in sample.tables
    assert sample.record("supply").id == "supply"
    assert sample.sha256 == hashlib.sha256((conformance / "station.yaml").read_bytes()).hexdigest()


def test_a_merged_value_points_to_where_it_was_written(sample, conformance):
    lines = (conformance / "station.yaml").read_text(encoding="utf-8").splitlines()
    bond = sample.by_id["b-rod-se"]
    assert "Φ12" in lines[bond.source_of("section").line - 1]
    assert "&steel" in lines[bond.source_of("material").line - 1]
    assert bond.source_of("count") == bond.source


def test_absent_is_not_none():
    inventory = parse(STATION + "rods:\nwires: []\nfixtures: 无\nsupply:\nradome: {x: /}")
    assert list(inventory.tables) == ["station", "radome", "wires", "fixtures"]
    assert inventory.by_id["radome"].values == {}


def test_an_id_may_look_like_anything_else():
    inventory = parse(
        STATION + "buildings: [{id: NO}, {id: 010}, {id: s}]\n"
        "rods: [{id: a, building: NO}, {id: b, building: 010}, {id: c, building: 无}]\n"
        "terminals: [{id: t, near: 无}, {id: u, near: a、b}]"
    )
    a, b, c = inventory.rows("rods")
    assert (a.values["building"].id, b.values["building"].id) == ("NO", "010")
    assert "building" not in c.values
    assert [row.values["near"] for row in inventory.rows("terminals")] == [(), (a, b)]
    assert inventory.by_id["s"].table == "buildings"


def test_every_fault_comes_in_one_run_and_in_order():
    found = faults(
        STATION
        + """\
bond: []
electrodes:
  - {id: e1, resistence: 4}
  - {id: e2, resistance: 4 m}
  - {id: e2}
  - {id: e3, resistance: 4,4 Ω}
  - {id: e4, kind: ring, kind: ring}
  - {name: 接地网, 接地电阻: 4}
panels: [{id: p1, name: 总配电柜}, {id: p2}, {id: supply}]
feeders:
  - {id: f1, from: p1, to: p2}
  - {id: f2, from: p2, to: p1}
  - {id: f3, from: e1, to: p2}
bonds:
  - {id: b1, from: e1, to: 总配电柜}
  - {id: b2, from: e1, to: e1}
  - {id: b3, from: e1}
  - b4
rods: [{id: r, base: 30, top: 15}]
wires: [{id: w, start: [0, 0, 9], end: [0, 0, 9]}]
supply: []
"""
    )
    expected = [
        (2, "Did you mean “bonds”"),
        (4, "electrodes “e1”: there is no field “resistence”. Did you mean “resistance”"),
        (5, "electrodes “e2”, resistance (earth resistance) is “4 m”"),
        (6, "“e2” is already used at a.yaml:5"),
        (7, "a comma ends the value"),
        (8, "“kind” is given twice"),
        (9, "Did you mean “resistance”"),
        (9, "a row of electrodes, id is missing"),
        (10, "“supply” has a meaning of its own"),
        (13, "form a loop"),
        (14, "“e1”, which is in electrodes"),
        (16, "Did you mean “p1”"),
        (17, "at both ends"),
        (18, "bonds “b3”, to (second end) is missing"),
        (19, "“b4” in bonds is not a row"),
        (20, "top at 15 m, not above its base at 30 m"),
        (21, "same start and end"),
        (22, "supply is one record"),
    ]
    for fault, (line, words) in zip(found, expected, strict=True):
        assert fault.startswith(f"a.yaml:{line}: ")
        assert words in fault


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("- a", "not an inventory"),
        ("name: other tool\nversion: 3", "not an inventory"),
        ("rods: []", "station section is missing"),
        ("format: 2\nstation: {id: s, new: 1}", "Upgrade"),
        ("format: one\n" + STATION, "not a format number"),
        (STATION + "rods: {id: a}", "is a list"),
        (STATION + "rods: [{id: [a]}]", "takes one value"),
        (STATION + "rods: [{id: N/A}]", "cannot be an id"),
        (STATION + "rods:\n- &a {id: a}\n- {<<: *a}", "a.yaml:4: The id “a” is already used at a.yaml:3"),
        pytest.param(STATION + f"rods: [{'a, ' * (MAX_ROWS + 1)}]", "rows", id="too many rows"),
    ],
)
def test_one_cause_gives_one_fault(text, cause):
    (fault,) = faults(text)
    assert cause in fault


def test_another_suffix_is_refused():
    assert ".yaml" in faults(STATION, "a.docx")[0]


def test_a_flood_of_faults_stops():
    found = faults(STATION + f"rods: [{'a, ' * 5000}]")
    assert len(found) == MAX_PROBLEMS + 1
    assert "stopped" in found[-1]


def test_typed_text_is_quoted_short_and_printable():
    (fault,) = faults(STATION + f'rods: [{{id: a, top: "\\e[2J{{x}}\\n{"9" * 500}"}}]')
    assert fault.isprintable()
    assert len(fault) < 250


def test_an_id_typed_in_full_width_letters_is_recognised_in_the_refusal():
    text = "station: {id: s}\nbuildings: [{id: house}]\nrooms: [{id: r, building: ＨＯＵＳＥ}]"
    with pytest.raises(InputError, match="“house”"):
        parse_inventory(text.encode(), "a.yaml", None)
