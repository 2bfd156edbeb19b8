package harvestfit.fit;

import harvestfit.model.Observed;
import harvestfit.model.Prior;
import harvestfit.model.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Refits to resampled residuals.
 *
 * @param values the parameters of each resample that could be fitted
 * @param failed how many could not
 */
public record Bootstrap(List<double[]> values, int failed) {
    public static final Bootstrap NONE = new Bootstrap(List.of(), 0);

    public boolean givesIntervals() {
        return values.size() >= Interval.FEWEST_RESAMPLES;
    }

    /** @param tick called once for each resample, from any thread */
    public static Bootstrap of(Fit fit, int resamples, long seed, Runnable tick) {
        if (resamples == 0 || fit.problem().freeParameters() == 0) {
            return NONE;
        }
        double[] residuals = fit.standardised();
        double mean = StatUtils.mean(residuals);
        // Residuals are smaller than the errors that they stand for, by what the fit has absorbed.
        double inflation = Math.sqrt((double) residuals.length / fit.degreesOfFreedom());
        double[] errors = Arrays.stream(residuals)
                .map(residual -> (residual - mean) * inflation)
                .toArray();
        List<double[]> fitted = IntStream.range(0, resamples)
                .parallel()
                .mapToObj(i -> {
                    Optional<double[]> values = refit(fit, errors, RandomStreams.RESAMPLES.stream(seed, i));
                    tick.run();
                    return values;
                })
                .flatMap(Optional::stream)
                .toList();
        return new Bootstrap(fitted, resamples - fitted.size());
    }

    /** Each resample also draws its priors' centres, or the spread would vanish wherever only a prior speaks. */
    private static Optional<double[]> refit(Fit fit, double[] errors, RandomGenerator random) {
        Problem real = fit.problem();
        double[] values = fit.values();
        List<Observed> observed = Misfit.of(real).resample(values, () -> errors[random.nextInt(errors.length)]);
        List<Prior> priors = real.priors().stream()
                .map(prior -> prior.stated(prior.in(values) + prior.sd() * random.nextGaussian(), prior.sd()))
                .toList();
        Problem resampled = new Problem(real.model(), real.parameters(), priors, real.starts(), observed);
        if (resampled.observations() != fit.observations()) {
            return Optional.empty();
        }
        Solution solution = new BoundedSolver(new Objective(resampled, fit.coordinates), fit.coordinates)
                .solve(fit.solution.point(), 300, 1e-3 / fit.observations());
        return solution.converged() ? Optional.of(fit.coordinates.values(solution.point())) : Optional.empty();
    }
}
