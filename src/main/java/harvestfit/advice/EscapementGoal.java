package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.model.PossibleStock;
import harvestfit.model.Search;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The spawners to leave: those with the most yield to expect over all the curves that the data allow. */
public final class EscapementGoal {
    private static final double NEAR_MSY = 0.9;

    /** The range of the goal holds the escapements whose chance of that is at least this share of the best. */
    private static final double NEAR_BEST = 0.8;

    private static final int POINTS = 60;

    private EscapementGoal() {}

    /** The next run by the posterior, with its 80% range, for a table that is too short to forecast from. */
    public static Interval run(List<PossibleStock.Counted> stocks, RandomGenerator random) {
        Spread runs = Spread.of(stocks, stock -> stock.nextRun(random));
        return new Interval(runs.at(0.5), runs.at(0.1), runs.at(0.9));
    }

    /**
     * @param run the next, with its 80% range
     * @param crops that run under each crop
     */
    public static Quota quota(
            int season,
            List<PossibleStock.Counted> stocks,
            Status status,
            Recent recent,
            Care care,
            Interval run,
            List<Quota.ForCrop> crops) {
        Interval level = Spread.of(Allowance.widen(
                        stocks, PossibleStock.Counted::spawnersAtMsy, new Allowance(status.allowance())::onStock))
                .interval();
        double[] msy = stocks.stream().mapToDouble(PossibleStock::msy).toArray();
        double[] grid = Search.geometrically(level.estimate() / 5, level.estimate() * 4, POINTS);
        double[] chances = new double[POINTS];
        double[] kept = new double[POINTS];
        for (int at = 0; at < POINTS; at++) {
            for (int i = 0; i < msy.length; i++) {
                double share = stocks.get(i).surplus(grid[at]) / msy[i];
                chances[at] += share >= NEAR_MSY ? 1.0 / msy.length : 0;
                kept[at] += Math.max(0, share);
            }
        }
        double goal = peak(grid, kept);
        double[] near = IntStream.range(0, POINTS)
                .filter(at -> chances[at] >= NEAR_BEST * StatUtils.max(chances))
                .mapToDouble(at -> grid[at])
                .toArray();
        List<Quota.ForCrop> byCrop = crops.stream()
                .map(crop -> new Quota.ForCrop(
                        crop.name(),
                        crop.covariates(),
                        care.limit(Math.max(0, crop.catchKey() - goal), recent, status.verdict(), 1)
                                .amount()))
                .toList();
        double weak = run.estimate() * Math.pow(run.lower() / run.estimate(), care.score() / Allowance.score(0.9));
        double wanted = Math.max(0, run.estimate() - goal);
        return Quota.of(
                        season,
                        Quota.Kind.ESCAPEMENT_GOAL,
                        wanted,
                        care.limit(wanted, recent, status.verdict(), 1),
                        recent,
                        "The goal yields most over all the curves that the data allow, and the catch is what the forecast run has above it")
                .with(Double.NaN, byCrop)
                .with(
                        new Interval(goal, level.lower(), level.upper()).covering(goal),
                        new Quota.Goal(
                                Math.min(goal, near[0]),
                                Math.max(goal, near[near.length - 1]),
                                grid,
                                chances,
                                run,
                                weak));
    }

    /** The top of the parabola through the highest point of a geometric grid and its neighbours. */
    private static double peak(double[] grid, double[] heights) {
        int top = IntStream.range(1, grid.length - 1)
                .reduce((best, at) -> heights[at] > heights[best] ? at : best)
                .orElseThrow();
        double bend = heights[top - 1] - 2 * heights[top] + heights[top + 1];
        double shift = bend < 0 ? (heights[top - 1] - heights[top + 1]) / (2 * bend) : 0;
        return grid[top] * Math.pow(grid[1] / grid[0], Math.max(-1, Math.min(1, shift)));
    }
}
