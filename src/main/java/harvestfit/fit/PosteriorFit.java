package harvestfit.fit;

import harvestfit.model.ModelError;
import harvestfit.model.NoisyProcess;
import harvestfit.model.Observed;
import harvestfit.model.ParameterList;
import harvestfit.model.StateSpaceModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The fitted values and derived quantities of a posterior, before any error of the model is added. */
public final class PosteriorFit {
    /** The mean and variance of a fitted value are steady with so many draws, and each costs a run of the smoother. */
    private static final int DRAWS = 100;

    private static final double SCORE_OF_95 = ModelError.score(0.975);

    private PosteriorFit() {}

    /**
     * One observed quantity in its own unit, in each season from the first.
     *
     * @param observed as the model was given it
     * @param fitted the median, given the data of all seasons
     * @param lower with {@code upper}: the 95% range of an observation, its error included
     */
    public record Line(String name, double[] observed, double[] fitted, double[] lower, double[] upper) {}

    /** A quantity that follows from the parameters, with its 95% interval. */
    public record Quantity(String name, String meaning, Interval posterior) {}

    public static List<Line> lines(Posterior posterior) {
        StateSpaceModel model = posterior.model();
        List<Observed> observed = model.observed();
        int seasons = observed.get(0).values().length;
        double[][] means = new double[observed.size()][seasons];
        double[][] squares = new double[observed.size()][seasons];
        for (double[] values : posterior.some(DRAWS)) {
            StateSpaceModel.Trajectory trajectory = model.trajectory(values);
            List<Smoother.Moments> states = model.stateIsError()
                    ? Collections.nCopies(seasons, beforeAnyData(trajectory))
                    : posterior.smooth(trajectory, 0);
            double[] gradient = new double[trajectory.size()];
            for (int k = 0; k < observed.size(); k++) {
                for (int t = 0; t < seasons; t++) {
                    double mean = trajectory.observe(t, k, states.get(t).mean(), gradient);
                    double variance = states.get(t).variance(gradient) + trajectory.observationVariance(t, k);
                    means[k][t] += mean / DRAWS;
                    squares[k][t] += (variance + mean * mean) / DRAWS;
                }
            }
        }
        return IntStream.range(0, observed.size())
                .mapToObj(k -> line(observed.get(k), means[k], squares[k]))
                .toList();
    }

    private static Smoother.Moments beforeAnyData(NoisyProcess process) {
        Smoother.Moments first =
                new Smoother.Moments(new double[process.size()], new double[process.size() * process.size()]);
        process.start(first.mean(), first.covariance());
        return first;
    }

    private static Line line(Observed observed, double[] means, double[] squares) {
        DoubleFunction<double[]> at = score -> IntStream.range(0, means.length)
                .mapToDouble(t -> Math.exp(means[t] + score * Math.sqrt(squares[t] - means[t] * means[t])))
                .toArray();
        return new Line(
                observed.name(),
                Arrays.stream(observed.values()).map(Math::exp).toArray(),
                at.apply(0),
                at.apply(-SCORE_OF_95),
                at.apply(SCORE_OF_95));
    }

    public static List<Quantity> derived(Posterior posterior) {
        return derived(posterior, name -> true);
    }

    /** Those with some names. The smoother is run only if one of them depends on the state. */
    public static List<Quantity> derived(Posterior posterior, Predicate<String> wanted) {
        Function<StateSpaceModel.Trajectory, List<StateSpaceModel.Derived>> chosen =
                trajectory -> trajectory.derived().stream()
                        .filter(one -> wanted.test(one.name()))
                        .toList();
        StateSpaceModel model = posterior.model();
        List<double[]> draws = posterior.some(Posterior.DRAWS);
        List<StateSpaceModel.Derived> names = chosen.apply(model.trajectory(draws.get(0)));
        double[][] values = new double[names.size()][draws.size()];
        double[] scores = ModelError.scores();
        for (int i = 0; i < draws.size() && !names.isEmpty(); i++) {
            StateSpaceModel.Trajectory trajectory = model.trajectory(draws.get(i));
            Smoother.Moments last = null;
            List<StateSpaceModel.Derived> own = chosen.apply(trajectory);
            for (int k = 0; k < own.size(); k++) {
                double log = own.get(k).logValue();
                int place = own.get(k).place();
                if (place != ParameterList.ABSENT) {
                    if (last == null) {
                        last = posterior.smooth(trajectory, model.lastSeason()).get(0);
                    }
                    double variance = Math.max(0, last.covariance()[place * trajectory.size() + place]);
                    log += last.mean()[place] + Math.sqrt(variance) * scores[i % scores.length];
                }
                values[k][i] = Math.exp(log);
            }
        }
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Quantity(
                        names.get(k).name(),
                        names.get(k).meaning(),
                        new Interval(
                                StatUtils.percentile(values[k], 50),
                                StatUtils.percentile(values[k], 2.5),
                                StatUtils.percentile(values[k], 97.5))))
                .toList();
    }
}
