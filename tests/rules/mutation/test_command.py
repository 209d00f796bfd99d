"""`rules test --mutate` on a small pack of its own."""

import re

import pytest

PACK = """\
format: 1
pack: {id: own, standard: Own, title: {zh: 自定, en: Own}, examples_from: compliant.yaml}
parameters:
  most: {value: 12 m, label: {zh: 限值, en: limit}}
define:
  - name: is_short
    of: feeders
    value: length <= most
rules:
  - id: own-length
    clause: "1"
    level: should
    title: {zh: 长度, en: Length}
    for: "feeders(to: equipment)"
    empty: not_applicable
    require: is_short
    fix: {zh: 缩短, en: Shorten it}
    examples:
"""
AT_LIMIT = "{set: {f-rda.length: 12 m}, expect: pass}"
BEYOND = "{set: {f-rda.length: 12.1 m}, expect: warn}"
EMPTY = "{remove: [feeders], expect: not_applicable}"
STRICTNESS = "value: length <= most → length < most"


@pytest.fixture
def prove(cli, tmp_path):
    def run(*examples, equivalent=(), lang="en"):
        text = PACK + "".join(f"      - {example}\n" for example in examples)
        (tmp_path / "pack.yaml").write_text(text, encoding="utf-8")
        listed = ", ".join(f'{{in: {name}, change: "{change}", reason: why}}' for name, change in equivalent)
        (tmp_path / "same.yaml").write_text(f"format: 1\nequivalent_mutants: [{listed}]\n", encoding="utf-8")
        return cli("rules", "test", tmp_path, "--mutate", "--lang", lang)

    return run


def survivors(run):
    return re.findall(r"pack\.yaml:(\d+): (\S+): no example notices “(.*)”", run.out)


def test_examples_on_both_sides_notice_everything(prove):
    run = prove(AT_LIMIT, BEYOND, EMPTY)
    # Two steps, a strictness, two negations, a dropped requirement, a criterion, a level and two `empty`.
    assert "10 changes: 10 noticed, 0 listed as equivalent, 0 unnoticed" in run.out
    assert run.status == 0


def test_survivors_are_named_with_their_lines(prove):
    run = prove("{expect: pass}", BEYOND)
    assert survivors(run) == [
        ("4", "most", "value: 12 m → 11 m"),
        ("8", "is_short", STRICTNESS),
        ("15", "own-length", "empty: not_applicable → breach"),
        ("15", "own-length", "empty: not_applicable → unknown"),
    ]
    assert run.status == 1


def test_it_speaks_chinese(prove):
    assert f"is_short：没有示例察觉改动“{STRICTNESS}”" in prove(BEYOND, lang="zh").out


def test_a_listed_mutant_is_excused(prove):
    near = "{set: {f-rda.length: 11.9 m}, expect: pass}"
    run = prove(near, BEYOND, EMPTY, equivalent=[("is_short", STRICTNESS)])
    assert (run.status, survivors(run)) == (0, [])
    assert "9 noticed, 1 listed as equivalent" in run.out


@pytest.mark.parametrize(
    "entry", [("is_short", STRICTNESS), ("is_short", "value: 1 → 2"), ("gone", STRICTNESS)]
)
def test_a_stale_entry_is_an_error(prove, entry):
    run = prove(AT_LIMIT, BEYOND, EMPTY, equivalent=[entry])
    assert f"same.yaml:2: {entry[0]} has no change" in run.out
    assert run.status == 1


@pytest.mark.parametrize(
    ("example", "message"),
    [
        ("{expect: warn}", "expects warn but gives pass"),
        ("{expect: pass, findings: {f-rda: none}}", "(f-rda): the example expects none but gives pass"),
        ("{expect: pass, findings: {f-main: pass}}", "(f-main): the example expects pass but gives none"),
        ("{expect: pass, holds: most == 13 m}", "“most == 13 m” is false or unknown"),
        ("{expect: pass, unset: [station.altitude], holds: altitude > most}", "is false or unknown"),
        ("{overrides: {most: 9.9 m}, expect: pass}", "expects pass but gives warn"),
    ],
)
def test_a_wrong_example_stops_the_proof(prove, example, message):
    run = prove(example)
    assert message in run.out
    assert "changes" not in run.out
    assert run.status == 1


@pytest.mark.parametrize(
    ("example", "message"),
    [
        ("{expect: pass, findings: {f-mian: none}}", "f-main"),
        ("{expect: pass, holds: mots == 12 m}", "most"),
        ("{overrides: {mots: 9 m}, expect: pass}", "most"),
    ],
)
def test_a_mistyped_example_is_refused_at_its_line(prove, example, message):
    run = prove(example)
    assert "pack.yaml:19" in run.err
    assert message in run.err
    assert run.status == 2
