"""A hill at `30` could be 30 m or 30 km away, and corrected to the feed only the second blocks."""

import io

import pytest
from openpyxl import load_workbook
from tests.stations import CONFORMANCE, station

from lpsaudit import InputError
from lpsaudit.inventory.forms import converted
from lpsaudit.inventory.load import parse_inventory

SITE = CONFORMANCE / "x_band.yaml"


def test_a_bare_distance_is_refused():
    with pytest.raises(InputError, match=r"hill.*请写上单位"):
        station(SITE, set={"hill.distance": "30"})


@pytest.mark.parametrize(("unit", "metres"), [("m", 30), ("km", 30_000)])
def test_a_workbook_s_header_supplies_the_unit(unit, metres):
    book = load_workbook(io.BytesIO(converted(station(SITE), "site.xlsx")))
    cells = [cell for row in book["障碍物"].iter_rows() for cell in row if isinstance(cell.value, str)]
    header = next(cell for cell in cells if cell.value.startswith("水平距离"))
    header.value = f"水平距离({unit})"
    hill = next(cell for cell in cells if cell.value == "hill")
    for row in range(hill.row - 1, hill.row + 3):
        book["障碍物"].cell(row, header.column).value = 30
    book.save(saved := io.BytesIO())
    assert parse_inventory(saved.getvalue(), "site.xlsx", None).by_id["hill"].values["distance"] == metres
