"""For tables and drawings that go by thing, not by rule: the findings on each, and their statuses."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from lpsaudit.auditing.result_types import STATUSES, Finding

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
