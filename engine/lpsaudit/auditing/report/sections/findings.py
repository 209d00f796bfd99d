"""The findings: counted, the open ones spelt out, and all of them chapter by chapter."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, TypeVar

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import short_name
from lpsaudit.auditing.report.missing_measurements import doubt_want, missing_measurements
from lpsaudit.auditing.report.words import BLANK, capitalised, cited, column, staged, status_text
from lpsaudit.auditing.result_types import BREACHES, OPEN, AuditResult, Finding
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import TONES, Block, Cell, Column, Section, Table, TableRow, Text
from lpsaudit.rules.model import Status

_Key = TypeVar("_Key", bound=Hashable)
_NAMED_THINGS = 24
_NAMED_ENTRIES = 8


def overview(audit: Audit, document: AuditResult) -> Section:
    """How the grade was reached, and the count of each status in each chapter."""
    columns = [
        column("chapter", 4),
        *(Column(capitalised(t(f"documents.filter.{status}")), 1.2, centred=True) for status in Status),
    ]
    groups = [*in_chapters(audit, document).items(), (t("report.total"), document["findings"])]
    rows = [TableRow([name, *_counts(findings)]) for name, findings in groups]
    steps = dict.fromkeys(line for value in document["values"].values() for line in value["derivation"])
    return Section(
        t("report.overview"),
        [
            Section(
                t("report.grading" if "grade" in document["values"] else "report.values"),
                [Text(capitalised(step)) for step in steps],
            ),
            Section(t("report.counts"), [Table(columns, rows)]),
        ],
    )


def breaches(audit: Audit, document: AuditResult) -> Section:
    columns = [
        column("number", 0.6, centred=True),
        column("clause", 1.1, centred=True),
        column("thing", 2.2),
        column("problem", 5),
        column("advice", 3),
    ]
    sections, first = [], 1
    for status in BREACHES:
        found = [each for each in document["findings"] if each["status"] == status]
        rows = [_breach(number, each, document) for number, each in enumerate(found, first)]
        sections.append(Section(t(f"report.breaches.{status}"), [Table(columns, rows)]))
        first += len(rows)
    return Section(t("report.breaches"), sections)


def still_to_measure(audit: Audit, document: AuditResult) -> Section:
    rows = []
    for errand in missing_measurements(document):
        wanted = [
            t("terminal.wanted", what=what, clauses=listed(want.clauses))
            for what, want in errand.wanted.items()
        ]
        rows.append(TableRow([errand.name, errand.place or BLANK, wanted], Status.UNKNOWN))
    table = Table([column("thing", 2), column("place", 2), column("wanted", 5)], rows)
    blocks: list[Block] = [Text(t("report.unmeasured_lead")), table] if rows else []
    if document["doubts"]:
        blocks = [Text(t("report.doubts_lead")), _doubts(document), *blocks]
    return Section(t("report.unmeasured"), blocks)


def _doubts(document: AuditResult) -> Table:
    rows = []
    for doubt in document["doubts"]:
        entries = [cell["text"] for cell in doubt["cells"]]
        if entries[_NAMED_ENTRIES:]:
            entries[_NAMED_ENTRIES:] = [t("report.more_entries", count=len(entries[_NAMED_ENTRIES:]))]
        clauses = listed(doubt_want(doubt, document).clauses)
        rows.append(
            TableRow([Text(doubt["cause"], strong=True), entries, clauses, doubt["advice"]], Status.UNKNOWN)
        )
    columns = [
        column("doubt", 2.2),
        column("entries", 4),
        column("clause", 1.3, centred=True),
        column("check", 3),
    ]
    return Table(columns, rows)


def by_chapter(audit: Audit, document: AuditResult) -> Section:
    chapters: list[Block] = [
        Section(name, [findings_table(audit, document, findings)])
        for name, findings in in_chapters(audit, document).items()
    ]
    key = [Text(t("report.key"), small=True)] if chapters else []
    return Section(staged(document, "findings"), [*key, *chapters])


def findings_table(audit: Audit, document: AuditResult, findings: Iterable[Finding]) -> Table:
    """Findings that share their rule, status and requirement share a row."""
    columns = [
        column("clause", 1.2, centred=True),
        Column(staged(document, "item"), 2.5),
        column("required", 3.6),
        Column(staged(document, "found"), 3.8),
        column("verdict", 1.6, centred=True),
    ]
    groups = _grouped(findings, lambda each: (each["rule"], each["status"], each["required"]))
    return Table(columns, [_shared_row(audit, document, group) for group in groups.values()])


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], _Key]) -> dict[_Key, list[Finding]]:
    groups = defaultdict(list)
    for each in findings:
        groups[key(each)].append(each)
    return groups


def in_chapters(audit: Audit, document: AuditResult) -> dict[str, list[Finding]]:
    packs = {rule.id: rule.pack for rule in audit.rules.rules}

    def name(finding: Finding) -> str:
        pack, number = packs[finding["rule"]], finding["clause"].partition(".")[0]
        kind = "chapter" if number.isdigit() else "annex" if len(number) == 1 else "part"
        text = t(f"report.{kind}", number=number)
        if number in pack.chapters:
            text = t("phrases.aside", text=pick(pack.chapters[number]), aside=text)
        return cited(document, pack.standard, text)

    return _grouped(document["findings"], name)


def _counts(findings: list[Finding]) -> Iterator[Cell]:
    counts = Counter(each["status"] for each in findings)
    for status in Status:
        stressed = counts[status] and status in OPEN
        yield Text(str(counts[status]), TONES[status], strong=True) if stressed else str(counts[status])


def _breach(number: int, finding: Finding, document: AuditResult) -> TableRow:
    thing = [finding["thing"], Text(finding["place"], small=True)] if finding["place"] else [finding["thing"]]
    problem: list[str | Text] = [
        Text(finding["title"], strong=True),
        t("report.lead.found", text=finding["found"]),
        t("report.lead.required", text=finding["required"]),
        *workings(finding, document),
    ]
    clause = [cited(document, finding["standard"], finding["clause"]), _level(finding)]
    advice = [finding["fix"], *_acceptance(finding)]
    return TableRow([str(number), [*clause, *_attested(finding)], thing, problem, advice], finding["status"])


def _shared_row(audit: Audit, document: AuditResult, group: list[Finding]) -> TableRow:
    first, status = group[0], group[0]["status"]
    results: list[str | Text] = []
    for (text, workings), alike in _grouped(group, lambda each: _result(each, document)).items():
        results += [Text(text, aside=_things(audit, alike)), *workings]
    cells: list[Cell] = [
        [first["clause"], _level(first)],
        first["title"],
        first["required"] or BLANK,
        results,
        [status_text(status), *_attested(first)],
    ]
    return TableRow(cells, status)


def _result(finding: Finding, document: AuditResult) -> tuple[str, tuple[Text, ...]]:
    """A breach has its workings in the list of breaches; an undecided finding has them here."""
    if finding["status"] in BREACHES:
        return finding["found"], tuple(_acceptance(finding))
    if finding["status"] == Status.UNKNOWN:
        return finding["message"], tuple(workings(finding, document))
    checks = finding["checks"]
    # Where the requirement beside it is of one quantity, the figure needs no label.
    if len(checks) == 1 and finding["required"] in _plain_requirements(checks[0]):
        return checks[0]["found"], ()
    return finding["message"], ()


def _plain_requirements(check: dict[str, Any]) -> tuple[str, str]:
    name, required = check["label"], check["required"]
    return f"{name} {required}", t("phrases.labelled", label=name, text=required)


def _things(audit: Audit, findings: list[Finding]) -> str:
    """What was looked at; nothing, if that is the station as a whole."""
    names, by_id = [], audit.inventory.by_id
    for each in findings:
        id = each["id"].removeprefix(each["rule"])[1:]
        if id and id != audit.inventory.station.id:
            names.append(short_name(by_id[id]) if id in by_id else each["thing"])
    named = listed(names[:_NAMED_THINGS])
    if findings[0]["status"] == Status.PASS and names[_NAMED_THINGS:]:
        return t("report.things", names=t("report.and_others", named=named, count=len(names)))
    return t("report.things", names=listed(names)) if names else ""


def _level(finding: Finding) -> Text:
    level = finding["level"]
    return Text(t("report.level", level=t(f"result.level.{level}")), strong=level == "shall")


def _attested(finding: Finding) -> list[Text]:
    stated = finding["attested"] and finding["status"] != Status.NOT_APPLICABLE
    return [Text(t("result.attested"), small=True)] if stated else []


def _acceptance(finding: Finding) -> list[Text]:
    accepted = finding.get("accepted")
    return [Text(accepted_text(accepted), "caution", small=True)] if accepted else []


def workings(finding: Finding, document: AuditResult) -> Iterator[Text]:
    for line in finding["derivation"]:
        yield Text(t("report.lead.derivation", text=line), small=True)
    for name in finding["assumptions"]:
        assumed = t("phrases.labelled", **document["assumptions"][name])
        yield Text(t("report.lead.assumption", text=assumed), small=True)
