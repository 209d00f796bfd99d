"""The cases of tests/conformance, judged by their own runner. Their expected results are model-labelled."""

import runpy

import pytest
import yaml
from tests.stations import CONFORMANCE

RUNNER = runpy.run_path(str(CONFORMANCE / "run"))
CASES = [
    pytest.param(case, id=f"{name}: {case['name']}")
    for name in ("qxt2", "sphere", "typed", "siting", "survey", "physical", "written")
    for case in yaml.safe_load((CONFORMANCE / f"{name}.yaml").read_bytes())
]


@pytest.mark.parametrize("case", CASES)
def test_case(case, tmp_path):
    path = RUNNER["inventory_of"](case, CONFORMANCE, tmp_path / "case.yaml")
    assert RUNNER["judge"](case, path) == []


@pytest.mark.parametrize(
    "case", yaml.safe_load((CONFORMANCE / "drawings.yaml").read_bytes()), ids=lambda case: case["name"]
)
def test_drawing(case, cli, tmp_path):
    path = tmp_path / "case.yaml"
    run = cli(
        "cad", "import", CONFORMANCE / case["drawing"], "--into", CONFORMANCE / case["into"], "-o", path
    )
    assert RUNNER["judge"](case, run.err if run.status else path) == []
