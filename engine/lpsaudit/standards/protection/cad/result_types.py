"""The types of what `cad import` did and of what `cad inspect` found."""

from collections import Counter
from typing import TypedDict


class FieldChange(TypedDict):
    """Values as people read them. An empty text is a blank field."""

    label: str
    before: str
    after: str


class ImportedRow(TypedDict):
    """`kind` is the label of its table, and `drawing` its layer and handle."""

    id: str
    kind: str
    drawing: str
    is_new: bool
    changes: list[FieldChange]


class ImportResult(TypedDict):
    """`origin` is in the drawing's unit. `passed_over` counts entities by reason and then by layer."""

    unit: str
    ground_m: float
    origin: tuple[float, float]
    origin_from: str
    north_deg: float
    north_from: str
    rows: list[ImportedRow]
    passed_over: dict[str, Counter[str]]
    notes: list[str]
    cautions: list[str]
    doubts: list[str]


class ReadAs(TypedDict):
    """What the map makes of a layer or a block: the map's own word, and its label."""

    word: str
    label: str


class LayerUse(TypedDict):
    """`kinds` counts its entities by DXF type."""

    read_as: ReadAs | None
    is_hidden: bool
    custom_entities: int
    kinds: Counter[str]


class BlockUse(TypedDict):
    """`tags` has, for each attribute, a sample of its text and the field that it is read as."""

    read_as: ReadAs | None
    is_external: bool
    count: int
    tags: dict[str, tuple[str, str | None]]


class InspectionResult(TypedDict):
    release: str
    unit: str | None
    repaired: bool
    paper_entities: int
    layers: dict[str, LayerUse]
    blocks: dict[str, BlockUse]
