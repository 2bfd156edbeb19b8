#!/usr/bin/env python3
"""harvestfit beside R, as whole processes: run.py [speed] [formulas] [library] [scale] [forecast] [crops] [--origins=N] [LONG.csv...]

Without arguments it runs all six parts. A CSV file whose first columns are series, year and catch is scored for
forecasts in place of the simulated ones. It needs NumPy, and Debian's time, r-base-core, r-cran-minpack.lm and r-cran-forecast.
"""
import csv
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

from advice import fisheries
from common import HARVESTFIT, as_table, row, table

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
SQUIRRELS = "--catch pelts --covariate cones --method trajectory --errors normal --priors none --starts 20 --profile off --json".split()
Run = namedtuple("Run", "seconds megabytes out")


def run(*command, repeats=1):
    """The run of median time, under a 512 MB heap."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        child = subprocess.run(["time", "-f", "%M", *map(str, command)], capture_output=True, text=True, check=True,
                               env={**os.environ, "JAVA_OPTS": "-Xmx512m"})
        runs.append(Run(time.perf_counter() - start, int(child.stderr.split()[-1]) / 1024, child.stdout))
    return sorted(runs)[repeats // 2]


def ours(*words, repeats=1):
    return run(HARVESTFIT, *words, repeats=repeats)


def simulated(scratch, stocks, seasons=25):
    file = scratch / f"{stocks}-{seasons}.csv"
    if not file.exists():
        ours("simulate", ROOT / "fit-configs/squirrel-published.toml", "--noise", 0.12, "--stocks", stocks, "--seasons", seasons, "--out", file)
    return file


def beside(work, mine, peer):
    row(work, f"{mine.seconds:.2f} s", f"{peer.seconds:.2f} s", f"{peer.seconds / mine.seconds:.2f}", f"{mine.megabytes:.0f} MB", f"{peer.megabytes:.0f} MB")


def speed(scratch):
    table("Work", "harvestfit", "Peer", "Peer / harvestfit", "Peak memory", "Peer's")
    peer = run("Rscript", HERE / "peers/minpack.R", simulated(scratch, 1000), 20, 0)
    mine = ours("fit", simulated(scratch, 1000), "--by", "stock", *SQUIRRELS, "--bootstrap", 0, repeats=3)
    beside("1,000 series, 20 starts each", mine, peer)
    theirs = dict(line.split(",") for line in peer.out.splitlines()[1:])
    matched = statistics.mean(stock["fit"]["rss"] <= 1.001 * float(theirs[stock["name"]]) for stock in json.loads(mine.out)["stocks"])
    one = ROOT / "datasets/squirrel-simulated.csv"
    peer = run("Rscript", HERE / "peers/minpack.R", one, 20, 1000, repeats=3)
    beside("One series, 20 starts, 1,000 resamples", ours("fit", one, *SQUIRRELS, "--bootstrap", 1000, repeats=7), peer)
    beside("The lynx report, against that same R run", ours("report", ROOT / "fit-configs/lynx.toml", "--out", scratch / "report", repeats=3), peer)
    beside("`--help`, against `java -version`", ours("--help", repeats=15), run("java", "-version", repeats=15))
    print(f"\nThe sum of squares is within 0.1% of R's, or lower, on {matched:.1%} of the series.")


def broods(scratch, stocks):
    """A file of series of 30 broods, simulated from Ricker's curve."""
    draw = random.Random(1)
    lines = ["stock,year,spawners,recruits"]
    for stock in range(stocks):
        growth, size = draw.uniform(2, 8), 10 ** draw.uniform(2, 5)
        for year in range(1991, 2021):
            spawners = size * draw.uniform(0.1, 1.6)
            lines.append(f"{stock},{year},{spawners:.6g},{growth * spawners * math.exp(draw.gauss(-spawners / size, 0.4)):.6g}")
    file = scratch / "broods.csv"
    file.write_text("\n".join(lines))
    return file


def library(scratch):
    """10,000 fits of Ricker's curve from memory, with 20 starts each and a heap of 256 MB. Neither time includes reading the file."""
    file = broods(scratch, 10_000)
    jar = ROOT / "target/launcher/harvestfit.jar"
    run("javac", "-cp", jar, "-d", scratch, HERE / "RickerFits.java")
    _, *theirs, timed = run("Rscript", HERE / "peers/ricker.R", file, 20).out.splitlines()
    peer = float(timed.split(",")[1])
    table("Threads", "nlsLM", "First round", "Times faster", "Sixth round", "Times faster", "Peak memory")
    for threads in (2, 1):
        mine = run("java", "-Xmx256m", "-cp", f"{jar}{os.pathsep}{scratch}", "RickerFits", file, 20, threads, repeats=3)
        rounds, *sums = mine.out.splitlines()
        first, *_, last = map(float, rounds.split())
        row(threads, f"{peer:.0f} s", f"{first:.1f} s", f"{peer / first:.0f}", f"{last:.1f} s", f"{peer / last:.0f}", f"{mine.megabytes:.0f} MB")
    matched = statistics.mean(float(own) <= 1.001 * float(line.split(",")[1]) for own, line in zip(sums, theirs, strict=True))
    print(f"\nThe sum of squares is within 0.1% of R's, or lower, on {matched:.2%} of the series.")


def formulas(scratch):
    """Ricker's curve built in, as a formula and by R's nlsLM, on 1,000 simulated series with 20 starts each."""
    file = broods(scratch, 1000)
    peer = run("Rscript", HERE / "peers/ricker.R", file, 20)
    table("Work", "Built in", "As a formula", "Formula / built in", "nlsLM")
    for work, effort in {"The fit alone": ["--bootstrap", 0, "--profile", "off"], "With profiles and 200 resamples": ["--bootstrap", 200]}.items():
        built_in, typed = (ours("fit", file, "--by", "stock", "--starts", 20, "--json", *effort, *curve, repeats=3)
                           for curve in (["--curve", "ricker"], ["--growth", "a*S*exp(-b*S)"]))
        row(work, f"{built_in.seconds:.1f} s", f"{typed.seconds:.1f} s", f"{typed.seconds / built_in.seconds:.2f}", f"{peer.seconds:.1f} s" if "off" in effort else "")
    theirs = dict(line.split(",") for line in peer.out.splitlines()[1:])
    matched = statistics.mean(stock["fit"]["rss"] <= 1.001 * float(theirs[stock["name"]]) for stock in json.loads(typed.out)["stocks"])
    print(f"\nThe formula's sum of squares is within 0.1% of R's, or lower, on {matched:.1%} of the series.")


def scale(scratch):
    table("Work", "Time", "Peak memory")
    for stocks in (1000, 10000):
        mine = ours("fit", simulated(scratch, stocks), "--by", "stock", *SQUIRRELS, "--bootstrap", 0)
        row(f"Fit {stocks:,} stocks", f"{mine.seconds:.1f} s", f"{mine.megabytes:.0f} MB")
    for stocks in (100, 1000, 10000):
        (scratch / "fisheries.csv").write_text(as_table(fisheries(100) * (stocks // 100)))
        mine = ours("advise", scratch / "fisheries.csv", "--by", "stock", "--json")
        row(f"Advise on {stocks:,} stocks with an index", f"{mine.seconds:.1f} s", f"{mine.megabytes:.0f} MB")
    for rows in (100_000, 1_000_000):
        lines = (f"{1950 + n % 50},port {n // 50 % 500},{1 + n % 97}\n" for n in range(rows))
        (scratch / "trips.csv").write_text("year,port,catch\n" + "".join(lines))
        mine = ours("advise", scratch / "trips.csv", "--sum")
        row(f"Add up {rows:,} rows, and advise", f"{mine.seconds:.1f} s", f"{mine.megabytes:.0f} MB")
    reports = {f"Report on {n:,} seasons": [simulated(scratch, 1, n), "--covariate", "cones"] for n in (100, 1000)}
    reports.update({f"Report of `{name}.toml`": [ROOT / f"fit-configs/{name}.toml"] for name in ("sturgeon", "king-crab", "cod-two-gears")})
    for work, words in reports.items():
        mine = ours("report", *words, "--out", scratch / "report")
        row(work, f"{mine.seconds:.1f} s", f"{mine.megabytes:.0f} MB")


def forecast(scratch, files, origins):
    if not files:
        for kind in ("cyclic", "trending", "noisy"):
            files.append(scratch / f"simulated {kind}.csv")
            files[-1].write_text(run(sys.executable, HERE / "series.py", kind, 24).out)
    methods = ("forecast", "model", "autoregression", "random-forest")
    table("Series", *methods, "auto.arima", "ets", "80% range covers", "Time", "R's time")
    for file in files:
        catches = scratch / "catches.csv"
        with catches.open("w", newline="") as out:
            csv.writer(out).writerows([("series", "year", "catch"), *(cells[:3] for cells in csv.reader(file.read_text().splitlines()[1:]))])
        mine = ours("validate", catches, "--by", "series", "--origins", origins, "--horizon", 3, "--json")
        peer = run("Rscript", HERE / "peers/arima.R", catches, origins)
        scores = [stock["validation"]["methods"] for stock in json.loads(mine.out)["stocks"]]
        means = [statistics.geometric_mean(score[method]["relativeMae"] for score in scores) for method in methods]
        covered = statistics.mean(score["forecast"]["coverage80"] for score in scores)
        row(file.stem, *(f"{float(mean):.3f}" for mean in means + peer.out.split()), f"{covered:.0%}", f"{mine.seconds:.1f} s", f"{peer.seconds:.1f} s")


def two_crop_error(logs, cones, holdout):
    """The mean error on the last seasons of regressing ln catch on this and last season's crop."""
    known = range(1, len(logs) - holdout)
    now, before, target = [cones[t] for t in known], [cones[t - 1] for t in known], [logs[t] for t in known]
    cov = statistics.covariance
    determinant = cov(now, now) * cov(before, before) - cov(now, before) ** 2
    first = (cov(now, target) * cov(before, before) - cov(before, target) * cov(now, before)) / determinant
    second = (cov(before, target) * cov(now, now) - cov(now, target) * cov(now, before)) / determinant
    level = statistics.mean(target) - first * statistics.mean(now) - second * statistics.mean(before)
    return statistics.mean(abs(level + first * cones[t] + second * cones[t - 1] - logs[t]) for t in range(len(logs) - holdout, len(logs)))


def crops(scratch):
    table("Seasons", "forecast", "model", "Regression on two crops")
    for seasons in (25, 40):
        file = simulated(scratch, 200, seasons)
        stocks = json.loads(ours("validate", file, "--by", "stock", "--covariate", "cones", "--holdout", 5, "--json").out)["stocks"]
        rows = list(csv.DictReader(file.read_text().splitlines()))
        series = [rows[start:start + seasons] for start in range(0, len(rows), seasons)]
        regression = statistics.mean(two_crop_error([math.log(float(r["pelts"])) for r in one], [float(r["cones"]) for r in one], 5) for one in series)
        errors = [statistics.mean(stock["validation"]["methods"][method]["mae"] for stock in stocks) for method in ("forecast", "model")]
        row(seasons, *(f"{error:.3f}" for error in [*errors, regression]))


def main(words):
    files = [Path(word) for word in words if word.endswith(".csv")]
    parts = [word for word in words if word.isalpha()] or (["forecast"] if files else ["speed", "formulas", "library", "scale", "forecast", "crops"])
    origins = next((word.removeprefix("--origins=") for word in words if word.startswith("--origins=")), 20)
    ours("--version")
    with tempfile.TemporaryDirectory() as scratch:
        for part in parts:
            {"speed": speed, "formulas": formulas, "library": library, "scale": scale, "crops": crops, "forecast": lambda folder: forecast(folder, files, origins)}[part](Path(scratch))


if __name__ == "__main__":
    main(sys.argv[1:])
