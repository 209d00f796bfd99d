import pytest
from tests.standards.lightning_days.support import (
    ANNEX_B,
    AT,
    HEADER,
    OBSERVED,
    STROKES,
    codes,
    network,
    noon,
    row,
    write,
)

from lpsaudit.standards.lightning_days.calibration import calibrate, critical_t, search_order, t_test
from lpsaudit.standards.lightning_days.parameters import Assumptions

TABLE_B1 = [49, 34, 51, 44, 42, 35, 54, 38, 42, 41]
TABLE_B2 = [244, 202, 155, 120, 88, 70, 62, 71, 84, 94, 103, 107, 125, 144, 169, 187, 204, 229, 238, 249]
TABLE_B3 = [58, 45, 39, 40, 49, 50, 71, 46, 25, 44]


def annex_b_without(tmp_path, *prefixes):
    lines = STROKES.read_text("utf-8").splitlines()
    return write(tmp_path / "part.csv", [line for line in lines if not line.startswith(prefixes)])


def test_annex_b(result_of):
    result = result_of(STROKES, *ANNEX_B)
    assert [result["deviation"][str(radius)] for radius in range(3, 23)] == TABLE_B2
    assert list(result["deviation"]) == [str(radius) for radius in range(1, 41)]
    assert (result["matching_radius_km"], result["radius_km"], result["status"]) == (9, 9, "calibrated")
    assert (result["t"], result["critical_t"]) == (pytest.approx(0.847, abs=5e-4), 1.734)
    assert [result["days"][str(year)] for year in range(2014, 2024)] == TABLE_B3
    assert [year["complete"] for year in result["years"].values()] == [True] * 20
    assert result["cautions"] == []


def test_a_missing_year_is_named_and_is_no_quiet_year(result_of, tmp_path):
    result = result_of(annex_b_without(tmp_path, "2007-12-31", "2008"), *ANNEX_B)
    assert result["years"]["2008"]["basis"] == "no_data"
    assert "2008" not in result["days"]
    assert result["calibration"]["matching_years"] == [2009, 2010, 2011, 2012, 2013]
    assert "2008" in result["cautions"][0]["message"]


@pytest.mark.parametrize("missing", ["2023", "2019-07", "2014-02"])
def test_too_few_complete_years_after_the_base_year(result_of, tmp_path, missing):
    result = result_of(annex_b_without(tmp_path, missing), *ANNEX_B, status=3)
    assert result["calibration"]["unmet"] == ["after"]
    assert (result["matching_radius_km"], result["radius_km"], result["t"]) == (9, None, None)
    assert (result["days"], result["mean_days"]) == ({}, None)


def test_too_few_observations(cli, result_of, tmp_path):
    observed = write(tmp_path / "observed.csv", ["year,days", "2011,38", "2012,", "2013,41"])
    options = (STROKES, *AT, "--observed", observed, "--base-year", 2013)
    result = result_of(*options, status=3)
    assert (result["calibration"]["unmet"], result["deviation"]) == (["matching", "before"], {})
    assert "4.3 needs 2 consecutive years" in cli("lightning-days", *options, "--lang", "en").out


def test_the_search_moves_outwards_until_a_radius_passes(result_of, tmp_path):
    """The days that matched at 5 km lie at 7 km after the base year."""
    rows = network(*range(2012, 2024))
    for year, days in zip(range(2012, 2024), TABLE_B1[-2:] + TABLE_B1, strict=True):
        rows += [row(noon(year, day), 4.5 if year <= 2013 else 6.5) for day in range(days)]
        rows += [row(noon(year, 200 + day), 5.5) for day in range(3)]
    result = result_of(write(tmp_path / "s.csv", [HEADER, *rows]), *ANNEX_B)
    assert (result["matching_radius_km"], result["radius_km"]) == (5, 7)
    assert [trial["radius_km"] for trial in result["calibration"]["trials"]] == [5, 6, 4, 7]
    assert result["days"]["2023"] == 41 + 3
    assert result["t"] < result["critical_t"]


def test_no_radius_passes(cli, result_of, tmp_path):
    observed = write(tmp_path / "o.csv", ["year,days", *(f"{2004 + n},{300 + n}" for n in range(10))])
    options = (STROKES, *AT, "--observed", observed, "--base-year", 2013, "--max-radius", 12)
    result = result_of(*options, status=1)
    assert (result["radius_km"], result["days"], len(result["calibration"]["trials"])) == (None, {}, 12)
    assert "widest_matches" in codes(result)
    assert "均未通过" in cli("lightning-days", *options, "--out", tmp_path / "out").out


def test_the_radii_can_be_extended(result_of):
    result = result_of(STROKES, *AT, "--observed", OBSERVED, "--base-year", 2013, "--max-radius", 60)
    assert (len(result["deviation"]), result["radius_km"]) == (60, 9)


@pytest.mark.parametrize(
    ("settings", "radius", "years"), [([], 1, 10), (["tie_radius=larger", "test_samples=all"], 2, 14)]
)
def test_ties_and_sample_lengths(settings, radius, years):
    observed = dict.fromkeys(range(2000, 2014), 40)
    days = {each: dict.fromkeys(range(2010, 2024), 40) for each in (1, 2)}
    found = calibrate(observed, days, range(2010, 2024), 2013, Assumptions.with_settings(settings))
    assert (found.radius_km, found.years_before) == (radius, list(range(2014 - years, 2014)))


@pytest.mark.parametrize(
    ("first", "order"),
    [
        ("lower_deviation", [3, 4, 2, 1, 5, 6]),
        ("smaller", [3, 2, 4, 1, 5, 6]),
        ("larger", [3, 4, 2, 5, 1, 6]),
    ],
)
def test_search_order(first, order):
    deviation = {1: 9, 2: 5, 3: 1, 4: 4, 5: 9, 6: 2}
    assert search_order(3, deviation, Assumptions.with_settings([f"search_first={first}"])) == order


@pytest.mark.parametrize(
    ("freedom", "quantile"), [(1, 6.314), (18, 1.734), (35, 1.690), (70, 1.667), (200, 1.653)]
)
def test_critical_t_within_and_beyond_table_a1(freedom, quantile):
    assert critical_t(freedom) == quantile


def test_t_must_be_strictly_below_the_critical_value():
    # Two series of two, 600 and 800 apart: s² = 250000, so t is the shift over 500; 2.920 is at 1460.
    assert not t_test(1, [0, 600], [1360, 2160]).passed
    assert t_test(1, [0, 600], [1359, 2159]).passed


def test_constant_series():
    assert t_test(1, [5] * 10, [5] * 10).passed
    assert (t_test(1, [5] * 10, [6] * 10).t, t_test(1, [5] * 10, [6] * 10).passed) == (None, False)
