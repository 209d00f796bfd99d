"""Candidate sites in order, with the reason for each place. QX/T 722 asks for this but gives no method."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_number
from lpsaudit.standards.siting.site import Site

FORMAT = 1
_VERDICTS = ("compliant", "incomplete", "non_compliant")
_SITE_CHAPTER = "5."


class Merit(NamedTuple):
    """The lower `order` is the better."""

    order: float
    text: str


class Candidate(NamedTuple):
    audit: Audit
    document: AuditResult
    name: str
    merits: dict[str, Merit]
    """In the order in which they decide."""

    @property
    def order(self) -> list[float]:
        return [merit.order for merit in self.merits.values()]


class Place(NamedTuple):
    rank: int
    candidate: Candidate
    reason: str

    def __str__(self) -> str:
        return t("siting.compare.place", rank=self.rank, name=self.candidate.name, reason=self.reason)


class Ranking(NamedTuple):
    places: Sequence[Place]
    cautions: Sequence[str]


def rank(audits: Sequence[Audit]) -> Ranking:
    names = [audit.inventory.station.name for audit in audits]
    candidates = [_candidate(audit, names.count(audit.inventory.station.name) > 1) for audit in audits]
    candidates.sort(key=lambda candidate: candidate.order)
    orders = [candidate.order for candidate in candidates]
    reasons = [_reason(better, worse, "ahead") for better, worse in pairwise(candidates)]
    reasons.append(_reason(candidates[-1], candidates[-2], "behind") if reasons else t("siting.rank.alone"))
    places = [
        Place(orders.index(each.order) + 1, each, reason)
        for each, reason in zip(candidates, reasons, strict=True)
    ]
    return Ranking(places, list(_cautions(candidates)))


def ranking_document(ranking: Ranking) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "ranking": [
            {
                "rank": rank,
                **{key: candidate.document[key] for key in ("station", "verdict", "counts", "input")},
                "reason": reason,
                "criteria": {name: merit.text for name, merit in candidate.merits.items()},
            }
            for rank, candidate, reason in ranking.places
        ],
        "cautions": list(ranking.cautions),
    }


def _candidate(audit: Audit, shares_name: bool) -> Candidate:
    document, site, name = (
        build_result(audit),
        Site(audit.rules, audit.context),
        audit.inventory.station.name,
    )
    counts, verdict = document["counts"], document["verdict"]
    undecided = [each for each in document["findings"] if each["status"] == "unknown"]
    of_site = {each["clause"] for each in undecided if each["clause"].startswith(_SITE_CHAPTER)}
    merits = {
        "verdict": Merit(_VERDICTS.index(verdict), t(f"result.verdict.{verdict}")),
        "breaches": _counted(counts["fail"]),
        "open_clauses": _counted(len(of_site)),
        "warnings": _counted(counts["warn"]),
        "blocked_total": _measured(site.figure("blocked_total", "°"), "°"),
        "block_elevation": _measured(site.figure("greatest_block_elevation", "°"), "°"),
        "sensitivity_loss": _measured(site.setting("sensitivity_loss", "dB"), "dB"),
        "undecided": _counted(len(undecided)),
    }
    if shares_name:
        name = t("result.named", name=name, id=audit.inventory.file)
    return Candidate(audit, document, name, merits)


def _counted(count: int) -> Merit:
    return Merit(count, str(count))


def _measured(figure: Any, symbol: str) -> Merit:
    """What is not known ranks last."""
    return (
        Merit(inf, t("phrases.unknown")) if figure is None else Merit(figure, format_number(figure, symbol))
    )


def _reason(own: Candidate, other: Candidate, relation: str) -> str:
    for name, merit in own.merits.items():
        if merit.order != other.merits[name].order:
            criterion, theirs = t(f"siting.criterion.{name}"), other.merits[name].text
            return t(
                f"siting.rank.{relation}",
                other=other.name,
                criterion=criterion,
                own=merit.text,
                theirs=theirs,
            )
    return t("siting.rank.level", other=other.name)


def _cautions(candidates: Sequence[Candidate]) -> Iterator[str]:
    if candidates[0].document["verdict"] != "compliant":
        yield t("siting.rank.none_proven")
    for candidate in candidates:
        for status in ("fail", "unknown"):
            findings = (each for each in candidate.document["findings"] if each["status"] == status)
            if clauses := dict.fromkeys(each["clause"] for each in findings):
                yield t(f"siting.rank.{status}", name=candidate.name, clauses=listed(clauses))
    with_tiles = {bool(candidate.document["input"].get("tiles")) for candidate in candidates}
    if len(with_tiles) > 1:
        yield t("siting.rank.unlike_terrain")
