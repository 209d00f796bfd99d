"""The figures of a built-in standard that Python reads, from rules/<standard>/tables/<name>.yaml."""

import re
from functools import cache
from typing import Any

from lpsaudit.core.reading.tree import Map, Seq, TreeNode
from lpsaudit.core.reading.yaml_tree import read_yaml
from lpsaudit.core.resources import RULES

_NUMBER = re.compile(r"-?\d+(\.\d+)?")


@cache
def standard_table(standard: str, name: str) -> Any:
    """Plain dicts and lists, in which a bare figure is an int or a float and all else is text."""
    return _plain(read_yaml(RULES / standard / "tables" / f"{name}.yaml"))


def _plain(node: TreeNode | str) -> Any:
    if isinstance(node, Map):
        return {_plain(key): _plain(value) for key, value in node.items()}
    if isinstance(node, Seq):
        return [_plain(item) for item in node]
    if _NUMBER.fullmatch(node):
        return float(node) if "." in node else int(node)
    return str(node)
