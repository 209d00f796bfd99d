"""The tests that QX/T 2, 13.2 wants every year, for the overview's list of those that are overdue."""

import datetime
from collections.abc import Iterator

from lpsaudit.auditing.result_types import Finding, PeriodicTest
from lpsaudit.core.i18n import pick
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import RuleSet

_TABLE, _DATE_FIELDS = "management", ("pre_season_test", "post_season_check")


def periodic_tests(inventory: Inventory, findings: list[Finding]) -> Iterator[PeriodicTest]:
    """One for each finding that checked the date of such a test, or lacked it."""
    record, fields = inventory.record(_TABLE), inventory.schema[_TABLE].fields
    for finding in findings:
        read = [check.get("field") for check in finding["checks"] if check.get("id") == _TABLE]
        read += [gap["field"] for gap in finding["missing"] if gap["table"] == _TABLE]
        for name in (each for each in _DATE_FIELDS if each in read):
            date = record.values.get(name) if record else None
            yield {
                "label": pick(fields[name].label),
                "date": date.isoformat() if date else None,
                "status": finding["status"],
                "message": finding["message"],
            }


def earliest_valid_test(rules: RuleSet, day: datetime.date) -> datetime.date:
    """Asked of the rules, as for a station inspected on `day`, so that the period is stated only there."""
    inventory = parse_inventory(f"station: {{id: any, date: {day}}}".encode(), "--as-of.yaml", None)
    earliest: datetime.date = rules.station_value("a_year_ago", EvaluationContext(inventory))
    return earliest
