"""The sections that the siting packs add. Their charts are loaded only for a station that has them."""

from lpsaudit.i18n import t
from lpsaudit.report.outline import Section
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import Document
from lpsaudit.result.site import PROFILER, X_BAND, Site


def survey(audit: Audit, document: Document) -> Section:
    title, site = t("siting.form.title"), Site(audit.rules, audit.survey)
    if not site.follows(X_BAND):
        return Section(title, [])
    from lpsaudit.report.siting.forms import survey_blocks

    return Section(title, list(survey_blocks(site)))


def shielding(audit: Audit, document: Document) -> Section:
    title, site = t("siting.shielding.title"), Site(audit.rules, audit.survey)
    if not site.follows(PROFILER):
        return Section(title, [])
    from lpsaudit.report.siting.shielding import shielding_blocks

    return Section(title, list(shielding_blocks(site, document)))
