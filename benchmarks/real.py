#!/usr/bin/env python3
"""Scores the estimates and forecasts of harvestfit on the real series of a data folder.

A PART is status, surveys, runs, catches, indices, food or earlier-food. Without one, all are run.
docs/methods/validation.md explains the scores and the files of the data folder. The script needs only Python.
"""
import argparse
from statistics import fmean, geometric_mean, median

from common import as_csv, coverage, repeated, results, row, table, typical_error
from folder import SURVEYS, lookup, read

# For each quantity: its key in the JSON of harvestfit, and its column in the file of official results.
QUANTITIES = {"B/Bmsy": ("stockRatio", "stock_status"), "F/Fmsy": ("harvestRatio", "harvest_status"), "MSY": ("msy", "msy")}
AGES = ("1.2", "1.3", "2.2", "2.3")
PERIOD, LEAST_BEFORE_PERIOD = 10, 20


def run_on(series, command, *flags):
    """The results of a command for series that `read` has returned, by the name of the series."""
    text = as_csv([{"stock": name, **cells} for name, rows in series.items() for cells in rows])
    return {result["name"]: result for result in results(command, text, *flags)}


def share(answers):
    """How many of the answers are true, in words."""
    return f"{fmean(answers):.0%} ({sum(answers)} of {len(answers)})" if answers else "no such stock"


def print_estimates(compared):
    """The accuracy of each quantity, from pairs of an estimated status and the official results."""
    table("Quantity", "Stocks", "Typical error", "Median of estimate / official", "95% interval covers", "Median of upper / lower")
    for label, (key, column) in QUANTITIES.items():
        pairs = [(status[key], official[column]) for status, official in compared if official[column] and status.get(key)]
        if pairs:
            row(label, len(pairs), f"{typical_error(pairs):.3f}", f"{median(interval['estimate'] / truth for interval, truth in pairs):.2f}",
                f"{coverage(pairs):.0%}", f"{median(interval['upper'] / interval['lower'] for interval, _ in pairs):.1f}")


def print_verdicts(compared):
    """How well the probability of being below Bmsy, and the verdict that follows from it, agree with the official status."""
    cases = [(status["chanceLow"], status["verdict"], official["stock_status"]) for status, official in compared]
    table("Verdicts", "Result")
    row("Brier score", f"{fmean((probability - (level < 1)) ** 2 for probability, _, level in cases):.3f}")
    row("Called low or sound", share([verdict != "uncertain" for _, verdict, _ in cases]))
    row("Officially below Bmsy, of those called low", share([level < 1 for _, verdict, level in cases if verdict == "low"]))
    row("Officially at or above Bmsy, of those called sound", share([level >= 1 for _, verdict, level in cases if verdict == "sound"]))
    row("Called sound, of those officially below half of Bmsy", share([verdict == "sound" for _, verdict, level in cases if level < 0.5]))


def compare_with_official(folder, collection, indices):
    """Assesses every stock of a collection, and compares its last season with the official assessment."""
    name = f"{collection}-truth.csv"
    series = read(folder, f"{collection}.csv", "stock", ("year", "catch"), indices)
    truths = read(folder, name, "stock", ("stock_status",), ("harvest_status", "msy"))
    official = {stock: lookup(truths, stock, name)[0] for stock in series}
    found = run_on(series, "advise", "--catch", "catch", *repeated("--index", indices))
    compared = [(result["status"], official[stock]) for stock, result in found.items() if (result.get("status") or {}).get("stockRatio")]
    print(f"\n{len(compared)} of the {len(series)} stocks in {collection}.csv have a status.")
    if compared:
        print_estimates(compared)
        print_verdicts(compared)


def status(folder):
    """The status of the stocks whose index is simulated."""
    compare_with_official(folder, "assessed-stocks", SURVEYS[:1])


def surveys(folder):
    """The status of the stocks with real surveys."""
    compare_with_official(folder, "surveyed-stocks", SURVEYS)


def validate(series, origins, horizon, *flags):
    """The scores of every forecasting method, for each series in which some forecast could be checked."""
    found = run_on(series, "validate", "--origins", origins, "--horizon", horizon, *flags)
    return {name: result["validation"]["methods"] for name, result in found.items() if (result.get("validation") or {}).get("methods")}


def column(scores, method, measure="relativeMae"):
    """One measure of one method, for each series that has it."""
    return [value for methods in scores.values() if (value := methods.get(method, {}).get(measure)) is not None]


def print_forecasts(collections):
    """One row for each label and its result of `validate`."""
    table("Series", "Number", "Relative error", "80% interval covers")
    for label, scores in collections:
        errors = column(scores, "forecast")
        row(label, len(errors), f"{geometric_mean(errors):.3f}", f"{fmean(column(scores, 'forecast', 'coverage80')):.0%}")


def runs(folder):
    """Next year's run of sockeye salmon, beside the forecasts that were published before each season."""
    rivers = read(folder, "bristol-bay.csv", "river", ("year",), ("spawners", *AGES, "published"))
    scores = validate(rivers, 15, 1, *repeated("--returns-at-age", AGES), "--rival", "published")
    table("Forecast of the run", "Rivers", "Mean absolute error of the logarithm", "80% interval covers")
    row("harvestfit", len(scores), f"{fmean(column(scores, 'forecast', 'mae')):.3f}", f"{fmean(column(scores, 'forecast', 'coverage80')):.0%}")
    row("published", len(scores), f"{fmean(column(scores, 'rival', 'mae')):.3f}", "")


def catches(folder):
    """Forecasts of the catch from past catches alone."""
    files = (("game bags", "game-bags.csv", "series", "pelts", 10), ("fish catches", "assessed-stocks.csv", "stock", "catch", 10),
             ("fur returns", "fur-returns.csv", "series", "pelts", 20))
    loaded = [(label, read(folder, name, key, ("year", catch)), catch, origins) for label, name, key, catch, origins in files]
    print_forecasts((label, validate(series, origins, 3, "--catch", catch)) for label, series, catch, origins in loaded)


def indices(folder):
    """Forecasts of a fishery's first abundance index."""
    files = (("real surveys", "surveyed-stocks.csv", SURVEYS), ("simulated indices", "assessed-stocks.csv", SURVEYS[:1]))
    loaded = [(label, read(folder, name, "stock", ("year", "catch"), names), names) for label, name, names in files]
    print_forecasts((label, validate(series, 8, 3, "--catch", "catch", *repeated("--index", names))) for label, series, names in loaded)


def food_series(folder):
    return read(folder, "food-series.csv", "series", ("year", "catch", "food"))


def validate_food(series, *flags):
    """Forecasts each of the last ten seasons from the seasons before it."""
    return validate(series, PERIOD, 1, "--catch", "catch", *flags)


def food(folder):
    """Forecasts of animals whose food is known, by the default method and by its alternatives."""
    series = food_series(folder)

    def report(label, scores, method="model"):
        errors = column(scores, method)
        squirrels = column({name: methods for name, methods in scores.items() if "squirrel" in name}, method)
        row(label, f"{geometric_mean(errors):.3f}", f"{max(errors):.3f}", f"{geometric_mean(squirrels):.3f}" if squirrels else "",
            f"{sum(error > 1 for error in errors)} of {len(errors)}", f"{fmean(column(scores, method, 'coverage80')):.0%}")

    table("Method", "Relative error", "Worst series", "Red squirrels", "Series above 1", "80% interval covers")
    default = validate_food(series, "--covariate", "food")
    report("blend", default, "forecast")
    report("model", default)
    report("model without the food", validate_food(series, "--unused", "food", "--shrinkage", "on"))
    for flags in ("--shrinkage off", "--as-published"):
        report(f"model with {flags}", validate_food(series, "--covariate", "food", *flags.split()))


def earlier_food(folder):
    """The same forecasts for each earlier period of ten seasons that has at least 20 seasons before it."""
    shortened = {f"{name} to {rows[end - 1]['year']}": rows[:end] for name, rows in food_series(folder).items()
                 for end in range(len(rows) - PERIOD, LEAST_BEFORE_PERIOD + PERIOD - 1, -PERIOD)}
    if not shortened:
        raise SystemExit(f"No series in food-series.csv has the {LEAST_BEFORE_PERIOD + 2 * PERIOD} seasons that an earlier period needs.")
    table("Method", "Earlier periods", "Relative error")
    for label, flags in (("model", ()), ("model with --shrinkage off", ("--shrinkage", "off"))):
        errors = column(validate_food(shortened, "--covariate", "food", *flags), "model")
        row(label, len(errors), f"{geometric_mean(errors):.3f}")


PARTS = {part.__name__.replace("_", "-"): part for part in (status, surveys, runs, catches, indices, food, earlier_food)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", metavar="FOLDER", help="the data folder")
    parser.add_argument("parts", metavar="PART", nargs="*")
    given = parser.parse_args()
    if unknown := [word for word in given.parts if word not in PARTS]:
        parser.error(f"there is no part '{unknown[0]}'; choose from {', '.join(PARTS)}")
    for word in given.parts or PARTS:
        PARTS[word](given.folder)
