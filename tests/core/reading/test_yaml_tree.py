import json
import pickle

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from tests.stations import CONFORMANCE

from lpsaudit.core.errors import InputError, Source
from lpsaudit.core.i18n import language
from lpsaudit.core.reading.limits import MAX_DEPTH, MAX_VALUE_LENGTH
from lpsaudit.core.reading.yaml_tree import parse_yaml

SAMPLE = CONFORMANCE / "station.yaml"
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))
TOWER = "a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))


def test_scalars_stay_as_typed():
    tree = parse_yaml("[NO, 6.10, 010, 1e3, 2026-03-18, ~, null, 'null', 12:30]", "a.yaml")
    assert tree == ["NO", "6.10", "010", "1e3", "2026-03-18", "", "", "null", "12:30"]


def test_keys_and_values_know_their_lines_also_after_pickling():
    tree = pickle.loads(pickle.dumps(parse_yaml("# title\na:\n  - x\n  - {b: 1,\n     c: 2}\n", "a.yaml")))
    assert next(iter(tree)).source == Source("a.yaml", 2)
    row = tree["a"][1]
    assert [node.source.line for node in (tree["a"], row, row["b"], row["c"])] == [3, 4, 4, 5]


def test_own_keys_win_a_merge_and_then_the_earlier_base():
    tree = parse_yaml("- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {x: 3, <<: [*a, *b]}", "a.yaml")
    assert tree[2] == {"x": "3", "y": "1", "z": "2"}
    assert tree[2]["z"].source.line == 2


def test_merges_agree_with_pyyaml():
    text = SAMPLE.read_text(encoding="utf-8")
    expected = [{key: str(value) for key, value in bond.items()} for bond in yaml.safe_load(text)["bonds"]]
    assert parse_yaml(text, "a.yaml")["bonds"] == expected


@pytest.mark.parametrize("text", ["---\na: 1\n---\n", "---\n---\na: 1\n...\n"])
def test_a_stray_document_mark_does_no_harm(text):
    assert parse_yaml(text, "a.yaml") == {"a": "1"}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\nb: 2\na: 3", 3, "twice; the first is on line 1"),
        ("a: 1\nb: !!python/object/apply:print [x]", 2, "!!python/object"),
        ("a: !%ed%a0%80 b", None, "tag"),
        ("%TAG !e! tag:e\n---\na: 1", 1, "%TAG"),
        ("a: 1\n---\nb: 2", 3, "one document"),
        ("a: &a [*a]", 1, "needs a complete"),
        ("a: {<<: 3}", 1, "alias of a mapping"),
        ("a: {{7*7}}", 1, "key must be text"),
        ("a:\n\tb: 1", 2, "not tabs"),
        ("a:\n  b: 1\n  c：2\n  d: 3", 4, "half-width"),
        ("a: [1,\n  2\nb: 3", 3, "begins on line 1"),
        ("a: 1\nb: >5\nc: 1", 2, "quotes"),
        ("a: 1\nb: >1m", 2, "quotes"),
        ("a: 1\nb: \x1b[2J", 2, "U\\+001B"),
        pytest.param("[" * 100_000, 1, "nesting is over", id="deep"),
        pytest.param(TOWER, 32, "nesting", id="deep through aliases"),
        pytest.param(LAUGHS, 7, "aliases expanded", id="billion laughs"),
        pytest.param(f"- &a {'x' * 9000}\n- [{'*a, ' * 3000}]", 2, "aliases expanded", id="long alias"),
        pytest.param("a: " + "x" * (MAX_VALUE_LENGTH + 1), 1, "characters", id="long value"),
    ],
)
def test_refusals_name_the_line(text, line, cause):
    with language("en"), pytest.raises(InputError, match=cause) as refusal:
        parse_yaml(text, "a.yaml")
    assert refusal.value.problems[0].source == Source("a.yaml", line)


def test_input_at_the_limits_is_read():
    assert parse_yaml("[" * MAX_DEPTH + "]" * MAX_DEPTH, "a.yaml")
    assert len(parse_yaml("x" * MAX_VALUE_LENGTH, "a.yaml")) == MAX_VALUE_LENGTH


JSON_VALUES = st.recursive(
    st.text() | st.sampled_from(["𠮷", "\\ud842\\udfb7", "\x85 \u2028 \x7f\ufffe", "a\tb"]),
    lambda inner: st.lists(inner) | st.dictionaries(st.text("ab雷 :"), inner),
    max_leaves=8,
)


@given(JSON_VALUES, st.booleans(), st.sampled_from([None, 2, "\t"]))
def test_json_reads_as_the_json_module_wrote_it(value, escaped, indent):
    text = json.dumps([value], ensure_ascii=escaped, indent=indent, separators=(",", ":"))
    assert parse_yaml(f"\t{text}", "a.json") == [value]


@given(st.lists(st.sampled_from([*"[]{}:,-?&*!|>'\"#%\n\t a\x85", "<<", "---", ": ", "&a ", "*a"])))
def test_any_text_gives_a_tree_or_a_refusal_with_its_place(pieces):
    try:
        source = parse_yaml("".join(pieces), "a.yaml").source
    except InputError as error:
        source = error.problems[0].source
    assert source.file == "a.yaml"
