"""The findings: counted, the open ones in full, and all of them chapter by chapter."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from lpsaudit.auditing.report.missing_measurements import doubted_value, missing_measurements
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.report.words import BLANK, capitalised, cited, staged, status_text
from lpsaudit.auditing.result_types import (
    BREACHES,
    OPEN,
    STATUSES,
    AuditResult,
    CheckEntry,
    Finding,
    RowEntry,
)
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Block, Cell, Column, Section, Table, TableRow, Text

_Key = TypeVar("_Key", bound=Hashable)
_NAMED_THINGS = 24
_NAMED_ENTRIES = 8


def overview(result: AuditResult) -> Section:
    """How the grade was reached, and the count of each status in each chapter."""
    columns = [
        Column(t("report.column.chapter"), 4),
        *(Column(capitalised(t(f"documents.filter.{status}")), 1.2, centred=True) for status in STATUSES),
    ]
    groups = [*in_chapters(result).items(), (t("report.total"), result["findings"])]
    rows = [TableRow([name, *_counts(findings)]) for name, findings in groups]
    steps = dict.fromkeys(line for value in result["values"].values() for line in value["derivation"])
    return Section(
        t("report.overview"),
        [
            Section(
                t("report.grading" if result["grade_text"] else "report.values"),
                [Text(capitalised(step)) for step in steps],
            ),
            Section(t("report.counts"), [Table(columns, rows)]),
        ],
    )


def breaches(result: AuditResult) -> Section:
    columns = [
        Column(t("report.column.number"), 0.6, centred=True),
        Column(t("report.column.clause"), 1.1, centred=True),
        Column(t("report.column.thing"), 2.2),
        Column(t("report.column.problem"), 5),
        Column(t("report.column.advice"), 3),
    ]
    sections, first = [], 1
    for status in BREACHES:
        found = [each for each in result["findings"] if each["status"] == status]
        rows = [_breach(number, each, result) for number, each in enumerate(found, first)]
        sections.append(Section(t(f"report.breaches.{status}"), [Table(columns, rows)]))
        first += len(rows)
    return Section(t("report.breaches"), sections)


def still_to_measure(result: AuditResult) -> Section:
    rows = []
    for thing in missing_measurements(result):
        wanted = [
            t("terminal.wanted", what=what, clauses=listed(value.clauses))
            for what, value in thing.wanted.items()
        ]
        rows.append(TableRow([thing.name, thing.place or BLANK, wanted], "unknown"))
    table = Table(
        [
            Column(t("report.column.thing"), 2),
            Column(t("report.column.place"), 2),
            Column(t("report.column.wanted"), 5),
        ],
        rows,
    )
    blocks: list[Block] = [Text(t("report.unmeasured_lead")), table] if rows else []
    if result["doubts"]:
        blocks = [Text(t("report.doubts_lead")), _doubts(result), *blocks]
    return Section(t("report.unmeasured"), blocks)


def _doubts(result: AuditResult) -> Table:
    rows = []
    for doubt in result["doubts"]:
        entries = [cell["text"] for cell in doubt["cells"]]
        if entries[_NAMED_ENTRIES:]:
            entries[_NAMED_ENTRIES:] = [t("report.more_entries", count=len(entries[_NAMED_ENTRIES:]))]
        clauses = listed(doubted_value(result, doubt).clauses)
        rows.append(
            TableRow([Text(doubt["cause"], strong=True), entries, clauses, doubt["advice"]], "unknown")
        )
    columns = [
        Column(t("report.column.doubt"), 2.2),
        Column(t("report.column.entries"), 4),
        Column(t("report.column.clause"), 1.3, centred=True),
        Column(t("report.column.check"), 3),
    ]
    return Table(columns, rows)


def by_chapter(result: AuditResult) -> Section:
    chapters: list[Block] = [
        Section(name, [findings_table(result, findings)]) for name, findings in in_chapters(result).items()
    ]
    key = [Text(t("report.key"), small=True)] if chapters else []
    return Section(staged(result, "findings"), [*key, *chapters])


def findings_table(result: AuditResult, findings: Iterable[Finding]) -> Table:
    """Findings that share their rule, status and requirement share a row."""
    columns = [
        Column(t("report.column.clause"), 1.2, centred=True),
        Column(staged(result, "item"), 2.5),
        Column(t("report.column.required"), 3.6),
        Column(staged(result, "found"), 3.8),
        Column(t("report.column.verdict"), 1.6, centred=True),
    ]
    groups = _grouped(findings, lambda each: (each["rule"], each["status"], each["required"]))
    rows = rows_by_id(result)
    return Table(columns, [_shared_row(result, group, rows) for group in groups.values()])


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], _Key]) -> dict[_Key, list[Finding]]:
    groups = defaultdict(list)
    for each in findings:
        groups[key(each)].append(each)
    return groups


def in_chapters(result: AuditResult) -> dict[str, list[Finding]]:
    """The findings under the name of each chapter."""
    packs = {pack["id"]: pack for pack in result["rules"]}

    def name(finding: Finding) -> str:
        pack, number = packs[finding["pack"]], finding["clause"].partition(".")[0]
        text = _chapter_number(number)
        if number in pack["chapters"]:
            text = t("phrases.aside", text=pack["chapters"][number], aside=text)
        return cited(result, finding["standard"], text)

    return _grouped(result["findings"], name)


def _chapter_number(number: str) -> str:
    if number.isdigit():
        return t("report.chapter", number=number)
    return t("report.annex" if len(number) == 1 else "report.part", number=number)


def _counts(findings: list[Finding]) -> Iterator[Cell]:
    counts = Counter(each["status"] for each in findings)
    for status in STATUSES:
        stressed = counts[status] and status in OPEN
        yield Text(str(counts[status]), TONES[status], strong=True) if stressed else str(counts[status])


def _breach(number: int, finding: Finding, result: AuditResult) -> TableRow:
    thing = [Text(finding["thing"])]
    if finding["place"]:
        thing.append(Text(finding["place"], small=True))
    problem: list[str | Text] = [
        Text(finding["title"], strong=True),
        t("report.lead.found", text=finding["found"]),
        t("report.lead.required", text=finding["required"]),
        *workings(finding, result),
    ]
    clause: Cell = [
        cited(result, finding["standard"], finding["clause"]),
        _level(finding),
        *_attested(finding),
    ]
    advice: Cell = [finding["fix"] or BLANK, *_acceptance(finding)]
    return TableRow([str(number), clause, thing, problem, advice], finding["status"])


def _shared_row(result: AuditResult, group: list[Finding], rows: dict[str, RowEntry]) -> TableRow:
    first, status = group[0], group[0]["status"]
    found: list[str | Text] = []
    for (text, workings), alike in _grouped(group, lambda each: _found_text(each, result)).items():
        found += [Text(text, aside=_things(result, alike, rows)), *workings]
    cells: list[Cell] = [
        [first["clause"], _level(first)],
        first["title"],
        first["required"] or BLANK,
        found,
        [status_text(status), *_attested(first)],
    ]
    return TableRow(cells, status)


def _found_text(finding: Finding, result: AuditResult) -> tuple[str, tuple[Text, ...]]:
    """What was found, and its small print. A breach has its workings in the list of breaches instead."""
    if finding["status"] in BREACHES:
        return finding["found"], tuple(_acceptance(finding))
    if finding["status"] == "unknown":
        return finding["message"], tuple(workings(finding, result))
    checks = finding["checks"]
    # Where the requirement beside it is of one quantity, the figure needs no label.
    if len(checks) == 1 and finding["required"] in _plain_requirements(checks[0]):
        return checks[0]["found"], ()
    return finding["message"], ()


def _plain_requirements(check: CheckEntry) -> tuple[str, str]:
    name, required = check["label"], check["required"]
    return f"{name} {required}", t("phrases.labelled", label=name, text=required)


def _things(result: AuditResult, findings: list[Finding], rows: dict[str, RowEntry]) -> str:
    """What was looked at; nothing, if that is the station as a whole."""
    names = []
    for each in findings:
        id = each["id"].removeprefix(each["rule"])[1:]
        if id and id != result["station"]["id"]:
            names.append(rows[id]["name"] if id in rows else each["thing"])
    named = listed(names[:_NAMED_THINGS])
    if findings[0]["status"] == "pass" and names[_NAMED_THINGS:]:
        return t("report.things", names=t("report.and_others", named=named, count=len(names)))
    return t("report.things", names=listed(names)) if names else ""


def _level(finding: Finding) -> Text:
    level = finding["level"]
    return Text(t("report.level", level=t(f"result.level.{level}")), strong=level == "shall")


def _attested(finding: Finding) -> list[Text]:
    stated = finding["attested"] and finding["status"] != "not_applicable"
    return [Text(t("result.attested"), small=True)] if stated else []


def _acceptance(finding: Finding) -> list[Text]:
    accepted = finding.get("accepted")
    return [Text(accepted_text(accepted), "caution", small=True)] if accepted else []


def workings(finding: Finding, result: AuditResult) -> Iterator[Text]:
    """How the finding's values were derived, and what was assumed."""
    for line in finding["derivation"]:
        yield Text(t("report.lead.derivation", text=line), small=True)
    for name in finding["assumptions"]:
        assumed = t("phrases.labelled", **result["assumptions"][name])
        yield Text(t("report.lead.assumption", text=assumed), small=True)
