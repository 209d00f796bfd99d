"""Sorts the breaches of two results into still open, new, not verified and closed."""

from collections import defaultdict
from collections.abc import Iterator

from lpsaudit.auditing.comparison_types import (
    GROUPS,
    CodedMessage,
    ComparedAudit,
    ComparedBreach,
    Drift,
    FindingState,
    ResultComparison,
)
from lpsaudit.auditing.findings import heading_of
from lpsaudit.auditing.followup.checks import DRIFT_SHARE, drifts
from lpsaudit.auditing.followup.inventory_changes import InventoryChanges
from lpsaudit.auditing.followup.trends import trends
from lpsaudit.auditing.followup.unverified import FormerBreach
from lpsaudit.auditing.result_types import BREACHES, AuditResult, Finding
from lpsaudit.core.i18n import current_language, listed, t
from lpsaudit.inventory.formatting import GRADE_MESSAGES
from lpsaudit.inventory.schema import Schema, tables

FORMAT = 1


def compare(old: AuditResult, new: AuditResult, schema: Schema | None = None) -> ResultComparison:
    """Compare two whole results, not excerpts. Messages are in the current language.

    `schema` is that of the rules in use (`RuleSet.schema`); by default, the built-in packs'.
    """
    matcher, changes = _FindingMatcher(old, new), InventoryChanges(old, new, schema or tables())
    groups: dict[str, list[ComparedBreach]] = {group: [] for group in GROUPS}
    for breach in filter(_is_breach, old["findings"]):
        successors = matcher.successors(breach)
        if still_open := [each for each in successors if _is_breach(each)]:
            groups["open"] += [matcher.compared(breach, each) for each in still_open]
            continue
        entry = matcher.compared(breach, next(iter(successors), None))
        if cause := FormerBreach(breach, successors, old, new, changes).why_unverified():
            entry["cause"] = cause
        groups["unverified" if cause else "closed"].append(entry)
    open_ids = {entry["id"] for entry in groups["open"]}
    for breach in filter(_is_breach, new["findings"]):
        if breach["id"] not in open_ids:
            groups["new"].append(matcher.compared(matcher.earlier(breach), breach))
    for entries in groups.values():
        entries.sort(key=lambda entry: entry["level"] != "shall")
    return {
        "format": FORMAT,
        "language": current_language(),
        "before": _compared_audit(old),
        "after": _compared_audit(new),
        "cautions": list(_cautions(old, new, changes)),
        "open": groups["open"],
        "new": groups["new"],
        "unverified": groups["unverified"],
        "closed": groups["closed"],
        "drifting": sorted(_drifting(matcher, new), key=lambda drift: -drift["share"]),
        "drift_share": float(DRIFT_SHARE),
        "trends": list(trends(old, new, changes)),
    }


class _FindingMatcher:
    """Finds one year's finding in the other, even where the station's own id has changed."""

    def __init__(self, old: AuditResult, new: AuditResult) -> None:
        self._station_ids = old["station"]["id"], new["station"]["id"]
        self._old, self._new = ({each["id"]: each for each in year["findings"]} for year in (old, new))
        self._things = new["things"]
        self._by_rule: dict[str, list[Finding]] = defaultdict(list)
        for finding in new["findings"]:
            self._by_rule[finding["rule"]].append(finding)

    def earlier(self, finding: Finding) -> Finding | None:
        return _same_finding(finding, self._old, *reversed(self._station_ids))

    def successors(self, breach: Finding) -> list[Finding]:
        """The new findings that take an old breach's place. If a thing was lacking, all those of its rule."""
        rule = breach["rule"]
        if breach["id"] == rule:
            return self._by_rule[rule]
        if same := _same_finding(breach, self._new, *self._station_ids):
            return [same]
        on_whole_rule = self._new.get(rule)
        return [on_whole_rule] if on_whole_rule and not _is_breach(on_whole_rule) else []

    def compared(self, before: Finding | None, after: Finding | None) -> ComparedBreach:
        """In the words of the new result where it has them: the old may be in another language."""
        finding = before if before and (after is None or after["id"] == after["rule"]) else after
        assert finding
        heading, subject = heading_of(finding), finding["subjects"][0]
        heading["title"] = next(iter(self._by_rule[finding["rule"]]), finding)["title"]
        if finding is before and finding["id"].endswith(f":{subject}") and subject in self._things:
            heading["thing"] = self._things[subject]["name"]
        was, now = before and _state(before), after and _state(after)
        # mypy allows no `**` unless it also gives the optional `cause`.
        return {**heading, "before": was, "after": now}  # type: ignore[typeddict-item]


def _same_finding(finding: Finding, by_id: dict[str, Finding], station: str, other: str) -> Finding | None:
    """`by_id` are the findings of the other year, in which the station's id is `other`."""
    is_on_station = finding["id"] == f"{finding['rule']}:{station}"
    renamed = by_id.get(f"{finding['rule']}:{other}") if is_on_station else None
    return by_id.get(finding["id"], renamed)


def _is_breach(finding: Finding) -> bool:
    return finding["status"] in BREACHES


def _state(finding: Finding) -> FindingState:
    state = FindingState(status=finding["status"], found=finding["found"], required=finding["required"])
    if "accepted" in finding:
        state["accepted"] = finding["accepted"]
    return state


def _compared_audit(result: AuditResult) -> ComparedAudit:
    return {
        "station": result["station"],
        "grade": result["grade"],
        "verdict": result["verdict"],
        "counts": result["counts"],
        "input": result["input"],
        "doubts": result.get("doubts", []),  # the first release stored none
    }


def _drifting(matcher: _FindingMatcher, new: AuditResult) -> Iterator[Drift]:
    for after in new["findings"]:
        before = matcher.earlier(after)
        if before and before["status"] == after["status"] == "pass":
            yield from drifts(before, after)


def _cautions(old: AuditResult, new: AuditResult, changes: InventoryChanges) -> Iterator[CodedMessage]:
    old_date, new_date = old["station"]["date"], new["station"]["date"]
    is_same_file = old["input"]["sha256"] == new["input"]["sha256"]
    if old["station"]["id"] != new["station"]["id"]:
        yield _caution("other_station", old=old["station"]["id"], new=new["station"]["id"])
    if is_same_file:
        yield _caution("same_input")
    if not (old_date and new_date):
        yield _caution("undated")
    elif new_date < old_date:
        yield _caution("dates_reversed", old=old_date, new=new_date)
    elif new_date == old_date and not is_same_file:
        yield _caution("same_date", new=new_date)
    if old["grade"] != new["grade"]:
        yield _caution("other_grade", old=_grade_text(old), new=_grade_text(new))
    if old["rule_digests"] != new["rule_digests"]:
        yield _caution("other_rules")
    if {old["language"], new["language"]} != {current_language()}:
        yield _caution("other_language")
    if names := changes.undeclared({**changes.before, **changes.after}):
        yield _caution("undeclared", names=listed(names))


def _caution(code: str, /, **values: object) -> CodedMessage:
    return {"code": code, "message": t(f"followup.caution.{code}", **values)}


def _grade_text(result: AuditResult) -> str:
    """In the current language, which the result's own `grade_text` may not be."""
    return t(GRADE_MESSAGES[int(result["grade"])]) if result["grade"] else t("followup.no_grade")
