import json
from collections import Counter

import pytest
import yaml
from jsonschema import Draft202012Validator

from lpsaudit.core.i18n import LANGUAGES
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.core.values.normalizing import fold
from lpsaudit.inventory.dump import dump_json
from lpsaudit.inventory.schema import tables

JSON_SCHEMA = json.loads((SCHEMAS / "inventory.schema.json").read_bytes())
VALIDATOR = Draft202012Validator(JSON_SCHEMA)


def test_the_published_schema_is_a_json_schema():
    Draft202012Validator.check_schema(JSON_SCHEMA)


@pytest.mark.parametrize("name", ["station", "bare", "x_band", "wind_profiler"])
def test_jsonschema_accepts_the_samples(conformance, name):
    document = yaml.safe_load((conformance / f"{name}.yaml").read_bytes())
    VALIDATOR.validate(json.loads(json.dumps(document, default=str)))


def test_jsonschema_accepts_what_is_written(sample):
    VALIDATOR.validate(json.loads(dump_json(sample)))


@pytest.mark.parametrize(
    "more",
    [
        {"power_spds": [{"id": "a", "at": "b", "i_imps": "25 kA"}]},
        {"bonds": [{"id": "a", "from": "b"}]},
        {"rods": [{"x": 1}]},
        {"bond": []},
        {"format": 2},
    ],
)
def test_jsonschema_rejects_a_wrong_shape(more):
    assert VALIDATOR.is_valid({"station": {"id": "s"}})
    assert not VALIDATOR.is_valid({"station": {"id": "s"}, **more})


@pytest.mark.parametrize("table", tables().values(), ids=tables())
def test_fields_are_fully_described(table):
    for code in LANGUAGES:
        labels = Counter(fold(field.label[code]) for field in table.fields.values())
        assert max(labels.values()) == 1
        assert all(field.hint[code] for field in table.fields.values())
    for field in table.fields.values():
        assert (field.unit is None) == (field.range is None), field.name
        assert bool(field.choices) == (field.kind == "choice"), field.name
        assert bool(field.targets) == (field.kind == "reference"), field.name
        assert field.targets <= tables().keys(), field.name
        assert field.yearly or field.required or field.has_default or field.kind != "date", field.name
    assert {"name", "note"} <= table.fields.keys()


def test_a_default_never_stands_in_for_a_measurement():
    defaults = {
        f"{table.name}.{field.name}": field.default
        for table in tables().values()
        for field in table.fields.values()
        if field.has_default and field.default
    }
    assert defaults == {
        "station.type": "cinrad",
        "station.stage": "inspection",
        "station.lightning_basis": "density",
        "radome.id": "radome",
        "bonds.count": 1,
        "buildings.metal_roof": "none",
    }
