"""Forms to fill in, and conversion. Each function returns bytes in the format of the suffix of `file`."""

from collections.abc import Collection, Iterator
from pathlib import PurePath

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.core.values.normalizing import fold
from lpsaudit.inventory.amend import with_schema
from lpsaudit.inventory.carry import carried_over
from lpsaudit.inventory.draft import place
from lpsaudit.inventory.dump import dump_json, dump_yaml, to_document
from lpsaudit.inventory.editing import rewritten
from lpsaudit.inventory.form_contents import FormContents, blank_contents, contents_of, type_field
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import Schema, tables
from lpsaudit.inventory.skeleton import blank_yaml, carried_yaml

_FORM_SUFFIXES = (".xlsx", ".yaml", ".yml")


def station_type(word: str | None) -> str:
    """The type that a word names, in either language; the usual one for None."""
    field = type_field()
    found = field.default if word is None else field.spellings.get(fold(word))
    if found is None:
        raise refusal("init.unknown_type", word=word, types=listed(field.choices))
    return str(found)


def blank_form(file: str, kind: str | None = None, schema: Schema | None = None) -> bytes:
    chosen, schema = station_type(kind), schema or tables()
    if _is_workbook(file):
        return _workbook(blank_contents(chosen, schema), schema)
    return blank_yaml(chosen, schema)


def example_form(file: str, kind: str | None = None, schema: Schema | None = None) -> bytes:
    """The sample station of a type. Its YAML keeps its comments."""
    chosen = station_type(kind)
    sample = INVENTORIES / f"{'compliant' if chosen == type_field().default else chosen}.yaml"
    if _is_workbook(file):
        return converted(with_schema(load_inventory(sample), schema or tables()), file)
    return sample.read_bytes()


def carried_form(old: Inventory, file: str, original: bytes | None = None) -> bytes:
    """Last year's installation, with everything that is measured or asked each year left blank.

    The `original`, which `old` was read from, is changed in place if it has the format of `file`.
    """
    carried, is_workbook = carried_over(old), _is_workbook(file)
    if original is not None and _same_format(old.file, file):
        return rewritten(original, old, carried, complete=True)
    return _workbook(contents_of(carried), old.schema) if is_workbook else carried_yaml(carried)


def saved(original: bytes, before: Inventory, after: Inventory, file: str) -> bytes:
    """A changed inventory: in the user's own file if that has the format of `file`, else converted."""
    return rewritten(original, before, after) if _same_format(before.file, file) else converted(after, file)


def left_behind(original: bytes, source: str, file: str) -> str:
    """A sentence on what `source` holds that `file`, being of another format, cannot; empty if nothing."""
    if _same_format(source, file):
        return ""
    from lpsaudit.inventory.editing.own_material import own_material

    lost = own_material(original, source)
    return (
        t("init.left_behind", source=source, things="".join(f"\n  - {each}" for each in lost)) if lost else ""
    )


def _same_format(one: str, other: str) -> bool:
    return len({PurePath(file).suffix.lower().replace(".yml", ".yaml") for file in (one, other)}) == 1


def converted(inventory: Inventory, file: str) -> bytes:
    """The inventory in another format. It is read back, and refused if anything would be lost."""
    match _suffix(file, (*_FORM_SUFFIXES, ".json")):
        case ".xlsx":
            data = _workbook(contents_of(inventory), inventory.schema)
        case ".json":
            data = dump_json(inventory)
        case _:
            data = dump_yaml(inventory)
    try:
        losses = list(_differences(inventory, parse_inventory(data, file, None, inventory.schema)))
    except InputError as error:
        losses = list(error.problems)
    if losses:
        raise InputError(Problem(t("init.would_lose"), Source(file)), *losses)
    return data


def _is_workbook(file: str) -> bool:
    return _suffix(file, _FORM_SUFFIXES) == ".xlsx"


def _workbook(contents: FormContents, schema: Schema) -> bytes:
    from lpsaudit.inventory.workbook.writer import workbook_bytes

    return workbook_bytes(contents, schema)


def _suffix(file: str, allowed: Collection[str]) -> str:
    suffix = PurePath(file).suffix.lower()
    if suffix not in allowed:
        raise refusal("init.unknown_suffix", Source(file), suffixes=listed(allowed))
    return suffix


def _differences(before: Inventory, after: Inventory) -> Iterator[Problem]:
    old, new = to_document(before), to_document(after)
    for table in before.schema.values():
        if old.get(table.key) != new.get(table.key):
            rows = before.rows(table.name) or [before.station]
            pairs = zip(rows, old.get(table.key, ()), new.get(table.key) or (), strict=False)
            row = next((row for row, one, other in pairs if one != other), rows[0])
            yield Problem(t("init.changed", place=place(row)), row.source)
