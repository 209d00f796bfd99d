"""The readings that the schema marks as a `trend`, whether or not a rule limits them."""

from collections.abc import Iterator
from fractions import Fraction

from lpsaudit.auditing.comparison_types import Trend
from lpsaudit.auditing.followup.inventory_changes import InventoryChanges
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import pick, t
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.schema import Field


def trends(old: AuditResult, new: AuditResult, changes: InventoryChanges) -> Iterator[Trend]:
    """Each such reading that was taken in both years and has changed."""
    doubts = [*old.get("doubts", ()), *new.get("doubts", ())]
    doubted = {(cell["id"], cell["field"]) for doubt in doubts for cell in doubt["cells"]}
    for key, now in changes.after.items():
        was = changes.before.get(key)
        if was is None or was.table.name != now.table.name:
            continue
        id = now.values.get("id", key)
        thing = t("result.named", name=now.values["name"], id=id) if "name" in now.values else id
        for field in now.fields():
            before, after = was.values.get(field.name), now.values[field.name]
            if field.trend and before not in (None, after):
                yield {
                    "id": id,
                    "thing": thing,
                    "field": field.name,
                    "label": pick(field.label),
                    "before": str(before),
                    "after": str(after),
                    "change": _relative_change(field, str(before), str(after)),
                    "doubted": (id, field.name) in doubted,
                }


def _relative_change(field: Field, before: str, after: str) -> float | None:
    """None for a bound, a count, or a stored value that cannot be read."""
    try:
        old, new = (read_field(field, Scalar(text, Source(""))) for text in (before, after))
    except NotationError:
        return None
    if field.symbol and isinstance(old, Fraction) and isinstance(new, Fraction) and old:
        return round(float(new / old - 1), 3)
    return None
