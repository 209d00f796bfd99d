"""The library's public names. The engine is imported on first use, so that `import lpsaudit` is quick."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lpsaudit.core.i18n import language

if TYPE_CHECKING:
    from lpsaudit.auditing.audit import Audit

_PathLike = str | os.PathLike[str]


class Result:
    """The outcome of auditing one station. `audit` makes it."""

    def __init__(self, _audit: "Audit") -> None:
        self._audit = _audit

    @property
    def verdict(self) -> str:
        """`compliant`, `non_compliant` or `incomplete`."""
        return self._audit.verdict.value

    def to_dict(self) -> dict[str, Any]:
        """What `lpsaudit audit --format json` prints; schemas/result.schema.json describes it."""
        from lpsaudit.auditing.result import build_result

        return dict(build_result(self._audit))


def audit(path: _PathLike, *, lang: str = "zh", rules: _PathLike | Iterable[_PathLike] = ()) -> Result:
    """Audit the inventory at `path`, a YAML, JSON or xlsx file.

    `lang` is `zh` or `en`. `rules` names folders of further rule packs.
    Raises `InputError`, with every fault found, if the inventory or a rule pack cannot be used.
    """
    from lpsaudit.auditing.audit import Audit
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.rulebook import load_rules

    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    with language(lang):
        rule_set = load_rules(map(Path, folders))
        return Result(Audit(load_inventory(path, rule_set.schema), rule_set))
