"""Where the rules, schemas, templates and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it at the top, for people to read.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
TEMPLATES = _ROOT / "templates"
INVENTORIES = _ROOT / "inventories"
