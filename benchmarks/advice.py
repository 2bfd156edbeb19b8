#!/usr/bin/env python3
"""harvestfit's advice on the simulated stocks of worlds.py: advice.py [status] [quota] [escapement] [herds] [effort] [bags]"""
import sys

import numpy as np

from common import advise, by_harvestfit, by_trend, coverage, row, table, typical_error
from worlds import Fishery, Game, Herd, Hunted, Salmon, history

WORLDS = {
    "ordinary": {},
    "slow growth": {"death": (0.05, 0.12)},
    "more noise": {"luck": 0.8, "survey": 0.45},
    "an index that hides a fall": {"hiding": 0.6},
}


def streams(count):
    return [np.random.default_rng([2026, k]) for k in range(count)]


def fisheries(count, past="mixed", **world):
    return [Fishery(rng, **world).live_through(history(rng, past)) for rng in streams(count)]


def score_status(name, found, levels, yields):
    cells = []
    for part, truths in (("stockRatio", levels), ("msy", yields)):
        pairs = [(one["status"][part], truth) for one, truth in zip(found, truths)]
        cells += [f"{typical_error(pairs):.2f}", f"{coverage(pairs):.0%}"]
    verdicts = [one["status"]["verdict"] for one in found]
    wrong = np.mean([verdict == ("sound" if level < 1 else "low") for verdict, level in zip(verdicts, levels)])
    row(name, *cells, f"{np.mean([verdict != 'uncertain' for verdict in verdicts]):.0%}", f"{wrong:.0%}")


def status():
    table("Simulated stocks", "Typical error of the status", "covered", "Typical error of MSY", "covered", "Given a verdict", "Given the wrong one")
    cases = {name: fisheries(150, **world) for name, world in WORLDS.items()}
    cases["fast growth"] = fisheries(150, death=(0.6, 1.1))
    cases.update({past: fisheries(150, past) for past in ("depleted at the start", "light, growing", "light, steady")})
    for name, stocks in cases.items():
        score_status(name, advise(stocks), [stock.levels[-1] for stock in stocks], [stock.msy for stock in stocks])
    stocks = [Salmon(rng) for rng in streams(300)]
    score_status("salmon", advise(stocks), [stock.spawners / stock.best for stock in stocks], [stock.surplus(stock.best) for stock in stocks])


def quota():
    table("World", "Adviser", "Yield", "Seasons below half the MSY level")
    for name, world in WORLDS.items():
        ideal = fisheries(100, **world)
        for stock in ideal * 20:
            stock.fish_at(stock.best)
        for label, adviser in (("harvestfit", by_harvestfit), ("index trend", by_trend)):
            stocks = fisheries(100, **world)
            for _ in range(10):
                for stock, amount in list(zip(stocks, adviser(stocks))) * 2:
                    stock.take(amount)
            gained = np.mean([sum(stock.catches[-20:]) / sum(best.catches[-20:]) for stock, best in zip(stocks, ideal)])
            row(name, label, f"{gained:.3f}", f"{np.mean([np.array(stock.levels[-10:]) < 0.5 for stock in stocks]):.1%}")


def escapement():
    table("Escapement", "Share of MSY kept", "Stocks that keep 80%")
    stocks = [Salmon(rng) for rng in streams(1000)]
    goals = {"the goal": [one["quota"]["escapement"]["estimate"] for one in advise(stocks)],
             "the median so far": [np.median([brood["spawners"] for brood in stock.rows()]) for stock in stocks]}
    for label, levels in goals.items():
        kept = np.array([max(0, stock.surplus(level)) / stock.surplus(stock.best) for stock, level in zip(stocks, levels)])
        row(label, f"{kept.mean():.1%}", f"{np.mean(kept >= 0.8):.1%}")


def herds():
    """Twelve seasons of quotas for counted herds, beside two rules that need no model."""
    advisers = {
        "harvestfit": lambda stocks: by_harvestfit(stocks, "--count", "count", "--counted", "before", "--target", "target"),
        "the usual share of the count": lambda stocks: [stock.usual_share * stock.counts[-1] for stock in stocks],
        "that share, times count / target": lambda stocks: [stock.usual_share * stock.counts[-1] ** 2 / stock.target for stock in stocks],
    }
    table("Adviser", "Seasons within a factor of 1.25 of the target", "Seasons below 0.6 of the target")
    for label, adviser in advisers.items():
        stocks = [Herd(rng) for rng in streams(100)]
        for _ in range(12):
            for stock, amount in zip(stocks, adviser(stocks)):
                stock.take(amount)
        levels = np.array([np.divide(stock.sizes[-6:], stock.target) for stock in stocks])
        row(label, f"{np.mean((0.8 <= levels) & (levels <= 1.25)):.0%}", f"{np.mean(levels < 0.6):.1%}")


def effort():
    table("Hunting", "Adviser", "Yield, against unchanged effort", "Seasons below half the MSY level")
    for name, creep in (("steady", 1), ("3% more efficient each season", 1.03)):
        plain, advised = ([Game(rng, creep) for rng in streams(60)] for _ in range(2))
        for season in range(30):
            multiples = [one["quota"]["effort"] for one in advise(advised)] if season % 2 == 0 else [1] * len(advised)
            for unchanged, stock, multiple in zip(plain, advised, multiples):
                unchanged.hunt(1)
                stock.hunt(multiple)
        for label, stocks in (("harvestfit", advised), ("unchanged effort", plain)):
            gained = sum(sum(stock.catches[-30:]) for stock in stocks) / sum(sum(stock.catches[-30:]) for stock in plain)
            row(name, label, f"{gained:.2f}", f"{np.mean([np.array(stock.levels[-15:]) < 0.5 for stock in stocks]):.1%}")


def bags():
    table("Hunting", "Adviser", "Yield, against unchanged effort", "Seasons below half the MSY level", "Quotas that are cuts")
    for name, creep in (("steady", 1), ("3% more efficient each season", 1.03)):
        plain = [Hunted(rng, creep) for rng in streams(60)]
        for stock in plain * 20:
            stock.hunt(1)
        row(name, "unchanged effort", "1.00", f"{np.mean([np.array(stock.levels[-10:]) < 0.5 for stock in plain]):.1%}", "")
        stocks, cuts = [Hunted(rng, creep) for rng in streams(60)], []
        for _ in range(10):
            quotas = by_harvestfit(stocks)
            cuts += [most < 0.99 * np.mean(stock.catches[-2:]) for stock, most in zip(stocks, quotas)]
            for stock, most in list(zip(stocks, quotas)) * 2:
                stock.take(most)
        gained = sum(sum(stock.catches[-20:]) for stock in stocks) / sum(sum(stock.catches[-20:]) for stock in plain)
        row(name, "harvestfit", f"{gained:.2f}", f"{np.mean([np.array(stock.levels[-10:]) < 0.5 for stock in stocks]):.1%}", f"{np.mean(cuts):.0%}")


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (status, quota, escapement, herds, effort, bags)}
    for word in sys.argv[1:] or PARTS:
        PARTS[word]()
