"""Draws trees: a column for each depth, a box for each node. Lengths are in points."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple
from unicodedata import east_asian_width

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from lpsaudit.core.writing.console import printable
from lpsaudit.documents.plots import AMBER, BLUE, GREY, INK, PALE, RED, TEXT_WIDTH, new_figure
from lpsaudit.standards.protection.report.trees import DiagramNode, fitted

COLOURS = {"fail": RED, "warn": AMBER, "unknown": BLUE}

_FONT, _LINE, _PAD, _ROW_GAP, _TREE_GAP = 7.0, 8.4, 3.0, 2.0, 5.0
_LONGEST = 15 * _FONT
_PAGE_WIDTH, _PAGE_HEIGHT = TEXT_WIDTH * 72, 9.0 * 72
_WIDEST_GAP = 44.0


class _PlacedNode(NamedTuple):
    node: DiagramNode
    depth: int
    top: float
    parent_top: float


def draw_trees(trees: list[DiagramNode], key: Sequence[str], gap: float) -> Figure:
    """`key` is written underneath; `gap` is the least room between columns."""
    nodes: list[_PlacedNode] = []
    bottom = _ROW_GAP
    for tree in fitted(trees):
        nodes += _placed(tree, 0, bottom, bottom)
        bottom += _extent(tree) + _TREE_GAP
    widths = [0.0] * (max(place.depth for place in nodes) + 1)
    for node, depth, *_ in nodes:
        widths[depth] = max(widths[depth], *(_width(shortened(line.text)) + 2 * _PAD for line in node.lines))
    height = bottom + (_LINE + 2) * len(key) + 2
    # A drawing that is wider than the page is shown smaller, which is also how a tall one is made to fit.
    gaps, boxes = max(len(widths) - 1, 1), sum(widths) + 4
    width = max(_PAGE_WIDTH, boxes + gap * gaps, height * _PAGE_WIDTH / _PAGE_HEIGHT)
    gap = min(_WIDEST_GAP, (width - boxes) / gaps)
    lefts = list(accumulate((each + gap for each in widths), initial=2.0))
    with new_figure(width / 72, height / 72) as figure:
        figure.set_layout_engine(None)  # a layout engine would draw the figure twice
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        axes.set_axis_off()
        _draw_links(axes, nodes, lefts, gap)
        _draw_boxes(axes, nodes, lefts, widths)
        for index, line in enumerate(key, 1):
            axes.text(2, bottom + (_LINE + 2) * index - 2, line, size=_FONT, color=INK)
    return figure


def shortened(text: str) -> str:
    """On one line, and no longer than a label may be."""
    text = " ".join(printable(text[:80]).split())
    if _width(text) <= _LONGEST:
        return text
    while _width(text) > _LONGEST - _FONT:
        text = text[:-1]
    return f"{text}…"


def _width(text: str) -> float:
    """An estimate: measuring each label would take longer than drawing it."""
    return _FONT * sum(1 if east_asian_width(character) in "WFA" else 0.54 for character in text)


def _box_height(node: DiagramNode) -> float:
    return _LINE * len(node.lines) + 1.6


def _extent(node: DiagramNode) -> float:
    return max(_box_height(node) + _ROW_GAP, sum(map(_extent, node.children)))


def _placed(node: DiagramNode, depth: int, top: float, parent_top: float) -> Iterator[_PlacedNode]:
    """A node is level with its first child."""
    yield _PlacedNode(node, depth, top, parent_top)
    below = top
    for child in node.children:
        yield from _placed(child, depth + 1, below, top)
        below += _extent(child)


def _draw_links(axes: Axes, nodes: list[_PlacedNode], lefts: list[float], gap: float) -> None:
    trunks, branches, links = [], [], []
    for node, depth, top, parent_top in nodes:
        if depth:
            left, level, start = lefts[depth], top + _LINE / 2 + 0.8, parent_top + _LINE / 2 + 0.8
            fork = left - gap + 4
            trunks.append([(left - gap, start), (fork, start), (fork, level)])
            branches.append([(fork, level), (left, level)])
            links.append(node.link)
            if node.link.label:
                axes.text(left - 2, level - 2, node.link.label, size=_FONT - 1, color=GREY, ha="right")
    axes.add_collection(LineCollection(trunks, colors=GREY, linewidths=0.6))
    for dotted in (False, True):
        own = [index for index, link in enumerate(links) if link.dotted == dotted]
        axes.add_collection(
            LineCollection(
                [branches[index] for index in own],
                colors=[COLOURS.get(links[index].status, GREY) for index in own],
                linewidths=[2.2 if links[index].status else 0.9 if dotted else 0.6 for index in own] or 1,
                linestyles=":" if dotted else "-",
            )
        )


def _draw_boxes(axes: Axes, nodes: list[_PlacedNode], lefts: list[float], widths: list[float]) -> None:
    boxes, faces, edges, weights = [], [], [], []
    for node, depth, top, _ in nodes:
        left, right, bottom = lefts[depth], lefts[depth] + widths[depth], top + _box_height(node)
        boxed = node.kind in ("thing", "source")
        for index, line in enumerate(node.lines, 1):
            colour = COLOURS.get(line.status, INK if boxed else GREY)
            axes.text(left + _PAD, top + _LINE * index - 0.8, shortened(line.text), size=_FONT, color=colour)
        if boxed:
            status = next((each for each in COLOURS if any(line.status == each for line in node.lines)), "")
            boxes.append([(left, top), (right, top), (right, bottom), (left, bottom)])
            faces.append(PALE if node.kind == "source" else "white")
            edges.append(COLOURS.get(status, GREY))
            weights.append(1.4 if status else 0.5)
    axes.add_collection(PolyCollection(boxes, facecolors=faces, edgecolors=edges, linewidths=weights or 1))
