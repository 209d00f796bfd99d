"""What is still to be measured, grouped by the thing to go and look at."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from lpsaudit.auditing.result_types import BaseResult, DoubtEntry, Finding, MissingEntry, Position
from lpsaudit.auditing.sentences import wanted_text
from lpsaudit.core.i18n import t

_MOST_DOUBTED_LISTED = 6
"""A lapsed instrument puts a whole column in doubt. Beyond this many rows, the column is listed once."""

_DoubtedColumn = tuple[str, str | None, str | None]
"""A table, a field and the cause of the doubt."""


@dataclass
class MissingValue:
    """One value to record: where it goes in the input, and the clauses that wait for it."""

    source: Position
    clauses: list[str] = field(default_factory=list)


@dataclass
class ThingToVisit:
    """`wanted` are the values to record there, each under its description."""

    name: str
    place: str
    id: str | None = None
    wanted: dict[str, MissingValue] = field(default_factory=dict)


def missing_measurements(result: BaseResult) -> list[ThingToVisit]:
    """In the order of a site visit, which is the order of the result's tables."""
    things: dict[tuple[str, str | None], ThingToVisit] = {}
    undecided = [each for each in result["findings"] if each["status"] == "unknown"]
    doubted = {(_column(gap), gap["id"]) for each in undecided for gap in each["missing"] if gap["doubt"]}
    doubted_rows = Counter(column for column, _ in doubted)
    for finding in undecided:
        for table, id, what, source in _wanted(result, finding, doubted_rows):
            thing = things.setdefault((table, id), _thing(result, table, id))
            clauses = thing.wanted.setdefault(what, MissingValue(source)).clauses
            if finding["clause"] not in clauses:
                clauses.append(finding["clause"])
    order = list(result["tables"])
    return [things[key] for key in sorted(things, key=lambda key: order.index(key[0]))]


def doubted_value(result: BaseResult, doubt: DoubtEntry) -> MissingValue:
    """Where the doubt's first cell is, and the clauses that wait for the doubt to be settled."""
    first = doubt["cells"][0]
    clauses = (
        finding["clause"]
        for finding in result["findings"]
        if any(each["cause"] == doubt["cause"] and first in each["cells"] for each in finding["doubts"])
    )
    return MissingValue(first["source"], list(dict.fromkeys(clauses)))


def _thing(result: BaseResult, table: str, id: str | None) -> ThingToVisit:
    if id is not None and (thing := result["things"].get(id)):
        return ThingToVisit(thing["name"], thing["place"], id)
    return ThingToVisit(result["tables"][table]["label"], "")


def _wanted(
    result: BaseResult, finding: Finding, doubted_rows: Counter[_DoubtedColumn]
) -> Iterator[tuple[str, str | None, str, Position]]:
    """The table, row id, description and position of each value that the finding waits for."""
    if not finding["missing"]:
        id = finding["subjects"][0]
        yield result["things"][id]["table"], id, finding["message"], finding["source"]
    for gap in finding["missing"]:
        if (count := doubted_rows[_column(gap)]) > _MOST_DOUBTED_LISTED:
            label = t("result.in_rows", label=gap["label"], count=count)
            yield gap["table"], None, t("result.to_check", label=label, cause=gap["doubt"]), {}
        else:
            yield gap["table"], gap["id"], _description(gap), gap["source"]


def _column(gap: MissingEntry) -> _DoubtedColumn:
    return gap["table"], gap["field"], gap["doubt"]


def _description(gap: MissingEntry) -> str:
    if gap["doubt"]:
        return t("result.to_check", label=gap["label"], cause=gap["doubt"])
    if gap["field"] is None:
        return t("result.whole_table")
    return wanted_text(gap)
