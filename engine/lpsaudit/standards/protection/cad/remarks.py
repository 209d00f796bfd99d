"""The cautions and notes of an import, and its count of the entities that were not read."""

from collections import Counter
from dataclasses import dataclass, field

from lpsaudit.core.errors import Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.standards.protection.cad.items import Item


@dataclass
class ImportRemarks:
    """A caution is something that could make the audit of the result wrong or incomplete.

    `passed_over` counts entities by the reason, which is a name in the catalogue, and then by layer.
    """

    cautions: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    passed_over: dict[str, Counter[str]] = field(default_factory=dict)

    def caution(self, key: str, source: Source | None = None, /, **values: object) -> None:
        self.cautions.append(Problem(t(key, **values), source))

    def note(self, key: str, source: Source | None = None, /, **values: object) -> None:
        self.notes.append(Problem(t(key, **values), source))

    def pass_over(self, reason: str, item: Item) -> None:
        self.passed_over.setdefault(reason, Counter())[item.layer] += 1
