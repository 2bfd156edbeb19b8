package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Recent;
import harvestfit.advice.Term;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The quota may fall by at most a share: that of {@code --max-cut}, or else the rule's own. This constraint
 * can raise the catch of a rule, but never above the last quota.
 *
 * <p>The user's limit starts from the last quota. A rule's own limit starts from the
 * recent catch if much less than that quota was caught.
 *
 * @param usual the rule's own share, which is NaN where it has none
 */
public record CutLimit(LimitStart start, ToDoubleFunction<Evidence> usual) implements Constraint {
    /** The limit of the default rules. Others were replayed on real stocks, and gave less yield or more risk. */
    private static final double USUAL = 0.5;

    /** For a rule that has no limit of its own. */
    public static final CutLimit IF_GIVEN = new CutLimit(LimitStart.HARVEST, evidence -> Double.NaN);

    /** The largest cut under the default rules. It is 50% at a strength of 1, and grows to 100% at a strength of 0. */
    public static double usualShare(double strength) {
        return 1 - strength * (1 - USUAL);
    }

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        Recent recent = evidence.recent();
        if (!start.limitsCuts(recent)) {
            return Optional.empty();
        }
        boolean given = !Double.isNaN(evidence.limits().cut());
        Term last = start.last(recent);
        Term from = given ? last : start.inForce(recent);
        double share = evidence.limits().cutOr(usual.applyAsDouble(evidence));
        double factor = given ? start.expectedFall(evidence) : start.expectedChange(evidence);
        double level = factor * from.value() * (1 - share);
        return Bound.atLeast(
                Reason.CUT,
                level,
                last.value(),
                start.precision(evidence),
                Term.list(
                        Term.Name.CHANGE.is(share),
                        Term.Name.WIDENED_FROM.is(!given && share > USUAL ? USUAL : Double.NaN),
                        from,
                        Term.Name.EXPECTED_CHANGE.times(factor),
                        Term.Name.UNCUT.is(level > last.value() ? last.value() : Double.NaN)));
    }
}
