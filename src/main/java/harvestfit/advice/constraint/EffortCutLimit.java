package harvestfit.advice.constraint;

import harvestfit.advice.Bound;
import harvestfit.advice.Constraint;
import harvestfit.advice.Evidence;
import harvestfit.advice.Reason;
import harvestfit.advice.Rounding;
import harvestfit.advice.Term;
import java.util.Optional;

/** Where the advice is on effort, the limit on a cut applies to the effort. A catch that falls with its natural cycle does not count as a cut. */
public record EffortCutLimit() implements Constraint {
    /** As in ICES's rules for stocks with little data. */
    private static final double USUAL = 0.3;

    /** The largest share by which effort may be cut. */
    public static double share(Evidence evidence) {
        return evidence.limits().cutOr(USUAL);
    }

    @Override
    public Optional<Bound> bound(Evidence evidence) {
        double expected = evidence.next().expected();
        return Bound.atLeast(
                Reason.EFFORT_CUT,
                (1 - share(evidence)) * expected,
                expected,
                Rounding.Precision.EXPECTED,
                Term.list(Term.Name.CHANGE.is(share(evidence)), Term.Name.EXPECTED_CATCH.is(expected)));
    }
}
