"""Rules, parameters and the clause register as plain data and as lines, for people who check them."""

from collections.abc import Iterator
from typing import Any

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.terminal import Line
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.reads import Member
from lpsaudit.rules.language.selections import Lookup
from lpsaudit.rules.model import Clause, Pack, Rule, RuleSet
from lpsaudit.rules.register import rules_of

_LOGIC = ("when", "for", "where", "empty", "deferred", "require", "doubt_if", "doubts")


def rule_entry(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "standard": rule.pack.standard,
        "clauses": list(rule.clauses),
        "level": rule.level,
        "attested": rule.attested,
        "title": str(pick(rule.title)),
    }


def parameter_entry(parameter: Definition) -> dict[str, Any]:
    return {
        "name": str(parameter.name),
        "value": str(parameter.node.text),
        "assumed": parameter.assumed,
        "label": _label(parameter),
    }


def clause_entry(clause: Clause, pack: Pack, rules: RuleSet) -> dict[str, Any]:
    return {
        "standard": pack.standard,
        "clause": clause.number,
        "state": clause.state,
        "summary": str(pick(clause.summary)),
        "rules": [rule.id for rule in rules_of(clause, pack, rules.rules)],
        "realised_by": list(clause.realised_by),
        "limits": str(pick(clause.limits)) if clause.limits else None,
    }


def state_text(clause: dict[str, Any]) -> str:
    """How a clause is checked, from its entry."""
    return t(
        f"rule_texts.state.{clause['state']}", count=len(clause["rules"]), by=listed(clause["realised_by"])
    )


def rule_lines(rule: Rule) -> Iterator[Line]:
    """The rule with every definition it rests on, so that it can be held against the printed standard."""
    yield Line(f"{rule.id}  {pick(rule.title)}", "bold")
    level = t(f"result.level.{rule.level}")
    yield Line(t("rule_texts.clause", standard=rule.pack.standard, clauses=listed(rule.clauses), level=level))
    yield Line(str(rule.source), "dim")
    yield from _section("logic", logic_text(rule))
    if definitions := definitions_behind(rule):
        yield from _section("definitions", "\n".join(map(definition_text, definitions)))
    yield from _section("fix", pick(rule.fix))
    if examples := [rule.written[key] for key in ("setup",) if key in rule.written] + rule.written.get(
        "examples", []
    ):
        yield from _section("examples", "\n".join(_flow(example) for example in examples))


def logic_text(rule: Rule) -> str:
    return "\n".join(
        f"{key}: {line}" for key in _LOGIC if key in rule.written for line in _each(rule.written[key])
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


def _section(key: str, text: str) -> Iterator[Line]:
    yield Line("")
    yield Line(t(f"rule_texts.{key}"), "bold")
    yield from (Line(line, indent=2) for line in text.splitlines())


def _label(definition: Definition) -> str:
    return str(pick(definition.label)) if definition.label else ""


def _each(written: str | list[object]) -> list[str]:
    return [" ".join(_flow(text).split()) for text in ([written] if isinstance(written, str) else written)]


def _flow(written: object) -> str:
    if isinstance(written, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in written.items()) + "}"
    return f"[{', '.join(map(_flow, written))}]" if isinstance(written, list) else str(written)
