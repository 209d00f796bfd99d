"""The charts, the forms and the ranking."""

import json
import re

import numpy as np
import pytest
from tests.standards.siting.sites import PROFILER, SECOND, X_BAND, audited

from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.documents.html import html_fragment
from lpsaudit.standards.siting.ranking import rank_sites, ranking_result
from lpsaudit.standards.siting.report.charts.beam_heights import beam_height_chart
from lpsaudit.standards.siting.report.charts.blockage import blockage_chart
from lpsaudit.standards.siting.site import Site
from lpsaudit.standards.siting.subject import report_sections
from lpsaudit.standards.siting.survey import site_survey


def survey_of(audit):
    return site_survey(Site(audit.rules, audit.context))


def rank(audits):
    return ranking_result(rank_sites(audits))


def drawn_at(line, bearing):
    angles, radii = line.get_data()
    return radii[np.searchsorted(np.degrees(angles), bearing)]


def test_the_blockage_chart_has_0_degrees_outside_and_stops_at_5():
    survey = survey_of(audited(set={"mountain.elevation": "9°", "mast.elevation": "-1°"}))
    (axes,) = blockage_chart(survey).axes
    circles = dict(zip((each.get_text() for each in axes.get_yticklabels()), axes.get_yticks(), strict=True))
    assert sorted(circles, key=circles.get) == ["5°", "4°", "3°", "2°", "1°", "0°"]
    assert [drawn_at(axes.lines[0], bearing) for bearing in (40, 211)] == [circles["5°"], circles["0°"]]


def test_the_beam_height_chart_follows_formula_c1_and_breaks_where_it_does_not_know():
    survey = survey_of(audited(SECOND, remove=["b95"]))
    (axes,) = beam_height_chart(survey["coverage"], survey["unknown_arcs"]).axes
    assert list(axes.get_yticks()) == [40, 60, 100, 150]
    assert [drawn_at(line, 10) for line in axes.lines[:2]] == pytest.approx(
        [130.4, (17000 * 2.911) ** 0.5], abs=0.05
    )
    assert np.isnan(drawn_at(axes.lines[0], 100))


def test_a_neighbour_is_placed_by_distance_and_bearing():
    moved = {"north-radar.latitude": 32.2, "north-radar.longitude": 117.3}
    (neighbour,) = survey_of(audited(set=moved, unset=["south-radar.latitude"]))["coverage"]["neighbours"]
    assert (neighbour["bearing_deg"], neighbour["distance_km"]) == pytest.approx((0, 111.2), abs=0.1)


def page(audit):
    with language("en"):
        return str(html_fragment(report_sections(audit, build_result(audit))))


def test_the_survey_has_the_forms_and_three_charts_and_keeps_text_as_text():
    text = page(audited(set={"hill.name": "<script>$x^$", "north-radar.name": "<script>$x^$"}))
    assert text.count("<svg") == 3
    assert "117°18′00″E, 31°12′00″N" in text
    assert "uses 17000" in text
    assert not re.search(r">\s*0\s*</", text[text.index("figure D.2") :])  # no bearing was read as 0
    assert "<script>" not in text


@pytest.mark.parametrize(
    ("base", "unset", "said"),
    [
        (X_BAND, ["siting", "obstacles", "emissions"], "360 of 360"),
        (X_BAND, ["hill.to_bearing", "station.latitude"], "there may be more blockage"),
        (PROFILER, ["siting", "tree.height", "chimney.offset"], "are not drawn"),
        (PROFILER, ["obstacles", "sightings"], "not surveyed"),
    ],
)
def test_a_half_filled_site_gets_a_report_that_says_so(base, unset, said):
    assert said in page(audited(base, unset=unset))


def test_a_proven_site_outranks_a_clearer_one_that_is_not():
    with language("en"):
        clear = {"station.name": "clear", "mast+hill.elevation": "0°"}
        ranking = rank(
            [
                audited(set={"station.name": "breach", "hill.elevation": "2°"}),
                audited(set={"station.name": "unsurveyed"}, unset=["obstacles"]),
                audited(set=clear, unset=["site_survey.photographed"]),
                audited(SECOND, set={"station.name": "wider"}),
                audited(set={"station.name": "best"}),
            ]
        )
    assert [site["name"] for site in ranking["ranking"]] == [
        "best",
        "wider",
        "clear",
        "unsurveyed",
        "breach",
    ]
    assert ranking["ranking"][0]["reason"].endswith("block azimuths: 3.5° against 4°")
    assert any(each.startswith("clear is undecided under 6.2.1") for each in ranking["cautions"])


@pytest.mark.parametrize("standard", ["qxt2", "qxt675"])
@pytest.mark.parametrize("unset", [[], ["site_survey.photographed"]])
def test_asking_for_another_standard_changes_no_rank(standard, unset):
    wider = audited(SECOND, unset=unset)
    with language("en"):
        alone = rank([wider, audited(unset=unset)])
        both = rank([wider, audited(set={"station.standards": [standard]}, unset=unset)])
    assert [site["station"]["id"] for site in both["ranking"]] == ["site-a", "site-b"]
    assert both["ranking"][0]["criteria"] == alone["ranking"][0]["criteria"]
    assert both["ranking"][0]["verdict"] != "compliant"
    assert any("also has open findings under QX/T" in each for each in both["cautions"])


def test_equal_sites_share_a_place_and_an_unproven_first_is_flagged():
    with language("en"):
        ranking = rank([audited(unset=["emissions"]), audited(unset=["emissions"])])
    assert [site["rank"] for site in ranking["ranking"]] == [1, 1]
    assert "No site is proven" in ranking["cautions"][0]


def test_compare_fills_in_annex_e_and_overwrites_nothing(cli, tmp_path):
    run = cli("siting", "compare", SECOND, X_BAND, "--out", tmp_path, "--format", "json")
    assert [each["station"]["id"] for each in json.loads(run.out)["ranking"]] == ["site-a", "site-b"]
    assert {path.name for path in tmp_path.glob("[!.]*")} == {"sites.json", "sites.html", "sites.docx"}
    assert "需硬化便道 600 m" in (tmp_path / "sites.html").read_text("utf-8")
    (tmp_path / "sites.html").write_text("edited")
    assert cli("siting", "compare", X_BAND, "--out", tmp_path).status == 2


def test_compare_names_every_unusable_file(cli, tmp_path):
    run = cli("siting", "compare", X_BAND, PROFILER, tmp_path / "gone.yaml")
    assert (run.status, run.out) == (2, "")
    assert "wind_profiler.yaml" in run.err
    assert "gone.yaml" in run.err
