"""`lpsaudit compare`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import Format, FormatOption, RulesOption, new_app
from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.writing.console import emit_json
from lpsaudit.documents.terminal import print_blocks

app = new_app()


@app.command()
def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="followup.option.old")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="followup.option.new")],
    format: FormatOption = Format.TEXT,
    rules: RulesOption = None,
) -> int:
    from lpsaudit.auditing import followup
    from lpsaudit.auditing.report.comparison import comparison_for_terminal
    from lpsaudit.auditing.verdict import Verdict
    from lpsaudit.standards.rulebook import load_rules

    rule_set = load_rules(rules or ())
    results = []
    problems: list[Problem] = []
    for path in (old, new):
        try:
            results.append(followup.load_result(path, rule_set))
        except InputError as error:
            problems.extend(error.problems)
    if problems:
        raise InputError(*problems)
    comparison = followup.compare(results[0], results[1], rule_set.schema)
    if format is Format.JSON:
        emit_json(comparison)
    else:
        print_blocks([comparison_for_terminal(comparison)])
    return Verdict(comparison["after"]["verdict"]).exit_status
