"""Candidate sites in order, with the reason for each rank. QX/T 722 asks for this but gives no method."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import inf
from pathlib import Path
from typing import NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import OPEN, AuditResult, Finding
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_number
from lpsaudit.rules.model import RuleSet, Status
from lpsaudit.standards.siting.result_types import FORMAT, RankingResult
from lpsaudit.standards.siting.site import X_BAND_PACK, Site, load_x_band_site

_BEST_FIRST = (Verdict.COMPLIANT, Verdict.INCOMPLETE, Verdict.NON_COMPLIANT)
_SITE_CHAPTER = "5."


class _Score(NamedTuple):
    """How a site does on one criterion. The lower `value` is the better."""

    value: Fraction | float
    text: str


class CandidateSite(NamedTuple):
    site: Site
    result: AuditResult
    name: str
    siting_findings: list[Finding]
    siting_verdict: Verdict
    scores: dict[str, _Score]
    """By criterion, in the order in which they decide."""

    @property
    def sort_key(self) -> list[Fraction | float]:
        return [score.value for score in self.scores.values()]


def audit_sites(files: Sequence[Path], rules: RuleSet) -> list[Audit]:
    """A file that is named twice counts once. The error names every unusable file."""
    audits = []
    problems: list[Problem] = []
    for file in {file.resolve(): file for file in files}.values():
        try:
            audits.append(Audit(load_x_band_site(file, rules).inventory, rules))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return audits


def rank_sites(audits: Sequence[Audit]) -> list[CandidateSite]:
    """Best first."""
    names = Counter(audit.inventory.station.name for audit in audits)
    candidates = (_candidate(audit, shares_name=names[audit.inventory.station.name] > 1) for audit in audits)
    return sorted(candidates, key=lambda candidate: candidate.sort_key)


def ranking_result(ranked: Sequence[CandidateSite]) -> RankingResult:
    keys = [candidate.sort_key for candidate in ranked]
    reasons = [_reason(better, worse, "siting.rank.ahead") for better, worse in pairwise(ranked)]
    reasons.append(
        _reason(ranked[-1], ranked[-2], "siting.rank.behind") if reasons else t("siting.rank.alone")
    )
    return {
        "format": FORMAT,
        "ranking": [
            {
                "rank": keys.index(candidate.sort_key) + 1,
                "name": candidate.name,
                "station": candidate.result["station"],
                "verdict": candidate.result["verdict"],
                "siting_verdict": candidate.siting_verdict.value,
                "counts": candidate.result["counts"],
                "input": candidate.result["input"],
                "reason": reason,
                "criteria": {name: score.text for name, score in candidate.scores.items()},
            }
            for candidate, reason in zip(ranked, reasons, strict=True)
        ],
        "cautions": list(_cautions(ranked)),
    }


def _candidate(audit: Audit, *, shares_name: bool) -> CandidateSite:
    result, site = build_result(audit), Site(audit.rules, audit.context)
    other_standards = _other_standards(result)
    findings = [each for each in result["findings"] if each["standard"] not in other_standards]
    counts = Counter(Status(each["status"]) for each in findings)
    verdict = Verdict.of(counts)
    undecided = {
        each["clause"] for each in findings if each["status"] == "unknown" and each["pack"] == X_BAND_PACK
    }
    scores = {
        "verdict": _Score(_BEST_FIRST.index(verdict), t(f"result.verdict.{verdict}")),
        "breaches": _count_score(counts[Status.FAIL]),
        "open_clauses": _count_score(sum(clause.startswith(_SITE_CHAPTER) for clause in undecided)),
        "warnings": _count_score(counts[Status.WARN]),
        "blocked_total": _number_score(site.number("blocked_total", "°"), "°"),
        "block_elevation": _number_score(site.number("greatest_block_elevation", "°"), "°"),
        "sensitivity_loss": _number_score(site.siting_number("sensitivity_loss", "dB"), "dB"),
        "undecided": _count_score(counts[Status.UNKNOWN]),
    }
    name = audit.inventory.station.name
    if shares_name:
        name = t("result.named", name=name, id=audit.inventory.file)
    return CandidateSite(site, result, name, findings, verdict, scores)


def _other_standards(result: AuditResult) -> set[str]:
    """The built-in standards besides QX/T 722. They say nothing of the site, so they do not rank it."""
    others = (pack for pack in result["rules"] if pack["built_in"] and pack["id"] != X_BAND_PACK)
    return {pack["standard"] for pack in others if pack["standard"]}


def _count_score(count: int) -> _Score:
    return _Score(count, str(count))


def _number_score(number: Fraction | None, symbol: str) -> _Score:
    """What is not known ranks last."""
    if number is None:
        return _Score(inf, t("phrases.unknown"))
    return _Score(number, format_number(number, symbol))


def _reason(own: CandidateSite, other: CandidateSite, message_key: str) -> str:
    """The first criterion on which the two differ."""
    for name, score in own.scores.items():
        if score.value != other.scores[name].value:
            criterion, theirs = t(f"siting.criterion.{name}"), other.scores[name].text
            return t(message_key, other=other.name, criterion=criterion, own=score.text, theirs=theirs)
    return t("siting.rank.level", other=other.name)


def _cautions(ranked: Sequence[CandidateSite]) -> Iterator[str]:
    if ranked[0].siting_verdict != Verdict.COMPLIANT:
        yield t("siting.rank.none_proven")
    for candidate in ranked:
        for status, key in (("fail", "siting.rank.fail"), ("unknown", "siting.rank.unknown")):
            findings = (each for each in candidate.siting_findings if each["status"] == status)
            if clauses := dict.fromkeys(each["clause"] for each in findings):
                yield t(key, name=candidate.name, clauses=listed(clauses))
        unmet = {each["standard"] for each in candidate.result["findings"] if each["status"] in OPEN}
        if others := sorted(unmet & _other_standards(candidate.result)):
            yield t("siting.rank.other_standards", name=candidate.name, standards=listed(others))
    if len({"tiles" in candidate.result["input"] for candidate in ranked}) > 1:
        yield t("siting.rank.unlike_terrain")
