package harvestfit.management;

import harvestfit.fit.Interval;
import harvestfit.model.Search;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The questions of Frisman's study of squirrels (Ashikhmina and others 1985), answered in each simulated future. The
 * intensity is the setting of the harvest function: A, or the effort.
 *
 * @param supported whether nine in ten of the futures have a best intensity within a factor of 32 of the present one
 * @param presentOverBest the present intensity, over the one that yields most as the covariates come
 * @param bestOverBestAtMean that best one, over the best for covariates that stay at their mean; null without covariates
 * @param gainOfClosures the yield with every fifth season closed, over that without, each at its own best intensity
 */
public record Intensity(
        boolean supported,
        Interval presentOverBest,
        @Nullable Interval bestOverBestAtMean,
        Interval gainOfClosures) {
    private static final double[] FACTORS = Search.geometrically(1.0 / 32, 32, 13);

    /** How many futures each intensity is tried in. */
    public static final int FUTURES = 60;

    /** @param best the multiple of the present intensity that yields most over all the futures, or NaN to take their middle one */
    public static Intensity of(Simulation simulation, double best) {
        double[][] open = yields(simulation, Integer.MAX_VALUE);
        double[][] closing = yields(simulation, Strategies.CLOSE_EVERY);
        int[] peaked = IntStream.range(0, open.length)
                .filter(i -> StatUtils.max(open[i]) > 1.001 * Math.max(open[i][0], open[i][FACTORS.length - 1]))
                .toArray();
        Function<IntToDoubleFunction, Interval> over = part -> {
            double[] values = Arrays.stream(peaked)
                    .mapToDouble(part)
                    .filter(Double::isFinite)
                    .toArray();
            return new Interval(
                    StatUtils.percentile(values, 50),
                    StatUtils.percentile(values, 2.5),
                    StatUtils.percentile(values, 97.5));
        };
        Interval each = over.apply(i -> 1 / Search.peak(FACTORS, open[i]));
        return new Intensity(
                peaked.length >= 0.9 * open.length,
                Double.isNaN(best) ? each : new Interval(1 / best, each.lower(), each.upper()).covering(1 / best),
                simulation.environment().varies()
                        ? over.apply(i -> Search.peak(FACTORS, open[i]) / simulation.bestFactorAtMean(i))
                        : null,
                over.apply(i -> StatUtils.max(closing[i]) / StatUtils.max(open[i])));
    }

    /** With each range widened to cover that of another form of the model, if the other form gives one. */
    public Intensity joining(Intensity other) {
        BinaryOperator<Interval> join = (own, its) -> Double.isNaN(its.estimate()) ? own : own.joining(its);
        return new Intensity(
                supported,
                join.apply(presentOverBest, other.presentOverBest),
                bestOverBestAtMean == null || other.bestOverBestAtMean == null
                        ? bestOverBestAtMean
                        : join.apply(bestOverBestAtMean, other.bestOverBestAtMean),
                join.apply(gainOfClosures, other.gainOfClosures));
    }

    /** For each future, the mean yield at each multiple of its present intensity. */
    private static double[][] yields(Simulation simulation, int closeEvery) {
        List<List<Simulation.Run>> runs = Arrays.stream(FACTORS)
                .parallel()
                .mapToObj(factor -> simulation.run(() -> Strategies.atIntensity(factor, closeEvery), FUTURES))
                .toList();
        return IntStream.range(0, runs.get(0).size())
                .mapToObj(future -> runs.stream()
                        .mapToDouble(all -> all.get(future).meanYield())
                        .toArray())
                .toArray(double[][]::new);
    }
}
