"""However a station is damaged, its audit can be worded and stored, and says what it lacks."""

import json

import pytest
from jsonschema import Draft202012Validator
from tests.properties.variants import EXAMPLES, audit, changed, example, sample, single_changes, stations

from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import LANGUAGES, language, t
from lpsaudit.core.resources import SCHEMAS

SCHEMA = Draft202012Validator(json.loads((SCHEMAS / "result.schema.json").read_bytes()))


def faults(inventory):
    for code in LANGUAGES:
        with language(code):
            result = json.loads(json.dumps(build_result(audit(inventory)), allow_nan=False))
            for finding in result["findings"]:
                if not finding["message"] or finding["message"] == t("result.undecided"):
                    yield f"{finding['id']} ({finding['status']}) gives no reason"
    yield from (f"{error.json_path}: {error.message[:200]}" for error in SCHEMA.iter_errors(result))


def kinds_of_finding(inventory):
    return {
        (each.rule, each.status, each.basis, frozenset((gap.table, gap.field) for gap in each.gaps))
        for each in audit(inventory).outcomes
    }


@pytest.mark.parametrize("name", EXAMPLES)
def test_damaged_stations(name):
    found = [fault for inventory in stations(name, 1)[1:] for fault in faults(inventory)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", EXAMPLES)
def test_single_changes(name):
    found, seen = [], kinds_of_finding(example(name))
    for change in sample(single_changes(example(name)), 2):
        # Wording costs far more than judging, so it is spent on changes that bring something new.
        inventory = changed(example(name), change)
        if inventory and (new := kinds_of_finding(inventory) - seen):
            seen |= new
            found += (f"{fault} after {change}" for fault in faults(inventory))
    assert not found, "\n".join(found)
