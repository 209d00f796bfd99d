"""What rules can ask of a station. Facts are general: none knows a limit or gives a clause's verdict."""

from lpsaudit.rules.language.functions import Facts
from lpsaudit.standards.lightning_days import facts as climate
from lpsaudit.standards.protection.facts import bonding, floors, layout, margins, power, scene
from lpsaudit.standards.siting.facts import blockage, terrain, trigonometry

FACTS = Facts(
    functions={
        **bonding.FUNCTIONS,
        **climate.FUNCTIONS,
        **floors.FUNCTIONS,
        **power.FUNCTIONS,
        **layout.FUNCTIONS,
        **margins.FUNCTIONS,
        **scene.FUNCTIONS,
        **trigonometry.FUNCTIONS,
        **blockage.FUNCTIONS,
        **terrain.FUNCTIONS,
    },
    tables={**power.TABLES, **layout.TABLES, **blockage.TABLES, **terrain.TABLES},
)
