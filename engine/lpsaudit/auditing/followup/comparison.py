"""Two results to one comparison, as plain data. docs/follow-up.md describes it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from lpsaudit.auditing.followup.readings import DRIFT_SHARE, drifts
from lpsaudit.auditing.followup.records import Changes
from lpsaudit.auditing.followup.trends import trends
from lpsaudit.auditing.followup.unproved import Vanished
from lpsaudit.auditing.result_types import BREACHES, AuditResult, Finding
from lpsaudit.core.i18n import current_language, t

FORMAT = 1
GROUPS = ("open", "new", "unverified", "closed")
"""Every breach of either year is in one of these."""

Comparison = dict[str, Any]


def compare(old: AuditResult, new: AuditResult) -> Comparison:
    """Both documents must hold all their findings. What is added is worded in the current language."""
    groups: dict[str, list[dict[str, Any]]] = {group: [] for group in GROUPS}
    years, changes = _Years(old, new), Changes(old, new)
    for breach in filter(_is_breach, old["findings"]):
        successors = years.successors(breach)
        if still := [each for each in successors if _is_breach(each)]:
            groups["open"] += [years.entry(breach, each) for each in still]
            continue
        cause = Vanished(breach, successors, old, new, changes).doubt()
        entry = years.entry(breach, next(iter(successors), None))
        groups["unverified" if cause else "closed"].append(entry | {"cause": cause} if cause else entry)
    known = {entry["id"] for entry in groups["open"]}
    for breach in filter(_is_breach, new["findings"]):
        if breach["id"] not in known:
            groups["new"].append(years.entry(years.earlier(breach), breach))
    return {
        "format": FORMAT,
        "language": current_language(),
        "before": _audit_entry(old),
        "after": _audit_entry(new),
        "cautions": [{"code": code, "message": text} for code, text in _cautions(old, new)],
        **{group: sorted(groups[group], key=lambda entry: entry["level"] != "shall") for group in GROUPS},
        "drifting": sorted(_drifting(years, new), key=lambda entry: -entry["share"]),
        "drift_share": float(DRIFT_SHARE),
        "trends": list(trends(old, new, changes)),
    }


class _Years:
    """Finds one year's finding in the other, even where the station's own id has changed."""

    def __init__(self, old: AuditResult, new: AuditResult) -> None:
        self._stations = old["station"]["id"], new["station"]["id"]
        self._old, self._new = ({each["id"]: each for each in year["findings"]} for year in (old, new))
        self._things = new["things"]
        self._by_rule: dict[str, list[Finding]] = defaultdict(list)
        for finding in new["findings"]:
            self._by_rule[finding["rule"]].append(finding)

    def earlier(self, finding: Finding) -> Finding | None:
        return _same(finding, self._old, *reversed(self._stations))

    def successors(self, breach: Finding) -> list[Finding]:
        """A breach for want of a thing is followed by the findings on the things now there."""
        rule = breach["rule"]
        if breach["id"] == rule:
            return self._by_rule[rule]
        if same := _same(breach, self._new, *self._stations):
            return [same]
        whole = self._new.get(rule)
        return [whole] if whole and not _is_breach(whole) else []

    def entry(self, before: Finding | None, after: Finding | None) -> dict[str, Any]:
        """In the words of the new result where it has them: the old may be in another language."""
        about = before if before and (after is None or after["id"] == after["rule"]) else after
        assert about
        title = next(iter(self._by_rule[about["rule"]]), about)["title"]
        is_plain = about is before and about["id"].endswith(f":{about['subjects'][0]}")
        thing = self._things.get(about["subjects"][0], {}) if is_plain else {}
        return {
            **{key: about[key] for key in ("id", "rule", "standard", "clause", "level")},
            "title": title,
            "thing": thing.get("name", about["thing"]),
            "before": _state(before),
            "after": _state(after),
        }


def _same(finding: Finding, among: dict[str, Finding], station: str, other_station: str) -> Finding | None:
    is_on_station = finding["id"] == f"{finding['rule']}:{station}"
    renamed = among.get(f"{finding['rule']}:{other_station}") if is_on_station else None
    return among.get(finding["id"], renamed)


def _is_breach(finding: Finding) -> bool:
    return finding["status"] in BREACHES


def _state(finding: Finding | None) -> dict[str, Any] | None:
    return finding and {
        key: finding[key] for key in ("status", "found", "required", "accepted") if key in finding
    }


def _audit_entry(document: AuditResult) -> dict[str, Any]:
    entry = {key: document[key] for key in ("station", "grade", "verdict", "counts", "input")}
    # The first release stored no doubts.
    return entry | {"doubts": document.get("doubts", [])}


def _drifting(years: _Years, new: AuditResult) -> Iterator[dict[str, Any]]:
    for after in new["findings"]:
        before = years.earlier(after)
        if before and before["status"] == after["status"] == "pass":
            about = {
                key: after[key] for key in ("id", "rule", "standard", "clause", "level", "title", "thing")
            }
            yield from (about | drift for drift in drifts(before, after))


def _cautions(old: AuditResult, new: AuditResult) -> Iterator[tuple[str, str]]:
    was, now = old["station"], new["station"]
    dated = was["date"] and now["date"]
    is_same_file = old["input"]["sha256"] == new["input"]["sha256"]
    for code, holds, values in [
        ("other_station", was["id"] != now["id"], (was["id"], now["id"])),
        ("same_input", is_same_file, ("", "")),
        ("dates_reversed", dated and now["date"] < was["date"], (was["date"], now["date"])),
        ("same_date", dated and now["date"] == was["date"] and not is_same_file, (was["date"], now["date"])),
        ("undated", not dated, ("", "")),
        ("other_grade", old["grade"] != new["grade"], (_grade(old), _grade(new))),
        ("other_rules", old["rule_digests"] != new["rule_digests"], ("", "")),
        ("other_language", {old["language"], new["language"]} != {current_language()}, ("", "")),
    ]:
        if holds:
            yield code, t(f"followup.caution.{code}", old=values[0], new=values[1])


def _grade(document: AuditResult) -> str:
    return t(f"inventory.grade_{int(document['grade'])}") if document["grade"] else t("followup.no_grade")
