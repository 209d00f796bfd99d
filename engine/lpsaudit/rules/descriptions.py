"""Rules, parameters and the clause register as plain data and text, for people who check them."""

from typing import TypedDict

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.reads import Member
from lpsaudit.rules.language.selections import Lookup
from lpsaudit.rules.model import Clause, Pack, Rule, RuleSet
from lpsaudit.rules.register import rules_of

_LOGIC = ("when", "for", "where", "empty", "deferred", "require", "doubt_if", "doubts")


class RuleDescription(TypedDict):
    id: str
    standard: str
    clauses: list[str]
    level: str
    attested: bool
    title: str
    requirement: str


class ParameterDescription(TypedDict):
    name: str
    value: str
    assumed: bool
    label: str


class ClauseDescription(TypedDict):
    standard: str
    clause: str
    state: str
    summary: str
    rules: list[str]
    realised_by: list[str]
    limits: str | None


def rule_entry(rule: Rule) -> RuleDescription:
    return {
        "id": rule.id,
        "standard": rule.pack.standard,
        "clauses": list(rule.clauses),
        "level": rule.level,
        "attested": rule.attested,
        "title": str(pick(rule.title)),
        "requirement": requirement_text(rule),
    }


def requirement_text(rule: Rule) -> str:
    """What the rule asks, as a sentence; its title if it has none."""
    template = rule.sentences.requirement
    return template.general() if template else str(pick(rule.title))


def reading_texts(pack: Pack, clause: str) -> list[str]:
    return [str(pick(reading.text)) for reading in pack.readings if clause in reading.clauses]


def parameter_entry(parameter: Definition) -> ParameterDescription:
    return {
        "name": str(parameter.name),
        "value": str(parameter.node.text),
        "assumed": parameter.assumed,
        "label": _label(parameter),
    }


def clause_entry(clause: Clause, pack: Pack, rules: RuleSet) -> ClauseDescription:
    return {
        "standard": pack.standard,
        "clause": clause.number,
        "state": clause.state,
        "summary": str(pick(clause.summary)),
        "rules": [rule.id for rule in rules_of(clause, pack, rules.rules)],
        "realised_by": list(clause.realised_by),
        "limits": str(pick(clause.limits)) if clause.limits else None,
    }


def state_text(clause: ClauseDescription) -> str:
    """How a clause is checked, from its entry."""
    return t(
        f"rule_texts.state.{clause['state']}", count=len(clause["rules"]), by=listed(clause["realised_by"])
    )


def examples_text(rule: Rule) -> str:
    """The rule's setup and each of its examples, one to a line."""
    setup = [rule.written["setup"]] if "setup" in rule.written else []
    return "\n".join(map(_flow_yaml, [*setup, *rule.written.get("examples", [])]))


def logic_text(rule: Rule) -> str:
    return "\n".join(
        f"{key}: {line}"
        for key in _LOGIC
        if key in rule.written
        for line in _one_line_each(rule.written[key])
    )


def definition_text(definition: Definition) -> str:
    head = f"{definition.name}  # {_label(definition)}" if definition.label else str(definition.name)
    if definition.assumed:
        head = t("phrases.aside", text=head, aside=t("rule_texts.assumed"))
    cases = [(case.when.text, case.then.text) for case in getattr(definition.node, "cases", ())]
    body = [f"{when} → {then}" if when else f"→ {then}" for when, then in cases] or [
        f"= {definition.node.text}"
    ]
    return "\n".join([head, *(f"    {' '.join(line.split())}" for line in body)])


def definitions_behind(rule: Rule) -> list[Definition]:
    """Every definition that the rule uses, directly or through another."""
    found: dict[Definition, None] = {}
    waiting: list[Node] = [rule.when, rule.subjects, rule.where, rule.deferred, rule.require]
    seen = set(waiting)
    for node in waiting:
        reads = node.properties.values() if isinstance(node, Member) else []
        reads = [criterion.read for criterion in node.criteria] if isinstance(node, Lookup) else reads
        found |= dict.fromkeys(each for each in reads if isinstance(each, Definition))
        waiting += (fresh := [child for child in node.children if child not in seen])
        seen.update(fresh)
    return list(found)


def _label(definition: Definition) -> str:
    return str(pick(definition.label)) if definition.label else ""


def _one_line_each(written: str | list[object]) -> list[str]:
    return [
        " ".join(_flow_yaml(text).split()) for text in ([written] if isinstance(written, str) else written)
    ]


def _flow_yaml(written: object) -> str:
    if isinstance(written, dict):
        return "{" + ", ".join(f"{key}: {_flow_yaml(value)}" for key, value in written.items()) + "}"
    return f"[{', '.join(map(_flow_yaml, written))}]" if isinstance(written, list) else str(written)
