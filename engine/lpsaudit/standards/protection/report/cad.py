"""Lays out what `cad import` did and what `cad inspect` found."""

from collections import Counter
from collections.abc import Iterable, Iterator

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import NO_VALUE, format_rounded
from lpsaudit.documents.model import Block, ListItem, Section, Table, Text
from lpsaudit.standards.protection.cad.result_types import (
    BlockUse,
    FieldChange,
    ImportedRow,
    ImportResult,
    InspectionResult,
    LayerUse,
    ReadAs,
)

_MOST_LAYERS = 8
_SAMPLE_LENGTH = 20


def import_blocks(result: ImportResult) -> Iterator[Block]:
    x, y = (format_rounded(each, 3) for each in result["origin"])
    ground, north = (
        format_rounded(result["ground_m"], 3, keep_zeros=True),
        format_rounded(result["north_deg"], 4),
    )
    yield Text(t("cad.frame.unit", unit=result["unit"], ground=ground))
    yield Text(t("cad.frame.origin", x=x, y=y, source=t(f"cad.from.{result['origin_from']}")))
    yield Text(t("cad.frame.north", angle=north, source=t(f"cad.from.{result['north_from']}")))
    kinds = _counts(Counter(row["kind"] for row in result["rows"]).items())
    yield Section(t("cad.took", things=kinds), [ListItem(line) for line in _row_lines(result["rows"])])
    if passed_over := [_passed_over(*each) for each in result["passed_over"].items()]:
        yield Section(t("cad.heading.passed_over"), [ListItem(line) for line in passed_over])
    if result["notes"]:
        yield Section(t("cad.heading.notes"), [ListItem(note) for note in result["notes"]])
    if result["cautions"]:
        cautions = [ListItem(Text(caution, "caution")) for caution in result["cautions"]]
        yield Section(t("cad.heading.cautions"), cautions, "caution")
    if result["doubts"]:
        doubts = [ListItem(Text(doubt, "caution")) for doubt in result["doubts"]]
        yield Section(t("cad.heading.doubts"), doubts, "caution")


def inspection_blocks(result: InspectionResult) -> Iterator[Block]:
    layers, blocks = result["layers"], result["blocks"]
    unit = result["unit"] or t("cad.inspect.no_unit")
    yield Text(t("cad.inspect.header", release=result["release"], unit=unit))
    if result["repaired"]:
        yield Text(t("cad.doubt.repaired"))
    if result["paper_entities"]:
        yield Text(t("cad.note.paper", count=result["paper_entities"]))
    if custom := {name: use["custom_entities"] for name, use in layers.items() if use["custom_entities"]}:
        cause = t("cad.doubt.custom", count=sum(custom.values()), layers=listed(custom))
        yield Text(t("cad.doubt_line", cause=cause, advice=t("cad.advice.custom")))
    headings = ["cad.inspect.layer", "cad.inspect.read_as", "cad.inspect.entities"]
    yield Table.fitted(list(map(t, headings)), (_layer_row(name, layers[name]) for name in sorted(layers)))
    if blocks:
        headings = ["cad.inspect.block", "cad.inspect.count", "cad.inspect.read_as", "cad.inspect.attributes"]
        yield Table.fitted(
            list(map(t, headings)), (_block_row(name, blocks[name]) for name in sorted(blocks))
        )


def _row_lines(rows: list[ImportedRow]) -> Iterator[str]:
    unchanged = []
    for row in rows:
        if row["is_new"] or row["changes"]:
            changes = listed(map(_change, row["changes"]))
            text = t("cad.row", id=row["id"], drawing=row["drawing"], changes=changes).rstrip("：: ")
            yield t("cad.lead.new" if row["is_new"] else "cad.lead.changed") + text
        else:
            unchanged.append(row["id"])
    if unchanged:
        yield t("cad.lead.unchanged") + listed(unchanged)


def _change(change: FieldChange) -> str:
    label, before, after = change["label"], change["before"], change["after"]
    return f"{label} {before} → {after or t('cad.blank')}" if before else f"{label} {after}"


def _passed_over(reason: str, layers: Counter[str]) -> str:
    named = _counts(layers.most_common(_MOST_LAYERS))
    return t(f"cad.passed.{reason}", layers=f"{named} …" if len(layers) > _MOST_LAYERS else named)


def _layer_row(name: str, use: LayerUse) -> list[str]:
    aside = t("cad.inspect.hidden") if use["is_hidden"] else ""
    return [name + aside, _read_as(use["read_as"]), _counts(use["kinds"].most_common())]


def _block_row(name: str, use: BlockUse) -> list[str]:
    aside = t("cad.inspect.external") if use["is_external"] else ""
    tags = listed(
        f"{tag}={text[:_SAMPLE_LENGTH]}" + (f" → {field}" if field else "")
        for tag, (text, field) in use["tags"].items()
    )
    return [name + aside, str(use["count"]), _read_as(use["read_as"]), tags]


def _read_as(read_as: ReadAs | None) -> str:
    if read_as is None:
        return NO_VALUE
    return read_as["word"] if read_as["label"] == read_as["word"] else t("cad.inspect.meaning", **read_as)


def _counts(counts: Iterable[tuple[str, int]]) -> str:
    return listed(f"{name} {count}" for name, count in counts)
