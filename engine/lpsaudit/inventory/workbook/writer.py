"""The workbook that an inspector fills in."""

from collections.abc import Mapping, Sequence
from typing import Any

from lpsaudit.core.i18n import pick, t
from lpsaudit.core.reading.limits import MAX_ROWS
from lpsaudit.core.writing.sheets import (
    BODY,
    DATE_FORMAT,
    HEADER,
    HINT,
    REMARK,
    TEXT_FORMAT,
    TITLE,
    CellValue,
    SheetWriter,
    Style,
    WorkbookWriter,
)
from lpsaudit.core.writing.widths import fitting_width, text_width
from lpsaudit.inventory.form_contents import FormContents, Values, form_layout
from lpsaudit.inventory.schema import FORMAT, Field, Schema, TableSchema
from lpsaudit.inventory.workbook.cells import to_cell
from lpsaudit.inventory.workbook.dropdowns import Dropdowns, IdLocation
from lpsaudit.inventory.workbook.headings import FORMAT_NAME, heading, sheet_title, word

_LIST_HEADER, _RECORD_HEADER = 2, 1
"""Rows, from 0. A list's hints go above its header, since below it they could be read as data."""
_LEAST_ROWS, _SPARE_ROWS = 14, 4
_YEARLY_HEADER, _YEARLY_CELL = "#FFE699", "#FFF9E5"
_WIDTHS = {"text": 20, "reference": 18, "outline": 40, "point": 20, "size": 18, "section": 16, "date": 14}
_LEAST_WIDTH, _MOST_WIDTH = 12, 40
_HINT_LINES, _HINT_POINTS = 4, 60


def workbook_bytes(contents: FormContents, schema: Schema) -> bytes:
    """A sheet for each table that the station's type has, and for any other that holds something."""
    book = WorkbookWriter()
    book.workbook.define_name(FORMAT_NAME, f"={FORMAT}")
    guide = book.add_sheet(word("workbook.guide_title"))
    layout = form_layout(contents, schema)
    sheets = {table: book.add_sheet(sheet_title(table)) for table in layout}
    locations = {
        table.name: IdLocation(
            table, sheet, rows_above=(_RECORD_HEADER if table.single else _LIST_HEADER) + 1
        )
        for table, sheet in sheets.items()
    }
    dropdowns = Dropdowns(book.add_sheet(word("workbook.lists_title")), locations)
    for table, sheet in sheets.items():
        write = _write_record if table.single else _write_list
        write(sheet, layout[table], contents.get(table.name), dropdowns)
        _write_title(sheet, table)
    _write_guide(guide, sheets)
    return book.finish()


def _write_list(
    sheet: SheetWriter, fields: Sequence[Field], rows: Sequence[Values] | None, dropdowns: Dropdowns
) -> None:
    first = _LIST_HEADER + 1
    lines = [[_cell_value(field, row) for field in fields] for row in rows or ()]
    if rows is not None and not rows:
        lines = [[t("inventory.none"), *[None] * (len(fields) - 1)]]
    lines += [[None] * len(fields)] * max(_SPARE_ROWS, _LEAST_ROWS - len(lines))
    for column, (field, values) in enumerate(zip(fields, zip(*lines, strict=True), strict=True)):
        width = max(column_width(field, values), 0 if column else _title_width(sheet))
        # The format is on the column too, for the rows that are added below the ruled ones.
        sheet.set_column(column, width, {"num_format": _number_format(field)})
        sheet.put(_LIST_HEADER - 1, column, hint_of(field), HINT)
        sheet.put(_LIST_HEADER, column, heading(field, "\n"), _heading_style(field))
        for row, value in enumerate(values, first):
            sheet.put(row, column, value, _value_style(field))
        dropdowns.add(sheet, field, column, first, _LIST_HEADER + MAX_ROWS)
    sheet.worksheet.set_row(_LIST_HEADER - 1, _HINT_POINTS)
    sheet.fit_height(_LIST_HEADER, (heading(field, "\n") for field in fields))
    for row, line in enumerate(lines, first):
        sheet.fit_height(row, line)
    sheet.worksheet.freeze_panes(first, 1)
    sheet.worksheet.set_selection(first, 0, first, 0)
    sheet.print_on_a4(_LIST_HEADER)


def _write_record(
    sheet: SheetWriter, fields: Sequence[Field], rows: Sequence[Values] | None, dropdowns: Dropdowns
) -> None:
    first = _RECORD_HEADER + 1
    values = [_cell_value(field, rows[0] if rows else {}) for field in fields]
    if rows and not rows[0]:
        values[-1] = "/"  # present, though nothing is known of it
    labels = [heading(field, " ") for field in fields]
    sheet.set_widths([max(fitting_width(labels, 22, 36), _title_width(sheet)), 30, 48])
    for column, key in enumerate(
        ("workbook.item_heading", "workbook.value_heading", "workbook.hint_heading")
    ):
        sheet.put(_RECORD_HEADER, column, word(key), HEADER)
    sheet.fit_height(_RECORD_HEADER, ())
    for row, (field, label, value) in enumerate(zip(fields, labels, values, strict=True), first):
        sheet.put(row, 0, label, _heading_style(field) | {"align": "left"})
        sheet.put(row, 1, value, _value_style(field))
        sheet.put(row, 2, hint_of(field), HINT)
        sheet.fit_height(row, (label, value, hint_of(field)), least=24)
        dropdowns.add(sheet, field, 1, row, row)
    sheet.worksheet.freeze_panes(first, 0)
    sheet.worksheet.set_selection(first, 1, first, 1)
    sheet.print_on_a4(_RECORD_HEADER)


def _write_title(sheet: SheetWriter, table: TableSchema) -> None:
    key = "workbook.record_legend" if table.single else "workbook.list_legend"
    sheet.put(0, 0, sheet.title, TITLE)
    sheet.put(0, 1, t(key, hint=pick(table.hint)), REMARK)
    sheet.worksheet.set_row(0, 24)


def _write_guide(guide: SheetWriter, sheets: Mapping[TableSchema, SheetWriter]) -> None:
    guide.set_widths([24, 88])
    guide.worksheet.hide_gridlines(2)  # on screen and in print
    points = [line.split("|") for line in t("workbook.guide").splitlines()]
    top = len(points) + 1
    for row, title in ((0, t("workbook.guide_heading")), (top, t("workbook.guide_sheets"))):
        guide.put(row, 0, title, TITLE)
        guide.worksheet.set_row(row, 30)
    for row, (topic, text) in enumerate(points, 1):
        guide.put(row, 0, topic, HEADER)
        guide.put(row, 1, text)
        guide.fit_height(row, (topic, text))
    for row, (table, sheet) in enumerate(sheets.items(), top + 1):
        guide.put_link(row, 0, sheet.title, sheet)
        guide.put(row, 1, pick(table.hint))
        guide.fit_height(row, (sheet.title, pick(table.hint)), least=18)
    guide.print_on_a4()


def _heading_style(field: Field) -> Style:
    return HEADER | {"bg_color": _YEARLY_HEADER} if field.yearly else HEADER


def _value_style(field: Field) -> Style:
    style = BODY | {"num_format": _number_format(field)}
    return style | {"bg_color": _YEARLY_CELL} if field.yearly else style


def _title_width(sheet: SheetWriter) -> float:
    return text_width(sheet.title) * 1.3 + 1


def _cell_value(field: Field, values: Mapping[str, Any]) -> CellValue:
    return to_cell(field, values[field.name]) if field.name in values else None


def hint_of(field: Field) -> str:
    return t("workbook.several", hint=pick(field.hint)) if field.many else pick(field.hint)


def _number_format(field: Field) -> str:
    """Text, in which Excel leaves `1-2`, `3/4` and `001` alone, wherever such a thing may be typed."""
    if field.kind == "date":
        return DATE_FORMAT
    return "General" if field.kind == "quantity" and field.exact and not field.many else TEXT_FORMAT


def column_width(field: Field, values: Sequence[CellValue]) -> float:
    """Room for the hint, the heading on two lines, and any value that is there or on offer."""
    least = max(
        _WIDTHS.get(field.kind, _LEAST_WIDTH),
        text_width(hint_of(field)) / _HINT_LINES + 3,
        text_width(heading(field, "\n").partition("\n")[0]) / 2 + 5,
    )
    return fitting_width([*values, *map(pick, field.choices.values())], round(least), _MOST_WIDTH)
