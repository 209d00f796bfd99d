"""The example sites, changed and audited."""

from tests.stations import station

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules

X_BAND, SECOND, PROFILER = (INVENTORIES / f"{name}.yaml" for name in ("x_band", "x_band_2", "wind_profiler"))


def audited(base=X_BAND, **changes):
    return Audit(station(base, **changes), load_rules())


def findings(audit, status):
    return [each for each in build_result(audit)["findings"] if each["status"] == status]
