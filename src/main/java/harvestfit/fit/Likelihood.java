package harvestfit.fit;

import org.jspecify.annotations.Nullable;

/** The data's view of some scores whose prior is standard normal. An instance belongs to one thread. */
interface Likelihood {
    int unknowns();

    int observations();

    /**
     * Minus twice the logarithm of the likelihood, up to a constant.
     *
     * @param misses where to write each observation's miss in standard deviations, if they are wanted
     */
    double deviance(double[] scores, double @Nullable [] misses);
}
