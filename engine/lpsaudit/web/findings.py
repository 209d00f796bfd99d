"""The findings that a filter lets through, each with its inputs."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Final, TypedDict

from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.report.problems import workings
from lpsaudit.auditing.report.sections.findings import in_chapters
from lpsaudit.auditing.report.words import cited, status_text
from lpsaudit.auditing.result_types import OPEN, STATUSES, Finding
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Text
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.web.edited_inventory import EditedInventory, FieldEdit
from lpsaudit.web.editors import Editor, editors, element_id, fields_behind

PAGE_SIZE = 100
"""Findings shown at a time."""

_PLACES = ("buildings", "rooms")
_PLACE_FIELDS = ("at", "location", "building", "from", "to", "cable", "spd", "electrode")
"""The references that lead to where a thing is. Those that an added pack declares are followed too."""
_SEARCHED: Final = ("id", "rule", "clause", "title", "thing", "place", "message")


class FindingCard(Finding):
    """A finding as the page shows it. `element` is its id in the HTML."""

    element: str
    badge: Text
    citation: str
    workings: list[Text]
    acceptance: str
    advice: str
    position: str
    editors: list[Editor]
    open: bool


class FindingsView(TypedDict):
    """`chapters` and `places` are the filter's options. A long list has fewer cards than `matching`."""

    counts: dict[str, int]
    chapters: dict[str, str]
    places: dict[str, str]
    cards: list[FindingCard]
    matching: int
    total: int


@dataclass(frozen=True)
class FindingFilter:
    statuses: Collection[str] = OPEN
    chapter: str = ""
    place: str = ""
    text: str = ""
    pages: int = 1

    def admits(self, finding: Finding, inventory: Inventory) -> bool:
        """Ignores the status, since the page shows how many findings of each status are admitted."""
        if self.chapter and self.chapter != _chapter(finding):
            return False
        if self.place and self.place not in _places(finding, inventory):
            return False
        text = " ".join(finding[key] for key in _SEARCHED).casefold()
        return all(word in text for word in self.text.casefold().split())


def findings_view(edited: EditedInventory, wanted: FindingFilter) -> FindingsView:
    """In the order of the standard. A finding that was edited stays, whatever its status has become."""
    findings, inventory = edited.result["findings"], edited.inventory
    edits = _edits_by_finding(edited)
    admitted = [each for each in findings if wanted.admits(each, inventory)]
    matching = [each for each in admitted if each["status"] in wanted.statuses or each["id"] in edits]
    shown = matching[: wanted.pages * PAGE_SIZE]
    outcomes = {finding_id(outcome): outcome for outcome in edited.audit.outcomes}
    counts = Counter(each["status"] for each in admitted)
    return {
        "counts": {status: counts[status] for status in STATUSES},
        "chapters": {_chapter(own[0]): name for name, own in in_chapters(edited.result).items()},
        "places": {row.id: row.name for table in _PLACES for row in inventory.rows(table)},
        "cards": [_card(edited, each, outcomes[each["id"]], edits.get(each["id"], [])) for each in shown],
        "matching": len(matching),
        "total": len(findings),
    }


def _edits_by_finding(edited: EditedInventory) -> dict[str, list[FieldEdit]]:
    """An edit can turn one finding on a whole rule into one for each thing, and back; it stays with them."""
    rules = {each["id"]: each["rule"] for each in edited.result["findings"]}
    edits: dict[str, list[FieldEdit]] = {}
    for edit in edited.edits:
        rule = edit.finding.partition(":")[0]
        successors = (id for id in rules if rules[id] == rule and rule in (id, edit.finding))
        for id in [edit.finding] if edit.finding in rules else successors:
            edits.setdefault(id, []).append(edit)
    return edits


def _card(edited: EditedInventory, finding: Finding, outcome: Outcome, edits: list[FieldEdit]) -> FindingCard:
    editables = [*fields_behind(outcome, edited.audit.context), *(edit.editable for edit in edits)]
    return {
        **finding,
        "element": element_id(finding["id"]),
        "badge": status_text(finding["status"]),
        "citation": cited(edited.result, finding["standard"], finding["clause"]),
        "workings": list(workings(finding, edited.result)),
        "acceptance": accepted_text(finding["accepted"]) if "accepted" in finding else "",
        "advice": _advice(finding),
        "position": source_text(**finding["source"]),
        "editors": editors(edited, editables, finding["id"]),
        "open": finding["status"] in OPEN,
    }


def _advice(finding: Finding) -> str:
    """How to settle the doubts that it rests on. The finding that raises one says so itself."""
    advice = dict.fromkeys(doubt["advice"] for doubt in finding["doubts"])
    return t("phrases.and").join(each for each in advice if each not in finding["message"])


def source_text(line: int | None = None, sheet: str | None = None, cell: str | None = None) -> str:
    if sheet is not None:
        return t("web.source.cell" if cell else "web.source.sheet", sheet=sheet, cell=cell)
    return "" if line is None else t("web.source.line", line=line)


def _chapter(finding: Finding) -> str:
    return f"{finding['standard']} {finding['clause'].partition('.')[0]}"


def _places(finding: Finding, inventory: Inventory) -> Iterator[str]:
    """Every room and building that one of its things is in, or runs to."""
    waiting = [inventory.by_id[id] for id in finding["subjects"] if id in inventory.by_id]
    for row in waiting:
        if row.table in _PLACES:
            yield row.id
        names = [*_PLACE_FIELDS, *(field.name for field in row.schema.references if field.pack)]
        around = (row.values.get(name) for name in names)
        waiting += [each for each in around if isinstance(each, Row) and each not in waiting]
