"""Sheets to the tree that a YAML file gives. Whatever cannot be read is reported, never dropped."""

from lpsaudit.core.errors import Problem, Source, did_you_mean, refusal, shortened
from lpsaudit.core.reading.tree import Map, Scalar, TreeNode
from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.inventory.schema import Schema, TableSchema
from lpsaudit.inventory.workbook.headings import FORMAT_NAME, find_table, holds_records, sheet_title
from lpsaudit.inventory.workbook.lists import read_list
from lpsaudit.inventory.workbook.records import read_record
from lpsaudit.inventory.workbook.sheet_reader import SheetReader


def workbook_tree(data: bytes, file: str, problems: list[Problem], schema: Schema) -> TreeNode:
    book = read_book(data, file, holds_records)
    found = [(sheet, find_table(sheet.title, schema)) for sheet in book.sheets]
    titles = [sheet_title(table) for table in schema.values()]
    if not any(table for _, table in found):
        raise refusal("workbook.no_known_sheet", Source(file), first=titles[0])
    tree = Map((), Source(file))
    for sheet, table in found:
        reader = SheetReader(sheet, problems, book.sheets)
        if sheet.rows and table:
            _add_table(tree, reader, table)
        elif sheet.rows:
            key = "workbook.unknown_hidden_sheet" if sheet.hidden else "workbook.unknown_sheet"
            reader.report(key, None, guess=did_you_mean(shortened(sheet.title), titles))
    if tree and FORMAT_NAME in book.names:
        tree["format"] = Scalar(book.names[FORMAT_NAME], Source(file))
    return tree


def _add_table(tree: Map, reader: SheetReader, table: TableSchema) -> None:
    node = read_record(reader, table) if table.single else read_list(reader, table)
    for cell in reader.sheet.covered:
        reader.report("tables.covered", cell)
    if node is None:
        return
    if reader.sheet.hidden:
        reader.report("tables.hidden_sheet", None)
    if tree.setdefault(table.key, node) is not node:
        reader.report("tables.repeated_sheet", None, first=tree[table.key].source.sheet)
