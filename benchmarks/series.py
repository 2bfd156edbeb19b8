#!/usr/bin/env python3
"""Writes simulated pelt series to develop forecasts on: series.py KIND [COUNT] > long.csv

KIND is cyclic, trending or noisy. None of them follows harvestfit's own equations.
"""
import math
import random
import sys

SETTLING = 100


def cyclic(rng, seasons):
    """A predator on its prey, in a cycle of about ten years, with trapping whose level wanders."""
    growth, attack = rng.uniform(0.7, 1.0), rng.uniform(0.55, 0.85)
    process, error, wander = rng.uniform(0.05, 0.2), rng.uniform(0.1, 0.3), rng.uniform(0, 0.12)
    prey, predator, level = 1.0, 1.0, 0.0
    for _ in range(seasons):
        prey *= math.exp(growth * (1 - prey / 8) - 0.9 * predator / (1 + 0.3 * prey) + rng.gauss(0, process))
        predator *= math.exp(attack * (1.8 * prey / (1 + 0.8 * prey) - 1) + rng.gauss(0, process / 2))
        prey, predator = max(prey, 0.05), max(predator, 0.05)
        level += rng.gauss(0, wander)
        yield math.log(predator) + level + rng.gauss(0, error)


def trending(rng, seasons):
    """A slope that changes slowly, under errors that linger."""
    level, slope, lingering = 0.0, 0.0, 0.0
    memory, error = rng.uniform(0, 0.7), rng.uniform(0.1, 0.3)
    for _ in range(seasons):
        slope = 0.9 * slope + rng.gauss(0, 0.02)
        level += slope + rng.gauss(0, 0.05)
        lingering = memory * lingering + rng.gauss(0, error)
        yield level + lingering


def noisy(rng, seasons):
    """A weak cycle of three to five years, with now and then a freak season."""
    damping, turn = rng.uniform(0.4, 0.85), 2 * math.pi / rng.uniform(3, 5)
    now, before, level = 0.0, 0.0, 0.0
    for _ in range(seasons):
        now, before = 2 * damping * math.cos(turn) * now - damping**2 * before + rng.gauss(0, 0.5), now
        level += rng.gauss(0, 0.08)
        yield now + level + rng.gauss(0, 1.0 if rng.random() < 0.08 else 0.3)


def main(kind, count="30"):
    rng = random.Random(kind)
    print("series,year,pelts")
    for number in range(int(count)):
        logs = list({"cyclic": cyclic, "trending": trending, "noisy": noisy}[kind](rng, SETTLING + rng.randint(50, 90)))
        for year, value in enumerate(logs[SETTLING:], 1850):
            print(f"simulated-{kind}-{number + 1},{year},{1000 * math.exp(value - logs[SETTLING]):.6g}")


if __name__ == "__main__":
    main(*sys.argv[1:])
