"""What `cad import` did and what `cad inspect` found, for the terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.terminal import Line, print_lines, print_table
from lpsaudit.inventory.formatting import format_field, serialize
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.standards.protection.cad.importing import Imported
from lpsaudit.standards.protection.cad.inspection import BlockUse, Contents
from lpsaudit.standards.protection.cad.mapping import TABLES, Meaning

_MOST_LAYERS = 8
_MOST_CORNERS = 6
_SAMPLE_LENGTH = 20
_SUMMED_UP = ("x", "y", "outline", "start", "end", "height", "z", "diameter", "base", "top", "size")


def import_lines(done: Imported) -> Iterator[Line]:
    frame, remarks = done.frame, done.remarks
    x, y = (f"{figure:z.3f}".rstrip("0").rstrip(".") for figure in frame.origin)
    yield Line(t("cad.frame.unit", unit=frame.unit, ground=f"{float(frame.ground):z.3f}"))
    yield Line(t("cad.frame.origin", x=x, y=y, source=t(f"cad.from.{frame.origin_from}")))
    yield Line(
        t("cad.frame.north", angle=f"{round(frame.north, 4):zg}", source=t(f"cad.from.{frame.north_from}"))
    )
    counts = Counter(row.table for row in done.taken)
    yield Line("")
    yield Line(
        t("cad.took", things=listed(f"{_label(table)} {count}" for table, count in counts.items())), "bold"
    )
    yield from _rows(done)
    yield from _list("passed_over", (_passed_over(*each) for each in remarks.passed_over.items()))
    yield from _list("notes", remarks.notes)
    yield from _list("cautions", remarks.cautions, "yellow")


def print_contents(contents: Contents) -> None:
    lines = [
        t("cad.inspect.header", release=contents.release, unit=contents.unit or t("cad.inspect.no_unit"))
    ]
    lines += [t("cad.caution.repaired")] * contents.repaired
    if contents.paper_entities:
        lines.append(t("cad.note.paper", count=contents.paper_entities))
    if contents.custom_entities:
        layers = [name for name, use in contents.layers.items() if use.has_custom]
        lines.append(t("cad.caution.custom", count=contents.custom_entities, layers=listed(layers)))
    print_lines([*map(Line, lines), Line("")])
    print_table(
        _headings("layer", "read_as", "entities"),
        (
            [
                name + t("cad.inspect.hidden") * use.is_hidden,
                _meaning(use.meaning),
                listed(f"{kind} {count}" for kind, count in use.kinds.most_common()),
            ]
            for name, use in sorted(contents.layers.items())
        ),
    )
    if contents.blocks:
        print_lines([Line("")])
        print_table(
            _headings("block", "count", "read_as", "attributes"),
            (
                [
                    name + t("cad.inspect.external") * use.is_external,
                    str(use.count),
                    _meaning(use.meaning),
                    _tags(use),
                ]
                for name, use in sorted(contents.blocks.items())
            ),
        )


def _rows(done: Imported) -> Iterator[Line]:
    unchanged = []
    for row in done.taken:
        old = next((each for each in done.before.rows(row.table) if each.id == row.id), None)
        changes = listed(_changes(row, old))
        if old is None or changes:
            text = t("cad.row", id=row.id, drawing=row.values["drawing"], changes=changes).rstrip("：: ")
            yield Line(text, indent=2, lead=t("cad.lead.changed" if old else "cad.lead.new"))
        else:
            unchanged.append(row.id)
    if unchanged:
        yield Line(listed(unchanged), indent=2, lead=t("cad.lead.unchanged"))


def _changes(row: Row, old: Row | None) -> Iterator[str]:
    """Of a new row, its geometry and what was inferred; of an old one, every field that differs."""
    for name, field in row.schema.fields.items():
        now, was = _shown(row, name), old and _shown(old, name)
        if old is None:
            if now and name in (*_SUMMED_UP, "building", "location", "purpose"):
                yield f"{pick(field.label)} {now}"
        elif name != "drawing" and _plain(row, name) != _plain(old, name):
            yield (
                f"{pick(field.label)} {was} → {now or t('cad.blank')}"
                if was
                else f"{pick(field.label)} {now}"
            )


def _plain(row: Row, name: str) -> object:
    """A value that can be compared between two inventories."""
    field = row.schema.fields[name]
    return serialize(field, row.values[name]) if name in row.values else None


def _shown(row: Row, name: str) -> str:
    if name not in row.values:
        return ""
    if name == "outline" and len(row.values[name]) > _MOST_CORNERS:
        return t("cad.corners", count=len(row.values[name]))
    return format_field(row.schema.fields[name], row.values[name])


def _passed_over(reason: str, layers: Counter[str]) -> str:
    named = listed(f"{layer} {count}" for layer, count in layers.most_common(_MOST_LAYERS))
    return t(f"cad.passed.{reason}", layers=named + " …" * (len(layers) > _MOST_LAYERS))


def _list(heading: str, items: Iterable[object], colour: str = "") -> Iterator[Line]:
    if lines := [Line(str(item), colour, indent=2, lead="- ") for item in items]:
        yield from (Line(""), Line(t(f"cad.heading.{heading}"), f"bold {colour}"), *lines)


def _headings(*names: str) -> list[str]:
    return [t(f"cad.inspect.{name}") for name in names]


def _label(table: str) -> str:
    return pick(tables()[table].label)


def _meaning(meaning: Meaning | None) -> str:
    if meaning is None:
        return "—"
    label = _label(meaning.what) if meaning.what in TABLES else t(f"cad.meaning.{meaning.what}")
    return label if label == meaning.what else t("cad.inspect.meaning", label=label, word=meaning.what)


def _tags(use: BlockUse) -> str:
    return listed(
        f"{tag}={text[:_SAMPLE_LENGTH]}" + (f" → {name}" if name else "")
        for tag, (text, name) in use.tags.items()
    )
