package harvestfit.advice;

import harvestfit.data.Figures;
import harvestfit.forecast.Autocorrelation;
import harvestfit.forecast.Subject;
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

    /** What is advised where there are too few seasons to see a trend: ICES's precautionary buffer. */
    private static final double BUFFER = 0.8;

    private EffortRule() {}

    /**
     * @param catches of the open seasons in order, all above 0
     * @param expected next season's catch at present effort
     * @param crops that catch under each crop
     */
    public static Quota quota(
            int season, double[] catches, double expected, List<Quota.ForCrop> crops, Recent recent, Care care) {
        double[] logs = Arrays.stream(catches).map(Math::log).toArray();
        double multiple = BUFFER;
        String reason = "There are too few seasons to show a trend, so effort is cut as a precaution";
        if (logs.length >= Subject.FEWEST) {
            int cycle = cycle(logs);
            int window = Math.min(
                    logs.length / 2, cycle == 0 ? SHORTEST_WINDOW : cycle * ((SHORTEST_WINDOW + cycle - 1) / cycle));
            double[] changes = IntStream.range(logs.length - window, logs.length)
                    .mapToDouble(t -> logs[t] - logs[t - window])
                    .toArray();
            double change = StatUtils.mean(changes);
            double doubt = Math.max(0, 2 - care.score()) * Math.sqrt(StatUtils.variance(changes) / window);
            multiple = Math.exp(SEASONS_OF_FALL * Math.min(0, change + doubt) / window);
            multiple = Quota.Direction.of(multiple - 1) == Quota.Direction.SAME ? 1 : multiple;
            reason = "Catches of the last " + window + " seasons" + (cycle == window ? ", one whole cycle," : "")
                    + " were " + versus(change) + " those of the " + window + " before"
                    + (multiple < 1
                            ? ", which is a clear fall"
                            : change < 0 ? ", which is no clear fall" : ", but a rise may only mean more effort");
        }
        double effort = Math.max(1 - (Double.isNaN(care.maxCut()) ? DEEPEST_CUT : care.maxCut()), multiple);
        // The limit on a cut is one on effort: a catch that follows its cycle down is no cut.
        Care rises = new Care(care.caution(), care.maxRise(), Double.NaN);
        DoubleFunction<Care.Limited> limited =
                amount -> rises.limit(effort * amount, recent, Status.Verdict.UNCERTAIN, 1);
        Care.Limited most = limited.apply(expected);
        return Quota.of(season, Quota.Kind.CATCH_TREND, effort * expected, most, recent, reason)
                .with(
                        most.limit() == Quota.Limit.NONE ? effort : most.amount() / expected,
                        crops.stream()
                                .map(crop -> new Quota.ForCrop(
                                        crop.name(),
                                        crop.covariates(),
                                        limited.apply(crop.catchKey()).amount()))
                                .toList());
    }

    private static String versus(double logChange) {
        return Math.abs(logChange) < 0.005
                ? "level with"
                : Figures.percent(Math.abs(Math.expm1(logChange))) + (logChange > 0 ? " above" : " below");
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
