package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import java.util.List;

/** Takes a fixed share of the estimated stock. */
record FixedShareRule(double share) implements HarvestRule {
    static final NamedRule NAMED = new NamedRule(
            "fixed-share",
            List.of(new NamedRule.Value("share", 0.1, 0, 1)),
            evidence -> evidence.status().grounds() == Status.Basis.INDEX,
            values -> Policy.of(
                    new FixedShareRule(values.applyAsDouble("share")), RiseLimit.IF_GIVEN, CutLimit.IF_GIVEN));

    @Override
    public Proposal propose(Evidence evidence) {
        double stock = evidence.next().stock();
        return Proposal.of(NAMED.name(), Quota.Basis.MODEL, share * stock, Workings.of(Term.Name.STOCK.is(stock)));
    }
}
