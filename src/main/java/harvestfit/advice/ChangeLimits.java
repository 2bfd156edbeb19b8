package harvestfit.advice;

/**
 * How far a quota may move from the last one or, without one, from the recent catch. NaN sets no limit.
 *
 * @param scale what that starting point is multiplied by, where the stock is expected to change and the limits are on the share taken
 */
public record ChangeLimits(double rise, double cut, double scale) {
    public static final ChangeLimits NONE = of(Double.NaN, Double.NaN);

    public static ChangeLimits of(double rise, double cut) {
        return new ChangeLimits(rise, cut, 1);
    }

    /** With a rule's own limits wherever these set none. */
    public ChangeLimits or(double usualRise, double usualCut) {
        return new ChangeLimits(Double.isNaN(rise) ? usualRise : rise, Double.isNaN(cut) ? usualCut : cut, scale);
    }

    ChangeLimits scaled(double factor) {
        return new ChangeLimits(rise, cut, factor);
    }

    double most(Recent recent) {
        return recent.riseBase() > 0 ? scale * recent.riseBase() * (1 + rise) : Double.NaN;
    }

    /** After a closure there is no fishery to shield from a cut. */
    double least(Recent recent) {
        return recent.closed() ? 0 : scale * recent.base() * (1 - cut);
    }
}
