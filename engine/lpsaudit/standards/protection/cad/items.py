"""What a drawing shows: each entity where its blocks put it, on the layer that it inherits."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import shapely
from ezdxf.entities.dxfentity import DXFTagStorage
from ezdxf.math import Matrix44
from ezdxf.tools.text import plain_mtext
from ezdxf.xclip import XClip
from shapely.geometry.base import BaseGeometry

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.protection.cad.files import OpenedDrawing
from lpsaudit.standards.protection.cad.text import decode_text, unescaped

MULTILEADERS = ("MULTILEADER", "MLEADER")
MAX_DEPTH = 32
MAX_ITEMS = 2_000_000
"""Entities in model space, with every block and array expanded."""


class ModelSpace:
    """The model space of a drawing."""

    def __init__(self, opened: OpenedDrawing) -> None:
        self.drawing, self.file, self.repaired = opened
        layers = {decode_text(layer.dxf.name).lower(): layer for layer in self.drawing.layers}
        self.frozen = {name for name, layer in layers.items() if layer.is_frozen()}
        self.off = {name for name, layer in layers.items() if layer.is_off()}
        self._sizes: dict[str, tuple[int, int]] = {}
        if self._size(self.drawing.modelspace(), ())[0] > MAX_ITEMS:
            raise refusal("cad.too_many", Source(self.file), limit=MAX_ITEMS)

    def items(self) -> Iterator["Item"]:
        return _items(self, self.drawing.modelspace(), None)

    def paper_entities(self) -> int:
        layouts = (layout for layout in self.drawing.layouts if not layout.is_modelspace)
        return sum(entity.dxftype() != "VIEWPORT" for layout in layouts for entity in layout)

    def _size(self, entities: Iterable[Any], within: tuple[str, ...]) -> tuple[int, int]:
        """How many entities there are, and how deeply nested: counted before anything is expanded."""
        count = depth = 0
        for entity in entities:
            count += 1
            if entity.dxftype() == "INSERT":
                name = entity.dxf.get("name", "").lower()
                if name not in self._sizes and len(within) < MAX_DEPTH:
                    self._sizes[name] = self._size(self.drawing.blocks.get(name) or (), (*within, name))
                inner, levels = self._sizes.get(name, (0, MAX_DEPTH))
                if len(within) + levels >= MAX_DEPTH:
                    raise refusal("cad.too_deep", Source(self.file), block=decode_text(name), limit=MAX_DEPTH)
                count += (inner + 1) * max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1) - 1
                depth = max(depth, levels + 1)
        return count, depth


@dataclass(eq=False)
class Item:
    """`matrix` takes the entity's coordinates to the drawing's.

    `handle` is that of the entity in model space, followed by those inside its blocks: `2F/1A`.
    `clip` is the area in which clipped references let it show.
    """

    model_space: ModelSpace
    entity: Any
    matrix: Matrix44
    layer: str
    handle: str
    is_frozen: bool
    clip: BaseGeometry | None = None

    @cached_property
    def kind(self) -> str:
        return str(self.entity.dxftype())

    @property
    def source(self) -> Source:
        return Source(self.model_space.file, sheet=self.layer, cell=f"#{self.handle}")

    @property
    def is_hidden(self) -> bool:
        return self.is_frozen or self.layer.lower() in self.model_space.off

    @property
    def is_custom(self) -> bool:
        """Whether it is an object that only its own application can read, as 天正 makes them."""
        return self.kind == "ACAD_PROXY_ENTITY" or self.kind.startswith("TCH_")

    @cached_property
    def definition(self) -> Any:
        return self.entity.block() if self.kind == "INSERT" and self.entity.dxf.hasattr("name") else None

    @property
    def is_external(self) -> bool:
        """Whether it refers to another file, or to a block that this one lacks."""
        if self.definition is None:
            return self.kind == "INSERT"
        return bool(self.definition.block.is_xref or self.definition.block.is_xref_overlay)

    @cached_property
    def block(self) -> str | None:
        """The name that the designer sees: a dynamic block is stored under an anonymous one."""
        if self.kind != "INSERT":
            return None
        record = self.definition.block_record if self.definition is not None else None
        if record is not None and record.has_xdata("AcDbBlockRepBTag"):
            handles = [value for code, value in record.get_xdata("AcDbBlockRepBTag") if code == 1005]
            if handles and (original := self.model_space.drawing.entitydb.get(handles[0])):
                return decode_text(original.dxf.name)
        return decode_text(self.entity.dxf.get("name", ""))

    @cached_property
    def inner_matrix(self) -> Matrix44:
        """From a block's coordinates to the drawing's."""
        matrix: Matrix44 = self.entity.matrix44() @ self.matrix
        return matrix

    @cached_property
    def inner_clip(self) -> BaseGeometry | None:
        """The area in which a block's contents show, in the drawing's coordinates."""
        clipping = XClip(self.entity)
        if not (clipping.has_clipping_path and clipping.is_clipping_enabled):
            return self.clip
        path = clipping.get_block_clipping_path()
        corners = path.inverted_clip if path.is_inverted_clip and path.inverted_clip else path.vertices
        area = shapely.make_valid(
            shapely.Polygon([self.inner_matrix.transform(each).vec2 for each in corners])
        )
        return area if self.clip is None else area & self.clip

    @property
    def is_bound_reference(self) -> bool:
        """Whether it is another drawing bound into this one, whose name says nothing of its parts."""
        prefix = f"{self.block}$".lower()
        return self.kind == "INSERT" and any(
            each.layer.lower().startswith(prefix) for each in self.children()
        )

    def children(self) -> Iterator["Item"]:
        return _items(self.model_space, self.definition or (), self)

    def descendants(self) -> Iterator["Item"]:
        for child in self.children():
            yield child
            yield from child.descendants()

    def attributes(self) -> list[tuple[str, str]]:
        """A block's tags and their texts, constant ones too. Blanks are left out."""
        if self.definition is None:
            return []
        constant = (each for each in self.definition.attdefs() if each.is_const)
        pairs = (
            (decode_text(each.dxf.get("tag", "")), _text(each)) for each in (*constant, *self.entity.attribs)
        )
        return [(tag, text) for tag, text in pairs if text]

    @property
    def text(self) -> str:
        return _text(self.entity)


def _items(model_space: ModelSpace, entities: Iterable[Any], parent: Item | None) -> Iterator[Item]:
    for entity in entities:
        style = entity.graphic_properties() if isinstance(entity, DXFTagStorage) else vars(entity.dxf)
        if style.get("invisible"):
            continue
        layer, handle = decode_text(str(style.get("layer", "0"))), str(entity.dxf.handle)
        if parent:
            layer, handle = parent.layer if layer == "0" else layer, f"{parent.handle}/{handle}"
        # Freezing a block's layer hides all of it; switching it off hides only what is on that layer.
        is_frozen = layer.lower() in model_space.frozen or (parent is not None and parent.is_frozen)
        matrix, clip = (parent.inner_matrix, parent.inner_clip) if parent else (Matrix44(), None)
        if entity.dxftype() == "INSERT" and entity.mcount > 1:
            for number, cell in enumerate(entity.multi_insert(), 1):
                yield Item(model_space, cell, matrix, layer, f"{handle}.{number}", is_frozen, clip)
        else:
            yield Item(model_space, entity, matrix, layer, handle, is_frozen, clip)


def _text(entity: Any) -> str:
    if entity.dxftype() in MULTILEADERS:
        content = entity.context.mtext
        return str(plain_mtext(unescaped(content.default_content))).strip() if content else ""
    if getattr(entity, "has_embedded_mtext_entity", False):
        entity = entity.virtual_mtext_entity()
    if entity.dxftype() == "MTEXT":
        return str(plain_mtext(unescaped(entity.text))).replace("Ø", "Φ").strip()
    return decode_text(entity.dxf.get("text", ""))
