"""`lpsaudit init`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import ForceOption, RulesOption, new_app
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.text import read_bytes
from lpsaudit.core.writing.console import say
from lpsaudit.core.writing.files import check_file, write_file

app = new_app()


@app.command()
def init(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="init.option.file")],
    kind: Annotated[str | None, typer.Option("--type", metavar="TYPE", help="init.option.type")] = None,
    example: Annotated[bool, typer.Option("--example", help="init.option.example")] = False,
    old: Annotated[Path | None, typer.Option("--from", metavar="OLD", help="init.option.from")] = None,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    if old and (example or kind):
        raise refusal("init.from_alone")
    if old and old.exists() and file.exists() and old.samefile(file):
        raise refusal("init.same_file", Source(str(file)))
    check_file(file, force=force)
    from lpsaudit.inventory import forms
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.rulebook import load_rules

    schema = load_rules(rules).schema if rules else None
    lost = ""
    if old:
        before, original = load_inventory(old, schema), read_bytes(old)
        lost = forms.left_behind(original, str(old), str(file))
        data, done = forms.carried_form(before, str(file), original), "init.wrote_carried"
    elif example:
        data, done = forms.example_form(str(file), kind, schema), "init.wrote_example"
    else:
        data, done = forms.blank_form(str(file), kind, schema), "init.wrote_blank"
    write_file(file, data, force=force)
    say(t(done, file=file))
    if lost:
        say(lost)
    return 0
