"""Records from a table with a header row, in a workbook or in a CSV file.

It refuses what an inventory's workbook may not hold, and knows the same words for "no value".
"""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.limits import MAX_PROBLEMS
from lpsaudit.core.reading.sheet import Cells, Form, Sheet, SheetCell, filled, is_aside
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.core.values.normalizing import is_blank

SPACES = " "
SEPARATORS = (",", "\t", ";", "|", "，", SPACES)

ColumnNames = Mapping[str, Sequence[str]]
"""For each key of a record, the headings that its column may have, best first, as `header_key` gives them."""


class _FoundTable(NamedTuple):
    sheet: Sheet
    header: Cells
    columns: Mapping[str, int]
    body: Mapping[int, Cells]


def read_records(
    path: Path, names: ColumnNames, required: Sequence[str], warn: Callable[[Problem], None]
) -> list[dict[str, Scalar]]:
    """The rows under the header that has the `required` columns. Other columns and sheets are passed over.

    Each value knows its cell or line. It is empty if the cell is, or says "no value" (`/`, `未测`, `N/A`).
    A doubtful cell is empty too, and is passed to `warn`. If it is required, its row is left out.
    """
    data, file = read_bytes(path), str(path)
    sheets = read_book(data, file, _is_wanted).sheets if is_workbook(path) else _csv_readings(data, file)
    found = (table for sheet in sheets if (table := _find_table(sheet, names, required)))
    tables = list(found if is_workbook(path) else islice(found, 1))
    if not tables:
        wanted = listed(f"“{' / '.join(names[key][:3])}”" for key in required)
        raise refusal("tables.no_columns", Source(file), wanted=wanted)
    table, *others = [table for table in tables if table.body] or tables[:1]
    problems = [
        other.sheet.problem("tables.repeated_sheet", None, first=table.sheet.title) for other in others
    ]
    if problems := [*problems, *islice(_problems(table), MAX_PROBLEMS)]:
        raise InputError(*problems)
    records = []
    for row in table.body:
        doubts = _doubts(table, row)
        for problem in dict.fromkeys(doubts.values()):
            warn(problem)
        if doubts.keys().isdisjoint(required):
            records.append({key: _value(table.sheet, row, column) for key, column in table.columns.items()})
    return records


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm")


def header_key(heading: str) -> str:
    """A column's name without its case, spaces and unit: `纬度（°）` is `纬度`, `CG_IC` is `cgic`."""
    name = unicodedata.normalize("NFKC", heading).casefold()
    return re.sub(r"[(\[/].*|[\W_]", "", name, flags=re.DOTALL)


def split_line(line: str, separator: str) -> list[str]:
    if separator != SPACES:
        with suppress(csv.Error):
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return line.split()


def _is_wanted(title: str) -> bool:
    return not is_aside(title)


def _csv_readings(data: bytes, file: str) -> Iterator[Sheet]:
    """The file split at each separator in turn: the header will show which is right."""
    lines = decode(data, file).rstrip("\x1a").split("\n")
    for separator in SEPARATORS:
        sheet = Sheet(file, title="")
        for row, texts in enumerate(_split_lines(lines, separator), 1):
            for column, text in enumerate(texts, 1):
                if text.strip():
                    sheet.rows.setdefault(row, {})[column] = SheetCell(text, Form.PLAIN, row, column)
        yield sheet


def _split_lines(lines: Sequence[str], separator: str) -> list[list[str]]:
    """A row for each line, so that line numbers hold: a quoted cell that runs on leaves empty rows."""
    rows: list[list[str]] = []
    if separator != SPACES:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        with suppress(csv.Error):
            for row in reader:
                rows.append(row)
                rows.extend([] for _ in range(reader.line_num - len(rows)))
    return rows + [split_line(line, separator) for line in lines[len(rows) :]]


def _find_table(sheet: Sheet, names: ColumnNames, required: Sequence[str]) -> _FoundTable | None:
    for top, header in sheet.rows.items():
        known = {header_key(cell.text): column for column, cell in header.items() if not is_aside(cell.text)}
        columns = {key: known[name] for key in names for name in reversed(names[key]) if name in known}
        if all(key in columns for key in required):
            below = {row: cells for row, cells in sheet.rows.items() if row > top}
            body = {
                row: cells
                for row, cells in below.items()
                if filled(cells) and _texts(cells) != _texts(header)
            }
            return _FoundTable(sheet, header, columns, body)
    return None


def _texts(cells: Cells) -> dict[int, str]:
    return {column: cell.text for column, cell in cells.items()}


def _problems(table: _FoundTable) -> Iterator[Problem]:
    sheet, columns = table.sheet, table.columns.values()
    headings = [header_key(cell.text) for cell in table.header.values() if not is_aside(cell.text)]
    for column in sorted(set(columns)):
        if headings.count(header_key(table.header[column].text)) > 1:
            yield sheet.problem("tables.twin_columns", table.header[column])
    if sheet.hidden:
        yield sheet.problem("tables.hidden_sheet", None)
    yield from (sheet.problem("tables.covered", cell) for cell in sheet.covered if cell.column in columns)
    for cells in table.body.values():
        for column, cell in cells.items():
            may_be_number = column != table.columns.get("id")
            if cell.is_merged_over(columns):
                yield sheet.problem("tables.merged_across", cell)
            elif column in columns and (fault := cell.fault(may_be_date=False, may_be_number=may_be_number)):
                yield sheet.problem(fault, cell)


def _doubts(table: _FoundTable, row: int) -> dict[str, Problem]:
    doubts, hidden = {}, table.sheet.row_doubt(row)
    for key, column in table.columns.items():
        cell = table.body[row].get(column)
        if doubt := hidden or (cell and cell.doubt()):
            message = t("tables.taken_as_empty", cause=doubt.cause, advice=doubt.advice)
            doubts[key] = Problem(message, table.sheet.source(row, 1 if hidden else column))
    return doubts


def _value(sheet: Sheet, row: int, column: int) -> Scalar:
    cell = sheet.rows[row].get(column)
    text = "" if cell is None or cell.doubt() or is_blank(cell.text) else cell.text.strip()
    return Scalar(text, sheet.source(row, column))
