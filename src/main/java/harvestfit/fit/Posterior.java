package harvestfit.fit;

import harvestfit.model.Belief;
import harvestfit.model.Draws;
import harvestfit.model.PossibleStock;
import harvestfit.model.StatusModel;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws from the posterior of a status model. They depend on the seed alone. */
public final class Posterior {
    private static final int DRAWS = 1000;
    private static final int SMOOTHED = 25;

    private final StatusModel model;
    private final List<Belief> beliefs;
    private final RobustFilter filter;
    private final Sampler.Sample sample;
    private final List<PossibleStock> stocks;

    /** The middle estimate of each past season against MSY. */
    public record Track(double[] stockRatios, double[] harvestRatios) {}

    /** @param beliefs those of the model, as the user has changed them */
    public Posterior(StatusModel model, List<Belief> beliefs, long seed) {
        this.model = model;
        this.beliefs = beliefs;
        filter = new RobustFilter(model, beliefs);
        RandomGenerator random = Draws.POSTERIOR.stream(seed, 0);
        sample = Sampler.sample(filter, DRAWS, random);
        stocks = Arrays.stream(sample.scores())
                .map(scores -> stock(filter.course(scores), random))
                .toList();
    }

    public StatusModel model() {
        return model;
    }

    public List<Belief> beliefs() {
        return beliefs;
    }

    public List<PossibleStock> stocks() {
        return stocks;
    }

    public double effectiveDraws() {
        return sample.effective();
    }

    /** The draws of one belief's score, whose prior is standard normal. */
    public double[] scores(int belief) {
        return Arrays.stream(sample.scores())
                .mapToDouble(scores -> scores[belief])
                .toArray();
    }

    /** The filter's own doubt about the last state is drawn too. Only its first two elements say anything of the stock. */
    private PossibleStock stock(StatusModel.Course course, RandomGenerator random) {
        double first = random.nextGaussian();
        double second = random.nextGaussian();
        int open = model.lastOpenSeason();
        double[] drawn = new double[course.size()];
        double[] harvestRatio = new double[1];
        filter.run(course, new Watcher() {
            @Override
            public void updated(int season, double[] state, double[] covariance) {
                if (season < open) {
                    return;
                }
                double sd = Math.sqrt(Math.max(1e-12, covariance[0]));
                drawn[0] = state[0] + sd * first;
                if (state.length > 1) {
                    double along = covariance[1] / sd;
                    drawn[1] = state[1]
                            + along * first
                            + Math.sqrt(Math.max(0, covariance[state.length + 1] - along * along)) * second;
                }
                harvestRatio[0] = season == open ? course.harvestRatio(season, drawn) : harvestRatio[0];
            }
        });
        return course.stock(drawn, harvestRatio[0], random.nextGaussian());
    }

    /** Smoothed under a few of the draws, which is enough for a line on a chart. */
    public Track track() {
        double[][] stock = new double[filter.seasons()][SMOOTHED];
        double[][] harvest = new double[filter.seasons()][SMOOTHED];
        for (int i = 0; i < SMOOTHED; i++) {
            StatusModel.Course course = filter.course(sample.scores()[i * DRAWS / SMOOTHED]);
            Smoother smoother = new Smoother(List.of());
            filter.run(course, new Watcher() {
                @Override
                public void predicted(int season, double[] state, double[] covariance, double[] jacobian) {
                    smoother.predicted(season, state, covariance, jacobian);
                }

                @Override
                public void updated(int season, double[] state, double[] covariance) {
                    smoother.updated(season, state, covariance);
                }
            });
            List<Smoother.Moments> smoothed = smoother.backwards();
            for (int t = 0; t < stock.length; t++) {
                double[] state = smoothed.get(t).mean().toArray();
                stock[t][i] = course.stockRatio(t, state);
                harvest[t][i] = course.harvestRatio(t, state);
            }
        }
        return new Track(medians(stock), medians(harvest));
    }

    private static double[] medians(double[][] seasons) {
        return Arrays.stream(seasons)
                .mapToDouble(draws -> Arrays.stream(draws).sorted().toArray()[draws.length / 2])
                .toArray();
    }

    private class Watcher implements KalmanFilter.Observer {
        @Override
        public boolean looksAt(int season, int quantity) {
            return filter.looksAt(season, quantity);
        }

        @Override
        public double see(int season, int quantity, double mean, double variance) {
            return filter.see(season, quantity, mean, variance);
        }

        @Override
        public double distrust() {
            return filter.distrust();
        }
    }
}
