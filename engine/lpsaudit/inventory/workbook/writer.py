"""The workbook that an inspector fills in."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from lpsaudit.core.i18n import pick, t
from lpsaudit.core.reading.limits import MAX_ROWS
from lpsaudit.core.writing import sheets
from lpsaudit.core.writing.sheets import HEADER, HINT, LINK, REMARK, TITLE, Value, put
from lpsaudit.core.writing.widths import text_width
from lpsaudit.inventory.form_contents import FormContents, Values, form_layout
from lpsaudit.inventory.schema import FORMAT, Field, Schema, TableSchema
from lpsaudit.inventory.workbook.cells import to_cell
from lpsaudit.inventory.workbook.dropdowns import Dropdowns, IdPlace
from lpsaudit.inventory.workbook.headings import FORMAT_NAME, heading, sheet_title, word

_LIST_HEADER, _RECORD_HEADER = 3, 2
"""The title is in row 1. A list has its hints in row 2: under the header they could be taken for data."""
_LEAST_ROWS, _SPARE_ROWS = 14, 4
_YEARLY_HEADER, _YEARLY_CELL = "FFE699", "FFF9E5"
_WIDTHS = {"text": 20, "reference": 18, "outline": 40, "point": 20, "size": 18, "section": 16, "date": 14}
_LEAST_WIDTH, _MOST_WIDTH = 12, 40
_HINT_LINES, _HINT_POINTS = 4, 60


def workbook_bytes(contents: FormContents, schema: Schema) -> bytes:
    """A sheet for each table that the station's type has, and for any other that holds something."""
    book = sheets.new_workbook()
    guide = sheets.add_sheet(book, word("workbook.guide_title"))
    layout = form_layout(contents, schema)
    pages = {table: sheets.add_sheet(book, sheet_title(table)) for table in layout}
    lists = sheets.add_sheet(book, word("workbook.lists_title"))
    lists.sheet_state = "hidden"
    places = {
        table.name: IdPlace(table, page.title, _RECORD_HEADER + 1 if table.single else _LIST_HEADER)
        for table, page in pages.items()
    }
    dropdowns = Dropdowns(lists, places)
    for table, page in pages.items():
        write = _write_record if table.single else _write_list
        write(page, layout[table], contents.get(table.name), dropdowns)
        _write_title(page, table)
    _write_guide(guide, pages)
    _mark_format(book)
    return sheets.workbook_bytes(book)


def _write_list(
    sheet: Worksheet, fields: Sequence[Field], rows: Sequence[Values] | None, dropdowns: Dropdowns
) -> None:
    lines = [[_cell_value(field, row) for field in fields] for row in rows or ()]
    if rows is not None and not rows:
        lines = [[t("inventory.none"), *[None] * (len(fields) - 1)]]
    lines += [[None] * len(fields)] * max(_SPARE_ROWS, _LEAST_ROWS - len(lines))
    columns = list(zip(*lines, strict=True))
    sheets.set_widths(sheet, map(_width, fields, columns))
    for column, (field, values) in enumerate(zip(fields, columns, strict=True), 1):
        letter = get_column_letter(column)
        # On the column itself, for the rows that are added below the ruled ones.
        sheet.column_dimensions[letter].number_format = _number_format(field)
        put(sheet, _LIST_HEADER - 1, column, _hint(field), HINT)
        _put_heading(sheet, _LIST_HEADER, column, field, "\n")
        for row, value in enumerate(values, _LIST_HEADER + 1):
            _put_value(sheet, row, column, field, value)
        _offer(sheet, dropdowns, field, f"{letter}{_LIST_HEADER + 1}:{letter}{_LIST_HEADER + MAX_ROWS}")
    sheet.row_dimensions[_LIST_HEADER - 1].height = _HINT_POINTS
    sheets.fit_height(sheet, _LIST_HEADER, (heading(field, "\n") for field in fields))
    for row, line in enumerate(lines, _LIST_HEADER + 1):
        sheets.fit_height(sheet, row, line)
    sheet.freeze_panes = f"B{_LIST_HEADER + 1}"
    sheets.print_on_a4(sheet, _LIST_HEADER)


def _write_record(
    sheet: Worksheet, fields: Sequence[Field], rows: Sequence[Values] | None, dropdowns: Dropdowns
) -> None:
    values = [_cell_value(field, rows[0] if rows else {}) for field in fields]
    if rows and not rows[0]:
        values[-1] = "/"  # present, though nothing is known of it
    labels = [heading(field, " ") for field in fields]
    sheets.set_widths(sheet, [sheets.fitting_width(labels, 22, 36), 30, 48])
    for column, key in enumerate(
        ("workbook.item_heading", "workbook.value_heading", "workbook.hint_heading"), 1
    ):
        put(sheet, _RECORD_HEADER, column, word(key), HEADER)
    sheets.fit_height(sheet, _RECORD_HEADER, ())
    for row, (field, label, value) in enumerate(zip(fields, labels, values, strict=True), _RECORD_HEADER + 1):
        _put_heading(sheet, row, 1, field, " ").alignment = Alignment("left", "center", wrap_text=True)
        _put_value(sheet, row, 2, field, value)
        put(sheet, row, 3, _hint(field), HINT)
        sheets.fit_height(sheet, row, (label, value, _hint(field)), least=24)
        _offer(sheet, dropdowns, field, f"B{row}")
    sheet.freeze_panes = f"A{_RECORD_HEADER + 1}"
    sheets.print_on_a4(sheet, _RECORD_HEADER)


def _write_title(sheet: Worksheet, table: TableSchema) -> None:
    put(sheet, 1, 1, sheet.title, TITLE)
    first = sheet.column_dimensions["A"]
    first.width = max(first.width, text_width(sheet.title) * 1.3 + 1)
    key = "workbook.record_legend" if table.single else "workbook.list_legend"
    put(sheet, 1, 2, t(key, hint=pick(table.hint)), REMARK)
    sheet.row_dimensions[1].height = 24
    for selection in sheet.sheet_view.selection[-1:]:
        selection.activeCell = selection.sqref = (
            f"B{_RECORD_HEADER + 1}" if table.single else f"A{_LIST_HEADER + 1}"
        )


def _write_guide(sheet: Worksheet, pages: Mapping[TableSchema, Worksheet]) -> None:
    sheets.set_widths(sheet, [24, 88])
    sheet.sheet_view.showGridLines = False
    points = [line.split("|") for line in t("workbook.guide").splitlines()]
    put(sheet, 1, 1, t("workbook.guide_heading"), TITLE)
    sheet.row_dimensions[1].height = 30
    for row, (topic, text) in enumerate(points, 2):
        put(sheet, row, 1, topic, HEADER)
        put(sheet, row, 2, text)
        sheets.fit_height(sheet, row, (topic, text))
    top = len(points) + 2
    put(sheet, top, 1, t("workbook.guide_sheets"), TITLE)
    sheet.row_dimensions[top].height = 30
    for row, (table, page) in enumerate(pages.items(), top + 1):
        cell = put(sheet, row, 1, page.title, LINK)
        cell.hyperlink = Hyperlink(cell.coordinate, location=f"{quote_sheetname(page.title)}!A1")
        put(sheet, row, 2, pick(table.hint))
        sheets.fit_height(sheet, row, (page.title, pick(table.hint)), least=18)
    sheets.print_on_a4(sheet)


def _mark_format(book: Workbook) -> None:
    book.defined_names[FORMAT_NAME] = DefinedName(FORMAT_NAME, attr_text=str(FORMAT), hidden=True)


def _put_heading(sheet: Worksheet, row: int, column: int, field: Field, gap: str) -> Cell:
    cell = put(sheet, row, column, heading(field, gap), HEADER)
    if field.yearly:
        cell.fill = sheets.fill(_YEARLY_HEADER)
    return cell


def _put_value(sheet: Worksheet, row: int, column: int, field: Field, value: Value) -> None:
    cell = put(sheet, row, column, value)
    cell.number_format = _number_format(field)
    if field.yearly:
        cell.fill = sheets.fill(_YEARLY_CELL)


def _offer(sheet: Worksheet, dropdowns: Dropdowns, field: Field, cells: str) -> None:
    if rule := dropdowns.rule(field):
        rule.add(cells)
        sheet.add_data_validation(rule)


def _cell_value(field: Field, values: Mapping[str, Any]) -> Value:
    return to_cell(field, values[field.name]) if field.name in values else None


def _hint(field: Field) -> str:
    return t("workbook.several", hint=pick(field.hint)) if field.many else pick(field.hint)


def _number_format(field: Field) -> str:
    """Text, in which Excel leaves `1-2`, `3/4` and `001` alone, wherever such a thing may be typed."""
    if field.kind == "date":
        return sheets.DATE_FORMAT
    return "General" if field.kind == "quantity" and field.exact and not field.many else sheets.TEXT_FORMAT


def _width(field: Field, values: Sequence[Value]) -> float:
    """Room for the hint, the heading on two lines, and any value that is there or on offer."""
    least = max(
        _WIDTHS.get(field.kind, _LEAST_WIDTH),
        text_width(_hint(field)) / _HINT_LINES + 3,
        text_width(heading(field, "\n").partition("\n")[0]) / 2 + 5,
    )
    return sheets.fitting_width([*values, *map(pick, field.choices.values())], round(least), _MOST_WIDTH)
