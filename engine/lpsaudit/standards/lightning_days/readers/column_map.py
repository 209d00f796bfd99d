"""The user's column map: a small YAML file for tables whose columns or codes are not known."""

from pathlib import Path

from lpsaudit.core.errors import did_you_mean, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.tree import Map, Scalar, Seq, TreeNode
from lpsaudit.core.reading.yaml_tree import parse_yaml
from lpsaudit.standards.lightning_days.readers.cells import normalize_code
from lpsaudit.standards.lightning_days.readers.columns import ROLES, ColumnMap


def read_column_map(path: Path) -> ColumnMap:
    tree = _mapping(
        parse_yaml(decode(read_bytes(path), str(path)), str(path)), ["columns", "methods", "cloud_values"]
    )
    empty = Map((), tree.source)
    columns = {
        str(role): _column(name) for role, name in _mapping(tree.get("columns", empty), list(ROLES)).items()
    }
    methods = {
        normalize_code(word): _count(count) for word, count in _mapping(tree.get("methods", empty)).items()
    }
    flags = tree.get("cloud_values", Seq((), tree.source))
    cloud_values = frozenset(
        normalize_code(_text(flag)) for flag in (flags if isinstance(flags, Seq) else [flags])
    )
    return ColumnMap(columns, methods, cloud_values)


def _mapping(node: TreeNode, known: list[str] | None = None) -> Map:
    if not isinstance(node, Map):
        raise refusal("lightning_input.map_shape", node.source)
    for key, value in node.items():
        if known is not None and key not in known:
            hint = did_you_mean(key, known)
            raise refusal("lightning_input.map_key", value.source, key=key, hint=hint, known=listed(known))
    return node


def _text(node: TreeNode) -> Scalar:
    if not isinstance(node, Scalar) or not node:
        raise refusal("lightning_input.map_shape", node.source)
    return node


def _column(node: TreeNode) -> str | int:
    name = _text(node)
    return _count(name) if name.isdecimal() else str(name)


def _count(node: TreeNode) -> int:
    text = _text(node)
    if not (text.isdecimal() and len(text) <= 3 and int(text) > 0):
        raise refusal("lightning_input.map_number", text.source, text=text)
    return int(text)
