import re

import pytest

from lpsaudit.auditing.findings import finding
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import LANGUAGES, language
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import load_inventory
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.descriptions import requirement_text
from lpsaudit.rules.evaluate import evaluate_rule
from lpsaudit.rules.examples import ExampleBuilder
from lpsaudit.rules.template_compiler import SENTENCE_KEYS
from lpsaudit.standards.rulebook import load_rules

RULES = load_rules([INVENTORIES.parent / "docs" / "example-pack"])
REQUIRING = [rule for rule in RULES.rules if not rule.is_contradiction]
EXAMPLES = ExampleBuilder()
STATION = load_inventory(INVENTORIES / "compliant.yaml")

# Placeholders, and names that hold a digit: T1, LPZ0B, GB 50057, table B.1, the datum of 2000.
NOT_A_LIMIT = re.compile(
    r"\{.*?\}|(GB|GB/T|GJB|QX/T|[Tt]able|表) [\w.]+|\b[A-Z]+\.?\d\w*|2000 国家", re.ASCII
)

PACK = """format: 1
pack: {id: own, standard: OWN 1, title: {zh: 甲, en: A}, examples_from: compliant.yaml}
rules:
  - id: own-1
    clause: "1"
    level: shall
    title: {zh: 甲, en: A}
    for: station
    require: altitude <= 100 m
    fix: {zh: 改, en: Mend}
    examples: [{set: {station.altitude: 100 m}, expect: pass}]
    """


def breaches(rule, inventory):
    context = context_with_doubts(inventory, [rule])
    return [finding(each, context) for each in evaluate_rule(rule, context) if each.status is rule.breach]


def breach_of(id, **changes):
    (only,) = breaches(RULES.rule(id), amend(STATION, **changes))
    return only


def own_rule(folder, lines):
    (folder / "pack.yaml").write_text(PACK + lines, encoding="utf-8")
    return load_rules([folder]).rule("own-1")


def written_sentences(rule):
    for written in (rule.written.get(key, []) for key in SENTENCE_KEYS):
        for each in written if isinstance(written, list) else [written]:
            yield from (each[code] for code in LANGUAGES)


def test_every_rule_says_its_requirement():
    assert [rule.id for rule in REQUIRING if "requirement" not in rule.written] == []


def test_no_sentence_types_a_limit():
    sentences = [text for rule in REQUIRING for text in written_sentences(rule)]
    assert sentences
    assert [text for text in sentences if re.search(r"\d", NOT_A_LIMIT.sub("", text))] == []


@pytest.mark.parametrize("rule", REQUIRING, ids=lambda rule: rule.id)
def test_every_breach_among_the_examples_has_its_own_words(rule):
    assert rule.empty != "breach" or "absence" in rule.written
    if rule.breach not in {example["expect"] for example in rule.written["examples"]}:
        return
    assert "breach" in rule.written
    # One sentence is always said, but a list of parts may have none that applies.
    if isinstance(rule.written["breach"], list):
        for example in EXAMPLES.examples_of(rule):
            if example.written["expect"] == rule.breach:
                assert all(each["breach"] != each["found"] for each in breaches(rule, example.inventory))


def test_a_requirement_takes_its_limits_from_the_rule_and_the_station():
    found = breach_of("qxt2-11.4-main-ratings", set={"spd-main.u_p": "2.6 kV"})
    assert "Iimp 不应小于 25 kA，电压保护水平 Up 不应大于 2.5 kV" in found["requirement"]


def test_with_no_station_a_table_gives_its_figures_and_a_parameter_its_value():
    assert "不应小于 25 kA、20 kA 或 12.5 kA（" in requirement_text(RULES.rule("qxt2-11.4-main-ratings"))
    assert "不大于 15° " in requirement_text(RULES.rule("qxt2-6.4-even-spacing"))


def test_a_limit_is_found_in_a_definition_and_alternatives_are_joined():
    assert "不大于 10×10 m 或 12×8 m 的" in requirement_text(RULES.rule("qxt2-4.1-roof-mesh"))


def test_a_breach_names_only_the_unmet_conditions():
    thin = {"entry-hood.thickness": "1 mm"}
    assert breach_of("qxt2-8.2-entry-hood", set=thin)["breach"] == "入口屏蔽罩板厚仅 1 mm"
    both = breach_of("qxt2-8.2-entry-hood", set=thin | {"entry-hood.rustproof": "false"})
    assert both["breach"] == "入口屏蔽罩未作防锈处理，板厚仅 1 mm"


def test_a_breach_names_a_thing_without_its_id():
    with language("en"):
        found = breach_of("qxt2-6.8-bar-link", set={"b-bar-1.section": "10 mm²"})
    assert found["breach"].endswith(" has a section of only 10 mm²")
    assert "b-bar-1" not in found["breach"]


def test_a_rule_without_sentences_keeps_the_generated_wording(tmp_path):
    (found,) = breaches(own_rule(tmp_path, ""), STATION)
    assert (found["requirement"], found["breach"]) == (found["required"], found["found"])
    assert found["required"].endswith("≤ 100 m")


def test_a_doubled_brace_is_text(tmp_path):
    rule = own_rule(tmp_path, 'requirement: {zh: "{{甲}}至多{altitude <=}", en: A}')
    assert requirement_text(rule) == "{甲}至多 100 m"


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ('requirement: {zh: "{altitude >=}", en: A}', "compare “altitude >=”"),
        ('requirement: {zh: "{altitude", en: A}', "no partner"),
        ('breach: {zh: "{altitud}", en: A}', "altitud"),
        ("breach: [{unmet: height, zh: 甲, en: A}]", "starts with “height”"),
    ],
)
def test_a_faulty_sentence_is_refused_at_its_line(tmp_path, lines, cause):
    with language("en"), pytest.raises(InputError, match=f"pack.yaml:12: .*{cause}"):
        own_rule(tmp_path, lines)


def test_a_changed_limit_is_tested_although_a_sentence_quotes_it(tmp_path, cli):
    own_rule(tmp_path, "")
    without = cli("rules", "test", "--mutate", tmp_path).out
    own_rule(tmp_path, 'requirement: {zh: "{altitude <=}", en: A}')
    assert cli("rules", "test", "--mutate", tmp_path).out == without


def test_show_leads_with_the_sentence_and_gives_the_reading(cli):
    shown = " ".join(cli("rules", "show", "qxt2-6.6-rebar-mesh", "--lang", "en").out.split())
    assert re.search(r"no wider than 200×200 mm .* is a should for wall rebar.* require: wall_mesh", shown)


def test_every_reading_is_of_a_clause_that_has_rules():
    for pack in RULES.packs:
        cited = {clause for rule in RULES.rules if rule.pack is pack for clause in rule.clauses}
        assert {clause for reading in pack.readings for clause in reading.clauses} <= cited
