"""Where the rules, schemas, templates and examples are."""

import json
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the data inside the package; a checkout keeps it at the top, for people to read.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
TEMPLATES = _ROOT / "templates"
INVENTORIES = _ROOT / "inventories"


def built_in_pack_folders() -> list[Path]:
    """In the order of the standards' numbers."""
    folders = (file.parent for file in RULES.glob("*/pack.yaml"))
    return sorted(folders, key=lambda folder: (len(folder.name), folder))


@cache
def schema_validator(name: str) -> "Draft202012Validator":
    """For schemas/<name>.schema.json."""
    from jsonschema import Draft202012Validator  # slow to import, and a plain audit needs none

    return Draft202012Validator(json.loads((SCHEMAS / f"{name}.schema.json").read_bytes()))
