"""Loads the built-in rule packs and any that a user adds, with the facts that Python offers them."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from lpsaudit.rules.files import read_packs
from lpsaudit.rules.loader import build_rules
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards import FACTS


def load_rules(folders: Iterable[Path] = ()) -> RuleSet:
    """The rules of the built-in packs and of those in `folders`. An InputError holds every fault."""
    added = list(folders)
    return build_rules(read_packs(added), FACTS) if added else _built_in_rules()


@cache
def _built_in_rules() -> RuleSet:
    return build_rules(read_packs(), FACTS)
