"""The comparison of candidate sites: the form of annex E of QX/T 722, and the ranking."""

from collections.abc import Iterator, Sequence

from lpsaudit.auditing.report.marks import given
from lpsaudit.auditing.report.words import BLANK, capitalised, label
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.model import (
    TONES,
    Block,
    Callout,
    Cell,
    Column,
    Document,
    Plot,
    Section,
    Table,
    TableRow,
    Text,
    numbered,
)
from lpsaudit.documents.word import word_bytes
from lpsaudit.standards.siting.horizon import site_horizon
from lpsaudit.standards.siting.ranking import Place, Ranking, ranking_document
from lpsaudit.standards.siting.report.blockage_chart import blockage_chart
from lpsaudit.standards.siting.report.cells import clearance, described, position, radio_environment
from lpsaudit.standards.siting.site import Site

_DESCRIBED = (
    "power",
    "communications",
    "road",
    "services_cost",
    "tower_cost",
    "annual_cost",
    "security",
    "risks",
)
_UPRIGHT_AT_MOST = 3


def comparison_files(ranking: Ranking) -> dict[str, bytes]:
    outline = comparison_outline(ranking)
    return {
        "sites.json": json_bytes(ranking_document(ranking)),
        "sites.html": html_bytes(outline),
        "sites.docx": word_bytes(outline, landscape=len(ranking.places) > _UPRIGHT_AT_MOST),
    }


def comparison_outline(ranking: Ranking) -> Document:
    places, title = ranking.places, t("siting.compare.title")
    best = [place.candidate for place in places if place.rank == 1]
    summary = Callout(
        t("siting.compare.first", names=listed(each.name for each in best)),
        [*map(str, places), *ranking.cautions],
        TONES[best[0].document["verdict"]],
    )
    criteria = [
        [
            (capitalised(t(f"siting.criterion.{name}")), merit.text)
            for name, merit in place.candidate.merits.items()
        ]
        for place in places
    ]
    blocks = [
        Section(
            t("siting.compare.ranking"),
            [summary, Text(t("siting.compare.method")), _side_by_side(ranking, criteria)],
        ),
        Section(
            t("siting.compare.form"), [_side_by_side(ranking, [list(_entries(place)) for place in places])]
        ),
        Section(t("siting.form.blockage"), [block for place in places for block in _chart(place)]),
    ]
    return Document(title, title, numbered(blocks))


def _side_by_side(ranking: Ranking, entries: Sequence[Sequence[tuple[str, Cell]]]) -> Table:
    heads = [
        Column(t("siting.compare.item")),
        *(Column(place.candidate.name, 1.7) for place in ranking.places),
    ]
    return Table(
        heads, [TableRow([line[0][0], *(cell for _, cell in line)]) for line in zip(*entries, strict=True)]
    )


def _site(place: Place) -> Site:
    return Site(place.candidate.audit.rules, place.candidate.audit.context)


def _entries(place: Place) -> Iterator[tuple[str, Cell]]:
    site, document = _site(place), place.candidate.document
    inventory, verdict = site.inventory, document["verdict"]
    yield t("siting.form.address"), given(inventory.record("report"), "address", BLANK)
    yield t("siting.form.position"), position(site)
    yield label("station", "altitude"), given(inventory.station, "altitude", BLANK)
    yield t("siting.compare.mounting"), given(inventory.record("siting"), "feed_height", BLANK)
    yield t("siting.form.clearance"), list(clearance(site))
    yield label("site_description", "clearance_protection"), described(site, "clearance_protection")
    yield t("siting.form.radio"), list(radio_environment(site))
    yield from ((label("site_description", name), described(site, name)) for name in _DESCRIBED)
    standing = t("siting.compare.standing", rank=place.rank, verdict=t(f"result.verdict.{verdict}"))
    yield t("siting.compare.opinion"), [Text(standing, TONES[verdict], strong=True), place.reason]


def _chart(place: Place) -> Iterator[Block]:
    site = _site(place)
    horizon = site_horizon(site)
    yield Plot(blockage_chart(site, horizon), place.candidate.name)
    yield from (Text(caution, "caution", small=True) for caution in horizon.cautions)
