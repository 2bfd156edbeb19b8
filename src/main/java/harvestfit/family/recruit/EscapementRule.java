package harvestfit.family.recruit;

import harvestfit.advice.Evidence;
import harvestfit.advice.Goal;
import harvestfit.advice.HarvestRule;
import harvestfit.advice.Policy;
import harvestfit.advice.Proposal;
import harvestfit.advice.Prospect;
import harvestfit.advice.Quantiles;
import harvestfit.advice.Quota;
import harvestfit.advice.Status;
import harvestfit.advice.Term;
import harvestfit.advice.Workings;
import harvestfit.advice.constraint.CutLimit;
import harvestfit.advice.constraint.RiseLimit;
import harvestfit.advice.rule.NamedRule;
import harvestfit.fit.Interval;
import harvestfit.model.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Take what a careful estimate of the run has above the escapement goal. Without the ages at return no run can be
 * forecast, and the catch is that for an average run.
 *
 * @param goal the agency's, or NaN for the estimated one
 */
record EscapementRule(double goal, boolean agesKnown) implements HarvestRule {
    static final String NAME = "escapement-goal";

    static NamedRule named(boolean agesKnown) {
        return new NamedRule(
                NAME,
                List.of(new NamedRule.Value("goal", Double.NaN, 0, 1e15)),
                evidence -> evidence.status().grounds() == Status.Basis.RECRUITS,
                values -> Policy.of(
                        new EscapementRule(values.applyAsDouble("goal"), agesKnown),
                        RiseLimit.IF_GIVEN,
                        CutLimit.IF_GIVEN));
    }

    @Override
    public Caution caution(Evidence evidence) {
        return agesKnown ? Caution.ACTS : Caution.AVERAGE_RUN;
    }

    @Override
    public Proposal propose(Evidence evidence) {
        EscapementGoal estimated =
                new EscapementGoal(evidence.next().draws(), evidence.next().meanCovariates());
        double toLeave = Double.isNaN(goal) ? estimated.escapement().estimate() : goal;
        Quantiles runs = Quantiles.of(evidence.next().stocks());
        Interval run = Objects.requireNonNullElseGet(
                evidence.next().forecast(), () -> new Interval(runs.at(0.5), runs.at(0.1), runs.at(0.9)));
        double caution = agesKnown ? evidence.caution() : 0.5;
        double weak = run.estimate() * Math.exp(-ModelError.score(caution) * spread(run));
        double above = Math.max(0, weak - toLeave);
        List<Term> terms = new ArrayList<>(
                List.of(Term.Name.RUN.is(run.estimate()), Term.Name.WEAK_RUN.is(weak), Term.Name.GOAL.is(toLeave)));
        if (!agesKnown) {
            // The report chooses its description of the rule by this term.
            terms.add(0, Term.Name.AVERAGE_RUN.is(run.estimate()));
        }
        Workings workings = Workings.of(Workings.Factors.ofDraws(caution, above, 1), terms.toArray(Term[]::new));
        return Proposal.of(NAME, Quota.Basis.MODEL, above, workings)
                .leaving(estimated.beside(toLeave, run, weak, source(evidence.next())));
    }

    private Goal.RunSource source(Prospect next) {
        if (!agesKnown) {
            return Goal.RunSource.AVERAGE;
        }
        return next.forecast() == null ? Goal.RunSource.MODEL : Goal.RunSource.FORECAST;
    }

    /** The standard deviation of a run's logarithm, from the lower end of its 80% range. */
    static double spread(Interval run) {
        return Math.log(run.estimate() / run.lower()) / ModelError.score(0.9);
    }
}
