package harvestfit.family.recruit;

import harvestfit.advice.Cap;
import harvestfit.advice.Evidence;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Proposal;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Workings;
import harvestfit.fit.Interval;

/** Take what a careful estimate of the run has above the escapement goal. */
record EscapementRule() implements HarvestRule {
    @Override
    public Proposal propose(Evidence evidence) {
        EscapementGoal goal =
                new EscapementGoal(evidence.next().draws(), evidence.next().meanCovariates());
        Quantiles runs = Quantiles.of(evidence.next().stocks());
        double weak = runs.at(1 - evidence.caution());
        double above = Math.max(0, weak - goal.escapement().estimate());
        return Proposal.of(
                        Quota.Kind.ESCAPEMENT_GOAL,
                        above,
                        evidence.limits(),
                        Cap.noRise(evidence.status().hold(evidence.trends()), evidence.recent(), 1),
                        Workings.of(evidence.caution(), above, 1))
                .leaving(goal.beside(new Interval(runs.at(0.5), runs.at(0.1), runs.at(0.9)), weak));
    }
}
