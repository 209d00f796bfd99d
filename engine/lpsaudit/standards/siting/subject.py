"""What siting adds to an audit."""

from typing import TYPE_CHECKING

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.siting.facts import blockage, terrain, trigonometry
from lpsaudit.standards.siting.site import tile_entries

if TYPE_CHECKING:
    from lpsaudit.documents.model import Section


def _add_to_result(audit: Audit, result: AuditResult) -> None:
    if tiles := tile_entries(audit.inventory):
        result["input"]["tiles"] = tiles


def _sections(audit: Audit, result: AuditResult) -> list["Section"]:
    from lpsaudit.standards.siting.report import sections

    return [sections.survey(audit, result), sections.shielding(audit, result)]


SUBJECT = Subject(
    facts=Facts(
        functions={**trigonometry.FUNCTIONS, **blockage.FUNCTIONS, **terrain.FUNCTIONS},
        tables={**blockage.TABLES, **terrain.TABLES},
    ),
    add_to_result=_add_to_result,
    sections_before_findings=_sections,
)
