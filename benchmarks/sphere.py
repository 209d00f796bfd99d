"""Time the rolling sphere, then try it against a brute-force search on random scenes.

    python -m benchmarks.sphere [SCENES]

Exits with 1 if brute force finds a closer sphere, or if a sphere enters an obstacle by over a millimetre.
"""

import sys
import time
import timeit

import numpy as np
from tests.standards.protection.sphere.brute_force import block, brute_margin, clearance, random_case, rod

from lpsaudit.standards.protection.sphere import Ball, Box, Scene, Segment, closest_approach, keeps_margin
from lpsaudit.standards.protection.sphere.zones import zone_plan, zone_section

SAMPLE = Scene(
    45,
    (*(rod(x, y, 45, 30) for x in (-6.5, 6.5) for y in (-6.5, 6.5)), rod(0, 70, 8), rod(0, -70, 8)),
    (block(-10, -10, 10, 10, 30), block(30, -4, 38, 4, 4), block(-90, -5, -75, 5, 7)),
)
BODIES = [Ball((0, 0, 36.5), 5.9), Ball((0, 0, 42.8)), Ball((8, 0, 31)), Ball((0, 8, 32))]


def crowded_scene():
    rng = np.random.default_rng(0)

    def places(count):
        return rng.uniform((-60, -60, 5), (60, 60, 60), (count, 3)).tolist()

    rods = [rod(*place) for place in places(30)]
    wires = [Segment(tuple(start), tuple(end)) for start, end in zip(places(6), places(6), strict=True)]
    return Scene(45, (*rods, *wires), tuple(block(x, y, x + 15, y + 12, z) for x, y, z in places(10)))


def report_times():
    crowded = crowded_scene()
    jobs = {
        "sample, four margins": lambda: [closest_approach(SAMPLE, body) for body in BODIES],
        "sample, radome keeps 0.5 m": lambda: keeps_margin(SAMPLE, BODIES[0], 0.5),
        "sample, one box": lambda: closest_approach(SAMPLE, Box((7.5, 0.8, 30), (8.5, 1.2, 31))),
        "crowded, four margins": lambda: [closest_approach(crowded, body) for body in BODIES],
        "sample, plan": lambda: zone_plan(SAMPLE, 36.5, (-100, -100, 100, 100)),
        "sample, section": lambda: zone_section(SAMPLE, (0, 0), 90, (-80, 0, 80, 60)),
    }
    for name, job in jobs.items():
        seconds = np.median(timeit.repeat(job, timer=time.process_time, number=1, repeat=9))
        print(f"{name:28}{seconds * 1000:7.1f} ms")


def agrees_with_brute_force(scenes):
    gaps, overlaps = [], []
    for seed in range(scenes):
        rng = np.random.default_rng(seed)
        scene, body = random_case(rng)
        found = closest_approach(scene, body)
        gaps.append(brute_margin(scene, body, rng) - found.margin)
        overlaps.append(scene.radius - clearance(scene, found.centre)[0])
    print(f"brute force less solver, {scenes} scenes:", end=" ")
    print(f"least {min(gaps):.1e} m, median {np.median(gaps):.1e} m, most {max(gaps):.1e} m")
    loose = sum(overlap > 1e-6 for overlap in overlaps)
    print(f"overlap with an obstacle: most {max(overlaps):.1e} m, over 1e-6 m in {loose} scenes")
    return min(gaps) > -1e-9 and max(overlaps) < 1e-3


if __name__ == "__main__":
    report_times()
    sys.exit(not agrees_with_brute_force(int(sys.argv[1]) if sys.argv[1:] else 200))
