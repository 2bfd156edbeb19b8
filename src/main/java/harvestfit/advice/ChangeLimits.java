package harvestfit.advice;

import java.util.List;

/** The shares by which a quota may rise and fall. NaN sets no limit. */
public record ChangeLimits(double rise, double cut) {
    public static final ChangeLimits NONE = new ChangeLimits(Double.NaN, Double.NaN);

    /** The usual limits. Others were replayed on real stocks, and gave less yield or more risk. */
    private static final double USUAL_RISE = 0.6;

    private static final double USUAL_CUT = 0.5;

    /** The same as catches, with the reasons to allow only a part of a rise. */
    public record Bounds(double least, double most, List<Hold> holds) {
        /** For a stock that is expected to change by a factor, where the limits are on the share taken. */
        Bounds scaled(double factor) {
            return new Bounds(
                    factor * least,
                    factor * most,
                    holds.stream().map(hold -> hold.scaled(factor)).toList());
        }
    }

    /** With a rule's own limits wherever these set none. */
    ChangeLimits or(double otherRise, double otherCut) {
        return new ChangeLimits(Double.isNaN(rise) ? otherRise : rise, Double.isNaN(cut) ? otherCut : cut);
    }

    /**
     * With the usual limits wherever these set none. That on a cut shields the harvest as it is, so a last quota that was far from taken does not hold the next one up.
     *
     * @param shield the share of that shield which is left, as the stock becomes low
     */
    ChangeLimits orUsual(Recent recent, double shield) {
        return or(USUAL_RISE, 1 - shield * (1 - USUAL_CUT) * (recent.quotaUntaken() ? recent.shareTaken() : 1));
    }

    /** From the last quota or, without one, the recent catch. After a closure there is no fishery to shield from a cut. */
    public Bounds from(Recent recent, List<Hold> holds) {
        return new Bounds(
                recent.closed() ? 0 : recent.base() * (1 - cut),
                recent.riseBase() > 0 ? recent.riseBase() * (1 + rise) : Double.NaN,
                holds);
    }
}
