package harvestfit.forecast;

import harvestfit.data.Series;
import harvestfit.model.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;
import smile.regression.RandomForest;

/**
 * Smile's random forest on the last three values, their last change and the drivers, applied a season at a time. Half
 * of the trees learn the next value and half the next change: the first return to levels that were seen, and the
 * second can follow a series out of its past range.
 */
final class Forest implements Predictor {
    private static final int TREES_EACH = 16;
    private static final int LAGS = 3;
    private static final int LEAF = 3;
    /** Values are rounded to this, so that the rounding errors of a change of units cannot break a tie in a tree. */
    private static final double GRAIN = 1e-4;

    private final Past past;
    private final boolean ofChanges;
    private final double centre;
    private final RandomForest forest;
    private final StructType schema;
    private final double variance;
    private final double spread;

    private Forest(Past past, Series known, int[] rows, boolean ofChanges, RandomGenerator random) {
        this.past = past;
        this.ofChanges = ofChanges;
        double[] logs = past.logs(0);
        centre = StatUtils.mean(past.seenLogs());
        spread = StatUtils.variance(past.seenLogs());
        double[][] table =
                Arrays.stream(rows).mapToObj(t -> row(logs, t, known)).toArray(double[][]::new);
        int features = table[0].length - 1;
        DataFrame frame = DataFrame.of(
                table, IntStream.rangeClosed(0, features).mapToObj(i -> "x" + i).toArray(String[]::new));
        long[] seeds = random.longs(TREES_EACH, 2, Integer.MAX_VALUE).toArray();
        forest = RandomForest.fit(
                Formula.lhs("x0"),
                frame,
                TREES_EACH,
                (features + 1) / 2,
                12,
                rows.length,
                LEAF,
                1.0,
                Arrays.stream(seeds));
        schema = frame.schema();
        double outOfBag = outOfBagError(frame);
        variance = outOfBag > 0 ? outOfBag * GRAIN * GRAIN : spread;
    }

    /** The forest, or the mean where too few seasons follow on one another to grow one. */
    static Predictor of(Past past, Series known, long seed) {
        int[] rows = IntStream.range(1, past.length()).filter(past::isSeen).toArray();
        if (rows.length < 2 * LEAF || !(StatUtils.variance(past.seenLogs()) > 0)) {
            return Naive.mean(past);
        }
        RandomGenerator random = Draws.FOREST.stream(seed, past.length());
        Forest values = new Forest(past, known, rows, false, random);
        Forest changes = new Forest(past, known, rows, true, random);
        return (future, horizon) ->
                Prediction.evenMixture(List.of(values.predict(future, horizon), changes.predict(future, horizon)));
    }

    /**
     * The trees' own errors on the rows that they left out, less their disagreement, which averaging removes. Smile's
     * figure for the whole forest is summed by racing threads, and so differs from run to run.
     */
    private double outOfBagError(DataFrame frame) {
        double ofTrees = Arrays.stream(forest.models())
                .mapToDouble(tree -> tree.metrics.mse)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        double[] seasons = IntStream.range(Math.max(0, frame.size() - 20), frame.size())
                .mapToObj(row -> forest.formula().x(frame.get(row)))
                .mapToDouble(features -> StatUtils.populationVariance(Arrays.stream(forest.trees())
                        .mapToDouble(tree -> tree.predict(features))
                        .toArray()))
                .toArray();
        return Math.max(ofTrees / 2, ofTrees - StatUtils.mean(seasons));
    }

    private double base(double[] path, int season) {
        return ofChanges ? path[season - 1] : centre;
    }

    /** The target first, and then the features. Lags before the first season repeat it. */
    private double[] row(double[] path, int season, Series series) {
        double[] drivers = past.drivers(series, season);
        double[] row = new double[LAGS + 2 + drivers.length];
        row[0] = path[season] - base(path, season);
        for (int lag = 1; lag <= LAGS; lag++) {
            row[lag] = path[Math.max(0, season - lag)] - centre;
        }
        row[LAGS + 1] = row[1] - row[2];
        System.arraycopy(drivers, 0, row, LAGS + 2, drivers.length);
        Arrays.setAll(row, i -> Math.rint(row[i] / GRAIN));
        return row;
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        double[] path = past.logs(horizon);
        for (int t = past.length(); t < path.length; t++) {
            path[t] = base(path, t) + GRAIN * forest.predict(Tuple.of(row(path, t, future), schema));
        }
        return past.ahead(path, step -> Math.min(variance * (step + 1), Math.max(variance, spread)));
    }
}
