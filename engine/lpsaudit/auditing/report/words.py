"""Wording that the terminal, the documents and the web page share."""

from collections.abc import Iterable, Iterator, Sequence

from lpsaudit.auditing.report.marks import SYMBOLS
from lpsaudit.auditing.result_types import AppliedPack, AuditResult, BaseResult, Finding, StationEntry
from lpsaudit.auditing.sentences import doubt_text
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Callout, Text

BLANK = "—"
_DOUBTS_NAMED = 3


def is_design(result: AuditResult) -> bool:
    return result["station"]["stage"] == "design"


def staged(result: AuditResult, name: str, **values: object) -> str:
    """A message that an inspection and a design review word differently."""
    return t(f"report.design.{name}" if is_design(result) else f"report.inspection.{name}", **values)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def status_text(status: str) -> Text:
    word = t(f"result.status.{status}")
    if status in SYMBOLS:
        return Text(f"{SYMBOLS[status]} {word}", TONES[status], strong=True)
    return Text(word, TONES[status])


def verdict_callout(result: AuditResult, reasons: Iterable[str]) -> Callout:
    """The station's verdict and its reasons, followed by all that qualifies it."""
    verdict = result["verdict"]
    headline = staged(result, "verdict", verdict=t(f"result.verdict.{verdict}"))
    return Callout(headline, [*reasons, *_qualifications(result)], TONES[verdict])


def _qualifications(result: AuditResult) -> Iterator[str]:
    """What someone who reads only the verdict must know: doubts, and rules that are not the standard's."""
    for doubt in result["doubts"][:_DOUBTS_NAMED]:
        yield t("report.reason.doubt", doubt=doubt_text(doubt, most_cells=2))
    if others := result["doubts"][_DOUBTS_NAMED:]:
        yield t("report.reason.more_doubts", count=len(others))
    if added := [pack["id"] for pack in result["rules"] if not pack["built_in"]]:
        yield t("report.reason.added", packs=listed(added))
    yield from override_lines(result)


def station_name(station: StationEntry) -> str:
    return station["id"] if station["name"] == station["id"] else t("result.named", **station)


def standard_numbers(result: BaseResult) -> str:
    return listed(_first_packs(result))


def standards(result: AuditResult) -> list[str]:
    """The standards that were applied, with their titles; then the packs that add to one of them."""
    first = _first_packs(result)
    additions = (pack["title"] for pack in result["rules"] if pack["title"] and pack not in first.values())
    return [
        *(t("report.standard", **pack) if pack["title"] else number for number, pack in first.items()),
        *additions,
    ]


def _first_packs(result: BaseResult) -> dict[str, AppliedPack]:
    """The first pack of each standard."""
    packs: dict[str, AppliedPack] = {}
    for pack in result["rules"]:
        if pack["standard"]:
            packs.setdefault(pack["standard"], pack)
    return packs


def cited(result: BaseResult, standard: str, text: str) -> str:
    """A clause or chapter, with its standard if more than one was applied."""
    return f"{standard} {text}".strip() if len(_first_packs(result)) > 1 else text


def some_of(names: Sequence[str], most: int) -> str:
    """The first few, and how many there are if that is not all."""
    named = listed(names[:most])
    return t("report.and_others", named=named, count=len(names)) if names[most:] else named


def levelled(level: str, text: str) -> str:
    return f"[{t(f'result.level.{level}')}] {text}"


def finding_title(result: AuditResult, finding: Finding) -> str:
    """`[shall] 6.9 Earth resistance`."""
    clause = cited(result, finding["standard"], finding["clause"])
    return levelled(finding["level"], f"{clause} {finding['title']}")


def breach_text(finding: Finding) -> str:
    """The breach as a sentence that names its thing, which generated wording does not."""
    breach = finding["breach"] or finding["found"]
    if breach != finding["found"]:
        return breach
    return t("phrases.labelled", label=finding["thing"], text=breach)


def value_lines(result: BaseResult) -> Iterator[str]:
    """The grade and the other reported values on one line, if there are any."""
    if values := result["values"].values():
        yield t("phrases.and").join(t("phrases.labelled", **value) for value in reversed(values))


def override_lines(result: BaseResult) -> Iterator[str]:
    return (t("terminal.override", **override) for override in result["overrides"].values())
