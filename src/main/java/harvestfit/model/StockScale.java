package harvestfit.model;

/** What the models that are written against the level at MSY share. */
public final class StockScale {
    /** A catch that would leave less than this share of the stock is capped and penalised. */
    public static final double LEAST_LEFT = 0.2;

    private StockScale() {}

    /** The shape n less 1, kept off the 0 at which the curve becomes Fox's. */
    public static double exponent(double shape) {
        return Math.abs(shape - 1) < 1e-4 ? 1e-4 : shape - 1;
    }

    /** A filter that has lost the stock can leap to any size, so the logarithm of a stock ratio is held within these. */
    public static double bounded(double logRatio) {
        return Search.within(logRatio, -12, 3);
    }

    /** What it adds to the deviance that a catch would leave only some share of the stock, or less than none. */
    public static double overdrawn(double left) {
        return left < LEAST_LEFT ? 100 * (LEAST_LEFT - left) * (LEAST_LEFT - left) / (1 + LEAST_LEFT - left) : 0;
    }
}
