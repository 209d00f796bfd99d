"""Evaluate one expression on the sample station."""

from tests.stations import station

from lpsaudit.rules.language.compiler import compile_expression
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.scope import EvaluationContext, Scope
from lpsaudit.rules.language.types import row
from lpsaudit.standards.rulebook import load_rules

UNKNOWN = "unknown"


def compiled(text, table="station"):
    return compile_expression(text, load_rules().vocabulary, row(table))


def value(text, on="qingshan", **changes):
    inventory = station(**changes)
    this = inventory.by_id[on]
    return compiled(text, this.table).evaluate(Scope(EvaluationContext(inventory), this))


def answer(text, on="qingshan", **changes):
    """Plain enough to compare: rows by id, and any unknown as UNKNOWN."""
    found = value(text, on, **changes)
    if isinstance(found, Selection):
        return [getattr(member, "id", member) for member in found.sure]
    return UNKNOWN if isinstance(found, Unknown) else getattr(found, "id", found)


def gaps(text, on="qingshan", **changes):
    return {(gap.row.id if gap.row else gap.table, gap.field) for gap in value(text, on, **changes).gaps}
