"""Last year's inventory as the start of this year's. Nothing that was blanked may count as a pass."""

from dataclasses import replace

from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import tables


def carried_over(old: Inventory) -> Inventory:
    """The installation without its readings, dates and yearly answers. It is only for writing out."""
    carried = {}
    for name, rows in old.tables.items():
        table = tables()[name]
        yearly = {field.name for field in table.fields.values() if field.yearly}
        kept = [
            replace(row, values={key: value for key, value in row.values.items() if key not in yearly})
            for row in rows
        ]
        # "No signal was found" is last year's reading as much as a field strength is.
        if not yearly or any(row.values for row in kept):
            carried[name] = kept
    # At the design stage a missing reading is not asked for, so the blanks would never be missed.
    carried["station"][0].values["stage"] = "inspection"
    return replace(old, tables=carried)
