"""What is still to be measured, grouped by the thing to go and look at."""

from dataclasses import dataclass, field
from typing import Any

from lpsaudit.i18n import pick, t
from lpsaudit.inventory.schema import tables
from lpsaudit.result.document import Document, Finding


@dataclass
class Want:
    """One value to record: where it goes in the input, and the clauses that wait for it."""

    source: dict[str, Any]
    clauses: list[str] = field(default_factory=list)


@dataclass
class Errand:
    """One thing to visit, and what is `wanted` of it."""

    name: str
    place: str
    wanted: dict[str, Want] = field(default_factory=dict)


def errands(document: Document) -> list[Errand]:
    """In the order of a site visit, which is the order of the inventory's tables."""
    found: dict[tuple[str, str | None], Errand] = {}
    for finding in document["findings"]:
        if finding["status"] != "unknown":
            continue
        for table, id, what, source in _wanted(finding, document):
            thing = document["things"].get(id) or {"name": pick(tables()[table].label), "place": ""}
            errand = found.setdefault((table, id), Errand(thing["name"], thing["place"]))
            clauses = errand.wanted.setdefault(what, Want(source)).clauses
            if finding["clause"] not in clauses:
                clauses.append(finding["clause"])
    order = list(tables())
    return [found[key] for key in sorted(found, key=lambda key: order.index(key[0]))]


def _wanted(finding: Finding, document: Document) -> list[tuple[str, str | None, str, dict[str, Any]]]:
    if not finding["missing"]:
        id = finding["subjects"][0]
        return [(document["things"][id]["table"], id, finding["message"], finding["source"])]
    return [(gap["table"], gap["id"], _what(gap), gap["source"]) for gap in finding["missing"]]


def _what(gap: dict[str, Any]) -> str:
    if gap["doubt"]:
        return t("result.to_check", label=gap["label"], cause=gap["doubt"])
    if gap["field"] is None:
        return t("terminal.whole_table")
    return t("result.inexact", label=gap["label"]) if gap["inexact"] else str(gap["label"])
