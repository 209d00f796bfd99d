"""What rules can ask of a station. Facts are general: none knows a limit or gives a clause's verdict."""

from lpsaudit.facts import (
    blockage,
    bonding,
    climate,
    floors,
    layout,
    power,
    protection,
    scene,
    terrain,
    trigonometry,
)
from lpsaudit.rules.language.functions import Facts

FACTS = Facts(
    functions={
        **bonding.FUNCTIONS,
        **climate.FUNCTIONS,
        **floors.FUNCTIONS,
        **power.FUNCTIONS,
        **layout.FUNCTIONS,
        **protection.FUNCTIONS,
        **scene.FUNCTIONS,
        **trigonometry.FUNCTIONS,
        **blockage.FUNCTIONS,
        **terrain.FUNCTIONS,
    },
    tables={**power.TABLES, **layout.TABLES, **blockage.TABLES, **terrain.TABLES},
)
