package harvestfit.advice.constraint;

import harvestfit.advice.Baseline;
import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.Recent;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;

/** How the limits on change of a rule read the {@link Baseline}. They usually start from the last quota or, without one, from the recent catch. */
public enum LimitStart {
    /** As in ICES's rules, it makes no difference how much was caught. Without a last quota the limits start from the last advice. */
    LAST_ADVICE,
    /** A rise is measured from the recent catch if much less than the last quota was caught. After a closure no cut is limited. */
    HARVEST,
    /** The same, times the change that is expected in the stock. Food can halve or double a stock in one season, so the limits are then on the share taken. */
    SHARE_TAKEN;

    /** The last quota or, without one, the amount that is used in its place. */
    Term last(Recent recent) {
        Baseline baseline = recent.baseline();
        boolean byAdvice = this == LAST_ADVICE && !baseline.hasQuota();
        return (byAdvice ? baseline.advice(recent.mean()) : baseline.quota(recent.mean())).term();
    }

    /** The last quota if it limited the harvest, and otherwise the recent catch. */
    Term inForce(Recent recent) {
        return this != LAST_ADVICE && recent.quotaUntaken() ? Term.Name.RECENT_CATCH.is(recent.mean()) : last(recent);
    }

    boolean limitsCuts(Recent recent) {
        return this == LAST_ADVICE || !recent.period().closed();
    }

    /** The factor by which a rule's own limits follow the stock. It is 1 for a stock that no covariate drives. */
    double expectedChange(Evidence evidence) {
        double expected = evidence.next().expected();
        return this == SHARE_TAKEN && !Double.isNaN(expected)
                ? expected / evidence.recent().mean()
                : 1;
    }

    /** The same factor, but at most 1. It applies to the user's limits, and to the constraints that allow only a part of a rise. */
    double expectedFall(Evidence evidence) {
        return Math.min(1, expectedChange(evidence));
    }

    /** The largest catch that is no rise, either from the last quota or from the recent catch. */
    double noRise(Evidence evidence) {
        Recent recent = evidence.recent();
        return expectedFall(evidence) * Math.min(recent.base(), recent.mean());
    }

    /** A limit on change keeps all its digits if it follows from the user's own limit, a last quota or the last advice. */
    Rounding.Precision precision(Evidence evidence) {
        boolean given = !evidence.limits().equals(ChangeLimits.NONE)
                || last(evidence.recent()).name() != Term.Name.RECENT_CATCH;
        return given ? Rounding.Precision.EXACT : Rounding.Precision.ESTIMATE;
    }
}
