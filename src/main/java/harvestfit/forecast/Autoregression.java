package harvestfit.forecast;

import harvestfit.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Regression of the logarithm on its own past and on the drivers, with the orders averaged by AICc weight. Each order
 * comes twice: returning to a mean, and in changes, since least squares finds a mean even in a series that has none.
 */
final class Autoregression implements Predictor {
    private static final int HIGHEST_ORDER = 12;
    /** What each lag must gain in AICc beside drivers, which explain much of what lags would otherwise seem to. */
    private static final double LAG_COST = 4;

    private static final double NEGLIGIBLE_WEIGHT = 2e-3;

    private final LogSeries past;
    private final double[] logs;
    private final double centre;
    private final double[][] drivers;
    private final List<Regression> regressions = new ArrayList<>();
    private final double[] weights;

    /**
     * @param order how many seasons it looks back
     * @param drivers how many are used: none, this season's, or this and last season's
     */
    private record Shape(int order, int drivers, boolean inChanges) {
        int terms() {
            return order + drivers + (inChanges ? -1 : 1);
        }
    }

    private record Regression(Shape shape, double[] coefficients, double squares, int rows) {
        double aicc() {
            int k = coefficients.length + 1;
            return rows * Math.log(Math.max(1e-20, squares / rows)) + 2.0 * k * rows / (rows - k - 1);
        }

        /** The error variance, widened for the uncertainty of the coefficients. */
        double variance() {
            return squares / (rows - coefficients.length) * (1 + (double) coefficients.length / rows);
        }
    }

    Autoregression(LogSeries past, Series known) {
        this.past = past;
        logs = past.logs(0);
        centre = StatUtils.mean(past.seenLogs());
        drivers = IntStream.range(0, past.length())
                .mapToObj(t -> past.drivers(known, t))
                .toArray(double[][]::new);
        int highest = Math.max(1, Math.min(HIGHEST_ORDER, past.length() / 4));
        // Shapes are compared on the seasons that all can explain, and then refitted to all that each can.
        List<Regression> compared = new ArrayList<>();
        for (int used : IntStream.of(0, past.driverCount(), 2 * past.driverCount())
                .distinct()
                .toArray()) {
            for (int order = 0; order <= highest; order++) {
                regress(new Shape(order, used, false), highest).ifPresent(compared::add);
                if (order > 0) {
                    regress(new Shape(order, used, true), highest).ifPresent(compared::add);
                }
            }
        }
        double[] akaike = Prediction.temperedWeights(
                compared.stream()
                        .mapToDouble(one -> one.aicc() + (past.driverCount() > 0 ? LAG_COST * one.shape.order : 0))
                        .toArray(),
                past.length());
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int i = 0; i < akaike.length; i++) {
            Regression one = compared.get(i);
            if (akaike[i] > NEGLIGIBLE_WEIGHT) {
                regressions.add(regress(one.shape, Math.max(1, one.shape.order)).orElse(one));
                kept.add(akaike[i]);
            }
        }
        weights = kept.build().toArray();
    }

    private Optional<Regression> regress(Shape shape, int from) {
        int[] rows = IntStream.range(from, past.length()).filter(past::isSeen).toArray();
        if (rows.length < shape.terms() + 4) {
            return Optional.empty();
        }
        double[] target = Arrays.stream(rows)
                .mapToDouble(t -> logs[t] - base(shape, logs, t))
                .toArray();
        if (shape.terms() == 0) {
            return Optional.of(new Regression(shape, new double[0], StatUtils.sumSq(target), rows.length));
        }
        RealMatrix design = new Array2DRowRealMatrix(
                Arrays.stream(rows)
                        .mapToObj(t -> terms(shape, logs, t, drivers[t]))
                        .toArray(double[][]::new),
                false);
        DecompositionSolver solver = new QRDecomposition(design, 1e-7).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector coefficients = solver.solve(new ArrayRealVector(target, false));
        RealVector errors = design.operate(coefficients).subtract(new ArrayRealVector(target, false));
        return Optional.of(new Regression(shape, coefficients.toArray(), errors.dotProduct(errors), rows.length));
    }

    private double base(Shape shape, double[] path, int season) {
        return shape.inChanges ? path[season - 1] : centre;
    }

    private double[] terms(Shape shape, double[] path, int season, double[] driving) {
        double[] terms = Arrays.copyOf(Arrays.copyOf(driving, shape.drivers), shape.terms());
        for (int lag = 1; shape.drivers + lag <= terms.length; lag++) {
            if (shape.inChanges) {
                terms[shape.drivers + lag - 1] = path[season - lag] - path[season - lag - 1];
            } else {
                terms[shape.drivers + lag - 1] = lag > shape.order ? 1 : path[season - lag] - centre;
            }
        }
        return terms;
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        if (regressions.isEmpty()) {
            return Naive.mean(past).predict(future, horizon);
        }
        double[][] ahead = IntStream.range(0, past.gap() + horizon)
                .mapToObj(step -> past.drivers(future, past.length() + step))
                .toArray(double[][]::new);
        return Prediction.mixture(
                regressions.stream()
                        .map(regression -> {
                            double[] path = iterate(regression, ahead, horizon, 0);
                            // The model is linear, so one shock shows how much of each season's is left in later ones.
                            double[] shocked = iterate(regression, ahead, horizon, 1);
                            Arrays.setAll(shocked, t -> shocked[t] - path[t]);
                            return past.ahead(
                                    path,
                                    step -> regression.variance() * StatUtils.sumSq(shocked, past.length(), step + 1));
                        })
                        .toList(),
                weights);
    }

    private double[] iterate(Regression regression, double[][] ahead, int horizon, double firstShock) {
        double[] path = past.logs(horizon);
        for (int step = 0; step < ahead.length; step++) {
            int t = past.length() + step;
            double[] terms = terms(regression.shape, path, t, ahead[step]);
            path[t] = base(regression.shape, path, t) + (step == 0 ? firstShock : 0);
            for (int i = 0; i < terms.length; i++) {
                path[t] += terms[i] * regression.coefficients[i];
            }
        }
        return path;
    }
}
