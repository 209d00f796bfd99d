import re

import pytest

from lpsaudit.rules.files import read_packs, schema_problems
from lpsaudit.standards.rulebook import load_rules

RULES = load_rules()

ONLY_ASKING = {
    excuse["in"]
    for pack in read_packs()
    for excuse in pack.entries("equivalent_mutants")
    if excuse["reason"].startswith("The rule only asks")
}

# Counted in the printed standard: each chapter's last clause, and each numbered part of the annexes.
QXT2_CHAPTERS = {4: 3, 5: 2, 6: 11, 7: 8, 8: 2, 9: 4, 10: 5, 11: 14, 12: 3, 13: 2}
QXT2_ANNEXES = """A.1 A.2 A.3 A.4 B.1 B.2 C.1 C.2 D.1.1 D.1.2.1 D.1.2.2 D.1.3.1 D.1.3.2 D.1.4.1 D.1.4.2 D.1.5
    D.2.1 D.2.2 D.2.3"""


def test_the_built_in_packs_fit_the_rule_schema():
    documents = [document for pack in read_packs() for document in pack.documents]
    assert documents
    assert [problem for each in documents for problem in schema_problems(each, "rule")] == []


def test_the_register_has_every_clause_of_qxt2():
    clauses = [f"{chapter}.{n}" for chapter, last in QXT2_CHAPTERS.items() for n in range(1, last + 1)]
    (pack,) = (pack for pack in RULES.packs if pack.id == "qxt2")
    assert [clause.number for clause in pack.clauses] == ["1", "2", "3", *clauses, *QXT2_ANNEXES.split()]


def test_every_example_is_right(cli):
    run = cli("rules", "test", "--lang", "en")
    assert run.status == 0, run.out + run.err


@pytest.mark.parametrize("rule", RULES.rules, ids=lambda rule: rule.id)
def test_a_rule_has_examples_of_a_pass_a_breach_and_missing_data(rule):
    expected = {example["expect"] for example in rule.written["examples"]}
    if rule.id == "qxt722-5.1-altitude":
        # It needs tiles, which examples cannot read without the terrain extra. The siting tests have some.
        assert expected == {"not_applicable"}
        return
    if rule.is_contradiction or rule.id in ONLY_ASKING:
        # These only raise a doubt, or ask for what is missing.
        assert expected == {"unknown", "not_applicable"}
        return
    # These can only be met or left open: nothing that an inventory says is a breach of them.
    cannot_breach = rule.id == "qxt2-5.2-grade" or re.search(r"or unknown$", rule.require.text)
    assert {"pass", "unknown"} <= expected
    assert cannot_breach or rule.breach in expected


def test_rules_can_be_listed_shown_and_traced_to_clauses(cli):
    assert re.search(r"qxt2-6.8-bar-link +6.8 +应 +端子至连接带的导体", cli("rules", "list").out)
    assert re.search(r"storm_tolerance +22.5° +assumed", cli("rules", "list", "--lang", "en").out)
    shown = cli("rules", "show", "qxt2-11.4-main-ratings").out
    assert "i_imp >= least_main_iimp" in shown
    assert "grade == 2 → 20 kA" in shown
    assert re.search(r"4.2 +realised by 6, 7", cli("rules", "coverage", "--lang", "en").out)


def test_an_unknown_rule_gets_the_closest_id(cli):
    run = cli("rules", "show", "qxt2-6.8-barlink")
    assert (run.status, "qxt2-6.8-bar-link" in run.err) == (2, True)


def test_show_takes_a_clause_for_all_its_rules(cli):
    shown = cli("rules", "show", "11.12").out
    assert [line.split()[0] for line in shown.splitlines() if line.startswith("qxt")] == [
        "qxt2-11.12-indicator",
        "qxt2-11.12-backup",
    ]
