"""What the report says, as an outline. It arranges the result and judges nothing again."""

from collections.abc import Callable, Sequence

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


def report_outline(audit: Audit, document: Document, extra: Sequence[Block] = ()) -> Outline:
    """In the current language. `extra` stands between the summary and the detail."""
    summary, detail = ([part(audit, document) for part in parts] for parts in (SUMMARY, DETAIL))
    return Outline(
        front.title(document),
        front.running_head(audit, document),
        numbered([*summary, *extra, *detail]),
        front.cover(audit, document),
    )
