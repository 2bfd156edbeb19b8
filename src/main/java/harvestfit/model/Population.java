package harvestfit.model;

/**
 * A population map: the next stock from this one, the catch and the covariates. The first element of a state is the
 * stock before harvest, and any others are what the map remembers.
 */
public interface Population {
    /** Lognormal noise on the stock from one step to the next. */
    record Noise(double sd, double correlation, double logBias) {
        /** For a model fitted without process noise: half of its residual variance is taken to be the stock's. */
        public static Noise assumed(double sigma) {
            return new Noise(sigma / Math.sqrt(2), 0, 0);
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
    Practice practice();

    /** The catch that present practice takes from a state. */
    default double take(double[] state) {
        return state[0] * practice().share(state[0]);
    }

    /** A plausible size of the stock, around which searches spread. */
    double scale();

    Noise noise();

    /** What one step is: a season, or a generation. */
    default String step() {
        return "season";
    }

    /** The same map for long simulations, where it is worth interpolating. */
    default Population fast() {
        return this;
    }
}
