"""Draws trees as an outline: a box for each node, indented under its parent. Lengths are in points.

The type never shrinks. A long outline runs on in a second column, and `fitted` keeps it to a page.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from unicodedata import east_asian_width

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from lpsaudit.core.writing.console import printable
from lpsaudit.documents.plots import AMBER, BLUE, GREY, INK, PALE, RED, TEXT_WIDTH, new_figure
from lpsaudit.standards.protection.report.trees import DiagramNode, fitted

COLOURS = {"fail": RED, "warn": AMBER, "unknown": BLUE}

_FONT, _LINE, _PAD, _ROW_GAP = 8.0, 9.6, 3.0, 2.6
_WIDTH = TEXT_WIDTH * 72
_COLUMN = _WIDTH / 2
_ONE_COLUMN = 300.0
"""The greatest height of an outline that is not split."""


class _PlacedNode(NamedTuple):
    """`top` and `parent_bottom` are measured down the unsplit outline."""

    node: DiagramNode
    depth: int
    top: float
    parent_bottom: float

    @property
    def bottom(self) -> float:
        return self.top + _LINE * len(self.node.lines) + 1


def draw_trees(trees: list[DiagramNode], key: Sequence[str], indent: float) -> Figure:
    """`key` is written underneath."""
    nodes: list[_PlacedNode] = []
    for tree in fitted(trees):
        nodes += _placed(tree, 0, nodes[-1].bottom + 3 * _ROW_GAP if nodes else 0, 0)
    end = nodes[-1].bottom
    tops = [each.top for each in nodes[1:] if end > _ONE_COLUMN]
    split = min(tops, key=lambda top: abs(top - end / 2), default=end)
    bottom = max(split, end - split) + 2 * _LINE
    height = bottom + (_LINE + 2) * len(key)
    with new_figure(_WIDTH / 72, height / 72) as figure:
        figure.set_layout_engine(None)  # a layout engine would draw the figure twice
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, _WIDTH), ylim=(height - 4, -4))
        axes.set_axis_off()
        for left, start, stop in ((2, 0, split), (_COLUMN + 2, split, end)):
            _draw_column(axes, nodes, left, start, stop, indent)
        for index, line in enumerate(key):
            axes.text(2, bottom + (_LINE + 2) * index, line, size=_FONT - 0.5, color=INK)
    return figure


def shortened(text: str, room: float = 15 * _FONT) -> str:
    """On one line, and no wider than `room`."""
    text = " ".join(printable(text[:80]).split())
    if _width(text) <= room:
        return text
    while text and _width(text) > room - _FONT:
        text = text[:-1]
    return f"{text}…"


def _width(text: str) -> float:
    """An estimate: measuring each label would take longer than drawing it."""
    return _FONT * sum(1 if east_asian_width(character) in "WFA" else 0.54 for character in text)


def _placed(node: DiagramNode, depth: int, top: float, parent_bottom: float) -> Iterator[_PlacedNode]:
    yield (own := _PlacedNode(node, depth, top, parent_bottom))
    bottom = own.bottom
    for child in node.children:
        below = list(_placed(child, depth + 1, bottom + _ROW_GAP, own.bottom))
        yield from below
        bottom = below[-1].bottom


def _draw_column(
    axes: Axes, nodes: list[_PlacedNode], left: float, start: float, stop: float, indent: float
) -> None:
    """The part of the outline from `start` to `stop`. A trunk may run on into the next column."""
    trunks, boxes = [], []
    for place in nodes:
        x, level = left + indent * place.depth, place.top + _LINE / 2
        fork = x - indent + 5
        if place.depth and place.parent_bottom < stop and level > start:
            trunks.append([(fork, max(place.parent_bottom - start, -3)), (fork, min(level, stop) - start)])
        if not start <= place.top < stop:
            continue
        if place.depth:
            _draw_link(axes, place.node, fork, x, level - start)
        width = _write_lines(axes, place.node, x, place.top - start, left + _COLUMN - 8 - x)
        if place.node.kind in ("thing", "source"):
            top, bottom = place.top - start, place.bottom - start
            boxes.append((place.node, [(x, top), (x + width, top), (x + width, bottom), (x, bottom)]))
    axes.add_collection(LineCollection(trunks, colors=GREY, linewidths=0.6))
    statuses = [_worst_status(node) for node, _ in boxes]
    axes.add_collection(
        PolyCollection(
            [corners for _, corners in boxes],
            facecolors=[PALE if node.kind == "source" else "white" for node, _ in boxes],
            edgecolors=[COLOURS.get(status, GREY) for status in statuses],
            linewidths=[1.4 if status else 0.5 for status in statuses] or 1,
        )
    )


def _worst_status(node: DiagramNode) -> str:
    return next((each for each in COLOURS if any(line.status == each for line in node.lines)), "")


def _draw_link(axes: Axes, node: DiagramNode, start: float, end: float, level: float) -> None:
    link = node.link
    width = 2.2 if link.status else 1.1 if link.dotted else 0.6
    style = ":" if link.dotted else "-"
    axes.plot(
        [start, end], [level, level], style, color=COLOURS.get(link.status, GREY), linewidth=width, zorder=0
    )
    if link.label:
        axes.text(end - 2, level - 1.5, link.label, size=_FONT - 1, color=GREY, ha="right")


def _write_lines(axes: Axes, node: DiagramNode, left: float, top: float, room: float) -> float:
    """Returns the width of the box that they need."""
    plain = INK if node.kind in ("thing", "source") else GREY
    texts = [shortened(line.text, room - 2 * _PAD) for line in node.lines]
    for index, (line, text) in enumerate(zip(node.lines, texts, strict=True), 1):
        axes.text(
            left + _PAD, top + _LINE * index - 1.3, text, size=_FONT, color=COLOURS.get(line.status, plain)
        )
    return max(map(_width, texts)) + 2 * _PAD
