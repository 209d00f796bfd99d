"""What rules can ask of a station. Facts are general: none knows a limit or gives a clause's verdict."""

from lpsaudit.facts import bonding, layout, power, protection
from lpsaudit.rules.language.functions import Facts

FACTS = Facts(
    functions={**bonding.FUNCTIONS, **power.FUNCTIONS, **layout.FUNCTIONS, **protection.FUNCTIONS},
    tables={**power.TABLES, **layout.TABLES},
)
