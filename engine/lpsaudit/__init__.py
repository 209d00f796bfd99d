"""Audit weather radar stations against Chinese meteorological standards.

Only the names in `__all__` are public; the modules below are free to change.
"""

from lpsaudit.api import Result, audit
from lpsaudit.core.errors import InputError
from lpsaudit.core.version import __version__

__all__ = ["InputError", "Result", "__version__", "audit"]
