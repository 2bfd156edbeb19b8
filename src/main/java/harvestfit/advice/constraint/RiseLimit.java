package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Term;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The quota may rise by at most a share: that of {@code --max-rise}, or else the rule's own.
 *
 * @param usual the rule's own share, which is NaN where it has none
 */
public record RiseLimit(LimitStart start, ToDoubleFunction<Evidence> usual) implements Constraint {
    /** The limit of the default rules. Others were replayed on real stocks, and gave less yield or more risk. */
    public static final double USUAL = 0.6;

    /** For a rule that has no limit of its own. */
    public static final RiseLimit IF_GIVEN = new RiseLimit(LimitStart.HARVEST, evidence -> Double.NaN);

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        Term from = start.inForce(evidence.recent());
        if (!(from.value() > 0)) {
            return Optional.empty();
        }
        boolean given = !Double.isNaN(evidence.limits().rise());
        double share = evidence.limits().riseOr(usual.applyAsDouble(evidence));
        double factor = given ? start.expectedFall(evidence) : start.expectedChange(evidence);
        return Bound.atMost(
                Reason.RISE,
                factor * from.value() * (1 + share),
                start.precision(evidence),
                Term.list(Term.Name.CHANGE.is(share), from, Term.Name.EXPECTED_CHANGE.times(factor)));
    }
}
