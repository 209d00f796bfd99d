"""Finds the jobs that mend an audit's breaches, and words their proved steps."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.checklist_types import Checklist, JobEntry, Proof
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.fixes.jobs import Job, rectification
from lpsaudit.auditing.fixes.wording import plan_steps
from lpsaudit.core.i18n import pick, t
from lpsaudit.rules.evaluate import clause_of
from lpsaudit.rules.language.logic import Gap
from lpsaudit.rules.model import Status


def build_checklist(audit: Audit) -> Checklist:
    """In the current language. It audits the station many times over, so it is no part of the result."""
    work = rectification(audit)
    after = work.after
    return {
        "jobs": [
            JobEntry(findings=list(map(finding_id, job.breaches)), proof=_proof(job, audit))
            for job in work.jobs
        ],
        "counts_after": {status.value: after.counts[status] for status in Status} if after else None,
        "clashes": list(map(finding_id, work.clashes)),
        "is_cut_short": work.is_cut_short,
    }


def _proof(job: Job, audit: Audit) -> Proof | None:
    if (plan := job.plan) is None:
        return None
    clauses = (clause_of(each.rule, audit.context, each.row) for each in job.undecided)
    gaps = (gap for each in job.undecided for gap in each.gaps)
    to_measure = (gap for gap in gaps if not (gap.row and plan.is_to_specify(gap.row.id, gap.field)))
    return {
        "steps": plan_steps(plan, audit.inventory),
        "replaces_item": any(work.renewed for work in plan.works.values()),
        "undecided_clauses": list(dict.fromkeys(clauses)),
        "missing_values": sorted({_gap_label(gap, audit) for gap in to_measure}),
    }


def _gap_label(gap: Gap, audit: Audit) -> str:
    table = audit.inventory.schema[gap.table]
    if gap.row and gap.field:
        return t("phrases.owned", owner=gap.row.site_name, label=pick(table.fields[gap.field].label))
    return pick(table.label)
