"""Whether a periodic test still counts on a day after the inspection."""

import datetime
from collections.abc import Iterable

from lpsaudit.auditing.result_types import PeriodicTest
from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.model import RuleSet


def earliest_valid_date(subjects: Iterable[Subject], rules: RuleSet, day: datetime.date) -> str | None:
    """The earliest date of a test that still counts on `day`; None if no subject has periodic tests."""
    dates = (each.earliest_valid_test(rules, day) for each in subjects if each.earliest_valid_test)
    return max((date.isoformat() for date in dates), default=None)


def overdue_state(test: PeriodicTest, earliest_valid: str | None) -> str | None:
    """`breach` if it failed at the inspection, `unrecorded`, `lapsed` since, or None if it is in order."""
    if test["status"] == "fail":
        return "breach"
    if test["date"] is None:
        return "unrecorded"
    return "lapsed" if earliest_valid and test["date"] < earliest_valid else None
