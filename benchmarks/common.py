"""What the benchmark scripts share: running harvestfit, scoring its estimates and printing tables. It needs only Python."""
import csv
import io
import json
import math
import os
import subprocess
import sys
from pathlib import Path
from statistics import fmean

HARVESTFIT = os.environ.get("HARVESTFIT", Path(__file__).resolve().parent.parent / "harvestfit")
LARGEST_LOG_ERROR = 3


def as_csv(rows):
    """The text of a CSV file, from dictionaries with the same keys. None becomes an empty cell."""
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def as_table(stocks):
    """One CSV text for objects with a method rows(). The stocks are numbered, and rows without a year start in 1980."""
    return as_csv([{"stock": k, "year": 1980 + t, **cells} for k, stock in enumerate(stocks) for t, cells in enumerate(stock.rows())])


def results(command, text, *flags):
    """Runs a command of harvestfit on a CSV text with a column "stock", and returns the JSON result of each stock."""
    words = [HARVESTFIT, command, "-", "--by", "stock", "--json", *flags]
    try:
        done = subprocess.run(list(map(str, words)), input=text, capture_output=True, text=True)
    except OSError as error:
        sys.exit(f"Cannot run {HARVESTFIT}: {error.strerror}. The environment variable HARVESTFIT names the program.")
    if done.returncode != 0:
        sys.exit(f"{done.stderr}harvestfit {command} failed with exit code {done.returncode}.")
    return json.loads(done.stdout)["stocks"]


def advise(stocks, *flags):
    """The advice for each stock, in the order of the stocks."""
    return results("advise", as_table(stocks), *flags)


def by_harvestfit(stocks, *flags):
    """The quota that harvestfit advises for each stock."""
    return [one["quota"]["catch"] for one in advise(stocks, *flags)]


def by_trend(stocks):
    """The quotas of the "two over three" rule, which needs no model.

    The last catch is multiplied by the mean of the two newest survey values, and divided by the mean of the three
    values before them. The change is limited to 20% in either direction.
    """
    return [stock.catches[-1] * min(1.2, max(0.8, fmean(stock.counts[-2:]) / fmean(stock.counts[-5:-2]))) for stock in stocks]


def repeated(flag, values):
    """The words that give a flag once for each value."""
    return [word for value in values for word in (flag, value)]


def typical_error(pairs):
    """The geometric mean of the factor between estimate and truth, from pairs of an interval and the true value.

    A factor above e^3, or about 20, counts as e^3, so that one stock cannot decide the result.
    """
    return math.exp(fmean(min(LARGEST_LOG_ERROR, abs(math.log(interval["estimate"] / truth))) for interval, truth in pairs))


def coverage(pairs):
    """The share of the intervals that contain their true value."""
    return fmean(interval["lower"] <= truth <= interval["upper"] for interval, truth in pairs)


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def table(*headers):
    print()
    row(*headers)
    row(*["---"] * len(headers))
