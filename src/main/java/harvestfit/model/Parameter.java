package harvestfit.model;

/**
 * A named quantity of a model.
 *
 * @param size a plausible magnitude, taken from the data so that no search depends on their units
 * @param fixed the value at which it is held, or NaN where it is estimated
 * @param fallback the value at which a short series holds it, or NaN where it cannot be spared
 * @param shapesAdvice whether a wide interval for it makes the advice doubtful
 */
public record Parameter(
        String name,
        String meaning,
        Domain domain,
        double size,
        double lower,
        double upper,
        double fixed,
        double fallback,
        boolean shapesAdvice) {

    public static Parameter of(String name, String meaning, Domain domain, double size) {
        return new Parameter(name, meaning, domain, size, domain.least(), domain.most(), Double.NaN, Double.NaN, false);
    }

    public Parameter within(double least, double most) {
        return new Parameter(name, meaning, domain, size, least, most, fixed, fallback, shapesAdvice);
    }

    public Parameter heldAt(double value) {
        return new Parameter(name, meaning, domain, size, lower, upper, value, fallback, shapesAdvice);
    }

    public Parameter heldIfShortAt(double value) {
        return new Parameter(name, meaning, domain, size, lower, upper, fixed, value, shapesAdvice);
    }

    public Parameter shapingAdvice() {
        return new Parameter(name, meaning, domain, size, lower, upper, fixed, fallback, true);
    }

    /** A value as the end of an interval: NaN at a bound that was imposed, since the data then set no end there. */
    public double end(double value) {
        double slack = 1e-9 * Math.abs(value);
        if (value > lower + slack && value < upper - slack) {
            return value;
        }
        double bound = value <= lower + slack ? lower : upper;
        boolean natural = (bound == domain.least() || bound == domain.most()) && Double.isFinite(toSearch(bound));
        return natural && !Double.isNaN(value) ? bound : Double.NaN;
    }

    /** Whether it is a name in a formula that the user wrote. */
    public boolean isOfFormula() {
        return domain == Domain.SIGNED;
    }

    public boolean isFree() {
        return Double.isNaN(fixed);
    }

    public double toSearch(double value) {
        return domain.toSearch(value / size);
    }

    public double fromSearch(double coordinate) {
        return size * domain.fromSearch(coordinate);
    }
}
