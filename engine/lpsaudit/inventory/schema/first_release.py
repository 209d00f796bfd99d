"""The names that the first release had. Any other built-in name may be younger than a user's stored pack."""

import json
from functools import cache

from lpsaudit.core.resources import SCHEMAS


@cache
def first_names() -> dict[str, list[str]]:
    """The fields and definitions of each table."""
    names: dict[str, list[str]] = json.loads((SCHEMAS / "format-1-names.json").read_bytes())
    return names


def first_pack_ids() -> list[str]:
    ids: list[str] = json.loads((SCHEMAS / "format-1-packs.json").read_bytes())
    return ids
