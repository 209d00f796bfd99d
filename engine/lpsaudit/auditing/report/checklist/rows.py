"""One job as a row of the checklist."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.fixes.jobs import Job
from lpsaudit.auditing.fixes.plan import Plan
from lpsaudit.auditing.fixes.wording import plan_steps
from lpsaudit.auditing.report.words import finding_title
from lpsaudit.auditing.result_types import AuditResult, Finding
from lpsaudit.auditing.sentences import accepted_text
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import TONES, Cell, TableRow, Text
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import clause_of

_MOST_FINDINGS_SHOWN = 20
"""One loose joint can cut off hundreds of things, and a row must still fit on a page."""


def job_row(
    number: int, job: Job, findings: Sequence[Finding], audit: Audit, document: AuditResult
) -> TableRow:
    """`findings` are the job's breaches in words."""
    shown = findings[:_MOST_FINDINGS_SHOWN]
    marks = [f"({index}) " if len(shown) > 1 else "" for index in range(1, len(shown) + 1)]
    marked = list(zip(marks, shown, strict=True))
    clauses = [Text(mark + finding_title(document, each), TONES[each["status"]]) for mark, each in marked]
    if len(findings) > len(shown):
        clauses.append(Text(t("checklist.and_more", count=len(findings) - len(shown))))
    accepted = (mark + accepted_text(each["accepted"]) for mark, each in marked if "accepted" in each)
    cells: list[Cell] = [
        str(number),
        list(_places(marked)),
        clauses,
        [mark + each["found"] for mark, each in marked],
        [mark + each["required"] for mark, each in marked],
        [*_actions(job, shown, audit), *(Text(line, "caution") for line in accepted)],
        t("checklist.proved" if job.plan else "checklist.described"),
    ]
    return TableRow([*cells, "", "", ""], job.status)


def _places(marked: Sequence[tuple[str, Finding]]) -> Iterator[Text]:
    is_one_thing = len({each["thing"] for _, each in marked}) == 1
    for mark, each in [("", marked[0][1])] if is_one_thing else marked:
        yield Text(mark + each["thing"])
        if each["place"]:
            yield Text(each["place"], "neutral", small=True)


def _actions(job: Job, findings: Sequence[Finding], audit: Audit) -> Iterator[Text]:
    """The rules' own advice on how, then the values that were proved."""
    advice = map(Text, dict.fromkeys(each["fix"] for each in findings))
    if job.plan is None:
        yield from advice
        return
    # Advice names one rating of the thing to buy, and would read as if the others did not matter.
    if not any(work.renewed for work in job.plan.works.values()):
        yield from advice
    yield from (Text(step, strong=True) for step in plan_steps(job.plan, audit.inventory))
    if job.undecided:
        clauses = dict.fromkeys(clause_of(each.rule, audit.context, each.row) for each in job.undecided)
        lacking = listed(_lacking(job, job.plan)) or t("checklist.judgement")
        yield Text(t("checklist.undecided", clauses=listed(clauses), what=lacking), "caution")


def _lacking(job: Job, plan: Plan) -> list[str]:
    labels = {
        t("phrases.owned", owner=row.name, label=pick(tables()[table].fields[name].label))
        if row and name
        else pick(tables()[table].label)
        for outcome in job.undecided
        for table, row, name, _ in outcome.gaps
        if not (row and plan.is_to_specify(row.id, name))
    }
    return sorted(labels)
