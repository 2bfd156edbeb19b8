package harvestfit.advice;

/**
 * How careful the user wants to be.
 *
 * @param caution the chance, by the model, that the quota is no more than the rule would give if the stock were known
 * @param maxRise with {@code maxCut}: the limits on change that the user set, or NaN
 */
public record Care(double caution, double maxRise, double maxCut) {
    private static final double USUAL_RISE = 0.75;
    static final double USUAL_CUT = 0.4;

    /** A catch once the limits have had their say. */
    record Limited(double amount, Quota.Limit limit) {}

    /**
     * With the usual limits wherever the user set none. That on a cut shields the harvest as it is, so a last quota
     * that was far from taken does not hold the next one above the recent catch.
     */
    Care orUsual(Recent recent) {
        double cut = recent.quotaUntaken() ? 1 - recent.shareTaken() : USUAL_CUT;
        return new Care(caution, Double.isNaN(maxRise) ? USUAL_RISE : maxRise, Double.isNaN(maxCut) ? cut : maxCut);
    }

    /** The caution as a number of standard deviations. */
    double score() {
        return Allowance.score(caution);
    }

    /** @param scale what the stock is expected to change by, where the limits are on the share taken; else 1 */
    Limited limit(double wanted, Recent recent, Status.Verdict verdict, double scale) {
        double most = scale * recent.base() * (1 + maxRise);
        // After a closure there is no fishery to shield from a cut.
        double least = recent.closed() ? 0 : scale * recent.base() * (1 - maxCut);
        Limited limited = wanted > most && recent.base() > 0
                ? new Limited(most, Quota.Limit.RISE)
                : wanted < least ? new Limited(least, Quota.Limit.CUT) : new Limited(wanted, Quota.Limit.NONE);
        return verdict == Status.Verdict.LOW && limited.amount > recent.noRise()
                ? new Limited(recent.noRise(), recent.closed() ? Quota.Limit.STAYS_CLOSED : Quota.Limit.LOW_STOCK)
                : limited;
    }
}
