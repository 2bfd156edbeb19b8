package harvestfit.model;

/**
 * A prior, written as the map from a standard normal score to a quantity. A sampler then meets one prior only.
 *
 * @param spread the standard deviation of the logarithm or, for a quantity that may be negative, of itself
 * @param least with {@code most}: the values that are possible at all, over which a flat prior spreads
 */
public record Belief(
        String name, String meaning, Shape shape, double median, double spread, double least, double most) {
    /** Bends a normal score into about Student's t on three degrees of freedom. */
    private static final double TAIL = 0.13;

    public enum Shape {
        NORMAL,
        /** Normal near its median, with tails that let data overrule it. */
        HEAVY_TAILED,
        FLAT
    }

    public static Belief of(String name, String meaning, double median, double spread, double least, double most) {
        return new Belief(name, meaning, Shape.NORMAL, median, spread, least, most);
    }

    public Belief shaped(Shape other) {
        return new Belief(name, meaning, other, median, spread, least, most);
    }

    /** A prior of the user's own, whose range gives way to it. */
    public Belief stated(double centre, double sd) {
        return new Belief(
                name,
                meaning,
                Shape.NORMAL,
                centre,
                sd,
                Math.min(least, isLogarithmic() ? centre / 2 : centre),
                centre > most ? 20 * centre : most);
    }

    public boolean isLogarithmic() {
        return least > 0;
    }

    public double at(double score) {
        if (shape == Shape.FLAT) {
            // The logistic curve is within 0.001 of the normal distribution, and far quicker.
            double share = 1 / (1 + Math.exp(-score * (1.5976 + 0.07056 * score * score)));
            return isLogarithmic() ? least * Math.pow(most / least, share) : least + (most - least) * share;
        }
        double away = spread * (shape == Shape.HEAVY_TAILED ? score * (1 + TAIL * score * score) : score);
        double value = isLogarithmic() ? median * Math.exp(away) : median + away;
        return value < least ? least : value > most ? most : value;
    }
}
