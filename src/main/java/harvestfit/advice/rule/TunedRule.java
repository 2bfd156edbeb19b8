package harvestfit.advice.rule;

import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quota;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.LimitStart;
import harvestfit.advice.constraint.LowStockHold;
import harvestfit.advice.constraint.RiseLimit;

/** Where the user gives every parameter: the catch of the best strategy, with less of a rise as the stock becomes low. */
public record TunedRule() implements HarvestRule {
    public static final Policy POLICY =
            Policy.of(new TunedRule(), RiseLimit.IF_GIVEN, new LowStockHold(LimitStart.HARVEST), CutLimit.IF_GIVEN);

    @Override
    public Caution caution(Evidence evidence) {
        return Caution.NOTHING_ESTIMATED;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        return Proposal.of("best-tuned-rule", Quota.Basis.MODEL, evidence.next().expected(), Workings.of());
    }
}
