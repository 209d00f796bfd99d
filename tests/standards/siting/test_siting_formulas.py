"""Arcs against a count of whole degrees, and the formulas against the standards' worked figures."""

import json
import math
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lpsaudit.standards.siting.arcs import Arc, gaps_between, merge_arcs, total_width
from lpsaudit.standards.siting.beam import beam_height_km, raised_elevation, reach_km

ARCS = st.lists(
    st.builds(lambda a, b: Arc(Fraction(10 * a), Fraction(10 * b)), st.integers(0, 35), st.integers(1, 36)),
    max_size=5,
)


def degrees_in(arcs):
    return {(int(arc.start) + step) % 360 for arc in arcs for step in range(int(arc.width))}


@given(ARCS, ARCS)
def test_clipped_and_joined_arcs_are_the_runs_of_common_degrees(things, sectors):
    common = degrees_in(things) & degrees_in(sectors)
    found = merge_arcs(part for thing in things for part in thing.within(sectors))
    assert degrees_in(found) == common
    assert total_width(found) == len(common)
    assert len(found) == (1 if len(common) == 360 else sum((each - 1) % 360 not in common for each in common))
    assert degrees_in(gaps_between(found)) == set(range(360)) - common


def test_a_pole_counts_on_a_sectors_edge_and_across_north():
    sector = Arc.between(Fraction(340), Fraction(360))
    assert list(Arc.between(Fraction(0), Fraction(0)).within([sector])) == [Arc(0, 0)]
    assert not list(Arc.between(Fraction(0), Fraction(5)).within([sector]))


def test_formula_c1_with_its_misprint_corrected():
    assert reach_km(1, 0, 8500) == pytest.approx(130.4, abs=0.05)
    assert reach_km(-0.2, 0, 8500) == 0


@pytest.mark.parametrize("elevation", [0, 0.5, 2, 5])
def test_formulas_a1_and_c1_undo_each_other(elevation):
    assert beam_height_km(reach_km(3, elevation, 8500), elevation, 0.1, 8500) == pytest.approx(3, abs=0.002)


def test_formula_b1():
    assert raised_elevation(1.3, 2000, 20) == pytest.approx(0.727, abs=0.001)
    assert raised_elevation(10, 5, 20) == -90


def interference(cli, *options):
    run = cli("siting", "interference", "--format", "json", *options)
    assert run.status == 0, run.err
    return json.loads(run.out)


def test_annex_a_comes_out(cli):
    found = interference(cli)
    table = {"power_ratio": 0.26, "voltage_ratio": 0.51, "noise_uv": 0.63, "interference_uv": 0.32}
    assert {name: round(found["tolerance"][name], 2) for name in table} == table
    assert found["tolerance"]["interference_dbm"] == pytest.approx(-116.85, abs=0.1)
    assert found["tolerance"]["field_dbuvm"] == pytest.approx(-4.35, abs=0.1)
    distances = {(each["kind"], each["voltage"]): round(each["distance_m"]) for each in found["distances"]}
    assert (distances["substation", "500 kV"], distances["railway", None]) == (376, 562)


def test_a_users_own_radar_and_sources(cli):
    # 20 dB less noise makes every bearable field a tenth; 20 dB less at the source undoes that.
    found = interference(
        cli,
        "--noise",
        "-131 dBm",
        "--frequency",
        "1.3GHz",
        "--source-constant",
        "27.94",
        "--source-field",
        "65",
        "--measured-at",
        "0.03 km",
    )
    arc = {each["formula"]: each["distance_m"] for each in found["distances"] if each["kind"] == "other"}
    assert arc["A.11"] == pytest.approx(376, abs=0.5)
    assert arc["A.13"] == pytest.approx(30 * math.pow(10, (65 + 24.35 - 55) / 20), rel=0.01)
    assert "noise_dbm" not in found["from_example"]


@pytest.mark.parametrize(
    "options",
    [
        ("--gain", "nan"),
        ("--noise", "111"),
        ("--frequency", "1300 m"),
        ("--sensitivity-loss", "0"),
        ("--fence", "≥20"),
        ("--measured-at", "10"),
    ],
)
def test_an_unusable_figure_is_refused_by_its_option(cli, options):
    run = cli("siting", "interference", *options)
    assert (run.status, run.out) == (2, "")
    assert options[0] in run.err
