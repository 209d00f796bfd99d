"""The rules by clause, to be browsed."""

from collections.abc import Iterator

from lpsaudit.documents.pages import render_page
from lpsaudit.rules.descriptions import (
    clause_entry,
    definition_text,
    definitions_behind,
    logic_text,
    reading_texts,
    requirement_text,
)
from lpsaudit.rules.model import Pack, RuleSet
from lpsaudit.rules.register import clause_order


def rules_html(rules: RuleSet) -> bytes:
    packs = [(pack, clauses) for pack in rules.packs if (clauses := list(_clauses(pack, rules)))]
    return render_page(
        "web/rules.html.j2",
        packs=packs,
        requirement_text=requirement_text,
        logic_text=logic_text,
        definitions_behind=definitions_behind,
        definition_text=definition_text,
    )


def _clauses(pack: Pack, rules: RuleSet) -> Iterator[dict[str, object]]:
    """A pack that keeps no register has the clauses that its rules cite."""
    own = [rule for rule in rules.rules if rule.pack is pack]
    register = {clause.number: clause_entry(clause, pack, rules) for clause in pack.clauses}
    for number in sorted({*register, *(each for rule in own for each in rule.clauses)}, key=clause_order):
        yield {
            "number": number,
            "chapter": number.partition(".")[0],
            "entry": register.get(number),
            "readings": reading_texts(pack, number),
            "rules": [rule for rule in own if number in rule.clauses],
        }
