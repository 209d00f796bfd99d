"""A sheet with a header row, and under it a row for each thing."""

import re
from collections.abc import Mapping
from itertools import islice

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.sheet import Cells, Form, SheetCell, filled
from lpsaudit.core.reading.tree import Map, Scalar, Seq
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.core.values.words import says_none
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.schema import TableSchema
from lpsaudit.inventory.workbook.headings import find_heading, is_word
from lpsaudit.inventory.workbook.sheet_reader import (
    HEADER_SEARCH,
    LabelledField,
    SheetReader,
    first_in_each_column,
    is_ignored,
)

_Columns = Mapping[int, LabelledField]


def read_list(reader: SheetReader, table: TableSchema) -> Seq | None:
    """None for a sheet that is untouched, and so not surveyed; an empty list if it says there are none."""
    rows = reader.sheet.rows
    top = header_row(table, rows)
    if top is None:
        reader.report_no_header(table)
        return None
    body = _body(rows, top)
    columns = _columns(reader, table, rows[top], first_in_each_column(body))
    for row in islice(rows, HEADER_SEARCH):
        if row < top and _looks_like_data(rows[row], columns):
            reader.report("workbook.above_header", next(iter(rows[row].values())))
    for row in list(body):
        if footer := _footer(body[row], columns):
            reader.report("workbook.footer", footer)
            del body[row]
    saying_none = {row: body.pop(row) for row in list(body) if _says_there_are_none(body[row], columns)}
    nothing = [cells for row, cells in saying_none.items() if row not in reader.sheet.hidden_rows]
    if nothing and body:
        reader.report("workbook.none_among_rows", next(iter(nothing[0].values())))
    entries = [_entries(reader, row, cells, columns) for row, cells in body.items() if cells.keys() & columns]
    return Seq(entries, reader.sheet.source(top + 1)) if entries or nothing else None


def header_row(table: TableSchema, rows: Mapping[int, Cells]) -> int | None:
    counts = {row: _count_headings(table, rows[row]) for row in islice(rows, HEADER_SEARCH)}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _count_headings(table: TableSchema, cells: Cells) -> int:
    return len({found.field for cell in cells.values() if (found := find_heading(table, cell.text))})


def _body(rows: Mapping[int, Cells], top: int) -> dict[int, Cells]:
    """The rows with data: more than a serial number, a cell merged down from above, or the header again."""
    header = {column: cell.text for column, cell in rows[top].items()}
    ignored = {column for column, label in header.items() if is_ignored(label)}
    body: dict[int, Cells] = {}
    for row in (row for row in rows if row > top):
        cells = {column: cell for column, cell in filled(rows[row]).items() if column not in ignored}
        own = {column: cell.text for column, cell in cells.items() if cell.row == row}
        closes_table = len(own) == 1 and is_word("".join(own.values()), "workbook.end_of_rows")
        repeats_header = len(own) > 1 and own.items() <= header.items()
        is_spare = all(cells[column].form is Form.OVER_EMPTY for column in own)  # formulas filled down
        if not is_spare and not closes_table and not repeats_header:
            body[row] = cells
    return body


def _columns(reader: SheetReader, table: TableSchema, header: Cells, used: Cells) -> _Columns:
    """The field of each column. Of two with the same heading, a filled one wins over an empty one."""
    columns: dict[int, LabelledField] = {}
    for column in sorted(header.keys() | used.keys(), key=lambda column: (column not in used, column)):
        if column not in header:
            reader.report("workbook.no_heading", used[column])
        elif labelled := reader.labelled_field(table, header[column], columns.values(), used=column in used):
            columns[column] = labelled
    return dict(sorted(columns.items()))


def _looks_like_data(cells: Cells, columns: _Columns) -> bool:
    """Whether a row above the header was moved there, as a careless sort does, and is not a title."""
    typed = [(columns[column].field, cell) for column, cell in cells.items() if column in columns]
    try:
        given = [
            field for field, cell in typed if read_field(field, Scalar(cell.text, Source(""))) is not ABSENT
        ]
    except NotationError:
        return False
    complete = all(labelled.field in given for labelled in columns.values() if labelled.field.required)
    return complete and any(field.kind not in ("text", "reference") for field in given)


def _footer(cells: Cells, columns: _Columns) -> SheetCell | None:
    """The 合计 or 检测人：… that stands where an id would, and would otherwise become a thing."""
    keys = [column for column, labelled in columns.items() if labelled.field.required and column in cells]
    cell = cells[min(keys or cells)]
    return cell if is_word(re.split("[:：]", cell.text)[0], "workbook.footer_words") else None


def _says_there_are_none(cells: Cells, columns: _Columns) -> bool:
    """无 in place of an id, and nothing but 无 beside it."""
    return all(cell.form is Form.PLAIN and says_none(cell.text) for cell in cells.values()) and any(
        column in cells
        for column, labelled in columns.items()
        if labelled.field.required or column == min(columns)
    )


def _entries(reader: SheetReader, row: int, cells: Cells, columns: _Columns) -> Map:
    for cell in cells.values():
        if cell.is_merged_over(columns):
            reader.report("tables.merged_across", cell)
    nodes = {
        labelled.field.key: reader.node(labelled, cells.get(column), row, column)
        for column, labelled in columns.items()
    }
    # A doubtful id puts the whole row in doubt.
    for key in ["id"] if "id" in nodes else [key for key, node in nodes.items() if node != ""]:
        nodes[key] = reader.unless_hidden(nodes[key], row)
    return Map(nodes, reader.sheet.source(row, min(columns)))
