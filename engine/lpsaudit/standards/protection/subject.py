"""What lightning protection adds to an audit."""

from typing import TYPE_CHECKING

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.protection.causes import mark_causes
from lpsaudit.standards.protection.facts import bonding, floors, layout, margins, power, scene
from lpsaudit.standards.protection.margins import margin_entries, scene_entry, sphere_radius
from lpsaudit.standards.protection.networks import networks_entry
from lpsaudit.standards.protection.periodic_tests import earliest_valid_test, periodic_tests
from lpsaudit.standards.protection.readings import readings_entries
from lpsaudit.standards.protection.route import add_route

if TYPE_CHECKING:
    from lpsaudit.auditing.fixes.mender import Mender
    from lpsaudit.documents.model import Section


def _add_to_result(audit: Audit, result: AuditResult) -> None:
    result["periodic_tests"] += periodic_tests(audit.inventory, result["findings"])
    if grade := result["values"].get("grade"):
        result["grade"] = grade["value"] if isinstance(grade["value"], int) else None
        result["grade_text"] = grade["text"]
    result["protection"] = margin_entries(audit)
    if sphere_radius(audit) is not None:
        result["scene"] = scene_entry(audit)
    mark_causes(audit, result["findings"])
    is_excerpt = "inventory" not in result
    if not is_excerpt:
        result["networks"] = networks_entry(audit)
        result["readings"] = readings_entries(audit, result["findings"])
        add_route(audit.inventory, result)


def _report_title(result: AuditResult) -> str | None:
    from lpsaudit.auditing.report.words import staged

    return staged(result, "title") if result["station"]["type"] == "cinrad" else None


def _sections(audit: Audit, result: AuditResult) -> list["Section"]:
    from lpsaudit.standards.protection.report.margins import margin_section
    from lpsaudit.standards.protection.report.networks import network_section
    from lpsaudit.standards.protection.report.readings import readings_section
    from lpsaudit.standards.protection.zone_views import zone_views

    return [
        readings_section(result),
        margin_section(result, zone_views(audit, result)),
        network_section(result),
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
    earliest_valid_test=earliest_valid_test,
    report_title=_report_title,
    sections_after_findings=_sections,
    mender=_mender,
)
