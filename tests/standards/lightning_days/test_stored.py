import hashlib
import json
import math
import subprocess
import sys
from fractions import Fraction

import pytest
from tests.standards.lightning_days.support import ANNEX_B, STROKES, network, noon, row, write

from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.standards.lightning_days.stored import read_stored


@pytest.fixture
def stored(tmp_path):
    return lambda result: write(tmp_path / "result.json", [json.dumps(result)])


def test_the_means_are_exact_and_leave_out_partial_years(counted, stored):
    days = {2018: 30, 2019: 30, 2020: 31, 2021: 1}
    near = [row(noon(year, day)) for year in days for day in range(days[year])]
    path = stored(counted([*network(2018, 2019, 2020), *near]))
    result = read_stored(path)
    assert (result.mean_days, result.years, result.radius_km) == (Fraction(91, 3), (2018, 2019, 2020), 10)
    assert (result.density, result.density_radius_km) == (Fraction(91, 3) / 64 / Fraction(math.pi), 8)
    assert (result.latitude, result.longitude) == (Fraction("27.95"), Fraction("116.35"))
    assert (result.calibrated, result.cautions) == (False, ("incomplete_years",))
    assert result.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()


def test_a_calibrated_result(result_of, stored):
    result = read_stored(stored(result_of(STROKES, *ANNEX_B)))
    assert (result.calibrated, result.radius_km, len(result.years)) == (True, 9, 20)


@pytest.mark.parametrize("rows", [[row(noon(2020, 1))], network(2020)], ids=["partial", "elsewhere"])
def test_data_that_supports_no_figure(counted, stored, rows):
    result = read_stored(stored(counted(rows)))
    assert (result.mean_days, result.density, result.years) == (None, None, ())


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "format"),
        ({"mean_days": 0.5}, "contradict"),
        ({"days": {}}, "contradict"),
        ({"status": "calibrated"}, "contradict"),
        ({"days": {"2020": -1}}, "days"),
        ({"mean_days": math.nan}, "not valid JSON"),
        ({"stations": []}, "several stations"),
    ],
)
def test_an_altered_result_is_refused(counted, stored, change, cause):
    path = stored(counted([*network(2020), row(noon(2020, 1))]) | change)
    with language("en"), pytest.raises(InputError, match=cause):
        read_stored(path)


def test_it_loads_without_the_lightning_extra():
    code = f"import sys; sys.modules.update(polars=None, pyproj=None); import {read_stored.__module__}"
    subprocess.run([sys.executable, "-c", code], check=True)
