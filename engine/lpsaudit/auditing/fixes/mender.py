"""What a subject tells the search for fixes, beyond what the search can read from the rules' expressions."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Protocol

from lpsaudit.auditing.fixes.plan import Setting, Work
from lpsaudit.auditing.fixes.trial import Trial
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import TableSchema
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.scope import Scope

Predicate = Callable[[Any], bool]


class Mender(Protocol):
    """A subject's own ways of mending. One is made for each search, from the audit that it starts at."""

    link_table: str
    """The table whose rows join two things. It can take work on several of them to close one finding."""

    def fact_moves(self, call: Call, scope: Scope, fits: Predicate) -> Iterator[Work]:
        """Moves that would make one of the subject's facts true, or add to its list a member that `fits`."""

    def breach_moves(self, trial: Trial, breach: Outcome) -> Iterator[list[Work]]:
        """Moves that change several rows at once. They are tried after those read from the rule."""

    def placement(self, table: TableSchema, served: Sequence[Row]) -> dict[str, Setting]:
        """The settings that say where a new row goes, given the rows that it serves."""

    def may_be_consequence(self, breach: Outcome) -> bool:
        """Whether mending other breaches may close this one too, so that it should be tried last."""
