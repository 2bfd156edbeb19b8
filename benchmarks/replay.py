#!/usr/bin/env python3
"""Replays the last 12 seasons of real fish stocks, with the quotas of an adviser in place of the real catches.

An ADVISER is harvestfit, trend (the "two over three" rule), managers (the real catches) or msy-rate (the official
Fmsy times the true biomass). Without one, all four are replayed. docs/methods/validation.md explains the method, the
scores and the files of the data folder. The script needs only Python.
"""
import argparse
import math
import random
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean, median
from typing import NamedTuple

from common import by_harvestfit, by_trend, repeated, row, table
from folder import SURVEYS, lookup, read

REPLAYED = 12
LEAST_PAST, LEAST_SURVEYS = 15, 5
LARGEST_SHARE = 0.75
SURVEY_SD = 0.25
LARGEST_YIELD = 1.5


class Season(NamedTuple):
    """One season of a stock. The biomass is that before the catch, the status is B/Bmsy, and a missed survey is None."""

    year: int
    catch: float
    biomass: float
    status: float
    surveys: tuple = ()

    def scaled(self, factor):
        """This season with a stock that is `factor` times as large. Each survey keeps its relative error."""
        surveys = tuple(None if value is None else factor * value for value in self.surveys)
        return self._replace(biomass=factor * self.biomass, status=factor * self.status, surveys=surveys)


@dataclass(frozen=True)
class History:
    """What really happened to a stock according to its official assessment, and its MSY."""

    seasons: list
    msy: float

    @property
    def fmsy(self):
        """The share of the biomass that is caught at MSY."""
        return self.msy / median(season.biomass / season.status for season in self.seasons)

    def can_be_replayed(self):
        """Whether an adviser has enough to start from. Implausible harvest rates reveal figures in different units."""
        past = self.seasons[:-REPLAYED]
        if len(past) < LEAST_PAST or sum(season.surveys[0] is not None for season in past) < LEAST_SURVEYS:
            return False
        highest_rate = max(season.catch / season.biomass for season in self.seasons)
        return 0.005 < highest_rate < LARGEST_SHARE and 0.02 < self.fmsy < 0.7


class Replay:
    """A stock whose last seasons are lived again with other catches.

    Under Fox's model, next season's biomass is (B - C) (e Bmsy / B)^g times an environmental factor, where
    g = Fmsy / (1 - Fmsy / 2). The replayed stock and the real one have the same factor in each season, so it cancels
    from the ratio x of their biomasses, which is the only state that the replay needs:

        next x = (B - C) / (real B - real C) / x^g
    """

    def __init__(self, history):
        self.history, self.fmsy = history, history.fmsy
        self.seasons = history.seasons[:-REPLAYED]
        self.ratio = 1.0

    @property
    def real(self):
        """The coming season, as it really was."""
        return self.history.seasons[len(self.seasons)]

    @property
    def biomass(self):
        """The replayed biomass at the start of the coming season."""
        return self.ratio * self.real.biomass

    @property
    def catches(self):
        return [season.catch for season in self.seasons]

    @property
    def counts(self):
        """The values of the first survey so far."""
        return [season.surveys[0] for season in self.seasons if season.surveys[0] is not None]

    def rows(self):
        """The data that harvestfit is given."""
        return [{"year": season.year, "catch": season.catch, **dict(zip(SURVEYS, season.surveys))} for season in self.seasons]

    def take(self, quota):
        """Catches the quota, or as much of it as a fleet can find, and moves on to the next season."""
        real, biomass = self.real, self.biomass
        catch = min(quota, LARGEST_SHARE * biomass)
        self.seasons.append(real.scaled(self.ratio)._replace(catch=catch))
        self.ratio = (biomass - catch) / (real.biomass - real.catch) / self.ratio ** (self.fmsy / (1 - self.fmsy / 2))


def by_managers(stocks):
    """The catches that were really taken."""
    return [stock.real.catch for stock in stocks]


def by_msy_rate(stocks):
    """The catches at Fmsy. No real adviser could set them, because they need the true biomass."""
    return [stock.fmsy * stock.biomass for stock in stocks]


def by_product(stocks, flags=()):
    """The quotas of harvestfit, which is told of every survey column."""
    return by_harvestfit(stocks, *repeated("--index", SURVEYS[:len(stocks[0].real.surveys)]), *flags)


def replay(histories, adviser):
    """The replayed seasons of each stock. An adviser is a function from all the stocks to their next quotas."""
    stocks = [Replay(history) for history in histories]
    for _ in range(REPLAYED):
        for stock, quota in zip(stocks, adviser(stocks), strict=True):
            stock.take(quota)
    return [stock.seasons[-REPLAYED:] for stock in stocks]


class Scores(NamedTuple):
    """The outcome of a replay, for one stock or as the mean over many."""

    relative_yield: float
    risk: float
    overfishing: float
    change: float


def log_change(before, after):
    """The size of the change in the logarithm of the catch, up to 1. Closing or opening a fishery counts as 1."""
    if before == after:
        return 0
    return min(1, abs(math.log(after / before))) if before > 0 and after > 0 else 1


def score_stock(seasons, at_msy_rate, fmsy):
    """Scores the replayed seasons of a stock, given the same seasons fished at Fmsy."""
    catches = [season.catch for season in seasons]
    return Scores(
        relative_yield=min(LARGEST_YIELD, sum(catches) / sum(season.catch for season in at_msy_rate)),
        risk=fmean(season.status < 0.5 for season in seasons[REPLAYED // 2:]),
        overfishing=fmean(season.catch > 1.5 * fmsy * season.biomass for season in seasons),
        change=fmean(map(log_change, catches, catches[1:])))


def score(histories, adviser):
    """The mean scores of an adviser over the stocks."""
    each = map(score_stock, replay(histories, adviser), replay(histories, by_msy_rate), [history.fmsy for history in histories])
    return Scores(*map(fmean, zip(*each)))


def with_simulated_survey(history, rng):
    """Adds a survey of the biomass with lognormal error, which begins 15 seasons before the replay."""
    start = len(history.seasons) - REPLAYED - LEAST_PAST
    return replace(history, seasons=[season._replace(surveys=(season.biomass * rng.lognormvariate(0, SURVEY_SD) if t >= start else None,))
                                     for t, season in enumerate(history.seasons)])


def assessed(folder, seed):
    """The stocks whose survey is simulated. Each has its own random numbers, whichever other stocks the folder holds."""
    name = "assessed-stocks-history.csv"
    official = read(folder, name, "stock", ("year", "catch", "biomass", "stock_status"))
    for stock, (truth, *_) in read(folder, "assessed-stocks-truth.csv", "stock", ("msy",)).items():
        seasons = [Season(one["year"], one["catch"], one["biomass"], one["stock_status"]) for one in lookup(official, stock, name)]
        yield with_simulated_survey(History(seasons, truth["msy"]), random.Random(f"{seed} {stock}"))


def implied_msy(rows):
    """The MSY that the last 24 seasons imply, since catch = MSY (B/Bmsy) (F/Fmsy). It is None without any F/Fmsy."""
    values = [one["catch"] / (one["stock_status"] * one["harvest_status"]) for one in rows[-2 * REPLAYED:] if one["catch"] and one["harvest_status"]]
    return median(values) if values else None


def surveyed(folder):
    """The stocks with real surveys. Those without any figure for MSY are left out."""
    data_name, history_name = "surveyed-stocks.csv", "surveyed-stocks-history.csv"
    data = read(folder, data_name, "stock", ("year", "catch"), SURVEYS)
    official = read(folder, history_name, "stock", ("year", "biomass", "stock_status"), ("harvest_status",))
    for stock, (truth, *_) in read(folder, "surveyed-stocks-truth.csv", "stock", optional=("msy",)).items():
        observed = {one["year"]: one for one in lookup(data, stock, data_name)}
        rows = lookup(official, stock, history_name)
        for one in rows:
            if one["year"] not in observed:
                raise SystemExit(f"The file {data_name} has no row for the stock '{stock}' in {one['year']}.")
            one.update(observed[one["year"]])
        if msy := implied_msy(rows) or truth["msy"]:
            yield History([Season(one["year"], one["catch"], one["biomass"], one["stock_status"], tuple(map(one.get, SURVEYS))) for one in rows], msy)


ADVISERS = {"harvestfit": by_product, "trend": by_trend, "managers": by_managers, "msy-rate": by_msy_rate}


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", metavar="FOLDER", help="the data folder")
    parser.add_argument("advisers", metavar="ADVISER", nargs="*")
    parser.add_argument("--surveys", choices=("real", "simulated"), default="real", help="which collection of stocks to replay (default: real)")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the simulated surveys' errors (default: 1)")
    parser.add_argument("--rule", help="a prescribed rule for harvestfit to follow, such as hockey-stick")
    parser.add_argument("--rule-value", action="append", default=[], metavar="NAME=VALUE", help="a value of that rule; may be repeated")
    given = parser.parse_intermixed_args()
    if unknown := [name for name in given.advisers if name not in ADVISERS]:
        parser.error(f"there is no adviser '{unknown[0]}'; choose from {', '.join(ADVISERS)}")
    return given


def main(given):
    collection = surveyed(given.folder) if given.surveys == "real" else assessed(given.folder, given.seed)
    histories = [history for history in collection if history.can_be_replayed()]
    if not histories:
        raise SystemExit(f"No stock in {given.folder} can be replayed. docs/methods/validation.md gives the conditions.")
    flags = (["--rule", given.rule] if given.rule else []) + repeated("--rule-value", given.rule_value)
    table("Adviser", "Stocks", "Yield", "Risk", "Heavy overfishing", "Change in the catch")
    for name in given.advisers or ADVISERS:
        label, adviser = (" ".join([name, *flags]), partial(by_product, flags=flags)) if name == "harvestfit" else (name, ADVISERS[name])
        found = score(histories, adviser)
        row(label, len(histories), f"{found.relative_yield:.3f}", f"{found.risk:.1%}", f"{found.overfishing:.1%}", f"{found.change:.2f}")


if __name__ == "__main__":
    main(arguments())
