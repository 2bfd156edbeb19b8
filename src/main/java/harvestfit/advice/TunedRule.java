package harvestfit.advice;

/** Where the user gives every parameter: the catch of the best strategy, with no rise while the stock is low. */
public record TunedRule() implements HarvestRule {
    @Override
    public Proposal propose(Evidence evidence) {
        Quota.Limit hold = evidence.status().verdict() == Status.Verdict.LOW ? Quota.Limit.LOW_STOCK : Quota.Limit.NONE;
        return Proposal.of(
                Quota.Kind.BEST_TUNED_RULE,
                evidence.next().expected(),
                evidence.limits(),
                Cap.noRise(hold, evidence.recent(), 1),
                Workings.of());
    }
}
