"""The parts of an explanation: checks, grouped as the condition groups them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Gap


@dataclass(slots=True)
class Check:
    """One leaf of a condition. `holds` is None while it is undecided.

    `origin` is the field that was read, and `things` are the rows that the check points at.
    `value` is what was found, in `unit`; a comparison also gives its `relation` and its `limit`.
    """

    label: str
    found: str
    required: str
    holds: bool | None
    origin: Gap | None = None
    things: Sequence[Row] = ()
    relation: str | None = None
    value: Any = None
    limit: Any = None
    unit: str = ""

    @property
    def shortfall(self) -> Fraction | None:
        """By how much a measure misses its limit."""
        if self.holds is not False or not self.unit:
            return None
        is_exact = isinstance(self.value, Fraction) and isinstance(self.limit, Fraction)
        return (abs(self.value - self.limit) or None) if is_exact else None


@dataclass(slots=True)
class Group:
    """Parts that must all hold, or of which one is enough."""

    parts: Sequence["Reason"] = ()
    one_is_enough: bool = False


Reason = Check | Group


def grouped(reasons: Iterable[Reason], *, one_is_enough: bool = False) -> Reason:
    """The reasons as one, with empty groups dropped and nested groups of the same kind flattened."""
    parts: list[Reason] = []
    for reason in reasons:
        if isinstance(reason, Group) and (reason.one_is_enough == one_is_enough or not reason.parts):
            parts += reason.parts
        else:
            parts.append(reason)
    return parts[0] if len(parts) == 1 else Group(parts, one_is_enough and bool(parts))


def leaves(reason: Reason) -> Iterator[Check]:
    if isinstance(reason, Check):
        yield reason
    else:
        for part in reason.parts:
            yield from leaves(part)
