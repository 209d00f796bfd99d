"""`lpsaudit design rods`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.auditing.verdict import Verdict
from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.text import read_bytes
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.core.writing.files import check_file, write_file
from lpsaudit.documents.terminal import print_blocks

_MOST_RODS = 12


def rods(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="rods.option.file")],
    count: Annotated[
        int | None, typer.Option("--count", metavar="N", min=1, max=_MOST_RODS, help="rods.option.count")
    ] = None,
    write: Annotated[Path | None, typer.Option("--write", metavar="OUT", help="rods.option.write")] = None,
    unequal: Annotated[bool, typer.Option("--unequal", help="rods.option.unequal")] = False,
    format: FormatOption = Format.TEXT,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    check_file(write, force=force)
    from lpsaudit.auditing.audit import Audit
    from lpsaudit.inventory.forms import left_behind, saved
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.protection.design.rod_design import design_rods
    from lpsaudit.standards.protection.design.rod_result import rod_design_result
    from lpsaudit.standards.protection.report.rod_design import rod_design_blocks
    from lpsaudit.standards.rulebook import load_rules

    rule_set = load_rules(rules or ())
    before, original = load_inventory(file, rule_set.schema), read_bytes(file)
    design = design_rods(Audit(before, rule_set), count)
    chosen = design.unequal if unequal and design.unequal else design.proposal
    if write and chosen:
        write_file(write, saved(original, before, chosen.audit.inventory, str(write)), force=force)
        if lost := left_behind(original, str(file), str(write)):
            say(lost, error=True)
    result = rod_design_result(design)
    if format is Format.JSON:
        emit_json(result)
    else:
        print_blocks(rod_design_blocks(result))
    if write:
        written = "rods.written.common" if chosen is design.proposal else "rods.written.unequal"
        say(t(written if chosen else "rods.not_written", file=write), error=format is Format.JSON)
    if chosen is None:
        return Verdict.NON_COMPLIANT.exit_status
    return (Verdict.COMPLIANT if design.task.is_complete else Verdict.INCOMPLETE).exit_status
