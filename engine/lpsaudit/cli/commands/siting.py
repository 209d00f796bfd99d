"""lpsaudit siting horizon | compare | interference"""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption, new_app
from lpsaudit.core.errors import refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, json_bytes, say
from lpsaudit.core.writing.files import write_folder
from lpsaudit.documents.model import Block
from lpsaudit.documents.terminal import print_blocks

app = new_app()

# For each numeric option: its flag, the unit of a bare number, and the plausible range.
_NUMBERS: dict[str, tuple[str, str, float, int]] = {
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
    flag, symbol, *_ = _NUMBERS[name]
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
    from lpsaudit.standards.siting.horizon import horizon_result, with_tiles
    from lpsaudit.standards.siting.report.horizon import horizon_blocks
    from lpsaudit.standards.siting.site import load_x_band_site

    reach_km = None if range_km is None else _read_number("range_km", range_km)
    site = with_tiles(load_x_band_site(file, load_rules(rules or ())), [*(dem or ()), *(more or ())], crs)
    result = horizon_result(site, reach_km)
    if out:
        from lpsaudit.standards.siting.report.survey import chart_files
        from lpsaudit.standards.siting.survey import site_survey

        charts = chart_files(site_survey(site, result))
        _write(out, {"horizon.json": json_bytes(result), **charts}, force=force)
    _print(format, result, horizon_blocks(result))


@app.command(help="siting.help.compare")
def compare(
    files: Annotated[list[Path], typer.Argument(metavar="SITE...", help="siting.help.sites")],
    format: FormatOption = Format.TEXT,
    out: OutOption = None,
    force: ForceOption = False,
    rules: RulesOption = None,
) -> None:
    from lpsaudit.standards.rulebook import load_rules
    from lpsaudit.standards.siting.ranking import audit_sites, rank_sites, ranking_result
    from lpsaudit.standards.siting.report.ranking import ranking_blocks

    ranked = rank_sites(audit_sites(files, load_rules(rules or ())))
    result = ranking_result(ranked)
    if out:
        from lpsaudit.standards.siting.report.comparison import comparison_files
        from lpsaudit.standards.siting.survey import site_survey

        details = [(candidate.result, site_survey(candidate.site)) for candidate in ranked]
        _write(out, comparison_files(result, details), force=force)
    _print(format, result, ranking_blocks(result))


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
    from lpsaudit.standards.siting.interference import interference_result
    from lpsaudit.standards.siting.report.interference import interference_blocks

    if measured_at_m is not None and source_field is None:
        raise refusal("siting.error.lone_distance")
    typed = {name: text for name, text in context.params.items() if name in _NUMBERS and text is not None}
    result = interference_result({name: float(_read_number(name, text)) for name, text in typed.items()})
    _print(format, result, interference_blocks(result))


def _print(format: Format, result: Mapping[str, object], blocks: Iterable[Block]) -> None:
    if format is Format.JSON:
        emit_json(result)
    else:
        print_blocks(blocks)


def _write(folder: Path, files: Mapping[str, bytes], *, force: bool) -> None:
    write_folder(folder, files, force=force)
    for name in files:
        say(t("siting.written", path=folder / name), error=True)


def _read_number(name: str, text: str) -> Fraction:
    from lpsaudit.core.values.normalizing import NotationError
    from lpsaudit.core.values.quantities import read_quantity
    from lpsaudit.core.values.units import unit

    flag, symbol, low, high = _NUMBERS[name]
    try:
        figure = read_quantity(text, unit(symbol), signed=low < 0, thousands=True)
    except NotationError:
        figure = None
    if not isinstance(figure, Fraction) or not low <= float(figure) <= high:
        raise refusal("siting.error.figure", flag=flag, text=text[:60], low=low, high=high, unit=symbol)
    return figure
