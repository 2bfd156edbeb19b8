package harvestfit.advice;

import java.util.List;
import java.util.stream.Stream;

/**
 * A rule and the constraints on its catch. They act in the order of the list, so a later one overrules an earlier one:
 * first the limits on change, then the biological caps, and then the law. Rounding comes last.
 */
public record Policy(HarvestRule rule, List<Constraint> constraints) {
    public static Policy of(HarvestRule rule, Constraint... constraints) {
        return new Policy(rule, List.of(constraints));
    }

    /** The same policy with further constraints, which overrule its own. */
    public Policy then(List<Constraint> later) {
        return new Policy(
                rule, Stream.concat(constraints.stream(), later.stream()).toList());
    }

    /** What each constraint allows, in their order. */
    public List<Bound> bounds(Evidence evidence) {
        return constraints.stream().flatMap(one -> one.bound(evidence).stream()).toList();
    }

    /** The amounts that the limits on a rise and on a cut start from. */
    public List<Baseline.Start> startsOfLimits(Evidence evidence) {
        return bounds(evidence).stream()
                .flatMap(bound -> bound.terms().stream())
                .flatMap(term -> evidence.recent().baseline().startOf(term).stream())
                .distinct()
                .toList();
    }

    public Decision decide(Evidence evidence) {
        Proposal proposal = rule.propose(evidence);
        List<Bound> bounds = bounds(evidence);
        Decision decision = new Decision(proposal, List.of());
        for (Bound bound : bounds) {
            decision = decision.then(bound.reason(), bound.apply(decision.amount()), bound.terms());
        }
        Rounding rounding = new Rounding(proposal.precision(), evidence.recent().whole());
        return decision.then(Reason.ROUNDING, rounding.within(proposal.amount(), bounds), List.of());
    }
}
