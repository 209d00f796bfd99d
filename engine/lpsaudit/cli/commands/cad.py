"""`lpsaudit cad import`, `inspect` and `export`."""

import math
from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import ForceOption, RulesOption, new_app
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.extras import require_extra
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.normalizing import normalize_text
from lpsaudit.core.writing.console import say
from lpsaudit.core.writing.files import check_file, write_file
from lpsaudit.documents.model import Text
from lpsaudit.documents.terminal import print_blocks

app = new_app()

_Plan = Annotated[Path, typer.Argument(metavar="PLAN.dxf", help="cad.option.plan")]
_Map = Annotated[Path | None, typer.Option("--map", metavar="MAP.yaml", help="cad.option.map")]


@app.command("import", help="cad.command.import")
def import_plan(
    plan: _Plan,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="OUT", help="cad.option.out")],
    into: Annotated[Path | None, typer.Option("--into", metavar="INVENTORY", help="cad.option.into")] = None,
    map: _Map = None,
    units: Annotated[str | None, typer.Option("--units", metavar="UNIT", help="cad.option.units")] = None,
    origin: Annotated[str | None, typer.Option("--origin", metavar="X,Y", help="cad.option.origin")] = None,
    north: Annotated[str | None, typer.Option("--north", metavar="DEGREES", help="cad.option.north")] = None,
    ground: Annotated[str, typer.Option("--ground", metavar="LEVEL", help="cad.option.ground")] = "0",
    window: Annotated[
        str | None, typer.Option("--window", metavar="X1,Y1,X2,Y2", help="cad.option.window")
    ] = None,
    prune: Annotated[bool, typer.Option("--prune", help="cad.option.prune")] = False,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    require_extra("cad")
    check_file(out, force=force)
    from lpsaudit.core.reading.text import read_bytes
    from lpsaudit.inventory.forms import converted, left_behind, saved
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.protection.cad.frame import UNITS, FrameOptions
    from lpsaudit.standards.protection.cad.import_result import import_result
    from lpsaudit.standards.protection.cad.importing import import_drawing
    from lpsaudit.standards.protection.cad.mapping import DrawingMap
    from lpsaudit.standards.protection.report.cad import import_blocks
    from lpsaudit.standards.rulebook import load_rules

    if units is not None and units.lower() not in UNITS:
        raise refusal("cad.bad_unit", unit=units, units=listed(UNITS))
    place = None if origin is None else _numbers("cad.bad_origin", origin, 2)
    corners = None if window is None else _numbers("cad.bad_window", window, 4)
    options = FrameOptions(
        unit=units and units.lower(),
        origin=(place[0], place[1]) if place else None,
        north=None if north is None else _numbers("cad.bad_north", north.rstrip("°"), 1)[0],
        ground=_numbers("cad.bad_ground", ground.lstrip("±"), 1)[0],
        window=(corners[0], corners[1], corners[2], corners[3]) if corners else None,
    )
    rule_set = load_rules(rules or ())
    before = load_inventory(into, rule_set.schema) if into else None
    imported = import_drawing(plan, before, DrawingMap(map), options, prune=prune, rules=rule_set)
    if into and before:
        original = read_bytes(into)
        write_file(out, saved(original, before, imported.inventory, str(out)), force=force)
        if lost := left_behind(original, str(into), str(out)):
            say(lost, error=True)
    else:
        write_file(out, converted(imported.inventory, str(out)), force=force)
    print_blocks([*import_blocks(import_result(imported)), Text(t("cad.imported", file=out))])
    return 0


@app.command(help="cad.command.inspect")
def inspect(plan: _Plan, map: _Map = None) -> int:
    require_extra("cad")
    from lpsaudit.standards.protection.cad.inspection import inspect_drawing
    from lpsaudit.standards.protection.cad.mapping import DrawingMap
    from lpsaudit.standards.protection.report.cad import inspection_blocks

    print_blocks(inspection_blocks(inspect_drawing(plan, DrawingMap(map))))
    return 0


@app.command(help="cad.command.export")
def export(
    file: Annotated[Path, typer.Argument(metavar="INVENTORY", help="rods.option.file")],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="PLAN.dxf", help="cad.option.drawing")],
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    require_extra("cad")
    if out.suffix.lower() != ".dxf":
        raise refusal("cad_export.suffix", Source(str(out)))
    check_file(out, force=force)
    from lpsaudit.auditing.audit import Audit
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.protection.cad.exporting import export_drawing
    from lpsaudit.standards.rulebook import load_rules

    rule_set = load_rules(rules or ())
    audit = Audit(load_inventory(file, rule_set.schema), rule_set)
    write_file(out, export_drawing(audit), force=force)
    say(t("cad_export.written", file=out, verdict=t(f"result.verdict.{audit.verdict.value}")))
    return 0


def _numbers(message: str, text: str, count: int) -> list[float]:
    """`count` numbers separated by commas; anything else is refused with the key `message`."""
    try:
        numbers = [float(part) for part in normalize_text(text).split(",")]
    except ValueError:
        numbers = []
    if len(numbers) != count or not all(math.fabs(number) < 1e13 for number in numbers):
        raise refusal(message, text=text)
    return numbers
