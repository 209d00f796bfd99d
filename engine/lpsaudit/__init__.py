"""Audit weather radar stations against Chinese meteorological standards.

Only the names in `__all__` are public; the modules below are free to change.
"""

from lpsaudit.api import Result, audit
from lpsaudit.errors import InputError
from lpsaudit.version import __version__

__all__ = ["InputError", "Result", "__version__", "audit"]
