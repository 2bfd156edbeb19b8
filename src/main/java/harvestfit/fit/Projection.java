package harvestfit.fit;

import harvestfit.data.Series;
import harvestfit.model.LatentModel;
import harvestfit.model.Observed;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a fitted model expects of the seasons after its data, with process, observation and parameter uncertainty. */
public final class Projection {
    private final Fit fit;
    private final int from;
    private final int horizon;
    private final double variance;
    private final double[] parameterVariance;
    private final double floor;

    /** @param future the series with its drivers known for the whole horizon; parameter uncertainty is taken from it */
    public Projection(Fit fit, Series future, int horizon) {
        this.fit = fit;
        this.horizon = horizon;
        from = future.history();
        variance = Math.pow(fit.sigma(), 2);
        Observed target = fit.problem().observed().get(0);
        floor = Arrays.stream(target.values())
                        .map(target::natural)
                        .filter(value -> value > 0)
                        .min()
                        .orElse(1)
                / 100;
        Misfit misfit = Misfit.of(fit.problem().on(future));
        double[][] covariance = Curvature.regularised(fit).covariance(values -> logMeans(misfit.expected(values)));
        parameterVariance =
                IntStream.range(0, horizon).mapToDouble(h -> covariance[h][h]).toArray();
    }

    /** The mean and the variance of the logarithm in each season ahead. */
    public record Moments(double[] mean, double[] variance) {}

    public Moments on(Series future) {
        Misfit.Expected expected = Misfit.of(fit.problem().on(future)).expected(fit.values());
        double[] mean = logMeans(expected);
        boolean logged = fit.problem().observed().get(0).logged();
        double[] total = new double[horizon];
        Arrays.setAll(total, h -> {
            double noise = variance * expected.variance()[0][from + h];
            return parameterVariance[h] + (logged ? noise : Math.log(1 + noise / Math.exp(2 * mean[h])));
        });
        return new Moments(mean, total);
    }

    /** The middle value of the first observed quantity, some seasons after the first one ahead, as a function of the parameters. */
    public static ToDoubleFunction<double[]> median(Fit fit, Series future, int later) {
        Problem problem = fit.problem().on(future);
        Observed target = problem.observed().get(0);
        return values -> target.natural(Misfit.of(problem).expected(values).mean()[0][future.history() + later]);
    }

    /**
     * A new series of every observed quantity, in every season of some drivers.
     *
     * @param errors lognormal errors of a direct model, or the innovations of a latent one
     */
    public static List<Observed> simulate(Fit fit, Series drivers, DoubleSupplier errors) {
        Problem problem = fit.problem().on(drivers);
        List<Observed> observed = problem.observed();
        if (problem.model() instanceof LatentModel latent) {
            List<Observed> everywhere = observed.stream()
                    .map(one -> one.with(IntStream.range(0, drivers.length())
                            .mapToDouble(t -> drivers.isClosed(t) ? Double.NaN : 0)
                            .toArray()))
                    .toList();
            return new FilteredMisfit(latent, everywhere).resample(fit.values(), errors);
        }
        double[][] expected = Misfit.of(problem).expected(fit.values()).mean();
        return IntStream.range(0, expected.length)
                .mapToObj(k -> observed.get(k)
                        .with(Arrays.stream(expected[k])
                                .map(mean -> observed.get(k).logged()
                                        ? mean + errors.getAsDouble()
                                        : mean * Math.exp(errors.getAsDouble()))
                                .toArray()))
                .toList();
    }

    private double[] logMeans(Misfit.Expected expected) {
        Observed target = fit.problem().observed().get(0);
        return Arrays.stream(expected.mean()[0], from, from + horizon)
                .map(mean -> Math.log(Math.max(floor, target.natural(mean))))
                .toArray();
    }
}
