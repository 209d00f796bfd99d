"""A blind search for the closest sphere, independent of the solver, and random scenes to try it on."""

import numpy as np
import shapely

from lpsaudit.standards.protection.sphere import Ball, Box, Prism, Scene, Segment


def rod(x, y, top, base=0.0):
    return Segment((x, y, base), (x, y, top))


def block(west, south, east, north, height):
    return Prism(((west, south), (east, south), (east, north), (west, north)), height)


def clearance(scene, centres):
    """Each centre's distance to the nearest obstacle or the ground."""
    centres = np.atleast_2d(centres)
    least = centres[:, 2] - scene.ground
    for segment in scene.segments:
        least = np.minimum(least, _to_line(centres, segment.start, segment.end))
    for prism in scene.prisms:
        plan, ring = centres[:, :2], prism.outline
        aside = np.min([_to_line(plan, ring[k - 1], ring[k]) for k in range(len(ring))], axis=0)
        aside[shapely.contains_xy(shapely.Polygon(ring), plan)] = 0
        least = np.minimum(least, np.hypot(aside, centres[:, 2] - centres[:, 2].clip(0, prism.height)))
    return least


def _to_line(points, start, end):
    along, offsets = np.subtract(end, start), points - start
    share = (offsets @ along / max(along @ along, 1e-300)).clip(0, 1)
    return np.linalg.norm(offsets - share[:, None] * along, axis=1)


def distance_to(body, centres):
    centres = np.atleast_2d(centres)
    if isinstance(body, Ball):
        return (np.linalg.norm(centres - body.centre, axis=1) - body.radius).clip(0)
    return np.linalg.norm(centres - centres.clip(body.low, body.high), axis=1)


def brute_margin(scene, body, rng, rays=1500, starts=6, rounds=70):
    """The margin of the best allowed sphere that it finds: never below the true margin."""
    low, high = (body.centre, body.centre) if isinstance(body, Ball) else (body.low, body.high)
    centres = rng.uniform(low, high, (rays, 3))
    directions = rng.normal(size=(rays, 3))
    directions[:, 2] = abs(directions[:, 2])
    directions /= np.linalg.norm(directions, axis=1)[:, None]
    for _ in range(25):  # March outwards until the sphere is clear.
        short = scene.radius - clearance(scene, centres)
        centres += directions * np.where(short > 0, short + 0.2, 0)[:, None]
    centres = np.vstack([centres, [low[0], low[1], 1000.0]])

    def cost(points):
        return np.where(clearance(scene, points) >= scene.radius, distance_to(body, points), np.inf)

    costs, best = cost(centres), []
    while len(best) < starts and np.isfinite(costs.min()):
        best.append(centres[costs.argmin()])
        costs[np.linalg.norm(centres - best[-1], axis=1) < scene.radius / 4] = np.inf
    best = np.array(best)
    for spread in np.geomspace(scene.radius / 8, 1e-5, rounds):
        steps = rng.normal(size=(len(best), 200, 3)) * spread * rng.choice([0.2, 1, 5], (1, 200, 1))
        steps[:, 0] = 0
        trials = best[:, None] + steps
        best = trials[np.arange(len(best)), cost(trials.reshape(-1, 3)).reshape(len(best), -1).argmin(axis=1)]
    return cost(best).min() - scene.radius


def random_case(rng):
    """A scene and a body. Half are on a coarse grid, which makes ties, tangents and coincidences common."""
    grid = rng.choice([0, 5])

    def draw(low, high):
        value = rng.uniform(low, high)
        return float(grid * round(value / grid) if grid else value)

    span, tall = rng.choice([10, 25, 60]), rng.choice([20, 45, 110])

    def place():
        return draw(-span, span), draw(-span, span)

    segments = [rod(*place(), draw(5, tall)) for _ in range(rng.integers(0, 8))]
    for _ in range(rng.choice([0, 0, 1, 3])):
        start = (*place(), draw(5, tall))
        level = (start[0], draw(-span, span), start[2])
        segments.append(Segment(start, level if rng.random() < 0.5 else (*place(), draw(5, tall))))
    prisms = []
    for _ in range(rng.choice([0, 1, 1, 3])):
        (x, y), a, b, height = place(), draw(5, 25), draw(5, 25), draw(3, tall)
        ell = ((x - a, y - b), (x + a, y - b), (x + a, y), (x, y), (x, y + b), (x - a, y + b))
        wedge = ((x, y), (x - a, y + b), (x + b, y + a))
        prisms.append(
            [block(x - a, y - b, x + a, y + b, height), Prism(ell, height), Prism(wedge, height)][
                rng.integers(3)
            ]
        )
    scene = Scene(
        float(rng.choice([20, 45, 45, 60])), tuple(segments), tuple(prisms), float(rng.choice([0, 0, 0, 5]))
    )
    corner = (*place(), draw(0, tall))
    if rng.random() < 0.6:
        return scene, Ball(corner, float(rng.choice([0, 3])))
    return scene, Box(corner, tuple(value + draw(0, 12) for value in corner))
