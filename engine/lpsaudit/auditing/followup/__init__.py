"""Compares two years' results of one station. It needs no audit, so a stored result will do."""

from lpsaudit.auditing.followup.comparison import compare
from lpsaudit.auditing.followup.stored import load_result

__all__ = ["compare", "load_result"]
