"""What lightning days add to an audit: facts for the rules."""

from lpsaudit.auditing.subject import Subject
from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.lightning_days.facts import FUNCTIONS

SUBJECT = Subject(facts=Facts(functions=FUNCTIONS, tables={}))
