package harvestfit.model;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * How far one draw is off because the model is wrong, as it always is: the factors on its stock against the level at MSY,
 * and on its MSY.
 */
public record ModelError(double onStock, double onMsy) {
    /** The standard deviation of their logarithms that brings the 95% intervals of real stocks to over 90% cover. */
    public static final double USUAL = 0.33;

    public static final ModelError NONE = new ModelError(1, 1);

    private static final Pattern CATCHABILITY = Pattern.compile(Priors.CATCHABILITY + "\\d*");

    private static final int POINTS = 199;

    private static final double[] SCORES = IntStream.range(0, POINTS)
            .mapToDouble(i -> score((i + 0.5) / POINTS))
            .toArray();

    /** That of the n-th draw. The factors run through evenly spread quantiles, and so add next to no noise of their own. */
    public static ModelError of(int draw, Spread sd) {
        return new ModelError(
                Math.exp(sd.onStock * SCORES[draw * 76 % POINTS]),
                Math.exp(sd.onMsy * SCORES[(draw * 55 + draw / POINTS * 31) % POINTS]));
    }

    /** The standard deviations of the logarithm of the stock against its level at MSY, and of that of MSY. */
    public record Spread(double onStock, double onMsy) {
        public static Spread of(double both) {
            return new Spread(both, both);
        }
    }

    /** The normal score that a share lies below. */
    public static double score(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    /** Evenly spread quantiles of the standard normal distribution. */
    public static double[] scores() {
        return SCORES.clone();
    }

    /**
     * The logarithm of the factor by which this error changes the quantity that a prior is on. It is 0 for a quantity that
     * does not depend on the size of the stock, such as a rate.
     */
    public double logEffectOn(Prior prior) {
        if (CATCHABILITY.matcher(prior.name()).matches()) {
            // The index is observed, so catchability falls as far as the biomass rises.
            return -Math.log(onStock * onMsy);
        }
        return switch (prior.name()) {
            case Priors.MSY, Priors.UNFISHED -> Math.log(onMsy);
            case Priors.START -> Math.log(onStock);
            default -> 0;
        };
    }
}
