"""A package for each subject that the standards cover. Each registers itself in its `subject.py`."""

from lpsaudit.auditing.subject import Registry
from lpsaudit.standards.lightning_days.subject import SUBJECT as LIGHTNING_DAYS
from lpsaudit.standards.protection.subject import SUBJECT as PROTECTION
from lpsaudit.standards.siting.subject import SUBJECT as SITING

FACTS = Registry.of(PROTECTION, SITING, LIGHTNING_DAYS)
