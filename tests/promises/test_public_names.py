"""What is in public.yaml has been released, so it may be added to but never taken from."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest
import yaml

import lpsaudit
from lpsaudit.cli import COMMANDS
from lpsaudit.cli.app import build_command
from lpsaudit.facts import FACTS
from lpsaudit.inventory.schema import tables
from lpsaudit.rulebook import load_rules
from lpsaudit.rules.language.builtins import BUILTINS
from lpsaudit.rules.language.selections import FOLDS
from lpsaudit.web.app import create_app
from lpsaudit.web.guard import Hosts

PROMISED = Path(__file__).with_name("public.yaml")


def python_names():
    parameters = inspect.signature(lpsaudit.audit).parameters.values()
    return {
        "lpsaudit": lpsaudit.__all__,
        "audit": [f"{each.name} ({each.kind.description})" for each in parameters],
        "Result": [name for name in dir(lpsaudit.Result) if not name.startswith("_")],
    }


def flags():
    found = {}
    for name in COMMANDS:
        top = build_command(import_module(f"lpsaudit.cli.commands.{name.replace('-', '_')}").app, name)
        commands = {f"{name} {sub}": each for sub, each in getattr(top, "commands", {}).items()} or {
            name: top
        }
        for words, command in commands.items():
            found[words] = [flag for each in command.params for flag in each.opts if flag.startswith("-")]
    return found


def routes():
    app = create_app(load_rules(), Hosts("127.0.0.1"))
    return {rule.rule: sorted(rule.methods & {"GET", "POST"}) for rule in app.url_map.iter_rules()}


def choices():
    fields = ((table, field) for table in tables().values() for field in table.fields.values())
    return {f"{table.name}.{field.name}": list(field.choices) for table, field in fields if field.choices}


def rule_language():
    """All that a stored inventory or rule pack may name, table by table."""
    rules = load_rules()
    properties = {table: list(map(str, names)) for table, names in rules.vocabulary.properties.items()}
    return properties | {"functions": [*BUILTINS, *FOLDS, *FACTS.functions]}


def rule_ids():
    rules = load_rules()
    return {pack.id: [rule.id for rule in rules.rules if rule.pack is pack] for pack in rules.packs}


SURFACES = (python_names, flags, routes, choices, rule_language, rule_ids)


def names(surface):
    return {(owner, name) for owner, owned in surface.items() for name in [None, *owned]}


@pytest.mark.parametrize("surface", SURFACES)
def test_nothing_promised_is_gone_and_nothing_public_is_unlisted(surface):
    promised = names(yaml.safe_load(PROMISED.read_bytes())[surface.__name__])
    assert not promised - names(surface()), "this was released, and must keep working"
    assert not names(surface()) - promised, (
        f"if this is meant to be public for good, add it to {PROMISED.name}"
    )
