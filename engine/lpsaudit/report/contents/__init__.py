"""What the report says, as an outline. It arranges the result and judges nothing again."""

from collections.abc import Callable

from lpsaudit.followup import compare
from lpsaudit.report.comparison import comparison_section
from lpsaudit.report.contents import basis, drawings, findings, front, instruments, readings, siting
from lpsaudit.report.outline import Block, Outline, numbered
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import Document

Part = Callable[[Audit, Document], Block]
"""Makes one section. A section with nothing in it is left out."""

SUMMARY: list[Part] = [
    front.conclusion,
    findings.overview,
    instruments.section,
    findings.breaches,
    findings.still_to_measure,
]
DETAIL: list[Part] = [
    siting.survey,
    siting.shielding,
    findings.by_chapter,
    readings.section,
    drawings.protection,
    drawings.networks,
    basis.assumptions,
    basis.provenance,
]


def report_outline(audit: Audit, document: Document, previous: Document | None = None) -> Outline:
    """In the current language. `previous` is an earlier result of the same station."""
    summary, detail = ([part(audit, document) for part in parts] for parts in (SUMMARY, DETAIL))
    follow_up = [comparison_section(compare(previous, document))] if previous else []
    return Outline(
        front.title(document),
        front.running_head(audit, document),
        numbered([*summary, *follow_up, *detail]),
        front.cover(audit, document),
    )
