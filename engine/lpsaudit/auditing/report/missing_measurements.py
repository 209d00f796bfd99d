"""What is still to be measured, grouped by the thing to go and look at."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from lpsaudit.auditing.result_types import AuditResult, Finding
from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.schema import tables

_MOST_DOUBTED_LISTED = 6
"""A lapsed instrument puts a whole column in doubt, which is then one errand and not one a row."""


@dataclass
class MissingValue:
    """One value to record: where it goes in the input, and the clauses that wait for it."""

    source: dict[str, Any]
    clauses: list[str] = field(default_factory=list)


@dataclass
class ThingToVisit:
    """One thing to visit, and what is `wanted` of it."""

    name: str
    place: str
    wanted: dict[str, MissingValue] = field(default_factory=dict)


def missing_measurements(document: AuditResult) -> list[ThingToVisit]:
    """In the order of a site visit, which is the order of the inventory's tables."""
    found: dict[tuple[str, str | None], ThingToVisit] = {}
    undecided = [each for each in document["findings"] if each["status"] == "unknown"]
    doubted = {(_column(gap), gap["id"]) for each in undecided for gap in each["missing"] if gap["doubt"]}
    sizes = Counter(column for column, _ in doubted)
    for finding in undecided:
        for table, id, what, source in _wanted(finding, document, sizes):
            thing = document["things"].get(id) or {"name": pick(tables()[table].label), "place": ""}
            errand = found.setdefault((table, id), ThingToVisit(thing["name"], thing["place"]))
            clauses = errand.wanted.setdefault(what, MissingValue(source)).clauses
            if finding["clause"] not in clauses:
                clauses.append(finding["clause"])
    order = list(tables())
    return [found[key] for key in sorted(found, key=lambda key: order.index(key[0]))]


def doubt_want(doubt: dict[str, Any], document: AuditResult) -> MissingValue:
    """Where the first entry of one of the result's doubts is, and the clauses that wait for it."""
    first = doubt["cells"][0]
    clauses = (
        finding["clause"]
        for finding in document["findings"]
        if any(each["cause"] == doubt["cause"] and first in each["cells"] for each in finding["doubts"])
    )
    return MissingValue(first["source"], list(dict.fromkeys(clauses)))


def _wanted(
    finding: Finding, document: AuditResult, sizes: Counter[tuple[str, ...]]
) -> Iterator[tuple[str, str | None, str, dict[str, Any]]]:
    """`sizes` says in how many rows each column is doubted."""
    if not finding["missing"]:
        id = finding["subjects"][0]
        yield document["things"][id]["table"], id, finding["message"], finding["source"]
    for gap in finding["missing"]:
        if (count := sizes[_column(gap)]) > _MOST_DOUBTED_LISTED:
            what = t(
                "result.to_check",
                label=t("terminal.in_rows", label=gap["label"], count=count),
                cause=gap["doubt"],
            )
            yield gap["table"], None, what, {}
        else:
            yield gap["table"], gap["id"], _what(gap), gap["source"]


def _column(gap: dict[str, Any]) -> tuple[str, ...]:
    return gap["table"], gap["field"], gap["doubt"]


def _what(gap: dict[str, Any]) -> str:
    if gap["doubt"]:
        return t("result.to_check", label=gap["label"], cause=gap["doubt"])
    if gap["field"] is None:
        return t("terminal.whole_table")
    return t("result.inexact", label=gap["label"]) if gap["inexact"] else str(gap["label"])
