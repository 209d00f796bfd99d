"""Writes YAML forms to fill in by hand, with labels and hints as comments."""

from collections.abc import Iterator, Sequence

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.dump import dump_yaml
from lpsaudit.inventory.form_contents import Values, blank_contents, contents_of, form_layout
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import FORMAT, Field, Schema, TableSchema

_COMMENT_COLUMN = 36


def blank_yaml(station_type: str, schema: Schema) -> bytes:
    """Every table but the station is commented out: one that is present would count as surveyed."""
    contents = blank_contents(station_type, schema)
    lines = [*_commented(t("init.skeleton")), f"format: {FORMAT}"]
    for table, fields in form_layout(contents, schema).items():
        lines += ["", *_commented(t("init.skeleton_table", label=pick(table.label), hint=pick(table.hint)))]
        if table.name in contents:
            lines += _block(table, fields, contents[table.name][0], "")
        else:
            lines += _block(table, fields, {}, "# ")
    return _encoded(lines)


def carried_yaml(inventory: Inventory) -> bytes:
    """The inventory under a list of the fields that are to be filled in again."""
    lines = _commented(t("init.carried"))
    for table, fields in form_layout(contents_of(inventory), inventory.schema).items():
        if yearly := [field.key for field in fields if field.yearly]:
            lines.append(f"#   {table.key}: {', '.join(yearly)}")
    return _encoded(lines) + dump_yaml(inventory)


def _block(table: TableSchema, fields: Sequence[Field], values: Values, prefix: str) -> Iterator[str]:
    yield f"{prefix}{table.key}:"
    for field in fields:
        indent = "  " if table.single else "  - " if field is fields[0] else "    "
        value = values.get(field.name, "")
        written = f"[{', '.join(value)}]" if isinstance(value, tuple) else value
        entry = f"{prefix}{indent}{field.key}: {written}"
        yield f"{entry:<{_COMMENT_COLUMN}} # {_described(field)}"


def _described(field: Field) -> str:
    notes = [field.symbol] if field.symbol and field.kind != "section" else []
    if field.required:
        notes.append(t("init.required"))
    if field.yearly:
        notes.append(t("init.yearly"))
    label = (
        t("init.skeleton_notes", label=pick(field.label), notes=listed(notes)) if notes else pick(field.label)
    )
    described = t("init.skeleton_table", label=label, hint=pick(field.hint))
    return f"{described} {' | '.join(field.choices)}".rstrip()


def _commented(text: str) -> list[str]:
    return [f"# {line}" for line in text.splitlines()]


def _encoded(lines: Sequence[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()
