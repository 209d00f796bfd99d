"""Readings that are followed from year to year, whether or not a rule limits them."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from lpsaudit.auditing.followup.records import Changes, StoredInventory
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.schema import tables

_FOLLOWED = {"spd_poles": ("leakage", "varistor_voltage", "insulation"), "rods": ("strike_count",)}


def trends(old: AuditResult, new: AuditResult, changes: Changes) -> Iterator[dict[str, Any]]:
    """Each followed reading that was taken in both years and has changed."""
    doubted = {
        (cell["id"], cell["field"])
        for year in (old, new)
        for doubt in year.get("doubts", ())
        for cell in doubt["cells"]
    }
    for id, now in changes.after.items():
        was = changes.before.get(id)
        if was is None or was.table != now.table:
            continue
        for field in _FOLLOWED.get(now.table, ()):
            if field in was.values and field in now.values and was.values[field] != now.values[field]:
                yield {
                    "id": id,
                    "thing": t("result.named", name=now.values["name"], id=id)
                    if "name" in now.values
                    else id,
                    "field": field,
                    "label": now.label(field),
                    "before": str(was.values[field]),
                    "after": str(now.values[field]),
                    "change": _relative_change(_figure(was, field), _figure(now, field)),
                    "doubted": (id, field) in doubted,
                }


def _figure(record: StoredInventory, name: str) -> Fraction | None:
    """None for a bound, a count, or what a stored result should not hold."""
    field = tables()[record.table].fields[name]
    try:
        value = read_field(field, Scalar(str(record.values[name]), Source("")))
    except NotationError:
        return None
    return value if field.symbol and isinstance(value, Fraction) else None


def _relative_change(before: Fraction | None, after: Fraction | None) -> float | None:
    return round(float(after / before - 1), 3) if before and after is not None else None
