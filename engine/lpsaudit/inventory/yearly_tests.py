"""The word in `station.standards` that asks for all that a yearly inspection measures."""

from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory

YEARLY_TESTS = "yearly_tests"


def without_yearly_tests(inventory: Inventory) -> Inventory:
    """A copy to try proposals on, with the same breaches: what is yet to be fitted has no readings."""
    standards = [each for each in inventory.station.values.get("standards", ()) if each != YEARLY_TESTS]
    return amend(inventory, set={"station.standards": standards})
