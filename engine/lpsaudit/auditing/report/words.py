"""Wording that the terminal, the documents and the web page share."""

from collections.abc import Iterable, Iterator
from typing import Any

from lpsaudit.auditing.report.marks import SYMBOLS, marks_of
from lpsaudit.auditing.result_types import OPEN, AuditResult, Finding
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import TONES, Column, Text
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.model import Status

BLANK = "—"


def is_design(document: AuditResult) -> bool:
    return bool(document["station"]["stage"] == "design")


def staged(document: AuditResult, name: str, **values: object) -> str:
    """A message that an inspection and a design review word differently."""
    return t(f"report.{document['station']['stage']}.{name}", **values)


def column(name: str, share: float, *, centred: bool = False) -> Column:
    return Column(t(f"report.column.{name}"), share, centred)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def label(table: str, field: str) -> str:
    return capitalised(pick(tables()[table].fields[field].label))


def status_text(status: str) -> Text:
    word = t(f"result.status.{status}")
    if status in SYMBOLS:
        return Text(f"{SYMBOLS[status]} {word}", TONES[status], strong=True)
    return Text(word, TONES[status])


def verdict_lines(findings: Iterable[Finding]) -> tuple[str, list[Text]]:
    """The worst status of a thing's findings, and as a cell, with the clauses that have it if it is open."""
    status, clauses = next(iter(marks_of(findings)), (Status.NOT_APPLICABLE, []))
    if status == Status.NOT_APPLICABLE:
        return status, [Text(t("report.not_judged"), "neutral")]
    return status, [status_text(status), *[Text(listed(clauses), small=True)] * (status in OPEN)]


def station_name(station: dict[str, Any]) -> str:
    return str(station["id"]) if station["name"] == station["id"] else t("result.named", **station)


def standard_numbers(document: AuditResult) -> str:
    return listed(_first_packs(document))


def standards(document: AuditResult) -> list[str]:
    """Those that the station was held against, with their titles; then the packs that add to one of them."""
    first = _first_packs(document).values()
    additions = (pack["title"] for pack in document["rules"] if pack["title"] and pack not in first)
    return [
        *(t("report.standard", **pack) if pack["title"] else pack["standard"] for pack in first),
        *additions,
    ]


def _first_packs(document: AuditResult) -> dict[str, dict[str, Any]]:
    """The first pack of each standard."""
    packs: dict[str, dict[str, Any]] = {}
    for pack in document["rules"]:
        if pack["standard"]:
            packs.setdefault(pack["standard"], pack)
    return packs


def cited(document: AuditResult, standard: str, text: str) -> str:
    """A clause or chapter, with its standard if there could be a doubt."""
    return f"{standard} {text}".strip() if len(_first_packs(document)) > 1 else text


def levelled(level: str, text: str) -> str:
    return f"[{t(f'result.level.{level}')}] {text}"


def finding_title(document: AuditResult, finding: Finding) -> str:
    """`[shall] 6.9 Earth resistance`."""
    clause = cited(document, finding["standard"], finding["clause"])
    return levelled(finding["level"], f"{clause} {finding['title']}")


def value_lines(document: AuditResult) -> Iterator[str]:
    """The grade and the other reported values on one line, if there are any."""
    if values := document["values"].values():
        yield t("phrases.and").join(t("phrases.labelled", **value) for value in reversed(values))


def override_lines(document: AuditResult) -> Iterator[str]:
    return (t("terminal.override", **override) for override in document["overrides"].values())
