"""Findings that pass alike, as one line: how many things, and the worst value among them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from lpsaudit.auditing.result_types import CheckEntry, Finding
from lpsaudit.core.i18n import listed, t

_LONGEST_NAMES = 14
"""In characters. Longer lists of names give way to a count."""
_VALUES_NAMED = 3


def passes_text(findings: Sequence[Finding], things: Sequence[str]) -> str:
    """`things` are the names of what was looked at; none, if that is the station as a whole."""
    values = t("phrases.and").join(_values(findings))
    if not things:
        return values or t("report.passes.met")
    is_long = len(things) > 1 and len(listed(things)) > _LONGEST_NAMES
    named = t("report.passes.count", count=len(things)) if is_long else listed(things)
    if values:
        return t("report.passes.with_values", things=named, values=values)
    return t("report.passes.all" if things[1:] else "report.passes.one", things=named)


def _values(findings: Sequence[Finding]) -> Iterator[str]:
    """A plain yes or no only repeats the requirement, and is left out."""
    plain = {t("inventory.yes"), t("inventory.no"), t("phrases.present"), t("phrases.none"), ""}
    checks = defaultdict(list)
    for check in (check for each in findings for check in each["checks"]):
        if check["holds"] and check["found"] not in plain and ("value" in check or check.get("field")):
            checks[check["label"]].append(check)
    for label, own in checks.items():
        yield t("report.passes.value", label=label, text=listed(_worst(own)))


def _worst(checks: Sequence[CheckEntry]) -> Iterator[str]:
    """The figure nearest to each kind of limit. What is no exact figure is listed instead."""
    if len(found := dict.fromkeys(each["found"] for each in checks)) == 1:
        yield from found
        return
    floors = [each for each in checks if each.get("relation") in (">", ">=", "≥")]
    ceilings = [each for each in checks if each.get("relation") in ("<", "<=", "≤")]
    if floors:
        yield t("report.passes.least", text=min(floors, key=lambda each: each["value"])["found"])
    if ceilings:
        yield t("report.passes.greatest", text=max(ceilings, key=lambda each: each["value"])["found"])
    ranked = {each["found"] for each in (*floors, *ceilings)}
    separator = t("common.list_separator")
    others = list(
        dict.fromkeys(word for text in found if text not in ranked for word in text.split(separator))
    )
    if others[_VALUES_NAMED:]:
        yield t("report.passes.kinds", named=listed(others[:_VALUES_NAMED]), count=len(others))
    else:
        yield from others
