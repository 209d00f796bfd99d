"""The ranking of candidate sites, which the terminal prints and the comparison opens with."""

from collections.abc import Sequence

from lpsaudit.auditing.report.words import capitalised
from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.model import TONES, Block, Callout, Column, Table, TableRow, Text
from lpsaudit.standards.siting.report.conditions import FormLine
from lpsaudit.standards.siting.result_types import RankingResult


def ranking_blocks(ranking: RankingResult) -> list[Block]:
    sites = ranking["ranking"]
    summary = Callout(
        t("siting.compare.first", names=listed(site["name"] for site in sites if site["rank"] == 1)),
        [*(t("siting.compare.place", **site) for site in sites), *ranking["cautions"]],
        TONES[sites[0]["siting_verdict"]],
    )
    criteria = [
        [(capitalised(t(f"siting.criterion.{name}")), text) for name, text in site["criteria"].items()]
        for site in sites
    ]
    return [summary, Text(t("siting.compare.method")), side_by_side(ranking, criteria)]


def side_by_side(ranking: RankingResult, forms: Sequence[Sequence[FormLine]]) -> Table:
    """A column for each site. `forms` has each site's lines, with the same labels in the same order."""
    headings = [Column(t("siting.compare.item")), *(Column(site["name"], 1.7) for site in ranking["ranking"])]
    rows = [TableRow([lines[0][0], *(cell for _, cell in lines)]) for lines in zip(*forms, strict=True)]
    return Table(headings, rows)
