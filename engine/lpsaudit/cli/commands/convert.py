"""`lpsaudit convert`."""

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
def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="init.option.in")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="init.option.out")],
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    if source.exists() and target.exists() and source.samefile(target):
        raise refusal("init.same_file", Source(str(target)))
    check_file(target, force=force)
    from lpsaudit.inventory.forms import left_behind, saved
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.rulebook import load_rules

    schema = load_rules(rules).schema if rules else None
    inventory, original = load_inventory(source, schema), read_bytes(source)
    write_file(target, saved(original, inventory, inventory, str(target)), force=force)
    say(t("init.converted", file=target))
    if lost := left_behind(original, str(source), str(target)):
        say(lost)
    return 0
