package harvestfit.fit;

import harvestfit.model.LatentModel;
import harvestfit.model.Observed;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The innovations v of a filter, with variances F, as residuals v / sqrt(F) (product of F)^(1/2N). Their least sum of
 * squares lies at the maximum of the filter's likelihood.
 */
final class FilteredMisfit implements Misfit {
    private final LatentModel model;
    private final List<Observed> observed;
    private final double[][] data;
    private final int seasons;

    FilteredMisfit(LatentModel model, List<Observed> observed) {
        this.model = model;
        this.observed = observed;
        data = observed.stream().map(Observed::values).toArray(double[][]::new);
        seasons = data[0].length;
    }

    @Override
    public void residuals(double[] values, double[] into) {
        Innovations innovations = new Innovations(into);
        KalmanFilter.run(model.process(values), seasons, data.length, innovations);
        double spread = Math.exp((innovations.logProduct + Math.log(innovations.product)) / innovations.count);
        for (int i = 0; i < innovations.count; i++) {
            into[i] *= spread;
        }
    }

    @Override
    public Expected expected(double[] values) {
        Expected expected = new Expected(new double[data.length][seasons], new double[data.length][seasons]);
        KalmanFilter.run(model.process(values), seasons, data.length, (season, quantity, mean, variance) -> {
            expected.mean()[quantity][season] = mean;
            expected.variance()[quantity][season] = variance;
            return data[quantity][season];
        });
        return expected;
    }

    /** Feeds the filter its own predictions plus drawn innovations. */
    @Override
    public List<Observed> resample(double[] values, DoubleSupplier errors) {
        double[][] drawn = Arrays.stream(data).map(double[]::clone).toArray(double[][]::new);
        KalmanFilter.run(model.process(values), seasons, data.length, (season, quantity, mean, variance) -> {
            if (!Double.isNaN(data[quantity][season])) {
                drawn[quantity][season] = mean + Math.sqrt(variance) * errors.getAsDouble();
            }
            return drawn[quantity][season];
        });
        return IntStream.range(0, data.length)
                .mapToObj(k -> observed.get(k).with(drawn[k]))
                .toList();
    }

    private final class Innovations implements KalmanFilter.Observer {
        private final double[] into;
        private int count;
        /** The product of the standard deviations, whose logarithm is taken only before it would overflow. */
        private double product = 1;

        private double logProduct;

        Innovations(double[] into) {
            this.into = into;
        }

        @Override
        public double see(int season, int quantity, double mean, double variance) {
            double value = data[quantity][season];
            if (!Double.isNaN(value)) {
                double sd = Math.sqrt(variance);
                into[count++] = (mean - value) / sd;
                product *= sd;
                if (product > 1e100 || product < 1e-100) {
                    logProduct += Math.log(product);
                    product = 1;
                }
            }
            return value;
        }
    }
}
