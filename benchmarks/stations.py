"""Inventories to measure with: the sample station grown to a given size, and many different stations."""

import random
import re
from pathlib import Path

SAMPLE = (Path(__file__).parents[1] / "inventories" / "compliant.yaml").read_text("utf-8")


def with_bonds(count: int) -> str:
    """The sample with `count` more bonds in its radar room, where most rules on bonds apply.

    Every tenth brings a new cabinet, so that the things grow with the bonds. One in a hundred is too thin.
    """
    chance = random.Random(count)
    cabinets = "".join(
        f"  - {{id: cabinet-{n}, role: other, location: radar-room}}\n" for n in range(count // 10 + 1)
    )
    bonds = "".join(
        f"  - {{id: bond-{n}, from: cabinet-{n // 10}, to: room-grid, material: insulated_stranded_copper, "
        f"section: {4 if n % 100 == 0 else 6} mm², resistance: {chance.randint(10, 290) / 10000} Ω}}\n"
        for n in range(count)
    )
    return SAMPLE.replace("\nfeeders:", f"{cabinets}\nfeeders:").replace(
        "\nmanagement:", f"{bonds}\nmanagement:"
    )


def different_station(number: int) -> str:
    """The sample with its own id, readings and geometry, so that nothing is answered from a cache."""
    chance = random.Random(number)
    text = SAMPLE.replace("id: qingshan", f"id: station-{number}")
    text = text.replace("top: 45 m", f"top: {chance.uniform(43.5, 47):.3f} m")
    text = text.replace("thunderstorm_days: 52 d", f"thunderstorm_days: {chance.randint(10, 90)} d")
    return re.sub(
        r"resistance: ([\d.]+) Ω",
        lambda match: f"resistance: {float(match[1]) * chance.uniform(0.6, 1.4):.4f} Ω",
        text,
    )
