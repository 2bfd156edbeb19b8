package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.fit.Ensemble;
import harvestfit.fit.Interval;
import harvestfit.model.Draw;
import harvestfit.model.Search;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The spawners to leave: those with the most yield to expect over all the curves that the data allow. */
public final class EscapementGoal {
    private static final double NEAR_MSY = 0.9;

    /** The range of the goal holds the escapements whose chance of that is at least this share of the best. */
    private static final double NEAR_BEST = 0.8;

    private static final int POINTS = 60;

    private final Interval level;
    private final double[] grid;
    private final double[] chances = new double[POINTS];
    private final double goal;

    /** One of the populations that return in turn and never mix, by the season of its next run. */
    public record Line(int season, Interval escapement, Interval stockRatio, Status.Verdict verdict) {
        /** @param ratios each draw's last spawners of the line, over those at MSY */
        public static Line of(int season, EscapementGoal goal, double[] ratios) {
            Quantiles stock = Quantiles.of(ratios);
            return new Line(season, goal.escapement(), stock.interval(), Status.Verdict.of(stock.shareBelow(1)));
        }
    }

    /** @param mean the covariates that yields are worked out at */
    public EscapementGoal(Ensemble ensemble, double[] mean) {
        level = Quantiles.of(ensemble.each(Draw::reference)).interval();
        grid = Search.geometrically(level.estimate() / 5, level.estimate() * 4, POINTS);
        double[] kept = new double[POINTS];
        for (Draw draw : ensemble.draws()) {
            for (int at = 0; at < POINTS; at++) {
                double share = draw.population().steady(grid[at], mean, mean).surplus()
                        / draw.msy().surplus();
                chances[at] += share >= NEAR_MSY ? 1.0 / ensemble.draws().size() : 0;
                kept[at] += Math.max(0, share);
            }
        }
        goal = Search.peak(grid, kept);
    }

    /** The goal, with the 95% range of the spawners at MSY. */
    public Interval escapement() {
        return new Interval(goal, level.lower(), level.upper()).covering(goal);
    }

    /** @param hold why there may be no rise */
    public Quota quota(
            Projector projector, Quota.Limit hold, Recent recent, HarvestControlRule control, List<Crop> crops) {
        double[] near = IntStream.range(0, POINTS)
                .filter(at -> chances[at] >= NEAR_BEST * StatUtils.max(chances))
                .mapToDouble(at -> grid[at])
                .toArray();
        Quantiles runs = Quantiles.of(projector.stocks());
        double weak = runs.at(1 - control.caution());
        DoubleFunction<HarvestControlRule.Limited> above =
                run -> control.limit(Math.max(0, run - goal), recent, hold, 1);
        return Quota.of(
                        projector.timeline().season(),
                        Quota.Kind.ESCAPEMENT_GOAL,
                        Math.max(0, weak - goal),
                        above.apply(weak),
                        recent,
                        "The goal yields most over all the curves that the data allow, and the catch is what the run has above it with a chance of "
                                + NumberText.percent(control.caution()))
                .with(
                        Double.NaN,
                        crops.stream()
                                .map(crop -> crop.allowing(above.apply(Quantiles.of(projector.stocks(crop.covariates()))
                                                .at(1 - control.caution()))
                                        .amount()))
                                .toList(),
                        new Quota.Workings(control.caution(), Math.max(0, weak - goal), Double.NaN, 1, 1, Double.NaN))
                .with(
                        escapement(),
                        new Quota.Goal(
                                Math.min(goal, StatUtils.min(near)),
                                Math.max(goal, StatUtils.max(near)),
                                grid,
                                chances,
                                new Interval(runs.at(0.5), runs.at(0.1), runs.at(0.9)),
                                weak));
    }
}
