package harvestfit.api;

import harvestfit.advice.Proposal;
import harvestfit.advice.Quota.Basis;
import harvestfit.advice.Workings;
import harvestfit.data.InputException;
import harvestfit.text.NumberText;
import harvestfit.text.Text;

/** A program's {@link HarvestRule} as the rule of a policy. The figures that it reads become the terms of its workings. */
record OwnRule(HarvestRule rule, String description) implements harvestfit.advice.HarvestRule {
    private static final String NAME = "own";

    @Override
    public Proposal propose(harvestfit.advice.Evidence known) {
        Evidence evidence = new Evidence(known);
        double amount = rule.propose(evidence);
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw new InputException(Text.of("library.rule.bad-catch", description, amount));
        }
        // Digits beyond the twelfth are rounding error, which would otherwise be listed as a step.
        Proposal proposal = Proposal.of(
                NAME,
                evidence.basis(),
                NumberText.rounded(amount, 12),
                Workings.ofOwnRule(description, evidence.terms()));
        return evidence.basis() == Basis.MODEL ? proposal : proposal.exactly();
    }

    @Override
    public Caution caution(harvestfit.advice.Evidence evidence) {
        return Caution.OWN_RULE;
    }
}
