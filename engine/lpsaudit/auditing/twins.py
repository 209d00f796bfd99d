"""Wording a pass once for all things that pass alike, as twenty terminals of the same steel do."""

from collections.abc import Hashable
from functools import lru_cache
from typing import Any

from lpsaudit.auditing.findings import finding, finding_id, naming
from lpsaudit.auditing.things import position
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.reads import Member, SingleRow, This, reads_assumption
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import Rule, Status


class Twins:
    """Gives what `finding` gives, for the outcomes of one survey in one language."""

    def __init__(self, context: EvaluationContext) -> None:
        self._context = context
        self._first: dict[Hashable, dict[str, Any]] = {}

    def finding(self, outcome: Outcome) -> dict[str, Any]:
        row = outcome.row
        fields = (
            _wording_rests_on(outcome.rule)
            if outcome.status is Status.PASS and not self._context.doubts
            else None
        )
        # A check names its row by id, which only the station may share with another row.
        if row is None or fields is None or row.id == self._context.station.id:
            return finding(outcome, self._context)
        likeness = (outcome.rule, row.table, *[row.values.get(name, ...) for name in fields])
        if (first := self._first.get(likeness)) is None:
            return self._first.setdefault(likeness, finding(outcome, self._context))
        (other,) = first["subjects"]
        checks = [
            each | {"id": row.id} if each.get("id") == other else dict(each) for each in first["checks"]
        ]
        read = next((each for each in checks if "field" in each), {"id": row.id, "field": ""})
        return first | {
            "id": finding_id(outcome),
            "subjects": [row.id],
            **self._context.memoized(naming, row),
            "checks": checks,
            **{key: list(first[key]) for key in ("missing", "doubts", "derivation", "assumptions")},
            "source": position(row.source_of(read["field"]))
            if read["id"] == row.id
            else dict(first["source"]),
        }


@lru_cache(maxsize=1024)
def _wording_rests_on(rule: Rule) -> tuple[str, ...] | None:
    """The subject's fields that settle how a pass reads; None if anything else about the subject may."""
    is_derived = not rule.subjects.type.tables <= tables().keys()
    if is_derived or rule.clause_from or rule.about or rule.where.contains(reads_assumption):
        return None
    fields = _own_fields(rule.require)
    return None if fields is None else tuple(fields)


def _own_fields(node: Node) -> set[str] | None:
    """None if the node reaches any row but the subject and the station's records."""
    if node.type.kind == "row":
        return None
    if isinstance(node, Member) and isinstance(node.base, SingleRow):
        return set()
    if isinstance(node, Member) and isinstance(node.base, This):
        own, below = {node.name}, [definition.node for definition in node.definitions]
    else:
        own, below = set(), list(node.children)
    for child in below:
        if (fields := _own_fields(child)) is None:
            return None
        own |= fields
    return own
