#!/usr/bin/env python3
"""How often the 95% interval for MSY holds the truth, on seeded simulated series: coverage.py [COUNT] [CASE...]

The series are simulated here, apart from harvestfit's own code, each with parameters of its own.
"""
import json
import math
import random
import statistics
import subprocess
import sys

from common import HARVESTFIT


def ricker_msy(a, b):
    """Solves a exp(-x)(1 - x) = 1 by halving."""
    low, high = 0.0, 1.0
    for _ in range(60):
        x = (low + high) / 2
        low, high = (x, high) if a * math.exp(-x) * (1 - x) > 1 else (low, x)
    return x * x / ((1 - x) * b)


def noise(rng, sd):
    return math.exp(rng.gauss(0, sd))


def stock_recruit(rng):
    """Thirty generations, whose spawners are what a varying harvest leaves of the last recruits."""
    a, b, sd = rng.uniform(3, 8), 1e-3, rng.uniform(0.3, 0.6)
    rows, recruits = [], math.log(a) / b
    for _ in range(30):
        spawners = recruits * (1 - rng.uniform(0.2, 0.8))
        recruits = a * spawners * math.exp(-b * spawners) * noise(rng, sd)
        rows.append({"spawners": spawners, "recruits": recruits})
    return rows, ricker_msy(a, b)


def production(rng):
    """Thirty seasons in which the harvest rises past that of MSY and is then cut."""
    r, capacity, sd = rng.uniform(0.2, 0.6), 1000, rng.uniform(0.1, 0.25)
    rows, biomass = [], capacity
    for t in range(30):
        catch = biomass * r / 2 * (1.7 * (t + 1) / 18 if t < 18 else 0.7) * noise(rng, 0.1)
        rows.append({"catch": catch, "cpue": 0.01 * biomass * noise(rng, sd)})
        biomass += r * biomass * (1 - biomass / capacity) - catch
    return rows, r * capacity / 4


def squirrels(process, index, richest=4):
    """Thirty seasons near the published squirrel parameters, with 12% error in the catch and 15% in any index.

    Crops of 5 take the crowding to its floor of 0, which the fitted equations do not allow for.
    """

    def simulate(rng):
        a, half = rng.uniform(5, 12), rng.uniform(12, 28)
        crops = [rng.randint(0, richest) for _ in range(31)]
        rows, stock = [], 30.0
        for t in range(30):
            left = stock / (1 + (stock / half) ** 1.04)
            rows.append({"pelts": (stock - left) * noise(rng, 0.12), "cones": crops[t], "count": stock * noise(rng, 0.15)})
            crowding = max(0, 0.158 - 0.023 * crops[t] - 0.015 * crops[t + 1])
            stock = a * left * math.exp(-crowding * left) * noise(rng, process)
        if not index:
            rows = [{name: row[name] for name in ("pelts", "cones")} for row in rows]
        return rows, ricker_msy(a, 0.158 - 0.038 * statistics.mean(crops[:30]))

    return simulate


CASES = {
    "stock-recruit": (stock_recruit, "--curve ricker"),
    "production": (production, "--curve schaefer"),
    "trajectory": (squirrels(0, False), "--covariate cones --method trajectory"),
    "trajectory-index": (squirrels(0, True), "--covariate cones --method trajectory --index count"),
    "state-space": (squirrels(0.1, False), "--covariate cones"),
    "state-space-index": (squirrels(0.1, True), "--covariate cones --index count"),
    "trajectory-rich": (squirrels(0, False, 5), "--covariate cones --method trajectory"),
    "state-space-rich": (squirrels(0.1, False, 5), "--covariate cones"),
}


def width(interval):
    return interval["upper"] / interval["lower"] if interval["lower"] and interval["upper"] else math.inf


def measure(name, count):
    simulate, flags = CASES[name]
    series = [simulate(random.Random(number)) for number in range(count)]
    lines = [",".join(["unit", "year", *series[0][0][0]])]
    for number, (rows, _) in enumerate(series):
        lines += [",".join(map(str, [number, year, *row.values()])) for year, row in enumerate(rows, 1990)]
    command = [HARVESTFIT, "fit", "-", "--by", "unit", "--json", *flags.split()]
    stocks = json.loads(subprocess.run(command, input="\n".join(lines), capture_output=True, text=True, check=True).stdout)["stocks"]
    found = [(stock["referencePoints"], truth) for stock, (_, truth) in zip(stocks, series) if stock.get("referencePoints", {}).get("msy")]
    low = sum(truth < points["msy"]["lower"] for points, truth in found)
    high = sum(truth > (points["msy"]["upper"] or math.inf) for points, truth in found)
    unbounded = sum(points["msy"]["upper"] is None for points, _ in found)
    widths = [statistics.median(width(points[part]) for points, _ in found) for part in ("msy", "stockAtMsy")]
    print(f"| {name} | {1 - (low + high) / len(found):.1%} | {low} | {high} | {unbounded} | {count - len(found)} | {widths[0]:.2f} | {widths[1]:.2f} |", flush=True)


if __name__ == "__main__":
    print("| Case | Covered | Truth below | Truth above | Open above | No MSY | MSY upper / lower | Stock at MSY upper / lower |")
    print("| --- " * 8 + "|")
    for case in sys.argv[2:] or CASES:
        measure(case, int(sys.argv[1]) if sys.argv[1:] else 500)
