package harvestfit.fit;

import harvestfit.model.DirectModel;
import harvestfit.model.LatentModel;
import harvestfit.model.Observed;
import harvestfit.model.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** A problem at its optimum. */
public final class Fit {
    final Coordinates coordinates;
    final Solution solution;
    private final Problem problem;
    private final MultiStart.Agreement agreement;
    private final double[] values;
    private final Misfit.Expected expected;
    private final double likelihoodSquares;
    private final int observations;

    /** The number of estimates or, for a shrunken model, their effective number. */
    private final double estimated;

    Fit(Problem problem, Coordinates coordinates, Solution solution, MultiStart.Agreement agreement) {
        this.problem = problem;
        this.coordinates = coordinates;
        this.solution = solution;
        this.agreement = agreement;
        values = coordinates.values(solution.point());
        observations = problem.observations();
        estimated = problem.estimated()
                - (problem.model().isShrunken() ? PriorLeverage.of(problem, coordinates, solution) : 0);
        Misfit misfit = Misfit.of(problem);
        double[] residuals = new double[observations];
        misfit.residuals(values, residuals);
        likelihoodSquares = Residuals.sumOfSquares(residuals, observations);
        expected = misfit.expected(values);
    }

    public Problem problem() {
        return problem;
    }

    public double[] values() {
        return values.clone();
    }

    public boolean converged() {
        return solution.converged();
    }

    public MultiStart.Agreement agreement() {
        return agreement;
    }

    public int observations() {
        return observations;
    }

    public int degreesOfFreedom() {
        return Math.max(1, observations - (int) Math.round(estimated));
    }

    /** The sum of squared residuals on the error scale, without priors; for a filter, those of its one-step predictions. */
    public double rss() {
        return problem.model() instanceof DirectModel
                ? likelihoodSquares
                : StatUtils.sumSq(errors(false)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .toArray());
    }

    /** Akaike's criterion for small samples, counting sigma; NaN where there are too few observations for it. */
    public double aicc() {
        double k = estimated + 1;
        if (observations - k - 1 <= 0) {
            return Double.NaN;
        }
        double variance = Math.max(Double.MIN_NORMAL, likelihoodSquares / observations);
        return observations * (Math.log(2 * Math.PI * variance) + 1) + 2.0 * k * observations / (observations - k - 1);
    }

    /** The common factor of all standard deviations, on N - p degrees of freedom. */
    public double sigma() {
        return Math.sqrt(StatUtils.sumSq(standardised()) / degreesOfFreedom());
    }

    /** Sigma as a share of a typical observation, whatever the error scale. */
    public double relativeSigma() {
        if (observations == 0) {
            return 0;
        }
        Observed first = problem.observed().get(0);
        return first.logged()
                ? sigma()
                : Math.sqrt(likelihoodSquares / degreesOfFreedom())
                        / StatUtils.mean(Arrays.stream(first.values())
                                .filter(Double::isFinite)
                                .toArray());
    }

    /** The prediction of an observed quantity in each season, in its own unit. */
    public double[] fitted(int quantity) {
        return Arrays.stream(expected.mean()[quantity])
                .map(problem.observed().get(quantity)::natural)
                .toArray();
    }

    /** The residuals of an observed quantity in standard deviations, with NaN in seasons that lack it. */
    public double[] residuals(int quantity) {
        double sigma = sigma();
        return Arrays.stream(errors(true).toList().get(quantity))
                .map(error -> sigma > 0 ? error / sigma : error)
                .toArray();
    }

    /** All residuals, each divided by its own standard deviation but for sigma. */
    double[] standardised() {
        return errors(true)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
    }

    private Stream<double[]> errors(boolean standardise) {
        return IntStream.range(0, problem.observed().size()).mapToObj(k -> {
            double[] errors = problem.observed().get(k).values().clone();
            Arrays.setAll(
                    errors,
                    t -> (errors[t] - expected.mean()[k][t])
                            / (standardise ? Math.sqrt(expected.variance()[k][t]) : 1));
            return errors;
        });
    }

    /** The search axes that ended on a bound. */
    public List<Parameter> atBounds() {
        return IntStream.range(0, coordinates.size())
                .filter(j -> coordinates.isAtBound(solution.point(), j))
                .mapToObj(coordinates::axis)
                .toList();
    }

    /** How far the objective may rise before a t-statistic of this size is reached. */
    double allowance(double t) {
        return solution.sum() * t * t / degreesOfFreedom();
    }

    /** The t-statistic against a narrower problem, such as one without crowding. */
    public double evidenceAgainst(Fit narrower) {
        return Math.sqrt(Math.max(0, narrower.likelihoodSquares / likelihoodSquares - 1) * degreesOfFreedom());
    }

    /** The smoothed hidden states at some values, given the real observations; none for a direct model. */
    public List<Smoother.Moments> smoothed(double[] at) {
        return problem.model() instanceof LatentModel latent
                ? Smoother.smooth(latent.process(at), problem.observed())
                : List.of();
    }

    /** The hidden states as the filter saw them at the time, which is cheaper and the same in the last season. */
    public double[][] filtered(double[] at) {
        if (!(problem.model() instanceof LatentModel latent)) {
            return new double[0][];
        }
        List<Observed> observed = problem.observed();
        double[][] states = new double[observed.get(0).values().length][];
        KalmanFilter.run(latent.process(at), states.length, observed.size(), new KalmanFilter.Observer() {
            @Override
            public double see(int season, int quantity, double mean, double variance) {
                return observed.get(quantity).values()[season];
            }

            @Override
            public void updated(int season, double[] state, double[] covariance) {
                states[season] = state.clone();
            }
        });
        return states;
    }
}
