"""Checks the arithmetic of the replay on an invented stock. It needs neither the real data nor harvestfit.

From the project's root: python3 -m unittest discover -s benchmarks
"""
import math
import random
import tempfile
import unittest
from pathlib import Path

import replay
from common import as_table, by_trend
from folder import read
from replay import REPLAYED, History, Replay, Season

BMSY, FMSY, SEASONS = 1000, 0.2, 30


def fox(biomass, catch, environment):
    """Next season's biomass under Fox's model, written out in full so that it is independent of the replay's ratios."""
    return (biomass - catch) * (math.e * BMSY / biomass) ** (FMSY / (1 - FMSY / 2)) * environment


def environment(t):
    return math.exp(0.2 * math.sin(t))


def invented():
    """A stock that is fished ever harder. Its survey misses every fourth season, and its error grows steadily."""
    seasons, biomass = [], 2 * BMSY
    for t in range(SEASONS):
        catch = biomass * (0.05 + 0.015 * t)
        seasons.append(Season(1990 + t, catch, biomass, biomass / BMSY, (None if t % 4 == 0 else biomass * (1 + t / 100),)))
        biomass = fox(biomass, catch, environment(t))
    return History(seasons, FMSY * BMSY)


def constant(quota):
    """An adviser who always sets this quota."""
    return lambda stocks: [quota] * len(stocks)


class ReplayTest(unittest.TestCase):
    history = invented()

    def replayed(self, adviser):
        return replay.replay([self.history], adviser)[0]

    def test_the_real_catches_reproduce_the_official_history_exactly(self):
        self.assertEqual(self.replayed(replay.by_managers), self.history.seasons[-REPLAYED:])

    def test_other_catches_follow_the_fox_model_in_the_real_environment(self):
        biomass = self.history.seasons[-REPLAYED].biomass
        for t, season in enumerate(self.replayed(constant(50)), SEASONS - REPLAYED):
            self.assertAlmostEqual(season.biomass, biomass)
            self.assertAlmostEqual(season.status, biomass / BMSY)
            biomass = fox(biomass, 50, environment(t))

    def test_a_survey_keeps_its_gaps_and_its_relative_errors(self):
        for t, season in enumerate(self.replayed(constant(50)), SEASONS - REPLAYED):
            self.assertAlmostEqual(season.surveys[0], None if t % 4 == 0 else season.biomass * (1 + t / 100))

    def test_the_msy_rate_has_a_yield_of_one(self):
        scores = replay.score([self.history], replay.by_msy_rate)
        self.assertEqual((scores.relative_yield, scores.overfishing), (1, 0))

    def test_a_closed_fishery_has_no_yield_and_no_risk(self):
        self.assertEqual(replay.score([self.history], constant(0)), (0, 0, 0, 0))

    def test_an_unlimited_quota_takes_three_quarters_and_ruins_the_stock(self):
        for season in self.replayed(constant(math.inf)):
            self.assertAlmostEqual(season.catch / season.biomass, 0.75)
        scores = replay.score([self.history], constant(math.inf))
        self.assertEqual((scores.risk, scores.overfishing), (1, 1))

    def test_the_scores_agree_with_a_calculation_by_hand(self):
        seasons = [Season(0, 20, 100, 0.4)] * 8 + [Season(0, 40, 100, 0.6)] * 4
        scores = replay.score_stock(seasons, [Season(0, 40, 200, 1)] * 12, FMSY)
        for found, expected in zip(scores, (320 / 480, 2 / 6, 4 / 12, math.log(2) / 11)):
            self.assertAlmostEqual(found, expected)
        self.assertEqual(replay.score_stock(seasons, [Season(0, 1, 5, 1)] * 12, FMSY).relative_yield, 1.5)

    def test_harvestfit_is_shown_only_past_catches_and_surveys(self):
        header, *lines = as_table([Replay(self.history)]).splitlines()
        self.assertEqual(header, "stock,year,catch,index")
        self.assertEqual(lines[0], "0,1990,100.0,")
        self.assertEqual(len(lines), SEASONS - REPLAYED)

    def test_the_trend_rule_skips_gaps_and_limits_its_change(self):
        stock = Replay(self.history)
        for newest, quota in ((11, 110), (30, 120), (1, 80)):
            stock.seasons = [Season(0, 100, 1, 1, (value,)) for value in (99, 9, 10, 11, newest, None, newest)]
            self.assertAlmostEqual(by_trend([stock])[0], quota)

    def test_short_histories_and_mixed_units_are_left_out(self):
        self.assertTrue(self.history.can_be_replayed())
        self.assertFalse(History(self.history.seasons[4:], self.history.msy).can_be_replayed())
        self.assertFalse(History(self.history.seasons, 1000 * self.history.msy).can_be_replayed())

    def test_a_simulated_survey_starts_fifteen_seasons_before_the_replay(self):
        seasons = replay.with_simulated_survey(self.history, random.Random(1)).seasons
        self.assertEqual([season.surveys[0] is None for season in seasons], [True] * 3 + [False] * 27)

    def test_the_implied_msy_ignores_seasons_without_a_harvest_rate(self):
        rows = [{"catch": 30, "stock_status": 0.5, "harvest_status": rate} for rate in (None, 0, 2)]
        self.assertEqual(replay.implied_msy(rows), 30)
        self.assertIsNone(replay.implied_msy(rows[:2]))


class FolderTest(unittest.TestCase):
    def read(self, text, name="stocks.csv"):
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "stocks.csv").write_text(text)
            return read(folder, name, "stock", ("catch",), ("index",))

    def test_rows_are_grouped_by_stock(self):
        self.assertEqual(self.read("stock,catch,index,note\ncod,1,,a\nhake,2,3,b\ncod,4,5,c\n"),
                         {"cod": [{"catch": 1, "index": None}, {"catch": 4, "index": 5}], "hake": [{"catch": 2, "index": 3}]})

    def test_a_missing_file_is_named(self):
        self.assertRaisesRegex(SystemExit, "other.csv is missing", self.read, "", "other.csv")

    def test_a_missing_column_is_named(self):
        self.assertRaisesRegex(SystemExit, "stocks.csv has no column 'index'", self.read, "stock,catch\ncod,1\n")

    def test_a_missing_number_is_named(self):
        self.assertRaisesRegex(SystemExit, "Line 3 of .*stocks.csv .* 'catch'", self.read, "stock,catch,index\ncod,1,\ncod,,2\n")
