"""What an expression is evaluated against."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.language.logic import Selection, unsurveyed

T = TypeVar("T")


@dataclass(eq=False, slots=True)
class Survey:
    """One inventory under audit, and all that has been worked out about it so far."""

    inventory: Inventory
    memo: dict[Any, Any] = field(default_factory=dict)
    station: Row = field(init=False)

    def __post_init__(self) -> None:
        self.station = self.inventory.station

    def once(self, work: Callable[..., T], *arguments: Any) -> T:
        """`work(self, *arguments)`, done at most once for this inventory."""
        key = (work, *arguments)
        try:
            result: T = self.memo[key]
        except KeyError:
            result = self.memo[key] = work(self, *arguments)
        return result

    def rows(self, table: str) -> Selection:
        return self.once(_listed_rows, table)


class Scope(NamedTuple):
    """`this` is the row that bare field names are read from."""

    survey: Survey
    this: Row
    variables: Mapping[str, Any] = {}

    def binding(self, name: str, value: Any) -> "Scope":
        return Scope(self.survey, self.this, {**self.variables, name: value})


def _listed_rows(survey: Survey, table: str) -> Selection:
    if table not in survey.inventory.tables:
        return Selection({}, unsurveyed(table), rest_is_unlisted=True)
    return Selection(dict.fromkeys(survey.inventory.tables[table], True))
