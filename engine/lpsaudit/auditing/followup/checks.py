"""The same check in two years: whether its limit was eased, and whether its reading drifts toward it."""

import operator
from collections.abc import Iterator
from fractions import Fraction

from lpsaudit.auditing.comparison_types import Drift
from lpsaudit.auditing.findings import heading_of
from lpsaudit.auditing.result_types import CheckEntry, Finding

DRIFT_SHARE = Fraction(1, 2)
"""Our assumption: a reading that has used up half its headroom reaches its limit in one more such step."""

_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def counterparts(check: CheckEntry, finding: Finding) -> list[CheckEntry]:
    """The checks of another year's finding that test the same field or measure. No wording is compared."""
    if "field" not in check and not (_has_limit(check) and check["unit"]):
        return []
    return [each for each in finding["checks"] if _are_alike(each, check)]


def misses_limit(reading: CheckEntry, limit: CheckEntry) -> bool:
    """Whether the value of one check breaks the limit of another."""
    both = _has_limit(reading) and _has_limit(limit)
    return both and not _RELATIONS[limit["relation"]](reading["value"], limit["limit"])


def drifts(before: Finding, after: Finding) -> Iterator[Drift]:
    """The measures of a finding that passed both times which have used up DRIFT_SHARE of their headroom."""
    for check in after["checks"]:
        if not (_has_limit(check) and check["unit"]):
            continue
        # Several measures of one finding in one unit keep their order from year to year.
        earlier, peers = counterparts(check, before), counterparts(check, after)
        if len(earlier) != len(peers) or not _has_limit(was := earlier[peers.index(check)]):
            continue
        old, new, limit = (Fraction(str(each)) for each in (was["value"], check["value"], check["limit"]))
        if old != limit and not misses_limit(was, check) and (new - old) / (limit - old) >= DRIFT_SHARE:
            yield {
                **heading_of(after),
                "label": check["label"],
                "before": was["value"],
                "after": check["value"],
                "relation": check["relation"],
                "limit": check["limit"],
                "unit": check["unit"],
                "share": round(float((new - old) / (limit - old)), 3),
            }


def _has_limit(check: CheckEntry) -> bool:
    return check.get("relation") in _RELATIONS


def _are_alike(one: CheckEntry, other: CheckEntry) -> bool:
    """One field may hold several measures, as a section has an area and a thickness."""
    is_by_field_alone = "field" in one and not ("value" in one and "value" in other)
    keys = ("id", "field") if is_by_field_alone else ("id", "field", "relation", "unit")
    return all(one.get(key) == other.get(key) for key in keys)
