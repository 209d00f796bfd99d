"""Two results of one station, year on year. It works from the documents alone, so stored ones will do."""

from lpsaudit.auditing.followup.comparison import Comparison, compare
from lpsaudit.auditing.followup.stored import load_result

__all__ = ["Comparison", "compare", "load_result"]
