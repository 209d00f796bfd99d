"""What siting adds to an audit."""

from typing import TYPE_CHECKING

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.siting.facts import blockage, spectrum, terrain, trigonometry
from lpsaudit.standards.siting.site import PROFILER_PACK, X_BAND_PACK, Site, tile_entries

if TYPE_CHECKING:
    from lpsaudit.documents.model import Section


def _add_to_result(audit: Audit, result: AuditResult) -> None:
    if tiles := tile_entries(audit.inventory):
        result["input"]["tiles"] = tiles


def report_sections(audit: Audit, result: AuditResult) -> list["Section"]:
    """Matplotlib is loaded only for a station that has one of them."""
    site, sections = Site(audit.rules, audit.context), []
    if site.uses_pack(X_BAND_PACK):
        from lpsaudit.standards.siting.report.survey import survey_section
        from lpsaudit.standards.siting.survey import site_survey

        sections.append(survey_section(result, site_survey(site)))
    if site.uses_pack(PROFILER_PACK):
        from lpsaudit.standards.siting.report.shielding import shielding_section
        from lpsaudit.standards.siting.shielding import site_shielding

        sections.append(shielding_section(result, site_shielding(site)))
    return sections


SUBJECT = Subject(
    facts=Facts(
        functions={**trigonometry.FUNCTIONS, **blockage.FUNCTIONS, **terrain.FUNCTIONS, **spectrum.FUNCTIONS},
        tables={**blockage.TABLES, **terrain.TABLES},
    ),
    add_to_result=_add_to_result,
    sections_before_findings=report_sections,
)
