"""Write the reference pages and the inventory's JSON Schema: python run.py python docs/generate.py

A test fails while they are stale. With `--rules DIR --out DIR`, the reference has your packs too.
"""

import argparse
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from lpsaudit.core.i18n import LANGUAGES, language
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.core.values.formatting import format_decimal
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.schema import FORMAT, Field, Schema, TableSchema
from lpsaudit.inventory.schema.field_declarations import GEOMETRY_KINDS
from lpsaudit.rules.descriptions import (
    clause_entry,
    logic_text,
    parameter_entry,
    requirement_text,
    state_text,
)
from lpsaudit.rules.model import Pack, Rule, RuleSet
from lpsaudit.standards.rulebook import load_rules

FOLDER = Path(__file__).parent / "reference"
NOTICE = "<!-- Made by docs/generate.py. Change the schema or the rules, not this page. -->"


def pages(added_packs: Sequence[Path] = (), folder: Path = FOLDER) -> dict[Path, str]:
    with language("en"):
        rules = load_rules(added_packs)
        written = {
            "inventory.md": inventory_page(rules.schema),
            **{f"{pack.id}.md": pack_page(pack, rules) for pack in rules.packs if pack.title},
        }
        files = {folder / name: "\n\n".join([NOTICE, *blocks]) + "\n" for name, blocks in written.items()}
    return files | {
        (SCHEMAS if folder == FOLDER else folder) / "inventory.schema.json": json_schema(rules.schema)
    }


def json_schema(schema: Schema) -> str:
    """The shape of an inventory, for editors and other validators."""
    document = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": "Made by docs/generate.py. It checks only the shape, since values are free text.",
        "title": f"lpsaudit inventory, format {FORMAT}",
        "type": "object",
        "required": ["station"],
        "additionalProperties": False,
        "properties": {
            "format": {"enum": [FORMAT, str(FORMAT)]},
            **{table.key: table_shape(table) for table in schema.values()},
        },
        "$defs": {
            "value": {"type": ["string", "number", "boolean", "null"]},
            "values": {"type": ["array", "string", "number", "null"]},
        },
    }
    indented = json.dumps(document, ensure_ascii=False, indent=2)
    # A field, or a list of words, reads best on one line.
    return re.sub(r"[\[{]\n[^\[\]{}]*[\]}]", lambda leaf: re.sub(r"\n *", " ", leaf[0]), indented) + "\n"


def table_shape(table: TableSchema) -> dict[str, object]:
    row = {
        "type": ["object", "null"],
        "required": [field.key for field in table.required],
        "additionalProperties": False,
        "properties": {field.key: field_shape(field) for field in table.fields.values()},
    }
    shape = row if table.single else {"type": ["array", "string", "null"], "items": row}
    return {"title": " / ".join(table.label.values()), **shape}


def field_shape(field: Field) -> dict[str, object]:
    takes_list = field.many or field.notation == "list" or field.kind in GEOMETRY_KINDS
    return {
        "title": " / ".join(field.label.values()),
        "$ref": "#/$defs/values" if takes_list else "#/$defs/value",
    }


def inventory_page(schema: Schema) -> Iterator[str]:
    yield "# Inventory reference"
    yield (
        "Every table and field of inventory format 1. "
        "[Writing values](../notation.md) says how each kind is typed. "
        "Only **bold** fields are required. A field with no default was not surveyed if it is absent. "
        "`init --from` blanks the yearly fields."
    )
    for table in schema.values():
        yield from table_section(table)


def table_section(table: TableSchema) -> Iterator[str]:
    yield f"## `{table.key}`: {table.label['en']} ({table.label['zh']})"
    stations = f" For {', '.join(sorted(table.stations))}." if table.stations else ""
    yield f"{'One record' if table.single else 'A list'}. {table.hint['en']}{stations}"
    rows = (
        (f"**`{f.key}`**" if f.required else f"`{f.key}`", f.label["zh"], f.label["en"], takes(f), notes(f))
        for f in table.fields.values()
    )
    yield markdown_table(("Field", "中文", "Meaning", "Takes", "Notes"), rows)


def takes(field: Field) -> str:
    what = field.kind
    if field.choices:
        what = ", ".join(f"`{word}` {label['zh']}" for word, label in field.choices.items())
    elif field.targets:
        what = f"id in {', '.join(sorted(field.targets))}"
    elif field.range:
        what = f"{field.kind}, {' to '.join(map(format_decimal, field.range))} {field.symbol}".rstrip()
    what = f"list of {what}" if field.many else what
    return f"{what}; or `{field.none_word}`" if field.none_word else what


def notes(field: Field) -> str:
    parts = ["Yearly."] if field.yearly else []
    if field.has_default:
        parts.append(
            "Optional." if field.default in (None, ()) else f"Default `{serialize(field, field.default)}`."
        )
    return " ".join(parts)


def pack_page(pack: Pack, rules: RuleSet) -> Iterator[str]:
    yield f"# {pack.standard}: {(pack.title or {})['en']}"
    yield f"It applies where `{pack.applies.text}`. `lpsaudit rules show ID` says more of a rule."
    yield "## Clause register"
    clauses = (clause_entry(clause, pack, rules) for clause in pack.clauses)
    rows = ((each["clause"], each["summary"], state_text(each), each["limits"] or "") for each in clauses)
    yield markdown_table(("Clause", "Subject", "How it is checked", "What is not checked"), rows)
    yield "## Parameters"
    parameters = (parameter_entry(rules.parameters[name]) for name in pack.parameters)
    yield markdown_table(
        ("Name", "Value", "Origin", "Meaning"),
        (
            (f"`{p['name']}`", p["value"], "assumed" if p["assumed"] else "standard", p["label"])
            for p in parameters
        ),
    )
    if pack.readings:
        yield "## Readings"
        readings = ((", ".join(each.clauses), each.text["en"]) for each in pack.readings)
        yield markdown_table(("Clause", "How it is read"), readings)
    yield "## Rules"
    yield markdown_table(
        ("Requirement", "Id", "Clause", "Level", "Logic"),
        (
            (
                "<br>".join(requirement_in(code, rule) for code in reversed(LANGUAGES)),
                f"`{rule.id}`",
                ", ".join(rule.clauses),
                rule.level + (", attested" if rule.attested else ""),
                "<br>".join(f"`{line}`" for line in logic_text(rule).splitlines()),
            )
            for rule in rules.rules
            if rule.pack is pack
        ),
    )


def requirement_in(code: str, rule: Rule) -> str:
    with language(code):
        return requirement_text(rule)


def markdown_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(cell.replace('|', '&#124;') for cell in line)} |" for line in lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rules", type=Path, action="append", default=[], metavar="DIR")
    parser.add_argument("--out", type=Path, default=FOLDER, metavar="DIR")
    arguments = parser.parse_args()
    if arguments.rules and arguments.out == FOLDER:
        parser.error("--rules needs --out")
    arguments.out.mkdir(parents=True, exist_ok=True)
    for path, text in pages(arguments.rules, arguments.out).items():
        path.write_bytes(text.encode())
