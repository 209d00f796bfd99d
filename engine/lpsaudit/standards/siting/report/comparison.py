"""The files of `siting compare`: the ranking, the form of annex E of QX/T 722, and each site's blockage."""

from collections.abc import Sequence

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.model import TONES, Block, Document, Plot, Section, Text, numbered
from lpsaudit.documents.word import word_bytes
from lpsaudit.standards.siting.report import conditions
from lpsaudit.standards.siting.report.charts.blockage import blockage_chart
from lpsaudit.standards.siting.report.ranking import ranking_blocks, side_by_side
from lpsaudit.standards.siting.result_types import RankedSite, RankingResult, SiteSurvey

_SERVICES = ("power", "communications", "road")
_COSTS = ("services_cost", "tower_cost", "annual_cost")
_MOST_SITES_UPRIGHT = 3


def comparison_files(
    ranking: RankingResult, details: Sequence[tuple[AuditResult, SiteSurvey]]
) -> dict[str, bytes]:
    """By file name. `details` are in the order of the ranking."""
    forms = []
    charts: list[Block] = []
    for site, (result, survey) in zip(ranking["ranking"], details, strict=True):
        forms.append(_form(site, result, survey))
        charts.append(Plot(blockage_chart(survey), site["name"]))
        charts += [Text(caution, "caution", small=True) for caution in survey["horizon"]["cautions"]]
    sections = [
        Section(t("siting.compare.ranking"), ranking_blocks(ranking)),
        Section(t("siting.compare.form"), [side_by_side(ranking, forms)]),
        Section(t("siting.form.blockage"), charts),
    ]
    title = t("siting.compare.title")
    document = Document(title, title, numbered(sections))
    return {
        "sites.json": json_bytes(ranking),
        "sites.html": html_bytes(document),
        "sites.docx": word_bytes(document, landscape=len(details) > _MOST_SITES_UPRIGHT),
    }


def _form(site: RankedSite, result: AuditResult, survey: SiteSurvey) -> list[conditions.FormLine]:
    verdict = site["siting_verdict"]
    opinion = t("siting.compare.standing", rank=site["rank"], verdict=t(f"result.verdict.{verdict}"))
    return [
        *conditions.location(result, survey),
        (t("siting.compare.mounting"), conditions.field_text(result, "siting", "feed_height")),
        conditions.clearance(result, survey),
        *conditions.descriptions(result, "clearance_protection"),
        conditions.radio_environment(result, survey),
        *conditions.descriptions(result, *_SERVICES, *_COSTS, "security", "risks"),
        (t("siting.compare.opinion"), [Text(opinion, TONES[verdict], strong=True), site["reason"]]),
    ]
