"""The report of one station and the index of several, for the terminal, HTML and Word alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import PurePath

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.model import (
    Block,
    Callout,
    Document,
    ListItem,
    Particulars,
    Plot,
    Section,
    Signatures,
    Text,
    Tone,
    numbered,
)
from lpsaudit.standards.lightning_days.report import sentences, tables
from lpsaudit.standards.lightning_days.report.file_names import file_stem
from lpsaudit.standards.lightning_days.result_types import CalibrationEntry, LightningResult
from lpsaudit.standards.lightning_days.years import format_years

_STATUS_TONES: dict[str, Tone] = {
    "calibrated": "good",
    "radius_given": "neutral",
    "no_radius_passes": "bad",
    "conditions_not_met": "caution",
}
_MOST_DAYS_LISTED = 31
_BRIEF_BAD_ROWS = 10
_MOST_HASHES = 25


def station_document(result: LightningResult, plots: Mapping[str, Plot], *, brief: bool = False) -> Document:
    """A `brief` one, for the terminal, leaves out the long tables, the notes and the signatures."""
    county = result["county"]["name"] if result["county"] else None
    place = " · ".join(filter(None, (county, sentences.station_name(result), sentences.position(result))))
    blocks: list[Block] = [
        Text(f"{place} · {_provenance(result)}", "neutral") if brief else _particulars(result, county),
        Callout(sentences.verdict(result), list(sentences.means(result)), _STATUS_TONES[result["status"]]),
        *_cautions([result]),
    ]
    if calibration := result["calibration"]:
        blocks.append(
            Section(t("lightning.heading.radius"), list(_radius(result, calibration, plots, brief)))
        )
    blocks.append(Section(t("lightning.heading.years"), list(_years(result, plots, brief))))
    blocks.append(_activity(result))
    if result["county"] and not brief:
        circles, note = tables.circles_table(result["county"]), Text(t("lightning.circles_note"), small=True)
        blocks.append(Section(t("lightning.heading.county"), [plots["county"], circles, note]))
    blocks.append(_data(result, sentences.stroke_counts(result), brief))
    blocks.append(_assumptions(result, brief))
    if not brief:
        blocks = numbered([*blocks, _signatures(result)])
    title = t("lightning.report_title")
    return Document(title, f"{title} · {place}", blocks)


def index_document(results: Sequence[LightningResult], *, brief: bool = False) -> Document:
    """All stations share their data and assumptions, so the first result stands for them there."""
    links = [f"{file_stem(result['station']['id'])}.html" for result in results]
    unmet = [
        ListItem(t("lightning.about", names=sentences.station_name(result), message=condition))
        for result in results
        if result["calibration"]
        for condition in sentences.unmet_conditions(result["calibration"])
    ]
    blocks = [
        Text(_provenance(results[0]), "neutral"),
        tables.stations_table(results, links),
        *unmet,
        *_cautions(results),
        _activity(results[0]),
        _data(results[0], (), brief),
        _assumptions(results[0], brief),
    ]
    title = t("lightning.index_title")
    return Document(title, title, blocks)


def _particulars(result: LightningResult, county: str | None) -> Particulars:
    values = {
        "station": sentences.station_name(result),
        "position": sentences.position(result),
        "county": county,
        "years": format_years([int(year) for year in result["years"]]),
        "standard": result["standard"],
        "program": f"lpsaudit {result['version']}",
        "date": result["date"],
    }
    return Particulars(
        [(t(f"lightning.particular.{name}"), text) for name, text in values.items() if text], 2
    )


def _activity(result: LightningResult) -> Section:
    shown = [table for table in (tables.calendar_table(result), tables.silences_table(result)) if table.rows]
    return Section(t("lightning.heading.activity"), shown)


def _signatures(result: LightningResult) -> Section:
    """With the hashes of what is signed for: the stored result, and the files it was made from."""
    stored = f"{file_stem(result['station']['id'])}.json", sha256(json_bytes(result)).hexdigest()
    inputs = [(PurePath(each["file"]).name, each["sha256"]) for each in result["hashes"]]
    blocks: list[Block] = [tables.hashes_table([stored, *inputs[:_MOST_HASHES]])]
    if others := inputs[_MOST_HASHES:]:
        blocks.append(Text(t("lightning.more_hashes", count=len(others)), small=True))
    signers = [(t(f"lightning.signer.{role}"), "") for role in ("author", "checker", "approver")]
    return Section(t("lightning.heading.signatures"), [*blocks, Signatures(signers, t("lightning.seal"))])


def _provenance(result: LightningResult) -> str:
    return f"{result['standard']} · lpsaudit {result['version']}"


def _cautions(results: Sequence[LightningResult]) -> Iterator[Block]:
    if messages := list(sentences.grouped_cautions(results)):
        yield Callout(t("lightning.heading.cautions"), messages, "caution")


def _radius(
    result: LightningResult, calibration: CalibrationEntry, plots: Mapping[str, Plot], brief: bool
) -> Iterator[Block]:
    yield from map(ListItem, sentences.calibration_steps(result, calibration))
    if brief or not result["deviation"]:
        return
    yield plots["deviation"]
    yield from tables.radius_tables(t("lightning.column.deviation"), result["deviation"])
    if result["status"] == "no_radius_passes":
        t_values = {
            str(trial["radius_km"]): sentences.format_t(trial["t"]) for trial in calibration["trials"]
        }
        yield Section(
            t("lightning.heading.trials"), list(tables.radius_tables(t("lightning.column.t"), t_values))
        )


def _years(result: LightningResult, plots: Mapping[str, Plot], brief: bool) -> Iterator[Block]:
    if "days" in plots:
        yield plots["days"]
    yield tables.years_table(result)
    if not brief:
        yield Text(t("lightning.years_note"), small=True)
    if 0 < len(result["strokes_by_day"]) <= _MOST_DAYS_LISTED:
        yield tables.days_table(result)


def _data(result: LightningResult, counts: Iterable[str], brief: bool) -> Section:
    blocks: list[Block] = [ListItem(line) for line in (*sentences.inputs(result), *counts)]
    if not brief:
        blocks.append(Text(t("lightning.network_note"), small=True))
    if rows := result["bad_rows"][:_BRIEF_BAD_ROWS] if brief else result["bad_rows"]:
        reasons = [(row["place"], t(f"lightning.dropped.{row['reason']}")) for row in rows]
        items = [ListItem(f"{place}: {reason}") for place, reason in reasons]
        blocks.append(Section(t("lightning.heading.bad_rows", count=len(rows)), items))
    return Section(t("lightning.heading.data"), blocks)


def _assumptions(result: LightningResult, brief: bool) -> Block:
    if not brief:
        blocks: list[Block] = [Text(t("lightning.assumptions_note")), tables.assumptions_table(result)]
        return Section(t("lightning.heading.assumptions"), blocks)
    used = result["assumptions"]
    changed = listed(f"{name}={each['value']}" for name, each in used.items() if each["overridden"])
    return Text(t("lightning.rested_on", count=len(used), changed=changed or t("lightning.none")))
