"""The findings: counted, the open ones in full, and all of them chapter by chapter."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from lpsaudit.auditing.report.missing_measurements import doubted_value, missing_measurements
from lpsaudit.auditing.report.passes import passes_text
from lpsaudit.auditing.report.problems import Problem, effect_lines, problems, table_notes
from lpsaudit.auditing.report.tables import rows_by_id, unsaid_place, whereabouts
from lpsaudit.auditing.report.words import (
    BLANK,
    breach_text,
    capitalised,
    cited,
    some_of,
    staged,
    status_text,
)
from lpsaudit.auditing.result_types import BREACHES, OPEN, STATUSES, AuditResult, Finding, RowEntry
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Block, Cell, Column, Section, Table, TableRow, Text

_Key = TypeVar("_Key", bound=Hashable)
_NAMED_THINGS = 3
_NAMED_ENTRIES = 4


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
                [Text(capitalised(step), small=True) for step in steps],
            ),
            Section(t("report.counts"), [Table(columns, rows)]),
        ],
    )


def breaches(result: AuditResult) -> Section:
    columns = [
        Column(t("report.column.number"), 0.6, centred=True),
        Column(t("report.column.clause"), 0.9, centred=True),
        Column(t("report.column.thing"), 2.1),
        Column(t("report.column.problem"), 5.2),
        Column(t("report.column.advice"), 3),
    ]
    sections, rows, numbered = [], rows_by_id(result), problems(result)
    for status in BREACHES:
        own = [each for each in numbered if each.cause["status"] == status]
        table = Table(columns, [_problem_row(result, each, rows) for each in own])
        notes = table_notes(result, ((str(each.number), each.cause) for each in own), "report.note.items")
        sections.append(Section(t(f"report.breaches.{status}"), [table, *notes]))
    return Section(t("report.breaches"), sections)


def still_to_measure(result: AuditResult) -> Section:
    rows = []
    for thing in missing_measurements(result):
        wanted = [
            t("terminal.wanted", what=what, clauses=listed(value.clauses))
            for what, value in thing.wanted.items()
        ]
        rows.append(
            TableRow([Text(thing.name, aside=unsaid_place(thing.name, thing.place)), wanted], "unknown")
        )
    table = Table(
        [
            Column(t("report.column.thing"), 3.5),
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
        Section(name, findings_blocks(result, findings)) for name, findings in in_chapters(result).items()
    ]
    key = [Text(t("report.key"), small=True)] if chapters else []
    return Section(staged(result, "findings"), [*key, *chapters])


def findings_blocks(result: AuditResult, findings: list[Finding]) -> list[Block]:
    """A table in which findings that share their rule, status and requirement share a row; then its notes."""
    columns = [
        Column(t("report.column.clause"), 1.15, centred=True),
        Column(t("report.column.required"), 6.2),
        Column(staged(result, "found"), 4.4),
        Column(t("report.column.verdict"), 1.35, centred=True),
    ]
    judged = [each for each in findings if each["status"] != "not_applicable"]
    groups = _grouped(judged, lambda each: (each["rule"], each["status"], each["requirement"]))
    numbers = {
        each["id"]: problem.number
        for problem in problems(result)
        for each in (problem.cause, *problem.effects)
    }
    table = Table(columns, [_shared_row(result, group, numbers) for group in groups.values()])
    undecided = ((each["clause"], each) for each in judged if each["status"] == "unknown")
    return [table, *table_notes(result, undecided, "report.note.clauses"), *_not_applicable(findings)]


def _not_applicable(findings: list[Finding]) -> Iterator[Text]:
    """What is left for acceptance has not been found needless, and is listed apart."""
    unjudged = (each for each in findings if each["status"] == "not_applicable")
    for is_deferred, own in _grouped(unjudged, lambda each: each["message"] == t("result.deferred")).items():
        items = t("phrases.and").join(dict.fromkeys(f"{each['clause']} {each['title']}" for each in own))
        yield Text(t("report.deferred" if is_deferred else "report.not_applicable", items=items), small=True)


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], _Key]) -> dict[_Key, list[Finding]]:
    groups = defaultdict(list)
    for each in findings:
        groups[key(each)].append(each)
    return groups


def in_chapters(result: AuditResult) -> dict[str, list[Finding]]:
    """The findings under the name of each chapter, in the order of their clauses."""
    packs = {pack["id"]: pack for pack in result["rules"]}

    def name(finding: Finding) -> str:
        pack, number = packs[finding["pack"]], finding["clause"].partition(".")[0]
        text = _chapter_number(number)
        if number in pack["chapters"]:
            text = t("phrases.aside", text=pack["chapters"][number], aside=text)
        return cited(result, finding["standard"], text)

    standards = [pack["standard"] or "" for pack in result["rules"]]

    def position(finding: Finding) -> tuple[int, list[tuple[bool, int, str]]]:
        """Numbers in their order, then annexes."""
        parts = [(not part.isdigit(), len(part), part) for part in finding["clause"].split(".")]
        return standards.index(packs[finding["pack"]]["standard"] or ""), parts

    return _grouped(sorted(result["findings"], key=position), name)


def _chapter_number(number: str) -> str:
    if number.isdigit():
        return t("report.chapter", number=number)
    return t("report.annex" if len(number) == 1 else "report.part", number=number)


def _counts(findings: list[Finding]) -> Iterator[Cell]:
    counts = Counter(each["status"] for each in findings)
    for status in STATUSES:
        stressed = counts[status] and status in OPEN
        yield Text(str(counts[status]), TONES[status], strong=True) if stressed else str(counts[status])


def _problem_row(result: AuditResult, problem: Problem, rows: dict[str, RowEntry]) -> TableRow:
    finding = problem.cause
    words: list[str | Text] = [
        Text(breach_text(finding), strong=True),
        *(t("report.lead.effect", text=line) for line in effect_lines(result, problem)),
        t("report.lead.required", text=finding["requirement"]),
    ]
    clause: Cell = [
        cited(result, finding["standard"], finding["clause"]),
        _level(finding),
        *_attested(finding),
    ]
    accepted = (line for each in (finding, *problem.effects) for line in _acceptance(each))
    advice: Cell = [finding["fix"] or BLANK, *accepted]
    return TableRow(
        [str(problem.number), clause, whereabouts(finding, rows), words, advice], finding["status"]
    )


def _shared_row(result: AuditResult, group: list[Finding], numbers: dict[str, int]) -> TableRow:
    first, status = group[0], group[0]["status"]
    found: Cell
    if status in BREACHES:
        found = [
            Text(breach_text(each), aside=t("report.see_problem", number=numbers[each["id"]]))
            for each in group
        ]
    elif status == "pass":
        found = passes_text(group, _things(result, group))
    else:
        found = [_undecided(result, text, alike) for text, alike in _grouped(group, _lacking).items()]
    level = t(f"result.level.{first['level']}")
    clauses = dict.fromkeys(each["clause"] for each in group)
    clause = [t("report.clause", clause=each, level=level) for each in clauses]
    cells: list[Cell] = [clause, _requirement(first), found, [status_text(status), *_attested(first)]]
    return TableRow(cells, status)


def _requirement(finding: Finding) -> Cell:
    """Generated wording needs the rule's title to say what it is about."""
    if finding["requirement"] != finding["required"]:
        return finding["requirement"]
    return Text(finding["title"], aside=finding["required"])


def _lacking(finding: Finding) -> str:
    """The section on what is still to measure has the details."""
    if not finding["doubts"]:
        return finding["message"]
    return t(
        "report.in_doubt",
        causes=t("phrases.and").join(dict.fromkeys(each["cause"] for each in finding["doubts"])),
    )


def _undecided(result: AuditResult, text: str, findings: list[Finding]) -> Text:
    names = [name for name in _things(result, findings) if name not in text]
    return Text(text, aside=some_of(names, _NAMED_THINGS))


def _things(result: AuditResult, findings: list[Finding]) -> list[str]:
    """What was looked at; nothing, if that is the station as a whole or a record such as its supply."""
    whole = {result["station"]["name"], *(table["label"] for table in result["tables"].values())}
    return [each["thing"] for each in findings if each["thing"] not in whole]


def _level(finding: Finding) -> Text:
    level = finding["level"]
    return Text(t("report.level", level=t(f"result.level.{level}")), strong=level == "shall")


def _attested(finding: Finding) -> list[Text]:
    stated = finding["attested"] and finding["status"] != "not_applicable"
    return [Text(t("result.attested"), small=True)] if stated else []


def _acceptance(finding: Finding) -> list[Text]:
    accepted = finding.get("accepted")
    return [Text(accepted_text(accepted), "caution", small=True)] if accepted else []
