"""What a drawing holds and what the map makes of it, for someone who is writing a map."""

from collections import Counter
from pathlib import Path

from lpsaudit.standards.protection.cad.files import open_drawing, refusing_damage
from lpsaudit.standards.protection.cad.frame import declared_unit
from lpsaudit.standards.protection.cad.items import Item, ModelSpace
from lpsaudit.standards.protection.cad.mapping import TABLES, DrawingMap, Meaning, label_of
from lpsaudit.standards.protection.cad.result_types import BlockUse, InspectionResult, LayerUse, ReadAs


def inspect_drawing(path: Path, drawing_map: DrawingMap) -> InspectionResult:
    opened = open_drawing(path)
    with refusing_damage(opened.file):
        model_space = ModelSpace(opened)
        result: InspectionResult = {
            "release": model_space.drawing.acad_release,
            "unit": declared_unit(model_space),
            "repaired": model_space.repaired,
            "paper_entities": model_space.paper_entities(),
            "layers": {},
            "blocks": {},
        }
        for outer in model_space.items():
            for item in (outer, *outer.descendants()):
                if item.kind != "ATTDEF":
                    _count_on_layer(item, result["layers"], drawing_map)
                    _count_block(item, result["blocks"], drawing_map)
    return result


def _count_on_layer(item: Item, layers: dict[str, LayerUse], drawing_map: DrawingMap) -> None:
    if item.layer not in layers:
        layers[item.layer] = {
            "read_as": _read_as(drawing_map.meaning(item.layer)),
            "is_hidden": item.layer.lower() in item.model_space.frozen | item.model_space.off,
            "custom_entities": 0,
            "kinds": Counter(),
        }
    layers[item.layer]["kinds"][item.kind] += 1
    if item.is_custom:
        layers[item.layer]["custom_entities"] += 1


def _count_block(item: Item, blocks: dict[str, BlockUse], drawing_map: DrawingMap) -> None:
    if item.block is None:
        return
    meaning = drawing_map.meaning(item.layer, item.block)
    if item.block not in blocks:
        blocks[item.block] = BlockUse(
            read_as=_read_as(meaning), is_external=item.is_external, count=0, tags={}
        )
    blocks[item.block]["count"] += 1
    for tag, text in item.attributes():
        field = drawing_map.field(meaning.what, tag) if meaning and meaning.what in TABLES else None
        blocks[item.block]["tags"].setdefault(tag, (text, field))


def _read_as(meaning: Meaning | None) -> ReadAs | None:
    if meaning is None:
        return None
    return {"word": meaning.what, "label": label_of(meaning.what)}
