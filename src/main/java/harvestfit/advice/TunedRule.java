package harvestfit.advice;

import java.util.List;

/** Where the user gives every parameter: the catch of the best strategy, with less of a rise as the stock becomes low. */
public record TunedRule() implements HarvestRule {
    @Override
    public Proposal propose(Evidence evidence) {
        return Proposal.of(
                Quota.Kind.BEST_TUNED_RULE,
                evidence.next().expected(),
                evidence.limits()
                        .from(evidence.recent(), List.of(evidence.status().holdIfLow(evidence.recent()))),
                List.of(),
                Workings.of());
    }
}
