"""What a breach rests on, kept so that a later audit can tell a repair from a change of the record."""

from collections.abc import Iterator
from hashlib import sha256
from weakref import WeakKeyDictionary

from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.model import Rule

_digests: WeakKeyDictionary[Rule, str] = WeakKeyDictionary()


def fields_read(outcome: Outcome, context: EvaluationContext) -> dict[str, list[str]]:
    """The rows that the requirement looked at, by id, each with the fields that it read directly."""
    read: dict[str, set[str]] = {}
    for row, field in outcome.rule.require.reads(Scope(context, outcome.row)) if outcome.row else ():
        if isinstance(row, DerivedRow):
            read |= {member.id: set() for member in row.members if member.id not in read}
        else:
            # The station may share its id with a building, so it goes by the word `station`.
            fields = read.setdefault("station" if row.table == "station" else row.id, set())
            if field:
                fields.add(field)
    return {id: sorted(read[id]) for id in sorted(read)}


def rule_digest(rule: Rule) -> str:
    """A hash of the rule's conditions and the definitions and parameters behind them, but not its texts."""
    if rule not in _digests:
        seen: set[Node] = set()
        nodes = (rule.when, rule.subjects, rule.where, rule.deferred, rule.require)
        texts = [rule.empty, *(text for node in nodes for text in _texts(node, seen))]
        _digests[rule] = sha256("\0".join(texts).encode()).hexdigest()[:12]
    return _digests[rule]


def _texts(node: Node, seen: set[Node]) -> Iterator[str]:
    if node not in seen:
        seen.add(node)
        yield "".join(node.text.split())
        for child in node.children:
            yield from _texts(child, seen)
