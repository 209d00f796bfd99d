"""Last year's inventory as the start of this year's. A blanked field must be measured again."""

from dataclasses import replace

from lpsaudit.inventory.model import Inventory, Row


def carried_over(old: Inventory) -> Inventory:
    """A copy without readings, dates and yearly answers. It is not checked, so only write it to a form."""
    carried = {}
    for name, rows in old.tables.items():
        table = old.schema[name]
        yearly = {field.name for field in table.fields.values() if field.yearly}
        kept = [
            replace(row, values={key: value for key, value in row.values.items() if key not in yearly})
            for row in rows
            if not _doubts_a_reading(old, row)
        ]
        # An empty list of readings ("no signal was found") is a reading too, so it is dropped.
        if not yearly or any(row.values for row in kept):
            carried[name] = kept
    # At the design stage a missing reading is not asked for, so the blanks would never be missed.
    carried["station"][0].values["stage"] = "inspection"
    return replace(old, tables=carried)


def _doubts_a_reading(inventory: Inventory, row: Row) -> bool:
    """A doubt about last year's reading goes with the reading."""
    doubted = inventory.doubts[row].doubted if row in inventory.doubts else ()
    return any(entry.field and entry.row.schema.fields[entry.field].yearly for entry in doubted)
