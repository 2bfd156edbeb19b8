package harvestfit.family.recruit;

import harvestfit.advice.Escapement;
import harvestfit.advice.Goal;
import harvestfit.advice.Quantiles;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.Population;
import harvestfit.model.Search;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The spawners to leave: those with the most yield to expect over all the curves that the data allow. */
final class EscapementGoal {
    /** The Alaska Department of Fish and Game judges an escapement by its chance of this share of MSY. */
    private static final double NEAR_MSY = 0.9;

    /** The range of the goal holds the escapements whose chance of that is at least this share of the best. It is a convention, and sets no quota. */
    private static final double NEAR_BEST = 0.8;

    /** The escapements that are tried, which lie about 5% apart. The goal is interpolated between them. */
    private static final int POINTS = 60;

    private final List<Draw> draws;
    private final double[] mean;
    private final Interval level;
    private final double[] grid;
    private final double[] chances = new double[POINTS];
    private final double goal;

    /** @param mean the covariates that yields are worked out at */
    EscapementGoal(List<Draw> draws, double[] mean) {
        this.draws = draws;
        this.mean = mean;
        level = Quantiles.of(draws.size(), i -> draws.get(i).reference()).interval();
        grid = Search.geometrically(level.estimate() / 5, level.estimate() * 4, POINTS);
        double[] kept = new double[POINTS];
        for (Draw draw : draws) {
            for (int at = 0; at < POINTS; at++) {
                double share = draw.population().steady(grid[at], mean, mean).surplus()
                        / draw.msy().surplus();
                chances[at] += share >= NEAR_MSY ? 1.0 / draws.size() : 0;
                kept[at] += Math.max(0, share) * draw.msy().surplus();
            }
        }
        goal = Search.peak(grid, kept);
    }

    /** The goal, with the 95% range of the spawners at MSY. */
    Interval escapement() {
        return new Interval(goal, level.lower(), level.upper()).covering(goal);
    }

    /** @param run the next one, with its 80% range */
    Escapement beside(double toLeave, Interval run, double weakRun, Goal.RunSource source) {
        double[] near = IntStream.range(0, POINTS)
                .filter(at -> chances[at] >= NEAR_BEST * StatUtils.max(chances))
                .mapToDouble(at -> grid[at])
                .toArray();
        return new Escapement(
                new Interval(toLeave, level.lower(), level.upper()).covering(toLeave),
                new Goal(
                        new Goal.YieldProfile(
                                Math.min(goal, StatUtils.min(near)),
                                Math.max(goal, StatUtils.max(near)),
                                grid,
                                chances),
                        run,
                        weakRun,
                        source,
                        harvestRate(toLeave)),
                null);
    }

    private Interval harvestRate(double toLeave) {
        return Quantiles.of(draws.size(), i -> {
                    Population.Steady steady = draws.get(i).population().steady(toLeave, mean, mean);
                    return steady.surplus() > 0 ? steady.surplus() / steady.stock() : 0;
                })
                .interval();
    }
}
