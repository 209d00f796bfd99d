"""Tells the rows that a filter hides, which count, from those hidden by hand, which may not."""

from xml.etree.ElementTree import Element

from openpyxl.utils import range_boundaries

from lpsaudit.core.reading.sheet import Cells, Sheet


def hidden_by(auto_filter: Element, sheet: Sheet) -> set[int]:
    """The hidden rows that the filter of a range or a table accounts for."""
    try:
        left, top, _, bottom = range_boundaries(auto_filter.get("ref", ""))
    except ValueError:
        return set()
    criteria = [column for column in auto_filter.iterfind("{*}filterColumn") if len(column)]
    return {
        row
        for row in sheet.hidden_rows
        if (top or 1) < row <= (bottom or row)
        and not all(_surely_passes(sheet.rows.get(row, {}), left or 1, column) for column in criteria)
    }


def _surely_passes(cells: Cells, left: int, criterion: Element) -> bool:
    """Only a list of ticked values is tested. Any other criterion is taken to hide the row."""
    cell = cells.get(left + int(criterion.get("colId", "0")))
    ticked = criterion.iterfind("{*}filters/{*}filter")
    return cell is not None and any(value.get("val") == cell.text for value in ticked)
