"""Where rules meet facts: the built-in packs, and any that a user adds."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from lpsaudit.inventory.model import Inventory
from lpsaudit.rules.evaluate import applicable_packs
from lpsaudit.rules.files import PackFiles, built_in_folders, read_header, read_pack
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.loader import build_rules
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards import FACTS


def load_rules(folders: Iterable[Path] = ()) -> RuleSet:
    if added := _added_packs(folders):
        return build_rules([*map(_built_in_pack, built_in_folders()), *added], FACTS)
    return _built_in_rules(*built_in_folders())


def built_in_rules_for(inventory: Inventory) -> RuleSet:
    """Only the packs that apply to the station. It audits as `load_rules()` does, and starts sooner."""
    return _built_in_rules(
        *(pack.folder for pack in applicable_packs(_headers(), EvaluationContext(inventory)))
    )


def load_rules_with_examples(folders: Iterable[Path] = ()) -> RuleSet:
    built_in = [read_pack(folder, validate=False) for folder in built_in_folders()]
    return build_rules([*built_in, *_added_packs(folders)], FACTS)


def read_all_packs(folders: Sequence[Path] = ()) -> list[PackFiles]:
    """Every pack as written. A built-in one is checked against the schema if it is named, or if none is."""
    named = {folder.resolve() for folder in folders} or set(built_in_folders())
    built_in = [read_pack(folder, validate=folder in named) for folder in built_in_folders()]
    return [*built_in, *_added_packs(folders)]


def _added_packs(folders: Iterable[Path]) -> list[PackFiles]:
    named = {folder.resolve(): folder for folder in folders}
    return [read_pack(folder) for resolved, folder in named.items() if resolved not in built_in_folders()]


@cache
def _built_in_pack(folder: Path) -> PackFiles:
    # Their schema check and their examples would double the time of an audit; `rules test` sees to both.
    return read_pack(folder, validate=False, examples=False)


@cache
def _built_in_rules(*folders: Path) -> RuleSet:
    return build_rules(map(_built_in_pack, folders), FACTS)


@cache
def _headers() -> RuleSet:
    return build_rules(map(read_header, built_in_folders()), FACTS)
