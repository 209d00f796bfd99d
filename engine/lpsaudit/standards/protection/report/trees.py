"""A network as trees. Every link is in them exactly once."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from lpsaudit.auditing.report.marks import SYMBOLS, Mark
from lpsaudit.auditing.result_types import RowEntry
from lpsaudit.core.i18n import listed, t

MAX_DEPTH = 6
"""A longer chain goes on as a tree of its own, so that the drawing fits the page."""
MAX_LINES = 92
_FOLD_ABOVE = 3
_URGENCY = {"": 0, "unknown": 1, "warn": 2, "fail": 3}


class DiagramLabel(NamedTuple):
    text: str
    status: str = ""


@dataclass(eq=False)
class DiagramLink:
    """`lines` are written in the box that it leads to. No tree grows on through a link that `is_broken`."""

    label: str = ""
    status: str = ""
    dotted: bool = False
    lines: Sequence[DiagramLabel] = ()
    is_broken: bool = False


@dataclass
class DiagramNode:
    """`kind` is `thing`, `source` (electrode, supply), `reference` (drawn elsewhere) or `remark`."""

    lines: list[DiagramLabel]
    kind: str = "thing"
    link: DiagramLink = field(default_factory=DiagramLink)
    children: "list[DiagramNode]" = field(default_factory=list)

    @property
    def height(self) -> int:
        """In lines of text, with all that hangs from it."""
        return len(self.lines) + sum(child.height for child in self.children)

    @property
    def size(self) -> int:
        """How many links it stands for."""
        return 1 + sum(child.size for child in self.children)

    @property
    def urgency(self) -> int:
        """Of the worst mark on or under it; 0 if there is none."""
        own = (_URGENCY[line.status] for line in self.lines)
        return max([*own, *(child.urgency for child in self.children)])


def marked(text: str, mark: Mark | None) -> list[DiagramLabel]:
    """A name, followed by the clauses that are open."""
    if mark is None:
        return [DiagramLabel(text)]
    return [DiagramLabel(f"{text}  {SYMBOLS[mark.status]} {listed(mark.clauses)}", mark.status)]


class TreeBuilder:
    """Builds trees breadth first, so that each id hangs by its shortest way to the root."""

    def __init__(
        self,
        links: Mapping[str, Sequence[tuple[str, DiagramLink]]],
        node: Callable[[str], DiagramNode],
        rows: Mapping[str, RowEntry],
    ) -> None:
        self._links, self._node, self._rows = links, node, rows
        self._drawn: set[DiagramLink] = set()
        self.placed: set[str] = set()

    def trees(self, root: str) -> list[DiagramNode]:
        """The root's tree, and those that go on from it."""
        self.placed.add(root)
        trees = [self._node(root)]
        waiting = deque([(root, trees[0], 0)])
        while waiting:
            thing, node, depth = waiting.popleft()
            onward = [(other, link) for other, link in self._links.get(thing, ()) if link not in self._drawn]
            if onward and depth == MAX_DEPTH:
                node.lines.append(DiagramLabel(t("figures.continued")))
                trees.append(node := self._reference(thing))
                depth = 0
            for other, link in onward:
                self._drawn.add(link)
                grows = other not in self.placed and not link.is_broken
                child = self._node(other) if grows else self._reference(other)
                child.link = link
                child.lines += link.lines
                node.children.append(child)
                if grows:
                    self.placed.add(other)
                    waiting.append((other, child, depth + 1))
        return trees

    def _reference(self, id: str) -> DiagramNode:
        return DiagramNode([DiagramLabel(f"→ {self._rows[id]['name']}")], "reference")


def fitted(trees: list[DiagramNode]) -> list[DiagramNode]:
    """The trees cut down to a page. Branches without marks are folded first, and each cut is labelled."""
    if sum(tree.height for tree in trees) <= MAX_LINES:
        return trees
    return _cut([_folded(tree) for tree in trees], MAX_LINES)


def _folded(node: DiagramNode) -> DiagramNode:
    unmarked = [child for child in node.children if not child.urgency]
    children = [_folded(child) for child in node.children if child.urgency]
    if sum(child.height for child in unmarked) > _FOLD_ABOVE:
        unmarked = [
            DiagramNode(
                [DiagramLabel(t("figures.folded", count=sum(child.size for child in unmarked)))], "remark"
            )
        ]
    return replace(node, children=children + unmarked)


def _cut(nodes: list[DiagramNode], room: int) -> list[DiagramNode]:
    """As many of the nodes as fit into `room` lines, the most urgent first."""
    if sum(node.height for node in nodes) <= room:
        return nodes
    kept: list[DiagramNode] = []
    for node in sorted(nodes, key=lambda node: (-node.urgency, node.height)):
        if room < len(node.lines):
            return [*kept, DiagramNode([DiagramLabel(t("figures.cut"))], "remark")]
        kept.append(replace(node, children=_cut(node.children, room - len(node.lines))))
        room -= kept[-1].height
    return kept
