package harvestfit.advice;

import harvestfit.fit.Interval;
import harvestfit.management.ReferencePoints;
import harvestfit.management.Strategies;
import harvestfit.management.StrategyBasis;
import harvestfit.management.YieldCurve;
import org.jspecify.annotations.Nullable;

/**
 * What the least-squares fit and its checks amount to.
 *
 * @param course what the comparison of strategies supports; null where none were compared
 * @param trust null where no fit was made
 * @param atOddsWithStatus whether the fit's MSY or stock lies outside what the status allows, so that its long run is no guide
 */
public record Judgement(
        MsyPrecision msy, @Nullable Action course, @Nullable Trust trust, boolean atOddsWithStatus) {
    /** A yearly change of the stock that halves it in about 14 seasons. */
    private static final double STEEP_FALL = -0.05;

    /** How well the fit sets MSY. */
    public enum MsyPrecision {
        NONE,
        /** It has no upper limit. */
        OPEN,
        /** It is bounded, but too loosely to judge a stock by. */
        WIDE,
        FIRM;

        public static MsyPrecision of(@Nullable Interval msy, boolean weakCrowding, boolean identified) {
            if (msy == null) {
                return NONE;
            }
            boolean open = weakCrowding || (Double.isFinite(msy.lower()) && !Double.isFinite(msy.upper()));
            if (open) {
                return OPEN;
            }
            return identified ? FIRM : WIDE;
        }
    }

    public enum Trust {
        /** Nothing was estimated. */
        GIVEN,
        PASSED,
        DOUBTFUL,
        FAILED
    }

    public enum Action {
        /** No rule is supported, and the stock is falling or at risk. */
        CUT,
        /** No rule is supported. */
        DO_NOT_RAISE,
        /** Nothing was random, so every rule looks safe. */
        NEEDS_NOISE,
        NO_SAFE_RULE,
        KEEP,
        CHANGE_RULE;

        /**
         * @param presentRisk that of harvesting as now; NaN where the data do not show the harvest
         * @param trend the clear change of the stock each season, or 0
         */
        public static Action of(boolean supported, StrategyBasis basis, double presentRisk, double trend) {
            if (!supported) {
                boolean worrying = presentRisk > basis.noHarvestRisk() + basis.toleratedRisk() || trend < STEEP_FALL;
                return worrying ? CUT : DO_NOT_RAISE;
            }
            if (!basis.hasNoise()) {
                return NEEDS_NOISE;
            }
            if (basis.best() == null) {
                return NO_SAFE_RULE;
            }
            return Strategies.CURRENT.equals(basis.best()) ? KEEP : CHANGE_RULE;
        }
    }

    /** Whether the checks allow a choice between harvest rules. */
    public boolean supportsRules() {
        return msy == MsyPrecision.FIRM && trust != Trust.FAILED && !atOddsWithStatus;
    }

    /** Beside a status, the quota is the advice, and the comparison of strategies gives none of its own. */
    public Judgement beside(@Nullable Status status, @Nullable ReferencePoints points, @Nullable YieldCurve curve) {
        if (status == null) {
            return this;
        }
        Interval fitted = points == null ? null : points.msy();
        YieldCurve.Status today = curve == null ? null : curve.today();
        double ratio = today == null || status.grounds() != Status.Basis.INDEX ? Double.NaN : today.stockRatio();
        boolean atOdds = isOutside(fitted == null ? Double.NaN : fitted.estimate(), status.msy())
                || isOutside(ratio, status.stock().stockRatio())
                || (status.stock().verdict() == Status.Verdict.LOW && ratio > 1)
                || (status.stock().verdict() == Status.Verdict.SOUND && ratio < 1);
        return new Judgement(msy, null, trust, atOdds);
    }

    private static boolean isOutside(double value, @Nullable Interval range) {
        return range != null && (value < range.lower() || value > range.upper());
    }

    public boolean isMsyFirm() {
        return msy == MsyPrecision.FIRM;
    }
}
