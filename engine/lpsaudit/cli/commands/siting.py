"""lpsaudit siting horizon | compare | interference"""

from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption, new_app
from lpsaudit.core.errors import InputError, Problem, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, json_bytes
from lpsaudit.core.writing.files import write_folder
from lpsaudit.documents.terminal import Line, print_lines, print_table

if TYPE_CHECKING:
    from lpsaudit.rules.model import RuleSet
    from lpsaudit.standards.siting.site import Site

app = new_app()

# For each figure: its option, the unit of a bare number, and the plausible range.
_FIGURES: dict[str, tuple[str, str, float, int]] = {
    "range_km": ("--range", "km", 1, 500),
    "frequency_mhz": ("--frequency", "MHz", 30, 100_000),
    "noise_dbm": ("--noise", "dBm", -200, 0),
    "gain_db": ("--gain", "dB", 0, 80),
    "feeder_loss_db": ("--feeder-loss", "dB", 0, 50),
    "impedance_ohm": ("--impedance", "Ω", 1, 1000),
    "bandwidth_khz": ("--bandwidth", "kHz", 1, 1_000_000),
    "sensitivity_loss_db": ("--sensitivity-loss", "dB", 0.01, 20),
    "far_lobe_db": ("--far-lobe", "dB", 0, 100),
    "fence_db": ("--fence", "dB", 0, 100),
    "source_constant": ("--source-constant", "dBμV/m", -150, 250),
    "source_field": ("--source-field", "dBμV/m", -150, 250),
    "measured_at_m": ("--measured-at", "m", 1, 100_000),
}


def _option(name: str) -> Any:
    flag, symbol, *_ = _FIGURES[name]
    return typer.Option(flag, metavar=symbol, help=f"siting.help.{name}")


OutOption = Annotated[Path | None, typer.Option("--out", metavar="DIR", help="siting.help.out")]


@app.command(help="siting.help.horizon")
def horizon(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="siting.help.file")],
    more: Annotated[list[Path] | None, typer.Argument(metavar="[TILE...]", help="siting.help.more")] = None,
    dem: Annotated[list[Path] | None, typer.Option("--dem", metavar="TILE", help="siting.help.dem")] = None,
    crs: Annotated[str | None, typer.Option("--crs", metavar="CRS", help="siting.help.crs")] = None,
    range_km: Annotated[str | None, _option("range_km")] = None,
    format: FormatOption = Format.TEXT,
    out: OutOption = None,
    force: ForceOption = False,
    rules: RulesOption = None,
) -> None:
    from lpsaudit.standards.rulebook import load_rules
    from lpsaudit.standards.siting.horizon import horizon_document, site_horizon, with_tiles
    from lpsaudit.standards.siting.report.horizon_text import HORIZON_COLUMNS, horizon_lines, horizon_rows

    reach_km = None if range_km is None else _figure("range_km", range_km)
    site = with_tiles(_site(file, load_rules(rules or ())), [*(dem or ()), *(more or ())], crs)
    found = site_horizon(site, reach_km)
    document = horizon_document(site, found)
    if out:
        from lpsaudit.standards.siting.report.beam_charts import chart_files

        write_folder(out, {"horizon.json": json_bytes(document), **chart_files(site, found)}, force=force)
    if format is Format.JSON:
        emit_json(document)
    else:
        print_lines(horizon_lines(site.inventory.station.name, found))
        print_table([t(f"siting.column.{name}") for name in HORIZON_COLUMNS], horizon_rows(found))


@app.command(help="siting.help.compare")
def compare(
    files: Annotated[list[Path], typer.Argument(metavar="SITE...", help="siting.help.sites")],
    format: FormatOption = Format.TEXT,
    out: OutOption = None,
    force: ForceOption = False,
    rules: RulesOption = None,
) -> None:
    from lpsaudit.auditing.audit import Audit
    from lpsaudit.standards.rulebook import load_rules
    from lpsaudit.standards.siting.ranking import rank, ranking_document

    rule_set, audits = load_rules(rules or ()), []
    problems: list[Problem] = []
    for file in {file.resolve(): file for file in files}.values():
        try:
            audits.append(Audit(_site(file, rule_set).inventory, rule_set))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    ranking = rank(audits)
    if out:
        from lpsaudit.standards.siting.report.comparison import comparison_files

        write_folder(out, comparison_files(ranking), force=force)
    if format is Format.JSON:
        emit_json(ranking_document(ranking))
        return
    places = ranking.places
    print_lines(
        [
            *(Line(str(place)) for place in places),
            *(Line(each, "yellow") for each in ranking.cautions),
            Line(""),
        ]
    )
    print_table(
        [t("siting.compare.item"), *(place.candidate.name for place in places)],
        (
            [t(f"siting.criterion.{name}"), *(place.candidate.merits[name].text for place in places)]
            for name in places[0].candidate.merits
        ),
    )


@app.command(help="siting.help.interference")
def interference(
    context: typer.Context,
    frequency_mhz: Annotated[str | None, _option("frequency_mhz")] = None,
    noise_dbm: Annotated[str | None, _option("noise_dbm")] = None,
    gain_db: Annotated[str | None, _option("gain_db")] = None,
    feeder_loss_db: Annotated[str | None, _option("feeder_loss_db")] = None,
    impedance_ohm: Annotated[str | None, _option("impedance_ohm")] = None,
    bandwidth_khz: Annotated[str | None, _option("bandwidth_khz")] = None,
    sensitivity_loss_db: Annotated[str | None, _option("sensitivity_loss_db")] = None,
    far_lobe_db: Annotated[str | None, _option("far_lobe_db")] = None,
    fence_db: Annotated[str | None, _option("fence_db")] = None,
    source_constant: Annotated[str | None, _option("source_constant")] = None,
    source_field: Annotated[str | None, _option("source_field")] = None,
    measured_at_m: Annotated[str | None, _option("measured_at_m")] = None,
    format: FormatOption = Format.TEXT,
) -> None:
    from lpsaudit.standards.siting.report.interference import interference_document, interference_lines

    if measured_at_m is not None and source_field is None:
        raise refusal("siting.error.lone_distance")
    typed = {name: text for name, text in context.params.items() if name in _FIGURES and text is not None}
    document = interference_document({name: float(_figure(name, text)) for name, text in typed.items()})
    if format is Format.JSON:
        emit_json(document)
    else:
        print_lines(interference_lines(document))


def _site(file: Path, rules: "RuleSet") -> "Site":
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.rules.language.scope import EvaluationContext
    from lpsaudit.standards.siting.site import X_BAND, Site

    site = Site(rules, EvaluationContext(load_inventory(file, rules.schema)))
    if not site.follows(X_BAND):
        raise refusal("siting.error.not_x_band", site.inventory.station.source_of("type"))
    return site


def _figure(name: str, text: str) -> Fraction:
    from lpsaudit.core.values.normalizing import NotationError
    from lpsaudit.core.values.quantities import read_quantity
    from lpsaudit.core.values.units import unit

    flag, symbol, low, high = _FIGURES[name]
    try:
        figure = read_quantity(text, unit(symbol), signed=low < 0, thousands=True)
    except NotationError:
        figure = None
    if not isinstance(figure, Fraction) or not low <= float(figure) <= high:
        raise refusal("siting.error.figure", flag=flag, text=text[:60], low=low, high=high, unit=symbol)
    return figure
