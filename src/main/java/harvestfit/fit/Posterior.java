package harvestfit.fit;

import harvestfit.model.ModelError;
import harvestfit.model.Observed;
import harvestfit.model.Prior;
import harvestfit.model.RandomStreams;
import harvestfit.model.StateSpaceModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Draws from the posterior of a state-space model. They depend on the seed alone. */
public final class Posterior {
    public static final int DRAWS = 1000;

    /** Enough for a median, as in a check or a forecast from the past. */
    public static final int ROUGH_DRAWS = 400;

    /** How many of the draws stand for all, where only a middle value is wanted. */
    private static final int FEW = 50;

    /** Smoothing costs more than sampling, so the seasons that no advice reads share their parameters among this many draws. */
    private static final int SHARING = 8;

    /** The elements of a state that say anything of the stock. The rest are the scales of its indices. */
    private static final int FIRST = StateSpaceModel.STOCK;

    private static final int SECOND = 1;

    private final StateSpaceModel model;
    private final List<Prior> priors;
    private final RobustFilter filter;
    private final Sampler.Sample sample;
    private final int seasons;
    private final long seed;

    /** The mean and variance of the logarithm of an observed quantity in each season, before that season was seen. */
    public record Predictions(double[] mean, double[] variance) {}

    /**
     * @param priors those of the model, as the user has changed them
     * @param seasons how many first ones to learn from
     */
    public Posterior(StateSpaceModel model, List<Prior> priors, int seasons, int draws, long seed) {
        this.model = model;
        this.priors = priors;
        this.seasons = seasons;
        this.seed = seed;
        filter = new RobustFilter(model, priors, seasons);
        sample = Sampler.sample(filter, draws, RandomStreams.POSTERIOR.stream(seed, 0));
    }

    public static Posterior of(StateSpaceModel model, List<Prior> priors, long seed) {
        return new Posterior(model, priors, model.observed().get(0).values().length, model.draws(), seed);
    }

    public StateSpaceModel model() {
        return model;
    }

    public List<Prior> priors() {
        return priors;
    }

    public double effectiveDraws() {
        return sample.effective();
    }

    /** The draws of one prior's score, which was standard normal before the data. */
    public double[] scores(int prior) {
        return Arrays.stream(sample.scores())
                .mapToDouble(scores -> scores[prior])
                .toArray();
    }

    /** The values of some draws, evenly spread over all. */
    public List<double[]> some(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> filter.values(sample.scores()[(int) ((long) i * sample.scores().length / count)]))
                .toList();
    }

    /** The standard deviation of the error that the model asks to have added. */
    public double modelError() {
        return model.modelError(some(sample.scores().length));
    }

    /** The state in each season from one on, given all the data. */
    List<Smoother.Moments> smooth(StateSpaceModel.Trajectory trajectory, int from) {
        return filter.smooth(trajectory, from);
    }

    public Ensemble ensemble() {
        return ensemble(model, modelError(), null);
    }

    /**
     * The filter's own doubt about the state is drawn too, with the same scores in every season.
     *
     * @param reader the model, or one with the same unknowns whose draws are for another season
     */
    public Ensemble ensemble(StateSpaceModel reader, double modelError, @Nullable Calibration calibration) {
        int count = sample.scores().length;
        RandomGenerator random = RandomStreams.POSTERIOR.stream(seed, 1);
        int open = Math.min(seasons - 1, reader.lastOpenSeason());
        int present = Math.min(open, reader.lastSeason());
        Smoothed[] smoothed = new Smoothed[count];

        Arrays.setAll(smoothed, i -> smoothed(reader, i, i % SHARING == 0 ? 0 : present, random));
        int last = Math.min(seasons - 1, reader.lastSeason());
        double[] msys =
                Arrays.stream(smoothed).mapToDouble(one -> one.trajectory.msy()).toArray();
        Ensemble.Stage fitted = stage(smoothed, last, open, msys, i -> ModelError.NONE);
        ModelError.Spread spread =
                reader.narrowed(modelError, new ModelError.Spread(logSd(fitted.stockRatios()), logSd(msys)));
        ModelError[] free = new ModelError[count];
        Arrays.setAll(free, i -> ModelError.of(i, spread));
        ModelError[] alone = ModelErrors.within(priors, free);
        Ensemble.Stage uncalibrated = stage(smoothed, last, open, msys, i -> alone[i]);
        Calibration.Effect effect = null;
        if (calibration != null) {
            Ensemble.Stage before = stage(smoothed, last, open, msys, i -> free[i]);
            calibration.adjust(logs(before.stockRatios()), logs(before.harvestRatios()), free);
            effect = calibration.effect(logs(uncalibrated.stockRatios()), logs(uncalibrated.harvestRatios()));
        }
        ModelError[] errors = ModelErrors.within(priors, free);
        Ensemble all = new Ensemble(
                new ArrayList<>(),
                new double[seasons][count],
                new double[seasons][count],
                new double[count],
                new double[count],
                spread,
                effect,
                new Ensemble.Stages(fitted, uncalibrated));
        for (int i = 0; i < count; i++) {
            Smoothed own = smoothed[i];
            for (int t = 0; t < seasons; t++) {
                Smoothed one = t < present ? smoothed[i - i % SHARING] : own;
                double[] state = one.displaced(t, own.first, own.second);
                all.stockRatios()[t][i] = one.trajectory.stockRatio(t, state, errors[i]);
                all.harvestRatios()[t][i] = one.trajectory.harvestRatio(t, state, errors[i]);
            }
            all.shapes()[i] = own.trajectory.shape();
            all.penalties()[i] = own.trajectory.penalty();
            all.draws().add(own.trajectory.draw(own.state(seasons - 1), own.state(open), errors[i]));
        }
        return all;
    }

    /** @param msys each draw's, without any error of the model */
    private static Ensemble.Stage stage(
            Smoothed[] draws, int last, int open, double[] msys, IntFunction<ModelError> errors) {
        Ensemble.Stage stage =
                new Ensemble.Stage(new double[draws.length], new double[draws.length], new double[draws.length]);
        for (int i = 0; i < draws.length; i++) {
            ModelError error = errors.apply(i);
            stage.stockRatios()[i] = draws[i].trajectory.stockRatio(last, draws[i].state(last), error);
            stage.harvestRatios()[i] = draws[i].trajectory.harvestRatio(open, draws[i].state(open), error);
            stage.msys()[i] = msys[i] * error.onMsy();
        }
        return stage;
    }

    private static double logSd(double[] values) {
        return Math.sqrt(StatUtils.variance(logs(values)));
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private Smoothed smoothed(StateSpaceModel reader, int draw, int from, RandomGenerator random) {
        StateSpaceModel.Trajectory trajectory = reader.trajectory(filter.values(sample.scores()[draw]));
        return new Smoothed(
                trajectory, from, filter.smooth(trajectory, from), random.nextGaussian(), random.nextGaussian());
    }

    private record Smoothed(
            StateSpaceModel.Trajectory trajectory,
            int from,
            List<Smoother.Moments> moments,
            double first,
            double second) {
        double[] state(int season) {
            return displaced(season, first, second);
        }
        /** A season's mean, moved by two normal scores and the Cholesky factor of its covariance. */
        double[] displaced(int season, double first, double second) {
            double[] state = moments.get(season - from).mean().clone();
            double[] covariance = moments.get(season - from).covariance();
            double sd = Math.sqrt(Math.max(1e-12, covariance[FIRST]));
            state[FIRST] += sd * first;
            if (state.length > SECOND) {
                double along = covariance[SECOND] / sd;
                state[SECOND] += along * first
                        + Math.sqrt(Math.max(0, covariance[SECOND * state.length + SECOND] - along * along)) * second;
            }
            return state;
        }
    }

    /**
     * One step ahead in the seasons that were learnt from, and without any more observations after them.
     *
     * @param reader the model, or the same one over more seasons
     */
    public Predictions predictions(StateSpaceModel reader, int quantity) {
        List<Observed> observed = reader.observed();
        int length = observed.get(quantity).values().length;
        double[] mean = new double[length];
        double[] squares = new double[length];
        KalmanFilter.Observer watcher = new KalmanFilter.Observer() {
            @Override
            public double see(int season, int which, double expected, double variance) {
                if (which == quantity) {
                    mean[season] += expected / FEW;
                    squares[season] += (variance + expected * expected) / FEW;
                }
                filter.expect(season, which);
                return season < seasons ? observed.get(which).values()[season] : Double.NaN;
            }

            @Override
            public void weigh(double miss, double variance, double stockSlope, KalmanFilter.Update update) {
                filter.weigh(miss, variance, stockSlope, update);
            }
        };
        some(FEW).forEach(values -> KalmanFilter.run(reader.trajectory(values), length, observed.size(), watcher));
        Arrays.setAll(squares, t -> squares[t] - mean[t] * mean[t]);
        return new Predictions(mean, squares);
    }
}
