package harvestfit.advice;

/** The shares by which the user allows a quota to rise and to fall. Each is NaN where the user has set none. */
public record ChangeLimits(double rise, double cut) {
    public static final ChangeLimits NONE = new ChangeLimits(Double.NaN, Double.NaN);

    /** The user's limit on a rise or, without one, a rule's own. */
    public double riseOr(double usual) {
        return Double.isNaN(rise) ? usual : rise;
    }

    /** The user's limit on a cut or, without one, a rule's own. */
    public double cutOr(double usual) {
        return Double.isNaN(cut) ? usual : cut;
    }
}
