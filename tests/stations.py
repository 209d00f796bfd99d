"""The sample station, changed and audited."""

from functools import cache
from pathlib import Path

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import load_inventory
from lpsaudit.standards.rulebook import load_rules

CONFORMANCE = Path(__file__).parent / "conformance"
SAMPLE = CONFORMANCE / "station.yaml"

_loaded = cache(load_inventory)


def station(base=SAMPLE, **changes):
    return amend(_loaded(base), **changes)


def result(*folders, **changes):
    return build_result(Audit(station(**changes), load_rules(folders)))


def finding(id, *folders, **changes):
    return next(each for each in result(*folders, **changes)["findings"] if each["id"] == id)
