package harvestfit.model;

import java.util.random.RandomGenerator;

/**
 * A population map: the next stock from this one, the catch and the covariates. The first element of a state is the
 * stock before harvest, and any others are what the map remembers.
 */
public interface Population {
    /** The place of the stock before harvest in a state. */
    int STOCK = 0;

    /**
     * Lognormal noise on the stock from one step to the next, which carries on as a first-order autoregression.
     *
     * @param sd in the long run
     * @param jumps the chance in a step of a sudden change, with a variance of 1
     * @param nextMean with {@code nextSd}: what the past says of the first step
     */
    record Noise(double sd, double correlation, double logBias, double jumps, double nextMean, double nextSd) {
        public Noise(double sd, double correlation, double logBias) {
            this(sd, correlation, logBias, 0, 0, sd);
        }

        /** For a model fitted without process noise: half of its residual variance is taken to be the stock's. */
        public static Noise assumed(double sigma) {
            return new Noise(sigma / Math.sqrt(2), 0, 0);
        }

        /** From the standard deviation of each step's own part. */
        public static Noise following(double expected, double innovation, double correlation, double jumps) {
            return new Noise(
                    innovation / Math.sqrt(1 - correlation * correlation), correlation, 0, jumps, expected, innovation);
        }

        /** The factors on the stock in each step of one future. */
        public double[] path(int steps, RandomGenerator random) {
            double[] factors = new double[steps];
            double innovation = sd * Math.sqrt(1 - correlation * correlation);
            double shock = nextMean + nextSd * random.nextGaussian();
            for (int t = 0; t < steps; t++) {
                double jump = jumps > 0 && random.nextDouble() < jumps ? random.nextGaussian() : 0;
                factors[t] = Math.exp(shock + jump + logBias);
                shock = correlation * shock + innovation * random.nextGaussian();
            }
            return factors;
        }
    }

    /** The stock before harvest and the catch that keep a number of breeders steady. */
    record Steady(double stock, double surplus) {}

    /** A new array with the state in the last season. */
    double[] today();

    /** Moves a state one step on, in place, from a season with the covariates {@code now}. */
    void advance(double[] state, double taken, double[] now, double[] next);

    Steady steady(double breeders, double[] now, double[] next);

    /** The whole state that goes with {@link #steady}. */
    default double[] steadyState(double breeders, double[] covariates) {
        return new double[] {steady(breeders, covariates, covariates).stock()};
    }

    /** Whether the catch is taken before the stock breeds, so that only the escapement does. */
    boolean breedsAfterHarvest();

    /** The harvest as it is now. */
    HarvestFunction harvestFunction();

    /** The catch that present practice takes from a state. */
    default double take(double[] state) {
        return state[STOCK] * harvestFunction().share(state[STOCK]);
    }

    /** A plausible size of the stock, around which searches spread. */
    double scale();

    Noise noise();

    /** What one step is: a season, or a generation. */
    default String step() {
        return "season";
    }

    /** Whether its curve is a built-in one. A user's formula may have poles, or turn upwards again far from the data. */
    default boolean hasKnownShape() {
        return true;
    }

    /** The same map for long simulations, where it is worth interpolating. */
    default Population fast() {
        return this;
    }
}
