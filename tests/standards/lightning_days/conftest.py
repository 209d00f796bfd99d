import json

import pytest
from jsonschema import Draft202012Validator
from tests.standards.lightning_days.support import AT, HEADER, write

from lpsaudit.core.resources import SCHEMAS
from lpsaudit.standards.lightning_days.result_types import LightningResult

_SCHEMA = Draft202012Validator(json.loads((SCHEMAS / "lightning-result.schema.json").read_bytes()))


@pytest.fixture
def result_of(cli):
    """The JSON of a run, which must fit the schema and account for every row."""

    def run(*arguments, status=0):
        done = cli("lightning-days", *arguments, "--format", "json")
        assert done.status == status, done.err
        output = json.loads(done.out)
        for result in output.get("stations", [output]):
            _SCHEMA.validate(result)
            assert (
                result.keys() == LightningResult.__annotations__.keys() == _SCHEMA.schema["properties"].keys()
            )
            assert result["strokes"]["read"] == result["strokes"]["used"] + sum(
                result["strokes"]["dropped"].values()
            )
        return output

    return run


@pytest.fixture
def counted(result_of, tmp_path):
    """The result within 10 km of the annex B station, for rows of a provincial table."""

    def run(rows, *options, header=HEADER):
        return result_of(write(tmp_path / "strokes.csv", [header, *rows]), *AT, "--radius", 10, *options)

    return run


@pytest.fixture
def refused(cli):
    """The English error of a run that must find its input unusable."""

    def run(*arguments):
        done = cli("lightning-days", *arguments, "--lang", "en")
        assert (done.status, done.out) == (2, "")
        return done.err

    return run
