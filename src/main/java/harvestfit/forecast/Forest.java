package harvestfit.forecast;

import harvestfit.data.Series;
import harvestfit.model.Draws;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;
import smile.regression.RandomForest;

/** Smile's random forest on the last three values, their last change and the drivers, applied a season at a time. */
final class Forest implements Predictor {
    private static final int TREES = 24;
    private static final int LAGS = 3;
    private static final int LEAF = 3;
    /** Values are rounded to this, so that the rounding errors of a change of units cannot break a tie in a tree. */
    private static final double GRAIN = 1e-4;

    private final Past past;
    private final double centre;
    private final RandomForest forest;
    private final StructType schema;
    private final double variance;
    private final double spread;

    private Forest(Past past, Series known, int[] rows, long seed) {
        this.past = past;
        double[] logs = past.logs(0);
        centre = StatUtils.mean(past.seenLogs());
        spread = StatUtils.variance(past.seenLogs());
        double[][] table =
                Arrays.stream(rows).mapToObj(t -> row(logs, t, known)).toArray(double[][]::new);
        int features = table[0].length - 1;
        DataFrame frame = DataFrame.of(
                table, IntStream.rangeClosed(0, features).mapToObj(i -> "x" + i).toArray(String[]::new));
        long[] seeds = Draws.FOREST.stream(seed, past.length())
                .longs(TREES, 2, Integer.MAX_VALUE)
                .toArray();
        forest = RandomForest.fit(
                Formula.lhs("x0"), frame, TREES, (features + 1) / 2, 12, rows.length, LEAF, 1.0, Arrays.stream(seeds));
        schema = frame.schema();
        double outOfBag = forest.metrics().mse;
        variance = Double.isFinite(outOfBag) ? outOfBag * GRAIN * GRAIN : spread;
    }

    /** The forest, or the mean where too few seasons follow on one another to grow one. */
    static Predictor of(Past past, Series known, long seed) {
        int[] rows = IntStream.range(1, past.length()).filter(past::isSeen).toArray();
        return rows.length < 2 * LEAF || !(StatUtils.variance(past.seenLogs()) > 0)
                ? Naive.mean(past)
                : new Forest(past, known, rows, seed);
    }

    /** The target first, and then the features. Lags before the first season repeat it. */
    private double[] row(double[] path, int season, Series series) {
        DoubleStream lags = IntStream.rangeClosed(0, LAGS).mapToDouble(lag -> path[Math.max(0, season - lag)] - centre);
        DoubleStream change = DoubleStream.of(path[season - 1] - path[Math.max(0, season - 2)]);
        return DoubleStream.concat(DoubleStream.concat(lags, change), Arrays.stream(past.drivers(series, season)))
                .map(value -> Math.rint(value / GRAIN))
                .toArray();
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        double[] path = past.logs(horizon);
        for (int t = past.length(); t < path.length; t++) {
            path[t] = centre + GRAIN * forest.predict(Tuple.of(row(path, t, future), schema));
        }
        return past.ahead(path, step -> Math.min(variance * (step + 1), Math.max(variance, spread)));
    }
}
