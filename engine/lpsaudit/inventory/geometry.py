"""Reads points, boxes, outlines and sectors, from nested lists or from the text of one cell."""

import re
from collections.abc import Sequence
from fractions import Fraction

from lpsaudit.core.reading.limits import MAX_CORNERS
from lpsaudit.core.reading.tree import Scalar, Seq, TreeNode
from lpsaudit.core.values.kinds import Number
from lpsaudit.core.values.normalizing import NotationError, normalize_text
from lpsaudit.core.values.quantities import read_bearing, read_quantity
from lpsaudit.core.values.sizes import read_box
from lpsaudit.core.values.units import unit

Coordinates = tuple[Fraction, ...]

_BETWEEN_GROUPS = re.compile(r"[)\]] ?[,;、]? ?[(\[]|;")
_BETWEEN_FIGURES = re.compile(" ?[,、] ?")
_BETWEEN_BEARINGS = re.compile(" ?[,~至到-] ?")


def read_point(node: TreeNode) -> Coordinates:
    return _lengths(node, 3, "notation.not_a_point")


def read_size(node: TreeNode) -> Coordinates:
    return read_box(node, unit("m")) if isinstance(node, Scalar) else _lengths(node, 3, "notation.not_a_box")


def read_outline(node: TreeNode) -> tuple[Coordinates, ...]:
    """A simple polygon. A corner repeated in a row, as CAD repeats the first to close it, counts once."""
    groups = _groups(node)
    if len(groups) > MAX_CORNERS:
        raise NotationError("notation.too_many_corners", limit=MAX_CORNERS)
    points = [_lengths(group, 2, "notation.not_an_outline") for group in groups]
    corners = tuple(
        point for point, after in zip(points, points[1:] + points[:1], strict=True) if point != after
    )
    if len(corners) < 3:
        raise NotationError("notation.not_an_outline")
    if not _is_simple(corners):
        raise NotationError("notation.outline_crosses")
    return corners


def read_sectors(node: TreeNode) -> tuple[Coordinates, ...]:
    """Pairs of bearings, each running clockwise from its first to its second."""
    groups = _groups(node)
    if isinstance(node, Scalar):  # a comma may also stand between sectors, where each has its own ～
        groups = [sector for group in groups for sector in _split_spans(str(group))]
    pairs = (_parts(group, _BETWEEN_BEARINGS, 2, "notation.not_sectors") for group in groups)
    sectors = tuple(tuple(_definite(read_bearing(part)) for part in pair) for pair in pairs)
    if any(first == last for first, last in sectors):
        raise NotationError("notation.empty_sector")
    return sectors


def _split_spans(text: str) -> list[str]:
    spans = _BETWEEN_FIGURES.split(text)
    return spans if all(_BETWEEN_BEARINGS.search(span) for span in spans) else [text]


def _lengths(node: TreeNode | str, count: int, error_key: str) -> Coordinates:
    parts = _parts(node, _BETWEEN_FIGURES, count, error_key)
    if isinstance(node, str) and _ends_in_lone_unit(parts):
        raise NotationError("notation.unit_on_each")
    return tuple(_definite(read_quantity(part, unit("m"), signed=True)) for part in parts)


def _ends_in_lone_unit(parts: Sequence[str]) -> bool:
    """In `800, 600 mm` the unit may or may not be meant for both figures."""
    return parts[0][-1:].isdigit() and re.search("[mck]m$|[毫厘千]米$", parts[-1], re.IGNORECASE) is not None


def _groups(node: TreeNode | str) -> Sequence[TreeNode | str]:
    if isinstance(node, str):
        lines = [line for part in node.splitlines() if (line := normalize_text(part).strip(";, "))]
        return [group for group in _BETWEEN_GROUPS.split(";".join(lines)) if group.strip()]
    return node if isinstance(node, Seq) else [node]


def _parts(node: TreeNode | str, separator: re.Pattern[str], count: int, error_key: str) -> Sequence[str]:
    items = separator.split(normalize_text(node).strip("()[], ")) if isinstance(node, str) else node
    parts = [item for item in items if isinstance(item, str)] if isinstance(items, list) else []
    if len(parts) != count or len(items) != count:
        raise NotationError(error_key)
    return parts


def _definite(figure: Number) -> Fraction:
    if not isinstance(figure, Fraction):
        raise NotationError("notation.not_definite")
    return figure


def _is_simple(corners: tuple[Coordinates, ...]) -> bool:
    turns = [
        (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])
        for a, b, c in zip(corners, corners[1:] + corners[:1], corners[2:] + corners[:2], strict=True)
    ]
    # Most buildings are boxes. Four corners that all turn one way cannot cross, so shapely need not load.
    if len(corners) <= 4 and (min(turns) > 0 or max(turns) < 0):
        return True
    from shapely import Polygon

    return any(turns) and Polygon([(float(x), float(y)) for x, y in corners]).is_valid
