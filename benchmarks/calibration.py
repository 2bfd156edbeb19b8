#!/usr/bin/env python3
"""Learns the constants of AssessedStocks.java, and cross-validates the calibrated status by region. Needs NumPy.

Usage: benchmarks/calibration.py STOCKS.csv TRUTH.csv [STOCKS.csv TRUTH.csv ...]

STOCKS.csv has stock, year, catch and columns whose names begin with "index". TRUTH.csv has stock, stock_status,
harvest_status, msy and perhaps region; a file without regions is one region.
"""
import csv
import math
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

from common import LARGEST_LOG_ERROR, repeated, results

SMOOTHED, LEAST_CATCH = 3, 0.05
# The spreads are wider than the lines' own scatter, since the model has already read the same index.
SDS = (0.7, 1.0)
PARTS = (("stockRatio", "stock_status"), ("harvestRatio", "harvest_status"), ("msy", "msy"))


def features(rows, names):
    """1, the index against its peak, and the recent catch against the mean, as AssessedStocks has them."""
    seen = [[(t, math.log(float(row[name]))) for t, row in enumerate(rows) if float(row[name] or 0) > 0] for name in names]
    end = max(one[-1][0] for one in seen if one)
    running = [[value for _, value in one] for one in seen if one and one[-1][0] > end - SMOOTHED]
    means = [np.convolve(logs, np.ones(span) / span, "valid") for logs in running for span in [min(SMOOTHED, len(logs))]]
    catches = [float(row["catch"]) for row in rows if row["catch"]]
    return [1, np.average([one[-1] - one.max() for one in means], weights=[len(logs) for logs in running]),
            math.log(max(LEAST_CATCH, np.mean(catches[-SMOOTHED:]) / np.mean(catches)))]


def collection(table, truth):
    rows = defaultdict(list)
    for row in csv.DictReader(open(table)):
        rows[row["stock"]].append(row)
    names = [name for name in row if name.startswith("index")]
    flags = repeated("--index", names)
    advised = results("advise", Path(table).read_text(), "--catch", "catch", *flags, "--calibration", "off")
    statuses = {stock["name"]: stock["status"] for stock in advised}
    for official in csv.DictReader(open(truth)):
        status = statuses[official["stock"]]
        variances = [(math.log(status[key]["upper"] / status[key]["lower"]) / 3.92) ** 2 for key, _ in PARTS]
        shared = (variances[2] - variances[0] - variances[1]) / 2
        yield dict(file=table, region=official.get("region", table), features=features(rows[official["stock"]], names),
                   mean=np.log([status[key]["estimate"] for key, _ in PARTS]),
                   covariance=np.array([[variances[0], shared], [shared, variances[1]]]),
                   truth=np.log([float(official[column] or 0) or np.nan for _, column in PARTS]))


def learn(stocks):
    known = [[stock for stock in stocks if np.isfinite(stock["truth"][part])] for part in (0, 1)]
    return np.array([np.linalg.lstsq([one["features"] for one in known[part]], [one["truth"][part] for one in known[part]], rcond=None)[0]
                     for part in (0, 1)])


def misses(stock, lines):
    """Of the calibrated B/Bmsy, F/Fmsy and MSY, in logarithms."""
    gain = stock["covariance"] @ np.linalg.inv(stock["covariance"] + np.diag(np.square(SDS)))
    move = gain @ (lines @ stock["features"] - stock["mean"][:2])
    return stock["mean"] + [*move, -move.sum()] - stock["truth"]


if __name__ == "__main__":
    stocks = [stock for pair in zip(sys.argv[1::2], sys.argv[2::2]) for stock in collection(*pair)]
    lines = learn(stocks)
    print("level, by index, by catch:  stock", lines[0].round(2), " harvest", lines[1].round(2))
    apart = {region: learn([one for one in stocks if one["region"] != region]) for region in {one["region"] for one in stocks}}
    for table in sys.argv[1::2]:
        own = [stock for stock in stocks if stock["file"] == table]
        for label, found in (("uncalibrated", [one["mean"] - one["truth"] for one in own]), ("learnt on all", [misses(one, lines) for one in own]),
                             ("its region left out", [misses(one, apart[one["region"]]) for one in own])):
            print(f"{table.split('/')[-1]:24}{label:21}errors of B/Bmsy, F/Fmsy, MSY", np.exp(np.nanmean(np.minimum(LARGEST_LOG_ERROR, np.abs(found)), 0)).round(2))
