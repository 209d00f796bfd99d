"""How a package of `standards` plugs into an audit, so that `auditing` never imports one."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self, TypeAlias

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.model import RuleSet

if TYPE_CHECKING:
    from lpsaudit.auditing.audit import Audit
    from lpsaudit.auditing.fixes.mender import Mender
    from lpsaudit.documents.model import Section

SectionMaker: TypeAlias = Callable[["Audit", AuditResult], Sequence["Section"]]
"""Computes what its sections need beside the result, and has its `report` package lay them out.

It is called only when a report is written. An empty section is left out.
"""


@dataclass(frozen=True, kw_only=True)
class Subject:
    """What one field of work adds to an audit. Its functions import what is slow only when called."""

    facts: Facts
    add_to_result: Callable[["Audit", AuditResult], None] | None = None
    """Sets its own keys in a result that is otherwise complete. Every output waits for it."""
    earliest_valid_test: Callable[[RuleSet, datetime.date], datetime.date] | None = None
    """If it sets `periodic_tests`: the earliest date of such a test that still counts on a given day."""
    report_title: Callable[[AuditResult], str | None] | None = None
    """The title of the report on a station of its own kind. Otherwise the station's type gives one."""
    sections_before_findings: SectionMaker | None = None
    sections_after_findings: SectionMaker | None = None
    mender: Callable[["Audit"], "Mender"] | None = None


@dataclass(frozen=True)
class Registry(Facts):
    """The facts of several subjects. Rules that are built on it bring the subjects to every audit."""

    subjects: Sequence[Subject]

    @classmethod
    def of(cls, *subjects: Subject) -> Self:
        return cls(
            functions={name: each for subject in subjects for name, each in subject.facts.functions.items()},
            tables={name: each for subject in subjects for name, each in subject.facts.tables.items()},
            subjects=subjects,
        )
