package harvestfit.advice;

import harvestfit.data.NumberText;
import harvestfit.forecast.Autocorrelation;
import harvestfit.forecast.ForecastProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Advice from catch alone: cut effort where catches have clearly fallen over a whole cycle, and else hold it. It never
 * rises, since a rising catch may only mean more hunters.
 */
public final class EffortRule {
    private static final int SHORTEST_WINDOW = 5;
    private static final int LONGEST_CYCLE = 13;
    private static final double DEEPEST_CUT = 0.3;

    /** The cut makes up for so many seasons of the fall. */
    private static final double SEASONS_OF_FALL = 3;

    /** A fall is clear at this many standard errors, less the caution's score. */
    private static final double CLEAR = 1.72;

    private EffortRule() {}

    /**
     * @param catches of the open seasons in order, all above 0
     * @param expected next season's catch at present effort
     * @param crops that catch under each crop
     */
    public static Quota quota(
            int season,
            double[] catches,
            double expected,
            List<Quota.ForCrop> crops,
            Recent recent,
            HarvestControlRule control) {
        double[] logs = Arrays.stream(catches).map(Math::log).toArray();
        double multiple = Surveys.BUFFER;
        String reason = "There are too few seasons to show a trend, so effort is cut as a precaution";
        if (logs.length >= ForecastProblem.FEWEST) {
            int cycle = cycle(logs);
            int window = Math.min(
                    logs.length / 2, cycle == 0 ? SHORTEST_WINDOW : cycle * ((SHORTEST_WINDOW + cycle - 1) / cycle));
            double[] changes = IntStream.range(logs.length - window, logs.length)
                    .mapToDouble(t -> logs[t] - logs[t - window])
                    .toArray();
            double change = StatUtils.mean(changes);
            double doubt = Math.max(0, CLEAR - control.score()) * Math.sqrt(StatUtils.variance(changes) / window);
            multiple = Math.exp(SEASONS_OF_FALL * Math.min(0, change + doubt) / window);
            multiple = Quota.Direction.of(multiple - 1) == Quota.Direction.SAME ? 1 : multiple;
            reason = "Catches of the last " + window + " seasons" + (cycle == window ? ", one whole cycle," : "")
                    + " were " + versus(change) + " those of the " + window + " before"
                    + meaning(multiple, change);
        }
        double effort = Math.max(1 - (Double.isNaN(control.maxCut()) ? DEEPEST_CUT : control.maxCut()), multiple);
        // The limit on a cut is one on effort: a catch that follows its cycle down is no cut.
        HarvestControlRule rises = new HarvestControlRule(control.caution(), control.maxRise(), Double.NaN);
        DoubleFunction<HarvestControlRule.Limited> limited =
                amount -> rises.limit(effort * amount, recent, Quota.Limit.NONE, 1);
        HarvestControlRule.Limited most = limited.apply(expected);
        return Quota.of(season, Quota.Kind.CATCH_TREND, effort * expected, most, recent, reason)
                .with(
                        most.limit() == Quota.Limit.NONE ? effort : most.amount() / expected,
                        crops.stream()
                                .map(crop -> new Quota.ForCrop(
                                        crop.name(),
                                        crop.covariates(),
                                        limited.apply(crop.catchKey()).amount()))
                                .toList(),
                        null);
    }

    private static String meaning(double multiple, double change) {
        if (multiple < 1) {
            return ", which is a clear fall";
        }
        return change < 0 ? ", which is no clear fall" : ", but a rise may only mean more effort";
    }

    private static String versus(double logChange) {
        if (Math.abs(logChange) < 0.005) {
            return "level with";
        }
        return NumberText.percent(Math.abs(Math.expm1(logChange))) + (logChange > 0 ? " above" : " below");
    }

    /** The lag at which changes repeat most clearly, or 0 where they do not. */
    private static int cycle(double[] logs) {
        double[] changes = IntStream.range(1, logs.length)
                .mapToDouble(t -> logs[t] - logs[t - 1])
                .toArray();
        int best = 0;
        double highest = 2.5 / Math.sqrt(changes.length);
        for (int lag = 2;
                lag <= Math.min(LONGEST_CYCLE, logs.length * 2 / 5) && StatUtils.variance(changes) > 0;
                lag++) {
            double echo = Autocorrelation.at(changes, lag);
            if (echo > highest) {
                highest = echo;
                best = lag;
            }
        }
        return best;
    }
}
