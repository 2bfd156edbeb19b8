package harvestfit.forecast;

import harvestfit.data.Logging;
import harvestfit.data.Series;
import harvestfit.model.RandomStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import smile.base.cart.CART;
import smile.base.cart.Loss;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.type.StructType;
import smile.math.MathEx;
import smile.regression.RegressionTree;

/**
 * A random forest of Smile's trees on the last three values, their last change and the drivers, applied a season at a time. Half
 * of the trees learn the next value and half the next change: the first return to levels that were seen, and the
 * second can follow a series out of its past range.
 */
final class Forest implements Predictor {
    static {
        Logging.startSlf4j();
    }

    private static final int TREES_EACH = 16;
    private static final int LAGS = 3;
    private static final int LEAF = 3;
    /** Values are rounded to this, so that the rounding errors of a change of units cannot break a tie in a tree. */
    private static final double GRAIN = 1e-4;

    private static final StructField TARGET = new StructField("y", DataTypes.DoubleType);

    private final LogSeries past;
    private final boolean ofChanges;
    private final double centre;
    private final List<RegressionTree> trees = new ArrayList<>();
    private final StructType schema;
    private final double variance;
    private final double spread;

    private Forest(LogSeries past, Series known, int[] rows, boolean ofChanges, RandomGenerator random) {
        this.past = past;
        this.ofChanges = ofChanges;
        double[] logs = past.logs(0);
        centre = StatUtils.mean(past.seenLogs());
        spread = StatUtils.variance(past.seenLogs());
        double[][] table =
                Arrays.stream(rows).mapToObj(t -> features(logs, t, known)).toArray(double[][]::new);
        double[] targets = Arrays.stream(rows)
                .mapToDouble(t -> Math.rint((logs[t] - base(logs, t)) / GRAIN))
                .toArray();
        DataFrame frame = DataFrame.of(table);
        schema = frame.schema();
        int[][] order = CART.order(frame);
        List<Tuple> tuples =
                Arrays.stream(table).map(row -> Tuple.of(row, schema)).toList();
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int grown = 0; grown < TREES_EACH; grown++) {
            int[] drawn = new int[rows.length];
            random.ints(rows.length, 0, rows.length).forEach(row -> drawn[row]++);
            RegressionTree tree = new RegressionTree(
                    frame,
                    Loss.ls(targets),
                    TARGET,
                    12,
                    rows.length,
                    LEAF,
                    (table[0].length + 1) / 2,
                    drawn.clone(),
                    order);
            trees.add(tree);
            IntStream.range(0, rows.length)
                    .filter(i -> drawn[i] == 0)
                    .mapToDouble(i -> Math.pow(tree.predict(tuples.get(i)) - targets[i], 2))
                    .average()
                    .ifPresent(errors);
        }
        double outOfBag = outOfBagError(errors.build().average().orElse(Double.NaN), tuples);
        variance = outOfBag > 0 ? outOfBag * GRAIN * GRAIN : spread;
    }

    /** The forest, or the mean where too few seasons follow on one another to grow one. */
    static Predictor of(LogSeries past, Series known, long seed) {
        int[] rows = IntStream.range(1, past.length()).filter(past::isSeen).toArray();
        if (rows.length < 2 * LEAF || !(StatUtils.variance(past.seenLogs()) > 0)) {
            return Naive.mean(past);
        }
        RandomGenerator random = RandomStreams.FOREST.stream(seed, past.length());
        seedThisThread(random.nextInt(2, Integer.MAX_VALUE));
        Forest values = new Forest(past, known, rows, false, random);
        Forest changes = new Forest(past, known, rows, true, random);
        return (future, horizon) ->
                Prediction.evenMixture(List.of(values.predict(future, horizon), changes.predict(future, horizon)));
    }

    /**
     * Smile keeps a generator for each thread, but notes every seed in one set that it does not guard, which its own
     * forest writes to from many threads at once. So the trees are grown here, on a thread that is seeded under a lock.
     */
    private static synchronized void seedThisThread(long seed) {
        MathEx.setSeed(seed);
    }

    /** The trees' own errors on the rows that they left out, less their disagreement, which averaging removes. */
    private double outOfBagError(double ofTrees, List<Tuple> rows) {
        double[] seasons = rows.stream()
                .skip(Math.max(0, rows.size() - 20))
                .mapToDouble(row -> StatUtils.populationVariance(votes(row)))
                .toArray();
        return Math.max(ofTrees / 2, ofTrees - StatUtils.mean(seasons));
    }

    private double[] votes(Tuple features) {
        double[] votes = new double[trees.size()];
        Arrays.setAll(votes, i -> trees.get(i).predict(features));
        return votes;
    }

    private double base(double[] path, int season) {
        return ofChanges ? path[season - 1] : centre;
    }

    /** Lags before the first season repeat it. */
    private double[] features(double[] path, int season, Series series) {
        double[] drivers = past.drivers(series, season);
        double[] row = new double[LAGS + 1 + drivers.length];
        for (int lag = 1; lag <= LAGS; lag++) {
            row[lag - 1] = path[Math.max(0, season - lag)] - centre;
        }
        row[LAGS] = row[0] - row[1];
        System.arraycopy(drivers, 0, row, LAGS + 1, drivers.length);
        Arrays.setAll(row, i -> Math.rint(row[i] / GRAIN));
        return row;
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        double[] path = past.logs(horizon);
        for (int t = past.length(); t < path.length; t++) {
            path[t] = base(path, t)
                    + GRAIN * StatUtils.sum(votes(Tuple.of(features(path, t, future), schema))) / TREES_EACH;
        }
        return past.ahead(path, step -> Math.min(variance * (step + 1), Math.max(variance, spread)));
    }
}
