package harvestfit.model;

import java.util.function.ToDoubleFunction;

/**
 * What is believed of a quantity before the data are seen, as the map from a standard normal score to that quantity.
 * Least squares takes the score as one more residual, and a sampler meets one prior only.
 *
 * @param name that of the parameter which it constrains; least squares drops the prior where that is held
 * @param sd of the logarithm or, for a quantity that may be negative, of itself
 * @param least with {@code most}: the values that are possible at all, over which a flat prior spreads
 * @param quantity reads it from the values of a model
 * @param isStated whether it replaces the default prior with what the user knows
 */
public record Prior(
        String name,
        String meaning,
        Shape shape,
        double median,
        double sd,
        double least,
        double most,
        ToDoubleFunction<double[]> quantity,
        boolean isStated) {
    /** Turns a normal score into about Student's t on three degrees of freedom. */
    private static final double TAIL = 0.13;

    /** The score below which one draw in ten lies, and how much faster a low tail falls from there. */
    private static final double LOWEST_TENTH = -1.28;

    private static final double LOW_TAIL = 1.2;

    public enum Shape {
        NORMAL,
        /** Normal near its median, with tails that let data overrule it. */
        HEAVY_TAILED,
        /** In one draw of ten it is far lower than a normal would have it. */
        LOW_TAILED,
        /** Even in the logarithm or, for a quantity that may be negative, in itself. */
        FLAT
    }

    /** One that has no place among a model's values until {@link Priors} gives it one. */
    public static Prior of(String name, String meaning, double median, double sd, double least, double most) {
        return new Prior(name, meaning, Shape.NORMAL, median, sd, least, most, values -> median, false);
    }

    /** A normal prior on any function of the parameters. */
    public static Prior normal(
            String name, String meaning, ToDoubleFunction<double[]> quantity, double mean, double sd) {
        return new Prior(
                name,
                meaning,
                Shape.NORMAL,
                mean,
                sd,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                quantity,
                false);
    }

    public static Prior onLog(String name, int place, double median, double sd) {
        return normal(name, "ln " + name, values -> Math.log(Math.max(values[place], 1e-300)), Math.log(median), sd);
    }

    public Prior shaped(Shape other) {
        return new Prior(name, meaning, other, median, sd, least, most, quantity, isStated);
    }

    /** A prior of the user's own, whose range gives way to it. */
    public Prior stated(double centre, double spread) {
        double lowest = Math.min(least, isLogarithmic() ? centre / 2 : centre);
        return new Prior(
                name,
                meaning,
                Shape.NORMAL,
                centre,
                spread,
                lowest,
                centre > most ? 20 * centre : most,
                quantity,
                true);
    }

    public boolean isLogarithmic() {
        return least > 0;
    }

    /** Its quantity among the values of a model. */
    public double in(double[] values) {
        return quantity.applyAsDouble(values);
    }

    /** How many standard deviations some values lie from the median of a {@link #normal} prior. */
    public double score(double[] values) {
        return (in(values) - median) / sd;
    }

    public double at(double score) {
        if (shape == Shape.FLAT) {
            // Page's (1977) logistic curve is within 0.001 of the normal distribution, and far quicker.
            double share = 1 / (1 + Math.exp(-score * (1.5976 + 0.07056 * score * score)));
            return isLogarithmic() ? least * Math.pow(most / least, share) : least + (most - least) * share;
        }
        double away = sd * score;
        if (shape == Shape.HEAVY_TAILED) {
            away *= 1 + TAIL * score * score;
        } else if (shape == Shape.LOW_TAILED && score < LOWEST_TENTH) {
            away += LOW_TAIL * (score - LOWEST_TENTH);
        }
        return Search.within(isLogarithmic() ? median * Math.exp(away) : median + away, least, most);
    }
}
