"""A province's own pack: added rules, overridden parameters, and every way to get one wrong."""

import textwrap

import pytest
from tests.stations import finding, result

from lpsaudit import InputError
from lpsaudit.core.i18n import language
from lpsaudit.standards.rulebook import load_rules

HEADER = """\
format: 1
pack: {id: province, standard: DB00/T 1-2026, title: {zh: 省标, en: Provincial standard}}
"""
RULE = """\
rules:
  - id: province-earth
    clause: 6.10
    level: shall
    title: {zh: 接地电阻, en: Earth resistance}
    for: electrodes
    empty: breach
    require: resistance <= 4 Ω
    fix: {zh: "{name}：{required}", en: "{name}: {required}"}
"""


@pytest.fixture
def pack(tmp_path):
    def write(text):
        (tmp_path / "pack.yaml").write_text(textwrap.dedent(text), "utf-8")
        return tmp_path

    return write


def refusal(folder):
    with language("en"), pytest.raises(InputError) as error:
        load_rules([folder])
    return [(problem.source.line, problem.message) for problem in error.value.problems]


def test_an_added_rule_is_applied_and_recorded(pack):
    found = result(pack(HEADER + RULE))
    (failed,) = (each for each in found["findings"] if each["status"] == "fail")
    assert (failed["standard"], failed["clause"], failed["subjects"]) == (
        "DB00/T 1-2026",
        "6.10",
        ["earth-office"],
    )
    assert failed["fix"] == "值班楼基础接地体：接地电阻 ≤ 4 Ω"
    assert [(each["id"], each["built_in"]) for each in found["rules"]] == [
        ("qxt2", True),
        ("province", False),
    ]


def test_an_override_changes_the_verdict_and_is_recorded(pack):
    folder = pack("format: 1\noverrides: {length_after_others: 700 cm}")
    found = result(folder)
    assert found["verdict"] == "non_compliant"
    assert found["overrides"]["length_after_others"] | {"label": "", "pack": ""} == {
        "label": "",
        "value": 7,
        "text": "7 m",
        "default": "5 m",
        "pack": "",
    }
    assert result()["verdict"] == "compliant"


def test_an_overridden_figure_of_the_standard_becomes_an_assumption(pack):
    folder = pack("format: 1\noverrides: {sphere_radius: 30 m}")
    assert "sphere_radius" in finding("qxt2-7.2-protected-zone:beacon", folder)["assumptions"]
    assert "sphere_radius" not in finding("qxt2-7.2-protected-zone:beacon")["assumptions"]
    # On the axis, a 30 m sphere on four tips sags 30 - √(900 - 84.5) = 1.44304 m below 45 m.
    assert result(folder)["protection"]["beacon"]["margin_m"] == 0.756


def test_a_pack_s_hash_follows_its_text_but_not_its_line_ends(pack):
    def digest(text):
        folder = pack("")
        (folder / "pack.yaml").write_bytes(text.encode())
        return load_rules([folder]).packs[-1].sha256

    text = HEADER + RULE
    assert digest(text) == digest(text.replace("\n", "\r\n")) != digest(text.replace("4 Ω", "5 Ω"))


@pytest.mark.parametrize(
    ("old", "new", "line", "complaint"),
    [
        ("resistance <=", "resistence <=", 10, "Did you mean “resistance”"),
        ("4 Ω", "4", 10, "Clash of dimensions"),
        ("resistance <= 4 Ω", "kind == rinng", 10, "Did you mean “ring”"),
        ("resistance <= 4 Ω", "resistance", 10, "a condition is needed"),
        ("    require:", "    requires:", 10, "Did you mean “require”"),
        ("level: shall", "level: must", 6, "shall, should"),
        ("    empty: breach\n", "", 4, "Say with empty"),
        ("for: electrodes", "for: altitude", 8, "must give rows"),
        ("{name}:", "{name.__class__}:", 11, "can use only"),
        ("{zh: 接地电阻, en: Earth resistance}", "接地电阻", 7, "a mapping"),
        ("clause: 6.10", "clause: [1, 2]", 4, "clause_by"),
        ("province-earth", "qxt2-6.9-resistance", 4, "already at"),
        ("id: province,", "id: qxt2,", 2, "cannot replace"),
        ("format: 1", "format: 2", 1, "Upgrade"),
        (HEADER.splitlines()[1], "", 4, "needs pack"),
    ],
)
def test_a_faulty_rule_is_refused_at_its_line(pack, old, new, line, complaint):
    problems = refusal(pack((HEADER + RULE).replace(old, new)))
    assert any(at == line and complaint in message for at, message in problems), problems


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("overrides: {sphere_radios: 30 m}", "Did you mean “sphere_radius”"),
        ("overrides: {sphere_radius: 30 kV}", "Clash of dimensions"),
        ("overrides: {sphere_radius: altitude}", "not a constant"),
        ("define: [{name: a, value: b}, {name: b, value: not a}]", "rests on itself"),
        ("define: [{name: own, value: true}, {name: own, value: false}]", "already has"),
        ("define: [{name: a, value: 1 m}]", "Lacks label"),
        ("define: [{name: a}]", "either value or cases"),
        ("define: [{name: a, of: rod, value: true}]", "Did you mean “rods”"),
        ("define: [{name: a, of: rods, report: true, value: true}]", "can have report"),
        ("define: [{name: a, same_as: rods.hue, value: true}]", "no field rods.hue"),
        ("define: [{name: a, cases: [{when: true, then: 1 m}, {then: 1 V}]}]", "Clash of dimensions"),
        (RULE + "clauses: [{clause: 7, state: no_requirement, summary: {zh: 甲, en: a}}]", "lacks 6.10"),
        ("clauses: [{clause: 7, state: computed, summary: {zh: 甲, en: a}}]", "registered as computed"),
        ("clauses: [{clause: 7, state: realised, by: 8, summary: {zh: 甲, en: a}}]", "lacks 8"),
    ],
)
def test_a_faulty_pack_is_refused(pack, text, complaint):
    assert any(complaint in message for _, message in refusal(pack(HEADER + text)))


def test_all_faults_come_in_one_run_and_each_once(pack):
    broken = RULE.replace("resistance <= 4 Ω", "is_low")
    second = broken.removeprefix("rules:\n").replace("province-earth", "second")
    third = RULE.removeprefix("rules:\n").replace("province-earth", "third").replace("Ω", "m")
    define = "define: [{name: is_low, of: electrodes, value: resistence < 1 Ω}]\n"
    assert [line for line, _ in refusal(pack(HEADER + define + broken + second + third))] == [3, 27]


def test_a_folder_without_rules_is_refused(tmp_path):
    assert "no .yaml rule file" in refusal(tmp_path)[0][1]
    assert "no such folder" in refusal(tmp_path / "absent")[0][1]


def test_a_fix_may_quote_a_field_of_its_subject_and_nothing_else(pack):
    quoting = (HEADER + RULE).replace("{name}：{required}", "{resistance}")
    changed = {"earth-office.resistance": "4.5 Ω"}
    assert finding("province-earth:earth-office", pack(quoting), set=changed)["fix"] == "4.5 Ω"
    ((_, message),) = refusal(pack(quoting.replace("{resistance}", "{resistence}")))
    assert "fields and definitions" in message
