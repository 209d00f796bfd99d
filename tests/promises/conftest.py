"""These tests are never edited, so the inner modules that they name answer to their old names."""

import sys
from importlib import import_module

MOVED = {
    "lpsaudit.facts": "lpsaudit.standards",
    "lpsaudit.lightning.stored": "lpsaudit.standards.lightning_days.stored",
    "lpsaudit.resources": "lpsaudit.core.resources",
    "lpsaudit.rulebook": "lpsaudit.standards.rulebook",
}
sys.modules.update({old: import_module(new) for old, new in MOVED.items()})
