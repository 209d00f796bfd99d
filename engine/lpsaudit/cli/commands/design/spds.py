"""`lpsaudit.fixes.schedule`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption
from lpsaudit.errors import Source, refusal
from lpsaudit.i18n import t
from lpsaudit.output.console import emit_json, say
from lpsaudit.output.files import refuse_existing, write_files


def spds(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="spds.option.file")],
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE.xlsx", help="spds.option.out")] = None,
    format: FormatOption = Format.TEXT,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    if out and out.suffix.lower() != ".xlsx":
        raise refusal("spds.not_xlsx", Source(str(out)))
    if out and out.resolve() == file.resolve():
        raise refusal("spds.over_input", Source(str(out)))
    refuse_existing([out] if out and not force else [])
    from lpsaudit.fixes.schedule import design_spds
    from lpsaudit.fixes.schedule_document import spd_document
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.report.spd_schedule import print_spd_schedule, spd_workbook
    from lpsaudit.rulebook import load_rules

    schedule = design_spds(load_inventory(file), load_rules(rules or ()))
    document = spd_document(schedule)
    if out:
        write_files({out: spd_workbook(document)}, overwrite=force)
    (emit_json if format is Format.JSON else print_spd_schedule)(document)
    if out:
        say(t("spds.written", file=out), error=format is Format.JSON)
    return schedule.verdict.exit_status
