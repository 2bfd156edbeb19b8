package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Term;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import java.util.List;

/** A percentile of the catch at a multiple of Fmsy. */
record ConstantRateRule(double multiple, double percentile) implements HarvestRule {
    private static final String NAME = "constant-rate";

    static final NamedRule NAMED = new NamedRule(
            NAME,
            List.of(new NamedRule.Value("multiple", 1, 0, 10), new NamedRule.Value("percentile", 0.5, 0.01, 0.99)),
            CatchAtMsyRate::suits,
            values -> Policy.of(
                    new ConstantRateRule(values.applyAsDouble("multiple"), values.applyAsDouble("percentile")),
                    RiseLimit.IF_GIVEN,
                    CutLimit.IF_GIVEN));

    @Override
    public Proposal propose(Evidence evidence) {
        return new CatchAtMsyRate(evidence.next(), percentile).times(NAME, multiple, Term.Name.MULTIPLE.is(multiple));
    }
}
