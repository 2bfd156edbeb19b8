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

/** Regression of the logarithm on its own past and on the drivers, with the orders averaged by AICc weight. */
final class Autoregression implements Predictor {
    private static final int HIGHEST_ORDER = 12;
    private static final double NEGLIGIBLE_WEIGHT = 1e-3;

    private final Past past;
    private final double[] logs;
    private final double centre;
    private final double[][] drivers;
    private final List<Regression> regressions = new ArrayList<>();
    private final double[] weights;

    /** @param drivers how many are used: none, this season's, or this and last season's */
    private record Regression(int order, int drivers, double[] coefficients, double squares, int rows) {
        double aicc() {
            int k = coefficients.length + 1;
            return rows * Math.log(Math.max(1e-20, squares / rows)) + 2.0 * k * rows / (rows - k - 1);
        }

        /** The error variance, widened for the uncertainty of the coefficients. */
        double variance() {
            return squares / (rows - coefficients.length) * (1 + (double) coefficients.length / rows);
        }
    }

    Autoregression(Past past, Series known) {
        this.past = past;
        logs = past.logs(0);
        centre = StatUtils.mean(past.seenLogs());
        drivers = IntStream.range(0, past.length())
                .mapToObj(t -> past.drivers(known, t))
                .toArray(double[][]::new);
        int highest = Math.max(1, Math.min(HIGHEST_ORDER, past.length() / 4));
        // Orders are compared on the seasons that all can explain, and then refitted to all that each can.
        List<Regression> compared = new ArrayList<>();
        for (int used : IntStream.of(0, past.driverCount(), 2 * past.driverCount())
                .distinct()
                .toArray()) {
            for (int order = 0; order <= highest; order++) {
                regress(order, used, highest).ifPresent(compared::add);
            }
        }
        double[] akaike = Prediction.akaikeWeights(
                compared.stream().mapToDouble(Regression::aicc).toArray());
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int i = 0; i < akaike.length; i++) {
            Regression one = compared.get(i);
            if (akaike[i] > NEGLIGIBLE_WEIGHT) {
                regressions.add(
                        regress(one.order, one.drivers, Math.max(1, one.order)).orElse(one));
                kept.add(akaike[i]);
            }
        }
        weights = kept.build().toArray();
    }

    private Optional<Regression> regress(int order, int used, int from) {
        int[] rows = IntStream.range(from, past.length()).filter(past::isSeen).toArray();
        if (rows.length < order + used + 5) {
            return Optional.empty();
        }
        RealMatrix design = new Array2DRowRealMatrix(
                Arrays.stream(rows)
                        .mapToObj(t -> terms(logs, t, order, drivers[t], used))
                        .toArray(double[][]::new),
                false);
        RealVector target = new ArrayRealVector(
                Arrays.stream(rows).mapToDouble(t -> logs[t] - centre).toArray(), false);
        DecompositionSolver solver = new QRDecomposition(design, 1e-7).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector coefficients = solver.solve(target);
        RealVector errors = design.operate(coefficients).subtract(target);
        return Optional.of(new Regression(order, used, coefficients.toArray(), errors.dotProduct(errors), rows.length));
    }

    private double[] terms(double[] path, int season, int order, double[] driving, int used) {
        double[] terms = new double[1 + order + used];
        terms[0] = 1;
        for (int lag = 1; lag <= order; lag++) {
            terms[lag] = path[season - lag] - centre;
        }
        System.arraycopy(driving, 0, terms, 1 + order, used);
        return terms;
    }

    @Override
    public Prediction predict(Series future, int horizon) {
        if (regressions.isEmpty()) {
            return Naive.mean(past).predict(future, horizon);
        }
        return Prediction.mixture(
                regressions.stream()
                        .map(regression -> iterate(regression, future, horizon))
                        .toList(),
                weights);
    }

    private Prediction iterate(Regression regression, Series future, int horizon) {
        double[] path = past.logs(horizon);
        // How much of one season's shock is left after each later one.
        double[] echo = new double[path.length - past.length()];
        for (int step = 0; step < echo.length; step++) {
            int t = past.length() + step;
            double[] terms = terms(path, t, regression.order, past.drivers(future, t), regression.drivers);
            path[t] = centre;
            for (int i = 0; i < terms.length; i++) {
                path[t] += terms[i] * regression.coefficients[i];
            }
            echo[step] = step == 0 ? 1 : 0;
            for (int lag = 1; lag <= Math.min(step, regression.order); lag++) {
                echo[step] += regression.coefficients[lag] * echo[step - lag];
            }
        }
        return past.ahead(path, step -> regression.variance() * StatUtils.sumSq(echo, 0, step + 1));
    }
}
