"""Figures of a standard that no rule reads. They stand in its pack's `tables` folder."""

from functools import cache
from typing import Any

import yaml

from lpsaudit.core.resources import RULES


@cache
def standard_table(pack: str, name: str) -> Any:
    return yaml.safe_load((RULES / pack / "tables" / f"{name}.yaml").read_bytes())
