"""Reads a file into a checked inventory."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path, PurePath

from lpsaudit.core.errors import Problem, Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.limits import MAX_ROWS
from lpsaudit.core.reading.text import check_size, decode, read_bytes
from lpsaudit.core.reading.tree import Map, Scalar, Seq, TreeNode
from lpsaudit.core.reading.yaml_tree import parse_yaml
from lpsaudit.core.values.normalizing import NotationError, is_blank
from lpsaudit.core.values.words import read_count, says_none
from lpsaudit.inventory.draft import Draft, quoted
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import FORMAT, Schema, TableSchema, tables, tables_by_key

OTHER_WORKBOOKS = (".xls", ".et", ".xlsm", ".xlsb", ".ods")
SUFFIXES = (".xlsx", ".yaml", ".yml", ".json")


def load_inventory(path: str | os.PathLike[str], schema: Schema | None = None) -> Inventory:
    """Read and check the inventory at `path`. An InputError holds every fault.

    `schema` is that of the rules that will audit it (`RuleSet.schema`); by default, the built-in packs'.
    """
    return parse_inventory(read_bytes(path), os.fspath(path), Path(path).absolute().parent, schema)


def parse_inventory(data: bytes, file: str, folder: Path | None, schema: Schema | None = None) -> Inventory:
    """The inventory in `data`. The suffix of `file` gives its format."""
    suffix = PurePath(file).suffix.lower()
    if suffix in OTHER_WORKBOOKS:
        raise refusal("tables.other_format", Source(file))
    if suffix not in SUFFIXES:
        raise refusal("inventory.unknown_suffix", Source(file), suffixes=listed(SUFFIXES))
    check_size(data, file)
    problems: list[Problem] = []
    if suffix == ".xlsx":
        from lpsaudit.inventory.workbook.reader import workbook_tree

        tree = workbook_tree(data, file, problems, schema or tables())
    else:
        tree = parse_yaml(decode(data, file), file, problems)
    return build_inventory(tree, file, hashlib.sha256(data).hexdigest(), folder, problems, schema)


def build_inventory(
    tree: TreeNode,
    file: str,
    sha256: str,
    folder: Path | None,
    problems: Iterable[Problem] = (),
    schema: Schema | None = None,
) -> Inventory:
    """Check a tree against the schema. The `problems` of its reader are reported with those found here."""
    schema = schema or tables()
    known = tables_by_key(schema)
    if not isinstance(tree, Map):
        raise refusal("inventory.empty" if tree == "" else "inventory.not_an_inventory", Source(file))
    _check_format(tree.get("format"))
    if tree and not tree.keys() & known.keys():
        raise refusal("inventory.not_an_inventory", Source(file))
    if sum(len(node) for node in tree.values() if isinstance(node, Seq)) > MAX_ROWS:
        raise refusal("inventory.too_many_rows", Source(file), limit=MAX_ROWS)
    draft = Draft(file, schema)
    draft.problems.extend(problems)
    for name, node in tree.items():
        if name in known:
            _read_table(draft, known[name], node)
        elif name != "format":
            mend = draft.guess(name, known) or t("inventory.mend_tables", tables=listed(known))
            draft.report(
                "inventory.unknown_table", getattr(name, "source", node.source), name=quoted(name), mend=mend
            )
    return draft.finish(sha256, folder)


def _check_format(node: TreeNode | None) -> None:
    """A newer format is refused on its own: any other complaint about it would mislead."""
    if node is None or node == "":
        return
    try:
        number = read_count(node) if isinstance(node, Scalar) else 0
    except NotationError:
        number = 0
    if number > FORMAT:
        raise refusal("inventory.newer_format", node.source, format=quoted(node), known=FORMAT)
    if number < 1:
        raise refusal("inventory.bad_format", node.source, format=quoted(node), known=FORMAT)


def _read_table(draft: Draft, table: TableSchema, node: TreeNode) -> None:
    if isinstance(node, Scalar) and is_blank(node):
        return
    if table.single:
        if isinstance(node, Map):
            draft.add_row(table, node)
        else:
            draft.report("inventory.not_a_record", node.source, table=table.key)
    elif isinstance(node, Seq):
        draft.tables[table.name] = []
        for entries in node:
            if isinstance(entries, Map):
                draft.add_row(table, entries)
            else:
                draft.report("inventory.not_a_row", entries.source, table=table.key, typed=quoted(entries))
    elif isinstance(node, Scalar) and says_none(node):
        draft.tables[table.name] = []
    else:
        draft.report("inventory.not_a_table", node.source, table=table.key)
