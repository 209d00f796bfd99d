"""The breaches as numbered problems: each cause with the breaches that only follow from it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lpsaudit.auditing.report.words import breach_text, cited
from lpsaudit.auditing.result_types import BREACHES, AuditResult, Finding
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import Text

_EFFECTS_NAMED = 8


class Problem(NamedTuple):
    number: int
    cause: Finding
    effects: Sequence[Finding]


def problems(result: AuditResult) -> list[Problem]:
    """Failures first."""
    effects = defaultdict(list)
    for each in result["findings"]:
        if "cause" in each:
            effects[each["cause"]].append(each)
    causes = (
        each
        for status in BREACHES
        for each in result["findings"]
        if each["status"] == status and "cause" not in each
    )
    return [Problem(number, each, effects[each["id"]]) for number, each in enumerate(causes, 1)]


def effect_lines(result: AuditResult, problem: Problem) -> Iterator[str]:
    """One open bond can cut off hundreds of things. The tables by chapter have them all."""
    for each in problem.effects[:_EFFECTS_NAMED]:
        yield t(
            "phrases.aside", text=breach_text(each), aside=cited(result, each["standard"], each["clause"])
        )
    if others := problem.effects[_EFFECTS_NAMED:]:
        yield t("report.more_entries", count=len(others))


def workings(finding: Finding, result: AuditResult) -> Iterator[Text]:
    """How the finding's values were derived, and what was assumed."""
    for line in finding["derivation"]:
        yield Text(line, small=True)
    for name in finding["assumptions"]:
        yield Text(t("report.note.assumption", **result["assumptions"][name]), small=True)


def table_notes(result: AuditResult, rows: Iterable[tuple[str, Finding]], message_key: str) -> list[Text]:
    """The workings of a table's rows, to stand under it. Each is said once, after the rows that it is for."""
    users: dict[str, dict[str, None]] = defaultdict(dict)
    for row, finding in rows:
        for line in workings(finding, result):
            users[line.text][row] = None
    notes = defaultdict(list)
    for text, own in users.items():
        notes[listed(own)].append(text)
    return [
        Text(t(message_key, number=number, rows=own, text=t("phrases.and").join(texts)), small=True)
        for number, (own, texts) in enumerate(notes.items(), 1)
    ]
