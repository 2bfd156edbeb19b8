package harvestfit.advice;

import java.util.List;
import java.util.stream.Stream;

/** The catch that a rule proposed, and each step that changed it on the way to the quota. */
public record Decision(Proposal proposal, List<Adjustment> adjustments) {
    /** The catch after the last step. */
    public double amount() {
        return adjustments.isEmpty()
                ? proposal.amount()
                : adjustments.get(adjustments.size() - 1).after();
    }

    /** With one more step, which is recorded only if it changes the catch. */
    Decision then(Reason reason, double after, List<Term> terms) {
        if (after == amount() || Double.isNaN(after)) {
            return this;
        }
        Adjustment step = new Adjustment(reason, amount(), after, terms);
        return new Decision(
                proposal, Stream.concat(adjustments.stream(), Stream.of(step)).toList());
    }

    /** The last constraint that changed the catch, apart from the rounding. */
    public Reason limit() {
        return adjustments.stream()
                .map(Adjustment::reason)
                .filter(reason -> reason != Reason.ROUNDING)
                .reduce(Reason.NONE, (earlier, later) -> later);
    }

    /**
     * The multiple of present effort, or NaN where the advice is not on effort. The limits on change act on the effort,
     * while a cap only corrects the catch that is expected from it.
     */
    public double effort() {
        double effort = proposal.effort();
        for (Adjustment step : adjustments) {
            if (step.reason() == Reason.EFFORT_CUT) {
                effort *= step.after() / step.before();
            } else if (step.reason() == Reason.RISE && limit() == Reason.RISE) {
                effort *= amount() / step.before();
            }
        }
        return effort;
    }
}
