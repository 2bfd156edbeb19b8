package harvestfit.advice;

import harvestfit.model.ModelError;

/**
 * How careful the user wants to be, and the limits that every rule's own number then meets.
 *
 * @param caution a rule that reads the draws takes the catch that this share of them would allow
 * @param maxRise with {@code maxCut}: the limits on change that the user set, or NaN
 */
public record HarvestControlRule(double caution, double maxRise, double maxCut) {
    static final double USUAL_CAUTION = 0.75;
    private static final double USUAL_RISE = 0.3;
    private static final double USUAL_CUT = 0.5;

    /** A catch once the limits have had their say. */
    record Limited(double amount, Quota.Limit limit) {
        Limited atMost(double most, Quota.Limit reason) {
            return amount > most ? new Limited(most, reason) : this;
        }
    }

    /**
     * With the usual limits wherever the user set none. That on a cut shields the harvest as it is, so it gives way to a
     * crash, and a last quota that was far from taken does not hold the next one above the recent catch.
     */
    HarvestControlRule orUsual(Recent recent, Surveys surveys) {
        double cut = recent.quotaUntaken() ? 1 - recent.shareTaken() * (1 - USUAL_CUT) : USUAL_CUT;
        double usualCut = surveys.crashed() ? 1 : cut;
        return new HarvestControlRule(
                caution,
                Double.isNaN(maxRise) ? USUAL_RISE * surveys.roomToRise() : maxRise,
                Double.isNaN(maxCut) ? usualCut : maxCut);
    }

    /** The caution as a number of standard deviations. */
    double score() {
        return ModelError.score(caution);
    }

    /**
     * @param hold why there may be no rise, or {@code NONE}
     * @param scale what the stock is expected to change by, where the limits are on the share taken; else 1
     */
    Limited limit(double wanted, Recent recent, Quota.Limit hold, double scale) {
        Limited limited = new Limited(wanted, Quota.Limit.NONE);
        if (recent.riseBase() > 0) {
            limited = limited.atMost(scale * recent.riseBase() * (1 + maxRise), Quota.Limit.RISE);
        }
        // After a closure there is no fishery to shield from a cut.
        double least = recent.closed() ? 0 : scale * recent.base() * (1 - maxCut);
        if (limited.amount < least) {
            limited = new Limited(least, Quota.Limit.CUT);
        }
        if (hold == Quota.Limit.LOW_STOCK && recent.closed()) {
            return limited.atMost(0, Quota.Limit.STAYS_CLOSED);
        }
        double level = hold == Quota.Limit.LOW_STOCK ? Math.min(recent.last(), recent.noRise()) : recent.noRise();
        return hold == Quota.Limit.NONE ? limited : limited.atMost(Math.min(1, scale) * level, hold);
    }
}
