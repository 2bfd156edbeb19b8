package harvestfit.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule's own catch, and what may hold it back.
 *
 * @param effort the multiple of present effort, where the advice is on effort; else NaN
 */
public record Proposal(
        Quota.Kind rule,
        double amount,
        ChangeLimits limits,
        List<Cap> caps,
        Workings workings,
        double effort,
        Quota.@Nullable Escapement escapement) {
    /** A catch that may be taken, and what held it back from the rule's own. */
    public record Allowed(double amount, Quota.Limit limit) {}

    public static Proposal of(Quota.Kind rule, double amount, ChangeLimits limits, List<Cap> caps, Workings workings) {
        return new Proposal(rule, amount, limits, caps, workings, Double.NaN, null);
    }

    Proposal withEffort(double multiple) {
        return new Proposal(rule, amount, limits, caps, workings, multiple, escapement);
    }

    public Proposal leaving(Quota.Escapement goal) {
        return new Proposal(rule, amount, limits, caps, workings, effort, goal);
    }

    /** The one place where the limits on change are applied, and then the caps. */
    public Allowed allowed(Recent recent) {
        Allowed allowed = new Allowed(amount, Quota.Limit.NONE);
        if (amount > limits.most(recent)) {
            allowed = new Allowed(limits.most(recent), Quota.Limit.RISE);
        }
        if (allowed.amount < limits.least(recent)) {
            allowed = new Allowed(limits.least(recent), Quota.Limit.CUT);
        }
        for (Cap cap : caps) {
            if (allowed.amount > cap.most()) {
                allowed = new Allowed(cap.most(), cap.reason());
            }
        }
        return new Allowed(recent.rounded(allowed.amount), allowed.limit);
    }
}
