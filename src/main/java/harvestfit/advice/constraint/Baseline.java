package harvestfit.advice.constraint;

import harvestfit.advice.ChangeLimits;
import harvestfit.advice.Evidence;
import harvestfit.advice.Recent;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;

/** The amount that the limits on change of a rule start from. It is usually the last quota or, without one, the recent catch. */
public enum Baseline {
    /** As in ICES's rules, it makes no difference how much of the last advice was caught. */
    LAST_ADVICE,
    /** A rise is measured from the recent catch if much less than the last quota was caught. After a closure no cut is limited. */
    HARVEST,
    /** The same, times the change that is expected in the stock. Food can halve or double a stock in one season, so the limits are then on the share taken. */
    SHARE_TAKEN;

    /** The last quota or, without one, the recent catch. */
    static Term last(Recent recent) {
        return (Double.isNaN(recent.lastQuota()) ? Term.Name.RECENT_CATCH : Term.Name.LAST_QUOTA).is(recent.base());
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

    /** A limit on change keeps all its digits if the user gave a figure that it follows from. */
    static Rounding.Precision precision(Evidence evidence) {
        boolean given = !evidence.limits().equals(ChangeLimits.NONE)
                || !Double.isNaN(evidence.recent().lastQuota());
        return given ? Rounding.Precision.EXACT : Rounding.Precision.ESTIMATE;
    }
}
