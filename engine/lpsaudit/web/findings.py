"""The findings that a filter lets through, each with its inputs."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.report.sections.findings import in_chapters, workings
from lpsaudit.auditing.report.words import cited, status_text
from lpsaudit.auditing.result_types import OPEN, Finding
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import t
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.model import Status
from lpsaudit.web.editors import editors, element_id, slots_behind
from lpsaudit.web.work import EditedInventory, FieldEdit

PAGE = 100
"""Findings shown at a time."""

_PLACES = ("buildings", "rooms")
_WHEREABOUTS = ("at", "location", "building", "from", "to", "cable", "spd", "electrode")
_SEARCHED = ("rule", "clause", "title", "thing", "place", "message")


@dataclass(frozen=True)
class Filter:
    statuses: Collection[str] = OPEN
    chapter: str = ""
    place: str = ""
    text: str = ""
    pages: int = 1

    def admits(self, finding: Finding, inventory: Inventory) -> bool:
        """In all but the status, which is counted before it is filtered."""
        if self.chapter and self.chapter != _chapter(finding):
            return False
        if self.place and self.place not in _places(finding, inventory):
            return False
        text = " ".join(finding[key] for key in _SEARCHED).casefold()
        return all(word in text for word in self.text.casefold().split())


def findings_view(work: EditedInventory, wanted: Filter) -> dict[str, Any]:
    """In the order of the standard. A finding that was edited stays, whatever its status has become."""
    findings, inventory = work.document["findings"], work.inventory
    edited = _edited(work)
    admitted = [each for each in findings if wanted.admits(each, inventory)]
    matching = [each for each in admitted if each["status"] in wanted.statuses or each["id"] in edited]
    shown = matching[: wanted.pages * PAGE]
    outcomes = {finding_id(outcome): outcome for outcome in work.audit.outcomes}
    counts = Counter(each["status"] for each in admitted)
    return {
        "counts": {status: counts[status] for status in Status},
        "chapters": {_chapter(own[0]): name for name, own in in_chapters(work.document).items()},
        "places": {row.id: row.name for table in _PLACES for row in inventory.rows(table)},
        "cards": [_card(work, each, outcomes[each["id"]], edited.get(each["id"], [])) for each in shown],
        "matching": len(matching),
        "total": len(findings),
    }


def _edited(work: EditedInventory) -> dict[str, list[FieldEdit]]:
    """By finding. An answer can turn one finding on a whole rule into one for each thing, and back."""
    rules = {each["id"]: each["rule"] for each in work.document["findings"]}
    edited: dict[str, list[FieldEdit]] = {}
    for edit in work.edits:
        rule = edit.finding.partition(":")[0]
        successors = (id for id in rules if rules[id] == rule and rule in (id, edit.finding))
        for id in [edit.finding] if edit.finding in rules else successors:
            edited.setdefault(id, []).append(edit)
    return edited


def _card(
    work: EditedInventory, finding: Finding, outcome: Outcome, edits: list[FieldEdit]
) -> dict[str, Any]:
    slots = [*slots_behind(outcome, work.audit.context), *(edit.slot for edit in edits)]
    return finding | {
        "element": element_id(finding["id"]),
        "badge": status_text(finding["status"]),
        "clause": cited(work.document, finding["standard"], finding["clause"]),
        "workings": list(workings(finding, work.document)),
        "accepted": accepted_text(finding["accepted"]) if "accepted" in finding else "",
        "advice": _advice(finding),
        "source": source_text(**finding["source"]),
        "editors": editors(work, slots, finding["id"]),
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
        around = (row.values.get(name) for name in _WHEREABOUTS)
        waiting += [each for each in around if isinstance(each, Row) and each not in waiting]
