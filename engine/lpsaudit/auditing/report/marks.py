"""For tables and drawings that go by thing, not by rule: its name, its values and what is open about it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding
from lpsaudit.auditing.result_types import OPEN, STATUSES, Finding
from lpsaudit.auditing.things import name_of
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Row

SYMBOLS = {"fail": "×", "warn": "△", "unknown": "?"}
"""They tell the open statuses apart on a monochrome print, and every Chinese font has them."""


class Mark(NamedTuple):
    """A status, and the clauses that have it."""

    status: str
    clauses: list[str]


def marks_of(findings: Iterable[Finding]) -> list[Mark]:
    """A mark for each status among the findings, worst first."""
    clauses: dict[str, dict[str, None]] = {status: {} for status in STATUSES}
    for each in findings:
        clauses[each["status"]][each["clause"]] = None
    return [Mark(status, list(numbers)) for status, numbers in clauses.items() if numbers]


def by_thing(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    """Under each id, the findings that are about it, fault it or wait for one of its values."""
    found = defaultdict(list)
    for each in findings:
        faulted = [check.get("id") for check in each["checks"] if check["holds"] is not True]
        for id in {*each["subjects"], *faulted, *(gap["id"] for gap in each["missing"])}:
            if id is not None:
                found[id].append(each)
    return dict(found)


def open_marks(audit: Audit) -> dict[str, Mark]:
    """The worst mark of each thing that has an open finding."""
    findings = (finding(each, audit.context) for each in audit.outcomes if each.status in OPEN)
    return {id: marks_of(own)[0] for id, own in by_thing(findings).items()}


def short_name(row: Row) -> str:
    """Its name or its id; for a nameless record such as the radome, what it is."""
    return name_of(row) if row.name == row.table else row.name


def given(row: Row | None, field: str, otherwise: str = "") -> str:
    """A field as people read it."""
    if row is None or field not in row.values:
        return otherwise
    return format_field(row.schema.fields[field], row.values[field])
