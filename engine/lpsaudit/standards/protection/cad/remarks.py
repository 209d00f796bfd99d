"""The doubts, cautions and notes of an import, and its count of the entities that were not read."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lpsaudit.core.errors import Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.standards.protection.cad.items import Item


class ImportDoubt(NamedTuple):
    """`about` is a row's id, the entity that a row is read from, or None for the drawing as a whole.

    With no `fields`, the doubt is whether the thing is there at all.
    """

    cause: Problem
    advice: str
    about: str | Item | None
    fields: Sequence[str]

    @property
    def problem(self) -> Problem:
        return Problem(t("cad.doubt_line", cause=self.cause.message, advice=self.advice), self.cause.source)


@dataclass
class ImportRemarks:
    """A doubt is what could make the audit pass wrongly, and is stored. Cautions and notes are only printed.

    `passed_over` counts entities by the reason, which is a name in the catalogue, and then by layer.
    """

    doubts: list[ImportDoubt] = field(default_factory=list)
    cautions: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    passed_over: dict[str, Counter[str]] = field(default_factory=dict)

    def doubt(
        self,
        key: str,
        source: Source | None = None,
        about: str | Item | None = None,
        fields: Sequence[str] = (),
        /,
        **values: object,
    ) -> None:
        """The message `cad.doubt.NAME` gives the cause, and `cad.advice.NAME` the way to settle it."""
        advice = t(f"cad.advice.{key.removeprefix('cad.doubt.')}")
        self.doubts.append(ImportDoubt(Problem(t(key, **values), source), advice, about, fields))

    def caution(self, key: str, source: Source | None = None, /, **values: object) -> None:
        self.cautions.append(Problem(t(key, **values), source))

    def note(self, key: str, source: Source | None = None, /, **values: object) -> None:
        self.notes.append(Problem(t(key, **values), source))

    def pass_over(self, reason: str, item: Item) -> None:
        self.passed_over.setdefault(reason, Counter())[item.layer] += 1
