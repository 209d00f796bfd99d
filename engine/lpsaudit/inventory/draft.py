"""An inventory that is not checked yet. Files and amendments both fill one, so both get the same checks."""

from collections.abc import Collection, Iterator
from itertools import count
from pathlib import Path

from lpsaudit.core.errors import QUOTED_LENGTH, InputError, Problem, Source, did_you_mean, shortened
from lpsaudit.core.i18n import current_language, listed, pick, t
from lpsaudit.core.reading.limits import MAX_PROBLEMS
from lpsaudit.core.reading.tree import DoubtfulScalar, Map, Scalar, Seq, TreeNode, as_tree
from lpsaudit.core.values.normalizing import (
    DoubtfulNotationError,
    NotationError,
    fold,
    is_blank,
    normalize_text,
)
from lpsaudit.core.values.words import says_none
from lpsaudit.inventory.conductor_cells import fill_in
from lpsaudit.inventory.consistency import inconsistencies
from lpsaudit.inventory.fields import ABSENT, OFFSITE_WORDS, read_field
from lpsaudit.inventory.materials import partner
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import DOUBTS, Field, Schema, TableSchema

_MOST_COMPARISONS = 20_000
"""Guessing at misspelt ids stops here, or a file with thousands of them would take minutes."""


class Draft:
    """Rows whose references are still ids, and the faults found so far."""

    def __init__(self, file: str, schema: Schema) -> None:
        self.file = file
        self.schema = schema
        self.tables: dict[str, list[Row]] = {}
        self.problems: list[Problem] = []
        self._unread: set[tuple[Row, str]] = set()
        """Fields already reported as unreadable, which must not be reported again as missing."""
        self._doubtful: dict[tuple[Row, Field], DoubtfulScalar] = {}
        self._beside: dict[tuple[Row, Field], Scalar] = {}
        """For a material, the cell of its size; for a size, that of its material."""
        self._comparisons = 0

    def report(self, key: str, source: Source, /, **values: object) -> None:
        self.problems.append(Problem(t(key, **values), source))
        if len(self.problems) >= MAX_PROBLEMS:
            raise self._error(
                Problem(t("inventory.too_many_problems", limit=MAX_PROBLEMS), Source(self.file))
            )

    def add_row(self, table: TableSchema, entries: Map, like: Row | None = None) -> Row:
        """A new row from its entries, over the values of the row it is `like`."""
        row = Row(table.name, table.name if table.single else "", {}, entries.source, {}, schema=table)
        if like:
            row.values, row.sources = dict(like.values), dict(like.sources)
            row.values.pop("id", None)
        if "id" in entries and "id" in table.fields:  # first, so that every message can name the row
            self.write(row, "id", entries["id"])
        for name, node in entries.items():
            if name != "id" or "id" not in table.fields:
                self.write(row, name, node)
        self.tables.setdefault(table.name, []).append(row)
        return row

    def write(self, row: Row, name: str, node: TreeNode) -> None:
        """Read one field, named as in a file, into a row. A blank takes the field away."""
        table = row.schema
        field = table.fields_by_key.get(name)
        if field is None:
            self._report_unknown_field(row, name, node)
            return
        self._settle_doubts(row, field)
        value = self._read(row, field, node)
        if (other := partner(table, field)) and isinstance(node, Scalar) and value is not ABSENT:
            self._beside[row, other] = node
        assert isinstance(row.sources, dict)  # a draft's rows are its own
        if value is ABSENT:
            row.values.pop(field.name, None)
        else:
            row.values[field.name] = value
        # A blank keeps its place too: it is the cell that is still to be filled in.
        row.sources[field.name] = node.source
        if name == "id":
            row.id = row.values.get("id", table.name if table.single else "")

    def finish(self, sha256: str, folder: Path | None) -> Inventory:
        """The checked inventory, or an InputError with every fault."""
        if "station" not in self.tables:
            self.report("inventory.no_station", Source(self.file))
        for (row, field), cell in self._beside.items():
            if doubtful := fill_in(row, field, cell):
                self._doubtful[row, field] = doubtful
        self._list_doubtful_cells()
        by_id = self._index()
        for table, row in self._rows():
            self._check_required(table, row)
            for field in table.references:
                if row.values.get(field.name):
                    self._link(row, field, by_id)
        self._check_doubted_fields()
        for key, source, values in inconsistencies(self.tables):
            self.report(key, source, **values)
        if self.problems:
            raise self._error()
        station = self.tables["station"][0]
        by_id["station" if station.id in by_id else station.id] = station
        ordered = {name: tuple(self.tables[name]) for name in self.schema if name in self.tables}
        return Inventory(ordered, by_id, self.file, sha256, folder, self.schema)

    def guess(self, word: str, known: Collection[str]) -> str:
        self._comparisons += len(known)
        return did_you_mean(word[:QUOTED_LENGTH], known) if self._comparisons <= _MOST_COMPARISONS else ""

    def _read(self, row: Row, field: Field, node: TreeNode) -> object:
        """ABSENT for what cannot be read, which is a fault unless the cell is in doubt anyway."""
        if isinstance(node, DoubtfulScalar):
            self._doubtful[row, field] = node
        try:
            return read_field(field, node)
        except DoubtfulNotationError as error:
            cause = t("inventory.doubtful_text", typed=quoted(node), cause=error)
            self._doubtful[row, field] = DoubtfulScalar(quoted(node), node.source, cause)
            return ABSENT
        except NotationError as error:
            if field.required or not isinstance(node, DoubtfulScalar):
                self._unread.add((row, field.name))
                about = {"place": place(row, field), "typed": quoted(node), "cause": error}
                self.report("inventory.bad_value", node.source, **about)
            return ABSENT

    def _settle_doubts(self, row: Row, field: Field) -> None:
        """A new value ends the doubts that came from the old one's cell, but none that the file states."""
        cell = row.sources.get(field.name)
        if DOUBTS not in self.tables or cell in (None, Source(self.file)):
            return
        other = partner(row.schema, field)
        beside = row.sources.get(other.name) if other else None
        self.tables[DOUBTS] = [
            each
            for each in self.tables[DOUBTS]
            if each.source is not cell
            and (each.source is not beside or each.values.get("field") != field.key)
        ]

    def _list_doubtful_cells(self) -> None:
        """Gives each doubtful cell a row in the list `doubts`, so that it is kept in every format."""
        taken = {row.id for _, row in self._rows()}
        free_ids = (id for number in count(1) if (id := f"doubt-{number}") not in taken)
        stated_already = {
            (each.values.get("thing"), each.values.get("field")) for each in self.tables.get(DOUBTS, ())
        }
        for (row, field), cell in self._doubtful.items():
            if (row.id, field.key) in stated_already:
                continue
            entries = {
                "id": next(free_ids),
                "thing": "" if row.table in ("station", DOUBTS) else row.id,
                "field": "" if field.name == "id" or row.table == DOUBTS else field.key,
                "cause": cell.cause,
                "advice": cell.advice,
            }
            stated = as_tree(entries, cell.source)
            assert isinstance(stated, Map)
            self.add_row(self.schema[DOUBTS], stated)

    def _check_doubted_fields(self) -> None:
        for row in self.tables.get(DOUBTS, ()):
            thing, word = row.values.get("thing"), row.values.get("field")
            table = thing.schema if thing else self.schema["station"]
            if word and not table.field_called(word):
                fields = table.fields_by_key
                mend = self.guess(word, fields) or t("inventory.mend_fields", fields=listed(fields))
                about = {"row": place(thing) if thing else _table_title(table), "name": quoted(word)}
                self.report("inventory.unknown_field", row.source_of("field"), mend=mend, **about)

    def _rows(self) -> Iterator[tuple[TableSchema, Row]]:
        for name, rows in self.tables.items():
            table = self.schema[name]
            for row in rows:
                yield table, row

    def _index(self) -> dict[str, Row]:
        """Rows by id. Nothing refers to the station, so it may share its id with one of its buildings."""
        reserved = {name for name, table in self.schema.items() if table.single} | OFFSITE_WORDS
        by_id: dict[str, Row] = {}
        for table, row in self._rows():
            if not row.id or table.name == "station":
                continue
            if (row.id.lower() in reserved and row.id.lower() != table.name) or is_blank(row.id):
                self.report("inventory.reserved_id", row.source_of("id"), id=row.id)
            if by_id.setdefault(row.id, row) is not row:
                first = by_id[row.id].source_of("id")
                self.report("inventory.duplicate_id", _id_source(row), id=quoted(row.id), first=first)
        return by_id

    def _check_required(self, table: TableSchema, row: Row) -> None:
        for field in table.required:
            if field.name not in row.values and (row, field.name) not in self._unread:
                self.report("inventory.missing", row.source_of(field.name), place=place(row, field))

    def _link(self, row: Row, field: Field, by_id: dict[str, Row]) -> None:
        named = row.values.pop(field.name)
        names = named if field.many else (named,)
        stations = ["station", *(each.id for each in self.tables.get("station", ()))]
        if row.table == DOUBTS and named in stations and named not in by_id:  # says what a blank says
            return
        if len(names) == 1 and names[0] not in by_id and says_none(names[0]):
            if field.many:
                row.values[field.name] = ()
            elif field.none_word == "none":
                row.values[field.name] = None
                return
            if field.many or field.has_default:  # 无 for a rod's building says what a blank says
                return
        found = [self._target(row, field, name, by_id) for name in names]
        if None not in found:
            row.values[field.name] = tuple(found) if field.many else found[0]

    def _target(self, row: Row, field: Field, name: str, by_id: dict[str, Row]) -> Row | None:
        target = by_id.get(name)
        if target and target.table in field.targets:
            return target
        source, about = row.source_of(field.name), {"place": place(row, field), "id": quoted(name)}
        if target:
            allowed = listed(
                _table_title(table) for table in self.schema.values() if table.name in field.targets
            )
            self.report(
                "inventory.wrong_target", source, table=_table_title(target.schema), allowed=allowed, **about
            )
        else:
            self.report("inventory.dangling", source, guess=self._guess_target(name, field), **about)
        return None

    def _guess_target(self, name: str, field: Field) -> str:
        if self._comparisons > _MOST_COMPARISONS:
            return ""
        rows = [row for table in sorted(field.targets) for row in self.tables.get(table, ())]
        typed = {name.lower(), normalize_text(name).lower()}
        for row in rows:
            if row.id.lower() in typed or row.name.lower() in typed:
                self._comparisons += len(rows)
                return t("common.did_you_mean", word=row.id)
        return self.guess(name, [row.id for row in rows])

    def _report_unknown_field(self, row: Row, name: str, node: TreeNode) -> None:
        fields = row.schema.fields_by_key
        if meant := row.schema.field_called(name):
            mend = t("common.did_you_mean", word=meant.key)
        elif name[:1].isdigit() and node == "":  # `{resistance: 4,4 Ω}` ends the value at its comma
            mend = t("inventory.mend_comma")
        elif ":" in name or "：" in name:
            mend = t("inventory.mend_colon")
        else:
            mend = self.guess(name, fields) or t("inventory.mend_fields", fields=listed(fields))
        source = getattr(name, "source", node.source)
        self.report("inventory.unknown_field", source, row=place(row), name=quoted(name), mend=mend)

    def _error(self, *last: Problem) -> InputError:
        """Lines are put in order; a workbook's faults stay in the order in which they were found."""
        return InputError(*sorted(self.problems, key=lambda p: (p.source and p.source.line) or 0), *last)


def place(row: Row, field: Field | None = None) -> str:
    """A row, or one field of it, in the words of a message."""
    table = row.schema
    if row.id and row.id != table.name:
        thing = t("inventory.row", table=_table_title(table), id=shortened(row.id))
    else:
        thing = (
            _table_title(table) if table.single else t("inventory.row_without_id", table=_table_title(table))
        )
    if field is None:
        return thing
    label = pick(field.label)
    key = "inventory.field_by_name" if fold(label) == fold(field.key) else "inventory.field"
    return t(key, row=thing, label=label, name=field.key)


def quoted(node: TreeNode | str) -> str:
    """What was typed, on one short line."""
    if isinstance(node, Map):
        return "{…}"
    if isinstance(node, Seq):
        return shortened(f"[{', '.join(map(quoted, node[:QUOTED_LENGTH]))}]")
    return shortened(node)


def _table_title(table: TableSchema) -> str:
    """The label in Chinese; in English, the key that the file uses."""
    return table.key if current_language() == "en" else pick(table.label)


def _id_source(row: Row) -> Source:
    """Where the id stands, unless a `<<` merge brought it from the row that it duplicates."""
    source = row.source_of("id")
    return row.source if (source.line or 0) < (row.source.line or 0) else source
