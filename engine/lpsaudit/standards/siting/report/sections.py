"""The sections that the siting packs add. Their charts are loaded only for a station that has them."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Section
from lpsaudit.standards.siting.site import PROFILER, X_BAND, Site


def survey(audit: Audit, document: AuditResult) -> Section:
    title, site = t("siting.form.title"), Site(audit.rules, audit.context)
    if not site.follows(X_BAND):
        return Section(title, [])
    from lpsaudit.standards.siting.report.forms import survey_blocks

    return Section(title, list(survey_blocks(site)))


def shielding(audit: Audit, document: AuditResult) -> Section:
    title, site = t("siting.shielding.title"), Site(audit.rules, audit.context)
    if not site.follows(PROFILER):
        return Section(title, [])
    from lpsaudit.standards.siting.report.shielding import shielding_blocks

    return Section(title, list(shielding_blocks(site, document)))
