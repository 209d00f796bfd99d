"""What lightning protection adds to an audit."""

from typing import TYPE_CHECKING

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.protection.facts import bonding, floors, layout, margins, power, scene
from lpsaudit.standards.protection.margins import protection_entries

if TYPE_CHECKING:
    from lpsaudit.auditing.fixes.mender import Mender
    from lpsaudit.documents.model import Section


def _add_to_result(audit: Audit, result: AuditResult) -> None:
    result["protection"] = protection_entries(audit)
    if grade := result["values"].get("grade"):
        result["grade"] = grade["value"] if isinstance(grade["value"], int) else None
        result["grade_text"] = grade["text"]


def _sections(audit: Audit, result: AuditResult) -> list["Section"]:
    from lpsaudit.standards.protection.report import drawings, readings

    return [
        readings.section(audit, result),
        drawings.protection(audit, result),
        drawings.networks(audit, result),
    ]


def _mender(audit: Audit) -> "Mender":
    from lpsaudit.standards.protection.mender import ProtectionMender

    return ProtectionMender(audit)


SUBJECT = Subject(
    facts=Facts(
        functions={
            **bonding.FUNCTIONS,
            **floors.FUNCTIONS,
            **power.FUNCTIONS,
            **layout.FUNCTIONS,
            **margins.FUNCTIONS,
            **scene.FUNCTIONS,
        },
        tables={**power.TABLES, **layout.TABLES},
    ),
    add_to_result=_add_to_result,
    sections_after_findings=_sections,
    mender=_mender,
)
