"""What a drawing holds and what the map makes of it, for someone who is writing a map."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from lpsaudit.standards.protection.cad.files import open_drawing, refusing_damage
from lpsaudit.standards.protection.cad.frame import declared_unit
from lpsaudit.standards.protection.cad.items import DrawingContents, Item
from lpsaudit.standards.protection.cad.mapping import TABLES, DrawingMap, Meaning


@dataclass
class LayerUse:
    meaning: Meaning | None
    is_hidden: bool
    has_custom: bool = False
    kinds: Counter[str] = field(default_factory=Counter)


@dataclass
class BlockUse:
    """`tags` has, for each attribute, a sample of its text and the field that it is read as."""

    meaning: Meaning | None
    is_external: bool
    count: int = 0
    tags: dict[str, tuple[str, str | None]] = field(default_factory=dict)


@dataclass
class Contents:
    release: str
    unit: str | None
    repaired: bool
    paper_entities: int
    custom_entities: int = 0
    layers: dict[str, LayerUse] = field(default_factory=dict)
    blocks: dict[str, BlockUse] = field(default_factory=dict)


def inspect_drawing(path: Path, names: DrawingMap) -> Contents:
    opened = open_drawing(path)
    with refusing_damage(opened.file):
        sheet = DrawingContents(opened)
        contents = Contents(
            sheet.document.acad_release, declared_unit(sheet), sheet.repaired, sheet.paper_entities()
        )
        for outer in sheet.items():
            for item in (outer, *outer.descendants()):
                _count(item, contents, names)
    return contents


def _count(item: Item, contents: Contents, names: DrawingMap) -> None:
    if item.kind == "ATTDEF":
        return
    if item.layer not in contents.layers:
        is_hidden = item.layer.lower() in item.sheet.frozen or item.layer.lower() in item.sheet.off
        contents.layers[item.layer] = LayerUse(names.meaning(item.layer), is_hidden)
    contents.layers[item.layer].kinds[item.kind] += 1
    contents.layers[item.layer].has_custom |= item.is_custom
    contents.custom_entities += item.is_custom
    if item.block is None:
        return
    meaning = names.meaning(item.layer, item.block)
    use = contents.blocks.setdefault(item.block, BlockUse(meaning, item.is_external))
    use.count += 1
    for tag, text in item.attributes():
        is_thing = meaning is not None and meaning.what in TABLES
        use.tags.setdefault(tag, (text, names.field(meaning.what, tag) if meaning and is_thing else None))
